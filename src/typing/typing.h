// From written terms to those of core/, which the kernel reasons about.
//
// Terms are stored as for state, so those about exceptions are mirrored. In that direction, a
// term's source determines all its other types. So a written term is resolved, its source is read
// off it or else inferred, and then it is built in one pass.
#ifndef DUALIZE_TYPING_TYPING_H
#define DUALIZE_TYPING_TYPING_H

#include "typing/environment.h"

// These escape when the input is malformed, and abort when it is past a limit.
const Type *resolve_type(Environment *environment, const TypeExpr *type);
// Declares an operation in a scope, or with NULL in the signature.
const Operation *resolve_arrow(Environment *environment, Scope *scope, const Symbol *symbol,
                               const Arrow *arrow);
// Checks every identifier in a term, the arguments of definitions, and the unfolded size.
void resolve_term(Environment *environment, const Expr *expr);
// The same for a definition and those that it uses; then checks its types and levels.
void resolve_definition(Environment *environment, Macro *macro);

// The most general source that makes resolved terms well-formed and parallel; what stays open is
// generic. `source`, if not NULL, is imposed.
const Type *infer_source(Environment *environment, const Expr *const *exprs, size_t count,
                         const Type *source);
void infer_definition(Environment *environment, const Macro *macro);
// The level, source and target that `part` has where it stands in those terms. `frame` may be NULL.
Operation infer_part(Environment *environment, const Frame *frame, const Expr *const *exprs,
                     size_t count, const Type *source, const Expr *part);

typedef enum {
    FORM_NORMAL,
    FORM_WRITTEN, // with its identities and brackets; without brackets, `outer` is one factor
} TermForm;

// Builds resolved terms at a source. False unless they are well-formed and parallel there.
bool build_terms(Environment *environment, const Expr *const *exprs, size_t count,
                 const Type *source, TermForm form, const Term **terms);

// Resolves parallel terms and finds their most general source. Escapes if there is none.
const Type *elaborate_terms(Environment *environment, const Expr *const *exprs, size_t count,
                            TermForm form, const Term **terms);

// For the passes over a resolved term. The factors of a composite, counted from the first to run in
// the stored direction; and a name or type, which is NULL where it hangs on an unknown parameter.
const Expr *factor_at(Effect effect, const Expr *composite, size_t index);
const Name *name_in(const Environment *environment, const Symbol *symbol, const Frame *frame);
const Type *type_in(const Environment *environment, const TypeExpr *type, const Frame *frame);

#endif
