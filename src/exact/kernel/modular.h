/* What residues modulo one prime settle for certain. A factor of an integer
 * polynomial is a factor of its residue too, so a factor that the residue lacks
 * is absent. A factor that the residue has settles nothing. */
#ifndef EXACT_MODULAR_H
#define EXACT_MODULAR_H

#include <stdint.h>

#include "exact/net.h"

#define BZQ_PRIME 4294967291U /* 2³² − 5 */

static inline uint32_t bzq_residue_times(uint32_t a, uint32_t b)
{
    return (uint32_t)((uint64_t)a * b % BZQ_PRIME);
}

static inline uint32_t bzq_residue_minus(uint32_t a, uint32_t b)
{
    return a - b + (a < b ? BZQ_PRIME : 0);
}

uint32_t bzq_long_residue(mpz_srcptr integer);

static inline uint32_t bzq_residue(mpz_srcptr integer)
{
    if (mpz_size(integer) > 1)
        return bzq_long_residue(integer);
    const uint32_t size = (uint32_t)(mpz_getlimbn(integer, 0) % BZQ_PRIME);
    return mpz_sgn(integer) < 0 ? bzq_residue_minus(0, size) : size;
}

/* Those of a line's numerators, and of its denominators. */
static inline void bzq_line_residues(uint32_t *above, uint32_t *below,
                                     struct line line)
{
    for (int i = 0; i <= line.degree; i++) {
        above[i] = bzq_residue(mpq_numref(bzq_value(line, i)));
        below[i] = bzq_residue(mpq_denref(bzq_value(line, i)));
    }
}

/* A lower bound on the highest degree of the lines, and almost always that
 * degree. The time is O(n) per line, and O(n) for each unit of the defect. */
int bzq_modular_degree(struct lines lines);

/* True only if the columns of the net have no common factor. */
bool bzq_surely_coprime(const bezq_net *net);

#endif
