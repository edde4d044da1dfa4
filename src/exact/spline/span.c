/* The Bézier net of a span, exactly and in residues.
 *
 * On a span [a, b] of degree p, with the 2p knots t₀ ... t₂ₚ₋₁ around it (tₚ₋₁
 * = a, tₚ = b), control point i is the blossom f(tᵢ, ..., tᵢ₊ₚ₋₁), and Bézier
 * point i is f(a, ..., a, b, ..., b) with i times b. The blossom is affine in
 * each argument, so two triangles of interpolations replace the knots below a
 * by a, and then those above b by b. Knots that are a or b already cost
 * nothing. */
#include "exact/spline/span.h"

#include "exact/kernel/modular.h"

bezq_status bzq_check_span(size_t both[2], const bezq_spline *spline,
                           const size_t span[])
{
    if (spline->shape.directions == 0)
        return BEZQ_BAD_ARGUMENT;
    both[0] = span[0];
    both[1] = spline->shape.directions == 2 ? span[1] : 0;
    return both[0] < spline->axis[0].span_count &&
                   both[1] < spline->axis[1].span_count
               ? BEZQ_OK
               : BEZQ_BAD_ARGUMENT;
}

bezq_status bzq_load_window(bezq_net *net, const bezq_spline *spline,
                            const size_t span[2], const bezq_budget *budget)
{
    const struct shape *const shape = &spline->shape;
    const bezq_status status = bzq_reshape(net, shape, budget);
    const size_t length = (size_t)(shape->degree[1] + 1) * bzq_width(shape);
    for (size_t i = 0; status == BEZQ_OK && i <= (size_t)shape->degree[0];
         i++) {
        mpq_srcptr row =
            bzq_spline_at(spline, spline->axis[0].first[span[0]] + i,
                          spline->axis[1].first[span[1]]);
        for (size_t k = 0; k < length; k++)
            mpq_set(net->entries + i * length + k, row + k);
    }
    return status;
}

bezq_status bzq_load_strip(bezq_net *strip, const bezq_spline *spline,
                           int direction, size_t span)
{
    const struct spline_axis *const axis = &spline->axis[direction];
    const size_t lines = bzq_spline_lines(spline, direction);
    if (lines >= INT32_MAX)
        return BEZQ_LIMIT_MEMORY;
    const struct shape shape = {1, {axis->degree, 0}, (int)lines, false};
    const bezq_status status = bzq_reshape(strip, &shape, &spline->budget);
    for (size_t i = 0; status == BEZQ_OK && i <= (size_t)axis->degree; i++)
        for (size_t k = 0; k < lines; k++)
            mpq_set(bzq_point(strip, i) + k,
                    bzq_on_line(spline, direction, k, axis->first[span] + i));
    return status;
}

void bzq_cover_idle_lines(bezq_net *strip, const bezq_spline *spline,
                          int direction)
{
    const struct spline_axis *const across = &spline->axis[1 - direction];
    const size_t width = bzq_width(&spline->shape);
    for (size_t j = 0; j < bzq_axis_points(across); j++) {
        if (bzq_first_span_of(across, j) < across->span_count)
            continue;
        for (size_t i = 0; i <= (size_t)strip->shape.degree[0]; i++)
            for (size_t c = 0; c < width; c++)
                mpq_set(bzq_point(strip, i) + j * width + c,
                        bzq_point(strip, i) + across->first[0] * width + c);
    }
}

/* ---- The order of the interpolations ------------------------------------ */

/* Replaces the knot `from` by `to` in the points of index `moved`. Those of
 * index `other` have `end` in its place. Knots are numbered as the tᵢ are. */
struct knot_replacement {
    int moved, other, from, to, end;
};

/* A walk through the two triangles, whose sides are `below` and `above`. */
struct triangles {
    int degree, below, above;
    mpq_srcptr t;
    int side, round, index;
};

static struct triangles triangles_of(const struct spline_axis *axis,
                                     size_t span)
{
    const int p = axis->degree;
    struct triangles w = {p, 0, 0, bzq_span_knots(axis, span), 0, 1, 0};
    while (w.below < p && !mpq_equal(w.t + w.below, w.t + p - 1))
        w.below++;
    while (w.above < p && !mpq_equal(w.t + 2 * p - 1 - w.above, w.t + p))
        w.above++;
    return w;
}

static size_t replacement_count(const struct triangles *w)
{
    const size_t below = (size_t)w->below, above = (size_t)w->above;
    return (below * (below + 1) + above * (above + 1)) / 2;
}

size_t bzq_clamping_steps(const struct spline_axis *axis, size_t span)
{
    const struct triangles w = triangles_of(axis, span);
    return replacement_count(&w);
}

static struct knot_replacement next_replacement(struct triangles *w)
{
    if (w->side == 0 && w->round > w->below) {
        w->side = 1;
        w->round = 1;
    }
    const int p = w->degree, r = w->round, i = w->index;
    if (++w->index > (w->side ? w->above : w->below) - r) {
        w->index = 0;
        w->round++;
    }
    if (w->side == 0)
        return (struct knot_replacement){i, i + 1, i + r - 1, p - 1, p + i};
    return (struct knot_replacement){p - i, p - i - 1, 2 * p - i - r, p, p - 1};
}

/* ---- In rationals ------------------------------------------------------- */

/* A result's denominator divides the product of those of the entries that it
 * mixes and of all the ratios, each of which is made of three knots. */
static bool clamping_fits(const bezq_net *net, const struct triangles *w)
{
    const size_t count = bzq_entry_count(&net->shape);
    const size_t entry_bits =
        bzq_product((size_t)w->below + (size_t)w->above + 1,
                    bzq_most_bits(net->entries, count));
    const size_t ratio_bits = bzq_product(
        3 * replacement_count(w), bzq_most_bits(w->t, 2 * (size_t)w->degree));
    return bzq_fits(net->budget.memory / 2, count, entry_bits) &&
           bzq_fits(net->budget.memory / 2, count, ratio_bits);
}

bezq_status bzq_clamp(bezq_net *net, int direction,
                      const struct spline_axis *axis, size_t span,
                      struct meter *meter)
{
    struct triangles w = triangles_of(axis, span);
    if (!clamping_fits(net, &w))
        return BEZQ_LIMIT_MEMORY;
    const size_t count = replacement_count(&w);
    const size_t lines = bzq_line_count(net, direction);
    bezq_status status = BEZQ_OK;
    mpq_t ratio, step;
    mpq_inits(ratio, step, NULL);
    for (size_t done = 0; done < count && status == BEZQ_OK; done++) {
        const struct knot_replacement r = next_replacement(&w);
        mpq_sub(ratio, w.t + r.to, w.t + r.from);
        mpq_sub(step, w.t + r.end, w.t + r.from);
        mpq_div(ratio, ratio, step);
        for (size_t k = 0; k < lines; k++) {
            const struct line line = bzq_line(net, direction, k);
            mpq_ptr value = bzq_value(line, r.moved);
            mpq_sub(step, bzq_value(line, r.other), value);
            mpq_mul(step, step, ratio);
            mpq_add(value, value, step);
        }
        status = bzq_advance(meter,
                             3 * (double)lines * bzq_rational_steps(step, step),
                             (double)done / (double)count);
    }
    mpq_clears(ratio, step, NULL);
    return status;
}

bezq_status bzq_bezier_strip(bezq_net *strip, const bezq_spline *spline,
                             int direction, size_t span, struct meter *meter)
{
    const bezq_status status = bzq_load_strip(strip, spline, direction, span);
    return status == BEZQ_OK
               ? bzq_clamp(strip, 0, &spline->axis[direction], span, meter)
               : status;
}

bezq_status bzq_bezier_span(bezq_net *net, const bezq_spline *spline,
                            const size_t span[2], struct meter *meter)
{
    const int directions = spline->shape.directions;
    bezq_status status = bzq_load_window(net, spline, span, &spline->budget);
    for (int d = 0; d < 2 && d < directions && status == BEZQ_OK; d++) {
        struct meter part = bzq_part(meter, d, d + 1, directions);
        status = bzq_clamp(net, d, &spline->axis[d], span[d], &part);
    }
    return status;
}

bezq_status bezq_spline_span(bezq_net *net, const bezq_spline *spline,
                             const size_t span[])
{
    size_t both[2];
    const bezq_status status = bzq_check_span(both, spline, span);
    if (status != BEZQ_OK)
        return status;
    bezq_spline view = *spline;
    view.budget = net->budget;
    struct meter meter = bzq_net_meter(net);
    return bzq_finish(net,
                      bzq_bezier_span(bzq_draft(net), &view, both, &meter));
}

bezq_status bezq_spline_span_ends(mpq_ptr start, mpq_ptr end,
                                  const bezq_spline *spline, int direction,
                                  size_t span)
{
    if (span >= bezq_spline_span_count(spline, direction) || start == end)
        return BEZQ_BAD_ARGUMENT;
    mpq_set(start, bzq_joint(&spline->axis[direction], span));
    mpq_set(end, bzq_joint(&spline->axis[direction], span + 1));
    return BEZQ_OK;
}

/* ---- In residues -------------------------------------------------------- */

/* Divides each of `above` by its partner in `below`, unless one of those is 0.
 * One inverse, by Fermat's theorem, serves for all. */
static bool divide_all(uint32_t *above, const uint32_t *below, size_t count)
{
    uint32_t product = 1, inverse = 1;
    for (size_t k = 0; k < count; k++) {
        above[k] = bzq_residue_times(above[k], product);
        product = bzq_residue_times(product, below[k]);
    }
    if (product == 0)
        return false;
    for (uint32_t e = BZQ_PRIME - 2; e > 0 && product != 1; e /= 2) {
        inverse = e % 2 ? bzq_residue_times(inverse, product) : inverse;
        product = bzq_residue_times(product, product);
    }
    for (size_t k = count; k-- > 0;) {
        above[k] = bzq_residue_times(above[k], inverse);
        inverse = bzq_residue_times(inverse, below[k]);
    }
    return true;
}

static bool take_residues(uint32_t *residues, uint32_t *scratch,
                          mpq_srcptr numbers, size_t count)
{
    for (size_t k = 0; k < count; k++) {
        residues[k] = bzq_residue(mpq_numref(numbers + k));
        scratch[k] = bzq_residue(mpq_denref(numbers + k));
    }
    return divide_all(residues, scratch, count);
}

static bool take_ratios(uint32_t *ratios, uint32_t *scratch, const uint32_t *t,
                        struct triangles w)
{
    const size_t count = replacement_count(&w);
    for (size_t k = 0; k < count; k++) {
        const struct knot_replacement r = next_replacement(&w);
        ratios[k] = bzq_residue_minus(t[r.to], t[r.from]);
        scratch[k] = bzq_residue_minus(t[r.end], t[r.from]);
    }
    return divide_all(ratios, scratch, count);
}

bool bzq_clamp_residues(bezq_net *net, int direction,
                        const struct spline_axis *axis, size_t span)
{
    const struct triangles start = triangles_of(axis, span);
    const size_t entries = bzq_entry_count(&net->shape);
    const size_t count = replacement_count(&start);
    const size_t knots = 2 * (size_t)start.degree;
    const size_t used = entries + count + knots;
    if (used > net->budget.memory / (2 * sizeof(uint32_t)))
        return false;
    uint32_t *const values = bzq_allocate(2 * used, sizeof *values);
    uint32_t *const ratios = values + entries, *const t = ratios + count;
    uint32_t *const scratch = values + used;
    const bool defined =
        take_residues(values, scratch, net->entries, entries) &&
        take_residues(t, scratch, start.t, knots) &&
        take_ratios(ratios, scratch, t, start);
    for (size_t k = 0; defined && k < bzq_line_count(net, direction); k++) {
        const struct line line = bzq_line(net, direction, k);
        uint32_t *const first = values + (line.first - net->entries);
        struct triangles w = start;
        for (size_t i = 0; i < count; i++) {
            const struct knot_replacement r = next_replacement(&w);
            uint32_t *const value = first + (size_t)r.moved * line.stride;
            const uint32_t other = first[(size_t)r.other * line.stride];
            *value = bzq_residue_minus(
                *value,
                bzq_residue_times(ratios[i], bzq_residue_minus(*value, other)));
        }
    }
    for (size_t k = 0; defined && k < entries; k++)
        mpq_set_ui(net->entries + k, values[k], 1);
    bzq_release(values, 2 * used, sizeof *values);
    return defined;
}
