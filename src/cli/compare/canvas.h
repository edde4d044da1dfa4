/* Putting a file's entities into one of the library's drawings. */
#ifndef CLI_COMPARE_CANVAS_H
#define CLI_COMPARE_CANVAS_H

#include "cli/compare/leftovers.h"

struct canvas {
    bezq_drawing *drawing;
    struct leftovers unplaced;
    struct leftovers numbered; /* the same, each with its place among all */
    size_t entity_count;
    bool rescaled;  /* into the yardstick's frame */
    bool unrelated; /* to the yardstick, though both have a frame or a unit */

    struct pieces pieces;
    bezq_matrix *arc;
};

/* It must stay where it is. */
void canvas_init(struct canvas *canvas, const struct read_options *options,
                 const bezq_budget *budget);
void canvas_free(struct canvas *canvas);

/* What lengths are measured in: an entity's frame or unit. */
struct yardstick {
    enum entity_kind kind;
    const struct placement *placement;
};

/* Draws what --select takes of the entity, or else adds it to the unplaced. */
bezq_status canvas_add(struct canvas *canvas, const struct entity *entity,
                       struct yardstick yardstick);

/* What the library says of two drawings. */
struct measurement {
    bezq_verdict verdict; /* never BEZQ_SAME */
    bool has_bounds;      /* unless just one drawing is empty */
    mpq_t lower, upper;
    bezq_matrix *worst;
    int side; /* of the worst place, or else the one that is not empty */
};

void measurement_init(struct measurement *measurement);
void measurement_free(struct measurement *measurement);

bezq_status measure_canvases(struct measurement *measurement,
                             const struct canvas canvases[2],
                             mpq_srcptr within);

#endif
