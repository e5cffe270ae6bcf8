// `dualize lsp`: the language server, on standard input and output.
#include "command.h"

#include <dualize/lsp.h>

static const Flag stdio_flag = {.name = "stdio", .help = "changes nothing; some editors add it"};

static DualizeStatus run(const Arguments *arguments) {
    (void)arguments;
    const DualizeStatus status = dualize_lsp(STDIN_FILENO, STDOUT_FILENO);
    return status == DUALIZE_OUT_OF_MEMORY ? out_of_memory() : status;
}

const Command lsp_command = {
    .name = "lsp",
    .operands = "",
    .summary = "check theories in an editor, as they are typed",
    .description = "Speaks the Language Server Protocol on standard input and output. An editor\n"
                   "starts it, and then shows errors, goals and types in YAML and JSON theories.\n"
                   "The exit status is 0 if the editor shut it down, and otherwise 1.\n",
    .flags = {&stdio_flag},
    .run = run,
};
