/* Headings: [rational | homogeneous] [power] (curve | surface N M) [NAME], and
 * [rational | homogeneous] spline (curve N | surface N M) [NAME]. */
#include "formats/table/heading.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "formats/table/columns.h"
#include "support/escape.h"
#include "support/utf8.h"

/* ---- Reading ------------------------------------------------------------ */

/* A spreadsheet pads a short line with separators. */
static bool is_over(const char *at)
{
    at = skip_blanks(at);
    at += strspn(at, ",; \t");
    return *at == '\0' || *at == '#';
}

static bool take_word(const char **at, const char *word)
{
    const size_t length = strlen(word);
    if (strncasecmp(*at, word, length) != 0)
        return false;
    const char *const end = *at + length, *const next = skip_blanks(end);
    if (next == end && !is_over(end))
        return false;
    *at = next;
    return true;
}

/* Returns what follows `curve` or `surface`, or NULL if there is neither. */
static const char *take_keywords(struct net_kind *kind, const char *line)
{
    for (const char *at = skip_blanks(line);;) {
        kind->surface = take_word(&at, "surface");
        /* Without a degree, "Spline curve" is a title. */
        if (kind->surface || take_word(&at, "curve"))
            return !kind->spline || is_digit(*at) ? at : NULL;
        if (take_word(&at, "spline"))
            kind->spline = true;
        else if (take_word(&at, "homogeneous"))
            kind->form = FORM_HOMOGENEOUS;
        else if (take_word(&at, "power"))
            kind->power = true;
        else if (!take_word(&at, "rational"))
            return NULL;
        else if (kind->form == FORM_PLAIN)
            kind->form = FORM_RATIONAL;
    }
}

bool is_heading(const char *line)
{
    struct net_kind kind = {0};
    return take_keywords(&kind, line) != NULL;
}

bool is_spline_heading(const char *line)
{
    struct net_kind kind = {0};
    return take_keywords(&kind, line) != NULL && kind.spline;
}

static long take_degree(const char **at)
{
    const size_t digits = strspn(*at, DIGITS);
    const long degree = whole_number(*at, digits);
    *at += digits;
    return degree;
}

static bool take_degrees(struct net_kind *kind, const char **at, long line,
                         struct problem *problem)
{
    const long degree0 = take_degree(at);
    *at = skip_blanks(*at);
    *at = skip_blanks(*at + (**at == ','));
    const long degree1 = take_degree(at);
    if (degree0 < 0 || degree1 < 0 ||
        (skip_blanks(*at) == *at && !is_over(*at)))
        return fail(problem, line,
                    "a surface needs its two degrees, as in `surface 3 3`");
    *at = skip_blanks(*at);
    return kind_set_surface(kind, degree0, degree1, line, problem);
}

static bool take_spline_degree(struct net_kind *kind, const char **at,
                               long line, struct problem *problem)
{
    const long degree = take_degree(at);
    if (skip_blanks(*at) == *at && !is_over(*at))
        return fail(problem, line,
                    "a spline needs its degree, as in `spline curve 3`");
    *at = skip_blanks(*at);
    kind->degree[0] = (int)degree;
    return degree <= BEZQ_MAX_DEGREE ||
           fail_with(problem, line, NULL, BEZQ_LIMIT_DEGREE);
}

/* The value of \uXXXX, or 0. */
static uint32_t take_code_unit(const char **at)
{
    enum { LENGTH = 4 };
    char digits[LENGTH + 1] = "";
    if (strncmp(*at, "\\u", 2) != 0 ||
        strspn(*at + 2, DIGITS "abcdefABCDEF") < LENGTH)
        return 0;
    memcpy(digits, *at + 2, LENGTH);
    *at += 2 + LENGTH;
    return (uint32_t)strtoul(digits, NULL, 16);
}

/* The character that a JSON escape stands for, or 0. */
static uint32_t take_escape(const char **at)
{
    static const char letters[] = "\"\\/bfnrt", meanings[] = "\"\\/\b\f\n\r\t";
    const char *const letter = strchr(letters, (*at)[1]);
    if (letter != NULL && *letter != '\0') {
        *at += 2;
        return (uint32_t)meanings[letter - letters];
    }
    const uint32_t high = take_code_unit(at);
    if (high < 0xD800 || high > 0xDFFF)
        return high;
    const uint32_t low = take_code_unit(at);
    if (high > 0xDBFF || low < 0xDC00 || low > 0xDFFF)
        return 0;
    return 0x10000 + ((high - 0xD800) << 10) + (low - 0xDC00);
}

static bool read_quoted_name(struct text *name, const char *at)
{
    for (at++; *at != '"';) {
        if (*at == '\0')
            return false;
        if (*at != '\\') {
            text_add_char(name, *at++);
            continue;
        }
        const uint32_t character = take_escape(&at);
        if (character == 0)
            return false;
        text_add_utf8(name, character);
    }
    return is_over(at + 1);
}

/* A spreadsheet pads a spline's heading to the width of its knots. A net's name
 * may end in a separator without quotes, as stored files have it. */
static struct span without_padding(struct span name,
                                   const struct net_kind *kind)
{
    while (kind->spline && name.length > 0 &&
           strchr(",; \t", name.start[name.length - 1]) != NULL)
        name.length--;
    return name;
}

bool heading_read(struct net_kind *kind, struct text *name, const char *line,
                  long line_number, struct problem *problem)
{
    const char *at = take_keywords(kind, line);
    if (at == NULL)
        return fail(problem, line_number, "this is no heading");
    if (kind->surface ? !take_degrees(kind, &at, line_number, problem)
                      : kind->spline && !take_spline_degree(
                                            kind, &at, line_number, problem))
        return false;
    if (*at == '"')
        return read_quoted_name(name, at) ||
               fail(problem, line_number, "the name %s is not a JSON string",
                    excerpt(at, strlen(at)).string);
    if (!is_over(at)) {
        const struct span rest =
            without_padding(trimmed((struct span){at, strcspn(at, "#")}), kind);
        text_add_bytes(name, rest.start, rest.length);
    }
    return true;
}

/* ---- Writing ------------------------------------------------------------ */

static bool needs_quotes(const char *name, const struct net_kind *kind)
{
    const size_t length = strlen(name);
    if (strpbrk(name, "#\"'") != NULL || is_over(name) ||
        without_padding(trimmed((struct span){name, length}), kind).length !=
            length ||
        utf8_valid_length(name, length) != length)
        return true;
    for (const char *at = name; *at != '\0';)
        if (utf8_is_control(utf8_next(&at, name + length)))
            return true;
    return false;
}

void text_add_heading(struct text *text, const struct net_kind *kind,
                      const char *name)
{
    static const char *const forms[] = {"", "rational ", "homogeneous "};
    const size_t start = text->length;
    text_add(text, forms[kind->form]);
    text_add(text, kind->power ? "power " : "");
    text_add(text, kind->spline ? "spline " : "");
    if (kind->surface)
        text_printf(text, "surface %d %d", kind->degree[0], kind->degree[1]);
    else if (kind->spline)
        text_printf(text, "curve %d", kind->degree[0]);
    else
        text_add(text, "curve");
    if (*name != '\0') {
        text_add_char(text, ' ');
        const size_t keywords = text->length;
        text_add(text, name);
        if (needs_quotes(name, kind) || names_x_and_y(text->bytes + start)) {
            text_truncate(text, keywords);
            text_add_json(text, name);
        }
    }
    text_add_char(text, '\n');
}
