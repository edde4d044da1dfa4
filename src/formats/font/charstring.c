/* An interpreter of Type 2 charstrings (Adobe Technical Note 5177), and of
 * those of CFF2 at the default instance. */
#include "formats/font/charstring.h"

#include "formats/font/charstring_paths.h"
#include "formats/font/parts.h"

static bool cut_short(const struct interpreter *m)
{
    fail(m->problem, 0, "the charstring is cut short");
    return false;
}

/* ---- Operators that may carry the width --------------------------------- */

/* Whether there are `count` operands, not counting the glyph's width, which may
 * lie under those of the first operator. */
static bool has_operands(const struct interpreter *m, int count)
{
    return m->stack.count == count ||
           (!m->past_width && m->stack.count == count + 1);
}

static bool move(const struct interpreter *m, int code)
{
    const int count = code == RMOVETO ? 2 : 1;
    if (!expect(m, has_operands(m, count), "a moveto") ||
        !is_known(m, m->stack.count - count, m->stack.count))
        return false;
    const int64_t *const v = m->stack.values + m->stack.count - count;
    const int64_t step[2] = {code == VMOVETO ? 0 : v[0],
                             code == HMOVETO ? 0 : v[count - 1]};
    struct glyph_point start = m->pen->at;
    return charstring_advance(m, &start, step) && pen_move(m->pen, start);
}

/* Stems matter only because a mask has one bit for each. */
static bool pass_hints(struct interpreter *m, bool mask_follows)
{
    m->stems += (size_t)m->stack.count / 2;
    const size_t length = mask_follows ? (m->stems + 7) / 8 : 0;
    if (length > (size_t)(m->rest.end - m->rest.at))
        return cut_short(m);
    m->rest.at += length;
    return true;
}

/* With four operands, endchar sets one glyph over another as its accent. */
static bool end_glyph(struct interpreter *m)
{
    m->ended = true;
    m->is_accented = has_operands(m, 4);
    return expect(m, m->is_accented || has_operands(m, 0), "endchar") &&
           pen_close(m->pen);
}

/* ---- Variations, in version 2 ------------------------------------------- */

static bool take_count(struct interpreter *m, size_t *count, const char *name)
{
    if (!expect(m, m->stack.count > 0, name))
        return false;
    const int64_t value = m->stack.values[--m->stack.count];
    *count = (size_t)(value / GLYPH_UNIT);
    return (value >= 0 && value % GLYPH_UNIT == 0) ||
           fail(m->problem, 0, "%s needs a whole number", name);
}

static bool choose_variations(struct interpreter *m)
{
    m->regions = SIZE_MAX;
    return take_count(m, &m->glyph.variation_index, "vsindex");
}

/* The values of the default instance lie under their deltas. */
static bool blend(struct interpreter *m)
{
    size_t count;
    if (!take_count(m, &count, "blend") ||
        (m->regions == SIZE_MAX &&
         !cff_count_regions(m->cff, m->glyph.variation_index, &m->regions)) ||
        !expect(m, count <= (size_t)m->stack.count / (m->regions + 1), "blend"))
        return false;
    m->stack.count -= (int)(count * m->regions);
    return true;
}

/* ---- Control ------------------------------------------------------------ */

static bool enter(struct interpreter *m, struct byte_range body)
{
    m->rest = body;
    return pen_spend(m->pen, (size_t)(body.end - body.at) + 1);
}

static bool call(struct interpreter *m, const struct cff_index *subroutines)
{
    if (!expect(m, m->stack.count > 0, "a subroutine call"))
        return false;
    if (!is_known(m, m->stack.count - 1, m->stack.count))
        return false;
    const int64_t number = m->stack.values[--m->stack.count];
    struct byte_range body;
    if (number % GLYPH_UNIT != 0 ||
        !cff_find_subroutine(subroutines, number / GLYPH_UNIT, &body))
        return fail(m->problem, 0, "it calls a subroutine that is not there");
    if (m->depth == MAX_CALL_DEPTH)
        return fail(m->problem, 0, "subroutines nest past the limit of %d",
                    MAX_CALL_DEPTH);
    m->callers[m->depth++] = m->rest;
    return enter(m, body);
}

static bool leave(struct interpreter *m)
{
    if (m->depth == 0)
        return fail(m->problem, 0, "return outside a subroutine");
    m->rest = m->callers[--m->depth];
    return true;
}

static bool push_number(struct interpreter *m, int first)
{
    if (m->stack.count == MAX_OPERANDS)
        return operand_stack_overflow(m->problem);
    int64_t value;
    if (first != FIXED_NUMBER) {
        if (!cff_integer(&value, first, &m->rest))
            return cut_short(m);
        value *= GLYPH_UNIT;
    } else {
        if (m->rest.end - m->rest.at < 4)
            return cut_short(m);
        value = signed_big_endian(m->rest.at, 4);
        m->rest.at += 4;
    }
    m->stack.values[m->stack.count++] = value;
    return true;
}

/* Passes on the result of an operator that clears the stack. */
static bool cleared(struct interpreter *m, bool ok)
{
    m->stack.count = 0;
    m->past_width = true;
    return ok;
}

static bool run_escaped(struct interpreter *m)
{
    if (m->rest.at == m->rest.end)
        return cut_short(m);
    const int code = *m->rest.at++;
    if (code >= HFLEX && code <= FLEX1)
        return cleared(m, charstring_flex(m, code));
    return code == DOTSECTION ||
           operand_stack_compute(&m->stack, code, m->problem);
}

static bool run_operator(struct interpreter *m, int code)
{
    switch (code) {
    case CALLSUBR:
        return call(m, m->glyph.local);
    case CALLGSUBR:
        return call(m, m->glyph.global);
    case RETURN:
        return leave(m);
    case ESCAPE:
        return run_escaped(m);
    case ENDCHAR: /* version 2 has none, and reads on past it */
        return m->glyph.version_2 ? expect(m, m->stack.count == 0, "endchar")
                                  : end_glyph(m);
    case VSINDEX:
        return m->glyph.version_2 ? cleared(m, choose_variations(m))
                                  : charstring_path(m, code);
    case BLEND:
        return m->glyph.version_2 ? blend(m) : charstring_path(m, code);
    case HSTEM:
    case VSTEM:
    case HSTEMHM:
    case VSTEMHM:
    case HINTMASK:
    case CNTRMASK:
        return cleared(m, pass_hints(m, code == HINTMASK || code == CNTRMASK));
    case RMOVETO:
    case HMOVETO:
    case VMOVETO:
        return cleared(m, move(m, code));
    default:
        return cleared(m, charstring_path(m, code));
    }
}

static bool step(struct interpreter *m)
{
    /* A last return or endchar may be left out, if no operand is waiting. */
    if (m->rest.at == m->rest.end) {
        if (m->depth > 0)
            return leave(m);
        return m->stack.count == 0 ? end_glyph(m) : cut_short(m);
    }
    const int code = *m->rest.at++;
    return code >= FIRST_NUMBER || code == SHORT_INTEGER
               ? push_number(m, code)
               : run_operator(m, code);
}

static bool run(struct interpreter *m, struct glyph_pen *pen, struct cff *cff,
                size_t glyph, struct outline *outline)
{
    *m = (struct interpreter){.pen = pen,
                              .problem = pen->reader->problem,
                              .cff = cff,
                              .regions = SIZE_MAX};
    pen_begin_glyph(pen, outline);
    bool ok =
        cff_find_glyph(cff, glyph, &m->glyph) && enter(m, m->glyph.charstring);
    m->past_width = m->glyph.version_2;
    while (ok && !m->ended)
        ok = step(m);
    return ok;
}

/* ---- Accented glyphs ---------------------------------------------------- */

static bool draw_part(const struct interpreter *whole, int64_t code,
                      const struct plane_map *map)
{
    struct glyph_pen *const pen = whole->pen;
    struct outline *const outline = pen->outline, part = {0};
    struct interpreter m;
    size_t glyph;
    bool ok = pen_spend(pen, cff_glyph_count(whole->cff) / 16) &&
              cff_find_standard_glyph(whole->cff, code / GLYPH_UNIT, &glyph) &&
              run(&m, pen, whole->cff, glyph, &part) &&
              (!m.is_accented ||
               fail(m.problem, 0, "one of its parts has parts itself"));
    pen->outline = outline;
    ok = ok && parts_add(pen, outline, &part, map);
    outline_free(&part);
    return ok;
}

/* The operands are the accent's shift, and the codes of the base and of it. */
static bool add_parts(const struct interpreter *m, size_t glyph)
{
    const int64_t *const v = m->stack.values + m->stack.count - 4;
    if (!m->pen->reader->options->as_drawn) {
        struct text text = {0};
        text_printf(&text, "%zu:", glyph);
        for (int k = 0; k < 4; k++)
            text_printf(&text, " %lld", (long long)v[k]);
        parts_skip(m->pen->reader, &text);
        return true;
    }
    struct plane_map map;
    plane_map_init(&map);
    bool ok = is_known(m, m->stack.count - 4, m->stack.count) &&
              draw_part(m, v[2], &map);
    for (int axis = 0; ok && axis < 2; axis++) {
        mpq_set_si(map.entries[MAP_SHIFT + axis], (long)v[axis], GLYPH_UNIT);
        mpq_canonicalize(map.entries[MAP_SHIFT + axis]);
    }
    ok = ok && draw_part(m, v[3], &map);
    plane_map_free(&map);
    return ok;
}

bool charstring_draw(struct glyph_pen *pen, struct cff *cff, size_t glyph)
{
    struct interpreter m;
    return run(&m, pen, cff, glyph, &pen->reader->entity.outline) &&
           (!m.is_accented || add_parts(&m, glyph));
}
