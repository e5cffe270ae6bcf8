// What the subcommands that read one theory and write one file share.
#ifndef DUALIZE_WRITING_H
#define DUALIZE_WRITING_H

#include "command.h"

extern const Flag output_flag, keep_going_flag, coq_library_flag, semantics_flag, require_flag,
    kernel_steps_flag, fragment_flag;

typedef DualizeStatus Change(DualizeTheory *theory, DualizeOptions options);

typedef struct {
    const Flag *to;    // its value lists the formats
    bool prefers_yaml; // otherwise the format must be named
    bool certifies;    // "openmath" means a certificate
    Change *change;    // what to do between reading and writing; may be NULL
} Writing;

// Picks the format by --to or by the output's extension; then reads, changes and writes.
DualizeStatus run_writing(const Arguments *arguments, const Writing *writing);
// Only the first of these. False after a usage error.
bool choose_format(const Arguments *arguments, const Writing *writing, const char *path,
                   DualizeFormat *format);

#endif
