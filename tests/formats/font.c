/* Fonts that the tests build. The expected points are worked out from the
 * specifications of Type 2 charstrings and of the table glyf. */
#include <criterion/criterion.h>
#include <string.h>

#include "formats/font_builder.h"
#include "formats/outline_transcript.h"
#include "formats/transcript.h"
#include "support/memory.h"

static const struct read_options nameless = {.nameless = true};
static const struct read_options named = {0};

/* Reads the font, and frees it. */
static const char *read_built(struct text *font, struct read_options options)
{
    const char *const found = transcript(font->bytes, font->length, options);
    text_free(font);
    return found;
}

static const char *read_cff(struct cff_plan plan, struct read_options options)
{
    struct text font = {0};
    add_cff_font(&font, plan);
    return read_built(&font, options);
}

static const char *run(const char *charstring)
{
    return read_cff((struct cff_plan){.glyph = charstring}, nameless);
}

Test(font, keeps_fractions)
{
    struct text cff = {0}, font = {0}, woff = {0};
    add_cff_font(&cff, (struct cff_plan){
                           .glyph = "500 100.75 -0.5 rmoveto 0x1p-16 hlineto "
                                    "1.25 2 3 4 5 -6.5 rrcurveto endchar"});
    add_opentype_font(&font, &cff);
    add_woff_font(&woff, &font);
    const char *const expected =
        "space contour 0 segment 0: 403/4 -1/2, 6602753/65536 -1/2\n"
        "space contour 0 segment 1: 6602753/65536 -1/2, 6684673/65536 3/2, "
        "6881281/65536 11/2, 7208961/65536 -1\n"
        "space contour 0 segment 2: 7208961/65536 -1, 403/4 -1/2\n";
    expect_transcript(read_built(&cff, named), expected);
    expect_transcript(read_built(&woff, named), expected);
    expect_transcript(read_built(&font, named), expected);
}

Test(font, rounds_absolute_coordinates)
{
    /* Near 1024, binary32 steps by 2^-13; each 2^-14 alone would survive. */
    const struct cff_plan plan = {
        .glyph = "1024 hmoveto 0x1p-14 1 0x1p-14 -1 rlineto endchar"};
    const struct read_options options = {.nameless = true,
                                         .read_as = BEZQ_BINARY32};
    expect_transcript(read_cff(plan, options),
                      "1024 0, 1024 1\n1024 1, 8388609/8192 0\n"
                      "8388609/8192 0, 1024 0\n");
}

Test(font, draws_every_path_operator)
{
    static const char *const cases[][2] = {
        {"7 vmoveto 1 2 -1 -2 vlineto",
         "0 7, 0 8\n0 8, 2 8\n2 8, 2 7\n2 7, 0 7\n"},
        {"0 hmoveto 0 0 rlineto 5 hmoveto", "0 0, 0 0\n"},
        {"1 hmoveto 1 hlineto 1 vmoveto 1 vlineto",
         "1 0, 2 0\n2 0, 1 0\n2 1, 2 2\n2 2, 2 1\n"},
        {"9 1 2 3 4 hhcurveto", "0 0, 1 9, 3 12, 7 12\n7 12, 0 0\n"},
        {"9 1 2 3 4 vvcurveto", "0 0, 9 1, 11 4, 11 8\n11 8, 0 0\n"},
        {"1 2 3 4 9 vhcurveto", "0 0, 0 1, 2 4, 6 13\n6 13, 0 0\n"},
        {"1 2 3 4 5 6 7 8 9 hvcurveto",
         "0 0, 1 0, 3 3, 3 7\n3 7, 3 12, 9 19, 17 28\n17 28, 0 0\n"},
        {"1 2 3 4 5 6 -9 -12 rcurveline", "0 0, 1 2, 4 6, 9 12\n9 12, 0 0\n"},
        {"9 12 -1 -2 -3 -4 -5 -6 rlinecurve",
         "0 0, 9 12\n9 12, 8 10, 5 6, 0 0\n"},
        {"1 1 1 1 1 1 2 0 2 0 2 0 50 flex",
         "0 0, 1 1, 2 2, 3 3\n3 3, 5 3, 7 3, 9 3\n9 3, 0 0\n"},
        {"1 2 3 4 5 6 7 hflex",
         "0 0, 1 0, 3 3, 7 3\n7 3, 12 3, 18 0, 25 0\n25 0, 0 0\n"},
        {"1 2 3 4 5 6 7 8 9 hflex1",
         "0 0, 1 2, 4 6, 9 6\n9 6, 15 6, 22 14, 31 0\n31 0, 0 0\n"},
        {"2 1 2 1 2 1 2 1 2 1 7 flex1",
         "0 0, 2 1, 4 2, 6 3\n6 3, 8 4, 10 5, 17 0\n17 0, 0 0\n"},
        {"1 1 1 1 1 1 1 1 1 1 7 flex1",
         "0 0, 1 1, 2 2, 3 3\n3 3, 4 4, 5 5, 0 12\n0 12, 0 0\n"},
        /* A width and nine stems, so a mask is two bytes that spell endchar. */
        {"99 1 1 1 1 1 1 1 1 1 1 hstemhm 1 1 1 1 1 1 1 1 hintmask x0E x0E "
         "3 hmoveto cntrmask x0E x0E dotsection 1 hlineto",
         "3 0, 4 0\n4 0, 3 0\n"},
        {"x1C xFF x00 xF7 x01 rmoveto xFB x02 x8C rlineto",
         "-256 109, -366 110\n-366 110, -256 109\n"},
        {"0 0 65 194 endchar", "skipped 1 composite glyphs\n"},
        {"500 0 0 65 194 endchar", "skipped 1 composite glyphs\n"},
        {"500 endchar", ""}};
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        expect_transcript(run(cases[i][0]), cases[i][1]);
}

Test(font, computes_exactly)
{
    static const char *const cases[][2] = {
        {"1 2.5 add 1 2.5 sub", "7/2 -3/2"},
        {"3 4 div 1.5 -0.5 mul", "3/4 -3/4"},
        {"6.25 sqrt 2 neg", "5/2 -2"},
        {"-3 abs dup", "3 3"},
        {"1 2 exch", "2 1"},
        {"1 2 3 drop", "1 2"},
        {"2 3 and 2 0 and", "1 0"},
        {"0 0 or 0 3 or", "0 1"},
        {"0 not 2 3 eq", "1 0"},
        {"5 6 1 1 ifelse 5 6 2 1 ifelse", "5 6"},
        {"8 31 put 4 31 get", "4 8"},
        {"5 7 1 index sub", "5 2"},
        {"5 -3 index", "5 5"},
        {"1 2 3 3 1 roll drop", "3 1"},
        {"1 2 3 3 -4 roll drop", "2 3"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct text program = {0}, expected = {0};
        text_printf(&program, "%s rlineto endchar", cases[i][0]);
        text_printf(&expected, "0 0, %s\n%s, 0 0\n", cases[i][1], cases[i][1]);
        expect_transcript(run(program.bytes), expected.bytes);
        text_free(&program);
        text_free(&expected);
    }
}

Test(font, refuses_what_has_no_exact_meaning)
{
    static const char *const cases[][2] = {
        {"1 3 div hlineto",
         "glyph space: the result of the charstring operator div"},
        {"1 0 div hlineto", "operator div is not exactly"},
        {"2 sqrt hlineto", "operator sqrt is not exactly"},
        {"0x1p-16 0.5 mul hlineto", "operator mul is not exactly"},
        {"30000 30000 add hlineto", "operator add is not exactly"},
        {"random hlineto", "random has no exact value"},
        {"1 3 div 3 mul 0 rmoveto", "operator div is not exactly"},
        {"1 2 random 0 ifelse hmoveto", "random has no exact value"},
        {"1 3 div callsubr", "operator div is not exactly"},
        {"3 get", "get refers to a value"},
        {"1 32 put", "put refers to a value"},
        {"1 1 index", "index refers to a value"},
        {"1 2 1 roll", "roll refers to a value"},
        {"1 add", "too few operands for add"},
        {"1 2 3 rlineto", "rlineto cannot take 3 operands"},
        {"1 hmoveto 1 2 hmoveto", "moveto cannot take 2 operands"},
        {"x02", "unknown charstring operator 2"},
        {"x0C x26", "unknown charstring operator 12 38"},
        {"xFF x00", "cut short"},
        {"1 2", "cut short"},
        {"1 2 hintmask", "cut short"},
        {"return", "return outside"},
        {"0 callsubr", "subroutine that is not there"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        expect_in_transcript(run(cases[i][0]), cases[i][1]);
}

Test(font, needs_no_exact_width_or_hint)
{
    static const char *const programs[] = {
        "1000 3 div 0 hmoveto 1 hlineto", "1 3 div 2 sqrt hstem 1 hlineto",
        "random drop 1 hlineto", "1 random 0 0 ifelse hlineto"};
    for (size_t i = 0; i < COUNT_OF(programs); i++)
        expect_transcript(run(programs[i]), "0 0, 1 0\n1 0, 0 0\n");
}

/* The code 32 is the space, which is glyph 1; 33 is glyph 2, and so on. */
Test(font, draws_an_accent_over_its_base)
{
    static const char *const cases[][2] = {
        {"1 hlineto; 2 vlineto; 500 5 .5 32 33 endchar",
         "M0 0L1 0L0 0ZM5 1/2L5 5/2L5 1/2Z\n"},
        {"0 0 32 32 endchar", "has parts itself"},
        {"1 hlineto; 0 0 32 194 endchar", "code 194 is not in the font"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct text font = {0};
        add_cff_font(&font, (struct cff_plan){.glyph = cases[i][0]});
        expect_in_transcript(
            outline_transcript(font.bytes, font.length, AS_DRAWN, 0),
            cases[i][1]);
        text_free(&font);
    }
}

Test(font, calls_subroutines)
{
    const struct cff_plan plan = {.glyph = "1 -106 callsubr 9 hlineto",
                                  .local =
                                      "return; -107 callgsubr rlineto endchar",
                                  .global = "2 return"};
    expect_transcript(read_cff(plan, nameless), "0 0, 1 2\n1 2, 0 0\n");
}

Test(font, biases_subroutine_numbers_by_their_count)
{
    static const int cases[][2] = {
        {1239, 107}, {1240, 1131}, {33899, 1131}, {33900, 32768}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct text glyph = {0}, global = {0};
        text_printf(&glyph, "%d callgsubr", -cases[i][1]);
        text_add(&global, "1 hlineto endchar");
        for (int k = 1; k < cases[i][0]; k++)
            text_add_char(&global, ';');
        const struct cff_plan plan = {glyph.bytes, NULL, global.bytes};
        expect_transcript(read_cff(plan, nameless), "0 0, 1 0\n1 0, 0 0\n");
        text_free(&glyph);
        text_free(&global);
    }
}

Test(font, bounds_depth_stack_and_work)
{
    struct cff_plan plan = {"-107 callsubr", "-107 callsubr", NULL};
    expect_in_transcript(read_cff(plan, nameless), "nest past the limit");

    struct text program = {0};
    for (int i = 0; i < 600; i++)
        text_add(&program, "1 ");
    expect_in_transcript(run(program.bytes), "limit of 513 operands");

    text_truncate(&program, 0); /* 10^15 calls */
    for (int call = 0; call < 150; call++)
        text_printf(&program, "%d callsubr %s", call / 10 - 106,
                    call % 10 == 9 ? ";" : "");
    plan.local = program.bytes;
    expect_in_transcript(read_cff(plan, nameless), "work limit");
    text_free(&program);
}

/* A square of four off-curve points from (10, 0) to (13, 3); then the on-curve
 * points (20, 0) and (24, 0), and the off-curve point (22, 5). */
static const char two_contours[] =
    "0002 000A 0000 0018 0005 0003 0006 0000 08 03 09 01 00"
    "000A 0003 0000 FFFD 000A 0004 FFFE 0000 0000 0003 0000 FFFD 0000 0005";

Test(font, gives_truetype_points_as_stored_whatever_the_bearing)
{
    for (int bearing = -90; bearing <= 110; bearing += 100) {
        struct text font = {0};
        add_truetype_font(&font, two_contours, bearing, NULL);
        expect_transcript(
            read_built(&font, named),
            "glyph00001 contour 0 segment 0: 10 3/2, 10 0, 23/2 0\n"
            "glyph00001 contour 0 segment 1: 23/2 0, 13 0, 13 3/2\n"
            "glyph00001 contour 0 segment 2: 13 3/2, 13 3, 23/2 3\n"
            "glyph00001 contour 0 segment 3: 23/2 3, 10 3, 10 3/2\n"
            "glyph00001 contour 1 segment 0: 20 0, 24 0\n"
            "glyph00001 contour 1 segment 1: 24 0, 22 5, 20 0\n");
    }
}

Test(font, chooses_among_the_faces_of_a_collection)
{
    static const char composite[] = "FFFF 0000 0000 0000 0000 0002 0000 0000";
    static const char line[] = "0001 0000 0000 0000 0000 0001 0000 2333 01 05";
    struct text font = {0};
    text_add_bytes(&font, "ttcf\0\1\0\0\0\0\0\2\0\0\0\x14\0\0\2\0", 20);
    add_truetype_font(&font, composite, 0, NULL);
    while (font.length < 0x200)
        text_add_char(&font, 0);
    add_truetype_font(&font, line, 0, NULL);

    struct read_options options = {.select = "* segment 0"};
    expect_transcript(transcript(font.bytes, font.length, options),
                      "skipped 1 other faces\nskipped 1 composite glyphs\n");
    options.face = 1;
    expect_transcript(transcript(font.bytes, font.length, options),
                      "skipped 1 other faces\n"
                      "glyph00001 contour 0 segment 0: -1 0, 4 0\n");
    options.face = ALL_FACES;
    expect_transcript(transcript(font.bytes, font.length, options),
                      "skipped 1 composite glyphs\n"
                      "glyph00001 face 1 contour 0 segment 0: -1 0, 4 0\n");
    options.face = 2;
    expect_in_transcript(read_built(&font, options), "there is no face 2");
}

Test(font, refuses_other_kinds_by_name)
{
    static const char bitmap[] =
        "STARTFONT 2.1\nFONT dot\nSIZE 1 75 75\nFONTBOUNDINGBOX 1 1 0 0\n"
        "CHARS 1\nSTARTCHAR A\nENCODING 65\nSWIDTH 1 0\nDWIDTH 1 0\n"
        "BBX 1 1 0 0\nBITMAP\n80\nENDCHAR\nENDFONT\n";
    expect_in_transcript(transcript(bitmap, strlen(bitmap), named),
                         "a bitmap font");
    static const char type1[] = "%!PS-AdobeFont-1.0: Sample 001.000\n";
    expect_in_transcript(transcript(type1, strlen(type1), named),
                         "Type 1 fonts are not supported");
}

Test(font, reads_the_outlines_beside_colour_bitmaps)
{
    static const char *const tables[] = {"sbix", "CBDT", "CBLC"};
    for (size_t i = 0; i < COUNT_OF(tables); i++) {
        struct text font = {0};
        add_truetype_font(&font, two_contours, 0, tables[i]);
        expect_in_transcript(read_built(&font, nameless), "24 0, 22 5, 20 0");
    }
}

/* Glyph 1 is the line from (1, 0) to (3, 4). Glyph 2 is that, sheared and
 * moved, and glyph 3 is each case. */
Test(font, draws_the_parts_of_truetype_glyphs)
{
    static const char *const cases[][2] = {
        {"000A 0002 01FF 2000", "M13/2 0L17/2 2L13/2 0Z\n"},
        {"0843 0001 0008 FFF8 2000 C000", "M9/2 8L11/2 4L9/2 8Z\n"},
        {"0022 0002 0000 0008 0001 0100 2000",
         "M11 2L15 6L11 2ZM15 6L16 8L15 6Z\n"},
        {"0000 0001 0000", "placed by a point that is not in the outline"},
        {"0002 0003 0000", "a glyph is a part of itself"},
        {"0002 0009 0000", "damaged"},
        {"0022 0001 0000", "damaged"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct text glyphs = {0}, font = {0};
        text_printf(&glyphs,
                    "0001 0000 0000 0000 0000 0001 0000 3337 0102 04;"
                    "FFFF 0000 0000 0000 0000 0082 0001 0A02 4000 0000 2000 "
                    "4000; FFFF 0000 0000 0000 0000 %s",
                    cases[i][0]);
        add_truetype_font(&font, glyphs.bytes, 0, NULL);
        expect_in_transcript(
            outline_transcript(font.bytes, font.length, AS_DRAWN, 0),
            cases[i][1]);
        expect_transcript(
            outline_transcript(font.bytes, font.length, PLACED, SHOW_FRAME),
            "[1/1000 0 0 1/1000 0 0] 0 m, character -1 M1 0L3 4L1 0Z\n"
            "unread composite glyphs\nunread composite glyphs\n");
        text_free(&glyphs);
        text_free(&font);
    }
}

/* 0.001, 0, 2e-4, 1E-3, -1 and 0. */
Test(font, places_by_the_font_matrix)
{
    struct text font = {0};
    add_cff_font(&font, (struct cff_plan){
                            .glyph = "1 hlineto",
                            .top = "1EA001FF 8B 1E2C4F 1E1C3F 8A 8B 0C07"});
    expect_transcript(outline_transcript(font.bytes, font.length, PLACED,
                                         SHOW_FRAME | SHOW_STEPS),
                      "[1/1000 0 0 1/1000 0 0] 0 m, character 32 "
                      "[1 0 1/5 1 -1000 0] M0 0L1 0L0 0Z\n");
    text_free(&font);
}

Test(font, reads_cff2_at_the_default_instance)
{
    static const char *const cases[][2] = {
        {"1 2 9 9 9 9 2 blend rlineto", "0 0, 1 2\n1 2, 0 0\n"},
        {"1 vsindex 3 -107 callsubr 4 rlineto", "0 0, 3 4\n3 4, 0 0\n"},
        {"1 hlineto endchar 0 hmoveto 2 vlineto", "1 0, 1 2\n"},
        {"500 1 hmoveto", "moveto cannot take 2 operands"},
        {"1 9 1 blend", "blend cannot take 2 operands"},
        {"2 vsindex 1 9 1 blend", "variations that are not there"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct text font = {0};
        add_cff2_font(&font, (struct cff_plan){.glyph = cases[i][0],
                                               .local = "9 1 blend"});
        expect_in_transcript(read_built(&font, nameless), cases[i][1]);
    }
}

Test(font, refuses_a_font_cut_short_anywhere)
{
    struct text fonts[2] = {0};
    add_cff_font(&fonts[0], (struct cff_plan){"-107 callsubr", "endchar", ""});
    add_truetype_font(&fonts[1], two_contours, 0, NULL);
    for (size_t i = 0; i < COUNT_OF(fonts); i++) {
        for (size_t size = 0; size < fonts[i].length; size++)
            expect_in_transcript(
                transcript(fonts[i].bytes, size,
                           (struct read_options){.format = "font"}),
                "error 0: ");
        text_free(&fonts[i]);
    }
}

static bool drop_piece(void *context, const struct piece *piece,
                       struct problem *problem)
{
    (void)context, (void)piece, (void)problem;
    return true;
}

/* Each glyph runs 10^5 calls of 7 bytes and more, so two fit the limit of 2
 * million and three do not. */
Test(font, bounds_the_work_of_all_glyphs_together)
{
    struct text local = {0}, glyphs = {0};
    for (int call = 0; call < 50; call++)
        text_printf(&local, "%d callsubr %s", call / 10 - 106,
                    call % 10 == 9 ? ";" : "");
    text_add(&glyphs, "-107 callsubr");
    for (int count = 2; count <= 3; count++) {
        struct text font = {0};
        text_add(&glyphs, "; -107 callsubr");
        add_cff_font(&font, (struct cff_plan){glyphs.bytes, local.bytes, NULL});
        struct source *const source =
            source_from_memory("font", font.bytes, font.length);
        const struct sink sink = {.piece = drop_piece};
        struct problem problem = {0};
        const bool ok = read_entities(source, &nameless, &sink, &problem);
        cr_expect(ok == (count == 2), "%d glyphs: %s", count, problem.cause);
        cr_expect(ok || strstr(problem.cause, "work limit") != NULL);
        source_close(source);
        text_free(&font);
    }
    text_free(&local);
    text_free(&glyphs);
}
