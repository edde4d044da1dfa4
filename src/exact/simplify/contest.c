/* The attempts under a tolerance. Each is proposed in doubles, given exact
 * numbers and then checked exactly; nothing else makes a result the best.
 *
 * An end that is not clamped is seldom a decimal, and nor are the points that a
 * seam with weights needs. Such a direction may be *locked*: its degree stays,
 * and so do the points and knots at its ends. That also keeps the repeated
 * points of a periodic spline, so it is tried first. */
#include "exact/simplify/contest.h"

#include "exact/simplify/candidate.h"
#include "exact/simplify/decimal.h"
#include "exact/spline/fit.h"
#include "exact/spline/rewrite.h"

/* In units of noise. The first lets a number reach its bound exactly. */
static const double MARGINS[] = {1, -12};

struct attempts {
    struct contest *contest;
    const bezq_spline *start;
    bezq_spline clamped;
    struct seam seam[2];
    bool is_distance;
};

void bzq_crown(struct contest *contest, bezq_spline *winner, mpq_srcptr moved)
{
    contest->to_beat = bezq_spline_point_count(winner);
    mpq_set(contest->moved, moved);
    bzq_spline_finish(&contest->best, winner, BEZQ_OK);
}

void bzq_pass_over(struct contest *contest, size_t points)
{
    if (points < contest->passed_over)
        contest->passed_over = points;
}

/* Crowns a candidate that passes, or fails with BEZQ_CHANGES_SHAPE. Under D any
 * spline of the stored shape serves to measure against. */
static bezq_status judge(const struct attempts *job, bezq_spline *candidate,
                         const bezq_spline *base)
{
    struct contest *const contest = job->contest;
    const bezq_spline *const reference =
        job->is_distance ? base : &contest->stored;
    bezq_spline radii = {0};
    bezq_verdict verdict = BEZQ_UNDECIDED;
    bool inside = false;
    mpq_t least, moved;
    mpq_inits(least, moved, NULL);
    bezq_status status = BEZQ_OK;
    if (base->shape.directions == 1 &&
        bzq_is_too_high(base, contest->max_degree))
        status = bezq_spline_compare(&verdict, least, moved, reference,
                                     candidate, contest->tolerance);
    else if ((status = bezq_spline_radii(&radii, reference,
                                         contest->tolerance)) == BEZQ_OK)
        status = bezq_spline_lies_within(&inside, moved, candidate, reference,
                                         &radii, true);
    if (status == BEZQ_OK &&
        (inside || verdict == BEZQ_SAME || verdict == BEZQ_WITHIN))
        bzq_crown(contest, candidate, moved);
    else if (status == BEZQ_OK || status == BEZQ_ZERO_WEIGHT)
        status = BEZQ_CHANGES_SHAPE;
    mpq_clears(least, moved, NULL);
    bzq_spline_clear(&radii);
    return status;
}

/* Subdividing a surface's difference is slow. So where it has grown, it is held
 * to the points at which the search measured it. */
static bezq_status judge_proposed(const struct attempts *job,
                                  bezq_spline *candidate,
                                  const bezq_spline *base,
                                  const struct proposed_spline *proposal)
{
    if (base->shape.directions == 1 ||
        !bzq_is_too_high(base, job->contest->max_degree))
        return judge(job, candidate, base);
    struct meter part = bzq_part(&job->contest->meter, 0, 0, 1);
    bezq_spline finer = {0};
    bezq_status status = bzq_rewrite(&finer, base, proposal->measured, &part);
    if (status == BEZQ_OK)
        status = judge(job, candidate, &finer);
    bzq_spline_clear(&finer);
    return status;
}

/* ---- Radii that doubles cannot see -------------------------------------- */

/* The exact fit spends the leeway of every number, even of a constant one. */
static bezq_status judge_fitted(const struct attempts *job,
                                const struct search_terms *terms,
                                bezq_spline *fitted)
{
    bzq_keep_constants(fitted, terms);
    return !job->contest->decimal || bzq_has_decimals(fitted)
               ? judge(job, fitted, &job->contest->stored)
               : BEZQ_CHANGES_SHAPE;
}

static bezq_status judge_rounded(const struct attempts *job,
                                 const struct search_terms *terms,
                                 const bezq_spline *witness)
{
    static const int digits[] = {15, 16, 17, 18, 20, 24, 40};
    struct contest *const contest = job->contest;
    const size_t points = bezq_spline_point_count(witness);
    bezq_spline rounded = {0};
    if (witness->shape.rational && !bzq_has_positive_weights(witness))
        return BEZQ_CHANGES_SHAPE;
    bezq_status status = BEZQ_CHANGES_SHAPE;
    for (size_t k = 0;
         k < sizeof digits / sizeof *digits && status == BEZQ_CHANGES_SHAPE;
         k++) {
        status = bezq_spline_round(
            &rounded, witness,
            &(bezq_spelling){.notation = BEZQ_DIGITS, .digits = digits[k]},
            true);
        if (status == BEZQ_OK)
            status = judge_fitted(job, terms, &rounded);
    }
    if (status == BEZQ_CHANGES_SHAPE) {
        bezq_spline_copy(&rounded, witness);
        status = judge_fitted(job, terms, &rounded);
    }
    if (status == BEZQ_CHANGES_SHAPE)
        bzq_pass_over(contest, points);
    bzq_spline_clear(&rounded);
    return status;
}

/* The exact fit knows of no seam and no tangent. It gets the proposal's knots,
 * and failing that, its degrees alone. */
static bezq_status fit_exactly(const struct attempts *job,
                               const struct search_terms *terms,
                               const struct proposed_spline *proposal)
{
    struct contest *const contest = job->contest;
    const bezq_spline *const stored = &contest->stored;
    bezq_spline radii = {0}, witness = {0};
    struct spline_question question = {0};
    struct spline_axis axis[2];
    for (int d = 0; d < 2; d++)
        bzq_axis_at_degree(&axis[d], &terms->base->axis[d],
                           proposal->axis[d].degree, false);
    bezq_status status = bezq_spline_radii(&radii, stored, contest->tolerance);
    if (status == BEZQ_OK)
        status = bzq_spline_question_init(&question, stored, &radii, true);
    const struct spline_axis *const spaces[2] = {proposal->axis, axis};
    for (int k = 0; k < 2 && status == (k == 0 ? BEZQ_OK : BEZQ_CHANGES_SHAPE);
         k++) {
        if (bzq_axis_points(&spaces[k][0]) * bzq_axis_points(&spaces[k][1]) >=
            contest->to_beat)
            break;
        status = bzq_fit_space(&witness, NULL, &question, spaces[k],
                               (struct solving_options){true, true},
                               &contest->meter);
        if (status == BEZQ_OK)
            status = judge_rounded(job, terms, &witness);
    }
    bzq_axis_free(&axis[0]);
    bzq_axis_free(&axis[1]);
    bzq_spline_question_free(&question);
    bzq_spline_clear(&radii);
    bzq_spline_clear(&witness);
    return status == BEZQ_ZERO_WEIGHT ? BEZQ_CHANGES_SHAPE : status;
}

static bool keeps_only_ends(const struct search_terms *terms)
{
    for (int d = 0; d < 2; d++)
        if (terms->keeping[d].end_tangents || terms->keeping[d].locked > 0 ||
            terms->seam[d].order >
                (terms->base->shape.directions == 1 ? 0 : -1))
            return false;
    return terms->base->axis[0].degree > 0;
}

/* ---- One attempt -------------------------------------------------------- */

static bool spans_have_decimals(const bezq_spline *spline)
{
    bezq_net *const net = bezq_net_new();
    bool all = true;
    for (size_t k = 0; k < spline->axis[0].span_count && all; k++) {
        all = bezq_spline_span(net, spline, (size_t[]){k, 0}) == BEZQ_OK;
        for (size_t i = 0; all && i < bzq_entry_count(&net->shape); i++)
            all = bzq_is_decimal(net->entries + i);
    }
    bezq_net_free(net);
    return all;
}

/* Fails with BEZQ_ROUNDS_OUTSIDE for want of exact numbers, and with
 * BEZQ_CHANGES_SHAPE if those do not pass. */
static bezq_status attempt_once(const struct attempts *job,
                                const struct search_terms *terms)
{
    struct contest *const contest = job->contest;
    struct proposed_spline proposal = {0};
    bezq_spline candidate = {0};
    bezq_status status = bzq_propose(&proposal, terms, &contest->meter);
    const size_t points = proposal.sketch[0].count * proposal.sketch[1].count;
    contest->gave_up |= proposal.gave_up;
    if (status == BEZQ_OK && points < contest->to_beat) {
        status = bzq_make_candidate(&candidate, &proposal, terms);
        if (status == BEZQ_OK && contest->drawn && contest->decimal &&
            !spans_have_decimals(&candidate))
            status = BEZQ_ROUNDS_OUTSIDE;
        if (status == BEZQ_OK)
            status = judge_proposed(job, &candidate, terms->base, &proposal);
        if (status == BEZQ_CHANGES_SHAPE && proposal.target.is_blurred &&
            terms->margin > 0 && keeps_only_ends(terms))
            status = fit_exactly(job, terms, &proposal);
        if (status == BEZQ_ROUNDS_OUTSIDE && contest->decimal)
            bzq_pass_over(contest, points);
    }
    bzq_proposal_free(&proposal);
    bzq_spline_clear(&candidate);
    return status;
}

/* How many points it takes to decide the end that is further from clamped. */
static size_t points_of_an_end(const struct spline_axis *axis)
{
    const size_t first = bzq_multiplicity(axis, 0);
    const size_t last = bzq_multiplicity(axis, axis->span_count);
    const size_t fewer = first < last ? first : last;
    return fewer < (size_t)axis->degree ? (size_t)axis->degree + 1 - fewer : 1;
}

static struct keeping keeping_of(const struct attempts *job, int direction,
                                 bool locks)
{
    const struct spline_axis *const axis = &job->start->axis[direction];
    const struct seam *const seam = &job->seam[direction];
    const int most = job->contest->max_degree;
    const bool grows = most > 0 && axis->degree > most;
    const int order = grows && seam->order >= most ? most - 1 : seam->order;
    struct keeping keeping = {.derivatives = order > 0 ? (size_t)order : 0,
                              .tangents = most >= 2 && axis->degree > 0};
    keeping.end_tangents =
        keeping.tangents || (seam->is_smooth && (!grows || most >= 2));
    size_t locked = points_of_an_end(axis);
    if (keeping.derivatives >= locked)
        locked = keeping.derivatives + 1;
    if (locks && !grows && locked > 1)
        keeping.locked = locked < (size_t)axis->degree && keeping.tangents
                             ? locked + 1
                             : locked;
    return keeping;
}

static bezq_status attempt(const struct attempts *job, bool locks, bool no_apex)
{
    const struct contest *const contest = job->contest;
    const struct spline_axis *const axis = job->start->axis;
    bezq_spline base = {0}, radii = {0};
    struct search_terms terms = {
        .base = &job->clamped,
        .radii = &radii,
        .max_degree = contest->max_degree,
        .even =
            contest->drawn ||
            (!contest->decimal && axis[0].degree == contest->max_degree + 1 &&
             axis[0].span_count + axis[1].span_count == 2),
        .decimal = contest->decimal,
        .seam = {job->seam[0], job->seam[1]},
        .keeping = {keeping_of(job, 0, locks), keeping_of(job, 1, locks)}};
    const bool clamp[2] = {terms.keeping[0].locked == 0,
                           terms.keeping[1].locked == 0};
    terms.keeping[0].no_apex = terms.keeping[1].no_apex = no_apex;
    bezq_status status = BEZQ_OK;
    if (!clamp[0] || !clamp[1]) {
        terms.base = &base;
        status = bzq_clamp_ends(&base, job->start, clamp);
    }
    if (status == BEZQ_OK)
        status = bezq_spline_radii(&radii, terms.base, contest->tolerance);
    for (int k = 0; k < 2 && status == (k == 0 ? BEZQ_OK : BEZQ_CHANGES_SHAPE);
         k++) {
        terms.margin = MARGINS[k];
        status = attempt_once(job, &terms);
    }
    bzq_spline_clear(&base);
    bzq_spline_clear(&radii);
    return status;
}

static bool may_go_on(bezq_status status)
{
    return status == BEZQ_OK || status == BEZQ_CHANGES_SHAPE ||
           status == BEZQ_ROUNDS_OUTSIDE;
}

/* A curve that stands still at its seam may have a corner there, though its
 * derivatives agree. Where tangents are kept, it is they that count. */
static struct seam seam_of(const struct attempts *job, int direction)
{
    struct seam seam = bzq_find_seam(&job->clamped, direction);
    if (job->contest->max_degree >= 2 && job->clamped.shape.directions == 1 &&
        seam.exact_order > 0 && !seam.is_smooth)
        seam.order = seam.exact_order = 0;
    return seam;
}

bezq_status bzq_search_within(struct contest *contest, const bezq_spline *start)
{
    struct attempts job = {.contest = contest,
                           .start = start,
                           .seam = {{-1, -1, false}, {-1, -1, false}},
                           .is_distance = contest->tolerance->kind ==
                                          BEZQ_WITHIN_ABSOLUTE};
    bezq_status status =
        bzq_clamp_ends(&job.clamped, start, (bool[]){true, true});
    bool is_open_ended = false;
    for (int d = 0; d < start->shape.directions && status == BEZQ_OK; d++) {
        job.seam[d] = seam_of(&job, d);
        is_open_ended |= points_of_an_end(&start->axis[d]) > 1 &&
                         keeping_of(&job, d, true).locked > 0;
    }
    if (status == BEZQ_OK && is_open_ended)
        status = attempt(&job, true, false);
    if (may_go_on(status))
        status = attempt(&job, false, false);
    if (status == BEZQ_ROUNDS_OUTSIDE)
        status = attempt(&job, false, true);
    if (status == BEZQ_ROUNDS_OUTSIDE)
        status = attempt(&job, true, true);
    bzq_spline_clear(&job.clamped);
    return status;
}
