/* Reading the cells of a row as a point, and noting what they show. */
#include "formats/table/table.h"

#include <string.h>

#include "formats/table/numeral.h"

static void note(struct sighting *sighting, long line, struct span text)
{
    if (sighting->line == 0)
        *sighting = (struct sighting){line, excerpt(text.start, text.length)};
}

/* ---- Numbers ------------------------------------------------------------ */

static void note_marks(struct table_pass *pass, struct cell cell, int found)
{
    struct dialect_evidence *const seen = &pass->evidence;
    const bool fenced = pass->cells.separator != ',' &&
                        (pass->cells.count > 1 || pass->columns.count == 1);
    if ((found & HAS_DECIMAL_MARK) != 0) {
        pass->rows.marked_cells++;
        note(&seen->decimal_mark, pass->line, cell.text);
        seen->fenced_decimal_mark |= fenced || cell.quoted;
        seen->quoted_decimal_mark |=
            cell.quoted && pass->cells.separator == ',';
        seen->sure_decimal_mark |= (found & MAY_BE_GROUP) == 0;
    }
    if ((found & HAS_LONE_GROUP) != 0)
        note(&seen->lone_group, pass->line, cell.text);
    if ((found & HAS_SPACE_GROUPS) != 0)
        note(&seen->space_groups, pass->line, cell.text);
    seen->sure_groups |= (found & HAS_GROUPS) != 0;
}

static bool read_cell(struct table_pass *pass, struct number_list *list,
                      struct cell cell, struct span row)
{
    const char decimal = pass->dialect.decimal;
    const int found = numeral_respell(&pass->plain, cell.text, decimal);
    if (found < 0)
        return numeral_fail(pass->problem, pass->line, cell.text, decimal);
    note_marks(pass, cell, found);
    if ((found & HAS_IDLE_ZERO) != 0 && pass->cells.cut_digits)
        note(&pass->evidence.idle_zero, pass->line, row);
    return pass->trial ||
           number_list_read(pass->reader, list, pass->plain.bytes,
                            pass->plain.length, pass->line);
}

/* Whether each comma between digits could be one of 1,234,567.8. */
static bool is_cut_like_thousands(struct span row)
{
    for (size_t i = 1; i < row.length; i++) {
        const char *const at = row.start + i;
        if (*at != ',' || !is_digit(at[-1]) || !is_digit(at[1]))
            continue;
        size_t before = 0;
        while (before < i && is_digit(*(at - before - 1)))
            before++;
        if (before > 3 || strspn(at + 1, DIGITS) != 3 ||
            (before < i && *(at - before - 1) == '.'))
            return false;
    }
    return true;
}

/* Notes a row in which two cells could be one, as in `1 234,5` or `1 000`. */
static void note_cut_at_thousands(struct table_pass *pass, struct span row)
{
    const struct cells *const cells = &pass->cells;
    struct dialect_evidence *const seen = &pass->evidence;
    for (size_t k = 1; k < cells->count && cells->separator == ' '; k++) {
        const char *const start = cells->items[k - 1].text.start;
        const struct span last = cells->items[k].text;
        const struct span both = {start,
                                  (size_t)(last.start - start) + last.length};
        const bool idle_zero =
            *last.start == '0' && strspn(last.start, DIGITS) == 3;
        if ((idle_zero || span_has(last, ",")) &&
            has_space_groups(both, pass->dialect.decimal)) {
            note(&seen->spaced_row, pass->line, trimmed(row));
            seen->spaced_rows++;
            seen->spaced_idle_zero |= idle_zero;
            return;
        }
    }
}

/* `1,5` among rows that are parted otherwise may be one number. */
static bool check_separator(struct table_pass *pass, struct span row)
{
    const struct cells *const cells = &pass->cells;
    struct net_rows *const rows = &pass->rows;
    struct dialect_evidence *const seen = &pass->evidence;
    seen->semicolons |= cells->separator == ';';
    if (pass->columns.count == 0)
        note_cut_at_thousands(pass, row);
    if (cells->cut_digits) {
        if (seen->cut_digits.line == 0)
            seen->cut_width = cells->count;
        note(&seen->cut_digits, pass->line, trimmed(row));
        seen->cut_unlike_thousands =
            seen->cut_unlike_thousands || !is_cut_like_thousands(row);
        rows->cut_digits = true;
    }
    if (cells->separator != ',' && cells->count > 1)
        rows->separator = cells->separator;
    if (pass->columns.separator == ';' || pass->columns.separator == '\t')
        rows->separator = pass->columns.separator;
    if (!rows->cut_digits || rows->separator == '\0' ||
        pass->reader->options->decimal == '.')
        return true;
    return fail(pass->problem, pass->line,
                "commas part the numbers of some rows and not of others; "
                "--decimal point takes them all for separators");
}

/* ---- Rows --------------------------------------------------------------- */

static void drop_cells(struct cells *cells, size_t count)
{
    cells->count -= count;
    memmove(cells->items, cells->items + count,
            cells->count * sizeof *cells->items);
}

/* A table may start in any column of its sheet, but every row in the same. */
static void drop_indent(struct table_pass *pass)
{
    size_t indent = 0;
    while (indent < pass->cells.count &&
           pass->cells.items[indent].text.length == 0)
        indent++;
    if (pass->cells.separator == ',' && indent == 1 && pass->cells.count == 2)
        return; /* it may be ,5 */
    if (pass->draft.rows == 0)
        pass->rows.indent = indent;
    if (indent > 0 && indent == pass->rows.indent)
        drop_cells(&pass->cells, indent);
}

static void watch_first_cell(struct table_pass *pass)
{
    struct net_rows *const rows = &pass->rows;
    struct span first =
        pass->cells.count > 0 ? pass->cells.items[0].text : (struct span){0};
    if (first.length > 1 && first.start[first.length - 1] == '.')
        first.length--; /* a numbered list */
    const long counter = whole_number(first.start, first.length);
    if (pass->draft.rows > 0) {
        rows->counts_up =
            rows->counts_up && counter > 0 &&
            (size_t)(counter - rows->first_counter) == pass->draft.rows;
        return;
    }
    rows->first_counter = counter;
    rows->counts_up = counter == 0 || counter == 1;
    rows->numbered_first = true;
    for (size_t k = 0; k < pass->cells.count && rows->numbered_first; k++)
        rows->numbered_first = index_in(pass, k) == (long)k;
}

/* pandas and R print an index before each row, with no name above it. */
static bool fit_header(struct table_pass *pass)
{
    struct cells *const cells = &pass->cells;
    const size_t named = pass->columns.count, found = cells->count;
    if (pass->header_rows == 0 || pass->draft.rows == 0)
        pass->rows.extra_index = found == named + 1 && pass->rows.counts_up &&
                                 !columns_have_text(&pass->columns);
    if (pass->rows.extra_index && pass->rows.counts_up && found == named + 1) {
        drop_cells(cells, 1);
        pass->evidence.unnamed_index = true;
        if (should_warn(pass, WARN_INDEX))
            reader_warn(pass->reader, pass->line,
                        "the first column counts the rows and has no name, so "
                        "it is ignored");
        return true;
    }
    const size_t wanted = named + (pass->rows.extra_index && found == named);
    return found == wanted ||
           fail(pass->problem, pass->line,
                "this row has %zu cell%s, but the table has %zu column%s",
                found, found == 1 ? "" : "s", wanted, wanted == 1 ? "" : "s");
}

static bool read_named_row(struct table_pass *pass, struct span row)
{
    const struct columns *const columns = &pass->columns;
    struct net_draft *const draft = &pass->draft;
    if (!fit_header(pass) || !place_row(pass))
        return false;
    if (++pass->header_rows > pass->evidence.named_rows)
        pass->evidence.named_rows = pass->header_rows;
    if (columns->name_count > pass->evidence.name_columns)
        pass->evidence.name_columns = columns->name_count;
    if (draft->dimension > 0 &&
        draft->dimension + columns->weighted != columns->number_count)
        return fail(pass->problem, pass->line,
                    "the header has %zu coordinates, and --dim asks for %zu",
                    columns->number_count - columns->weighted,
                    draft->dimension);
    if (columns->weighted && draft->kind.form == FORM_PLAIN)
        draft->kind.form = FORM_RATIONAL;
    if (!columns->weighted && draft->kind.form != FORM_PLAIN)
        return fail(pass->problem, pass->line,
                    "the heading calls for weights, but no column is named w");
    for (size_t k = 0; k < columns->number_count; k++)
        if (!read_cell(pass, &pass->draft.numbers,
                       pass->cells.items[columns->numbers[k]], row))
            return false;
    if (columns->j == NO_COLUMN)
        return draft_count_row(draft, columns->number_count, pass->line,
                               pass->problem);
    draft->width = columns->number_count; /* the degrees are not known yet */
    draft->rows++;
    return true;
}

static bool read_bare_row(struct table_pass *pass, struct span row)
{
    for (size_t k = 0; k < pass->cells.count; k++)
        if (!read_cell(pass, &pass->draft.numbers, pass->cells.items[k], row))
            return false;
    return draft_count_row(&pass->draft, pass->cells.count, pass->line,
                           pass->problem);
}

static bool check_brackets(struct table_pass *pass, char bracket)
{
    struct net_rows *const rows = &pass->rows;
    pass->evidence.brackets |= bracket != '\0';
    if (rows->list_closed && !pass->draft.kind.surface)
        return fail(pass->problem, pass->line,
                    "a second list of points starts here; put `curve` before "
                    "each list, or `surface N M` before them all");
    if (pass->draft.rows > 1 &&
        (bracket != rows->bracket ||
         (bracket != '\0' && pass->depth != rows->depth)))
        return fail(pass->problem, pass->line,
                    "this point is not in the same brackets as the one before");
    rows->bracket = bracket;
    rows->depth = pass->depth;
    return true;
}

bool add_point(struct table_pass *pass, struct span row, char bracket)
{
    if (pass->cells.unclosed)
        return fail(pass->problem, pass->line, "a quote is never closed");
    if (pass->columns.count == 0)
        drop_indent(pass);
    watch_first_cell(pass);
    if (!check_separator(pass, row) ||
        !(pass->columns.count > 0 ? read_named_row(pass, row)
                                  : read_bare_row(pass, row)) ||
        !check_brackets(pass, bracket) ||
        (bracket != '\0' &&
         !draft_keeps_points(&pass->draft, pass->line, pass->problem)))
        return false;
    if (pass->draft.line == 0)
        pass->draft.line = pass->line;
    if (pass->evidence.rows++ == 0)
        pass->evidence.first_width = pass->draft.width;
    return true;
}

bool add_knots(struct table_pass *pass, struct span row)
{
    struct net_draft *const draft = &pass->draft;
    if (!draft->kind.spline)
        return fail(pass->problem, pass->line,
                    "knots need a heading with the degree above them, such as "
                    "`spline curve 3`");
    if (draft->knot_lists == 1 + draft->kind.surface)
        return fail(pass->problem, pass->line,
                    "one line of knots too many: a %s has %d",
                    draft->kind.surface ? "surface" : "curve",
                    draft->knot_lists);
    struct number_list *const knots = &draft->knots[draft->knot_lists++];
    for (size_t k = 0; k < pass->cells.count; k++)
        if (!read_cell(pass, knots, pass->cells.items[k], row))
            return false;
    return true;
}
