/* Numbers keep their values in the command's allocator. Each test has a process
 * of its own. */
#include <pthread.h>

#include <criterion/criterion.h>
#include <gmp.h>

#include "support/limbs.h"

enum { COUNT = 5000 };

static mpz_t numbers[COUNT];

/* Number k is k·2ˢ, of one to five limbs. */
static void *make_all(void *unused)
{
    for (unsigned long k = 0; k < COUNT; k++) {
        mpz_init_set_ui(numbers[k], k);
        mpz_mul_2exp(numbers[k], numbers[k], k % 5 * 60);
    }
    return unused;
}

static void check_and_free_all(void)
{
    for (unsigned long k = 0; k < COUNT; k++) {
        mpz_tdiv_q_2exp(numbers[k], numbers[k], k % 5 * 60);
        mpz_realloc2(numbers[k], 64);
    }
    for (unsigned long k = 0; k < COUNT; k++) {
        cr_assert(mpz_cmp_ui(numbers[k], k) == 0);
        mpz_clear(numbers[k]);
    }
}

Test(limbs, numbers_grow_shrink_and_outlive_their_thread)
{
    take_over_gmp_memory();
    for (int round = 0; round < 8; round++) {
        pthread_t maker;
        cr_assert(pthread_create(&maker, NULL, make_all, NULL) == 0);
        cr_assert(pthread_join(maker, NULL) == 0);
        check_and_free_all();
        make_all(NULL);
        check_and_free_all();
    }
}
