/* Sorting the lines of a file: comments, titles, headings, headers and data. */
#include "formats/table/table.h"

#include <stdlib.h>
#include <string.h>

#include "formats/table/heading.h"
#include "formats/table/numeral.h"

enum { MAX_CELL_LINES = 64 };

/* ---- Lines that say nothing --------------------------------------------- */

static bool is_comment(const char *at)
{
    return (*at == '#' && !is_spreadsheet_error(at)) || *at == '%' ||
           starts_with(at, "//");
}

/* An empty row, or the rule or fence of Markdown. */
static bool is_empty_row(const char *at)
{
    if (starts_with(at, "```"))
        return true;
    if (at[strspn(at, "-=+|:_ \t")] == '\0' && strlen(at) >= 3 &&
        (strstr(at, "---") != NULL || strstr(at, "===") != NULL))
        return true;
    while (*at == ',' || *at == ';' || *at == '|' || starts_with(at, "\"\""))
        at = skip_blanks(at + (*at == '"' ? 2 : 1));
    return *at == '\0';
}

/* ---- Headings and headers ----------------------------------------------- */

static bool read_heading(struct table_pass *pass, struct titles *titles,
                         const char *line)
{
    struct net_kind kind = {0};
    text_truncate(&pass->name, 0);
    if (!heading_read(&kind, &pass->name, line, pass->line, pass->problem))
        return pass->evidence.rows == 0 && set_aside(pass, titles, line);
    if (!settle_titles(pass, titles, ' ', 2) || !finish_table(pass))
        return false;
    if (pass->header_is_local)
        columns_free(&pass->columns);
    pass->draft.kind = kind;
    pass->draft.line = pass->line;
    text_add(&pass->draft.name, text_string(&pass->name));
    pass->rows.headed = true;
    return true;
}

/* Takes pass->cells, cut from `line`, for a header. */
static bool read_header(struct table_pass *pass, struct span line)
{
    struct columns *const columns = &pass->columns;
    if (pass->draft.rows > 0) {
        if (columns->count == 0)
            return fail(pass->problem, pass->line,
                        "this header has points above it, from line %ld on; "
                        "put # before them if they are a title",
                        pass->draft.line);
        const bool parted = columns->name_count > 0 || columns->i != NO_COLUMN;
        if (parted && line.length == pass->header.length &&
            memcmp(line.start, pass->header.bytes, line.length) == 0)
            return true;
        if (!parted && should_warn(pass, WARN_HEADER_AGAIN))
            reader_warn(pass->reader, pass->line,
                        "each further header is taken to start a new curve");
        if (!finish_table(pass))
            return false;
    }
    text_truncate(&pass->header, 0);
    text_add_bytes(&pass->header, line.start, line.length);
    pass->numbered_line = is_numbered_header(&pass->cells) ? pass->line : 0;
    pass->header_is_local = pass->rows.headed;
    pass->evidence.comma_header |= pass->cells.separator == ',';
    if (!columns_read(columns, &pass->cells, pass->line, pass->problem))
        return false;
    const struct net_kind *const kind = &pass->draft.kind;
    if ((columns->name_count > 0 || columns->j != NO_COLUMN) &&
        (kind->power || kind->form == FORM_HOMOGENEOUS))
        return fail(pass->problem, pass->line,
                    "a table of several nets cannot stand under this heading");
    if (columns->unknown.length > 0)
        table_omit(pass, "a column that is not read");
    if (columns->unknown.length > 0 && should_warn(pass, WARN_IGNORED_COLUMNS))
        reader_warn(pass->reader, pass->line,
                    "ignoring the unknown column %s; x, y, z, w, name, i and j "
                    "are read",
                    columns->unknown.bytes);
    return true;
}

/* numpy.savetxt puts its header in a comment: `# x y w`. */
static bool adopt_comment(struct table_pass *pass, const struct titles *titles,
                          size_t width)
{
    if (titles->comment.length == 0 || pass->rows.headed ||
        pass->columns.count > 0)
        return true;
    struct span names = span_of(&titles->comment);
    if (!split_header(&pass->cells, names, true))
        return true;
    if (pass->cells.count != width) { /* the # may itself name a column */
        names = (struct span){names.start + 1, names.length - 1};
        if (!split_header(&pass->cells, trimmed(names), true))
            return true;
    }
    if (pass->cells.count != width || pass->cells.count < 2)
        return true;
    if (!read_header(pass, names))
        return false;
    if (!pass->trial &&
        (pass->columns.weighted || pass->columns.name_count > 0))
        reader_warn(pass->reader, titles->comment_line,
                    "this comment is taken to name the columns");
    return true;
}

/* ---- Lines -------------------------------------------------------------- */

/* Whether pass->cells are all numbers, under one decimal mark or the other. */
static bool are_numbers(struct table_pass *pass)
{
    for (size_t k = 0; k < pass->cells.count; k++) {
        const struct span cell = pass->cells.items[k].text;
        if (cell.length > 0 && numeral_respell(&pass->plain, cell, '.') < 0 &&
            numeral_respell(&pass->plain, cell, ',') < 0)
            return false;
    }
    return true;
}

static bool has_no_words(struct span line)
{
    for (size_t i = 0; i < line.length; i++)
        if (strchr(DIGITS "+-.,;/ \t", line.start[i]) == NULL)
            return false;
    return span_has(line, " ;,");
}

/* A line before the first point, with no heading or header above it. */
static bool read_early_line(struct table_pass *pass, struct titles *titles,
                            const char *raw, struct span line)
{
    split_plain_row(pass, line);
    const char separator = pass->cells.separator;
    const size_t width = pass->cells.count;
    if (is_numbered_header(&pass->cells) && separator != '|') {
        titles->count = 0;
        if (!pass->trial)
            reader_warn(pass->reader, pass->line,
                        "%s is taken to number the columns, and the first "
                        "column the rows",
                        excerpt(line.start, line.length).string);
        return read_header(pass, line);
    }
    if (is_bracketed(line) && (pass->depth > 0 || !span_has(line, "aiou") ||
                               span_has(line, DIGITS "=")))
        return settle_titles(pass, titles, '(', 0) && read_points(pass, line);
    if (!are_numbers(pass) && !has_no_words(line))
        return set_aside(pass, titles, raw);
    return settle_titles(pass, titles, separator, width) &&
           adopt_comment(pass, titles, width) && read_points(pass, line);
}

/* Under a header with names, `#12,0,1` or `curve 1,0,1` is a row. */
static bool is_named_row(struct table_pass *pass, struct span line)
{
    if (!columns_have_text(&pass->columns) ||
        starts_with(skip_blanks(line.start), "# "))
        return false;
    if (pass->columns.name_count == 0 && is_comment(skip_blanks(line.start)))
        return false;
    split_plain_row(pass, line);
    return pass->cells.count == pass->columns.count &&
           is_number_like(pass->cells.items[pass->columns.numbers[0]].text);
}

/* The numbers after the word `knots`, without any brackets; else nothing. */
static struct span knots_of(struct span line)
{
    const bool quoted = starts_with(line.start, "\"" KNOTS_WORD "\"");
    if (!quoted && !starts_with(line.start, KNOTS_WORD))
        return (struct span){0};
    const char *start = line.start + strlen(KNOTS_WORD) + (quoted ? 2 : 0),
               *end = line.start + line.length;
    const char *const numbers = start + strspn(start, ":=,; \t" OPENERS);
    while (end > numbers && is_in(end[-1], CLOSERS))
        end--;
    return numbers > start && numbers < end &&
                   is_in(*numbers, DIGITS "+-.\"\xE2")
               ? between(numbers, end)
               : (struct span){0};
}

static bool read_comment(struct table_pass *pass, struct titles *titles,
                         const char *at)
{
    if (starts_with(at, LATEX_HEADING) &&
        is_heading(at + strlen(LATEX_HEADING)))
        return read_heading(pass, titles, at + strlen(LATEX_HEADING));
    table_omit(pass, "a comment");
    if (pass->evidence.rows == 0) {
        text_truncate(&titles->comment, 0);
        text_add(&titles->comment, at);
        titles->comment_line = pass->line;
    }
    return true;
}

/* A spreadsheet may put quotes round a heading or a comment, and may give each
 * word of a spline's heading a cell. Makes such a line plain again. */
static void restore_heading(struct table_pass *pass, struct text *line)
{
    const char *const at = skip_blanks(line->bytes);
    const char *const lead = at + (*at == '"');
    if (!(is_letter(*lead) || is_comment(lead)) || is_comment(at) ||
        is_heading(at) || strchr(at, '\n') != NULL)
        return;
    struct cells *const cells = &pass->cells;
    cells_split(cells, span_of(line), separator_of(span_of(line), true), true);
    cells_drop_padding(cells, 1);
    text_truncate(&pass->plain, 0);
    for (size_t k = 0; k < cells->count; k++) {
        text_add(&pass->plain, k > 0 ? " " : "");
        text_add_cell(&pass->plain, cells->items[k]);
    }
    const char *const plain = text_string(&pass->plain);
    if (cells->count > 1 ? is_spline_heading(plain)
                         : is_comment(plain) ||
                               (is_heading(plain) && !names_x_and_y(plain))) {
        text_truncate(line, 0);
        text_add(line, plain);
    }
}

static bool read_line(struct table_pass *pass, struct titles *titles,
                      struct text *text)
{
    const bool early = pass->evidence.rows == 0;
    const bool has_text = columns_have_text(&pass->columns);
    if (is_named_row(pass, span_of(text)))
        return settle_titles(pass, titles, ' ', 1) &&
               add_point(pass, span_of(text), '\0');
    restore_heading(pass, text);
    const struct span raw = span_of(text);
    const char *const at = skip_blanks(raw.start);
    if (is_comment(at))
        return read_comment(pass, titles, at);
    if (is_empty_row(at) || (early && starts_with(at, "sep=")))
        return true;
    if (is_latex_frame(at)) {
        pass->rows.list_closed |= starts_with(at, "\\end") && !early;
        return true;
    }
    if (changes_a_matrix(at))
        return fail(pass->problem, pass->line,
                    "%s is more than the frame of a matrix; give each row a "
                    "line, and work any factor or transposition into the rows",
                    excerpt(at, strlen(at)).string);
    const struct span line = without_comment(raw);
    if (line.length < trimmed(raw).length &&
        (!span_has(line, "\"") || strchr(strrchr(at, '"'), '#') != NULL))
        table_omit(pass, "a comment");
    if (is_letter(*at) && is_heading(at) && !names_x_and_y(at))
        return read_heading(pass, titles, at);
    const struct span knots = knots_of(line);
    if (knots.length > 0 && pass->rows.headed) {
        split_row(pass, knots);
        return add_knots(pass, knots);
    }
    const struct span indented = {raw.start, (size_t)(line.start - raw.start) +
                                                 line.length};
    if (!is_digit(*at) && *at != '-' && !span_has(line, "=") &&
        split_header(&pass->cells, indented, false)) {
        titles->count = 0;
        return read_header(pass, indented);
    }
    if (early && pass->columns.count == 0)
        return read_early_line(pass, titles, at, line);
    if (early && is_units_row(&pass->cells, line, pass->columns.separator)) {
        table_omit(pass, "a row of units");
        return true;
    }
    return read_points(pass, has_text ? indented : line);
}

/* Whether the line ends inside a quoted cell. */
static bool is_unfinished(struct table_pass *pass, const struct text *line)
{
    const char *const at = skip_blanks(line->bytes);
    if (strchr(at, '"') == NULL || is_comment(at) || is_heading(at))
        return false;
    cells_split(&pass->cells, span_of(line), separator_of(span_of(line), true),
                true);
    return pass->cells.unclosed;
}

static bool next_line(struct table_pass *pass, struct text *line)
{
    struct source *const source = pass->reader->source;
    if (!source_line(source, line))
        return false;
    pass->line = source_line_number(source);
    for (int k = 1; k < MAX_CELL_LINES && is_unfinished(pass, line) &&
                    source_line(source, &pass->plain);
         k++)
        text_printf(line, "\n%s", pass->plain.bytes);
    return true;
}

static bool finish_file(struct table_pass *pass, const struct titles *titles)
{
    const struct problem *const failure = source_problem(pass->reader->source);
    if (failure != NULL)
        return fail(pass->problem, failure->line, "%s", failure->cause);
    if (!check_lone_titles(pass, titles) || !finish_table(pass))
        return false;
    if (pass->evidence.rows > 0)
        return true;
    if (pass->numbered_line > 0)
        return fail_as_numbered(pass);
    return fail(pass->problem, 0,
                titles->count > 0
                    ? "no points found: this is not a table of numbers, nor "
                      "any other format that bezq recognises"
                    : "the file is empty: it has no points");
}

static void release(struct table_pass *pass, struct titles *titles)
{
    for (size_t k = 0; k < MAX_TITLES; k++)
        text_free(&titles->text[k]);
    for (size_t k = 0; k < MAX_NAME_COLUMNS; k++)
        text_free(&pass->last_names[k]);
    text_free(&titles->comment);
    text_free(&pass->plain);
    text_free(&pass->name);
    text_free(&pass->header);
    text_free(&pass->rows.counter);
    free(pass->cells.items);
    free(pass->parts.items);
    free(pass->names);
    columns_free(&pass->columns);
    draft_free(&pass->draft);
}

bool table_pass(struct table_pass *pass)
{
    struct titles titles = {0};
    struct text line = {0};
    bool ok = true;
    source_rewind(pass->reader->source);
    draft_init(&pass->draft, pass->reader->options);
    while (ok && next_line(pass, &line)) {
        const size_t rows = pass->evidence.rows;
        ok = read_line(pass, &titles, &line) &&
             (pass->evidence.rows == rows || pass->columns.count > 0 ||
              watch_tabs(pass, span_of(&line)));
    }
    ok = ok && finish_file(pass, &titles);
    text_free(&line);
    release(pass, &titles);
    return ok;
}
