/* The bezq command: choosing a command, and running it. */
#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

#include "cli/framework/framework.h"
#include "cli/framework/output.h"
#include "support/limbs.h"
#include "support/words.h"

static const struct command *find(const struct command *const list[],
                                  const char *word)
{
    while (*list != NULL && strcmp(command_word(*list), word) != 0)
        list++;
    return *list;
}

/* Whether the command, or any of its subcommands, takes the next word for this
 * word's value. */
static bool takes_value(const struct command *command, const char *word,
                        const char *next)
{
    if (command == NULL || next == NULL || strncmp(next, "--", 2) == 0)
        return false;
    for (size_t i = 0;
         command->subcommands != NULL && command->subcommands[i] != NULL; i++)
        if (takes_value(command->subcommands[i], word, next))
            return true;
    const struct option *const option = command_option(command, word);
    return option != NULL && option_needs_value(option);
}

/* The place of the first of the listed words that is no option's value, and
 * stands before any `--`; else -1. The words end in NULL. */
static int find_word(const struct command *command, char *words[],
                     const char *list)
{
    for (int i = 0; words[i] != NULL && strcmp(words[i], "--") != 0; i++) {
        if (has_word(list, words[i]))
            return i;
        i += takes_value(command, words[i], words[i + 1]);
    }
    return -1;
}

/* `parent` is NULL where the choice is among bezq's own commands. */
static int refuse_choice(const struct command *parent, const char *typed)
{
    struct text names = {0};
    struct text why = {0};
    text_add_command_words(&names, parent != NULL ? parent->subcommands
                                                  : all_commands());
    if (typed != NULL && typed[0] != '-') {
        text_printf(&why, "unknown command '%s'", typed);
        if (!text_add_suggestion(&why, typed, text_string(&names))) {
            text_add(&why, "; choose ");
            text_add_alternatives(&why, text_string(&names));
        }
    } else {
        if (parent != NULL)
            text_printf(&why, "%s needs one of ", parent->name);
        else
            text_add(&why, "a command comes first: ");
        text_add_alternatives(&why, text_string(&names));
    }
    usage_error(&(struct arguments){.command = parent}, "%s", why.bytes);
    text_free(&why);
    text_free(&names);
    return EXIT_ERROR;
}

static int run(const struct command *command, char *words[], int count)
{
    struct arguments arguments = {.command = command};
    int status = EXIT_ERROR;
    if (arguments_parse(&arguments, words, count, all_commands()) &&
        arguments_parse_common(&arguments) &&
        arguments_spare_files(&arguments) &&
        output_open(arguments.output_path, !command->is_report)) {
        status = command->run(&arguments);
        const bool keep = status == EXIT_DONE ||
                          (status == EXIT_NEGATIVE && command->is_report);
        if (!output_close(keep))
            status = EXIT_ERROR;
    }
    arguments_free(&arguments);
    return status;
}

/* Takes the word that names a subcommand out of the words. */
static const struct command *take_subcommand(const struct command *parent,
                                             char *words[], int *count)
{
    struct text names = {0};
    text_add_command_words(&names, parent->subcommands);
    const int i = find_word(parent, words, names.bytes);
    text_free(&names);
    if (i < 0)
        return parent;
    const struct command *const found = find(parent->subcommands, words[i]);
    memmove(words + i, words + i + 1, (size_t)((*count)-- - i) * sizeof *words);
    return found;
}

static int dispatch(char *words[], int count)
{
    const bool help_first = count > 0 && strcmp(words[0], "help") == 0;
    if (help_first) {
        words++;
        count--;
    }
    const struct command *command =
        count > 0 ? find(all_commands(), words[0]) : NULL;
    if (command != NULL) {
        words++;
        count--;
        if (command->subcommands != NULL)
            command = take_subcommand(command, words, &count);
    } else if (count > 0 && words[0][0] != '-') {
        return refuse_choice(NULL, words[0]);
    }
    if (help_first || find_word(command, words, "--help -h") >= 0)
        write_help(command);
    else if (find_word(command, words, "--version") >= 0)
        output_printf("bezq %s\n", bezq_version());
    else if (command == NULL && find_word(command, words, "--man-page") >= 0)
        write_manual();
    else if (command == NULL && find_word(command, words, "--completion") >= 0)
        write_completion();
    else if (command == NULL || command->run == NULL)
        return refuse_choice(command, count > 0 ? words[0] : NULL);
    else
        return run(command, words, count);
    return output_close(true) ? EXIT_DONE : EXIT_ERROR;
}

static void carry_on(int signal_number)
{
    (void)signal_number;
}

/* A closed stream's number would go to the next file opened, and messages into
 * that file. It gets a stand-in on which its own use fails. */
static void reserve_standard_streams(void)
{
    for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; stream++)
        if (fcntl(stream, F_GETFD) < 0)
            open("/dev/null", stream == STDIN_FILENO ? O_WRONLY : O_RDONLY);
}

int main(int argc, char *argv[])
{
    reserve_standard_streams();
    take_over_gmp_memory();
    /* A file that outgrows its limit is then an ordinary write error. Unlike
     * SIG_IGN, a handler does not pass to the programs that check starts. */
    sigaction(SIGXFSZ, &(struct sigaction){.sa_handler = carry_on}, NULL);
    return dispatch(argv + 1, argc - 1);
}
