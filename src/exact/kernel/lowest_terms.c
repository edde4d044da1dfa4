/* The gcd of N and C(m, j), by trial division.
 *
 * Every prime power in C(m, j) is at most m. So the highest powers up to m are
 * bundled into words, and one remainder of N per bundle tells which powers
 * divide N. The gcd has a factor p for each pᵉ that divides both numbers. The
 * same remainders tell which primes of D can cancel. */
#include "exact/kernel/lowest_terms.h"

#include <string.h>

#include "exact/assertion.h"
#include "exact/kernel/primes.h"
#include "exact/kernel/words.h"

struct prime_power {
    struct prime divisor; /* pᵉ */
    unsigned long prime;
    unsigned long in_denominator; /* all of p in D, if e is 1; or else 1 */
};

struct bundle {
    unsigned long product, inverse;
    unsigned end;    /* of its powers */
    unsigned margin; /* none divides C(m, j) for j or m − j below this */
    bool in_denominator;
};

/* The most odd prime powers that there can be, and the count of rows. */
static size_t room(const struct divisors *divisors)
{
    return (size_t)divisors->binomials.degree / 2 + 1;
}

/* A row's last bit says that it has been filled in. */
static size_t row_size(const struct divisors *divisors)
{
    return divisors->power_count / CHAR_BIT + 1;
}

void bzq_divisors_init(struct divisors *divisors, int degree)
{
    enum { LIMBS_OF_A_VALUE = 4 };
    *divisors = (struct divisors){.cancelled_wholly = true};
    mpz_inits(divisors->odd, divisors->common, divisors->rest, NULL);
    bzq_polynomial_binomials(&divisors->binomials, degree);
    divisors->limb_count =
        mpz_size(divisors->binomials.coefficient + degree / 2) +
        LIMBS_OF_A_VALUE;
}

void bzq_divisors_free(struct divisors *divisors)
{
    bzq_release(divisors->powers, room(divisors), sizeof(struct prime_power));
    bzq_release(divisors->bundles, room(divisors), sizeof(struct bundle));
    bzq_release(divisors->dividing, room(divisors), sizeof(unsigned));
    bzq_release(divisors->rows, room(divisors), row_size(divisors));
    bzq_release(divisors->limb_residues,
                divisors->bundle_count * divisors->limb_count,
                sizeof(mp_limb_t));
    bzq_polynomial_free(&divisors->binomials);
    mpz_clears(divisors->odd, divisors->common, divisors->rest, NULL);
}

/* The powers of the primes so far end at `end`. */
static bool is_prime(unsigned long odd, const struct prime_power *p,
                     const struct prime_power *end)
{
    for (; p < end && p->prime * p->prime <= odd; p++)
        if (bzq_divides(&p->divisor, odd))
            return false;
    return true;
}

/* A bundle times limb_count stays below a word, for bundle_remainder. */
static void find_bundles(struct divisors *divisors)
{
    const unsigned long m = (unsigned long)divisors->binomials.degree;
    const unsigned long largest = ULONG_MAX / 2 / divisors->limb_count;
    struct prime_power *next = bzq_allocate(room(divisors), sizeof *next);
    struct bundle *bundle = NULL;
    divisors->powers = next;
    divisors->bundles = bzq_allocate(room(divisors), sizeof *bundle);
    for (unsigned long p = 3; p <= m; p += 2) {
        if (!is_prime(p, divisors->powers, next))
            continue;
        unsigned long power = 1;
        while (power <= m / p) {
            power *= p;
            *next++ = (struct prime_power){BZQ_PRIME_OF(power), p, 1};
        }
        if (bundle == NULL || bundle->product > largest / power) {
            bundle = divisors->bundles + divisors->bundle_count++;
            *bundle = (struct bundle){.product = 1, .margin = UINT_MAX};
        }
        bundle->end = (unsigned)(next - divisors->powers);
        bundle->product *= power;
        const unsigned margin = (unsigned)(m % p + 1);
        bundle->margin = margin < bundle->margin ? margin : bundle->margin;
    }
    divisors->power_count = (size_t)(next - divisors->powers);
    divisors->dividing = bzq_allocate(room(divisors), sizeof(unsigned));
    divisors->rows = bzq_allocate(room(divisors), row_size(divisors));
    memset(divisors->rows, 0, room(divisors) * row_size(divisors));
}

#if BZQ_WORDS

static void find_limb_residues(struct divisors *divisors)
{
    mp_limb_t *residue = bzq_allocate(
        divisors->bundle_count * divisors->limb_count, sizeof *residue);
    divisors->limb_residues = residue;
    for (size_t k = 0; k < divisors->bundle_count; k++) {
        struct bundle *const bundle = divisors->bundles + k;
        bundle->inverse = BZQ_INVERSE(bundle->product);
        bzq_unsigned_wide worth = 1;
        for (size_t i = 0; i < divisors->limb_count; i++, worth <<= 64)
            *residue++ = (mp_limb_t)(worth %= bundle->product);
    }
}

/* N modulo a bundle, times a unit: one product per limb, then Montgomery's
 * step. The sum is below 2¹²⁷, and N has at most limb_count limbs. */
static unsigned long bundle_remainder(const struct divisors *divisors, size_t k,
                                      const mp_limb_t *limbs, size_t count)
{
    const struct bundle *const bundle = divisors->bundles + k;
    const mp_limb_t *const residue =
        divisors->limb_residues + k * divisors->limb_count;
    bzq_unsigned_wide sum = 0;
#pragma GCC unroll 4
    for (size_t i = 0; i < count; i++)
        sum += (bzq_unsigned_wide)limbs[i] * residue[i];
    const unsigned long multiple = -(unsigned long)sum * bundle->inverse;
    return (
        unsigned long)((sum + (bzq_unsigned_wide)multiple * bundle->product) >>
                       64);
}

#else

static void find_limb_residues(struct divisors *divisors)
{
    (void)divisors;
}

static unsigned long bundle_remainder(const struct divisors *divisors, size_t k,
                                      const mp_limb_t *limbs, size_t count)
{
    return (unsigned long)mpn_mod_1(limbs, (mp_size_t)count,
                                    divisors->bundles[k].product);
}

#endif

/* Lists the powers that divide a number, among those that may divide D or
 * C(m, j), for j ≤ m / 2. Which do is random, so no branch depends on it. */
static size_t list_dividing(struct divisors *divisors, mpz_srcptr number,
                            unsigned j)
{
    BZQ_ASSERT(mpz_size(number) <= divisors->limb_count);
    const mp_limb_t *const limbs = mpz_limbs_read(number);
    const struct prime_power *const powers = divisors->powers;
    unsigned *const dividing = divisors->dividing;
    size_t count = 0;
    unsigned i = 0;
    for (size_t k = 0; k < divisors->bundle_count; k++) {
        const struct bundle *const bundle = divisors->bundles + k;
        const unsigned end = bundle->end;
        if (j >= bundle->margin || bundle->in_denominator) {
            const unsigned long remainder =
                bundle_remainder(divisors, k, limbs, mpz_size(number));
            for (; i < end; i++) {
                dividing[count] = i;
                count += bzq_divides(&powers[i].divisor, remainder);
            }
        }
        i = end;
    }
    return count;
}

static unsigned bit_of(const unsigned char *row, size_t i)
{
    return (unsigned)row[i / CHAR_BIT] >> i % CHAR_BIT & 1;
}

static void set_bit(unsigned char *row, size_t i)
{
    row[i / CHAR_BIT] |= (unsigned char)(1U << i % CHAR_BIT);
}

/* The powers that divide C(m, j). Every line uses them, at j and at m − j. */
static const unsigned char *row_of(struct divisors *divisors, unsigned j)
{
    unsigned char *const row = divisors->rows + j * row_size(divisors);
    if (bit_of(row, divisors->power_count) == 0) {
        mpz_srcptr binomial = divisors->binomials.coefficient + j;
        for (size_t i = list_dividing(divisors, binomial, j); i-- > 0;)
            set_bit(row, divisors->dividing[i]);
        set_bit(row, divisors->power_count);
    }
    return row;
}

void bzq_divisors_set_denominator(struct divisors *divisors,
                                  mpz_srcptr denominator)
{
    BZQ_ASSERT(mpz_sgn(denominator) > 0);
    divisors->twos = mpz_scan1(denominator, 0);
    mpz_tdiv_q_2exp(divisors->odd, denominator, divisors->twos);
    divisors->rough = 0;
}

/* A longer D is left to a plain gcd, and counts as 1 here. */
static void split_denominator(struct divisors *divisors)
{
    unsigned long rest =
        mpz_fits_ulong_p(divisors->odd) ? mpz_get_ui(divisors->odd) : 1;
    struct prime_power *p = divisors->powers;
    for (size_t k = 0; k < divisors->bundle_count; k++) {
        struct bundle *const bundle = divisors->bundles + k;
        const unsigned long before = rest;
        for (; p < divisors->powers + bundle->end; p++)
            for (p->in_denominator = 1; bzq_divides(&p->divisor, rest);
                 rest *= p->divisor.inverse)
                p->in_denominator *= p->prime;
        bundle->in_denominator = rest != before;
    }
    divisors->rough = rest;
}

/* The factors of 2 in a number that is not zero, but no more than `most`. */
static inline mp_bitcnt_t twos_in(mpz_srcptr number, mp_bitcnt_t most)
{
    const mp_limb_t low = mpz_getlimbn(number, 0);
    const mp_bitcnt_t twos =
        low != 0 ? (mp_bitcnt_t)__builtin_ctzll(low) : mpz_scan1(number, 0);
    return twos < most ? twos : most;
}

/* Sets the value to N / C(m, j), where `residue` is N modulo the binomial, or N
 * itself. Returns the part of D whose primes divide the residue or are above m.
 */
static unsigned long cancel_by_trial(mpq_ptr value, mpz_srcptr numerator,
                                     mpz_srcptr residue,
                                     struct divisors *divisors, unsigned j)
{
    if (divisors->powers == NULL) {
        find_bundles(divisors);
        find_limb_residues(divisors);
    }
    if (divisors->rough == 0)
        split_denominator(divisors);
    mpz_srcptr binomial = divisors->binomials.coefficient + j;
    const unsigned char *const row = row_of(divisors, j);
    const size_t count = list_dividing(divisors, residue, j);
    const unsigned long full = ULONG_MAX / BEZQ_MAX_DEGREE;
    unsigned long common = 1UL
                           << twos_in(residue, twos_in(binomial, ULONG_MAX));
    unsigned long suspect = divisors->rough;
    bool is_long = false;
    for (size_t i = 0; i < count; i++) {
        const unsigned index = divisors->dividing[i];
        if (common > full) {
            if (is_long)
                mpz_mul_ui(divisors->common, divisors->common, common);
            else
                mpz_set_ui(divisors->common, common);
            is_long = true;
            common = 1;
        }
        common *= 1 + (divisors->powers[index].prime - 1) * bit_of(row, index);
        suspect *= divisors->powers[index].in_denominator;
    }
    if (is_long) {
        mpz_mul_ui(divisors->common, divisors->common, common);
        mpz_divexact(mpq_numref(value), numerator, divisors->common);
        mpz_divexact(mpq_denref(value), binomial, divisors->common);
    } else {
        mpz_divexact_ui(mpq_numref(value), numerator, common);
        mpz_divexact_ui(mpq_denref(value), binomial, common);
    }
    return suspect;
}

/* Sets the value to N / C(m, j). If D's odd part is a word, it returns a factor
 * of that which holds all that may still cancel.
 *
 * A division comes first where it shortens N, or is likely to be exact: after a
 * reduction the whole binomial usually cancels, value after value. */
static unsigned long cancel_binomial(mpq_ptr value, mpz_srcptr numerator,
                                     struct divisors *divisors, unsigned j)
{
    if (j > 0 && !divisors->cancelled_wholly &&
        mpz_size(numerator) <= divisors->limb_count)
        return cancel_by_trial(value, numerator, numerator, divisors, j);
    mpz_tdiv_qr(mpq_numref(value), divisors->rest, numerator,
                divisors->binomials.coefficient + j);
    divisors->cancelled_wholly = mpz_sgn(divisors->rest) == 0;
    if (divisors->cancelled_wholly)
        mpz_set_ui(mpq_denref(value), 1);
    else
        cancel_by_trial(value, numerator, divisors->rest, divisors, j);
    return mpz_get_ui(divisors->odd);
}

void bzq_lowest_terms(mpq_ptr value, mpz_srcptr numerator,
                      struct divisors *divisors, int j)
{
    const int m = divisors->binomials.degree;
    BZQ_ASSERT(j <= m);
    if (mpz_sgn(numerator) == 0) {
        mpq_set_ui(value, 0, 1);
        return;
    }
    mpz_ptr top = mpq_numref(value), bottom = mpq_denref(value);
    const unsigned long suspect = cancel_binomial(
        value, numerator, divisors, (unsigned)(j < m - j ? j : m - j));
    const mp_bitcnt_t twos = twos_in(top, divisors->twos);
    mp_bitcnt_t twos_left = divisors->twos - twos;
    if (twos > 0)
        mpz_tdiv_q_2exp(top, top, twos);
    if (!mpz_fits_ulong_p(divisors->odd)) {
        mpz_gcd(divisors->common, top, divisors->odd);
        mpz_divexact(top, top, divisors->common);
        mpz_divexact(divisors->rest, divisors->odd, divisors->common);
        mpz_mul(bottom, bottom, divisors->rest);
    } else if (mpz_get_ui(divisors->odd) > 1) {
        unsigned long rest = mpz_get_ui(divisors->odd);
        const unsigned long common =
            suspect > 1 ? mpz_gcd_ui(NULL, top, suspect) : 1;
        if (common > 1) {
            mpz_divexact_ui(top, top, common);
            rest /= common;
        }
        if (twos_left <= (mp_bitcnt_t)__builtin_clzl(rest)) {
            rest <<= twos_left;
            twos_left = 0;
        }
        mpz_mul_ui(bottom, bottom, rest);
    }
    if (twos_left > 0)
        mpz_mul_2exp(bottom, bottom, twos_left);
}
