/* Cells, quoted as in RFC 4180, with any of the usual separators. */
#include "formats/table/cells.h"

#include <string.h>

#include "support/memory.h"

/* The quote that closes the one at `at`, or `end`. */
static const char *closing_quote(const char *at, const char *end)
{
    for (at++; at < end; at++) {
        if (*at != '"')
            continue;
        if (at + 1 == end || at[1] != '"')
            break;
        at++;
    }
    return at;
}

static bool is_between_digits(const char *at, struct span row)
{
    return at > row.start && at + 1 < row.start + row.length &&
           is_digit(at[-1]) && is_digit(at[1]);
}

/* A space that does not break, before three digits, stands inside a number. */
static size_t gap_size(const char *at, struct span row)
{
    const size_t size = blank_size(at);
    const bool groups = size > 1 && at > row.start && is_digit(at[-1]) &&
                        strspn(at + size, DIGITS) == 3;
    return groups ? 0 : size;
}

char separator_of(struct span row, bool any_comma)
{
    static const char ranked[] = ";|&\t,";
    row = trimmed(row);
    const char *const end = row.start + row.length;
    size_t best = strlen(ranked);
    bool tight_comma = false, gap = false, starts_cell = true;
    for (const char *at = row.start; at < end; at++) {
        if (*at >= '-' && *at <= '9') {
            starts_cell = false;
            continue;
        }
        const char *const mark = strchr(ranked, *at);
        const bool blank = gap_size(at, row) > 0;
        if (*at == '"' && starts_cell) {
            at = closing_quote(at, end);
        } else if (*at == ',' && is_between_digits(at, row)) {
            tight_comma = true;
        } else if (*at == '\t' && at[-1] == ',') {
            continue; /* it only lines up what follows the comma */
        } else if (mark != NULL && (size_t)(mark - ranked) < best) {
            best = (size_t)(mark - ranked);
        }
        gap = gap || blank;
        starts_cell = mark != NULL || blank;
    }
    if (ranked[best] != '\0')
        return ranked[best];
    return tight_comma && any_comma && !gap ? ',' : ' ';
}

static void add_cell(struct cells *cells, const char *start, const char *end)
{
    struct cell cell = {trimmed((struct span){start, (size_t)(end - start)}),
                        false};
    const char *const first = cell.text.start, *const stop =
                                                   first + cell.text.length;
    if (first < stop && *first == '"' && closing_quote(first, stop) == stop - 1)
        cell = (struct cell){{first + 1, cell.text.length - 2}, true};
    cells->items = grow(cells->items, &cells->capacity, cells->count + 1,
                        sizeof *cells->items);
    cells->items[cells->count++] = cell;
}

/* Where the cell that starts at `at` ends. */
static const char *cell_end(struct cells *cells, const char *at,
                            struct span row, bool any_comma)
{
    const char *const end = row.start + row.length;
    const char separator = cells->separator;
    while (at < end && *at == ' ')
        at++;
    if (at < end && *at == '"') {
        at = closing_quote(at, end);
        cells->unclosed = at == end;
    }
    for (; at < end; at++) {
        if (separator == ' ' ? gap_size(at, row) == 0 : *at != separator)
            continue;
        if (separator != ',' || !is_between_digits(at, row))
            break;
        if (any_comma) {
            cells->cut_digits = true;
            break;
        }
    }
    return at;
}

void cells_split(struct cells *cells, struct span row, char separator,
                 bool any_comma)
{
    cells->count = 0;
    cells->separator = separator;
    cells->cut_digits = cells->unclosed = false;
    const char *const end = row.start + row.length;
    for (const char *at = row.start; at <= end;) {
        if (separator == ' ' && (at = skip_blanks(at)) >= end)
            break;
        const char *const stop = cell_end(cells, at, row, any_comma);
        add_cell(cells, at, stop);
        at = separator == ' ' ? stop : stop + 1;
    }
}

void cells_drop_padding(struct cells *cells, size_t least)
{
    while (cells->count > least &&
           cells->items[cells->count - 1].text.length == 0)
        cells->count--;
}

void text_add_cell(struct text *text, struct cell cell)
{
    const char *const end = cell.text.start + cell.text.length;
    for (const char *at = cell.text.start; at < end;
         at += cell.quoted && *at == '"' ? 2 : 1)
        text_add_char(text, *at);
}
