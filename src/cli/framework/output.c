/* The one output of the process: buffered, and held back if need be. */
#include "cli/framework/output.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "cli/framework/framework.h"
#include "cli/framework/replace.h"
#include "cli/framework/spool.h"

enum { BLOCK_SIZE = 1 << 16 };

static struct {
    struct replacement *file; /* NULL for standard output */
    struct text buffer;
    struct spool held;
    const char *report; /* the path, if a report is lost on failure */
    bool holding;
    bool terminal;
    bool sending; /* a message about a failed write must not flush again */
} output;

static void send(const char *bytes, size_t count)
{
    if (output.holding) {
        spool_write(&output.held, bytes, count);
        return;
    }
    output.sending = true;
    if (output.file == NULL)
        progress_erase();
    if (output.file != NULL) {
        if (!replacement_write(output.file, bytes, count))
            exit(EXIT_ERROR);
    } else if (!write_all(STDOUT_FILENO, bytes, count)) {
        say("standard output: cannot write: %s", strerror(errno));
        exit(EXIT_ERROR);
    }
    output.sending = false;
}

void output_flush(void)
{
    if (output.buffer.length > 0 && !output.sending) {
        send(output.buffer.bytes, output.buffer.length);
        text_truncate(&output.buffer, 0);
    }
}

static void flush_if_due(void)
{
    if (output.terminal || output.buffer.length >= BLOCK_SIZE)
        output_flush();
}

void output_bytes(const char *bytes, size_t count)
{
    if (count >= BLOCK_SIZE) {
        output_flush();
        send(bytes, count);
    } else {
        text_add_bytes(&output.buffer, bytes, count);
        flush_if_due();
    }
}

void output_text(const struct text *text)
{
    output_bytes(text_string(text), text->length);
}

void output_printf(const char *format, ...)
{
    va_list values;
    va_start(values, format);
    text_vprintf(&output.buffer, format, values);
    va_end(values);
    flush_if_due();
}

void output_net_count(const struct arguments *arguments, size_t count)
{
    if (arguments->write.format == OUTPUT_BPT)
        output_printf("%zu\n", count);
}

bool output_open(const char *path, bool hold)
{
    if (path != NULL) {
        output.file = replacement_open(path);
        if (output.file == NULL)
            return false;
    }
    flush_before_messages(output_flush);
    output.terminal = path == NULL && isatty(STDOUT_FILENO);
    const bool direct = path == NULL || replacement_is_direct(output.file);
    output.holding = hold && direct;
    output.report = hold || direct ? NULL : path;
    return true;
}

void output_release(void)
{
    output_flush();
    output.holding = false;
    while (spool_read_text(&output.held, &output.buffer, BLOCK_SIZE) > 0)
        output_flush();
    spool_free(&output.held);
}

bool output_close(bool keep)
{
    if (keep)
        output_release();
    output_flush();
    output.holding = false;
    spool_free(&output.held);
    text_free(&output.buffer);
    progress_erase();
    if (!keep && output.report != NULL)
        say("%s: not written, because of the error", output.report);
    struct replacement *const file = output.file;
    output.file = NULL;
    return file == NULL || replacement_close(file, keep);
}
