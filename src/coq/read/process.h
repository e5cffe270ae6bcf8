// A program that runs in a private temporary folder, and that cannot outlive its caller.
#ifndef DUALIZE_COQ_READ_PROCESS_H
#define DUALIZE_COQ_READ_PROCESS_H

#include "base/context.h"

#include <sys/types.h>

enum { EXIT_NOT_STARTED = 127 };

// The program's standard error goes to this file of its folder.
#define PROCESS_LOG "errors.log"

typedef struct {
    const char *folder;
    pid_t guardian; // 0 unless it runs
    int lifeline;
    int output; // the program's standard output
} Process;

// Makes the folder. Whatever happens next, it is gone once the context is freed.
Process *process_new(Context *context);
const char *process_path(Context *context, const Process *process, const char *name);
// `arguments` ends with NULL, and begins with the program, which is sought on the path. No shell is
// involved. Aborts when the system refuses.
void process_start(Context *context, Process *process, const char *const *arguments);
// Ends the program if it still runs, and removes the folder. Gives the exit status, or 128 plus the
// number of a signal.
int process_end(Process *process);

#endif
