/* SVG placed and as drawn. The expected values are worked out from the
 * specification. */
#include <criterion/criterion.h>
#include <stdlib.h>
#include <string.h>

#include "formats/outline_transcript.h"
#include "formats/transcript.h"

#define DOT "<path d='M0 0h1'/>"

static const char *read_svg(const char *attributes, const char *content,
                            struct read_options options, int shown)
{
    struct text file = {0};
    text_printf(&file, "<svg %s>%s</svg>", attributes, content);
    const char *const found =
        outline_transcript(file.bytes, file.length, options, shown);
    text_free(&file);
    return found;
}

static void expect_each(const char *const (*cases)[2], size_t count,
                        struct read_options options)
{
    for (size_t i = 0; i < count; i++)
        expect_transcript(
            read_svg("viewBox='0 0 200 100'", cases[i][0], options, SHOW_STEPS),
            cases[i][1]);
}

Test(svg_scene, places_by_transforms_and_viewports)
{
    static const char *const cases[][2] = {
        {"<g transform='translate(5),scale(2 -1)'><path d='M0 0h1' "
         "transform=' matrix (1,2,3,4,5-6)skewX(30)'/></g>" DOT,
         "[1 0 0 1 5 0] [2 0 0 -1 0 0] [1 2 3 4 5 -6] [skewX 30] M0 0L1 0\n"
         "M0 0L1 0\n"},
        {"<g transform='rotate(45 1 2)'>" DOT "</g>",
         "[1 0 0 1 1 2] [turn 45] [1 0 0 1 -1 -2] M0 0L1 0\n"},
        {"<svg x='10%' y='1in' width='50%' height='20' viewBox='1 2 10 10'>" DOT
         "</svg>",
         "[2 0 0 2 58 92] M0 0L1 0\n"},
        {"<svg viewBox='0 0 10 10' preserveAspectRatio='xMinYMax slice'>" DOT
         "</svg>",
         "[20 0 0 20 0 -100] M0 0L1 0\n"},
        {"<svg viewBox='0 0 10 10' preserveAspectRatio='none'>" DOT "</svg>",
         "[20 0 0 10 0 0] M0 0L1 0\n"},
        {"<svg viewBox='0 0 1 1' width='2em'>" DOT "</svg>",
         "unread styles\n(a viewport of unknown size) M0 0L1 0\nunread "
         "styles\n"},
        {"<g transform='scale(2) rotate(1 2)'>" DOT "</g>",
         "unread styles\n(a transform with an error) M0 0L1 0\nunread "
         "styles\n"},
        {"<g style='fill:red; /**/ Transform : scale(2)'>" DOT "</g>" DOT,
         "unread styles\n(a transform in a style attribute) M0 0L1 0\nunread "
         "styles\n"
         "M0 0L1 0\n"},
        {DOT "<style>.transform:hover{text-transform:none}</style>",
         "M0 0L1 0\n"},
        {DOT "<style><![CDATA[path{rotate:1deg}]]></style>",
         "unread style sheets\nunread styles\nunread styles\n"
         "(a transform in a style sheet) M0 0L1 0\n"}};
    expect_each(cases, COUNT_OF(cases), PLACED);
    expect_each(cases, COUNT_OF(cases), AS_DRAWN);
}

Test(svg_scene, keeps_the_roots_scale_apart)
{
    static const char *const cases[][2] = {
        {"", "[1 0 0 1 0 0] 127/480000 m"},
        {"width='24' height='24' viewBox='0 0 24 24'",
         "[1 0 0 1 0 0] 127/480000 m"},
        {"width='25.4mm' viewBox='1,0,48,24'", "[2 0 0 2 -2 0] 127/480000 m"},
        {"width='100%' viewBox='0 5 10 20'", "[1/20 0 0 1/20 0 -1/4] 0 m"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        expect_in_transcript(read_svg(cases[i][0], DOT, PLACED, SHOW_FRAME),
                             cases[i][1]);
}

Test(svg_scene, draws_shapes)
{
    static const char *const cases[][2] = {
        {"<rect x='1' width='50%' height='3'/>", "M1 0L101 0L101 3L1 3L1 0Z\n"},
        {"<rect width='10' height='4' rx='3'/>",
         "M3 0L7 0A3 2 0 0 1 10 2A3 2 0 0 1 7 4L3 4A3 2 0 0 1 0 2"
         "A3 2 0 0 1 3 0Z\n"},
        {"<circle cx='5' r='1'/>", "M5 -1A1 1 0 0 1 6 0A1 1 0 0 1 5 1"
                                   "A1 1 0 0 1 4 0A1 1 0 0 1 5 -1Z\n"},
        {"<ellipse rx='2' ry='1'/>", "M0 -1A2 1 0 0 1 2 0A2 1 0 0 1 0 1"
                                     "A2 1 0 0 1 -2 0A2 1 0 0 1 0 -1Z\n"},
        {"<line x2='1pc' y2='10%'/>", "M0 0L16 10\n"},
        {"<rect width='1'/><circle/><ellipse rx='1' ry='0'/>", ""},
        {"<rect width='1' height='1' style='width:2px'/>",
         "unread styles\n(a size in a style attribute) M0 0L1 0L1 1L0 1L0 "
         "0Z\nunread styles\n"},
        {"<circle r='1em'/>", "unread shapes in other units\n"},
        {"<path d='M0 0A-1 2 3 1 0 4 5A1 1 0 0 0 4 5'/>",
         "M0 0A1 2 3 1 0 4 5\n"}};
    expect_each(cases, COUNT_OF(cases), AS_DRAWN);
}

Test(svg_scene, draws_uses_and_no_definitions)
{
    static const char *const cases[][2] = {
        {"<use xlink:href='#a' x='3' transform='scale(2)'/>"
         "<defs transform='scale(9)'><path id='a' d='M0 0h1'/></defs>",
         "[2 0 0 2 0 0] [1 0 0 1 3 0] M0 0L1 0\n"},
        {"<symbol id='s' viewBox='0 0 2 2'>" DOT "</symbol>"
         "<use href='#s' width='6' height='6'/>",
         "[1 0 0 1 0 0] [3 0 0 3 0 0] M0 0L1 0\n"},
        {"<clipPath>" DOT "</clipPath><mask>" DOT "</mask><marker>" DOT
         "</marker><pattern>" DOT "</pattern><g display='none'>" DOT
         "</g><g display='inline' style='display:none'>" DOT "</g>",
         ""},
        {"<g visibility='hidden'>" DOT
         "<path visibility='visible' d='M0 0v1'/></g>",
         "M0 0L0 1\n"},
        {"<switch><foreignObject requiredExtensions='x'/>" DOT
         "<path d='M0 0v1'/></switch>",
         "M0 0L1 0\n"},
        {"<g id='a'>" DOT "<use href='#a'/></g><use href='other.svg#a'/>",
         "M0 0L1 0\nunread use elements\nunread use elements\n"}};
    expect_each(cases, COUNT_OF(cases), AS_DRAWN);
}

Test(svg_scene, limits_the_growth_of_uses)
{
    for (int uses = 1; uses <= 2; uses++) {
        struct text content = {0};
        text_add(&content, "<use href='#g300'/><defs><g id='g0'/>");
        for (int i = 1; i <= 300; i++) {
            const int next = uses == 2 && i > 40 ? 40 : i;
            text_printf(&content, "<g id='g%d' pad='%*s'>", i, 500, "");
            for (int k = 0; k < uses; k++)
                text_printf(&content, "<use href='#g%d'/>", next - 1);
            text_add(&content, "</g>");
        }
        text_add(&content, "</defs>");
        expect_in_transcript(read_svg("", content.bytes, AS_DRAWN, 0),
                             uses == 1 ? "nesting limit"
                                       : "expand the drawing");
        text_free(&content);
    }
}

static void expect_alike(const char *const (*pairs)[2], size_t count,
                         struct read_options options, bool alike)
{
    for (size_t i = 0; i < count; i++) {
        char *const first =
            strdup(read_svg("", pairs[i][0], options, SHOW_UNREAD));
        const char *const second =
            read_svg("", pairs[i][1], options, SHOW_UNREAD);
        expect_in_transcript(first, "unread");
        cr_expect((strcmp(first, second) == 0) == alike, "%s\n%s", first,
                  second);
        free(first);
    }
}

Test(svg_scene, tells_what_is_unread_in_one_form)
{
    static const char *const same[][2] = {
        {"<text x='1.0' y='0' fill='red' id='t'>a\n b</text>",
         "<text x='1px'>a b</text>"},
        {"<g transform='scale(2)'><image href='a' "
         "transform='translate(1)'/></g>",
         "<image xlink:href='a' transform='matrix(2 0 0 2 2 0)'/>"},
        {"<clipPath id='a'>" DOT "</clipPath><g clip-path='url(#a)'/>",
         "<clipPath id='b'>" DOT "</clipPath><g style='clip-path:url(#b)'/>"}};
    static const char *const different[][2] = {
        {"<text>a</text>", "<text>b</text>"},
        {"<text>a&nbsp;b</text>", "<text>ab</text>"},
        {"<g font-size='9'><text>a</text></g>", "<g><text>a</text></g>"},
        {"<image href='a'/>", "<g transform='rotate(1)'><image href='a'/></g>"},
        {"<path d='M0 0h1,L2 2'/>", "<path d='M0 0h1,L2 3'/>"},
        {"<style>.a{display:none}</style><path class='a' d='M0 0h1'/>",
         "<style>.a{display:none}</style><path class='b' d='M0 0h1'/>"},
        {"<mask id='m'><use href='#r'/></mask><defs><rect id='r' x='1'/></defs>"
         "<g mask='url(#m)'/>",
         "<mask id='m'><use href='#r'/></mask><defs><rect id='r' x='2'/></defs>"
         "<g mask='url(#m)'/>"},
        {"<g mask='url(#m)'>" DOT DOT "</g>",
         "<g mask='url(#m)'>" DOT "</g>" DOT},
        {"<g><set to='1'/></g>", "<g><set to='2'/></g>"}};
    static const char *const different_as_stored[][2] = {
        {"<circle r='1'/>", "<circle r='2'/>"},
        {"<path d='M0 0A1 1 0 0 0 1 1'/>", "<path d='M0 0A1 1 0 0 1 1 1'/>"},
        {"<path id='a' d='M0 0h1'/><path id='b' d='M0 0v1'/><use href='#a'/>",
         "<path id='b' d='M0 0h1'/><path id='a' d='M0 0v1'/><use href='#a'/>"}};
    for (int as_drawn = 0; as_drawn < 2; as_drawn++) {
        const struct read_options options = as_drawn ? AS_DRAWN : PLACED;
        expect_alike(same, COUNT_OF(same), options, true);
        expect_alike(different, COUNT_OF(different), options, false);
    }
    expect_alike(different_as_stored, COUNT_OF(different_as_stored), PLACED,
                 false);
}
