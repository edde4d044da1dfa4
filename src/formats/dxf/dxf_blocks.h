/* The blocks of a DXF file, and the INSERT entities that place them. */
#ifndef FORMATS_DXF_BLOCKS_H
#define FORMATS_DXF_BLOCKS_H

#include "formats/dxf/dxf_items.h"

/* It starts as all zero but for the reader. */
struct dxf_blocks {
    struct reader *reader;
    struct dxf_use *uses; /* definitions and insertions, sorted by block */
    size_t count, capacity;
    size_t steps; /* taken so far to find all places */
};

/* Makes a pass over the source. */
bool dxf_blocks_read(struct dxf_blocks *blocks);
void dxf_blocks_free(struct dxf_blocks *blocks);

/* Calls `take` with what places the contents of a block, or with "" those of
 * the drawing: once, or under read_options.as_drawn for each time that they are
 * drawn. The placement is then NULL on a sheet of paper space, which shares no
 * coordinates with the model. It fails after recording a problem. */
bool dxf_find_places(struct dxf_blocks *blocks, const char *block,
                     bool (*take)(void *context, const struct placement *),
                     void *context);

/* Whether any INSERT names the block. */
bool dxf_is_inserted(const struct dxf_blocks *blocks, const char *block);

#endif
