// How coqc is to be run: the load path and the other arguments that the user gave.
#ifndef DUALIZE_COQ_READ_SETUP_H
#define DUALIZE_COQ_READ_SETUP_H

#include "base/vector.h"
#include "core/vocabulary.h"

// All zero asks for nothing, and then no program is run. Folders are held as absolute paths, since
// coqc runs in a folder of its own.
typedef struct {
    VECTOR(const char *) arguments;
    VECTOR(const char *) folders; // those that -R and -Q name
    const char *project_folder;   // may be NULL
    bool has_effect;              // the user chose which effect to read
    Effect effect;
} CoqSetup;

static inline bool coq_is_asked_for(const CoqSetup *setup) {
    return setup && (setup->arguments.count > 0 || setup->project_folder);
}

// These escape when a folder or the project file is missing or malformed.
void coq_setup_add_argument(Context *context, CoqSetup *setup, const char *argument);
void coq_setup_add_project(Context *context, CoqSetup *setup, const char *path);

const char *absolute_path(Context *context, const char *path); // NULL if there is no such file

#endif
