/* Titles. Until the first point, a line that is nothing else is set aside. If a
 * header follows, it was a title. Otherwise it is one only if it cannot be a
 * row with a mistake in it, and the user is told. */
#include "formats/table/table.h"

#include <string.h>

#include "formats/table/heading.h"
#include "formats/table/numeral.h"
#include "support/memory.h"

static bool fail_as_row(struct table_pass *pass, const struct text *title,
                        long line)
{
    if (is_heading(title->bytes)) {
        struct net_kind kind = {0};
        return heading_read(&kind, &pass->name, title->bytes, line,
                            pass->problem);
    }
    if (strchr("xX", title->bytes[0]) != NULL &&
        strchr(" \t,;:=", title->bytes[1]) != NULL)
        return fail(pass->problem, line, TRANSPOSED);
    pass->line = line;
    if (read_points(pass, without_comment(span_of(title))))
        fail(pass->problem, line, "this row is unlike the others");
    const bool may_be_path =
        is_in(title->bytes[0], "Mm") &&
        is_in(*skip_blanks(title->bytes + 1), DIGITS "+-.");
    return fail(pass->problem, line, "%s%s%s", pass->problem->cause,
                may_be_path ? "; --from svg reads it as path data" : "",
                is_number_like(trimmed(span_of(title)))
                    ? ""
                    : "; a title needs a # before it or a header below it, and "
                      "a column of names needs a header such as `name x y`");
}

/* A heading with a mistake in it, or a header with weights and no x, says
 * something that the rows would be misread without. */
static bool hints_at_heading(const char *title)
{
    static const char *const stems[] = {"ratio", "homog", "weight", "power",
                                        "surf",  "w,",    "w;",     "w\t"};
    const size_t length = strlen(title);
    if (length > 1 && starts_with(title + length - 1, "w") &&
        !is_letter(title[length - 2]))
        return true;
    for (const char *at = title; *at != '\0'; at++)
        for (size_t k = 0; k < COUNT_OF(stems); k++)
            if ((at == title || !is_letter(at[-1])) &&
                starts_with(at, stems[k]))
                return true;
    return false;
}

/* Whether the line could be a row of `width` cells with a mistake in it. The
 * separator '(' stands for points in brackets. */
static bool may_be_row(struct table_pass *pass, struct span line,
                       char separator, size_t width)
{
    if (separator == '(')
        return is_number_like(line) ||
               (span_has(line, "([{") && span_has(line, DIGITS));
    struct cells *const cells = &pass->parts;
    cells_split(cells, line, separator, true);
    cells_drop_padding(cells, 0);
    size_t numbers = 0;
    for (size_t k = 0; k < cells->count; k++)
        numbers += is_number_like(cells->items[k].text);
    return numbers > 0 && (numbers >= width || cells->count == width ||
                           is_number_like(cells->items[0].text));
}

bool settle_titles(struct table_pass *pass, struct titles *titles,
                   char separator, size_t width)
{
    for (size_t k = 0; k < titles->count; k++) {
        const struct text *const title = &titles->text[k];
        if (pass->rows.headed || pass->columns.count > 0 ||
            is_heading(title->bytes) ||
            may_be_row(pass, span_of(title), separator, width))
            return fail_as_row(pass, title, titles->line[k]);
        if (hints_at_heading(title->bytes))
            return fail(
                pass->problem, titles->line[k],
                "%s is neither a heading such as `rational curve` nor a header "
                "such as `x y w`; put # before it if it is a title",
                excerpt(title->bytes, title->length).string);
        pass->titled = true;
        if (!pass->trial)
            reader_warn(pass->reader, titles->line[k],
                        "%s is taken for a title, and skipped",
                        excerpt(title->bytes, title->length).string);
    }
    titles->count = 0;
    return true;
}

bool set_aside(struct table_pass *pass, struct titles *titles, const char *line)
{
    if (titles->count == MAX_TITLES)
        return fail_as_row(pass, &titles->text[0], titles->line[0]);
    table_omit(pass, "a title");
    text_truncate(&titles->text[titles->count], 0);
    text_add(&titles->text[titles->count], line);
    titles->line[titles->count++] = pass->line;
    return true;
}

bool check_lone_titles(struct table_pass *pass, const struct titles *titles)
{
    for (size_t k = 0; k < titles->count; k++)
        if (pass->rows.headed || is_heading(titles->text[k].bytes) ||
            may_be_row(pass, span_of(&titles->text[k]),
                       separator_of(span_of(&titles->text[k]), true), 1))
            return fail_as_row(pass, &titles->text[k], titles->line[k]);
    return true;
}
