// A theory as the user wrote it, with its docs, comments and positions. Nothing in it is resolved,
// inferred or unfolded. Every reader makes one, and the checker, the dualizer and the writers work
// from it.
#ifndef DUALIZE_SYNTAX_THEORY_H
#define DUALIZE_SYNTAX_THEORY_H

#include "base/vector.h"
#include "core/vocabulary.h"
#include "syntax/expr.h"

// The same identifier may mean one thing in each of these.
typedef enum { SPACE_TYPE, SPACE_NAME, SPACE_TERM, SPACE_FACT } Space;

// The keys of a theory file, in the order in which they are written.
typedef enum {
    FIELD_ITEM, // no key: the declaration or step itself; of a theory, the top of its file
    FIELD_THEORY,
    FIELD_EFFECT,
    FIELD_FORMAT,
    FIELD_DUAL,
    FIELD_DOC,
    FIELD_CLOSED,
    FIELD_IMPORT,
    FIELD_TYPES,
    FIELD_NAMES,
    FIELD_HIERARCHY,
    FIELD_OPERATIONS,
    FIELD_DEFINITIONS,
    FIELD_AXIOMS,
    FIELD_THEOREMS,
    FIELD_TYPE,
    FIELD_TERM,
    FIELD_FOR,
    FIELD_ASSUME,
    FIELD_CLAIM,
    FIELD_PROOF,
    FIELD_END, // no key: the end of the file
} Field;

const char *field_key(Effect effect, Field field); // "" for FIELD_ITEM and FIELD_END

// Lines of `above` that are no comments: a blank line, and the end of the lines that are indented
// as part of the item before.
#define COMMENT_GAP "\f"
#define COMMENT_DEDENT "\v"

static inline bool is_comment_mark(char character) {
    return character == COMMENT_GAP[0] || character == COMMENT_DEDENT[0];
}

// The comments that stand at an item, and through `next` those at its keys. Each line is all that
// follows the `#`, with its first space; lines are separated by "\n".
typedef struct Comments Comments;
struct Comments {
    const char *above;  // may be NULL
    const char *beside; // may be NULL
    Field field;
    const Comments *next;
};

// The signs that can be typed in ASCII or in Unicode.
typedef enum {
    SIGN_COMPOSE,
    SIGN_STRONG,
    SIGN_WEAK,
    SIGN_TIMES,
    SIGN_ARROW,
    SIGN_CLAUSE,
    SIGN_BELOW,
    SIGN_COUNT,
} Sign;

typedef struct {
    bool has[SIGN_COUNT];
} SignSet;

// What every declaration has. All but the name may be NULL.
typedef struct {
    Identifier name;
    const Symbol *dual;
    const char *doc;
    const Comments *comments;
} Header;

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
    Arrow arrow;           // VARIABLE_TERM
    const TypeExpr *value; // VARIABLE_NAME: its value type, or NULL for any
} Variable;

static inline Space variable_space(const Variable *variable) {
    static const Space SPACES[] = {
        [VARIABLE_TYPE] = SPACE_TYPE, [VARIABLE_NAME] = SPACE_NAME, [VARIABLE_TERM] = SPACE_TERM};
    return SPACES[variable->kind];
}

typedef struct {
    Header header;
    WrittenEquation equation;
} WrittenAssumption;

// A hole is a justification that is yet to be found. It is a BY_FACT with one of these symbols;
// the word is a hole only where no fact or label has that name.
#define HOLE_SIGN "?"
#define HOLE_WORD "sorry"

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
    const char *path; // the canonical path of its file; NULL if standard or unresolved
} Import;

struct Theory {
    Header header;
    Effect effect;
    bool closed;
    bool format_is_written;
    SignSet unicode_signs;  // those that YAML is written with
    bool wraps_phrases;     // YAML is written with long phrases over several lines
    Position first_comment; // all zero if there is none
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
typedef VECTOR(Identifier) IdentifierVector;

// What a step concludes: that its first term equals its last, strongly if every link is strong.
WrittenEquation equation_of_step(const WrittenStep *step);

// These append the facts and labels that are cited, in written order.
void justification_citations(Context *context, const Justification *justification,
                             IdentifierVector *cited);
void step_citations(Context *context, const WrittenStep *step, IdentifierVector *cited);

// Appends all that a theory imports, directly or not, each once and after its own imports; then the
// theory itself.
void theory_closure(Context *context, const Theory *theory, TheoryVector *theories);

// For the writers of formats without comments: warns if the theory has any.
void warn_of_lost_comments(Context *context, const Theory *theory, const char *format_name);

#endif
