/* Cutting a row of a table into cells. */
#ifndef FORMATS_CELLS_H
#define FORMATS_CELLS_H

#include "formats/span.h"

struct cell {
    struct span text; /* without outer blanks, or between its quotes */
    bool quoted;      /* then a quote inside it is still doubled */
};

/* It starts as all zero; release `items` with free. */
struct cells {
    struct cell *items;
    size_t count, capacity;

    /* One of ; | & , and tab; or ' ' for blanks, and also for a single cell. */
    char separator;
    bool cut_digits; /* a comma between two digits parted two cells */
    bool unclosed;   /* a quote is never closed */
};

/* The separator that a row shows outside its quotes: the first of ; | & and tab
 * that it has, else a comma, else ' '. A comma between two digits counts only
 * if `any_comma`, and only in a row that does not part its cells by blanks. */
char separator_of(struct span row, bool any_comma);

/* Cuts the row. Empty cells are kept, unless the separator is ' '. A comma
 * between two digits separates only if `any_comma`. */
void cells_split(struct cells *cells, struct span row, char separator,
                 bool any_comma);

/* Drops the empty cells at the end, but keeps at least `least` cells. */
void cells_drop_padding(struct cells *cells, size_t least);

/* Adds what the cell holds, with each doubled quote made single. */
void text_add_cell(struct text *text, struct cell cell);

#endif
