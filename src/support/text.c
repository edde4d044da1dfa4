/* A growing string. */
#include "support/text.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/memory.h"

void text_free(struct text *text)
{
    free(text->bytes);
    *text = (struct text){0};
}

void text_truncate(struct text *text, size_t length)
{
    if (length < text->length) {
        text->length = length;
        text->bytes[length] = '\0';
    }
}

const char *text_string(const struct text *text)
{
    return text->bytes != NULL ? text->bytes : "";
}

char *text_reserve(struct text *text, size_t count)
{
    if (text->length + count >= text->capacity) {
        text->bytes = grow_bare(text->bytes, &text->capacity,
                                text->length + count + 1, 1);
        text->bytes[text->length] = '\0';
    }
    return text->bytes + text->length;
}

void text_add_bytes(struct text *text, const char *bytes, size_t count)
{
    char *const end = text_reserve(text, count);
    if (count > 0)
        memcpy(end, bytes, count);
    end[count] = '\0';
    text->length += count;
}

void text_add(struct text *text, const char *string)
{
    text_add_bytes(text, string, strlen(string));
}

void text_add_char(struct text *text, char byte)
{
    text_add_bytes(text, &byte, 1);
}

void text_vprintf(struct text *text, const char *format, va_list arguments)
{
    enum { USUAL_LENGTH = 63 };
    va_list again;
    va_copy(again, arguments);
    const int written = vsnprintf(text_reserve(text, USUAL_LENGTH),
                                  USUAL_LENGTH + 1, format, arguments);
    if (written < 0)
        out_of_memory();
    const size_t count = (size_t)written;
    if (count > USUAL_LENGTH)
        vsnprintf(text_reserve(text, count), count + 1, format, again);
    text->length += count;
    va_end(again);
}

void text_printf(struct text *text, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(text, format, arguments);
    va_end(arguments);
}

void text_add_count(struct text *text, unsigned long long count)
{
    char digits[32];
    const int length = snprintf(digits, sizeof digits, "%llu", count);
    for (int i = 0; i < length; i++) {
        if (i > 0 && (length - i) % 3 == 0)
            text_add_char(text, ',');
        text_add_char(text, digits[i]);
    }
}

/* Millions of degrees and names pass through here, where printf would be felt.
 */
void text_add_integer(struct text *text, long value)
{
    char digits[3 * sizeof value + 1];
    char *first = digits + sizeof digits;
    unsigned long size =
        value < 0 ? -(unsigned long)value : (unsigned long)value;
    do {
        *--first = (char)('0' + size % 10);
    } while ((size /= 10) > 0);
    if (value < 0)
        *--first = '-';
    text_add_bytes(text, first, (size_t)(digits + sizeof digits - first));
}
