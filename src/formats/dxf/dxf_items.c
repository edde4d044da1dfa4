/* Cuts a DXF file into items, and follows its sections and blocks. */
#include "formats/dxf/dxf_items.h"

#include <stdlib.h>
#include <string.h>

#include "support/escape.h"
#include "support/memory.h"

#define BINARY_MARK "AutoCAD Binary DXF"

enum { INVISIBLE = 60, ON_PAPER = 67, COMMENT = 999, NO_CODE = -1 };

/* ---- Items -------------------------------------------------------------- */

struct span dxf_value(const struct dxf_item *item, size_t k)
{
    const char *const value = item->values.bytes + item->pairs[k].value;
    return (struct span){value, strlen(value)};
}

size_t dxf_find(const struct dxf_item *item, long code)
{
    for (size_t k = 1; k < item->count; k++)
        if (item->pairs[k].code == code)
            return k;
    return 0;
}

long dxf_count(const struct dxf_item *item, long code)
{
    const size_t k = dxf_find(item, code);
    const struct span value = dxf_value(item, k);
    return k == 0 ? 0 : whole_decimal(value.start, value.length);
}

bool dxf_is(const struct dxf_item *item, const char *types)
{
    return span_is_among(dxf_value(item, 0), types);
}

const char *dxf_holder(const struct dxf_item *item)
{
    return item->block.length == 0 && dxf_count(item, ON_PAPER) == 1
               ? "*Paper_Space"
               : text_string(&item->block);
}

bool dxf_is_invisible(const struct dxf_item *item)
{
    return dxf_count(item, INVISIBLE) == 1;
}

struct span dxf_variable(const struct dxf_item *item, const char *name)
{
    for (size_t k = 1; k + 1 < item->count; k++)
        if (item->pairs[k].code == DXF_VARIABLE &&
            span_is_among(dxf_value(item, k), name))
            return dxf_value(item, k + 1);
    return (struct span){"", 0};
}

/* ---- Pairs -------------------------------------------------------------- */

struct dxf_parser {
    struct source *source;
    struct problem *problem;
    bool locates;

    long code; /* of the pair that is ahead; NO_CODE at the end */
    struct text line;
    size_t start; /* of that pair, if it starts an item */

    struct dxf_item item;
};

static void free_parser(struct dxf_parser *parser)
{
    text_free(&parser->line);
    free(parser->item.pairs);
    text_free(&parser->item.values);
    text_free(&parser->item.block);
}

static bool next_pair(struct dxf_parser *parser)
{
    struct source *const source = parser->source;
    parser->code = NO_CODE;
    while (source_line(source, &parser->line)) {
        const struct span text = trimmed(span_of(&parser->line));
        if (text.length == 0)
            continue;
        const size_t minus = text.start[0] == '-'; /* for AutoLISP's own use */
        const long code = whole_number(text.start + minus, text.length - minus);
        if (code < 0)
            return fail(parser->problem, source_line_number(source),
                        "expected a group code, which is a whole number, not "
                        "%s; a line may be lost or added before this one",
                        excerpt(text.start, text.length).string);
        if (code == 0 && parser->locates)
            parser->start = source_offset(source, 0);
        if (source_line(source, &parser->line) && code != COMMENT && !minus) {
            parser->code = code;
            break;
        }
    }
    return true;
}

/* Takes the pair that is ahead, and all up to the next of code 0. */
static bool next_item(struct dxf_parser *parser)
{
    struct dxf_item *const item = &parser->item;
    item->count = 0;
    item->start = parser->start;
    text_truncate(&item->values, 0);
    do {
        const struct span value = trimmed(span_of(&parser->line));
        item->pairs = grow_bare(item->pairs, &item->capacity, item->count + 1,
                                sizeof *item->pairs);
        item->pairs[item->count++] =
            (struct dxf_pair){parser->code, source_line_number(parser->source),
                              item->values.length};
        text_add_bytes(&item->values, value.start, value.length);
        text_add_char(&item->values, '\0');
        if (!next_pair(parser))
            return false;
    } while (parser->code > 0);
    item->end = parser->start;
    return true;
}

static bool is_ahead(const struct dxf_parser *parser, const char *type)
{
    return parser->code == 0 &&
           span_is_among(trimmed(span_of(&parser->line)), type);
}

/* ---- The file ----------------------------------------------------------- */

static void follow_structure(struct dxf_item *item, bool *has_entities)
{
    const struct span name = dxf_value(item, dxf_find(item, DXF_NAME));
    if (dxf_is(item, "SECTION ENDSEC")) {
        item->is_entity = span_is_among(name, "BLOCKS ENTITIES");
        *has_entities |= span_is_among(name, "ENTITIES");
    }
    if (dxf_is(item, "SECTION BLOCK ENDBLK"))
        text_truncate(&item->block, 0);
    if (dxf_is(item, "BLOCK") &&
        !span_is_among(name, "*MODEL_SPACE $MODEL_SPACE"))
        text_add_bytes(&item->block, name.start, name.length);
}

static bool parse_items(struct dxf_parser *parser,
                        bool (*visit)(void *, const struct dxf_item *),
                        void *context)
{
    bool has_entities = false;
    if (!next_pair(parser) || !is_ahead(parser, "SECTION"))
        return fail(parser->problem, source_line_number(parser->source),
                    "not a DXF file: it does not start with the lines 0 and "
                    "SECTION");
    while (!is_ahead(parser, "EOF")) {
        if (!next_item(parser))
            return false;
        follow_structure(&parser->item, &has_entities);
        /* Only the closing mark may be missing. */
        if (parser->code == NO_CODE)
            return (has_entities && dxf_is(&parser->item, "ENDSEC")) ||
                   fail(parser->problem, source_line_number(parser->source),
                        "the file is truncated: it ends before 0 and EOF");
        if (!visit(context, &parser->item))
            return false;
    }
    /* Padding may follow, but geometry would be lost. */
    return !next_pair(parser) || !is_ahead(parser, "SECTION") ||
           fail(parser->problem, source_line_number(parser->source),
                "more DXF data follows EOF; split the file");
}

bool dxf_parse(struct reader *reader,
               bool (*visit)(void *context, const struct dxf_item *),
               void *context)
{
    struct dxf_parser parser = {.source = reader->source,
                                .problem = reader->problem,
                                .locates = reader->options->placed};
    source_rewind(reader->source);
    const bool ok = parse_items(&parser, visit, context);
    free_parser(&parser);
    return ok;
}

/* From AutoCAD 2007 (AC1021) on, text is UTF-8 whatever the header says. */
static void declare_code_page(struct source *source,
                              const struct dxf_item *header)
{
    const struct span page = dxf_variable(header, "$DWGCODEPAGE");
    if (page.length == 0 ||
        strcmp(dxf_variable(header, "$ACADVER").start, "AC1021") >= 0)
        return;
    struct text name = {0};
    if (starts_with(page.start, "ANSI_") || starts_with(page.start, "DOS"))
        text_printf(&name, "CP%s", page.start + strcspn(page.start, DIGITS));
    else
        text_add(&name, page.start);
    source_try_encoding(source, name.bytes);
    text_free(&name);
}

bool dxf_open(struct reader *reader)
{
    char head[sizeof BINARY_MARK] = "";
    source_bytes(reader->source, 0, head, sizeof head - 1);
    if (strcmp(head, BINARY_MARK) == 0 || strncmp(head, "AC10", 4) == 0)
        return fail(reader->problem, 0,
                    "this is %s; save the drawing as ASCII DXF",
                    head[1] == 'C' ? "DWG" : "binary DXF");
    struct problem met_again;
    struct dxf_parser parser = {.source = reader->source,
                                .problem = &met_again};
    if (next_pair(&parser) && is_ahead(&parser, "SECTION") &&
        next_item(&parser))
        declare_code_page(reader->source, &parser.item);
    free_parser(&parser);
    return true;
}

bool dxf_recognise(const char *head, size_t length)
{
    struct problem ignored;
    struct dxf_parser parser = {.source = source_from_memory("", head, length),
                                .problem = &ignored};
    const bool is_dxf = starts_with(head, BINARY_MARK) ||
                        (next_pair(&parser) && is_ahead(&parser, "SECTION"));
    source_close(parser.source);
    free_parser(&parser);
    return is_dxf;
}
