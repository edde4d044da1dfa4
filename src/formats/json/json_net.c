/* A net in JSON: {"name", "degree", "knots", "points", "weights", "form",
 * "basis"}, of which only the points are needed; or the array of its points
 * alone. */
#include "formats/json/json.h"

#include <string.h>
#include <strings.h>

#include "formats/span.h"
#include "support/escape.h"
#include "support/memory.h"

/* ---- Values ------------------------------------------------------------- */

const struct json_value *json_member(const struct json *json,
                                     const struct json_value *object,
                                     const char *key)
{
    if (object == NULL || object->type != JSON_OBJECT)
        return NULL;
    JSON_EACH(member, object)
    {
        if (strcasecmp(json->strings.bytes + member->key, key) == 0)
            return member->type != JSON_NULL ? member : NULL;
    }
    return NULL;
}

static bool has_text(const struct json_value *value)
{
    return value->type == JSON_NUMBER || value->type == JSON_STRING;
}

const char *json_text(const struct json *json, const struct json_value *value)
{
    return value != NULL && has_text(value) ? json->strings.bytes + value->text
                                            : "";
}

long json_whole(const struct json *json, const struct json_value *value)
{
    const char *const text = json_text(json, value);
    return whole_decimal(text, strlen(text));
}

static bool wrong(struct json *json, const struct json_value *value,
                  const char *cause)
{
    return fail(json->reader->problem, value->line, "%s", cause);
}

bool json_add_number(struct json *json, struct number_list *list,
                     const struct json_value *value)
{
    static const char *const types[] = {[JSON_NULL] = "null",
                                        [JSON_FALSE] = "false",
                                        [JSON_TRUE] = "true",
                                        [JSON_ARRAY] = "an array",
                                        [JSON_OBJECT] = "an object"};
    if (!has_text(value))
        return fail(json->reader->problem, value->line,
                    "expected a number, not %s", types[value->type]);
    return number_list_read(json->reader, list, json_text(json, value),
                            value->length, value->line);
}

bool json_add_numbers(struct json *json, struct number_list *list,
                      const struct json_value *array)
{
    if (array->type != JSON_ARRAY)
        return wrong(json, array, "expected an array of numbers");
    JSON_EACH(item, array)
    {
        if (!json_add_number(json, list, item))
            return false;
    }
    return true;
}

/* ---- Points ------------------------------------------------------------- */

bool json_is_point(const struct json *json, const struct json_value *value)
{
    if (value->type == JSON_ARRAY)
        return value->count > 0 && value[1].type < JSON_ARRAY;
    const struct json_value *const x = json_member(json, value, "x");
    return x != NULL && json_member(json, value, "points") == NULL;
}

static struct span key_of(const struct json *json,
                          const struct json_value *member)
{
    const char *const key = json->strings.bytes + member->key;
    return (struct span){key, strlen(key)};
}

/* Fails if a key that is among these comes twice. */
static bool check_once(struct json *json, const struct json_value *object,
                       const struct json_value *member, const char *keys)
{
    const struct span key = key_of(json, member);
    return member->type == JSON_NULL || !span_is_among(key, keys) ||
           json_member(json, object, key.start) == member ||
           fail(json->reader->problem, member->line,
                "the key %s is given twice",
                excerpt(key.start, key.length).string);
}

/* Another key may tell curves apart, or hold a coordinate. */
static bool check_point_keys(struct json *json, const struct json_value *point)
{
    if (json_member(json, point, "w") || json_member(json, point, "weight"))
        return wrong(json, point, "weights go in the net's \"weights\"");
    if (json_member(json, point, "z") && !json_member(json, point, "y"))
        return wrong(json, point, "this point has \"z\" but no \"y\"");
    JSON_EACH(member, point)
    {
        if (!check_once(json, point, member, "x y z"))
            return false;
        const struct span key = key_of(json, member);
        if (span_is_among(key, "x y z"))
            continue;
        reader_omit(json->reader, "a key that is not read");
        if (json->warned_of_key)
            continue;
        json->warned_of_key = true;
        reader_warn(json->reader, member->line,
                    "ignoring the key %s of a point; x, y and z are read, and "
                    "an array of points is one curve",
                    excerpt(key.start, key.length).string);
    }
    return true;
}

static bool add_named_coordinates(struct json *json,
                                  const struct json_value *point)
{
    static const char *const keys[] = {"x", "y", "z"};
    if (!check_point_keys(json, point))
        return false;
    for (size_t k = 0; k < COUNT_OF(keys); k++) {
        const struct json_value *const x = json_member(json, point, keys[k]);
        if (x != NULL && !json_add_number(json, &json->draft.numbers, x))
            return false;
    }
    return true;
}

/* `*weight` moves on to the next point's, if there are weights. */
static bool add_point(struct json *json, const struct json_value *point,
                      const struct json_value **weight)
{
    struct number_list *const numbers = &json->draft.numbers;
    const size_t before = numbers->count;
    if (!json_is_point(json, point))
        return wrong(json, point,
                     has_text(point)
                         ? "expected a point, such as [1, 2]" FLAT_LIST_HINT
                         : "expected a point, such as [1, 2]");
    if (!(point->type == JSON_ARRAY ? json_add_numbers(json, numbers, point)
                                    : add_named_coordinates(json, point)))
        return false;
    if (*weight != NULL && !json_add_number(json, numbers, (*weight)++))
        return false;
    return draft_count_row(&json->draft, numbers->count - before, point->line,
                           json->reader->problem) &&
           draft_keeps_points(&json->draft, point->line, json->reader->problem);
}

static bool read_flat_list(struct json *json, const struct json_value *numbers,
                           const struct json_value *weights)
{
    struct net_draft *const draft = &json->draft;
    size_t count = 0;
    if (weights != NULL &&
        (weights->type != JSON_ARRAY ||
         weights->count * draft->dimension != numbers->count))
        return wrong(json, weights,
                     "\"weights\" must be an array, with one for each point");
    JSON_EACH(number, numbers)
    {
        if (!json_add_number(json, &draft->numbers, number) ||
            (weights != NULL && ++count % draft->dimension == 0 &&
             !json_add_number(json, &draft->numbers,
                              weights + count / draft->dimension)))
            return false;
    }
    return draft_count_row(draft, draft->numbers.count, numbers->line,
                           json->reader->problem);
}

static bool read_points(struct json *json, const struct json_value *points,
                        const struct json_value *weights)
{
    if (points->type != JSON_ARRAY)
        return wrong(json, points, "\"points\" must be an array of points");
    if (json->draft.dimension > 0 && json_is_point(json, points))
        return read_flat_list(json, points, weights);
    if (weights != NULL &&
        (weights->type != JSON_ARRAY || weights->count != points->count))
        return fail(json->reader->problem, weights->line,
                    "\"weights\" must be an array of %zu, one for each point",
                    points->count);
    const struct json_value *weight = weights != NULL ? weights + 1 : NULL;
    JSON_EACH(point, points)
    {
        if (!add_point(json, point, &weight))
            return false;
    }
    return true;
}

/* ---- The other members -------------------------------------------------- */

static bool read_degree(struct json *json, const struct json_value *degree)
{
    const bool listed = degree->type == JSON_ARRAY;
    const size_t count = listed ? degree->size - 1 : 1;
    const struct json_value *const first = degree + listed;
    if (count < 1 || count > 2 || json_whole(json, first) < 0 ||
        json_whole(json, first + count - 1) < 0)
        return wrong(json, degree,
                     "\"degree\" must be [n] for a curve or [n, m] for a "
                     "surface, in whole numbers");
    const long n = json_whole(json, first);
    if (count == 2)
        return kind_set_surface(&json->draft.kind, n,
                                json_whole(json, first + 1), degree->line,
                                json->reader->problem);
    if (n > BEZQ_MAX_DEGREE)
        return wrong(json, degree, bezq_status_text(BEZQ_LIMIT_DEGREE));
    json->draft.kind.degree[0] = (int)n;
    return true;
}

static bool fits_degree(struct json *json, const struct json_value *degree)
{
    const struct net_draft *const draft = &json->draft;
    const int n = draft->kind.degree[0];
    return degree == NULL || draft->kind.surface || draft->kind.spline ||
           draft->rows == (size_t)n + 1 ||
           fail(json->reader->problem, degree->line,
                "a curve of degree %d needs %d points, but this one has %zu", n,
                n + 1, draft->rows);
}

/* A flat list for a curve, or a list for each direction. */
static bool read_knots(struct json *json, const struct json_value *knots,
                       bool has_degree)
{
    struct net_draft *const draft = &json->draft;
    const bool nested = knots->type == JSON_ARRAY && knots->count > 0 &&
                        knots[1].type == JSON_ARRAY;
    const size_t lists = nested ? knots->count : 1;
    draft->kind.spline = true;
    if (lists > 2 || (has_degree && lists != 1U + draft->kind.surface))
        return wrong(
            json, knots,
            "\"knots\" must have one list for each entry of \"degree\"");
    draft->kind.surface = lists == 2;
    for (const struct json_value *list = knots + nested;
         (size_t)draft->knot_lists < lists; list += list->size)
        if (!json_add_numbers(json, &draft->knots[draft->knot_lists++], list))
            return false;
    return true;
}

/* How often the first knot comes, less one: the degree, if it is clamped. */
static long clamped_degree(const struct number_list *knots)
{
    size_t count = 0;
    while (count < knots->count &&
           mpq_equal(number_at(knots, count), number_at(knots, 0)))
        count++;
    return (long)count - 1;
}

/* A curve's degree follows from the counts. Those of a surface allow several
 * pairs, so they must agree with its clamped ends. */
static bool infer_degree(struct json *json, const struct json_value *knots)
{
    struct net_draft *const draft = &json->draft;
    long degree[2] = {(long)draft->knots[0].count - (long)draft->rows - 1, 0};
    size_t points = 1;
    for (int d = 0; d < 2 && draft->kind.surface; d++) {
        degree[d] = clamped_degree(&draft->knots[d]);
        points *=
            degree[d] > 0 ? draft->knots[d].count - (size_t)degree[d] - 1 : 0;
    }
    if (degree[0] < 0 || (draft->kind.surface && points != draft->rows))
        return wrong(json, knots,
                     "the degree does not follow from the counts of knots and "
                     "points; give \"degree\"");
    if (degree[0] > BEZQ_MAX_DEGREE || degree[1] > BEZQ_MAX_DEGREE)
        return wrong(json, knots, bezq_status_text(BEZQ_LIMIT_DEGREE));
    draft->kind.degree[0] = (int)degree[0];
    draft->kind.degree[1] = (int)degree[1];
    return true;
}

/* Whether the member is `special` rather than absent or `usual`. */
static bool read_choice(struct json *json, bool *is_special,
                        const struct json_value *net, const char *key,
                        const char *usual, const char *special)
{
    const struct json_value *const value = json_member(json, net, key);
    *is_special = strcasecmp(json_text(json, value), special) == 0;
    return value == NULL || *is_special ||
           strcasecmp(json_text(json, value), usual) == 0 ||
           fail(json->reader->problem, value->line,
                "\"%s\" must be \"%s\" or \"%s\"", key, usual, special);
}

static bool read_name(struct json *json, const struct json_value *name)
{
    const char *const text = json_text(json, name);
    if (name != NULL && (!has_text(name) || strlen(text) != name->length))
        return wrong(json, name, "\"name\" must be a string without \\u0000");
    text_add(&json->draft.name, text);
    return true;
}

#define NET_KEYS "name degree knots points weights form basis"

/* What bezq says of the step that made a net, which the next step outdates. */
#define FIGURE_KEYS                                                            \
    "moved gave_up points_before squared_error largest_distance "              \
    "residual residual_squared worst_sample radial_error"

/* Other keys are ignored, but not those that would change the shape. */
static bool check_keys(struct json *json, const struct json_value *net)
{
    static const char near_misses[] =
        "weight w ws wt wts degrees degree_u degree_v degreeu degreev udegree "
        "vdegree size_u size_v";
    JSON_EACH(member, net)
    {
        const struct span key = key_of(json, member);
        const bool is_flag = member->type == JSON_TRUE &&
                             span_is_among(key, "homogeneous power");
        if (member->type != JSON_NULL &&
            (is_flag ||
             (starts_with(key.start, "knot") && !span_is_among(key, "knots")) ||
             span_is_among(key, near_misses)))
            return fail(json->reader->problem, member->line,
                        "a net has no key %s; its keys are name, degree, "
                        "knots, points, weights, form and basis",
                        excerpt(key.start, key.length).string);
        if (!check_once(json, net, member, NET_KEYS))
            return false;
        if (!span_is_among(key, NET_KEYS " rational " FIGURE_KEYS))
            reader_omit(json->reader, "a key that is not read");
    }
    return true;
}

static bool read_object(struct json *json, const struct json_value *net)
{
    struct net_kind *const kind = &json->draft.kind;
    const struct json_value *const points = json_member(json, net, "points");
    const struct json_value *const weights = json_member(json, net, "weights");
    const struct json_value *const degree = json_member(json, net, "degree");
    const struct json_value *const knots = json_member(json, net, "knots");
    bool homogeneous = false;
    if (points == NULL)
        return wrong(json, net,
                     "this object has no \"points\", so it is no net");
    if (!check_keys(json, net) ||
        !read_name(json, json_member(json, net, "name")) ||
        !read_choice(json, &homogeneous, net, "form", "cartesian",
                     "homogeneous") ||
        !read_choice(json, &kind->power, net, "basis", "bernstein", "power") ||
        (degree != NULL && !read_degree(json, degree)) ||
        (knots != NULL && !read_knots(json, knots, degree != NULL)))
        return false;
    if (homogeneous && weights != NULL)
        return wrong(json, weights,
                     "the homogeneous form has its weights in its points");
    if (homogeneous || weights != NULL)
        kind->form = homogeneous ? FORM_HOMOGENEOUS : FORM_RATIONAL;
    const struct json_value *const flag = json_member(json, net, "rational");
    if (flag != NULL && flag->type == JSON_TRUE && kind->form == FORM_PLAIN)
        return wrong(json, flag,
                     "a rational net needs \"weights\", or \"form\": "
                     "\"homogeneous\"");
    return read_points(json, points, weights) &&
           draft_regroup(&json->draft, json->reader->problem) &&
           fits_degree(json, degree) &&
           (knots == NULL || degree != NULL || infer_degree(json, knots));
}

/* Some libraries keep a point in each column. */
static bool read_bare_array(struct json *json, const struct json_value *points)
{
    if (!read_points(json, points, NULL) ||
        !draft_regroup(&json->draft, json->reader->problem))
        return false;
    const size_t count = json->draft.rows, width = json->draft.width;
    if (width > count && width >= 3 && json->draft.dimension == 0 &&
        points[1].type == JSON_ARRAY && !json->warned_of_shape) {
        json->warned_of_shape = true;
        reader_warn(json->reader, points->line,
                    "read as %zu point%s of %zu coordinates, since each row is "
                    "a point; {\"points\": ...} confirms it",
                    count, count == 1 ? "" : "s", width);
    }
    return true;
}

bool json_read_net(struct json *json, const struct json_value *value)
{
    draft_clear(&json->draft);
    json->draft.line = value->line;
    return (value->type == JSON_OBJECT ? read_object(json, value)
                                       : read_bare_array(json, value)) &&
           draft_emit(json->reader, &json->draft);
}
