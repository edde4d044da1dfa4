/* Memory for numbers, and estimates of how much they need. */
#include "exact/numbers.h"

#include <stdint.h>

#include "exact/short_decimal.h"

/* An mpq_t and the allocator's least block for each of its two parts. */
enum { BYTES_PER_NUMBER = 96 };

static size_t block_size(size_t count, size_t size)
{
    return count > 0 ? bzq_product(count, size) : size;
}

void *bzq_allocate(size_t count, size_t size)
{
    void *(*allocate)(size_t);
    mp_get_memory_functions(&allocate, NULL, NULL);
    return allocate(block_size(count, size));
}

void bzq_release(void *block, size_t count, size_t size)
{
    void (*release)(void *, size_t);
    mp_get_memory_functions(NULL, NULL, &release);
    if (block != NULL)
        release(block, block_size(count, size));
}

mpz_ptr bzq_integers_new(size_t count)
{
    mpz_ptr integers = bzq_allocate(count, sizeof *integers);
    for (size_t i = 0; i < count; i++)
        mpz_init(integers + i);
    return integers;
}

void bzq_integers_free(mpz_ptr integers, size_t count)
{
    for (size_t i = 0; integers != NULL && i < count; i++)
        mpz_clear(integers + i);
    bzq_release(integers, count, sizeof *integers);
}

mpq_ptr bzq_rationals_new(size_t count)
{
    mpq_ptr rationals = bzq_allocate(count, sizeof *rationals);
    for (size_t i = 0; i < count; i++)
        mpq_init(rationals + i);
    return rationals;
}

void bzq_rationals_free(mpq_ptr rationals, size_t count)
{
    for (size_t i = 0; rationals != NULL && i < count; i++)
        mpq_clear(rationals + i);
    bzq_release(rationals, count, sizeof *rationals);
}

bezq_status bzq_set_canonical(mpq_ptr copy, mpq_srcptr number)
{
    if (mpz_sgn(mpq_denref(number)) == 0)
        return BEZQ_BAD_ARGUMENT;
    /* mpq_set relies on a positive denominator. */
    mpz_set(mpq_numref(copy), mpq_numref(number));
    mpz_set(mpq_denref(copy), mpq_denref(number));
    if (!bzq_is_lowest_decimal(copy))
        mpq_canonicalize(copy);
    return BEZQ_OK;
}

void bzq_add_multiple(mpq_ptr to, mpq_srcptr factor, mpq_srcptr from, int count)
{
    if (mpq_sgn(factor) == 0)
        return;
    mpq_t product;
    mpq_init(product);
    for (int j = 0; j < count; j++) {
        if (mpq_sgn(from + j) != 0) {
            mpq_mul(product, factor, from + j);
            mpq_add(to + j, to + j, product);
        }
    }
    mpq_clear(product);
}

void bzq_round_to(mpq_ptr x, mpq_srcptr unit)
{
    mpq_div(x, x, unit);
    mpz_ptr above = mpq_numref(x), below = mpq_denref(x);
    mpz_mul_2exp(above, above, 1);
    mpz_add(above, above, below);
    mpz_mul_2exp(below, below, 1);
    mpz_fdiv_q(above, above, below);
    mpz_set_ui(below, 1);
    mpq_mul(x, x, unit);
}

long bzq_binary_size(mpq_srcptr x)
{
    return (long)mpz_sizeinbase(mpq_numref(x), 2) -
           (long)mpz_sizeinbase(mpq_denref(x), 2);
}

static size_t bits_of(mpq_srcptr number)
{
    return mpz_sizeinbase(mpq_numref(number), 2) +
           mpz_sizeinbase(mpq_denref(number), 2);
}

size_t bzq_most_bits(mpq_srcptr numbers, size_t count)
{
    size_t most = 0;
    for (size_t i = 0; i < count; i++) {
        const size_t bits = bits_of(numbers + i);
        most = bits > most ? bits : most;
    }
    return most;
}

size_t bzq_sum(size_t a, size_t b)
{
    return a <= SIZE_MAX - b ? a + b : SIZE_MAX;
}

size_t bzq_product(size_t a, size_t b)
{
    const size_t surely_small = (size_t)1 << (4 * sizeof(size_t));
    if ((a | b) < surely_small || b == 0 || a <= SIZE_MAX / b)
        return a * b;
    return SIZE_MAX;
}

bool bzq_fits(size_t limit, size_t count, size_t bits)
{
    const size_t bytes = bzq_product(count, bits / 8 + BYTES_PER_NUMBER);
    return bytes <= limit && bytes < SIZE_MAX && bits < SIZE_MAX;
}

size_t bzq_bit_length(int value)
{
    size_t length = 0;
    for (; value > 0; value /= 2)
        length++;
    return length;
}
