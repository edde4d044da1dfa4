/* True degrees, and the first derivative that jumps at a knot.
 *
 * An exact span has numbers of about p² times the length of a knot. Its
 * residues have none of that, and a residue that is not zero settles "no
 * defect" or "it jumps". Only what they leave open is computed exactly. */
#include "exact/spline/degree.h"

#include "exact/kernel/modular.h"
#include "exact/spline/span.h"
#include "exact/spline/span_lines.h"

/* What the weights that shape a span are. */
enum span_weights { WEIGHTS_ZERO, WEIGHTS_EQUAL, WEIGHTS_UNEQUAL };

static enum span_weights weights_of(const bezq_spline *spline, size_t s0,
                                    size_t s1)
{
    if (!spline->shape.rational)
        return WEIGHTS_EQUAL;
    const struct spline_axis *const axis = spline->axis;
    const size_t i0 = axis[0].first[s0], j0 = axis[1].first[s1];
    const int column = spline->shape.dimension;
    mpq_srcptr first = bzq_spline_at(spline, i0, j0) + column;
    for (size_t i = 0; i <= (size_t)axis[0].degree; i++)
        for (size_t j = 0; j <= (size_t)axis[1].degree; j++)
            if (!mpq_equal(bzq_spline_at(spline, i0 + i, j0 + j) + column,
                           first))
                return WEIGHTS_UNEQUAL;
    return mpq_sgn(first) == 0 ? WEIGHTS_ZERO : WEIGHTS_EQUAL;
}

bezq_status bzq_check_spline(const bezq_spline *spline)
{
    if (!spline->shape.rational)
        return spline->shape.directions > 0 ? BEZQ_OK : BEZQ_BAD_ARGUMENT;
    for (size_t s0 = 0; s0 < spline->axis[0].span_count; s0++)
        for (size_t s1 = 0; s1 < spline->axis[1].span_count; s1++)
            if (weights_of(spline, s0, s1) == WEIGHTS_ZERO)
                return BEZQ_ZERO_WEIGHT;
    return BEZQ_OK;
}

/* ---- One span ----------------------------------------------------------- */

/* A common factor, or a defect, in one direction shows on every curve that runs
 * that way, and so on both edges. */
static bool an_edge_is_coprime(bezq_net *edge, const bezq_net *net,
                               int direction)
{
    struct shape shape = net->shape;
    shape.directions = 1;
    shape.degree[0] = net->shape.degree[direction];
    shape.degree[1] = 0;
    const size_t width = bzq_width(&shape);
    const size_t starts[2] = {0, bzq_line_count(net, direction) - width};
    if (bzq_reshape(edge, &shape, &net->budget) != BEZQ_OK)
        return false;
    for (int side = 0; side < net->shape.directions && side < 2; side++) {
        for (size_t c = 0; c < width; c++)
            for (int i = 0; i <= shape.degree[0]; i++)
                mpq_set(
                    bzq_point(edge, (size_t)i) + c,
                    bzq_value(bzq_line(net, direction, starts[side] + c), i));
        if (bzq_surely_coprime(edge))
            return true;
    }
    return false;
}

static bezq_status rational_span_degree(int degree[2], bezq_net *window,
                                        const bezq_spline *spline,
                                        const size_t span[2],
                                        struct meter *meter)
{
    const bool surface = spline->shape.directions == 2;
    const bezq_status loaded =
        bzq_load_window(window, spline, span, &spline->budget);
    if (loaded != BEZQ_OK)
        return loaded;
    bool full = true;
    for (int d = 0; d <= surface && full; d++)
        full = bzq_clamp_residues(window, d, &spline->axis[d], span[d]);
    for (int d = 0; d <= surface && full; d++) {
        full = an_edge_is_coprime(bzq_draft(window), window, d);
        degree[d] = spline->shape.degree[d];
    }
    if (full)
        return BEZQ_OK;
    const bezq_status status = bzq_bezier_span(window, spline, span, meter);
    const bezq_net view = bzq_metered(window, meter);
    return status == BEZQ_OK ? bezq_true_degree(degree, &view) : status;
}

static bezq_status span_degree(int degree[2], bool *equal_weights,
                               const bezq_spline *spline, const size_t span[2],
                               struct meter *meter)
{
    const enum span_weights weights = weights_of(spline, span[0], span[1]);
    bezq_status status = weights == WEIGHTS_ZERO ? BEZQ_ZERO_WEIGHT : BEZQ_OK;
    degree[0] = degree[1] = 0;
    *equal_weights = weights != WEIGHTS_UNEQUAL;
    if (!*equal_weights) {
        bezq_net *const window = bezq_net_new();
        status = rational_span_degree(degree, window, spline, span, meter);
        bezq_net_free(window);
        return status;
    }
    for (int d = 0; d < 2 && d < spline->shape.directions && status == BEZQ_OK;
         d++) {
        const struct spline_axis *const across = &spline->axis[1 - d];
        const size_t from = across->first[span[1 - d]];
        const struct span_lines lines = {spline, d, span[d], from,
                                         from + (size_t)across->degree + 1};
        status = bzq_raise_to_lines(&degree[d], &lines, meter);
    }
    return status;
}

bezq_status bezq_spline_span_degree(int degree[], bool *equal_weights,
                                    const bezq_spline *spline,
                                    const size_t span[])
{
    struct meter meter = bzq_meter(&spline->budget);
    size_t both[2];
    int found[2];
    bool equal = true;
    bezq_status status = bzq_check_span(both, spline, span);
    if (status == BEZQ_OK)
        status = span_degree(found, &equal, spline, both, &meter);
    if (status != BEZQ_OK)
        return status;
    bzq_give_degrees(degree, found, spline);
    if (equal_weights != NULL)
        *equal_weights = equal;
    return BEZQ_OK;
}

/* ---- The whole spline --------------------------------------------------- */

bezq_status bzq_entries_degree(int degree[2], const bezq_spline *spline,
                               struct meter *meter)
{
    const size_t before[2] = {0, spline->axis[0].span_count};
    const size_t total = before[1] + spline->axis[1].span_count;
    bezq_status status = BEZQ_OK;
    for (int d = 0; d < 2; d++) {
        const struct spline_axis *const axis = &spline->axis[d];
        degree[d] = 0;
        for (size_t span = 0; span < axis->span_count &&
                              degree[d] < axis->degree && status == BEZQ_OK;
             span++) {
            const double k = (double)(before[d] + span);
            struct meter part = bzq_part(meter, k, k + 1, (double)total);
            const struct span_lines lines = {spline, d, span, 0,
                                             bzq_along(spline, 1 - d)};
            status = bzq_raise_to_lines(&degree[d], &lines, &part);
        }
    }
    return status;
}

bezq_status bzq_cancelled_degree(int degree[2], const bezq_spline *spline,
                                 const int most[2], struct meter *meter)
{
    const size_t across = spline->axis[1].span_count;
    const size_t count = spline->axis[0].span_count * across;
    const bool may_cancel = !bezq_spline_has_equal_weights(spline);
    bezq_status status = BEZQ_OK;
    for (int d = 0; d < 2; d++)
        degree[d] = may_cancel ? 0 : most[d];
    for (size_t k = 0; k < count && status == BEZQ_OK &&
                       (degree[0] < most[0] || degree[1] < most[1]);
         k++) {
        struct meter part =
            bzq_part(meter, (double)k, (double)k + 1, (double)count);
        int found[2];
        bool equal = true;
        status = span_degree(found, &equal, spline,
                             (size_t[]){k / across, k % across}, &part);
        for (int d = 0; d < 2; d++)
            degree[d] = found[d] > degree[d] ? found[d] : degree[d];
    }
    return status;
}

bezq_status bzq_spline_true_degree(int degree[2], const bezq_spline *spline,
                                   struct meter *meter)
{
    int most[2];
    struct meter part = bzq_part(meter, 0, 1, 2);
    const bezq_status status = bzq_entries_degree(most, spline, &part);
    part = bzq_part(meter, 1, 2, 2);
    return status == BEZQ_OK ? bzq_cancelled_degree(degree, spline, most, &part)
                             : status;
}

bezq_status bezq_spline_true_degree(int degree[], const bezq_spline *spline)
{
    struct meter meter = bzq_meter(&spline->budget);
    int found[2];
    bezq_status status = bzq_check_spline(spline);
    if (status == BEZQ_OK)
        status = bzq_spline_true_degree(found, spline, &meter);
    if (status == BEZQ_OK)
        bzq_give_degrees(degree, found, spline);
    return status;
}

/* ---- Joints ------------------------------------------------------------- */

static bezq_status load_shaping_lines(bezq_net *strip,
                                      const bezq_spline *spline, int direction,
                                      size_t span)
{
    const bezq_status status = bzq_load_strip(strip, spline, direction, span);
    if (status == BEZQ_OK)
        bzq_cover_idle_lines(strip, spline, direction);
    return status;
}

/* Whether the derivative of this order jumps between two Bézier strips, whose
 * spans end at `joints`: whether h₁ᵏ·Δᵏ at the end of the left one differs from
 * h₀ᵏ·Δᵏ at the start of the right one. */
static bool jumps(bezq_net *const strip[2], const mpq_srcptr joints[3],
                  int order, bool residues)
{
    mpq_ptr work = bzq_rationals_new(6);
    mpq_ptr power = work, difference = work + 2;
    mpq_ptr binomial = work + 4, term = work + 5;
    for (int side = 0; side < 2; side++) {
        mpq_ptr h = power + side;
        mpq_sub(h, joints[2 - side], joints[1 - side]);
        mpz_pow_ui(mpq_numref(h), mpq_numref(h), (unsigned long)order);
        mpz_pow_ui(mpq_denref(h), mpq_denref(h), (unsigned long)order);
    }
    const int start[2] = {strip[0]->shape.degree[0] - order, 0};
    bool found = false;
    for (size_t k = 0; k < bzq_line_count(strip[0], 0) && !found; k++) {
        for (int side = 0; side < 2; side++) {
            const struct line line = bzq_line(strip[side], 0, k);
            mpq_set_ui(difference + side, 0, 1);
            mpq_set_ui(binomial, 1, 1);
            for (int i = 0; i <= order; i++) {
                mpz_ptr b = mpq_numref(binomial);
                mpq_mul(term, binomial, bzq_value(line, start[side] + i));
                mpq_add(difference + side, difference + side, term);
                mpz_mul_si(b, b, i - order);
                mpz_divexact_ui(b, b, (unsigned long)i + 1);
            }
            mpq_mul(difference + side, difference + side, power + side);
        }
        mpq_sub(term, difference, difference + 1);
        found = residues ? !mpz_divisible_ui_p(mpq_numref(term), BZQ_PRIME)
                         : mpq_sgn(term) != 0;
    }
    bzq_rationals_free(work, 6);
    return found;
}

bezq_status bzq_least_multiplicity(size_t *multiplicity,
                                   const bezq_spline *spline, int direction,
                                   size_t joint, int degree,
                                   struct meter *meter)
{
    const struct spline_axis *const axis = &spline->axis[direction];
    const size_t has = bzq_multiplicity(axis, joint);
    int order = has > (size_t)axis->degree ? 0 : axis->degree + 1 - (int)has;
    *multiplicity = 0;
    if (order > degree)
        return BEZQ_OK;
    const mpq_srcptr joints[3] = {bzq_joint(axis, joint - 1),
                                  bzq_joint(axis, joint),
                                  bzq_joint(axis, joint + 1)};
    bezq_net *const strip[2] = {bezq_net_new(), bezq_net_new()};
    const double order_count = axis->degree + 1;
    bezq_status status = bzq_advance(
        meter, (double)bzq_spline_lines(spline, direction) * order_count * 500,
        0);
    bool sure = true;
    for (size_t side = 0; side < 2 && status == BEZQ_OK; side++) {
        status = load_shaping_lines(strip[side], spline, direction,
                                    joint - 1 + side);
        sure = sure && status == BEZQ_OK &&
               bzq_clamp_residues(strip[side], 0, axis, joint - 1 + side);
    }
    sure = sure && status == BEZQ_OK && jumps(strip, joints, order, true);
    for (size_t side = 0; side < 2 && !sure && status == BEZQ_OK; side++) {
        status = load_shaping_lines(strip[side], spline, direction,
                                    joint - 1 + side);
        if (status == BEZQ_OK)
            status = bzq_clamp(strip[side], 0, axis, joint - 1 + side, meter);
    }
    while (!sure && status == BEZQ_OK && order <= degree &&
           !jumps(strip, joints, order, false))
        order++;
    *multiplicity = (size_t)(degree + 1 - order);
    bezq_net_free(strip[0]);
    bezq_net_free(strip[1]);
    return status;
}
