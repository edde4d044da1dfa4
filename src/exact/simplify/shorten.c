/* All open numbers are tried at one decimal place before any is at the next, so
 * that the first few do not take the leeway of the rest. A trial looks only at
 * the stored points in which its own point has a part. */
#include "exact/simplify/shorten.h"

#include <string.h>

#include "exact/simplify/decimal.h"

static size_t *find_reach(const struct refinement *rows, size_t points)
{
    size_t *const reach = bzq_allocate(2 * points, sizeof *reach);
    memset(reach, 0, 2 * points * sizeof *reach);
    for (size_t i = 0; i < rows->count; i++)
        for (size_t k = 0; k < rows->order; k++) {
            size_t *const range = reach + 2 * (rows->first[i] + k);
            if (bzq_factors(rows, i)[k] == 0)
                continue;
            range[0] = range[1] == 0 ? i : range[0];
            range[1] = i + 1;
        }
    return reach;
}

static void find_fitted(struct shortening *job, const struct sketch *sketch)
{
    const size_t width = job->target->width, across = job->rows[1].count;
    double *fitted =
        bzq_zeros(&job->fitted, job->rows[0].count * across * width);
    double *const row = bzq_zeros(&job->scratch, sketch->columns + 3 * width);
    for (size_t i = 0; i < job->rows[0].count; i++) {
        bzq_refine_row(row, &job->rows[0], i, sketch->points.at,
                       sketch->columns);
        for (size_t j = 0; j < across; j++, fitted += width)
            bzq_refine_row(fitted, &job->rows[1], j, row, width);
    }
}

bezq_status bzq_shortening_init(struct shortening *job, bezq_spline *draft,
                                const struct proposed_spline *proposal,
                                struct meter *meter)
{
    const struct fit_target *const target = &proposal->target;
    const size_t count = draft->entry_count, width = target->width;
    *job = (struct shortening){.target = target,
                               .draft = draft,
                               .settled = bzq_allocate(count, sizeof(bool))};
    memset(job->settled, 0, count * sizeof(bool));
    for (int d = 0; d < 2; d++) {
        const struct sketch *const fine =
            d == 0 ? &target->along : &target->across;
        const bezq_status status =
            bzq_refinement_set(&job->rows[d], &proposal->sketch[d], fine, 0,
                               fine->count, draft->budget.memory, meter);
        if (status != BEZQ_OK)
            return status;
        job->reach[d] = find_reach(&job->rows[d], bzq_along(draft, d));
    }
    find_fitted(job, &proposal->sketch[0]);
    bzq_doubles_set(&job->numbers, proposal->sketch[0].points.at, count);
    for (size_t k = 0; k < count && draft->shape.rational; k += width) {
        if (!(job->numbers.at[k + width - 1] > 0))
            return BEZQ_ZERO_WEIGHT;
        for (size_t c = 0; c + 1 < width; c++)
            job->numbers.at[k + c] /= job->numbers.at[k + width - 1];
    }
    return BEZQ_OK;
}

void bzq_shortening_free(struct shortening *job)
{
    bzq_release(job->settled, job->draft->entry_count, sizeof(bool));
    for (int d = 0; d < 2; d++) {
        bzq_release(job->reach[d], 2 * bzq_along(job->draft, d),
                    sizeof(size_t));
        bzq_refinement_free(&job->rows[d]);
    }
    bzq_doubles_free(&job->numbers);
    bzq_doubles_free(&job->fitted);
    bzq_doubles_free(&job->scratch);
}

/* ---- Moving one point --------------------------------------------------- */

static double factor_of(const struct refinement *rows, size_t i, size_t point)
{
    return bzq_factors(rows, i)[point - rows->first[i]];
}

/* Adds a homogeneous change of one point to the fit or, on trial, says whether
 * the fit would bear it. */
static bool spread(struct shortening *job, size_t point, const double *change,
                   bool on_trial)
{
    const size_t width = job->target->width, across = bzq_along(job->draft, 1);
    const size_t at[2] = {point / across, point % across};
    const size_t *const rows = job->reach[0] + 2 * at[0];
    const size_t *const columns = job->reach[1] + 2 * at[1];
    for (size_t i = rows[0]; i < rows[1]; i++)
        for (size_t j = columns[0]; j < columns[1]; j++) {
            const double factor = factor_of(&job->rows[0], i, at[0]) *
                                  factor_of(&job->rows[1], j, at[1]);
            const size_t index = i * job->rows[1].count + j;
            double *const fitted = job->fitted.at + index * width;
            double *const moved =
                on_trial ? job->scratch.at + 2 * width : fitted;
            for (size_t c = 0; c < width; c++)
                moved[c] = fitted[c] + factor * change[c];
            if (on_trial && bzq_miss(job->target, index, moved) > 1)
                return false;
        }
    return true;
}

/* A copy of a point's numbers, to be changed and then moved to. */
static double *start_move(struct shortening *job, size_t point)
{
    const size_t width = job->target->width;
    return memcpy(job->scratch.at, job->numbers.at + point * width,
                  width * sizeof(double));
}

/* Two points in one place stop a curve, and may give it a corner. */
static bool meets_neighbour(const struct shortening *job, size_t point,
                            const double *now)
{
    const struct fit_target *const target = job->target;
    bool meets = false;
    for (size_t k = point > 0 ? point - 1 : 1;
         k <= point + 1 && k < bzq_along(job->draft, 0) && !meets; k += 2) {
        const double *const other = job->numbers.at + k * target->width;
        meets = true;
        for (size_t c = 0; c < target->dimension; c++)
            meets =
                meets && bzq_magnitude(now[c] - other[c]) <= target->noise[0];
    }
    return meets;
}

static bool finish_move(struct shortening *job, size_t point, bool forced)
{
    const size_t width = job->target->width, last = job->target->dimension;
    double *const old = job->numbers.at + point * width;
    double *const now = job->scratch.at, *const change = now + width;
    for (size_t c = 0; c < width; c++)
        change[c] = c < last && last < width
                        ? now[c] * now[last] - old[c] * old[last]
                        : now[c] - old[c];
    if (!forced && ((last < width && now[last] <= 0) ||
                    (job->keeps_apart && meets_neighbour(job, point, now)) ||
                    !spread(job, point, change, true)))
        return false;
    spread(job, point, change, false);
    memcpy(old, now, width * sizeof *old);
    return true;
}

bool bzq_settle(struct shortening *job, size_t first, mpq_srcptr values,
                size_t count, bool forced)
{
    const size_t width = job->target->width;
    double *const now = start_move(job, first / width) + first % width;
    for (size_t c = 0; c < count; c++)
        now[c] = mpq_get_d(values + c);
    if (!finish_move(job, first / width, forced))
        return false;
    for (size_t c = 0; c < count; c++) {
        mpq_set(job->draft->entries + first + c, values + c);
        job->settled[first + c] = true;
    }
    return true;
}

/* ---- Decimal places ----------------------------------------------------- */

static bool is_weight(const struct shortening *job, size_t number)
{
    return number % job->target->width == job->target->dimension;
}

/* Within a quarter of the noise, a rounding needs no trial. */
static void try_place(struct shortening *job, size_t number, int exponent,
                      bool finely)
{
    const size_t width = job->target->width;
    const double unit = bzq_power_of_ten(exponent), x = job->numbers.at[number];
    const double digits = bzq_nearest_whole(x / unit);
    const bool is_fine = !(bzq_magnitude(digits) < 0x1p52) ||
                         bzq_magnitude(digits * unit - x) <=
                             job->target->noise[is_weight(job, number)] / 4;
    start_move(job, number / width)[number % width] = digits * unit;
    if ((is_fine || !finely) && finish_move(job, number / width, is_fine)) {
        bzq_set_decimal(job->draft->entries + number, digits, exponent);
        job->settled[number] = true;
    }
}

void bzq_settle_finely(struct shortening *job, size_t number)
{
    int exponent =
        bzq_exponent_below(job->target->noise[is_weight(job, number)]) + 2;
    while (!job->settled[number])
        try_place(job, number, exponent--, true);
}

bezq_status bzq_settle_all(struct shortening *job, struct meter *meter)
{
    /* A point may move further than the stored ones that it has a part in. */
    enum { PLACES_ABOVE = 3 };
    const struct fit_target *const target = job->target;
    int exponent[2] = {bzq_exponent_below(target->coarse[0]) + PLACES_ABOVE, 0};
    if (target->width > target->dimension)
        exponent[1] = bzq_exponent_below(target->coarse[1]) + PLACES_ABOVE;
    bezq_status status = BEZQ_OK;
    for (bool open = true; open && status == BEZQ_OK;
         exponent[0]--, exponent[1]--) {
        open = false;
        for (size_t k = 0; k < job->draft->entry_count; k++) {
            if (!job->settled[k])
                try_place(job, k, exponent[is_weight(job, k)], false);
            open |= !job->settled[k];
        }
        status = bzq_advance(meter, 20 * (double)job->fitted.room, 0);
    }
    return status;
}
