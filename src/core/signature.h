// A signature holds a theory's declarations and the terms over them. A scope holds the variables of
// one theorem. The kernel seals both before it reasons about them.
//
// Declarations are told apart by pointer; keeping their symbols distinct is the caller's business.
#ifndef DUALIZE_CORE_SIGNATURE_H
#define DUALIZE_CORE_SIGNATURE_H

#include "core/term.h"

typedef enum {
    FLAW_NONE,
    FLAW_TYPE,          // the parts' types do not fit
    FLAW_LEVEL,         // a part may be at most an accessor
    FLAW_REPEATED_NAME, // in a tuple
    FLAW_NO_CLAUSE,
    FLAW_NOT_BELOW, // view(R, T) without R <= T
    FLAW_OTHER,     // `other` outside `lookup`
    FLAW_SCOPE,     // a variable, or a generic type, where it has no meaning
    FLAW_CYCLE,     // in the hierarchy
    FLAW_SEALED,
} Flaw;

typedef struct {
    Effect effect;
    bool closed;
    // The paper's first verification step: every term counts as pure. What a kernel grants over an
    // erased signature is no theorem, and is never exported.
    bool erased;
} SignatureOptions;

typedef struct {
    TypeVector types;
    NameVector names;
    OperationVector operations;
} Declarations;

struct Scope {
    Declarations variables;
    bool sealed;
};

Signature *signature_new(Context *context, SignatureOptions options);
Context *signature_context(const Signature *signature);
Effect signature_effect(const Signature *signature);
bool signature_is_closed(const Signature *signature);
bool signature_is_erased(const Signature *signature);
const Declarations *signature_declarations(const Signature *signature);
const Name *signature_other(const Signature *signature);
Flaw signature_flaw(const Signature *signature); // why the last constructor or declaration failed

Scope *scope_new(Signature *signature);

// With a scope these declare one of its variables; with NULL, a part of the signature. They return
// NULL on a flaw. `source` and `target` are as stored: mirrored for exceptions.
const Type *declare_type(Signature *signature, Scope *scope, const Symbol *symbol);
const Operation *declare_operation(Signature *signature, Scope *scope, const Symbol *symbol,
                                   Level level, const Type *source, const Type *target);
const Name *declare_typed_name(Signature *signature, Scope *scope, const Symbol *symbol,
                               const Type *value);
const Name *declare_name(Signature *signature, const Symbol *symbol, const Type *value);
// A name variable of any value type, which is then val(NAME).
const Name *declare_name_variable(Signature *signature, Scope *scope, const Symbol *symbol);
// `lower <= upper`, for declared names. `T <= T` says nothing and is allowed.
bool declare_below(Signature *signature, const Name *lower, const Name *upper);
void signature_seal(Signature *signature);

// The reflexive and transitive order.
bool name_is_below(Signature *signature, const Name *lower, const Name *upper);
// Appends `upper` and every name below it, each once.
void names_below(Signature *signature, const Name *upper, NameVector *names);

// Terms made between these two calls live only until the second. Types and names last.
void signature_begin_scratch(Signature *signature);
void signature_end_scratch(Signature *signature);

#endif
