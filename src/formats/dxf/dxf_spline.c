/* Gathers a SPLINE from its group codes:
 *
 *   70 flags    71 degree    40 a knot    41 a weight    10, 20, 30 a point
 *
 * The points are in the drawing's coordinates, or its block's, whatever the
 * normal (210) is. The declared counts (72, 73) add nothing to the check that
 * the knots, the points and the degree agree. */
#include "formats/dxf/dxf_spline.h"

enum {
    X = 10,
    FIT_X = 11,
    Y = 20,
    Z = 30,
    KNOT = 40,
    WEIGHT = 41,
    DEGREE = 71
};
enum { CLOSED = 1, PERIODIC = 2, RATIONAL = 4 };

bool dxf_has_only_fit_points(const struct dxf_item *item)
{
    return dxf_find(item, X) == 0 && dxf_find(item, FIT_X) != 0;
}

static bool add_value(struct reader *reader, struct number_list *list,
                      const struct dxf_item *item, size_t k)
{
    const struct span value = dxf_value(item, k);
    return number_list_read(reader, list, value.start, value.length,
                            item->pairs[k].line);
}

/* The point whose x is the k-th pair. It may lack its z. */
static bool add_point(struct reader *reader, struct parsed_spline *spline,
                      const struct dxf_item *item, size_t k)
{
    struct number_list *const list = &spline->coordinates;
    const bool has_z = k + 2 < item->count && item->pairs[k + 2].code == Z;
    return add_value(reader, list, item, k) &&
           add_value(reader, list, item, k + 1) &&
           (has_z ? add_value(reader, list, item, k + 2)
                  : number_list_add_whole(reader, list, 0, spline->line));
}

static bool read_numbers(struct reader *reader, struct parsed_spline *spline,
                         const struct dxf_item *item)
{
    for (size_t k = 1; k < item->count; k++) {
        const long code = item->pairs[k].code;
        const long before = item->pairs[k - 1].code;
        if (code == X ? k + 1 == item->count || item->pairs[k + 1].code != Y
                      : (code == Y || code == Z) && before != code - 10)
            return spline_fail(reader, spline,
                               "the control point on line %ld needs the codes "
                               "10, 20 and 30 in this order",
                               item->pairs[k].line);
        if ((code == X && !add_point(reader, spline, item, k)) ||
            (code == KNOT && !add_value(reader, spline->knots, item, k)) ||
            (code == WEIGHT && !add_value(reader, &spline->weights, item, k)))
            return fail_in(reader->problem, reader->problem->line,
                           spline->entity);
    }
    return true;
}

static bool has_equal_steps(const struct number_list *list, mpq_srcptr step)
{
    mpq_t next;
    mpq_init(next);
    bool equal = true;
    for (size_t k = 1; equal && k < list->count; k++) {
        mpq_add(next, number_at(list, k - 1), step);
        equal = mpq_equal(next, number_at(list, k));
    }
    mpq_clear(next);
    return equal;
}

static bool repeat_first(struct reader *reader, struct number_list *list,
                         size_t count, long line)
{
    mpq_t number;
    mpq_init(number);
    bool ok = true;
    for (size_t k = 0; ok && k < count && list->count > 0; k++) {
        mpq_set(number, number_at(list, k));
        ok = number_list_add(reader, list, number, line);
    }
    mpq_clear(number);
    return ok;
}

/* The short form of a periodic spline has n points, and the n + 1 knots of one
 * period. The file does not tell which knots go with which point, so the shape
 * is known only if they are evenly spaced. */
static bool unroll(struct reader *reader, struct parsed_spline *spline)
{
    struct number_list *const knots = spline->knots;
    const long degree = spline->degree[0];
    mpq_t step, knot;
    mpq_inits(step, knot, NULL);
    mpq_set(knot, number_at(knots, 0));
    mpq_sub(step, number_at(knots, 1), knot);
    bool ok = has_equal_steps(knots, step) ||
              spline_fail(reader, spline,
                          "it has the uneven knots of one period only, which "
                          "leaves its shape in doubt; export it clamped");
    spline->point_count[0] += degree;
    number_list_clear(knots);
    for (long k = 0; k < degree; k++)
        mpq_sub(knot, knot, step);
    for (long k = 0; ok && k <= spline->point_count[0] + degree; k++) {
        ok = number_list_add(reader, knots, knot, spline->line);
        mpq_add(knot, knot, step);
    }
    mpq_clears(step, knot, NULL);
    return ok &&
           repeat_first(reader, &spline->coordinates, 3 * (size_t)degree,
                        spline->line) &&
           repeat_first(reader, &spline->weights, (size_t)degree, spline->line);
}

static bool has_equal_weights(const struct parsed_spline *spline)
{
    mpq_t zero;
    mpq_init(zero);
    const bool equal = has_equal_steps(&spline->weights, zero);
    mpq_clear(zero);
    return equal;
}

/* Whether the curve runs from its first point to its last, and those differ. */
static bool has_ends_apart(const struct parsed_spline *spline)
{
    const struct number_list *const knots = spline->knots;
    const size_t degree = (size_t)spline->degree[0];
    const size_t count = (size_t)spline->point_count[0];
    bool apart = false;
    for (size_t k = 0; k < 3; k++)
        apart |= !mpq_equal(number_at(&spline->coordinates, k),
                            number_at(&spline->coordinates, 3 * count - 3 + k));
    return apart && knots->count == count + degree + 1 &&
           mpq_equal(number_at(knots, 0), number_at(knots, degree)) &&
           mpq_equal(number_at(knots, count), number_at(knots, count + degree));
}

bool dxf_read_spline(struct reader *reader, struct parsed_spline *spline,
                     const struct dxf_item *item)
{
    const size_t degree = dxf_find(item, DEGREE);
    const struct span text = dxf_value(item, degree);
    const long given_flags = dxf_count(item, DXF_FLAGS);
    const long flags = given_flags > 0 ? given_flags : 0;
    spline->directions = 1;
    spline->dimension = 3;
    if (degree == 0)
        return spline_fail(reader, spline, "it has no degree (code 71)");
    if (!spline_integer(reader, spline, spline->degree, text.start, text.length,
                        "the degree") ||
        !read_numbers(reader, spline, item))
        return false;
    const size_t points = spline->coordinates.count / 3;
    spline->point_count[0] = (long)points;
    if (!(flags & RATIONAL) && has_equal_weights(spline))
        number_list_clear(&spline->weights);
    if (!spline_check_sizes(reader, spline))
        return false;
    if ((flags & (CLOSED | PERIODIC)) && has_ends_apart(spline))
        reader_warn(reader, spline->line,
                    "%s is flagged as closed, but its ends differ; it is read "
                    "as it is stored",
                    spline->entity);
    if (flags & (CLOSED | PERIODIC))
        return spline->knots[0].count != points + 1 || unroll(reader, spline);
    if (spline->knots[0].count > 0)
        return true;
    reader_warn(reader, spline->line,
                "%s has no knots; they are taken as even and clamped",
                spline->entity);
    return spline_set_even_knots(reader, spline, KNOTS_CLAMPED);
}
