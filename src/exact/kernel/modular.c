/* The scaled polynomial of scaled.h, modulo a prime. */
#include "exact/kernel/modular.h"

#include <string.h>

#include "exact/assertion.h"

/* x modulo the prime, for x below 2⁶⁰: 2³² leaves the remainder 5. */
static uint32_t fold(uint64_t x)
{
    BZQ_ASSERT(x >> 60 == 0);
    x = (x >> 32) * 5 + (uint32_t)x;
    return (uint32_t)(x < BZQ_PRIME ? x : x - BZQ_PRIME);
}

/* A call to GMP pays only for a long number. */
uint32_t bzq_long_residue(mpz_srcptr integer)
{
    enum { FEW_LIMBS = 8, LIMB_RESIDUE = GMP_NUMB_BITS == 64 ? 25 : 5 };
    if (mpz_size(integer) > FEW_LIMBS || GMP_NUMB_BITS % 32 != 0)
        return (uint32_t)mpz_fdiv_ui(integer, BZQ_PRIME);
    uint32_t size = 0;
    for (mp_size_t i = (mp_size_t)mpz_size(integer); i-- > 0;) {
        const uint64_t limb = mpz_getlimbn(integer, i);
        size = fold((uint64_t)size * LIMB_RESIDUE + (limb >> 32) * 5 +
                    (uint32_t)limb);
    }
    return mpz_sgn(integer) < 0 ? bzq_residue_minus(0, size) : size;
}

/* From the numerators pₖ in b and the denominators qₖ to b, times the integer
 * n!·Πqₖ. That needs no inverse: coefficient i is
 * pᵢ · Π over k < i of qₖ·(n − k) · Π over k > i of qₖ·k. Returns Πqₖ. */
static uint32_t scale(uint32_t *b, const uint32_t *q, int n)
{
    uint32_t before = 1, after = 1, product = 1;
    for (int i = 0; i <= n; i++) {
        b[i] = bzq_residue_times(b[i], before);
        b[n - i] = bzq_residue_times(b[n - i], after);
        before = bzq_residue_times(before,
                                   bzq_residue_times(q[i], (uint32_t)(n - i)));
        after = bzq_residue_times(
            after, bzq_residue_times(q[n - i], (uint32_t)(n - i)));
        product = bzq_residue_times(product, q[i]);
    }
    return product;
}

/* Likewise for a line. b has room for twice its values. */
static uint32_t load(uint32_t *b, struct line line)
{
    uint32_t *const q = b + line.degree + 1;
    bzq_line_residues(b, q, line);
    return scale(b, q, line.degree);
}

/* An answer that is cut short is weaker, but true. The caller learns of the
 * cancelling from the meter of its view. */
static bool goes_on(const bezq_net *net, int terms, double done)
{
    enum { STEPS_PER_TERM = 4 };
    return net->meter == NULL ||
           bzq_advance(net->meter, STEPS_PER_TERM * terms, done) == BEZQ_OK;
}

/* Divides by 1 + x in place, and returns whether that was exact. The
 * alternating sum is reduced off the critical path: it stays below 2³²·n in
 * size. */
static bool divide_once(uint32_t *b, int degree)
{
    const int64_t lift = (int64_t)BZQ_PRIME * (degree + 1);
    int64_t rest = 0;
    for (int i = 0; i <= degree; i++) {
        rest = b[i] - rest;
        b[i] = fold((uint64_t)(rest + lift));
    }
    return b[degree] == 0;
}

/* A line with no defect ends the search. Otherwise one combination of the lines
 * stands for them all, since its degree is not above the highest of theirs. */
int bzq_modular_degree(struct lines lines)
{
    enum { MIXER = 1000003 };
    const int n = lines.net->shape.degree[lines.direction];
    const size_t size = (size_t)n + 1;
    const size_t count = bzq_line_count(lines.net, lines.direction);
    uint32_t *const b = bzq_allocate(3 * size, sizeof *b);
    uint32_t *const mix = b + 2 * size;
    memset(mix, 0, size * sizeof *mix);
    bool defective = n > 0;
    for (size_t k = lines.first; k < count && defective; k += lines.step) {
        load(b, bzq_line(lines.net, lines.direction, k));
        defective = divide_once(b, n);
        for (int i = 0; i < n && defective; i++)
            mix[i] = bzq_residue_minus(bzq_residue_times(mix[i], MIXER), b[i]);
    }
    int degree = n - defective;
    while (defective && degree > 0 && divide_once(mix, degree))
        degree = goes_on(lines.net, degree, 1 - (double)degree * degree / n / n)
                     ? degree - 1
                     : 0;
    bzq_release(b, 3 * size, sizeof *b);
    return degree;
}

/* The zero polynomial has degree -1. */
struct residues {
    uint32_t *coefficient;
    int degree;
};

static void trim(struct residues *p)
{
    while (p->degree >= 0 && p->coefficient[p->degree] == 0)
        p->degree--;
}

/* Euclid's algorithm, cross-multiplying in place of inverses. It leaves the gcd
 * in a, and zero in b, unless it is cancelled. */
static bool euclid(struct residues *a, struct residues *b, const bezq_net *net)
{
    const double first = b->degree + 1;
    while (b->degree >= 0) {
        if (a->degree < b->degree) {
            const struct residues was_a = *a;
            *a = *b;
            *b = was_a;
            continue;
        }
        const uint32_t lead_a = a->coefficient[a->degree];
        const uint32_t lead_b = b->coefficient[b->degree];
        const int shift = a->degree - b->degree;
        for (int i = 0; i <= a->degree; i++)
            a->coefficient[i] = bzq_residue_minus(
                bzq_residue_times(a->coefficient[i], lead_b),
                i < shift
                    ? 0
                    : bzq_residue_times(b->coefficient[i - shift], lead_a));
        trim(a);
        if (!goes_on(net, 2 * b->degree,
                     1 - b->degree / first * b->degree / first))
            return false;
    }
    return true;
}

/* One column of the curve along a direction on which the other direction's x
 * has an arbitrary value. Each of its control values is a line across. */
static void load_section(uint32_t *b, uint32_t *across, const bezq_net *net,
                         int direction, size_t column)
{
    enum { ARBITRARY = 1000003 };
    const int n = net->shape.degree[direction];
    uint32_t *const q = b + n + 1;
    for (int i = 0; i <= n; i++) {
        const struct line line = bzq_line(
            net, 1 - direction, (size_t)i * bzq_width(&net->shape) + column);
        q[i] = load(across, line);
        b[i] = 0;
        for (int j = line.degree; j >= 0; j--)
            b[i] = bzq_residue_minus(across[j],
                                     bzq_residue_times(b[i], ARBITRARY));
    }
    scale(b, q, n);
}

/* A common factor with any degree in this direction divides every section. */
static bool has_coprime_section(const bezq_net *net, int direction)
{
    const int n = net->shape.degree[direction];
    const size_t count = 2 * ((size_t)n + 1);
    const size_t size =
        2 * count + 2 * ((size_t)net->shape.degree[1 - direction] + 1);
    uint32_t *const room = bzq_allocate(size, sizeof *room);
    struct residues gcd = {room, -1}, next = {room + count, -1};
    /* The factor 1 − t shows as a leading zero of b, and not in the gcd. */
    bool full_degree = false, coprime = false;
    for (size_t column = bzq_width(&net->shape); column-- > 0 && !coprime;) {
        if (net->shape.directions == 1)
            load(next.coefficient, bzq_line(net, 0, column));
        else
            load_section(next.coefficient, room + 2 * count, net, direction,
                         column);
        next.degree = n;
        trim(&next);
        full_degree = full_degree || next.degree == n;
        if (!euclid(&gcd, &next, net))
            break;
        coprime = full_degree && gcd.degree == 0;
    }
    bzq_release(room, size, sizeof *room);
    return coprime;
}

bool bzq_surely_coprime(const bezq_net *net)
{
    return has_coprime_section(net, 0) &&
           (net->shape.directions == 1 || has_coprime_section(net, 1));
}
