/* Fractions of machine words, written to an mpq_t in lowest terms. These are
 * the inner loop of words.c, and so are inline. */
#ifndef EXACT_WORD_FRACTIONS_H
#define EXACT_WORD_FRACTIONS_H

#include <stdint.h>

#include "exact/kernel/primes.h"
#include "exact/kernel/words.h"

#if BZQ_WORDS

/* Stein's algorithm, for b above 0. */
static inline unsigned long bzq_word_gcd(unsigned long a, unsigned long b)
{
    if (a == 0)
        return b;
    const int shared_twos = __builtin_ctzl(a | b);
    a >>= __builtin_ctzl(a);
    b >>= __builtin_ctzl(b);
    while (a != b && b != 1) {
        const int twos = __builtin_ctzl(a - b);
        const unsigned long difference = a > b ? a - b : b - a;
        b = a < b ? a : b;
        a = difference >> twos;
    }
    return b << shared_twos;
}

/* Divides in place, and returns the remainder. The narrowest division is
 * several times the quickest. */
static inline unsigned long bzq_divide_wide(bzq_unsigned_wide *size,
                                            unsigned long divisor)
{
    const unsigned long low = (unsigned long)*size;
    if (*size >> 64 != 0)
        *size /= divisor;
    else if ((low | divisor) >> 32 != 0)
        *size = low / divisor;
    else
        *size = (uint32_t)low / (uint32_t)divisor;
    return low - (unsigned long)*size * divisor;
}

static inline unsigned long bzq_high_product(unsigned long a, unsigned long b)
{
    return (unsigned long)((bzq_unsigned_wide)a * b >> 64);
}

/* The factors of 2 in a number that is not zero. */
static inline int bzq_wide_twos(bzq_unsigned_wide size)
{
    return (unsigned long)size != 0
               ? __builtin_ctzl((unsigned long)size)
               : 64 + __builtin_ctzl((unsigned long)(size >> 64));
}

/* The size of an integer modulo 2¹²⁸. */
static inline bzq_unsigned_wide bzq_low_limbs(mpz_srcptr integer)
{
    return (bzq_unsigned_wide)mpz_getlimbn(integer, 1) << 64 |
           mpz_getlimbn(integer, 0);
}

/* Divides both by their gcd, and returns what is left of the divisor. */
static inline unsigned long bzq_cancel(bzq_unsigned_wide *size,
                                       unsigned long divisor)
{
    if ((divisor & (divisor - 1)) == 0) {
        const int twos = __builtin_ctzl((unsigned long)*size | divisor);
        *size >>= twos;
        return divisor >> twos;
    }
    bzq_unsigned_wide quotient = *size;
    const unsigned long rest = bzq_divide_wide(&quotient, divisor);
    const unsigned long common = bzq_word_gcd(rest, divisor);
    if (common == 1)
        return divisor;
    divisor /= common;
    *size = quotient * divisor + rest / common;
    return divisor;
}

/* The inverse modulo 2⁶⁴ of what the two share of the odd primes up to `bound`,
 * which is below 67. Some larger primes may count too. */
__attribute__((always_inline)) static inline unsigned long
bzq_shared_inverse(unsigned long size, unsigned long divisor,
                   unsigned long bound)
{
    static const struct prime primes[] = {
        BZQ_PRIME_OF(3),  BZQ_PRIME_OF(5),  BZQ_PRIME_OF(7),  BZQ_PRIME_OF(11),
        BZQ_PRIME_OF(13), BZQ_PRIME_OF(17), BZQ_PRIME_OF(19), BZQ_PRIME_OF(23),
        BZQ_PRIME_OF(29), BZQ_PRIME_OF(31), BZQ_PRIME_OF(37), BZQ_PRIME_OF(41),
        BZQ_PRIME_OF(43), BZQ_PRIME_OF(47), BZQ_PRIME_OF(53), BZQ_PRIME_OF(59),
        BZQ_PRIME_OF(61), BZQ_PRIME_OF(67)};
    enum { RARELY_SHARED = 24 };
    unsigned long inverse = 1;
    if (bound < RARELY_SHARED) {
        for (const struct prime *p = primes; p->value <= bound; p++) {
            while (bzq_divides(p, size) && bzq_divides(p, divisor)) {
                size *= p->inverse;
                divisor *= p->inverse;
                inverse *= p->inverse;
            }
        }
        return inverse;
    }
    /* Where many are shared, at random, no branch may depend on which. */
    unsigned left = 0;
#pragma GCC unroll 17
    for (int i = 16; i >= 0; i--)
        left += left + bzq_divides(primes + i, size);
    while (left != 0) {
        unsigned long factor = 1;
        unsigned again = 0;
        for (; left != 0; left &= left - 1) {
            const struct prime *const p = primes + __builtin_ctz(left);
            const unsigned shared = bzq_divides(p, divisor);
            factor *= 1 + (p->inverse - 1) * shared;
            again |= left & -left &
                     -(shared & bzq_divides(p, size * p->inverse) &
                       bzq_divides(p, divisor * p->inverse));
        }
        size *= factor;
        divisor *= factor;
        inverse *= factor;
        left = again;
    }
    return inverse;
}

/* Divides both by that, and returns what is left of the divisor. Montgomery's
 * step takes two words to one that shares the same factors with it. */
__attribute__((always_inline)) static inline unsigned long
bzq_cancel_smooth(bzq_unsigned_wide *size, unsigned long divisor,
                  unsigned long bound)
{
    const unsigned long low = (unsigned long)*size;
    const unsigned long high = (unsigned long)(*size >> 64);
    if (high == 0) {
        const unsigned long inverse = bzq_shared_inverse(low, divisor, bound);
        *size = (unsigned long)(low * inverse);
        return divisor * inverse;
    }
    const unsigned long odd = divisor >> __builtin_ctzl(divisor);
    const unsigned long lent = bzq_high_product(low * BZQ_INVERSE(odd), odd);
    const unsigned long inverse =
        bzq_shared_inverse(high < lent ? lent - high : high - lent, odd, bound);
    const unsigned long common = BZQ_INVERSE(inverse);
    const unsigned long above = high - bzq_high_product(low * inverse, common);
    *size = (bzq_unsigned_wide)(above * inverse) << 64 |
            (unsigned long)(low * inverse);
    return divisor * inverse;
}

/* A call costs as much as all the arithmetic, so a limb that is there is
 * written directly, as the chapter "Integer Internals" of GMP's manual
 * describes. */
static inline void bzq_set_integer(mpz_ptr integer, bzq_unsigned_wide size,
                                   bool negative)
{
    if (__builtin_expect(size >> 64 == 0 && integer->_mp_alloc > 0, true)) {
        integer->_mp_d[0] = (mp_limb_t)size;
        integer->_mp_size = negative ? -1 : size != 0;
        return;
    }
    mp_limb_t *const limbs =
        integer->_mp_alloc > 1 ? integer->_mp_d : mpz_limbs_write(integer, 2);
    limbs[0] = (mp_limb_t)size;
    limbs[1] = (mp_limb_t)(size >> 64);
    const int count = size >> 64 != 0 ? 2 : size != 0;
    integer->_mp_size = negative ? -count : count;
}

/* numerator / (smooth·other·2ᵗʷᵒˢ), where no odd prime in `smooth` is above
 * `bound`. Likewise for an odd `other`, unless its bound is 0. */
__attribute__((always_inline)) static inline void
bzq_set_quotient(mpq_ptr value, bzq_wide numerator, unsigned long smooth,
                 int bound, unsigned long other, int other_bound, int twos)
{
    bzq_unsigned_wide size = (bzq_unsigned_wide)numerator;
    size = numerator < 0 ? -size : size;
    if (size == 0) {
        smooth = other = 1;
        twos = 0;
    } else {
        const int in_smooth = __builtin_ctzl(smooth | (unsigned long)size);
        size >>= in_smooth & 63;
        smooth =
            bzq_cancel_smooth(&size, smooth >> in_smooth, (unsigned long)bound);
    }
    if (other != 1)
        other = other_bound > 0 ? bzq_cancel_smooth(&size, other,
                                                    (unsigned long)other_bound)
                                : bzq_cancel(&size, other);
    bzq_unsigned_wide denominator = (bzq_unsigned_wide)smooth * other;
    if (twos > 0) {
        const int shared =
            bzq_wide_twos(size) < twos ? bzq_wide_twos(size) : twos;
        size >>= shared;
        twos -= shared;
        if (denominator >> (127 - twos) == 0) {
            denominator <<= twos;
            twos = 0;
        }
    }
    bzq_set_integer(mpq_numref(value), size, numerator < 0);
    bzq_set_integer(mpq_denref(value), denominator, false);
    if (twos > 0)
        mpz_mul_2exp(mpq_denref(value), mpq_denref(value), (mp_bitcnt_t)twos);
}

#endif

#endif
