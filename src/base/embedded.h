// Files that the build copies into the library, so that it needs none at run time: the standard
// theories, the Coq library and the parts of rendered pages. embed.sh writes the table.
#ifndef DUALIZE_BASE_EMBEDDED_H
#define DUALIZE_BASE_EMBEDDED_H

#include <stddef.h>

typedef struct {
    const char *path; // in the source tree, as "theories/coq/Terms.v"
    const char *text; // with a final NUL
    size_t length;
} EmbeddedFile;

// Sorted by path; the last entry has a NULL path.
extern const EmbeddedFile embedded_files[];

const EmbeddedFile *embedded_file(const char *path); // NULL when there is none

#endif
