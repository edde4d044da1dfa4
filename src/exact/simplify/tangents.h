/* Keeping the directions of tangents exactly. */
#ifndef EXACT_SIMPLIFY_TANGENTS_H
#define EXACT_SIMPLIFY_TANGENTS_H

#include "exact/simplify/shorten.h"

/* Settles the points that the terms' tangents need in one direction, on a curve
 * or on a surface's two edges. Returns false if one cannot lie on its own. */
bool bzq_settle_tangents(struct shortening *job,
                         const struct search_terms *terms, int direction);

/* Whether a finished draft, with its weights applied, has those tangents. */
bool bzq_has_tangents(bezq_spline *draft, const struct search_terms *terms,
                      int direction);

#endif
