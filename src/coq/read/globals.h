// What Coq knows of a global name. Each thing is asked for when it is first needed.
#ifndef DUALIZE_COQ_READ_GLOBALS_H
#define DUALIZE_COQ_READ_GLOBALS_H

#include "base/table.h"
#include "coq/read/coqc.h"
#include "coq/read/printed.h"

typedef enum {
    GLOBAL_AXIOM, // or Parameter, or a lemma that is admitted
    GLOBAL_OPAQUE,
    GLOBAL_TRANSPARENT,
    GLOBAL_INDUCTIVE,
    GLOBAL_CONSTRUCTOR,
} CicGlobalKind;

typedef struct CicGlobal CicGlobal;
typedef VECTOR(CicGlobal *) CicGlobalVector;

struct CicGlobal {
    const Symbol *path;     // its full name
    const char *name;       // the last part of that
    const char *short_name; // one that Coq knew it by at the last pause
    CicGlobalKind kind;
    bool is_standard; // it is of Coq's own library
    bool is_passing;  // its body is needed for one statement only
    // Terms are printed with the shortest names, so they hold for one pause.
    uint32_t pause;
    const CicExpr *type;
    const CicExpr *body;
    bool is_printed;
    // Of an inductive type.
    size_t parameter_count;
    CicGlobalVector constructors;
    CicGlobalVector block; // those that are declared with it, and itself
};

// Ready for use once the contexts are set.
typedef struct {
    Context *context;
    Arena lasting; // until the next pause
    Arena scratch; // until the next statement
    Coqc *coqc;
    uint32_t pause;
    Table by_name;
    Table by_path;
    VECTOR(const Symbol *) modules; // of all that has been asked about, each with a final `.`
    Table known_modules;
    CicGlobalVector passing;
} CicGlobals;

static inline uint64_t hash_of_global(const CicGlobal *global) {
    return hash_mix(UINT64_MAX, global->path->id);
}

void globals_begin_pause(CicGlobals *globals, Coqc *coqc);
void globals_clear_scratch(CicGlobals *globals);

CicGlobal *global_named(CicGlobals *globals, const Symbol *name); // NULL if Coq has no such term
// These give NULL if there is none, or if it is not understood.
const CicExpr *global_type(CicGlobals *globals, CicGlobal *global);
const CicExpr *global_body(CicGlobals *globals, CicGlobal *global);
// Fills in what there is to know of an inductive type, and gives it back.
const CicGlobal *global_inductive(CicGlobals *globals, CicGlobal *global);
// Appends the axioms whose statements mention the global.
void axioms_about(CicGlobals *globals, const CicGlobal *global, CicGlobalVector *axioms);

#endif
