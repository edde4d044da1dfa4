/* The kernels in machine words. Each says so when its operands are too large,
 * and the caller then takes the general path. */
#ifndef EXACT_WORDS_H
#define EXACT_WORDS_H

#include <limits.h>

#include "exact/net.h"

#if defined __SIZEOF_INT128__ && GMP_NUMB_BITS == 64 &&                        \
    ULONG_MAX >> 63 == 1 && !defined BEZQ_WITHOUT_WORDS
#define BZQ_WORDS 1
__extension__ typedef __int128 bzq_wide;
__extension__ typedef unsigned __int128 bzq_unsigned_wide;
#else
#define BZQ_WORDS 0
#endif

/* The true degree of a line, or -1 if words cannot tell. */
int bzq_words_degree(const struct line *line);

/* Δⁿu₀ up to its sign, if words can tell. */
bool bzq_words_difference(mpq_ptr difference, struct line line);

/* Writes the net with one direction at the least degree from `degree` up that
 * keeps the shape, and returns that degree; or returns -1 if words cannot. It
 * writes `result` directly, which must not be the net. An elevation keeps
 * the lines that it has done, and counts them in *written. */
int bzq_words_change(bezq_net *result, const bezq_net *net, int direction,
                     int degree, size_t *written);

#endif
