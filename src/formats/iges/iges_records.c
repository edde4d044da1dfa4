/* Cuts an IGES file into records: 72 columns of data, the section's letter in
 * column 73, and a sequence number in columns 74 to 80. */
#include "formats/iges/iges_records.h"

#include <string.h>

#include "formats/span.h"

enum { NUMBER_COLUMNS = 7 };

static const char sections[] = "SGDPT";

bool iges_field(long *value, const char *field, size_t width)
{
    size_t at = 0;
    while (at < width && field[at] == ' ')
        at++;
    const bool negative = at < width && field[at] == '-';
    at += negative || (at < width && field[at] == '+');
    long size = 0;
    for (; at < width && is_digit(field[at]); at++)
        size = 10 * size + (field[at] - '0');
    while (at < width && field[at] == ' ')
        at++;
    *value = negative ? -size : size;
    return at == width;
}

/* The width of the sequence number after a letter: less where blanks after it
 * were trimmed. */
static size_t number_width(const char *letter)
{
    size_t width = 0;
    while (width < NUMBER_COLUMNS && letter[width + 1] != '\0' &&
           letter[width + 1] != '\n')
        width++;
    return width;
}

static bool is_letter_at(const char *at, size_t width, long *number)
{
    return (*at == 'P' || strchr("SGDPTCB", *at) != NULL) &&
           iges_field(number, at + 1, width);
}

/* The letter in column 73, or NULL. A writer counts columns in its own bytes,
 * which decoding may have made more: so the letter comes after at least 72
 * bytes, and after at most 72 characters. */
static const char *find_letter(const char *record, long *number)
{
    size_t characters = 0;
    for (const char *at = record; *at != '\0' && *at != '\n'; at++) {
        if ((*at & 0xC0) != 0x80 && characters++ > IGES_DATA_COLUMNS)
            break;
        if (at - record >= IGES_DATA_COLUMNS &&
            is_letter_at(at, number_width(at), number))
            return at;
    }
    return NULL;
}

/* Moves to the next text that is not blank; false at the end of the file. */
static bool find_text(struct iges_records *records)
{
    for (;;) {
        for (size_t k = records->rest; k < records->text.length; k++) {
            const char c = records->text.bytes[k];
            if (c != ' ' && c != '\t' && c != '\f' && c != '\x1a')
                return true;
        }
        records->rest = 0;
        if (!source_line(records->reader->source, &records->text)) {
            text_truncate(&records->text, 0);
            return false;
        }
        records->line = source_line_number(records->reader->source);
    }
}

static bool is_binary(struct source *source)
{
    char flag[IGES_DATA_COLUMNS + 1];
    return source_bytes(source, 0, flag, sizeof flag) == sizeof flag &&
           flag[0] == 'B' && flag[IGES_DATA_COLUMNS] == 'B';
}

static bool refuse_form(const struct iges_records *records, const char *form)
{
    return fail(records->reader->problem, 0,
                "the %s form of IGES is not supported; export the file in the "
                "fixed ASCII form",
                form);
}

static bool refuse_record(struct iges_records *records)
{
    const long line = records->line;
    const bool first = records->section == 0;
    const bool cut = records->text.length - records->rest <= IGES_DATA_COLUMNS;
    records->rest = records->text.length;
    if (!first && cut && !find_text(records))
        return fail(records->reader->problem, line,
                    "the file is truncated: its last record is cut short");
    return fail(records->reader->problem, line,
                "not an IGES %s: columns 73 to 80 must hold S, G, D, P or T "
                "and a sequence number",
                first ? "file" : "record");
}

bool iges_next(struct iges_records *records)
{
    struct problem *const problem = records->reader->problem;
    if (records->line == 0 && is_binary(records->reader->source))
        return refuse_form(records, "binary");
    if (!find_text(records)) {
        records->section = 0;
        return true;
    }
    const char *const data = records->text.bytes + records->rest;
    long number = 0;
    const bool is_regular =
        records->text.length - records->rest >
            IGES_DATA_COLUMNS + NUMBER_COLUMNS &&
        is_letter_at(data + IGES_DATA_COLUMNS, NUMBER_COLUMNS, &number);
    const char *const letter =
        is_regular ? data + IGES_DATA_COLUMNS : find_letter(data, &number);
    if (letter == NULL)
        return refuse_record(records);
    if (*letter == 'C' || *letter == 'B')
        return refuse_form(records, *letter == 'C' ? "compressed" : "binary");
    if (records->section != 0 && records->section != *letter &&
        strchr(sections, *letter) < strchr(sections, records->section))
        return fail(problem, records->line,
                    "a record of section %c comes after section %c", *letter,
                    records->section);
    records->number = *letter == records->section ? records->number + 1 : 1;
    records->section = *letter;
    records->data = data;
    records->letter = letter;
    records->rest += (size_t)(letter - data) + 1 +
                     (is_regular ? NUMBER_COLUMNS : number_width(letter));
    /* Only these sections are found by number, and can lose geometry. */
    if ((*letter == 'D' || *letter == 'P') && number != 0 &&
        number != records->number)
        return fail(problem, records->line,
                    "record %ld of section %c is numbered %ld: the file is "
                    "truncated, or a record is lost or repeated",
                    records->number, *letter, number);
    return true;
}

size_t iges_offset(const struct iges_records *records, const char *at)
{
    return source_offset(records->reader->source,
                         (size_t)(at - records->text.bytes));
}

/* A name or a title can have such a letter in column 73 by chance, so it takes
 * three records, which even the shortest file has. */
bool iges_recognise(const char *head, size_t length)
{
    (void)length;
    for (int record = 0; record < 3; record++) {
        long number = 0;
        const char *const letter =
            find_letter(head + strspn(head, "\n"), &number);
        if (letter == NULL || (record == 0 && *letter != 'C' &&
                               (strchr("SG", *letter) == NULL || number != 1)))
            return false;
        head = letter + 1 + number_width(letter);
        if (head[strspn(head, " \t")] == '\n')
            head += strspn(head, " \t");
    }
    return true;
}
