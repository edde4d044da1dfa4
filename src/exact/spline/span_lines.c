/* With the knots t₀ ... t₂ₚ₋₁ around a span, derivative k of a line has, up to
 * a factor, the B-spline coefficients
 *
 *     dᵏᵢ = (dᵏ⁻¹ᵢ₊₁ − dᵏ⁻¹ᵢ) / (tₚ₊ᵢ − tᵢ₊ₖ₋₁),   i = 0 ... p − k.
 *
 * They belong to a basis on the span, so the degree is the last k for which one
 * of them is not zero. Residues give a lower bound, which settles "no defect".
 */
#include "exact/spline/span_lines.h"

#include "exact/kernel/modular.h"
#include "exact/spline/span.h"

/* Moves to the next line from number *k on that is not idle, if there is one.
 */
static bool next_line(struct line *line, size_t *k,
                      const struct span_lines *lines)
{
    const bezq_spline *const spline = lines->spline;
    const struct spline_axis *const axis = &spline->axis[lines->direction];
    const struct spline_axis *const across =
        &spline->axis[1 - lines->direction];
    const size_t width = bzq_width(&spline->shape);
    for (; *k < (lines->to - lines->from) * width; *k += width) {
        if (bzq_first_span_of(across, lines->from + *k / width) ==
            across->span_count)
            continue;
        *line = (struct line){
            bzq_on_line(spline, lines->direction, lines->from * width + (*k)++,
                        axis->first[lines->span]),
            lines->direction == 0 ? bzq_spline_lines(spline, 0) : width,
            axis->degree};
        return true;
    }
    return false;
}

/* ---- In residues -------------------------------------------------------- */

/* From x to the fractions xᵢ / qᵢ times Πqᵢ, which needs no inverse. */
static void clear_denominators(uint32_t *x, const uint32_t *q, int count)
{
    uint32_t before = 1, after = 1;
    for (int i = 1, j = count - 2; i < count; i++, j--) {
        before = bzq_residue_times(before, q[i - 1]);
        after = bzq_residue_times(after, q[j + 1]);
        x[i] = bzq_residue_times(x[i], before);
        x[j] = bzq_residue_times(x[j], after);
    }
}

static void take_residues(uint32_t *x, uint32_t *q, struct line line)
{
    bzq_line_residues(x, q, line);
    clear_denominators(x, q, line.degree + 1);
}

/* Each d is the residue of an integer multiple of its coefficient. */
static int degree_in_residues(uint32_t *d, uint32_t *widths, const uint32_t *t,
                              int p)
{
    for (int k = 1; k <= p; k++) {
        uint32_t any = 0;
        for (int i = 0; i <= p - k; i++) {
            any |= d[i] = bzq_residue_minus(d[i + 1], d[i]);
            widths[i] = bzq_residue_minus(t[p + i], t[i + k - 1]);
        }
        if (any == 0)
            return k - 1;
        clear_denominators(d, widths, p - k + 1);
    }
    return p;
}

static bezq_status raise_in_residues(int *degree,
                                     const struct span_lines *lines,
                                     mpq_ptr knots, int p, struct meter *meter)
{
    enum { STEPS_PER_COEFFICIENT = 16 };
    const size_t size = 2 * (size_t)p;
    uint32_t *const t = bzq_allocate(3 * size, sizeof *t);
    uint32_t *const d = t + size, *const scratch = d + size;
    take_residues(t, scratch, (struct line){knots, 1, 2 * p - 1});
    bezq_status status = BEZQ_OK;
    struct line line;
    for (size_t k = 0;
         *degree < p && status == BEZQ_OK && next_line(&line, &k, lines);) {
        take_residues(d, scratch, line);
        const int found = degree_in_residues(d, scratch, t, p);
        *degree = found > *degree ? found : *degree;
        status =
            bzq_advance(meter, STEPS_PER_COEFFICIENT * (found + 1.0) * p, 0);
    }
    bzq_release(t, 3 * size, sizeof *t);
    return status;
}

/* ---- In rationals ------------------------------------------------------- */

static bool is_constant(struct line line)
{
    for (int i = 1; i <= line.degree; i++)
        if (!mpq_equal(bzq_value(line, i), line.first))
            return false;
    return true;
}

/* d has room for p + 1 numbers. A difference over a width has at most twice the
 * bits of two coefficients and two knots. */
static bezq_status raise_in_rationals(int *degree, mpq_ptr d, struct line line,
                                      mpq_srcptr t, size_t memory,
                                      struct meter *meter)
{
    const int p = line.degree;
    const size_t knot_bits = bzq_most_bits(t, 2 * (size_t)p);
    mpq_ptr width = d + p;
    bezq_status status = BEZQ_OK;
    for (int k = 1; status == BEZQ_OK && !is_constant(line); k++) {
        *degree = k > *degree ? k : *degree;
        if (k == p)
            break;
        for (int i = 0; i <= p - k; i++) {
            mpq_sub(d + i, bzq_value(line, i + 1), bzq_value(line, i));
            mpq_sub(width, t + p + i, t + i + k - 1);
            mpq_div(d + i, d + i, width);
        }
        line = (struct line){d, 1, p - k};
        const size_t count = (size_t)line.degree + 1;
        const size_t bits = bzq_sum(bzq_most_bits(d, count), knot_bits);
        status = bzq_fits(memory, count, bzq_product(4, bits))
                     ? bzq_advance(meter,
                                   3 * (double)count * bzq_rational_steps(d, d),
                                   (double)k / p)
                     : BEZQ_LIMIT_MEMORY;
    }
    return status;
}

/* A line in Bézier form is column 0 of a net, which has quicker ways. */
static bezq_status raise_as_net(int *degree, struct line line,
                                const bezq_budget *budget, struct meter *meter)
{
    if (line.stride >= INT32_MAX)
        return BEZQ_LIMIT_MEMORY;
    const bezq_net view = {
        .shape = {1, {line.degree, 0}, (int)line.stride, false},
        .entries = line.first,
        .budget = *budget,
        .meter = meter};
    int found[2] = {0, 0};
    const bezq_status status = bezq_coordinate_degree(found, &view, 0);
    *degree = found[0] > *degree ? found[0] : *degree;
    return status;
}

static bezq_status raise_by_clamping(int *degree, struct line line,
                                     const struct span_lines *lines,
                                     struct meter *meter)
{
    const bezq_spline *const spline = lines->spline;
    bezq_net *const net = bezq_net_new();
    bezq_status status = bzq_reshape(
        net, &(struct shape){1, {line.degree, 0}, 1, false}, &spline->budget);
    for (int i = 0; i <= line.degree && status == BEZQ_OK; i++)
        mpq_set(net->entries + i, bzq_value(line, i));
    if (status == BEZQ_OK)
        status = bzq_clamp(net, 0, &spline->axis[lines->direction], lines->span,
                           meter);
    if (status == BEZQ_OK)
        status =
            raise_as_net(degree, bzq_line(net, 0, 0), &spline->budget, meter);
    bezq_net_free(net);
    return status;
}

/* Confirming a degree q takes about p·q divided differences, so a span that is
 * nearer than that to its Bézier form is clamped. */
bezq_status bzq_raise_to_lines(int *degree, const struct span_lines *lines,
                               struct meter *meter)
{
    const bezq_spline *const spline = lines->spline;
    const struct spline_axis *const axis = &spline->axis[lines->direction];
    const int p = axis->degree;
    if (*degree >= p)
        return BEZQ_OK;
    mpq_ptr t = bzq_span_knots(axis, lines->span);
    const bool is_bezier =
        mpq_equal(t, t + p - 1) && mpq_equal(t + p, t + 2 * p - 1);
    bezq_status status =
        is_bezier ? BEZQ_OK : raise_in_residues(degree, lines, t, p, meter);
    if (*degree == p)
        return status;
    const bool clamps =
        bzq_clamping_steps(axis, lines->span) < (size_t)p * (size_t)*degree;
    const size_t room = (size_t)p + 1;
    mpq_ptr d = is_bezier || clamps ? NULL : bzq_rationals_new(room);
    const double count =
        (double)((lines->to - lines->from) * bzq_width(&spline->shape));
    struct line line;
    for (size_t k = 0;
         *degree < p && status == BEZQ_OK && next_line(&line, &k, lines);) {
        struct meter part = bzq_part(meter, (double)k - 1, (double)k, count);
        if (is_bezier)
            status = raise_as_net(degree, line, &spline->budget, &part);
        else if (clamps)
            status = raise_by_clamping(degree, line, lines, &part);
        else
            status = raise_in_rationals(degree, d, line, t,
                                        spline->budget.memory, &part);
    }
    bzq_rationals_free(d, room);
    return status;
}
