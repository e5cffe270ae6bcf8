// What surrounds the work of every subcommand: its files, its theory and its messages.
#include "command.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

const Flag quiet_flag = {"quiet", 'q', NULL, "print nothing but diagnostics", 0};

DualizeFile input_file(const char *path) {
    return strcmp(path, "-") == 0 ? (DualizeFile){"<stdin>", stdin} : (DualizeFile){path, NULL};
}

DualizeFile output_file(const char *path) {
    if (path == NULL || strcmp(path, "-") == 0)
        return (DualizeFile){"standard output", stdout};
    return (DualizeFile){path, NULL};
}

DualizeStatus worse(DualizeStatus one, DualizeStatus another) {
    return one > another ? one : another;
}

DualizeStatus out_of_memory(void) {
    fputs("dualize: error: out of memory\n", stderr);
    return DUALIZE_OUT_OF_MEMORY;
}

DualizeOptions colour_of(FILE *stream) {
    const char *refusal = getenv("NO_COLOR");
    return is_terminal(stream) && (refusal == NULL || *refusal == '\0') ? DUALIZE_COLOUR : 0;
}

DualizeStatus flush_output(DualizeStatus status) {
    static bool is_reported;
    const bool knows_why = fflush(stdout) != 0;
    if (!ferror(stdout) || status >= DUALIZE_ERROR)
        return status;
    if (!is_reported)
        fprintf(stderr, "dualize: error: cannot write standard output%s%s\n", knows_why ? ": " : "",
                knows_why ? strerror(errno) : "");
    is_reported = true;
    return DUALIZE_ERROR;
}

void show_diagnostics(const DualizeTheory *theory) {
    progress_clear();
    dualize_print_diagnostics(theory, colour_of(stderr), stderr);
    fflush(stderr);
}

DualizeStatus with_theory(const Arguments *arguments, Work *work) {
    DualizeTheory *theory = dualize_new();
    if (theory == NULL)
        return out_of_memory();
    progress_watch(theory);
    DualizeStatus status = set_up_coq(theory, arguments);
    if (status == DUALIZE_OK)
        status = flush_output(work(theory, arguments));
    show_diagnostics(theory);
    if (!arguments->command->hides_statements)
        dualize_print_statements(theory, colour_of(stderr), stderr);
    dualize_free(theory);
    return status;
}
