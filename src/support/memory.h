/* Allocation for the command. If memory runs out, it says so and exits 2. */
#ifndef SUPPORT_MEMORY_H
#define SUPPORT_MEMORY_H

#include <stddef.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

_Noreturn void out_of_memory(void);

/* The block, unless it is NULL. */
void *or_out_of_memory(void *block);

/* `count` zeroed items. Release them with free. */
void *allocate(size_t count, size_t size);

/* The array, moved if need be, with room for `needed` items. The capacity at
 * least doubles when it changes, and the new items are zeroed. */
void *grow(void *array, size_t *capacity, size_t needed, size_t size);

/* Likewise without the zeroing, so that unused room takes no real memory. */
void *grow_bare(void *array, size_t *capacity, size_t needed, size_t size);

/* A terminated copy of `length` bytes. Release it with free. */
char *copy_string(const char *bytes, size_t length);

#endif
