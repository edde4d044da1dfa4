/* A kind's digest is the sum of those of its things. */
#include "cli/compare/leftovers.h"

#include <stdlib.h>
#include <string.h>

#include "support/escape.h"
#include "support/memory.h"

static struct leftover *find(const struct leftovers *leftovers,
                             const char *kind)
{
    for (size_t i = 0; i < leftovers->count; i++)
        if (strcmp(leftovers->kinds[i].kind, kind) == 0)
            return &leftovers->kinds[i];
    return NULL;
}

void leftovers_add(struct leftovers *leftovers, const char *kind,
                   const struct digest *digest)
{
    struct leftover *leftover = find(leftovers, kind);
    if (leftover == NULL) {
        leftovers->kinds = grow(leftovers->kinds, &leftovers->capacity,
                                leftovers->count + 1, sizeof *leftover);
        leftover = &leftovers->kinds[leftovers->count++];
        leftover->kind = copy_string(kind, strlen(kind));
    }
    for (int half = 0; half < 2; half++)
        leftover->sum.halves[half] += digest->halves[half];
}

static void take_unread(void *context, const char *kind, const char *bytes,
                        size_t count)
{
    struct digest digest = {0};
    digest_add_count(&digest, count);
    for (size_t at = 0; at < count; at += sizeof(uint64_t)) {
        uint64_t word = 0;
        memcpy(&word, bytes + at,
               count - at < sizeof word ? count - at : sizeof word);
        digest_add_count(&digest, word);
    }
    leftovers_add(context, kind, &digest);
}

void leftovers_init(struct leftovers *leftovers)
{
    *leftovers = (struct leftovers){.extras = {leftovers, take_unread, NULL}};
}

void leftovers_free(struct leftovers *leftovers)
{
    for (size_t i = 0; i < leftovers->count; i++)
        free(leftovers->kinds[i].kind);
    free(leftovers->kinds);
}

static void digest_net(struct digest *digest, const bezq_net *net)
{
    for (int d = 0; d < 2; d++)
        digest_add_count(digest, (uint64_t)bezq_net_degree(net, d));
    digest_add_count(digest, (uint64_t)bezq_net_dimension(net));
    for (size_t i = 0; i < bezq_net_point_count(net); i++)
        for (int c = 0; c < bezq_net_width(net); c++)
            digest_add_number(digest, bezq_net_entry(net, i, c));
}

static void digest_spline(struct digest *digest, const bezq_spline *spline)
{
    for (int d = 0; d < 2; d++) {
        digest_add_count(digest, (uint64_t)bezq_spline_degree(spline, d));
        digest_add_count(digest, bezq_spline_knot_count(spline, d));
        for (size_t i = 0; i < bezq_spline_knot_count(spline, d); i++)
            digest_add_number(digest, bezq_spline_knot(spline, d, i));
    }
    digest_add_count(digest, (uint64_t)bezq_spline_dimension(spline));
    for (size_t i = 0; i < bezq_spline_point_count(spline); i++)
        for (int c = 0; c < bezq_spline_width(spline); c++)
            digest_add_number(digest, bezq_spline_entry(spline, i, c));
}

static void digest_outline(struct digest *digest, const struct outline *outline)
{
    mpq_t number;
    mpq_init(number);
    for (struct segment segment = {0}; outline_next(&segment, outline);) {
        digest_add_count(digest, segment.kind);
        for (int k = 0; k < segment_number_count(segment.kind); k++) {
            segment_number(number, outline, &segment, k);
            digest_add_number(digest, number);
        }
    }
    mpq_clear(number);
}

struct digest digest_of_entity(const struct entity *entity)
{
    const struct placement *const placement = &entity->placement;
    struct digest digest = {0};
    if (entity->kind == ENTITY_NET)
        digest_net(&digest, entity->net);
    else if (entity->kind == ENTITY_SPLINE)
        digest_spline(&digest, entity->spline);
    else
        digest_outline(&digest, &entity->outline);
    digest_add_placement(&digest, placement);
    for (size_t i = 0; i < placement->step_count; i++)
        digest_add_count(&digest, placement->steps[i].kind);
    for (int k = 0; k < 4; k++) {
        digest_add_count(&digest, placement->has_range[k / 2]);
        if (placement->has_range[k / 2])
            digest_add_number(&digest, placement->range[k / 2][k % 2]);
    }
    return digest;
}

bool leftovers_have(const struct leftovers *leftovers, const char *kind)
{
    return find(leftovers, kind) != NULL;
}

bool leftovers_differ_in(const struct leftovers both[2], const char *kind)
{
    const struct leftover *const a = find(&both[0], kind), *const b = find(
                                                               &both[1], kind);
    return a == NULL || b == NULL
               ? a != b
               : memcmp(&a->sum, &b->sum, sizeof a->sum) != 0;
}

bool text_add_leftovers(struct text *text, const char *heading,
                        const struct leftovers both[2], bool differing)
{
    bool any = false;
    for (int side = 0; side < 2; side++)
        for (size_t i = 0; i < both[side].count; i++) {
            const char *const kind = both[side].kinds[i].kind;
            if ((side == 1 && find(&both[0], kind) != NULL) ||
                leftovers_differ_in(both, kind) != differing)
                continue;
            text_add(text, any ? ", " : heading);
            text_add_visible(text, kind);
            any = true;
        }
    return any;
}
