/* Two fonts are kept as glyphs. Any other two files become one drawing each, in
 * the first one's units. What cannot be placed must be alike in both, or they
 * are not within the tolerance. */
#include "cli/compare/drawn.h"

#include <string.h>

#include "cli/compare/finding.h"
#include "cli/compare/glyphs.h"
#include "cli/framework/output.h"
#include "cli/framework/stream.h"
#include "support/memory.h"

struct drawn_files {
    const struct arguments *arguments;
    const struct pairing *pairing;
    struct leftovers leftovers[2];
    struct findings findings[2];

    bool are_fonts;
    struct shelf fonts[2];

    struct canvas canvases[2];
    bool has_yardstick, y_down;
    enum entity_kind yardstick_kind;
    struct placement yardstick;
};

/* ---- Reading ------------------------------------------------------------- */

static bool is_selected(struct pieces *pieces, const struct entity *entity)
{
    pieces_begin(pieces, entity);
    return pieces->all_selected || pieces_next(pieces);
}

/* A curve in a parameter plane has no unit, so it sets none. */
static bezq_status draw_entity(struct drawn_files *files, int side,
                               const struct entity *entity)
{
    if (!files->has_yardstick) {
        files->has_yardstick = !entity->placement.in_parameter_plane;
        files->yardstick_kind = entity->kind;
        files->y_down = entity->kind == ENTITY_PATH;
        placement_copy(&files->yardstick, &entity->placement);
    }
    return canvas_add(
        &files->canvases[side], entity,
        (struct yardstick){files->yardstick_kind, &files->yardstick});
}

static int take_entities(struct drawn_files *files, int side,
                         struct stream *stream, struct entity *entity)
{
    for (; entity != NULL; entity = stream_next(stream)) {
        progress_show(files->pairing->file[side],
                      (size_t)(100 * stream_done(stream)), 100);
        if (!is_selected(&files->canvases[side].pieces, entity))
            continue;
        if (files->are_fonts) {
            shelf_add(&files->fonts[side], entity, 0, 0);
            continue;
        }
        const bezq_status status = draw_entity(files, side, entity);
        if (status != BEZQ_OK) {
            struct problem problem;
            fail_with(&problem, 0, NULL, status);
            fail_in(&problem, entity->line, text_string(&entity->name));
            return say_problem(files->pairing->file[side], &problem);
        }
    }
    return stream_failed(stream) ? EXIT_ERROR : EXIT_DONE;
}

static int read_files(struct drawn_files *files)
{
    const struct arguments *const arguments = files->arguments;
    struct read_options options = arguments->read;
    struct stream *streams[2];
    struct entity *first[2];
    int status = EXIT_DONE;
    options.placed = options.as_drawn = true;
    for (int side = 0; side < 2; side++)
        streams[side] =
            stream_open(arguments->operands[side], &options,
                        arguments->encoding, &files->leftovers[side].extras);
    files->are_fonts = true;
    for (int side = 0; side < 2; side++) {
        first[side] = stream_next(streams[side]);
        files->are_fonts = files->are_fonts && first[side] != NULL &&
                           first[side]->kind == ENTITY_GLYPH;
    }
    for (int side = 0; side < 2 && status == EXIT_DONE; side++)
        status = take_entities(files, side, streams[side], first[side]);
    for (int side = 0; side < 2; side++)
        if (stream_close(streams[side], &files->findings[side]) != EXIT_DONE)
            status = EXIT_ERROR;
    return status;
}

/* ---- What was not placed ------------------------------------------------- */

/* What a reader skipped without giving its content cannot be shown alike. Nor
 * can anything that stayed in a frame that differs. A font gives the content
 * of what it skips, though by the table. What was not read, such as a trim or a
 * style, refers to entities by their order, so beside it that order counts. */
static void gather_leftovers(struct drawn_files *files)
{
    struct leftovers *const both = files->leftovers;
    const bool rescaled = files->canvases[1].rescaled;
    const bool in_order = both[0].count > 0 && both[1].count > 0;
    for (int side = 0; side < 2; side++) {
        const struct digest own = {{(uint64_t)side + 1, 0}};
        const struct findings *const findings = &files->findings[side];
        const struct leftovers *const unplaced =
            in_order ? &files->canvases[side].numbered
                     : &files->canvases[side].unplaced;
        for (size_t i = 0; i < both[side].count && rescaled; i++)
            leftovers_add(&both[side], both[side].kinds[i].kind, &own);
        for (size_t i = 0; i < findings->skipped_count && !files->are_fonts;
             i++)
            if (!leftovers_have(&both[side], findings->skipped[i].kind))
                leftovers_add(&both[side], findings->skipped[i].kind, &own);
        for (size_t i = 0; i < unplaced->count; i++)
            leftovers_add(&both[side], unplaced->kinds[i].kind,
                          &unplaced->kinds[i].sum);
    }
}

/* Whether they differ in something that may hold the curves that seem to lack.
 */
static bool may_hide_curves(const struct leftovers both[2])
{
    static const char *const others[] = {"surfaces", "edges and faces",
                                         "text elements", "images"};
    for (int side = 0; side < 2; side++)
        for (size_t i = 0; i < both[side].count; i++) {
            const char *const kind = both[side].kinds[i].kind;
            bool may = leftovers_differ_in(both, kind);
            for (size_t k = 0; k < COUNT_OF(others); k++)
                may = may && strcmp(kind, others[k]) != 0;
            if (may)
                return true;
        }
    return false;
}

/* Adds each remark after "; ", and tells whether the leftovers differ. */
static bool add_remarks(struct text *text, struct drawn_files *files)
{
    gather_leftovers(files);
    const bool differ = text_add_leftovers(
        text, "; not placed, and different: ", files->leftovers, true);
    text_add_leftovers(text, "; not placed, but alike: ", files->leftovers,
                       false);
    if (files->canvases[1].unrelated)
        text_add(text,
                 "; the sizes cannot be related, so each file's own units "
                 "are used");
    return differ;
}

/* ---- Judging ------------------------------------------------------------- */

static int exit_status_of(bezq_verdict verdict)
{
    return verdict == BEZQ_WITHIN      ? EXIT_DONE
           : verdict == BEZQ_DIFFERENT ? EXIT_NEGATIVE
                                       : EXIT_ERROR;
}

static void say_undecided(void)
{
    say("the distance is too near to --within to be told from it, or the work "
        "limit came first; try another value, or a higher --max-work");
}

static void close_report(const struct drawn_files *files, struct text *line,
                         const struct text *remarks)
{
    text_printf(line, "%s\n", text_string(remarks));
    if (files->pairing->format == OUTPUT_TEXT)
        output_text(line);
    else if (remarks->length > 0)
        say("%s", remarks->bytes + strlen("; "));
}

static int judge_fonts(struct drawn_files *files, struct text *line,
                       struct text *remarks)
{
    bool failed;
    int status = compare_glyphs(line, &failed, files->fonts, files->arguments,
                                files->pairing);
    if (failed)
        return EXIT_ERROR;
    const bool differ = add_remarks(remarks, files);
    close_report(files, line, remarks);
    if (status == EXIT_ERROR)
        say_undecided();
    return differ && status == EXIT_DONE ? EXIT_ERROR : status;
}

static bool has_curves(const struct drawn_files *files)
{
    return bezq_drawing_count(files->canvases[0].drawing) +
               bezq_drawing_count(files->canvases[1].drawing) >
           0;
}

static void add_verdict(struct text *line, const struct drawn_files *files,
                        const struct measurement *measurement)
{
    text_printf(line, ": %s", verdict_word(measurement->verdict));
    if (measurement->verdict == BEZQ_WITHIN)
        text_printf(line, " %s", option_value(files->arguments, "--within"));
    text_add(line, " as drawn; ");
    if (!has_curves(files)) {
        text_add(line, "no curve could be placed");
        return;
    }
    text_add(line, measurement->has_bounds ? "the distance is " : "");
    text_add_measurement(line, files->pairing, measurement);
}

static int judge_drawings(struct drawn_files *files, struct text *line,
                          struct text *remarks, struct measurement *measurement)
{
    const struct pairing *const pairing = files->pairing;
    const char *const report = option_value(files->arguments, "--report");
    const bool differ = add_remarks(remarks, files);
    if (!has_curves(files) &&
        files->leftovers[0].count + files->leftovers[1].count == 0) {
        say("there is nothing to compare");
        return EXIT_ERROR;
    }
    if (say_status(measure_canvases(measurement, files->canvases,
                                    pairing->tolerance->amount)) != EXIT_DONE ||
        (report != NULL &&
         !write_drawn_report(report, pairing, NULL, files->canvases,
                             measurement, files->y_down)))
        return EXIT_ERROR;
    const bool is_open = measurement->verdict == BEZQ_UNDECIDED;
    if (differ && (measurement->verdict == BEZQ_WITHIN ||
                   may_hide_curves(files->leftovers)))
        measurement->verdict = BEZQ_UNDECIDED;
    if (differ && !has_curves(files))
        measurement->has_bounds = false;
    if (pairing->format == OUTPUT_JSON) {
        struct text row = {0}, reason = {0};
        if (!text_add_leftovers(&reason, "not placed, and different: ",
                                files->leftovers, true) &&
            !measurement->has_bounds)
            text_add_measurement(&reason, pairing, measurement);
        text_add_drawn_row(&row, pairing, pairing->file[0], measurement,
                           reason.bytes);
        output_text(&row);
        text_free(&row);
        text_free(&reason);
    }
    add_verdict(line, files, measurement);
    close_report(files, line, remarks);
    if (is_open)
        say_undecided();
    return exit_status_of(measurement->verdict);
}

static int judge_files(struct drawn_files *files)
{
    struct text line = {0}, remarks = {0};
    struct measurement measurement;
    measurement_init(&measurement);
    text_add_both(&line, files->pairing->file);
    const int status =
        files->are_fonts ? judge_fonts(files, &line, &remarks)
                         : judge_drawings(files, &line, &remarks, &measurement);
    measurement_free(&measurement);
    text_free(&line);
    text_free(&remarks);
    return status;
}

int compare_as_drawn(const struct arguments *arguments,
                     const struct pairing *pairing)
{
    const char *const report = option_value(arguments, "--report");
    if (report != NULL && strcmp(report, "-") == 0)
        return usage_error(arguments, "--report needs the name of a file");
    struct drawn_files files = {.arguments = arguments, .pairing = pairing};
    struct headway headway = {.label = "compare", .size = 1};
    bezq_budget *const budget = new_budget(arguments, &headway);
    placement_init(&files.yardstick);
    for (int side = 0; side < 2; side++) {
        leftovers_init(&files.leftovers[side]);
        canvas_init(&files.canvases[side], &arguments->read, budget);
    }
    int status = read_files(&files);
    if (status == EXIT_DONE)
        status = judge_files(&files);
    for (int side = 0; side < 2; side++) {
        leftovers_free(&files.leftovers[side]);
        findings_free(&files.findings[side]);
        shelf_free(&files.fonts[side]);
        canvas_free(&files.canvases[side]);
    }
    placement_free(&files.yardstick);
    bezq_budget_free(budget);
    return status;
}
