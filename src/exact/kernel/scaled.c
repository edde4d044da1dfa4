/* Lines to integer polynomials and back: denominators are cleared once, and
 * lowest terms are taken once. */
#include "exact/kernel/scaled.h"

#include <stdatomic.h>

#include "exact/assertion.h"

/* The operands, their packed forms, and GMP's scratch for one product. */
enum { WORKSPACE_POLYNOMIALS = 8 };

/* The most bits in a line whose workspace is kept. Beyond, making one is a
 * small part of the cost. */
enum { LARGEST_KEPT_LINE = 1 << 18 };

bool bzq_workspace_fits(size_t memory_limit, int degree, size_t bits)
{
    return bzq_fits(memory_limit, (size_t)degree + 1,
                    bzq_product(bits, WORKSPACE_POLYNOMIALS));
}

static bool is_one(mpz_srcptr positive)
{
    return mpz_size(positive) == 1 && mpz_getlimbn(positive, 0) == 1;
}

/* D over a value's denominator, if both are words and it is whole; or else 0.
 */
static unsigned long word_quotient(mpz_srcptr common, mpz_srcptr own)
{
    if (!mpz_fits_ulong_p(common) || !mpz_fits_ulong_p(own))
        return 0;
    const unsigned long above = mpz_get_ui(common), below = mpz_get_ui(own);
    return below != 0 && above % below == 0 ? above / below : 0;
}

/* Sets bᵢ; or else returns false, with the factor that D lacks to make bᵢ an
 * integer in `lacking`. */
static bool scale_value(struct scaled *scaled, struct line line, int i,
                        const struct polynomial *binomials)
{
    mpq_srcptr value = bzq_value(line, i);
    mpz_ptr b = scaled->b.coefficient + i, lacking = scaled->lacking;
    mpz_srcptr factor = scaled->denominator;
    if (binomials != NULL && is_one(factor)) {
        factor = binomials->coefficient + i;
    } else if (binomials != NULL) {
        const unsigned long whole = word_quotient(factor, mpq_denref(value));
        if (whole != 0) {
            mpz_mul_ui(scaled->quotient, mpq_numref(value), whole);
            mpz_mul(b, binomials->coefficient + i, scaled->quotient);
            return true;
        }
        mpz_mul(b, factor, binomials->coefficient + i);
        factor = b;
    }
    if (!is_one(mpq_denref(value))) {
        mpz_tdiv_qr(scaled->quotient, lacking, factor, mpq_denref(value));
        if (mpz_sgn(lacking) != 0) {
            mpz_gcd(lacking, lacking, mpq_denref(value));
            mpz_divexact(lacking, mpq_denref(value), lacking);
            return false;
        }
        factor = scaled->quotient;
    }
    mpz_mul(b, factor, mpq_numref(value));
    return true;
}

/* The twos in D. Binary fractions would otherwise raise it time after time. */
static mp_bitcnt_t most_twos(struct line line)
{
    mp_bitcnt_t most = 0;
    for (int i = 0; i <= line.degree; i++) {
        mpz_srcptr own = mpq_denref(bzq_value(line, i));
        const mp_bitcnt_t twos = mpz_odd_p(own) ? 0 : mpz_scan1(own, 0);
        most = twos > most ? twos : most;
    }
    return most;
}

bezq_status bzq_scaled_load(struct scaled *scaled, struct line line,
                            const struct polynomial *binomials,
                            size_t memory_limit)
{
    bzq_polynomial_resize(&scaled->b, line.degree);
    const mp_bitcnt_t twos = most_twos(line);
    mpz_set_ui(scaled->denominator, 0);
    mpz_setbit(scaled->denominator, twos);
    bool fits = bzq_workspace_fits(memory_limit, line.degree, twos);
    int last_change = -1;
    for (int i = 0; i <= line.degree && fits; i++) {
        if (scale_value(scaled, line, i, binomials))
            continue;
        mpz_mul(scaled->denominator, scaled->denominator, scaled->lacking);
        last_change = i;
        fits = bzq_workspace_fits(memory_limit, line.degree,
                                  mpz_sizeinbase(scaled->denominator, 2));
    }
    for (int i = 0; i <= last_change && fits; i++)
        scale_value(scaled, line, i, binomials);
    return fits && bzq_workspace_fits(memory_limit, line.degree,
                                      bzq_polynomial_bits(&scaled->b))
               ? BEZQ_OK
               : BEZQ_LIMIT_MEMORY;
}

bezq_status bzq_parameter_init(struct parameter *parameter, mpq_srcptr t)
{
    mpq_t lowest;
    mpq_init(lowest);
    const bezq_status status = bzq_set_canonical(lowest, t);
    mpz_init_set(parameter->p, mpq_numref(lowest));
    mpz_init_set(parameter->q, mpq_denref(lowest));
    mpz_init(parameter->rest);
    mpz_sub(parameter->rest, parameter->q, parameter->p);
    const size_t of_p = mpz_sizeinbase(parameter->p, 2);
    const size_t of_rest = mpz_sizeinbase(parameter->rest, 2);
    parameter->bits = (of_p > of_rest ? of_p : of_rest) + 1;
    mpq_clear(lowest);
    return status;
}

void bzq_parameter_free(struct parameter *parameter)
{
    mpz_clears(parameter->p, parameter->q, parameter->rest, NULL);
}

/* One direction's lines, which one task or several take in turn. */
struct mapping {
    bezq_net *result;
    const bezq_net *net;
    int direction;
    const struct line_map *map;
    size_t memory;       /* for each task's workspace */
    struct meter *meter; /* of task 0 */
    atomic_size_t next;
    atomic_int status; /* of a task that failed */
};

/* Supposes that every line is as large as this one, whose b has `numerator`
 * bits. In lowest terms a result keeps at most n factors of the binomial C(m,
 * j), since it is a polynomial in j with the denominator m·(m − 1)···(m − n +
 * 1). */
static bool result_fits(const struct mapping *mapping,
                        const struct scaled *scaled, size_t numerator)
{
    const bezq_net *const result = mapping->result;
    const struct line_map *const map = mapping->map;
    const size_t denominator = mpz_sizeinbase(scaled->denominator, 2);
    const size_t falling =
        (size_t)scaled->b.degree * bzq_bit_length(map->degree);
    const bool elevates = map->degree > scaled->b.degree;
    const size_t kept =
        elevates && falling < map->growth ? falling : map->growth;
    return bzq_workspace_fits(mapping->memory, map->degree,
                              bzq_sum(numerator, map->growth)) &&
           bzq_fits(result->budget.memory, bzq_entry_count(&result->shape),
                    bzq_sum(numerator + denominator, bzq_product(2, kept)));
}

/* The steps for a value are those of its gcds, or else of its trial divisions.
 */
static bezq_status store_line(struct line line, struct scaled *scaled,
                              struct divisors *divisors,
                              const struct line_map *map, struct meter *meter)
{
    enum { PRODUCTS = 8, SHORT_LIMBS = 4, SHORT_STEPS = 300 };
    BZQ_ASSERT(scaled->b.degree == line.degree);
    bezq_status status = BEZQ_OK;
    bzq_divisors_set_denominator(divisors, scaled->denominator);
    for (int j = 0; j <= line.degree && status == BEZQ_OK; j++) {
        const size_t limbs = mpz_size(scaled->b.coefficient + j);
        bzq_lowest_terms(bzq_value(line, j), scaled->b.coefficient + j,
                         divisors, map->plain_output ? 0 : j);
        if (limbs > SHORT_LIMBS)
            status = bzq_advance(
                meter, PRODUCTS * bzq_product_steps(limbs, limbs),
                map->share + (1 - map->share) * j / (line.degree + 1));
    }
    return bzq_advance(meter, SHORT_STEPS * (line.degree + 1), 1);
}

/* Raises *bits to those of the line's b. */
static bezq_status map_line(const struct mapping *mapping, size_t k,
                            struct line_workspace *space, struct meter *meter,
                            size_t *bits)
{
    const struct line_map *const map = mapping->map;
    struct scaled *const scaled = &space->scaled;
    bezq_status status = bzq_scaled_load(
        scaled, bzq_line(mapping->net, mapping->direction, k),
        map->plain_input ? NULL : &space->binomials, mapping->memory);
    if (status != BEZQ_OK)
        return status;
    const size_t loaded = bzq_polynomial_bits(&scaled->b);
    *bits = loaded > *bits ? loaded : *bits;
    if (!result_fits(mapping, scaled, loaded))
        return BEZQ_LIMIT_MEMORY;
    struct meter applying = bzq_part(meter, 0, map->share, 1);
    scaled->meter = &applying;
    status = map->apply(scaled, map->context);
    scaled->meter = NULL;
    return status != BEZQ_OK
               ? status
               : store_line(bzq_line(mapping->result, mapping->direction, k),
                            scaled, &space->divisors, map, meter);
}

static bool none_has_failed(void *mapping, double done)
{
    (void)done;
    return ((struct mapping *)mapping)->status == BEZQ_OK;
}

/* Task 0 tells the caller how far it is, and has the workspace that is kept. */
static void take_lines(void *argument, int task)
{
    struct mapping *const mapping = argument;
    const struct line_map *const map = mapping->map;
    const int n = mapping->net->shape.degree[mapping->direction];
    const size_t count = bzq_line_count(mapping->net, mapping->direction);
    struct meter quiet = bzq_meter(
        &(bezq_budget){.progress = none_has_failed, .context = mapping});
    struct line_workspace *own = NULL;
    struct line_workspace **const space =
        task == 0 ? &mapping->result->workspace : &own;
    bezq_status status = BEZQ_OK;
    size_t bits = 0;
    for (size_t k;
         mapping->status == BEZQ_OK && (k = mapping->next++) < count;) {
        struct meter part = bzq_part(task == 0 ? mapping->meter : &quiet,
                                     (double)k, (double)k + 1, (double)count);
        bzq_workspace_prepare(space, map->plain_input ? 0 : n,
                              map->plain_output ? 0 : map->degree);
        status = map_line(mapping, k, *space, &part, &bits);
        if (status != BEZQ_OK)
            mapping->status = status;
    }
    const size_t length = (size_t)(n > map->degree ? n : map->degree) + 1;
    if (task > 0 || status != BEZQ_OK ||
        bzq_product(length, bzq_sum(bits + length, map->growth)) >
            LARGEST_KEPT_LINE)
        bzq_workspace_free(space);
}

/* A task is worth starting for about a millisecond of work. */
static int count_tasks(const struct mapping *mapping)
{
    enum { BITS_OF_A_CALL = 256, BITS_PER_TASK = 1 << 21 };
    const bezq_net *const net = mapping->net;
    if (net->budget.threads <= 1)
        return 1;
    const size_t n = (size_t)net->shape.degree[mapping->direction];
    const size_t m = (size_t)mapping->map->degree;
    const size_t lines = bzq_line_count(net, mapping->direction);
    const size_t bits =
        bzq_product(lines * ((n > m ? n : m) + 1),
                    bzq_sum(BITS_OF_A_CALL + n, mapping->map->growth));
    size_t tasks = bits / BITS_PER_TASK;
    tasks = tasks < lines ? tasks : lines;
    return tasks < (size_t)net->budget.threads ? (int)tasks
                                               : net->budget.threads;
}

/* Which of several tasks fails first is chance, and may be for want of the
 * memory that the others had. So a failure is found again by one alone. */
bezq_status bzq_map_lines(bezq_net *result, const bezq_net *net, int direction,
                          const struct line_map *map)
{
    BZQ_ASSERT(result->entries != net->entries);
    const bezq_budget *const budget = &net->budget;
    struct shape shape = net->shape;
    shape.degree[direction] = map->degree;
    const bezq_status status = bzq_reshape(result, &shape, budget);
    if (status != BEZQ_OK)
        return status;

    struct meter meter = bzq_net_meter(net);
    struct mapping mapping = {.result = result,
                              .net = net,
                              .direction = direction,
                              .map = map,
                              .meter = &meter,
                              .next = map->first_line,
                              .status = BEZQ_OK};
    const int tasks = count_tasks(&mapping);
    if (tasks > 1) {
        mapping.memory = budget->memory / (size_t)tasks;
        budget->spread(budget->spread_context, tasks, take_lines, &mapping);
        if (mapping.status == BEZQ_OK || bzq_advance(&meter, 0, 0) != BEZQ_OK)
            return bzq_advance(&meter, 0, 1);
        mapping.next = map->first_line;
        mapping.status = BEZQ_OK;
    }
    mapping.memory = budget->memory;
    take_lines(&mapping, 0);
    return (bezq_status)mapping.status;
}

bezq_status bzq_each_direction(bezq_net *result, const bezq_net *net, int first,
                               bzq_pass *pass, const void *context)
{
    bezq_net *const draft = bzq_draft(result);
    if (net->shape.directions == 1)
        return bzq_finish(result, pass(draft, net, 0, context));
    bezq_net *const halfway = bzq_draft(draft);
    struct meter meter = bzq_net_meter(net);
    bezq_status status =
        pass(halfway, BZQ_DURING(net, &meter, 0, 1, 2), first, context);
    if (status == BEZQ_OK)
        status = pass(draft, BZQ_DURING(halfway, &meter, 1, 2, 2), 1 - first,
                      context);
    return bzq_finish(result, status);
}
