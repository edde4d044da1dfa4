/* A number's text to its exact value: mantissa · radix^exponent, or p/q. */
#include <limits.h>
#include <string.h>

#include "exact/numbers.h"
#include "exact/short_decimal.h"

struct cursor {
    const char *at, *end;
};

/* Digits with perhaps a point among them. */
struct mantissa {
    const char *start, *end;
    size_t digits, after_point;
    unsigned base;
    unsigned long value; /* modulo the word size */
};

/* In ASCII, whatever the locale. */
static int lower(char letter)
{
    return letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter;
}

/* At least 16 for what is no digit. */
static inline unsigned digit_value(char digit, unsigned base)
{
    const unsigned value = (unsigned)(digit - '0');
    if (value < 10)
        return value;
    return base == 16 && lower(digit) >= 'a'
               ? (unsigned)(lower(digit) - 'a' + 10)
               : 16;
}

static inline bool take(struct cursor *cursor, const char *word)
{
    const char *at = cursor->at;
    for (; *word != '\0'; word++, at++)
        if (at == cursor->end || lower(*at) != *word)
            return false;
    cursor->at = at;
    return true;
}

static inline bool take_minus(struct cursor *cursor)
{
    return !take(cursor, "+") && take(cursor, "-");
}

/* Appends them to `value`, and counts them. */
static inline size_t take_digits(struct cursor *cursor, unsigned long *value,
                                 unsigned base)
{
    const char *const start = cursor->at;
    const char *at = start;
    unsigned long sum = *value;
    for (; at < cursor->end && digit_value(*at, base) < base; at++)
        sum = sum * base + digit_value(*at, base);
    *value = sum;
    cursor->at = at;
    return (size_t)(at - start);
}

static inline struct mantissa take_mantissa(struct cursor *cursor,
                                            unsigned base)
{
    struct mantissa mantissa = {.start = cursor->at, .base = base};
    mantissa.digits = take_digits(cursor, &mantissa.value, base);
    if (take(cursor, "."))
        mantissa.after_point = take_digits(cursor, &mantissa.value, base);
    mantissa.digits += mantissa.after_point;
    mantissa.end = cursor->at;
    return mantissa;
}

static bool is_integer(const struct mantissa *mantissa)
{
    return mantissa->digits > 0 && mantissa->base == 10 &&
           mantissa->digits == (size_t)(mantissa->end - mantissa->start);
}

/* The exponent stops growing once it is past the limit. */
static bool take_exponent(struct cursor *cursor, long *exponent)
{
    const bool negative = take_minus(cursor);
    const char *const digits = cursor->at;
    long size = 0;
    for (; cursor->at < cursor->end && digit_value(*cursor->at, 10) < 10;
         cursor->at++)
        if (size <= BEZQ_MAX_EXPONENT)
            size = 10 * size + (*cursor->at - '0');
    *exponent = negative ? -size : size;
    return cursor->at > digits;
}

static bool is_a_word(const struct mantissa *mantissa)
{
    const size_t bits = sizeof mantissa->value * CHAR_BIT;
    return mantissa->digits <=
           (mantissa->base == 10 ? BZQ_WORD_DIGITS : bits / 4);
}

/* The digits as an integer, the point left out. */
static void set_digits(mpz_ptr integer, const struct mantissa *mantissa)
{
    if (is_a_word(mantissa)) {
        mpz_set_ui(integer, mantissa->value);
        return;
    }
    char *const digits = bzq_allocate(mantissa->digits + 1, 1);
    const size_t before = mantissa->digits - mantissa->after_point;
    memcpy(digits, mantissa->start, before);
    memcpy(digits + before, mantissa->end - mantissa->after_point,
           mantissa->after_point);
    digits[mantissa->digits] = '\0';
    mpz_set_str(integer, digits, (int)mantissa->base);
    bzq_release(digits, mantissa->digits + 1, 1);
}

static bezq_status parse_fraction(mpq_ptr number, struct cursor *cursor,
                                  const struct mantissa *numerator)
{
    const struct mantissa denominator = take_mantissa(cursor, 10);
    const char *first = denominator.start;
    while (first < denominator.end && *first == '0')
        first++;
    if (!is_integer(numerator) || !is_integer(&denominator) ||
        first == denominator.end || cursor->at != cursor->end)
        return BEZQ_BAD_NUMBER;
    if (numerator->digits > BEZQ_MAX_DIGITS ||
        denominator.digits > BEZQ_MAX_DIGITS)
        return BEZQ_LIMIT_DIGITS;
    set_digits(mpq_numref(number), numerator);
    set_digits(mpq_denref(number), &denominator);
    mpq_canonicalize(number);
    return BEZQ_OK;
}

static bezq_status parse_positional(mpq_ptr number, struct cursor *cursor,
                                    const struct mantissa *mantissa)
{
    const bool hex = mantissa->base == 16;
    const bool marked =
        hex ? take(cursor, "p") : take(cursor, "e") || take(cursor, "d");
    long exponent = 0;
    if (mantissa->digits == 0 ||
        (marked && !take_exponent(cursor, &exponent)) ||
        cursor->at != cursor->end)
        return BEZQ_BAD_NUMBER;
    if (mantissa->digits > BEZQ_MAX_DIGITS)
        return BEZQ_LIMIT_DIGITS;
    if (exponent > BEZQ_MAX_EXPONENT || exponent < -BEZQ_MAX_EXPONENT)
        return BEZQ_LIMIT_EXPONENT;

    exponent -= (long)mantissa->after_point * (hex ? 4 : 1);
    if (!hex && is_a_word(mantissa) && exponent <= 0 &&
        exponent >= -BZQ_WORD_DIGITS) {
        bzq_set_short_decimal(number, mantissa->value, (int)-exponent);
        return BEZQ_OK;
    }
    mpz_ptr numerator = mpq_numref(number), denominator = mpq_denref(number);
    set_digits(numerator, mantissa);
    mpz_set_ui(denominator, 1);
    if (exponent == 0 || mpz_sgn(numerator) == 0)
        return BEZQ_OK;
    mpz_ui_pow_ui(denominator, hex ? 2 : 10,
                  (unsigned long)(exponent < 0 ? -exponent : exponent));
    if (exponent < 0) {
        mpq_canonicalize(number);
    } else {
        mpz_mul(numerator, numerator, denominator);
        mpz_set_ui(denominator, 1);
    }
    return BEZQ_OK;
}

bezq_status bezq_number_parse(mpq_ptr number, const char *text, size_t length)
{
    struct cursor cursor = {text, text + length};
    const bool negative = take_minus(&cursor);
    const struct mantissa mantissa = take(&cursor, "0x")
                                         ? take_mantissa(&cursor, 16)
                                         : take_mantissa(&cursor, 10);
    if (mantissa.base == 10 && mantissa.end == mantissa.start &&
        (take(&cursor, "nan") || take(&cursor, "infinity") ||
         take(&cursor, "inf")))
        return cursor.at == cursor.end ? BEZQ_NOT_FINITE : BEZQ_BAD_NUMBER;
    const bezq_status status =
        take(&cursor, "/") ? parse_fraction(number, &cursor, &mantissa)
                           : parse_positional(number, &cursor, &mantissa);
    if (status == BEZQ_OK && negative)
        mpq_neg(number, number);
    return status;
}
