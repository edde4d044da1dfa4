/* Decimals that fit in words, as most numbers in files do. Only 2 and 5 can
 * cancel in them, so their lowest terms take no gcd. */
#ifndef EXACT_SHORT_DECIMAL_H
#define EXACT_SHORT_DECIMAL_H

#include <limits.h>

#include "bezq.h"

/* A word holds 10 to this power. */
enum { BZQ_WORD_DIGITS = sizeof(unsigned long) * CHAR_BIT * 3 / 10 };

/* digits / 10ᵖˡᵃᶜᵉˢ, for at most BZQ_WORD_DIGITS places. */
void bzq_set_short_decimal(mpq_ptr number, unsigned long digits, int places);

/* True only if the fraction is in lowest terms with a positive denominator. */
bool bzq_is_lowest_decimal(mpq_srcptr number);

#endif
