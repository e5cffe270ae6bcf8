// Finds, by its path, one of the files that the build has copied into the library.
#include "base/embedded.h"

#include <string.h>

const EmbeddedFile *embedded_file(const char *path) {
    for (const EmbeddedFile *file = embedded_files; file->path != NULL; file++)
        if (strcmp(file->path, path) == 0)
            return file;
    return NULL;
}
