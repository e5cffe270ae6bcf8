// What the parts of the Coq writer share.
//
// There is one writer, and it has two targets: Dualize's own library, and the published ones. Terms
// are written in two ways. In notation, they are for people, and Coq infers their types. As
// explicit expressions, they share their parts and leave Coq nothing to infer; those serve for
// kernel steps, and for whatever is too large to read.
//
// A theorem takes those of the theory's declarations, facts about names and axioms that its kernel
// steps use: its needs. So the steps are always turned into an expression, even where the written
// proof is what goes into the file.
#ifndef DUALIZE_COQ_WRITE_EXPORTER_H
#define DUALIZE_COQ_WRITE_EXPORTER_H

#include "coq/write/export.h"
#include "coq/write/graph.h"
#include "coq/write/layout.h"
#include "coq/write/published.h"
#include "tactic/derive.h"

// The order in which a theorem takes globals.
typedef enum {
    STRETCH_TYPES,
    STRETCH_NAMES,
    STRETCH_HYPOTHESES,
    STRETCH_OPERATIONS,
    STRETCH_AXIOMS,
} Stretch;

// A binder, and what a theorem is applied to for it.
typedef struct {
    const char *type; // NULL when nothing is bound
    const char *argument;
} Parameter;

// A theorem, or something of the theory that a theorem may take.
typedef struct Global Global;
typedef VECTOR(Global *) GlobalVector;
struct Global {
    const char *name;
    Stretch stretch;
    uint32_t number; // in the order of making
    Parameter in_theorems;
    Parameter in_corollaries;
    GlobalVector needs; // what it mentions; of a finished theorem, what it takes, in order
    const Global *last_needed_by;
    const Global *last_taken_by;
};

// An axiom or a theorem that the file has.
typedef struct {
    CertifiedFact certified;
    Global *global;
    const TheoremReport *report; // with its written proof; NULL for a certificate as input
    // For the published libraries. Of each assumption and then the claim, how many factors each
    // side shows without brackets; and the name of its form for names of known types, if written.
    size_t (*factors)[2];
    const char *at_known_types;
    FoldedSet folded; // what its statement uses
} ExportedFact;

typedef struct Abbreviation Abbreviation; // of a definition

// The optional parts of our library, or of the head of a file for the published ones.
typedef enum {
    MODULE_NAMES,
    MODULE_CASES,
    MODULE_DEFINED_TERMS,
    MODULE_TACTICS,
    MODULE_COUNT,
} Module;

// What identifiers and expressions are filed under, beside an id or two.
typedef enum {
    KEY_TYPE,
    KEY_NAME,
    KEY_OPERATION,
    KEY_LEVEL,      // by operation: its level
    KEY_TYPING,     // by name: that `Val x = T`
    KEY_ONLY_BELOW, // by name: what is below it
    KEY_CLOSED,
    KEY_ASSUMPTION,
    KEY_LETTER, // a variable that a corollary binds
    KEY_GENERIC,
    KEY_FACT,
    KEY_TERM,
    KEY_IS_PURE,
    KEY_IS_ACCESSOR,
    KEY_CLAUSES,
    KEY_STEP,
    KEY_ABSENCE, // by name: that `other` is none of the listed names from this one on
} KeyKind;

typedef struct {
    Context *context;
    Signature *signature; // of the statement at hand
    Signature *certified_signature;
    Effect effect;
    CoqOptions options;
    const Published *published; // NULL for our own library
    const Checked *checked;     // the theory with each `auto` written out; may be NULL
    bool is_in_users_file;      // every identifier is given in `locals`, and there are no globals
    Namer namer;
    bool modules[MODULE_COUNT];
    const char *helpers[HELPER_COUNT]; // the names of those that are used
    bool has_replayed;                 // some proof is the kernel's steps

    uint32_t global_count;
    Table globals;                      // by KeyKind and id
    Table below;                        // by two declared names: the hypothesis that says so
    Table names_apart;                  // the same
    GlobalVector hypotheses;            // about declared names, in the order of making
    Table facts;                        // by id: the ExportedFact
    Table abbreviations;                // by the symbol of a definition
    VECTOR(Abbreviation *) definitions; // those that have a name, each after those that it uses
    Global *current;                    // being declared
    // Once the needs of `current` are settled, asking for any other global sets `lacks_global`.
    bool needs_are_settled;
    bool lacks_global;

    const Statement *statement; // at hand
    const ExportedFact *fact;   // whose statement that is
    bool is_as_written;         // it is the statement in `checked`, and is shown as it was written
    Table locals;               // its identifiers, by KeyKind and id
    Table apart;                // by two name variables: the identifier of the hypothesis
    FoldedSet folded;           // what the terms in notation have used, since it was last cleared
    // Whether operations, and term variables, stand for functions of a model.
    bool operations_are_functions;
    bool variables_are_functions;

    Prover *prover; // for the normal forms of `checked`
    Graph graph;
    Table made;         // expressions, by KeyKind and id
    Table places;       // by name: its place in `listed`
    Expression *listed; // the names that `other` is apart from, in the `observe` at hand
} Exporter;

// Something written differently for each effect.
typedef const char *const ByEffect[2];

static inline const char *coq_word(const Exporter *exporter, Word word) {
    return word_text(exporter->effect, word);
}

// The assumptions, and then the claim.
static inline Equation coq_stated_equation(const Statement *statement, size_t index) {
    return index < statement->assumption_count ? statement->assumptions[index].equation
                                               : statement->claim;
}

// globals.c: identifiers. Asking for that of a global notes that `current` needs it.

Exporter *coq_exporter_new(Signature *signature, CoqOptions options);
Global *coq_global_new(Exporter *exporter, Stretch stretch, const char *wish);
Global *coq_global(const Exporter *exporter, KeyKind kind, uint32_t id);
ExportedFact *coq_fact(const Exporter *exporter, const Fact *fact);
// Gives the global its type, in theorems and in corollaries, and empties the text.
void coq_global_set_type(Global *global, Text *type);
const char *coq_need(Exporter *exporter, Global *global);
// The identifier of a variable of the current statement, or else of a global.
const char *coq_spelling(Exporter *exporter, KeyKind kind, uint32_t id);
const char *coq_name_local(Exporter *exporter, KeyKind kind, uint32_t id, const char *wish);
// Makes the statement the one at hand, and names its variables and assumptions.
void coq_begin_statement(Exporter *exporter, const Statement *statement);
// Makes a theorem's `needs` all that it takes, in order.
void coq_settle_needs(Exporter *exporter, Global *theorem);
void coq_append_needs(Text *text, Global *const *needs, size_t count, bool in_corollary);
// These three are for the published libraries.
const char *coq_helper(Exporter *exporter, Helper helper);
bool coq_has_known_type(const Exporter *exporter, const Name *name);
// A proof that `Val name` is the name's value type.
const char *coq_typing(Exporter *exporter, const Name *name);

// declarations.c: the signature. What is assumed of names is read off it, never off a proof.

void coq_declare_signature(Exporter *exporter);
const char *coq_only_below(Exporter *exporter, const Name *name);
const char *coq_no_other_name(Exporter *exporter);
// For different declared names. Unless the signature says so, these give a proof that Coq refuses.
const char *coq_below(Exporter *exporter, const Name *lower, const Name *upper);
const char *coq_apart(Exporter *exporter, const Name *first, const Name *second);

// types.c: types in notation.

void coq_append_type(Exporter *exporter, Text *text, const Type *type); // fit to be an argument
// The type of terms with these stored ends. A `target` of NULL is left to Coq.
void coq_append_term_type(Exporter *exporter, Text *text, const Type *source, const Type *target);
// The same for an operation, or the type of the function that it stands for.
void coq_append_arrow(Exporter *exporter, Text *text, const Operation *operation, bool is_function);
const char *coq_operation(Exporter *exporter, const Operation *operation); // as a term
// Whether Coq can infer every type in two parallel terms. `second` may be NULL.
bool coq_types_are_evident(Exporter *exporter, const Term *first, const Term *second);
bool coq_is_readable(Equation equation); // it is small enough to be written in notation

// regrouping.c

// How many factors of a side stand without brackets; 1 but for STATES. The definitions that matter
// are those that these written terms call.
size_t coq_count_factors(const Exporter *exporter, const Expr *const *written, size_t count,
                         const Term *term);
const Term *coq_regrouped(Signature *signature, const Term *term, size_t factors);
// The term with each fork unfolded as the published libraries have it.
const Term *coq_without_forks(Signature *signature, const Term *term);

// equations.c: equations in notation.

// A term as Coq has it, with its very brackets, and what the user wrote for it.
typedef struct {
    const Term *term;
    const Expr *written; // NULL where the term is to be shown itself
    bool is_regrouped;   // its factors are nested to the left, against the stored direction
} CoqSide;

CoqSide coq_side(Exporter *exporter, const Expr *written, const Term *term, size_t factors);
// A side of an assumption or the claim of a fact. The first gives NULL for a certificate's fact.
const Expr *coq_written_side(const ExportedFact *fact, size_t index, bool is_right);
CoqSide coq_stated_side(Exporter *exporter, const ExportedFact *fact, const Statement *statement,
                        size_t index, bool is_right);
void coq_append_side(Exporter *exporter, Text *text, CoqSide side); // fit to be an argument
void coq_append_sides(Exporter *exporter, Text *text, CoqSide left, CoqSide right,
                      Strength strength);
typedef void EquationWriter(Exporter *exporter, Text *text, Equation equation);
EquationWriter coq_append_equation; // one of the statement at hand

// binders.c: statements for our library.

// Begins the statement, and appends the binders of its variables and hypotheses. With `arguments`,
// also appends there what to apply a theorem of that statement to, up to its assumptions.
void coq_append_binders(Exporter *exporter, Text *text, const Statement *statement,
                        EquationWriter *write_equation, Text *arguments);
// The statement as one proposition.
void coq_append_quantified(Exporter *exporter, Text *text, const Statement *statement,
                           EquationWriter *write_equation, Text *arguments);

// expressions.c, apart.c, terms.c and steps.c: types, terms and proofs as explicit expressions.

void coq_clear_expressions(Exporter *exporter);
// Appends the expression with its `let`s, in brackets, and clears the graph.
void coq_append_closed(Exporter *exporter, Text *text, Expression *root);
Expression *coq_made(const Exporter *exporter, KeyKind kind, uint32_t id); // or NULL
Expression *coq_remember(Exporter *exporter, KeyKind kind, uint32_t id, Expression *expression);
// The pattern for exceptions may be NULL, if it is the same.
Expression *coq_apply(Exporter *exporter, const char *stem, ByEffect patterns,
                      Expression *const *parts, size_t count);
#define COQ_APPLY(exporter, stem, state, exceptions, ...)                                          \
    coq_apply(exporter, stem, (ByEffect){state, exceptions}, COQ_PARTS(__VA_ARGS__))

Expression *coq_type(Exporter *exporter, const Type *type);
Expression *coq_name_of(Exporter *exporter, const Name *name);
Expression *coq_term(Exporter *exporter, const Term *term);
// The clauses of a tuple from each place on; the last of them is the empty list.
Expression *const *coq_clauses(Exporter *exporter, const Term *tuple);
Expression *coq_level_proof(Exporter *exporter, const Term *term, Level level);
// `head` applied to the written source and target, and the two sides.
Expression *coq_about_sides(Exporter *exporter, const char *head, Equation equation);

Expression *coq_below_proof(Exporter *exporter, const Name *lower, const Name *upper);
Expression *coq_apart_proof(Exporter *exporter, const Name *first, const Name *second);
Expression *coq_not_below_proof(Exporter *exporter, const Name *lower, const Name *upper);
Expression *coq_name_list(Exporter *exporter, const Name *name, Expression *rest); // NULL: empty

// derivation.c makes a step, and those of its derivation that are not made yet. The second makes
// anew all those about `other`, for the `observe` at hand.
Expression *coq_proof(Exporter *exporter, const Step *proof);
Expression *coq_proof_about_other(Exporter *exporter, const Step *proof);
// steps.c and published_steps.c make one step, whose premises are made.
Expression *coq_own_step(Exporter *exporter, const Step *step);
Expression *coq_published_step(Exporter *exporter, const Step *step);
// The proof of an assumption or the claim of a fact as it is stated, from that of the kernel's.
Expression *coq_as_stated(Exporter *exporter, const ExportedFact *fact, size_t index,
                          const Step *step);
// published_terms.c has the counterparts of terms.c and apart.c. Parts are made first.
Expression *coq_published_term(Exporter *exporter, const Term *term);
Expression *coq_published_level(Exporter *exporter, const Term *term, Level level);

#endif
