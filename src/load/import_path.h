// Tells which file or standard theory an entry of a theory's `import` list names.
#ifndef DUALIZE_LOAD_IMPORT_PATH_H
#define DUALIZE_LOAD_IMPORT_PATH_H

#include "base/embedded.h"
#include "io/source.h"
#include "syntax/theory.h"

typedef struct {
    const char *path;      // as the user would write it; NULL if there is no such file
    const char *canonical; // absolute, and without symbolic links
} ImportFile;

// Texts that stand in for files, such as an editor's buffers. An implementation embeds this as its
// first member.
typedef struct Overlay Overlay;
struct Overlay {
    bool (*find)(Overlay *overlay, const char *canonical_path, Bytes *bytes);
};

const char *canonical_path(Context *context, const char *path); // NULL if it names nothing

// The file that `name` means in the file `importer`, which need not exist. The importer itself
// counts only if there is no standard theory of that name. `overlay` may be NULL.
ImportFile find_import(Context *context, Overlay *overlay, const char *importer, const char *name);

const EmbeddedFile *find_standard_theory(Context *context, const char *name); // or NULL
// The standard theory that has this file's name, or NULL.
const EmbeddedFile *standard_namesake(Context *context, const char *path);
// Says where the import was looked for, and what is there.
_Noreturn void fail_to_find(Context *context, const char *importer, Identifier name);

#endif
