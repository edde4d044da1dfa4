/* The two usual passes over one file: to the output, and into memory. */
#include "cli/framework/input.h"

#include <stdlib.h>
#include <string.h>

#include "cli/framework/output.h"
#include "support/memory.h"

struct file_mapping {
    const struct arguments *arguments;
    entity_function *entity;
    piece_function *piece; /* unless NULL, for all but whole splines */
    const void *context;
    struct text left_out; /* something that the output does not hold */
};

static int map_entity(const void *context, const struct entity *entity,
                      struct answer *answer)
{
    const struct file_mapping *const mapping = context;
    return mapping->piece == NULL || (mapping->entity != NULL &&
                                      answer_takes_whole(answer, entity))
               ? mapping->entity(mapping->context, entity, answer)
               : answer_pieces(answer, entity, true, mapping->piece,
                               mapping->context);
}

static void begin_mapping(void *context, const char *file, size_t nets_written)
{
    const struct file_mapping *const mapping = context;
    (void)file;
    output_net_count(mapping->arguments, nets_written);
}

/* The whole file has been answered by now, so a long text need not wait in a
 * second temporary file. A short one still follows the messages. */
static void map_text(void *context, const char *bytes, size_t count)
{
    (void)context;
    if (count > SPOOL_MOST_IN_MEMORY)
        output_release();
    output_bytes(bytes, count);
}

static void end_mapping(void *context, const char *file,
                        const struct findings *findings)
{
    struct file_mapping *const mapping = context;
    say_findings(mapping->arguments, file, findings);
    if (findings->pieces == 0 || findings->skipped_count > 0)
        text_add(&mapping->left_out, "what is not a piece");
    else if (findings->omitted != NULL)
        text_add(&mapping->left_out, findings->omitted);
}

static int run_mapping(struct file_mapping *mapping, const char *path)
{
    const struct arguments *const arguments = mapping->arguments;
    const struct pass pass = {.context = mapping,
                              .entity = map_entity,
                              .begin_file = begin_mapping,
                              .heading = map_text,
                              .text = map_text,
                              .end_file = end_mapping};
    int status = run_pass(arguments, &path, 1, &pass);
    if (mapping->left_out.length > 0 && arguments->replaces_input) {
        say("%s: %s would be lost; give -o another file",
            arguments->output_path, mapping->left_out.bytes);
        status = EXIT_ERROR;
    }
    text_free(&mapping->left_out);
    return status;
}

int map_nets(const struct arguments *arguments, const char *path,
             piece_function *function, const void *context)
{
    return map_shapes(arguments, path, function, NULL, context);
}

int map_shapes(const struct arguments *arguments, const char *path,
               piece_function *piece, entity_function *spline,
               const void *context)
{
    return run_mapping(
        &(struct file_mapping){arguments, spline, piece, context, {0}}, path);
}

int map_entities(const struct arguments *arguments, const char *path,
                 entity_function *function, const void *context)
{
    return map_shapes(arguments, path, NULL, function, context);
}

static int keep_piece(const void *context, const struct piece *piece,
                      struct answer *answer)
{
    struct net_list *const list = *(struct net_list *const *)context;
    list->items = grow(list->items, &list->capacity, list->count + 1,
                       sizeof *list->items);
    struct loaded_net *const item = &list->items[list->count++];
    item->net = bezq_net_new();
    bezq_net_copy(item->net, piece->net);
    bezq_budget *const budget = new_budget(answer->arguments, NULL);
    bezq_net_set_budget(item->net, budget);
    bezq_budget_free(budget);
    item->name = copy_string(piece->name, strlen(piece->name));
    item->line = piece->entity->line;
    return EXIT_DONE;
}

int load_nets(struct net_list *list, const struct arguments *arguments,
              const char *path)
{
    /* One thread, since it fills the list as it reads, and no output. */
    struct arguments alone = *arguments;
    alone.jobs = 1;
    alone.write.format = OUTPUT_TEXT;
    list->file = file_name(path);
    return map_nets(&alone, path, keep_piece, &list);
}

void net_list_free(struct net_list *list)
{
    for (size_t i = 0; i < list->count; i++) {
        bezq_net_free(list->items[i].net);
        free(list->items[i].name);
    }
    free(list->items);
    *list = (struct net_list){0};
}
