/* From rows of numbers to a net. */
#include "formats/draft.h"

#include <limits.h>

void draft_init(struct net_draft *draft, const struct read_options *options)
{
    *draft = (struct net_draft){.dimension = (size_t)options->dimension,
                                .any_length = options->point_lists};
}

void draft_clear(struct net_draft *draft)
{
    draft->kind = (struct net_kind){0};
    draft->line = 0;
    draft->rows = draft->width = draft->flat_count = 0;
    text_truncate(&draft->name, 0);
    number_list_clear(&draft->numbers);
    while (draft->knot_lists > 0)
        number_list_clear(&draft->knots[--draft->knot_lists]);
}

void draft_free(struct net_draft *draft)
{
    text_free(&draft->name);
    number_list_free(&draft->numbers);
    number_list_free(&draft->knots[0]);
    number_list_free(&draft->knots[1]);
}

bool kind_set_surface(struct net_kind *kind, long degree0, long degree1,
                      long line, struct problem *problem)
{
    if (degree0 > BEZQ_MAX_DEGREE || degree1 > BEZQ_MAX_DEGREE)
        return fail(problem, line, "%s", bezq_status_text(BEZQ_LIMIT_DEGREE));
    kind->surface = true;
    kind->degree[0] = (int)degree0;
    kind->degree[1] = (int)degree1;
    return true;
}

size_t kind_point_count(const struct net_kind *kind)
{
    return (size_t)(kind->degree[0] + 1) * (size_t)(kind->degree[1] + 1);
}

static bool may_be_list(const struct net_draft *draft)
{
    return draft->any_length && draft->rows < INT_MAX && !draft->kind.surface &&
           draft->kind.form == FORM_PLAIN && !draft->kind.power &&
           !draft->kind.spline;
}

static bool count_point(struct net_draft *draft, size_t width, long line,
                        struct problem *problem)
{
    const struct net_kind *const kind = &draft->kind;
    if (draft->rows > 0 && width != draft->width)
        return fail(problem, line,
                    "this point has %zu number%s, but the one before has %zu",
                    width, width == 1 ? "" : "s", draft->width);
    if (width == 0 || width > INT_MAX)
        return fail(problem, line, "a point cannot have %zu numbers", width);
    if (width == 1 && kind->form != FORM_PLAIN)
        return fail(problem, line, "a point needs a coordinate and a weight");
    if (!kind->spline && kind->surface && draft->rows == kind_point_count(kind))
        return fail(problem, line,
                    "one point too many: a surface of degree %d,%d has %zu",
                    kind->degree[0], kind->degree[1], draft->rows);
    if (!kind->spline && !kind->surface && draft->rows > BEZQ_MAX_DEGREE &&
        !may_be_list(draft))
        return fail(problem, line, "too many points: %s",
                    bezq_status_text(BEZQ_LIMIT_DEGREE));
    draft->width = width;
    draft->rows++;
    return true;
}

bool draft_count_row(struct net_draft *draft, size_t width, long line,
                     struct problem *problem)
{
    if (draft->dimension == 0)
        return count_point(draft, width, line, problem);
    draft->flat_count += width;
    draft->rows++;
    return true;
}

bool draft_keeps_points(const struct net_draft *draft, long line,
                        struct problem *problem)
{
    const size_t width = draft->dimension + (draft->kind.form != FORM_PLAIN);
    return draft->flat_count == 0 || draft->rows < 2 ||
           draft->flat_count == draft->rows * width ||
           fail(problem, line,
                "brackets group these numbers already, and not into points of "
                "%zu as --dim asks; give each curve as one flat list",
                draft->dimension);
}

bool draft_regroup(struct net_draft *draft, struct problem *problem)
{
    const bool weighted = draft->kind.form != FORM_PLAIN;
    const size_t width = draft->dimension + weighted;
    if (draft->flat_count == 0)
        return true;
    if (draft->flat_count % width != 0)
        return fail(
            problem, draft->line,
            "%zu numbers do not make whole points of %zu%s, as --dim asks",
            draft->flat_count, draft->dimension,
            weighted ? " and a weight" : "");
    for (draft->rows = 0; draft->rows < draft->flat_count / width;)
        if (!count_point(draft, width, draft->line, problem))
            return false;
    return true;
}

bool draft_is_whole(const struct net_draft *draft, struct problem *problem)
{
    const struct net_kind *const kind = &draft->kind;
    if (kind->spline && kind->power)
        return fail(problem, draft->line, "a spline has no power coefficients");
    if (kind->spline && draft->knot_lists != 1 + kind->surface)
        return fail(
            problem, draft->line,
            kind->surface
                ? "a spline surface needs two lists of knots, as in `knots 0 0 "
                  "1 1`"
                : "a spline curve needs its knots, as in `knots 0 0 1 1`");
    if (!kind->spline && kind->surface && draft->rows != kind_point_count(kind))
        return fail(problem, draft->line,
                    "a surface of degree %d,%d needs %zu points, but this one "
                    "has %zu",
                    kind->degree[0], kind->degree[1], kind_point_count(kind),
                    draft->rows);
    if (kind->power && kind->form == FORM_RATIONAL)
        return fail(problem, draft->line,
                    "power coefficients have no weights of their own; give "
                    "those of w*x, w*y, ..., w in the homogeneous form");
    return draft->rows > 0 ||
           fail(problem, draft->line, "this curve has no points");
}

static bezq_status build(bezq_net *net, const struct net_draft *draft)
{
    const struct net_kind *const kind = &draft->kind;
    const bool weighted = kind->form != FORM_PLAIN;
    const int dimension = (int)draft->width - weighted;
    bezq_status status =
        kind->surface
            ? bezq_net_reset_surface(net, kind->degree[0], kind->degree[1],
                                     dimension, weighted)
            : bezq_net_reset_curve(net, (int)draft->rows - 1, dimension,
                                   weighted);
    for (size_t k = 0; k < draft->numbers.count && status == BEZQ_OK; k++)
        status =
            bezq_net_set_entry(net, k / draft->width, (int)(k % draft->width),
                               number_at(&draft->numbers, k));
    if (status == BEZQ_OK && kind->form == FORM_RATIONAL)
        status = bezq_net_apply_weights(net);
    if (status == BEZQ_OK && kind->power)
        status = bezq_from_power(net, net);
    return status;
}

static bool emit_list(struct reader *reader, const struct net_draft *draft)
{
    const struct entity *const entity = reader_begin(
        reader, ENTITY_POINTS, text_string(&draft->name), draft->line);
    bezq_status status =
        bezq_matrix_reset(entity->points, (int)draft->rows, (int)draft->width);
    for (size_t k = 0; k < draft->numbers.count && status == BEZQ_OK; k++)
        status = bezq_matrix_set_entry(entity->points, (int)(k / draft->width),
                                       (int)(k % draft->width),
                                       number_at(&draft->numbers, k));
    return reader_status(reader, status, draft->line, "these points") &&
           reader_emit(reader);
}

/* A surface's counts of points follow from its knots. The lists are lent. */
static bool emit_spline(struct reader *reader, struct net_draft *draft)
{
    const struct net_kind *const kind = &draft->kind;
    struct parsed_spline spline = {.entity = text_string(&draft->name),
                                   .line = draft->line,
                                   .directions = 1 + kind->surface,
                                   .dimension = (int)draft->width -
                                                (kind->form != FORM_PLAIN),
                                   .point_count = {(long)draft->rows},
                                   .coordinates = draft->numbers,
                                   .form = kind->form,
                                   .may_be_constant = true};
    for (int d = 0; d < spline.directions; d++) {
        spline.degree[d] = kind->degree[d];
        spline.knots[d] = draft->knots[d];
        if (kind->surface)
            spline.point_count[d] =
                (long)draft->knots[d].count - kind->degree[d] - 1;
    }
    const bool ok = spline_emit(reader, &spline);
    draft->numbers = spline.coordinates;
    for (int d = 0; d < spline.directions; d++)
        draft->knots[d] = spline.knots[d];
    return ok;
}

bool draft_emit(struct reader *reader, struct net_draft *draft)
{
    if (!draft_is_whole(draft, reader->problem))
        return false;
    if (draft->kind.spline)
        return emit_spline(reader, draft);
    if (draft->rows > BEZQ_MAX_DEGREE + 1 && may_be_list(draft))
        return emit_list(reader, draft);
    const struct entity *const entity = reader_begin(
        reader, ENTITY_NET, text_string(&draft->name), draft->line);
    const bezq_status status = build(entity->net, draft);
    if (status == BEZQ_ZERO_WEIGHT)
        return fail(reader->problem, draft->line,
                    "a weight of zero would lose its point; give w*x, w*y, "
                    "..., w in the homogeneous form");
    return reader_status(reader, status, draft->line,
                         draft->kind.surface ? "this surface" : "this curve") &&
           reader_emit(reader);
}
