/* Cutting an entity into pieces, naming them, and selecting among them. */
#include "formats/pieces.h"

#include <fnmatch.h>
#include <string.h>

static bool matches(const char *glob, const char *name)
{
    return strcmp(glob, name) == 0 || fnmatch(glob, name, 0) == 0;
}

bool selects_whole(const char *glob, const struct entity *entity)
{
    return glob == NULL || entity->selected ||
           matches(glob, text_string(&entity->name));
}

/* A piece's name is its entity's, a space, and more. The glob's plain start
 * must agree with that for as long as both last. */
bool may_select(const char *glob, const char *name)
{
    if (glob == NULL || matches(glob, name))
        return true;
    const size_t plain = strcspn(glob, "*?[\\"), length = strlen(name);
    if (plain <= length)
        return glob[plain] != '\0' && strncmp(glob, name, plain) == 0;
    return strncmp(glob, name, length) == 0 && glob[length] == ' ';
}

void pieces_init(struct pieces *pieces, const struct read_options *options,
                 const bezq_budget *budget)
{
    *pieces = (struct pieces){.options = options};
    for (int i = 0; i < SEGMENT_CUBIC; i++) {
        pieces->nets[i] = bezq_net_new();
        bezq_net_set_budget(pieces->nets[i], budget);
    }
}

void pieces_free(struct pieces *pieces)
{
    for (int i = 0; i < SEGMENT_CUBIC; i++)
        bezq_net_free(pieces->nets[i]);
    text_free(&pieces->name);
}

static size_t spans_across(const bezq_spline *spline)
{
    const size_t count = bezq_spline_span_count(spline, 1);
    return count > 0 ? count : 1;
}

size_t piece_count(const struct entity *entity)
{
    if (entity->kind == ENTITY_SPLINE)
        return bezq_spline_span_count(entity->spline, 0) *
               spans_across(entity->spline);
    return entity->kind == ENTITY_NET ? 1 : entity->outline.pieces;
}

void pieces_begin(struct pieces *pieces, const struct entity *entity)
{
    pieces->piece = (struct piece){
        .entity = entity, .name = "", .count = piece_count(entity)};
    pieces->all_selected = selects_whole(pieces->options->select, entity);
    pieces->next = 0;
    pieces->segment = (struct segment){0};
}

static inline void add_number(struct text *name, const char *label,
                              size_t number)
{
    text_add_bytes(name, label, strlen(label));
    text_add_integer(name, (long)number);
}

static const char *name_piece(struct pieces *pieces)
{
    const struct piece *const piece = &pieces->piece;
    const struct entity *const entity = piece->entity;
    const struct segment *const segment = &pieces->segment;
    struct text *const name = &pieces->name;
    if (entity->kind == ENTITY_NET)
        return text_string(&entity->name);
    if (pieces->options->nameless && entity->kind != ENTITY_SPLINE)
        return "";
    text_truncate(name, 0);
    text_add_bytes(name, entity->name.bytes, entity->name.length);
    if (entity->face >= 0)
        add_number(name, " face ", (size_t)entity->face);
    if (name->length > 0)
        text_add_char(name, ' ');
    if (entity->kind == ENTITY_PATH) {
        add_number(name, "segment ", segment->in_outline);
    } else if (entity->kind == ENTITY_GLYPH) {
        add_number(name, "contour ", segment->contour);
        add_number(name, " segment ", segment->in_contour);
    } else {
        add_number(name, "span ", piece->span[0] + 1);
        if (bezq_spline_span_count(entity->spline, 1) > 0)
            add_number(name, ",", piece->span[1] + 1);
    }
    return name->bytes;
}

bool pieces_next(struct pieces *pieces)
{
    struct piece *const piece = &pieces->piece;
    const struct entity *const entity = piece->entity;
    while (pieces->next < piece->count) {
        piece->index = pieces->next++;
        piece->net = NULL;
        if (entity->kind == ENTITY_SPLINE) {
            piece->span[0] = piece->index / spans_across(entity->spline);
            piece->span[1] = piece->index % spans_across(entity->spline);
        } else if (entity->kind != ENTITY_NET) {
            while (outline_next(&pieces->segment, &entity->outline) &&
                   !segment_is_bezier(&pieces->segment))
                ;
        }
        piece->name = name_piece(pieces);
        if (pieces->all_selected ||
            matches(pieces->options->select, piece->name))
            return true;
    }
    return false;
}

bezq_status pieces_make_net(struct pieces *pieces)
{
    struct piece *const piece = &pieces->piece;
    const struct entity *const entity = piece->entity;
    bezq_net *net = entity->net;
    bezq_status status = BEZQ_OK;
    if (entity->kind == ENTITY_SPLINE) {
        net = pieces->nets[0];
        status = bezq_spline_span(net, entity->spline, piece->span);
    } else if (entity->kind != ENTITY_NET) {
        net = pieces->nets[pieces->segment.kind - 1];
        status = segment_net(net, &entity->outline, &pieces->segment);
    }
    piece->net = net;
    return status;
}
