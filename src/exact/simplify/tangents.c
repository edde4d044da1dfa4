/* An anchor is a control point on the shape: an end, or a knot that could be a
 * corner. It stays as stored, and its neighbour becomes anchor + α·T. Here T is
 * the stored tangent, scaled to coprime integers, and α > 0 a short decimal. A
 * quadratic span between two anchors has one point, where their rays meet. */
#include "exact/simplify/tangents.h"

#include "exact/simplify/decimal.h"

struct edge_walk {
    struct shortening *job;
    const struct search_terms *terms;
    int direction, edge;
    size_t dimension;

    /* Vectors: the tangent at hand and the last one onward, and two to spare.
     */
    mpq_ptr tangent, onward, point, chord;
    mpq_ptr number; /* six to spare */
};

/* The number of the first entry of point i along the edge. */
static size_t entry_at(const struct edge_walk *walk, const bezq_spline *spline,
                       size_t i)
{
    const size_t row = bzq_spline_lines(spline, walk->direction);
    const size_t line = walk->edge == 0 ? 0 : row - bzq_width(&spline->shape);
    return (size_t)(bzq_on_line(spline, walk->direction, line, i) -
                    spline->entries);
}

static void point_of(mpq_ptr point, const struct edge_walk *walk,
                     const bezq_spline *spline, size_t i)
{
    for (size_t c = 0; c < walk->dimension; c++)
        bzq_stored_number(point + c, spline, entry_at(walk, spline, i) + c);
}

static mpq_srcptr new_point(const struct edge_walk *walk, size_t i)
{
    return walk->job->draft->entries + entry_at(walk, walk->job->draft, i);
}

static bool settle(const struct edge_walk *walk, size_t i, bool forced)
{
    return bzq_settle(walk->job, entry_at(walk, walk->job->draft, i),
                      walk->point, walk->dimension, forced);
}

static void inner_product(mpq_ptr sum, const struct edge_walk *walk,
                          mpq_srcptr a, mpq_srcptr b)
{
    mpq_ptr term = walk->number + 5;
    mpq_set_ui(sum, 0, 1);
    for (size_t c = 0; c < walk->dimension; c++) {
        mpq_mul(term, a + c, b + c);
        mpq_add(sum, sum, term);
    }
}

/* point = anchor + α·T. */
static void go_along(const struct edge_walk *walk, size_t anchor,
                     mpq_srcptr alpha)
{
    for (size_t c = 0; c < walk->dimension; c++) {
        mpq_mul(walk->point + c, alpha, walk->tangent + c);
        mpq_add(walk->point + c, walk->point + c, new_point(walk, anchor) + c);
    }
}

/* Towards the first point of the span that differs from point i. */
static bool find_tangent(const struct edge_walk *walk,
                         const bezq_spline *spline, size_t i, bool onward)
{
    const size_t p = (size_t)spline->axis[walk->direction].degree;
    mpq_ptr unit = walk->number;
    mpq_set_ui(unit, 0, 1);
    point_of(walk->point, walk, spline, i);
    for (size_t k = 1; k <= p && mpq_sgn(unit) == 0; k++) {
        point_of(walk->tangent, walk, spline, onward ? i + k : i - k);
        for (size_t c = 0; c < walk->dimension; c++) {
            mpq_ptr x = walk->tangent + c;
            mpq_sub(x, x, walk->point + c);
            mpz_gcd(mpq_numref(unit), mpq_numref(unit), mpq_numref(x));
            mpz_lcm(mpq_denref(unit), mpq_denref(unit), mpq_denref(x));
        }
    }
    for (size_t c = 0; c < walk->dimension && mpq_sgn(unit) != 0; c++)
        mpq_div(walk->tangent + c, walk->tangent + c, unit);
    return mpq_sgn(unit) != 0;
}

/* Whether point i lies from the anchor in the direction of `tangent`. */
static bool is_on_ray(const struct edge_walk *walk, size_t i, size_t anchor,
                      mpq_srcptr tangent)
{
    mpq_ptr along = walk->number, leg = along + 1, length = along + 2;
    for (size_t c = 0; c < walk->dimension; c++)
        mpq_sub(walk->chord + c, new_point(walk, i) + c,
                new_point(walk, anchor) + c);
    inner_product(along, walk, walk->chord, tangent);
    inner_product(leg, walk, walk->chord, walk->chord);
    inner_product(length, walk, tangent, tangent);
    mpq_mul(leg, leg, length);
    mpq_mul(length, along, along);
    return mpq_sgn(along) > 0 && mpq_equal(leg, length);
}

/* Moves point i to where the ray back from the next meets the last one onward.
 */
static bool settle_apex(const struct edge_walk *walk, size_t i)
{
    mpq_ptr oo = walk->number, ot = oo + 1, tt = oo + 2, oc = oo + 3,
            tc = oo + 4;
    for (size_t c = 0; c < walk->dimension; c++)
        mpq_sub(walk->chord + c, new_point(walk, i - 1) + c,
                new_point(walk, i + 1) + c);
    inner_product(oo, walk, walk->onward, walk->onward);
    inner_product(ot, walk, walk->onward, walk->tangent);
    inner_product(tt, walk, walk->tangent, walk->tangent);
    inner_product(oc, walk, walk->onward, walk->chord);
    inner_product(tc, walk, walk->tangent, walk->chord);
    mpq_mul(tc, tc, oo);
    mpq_mul(oc, oc, ot);
    mpq_sub(tc, tc, oc);
    mpq_mul(tt, tt, oo);
    mpq_mul(ot, ot, ot);
    mpq_sub(tt, tt, ot);
    if (mpq_sgn(tt) == 0)
        return false;
    mpq_div(tc, tc, tt);
    go_along(walk, i + 1, tc);
    settle(walk, i, true);
    return is_on_ray(walk, i, i - 1, walk->onward) &&
           is_on_ray(walk, i, i + 1, walk->tangent);
}

/* The α that is nearest to where point i is, for a T whose size is returned. */
static double project(mpq_ptr alpha, const struct edge_walk *walk, size_t i,
                      size_t anchor)
{
    const double *const now =
        walk->job->numbers.at + entry_at(walk, walk->job->draft, i);
    mpq_ptr length = walk->number;
    double size = 0;
    for (size_t c = 0; c < walk->dimension; c++) {
        const double x = bzq_magnitude(mpq_get_d(walk->tangent + c));
        size = x > size ? x : size;
        mpq_set_d(walk->chord + c, now[c]);
        mpq_sub(walk->chord + c, walk->chord + c, new_point(walk, anchor) + c);
    }
    inner_product(alpha, walk, walk->chord, walk->tangent);
    inner_product(length, walk, walk->tangent, walk->tangent);
    mpq_div(alpha, alpha, length);
    return size;
}

static bool settle_on_ray(const struct edge_walk *walk, size_t i, size_t anchor,
                          bool finely)
{
    const struct fit_target *const target = walk->job->target;
    mpq_ptr alpha = walk->number + 1, unit = alpha + 1, rounded = alpha + 2;
    const double size = project(alpha, walk, i, anchor);
    if (!(size > 1e-100 && size < 1e100))
        return false;
    const int finest = bzq_exponent_below(target->noise[0] / 2 / size);
    int exponent =
        finely ? finest : bzq_exponent_below(target->coarse[0] / size) + 1;
    do {
        bzq_set_decimal(unit, 1, exponent);
        mpq_set(rounded, alpha);
        bzq_round_to(rounded, unit);
        go_along(walk, anchor, mpq_sgn(rounded) > 0 ? rounded : unit);
    } while (!settle(walk, i, exponent-- <= finest));
    return true;
}

/* At a smooth seam α is a multiple of the first span, so that the derivative is
 * a decimal too, and mending the seam leaves it alone. */
static void scale_for_seam(const struct edge_walk *walk)
{
    const struct spline_axis *const axis =
        &walk->job->draft->axis[walk->direction];
    mpq_sub(walk->number, bzq_joint(axis, 1), bzq_joint(axis, 0));
    for (size_t c = 0; c < walk->dimension; c++)
        mpq_mul(walk->tangent + c, walk->tangent + c, walk->number);
}

static bool settle_beside(const struct edge_walk *walk, size_t anchor,
                          size_t stored, bool onward)
{
    const bezq_spline *const draft = walk->job->draft;
    const struct seam *const seam = &walk->terms->seam[walk->direction];
    const size_t i = onward ? anchor + 1 : anchor - 1;
    const bool at_end =
        anchor == 0 || anchor + 1 == bzq_along(draft, walk->direction);
    const bool has_tangent =
        find_tangent(walk, walk->terms->base, stored, onward);
    for (size_t c = 0; c < walk->dimension && onward; c++)
        mpq_set(walk->onward + c, walk->tangent + c);
    if (!has_tangent)
        return true;
    if (walk->job->settled[entry_at(walk, draft, i)])
        return is_on_ray(walk, i, anchor, walk->tangent) ||
               (!onward && draft->axis[walk->direction].degree == 2 &&
                settle_apex(walk, i));
    if (anchor == 0 && seam->exact_order > 0 && walk->terms->decimal)
        scale_for_seam(walk);
    return settle_on_ray(walk, i, anchor,
                         draft->shape.directions == 2 ||
                             (at_end && seam->order > 0));
}

static bool settle_anchor(const struct edge_walk *walk, size_t anchor,
                          size_t stored, bool onward)
{
    (void)onward;
    point_of(walk->point, walk, walk->terms->base, stored);
    return settle(walk, anchor, true);
}

static bool has_stored_tangent(const struct edge_walk *walk, size_t anchor,
                               size_t stored, bool onward)
{
    if (!find_tangent(walk, walk->terms->base, stored, onward))
        return true;
    for (size_t c = 0; c < walk->dimension; c++)
        mpq_set(walk->onward + c, walk->tangent + c);
    bool has = find_tangent(walk, walk->job->draft, anchor, onward);
    for (size_t c = 0; c < walk->dimension; c++)
        has = has && mpq_equal(walk->onward + c, walk->tangent + c);
    return has;
}

typedef bool anchor_visit(const struct edge_walk *walk, size_t anchor,
                          size_t stored, bool onward);

/* Visits each side of each anchor, until one fails. */
static bool walk_edge(const struct edge_walk *walk, anchor_visit *visit)
{
    const struct spline_axis *const axis =
        &walk->job->draft->axis[walk->direction];
    const struct spline_axis *const stored =
        &walk->terms->base->axis[walk->direction];
    const struct keeping *const keeping =
        &walk->terms->keeping[walk->direction];
    const size_t q = (size_t)axis->degree, p = (size_t)stored->degree;
    for (size_t joint = 0; joint <= axis->span_count; joint++) {
        const bool is_last = joint == axis->span_count;
        if (joint == 0 || is_last
                ? keeping->locked > 0
                : !keeping->tangents || bzq_multiplicity(axis, joint) < q)
            continue;
        const size_t span = is_last
                                ? stored->span_count
                                : bzq_span_at(stored, bzq_joint(axis, joint));
        for (int side = joint == 0; side < 2 - is_last; side++) {
            const size_t anchor =
                side ? axis->first[joint] : axis->first[joint - 1] + q;
            const size_t own =
                side ? stored->first[span] : stored->first[span - 1] + p;
            if (!visit(walk, anchor, own, side == 1))
                return false;
        }
    }
    return true;
}

static bool walk_edges(struct shortening *job, const struct search_terms *terms,
                       int direction, anchor_visit *visit)
{
    if (!terms->keeping[direction].end_tangents ||
        job->draft->axis[direction].degree == 0)
        return true;
    const size_t n = (size_t)job->draft->shape.dimension;
    mpq_ptr all = bzq_rationals_new(4 * n + 6);
    struct edge_walk walk = {job,         terms,      direction, 0,
                             n,           all,        all + n,   all + 2 * n,
                             all + 3 * n, all + 4 * n};
    bool kept = true;
    for (; walk.edge < job->draft->shape.directions && kept; walk.edge++)
        kept = walk_edge(&walk, visit);
    bzq_rationals_free(all, 4 * n + 6);
    return kept;
}

bool bzq_settle_tangents(struct shortening *job,
                         const struct search_terms *terms, int direction)
{
    return walk_edges(job, terms, direction, settle_anchor) &&
           walk_edges(job, terms, direction, settle_beside);
}

bool bzq_has_tangents(bezq_spline *draft, const struct search_terms *terms,
                      int direction)
{
    return walk_edges(&(struct shortening){.draft = draft}, terms, direction,
                      has_stored_tangent);
}
