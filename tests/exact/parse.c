/* Numbers from text, against GMP's reading of the same value as p/q. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <criterion/criterion.h>

#include "bezq.h"

static void assert_parse(const char *text, bezq_status status,
                         const char *value)
{
    mpq_t actual, expected;
    mpq_inits(actual, expected, NULL);
    mpq_set_ui(actual, 42, 1);
    cr_assert(bezq_number_parse(actual, text, strlen(text)) == status, "%.40s",
              text);
    mpq_set_str(expected, value, 10);
    cr_assert(mpq_equal(actual, expected), "%.40s", text);
    mpq_clears(actual, expected, NULL);
}

Test(parse, spellings)
{
    const char *cases[][2] = {
        {"7", "7"},
        {"-2/3", "-2/3"},
        {"+4/06", "2/3"},
        {"0.1", "1/10"},
        {"1.5e-3", "3/2000"},
        {"1.0D0", "1"},
        {"0x1.8p-2", "3/8"},
        {".5", "1/2"},
        {"5.", "5"},
        {"-0", "0"},
        {"0.E+000", "0"},
        {"010", "10"},
        {"12.5E+2", "1250"},
        {"-0XA.Cp1", "-43/2"},
        {"0x1e5", "485"},
        {"0e-100000", "0"},
        {"0/5", "0"},
        {"1e0000000000000000001", "10"},
        {"18446744073709551616", "18446744073709551616"},
        {"0xffffffffffffffff", "18446744073709551615"},
        {"0x1.0000000000000000p0", "1"},
        {"12345678901.2345678901", "123456789012345678901/10000000000"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        assert_parse(cases[i][0], BEZQ_OK, cases[i][1]);
}

Test(parse, refusals)
{
    const char *bad[] = {"",      "-",     ".",     "e5",   "1e",    "1e+",
                         "1/0",   "1/00",  "1/",    "/2",   "1/-2",  "1.5/2",
                         "1/2.",  "1/2/3", "1/2e3", "0x",   "0x1/2", "0x1p",
                         "1p3",   "1 ",    " 1",    "1,5",  "--1",   "+-1",
                         "1.2.3", "1f",    "info",  "1e1.5"};
    for (size_t i = 0; i < sizeof bad / sizeof *bad; i++)
        assert_parse(bad[i], BEZQ_BAD_NUMBER, "42");
    assert_parse("NaN", BEZQ_NOT_FINITE, "42");
    assert_parse("-inf", BEZQ_NOT_FINITE, "42");
    assert_parse("Infinity", BEZQ_NOT_FINITE, "42");
}

Test(parse, limits)
{
    assert_parse("1e100001", BEZQ_LIMIT_EXPONENT, "42");
    assert_parse("0x1p-100001", BEZQ_LIMIT_EXPONENT, "42");
    assert_parse("1e18446744073709551617", BEZQ_LIMIT_EXPONENT, "42");
    char *digits = calloc(BEZQ_MAX_DIGITS + 4, 1);
    memset(digits, '0', BEZQ_MAX_DIGITS + 2);
    digits[BEZQ_MAX_DIGITS + 2] = '7';
    assert_parse(digits + 3, BEZQ_OK, "7");
    assert_parse(digits + 2, BEZQ_LIMIT_DIGITS, "42");
    digits[1] = '/';
    assert_parse(digits, BEZQ_LIMIT_DIGITS, "42");
    free(digits);
}

/* Both sides of what a word holds, in the digits and in the power of ten. */
Test(parse, decimals_at_the_edge_of_a_word)
{
    const char *digits[] = {"1",
                            "3125",
                            "4096",
                            "7450580596923828125",
                            "9223372036854775808",
                            "9999999999999999999",
                            "18446744073709551615",
                            "18446744073709551616"};
    char text[40];
    mpq_t value, expected;
    mpq_inits(value, expected, NULL);
    for (int code = 0; code < 8 * 30; code++) {
        mpz_set_str(mpq_numref(expected), digits[code % 8], 10);
        mpz_ui_pow_ui(mpq_denref(expected), 10, (unsigned long)code / 8);
        mpq_canonicalize(expected);
        const int length =
            snprintf(text, sizeof text, "%se-%d", digits[code % 8], code / 8);
        cr_assert(bezq_number_parse(value, text, (size_t)length) == BEZQ_OK);
        cr_assert(mpq_equal(value, expected));
    }
    mpq_clears(value, expected, NULL);
}

Test(parse, a_callers_decimal_is_put_in_lowest_terms)
{
    static const char *const tops[] = {"0",
                                       "1",
                                       "-2",
                                       "3",
                                       "5",
                                       "-21",
                                       "40",
                                       "18446744073709551615",
                                       "55340232221128654850"};
    bezq_net *const net = bezq_net_new();
    mpq_t given, expected;
    mpq_inits(given, expected, NULL);
    for (unsigned long code = 0; code < 9UL * 30 * 3 * 4; code++) {
        static const long others[] = {1, -1, 3, 7};
        mpz_ptr bottom = mpq_denref(given);
        mpz_set_str(mpq_numref(given), tops[code % 9], 10);
        mpz_ui_pow_ui(bottom, 5, code / 9 % 30);
        mpz_mul_2exp(bottom, bottom, code / 270 % 3);
        mpz_mul_si(bottom, bottom, others[code / 810]);
        mpz_set(mpq_numref(expected), mpq_numref(given));
        mpz_set(mpq_denref(expected), bottom);
        mpq_canonicalize(expected);
        cr_assert(bezq_net_set_entry(net, 0, 0, given) == BEZQ_OK);
        cr_assert(mpq_equal(bezq_net_entry(net, 0, 0), expected));
    }
    mpq_clears(given, expected, NULL);
    bezq_net_free(net);
}
