/* The control points around a span, and their Bézier form. */
#ifndef EXACT_SPLINE_SPAN_H
#define EXACT_SPLINE_SPAN_H

#include "exact/spline/spline.h"

/* Checks one span number per direction, and gives a curve the second, 0. */
bezq_status bzq_check_span(size_t both[2], const bezq_spline *spline,
                           const size_t span[]);

/* The stored points that shape a span, in a net of the spline's degrees. */
bezq_status bzq_load_window(bezq_net *net, const bezq_spline *spline,
                            const size_t span[2], const bezq_budget *budget);

/* Likewise for one direction alone: a curve without weights, which has a column
 * for each of the spline's lines. */
bezq_status bzq_load_strip(bezq_net *strip, const bezq_spline *spline,
                           int direction, size_t span);

/* A line of idle points has no part in a surface, so its degree and its jumps
 * must not count. This puts a line that has a part in the place of each. */
void bzq_cover_idle_lines(bezq_net *strip, const bezq_spline *spline,
                          int direction);

/* Turns one direction of a window or a strip into Bézier form, in place. */
bezq_status bzq_clamp(bezq_net *net, int direction,
                      const struct spline_axis *axis, size_t span,
                      struct meter *meter);

/* The interpolations that this takes for each line. */
size_t bzq_clamping_steps(const struct spline_axis *axis, size_t span);

/* bzq_clamp modulo BZQ_PRIME: each entry becomes its residue, an integer. If
 * the prime divides a denominator, this returns false and leaves the net alone.
 */
bool bzq_clamp_residues(bezq_net *net, int direction,
                        const struct spline_axis *axis, size_t span);

/* A strip in Bézier form. */
bezq_status bzq_bezier_strip(bezq_net *strip, const bezq_spline *spline,
                             int direction, size_t span, struct meter *meter);

/* The Bézier net of a span that has been checked. It takes the spline's budget.
 */
bezq_status bzq_bezier_span(bezq_net *net, const bezq_spline *spline,
                            const size_t span[2], struct meter *meter);

#endif
