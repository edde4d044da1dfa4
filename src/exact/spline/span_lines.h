/* The degree that a spline's lines have on one span. */
#ifndef EXACT_SPLINE_SPAN_LINES_H
#define EXACT_SPLINE_SPAN_LINES_H

#include "exact/spline/spline.h"

/* The lines along `direction` through the points from `from` up to `to` of the
 * other direction, but for idle ones. That direction needs no clamping: its
 * B-splines are a basis on each span, so they change no degree. */
struct span_lines {
    const bezq_spline *spline;
    int direction;
    size_t span, from, to;
};

/* Raises `degree` to the highest among the lines. */
bezq_status bzq_raise_to_lines(int *degree, const struct span_lines *lines,
                               struct meter *meter);

#endif
