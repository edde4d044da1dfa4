/* Lengths, transforms and viewports, exactly. An inch is 96 user units. */
#include "formats/svg/svg_values.h"

#include "formats/name_table.h"
#include "support/memory.h"
#include "support/words.h"

void svg_viewport_init(struct svg_viewport *viewport)
{
    mpq_inits(viewport->size[0], viewport->size[1], NULL);
}

void svg_viewport_free(struct svg_viewport *viewport)
{
    mpq_clears(viewport->size[0], viewport->size[1], NULL);
}

/* ---- Numbers ------------------------------------------------------------ */

static bool take_number(mpq_ptr number, const char **at)
{
    const size_t length = svg_number_length(*at);
    if (length == 0 || bezq_number_parse(number, *at, length) != BEZQ_OK)
        return false;
    *at += length;
    return true;
}

/* Takes numbers into the entries, and returns how many. */
static int take_numbers(struct plane_map *list, const char **at)
{
    int count = 0;
    *at += strspn(*at, SVG_SPACE);
    while (count < MAP_ENTRIES && take_number(list->entries[count], at)) {
        count++;
        *at += strspn(*at, SVG_SPACE);
        const char *const next =
            **at == ',' ? *at + 1 + strspn(*at + 1, SVG_SPACE) : *at;
        if (svg_number_length(next) > 0)
            *at = next;
    }
    return count;
}

static void scale_by(mpq_ptr number, unsigned long top, unsigned long bottom)
{
    mpz_mul_ui(mpq_numref(number), mpq_numref(number), top);
    mpz_mul_ui(mpq_denref(number), mpq_denref(number), bottom);
    mpq_canonicalize(number);
}

bool svg_length(mpq_ptr length, const char *text, mpq_srcptr whole)
{
    static const unsigned long sizes[][2] = {{1, 100},    {1, 1},     {96, 1},
                                             {4800, 127}, {480, 127}, {4, 3},
                                             {16, 1},     {120, 127}};
    text += strspn(text, SVG_SPACE);
    if (!take_number(length, &text))
        return false;
    const size_t size = strcspn(text, SVG_SPACE);
    const int unit =
        size > 0 ? word_index("% px in cm mm pt pc q", text, size, ANY_CASE)
                 : 1;
    if (unit < 0 || text[size + strspn(text + size, SVG_SPACE)] != '\0')
        return false;
    scale_by(length, sizes[unit][0], sizes[unit][1]);
    if (unit > 0 || mpq_sgn(length) == 0)
        return true;
    if (whole == NULL || mpq_sgn(whole) == 0)
        return false;
    mpq_mul(length, length, whole);
    return true;
}

bool svg_coordinate(mpq_ptr length, const struct xml_element *element,
                    const char *name, const struct svg_viewport *viewport,
                    int axis)
{
    const char *const text = xml_attribute(element, name);
    return svg_length(length, text != NULL ? text : "0", viewport->size[axis]);
}

/* ---- Transforms --------------------------------------------------------- */

static void add_shift(struct placement *placement, mpq_srcptr x, mpq_srcptr y)
{
    struct placing_step *const step =
        placement_add_step(placement, PLACE_MATRIX);
    mpq_set(step->matrix[0][3], x);
    mpq_set(step->matrix[1][3], y);
}

static void add_angle(struct placement *placement, enum placing_kind kind,
                      mpq_srcptr degrees)
{
    mpq_set(placement_add_step(placement, kind)->degrees, degrees);
}

/* A turn about a centre moves that to the origin, turns, and moves back. */
static void add_turn(struct placement *placement, mpq_t *numbers, int count)
{
    if (count == 3)
        add_shift(placement, numbers[1], numbers[2]);
    add_angle(placement, PLACE_TURN, numbers[0]);
    if (count < 3)
        return;
    mpq_neg(numbers[1], numbers[1]);
    mpq_neg(numbers[2], numbers[2]);
    add_shift(placement, numbers[1], numbers[2]);
}

static bool add_function(struct placement *placement, struct span name,
                         struct plane_map *list, int count)
{
    enum { MATRIX, TRANSLATE, SCALE, ROTATE, SKEW_X, SKEW_Y };
    static const char *const counts[] = {"6", "12", "12", "13", "1", "1"};
    const int function = word_index("matrix translate scale rotate skewX skewY",
                                    name.start, name.length, SAME_CASE);
    mpq_t *const numbers = list->entries;
    if (function < 0 || !is_in((char)('0' + count), counts[function]))
        return false;
    if (function == MATRIX) {
        placement_add_map(placement, list);
    } else if (function == TRANSLATE) {
        if (count == 1)
            mpq_set_ui(numbers[1], 0, 1);
        add_shift(placement, numbers[0], numbers[1]);
    } else if (function == SCALE) {
        struct placing_step *const step =
            placement_add_step(placement, PLACE_MATRIX);
        mpq_set(step->matrix[0][0], numbers[0]);
        mpq_set(step->matrix[1][1], numbers[count - 1]);
    } else if (function == ROTATE) {
        add_turn(placement, numbers, count);
    } else {
        add_angle(placement, function == SKEW_X ? PLACE_SKEW_X : PLACE_SKEW_Y,
                  numbers[0]);
    }
    return true;
}

bool svg_add_transform(struct placement *placement, const char *text)
{
    const size_t before = placement->step_count;
    struct plane_map list;
    plane_map_init(&list);
    bool ok = true;
    text += strspn(text, SVG_SPACE);
    for (const char *at = strcmp(text, "none") == 0 ? "" : text;
         ok && *at != '\0';) {
        const struct span name = {at, strcspn(at, SVG_SPACE "(")};
        at += name.length + strspn(at + name.length, SVG_SPACE);
        ok = *at++ == '(';
        const int count = ok ? take_numbers(&list, &at) : 0;
        ok = ok && *at++ == ')' && add_function(placement, name, &list, count);
        at += ok ? strspn(at, SVG_SPACE ",") : 0;
    }
    plane_map_free(&list);
    if (!ok)
        placement->step_count = before;
    return ok;
}

/* ---- Viewports ---------------------------------------------------------- */

/* The box's corner and size are the first four entries. */
static bool take_view_box(struct plane_map *box,
                          const struct xml_element *element)
{
    const char *at = xml_attribute(element, "viewBox");
    return at != NULL && take_numbers(box, &at) == 4 && *at == '\0' &&
           mpq_sgn(box->entries[2]) > 0 && mpq_sgn(box->entries[3]) > 0;
}

/* How many halves of the spare room go before the box. */
static unsigned long alignment(const char *fitting, int axis)
{
    return strstr(fitting, axis == 0 ? "xMin" : "YMin")   ? 0
           : strstr(fitting, axis == 0 ? "xMax" : "YMax") ? 2
                                                          : 1;
}

/* Sets the map that fits the box into a viewport at the origin. The box's size
 * then takes the viewport's place. */
static void fit_box(struct plane_map *map, struct svg_viewport *viewport,
                    const struct plane_map *box, const char *fitting)
{
    mpq_ptr scales[2] = {map->entries[0], map->entries[3]};
    fitting = fitting != NULL ? fitting : "";
    for (int axis = 0; axis < 2; axis++)
        mpq_div(scales[axis], viewport->size[axis], box->entries[2 + axis]);
    if (strstr(fitting, "none") == NULL) {
        const bool fills = strstr(fitting, "slice") != NULL;
        const int taken = (mpq_cmp(scales[0], scales[1]) > 0) != fills;
        mpq_set(scales[!taken], scales[taken]);
    }
    for (int axis = 0; axis < 2; axis++) {
        mpq_ptr shift = map->entries[MAP_SHIFT + axis];
        mpq_ptr size = viewport->size[axis];
        mpq_mul(shift, scales[axis], box->entries[2 + axis]);
        mpq_sub(size, size, shift);
        scale_by(size, alignment(fitting, axis), 2);
        mpq_mul(shift, scales[axis], box->entries[axis]);
        mpq_sub(shift, size, shift);
        mpq_set(size, box->entries[2 + axis]);
    }
}

static const char *const size_names[] = {"width", "height"};

/* Gives the viewport the box's shape, from the side that it has. With neither,
 * the longer one is 1. */
static void complete_size(struct svg_viewport *viewport,
                          const struct plane_map *box)
{
    mpq_t *const size = viewport->size;
    if (mpq_sgn(size[0]) == 0 && mpq_sgn(size[1]) == 0)
        mpq_set_ui(size[mpq_cmp(box->entries[3], box->entries[2]) > 0], 1, 1);
    for (int axis = 0; axis < 2; axis++)
        if (mpq_sgn(size[axis]) == 0) {
            mpq_div(size[axis], box->entries[2 + axis], box->entries[3 - axis]);
            mpq_mul(size[axis], size[axis], size[!axis]);
        }
}

static void set_unit_to_px(struct placement *placement)
{
    mpq_set_ui(placement->unit, 1, 96);
    scale_by(placement->unit, 254, 10000);
}

void svg_add_px_frame(struct placement *placement)
{
    placement_add_step(placement, PLACE_MATRIX);
    set_unit_to_px(placement);
}

void svg_add_frame(struct placement *placement, struct svg_viewport *inner,
                   const struct xml_element *root)
{
    struct plane_map map, box;
    plane_map_init(&map);
    plane_map_init(&box);
    bool sized = false;
    for (int axis = 0; axis < 2; axis++) {
        const char *const text = xml_attribute(root, size_names[axis]);
        if (text != NULL && svg_length(inner->size[axis], text, NULL) &&
            mpq_sgn(inner->size[axis]) > 0)
            sized = true;
        else
            mpq_set_ui(inner->size[axis], 0, 1);
    }
    const bool boxed = take_view_box(&box, root);
    if (boxed) {
        complete_size(inner, &box);
        fit_box(&map, inner, &box, xml_attribute(root, "preserveAspectRatio"));
    }
    placement_add_map(placement, &map);
    if (sized || !boxed)
        set_unit_to_px(placement);
    else
        mpq_set_ui(placement->unit, 0, 1);
    plane_map_free(&map);
    plane_map_free(&box);
}

bool svg_add_viewport(struct placement *placement, struct svg_viewport *inner,
                      const struct xml_element *element,
                      const struct xml_element *use,
                      const struct svg_viewport *outer)
{
    struct plane_map map, box;
    plane_map_init(&map);
    plane_map_init(&box);
    const bool boxed = take_view_box(&box, element);
    bool ok = true;
    for (int axis = 0; axis < 2; axis++) {
        const char *text =
            use != NULL ? xml_attribute(use, size_names[axis]) : NULL;
        if (text == NULL)
            text = xml_attribute(element, size_names[axis]);
        if (text == NULL || strcmp(text, "auto") == 0)
            text = "100%";
        if (!svg_length(inner->size[axis], text, outer->size[axis]) ||
            mpq_sgn(inner->size[axis]) <= 0) {
            mpq_set_ui(inner->size[axis], 0, 1);
            ok = ok && !boxed;
        }
    }
    if (ok && boxed)
        fit_box(&map, inner, &box,
                xml_attribute(element, "preserveAspectRatio"));
    for (int axis = 0; ok && axis < 2; axis++) {
        mpq_ptr shift = map.entries[MAP_SHIFT + axis];
        ok = svg_coordinate(box.entries[0], element, axis == 0 ? "x" : "y",
                            outer, axis);
        mpq_add(shift, shift, box.entries[0]);
    }
    if (ok)
        placement_add_map(placement, &map);
    plane_map_free(&map);
    plane_map_free(&box);
    return ok;
}

/* ---- Styles ------------------------------------------------------------- */

static const char *after_comments(const char *at)
{
    while (at += strspn(at, SVG_SPACE), strncmp(at, "/*", 2) == 0) {
        const char *const end = strstr(at + 2, "*/");
        at = end != NULL ? end + 2 : at + strlen(at);
    }
    return at;
}

bool css_next_declaration(const char **at, struct span *name,
                          struct span *value)
{
    while (*(*at = after_comments(*at)) != '\0') {
        *name = (struct span){*at, strcspn(*at, SVG_SPACE ":;{}/")};
        *at = after_comments(*at + name->length);
        if (**at != ':') {
            *at += name->length == 0 && **at != '\0';
            continue;
        }
        const char *const start = after_comments(*at + 1);
        *at = start + strcspn(start, ";{}");
        const char *end = start + strcspn(start, ";{}!");
        while (end > start && is_in(end[-1], SVG_SPACE))
            end--;
        *value = between(start, end);
        if (**at != '{') /* else it was a selector, such as a:hover */
            return true;
    }
    return false;
}

bool css_sets(const char *style, const char *properties)
{
    for (struct span name, value;
         style != NULL && css_next_declaration(&style, &name, &value);)
        if (span_is_among(name, properties))
            return true;
    return false;
}

struct span svg_property(const struct xml_element *element, const char *name)
{
    const char *const attribute = xml_attribute(element, name);
    struct span found =
        trimmed(whole_string(attribute != NULL ? attribute : ""));
    const char *style = xml_attribute(element, "style");
    bool is_final = false;
    for (struct span property, value;
         style != NULL && css_next_declaration(&style, &property, &value);) {
        const bool important = span_has(between(value.start, style), "!");
        if (span_is_among(property, name) && (important || !is_final)) {
            found = value;
            is_final = important;
        }
    }
    return found;
}
