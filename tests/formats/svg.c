/* SVG documents and path data. The expected points are worked out from the
 * specification. */
#include <criterion/criterion.h>
#include <string.h>

#include "formats/transcript.h"
#include "support/memory.h"

#define XMLNS "'http://www.w3.org/2000/svg'"

static const char *read_document(const char *document)
{
    return transcript(document, strlen(document), (struct read_options){0});
}

static const char *read_path(const char *data, bezq_binary read_as)
{
    struct text document = {0};
    text_printf(&document, "<svg><path id='p' d='%s'/></svg>", data);
    const char *const found =
        transcript(document.bytes, document.length,
                   (struct read_options){.nameless = true, .read_as = read_as});
    text_free(&document);
    return found;
}

Test(svg, reads_the_path_grammar)
{
    static const char *const cases[][2] = {
        {"", ""},
        {" none ", ""},
        {"M1 2z", ""},
        {"M1,2 3,4 , 5 6", "1 2, 3 4\n3 4, 5 6\n"},
        {"m.1.1.1.1.1.1", "1/10 1/10, 1/5 1/5\n1/5 1/5, 3/10 3/10\n"},
        {"M1e1-2E-1L+5.+.5e+1", "10 -1/5, 5 5\n"},
        {"M1 1H3V4h-1 -1v-3z",
         "1 1, 3 1\n3 1, 3 4\n3 4, 2 4\n2 4, 1 4\n1 4, 1 1\n"},
        {"M1 1l2 0Zl0 2zm1 1h1",
         "1 1, 3 1\n3 1, 1 1\n1 1, 1 3\n1 3, 1 1\n2 2, 3 2\n"},
        {"M1 1c1 1 2 1 3 0s2-1 3 0",
         "1 1, 2 2, 3 2, 4 1\n4 1, 5 0, 6 0, 7 1\n"},
        {"M0 0Q1 1 2 0T4 0t2 0",
         "0 0, 1 1, 2 0\n2 0, 3 -1, 4 0\n4 0, 5 1, 6 0\n"},
        {"M0 0Q1 1 2 0S3 1 4 0T6 0",
         "0 0, 1 1, 2 0\n2 0, 2 0, 3 1, 4 0\n4 0, 4 0, 6 0\n"},
        {"M0 0Q1 1 0 0zT2 0", "0 0, 1 1, 0 0\n0 0, 0 0, 2 0\n"},
        {"M0 0Q1 1 2 0M2 0T4 0", "0 0, 1 1, 2 0\n2 0, 2 0, 4 0\n"},
        {"M0 0Q1 1 2 0a5.5.3-4 011-.5t1 0",
         "skipped 1 arcs\n0 0, 1 1, 2 0\n3 -1/2, 3 -1/2, 4 -1/2\n"},
        {"M0 0A0 1 0 0 0 2 0a1 0 0 1 1 0 2", "0 0, 2 0\n2 0, 2 2\n"},
        {"M&#x20;1&#9;2&#10;L&#13;3 4", "1 2, 3 4\n"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        expect_transcript(read_path(cases[i][0], 0), cases[i][1]);
}

Test(svg, reads_up_to_an_error)
{
    static const char *const cases[][2] = {
        {"M0 0L1 1 2", "a number at its end"},
        {"M0 0L1 1,", "a number at its end"},
        {"M0 0L1 1L,2 2", "a number at ',2 2'"},
        {"M0 0L1 1L2,,2", "a number at ',2'"},
        {"M0 0L1 1L-. 2", "a number at '-. 2'"},
        {"M0 0L1 1e L2 2", "a command at 'e L2 2'"},
        {"M0 0L1 1/2", "a command at '/2'"},
        {"M0 0L1 1A1 1 0 2 0 3 3", "a flag, 0 or 1 at '2 0 3 3'"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct text expected = {0};
        text_printf(&expected,
                    "warning 1: 'p' is read only up to an error: "
                    "expected %s\nskipped 1 paths cut by an error\n0 0, 1 1\n",
                    cases[i][1]);
        expect_transcript(read_path(cases[i][0], 0), expected.bytes);
        text_free(&expected);
    }
    expect_in_transcript(read_path("L1 1", 0), "expected M or m");
    expect_in_transcript(read_path("M0 0z1 1", 0), "expected a command");
    expect_in_transcript(read_path("M1e999999 0", 0), "error 1: '1e999999'");
}

Test(svg, rounds_numbers_as_written_and_sums_exactly)
{
    expect_transcript(read_path("M1 0h.1", BEZQ_BINARY32),
                      "1 0, 147639501/134217728 0\n");
}

Test(svg, reads_or_counts_each_shape_and_names_it)
{
    expect_transcript(
        read_document("<svg><path d='M0 0A1 1 0 0 0 1 1h1'/>\n"
                      "  <line x2='3px' y2=' 4 '/><line x2='50%'/>\n"
                      "<polyline id='open' points='0,0 1,1 2,0'/>\n"
                      "<g transform='scale(2)'>\n"
                      "<polygon id='shut' points='0 0 1 1 9'/></g>\n"
                      "<glyph glyph-name='A' d='M0 0v1'/><path/>\n"
                      "<rect/><circle/><ellipse/><text/><use/><image/></svg>"),
        "skipped 1 arcs\npath at 1:6 segment 1: 1 1, 2 1\n"
        "line at 2:3 segment 0: 0 0, 3 4\nskipped 1 lines in other units\n"
        "open segment 0: 0 0, 1 1\nopen segment 1: 1 1, 2 0\n"
        "warning 5: 'shut' is read only up to an error: expected a number at "
        "its end\nskipped 1 paths cut by an error\nshut segment 0: 0 0, 1 1\n"
        "shut segment 1: 1 1, 0 0\nA segment 0: 0 0, 0 1\n"
        "skipped 1 rectangles\nskipped 1 circles\nskipped 1 ellipses\n"
        "skipped 1 text elements\nskipped 1 use elements\nskipped 1 images\n");
}

Test(svg, follows_namespaces_entities_and_encodings)
{
    static const char *const documents[] = {
        "<s:svg xmlns:s=" XMLNS " xmlns:o='other'><path d='M5 5h5'/>"
        "<o:path d='M5 5h5'/><s:path id='é' o:d='M5 5h5' d='M0 0h1'/></s:svg>",
        "<html><svg xmlns=" XMLNS "><path id='é' d='M0 0h1'/></svg></html>",
        "<?xml version='1.0' standalone='no'?>"
        "<!DOCTYPE svg PUBLIC 'x' 'absent.dtd' [<!ENTITY ns " XMLNS ">"
        "<!ENTITY d 'M0 0h1'>]><svg xmlns='&ns;'><path id='é' d='&d;'/></svg>",
        "\n<?xml version='1.0' encoding='UTF-16'?>"
        "<svg><path id='é' d='M0 0h1'/></svg>",
        "<!DOCTYPE svg [<!ENTITY % p \"<!ENTITY d 'M0 0h1'>\"> %p;"
        "<!ENTITY d 'M0 0h9'>]><svg><path id='é' d='&d;'/></svg>",
        "<!DOCTYPE svg SYSTEM 'absent.dtd'><svg><title>&nbsp;</title>"
        "<path class='&x;' id='é' d='M0 0h1'/></svg>",
        "<svg><desc>&copy;</desc><x:y/><path x:z='' id='é' d='M0 0h1'/></svg>",
        "<svg><g xmlns='other'><path d='M5 5h5'/></g>"
        "<path id='é' d='M0 0h1'/></svg>",
        "<div><svg><path id='é' d='M0 0h1'/></svg><path d='M5 5h5'/></div>",
        "<path id='é' inkscape:label='' d='M0 0h1'>",
        "<?xml version='1.0' encoding='ISO-8859-1'?>"
        "<svg><path id='\xE9' d='M0 0h1'/></svg>",
        "<?xml version=\"1.0\" encoding = \"GBK\"?>"
        "<svg><path id='\xA8\xA6' d='M0 0h1'/></svg>"};
    for (size_t i = 0; i < COUNT_OF(documents); i++)
        expect_transcript(read_document(documents[i]),
                          "é segment 0: 0 0, 1 0\n");
}

Test(svg, opens_no_external_entity)
{
    expect_transcript(read_document("<!DOCTYPE svg [<!ENTITY e SYSTEM "
                                    "'absent.xml'>]><svg>&e;</svg>"),
                      "skipped 1 external entities\n");
    expect_transcript(read_document("<!DOCTYPE svg SYSTEM 'absent.dtd'>"
                                    "<svg>&shapes;</svg>"),
                      "skipped 1 external entities\n");
    expect_in_transcript(
        read_document("<!DOCTYPE svg [<!ENTITY % p SYSTEM 'absent.dtd'>%p;"
                      "<!ENTITY d 'M0 0h1'>]><svg><path d='&d;'/></svg>"),
        "warning 1: the DTD includes a file");
}

Test(svg, counts_no_fault_in_a_path_that_is_not_selected)
{
    static const char file[] = "<svg><path d='M1e999999 0'/><path d='M&e;'/>"
                               "<path id='p' d='M0 0h1'/></svg>";
    expect_transcript(
        transcript(file, strlen(file), (struct read_options){.select = "p"}),
        "p segment 0: 0 0, 1 0\n");
}

Test(svg, reads_what_is_pasted)
{
    static const char *const cases[][2] = {
        {"M0 0h1", "path at 1:1 segment 0: 0 0, 1 0\n"},
        {"\n  m 0,0 1,0\n", "path at 2:3 segment 0: 0 0, 1 0\n"},
        {"M 0 0\nL 1 0\n", "path at 1:1 segment 0: 0 0, 1 0\n"},
        {"\"M0 0h1\",\n d = 'm0 0v1'", "path at 1:1 segment 0: 0 0, 1 0\n"
                                       "path at 2:2 segment 0: 0 0, 0 1\n"},
        {"<path d='M0 0h1'/><g><line y2='1'/></g>",
         "path at 1:1 segment 0: 0 0, 1 0\nline at 1:22 segment 0: 0 0, 0 1\n"},
        {"M1 8\nC4 1 6 1 9 8", "path at 1:1 segment 0: 1 8, 4 1, 6 1, 9 8\n"},
        {"M1 8 q\n2 3\n5 5\n", "path at 1:1 segment 0: 1 8, 3 11, 6 13\n"},
        {"m 1,1 2,0 m 0,1 0,2\n", "path at 1:1 segment 0: 1 1, 3 1\n"
                                  "path at 1:1 segment 1: 3 2, 3 4\n"},
        {"<path d = 'M0 0h1'/>", "path at 1:1 segment 0: 0 0, 1 0\n"},
        {"<glyph glyph-name='A' d='M0 0h1'/>", "A segment 0: 0 0, 1 0\n"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        expect_transcript(read_document(cases[i][0]), cases[i][1]);
    expect_in_transcript(
        transcript("Moved", 5, (struct read_options){.format = "svg"}),
        "bad XML");
    expect_transcript(read_document("<path style='d:path(\"M0 0h1\")'/>"),
                      "skipped 1 paths in styles\n");
    expect_in_transcript(read_document("M0 0h1 oops"), "up to an error");
}

Test(svg, takes_no_table_for_path_data)
{
    static const struct example examples[] = {
        {"M1\n0 0\n1 1\n2 3\n", "curve; 0 0; 1 1; 2 3", "title"},
        {"m v\n0 0\n1 1\n", "curve; 0 0; 1 1", "title"},
        {"M1 0 0 5\nM2 1 1 5\n", NULL, "not a number"},
        {"M0 0\nL1 1\nL2 x\nL3 3\n", NULL, "--from svg"},
        {"M 0 0\nL 1 1\nP 2 2\n", NULL, "not a number"}};
    CHECK_EXAMPLES(examples, NULL);
}

Test(svg, refuses_what_is_not_an_svg_document)
{
    static const char *const cases[][2] = {
        {"<svg>\n<g></svg>", "error 2: bad XML: mismatched tag"},
        {"<svg>\n<g>", "ends inside an element"},
        {"<?xml version='1.0'?><a><path d='M0 0h1'/></a>", "XML but not SVG"},
        {"<?xml version='1.0' encoding='runes'?><svg/>", "unknown encoding"},
        {"<!DOCTYPE svg SYSTEM 'absent.dtd'><svg><path d='M0 0h1&e;0'/></svg>",
         "undefined entity"},
        {"<!DOCTYPE svg [<!ENTITY d 'M0 0h1&e;0'>]><svg><path d='&d;'/></svg>",
         "undefined entity"},
        {"<!DOCTYPE svg SYSTEM 'x' [<!ATTLIST path d CDATA 'M0 "
         "0h1&e;0'>]><svg/>",
         "undefined entity"},
        {"<path d='M0 0h1'/> M1 1h1", "'M1 1h1' stands outside"},
        {"<path d='M0 0h1'/></_>", "mismatched tag"},
        {"<g id='a'><path d='M0 0h1'/>", "ends inside an element"},
        {"d='M0 0h1", "never closed"},
        {"d='M0 0h1' fill='red'", "expected path data in quotes at 'fill"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        expect_in_transcript(read_document(cases[i][0]), cases[i][1]);
}

static void add_repeated(struct text *text, const char *string, int count)
{
    while (count-- > 0)
        text_add(text, string);
}

Test(svg, limits_nesting)
{
    for (int depth = MAX_NESTING; depth <= MAX_NESTING + 1; depth++) {
        struct text document = {0};
        add_repeated(&document, "<svg>", depth);
        add_repeated(&document, "</svg>", depth);
        expect_transcript(
            read_document(document.bytes),
            depth == MAX_NESTING
                ? ""
                : "error 1: XML elements pass the nesting limit of 200\n");
        text_free(&document);
    }
}

static const char *read_entity_chain(int length, int uses)
{
    struct text document = {0};
    text_add(&document, "<!DOCTYPE svg [<!ENTITY e0 'text'>");
    for (int i = 1; i <= length; i++) {
        text_printf(&document, "<!ENTITY e%d '", i);
        for (int k = 0; k < uses; k++)
            text_printf(&document, "&e%d;", i - 1);
        text_add(&document, "'>");
    }
    text_printf(&document, "]><svg>&e%d;</svg>", length);
    const char *const found = read_document(document.bytes);
    text_free(&document);
    return found;
}

Test(svg, limits_expansion)
{
    expect_transcript(read_entity_chain(3, 10), "");
    expect_in_transcript(read_entity_chain(12, 10), "entity expansion");
    expect_in_transcript(read_entity_chain(1000, 1), "nesting limit");

    struct text document = {0};
    text_add(&document, "<!DOCTYPE svg [<!ATTLIST path d CDATA '");
    add_repeated(&document, " ", 10000);
    text_add(&document, "'>]><svg>");
    add_repeated(&document, "<path/>", 1000);
    text_add(&document, "</svg>");
    expect_in_transcript(read_document(document.bytes), "entity expansion");
    text_free(&document);
}

Test(svg, holds_early_expansion_against_the_whole_file)
{
    for (int uses = 70; uses <= 250; uses += 180) {
        struct text document = {0};
        text_printf(&document, "<!DOCTYPE svg [<!ENTITY e '%*s'>]><svg>", 20000,
                    "");
        add_repeated(&document, "&e;", uses);
        text_printf(&document, "<path d='M0 0h1'/>%*s</svg>", 180000, "");
        expect_in_transcript(read_document(document.bytes),
                             uses == 70 ? "0 0, 1 0" : "entity expansion");
        text_free(&document);
    }
}

Test(svg, reads_a_path_that_spans_many_chunks)
{
    struct text data = {0};
    text_add(&data, "M0 0");
    add_repeated(&data, "m.1\n0", 100000);
    text_add(&data, "v1");
    expect_transcript(read_path(data.bytes, 0), "10000 0, 10000 1\n");
    text_free(&data);
}
