// Everything that a theory gives a name to, seen alike.
#ifndef DUALIZE_LSP_ENTITY_H
#define DUALIZE_LSP_ENTITY_H

#include "base/text.h"
#include "lsp/occurrence.h"

typedef enum {
    ENTITY_TYPE,
    ENTITY_NAME,
    ENTITY_OPERATION,
    ENTITY_DEFINITION,
    ENTITY_AXIOM,
    ENTITY_THEOREM,
    ENTITY_VARIABLE,
    ENTITY_PARAMETER,
    ENTITY_ASSUMPTION,
    ENTITY_STEP,
    ENTITY_KIND_COUNT,
} WrittenEntityKind;

typedef struct {
    WrittenEntityKind kind;
    Space space;
    Header header;
    union { // by the kind; a type and a parameter have none
        const NameDeclaration *name;
        const OperationDeclaration *operation;
        const Definition *definition;
        const Theorem *theorem;
        const Variable *variable;
        const WrittenAssumption *assumption;
        const WrittenStep *step;
    };
} WrittenEntity;

typedef VECTOR(WrittenEntity) EntityVector;

// These append what a theory itself declares, and a theorem's variables and labels.
void add_declared_entities(Context *context, const Theory *theory, EntityVector *entities);
void add_local_entities(Context *context, const Theorem *theorem, EntityVector *entities);
// All that can be named at an occurrence, the innermost first.
EntityVector entities_in_scope(Context *context, const Theory *theory,
                               const Occurrence *occurrence);
const WrittenEntity *entity_meant(Context *context, const Theory *theory,
                                  const Occurrence *occurrence); // NULL if there is none

// Appends what stands after the name in its declaration, on one line: a type or a statement.
void print_entity(Text *text, Effect effect, const WrittenEntity *entity);

#endif
