/* The scaled polynomial of scaled.h, in 128-bit integers.
 *
 * The bound: r products with 1 + x make a coefficient at most 2ʳ times the
 * largest before. After k quotients, coefficient i is a sum of at most
 * C(k + i, i) ≤ 2ⁿ of those before, with signs, since k + i ≤ n + 1. So a line
 * is loaded only if its coefficients leave r bits, or n bits, to spare. */
#include "exact/kernel/words.h"

#include "exact/assertion.h"
#include "exact/kernel/word_fractions.h"

#if BZQ_WORDS

/* The last degree at which C(n, i)·(n − i) stays below 2⁶⁴. */
enum { MAX_DEGREE = 62 };

struct words {
    bzq_wide coefficient[MAX_DEGREE + 1];
    unsigned long denominator; /* D is this odd number times 2ᵗʷᵒˢ */
    int twos, degree;
};

/* Most fonts have whole coordinates. */
static void set_fractions(mpq_ptr values, const long *numerators, size_t count,
                          unsigned long denominator)
{
    if (denominator == 1) {
        for (size_t i = 0; i < count; i++) {
            const unsigned long bits = (unsigned long)numerators[i];
            bzq_set_integer(mpq_numref(values + i),
                            numerators[i] < 0 ? -bits : bits,
                            numerators[i] < 0);
            bzq_set_integer(mpq_denref(values + i), 1, false);
        }
        return;
    }
    for (size_t i = 0; i < count; i++)
        bzq_set_quotient(values + i, numerators[i], 1, 1, denominator, 0, 0);
}

static void set_binomials(unsigned long *row, int n)
{
    unsigned long binomial = (unsigned long)n;
    row[0] = row[n] = 1;
    for (int i = 1; 2 * i <= n; i++) {
        if (i > 1) {
            bzq_unsigned_wide next = binomial;
            next *= (unsigned)(n - i + 1);
            bzq_divide_wide(&next, (unsigned long)i);
            binomial = (unsigned long)next;
        }
        row[i] = row[n - i] = binomial;
    }
}

/* Coefficients from integers of one word: the commonest case, and the quickest.
 * Returns false at any other number. */
static inline bool load_integers(struct words *words, struct line line,
                                 const unsigned long *binomial, int spare_bits)
{
#ifdef __clang_analyzer__
    __builtin_assume(line.degree >= 0);
#endif
    unsigned long high_bits = 0;
    for (int i = 0; i <= line.degree; i++) {
        mpq_srcptr value = bzq_value(line, i);
        if (mpz_size(mpq_numref(value)) > 1 ||
            mpz_size(mpq_denref(value)) > 1 ||
            mpz_get_ui(mpq_denref(value)) != 1)
            return false;
        const bzq_wide size =
            (bzq_wide)binomial[i] * mpz_get_ui(mpq_numref(value));
        high_bits |= (unsigned long)(size >> 64);
        words->coefficient[i] = mpq_sgn(value) < 0 ? -size : size;
    }
    return high_bits >> (63 - spare_bits) == 0;
}

/* Parts each denominator into an odd word and its twos, and gives D the most
 * twos of any. Returns false if a number is too large. */
static bool part_denominators(struct words *words, unsigned long *odd,
                              int *twos, struct line line)
{
    for (int i = 0; i <= line.degree; i++) {
        mpq_srcptr value = bzq_value(line, i);
        if (mpz_size(mpq_numref(value)) > 2 || mpz_size(mpq_denref(value)) > 2)
            return false;
        mpz_srcptr own = mpq_denref(value);
        if (mpz_size(own) == 1) {
            twos[i] = __builtin_ctzl(mpz_get_ui(own));
            odd[i] = mpz_get_ui(own) >> twos[i];
        } else {
            twos[i] = bzq_wide_twos(bzq_low_limbs(own));
            const bzq_unsigned_wide rest = bzq_low_limbs(own) >> twos[i];
            if (rest >> 64 != 0)
                return false;
            odd[i] = (unsigned long)rest;
        }
        words->twos = twos[i] > words->twos ? twos[i] : words->twos;
    }
    return true;
}

/* Sets factorᵢ to C(n, i)·D / oddᵢ, for the least odd D that makes them all
 * integers. Returns false if one is too large. */
static bool find_factors(struct words *words, unsigned long *factor,
                         const unsigned long *odd,
                         const unsigned long *binomial)
{
    for (int i = 0; i <= words->degree; i++) {
        factor[i] = binomial[i];
        if (odd[i] == words->denominator)
            continue;
        const bzq_unsigned_wide whole =
            (bzq_unsigned_wide)binomial[i] * words->denominator;
        bzq_unsigned_wide size = whole;
        if (odd[i] != 1 &&
            (whole == 1 || bzq_divide_wide(&size, odd[i]) != 0)) {
            size = whole;
            const unsigned long lacking =
                whole == 1 ? odd[i] : bzq_cancel(&size, odd[i]);
            bool overflows = __builtin_mul_overflow(words->denominator, lacking,
                                                    &words->denominator);
            for (int k = 0; k < i; k++)
                overflows |=
                    __builtin_mul_overflow(factor[k], lacking, factor + k);
            if (overflows)
                return false;
        }
        if (size >> 64 != 0)
            return false;
        factor[i] = (unsigned long)size;
    }
    return true;
}

static bool load_fractions(struct words *words, struct line line,
                           const unsigned long *binomial, int spare_bits)
{
    unsigned long odd[MAX_DEGREE + 1], factor[MAX_DEGREE + 1];
    int twos[MAX_DEGREE + 1];
    if (!part_denominators(words, odd, twos, line) ||
        !find_factors(words, factor, odd, binomial))
        return false;
    unsigned long high_bits = 0;
    for (int i = 0; i <= line.degree; i++) {
        mpz_srcptr top = mpq_numref(bzq_value(line, i));
        const int shift = words->twos - twos[i];
        bzq_unsigned_wide size;
        if (mpz_size(top) == 1 && shift <= __builtin_clzl(factor[i]))
            size = (bzq_unsigned_wide)(factor[i] << shift) * mpz_get_ui(top);
        else if (__builtin_mul_overflow(bzq_low_limbs(top), factor[i], &size) ||
                 size >> (127 - shift) != 0)
            return false;
        else
            size <<= shift;
        high_bits |= (unsigned long)(size >> 64);
        words->coefficient[i] = (bzq_wide)(mpz_sgn(top) < 0 ? -size : size);
    }
    return high_bits >> (63 - spare_bits) == 0;
}

static bool load(struct words *words, struct line line,
                 const unsigned long *binomial, int spare_bits)
{
    BZQ_ASSERT(line.degree <= MAX_DEGREE && spare_bits <= MAX_DEGREE);
    words->degree = line.degree;
    words->denominator = 1;
    words->twos = 0;
    return load_integers(words, line, binomial, spare_bits) ||
           load_fractions(words, line, binomial, spare_bits);
}

/* For assertions: whether every coefficient leaves so many bits to spare. */
static inline bool has_spare_bits(const struct words *words, int bits)
{
    for (int i = 0; i <= words->degree; i++) {
        const bzq_wide b = words->coefficient[i];
        if ((b < 0 ? -b : b) >> (127 - bits) != 0)
            return false;
    }
    return true;
}

static bool load_alone(struct words *words, struct line line)
{
    unsigned long binomial[MAX_DEGREE + 1];
    if (line.degree > MAX_DEGREE)
        return false;
    set_binomials(binomial, line.degree);
    return load(words, line, binomial, line.degree);
}

/* A bound on the primes of an odd number, or 0. Decimals have a low one, and a
 * surface that is elevated one way already has a higher. */
static int bound_on_primes(unsigned long odd)
{
    if (odd * bzq_shared_inverse(odd, odd, 5) == 1)
        return 5;
    return odd * bzq_shared_inverse(odd, odd, MAX_DEGREE) == 1 ? MAX_DEGREE : 0;
}

/* Integers and short binary fractions have a loop that is compiled without the
 * rest. */
static void store(struct line line, const struct words *words,
                  const unsigned long *binomial)
{
    if (words->denominator == 1 &&
        words->twos <= __builtin_clzl(binomial[line.degree / 2])) {
        for (int j = 0; j <= line.degree; j++)
            bzq_set_quotient(bzq_value(line, j), words->coefficient[j],
                             binomial[j] << words->twos, line.degree, 1, 0, 0);
        return;
    }
    const int bound = bound_on_primes(words->denominator);
    for (int j = 0; j <= line.degree; j++)
        bzq_set_quotient(bzq_value(line, j), words->coefficient[j], binomial[j],
                         line.degree, words->denominator, bound, words->twos);
}

/* bᵢ += bᵢ₋₁ for 0 < i ≤ last, all at once. */
static void add_neighbours(bzq_wide *b, int last)
{
    bzq_wide before = b[0];
    for (int i = 1; i <= last; i++) {
        const bzq_wide here = b[i];
        b[i] = here + before;
        before = here;
    }
}

/* Two products with 1 + x per pass halve the loads and stores. */
static void raise_degree(struct words *words, int degree)
{
    bzq_wide *const b = words->coefficient;
    BZQ_ASSERT(degree <= words->degree ||
               has_spare_bits(words, degree - words->degree));
    for (; words->degree + 2 <= degree; words->degree += 2) {
        bzq_wide before = 0, once_before = 0;
#pragma GCC unroll 2
        for (int i = 0; i <= words->degree; i++) {
            const bzq_wide here = b[i], once = here + before;
            b[i] = once + once_before;
            before = here;
            once_before = once;
        }
        b[words->degree + 1] = before + once_before;
        b[words->degree + 2] = before;
    }
    if (words->degree < degree) {
        b[++words->degree] = 0;
        add_neighbours(b, words->degree);
    }
}

/* Divides by 1 + x, down to this degree or for as long as that is exact.
 * Returns the remainder that stopped it, ±D·Δⁿu₀, or 0. */
static bzq_wide lower_degree(struct words *words, int degree)
{
    bzq_wide *const b = words->coefficient;
    BZQ_ASSERT(degree >= words->degree || has_spare_bits(words, words->degree));
    for (int n = words->degree; n > degree; n = --words->degree) {
        bzq_wide rest = b[0];
#pragma GCC unroll 2
        for (int i = 1; i <= n; i++)
            b[i] = rest = b[i] - rest;
        if (rest != 0) {
            add_neighbours(b, n);
            return rest;
        }
    }
    return 0;
}

/* Most of an outline: up to a cubic of integers, with Δⁿu₀ not zero. The sum
 * may wrap, since a residue that is not zero is enough. */
static bool is_plainly_full(struct line line)
{
    static const long signed_binomials[4][4] = {
        {1}, {1, -1}, {1, -2, 1}, {1, -3, 3, -1}};
    unsigned long sum = 0;
    if (line.degree > 3)
        return false;
    for (int i = 0; i <= line.degree; i++) {
        mpq_srcptr value = bzq_value(line, i);
        if (mpz_size(mpq_denref(value)) > 1 ||
            mpz_get_ui(mpq_denref(value)) != 1)
            return false;
        sum +=
            mpz_get_ui(mpq_numref(value)) *
            (unsigned long)(mpq_sgn(value) * signed_binomials[line.degree][i]);
    }
    return sum != 0;
}

int bzq_words_degree(const struct line *line)
{
    if (is_plainly_full(*line))
        return line->degree;
    struct words words;
    if (!load_alone(&words, *line))
        return -1;
    lower_degree(&words, 0);
    return words.degree;
}

bool bzq_words_difference(mpq_ptr difference, struct line line)
{
    struct words words;
    if (!load_alone(&words, line))
        return false;
    const bzq_wide rest = lower_degree(&words, line.degree - 1);
    bzq_set_quotient(difference, rest, 1, 1, words.denominator, 0, words.twos);
    return true;
}

int bzq_words_change(bezq_net *result, const bezq_net *net, int direction,
                     int degree, size_t *written)
{
    struct shape shape = net->shape;
    const int n = shape.degree[direction];
    *written = 0;
    if (n > MAX_DEGREE || degree > MAX_DEGREE)
        return -1;
    unsigned long from[MAX_DEGREE + 1], to[MAX_DEGREE + 1];
    set_binomials(from, n);

    const size_t count = bzq_line_count(net, direction);
    for (size_t k = 0; k < count;) {
        struct words words;
        if (!load(&words, bzq_line(net, direction, k), from,
                  degree > n ? degree - n : n))
            return -1;
        raise_degree(&words, degree);
        lower_degree(&words, degree);
        if (k > 0 && words.degree > degree) {
            degree = words.degree;
            k = 0; /* the lines so far are of too low a degree */
            continue;
        }
        if (k == 0) {
            shape.degree[direction] = degree = words.degree;
            if (bzq_reshape(result, &shape, &net->budget) != BEZQ_OK)
                return -1;
            set_binomials(to, degree);
        }
        store(bzq_line(result, direction, k++), &words, to);
        *written = degree > n ? k : 0;
    }
    return degree;
}

#else /* Without 128-bit integers, everything takes the general path. */

static void set_fractions(mpq_ptr values, const long *numerators, size_t count,
                          unsigned long denominator)
{
    for (size_t i = 0; i < count; i++) {
        mpq_set_si(values + i, numerators[i], denominator);
        mpq_canonicalize(values + i);
    }
}

int bzq_words_degree(const struct line *line)
{
    (void)line;
    return -1;
}

bool bzq_words_difference(mpq_ptr difference, struct line line)
{
    (void)difference, (void)line;
    return false;
}

int bzq_words_change(bezq_net *result, const bezq_net *net, int direction,
                     int degree, size_t *written)
{
    (void)result, (void)net, (void)direction, (void)degree;
    *written = 0;
    return -1;
}

#endif

bezq_status bezq_net_set_fractions(bezq_net *net, const long *numerators,
                                   unsigned long denominator)
{
    if (denominator == 0)
        return BEZQ_BAD_ARGUMENT;
    set_fractions(net->entries, numerators, bzq_entry_count(&net->shape),
                  denominator);
    return BEZQ_OK;
}
