/* Lowest terms by counting twos and fives. */
#include "exact/short_decimal.h"

#define FIVES_FROM(n) n, 5 * (n), 25 * (n), 125 * (n)

/* Up to 5²⁷, the last below 2⁶⁴. */
static const uint64_t powers_of_five[] = {
    FIVES_FROM(UINT64_C(1)),
    FIVES_FROM(UINT64_C(625)),
    FIVES_FROM(UINT64_C(390625)),
    FIVES_FROM(UINT64_C(244140625)),
    FIVES_FROM(UINT64_C(152587890625)),
    FIVES_FROM(UINT64_C(95367431640625)),
    FIVES_FROM(UINT64_C(59604644775390625))};

void bzq_set_short_decimal(mpq_ptr number, unsigned long digits, int places)
{
    const int twos = __builtin_ctzl(digits | 1UL << places);
    int fives = places;
    digits >>= twos;
    for (; fives > 0 && digits % 5 == 0; fives--)
        digits /= 5;
    mpq_set_ui(number, digits,
               (unsigned long)powers_of_five[fives] << (places - twos));
}

bool bzq_is_lowest_decimal(mpq_srcptr number)
{
    mpz_srcptr above = mpq_numref(number), below = mpq_denref(number);
    if (mpz_sgn(below) <= 0 || mpz_size(below) > 1)
        return false;
    const uint64_t bottom = mpz_getlimbn(below, 0);
    if (bottom == 1 || mpz_size(above) > 1)
        return bottom == 1;
    const uint64_t top = mpz_getlimbn(above, 0);
    const uint64_t odd = bottom >> __builtin_ctzll(bottom);
    /* 441 / 1024 is just below log₅ 2. */
    const int fives = (64 - __builtin_clzll(odd)) * 441 / 1024;
    return odd == powers_of_five[fives] && (top | bottom) % 2 != 0 &&
           (odd == 1 || top % 5 != 0);
}
