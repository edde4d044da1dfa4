/* How the two ends of a direction meet. Each function here takes a spline that
 * is clamped in that direction, and has positive weights or none. */
#ifndef EXACT_SIMPLIFY_SEAM_H
#define EXACT_SIMPLIFY_SEAM_H

#include "exact/spline/spline.h"

/* Each order is the highest up to which the derivatives of the entries agree,
 * below the degree: 0 if the ends only meet, and −1 if they do not. */
struct seam {
    int order;       /* as nearly as rounded data show it */
    int exact_order; /* exactly */
    bool is_smooth;  /* the tangents have nearly one direction */
};

struct seam bzq_find_seam(const bezq_spline *spline, int direction);

/* Makes the derivatives up to this order exactly those at the start. If
 * `decimal`, any that is no decimal is first rounded, but not the end itself.
 * With too few points, the two ends undo each other. */
void bzq_mend_seam(bezq_spline *spline, int direction, int order, bool decimal);

#endif
