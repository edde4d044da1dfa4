/* Numbers are settled in the order of what depends on them: the points that
 * stay, those on tangents, those that a seam or a smooth edge ties to others,
 * and then the rest. */
#include "exact/simplify/candidate.h"

#include "exact/simplify/decimal.h"
#include "exact/simplify/tangents.h"
#include "exact/spline/rewrite.h"

bezq_status bzq_clamp_ends(bezq_spline *result, const bezq_spline *spline,
                           const bool clamp[2])
{
    struct meter meter = bzq_meter(&spline->budget);
    struct spline_axis axis[2];
    for (int d = 0; d < 2; d++) {
        const struct spline_axis *const like = &spline->axis[d];
        const size_t last = like->span_count;
        size_t *const times = bzq_allocate(last + 1, sizeof *times);
        for (size_t k = 0; k <= last; k++)
            times[k] = clamp[d] && (k == 0 || k == last)
                           ? SIZE_MAX
                           : bzq_multiplicity(like, k);
        bzq_axis_rejoin(&axis[d], like, like->degree, times, false);
        bzq_release(times, last + 1, sizeof *times);
    }
    const bezq_status status = bzq_rewrite(result, spline, axis, &meter);
    bzq_axis_free(&axis[0]);
    bzq_axis_free(&axis[1]);
    return status;
}

/* The stored point that point i is a copy of, or SIZE_MAX. */
static size_t stored_place(const struct search_terms *terms,
                           const bezq_spline *draft, int direction, size_t i)
{
    const size_t locked = terms->keeping[direction].locked;
    const size_t kept = locked > 0 ? locked : 1;
    const size_t from_end = bzq_along(draft, direction) - i;
    if (i < kept)
        return i;
    return from_end <= kept ? bzq_along(terms->base, direction) - from_end
                            : SIZE_MAX;
}

/* A weight at a clamped corner may change, and does if it is no decimal. */
static void settle_corners(struct shortening *job,
                           const struct search_terms *terms)
{
    const size_t width = job->target->width, across = bzq_along(job->draft, 1);
    mpq_t x;
    mpq_init(x);
    for (size_t k = 0; k < job->draft->entry_count; k++) {
        const size_t i = stored_place(terms, job->draft, 0, k / width / across);
        const size_t j = stored_place(terms, job->draft, 1, k / width % across);
        if (i == SIZE_MAX || j == SIZE_MAX)
            continue;
        bzq_stored_number(x, terms->base,
                          (i * bzq_along(terms->base, 1) + j) * width +
                              k % width);
        if (k % width < job->target->dimension || !terms->decimal ||
            bzq_is_decimal(x))
            bzq_settle(job, k, x, 1, true);
    }
    mpq_clear(x);
}

/* A coordinate that is a corner's, but for noise, becomes exactly that. So what
 * lay in a plane such as z = c still does, and a collapsed edge stays so. */
static void settle_like_corners(struct shortening *job)
{
    const bezq_spline *const draft = job->draft;
    const size_t width = job->target->width, last = draft->entry_count - width;
    const size_t row = bzq_spline_lines(draft, 0) - width;
    const size_t corners[4] = {0, last, row, last - row};
    for (size_t k = 0; k < draft->entry_count; k++)
        for (int i = 0;
             i < 4 && !job->settled[k] && k % width < job->target->dimension;
             i++) {
            const size_t corner = corners[i] + k % width;
            if (bzq_magnitude(job->numbers.at[k] - job->numbers.at[corner]) <=
                job->target->noise[0])
                bzq_settle(job, k, draft->entries + corner, 1, false);
        }
}

/* Marks the rows of one direction whose numbers are tied to those of others. */
static void find_ties(bool *tied, const struct search_terms *terms,
                      const bezq_spline *draft, int direction)
{
    const struct spline_axis *const axis = &draft->axis[direction];
    const struct keeping *const keeping = &terms->keeping[direction];
    const size_t count = bzq_axis_points(axis), q = (size_t)axis->degree;
    const bool surface = draft->shape.directions == 2;
    size_t at_ends = (size_t)((long)terms->seam[direction].order + 1);
    if (surface && keeping->end_tangents && at_ends < 2)
        at_ends = 2;
    if (keeping->locked > at_ends)
        at_ends = keeping->locked;
    for (size_t i = 0; i < count; i++)
        tied[i] = i < at_ends || count - i <= at_ends;
    for (size_t joint = 1;
         joint < axis->span_count && surface && keeping->tangents; joint++)
        for (size_t i = axis->first[joint - 1] + q - 1;
             i <= axis->first[joint] + 1 && bzq_multiplicity(axis, joint) >= q;
             i++)
            tied[i] = true;
}

static void settle_ties(struct shortening *job,
                        const struct search_terms *terms)
{
    const size_t along = bzq_along(job->draft, 0),
                 across = bzq_along(job->draft, 1);
    bool *const tied = bzq_allocate(along + across, sizeof *tied);
    find_ties(tied, terms, job->draft, 0);
    find_ties(tied + along, terms, job->draft, 1);
    for (size_t k = 0; k < job->draft->entry_count; k++) {
        const size_t point = k / job->target->width;
        if (tied[point / across] || tied[along + point % across])
            bzq_settle_finely(job, k);
    }
    bzq_release(tied, along + across, sizeof *tied);
}

static bezq_status settle_numbers(bezq_spline *draft,
                                  const struct proposed_spline *proposal,
                                  const struct search_terms *terms)
{
    struct meter meter = bzq_meter(&draft->budget);
    struct shortening job;
    meter.budget.work = UINT64_MAX;
    bezq_status status = bzq_shortening_init(&job, draft, proposal, &meter);
    if (status == BEZQ_OK) {
        job.keeps_apart =
            draft->shape.directions == 1 && terms->keeping[0].tangents;
        settle_corners(&job, terms);
        if (!bzq_settle_tangents(&job, terms, 0) ||
            !bzq_settle_tangents(&job, terms, 1))
            status = BEZQ_ROUNDS_OUTSIDE;
    }
    if (status == BEZQ_OK) {
        settle_like_corners(&job);
        settle_ties(&job, terms);
        status = bzq_settle_all(&job, &meter);
    }
    bzq_shortening_free(&job);
    return status == BEZQ_OK ? bezq_spline_apply_weights(draft) : status;
}

/* ---- Constants ---------------------------------------------------------- */

struct point_set {
    size_t first, stride, count;
};

static struct point_set all_points(const bezq_spline *spline)
{
    return (struct point_set){0, 1, bezq_spline_point_count(spline)};
}

static struct point_set row_of(const bezq_spline *spline, int direction,
                               size_t i)
{
    const size_t across = bzq_along(spline, 1);
    return direction == 0 ? (struct point_set){i * across, 1, across}
                          : (struct point_set){i, across, bzq_along(spline, 0)};
}

/* Whether they all have one coordinate c, which `value` then is. */
static bool find_constant(mpq_ptr value, const bezq_spline *spline,
                          struct point_set run, size_t c)
{
    const size_t width = bzq_width(&spline->shape);
    bool constant = true;
    mpq_t x;
    mpq_init(x);
    bzq_stored_number(value, spline, run.first * width + c);
    for (size_t k = 1; k < run.count && constant; k++) {
        bzq_stored_number(x, spline, (run.first + k * run.stride) * width + c);
        constant = mpq_equal(x, value);
    }
    mpq_clear(x);
    return constant;
}

static void set_constant(bezq_spline *spline, struct point_set run, size_t c,
                         mpq_srcptr value)
{
    for (size_t k = 0; k < run.count; k++) {
        mpq_ptr point = bzq_spline_point(spline, run.first + k * run.stride);
        if (spline->shape.rational)
            mpq_mul(point + c, value, point + spline->shape.dimension);
        else
            mpq_set(point + c, value);
    }
}

void bzq_keep_constants(bezq_spline *draft, const struct search_terms *terms)
{
    const bezq_spline *const base = terms->base;
    const size_t n = (size_t)base->shape.dimension;
    mpq_ptr point = bzq_rationals_new(n);
    for (size_t c = 0; c < n; c++)
        if (find_constant(point, base, all_points(base), c))
            set_constant(draft, all_points(draft), c, point);
    for (int d = 0; d < 2 && base->shape.directions == 2; d++)
        for (size_t i = 0; i < bzq_along(draft, d); i++) {
            const size_t place = stored_place(terms, draft, d, i);
            bool collapsed = place != SIZE_MAX;
            for (size_t c = 0; c < n && collapsed; c++)
                collapsed =
                    find_constant(point + c, base, row_of(base, d, place), c);
            for (size_t c = 0; c < n && collapsed; c++)
                set_constant(draft, row_of(draft, d, i), c, point + c);
        }
    bzq_rationals_free(point, n);
}

/* ---- Seams -------------------------------------------------------------- */

static int order_to_keep(const struct search_terms *terms,
                         const bezq_spline *draft, int direction)
{
    const int order = terms->seam[direction].exact_order;
    const int degree = draft->axis[direction].degree;
    return order < degree ? order : degree - 1;
}

/* Mending one seam may disturb the other, and a locked one is not mended. */
static bezq_status keep_seams(bezq_spline *draft,
                              const struct search_terms *terms)
{
    const int order[2] = {order_to_keep(terms, draft, 0),
                          order_to_keep(terms, draft, 1)};
    if (order[0] < 0 && order[1] < 0)
        return BEZQ_OK;
    for (int d = 0; d < 2; d++)
        if (order[d] >= 0 && terms->keeping[d].locked == 0)
            bzq_mend_seam(draft, d, order[d], terms->decimal);
    bezq_spline clamped = {0};
    bezq_status status = bzq_clamp_ends(&clamped, draft, (bool[]){true, true});
    for (int d = 0; d < 2 && status == BEZQ_OK; d++)
        if (order[d] >= 0 && bzq_find_seam(&clamped, d).exact_order < order[d])
            status = BEZQ_ROUNDS_OUTSIDE;
    bzq_spline_clear(&clamped);
    return status;
}

bezq_status bzq_make_candidate(bezq_spline *candidate,
                               const struct proposed_spline *proposal,
                               const struct search_terms *terms)
{
    bezq_spline draft = {0};
    bezq_status status =
        bzq_spline_reshape(&draft, terms->base->shape, &proposal->axis[0],
                           &proposal->axis[1], &terms->base->budget);
    if (status == BEZQ_OK)
        status = settle_numbers(&draft, proposal, terms);
    if (status == BEZQ_OK) {
        bzq_keep_constants(&draft, terms);
        status = keep_seams(&draft, terms);
    }
    if (status == BEZQ_OK && !(bzq_has_tangents(&draft, terms, 0) &&
                               bzq_has_tangents(&draft, terms, 1)))
        status = BEZQ_ROUNDS_OUTSIDE;
    if (status == BEZQ_ZERO_WEIGHT ||
        (status == BEZQ_OK && terms->decimal && !bzq_has_decimals(&draft)))
        status = BEZQ_ROUNDS_OUTSIDE;
    return bzq_spline_finish(candidate, &draft, status);
}
