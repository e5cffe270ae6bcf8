// A theory as the user wrote it: nothing is resolved, inferred or unfolded.
//
// Kinds are named as for state and stand for both effects (EXPR_LOOKUP is `tag` too). Unlike the
// terms of core/, everything here is in written order and direction.
#ifndef DUALIZE_THEORY_THEORY_H
#define DUALIZE_THEORY_THEORY_H

#include "base/diagnostic.h"
#include "base/symbol.h"
#include "base/vector.h"
#include "core/vocabulary.h"

enum { THEORY_FORMAT = 1 };

typedef struct {
    const Symbol *symbol;
    Position position;
} Identifier;

// The comments that stand at an item, without their `#`; lines are separated by "\n".
typedef struct {
    const char *above;
    const char *beside;
} Comments;

// What every declaration has. All but the name may be NULL.
typedef struct {
    Identifier name;
    const Symbol *dual;
    const char *doc;
    const Comments *comments;
} Header;

typedef enum { TYPE_EXPR_UNIT, TYPE_EXPR_PRODUCT, TYPE_EXPR_NAMED, TYPE_EXPR_VALUE } TypeExprKind;

typedef struct TypeExpr TypeExpr;
struct TypeExpr {
    TypeExprKind kind;
    Position position;
    const Symbol *symbol; // NAMED: the type; VALUE: the name in val(…)
    const TypeExpr *left;
    const TypeExpr *right;
};

typedef enum {
    EXPR_NAMED,   // `symbol`, with `parts` for its arguments if it is a definition that takes some
    EXPR_COMPOSE, // two or more `parts`; a part that is a composite stood in brackets
    EXPR_ID,      // `type` is NULL, or pins it
    EXPR_FORGET,
    EXPR_PI1,
    EXPR_PI2,
    EXPR_LOOKUP, // part: a name
    EXPR_UPDATE, // part: a name
    EXPR_GET,    // part: a name
    EXPR_VIEW,   // parts: two names
    EXPR_PAIR,   // parts: two terms
    EXPR_FORK,   // parts: two terms
    EXPR_PEEK,   // part: a term
    EXPR_TUPLE,  // parts: name, term, name, term, …
    EXPR_DO,     // parts: the body, then name, term, name, term, …
} ExprKind;

// A name is an EXPR_NAMED without parts, `other` included. An argument of a definition is a name
// when the body uses its parameter as one.
typedef struct Expr Expr;
struct Expr {
    ExprKind kind;
    Position position;
    uint32_t part_count;
    const Expr *parts;
    union {
        const Symbol *symbol;
        const TypeExpr *type;
    };
};

typedef struct {
    Level level;
    bool level_is_written;
    const TypeExpr *source;
    const TypeExpr *target;
} Arrow;

typedef struct {
    const Expr *left;
    const Expr *right;
    Strength strength;
    Position position;
} WrittenEquation;

typedef struct {
    Header header;
    const TypeExpr *value;
} NameDeclaration;

typedef struct {
    Identifier lower;
    Identifier upper;
    const Comments *comments;
} Ordering;

typedef struct {
    Header header;
    Arrow arrow;
} OperationDeclaration;

typedef struct {
    Header header;
    const Identifier *parameters;
    size_t parameter_count;
    const Expr *body;
} Definition;

typedef enum { VARIABLE_TYPE, VARIABLE_NAME, VARIABLE_TERM } VariableKind;

typedef struct {
    Header header;
    VariableKind kind;
    Arrow arrow; // VARIABLE_TERM
} Variable;

typedef struct {
    Header header;
    WrittenEquation equation;
} WrittenAssumption;

typedef enum { BY_RULE, BY_FACT, BY_AUTO } JustificationKind;

typedef struct {
    JustificationKind kind;
    Rule rule;          // BY_RULE
    const Symbol *fact; // BY_FACT
    Position position;
    uint32_t premise_count;
    const Identifier *premises;
} Justification;

// `== TERM by JUSTIFICATION`, or the same with `~`.
typedef struct {
    Strength strength;
    Position position;
    const Expr *term;
    Justification justification;
    const Comments *comments;
} Link;

// A chain, or `EQUATION by JUSTIFICATION`, which is held as a chain of one link.
typedef struct {
    Header header; // the label
    bool is_chain;
    const Expr *first;
    const Comments *first_comments;
    const Link *links;
    size_t link_count;
} WrittenStep;

typedef enum {
    PROOF_NONE, // an axiom, or an unfinished theorem
    PROOF_JUSTIFICATION,
    PROOF_CHAIN, // one step, without a label
    PROOF_STEPS,
} ProofKind;

typedef struct {
    ProofKind kind;
    Position position;
    Justification justification;
    const WrittenStep *steps;
    size_t step_count;
} Proof;

// An axiom or a theorem.
typedef struct {
    Header header;
    const Variable *variables;
    size_t variable_count;
    const WrittenAssumption *assumptions;
    size_t assumption_count;
    WrittenEquation claim;
    Proof proof;
} Theorem;

typedef struct Theory Theory;

typedef struct {
    Identifier name;
    const Comments *comments;
    // NULL until imports are resolved. It is of the importer's effect, and one file is one pointer.
    const Theory *theory;
} Import;

struct Theory {
    Header header;
    Effect effect;
    bool closed;
    VECTOR(Import) imports;
    VECTOR(Header) types;
    VECTOR(NameDeclaration) names;
    VECTOR(Ordering) hierarchy;
    VECTOR(OperationDeclaration) operations;
    VECTOR(Definition) definitions;
    VECTOR(Theorem) axioms;
    VECTOR(Theorem) theorems;
};

typedef VECTOR(const Theory *) TheoryVector;

// Appends all that a theory imports, directly or not, each once and after its own imports; then the
// theory itself.
void theory_closure(Context *context, const Theory *theory, TheoryVector *theories);

#endif
