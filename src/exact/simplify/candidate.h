/* A proposal in exact numbers. */
#ifndef EXACT_SIMPLIFY_CANDIDATE_H
#define EXACT_SIMPLIFY_CANDIDATE_H

#include "exact/simplify/proposal.h"

/* The candidate has the ends, the seams and the tangents that the terms ask
 * for, exactly; its bound is yet to be checked. Fails with BEZQ_ROUNDS_OUTSIDE
 * if no such numbers are found, with BEZQ_LIMIT_MEMORY and BEZQ_CANCELLED. */
bezq_status bzq_make_candidate(bezq_spline *candidate,
                               const struct proposed_spline *proposal,
                               const struct search_terms *terms);

/* Makes each coordinate constant that is so in the base, and each edge a point
 * that is one there. The draft has its weights applied. */
void bzq_keep_constants(bezq_spline *draft, const struct search_terms *terms);

/* The same shape without idle points, and with the ends of these directions
 * clamped. */
bezq_status bzq_clamp_ends(bezq_spline *result, const bezq_spline *spline,
                           const bool clamp[2]);

#endif
