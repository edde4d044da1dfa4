/* The reader of SVG. Unless entities are to be placed, it streams: each element
 * gives the coordinates that it stores, and is forgotten. */
#include "config.h"

#include <string.h>

#include "formats/svg/svg_element.h"
#include "formats/svg/svg_pasted.h"
#include "formats/svg/svg_rewrite.h"
#include "formats/svg/svg_scene.h"
#include "formats/svg/xml_text.h"
#include "support/words.h"

#ifdef HAVE_EXPAT
static bool read_element(void *reader, const struct svg_element *element)
{
    return svg_read_stored(reader, element, NULL);
}

static bool read_svg(struct reader *reader)
{
    if (svg_starts_as_data(reader->source))
        return svg_read_pasted(reader);
    if (reader->options->placed)
        return svg_read_scene(reader);
    return svg_visit(reader, &(struct svg_visitor){.context = reader,
                                                   .enter = read_element});
}

#define recognise_data svg_recognise_data
#else
#define read_svg NULL
#define recognise_data(head, length) ((void)(length), false)
#endif

/* Any XML that no other format took is tried, since the root may lie beyond a
 * long comment. */
static bool recognise_svg(const char *head, size_t length)
{
    const char *const start = head + strspn(head, XML_SPACE);
    if (*start != '<')
        return recognise_data(head, length);
    const struct span name = xml_tag_name(start);
    return start[1] == '?' || start[1] == '!' || strstr(start, "svg") != NULL ||
           (word_index(SVG_LOOSE_NAMES, name.start, name.length, SAME_CASE) >=
                0 &&
            strchr(start, '=') != NULL && strpbrk(start, "\"'") != NULL);
}

const struct format format_svg = {.name = "svg",
                                  .endings = "svg",
                                  .package = "libexpat1-dev",
                                  .recognise = recognise_svg,
                                  .read = read_svg,
                                  .rewrite = svg_rewrite};
