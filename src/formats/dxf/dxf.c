/* Reads the SPLINE entities of ASCII DXF, in the drawing and in its blocks, and
 * counts the other geometry. */
#include <string.h>

#include "formats/dxf/dxf_blocks.h"
#include "formats/dxf/dxf_spline.h"
#include "formats/unread.h"
#include "support/memory.h"

/* Items that only hold, place or continue others, or draw nothing. */
#define NOT_COUNTED "SECTION BLOCK ENDBLK INSERT VERTEX SEQEND VIEWPORT LIGHT"

static const struct {
    const char *types, *kind;
} geometry[] = {
    {"LINE XLINE RAY 3DLINE", "lines"},
    {"LWPOLYLINE POLYLINE MLINE", "polylines"},
    {"ARC", "arcs"},
    {"CIRCLE", "circles"},
    {"ELLIPSE", "conics"},
    {"HELIX", "spirals"},
    {"POINT", "points"},
    {"3DFACE SOLID TRACE", "polygons"},
    {"HATCH MPOLYGON", "hatches"},
    {"MESH", "meshes"},
    {"3DSOLID BODY REGION", "solids"},
    {"SURFACE EXTRUDEDSURFACE LOFTEDSURFACE NURBSURFACE PLANESURFACE "
     "REVOLVEDSURFACE SWEPTSURFACE",
     "surfaces"},
    {"TEXT MTEXT ATTDEF ATTRIB DIMENSION ARC_DIMENSION LEADER MLEADER "
     "MULTILEADER TOLERANCE ACAD_TABLE",
     "annotations"},
};

struct dxf {
    struct reader *reader;
    struct dxf_blocks blocks;
    mpq_t unit;

    const struct dxf_item *item;
    struct text name;
    struct parsed_spline spline;
    bool is_on_paper; /* as drawn, in any of its places */

    struct unread_list unread;
    struct digest last; /* of the item before */
};

/* By $INSUNITS, which is 0 for none. */
static void read_unit(struct dxf *dxf, const struct dxf_item *header)
{
    static const char *const metres[] = {"0",
                                         "0.0254",
                                         "0.3048",
                                         "1609.344",
                                         "1e-3",
                                         "1e-2",
                                         "1",
                                         "1e3",
                                         "0.0254e-6",
                                         "0.0254e-3",
                                         "0.9144",
                                         "1e-10",
                                         "1e-9",
                                         "1e-6",
                                         "0.1",
                                         "10",
                                         "100",
                                         "1e9",
                                         "149597870700",
                                         "9460730472580800",
                                         "30856775814913673",
                                         "1200/3937",
                                         "100/3937",
                                         "3600/3937",
                                         "6336000/3937"};
    const struct span value = dxf_variable(header, "$INSUNITS");
    const long k = whole_number(value.start, value.length);
    if (k >= 0 && k < (long)COUNT_OF(metres))
        bezq_number_parse(dxf->unit, metres[k], strlen(metres[k]));
}

/* ---- Splines ------------------------------------------------------------ */

static bool emit_placed(void *context, const struct placement *placement)
{
    struct dxf *const dxf = context;
    dxf->is_on_paper |= placement == NULL;
    if (placement == NULL)
        return true;
    struct entity *const entity = spline_begin(dxf->reader, &dxf->spline);
    if (entity == NULL)
        return false;
    entity->start = dxf->item->start;
    entity->end = dxf->item->end;
    placement_copy(&entity->placement, placement);
    mpq_set(entity->placement.unit, dxf->unit);
    return reader_emit(dxf->reader);
}

static bool read_spline(struct dxf *dxf, const struct dxf_item *item)
{
    struct reader *const reader = dxf->reader;
    const size_t handle = dxf_find(item, DXF_HANDLE);
    text_truncate(&dxf->name, 0);
    if (handle != 0 && dxf_value(item, handle).length > 0)
        text_printf(&dxf->name, "SPLINE %s", dxf_value(item, handle).start);
    else
        text_printf(&dxf->name, "SPLINE at line %ld", item->pairs[0].line);
    if (!reader_wants(reader, dxf->name.bytes) ||
        (reader->options->as_drawn && dxf_is_invisible(item)))
        return true;
    parsed_spline_clear(&dxf->spline);
    dxf->spline.entity = dxf->name.bytes;
    dxf->spline.line = item->pairs[0].line;
    dxf->item = item;
    return dxf_read_spline(reader, &dxf->spline, item) &&
           (reader->options->placed
                ? dxf_find_places(&dxf->blocks, dxf_holder(item), emit_placed,
                                  dxf)
                : spline_emit(reader, &dxf->spline));
}

/* ---- The rest ----------------------------------------------------------- */

/* As what an entity is skipped, or NULL. */
static const char *kind_of(const struct dxf_item *item)
{
    enum { EXTERNAL = 4 };
    for (size_t k = 0; k < COUNT_OF(geometry); k++)
        if (dxf_is(item, geometry[k].types))
            return geometry[k].kind;
    if (dxf_is(item, "SPLINE"))
        return dxf_has_only_fit_points(item) ? "splines of fit points"
                                             : "splines in paper space";
    if (dxf_is(item, "BLOCK") && (dxf_count(item, DXF_FLAGS) & EXTERNAL) != 0)
        return "external references";
    return dxf_is(item, NOT_COUNTED) ? NULL : "other entities";
}

/* Text, coordinates, sizes, angles, counts and binary data; but no handle,
 * layer or style. */
static bool bears_on_shape(long code)
{
    return (code >= 1 && code <= 3) ||
           (code >= 10 && code < 60 && code != 48) ||
           (code >= 70 && code < 100) || (code >= 110 && code < 150) ||
           (code >= 210 && code < 240) || code == 310;
}

/* The kind of an item that is not counted, but bears on the geometry. */
static const char *unread_kind_of(const struct dxf *dxf,
                                  const struct dxf_item *item)
{
    if (dxf_is(item, "VERTEX"))
        return "polylines";
    if (dxf_is(item, "ACDSRECORD"))
        return "solids";
    return dxf_is(item, "INSERT") ||
                   (dxf_is(item, "BLOCK") &&
                    dxf_is_inserted(&dxf->blocks, text_string(&item->block)))
               ? "placements"
               : NULL;
}

static void note_unread(struct dxf *dxf, const struct dxf_item *item,
                        const char *counted_as)
{
    const char *const kind =
        counted_as != NULL ? counted_as : unread_kind_of(dxf, item);
    if (kind == NULL)
        return;
    struct digest *const digest = &dxf->last;
    if (!dxf_is(item, "VERTEX")) /* which continues the one before */
        *digest = (struct digest){0};
    digest_add_number(digest, dxf->unit);
    digest_add_word(digest, dxf_holder(item), strlen(dxf_holder(item)));
    digest_add_count(digest, dxf_is_invisible(item));
    for (size_t k = 0; k < item->count; k++)
        if (k == 0 || bears_on_shape(item->pairs[k].code)) {
            const struct span value = dxf_value(item, k);
            digest_add_count(digest, (uint64_t)item->pairs[k].code);
            digest_add_word(digest, value.start, value.length);
        }
    unread_add(&dxf->unread, dxf_is(item, "BLOCK INSERT"), kind,
               item->pairs[0].line, digest);
}

static bool read_item(void *context, const struct dxf_item *item)
{
    struct dxf *const dxf = context;
    if (dxf_is(item, "SPLINE") && !dxf_has_only_fit_points(item)) {
        dxf->is_on_paper = false;
        const bool ok = read_spline(dxf, item);
        if (!ok || !dxf->is_on_paper)
            return ok;
    }
    if (dxf_is(item, "SECTION"))
        read_unit(dxf, item);
    const char *const kind = item->is_entity ? kind_of(item) : NULL;
    if (kind != NULL)
        reader_skip(dxf->reader, kind, 1);
    if (reader_wants_unread(dxf->reader))
        note_unread(dxf, item, kind);
    return true;
}

static bool read_dxf(struct reader *reader)
{
    struct dxf dxf = {.reader = reader, .blocks.reader = reader};
    mpq_init(dxf.unit);
    reader_omit(reader, "the structure of a DXF drawing");
    const bool ok =
        dxf_open(reader) &&
        (!reader->options->placed || dxf_blocks_read(&dxf.blocks)) &&
        dxf_parse(reader, read_item, &dxf);
    unread_hand_over(reader, &dxf.unread);
    dxf_blocks_free(&dxf.blocks);
    mpq_clear(dxf.unit);
    text_free(&dxf.name);
    parsed_spline_free(&dxf.spline);
    return ok;
}

const struct format format_dxf = {
    .name = "dxf",
    .endings = "dxf dwg", /* the second, to be refused by name */
    .recognise = dxf_recognise,
    .read = read_dxf,
};
