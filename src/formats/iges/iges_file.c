/* Reads the sections of an IGES file in their order, and checks what a wanted
 * spline depends on. A fault in any other entity does not count. */
#include "formats/iges/iges_file.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/memory.h"
#include "support/words.h"

enum { POINTER_COLUMNS = IGES_FIELD - 1 };

int iges_directions(const struct iges_entry *entry)
{
    return entry->type == IGES_CURVE ? 1 : entry->type == IGES_SURFACE ? 2 : 0;
}

struct iges_name iges_name(const struct iges_file *file,
                           const struct iges_entry *entry)
{
    struct iges_name name;
    snprintf(name.string, sizeof name.string, "DE %td",
             2 * (entry - file->entries) + 1);
    return name;
}

struct iges_entry *iges_entry_at(const struct iges_file *file, long number)
{
    return number % 2 == 1 && (size_t)(number / 2) < file->count
               ? &file->entries[number / 2]
               : NULL;
}

static bool is_wanted(const struct iges_file *file,
                      const struct iges_entry *entry)
{
    return iges_directions(entry) > 0 &&
           (file->reader->options->select == NULL ||
            reader_wants(file->reader, iges_name(file, entry).string));
}

/* ---- Parameters --------------------------------------------------------- */

struct iges_cursor iges_parameters(const struct iges_file *file,
                                   const struct iges_entry *entry)
{
    return (struct iges_cursor){
        entry->first_record == 0 ? NULL : file->text.bytes + entry->parameters,
        file->delimiters};
}

bool iges_next_parameter(struct iges_cursor *cursor, struct span *parameter)
{
    const char *start = cursor->next;
    if (start == NULL)
        return false;
    while (*start == ' ')
        start++;
    const char *end = start;
    while (is_digit(*end))
        end++;
    /* Decoding may have made a string longer than its count, never shorter. */
    if (*end == 'H' && end > start)
        end += 1 + strnlen(end + 1,
                           (size_t)whole_number(start, (size_t)(end - start)));
    end += strcspn(end, cursor->delimiters);
    cursor->next = *end == cursor->delimiters[0] ? end + 1 : NULL;
    while (end > start && end[-1] == ' ')
        end--;
    *parameter = end > start ? between(start, end) : (struct span){"0", 1};
    return true;
}

bool iges_next_number(struct iges_cursor *cursor, mpq_ptr number)
{
    struct span parameter;
    return iges_next_parameter(cursor, &parameter) &&
           bezq_number_parse(number, parameter.start, parameter.length) ==
               BEZQ_OK;
}

/* ---- The global section ------------------------------------------------- */

/* A delimiter is defaulted, or a Hollerith string of one character. */
static const char *read_delimiter(const char *text, char *delimiter)
{
    text += strspn(text, " ");
    const char *const count = text + strspn(text, "0");
    if (count[0] != '1' || (count[1] != 'H' && count[1] != 'h') ||
        count[2] == '\0')
        return text;
    *delimiter = count[2];
    return count + 3 + strspn(count + 3, " ");
}

static bool read_global(struct iges_file *file, struct iges_records *records)
{
    char *const delimiters = file->delimiters;
    struct text *const global = &file->global;
    const long line = records->line;
    memcpy(delimiters, ",;", sizeof file->delimiters);
    if (records->section != 'G')
        return records->section == 0 ||
               fail(file->reader->problem, line,
                    "the global section (G) is missing");
    while (records->section == 'G') {
        text_add_bytes(global, records->data,
                       (size_t)(records->letter - records->data));
        if (!iges_next(records))
            return false;
    }
    const char *rest = read_delimiter(global->bytes, &delimiters[0]);
    if (*rest == delimiters[0])
        rest = read_delimiter(rest + 1, &delimiters[1]);
    if ((*rest != delimiters[0] && *rest != delimiters[1]) ||
        delimiters[0] == delimiters[1] ||
        strpbrk(delimiters, " 0123456789+-.DEH") != NULL)
        return fail(file->reader->problem, line,
                    "the global section must open with two valid delimiters, "
                    "such as 1H,,1H;,");
    return true;
}

/* At the parameter of this number, from 1. */
static struct iges_cursor global_parameter(const struct iges_file *file,
                                           int number)
{
    struct iges_cursor cursor = {text_string(&file->global), file->delimiters};
    for (struct span passed; number > 1; number--)
        iges_next_parameter(&cursor, &passed);
    return cursor;
}

/* A length in the file is the scale times the real one, in the unit that the
 * flag gives, or else the name. The accuracy is its minimum resolution. */
void iges_unit(mpq_ptr unit, mpq_ptr accuracy, const struct iges_file *file)
{
    enum { SCALE = 13, FLAG = 14, RESOLUTION = 19, BY_NAME = 3 };
    static const char names[] =
        "2HIN 2HMM 4HINCH 2HFT 2HMI 1HM 2HKM 3HMIL 2HUM 2HCM 3HUIN";
    static const char *const metres[] = {
        "0.0254", "1e-3",      "0.0254", "0.3048", "1609.344", "1",
        "1e3",    "0.0254e-3", "1e-6",   "1e-2",   "0.0254e-6"};
    struct iges_cursor cursor = global_parameter(file, FLAG);
    struct span flag = {"0", 1}, name = flag;
    iges_next_parameter(&cursor, &flag);
    iges_next_parameter(&cursor, &name);
    long k = whole_decimal(flag.start, flag.length);
    k = k == 0 || k == BY_NAME
            ? word_index(names, name.start, name.length, ANY_CASE)
            : k - 1;
    mpq_set_ui(unit, 0, 1);
    if (k >= 0 && k < (long)COUNT_OF(metres))
        bezq_number_parse(unit, metres[k], strlen(metres[k]));
    cursor = global_parameter(file, SCALE);
    if (iges_next_number(&cursor, accuracy) && mpq_sgn(accuracy) > 0)
        mpq_div(unit, unit, accuracy);
    cursor = global_parameter(file, RESOLUTION);
    if (!iges_next_number(&cursor, accuracy) || mpq_sgn(accuracy) < 0)
        mpq_set_ui(accuracy, 0, 1);
}

/* ---- Entities ----------------------------------------------------------- */

static bool read_entry(struct iges_file *file, struct iges_records *records)
{
    struct iges_entry entry = {.line = records->line};
    const long number = records->number;
    long repeated_type = 0;
    const bool numeric = iges_field(&entry.type, records->data, IGES_FIELD);
    if (!iges_field(&entry.matrix, records->data + 6 * IGES_FIELD, IGES_FIELD))
        entry.matrix = -1;
    iges_field(&entry.use, records->data + 8 * IGES_FIELD + 4, 2);
    if (!iges_next(records))
        return false;
    if (records->section == 0)
        return true;
    /* An entity is deleted by setting its type to 0. */
    if (!numeric || records->section != 'D' ||
        !iges_field(&repeated_type, records->data, IGES_FIELD) ||
        (repeated_type != entry.type && entry.type != 0))
        return fail(file->reader->problem, entry.line,
                    "DE %ld: a directory entry is two records of numbers that "
                    "start with the same entity type",
                    number);
    iges_field(&entry.form, records->data + 4 * IGES_FIELD, IGES_FIELD);
    file->entries = grow_bare(file->entries, &file->capacity, file->count + 1,
                              sizeof entry);
    file->entries[file->count++] = entry;
    return iges_next(records);
}

/* The directory entry that a parameter record points back to, or NULL. */
static struct iges_entry *owner(const struct iges_file *file,
                                const struct iges_records *records)
{
    long number = 0;
    return records->section == 'P' &&
                   iges_field(&number, records->letter - POINTER_COLUMNS,
                              POINTER_COLUMNS)
               ? iges_entry_at(file, number)
               : NULL;
}

static bool take_spline(struct iges_file *file, const struct iges_entry *entry,
                        bool again)
{
    struct problem *const problem = file->reader->problem;
    if (again)
        return fail(problem, entry->parameter_line,
                    "%s: it has parameters twice",
                    iges_name(file, entry).string);
    if (strchr(file->text.bytes + entry->parameters, file->delimiters[1]) ==
        NULL)
        return fail(problem, entry->parameter_line,
                    "%s: its parameters do not end with '%c'",
                    iges_name(file, entry).string, file->delimiters[1]);
    if (file->visit != NULL)
        return file->visit(file->context, entry);
    file->splines = grow(file->splines, &file->spline_capacity,
                         file->spline_count + 1, sizeof *file->splines);
    file->splines[file->spline_count++] = (size_t)(entry - file->entries);
    return true;
}

/* If the record was a spline's, the rest of that spline is refused. */
static bool pass_stray_records(const struct iges_file *file,
                               struct iges_records *records)
{
    reader_warn(file->reader, records->line,
                "columns 66 to 72 do not point to a directory entry, so the "
                "record is passed over");
    bool ok = true;
    while (ok && records->section == 'P' && owner(file, records) == NULL)
        ok = iges_next(records);
    return ok;
}

static bool read_parameters(struct iges_file *file,
                            struct iges_records *records)
{
    struct iges_entry *const entry = owner(file, records);
    if (entry == NULL)
        return pass_stray_records(file, records);
    const bool whole = file->visit == NULL, wanted = is_wanted(file, entry);
    const bool again = entry->first_record != 0;
    if (whole)
        entry->start = iges_offset(records, records->data);
    else
        text_truncate(&file->text, 0);
    entry->first_record = records->number;
    entry->parameter_line = records->line;
    entry->parameters = file->text.length;
    entry->record_count = 0;
    char pointer[POINTER_COLUMNS];
    memcpy(pointer, records->letter - POINTER_COLUMNS, sizeof pointer);
    do {
        entry->record_count++;
        if (whole || wanted)
            text_add_bytes(&file->text, records->data, IGES_PARAMETER_COLUMNS);
        if (whole)
            entry->end =
                iges_offset(records, records->text.bytes + records->rest);
        if (!iges_next(records))
            return false;
    } while (records->section == 'P' &&
             (memcmp(pointer, records->letter - POINTER_COLUMNS,
                     sizeof pointer) == 0 ||
              owner(file, records) == entry));
    text_add_char(&file->text, '\0');
    return !wanted || records->section == 0 || take_spline(file, entry, again);
}

static bool read_sections(struct iges_file *file, struct iges_records *records)
{
    do {
        if (!iges_next(records))
            return false;
    } while (records->section == 'S');
    if (!read_global(file, records))
        return false;
    while (records->section == 'D')
        if (!read_entry(file, records))
            return false;
    while (records->section == 'P')
        if (!read_parameters(file, records))
            return false;
    if (records->section != 'T')
        return fail(file->reader->problem, records->line,
                    "the file is truncated: it ends before the terminate "
                    "record (T)");
    /* This refuses a second file after the first. */
    while (records->section == 'T')
        if (!iges_next(records))
            return false;
    return true;
}

bool iges_file_read(struct iges_file *file)
{
    struct iges_records records = {.reader = file->reader};
    const bool ok = read_sections(file, &records);
    text_free(&records.text);
    for (size_t k = 0; ok && k < file->count; k++)
        if (file->entries[k].first_record == 0 &&
            is_wanted(file, &file->entries[k]))
            return fail(file->reader->problem, file->entries[k].line,
                        "DE %zu: its parameters are missing", 2 * k + 1);
    return ok;
}

void iges_file_free(struct iges_file *file)
{
    free(file->entries);
    free(file->splines);
    text_free(&file->global);
    text_free(&file->text);
}
