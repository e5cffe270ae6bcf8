// Tells from its first bytes what kind of work a file holds, so that a command can see that it is
// about to replace a theory by a web page. Nothing is parsed: a theory with a mistake in it, or in
// an encoding that cannot be read, is still someone's theory.
#ifndef DUALIZE_IO_FILE_KIND_H
#define DUALIZE_IO_FILE_KIND_H

#include "io/source.h"

typedef enum {
    FILE_THEORY,      // in YAML, JSON or OpenMath
    FILE_WRITTEN_COQ, // Coq that a person wrote
    FILE_CERTIFICATE, // in OpenMath
    FILE_OTHER,       // exported Coq, a model, a rendered page, or nothing that Dualize knows
} FileKind;

enum { FILE_HEAD_BYTES = 64 * 1024 };

// The ASCII characters among the first FILE_HEAD_BYTES. A file that cannot be read has none.
const char *file_head(Context *context, const char *path);

// `head` is what `file_head` gave for `path`.
FileKind file_kind(const char *path, const char *head);

#endif
