/* An ASCII DXF file is pairs of lines: a group code, and its value. A pair of
 * code 0 starts an item, such as a section, a block or an entity. */
#ifndef FORMATS_DXF_ITEMS_H
#define FORMATS_DXF_ITEMS_H

#include "formats/reader.h"
#include "formats/span.h"

enum { DXF_NAME = 2, DXF_HANDLE = 5, DXF_VARIABLE = 9, DXF_FLAGS = 70 };

struct dxf_pair {
    long code;
    long line;    /* of the value */
    size_t value; /* its place in the item's `values` */
};

struct dxf_item {
    struct dxf_pair *pairs; /* the first has the item's type */
    size_t count, capacity;
    struct text values; /* each trimmed and terminated */
    size_t start, end;  /* its undecoded bytes, under read_options.placed */

    bool is_entity;    /* it lies in the section BLOCKS or ENTITIES */
    struct text block; /* the name of the block that it is or is in, or "" */
};

/* The value of the k-th pair. */
struct span dxf_value(const struct dxf_item *item, size_t k);

/* The first pair with this code, or 0 if there is none. */
size_t dxf_find(const struct dxf_item *item, long code);

/* Its value as a count; 0 if there is none, and −1 for any other text. */
long dxf_count(const struct dxf_item *item, long code);

/* Whether the item's type is one of these words. */
bool dxf_is(const struct dxf_item *item, const char *types);

/* The block that holds the entity, or "" for the model. Paper space has its
 * entities beside the model's, but counts as a block. */
const char *dxf_holder(const struct dxf_item *item);

bool dxf_is_invisible(const struct dxf_item *item);

/* The value of a variable, if the item is a header that has it; or "". */
struct span dxf_variable(const struct dxf_item *item, const char *name);

/* Declares the code page that the header names. It refuses binary DXF and DWG.
 */
bool dxf_open(struct reader *reader);

/* Reads the source from its start, and lends each item to `visit`, which fails
 * after recording a problem. */
bool dxf_parse(struct reader *reader,
               bool (*visit)(void *context, const struct dxf_item *),
               void *context);

bool dxf_recognise(const char *head, size_t length);

#endif
