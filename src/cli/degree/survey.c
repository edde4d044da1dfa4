/* Asking the library for the degrees of pieces and of whole splines. */
#include "cli/degree/survey.h"

#include <stdlib.h>
#include <string.h>

#include "bezq.h"
#include "cli/degree/row.h"
#include "support/memory.h"

void *survey_new_tally(const void *context)
{
    struct survey_tally *const tally = allocate(1, sizeof *tally);
    (void)context;
    mpq_init(tally->gap);
    radii_init(&tally->radii);
    return tally;
}

void survey_free_tally(void *state)
{
    struct survey_tally *const tally = state;
    census_free(&tally->census);
    mpq_clear(tally->gap);
    radii_free(&tally->radii);
    free(tally);
}

static bool has_tolerance(const struct survey *survey)
{
    return survey->tolerance->kind != BEZQ_NO_TOLERANCE;
}

/* In place: copying a struct that was just written stalls a census. */
static void begin_verdict(struct verdict *verdict, struct degrees degrees)
{
    memset(verdict, 0, sizeof *verdict);
    verdict->directions = degrees.count;
    verdict->degree[0] = degrees.of[0];
    verdict->degree[1] = degrees.of[1];
}

/* What the weights or the work limit leave open is counted, and no failure. */
static bezq_status settle(struct verdict *verdict, bezq_status status,
                          bool undecided)
{
    const bool open = status == BEZQ_ZERO_WEIGHT || status == BEZQ_LIMIT_WORK;
    verdict->decision = open || undecided ? UNDECIDED : DECIDED;
    if (verdict->decision == UNDECIDED)
        verdict->degree_within[0] = verdict->degree_within[1] = 0;
    return open ? BEZQ_OK : status;
}

static bezq_status settle_drawn(struct verdict *verdict, bezq_status status)
{
    const bool has_none =
        status == BEZQ_UNDEFINED || status == BEZQ_UNEQUAL_WEIGHTS;
    verdict->drawn = has_none ? UNDECIDED : DECIDED;
    return has_none ? BEZQ_OK : status;
}

static bezq_status judge_spline(struct verdict *verdict,
                                const struct survey *survey,
                                const bezq_spline *spline,
                                const struct survey_tally *tally)
{
    begin_verdict(verdict, degrees_of_spline(spline));
    bezq_status status = bezq_spline_true_degree(verdict->true_degree, spline);
    bool undecided = false;
    if (status == BEZQ_OK && survey->as_drawn)
        status = settle_drawn(
            verdict, bezq_spline_drawn_degree(&verdict->drawn_degree, spline));
    if (status != BEZQ_OK || !has_tolerance(survey))
        return status;
    status = tally->radii_status;
    if (status == BEZQ_OK)
        status = bezq_spline_degree_within(verdict->degree_within, &undecided,
                                           spline, tally->radii.of_spline,
                                           survey->tolerance->keep_ends);
    return settle(verdict, status, undecided);
}

static bezq_status judge_within(struct verdict *verdict,
                                const struct survey *survey,
                                const struct piece *piece,
                                struct survey_tally *tally)
{
    bezq_status status = tally->radii_status;
    bool undecided = false;
    if (status == BEZQ_OK)
        status = radii_of_piece(&tally->radii, piece, survey->tolerance);
    if (status == BEZQ_OK)
        status = bezq_weighted_degree_within(verdict->degree_within, &undecided,
                                             piece->net, tally->radii.of_piece,
                                             survey->tolerance->keep_ends);
    return settle(verdict, status, undecided);
}

/* A short span has a tiny gap by its shortness, so that hints at nothing. */
static bool may_hint(const struct survey *survey, const struct entity *entity)
{
    return survey->format == OUTPUT_TEXT && !has_tolerance(survey) &&
           (entity->kind != ENTITY_SPLINE || piece_count(entity) == 1);
}

static bezq_status judge_piece(struct verdict *verdict,
                               const struct survey *survey,
                               const struct piece *piece,
                               struct survey_tally *tally)
{
    if (piece->net == NULL) {
        begin_verdict(verdict, degrees_of_spline(piece->entity->spline));
        return bezq_spline_span_degree(verdict->true_degree, NULL,
                                       piece->entity->spline, piece->span);
    }
    begin_verdict(verdict, degrees_of_net(piece->net));
    bezq_status status = bezq_true_degree(verdict->true_degree, piece->net);
    if (status == BEZQ_OK && survey->as_drawn)
        status = settle_drawn(
            verdict, bezq_drawn_degree(&verdict->drawn_degree, piece->net));
    if (status != BEZQ_OK)
        return status;
    if (has_tolerance(survey))
        return judge_within(verdict, survey, piece, tally);
    /* One such piece is enough for the closing line. */
    bool *const hints = &tally->census.hints_at_rounding;
    for (int d = 0; d < verdict->directions && !*hints; d++)
        *hints = verdict->degree[d] > 1 &&
                 verdict->true_degree[d] == verdict->degree[d] &&
                 may_hint(survey, piece->entity) &&
                 bezq_looks_rounded(piece->net, d);
    return BEZQ_OK;
}

static int answer_row(const struct survey *survey, struct degree_row *row,
                      struct answer *answer)
{
    struct survey_tally *const tally = answer->tally;
    if (survey->format == OUTPUT_CSV || survey->arguments->operand_count > 1)
        row->file = answer->file;
    row->write = &survey->arguments->write;
    row->whole = survey->arguments->whole;
    row->radii = &tally->radii;
    row->keep_ends = survey->tolerance->keep_ends;
    row->gap = tally->gap;
    return exit_for(survey->explain ? text_add_explanation(&answer->text, row)
                                    : text_add_degree_row(&answer->text, row),
                    &answer->problem);
}

/* A spline is judged with its last span, unless --select left one out. */
static int survey_piece(const void *context, const struct piece *piece,
                        struct answer *answer)
{
    const struct survey *const survey = context;
    const struct entity *const entity = piece->entity;
    struct survey_tally *const tally = answer->tally;
    const bool completes =
        entity->kind == ENTITY_SPLINE && ++tally->spans_seen == piece->count;
    struct verdict verdict, of_spline;
    bezq_status status = judge_piece(&verdict, survey, piece, tally);
    if (status == BEZQ_OK && completes)
        status = judge_spline(&of_spline, survey, entity->spline, tally);
    if (status != BEZQ_OK)
        return exit_for(status, &answer->problem);
    census_row(&tally->census, &verdict)->pieces++;
    if (completes)
        census_row(&tally->census, &of_spline)->splines++;
    tally->census.spans += entity->kind == ENTITY_SPLINE;
    if (survey->summary)
        return EXIT_DONE;
    return answer_row(
        survey,
        &(struct degree_row){.entity = entity,
                             .name = piece->name,
                             .net = piece->net,
                             .verdict = verdict,
                             .spline = completes ? &of_spline : NULL},
        answer);
}

static int survey_whole(const struct survey *survey,
                        const struct entity *entity, struct answer *answer)
{
    struct survey_tally *const tally = answer->tally;
    struct degree_row row = {.entity = entity,
                             .name = text_string(&entity->name)};
    const bezq_status status =
        judge_spline(&row.verdict, survey, entity->spline, tally);
    if (status != BEZQ_OK)
        return exit_for(status, &answer->problem);
    census_row(&tally->census, &row.verdict)->splines++;
    return survey->summary ? EXIT_DONE : answer_row(survey, &row, answer);
}

int survey_entity(const struct survey *survey, const struct entity *entity,
                  struct answer *answer)
{
    struct survey_tally *const tally = answer->tally;
    tally->spans_seen = 0;
    if (has_tolerance(survey))
        tally->radii_status =
            radii_of_entity(&tally->radii, entity, survey->tolerance);
    if (answer_takes_whole(answer, entity))
        return survey_whole(survey, entity, answer);
    /* Counting a spline's spans takes none of their exact points. */
    const bool with_nets = entity->kind != ENTITY_SPLINE || !survey->summary ||
                           survey->as_drawn || has_tolerance(survey) ||
                           may_hint(survey, entity);
    return answer_pieces(answer, entity, with_nets, survey_piece, survey);
}
