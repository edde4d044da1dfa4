/* A net or a spline as text or JSON gives it, until its last point has been
 * read. */
#ifndef FORMATS_DRAFT_H
#define FORMATS_DRAFT_H

#include "formats/spline.h"

/* What a file says of a net apart from its numbers. All zero is a curve. */
struct net_kind {
    enum row_form form;
    bool power; /* the rows are power coefficients */
    bool surface, spline;
    int degree[2]; /* but a Bézier curve's follows from its rows */
};

#define FLAT_LIST_HINT ", and --dim N reads a flat list, N numbers to a point"

/* It starts as all zero, or by draft_init. */
struct net_draft {
    size_t dimension; /* of a flat list, whose rows mean nothing; or 0 */
    bool any_length;  /* a plain curve may be a list of points of any length */

    struct net_kind kind;
    struct text name;
    long line;
    size_t rows, width;
    size_t flat_count;          /* the numbers of a flat list */
    struct number_list numbers; /* row after row */
    struct number_list knots[2];
    int knot_lists; /* how many of them a spline has been given */
};

void draft_init(struct net_draft *draft, const struct read_options *options);

/* Makes the draft as it started, but keeps its memory. */
void draft_clear(struct net_draft *draft);
void draft_free(struct net_draft *draft);

/* Makes the kind a surface's, unless a degree is past the limit. */
bool kind_set_surface(struct net_kind *kind, long degree0, long degree1,
                      long line, struct problem *problem);

/* The points that the degrees of a surface call for. */
size_t kind_point_count(const struct net_kind *kind);

/* Counts a row of `width` numbers, which the caller adds to `numbers`. Fails if
 * the row is unlike the others, or one too many. */
bool draft_count_row(struct net_draft *draft, size_t width, long line,
                     struct problem *problem);

/* After a row in brackets of its own. Several such are points or whole curves,
 * so this fails if a flat list would cut or join them. */
bool draft_keeps_points(const struct net_draft *draft, long line,
                        struct problem *problem);

/* Makes rows of a flat list, once it has ended. */
bool draft_regroup(struct net_draft *draft, struct problem *problem);

/* Whether the rows that were counted make a whole net. */
bool draft_is_whole(const struct net_draft *draft, struct problem *problem);

/* Builds the net, and hands it over. The draft's numbers may be gone then. */
bool draft_emit(struct reader *reader, struct net_draft *draft);

#endif
