/* Bytes that are written and then read back once: in memory while they are few,
 * and then in a nameless file under TMPDIR. A spool starts as {0}. If that file
 * fails, the command says so and exits 2. */
#ifndef CLI_FRAMEWORK_SPOOL_H
#define CLI_FRAMEWORK_SPOOL_H

#include <stdio.h>

#include "support/text.h"

enum { SPOOL_MOST_IN_MEMORY = 1 << 19 };

struct spool {
    struct text memory;
    FILE *file;
    size_t size;     /* written */
    size_t position; /* read */
};

void spool_write(struct spool *spool, const void *bytes, size_t count);

/* Reads up to `count` bytes, and returns how many. No write may follow. */
size_t spool_read(struct spool *spool, void *bytes, size_t count);

/* Likewise, in place of the text's contents. */
size_t spool_read_text(struct spool *spool, struct text *text, size_t count);

/* Appends one spool, of which nothing was read, and leaves it empty. */
void spool_move(struct spool *to, struct spool *from);

void spool_free(struct spool *spool);

#endif
