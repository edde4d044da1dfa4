/* The command's output: standard output, or the file of -o.
 *
 * Commands write here and never to stdout. A write that fails says why and
 * exits 2, and leaves every file as it was. One thread writes at a time. */
#ifndef CLI_FRAMEWORK_OUTPUT_H
#define CLI_FRAMEWORK_OUTPUT_H

#include "cli/cli.h"

void output_bytes(const char *bytes, size_t count);
void output_text(const struct text *text);
void output_printf(const char *format, ...) PRINTF_LIKE(1, 2);

/* Lets the user see a report so far, before slow work. */
void output_flush(void);

/* Stops holding the output back, once the command can no longer fail. */
void output_release(void);

/* Starts an output of so many nets: .bpt opens with their number. */
void output_net_count(const struct arguments *arguments, size_t count);

/* For main. `path` is NULL for standard output; `hold` keeps everything back
 * until output_close. Both return false after telling the user why. */
bool output_open(const char *path, bool hold);
bool output_close(bool keep);

#endif
