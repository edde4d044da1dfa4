/* Giving a proposal's numbers exact values, each as short as it can be. */
#ifndef EXACT_SIMPLIFY_SHORTEN_H
#define EXACT_SIMPLIFY_SHORTEN_H

#include "exact/simplify/proposal.h"

/* Numbers are Cartesian coordinates and weights, here and in the draft. One is
 * *settled* once the draft has it. */
struct shortening {
    const struct fit_target *target;
    bezq_spline *draft;
    struct doubles numbers;
    bool *settled;
    bool keeps_apart; /* no point of a curve is rounded onto its neighbour */

    struct refinement rows[2];
    size_t *reach[2];      /* per point, the first of its rows and their end */
    struct doubles fitted; /* the target's points, as the numbers give them */
    struct doubles scratch;
};

/* The draft has the proposal's axes. It must be freed even if this fails, as
 * bzq_refinement_set does. */
bezq_status bzq_shortening_init(struct shortening *job, bezq_spline *draft,
                                const struct proposed_spline *proposal,
                                struct meter *meter);
void bzq_shortening_free(struct shortening *job);

/* Gives `count` numbers of one point these values, from number `first` on.
 * Unless `forced`, it does so only if the fit bears that, and says whether. */
bool bzq_settle(struct shortening *job, size_t first, mpq_srcptr values,
                size_t count, bool forced);

/* Settles a number that is open at the shortest decimal within the noise. Equal
 * numbers get equal values. */
void bzq_settle_finely(struct shortening *job, size_t number);

/* Settles all the rest. Fails with BEZQ_CANCELLED. */
bezq_status bzq_settle_all(struct shortening *job, struct meter *meter);

#endif
