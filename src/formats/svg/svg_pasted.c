/* Path data without XML round it. */
#include "formats/svg/svg_pasted.h"

#include <string.h>

#include "formats/svg/marked_text.h"
#include "formats/svg/svg_path.h"
#include "formats/svg/svg_values.h"
#include "support/escape.h"

#define QUOTES "\"'"

enum { HEAD_SIZE = 16 }; /* it holds d = " M -.5 */

/* Where the data starts, after any d= and quote. The quote is 0 for none. */
static const char *after_opening(const char *at, char *quote)
{
    at += strspn(at, SVG_SPACE);
    const char *const equals = *at == 'd' ? skip_blanks(at + 1) : at;
    const char *const value =
        *at == 'd' && *equals == '=' ? skip_blanks(equals + 1) : at;
    *quote = (char)(is_in(*value, QUOTES) ? *value : 0);
    return *quote != '\0' ? value + 1 : at;
}

static bool starts_as_data(const char *text)
{
    char quote;
    text = after_opening(text, &quote);
    text += strspn(text, SVG_SPACE);
    return is_in(*text, "Mm") &&
           svg_number_length(text + 1 + strspn(text + 1, SVG_SPACE)) > 0;
}

bool svg_starts_as_data(struct source *source)
{
    struct text head = {0}, part = {0};
    bool ends_line;
    while (head.length < HEAD_SIZE && source_part(source, &part, &ends_line))
        text_add_words(&head, span_of(&part));
    const bool is_data = starts_as_data(text_string(&head));
    text_free(&head);
    text_free(&part);
    source_rewind(source);
    return is_data;
}

/* ---- Telling it from a table -------------------------------------------- */

struct letter_counts {
    size_t moves, others;
};

static void count_letter(void *context, const struct svg_spelling *spelling)
{
    struct letter_counts *const counts = context;
    if (spelling->written != NULL)
        ++*(is_in(spelling->letter, "Mm") ? &counts->moves : &counts->others);
}

static bool drop_entity(void *context, struct entity *entity, double done,
                        struct problem *problem)
{
    (void)context, (void)entity, (void)done, (void)problem;
    return true;
}

/* Rows that are labelled M1, M2 ... are moves and nothing else, and rows with
 * other labels come to an error after their first line. Sound data that draws
 * by a command could pass for a title and rows labelled C40 or Q5. */
static bool draws_as_data(struct reader *reader, const char *head)
{
    char quote;
    const char *const start = after_opening(head, &quote);
    struct letter_counts counts = {0};
    struct svg_data data = {.reader = reader,
                            .outline = &reader->entity.outline,
                            .watch = count_letter,
                            .watcher = &counts};
    svg_parse_data(&data, start, SVG_PATH);
    const char *const line_end = start + strcspn(start, "\n");
    const bool is_sound = data.error == NULL || *data.error == '\0';
    bool may_be;
    if (data.outline->pieces + data.arcs == 0)
        may_be = quote != '\0' && head[strspn(head, SVG_SPACE)] == 'd';
    else if (is_sound && counts.others > 0)
        return true;
    else if (quote != '\0')
        may_be = true;
    else if (is_sound)
        may_be =
            counts.moves == 1 || line_end[strspn(line_end, SVG_SPACE)] == '\0';
    else
        may_be = counts.others > 0 && data.error < line_end;
    return may_be && !format_table.read(reader);
}

bool svg_recognise_data(const char *head, size_t length)
{
    if (!starts_as_data(head))
        return false;
    const struct read_options options = {0};
    const struct sink sink = {.entity = drop_entity};
    struct problem problem;
    struct reader reader;
    reader_init(&reader, source_from_memory("", head, length), &options, &sink,
                &problem);
    const bool is_data =
        !format_text.recognise(head, length) && draws_as_data(&reader, head);
    source_close(reader.source);
    reader_free(&reader);
    return is_data;
}

/* ---- Reading ------------------------------------------------------------ */

struct pasted_text {
    struct marked_text marks;
    struct text text;
    size_t at;
    long line, column; /* of `at` */
};

static void move_to(struct pasted_text *pasted, size_t offset)
{
    for (; pasted->at < offset; pasted->at++) {
        const char byte = pasted->text.bytes[pasted->at];
        pasted->line += byte == '\n';
        pasted->column =
            byte == '\n' ? 1 : pasted->column + ((byte & 0xC0) != 0x80);
    }
}

static bool read_next(struct reader *reader, struct pasted_text *pasted)
{
    char *const bytes = pasted->text.bytes;
    char quote;
    const size_t start =
        (size_t)(after_opening(bytes + pasted->at, &quote) - bytes);
    if (quote == '\0' && pasted->at > strspn(bytes, SVG_SPACE))
        return fail(
            reader->problem, pasted->line, "expected path data in quotes at %s",
            excerpt(bytes + start, strcspn(bytes + start, "\n")).string);
    const char *const closing = strchr(bytes + start, quote);
    if (closing == NULL)
        return fail(reader->problem, pasted->line,
                    "the quote before the path data is never closed");
    size_t end = (size_t)(closing - bytes);
    const size_t next = end + (quote != '\0');
    while (quote == '\0' && is_in(bytes[end - 1], SVG_SPACE))
        end--;
    bytes[end] = '\0';

    struct entity *const entity =
        reader_begin(reader, ENTITY_PATH, "", pasted->line);
    text_printf(&entity->name, "path at %ld:%ld", pasted->line, pasted->column);
    entity->start = marked_text_offset(&pasted->marks, start);
    entity->end = marked_text_offset(&pasted->marks, end);
    if (reader->options->placed)
        svg_add_px_frame(&entity->placement);
    move_to(pasted, next);
    return svg_read_path(reader, bytes + start, SVG_PATH);
}

bool svg_read_pasted(struct reader *reader)
{
    struct pasted_text pasted = {
        .marks.source = reader->source, .line = 1, .column = 1};
    bool ok = true;
    while (ok && marked_text_read(&pasted.marks, &pasted.text))
        ok = reader_has_room(reader, pasted.text.length,
                             source_line_number(reader->source));
    while (ok && pasted.at < pasted.text.length) {
        const size_t gap =
            strspn(pasted.text.bytes + pasted.at, SVG_SPACE ",;");
        move_to(&pasted, pasted.at + gap);
        ok = gap > 0 || read_next(reader, &pasted);
    }
    marked_text_free(&pasted.marks);
    text_free(&pasted.text);
    return ok;
}
