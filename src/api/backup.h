// What is owed to a file that an output is about to replace. If it is work that could not be had
// back, it is kept as NAME~. If it is being rewritten in place, its line ends are kept.
// api/output.c asks these questions for every file that is written.
#ifndef DUALIZE_API_BACKUP_H
#define DUALIZE_API_BACKUP_H

#include "api/handle.h"
#include "io/file_kind.h"

#include <sys/stat.h>

// The regular file that is to be replaced.
typedef struct {
    const char *path;
    FileKind kind;
    SourceId source; // what it was read as, if it is the handle's input or an import; else zero
    bool is_main_input;
    const char *line_end; // for the output
} OldFile;

OldFile old_file_examine(DualizeTheory *handle, const char *path, const struct stat *status);

// Why the old file must be kept, now that its successor is whole at `new_path`; NULL if it need
// not be. The reason completes "FILE …, so the old file is kept".
const char *backup_reason(DualizeTheory *handle, const OldFile *old, const char *new_path);

// Gives the file a second name that nothing had: NAME~, or else NAME~2~, NAME~3~ and so on. That
// name is put in `backup`. False on failure, with `errno` set.
bool backup_make(const char *path, char *backup, size_t capacity);

#endif
