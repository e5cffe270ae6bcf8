// What identifiers stand for: a theory's declarations, and the variables of one theorem, which
// shadow them. Types, names and terms are separate namespaces.
#ifndef DUALIZE_TYPING_ENVIRONMENT_H
#define DUALIZE_TYPING_ENVIRONMENT_H

#include "base/arena.h"
#include "base/symbol_map.h"
#include "base/table.h"
#include "core/signature.h"
#include "syntax/theory.h"

enum { SPACE_COUNT = SPACE_FACT }; // the checker keeps the facts

typedef struct {
    bool is_name; // the body uses it as a name
    bool may_not_be_other;
    uint64_t uses; // how often as a term, when all is unfolded
} ParameterUse;

typedef enum { MACRO_UNSEEN, MACRO_OPEN, MACRO_READY, MACRO_MALFORMED } MacroState;

// A definition, which is unfolded anew at each use, and so is polymorphic.
typedef struct {
    const Definition *definition;
    MacroState state;
    ParameterUse *parameters;
    uint64_t size; // unfolded, without the arguments
    uint32_t depth;
    const Symbol *declared_name; // one that it mentions, if any
} Macro;

typedef struct {
    const Identifier *name; // it lasts as long as the entry
    union {                 // by the namespace
        const Type *type;
        const Name *location;
        const Operation *operation; // NULL for a definition
    };
    Macro *macro;
    const Theory *home; // of a declaration
} Declaration;

// Those of one namespace.
typedef struct {
    VECTOR(Declaration) entries;
    SymbolMap places;
} DeclarationTable;

typedef struct Environment Environment;
struct Environment {
    Context *context;
    Signature *signature;
    Effect effect;
    const Theory *theory; // whose text is being read
    Table visible;        // that theory and all that it imports
    DeclarationTable globals[SPACE_COUNT];
    DeclarationTable locals[SPACE_COUNT];
    const Macro *expansions[EXPR_KIND_COUNT]; // of the derived forms; NULL for the others
    Table rethrows; // by address: the clauses' terms that were resolved as `rethrow`
    Arena local_names;
    Arena metas; // type inference's memory
    bool has_name_variables;
    bool allows_other;
    bool has_ignored_arguments;   // then a term that can be built may still be ill-typed
    uint64_t unfolding_allowance; // symbols that may still be unfolded; it grows with the input
};

Environment *environment_new(Signature *signature);

// From now on identifiers are those of this theory, which sees only its own declarations and those
// that it imports: an imported file means the same whoever imports it.
void environment_enter(Environment *environment, const Theory *theory);
bool environment_sees(const Environment *environment, const Theory *home);

// Adds a declaration, or a variable. Escapes when its namespace has that name already.
void environment_declare(Environment *environment, Space space, Declaration entry);
void environment_declare_local(Environment *environment, Space space,
                               Declaration entry); // copies the name
void environment_clear_locals(Environment *environment);

// NULL when there is none. The entry is valid until the next declaration.
const Declaration *environment_find(const Environment *environment, Space space,
                                    const Symbol *symbol, bool sees_locals);
// The same, but escapes with "did you mean".
const Declaration *environment_require(const Environment *environment, Space space, Identifier name,
                                       bool sees_locals);
// A name that is not a parameter, `other` included. Escapes where it may not stand.
const Name *environment_require_name(const Environment *environment, Identifier name,
                                     bool sees_locals, bool may_be_other);

// Each written symbol adds this to the unfolding allowance. Spending more than there is aborts.
enum { ALLOWANCE_PER_SYMBOL = 200 };
void spend_unfolding(Environment *environment, uint64_t size);

// Escapes with the error of a second declaration, and a note on the first.
_Noreturn void fail_as_declared_twice(Context *context, const char *noun, Identifier second,
                                      Position first);
_Noreturn void fail_as_not_imported(Context *context, Identifier name, const Theory *home);

static inline bool is_rethrow(const Environment *environment, const Expr *term) {
    return table_has(&environment->rethrows, (uintptr_t)term);
}

// The surroundings of a term: the call whose definition it is part of, if any.
typedef struct Frame Frame;
struct Frame {
    const Macro *macro;
    const Expr *call;    // NULL while the definition is checked on its own
    const Frame *caller; // where the call's arguments are written
};

// Whether the symbol is a parameter of the frame's definition; `frame` may be NULL.
bool frame_parameter(const Frame *frame, const Symbol *symbol, size_t *index);

#endif
