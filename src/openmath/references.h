// In OpenMath an element may have an id, and a reference (OMR) means the element with that id, as
// if it were written in place. This keeps the ids of a file, and resolves the references to them.
#ifndef DUALIZE_OPENMATH_REFERENCES_H
#define DUALIZE_OPENMATH_REFERENCES_H

#include "base/table.h"
#include "base/vector.h"
#include "openmath/object.h"

typedef struct {
    const char *text;
    size_t length;
} OmText;

typedef struct {
    Om *reference;
    const Symbol *id;
} OmForward;

// Ready for use once `context` and `source` are set and the rest is zero.
typedef struct {
    Context *context;
    SourceId source;
    VECTOR(Om *) targets; // NULL while the element is open
    size_t numbered;      // so many of the first ids were t1, t2, …, and need no table
    Table places;         // the other ids -> their place in `targets`
    Table awaited;        // the ids that a forward reference has asked for
    size_t missing;       // how many of those have not come yet
    VECTOR(OmForward) forwards;
    VECTOR(Om *) unsettled;
} OmReferences;

// Gives the id's place in `targets`, to be filled in when its element ends.
size_t om_declare_id(OmReferences *references, OmText id, Position position);
// The target, or else an unsettled stand-in that lasts as long as the context.
Om *om_refer(OmReferences *references, OmText id, Position position);
// To be given each compound object as it ends; gives what it stands for.
Om *om_complete(OmReferences *references, Om *object);

// To be called between the items of a file. If every id asked for has come, replaces the stand-ins
// within the objects so far and within `items`, and returns true. Escapes on a cycle.
bool om_settle(OmReferences *references, Om **items, size_t count);
// Escapes if some reference has no target.
void om_require_targets(OmReferences *references);
void om_release_references(OmReferences *references);

#endif
