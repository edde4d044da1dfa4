/* An INSERT takes a point x of its block to
 *
 *     A · (position + turn · (cell + scales · (x − base))),
 *
 * where the cell is that of an array, and the columns of A are the axes of the
 * plane whose normal N is the extrusion: W × N, N × (W × N) and N, each of
 * length 1. W is the z axis, or the y axis if both |Nx| and |Ny| are below
 * 1/64. */
#include "formats/dxf/dxf_blocks.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "support/memory.h"

enum { MOST_STEPS = 1000000 };

/* The numbers of a use. A definition has only a position, which is its base. */
enum { POSITION = 0, SCALE = 3, NORMAL = 6, SPACING = 9, TURN = 11, NUMBERS };

struct dxf_use {
    char *block, *holder;
    bool defines, is_sound;
    long line, cells[2];
    mpq_t numbers[NUMBERS];
};

/* ---- Gathering ---------------------------------------------------------- */

static bool add_use(void *context, const struct dxf_item *item)
{
    static const long codes[NUMBERS] = {10,  20,  30,  41, 42, 43,
                                        210, 220, 230, 44, 45, 50};
    struct dxf_blocks *const blocks = context;
    if (!item->is_entity || !dxf_is(item, "BLOCK INSERT") ||
        (blocks->reader->options->as_drawn && dxf_is(item, "INSERT") &&
         dxf_is_invisible(item)))
        return true;
    blocks->uses = grow(blocks->uses, &blocks->capacity, blocks->count + 1,
                        sizeof *blocks->uses);
    struct dxf_use *const use = &blocks->uses[blocks->count++];
    const struct span name = dxf_value(item, dxf_find(item, DXF_NAME));
    use->block = copy_string(name.start, name.length);
    use->holder = copy_string(dxf_holder(item), strlen(dxf_holder(item)));
    use->defines = dxf_is(item, "BLOCK");
    use->line = item->pairs[0].line;
    use->is_sound = true;
    for (int k = 0; k < NUMBERS; k++) {
        const size_t pair = dxf_find(item, codes[k]);
        const struct span value = dxf_value(item, pair);
        mpq_init(use->numbers[k]);
        mpq_set_ui(use->numbers[k], k / 3 == SCALE / 3 || k == NORMAL + 2, 1);
        use->is_sound &=
            pair == 0 || bezq_number_parse(use->numbers[k], value.start,
                                           value.length) == BEZQ_OK;
    }
    for (int d = 0; d < 2; d++) {
        const long cells = dxf_count(item, DXF_FLAGS + d);
        use->cells[d] = cells > 1 && !use->defines ? cells : 1;
    }
    return true;
}

/* A definition comes before its insertions, and those in the file's order. */
static int compare_uses(const void *a, const void *b)
{
    const struct dxf_use *const x = a, *const y = b;
    const int order = strcasecmp(x->block, y->block);
    if (order != 0 || x->defines != y->defines)
        return order != 0 ? order : y->defines - x->defines;
    return (x->line > y->line) - (x->line < y->line);
}

bool dxf_blocks_read(struct dxf_blocks *blocks)
{
    const bool ok = dxf_parse(blocks->reader, add_use, blocks);
    if (blocks->count > 0)
        qsort(blocks->uses, blocks->count, sizeof *blocks->uses, compare_uses);
    return ok;
}

void dxf_blocks_free(struct dxf_blocks *blocks)
{
    for (size_t k = 0; k < blocks->count; k++) {
        free(blocks->uses[k].block);
        free(blocks->uses[k].holder);
        for (int n = 0; n < NUMBERS; n++)
            mpq_clear(blocks->uses[k].numbers[n]);
    }
    free(blocks->uses);
}

/* The first use of the block, or with `past` the first of a later one. */
static size_t find_use(const struct dxf_blocks *blocks, const char *block,
                       bool past)
{
    size_t low = 0;
    for (size_t high = blocks->count; low < high;) {
        const size_t middle = low + (high - low) / 2;
        if (strcasecmp(blocks->uses[middle].block, block) < past)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

bool dxf_is_inserted(const struct dxf_blocks *blocks, const char *block)
{
    const size_t end = find_use(blocks, block, true);
    return end > find_use(blocks, block, false) &&
           !blocks->uses[end - 1].defines;
}

/* ---- One insertion ------------------------------------------------------ */

/* Scales a column to length 1; false if that is not rational. */
static bool normalise(struct placing_step *step, int column)
{
    mpq_t length, term;
    mpq_inits(length, term, NULL);
    for (int r = 0; r < 3; r++) {
        mpq_mul(term, step->matrix[r][column], step->matrix[r][column]);
        mpq_add(length, length, term);
    }
    const bool ok = mpq_sgn(length) > 0 &&
                    mpz_root(mpq_numref(length), mpq_numref(length), 2) &&
                    mpz_root(mpq_denref(length), mpq_denref(length), 2);
    for (int r = 0; ok && r < 3; r++)
        mpq_div(step->matrix[r][column], step->matrix[r][column], length);
    mpq_clears(length, term, NULL);
    return ok;
}

/* Sets a column to the cross product of the next two. */
static void cross(struct placing_step *step, int column, mpq_ptr term)
{
    const int a = (column + 1) % 3, b = (column + 2) % 3;
    for (int r = 0; r < 3; r++) {
        mpq_t *const next = step->matrix[(r + 1) % 3];
        mpq_t *const last = step->matrix[(r + 2) % 3];
        mpq_mul(step->matrix[r][column], next[a], last[b]);
        mpq_mul(term, last[a], next[b]);
        mpq_sub(step->matrix[r][column], step->matrix[r][column], term);
    }
}

static bool set_plane(struct placing_step *step, const struct dxf_use *insert)
{
    mpq_t term;
    mpq_init(term);
    for (int r = 0; r < 3; r++)
        mpq_set(step->matrix[r][2], insert->numbers[NORMAL + r]);
    bool ok = normalise(step, 2), near_z = true;
    for (int r = 0; r < 2; r++) {
        mpq_abs(term, step->matrix[r][2]);
        near_z &= mpq_cmp_ui(term, 1, 64) < 0;
    }
    for (int r = 0; r < 3; r++)
        mpq_set_ui(step->matrix[r][1], r == (near_z ? 1 : 2), 1);
    cross(step, 0, term);
    ok = ok && normalise(step, 0);
    cross(step, 1, term);
    for (int k = 0; k < 9; k++) {
        mpq_t *const row = step->matrix[k / 3];
        mpq_mul(term, row[k % 3], insert->numbers[POSITION + k % 3]);
        mpq_add(row[3], row[3], term);
    }
    mpq_clear(term);
    return ok;
}

/* One level of the way from an entity out to the drawing. */
struct dxf_level {
    const struct dxf_use *definition, *insert;
    long cell[2];
    const struct dxf_level *inner;
};

static void add_steps(struct placement *placement,
                      const struct dxf_level *level)
{
    const struct dxf_use *const insert = level->insert;
    const size_t before = placement->step_count;
    if (!insert->is_sound || !level->definition->is_sound ||
        !set_plane(placement_add_step(placement, PLACE_MATRIX), insert)) {
        placement->step_count = before;
        placement->not_applied = "an insertion that is slanted or unreadable";
        return;
    }
    if (mpq_sgn(insert->numbers[TURN]) != 0)
        mpq_set(placement_add_step(placement, PLACE_TURN)->degrees,
                insert->numbers[TURN]);
    struct placing_step *const step =
        placement_add_step(placement, PLACE_MATRIX);
    mpq_t term;
    mpq_init(term);
    for (int r = 0; r < 3; r++) {
        mpq_t *const row = step->matrix[r];
        mpq_set(row[r], insert->numbers[SCALE + r]);
        if (r < 2) {
            mpq_set_si(term, level->cell[r], 1);
            mpq_mul(row[3], term, insert->numbers[SPACING + r]);
        }
        mpq_mul(term, row[r], level->definition->numbers[POSITION + r]);
        mpq_sub(row[3], row[3], term);
    }
    mpq_clear(term);
}

/* ---- All of them -------------------------------------------------------- */

struct dxf_search {
    struct dxf_blocks *blocks;
    bool (*take)(void *context, const struct placement *);
    void *context;
};

static bool arrive(const struct dxf_search *search,
                   const struct dxf_level *level, const char *not_applied)
{
    struct placement placement;
    placement_init(&placement);
    placement.not_applied = not_applied;
    for (; level != NULL; level = level->inner)
        add_steps(&placement, level);
    const bool ok = search->take(search->context, &placement);
    placement_free(&placement);
    return ok;
}

static bool go_out(const struct dxf_search *search, const char *block,
                   const struct dxf_level *inner, int depth)
{
    struct dxf_blocks *const blocks = search->blocks;
    if (block[0] == '\0')
        return arrive(search, inner, NULL);
    const bool as_drawn = blocks->reader->options->as_drawn;
    if (is_in(block[0], "*$") && starts_with(block + 1, "Paper_Space"))
        return as_drawn ? search->take(search->context, NULL)
                        : arrive(search, inner, "the place of paper space");
    const struct dxf_use *const first =
        blocks->uses + find_use(blocks, block, false);
    const struct dxf_use *const end =
        blocks->uses + find_use(blocks, block, true);
    if (!as_drawn &&
        (end - first != 2 || first[1].defines || first[1].cells[0] > 1 ||
         first[1].cells[1] > 1 || depth == MAX_NESTING))
        return arrive(search, inner,
                      "the places of a block that is not inserted just once");
    if (depth == MAX_NESTING)
        return fail(blocks->reader->problem, first->line,
                    "blocks are nested deeper than the nesting limit of %d, "
                    "or one is inserted in itself",
                    MAX_NESTING);
    struct dxf_level level = {first, first, {0, 0}, inner};
    long *const cell = level.cell;
    for (; level.insert < end; level.insert++)
        for (cell[1] = 0;
             !level.insert->defines && cell[1] < level.insert->cells[1];
             cell[1]++)
            for (cell[0] = 0; cell[0] < level.insert->cells[0]; cell[0]++) {
                if (as_drawn && ++blocks->steps > MOST_STEPS)
                    return fail(blocks->reader->problem, level.insert->line,
                                "blocks repeat their splines more than a "
                                "million times");
                if (!go_out(search, level.insert->holder, &level, depth + 1))
                    return false;
            }
    return true;
}

bool dxf_find_places(struct dxf_blocks *blocks, const char *block,
                     bool (*take)(void *context, const struct placement *),
                     void *context)
{
    return go_out(&(struct dxf_search){blocks, take, context}, block, NULL, 0);
}
