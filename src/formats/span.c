/* Blanks, words and whole numbers in stretches of a line. */
#include "formats/span.h"

#include <limits.h>
#include <string.h>
#include <strings.h>

#include "support/utf8.h"
#include "support/words.h"

bool is_in(char c, const char *set)
{
    return c != '\0' && strchr(set, c) != NULL;
}

size_t blank_size(const char *at)
{
    if ((unsigned char)*at < 0xC2)
        return *at == ' ' || *at == '\t' || *at == '\f' || *at == '\v';
    uint32_t c; /* decoding stops at the terminator, which continues nothing */
    const size_t size = utf8_decode(&c, at, UTF8_LONGEST);
    return utf8_is_blank(c) ? size : 0;
}

const char *skip_blanks(const char *at)
{
    for (size_t size; (size = blank_size(at)) > 0;)
        at += size;
    return at;
}

struct span trimmed(struct span span)
{
    const char *start = span.start, *end = start + span.length;
    for (size_t size; start < end && (size = blank_size(start)) > 0;)
        start += size;
    while (start < end) {
        const char *last = end - 1;
        while (last > start && (*last & 0xC0) == 0x80)
            last--;
        if (blank_size(last) == 0)
            break;
        end = last;
    }
    return (struct span){start, (size_t)(end - start)};
}

struct span span_of(const struct text *text)
{
    return (struct span){text_string(text), text->length};
}

bool starts_with(const char *text, const char *start)
{
    return strncasecmp(text, start, strlen(start)) == 0;
}

bool span_has(struct span span, const char *characters)
{
    for (; *characters != '\0'; characters++)
        if (memchr(span.start, *characters, span.length) != NULL)
            return true;
    return false;
}

bool span_is_among(struct span span, const char *words)
{
    return word_index(words, span.start, span.length, ANY_CASE) >= 0;
}

long whole_number(const char *text, size_t length)
{
    long value = length > 0 ? 0 : -1;
    for (size_t i = 0; i < length; i++) {
        if (text[i] < '0' || text[i] > '9')
            return -1;
        value = value < LONG_MAX / 10 ? 10 * value + (text[i] - '0') : LONG_MAX;
    }
    return value;
}

long whole_decimal(const char *text, size_t length)
{
    size_t point = length;
    while (point > 0 && text[point - 1] == '0')
        point--;
    const bool has_point = point > 0 && text[point - 1] == '.';
    return whole_number(text, has_point ? point - 1 : length);
}

static const char *past_digits(const char *at, const char *end)
{
    while (at < end && is_digit(*at))
        at++;
    return at;
}

long decimal_exponent_size(const char *text, size_t length)
{
    const char *const end = text + length;
    const char *at = text + (length > 0 ? sign_size(text) : 0);
    const char *const start = at;
    at = past_digits(at, end);
    const bool has_point = at < end && *at == '.';
    at = past_digits(at + has_point, end);
    if (at - start == has_point)
        return -1;
    if (at == end)
        return 0;
    if (((*at | ' ') != 'e' && (*at | ' ') != 'd') || ++at == end)
        return -1;
    at += sign_size(at);
    return whole_number(at, (size_t)(end - at));
}
