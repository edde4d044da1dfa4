/* One direction of a spline: a degree and its knots. */
#ifndef EXACT_SPLINE_AXIS_H
#define EXACT_SPLINE_AXIS_H

#include "exact/numbers.h"

/* A *joint* is an end of a span: joint k starts span k, and joint span_count
 * ends the domain. An axis of all zeros may be freed. */
struct spline_axis {
    int degree;
    size_t knot_count, span_count;
    mpq_ptr knots;
    size_t *first; /* per span, its first control point; knot_count long */
};

static inline size_t bzq_axis_points(const struct spline_axis *axis)
{
    return axis->knot_count - (size_t)axis->degree - 1;
}

static inline mpq_srcptr bzq_joint(const struct spline_axis *axis, size_t k)
{
    return axis->knots + (k < axis->span_count
                              ? axis->first[k] + (size_t)axis->degree
                              : bzq_axis_points(axis));
}

/* The 2p knots around a span of degree p. It runs from number p − 1 to p. */
static inline mpq_ptr bzq_span_knots(const struct spline_axis *axis,
                                     size_t span)
{
    return axis->knots + axis->first[span] + 1;
}

/* These initialise their output. The knots have been checked. */
void bzq_axis_init(struct spline_axis *axis, int degree, mpq_srcptr knots,
                   size_t count);
void bzq_axis_copy(struct spline_axis *copy, const struct spline_axis *axis);

/* One clamped span over [0, 1]. */
void bzq_axis_unit(struct spline_axis *axis, int degree);

/* The joints of `like` with new multiplicities, one for each; 0 drops an inner
 * joint. Those of the ends are brought into the range that the degree and the
 * knots outside the domain allow, and as many of those knots stay as are then
 * needed, so SIZE_MAX clamps an end. Idle points stay only with `keep_idle`. */
void bzq_axis_rejoin(struct spline_axis *axis, const struct spline_axis *like,
                     int degree, const size_t multiplicity[], bool keep_idle);

/* Every multiplicity of `like`, moved with the degree. */
void bzq_axis_at_degree(struct spline_axis *axis,
                        const struct spline_axis *like, int degree,
                        bool keep_idle);

/* Initialises the least axis whose splines include those of a and of b, which
 * have one domain. It equals a if a's include b's. Otherwise it is clamped,
 * which makes each of its points a mean of a's. */
void bzq_axis_union(struct spline_axis *axis, const struct spline_axis *a,
                    const struct spline_axis *b);

void bzq_axis_free(struct spline_axis *axis);
bool bzq_axis_equal(const struct spline_axis *a, const struct spline_axis *b);

size_t bzq_multiplicity(const struct spline_axis *axis, size_t joint);

/* Whether u lies in the domain, ends included. */
bool bzq_in_domain(const struct spline_axis *axis, mpq_srcptr u);

/* The last span that starts at or before u, or else the first. */
size_t bzq_span_at(const struct spline_axis *axis, mpq_srcptr u);

/* The first span in which a point takes part, or span_count if it is idle. */
size_t bzq_first_span_of(const struct spline_axis *axis, size_t point);

#endif
