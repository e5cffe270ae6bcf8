// The entry of the `dualize` command. It sets up the process, finds the subcommand that the first
// word names, has its arguments parsed, runs it, and turns its status into an exit status.
#include "command.h"

#include <signal.h>
#include <string.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

static const Command *const commands[] = {
    &check_command, &dual_command,    &export_command, &verify_command,
    &prove_command, &convert_command, &eval_command,   &render_command,
    &lsp_command,   &rules_command,   &init_command,   NULL,
};
enum { COMMAND_SLOTS = sizeof commands / sizeof commands[0] };

static const Command *find_command(const char *word) {
    const char *names[COMMAND_SLOTS] = {NULL};
    for (size_t i = 0; commands[i] != NULL; i++) {
        if (strcmp(word, commands[i]->name) == 0)
            return commands[i];
        names[i] = commands[i]->name;
    }
    if (strncmp(word, "--", 2) == 0)
        unknown_word(NULL, "option", "--", word + 2,
                     (const char *const[]){"help", "version", NULL});
    else
        unknown_word(NULL, "command", "", word, names);
    return NULL;
}

static DualizeStatus run(char **words) {
    if (words[0] == NULL) {
        print_overview(commands, stderr);
        return DUALIZE_ERROR;
    }
    if (strcmp(words[0], "--version") == 0) {
        printf("dualize %s\n", dualize_version());
        return DUALIZE_OK;
    }
    const bool wants_help = strcmp(words[0], "--help") == 0 || strcmp(words[0], "-h") == 0 ||
                            strcmp(words[0], "help") == 0;
    if (wants_help && words[1] == NULL) {
        print_overview(commands, stdout);
        return DUALIZE_OK;
    }
    const Command *command = find_command(words[wants_help ? 1 : 0]);
    if (command == NULL)
        return DUALIZE_ERROR;
    Arguments arguments;
    const Parsed parsed =
        wants_help ? PARSED_HELP : parse_arguments(command, words + 1, &arguments);
    if (parsed == PARSED_RUN)
        return command->run(&arguments);
    if (parsed == PARSED_HELP)
        print_help(command);
    return parsed == PARSED_HELP ? DUALIZE_OK : DUALIZE_ERROR;
}

// Left to itself, glibc keeps ever larger blocks when they are freed, and a large theory's peak of
// memory is up to a quarter higher.
static void return_large_blocks(void) {
#ifdef __GLIBC__
    enum { LARGE = 512 * 1024 };
    mallopt(M_MMAP_THRESHOLD, LARGE);
    mallopt(M_TRIM_THRESHOLD, 4 * LARGE);
#endif
}

// A closed pipe, as after `| head`, ends the command without a word, whatever the caller did with
// that signal. A limit on the size of files is an error of writing like any other.
static void set_up_signals(void) {
    sigset_t closed_pipe;
    sigemptyset(&closed_pipe);
    sigaddset(&closed_pipe, SIGPIPE);
    signal(SIGPIPE, SIG_DFL);
    sigprocmask(SIG_UNBLOCK, &closed_pipe, NULL);
    signal(SIGXFSZ, SIG_IGN);
}

int main(int count, char **words) {
    return_large_blocks();
    static char error_buffer[BUFSIZ];
    setvbuf(stderr, error_buffer, _IOFBF, sizeof error_buffer);
    set_up_signals();

    const DualizeStatus status = flush_output(run(count > 0 ? words + 1 : words));
    return status < DUALIZE_ERROR ? (int)status : (int)DUALIZE_ERROR;
}
