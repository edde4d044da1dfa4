/* Allocation that never returns NULL. */
#include "support/memory.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

_Noreturn void out_of_memory(void)
{
    fputs("bezq: out of memory\n", stderr);
    exit(2);
}

void *or_out_of_memory(void *block)
{
    if (block == NULL)
        out_of_memory();
    return block;
}

void *allocate(size_t count, size_t size)
{
    return or_out_of_memory(calloc(count > 0 ? count : 1, size > 0 ? size : 1));
}

void *grow_bare(void *array, size_t *capacity, size_t needed, size_t size)
{
    if (needed <= *capacity && array != NULL)
        return array;
    if (needed > SIZE_MAX / 4 / size)
        out_of_memory();
    const size_t doubled = *capacity < 8 ? 16 : 2 * *capacity;
    *capacity = needed > doubled ? needed : doubled;
    return or_out_of_memory(realloc(array, *capacity * size));
}

void *grow(void *array, size_t *capacity, size_t needed, size_t size)
{
    const size_t before = *capacity;
    char *const grown = grow_bare(array, capacity, needed, size);
    if (*capacity > before)
        memset(grown + before * size, 0, (*capacity - before) * size);
    return grown;
}

char *copy_string(const char *bytes, size_t length)
{
    char *const copy = allocate(length + 1, 1);
    if (length > 0)
        memcpy(copy, bytes, length);
    return copy;
}
