// What the parts of the Coq exporter share.
//
// A theorem takes as its first arguments those of the theory's declarations, facts about names and
// axioms that it uses. A section of them all would say the same, but Coq's work on each statement
// grows with everything in scope.
#ifndef DUALIZE_COQ_WRITE_EXPORTER_H
#define DUALIZE_COQ_WRITE_EXPORTER_H

#include "coq/write/export.h"
#include "coq/write/graph.h"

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
};

// The optional parts of the library.
typedef enum { MODULE_NAMES, MODULE_CASES, MODULE_DEFINED_TERMS, MODULE_COUNT } Module;

// What identifiers and expressions are filed under, beside an id or two.
typedef enum {
    KEY_TYPE,
    KEY_NAME,
    KEY_OPERATION,
    KEY_LEVEL,      // by operation: its level
    KEY_ONLY_BELOW, // by name: what is below it
    KEY_CLOSED,
    KEY_ASSUMPTION,
    KEY_LETTER, // a variable that a corollary binds
    KEY_FACT,
    KEY_TERM,
    KEY_IS_PURE,
    KEY_IS_ACCESSOR,
    KEY_CLAUSES,
    KEY_STEP,
} KeyKind;

typedef struct {
    Context *context;
    Signature *signature;
    Effect effect;
    CoqOptions options;
    Namer namer;
    bool modules[MODULE_COUNT];

    uint32_t global_count;
    Table globals;     // by KeyKind and id
    Table below;       // by two declared names: the hypothesis that says so
    Table names_apart; // the same
    Global *current;   // being declared

    Table locals; // the identifiers of the current statement, by KeyKind and id
    Table apart;  // by two name variables: the identifier of the hypothesis
    // Whether operations, and term variables, stand for functions of a model.
    bool operations_are_functions;
    bool variables_are_functions;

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

// globals.c. Asking for an identifier notes that `current` needs it.

Global *coq_global_new(Exporter *exporter, Stretch stretch, const char *wish);
Global *coq_global(const Exporter *exporter, KeyKind kind, uint32_t id);
// Gives the global its type, in theorems and in corollaries, and empties the text.
void coq_global_set_type(Global *global, Text *type);
const char *coq_need(Exporter *exporter, Global *global);
// The identifier of a variable of the current statement, or else of a global.
const char *coq_spelling(Exporter *exporter, KeyKind kind, uint32_t id);
// Makes a theorem's `needs` all that it takes, in order.
void coq_settle_needs(Exporter *exporter, Global *theorem);
void coq_append_needs(Text *text, Global *const *needs, size_t count, bool in_corollary);

// declarations.c: the signature. What is assumed of names is read off it, never off a proof.

void coq_declare_signature(Exporter *exporter);
const char *coq_only_below(Exporter *exporter, const Name *name);
const char *coq_no_other_name(Exporter *exporter);
// For different declared names. Unless the signature says so, these give a proof that Coq refuses.
const char *coq_below(Exporter *exporter, const Name *lower, const Name *upper);
const char *coq_apart(Exporter *exporter, const Name *first, const Name *second);

// statement.c and binders.c: types, terms and statements in notation.

void coq_append_type(Exporter *exporter, Text *text, const Type *type); // fit to be an argument
// `term X Y`, or the type of the function that such a term stands for.
void coq_append_arrow(Exporter *exporter, Text *text, const Operation *operation, bool is_function);
const char *coq_operation(Exporter *exporter, const Operation *operation); // as a term
bool coq_is_readable(Equation equation);
typedef void EquationWriter(Exporter *exporter, Text *text, Equation equation);
EquationWriter coq_append_equation;
// Names the statement's variables and hypotheses, and appends their binders. With `arguments`,
// also appends there what to apply a theorem of that statement to, up to its assumptions.
void coq_append_binders(Exporter *exporter, Text *text, const Statement *statement,
                        EquationWriter *write_equation, Text *arguments);
// The statement as one proposition.
void coq_append_quantified(Exporter *exporter, Text *text, const Statement *statement,
                           EquationWriter *write_equation, Text *arguments);
// Appends `line`, broken at spaces to fit the page, and releases it.
void coq_append_wrapped(Text *text, Text *line);

// terms.c, apart.c and steps.c: the same, and proofs, as expressions with every argument explicit.

void coq_clear_expressions(Exporter *exporter);
// Appends the expression with its `let`s, in brackets, and clears the graph.
void coq_append_closed(Exporter *exporter, Text *text, Expression *root);
Expression *coq_made(const Exporter *exporter, KeyKind kind, uint32_t id); // or NULL
Expression *coq_remember(Exporter *exporter, KeyKind kind, uint32_t id, Expression *expression);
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

Expression *coq_proof(Exporter *exporter, const Step *proof);

// theorem.c: a theorem with its proof. `current` is its global.

void coq_append_doc(Text *text, const char *doc); // `doc` may be NULL
void coq_append_theorem(Exporter *exporter, Text *text, const CertifiedFact *theorem);

// meaning.c and corollaries.c: `--semantics`.

// What an equation says of ordinary functions: its sides give the same value, have the same effect,
// or both. False if that is too long to write out. `text` may be NULL.
typedef enum { MEANING_VALUE, MEANING_EFFECT, MEANING_BOTH } Meaning;
bool coq_append_meaning(Exporter *exporter, Text *text, Equation equation, Meaning meaning);
void coq_append_corollaries(Exporter *exporter, Text *text, const Certificate *certificate);

#endif
