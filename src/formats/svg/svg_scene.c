/* The walk that places each element. As stored, it reaches every element once.
 * As drawn, it reaches what a viewer renders, and follows each `use`. */
#include "formats/svg/svg_scene.h"

#include "formats/svg/svg_shapes.h"
#include "formats/svg/svg_tree.h"
#include "formats/svg/svg_unread.h"
#include "support/memory.h"
#include "support/spell.h"
#include "support/words.h"

#define MOVING_PROPERTIES                                                      \
    "transform -webkit-transform translate rotate scale offset offset-path d"
#define SIZING_PROPERTIES "x y cx cy r rx ry width height"
#define ORIGIN_PROPERTIES "transform-origin transform-box"
#define HIDING_PROPERTIES                                                      \
    "display visibility clip-path mask marker marker-start marker-mid "        \
    "marker-end"

enum { MAX_STEPS = 1000 };

struct svg_scene {
    struct reader *reader;
    struct svg_tree tree;
    struct placement placement; /* of the element at hand */
    size_t shapes;              /* that have been read so far */
    struct text unread;

    /* Placements that are not applied are numbered from 1. */
    size_t given_up,
        within; /* the last, and the innermost around the element */
    bool sheet_moves;
};

/* An element on the way down, and what it hands to those within it. */
struct svg_level {
    struct svg_node *node;
    const struct svg_level *outer;
    const struct svg_viewport *viewport; /* NULL outside the root */
    int depth;
    bool hidden;
};

static const struct xml_element *xml_of(const struct svg_level *level)
{
    return &level->node->element.xml;
}

/* Whether it was reached from a `use`, and not from its parent. */
static bool is_used(const struct svg_level *level)
{
    return level->outer != NULL && level->outer->node != level->node->parent;
}

/* ---- What is not read --------------------------------------------------- */

static struct text *begin_unread(struct svg_scene *scene)
{
    text_truncate(&scene->unread, 0);
    if (reader_wants_unread(scene->reader))
        svg_describe_placement(&scene->unread, &scene->placement);
    if (scene->within > 0)
        text_printf(&scene->unread, " within %zu ", scene->within);
    return &scene->unread;
}

static void end_unread(struct svg_scene *scene, const char *kind,
                       const struct svg_node *node)
{
    reader_unread(scene->reader, kind, node->element.xml.line,
                  text_string(&scene->unread), scene->unread.length);
}

static bool leave_unread(struct svg_scene *scene, const struct svg_level *level,
                         const char *kind)
{
    if (!reader_wants_unread(scene->reader))
        return true;
    struct text *const text = begin_unread(scene);
    bool ok = svg_describe_element(text, &scene->tree, level->node, true);
    const enum svg_role role = level->node->element.kind->role;
    /* As drawn, a shape is left only for lengths such as 2em and 50%. */
    const bool is_relative = scene->reader->options->as_drawn &&
                             (role == SVG_BASIC_SHAPE || role == SVG_LINE);
    const bool has_font =
        is_relative || (scene->tree.has_text && role != SVG_BASIC_SHAPE);
    for (int axis = 0; axis < 2 && is_relative; axis++) {
        text_add_char(text, ' ');
        text_add_exact(text, level->viewport->size[axis]);
    }
    for (const struct svg_level *outer = level->outer;
         ok && has_font && outer != NULL; outer = outer->outer) {
        ok = svg_tree_visit(&scene->tree, outer->node, 0);
        svg_describe_font(text, outer->node);
    }
    if (ok)
        end_unread(scene, kind, level->node);
    return ok;
}

/* Tells of some attributes of the element. */
static void leave_attributes(struct svg_scene *scene,
                             const struct svg_level *level, const char *kind,
                             const char *names)
{
    struct text *const text = begin_unread(scene);
    struct text name = {0};
    text_printf(text, " after %zu and %zu", scene->shapes, scene->given_up);
    if (scene->sheet_moves) /* its selectors may go by these */
        text_printf(text, " %s at depth %d", xml_of(level)->name, level->depth);
    while (next_word(&name, &names)) {
        const char *const value = xml_attribute(xml_of(level), name.bytes);
        text_add_char(text, '\n');
        text_add_words(text, whole_string(value != NULL ? value : ""));
    }
    text_free(&name);
    end_unread(scene, kind, level->node);
}

/* They act on the shapes from `first` up to the last that was read. */
static bool leave_references(struct svg_scene *scene,
                             const struct svg_level *level, size_t first)
{
    static const char *const properties[][2] = {
        {"clip-path", "clip paths"}, {"mask", "masks"},
        {"marker", "markers"},       {"marker-start", "markers"},
        {"marker-mid", "markers"},   {"marker-end", "markers"}};
    for (size_t i = 0; i < COUNT_OF(properties); i++) {
        const struct span link = svg_property(xml_of(level), properties[i][0]);
        if (link.length == 0 || span_is_among(link, "none"))
            continue;
        struct text *const text = begin_unread(scene);
        struct svg_node *const target = svg_tree_find(&scene->tree, link);
        text_printf(text, " %s on %zu to %zu ", properties[i][0], first,
                    scene->shapes);
        if (target == NULL)
            text_add_words(text, link);
        else if (!svg_describe_element(text, &scene->tree, target, false))
            return false;
        end_unread(scene, properties[i][1], level->node);
    }
    return true;
}

static void survey_style_sheet(struct svg_scene *scene,
                               const struct svg_node *node)
{
    const char *const sheet = text_string(&node->text);
    const bool moves = css_sets(sheet, MOVING_PROPERTIES " " ORIGIN_PROPERTIES);
    scene->sheet_moves |= moves;
    if (moves)
        scene->placement.not_applied = "a transform in a style sheet";
    if (moves || scene->tree.has_text || strstr(sheet, "@import") != NULL ||
        css_sets(sheet, SIZING_PROPERTIES " " HIDING_PROPERTIES)) {
        scene->tree.styled = true;
        text_add_words(begin_unread(scene), span_of(&node->text));
        end_unread(scene, "style sheets", node->parent);
    }
}

/* Finds what may change the drawing from anywhere in the document. */
static bool survey(struct svg_scene *scene)
{
    for (size_t i = 0; i < scene->tree.count; i++) {
        struct svg_node *const node = scene->tree.nodes[i];
        if (node->element.xml.name == NULL) {
            if (strcmp(node->parent->element.xml.name, "style") == 0)
                survey_style_sheet(scene, node);
        } else if (node->element.kind->role == SVG_ACTIVE &&
                   reader_wants_unread(scene->reader)) {
            struct text *const text = begin_unread(scene);
            text_printf(text, "after %zu", node->paths_before);
            if (!svg_describe_element(text, &scene->tree, node, false))
                return false;
            end_unread(scene, node->element.kind->plural, node);
        }
    }
    return true;
}

/* ---- Placing ------------------------------------------------------------ */

static void give_up(struct svg_scene *scene, const struct svg_level *level,
                    const char *cause, const char *attributes)
{
    scene->placement.not_applied = cause;
    leave_attributes(scene, level, "styles", attributes);
    scene->within = ++scene->given_up;
}

static void apply_transform(struct svg_scene *scene,
                            const struct svg_level *level, bool is_root)
{
    const struct xml_element *const xml = xml_of(level);
    const char *const transform = xml_attribute(xml, "transform");
    const char *const style = xml_attribute(xml, "style");
    struct placement *const placement = &scene->placement;
    const size_t before = placement->step_count;
    const char *cause = NULL;
    if (css_sets(style, MOVING_PROPERTIES))
        cause = "a transform in a style attribute";
    else if (transform == NULL)
        return;
    else if (is_root)
        cause = "a transform of the root";
    else if (xml_attribute(xml, "transform-origin") != NULL ||
             css_sets(style, ORIGIN_PROPERTIES))
        cause = "the origin of a transform";
    else if (!svg_add_transform(placement, transform))
        cause = "a transform with an error";
    else if (placement->step_count > MAX_STEPS)
        cause = "a transform of too many steps";
    if (cause != NULL) {
        placement->step_count = before;
        give_up(scene, level, cause, "transform transform-origin style");
    }
}

static void place(struct svg_scene *scene, struct svg_level *level,
                  struct svg_viewport *own)
{
    const struct xml_element *const xml = xml_of(level);
    const struct svg_kind *const kind = level->node->element.kind;
    const bool is_svg = strcmp(kind->name, "svg") == 0;
    const bool is_root = level->viewport == NULL && is_svg;
    if (level->viewport == NULL && kind->role == SVG_OTHER && !xml->loose)
        return;
    if (level->viewport == NULL) {
        if (is_root)
            svg_add_frame(&scene->placement, own, xml);
        else
            svg_add_px_frame(&scene->placement);
        level->viewport = own;
    }
    apply_transform(scene, level, is_root);

    const bool used = is_used(level);
    if (kind->role == SVG_VIEWPORT && !is_root && (is_svg || used)) {
        if (!svg_add_viewport(&scene->placement, own, xml,
                              used ? xml_of(level->outer) : NULL,
                              level->viewport)) {
            give_up(scene, level, "a viewport of unknown size",
                    "x y width height viewBox preserveAspectRatio");
            if (used)
                leave_attributes(scene, level->outer, "styles", "width height");
        }
        level->viewport = own;
    }
    if (kind->role == SVG_BASIC_SHAPE &&
        css_sets(xml_attribute(xml, "style"), SIZING_PROPERTIES))
        give_up(scene, level, "a size in a style attribute", "style");
    if (scene->tree.styled && kind->role != SVG_OTHER)
        leave_attributes(scene, level, "styles", "id class");
}

/* ---- Drawing ------------------------------------------------------------ */

static bool walk(struct svg_scene *scene, struct svg_node *node,
                 const struct svg_level *outer);

static bool skip(struct svg_scene *scene, const struct svg_level *level,
                 const char *kind)
{
    reader_skip(scene->reader, kind, 1);
    return leave_unread(scene, level, kind);
}

static bool draw_shape(struct svg_scene *scene, const struct svg_level *level)
{
    struct reader *const reader = scene->reader;
    const struct svg_element *const element = &level->node->element;
    scene->shapes++;
    if (svg_has_points(element))
        return svg_read_stored(reader, element, &scene->placement);
    struct entity *const entity =
        svg_begin_entity(reader, element, &scene->placement);
    if (!svg_add_shape(&entity->outline, &element->xml, level->viewport))
        return skip(scene, level, "shapes in other units");
    return entity->outline.count == 0 || reader_emit(reader);
}

static bool draw_use(struct svg_scene *scene, const struct svg_level *level)
{
    const struct xml_element *const xml = xml_of(level);
    struct svg_node *const target =
        svg_tree_find(&scene->tree, svg_link(level->node));
    struct placing_step *const shift =
        placement_add_step(&scene->placement, PLACE_MATRIX);
    if (target != NULL && !target->open &&
        svg_coordinate(shift->matrix[0][3], xml, "x", level->viewport, 0) &&
        svg_coordinate(shift->matrix[1][3], xml, "y", level->viewport, 1))
        return walk(scene, target, level);
    scene->placement.step_count--;
    return skip(scene, level, "use elements");
}

/* A viewer has none of the extensions that an element may ask for. */
static bool is_rendered(const struct svg_node *node)
{
    return node->element.kind->role != SVG_OTHER &&
           node->element.kind->role != SVG_ACTIVE &&
           xml_attribute(&node->element.xml, "requiredExtensions") == NULL;
}

static bool is_conditional(const struct svg_node *node)
{
    return xml_attribute(&node->element.xml, "systemLanguage") != NULL;
}

/* A switch draws only the first child that it can. */
static bool walk_children(struct svg_scene *scene,
                          const struct svg_level *level)
{
    const bool chooses = scene->reader->options->as_drawn &&
                         strcmp(level->node->element.kind->name, "switch") == 0;
    for (struct svg_node *child = level->node->first_child; child != NULL;
         child = child->next) {
        if (child->element.xml.name == NULL)
            continue;
        if (!walk(scene, child, level))
            return false;
        if (chooses && is_rendered(child) && !is_conditional(child))
            break;
    }
    return true;
}

static bool draw(struct svg_scene *scene, struct svg_level *level)
{
    const struct svg_kind *const kind = level->node->element.kind;
    const struct span visibility = svg_property(xml_of(level), "visibility");
    if (span_is_among(visibility, "visible hidden collapse"))
        level->hidden = !span_is_among(visibility, "visible");
    if (is_conditional(level->node))
        return skip(scene, level, "conditional elements");
    switch (kind->role) {
    case SVG_DATA:
    case SVG_LINE:
    case SVG_BASIC_SHAPE:
        return level->hidden || draw_shape(scene, level);
    case SVG_USE:
        return draw_use(scene, level);
    case SVG_PICTURE:
        return level->hidden || skip(scene, level, kind->plural);
    default:
        return walk_children(scene, level);
    }
}

static bool is_drawn(const struct svg_level *level)
{
    const struct svg_node *const node = level->node;
    if (node->element.kind->role == SVG_OTHER)
        return level->viewport == NULL && !node->element.xml.loose;
    if (strcmp(node->element.kind->name, "symbol") == 0)
        return is_used(level);
    return is_rendered(node) &&
           !span_is_among(svg_property(xml_of(level), "display"), "none");
}

static bool read_stored(struct svg_scene *scene, const struct svg_level *level)
{
    const struct svg_element *const element = &level->node->element;
    const struct svg_kind *const kind = element->kind;
    scene->shapes += kind->role == SVG_DATA || kind->counted;
    return svg_read_stored(scene->reader, element, &scene->placement) &&
           (kind->plural == NULL || kind->role == SVG_ACTIVE ||
            svg_has_points(element) ||
            leave_unread(scene, level, kind->plural)) &&
           walk_children(scene, level);
}

static bool walk(struct svg_scene *scene, struct svg_node *node,
                 const struct svg_level *outer)
{
    const bool as_drawn = scene->reader->options->as_drawn;
    struct svg_level level = outer != NULL ? *outer : (struct svg_level){0};
    level.node = node;
    level.outer = outer;
    if (!svg_tree_visit(&scene->tree, node, ++level.depth))
        return false;
    if (as_drawn && !is_drawn(&level))
        return true;
    if (!is_used(&level))
        reader_progress(scene->reader, node->paths_before,
                        scene->tree.path_count);

    const size_t steps = scene->placement.step_count, first = scene->shapes;
    const char *const not_applied = scene->placement.not_applied;
    const size_t within = scene->within;
    const bool was_open = node->open;
    struct svg_viewport viewport;
    svg_viewport_init(&viewport);
    node->open = true;
    place(scene, &level, &viewport);
    const bool ok =
        (as_drawn ? draw(scene, &level) : read_stored(scene, &level)) &&
        (!reader_wants_unread(scene->reader) ||
         leave_references(scene, &level, first));
    if (scene->within != within) /* where its reach ends */
        leave_attributes(scene, &level, "styles", "");
    scene->within = within;
    node->open = was_open;
    svg_viewport_free(&viewport);
    scene->placement.step_count = steps;
    scene->placement.not_applied = not_applied;
    return ok;
}

bool svg_read_scene(struct reader *reader)
{
    struct svg_scene scene = {.reader = reader};
    placement_init(&scene.placement);
    bool ok = svg_tree_read(&scene.tree, reader) && survey(&scene);
    for (struct svg_node *node = scene.tree.top.first_child; ok && node != NULL;
         node = node->next)
        ok = walk(&scene, node, NULL);
    svg_tree_free(&scene.tree);
    placement_free(&scene.placement);
    text_free(&scene.unread);
    return ok;
}
