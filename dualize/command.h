// What a subcommand is, and what the subcommands share. Each is a table and one function; its
// --help, its part of the man page and its shell completion all come from the table.
#ifndef DUALIZE_COMMAND_H
#define DUALIZE_COMMAND_H

#include <dualize/dualize.h>

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef struct {
    const char *name;      // without the dashes; NULL if it has only a letter
    char letter;           // its short form, or 0
    const char *value;     // what it takes, as "FILE" or "one|other"; NULL for a switch
    const char *help;      // one line
    DualizeOptions option; // what it asks of the library, or 0
} Flag;

enum { MAX_FLAGS = 12, COQ_FLAG_COUNT = 5, MAX_COQ_OPTIONS = 256 };

typedef struct {
    const Flag *flag;
    const char *values[2];
} CoqOption;

typedef struct Command Command;

typedef struct {
    const Command *command;
    char *const *operands;
    size_t operand_count;
    const char *values[MAX_FLAGS]; // in the order of the command's flags
    DualizeOptions options;        // of all the flags that were given
    CoqOption coq_options[MAX_COQ_OPTIONS];
    size_t coq_option_count;
} Arguments;

struct Command {
    const char *name;
    const char *operands;    // as "FILE TERM"
    const char *summary;     // one line
    const char *description; // lines of at most 80 columns; examples are indented
    size_t min_operands;
    size_t max_operands;
    bool hides_statements; // those of a Coq file are not listed
    const Flag *flags[MAX_FLAGS];
    DualizeStatus (*run)(const Arguments *arguments);
};

extern const Command check_command, convert_command, dual_command, eval_command, export_command,
    init_command, lsp_command, prove_command, render_command, rules_command, verify_command;

extern const Flag quiet_flag;

static inline bool is_terminal(FILE *stream) {
    const char *kind = getenv("TERM");
    return isatty(fileno(stream)) && (kind == NULL || strcmp(kind, "dumb") != 0);
}

// ---- arguments.c ----

// Reads the words after the subcommand's name, and moves the operands to their front.
typedef enum { PARSED_RUN, PARSED_HELP, PARSED_WRONG } Parsed;
Parsed parse_arguments(const Command *command, char **words, Arguments *arguments);

// NULL when the flag was not given, and "" for a switch that was.
const char *flag_value(const Arguments *arguments, const Flag *flag);
bool flag_is(const Arguments *arguments, const Flag *flag, const char *value);
bool flag_offers(const Flag *flag, const char *choice); // among its "one|other"

// Says what is wrong and where to find help. Gives DUALIZE_ERROR. `command` may be NULL.
DualizeStatus usage_error(const Command *command, const char *format, ...)
    __attribute__((format(printf, 2, 3)));
// The same for a word that is none of the candidates, whose list ends with NULL.
DualizeStatus unknown_word(const Command *command, const char *what, const char *prefix,
                           const char *word, const char *const *candidates);

// ---- coq.c ----

extern const Flag *const coq_flags[COQ_FLAG_COUNT];

static inline size_t coq_flag_count(const Command *command) {
    return command->min_operands > 0 ? COQ_FLAG_COUNT : 0;
}

DualizeStatus set_up_coq(DualizeTheory *theory, const Arguments *arguments);

// ---- help.c ----

void print_overview(const Command *const *commands, FILE *stream); // the list ends with NULL
void print_help(const Command *command);

// ---- common.c ----

// "-" is standard input, or standard output; so is NULL for an output.
DualizeFile input_file(const char *path);
DualizeFile output_file(const char *path);

// Makes a theory that shows its progress, lets `work` have it, prints its diagnostics and frees it.
typedef DualizeStatus Work(DualizeTheory *theory, const Arguments *arguments);
DualizeStatus with_theory(const Arguments *arguments, Work *work);
void show_diagnostics(const DualizeTheory *theory);

// Flushes standard output. Gives `status`, or an error if that output was lost, which it reports
// unless `status` is an error already.
DualizeStatus flush_output(DualizeStatus status);

DualizeStatus worse(DualizeStatus one, DualizeStatus another);
DualizeStatus out_of_memory(void); // says so

// DUALIZE_COLOUR if the stream is a terminal that wants colour, otherwise 0.
DualizeOptions colour_of(FILE *stream);

// ---- progress.c: a line on the terminal, for one thread at a time ----

void progress_show(const char *unit, size_t done, size_t total);
void progress_watch(DualizeTheory *theory);
void progress_clear(void);

#endif
