/* Where one net of a table ends and the next begins: names and indices. */
#include "formats/table/table.h"

#include <stdlib.h>
#include <string.h>

#include "formats/table/numeral.h"
#include "support/memory.h"

bool should_warn(struct table_pass *pass, enum warning warning)
{
    const bool fresh = (pass->warned & warning) == 0;
    pass->warned |= warning;
    return fresh && !pass->trial;
}

void table_omit(struct table_pass *pass, const char *what)
{
    if (!pass->trial)
        reader_omit(pass->reader, what);
}

long index_in(const struct table_pass *pass, size_t column)
{
    const struct span cell = pass->cells.items[column].text;
    return whole_number(cell.start, cell.length);
}

/* ---- The end of a net --------------------------------------------------- */

/* Whether the first column looks more like an index than like a coordinate. */
static bool may_be_counted(const struct table_pass *pass)
{
    const struct net_rows *const rows = &pass->rows;
    const size_t count = pass->draft.rows, width = pass->draft.width;
    if (!rows->counts_up || rows->bracket != '\0' || width < 3 || count < 2)
        return false;
    return pass->titled || count >= 5 ||
           (count >= 3 && (rows->marked_cells > 0 || rows->separator != ' '));
}

/* Says how a table without a header was read, if it may mean something else. */
static void warn_of_shape(struct table_pass *pass)
{
    const struct net_rows *const rows = &pass->rows;
    const size_t count = pass->draft.rows, width = pass->draft.width;
    const long line = pass->draft.line;
    if (count == 1 && pass->columns.name_count > 0 &&
        pass->columns.i == NO_COLUMN && should_warn(pass, WARN_SHAPE))
        reader_warn(
            pass->reader, line,
            "the name %s has one row only, which is read as a curve of its own",
            excerpt(text_string(&pass->draft.name), pass->draft.name.length)
                .string);
    if (rows->headed || pass->columns.count > 0 || pass->draft.dimension > 0)
        return;
    if (width > count && (width > 3 || count == 1 || pass->evidence.matrix) &&
        should_warn(pass, WARN_SHAPE))
        reader_warn(pass->reader, line,
                    "read as %zu point%s of %zu coordinates, since each row is "
                    "a point; a first line `curve` confirms it%s",
                    count, count == 1 ? "" : "s", width,
                    count == 1 && width > 3 ? FLAT_LIST_HINT : "");
    else if (may_be_counted(pass) && should_warn(pass, WARN_INDEX))
        reader_warn(pass->reader, line,
                    "the first column counts the rows, but is read as a "
                    "coordinate; a header such as `i x y` makes it an index");
    else if (rows->numbered_first && width >= 2 && count >= 3 &&
             (rows->marked_cells == (count - 1) * width ||
              (width >= 3 && !pass->evidence.matrix &&
               rows->bracket == '\0')) &&
             should_warn(pass, WARN_SHAPE))
        reader_warn(pass->reader, line,
                    "the first row is read as a point, though it may number "
                    "the columns; a header such as `x y` settles it");
}

static bool settle_grid(struct table_pass *pass)
{
    const struct net_rows *const rows = &pass->rows;
    if (pass->columns.count == 0 || pass->columns.j == NO_COLUMN)
        return true;
    const long across =
        rows->j_count > 0 ? rows->j_count - 1 : rows->j - rows->first_j;
    return kind_set_surface(&pass->draft.kind, rows->i - rows->first_i, across,
                            pass->draft.line, pass->problem);
}

bool finish_net(struct table_pass *pass)
{
    if (pass->depth > 0)
        return fail(pass->problem, pass->open_line,
                    "this bracket is never closed; is the file cut short?");
    bool ok = true;
    if (pass->draft.rows > 0 || pass->rows.headed) {
        warn_of_shape(pass);
        ok = settle_grid(pass) && draft_regroup(&pass->draft, pass->problem) &&
             (pass->trial ? draft_is_whole(&pass->draft, pass->problem)
                          : draft_emit(pass->reader, &pass->draft));
    }
    draft_clear(&pass->draft);
    pass->rows = (struct net_rows){.counter = pass->rows.counter};
    return ok;
}

static int by_hash_then_line(const void *left, const void *right)
{
    const struct name_use *const a = left, *const b = right;
    if (a->hash != b->hash)
        return a->hash < b->hash ? -1 : 1;
    return (a->line > b->line) - (a->line < b->line);
}

bool finish_table(struct table_pass *pass)
{
    const size_t count = pass->name_count;
    const bool parted_by_index = pass->evidence.index_restarts;
    pass->name_count = pass->header_rows = 0;
    pass->index_runs_on = false;
    if (!finish_net(pass))
        return false;
    if (count < 2 || parted_by_index)
        return true;
    qsort(pass->names, count, sizeof *pass->names, by_hash_then_line);
    for (size_t k = 1; k < count; k++)
        if (pass->names[k].hash == pass->names[k - 1].hash)
            return fail(pass->problem, pass->names[k].line,
                        "the name of line %ld comes back after other names; "
                        "keep the rows of each curve together",
                        pass->names[k - 1].line);
    return true;
}

/* ---- Names and indices -------------------------------------------------- */

static void add_unquoted(struct text *name, struct cell cell)
{
    const char *const at = cell.text.start, *const end = at + cell.text.length;
    if (end - at > 1 && *at == '\'' && strchr(CSV_GUARDED, at[1]) != NULL)
        cell.text = between(at + 1, end);
    text_add_cell(name, cell);
}

/* Updates the k-th name column's value. Unless an index parts the nets, a blank
 * cell repeats the one above, as under a merged cell. */
static void read_name_cell(struct table_pass *pass, size_t k)
{
    struct text *const last = &pass->last_names[k], *const value = &pass->plain;
    text_truncate(value, 0);
    add_unquoted(value, pass->cells.items[pass->columns.names[k]]);
    const bool first = pass->header_rows == 0;
    if (!first && value->length == 0 && last->length > 0 &&
        (pass->columns.i == NO_COLUMN ||
         index_in(pass, pass->columns.i) > pass->index_base ||
         (pass->columns.j != NO_COLUMN &&
          index_in(pass, pass->columns.j) > pass->rows.first_j))) {
        if (should_warn(pass, WARN_BLANK_NAME))
            reader_warn(pass->reader, pass->line,
                        "a row without a name continues the one above");
        text_add(value, last->bytes);
    }
    if (!first && strcmp(text_string(value), text_string(last)) == 0)
        pass->evidence.repeating_names |= 1U << k;
    text_truncate(last, 0);
    text_add(last, text_string(value));
}

static void read_name(struct table_pass *pass)
{
    text_truncate(&pass->name, 0);
    for (size_t k = 0; k < pass->columns.name_count; k++) {
        read_name_cell(pass, k);
        if ((pass->dialect.label_columns >> k & 1) != 0) {
            table_omit(pass, "a column of labels");
            continue;
        }
        if (pass->name.length > 0)
            text_add_char(&pass->name, ' ');
        text_add(&pass->name, text_string(&pass->last_names[k]));
    }
}

/* The hash is FNV-1a. */
static void remember_name(struct table_pass *pass)
{
    uint64_t hash = 0xCBF29CE484222325U;
    for (size_t i = 0; i < pass->name.length; i++)
        hash = (hash ^ (unsigned char)pass->name.bytes[i]) * 0x100000001B3U;
    pass->names = grow(pass->names, &pass->name_capacity, pass->name_count + 1,
                       sizeof *pass->names);
    pass->names[pass->name_count++] = (struct name_use){hash, pass->line};
}

static bool follows_in_grid(struct net_rows *rows, long i, long j)
{
    const long across = rows->j - rows->first_j + 1;
    if (i == rows->i && j - 1 == rows->j)
        return across != rows->j_count;
    if (i - 1 != rows->i || j != rows->first_j)
        return false;
    if (rows->j_count == 0)
        rows->j_count = across;
    return across == rows->j_count;
}

/* Whether some name column does more than label points. */
static bool has_names(const struct table_pass *pass)
{
    return pass->dialect.label_columns + 1 < 1U << pass->columns.name_count;
}

static bool start_named_net(struct table_pass *pass, long i, long j)
{
    if (pass->draft.rows > 0 && !finish_net(pass))
        return false;
    if (has_names(pass)) {
        text_truncate(&pass->draft.name, 0);
        text_add(&pass->draft.name, text_string(&pass->name));
    }
    pass->rows.first_i = i;
    pass->rows.first_j = j;
    pass->index_runs_on = pass->index_runs_on || i != pass->index_base;
    if (pass->index_runs_on && pass->evidence.index_restarts)
        return fail(pass->problem, pass->line,
                    "this curve does not start at index %ld; keep the rows of "
                    "each curve together",
                    pass->index_base);
    if (pass->trial && pass->columns.name_count > 0 &&
        !pass->evidence.index_restarts)
        remember_name(pass);
    return true;
}

static void watch_counter(struct table_pass *pass)
{
    const struct span cell = pass->cells.items[pass->columns.counter].text;
    struct text *const first = &pass->rows.counter;
    if (pass->draft.rows == 0) {
        text_truncate(first, 0);
        text_add_bytes(first, cell.start, cell.length);
    } else if (cell.length > 0 && cell.length == first->length &&
               memcmp(cell.start, first->bytes, cell.length) == 0 &&
               should_warn(pass, WARN_COUNTER)) {
        reader_warn(pass->reader, pass->line,
                    "column %zu starts over, but the curve is read on; call "
                    "that column `i` or `name` if it parts curves",
                    pass->columns.counter + 1);
    }
    /* Only an index in the first column may have gaps, as a selection has. */
    const long count = index_in(pass, pass->columns.counter);
    const bool strays = pass->columns.counter > 0 && pass->draft.rows > 0 &&
                        count - 1 != pass->rows.last_counter;
    pass->rows.last_counter = count;
    if (cell.length > 0 && (count < 0 || strays))
        table_omit(pass, "a column that is not read");
    if ((count < 0 ? is_number_like(cell) : strays) &&
        should_warn(pass, WARN_COUNTER))
        reader_warn(pass->reader, pass->line,
                    "ignoring column %zu, though it does not count the rows; "
                    "x, y, z, w, name, i and j are read",
                    pass->columns.counter + 1);
}

bool fail_as_numbered(struct table_pass *pass)
{
    return fail(pass->problem, pass->numbered_line,
                "a cell is empty where a number should be; if this line is a "
                "header, name the columns, as in `i,x,y`");
}

bool place_row(struct table_pass *pass)
{
    const struct columns *const columns = &pass->columns;
    struct net_rows *const rows = &pass->rows;
    const bool indexed = columns->i != NO_COLUMN;
    const long i = indexed ? index_in(pass, columns->i) : 0;
    const long j = columns->j != NO_COLUMN ? index_in(pass, columns->j) : 0;
    if (pass->numbered_line > 0 && (i < 0 || (pass->header_rows == 0 && i > 0)))
        return fail_as_numbered(pass);
    if (i < 0 || j < 0)
        return fail(pass->problem, pass->line, "an index is not 0, 1, 2, ...");
    if (pass->header_rows == 0)
        pass->index_base = i;
    read_name(pass);
    const bool renamed =
        has_names(pass) &&
        strcmp(text_string(&pass->name), text_string(&pass->draft.name)) != 0;
    const bool restarts = indexed && pass->draft.rows > 0 &&
                          i == pass->index_base && j == rows->first_j;
    pass->evidence.index_restarts = pass->evidence.index_restarts || restarts;
    if (pass->draft.rows == 0 || renamed || restarts) {
        if (!start_named_net(pass, i, j))
            return false;
    } else if (indexed && !follows_in_grid(rows, i, j)) {
        return fail(pass->problem, pass->line,
                    "this index does not follow the one before; the points "
                    "must all be there, in order%s",
                    columns->j != NO_COLUMN ? ", with j varying fastest" : "");
    }
    if (columns->counter != NO_COLUMN)
        watch_counter(pass);
    rows->i = i;
    rows->j = j;
    return true;
}
