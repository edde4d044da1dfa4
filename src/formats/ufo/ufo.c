/* The reader of the Unified Font Object: one .glif, or the default layer of a
 * folder, which is always the one in glyphs/. A glyph at a time is in memory.
 */
#include "config.h"

#include <dirent.h>
#include <string.h>
#include <sys/stat.h>

#include "formats/reader.h"
#include "formats/svg/xml_text.h"

#ifdef HAVE_EXPAT
#include "formats/font/parts.h"
#include "formats/ufo/glif.h"
#include "formats/ufo/plist.h"
#include "support/escape.h"

/* Opening a file again counts as reading this many bytes more. */
enum { WORK_PER_FILE = 256 };

struct ufo {
    struct reader *reader;
    struct source *own; /* the reader's, while it is lent another */
    struct text file;   /* that other, from the folder */
    struct glyph_pen pen;
    bool is_folder;
    struct plist contents; /* the glyphs' names and files */
    mpq_t units_per_em;    /* 0 if that is not known */
};

/* ---- The files of a folder ---------------------------------------------- */

/* Gives the reader a file of the folder to read, until close_file. */
static bool open_file(struct ufo *ufo, const char *folder, const char *name)
{
    struct reader *const reader = ufo->reader;
    struct text path = {0};
    struct stat status;
    struct source *source = NULL;
    text_truncate(&ufo->file, 0);
    text_printf(&ufo->file, "%s%s", folder, name);
    text_printf(&path, "%s/%s", source_name(ufo->own), ufo->file.bytes);
    if (strchr(name, '/') != NULL ||
        (stat(path.bytes, &status) == 0 && !S_ISREG(status.st_mode)))
        fail(reader->problem, 0, "this is no plain file of the layer");
    else
        source = source_open(path.bytes, NULL, reader->problem);
    text_free(&path);
    if (source != NULL)
        reader->source = source;
    return source != NULL;
}

/* Passes on whether all went well, and puts the file into any problem. */
static bool close_file(struct ufo *ufo, bool ok)
{
    struct reader *const reader = ufo->reader;
    if (reader->source != ufo->own) {
        if (source_problem(reader->source) != NULL) {
            *reader->problem = *source_problem(reader->source);
            ok = false;
        }
        source_close(reader->source);
        reader->source = ufo->own;
    }
    if (ok)
        return true;
    if (reader->problem->line > 0)
        text_printf(&ufo->file, ":%ld", reader->problem->line);
    return fail_in(reader->problem, 0, ufo->file.bytes);
}

static bool read_list(struct plist *plist, struct ufo *ufo, const char *folder,
                      const char *name)
{
    return close_file(ufo, open_file(ufo, folder, name) &&
                               plist_read(plist, ufo->reader));
}

static bool has_file(const struct ufo *ufo, const char *name)
{
    struct text path = {0};
    struct stat status;
    text_printf(&path, "%s/%s", source_name(ufo->own), name);
    const bool has = stat(path.bytes, &status) == 0;
    text_free(&path);
    return has;
}

static bool read_units_per_em(struct ufo *ufo)
{
    static const char name[] = "fontinfo.plist";
    struct plist info = {0};
    bool ok = !has_file(ufo, name) || read_list(&info, ufo, "", name);
    const char *const text = ok ? plist_find(&info, "unitsPerEm") : NULL;
    mpq_set_ui(ufo->units_per_em, USUAL_UNITS_PER_EM, 1);
    if (text != NULL) {
        const struct span digits = trimmed(whole_string(text));
        ok = reader_number(ufo->reader, ufo->units_per_em, digits.start,
                           digits.length, 0) ||
             fail_in(ufo->reader->problem, 0, "fontinfo.plist: unitsPerEm");
    }
    plist_free(&info);
    return ok;
}

/* A glyph earns work by its size, and a part spends it. */
static bool read_glif(struct glif *glif, struct ufo *ufo, const char *file,
                      bool is_part)
{
    bool ok = open_file(ufo, "glyphs/", file);
    const size_t size = source_size(ufo->reader->source);
    if (ok && is_part)
        ok = pen_spend(&ufo->pen, WORK_PER_FILE + size / 16);
    else if (ok)
        pen_allow(&ufo->pen, size);
    return close_file(ufo, ok && glif_read(glif, ufo->reader));
}

/* ---- Glyphs ------------------------------------------------------------- */

/* Adds the glyph's parts to its own outline. */
static bool add_parts(struct ufo *ufo, struct glif *glif, int depth)
{
    bool ok = parts_can_nest(&ufo->pen, depth);
    for (size_t i = 0; ok && i < glif->component_count; i++) {
        const char *const base = glif->components[i].base;
        const char *const file = plist_find(&ufo->contents, base);
        struct glif part = {0};
        if (file == NULL) {
            reader_warn(ufo->reader, 0,
                        "the part %s is not in the layer, and draws nothing",
                        excerpt(base, strlen(base)).string);
            continue;
        }
        ok = read_glif(&part, ufo, file, true) &&
             add_parts(ufo, &part, depth + 1);
        ok = ok && parts_add(&ufo->pen, &glif->outline, &part.outline,
                             &glif->components[i].map);
        glif_free(&part);
    }
    return ok;
}

static void skip_parts(struct ufo *ufo, const struct glif *glif,
                       const char *name)
{
    struct text text = {0};
    text_add_json(&text, name);
    for (size_t i = 0; i < glif->component_count; i++) {
        text_add_json(&text, glif->components[i].base);
        text_add_map(&text, &glif->components[i].map);
    }
    parts_skip(ufo->reader, &text);
}

static bool emit(struct ufo *ufo, struct glif *glif, const char *name)
{
    struct reader *const reader = ufo->reader;
    if (reader->options->as_drawn && ufo->is_folder) {
        if (!add_parts(ufo, glif, 0))
            return fail_in(reader->problem, 0, name);
    } else if (glif->component_count > 0) {
        skip_parts(ufo, glif, name);
    }
    struct entity *const entity = reader_begin(reader, ENTITY_GLYPH, name, 0);
    const struct outline spare = entity->outline;
    entity->outline = glif->outline;
    glif->outline = spare;
    entity->selected = glif->has_sought;
    entity->character = glif->character;
    if (reader->options->placed)
        placement_add_em(&entity->placement, ufo->units_per_em);
    return reader_emit(reader);
}

/* With no file, it is the reader's source. A glyph that --select does not take
 * by name is read only to find its characters. */
static bool read_glyph(struct ufo *ufo, const char *name, const char *file)
{
    struct reader *const reader = ufo->reader;
    struct glif glif = {.sought = character_named(reader->options->select)};
    if (file != NULL && glif.sought == 0 && !reader_wants(reader, name))
        return true;
    bool ok = file != NULL ? read_glif(&glif, ufo, file, false)
                           : glif_read(&glif, reader);
    if (file == NULL)
        name = text_string(&glif.name);
    if (glif.has_sought || reader_wants(reader, name))
        ok = ok && emit(ufo, &glif, name);
    else if (file != NULL)
        ok = true;
    glif_free(&glif);
    return ok;
}

/* Each has a folder whose name starts so. */
static void skip_other_layers(const struct ufo *ufo)
{
    DIR *const folder = opendir(source_name(ufo->own));
    if (folder == NULL)
        return;
    for (const struct dirent *entry; (entry = readdir(folder)) != NULL;)
        if (starts_with(entry->d_name, "glyphs."))
            reader_skip(ufo->reader, "other layers", 1);
    closedir(folder);
}

static bool read_folder(struct ufo *ufo)
{
    const struct plist *const contents = &ufo->contents;
    skip_other_layers(ufo);
    bool ok = read_list(&ufo->contents, ufo, "glyphs/", "contents.plist") &&
              (!ufo->reader->options->placed || read_units_per_em(ufo));
    for (size_t i = 0; ok && i < contents->count; i++) {
        reader_progress(ufo->reader, i + 1, contents->count);
        ok = read_glyph(ufo, text_string(&contents->entries[i].key),
                        text_string(&contents->entries[i].value));
    }
    return ok;
}

static bool read_ufo(struct reader *reader)
{
    struct ufo ufo = {.reader = reader, .own = reader->source};
    ufo.is_folder = has_file(&ufo, "metainfo.plist");
    pen_init(&ufo.pen, reader);
    mpq_init(ufo.units_per_em);
    const bool ok =
        ufo.is_folder ? read_folder(&ufo) : read_glyph(&ufo, NULL, NULL);
    mpq_clear(ufo.units_per_em);
    plist_free(&ufo.contents);
    text_free(&ufo.file);
    return ok;
}
#else
#define read_ufo NULL
#endif

/* The source of a folder is its metainfo.plist. The glyph of an SVG font has no
 * attribute `format`. */
static bool recognise_ufo(const char *head, size_t length)
{
    (void)length;
    const char *at = xml_after_comments(head);
    if (starts_with(at, "<!DOCTYPE plist") || starts_with(at, "<plist"))
        return strstr(at, "formatVersion") != NULL;
    if (!span_is_among(xml_tag_name(at), "glyph"))
        return false;
    for (struct span name, value; xml_next_attribute(&at, &name, &value);)
        if (span_is_among(name, "format"))
            return true;
    return false;
}

const struct format format_ufo = {.name = "ufo",
                                  .endings = "ufo glif",
                                  .package = "libexpat1-dev",
                                  .recognise = recognise_ufo,
                                  .read = read_ufo};
