/* The derivatives at a clamped end, and the points that they decide.
 *
 * Let x₁, x₂, ... be the knots after the end's own, measured from it, and eᵢ
 * the elementary symmetric polynomials. The j-th point from the end is
 *
 *     Pⱼ = Σ bᵢ·eᵢ(x₁ ... xⱼ),    where bᵢ = (p − i)!/p! · the i-th derivative.
 *
 * So decimal bᵢ and decimal knots give decimal points, at both ends. The
 * weights may have another scale at the far end. */
#include "exact/simplify/seam.h"

#include "exact/simplify/decimal.h"
#include "exact/spline/minimax.h"

/* Of the shape's size, and of the square of an angle: what rounding explains.
 */
static const double NEAR = 1e-5, PARALLEL = 1e-4;

struct seam_walk {
    const bezq_spline *spline;
    int direction;
    size_t room;
    mpq_ptr b[2], e[2]; /* per side */
    mpq_ptr scale;      /* the weight at the end over that at the start */
    mpq_ptr term, sum;
};

static void walk_init(struct seam_walk *walk, const bezq_spline *spline,
                      int direction)
{
    const size_t room = (size_t)spline->axis[direction].degree + 1;
    mpq_ptr all = bzq_rationals_new(4 * room + 3), rest = all + 4 * room;
    *walk = (struct seam_walk){spline,
                               direction,
                               room,
                               {all, all + room},
                               {all + 2 * room, all + 3 * room},
                               rest,
                               rest + 1,
                               rest + 2};
    const size_t weight = (size_t)spline->shape.dimension;
    mpq_set_ui(walk->scale, 1, 1);
    if (spline->shape.rational)
        mpq_div(walk->scale,
                bzq_on_line(spline, direction, weight,
                            bzq_along(spline, direction) - 1),
                bzq_on_line(spline, direction, weight, 0));
}

static void walk_free(struct seam_walk *walk)
{
    bzq_rationals_free(walk->b[0], 4 * walk->room + 3);
}

static mpq_ptr from_end(const struct seam_walk *walk, size_t line, int side,
                        size_t j)
{
    const size_t last = bzq_along(walk->spline, walk->direction) - 1;
    return bzq_on_line(walk->spline, walk->direction, line,
                       side ? last - j : j);
}

/* Takes e to x₁ ... xⱼ, and sets `sum` to the terms of Pⱼ below bⱼ. */
static void step(struct seam_walk *walk, int side, size_t j, mpq_srcptr b)
{
    const struct spline_axis *const axis = &walk->spline->axis[walk->direction];
    mpq_srcptr end =
        axis->knots + (side ? bzq_axis_points(axis) : (size_t)axis->degree);
    mpq_ptr e = walk->e[side];
    mpq_set_ui(e + j, j == 0, 1);
    mpq_sub(walk->sum, side ? end - j : end + j, end);
    for (size_t i = j; i >= 1; i--) {
        mpq_mul(walk->term, walk->sum, e + i - 1);
        mpq_add(e + i, e + i, walk->term);
    }
    mpq_set_ui(walk->sum, 0, 1);
    for (size_t i = 0; i < j; i++) {
        mpq_mul(walk->term, b + i, e + i);
        mpq_add(walk->sum, walk->sum, walk->term);
    }
}

/* Finds bⱼ, after those below it. */
static void read_order(struct seam_walk *walk, size_t line, int side, size_t j)
{
    mpq_ptr b = walk->b[side];
    step(walk, side, j, b);
    mpq_set(b + j, from_end(walk, line, side, j));
    if (side == 1)
        mpq_div(b + j, b + j, walk->scale);
    mpq_sub(b + j, b + j, walk->sum);
    mpq_div(b + j, b + j, walk->e[side] + j);
}

/* ---- Finding ------------------------------------------------------------ */

/* The widest range of a coordinate's entries, and the largest weight. */
static void find_sizes(double size[2], const bezq_spline *spline)
{
    const size_t width = bzq_width(&spline->shape);
    for (size_t k = 0; k < spline->entry_count; k++) {
        const bool of_weight = k % width == (size_t)spline->shape.dimension;
        const double reach = bzq_magnitude(
            mpq_get_d(spline->entries + k) -
            (of_weight ? 0 : mpq_get_d(spline->entries + k % width)));
        size[of_weight] = reach > size[of_weight] ? reach : size[of_weight];
    }
}

/* The least move of one control point that would make order j agree. */
static double mismatch(struct seam_walk *walk, size_t j)
{
    mpq_sub(walk->term, walk->b[0] + j, walk->b[1] + j);
    mpq_abs(walk->sum, walk->e[1] + j);
    mpq_mul(walk->term, walk->term,
            mpq_cmp(walk->sum, walk->e[0] + j) < 0 ? walk->sum
                                                   : walk->e[0] + j);
    return bzq_magnitude(mpq_get_d(walk->term));
}

/* A Cartesian coordinate of the first leg from one end, inwards. */
static double leg(struct seam_walk *walk, size_t line, int side, size_t reach)
{
    const bezq_spline *const spline = walk->spline;
    bzq_stored_number(
        walk->term, spline,
        (size_t)(from_end(walk, line, side, reach) - spline->entries));
    bzq_stored_number(
        walk->sum, spline,
        (size_t)(from_end(walk, line, side, 0) - spline->entries));
    mpq_sub(walk->term, walk->term, walk->sum);
    return mpq_get_d(walk->term);
}

/* To the first point of the span that differs from the end, or else 0. */
static size_t leg_reach(struct seam_walk *walk, size_t line, int side)
{
    for (size_t reach = 1; reach < walk->room; reach++)
        for (int c = 0; c < walk->spline->shape.dimension; c++)
            if (leg(walk, line + (size_t)c, side, reach) != 0)
                return reach;
    return 0;
}

static bool legs_are_opposite(struct seam_walk *walk)
{
    const bezq_spline *const spline = walk->spline;
    bool any = false;
    for (size_t line = 0; line < bzq_spline_lines(spline, walk->direction);
         line += bzq_width(&spline->shape)) {
        const size_t reach[2] = {leg_reach(walk, line, 0),
                                 leg_reach(walk, line, 1)};
        double aa = 0, ab = 0, bb = 0;
        for (int c = 0; c < spline->shape.dimension; c++) {
            const double a = leg(walk, line + (size_t)c, 0, reach[0]);
            const double b = leg(walk, line + (size_t)c, 1, reach[1]);
            aa += a * a;
            ab += a * b;
            bb += b * b;
        }
        if (ab > 0 || ab * ab < (1 - PARALLEL) * aa * bb)
            return false;
        any |= ab < 0;
    }
    return any;
}

struct seam bzq_find_seam(const bezq_spline *spline, int direction)
{
    const int highest = spline->axis[direction].degree - 1;
    struct seam seam = {highest, highest, false};
    struct seam_walk walk;
    double size[2] = {0, 0};
    find_sizes(size, spline);
    walk_init(&walk, spline, direction);
    for (size_t line = 0; line < bzq_spline_lines(spline, direction); line++) {
        const bool of_weight =
            line % bzq_width(&spline->shape) == (size_t)spline->shape.dimension;
        for (int j = 0; j <= seam.order; j++) {
            read_order(&walk, line, 0, (size_t)j);
            read_order(&walk, line, 1, (size_t)j);
            if (j <= seam.exact_order &&
                !mpq_equal(walk.b[0] + j, walk.b[1] + j))
                seam.exact_order = j - 1;
            if (mismatch(&walk, (size_t)j) > NEAR * size[of_weight])
                seam.order = j - 1;
        }
    }
    seam.is_smooth = seam.order >= 0 && legs_are_opposite(&walk);
    walk_free(&walk);
    return seam;
}

/* ---- Mending ------------------------------------------------------------ */

static void write_end(struct seam_walk *walk, size_t line, int side,
                      size_t order)
{
    mpq_srcptr b = walk->b[0];
    for (size_t j = 0; j <= order; j++) {
        mpq_ptr point = from_end(walk, line, side, j);
        step(walk, side, j, b);
        mpq_mul(point, b + j, walk->e[side] + j);
        mpq_add(point, point, walk->sum);
        if (side == 1)
            mpq_mul(point, point, walk->scale);
    }
}

void bzq_mend_seam(bezq_spline *spline, int direction, int order, bool decimal)
{
    enum { DIGITS = 17 };
    if (bzq_find_seam(spline, direction).exact_order >= order)
        return;
    struct seam_walk walk;
    walk_init(&walk, spline, direction);
    for (size_t line = 0; line < bzq_spline_lines(spline, direction); line++) {
        for (int j = 0; j <= order; j++) {
            mpq_ptr b = walk.b[0] + j;
            read_order(&walk, line, 0, (size_t)j);
            if (decimal && j > 0 && !bzq_is_decimal(b))
                bezq_round_digits(b, NULL, b, DIGITS);
        }
        write_end(&walk, line, 0, (size_t)order);
        write_end(&walk, line, 1, (size_t)order);
    }
    walk_free(&walk);
}
