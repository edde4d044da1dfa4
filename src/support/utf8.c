/* UTF-8 as RFC 3629 has it: shortest forms only, and no surrogates. */
#include "support/utf8.h"

#include <string.h>

static bool is_scalar(uint32_t character)
{
    return character <= 0x10FFFF && (character < 0xD800 || character > 0xDFFF);
}

static size_t size_of(uint32_t character)
{
    if (character < 0x800)
        return character < 0x80 ? 1 : 2;
    return character < 0x10000 ? 3 : 4;
}

size_t utf8_decode(uint32_t *character, const char *bytes, size_t length)
{
    const uint32_t lead = (unsigned char)bytes[0];
    *character = lead < 0x80 ? lead : UTF8_REPLACEMENT;
    if (lead < 0x80)
        return 1;
    const size_t size = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    if (lead < 0xC2 || lead > 0xF4 || size > length)
        return 0;
    uint32_t value = lead & (0x7FU >> size);
    for (size_t i = 1; i < size; i++) {
        const uint32_t byte = (unsigned char)bytes[i];
        if ((byte & 0xC0) != 0x80)
            return 0;
        value = value << 6 | (byte & 0x3F);
    }
    if (size_of(value) != size || !is_scalar(value))
        return 0;
    *character = value;
    return size;
}

uint32_t utf8_next(const char **cursor, const char *end)
{
    uint32_t character;
    const size_t size =
        utf8_decode(&character, *cursor, (size_t)(end - *cursor));
    *cursor += size > 0 ? size : 1;
    return character;
}

/* Whole words of ASCII at the start. */
static size_t plain_length(const char *bytes, size_t length)
{
    size_t at = 0;
    for (uint64_t word; length - at >= sizeof word; at += sizeof word) {
        memcpy(&word, bytes + at, sizeof word);
        if ((word & UINT64_C(0x8080808080808080)) != 0)
            break;
    }
    return at;
}

size_t utf8_valid_length(const char *bytes, size_t length)
{
    size_t at = plain_length(bytes, length);
    while (at < length) {
        uint32_t character;
        const size_t size =
            (unsigned char)bytes[at] < 0x80
                ? 1
                : utf8_decode(&character, bytes + at, length - at);
        if (size == 0)
            break;
        at += size;
    }
    return at;
}

bool utf8_is_control(uint32_t character)
{
    /* C0, DEL and C1; line separators and changes of writing direction. */
    return character < 0x20 || (character >= 0x7F && character < 0xA0) ||
           (character >= 0x2028 && character <= 0x202E) ||
           (character >= 0x2066 && character <= 0x2069);
}

bool utf8_is_blank(uint32_t character)
{
    return character == ' ' || character == '\t' || character == '\v' ||
           character == '\f' || character == 0xA0 ||
           (character >= 0x2000 && character <= 0x200A) ||
           character == 0x202F || character == 0x205F || character == 0x3000;
}

void text_add_utf8(struct text *text, uint32_t character)
{
    static const uint32_t leads[] = {0, 0, 0xC0, 0xE0, 0xF0};
    if (!is_scalar(character))
        character = UTF8_REPLACEMENT;
    const size_t size = size_of(character);
    char bytes[UTF8_LONGEST];
    for (size_t i = size - 1; i > 0; i--, character >>= 6)
        bytes[i] = (char)(0x80 | (character & 0x3F));
    bytes[0] = (char)(leads[size] | character);
    text_add_bytes(text, bytes, size);
}
