/* Bytes in waiting, in bounded memory. */
#include "cli/framework/spool.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "cli/cli.h"
#include "support/temporary.h"

static _Noreturn void give_up(void)
{
    fprintf(stderr,
            "bezq: cannot keep a temporary file in %s: %s; set TMPDIR to "
            "another folder\n",
            temporary_folder(), strerror(errno));
    exit(EXIT_ERROR);
}

static void write_to_file(struct spool *spool, const void *bytes, size_t count)
{
    if (fwrite(bytes, 1, count, spool->file) != count)
        give_up();
}

static void move_to_file(struct spool *spool)
{
    const int descriptor = temporary_open();

    if (descriptor >= 0)
        spool->file = fdopen(descriptor, "w+b");
    if (spool->file == NULL)
        give_up();
    write_to_file(spool, text_string(&spool->memory), spool->memory.length);
    text_free(&spool->memory);
}

void spool_write(struct spool *spool, const void *bytes, size_t count)
{
    spool->size += count;
    if (spool->file == NULL && spool->size > SPOOL_MOST_IN_MEMORY)
        move_to_file(spool);
    if (spool->file != NULL)
        write_to_file(spool, bytes, count);
    else
        text_add_bytes(&spool->memory, bytes, count);
}

size_t spool_read(struct spool *spool, void *bytes, size_t count)
{
    if (count > spool->size - spool->position)
        count = spool->size - spool->position;
    if (count == 0)
        return 0;
    if (spool->file == NULL)
        memcpy(bytes, spool->memory.bytes + spool->position, count);
    else if ((spool->position == 0 && fseek(spool->file, 0, SEEK_SET) != 0) ||
             fread(bytes, 1, count, spool->file) != count)
        give_up();
    spool->position += count;
    return count;
}

size_t spool_read_text(struct spool *spool, struct text *text, size_t count)
{
    text->length = 0;
    char *const bytes = text_reserve(text, count);
    text->length = spool_read(spool, bytes, count);
    bytes[text->length] = '\0';
    return text->length;
}

void spool_move(struct spool *to, struct spool *from)
{
    if (to->size == 0) {
        spool_free(to);
        *to = *from;
        *from = (struct spool){0};
        return;
    }
    char block[1 << 14];
    for (size_t count; (count = spool_read(from, block, sizeof block)) > 0;)
        spool_write(to, block, count);
    spool_free(from);
}

void spool_free(struct spool *spool)
{
    if (spool->file != NULL)
        fclose(spool->file);
    text_free(&spool->memory);
    *spool = (struct spool){0};
}
