/* Tabs may only line up numbers, so a run of them parts two cells. But a
 * spreadsheet leaves just that where a cell is empty, and without a header
 * nothing else would show that the numbers have slid into other columns. */
#include "formats/table/table.h"

#include "formats/table/numeral.h"

bool watch_tabs(struct table_pass *pass, struct span line)
{
    if (pass->cells.separator != '\t' || pass->evidence.matrix ||
        pass->rows.bracket != '\0')
        return true;
    struct cells *const cells = &pass->parts;
    const struct span bare = without_comment(line);
    const char *const stop = bare.start + bare.length;
    const bool commented = *skip_blanks(stop) != '\0';
    cells_split(cells, commented ? between(line.start, stop) : line, '\t',
                true);
    uint64_t gaps = 0;
    for (size_t k = 0; k < cells->count; k++)
        gaps = 3 * gaps + (cells->items[k].text.length == 0);

    struct net_rows *const rows = &pass->rows;
    if (gaps != 0 && rows->tab_gaps != 0 && gaps != rows->tab_gaps &&
        cells->count == rows->tab_cells)
        return fail(pass->problem, pass->line,
                    "a cell is empty where the row before has a number");
    rows->tab_cells = cells->count;
    rows->tab_gaps = gaps;
    if (gaps != 0 && !rows->headed && should_warn(pass, WARN_TABS))
        reader_warn(pass->reader, pass->line,
                    "an empty cell beside a tab is passed over, which leaves "
                    "%zu coordinates; a header such as `x y` confirms it",
                    pass->draft.dimension > 0 ? pass->draft.dimension
                                              : pass->draft.width);
    return true;
}
