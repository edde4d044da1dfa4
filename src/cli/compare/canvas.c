/* An entity's transform, its curves, and the reasons not to draw it. */
#include "cli/compare/canvas.h"

/* The bounds agree to about three digits. */
enum { DISTANCE_BITS = 9, ARC_COLUMNS = 9, MOST_COORDINATES = 3 };

void canvas_init(struct canvas *canvas, const struct read_options *options,
                 const bezq_budget *budget)
{
    *canvas = (struct canvas){.drawing = bezq_drawing_new(),
                              .arc = bezq_matrix_new()};
    bezq_drawing_set_budget(canvas->drawing, budget);
    leftovers_init(&canvas->unplaced);
    leftovers_init(&canvas->numbered);
    pieces_init(&canvas->pieces, options, budget);
}

void canvas_free(struct canvas *canvas)
{
    bezq_drawing_free(canvas->drawing);
    leftovers_free(&canvas->unplaced);
    leftovers_free(&canvas->numbered);
    pieces_free(&canvas->pieces);
    bezq_matrix_free(canvas->arc);
}

/* ---- Placing ------------------------------------------------------------- */

static bool has_frame(enum entity_kind kind)
{
    return kind == ENTITY_PATH || kind == ENTITY_GLYPH;
}

/* From the entity's own lengths to the yardstick's, where both are known. */
static bezq_status add_scale(bezq_transform *transform, struct canvas *canvas,
                             const struct entity *entity,
                             struct yardstick yardstick)
{
    const struct placement *const own = &entity->placement, *const to =
                                                                yardstick
                                                                    .placement;
    const int units = (mpq_sgn(own->unit) != 0) + (mpq_sgn(to->unit) != 0);
    if (!has_frame(entity->kind) && !has_frame(yardstick.kind)) {
        if (units < 2 || mpq_equal(own->unit, to->unit))
            return BEZQ_OK;
        return transform_add_units(transform, to->unit, own->unit);
    }
    const bool alike = entity->kind == yardstick.kind;
    canvas->unrelated |= units == (alike ? 1 : 2);
    if (!alike || units == 1 || steps_are_equal(own->steps, to->steps) ||
        (entity->kind == ENTITY_GLYPH &&
         (step_is_identity(own->steps) || step_is_identity(to->steps))))
        return BEZQ_OK;
    canvas->rescaled = true;
    return transform_add_frames(transform, to->steps, own->steps);
}

static bool place(struct canvas *canvas, const struct entity *entity,
                  struct yardstick yardstick)
{
    bezq_transform *const transform = bezq_transform_new();
    const bool placed =
        add_scale(transform, canvas, entity, yardstick) == BEZQ_OK &&
        transform_add_steps(transform, &entity->placement,
                            has_frame(entity->kind)) == BEZQ_OK;
    bezq_drawing_set_transform(canvas->drawing, transform);
    bezq_transform_free(transform);
    return placed;
}

/* The kind of leftover that the entity is, or NULL if it can be drawn. */
static const char *obstacle_of(const struct entity *entity)
{
    const bool is_net = entity->kind == ENTITY_NET;
    if (is_net || entity->kind == ENTITY_SPLINE) {
        if ((is_net ? bezq_net_directions(entity->net)
                    : bezq_spline_directions(entity->spline)) == 2)
            return "surfaces";
        if ((is_net ? bezq_net_dimension(entity->net)
                    : bezq_spline_dimension(entity->spline)) > MOST_COORDINATES)
            return "curves of more than three coordinates";
    }
    return entity->placement.in_parameter_plane
               ? "curves in a surface's parameter plane"
               : NULL;
}

/* ---- Drawing ------------------------------------------------------------- */

static bezq_status draw_arcs(struct canvas *canvas,
                             const struct outline *outline)
{
    bezq_status status = BEZQ_OK;
    mpq_t number;
    mpq_init(number);
    for (struct segment segment = {0};
         status == BEZQ_OK && outline_next(&segment, outline);) {
        if (segment.kind != SEGMENT_ARC)
            continue;
        status = bezq_matrix_reset(canvas->arc, 1, ARC_COLUMNS);
        for (int k = 0; k < ARC_COLUMNS && status == BEZQ_OK; k++) {
            segment_number(number, outline, &segment, k - 2);
            status = bezq_matrix_set_entry(canvas->arc, 0, k, number);
        }
        if (status == BEZQ_OK)
            status = bezq_drawing_add_arc(canvas->drawing, canvas->arc);
    }
    mpq_clear(number);
    return status;
}

/* Spans that are selected one by one are drawn whole. */
static bezq_status draw(struct canvas *canvas, const struct entity *entity)
{
    const struct placement *const placement = &entity->placement;
    struct pieces *const pieces = &canvas->pieces;
    bezq_status status = BEZQ_OK;
    pieces_begin(pieces, entity);
    if (pieces->all_selected && entity->kind == ENTITY_SPLINE)
        return bezq_drawing_add_spline(
            canvas->drawing, entity->spline,
            placement->has_range[0] ? placement->range[0][0] : NULL,
            placement->has_range[0] ? placement->range[0][1] : NULL);
    while (status == BEZQ_OK && pieces_next(pieces))
        if ((status = pieces_make_net(pieces)) == BEZQ_OK)
            status = bezq_drawing_add_curve(canvas->drawing, pieces->piece.net);
    return status == BEZQ_OK && pieces->all_selected &&
                   entity->kind == ENTITY_PATH
               ? draw_arcs(canvas, &entity->outline)
               : status;
}

bezq_status canvas_add(struct canvas *canvas, const struct entity *entity,
                       struct yardstick yardstick)
{
    const char *const cause = entity->placement.not_applied;
    const char *kind = obstacle_of(entity);
    struct text words = {0};
    bezq_status status = BEZQ_OK;
    if (kind == NULL && (cause != NULL || !place(canvas, entity, yardstick))) {
        text_printf(&words, "curves with %s",
                    cause != NULL ? cause : "a transform that cannot be held");
        kind = words.bytes;
    }
    if (kind == NULL && (status = draw(canvas, entity)) == BEZQ_ZERO_WEIGHT) {
        kind = "curves with a pole";
        status = BEZQ_OK;
    }
    if (kind != NULL) {
        struct digest digest = digest_of_entity(entity);
        leftovers_add(&canvas->unplaced, kind, &digest);
        digest_add_count(&digest, canvas->entity_count);
        leftovers_add(&canvas->numbered, kind, &digest);
    }
    canvas->entity_count++;
    text_free(&words);
    return status;
}

/* ---- Measuring ----------------------------------------------------------- */

void measurement_init(struct measurement *measurement)
{
    *measurement = (struct measurement){.worst = bezq_matrix_new()};
    mpq_inits(measurement->lower, measurement->upper, NULL);
}

void measurement_free(struct measurement *measurement)
{
    bezq_matrix_free(measurement->worst);
    mpq_clears(measurement->lower, measurement->upper, NULL);
}

bezq_status measure_canvases(struct measurement *measurement,
                             const struct canvas canvases[2], mpq_srcptr within)
{
    measurement->verdict = BEZQ_DIFFERENT;
    measurement->side = bezq_drawing_count(canvases[0].drawing) == 0;
    const bezq_status status = bezq_drawing_compare(
        &measurement->verdict, measurement->lower, measurement->upper,
        measurement->worst, &measurement->side, canvases[0].drawing,
        canvases[1].drawing, within, DISTANCE_BITS);
    measurement->has_bounds = status == BEZQ_OK;
    if (measurement->verdict == BEZQ_SAME)
        measurement->verdict = BEZQ_WITHIN;
    return status == BEZQ_UNDEFINED ? BEZQ_OK : status;
}
