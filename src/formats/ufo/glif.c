/* The contours of a .glif as segments. A point's type is that of the segment
 * that ends at it, and the points without one are that segment's handles.
 * Between two handles of a qcurve lies an implied point, their midpoint. */
#include "formats/ufo/glif.h"

#include <stdlib.h>
#include <string.h>

#include "formats/name_table.h"
#include "formats/svg/xml.h"
#include "support/escape.h"
#include "support/memory.h"
#include "support/words.h"

#define POINT_TYPES "offcurve move line curve qcurve"

struct glif_point {
    enum {
        POINT_HANDLE,
        POINT_MOVE,
        POINT_LINE,
        POINT_CURVE,
        POINT_QCURVE
    } type;
    bool named;
    long line;
    mpq_t at[2];
};

/* How many of the open elements are glyph, outline and contour in turn. */
enum { IN_GLYPH = 1, IN_OUTLINE, IN_CONTOUR };

struct glif_reading {
    struct reader *reader;
    struct glif *glif;
    int depth, known_depth;
    bool format_1;
    struct glif_point *points; /* of the contour */
    size_t count, capacity, bytes;
};

/* ---- Contours ----------------------------------------------------------- */

/* Points are numbered round the contour without end. */
static const struct glif_point *point(const struct glif_reading *reading,
                                      size_t i)
{
    return &reading->points[i % reading->count];
}

/* Adds the midpoint of two points, which may be the same one. */
static void add_between(struct glif_reading *reading, size_t i, size_t j)
{
    mpq_t middle;
    mpq_init(middle);
    for (int axis = 0; axis < 2; axis++) {
        mpq_add(middle, point(reading, i)->at[axis],
                point(reading, j)->at[axis]);
        mpq_div_2exp(middle, middle, 1);
        outline_add_number(&reading->glif->outline, middle);
    }
    mpq_clear(middle);
}

static void add_quadratics(struct glif_reading *reading, size_t first,
                           size_t end)
{
    for (size_t i = first; i < end; i++) {
        const bool implied = point(reading, i + 1)->type == POINT_HANDLE;
        outline_add(&reading->glif->outline, SEGMENT_QUADRATIC);
        add_between(reading, i, i);
        add_between(reading, implied ? i : i + 1, i + 1);
    }
}

/* From the point before `first`, by the handles from there, to `end`. */
static bool add_segment(struct glif_reading *reading, size_t first, size_t end)
{
    const struct glif_point *const start = point(reading, first - 1);
    const struct glif_point *const last = point(reading, end);
    const size_t handles = end - first;
    if (last->type == POINT_MOVE)
        return fail(reading->reader->problem, last->line,
                    "only the first point of a contour can be a move");
    if (handles > 0 && last->type == POINT_QCURVE) {
        add_quadratics(reading, first, end);
        return true;
    }
    if (handles > (last->type == POINT_CURVE ? 2 : 0))
        return fail(reading->reader->problem, last->line,
                    "a point of type %s cannot follow %zu off-curve point%s",
                    last->type == POINT_CURVE ? "curve" : "line", handles,
                    handles > 1 ? "s" : "");
    /* As in a font, the line that closes a contour counts if it has length. */
    const bool closes = end >= reading->count;
    if (closes && handles == 0 && mpq_equal(start->at[0], last->at[0]) &&
        mpq_equal(start->at[1], last->at[1]))
        return true;
    outline_add(&reading->glif->outline, (enum segment_kind)(handles + 1));
    for (size_t i = first; i <= end; i++)
        add_between(reading, i, i);
    return true;
}

/* A contour starts at its first point that is on the curve. With none, it
 * starts between its last handle and its first. */
static bool add_contour(struct glif_reading *reading)
{
    struct outline *const outline = &reading->glif->outline;
    const size_t count = reading->count;
    const bool open = reading->points->type == POINT_MOVE;
    if (reading->format_1 && open && count == 1 && reading->points->named)
        return true; /* an anchor */
    size_t start = 0;
    while (start < count && reading->points[start].type == POINT_HANDLE)
        start++;
    outline_add(outline, SEGMENT_MOVE);
    add_between(reading, start < count ? start : count - 1, start);
    if (start == count && count > 1)
        add_quadratics(reading, 0, count);
    const size_t last = start + count - open;
    size_t first = start + 1;
    for (size_t i = first; start < count && i <= last; i++) {
        if (point(reading, i)->type == POINT_HANDLE)
            continue;
        if (!add_segment(reading, first, i))
            return false;
        first = i + 1;
    }
    if (!open)
        outline_add(outline, SEGMENT_CLOSE);
    /* Editors of format 1 left such points behind, and they draw nothing. */
    if (open && first <= last && reading->format_1)
        reader_skip(reading->reader, "stray off-curve points",
                    last + 1 - first);
    return !open || first > last || reading->format_1 ||
           fail(reading->reader->problem, point(reading, first)->line,
                "an open contour cannot end in an off-curve point");
}

static void forget_points(struct glif_reading *reading)
{
    while (reading->count > 0) {
        struct glif_point *const last = &reading->points[--reading->count];
        mpq_clears(last->at[0], last->at[1], NULL);
    }
    reading->bytes = 0;
}

/* ---- Elements ----------------------------------------------------------- */

static bool take_number(struct glif_reading *reading, mpq_ptr number,
                        const struct xml_element *element, const char *name)
{
    const char *const text = xml_attribute(element, name);
    if (text == NULL)
        return fail(reading->reader->problem, element->line, "the %s has no %s",
                    element->name, name);
    const struct span digits = trimmed(whole_string(text));
    if (!reader_number(reading->reader, number, digits.start, digits.length,
                       element->line))
        return false;
    reading->bytes += 2 * sizeof(mpq_t) + (mpz_size(mpq_numref(number)) +
                                           mpz_size(mpq_denref(number))) *
                                              sizeof(mp_limb_t);
    return reader_has_room(reading->reader,
                           reading->bytes + reading->glif->outline.bytes,
                           element->line);
}

static bool take_point(struct glif_reading *reading,
                       const struct xml_element *element)
{
    const char *const name = xml_attribute(element, "type");
    const int type =
        name != NULL ? word_index(POINT_TYPES, name, strlen(name), SAME_CASE)
                     : POINT_HANDLE;
    if (type < 0)
        return fail(reading->reader->problem, element->line,
                    "%s is no type of point; the types are " POINT_TYPES,
                    excerpt(name, strlen(name)).string);
    reading->points = grow(reading->points, &reading->capacity,
                           reading->count + 1, sizeof *reading->points);
    struct glif_point *const added = &reading->points[reading->count++];
    added->type = type;
    added->named = xml_attribute(element, "name") != NULL;
    added->line = element->line;
    mpq_inits(added->at[0], added->at[1], NULL);
    return take_number(reading, added->at[0], element, "x") &&
           take_number(reading, added->at[1], element, "y");
}

/* A fault in a part counts only where the parts are drawn. */
static bool take_component(struct glif_reading *reading,
                           const struct xml_element *element)
{
    static const char *const entries[MAP_ENTRIES] = {
        "xScale", "xyScale", "yxScale", "yScale", "xOffset", "yOffset"};
    struct glif *const glif = reading->glif;
    const char *const base = xml_attribute(element, "base");
    glif->components =
        grow(glif->components, &glif->component_capacity,
             glif->component_count + 1, sizeof *glif->components);
    struct glif_component *const added =
        &glif->components[glif->component_count++];
    added->base =
        base != NULL ? copy_string(base, strlen(base)) : copy_string("", 0);
    plane_map_init(&added->map);
    for (int k = 0; reading->reader->options->placed && k < MAP_ENTRIES; k++)
        if (xml_attribute(element, entries[k]) != NULL &&
            !take_number(reading, added->map.entries[k], element, entries[k]))
            return false;
    return true;
}

static void take_character(struct glif *glif, const char *hex)
{
    char *end;
    const long character = hex != NULL ? strtol(hex, &end, 16) : -1;
    if (character < 0 || character > 0x10FFFF || end == hex || *end != '\0')
        return;
    if (glif->character < 0 || character < glif->character)
        glif->character = character;
    glif->has_sought |= character > 0 && character == glif->sought;
}

static bool take_root(struct glif_reading *reading,
                      const struct xml_element *element)
{
    const char *const name = xml_attribute(element, "name");
    const char *const format = xml_attribute(element, "format");
    if (strcmp(element->name, "glyph") != 0)
        return fail(reading->reader->problem, element->line,
                    "this is XML but no .glif: its root is not `glyph`; to "
                    "read a whole UFO, name its folder");
    if (format != NULL && !has_word("1 2", format))
        return fail(reading->reader->problem, element->line,
                    "the glyph is of format %s, and bezq reads 1 and 2",
                    excerpt(format, strlen(format)).string);
    reading->format_1 = format == NULL || *format == '1';
    text_add(&reading->glif->name, name != NULL ? name : "");
    reading->known_depth = IN_GLYPH;
    return true;
}

static bool enter(void *context, const struct xml_element *element)
{
    struct glif_reading *const reading = context;
    const char *const name = element->name;
    const int depth = reading->depth++;
    if (depth == 0)
        return take_root(reading, element);
    if (depth != reading->known_depth)
        return true;
    if (depth < IN_CONTOUR &&
        strcmp(name, depth == IN_GLYPH ? "outline" : "contour") == 0) {
        reading->known_depth++;
        return true;
    }
    if (depth == IN_CONTOUR && strcmp(name, "point") == 0)
        return take_point(reading, element);
    if (depth == IN_OUTLINE && strcmp(name, "component") == 0)
        return take_component(reading, element);
    if (depth == IN_GLYPH && strcmp(name, "unicode") == 0)
        take_character(reading->glif, xml_attribute(element, "hex"));
    return (depth == IN_GLYPH && !has_word("contour point component", name)) ||
           fail(reading->reader->problem, element->line,
                "the element %s has no meaning in this place",
                excerpt(name, strlen(name)).string);
}

static bool leave(void *context)
{
    struct glif_reading *const reading = context;
    if (reading->depth-- != reading->known_depth ||
        reading->known_depth-- != IN_CONTOUR)
        return true;
    const bool ok = reading->count == 0 || add_contour(reading);
    forget_points(reading);
    return ok;
}

/* A note or a library may lack an entity, but the outline may not. */
static bool note_absent(void *context, enum xml_absent what, const char *name,
                        long line)
{
    const struct glif_reading *const reading = context;
    return what == ABSENT_STYLE_SHEET ||
           reading->depth != reading->known_depth ||
           fail(reading->reader->problem, line,
                "the XML entity %s is not in the file",
                excerpt(name, strlen(name)).string);
}

bool glif_read(struct glif *glif, struct reader *reader)
{
    struct glif_reading reading = {.reader = reader, .glif = glif};
    glif->character = -1;
    const bool ok =
        xml_read(reader, &(struct xml_visitor){.context = &reading,
                                               .enter = enter,
                                               .leave = leave,
                                               .absent = note_absent});
    forget_points(&reading);
    free(reading.points);
    return ok;
}

void glif_free(struct glif *glif)
{
    for (size_t i = 0; i < glif->component_count; i++) {
        free(glif->components[i].base);
        plane_map_free(&glif->components[i].map);
    }
    free(glif->components);
    outline_free(&glif->outline);
    text_free(&glif->name);
}
