// What the parts of the writer share.
#ifndef DUALIZE_COQ_COQEFFECTS_WRITER_H
#define DUALIZE_COQ_COQEFFECTS_WRITER_H

#include "coq/coqeffects/dialect.h"
#include "coq/coqeffects/write.h"
#include "coq/naming.h"
#include "coq/scan/typing.h"

typedef struct Macro Macro; // a definition of the theory, as Coq will have it
typedef VECTOR(Macro *) MacroVector;

// A term that is an instance of a definition.
typedef struct {
    const char *name;
    NameVector names;
    TermVector terms;
} Call;

// Identifiers of one statement and its proof, and how its terms are shown.
typedef struct {
    Spellings spellings;
    Table words;        // by `word_key`
    MacroVector macros; // those that the statement was written with
    Table calls;        // by term
    Table weights;      // by term
    Table shared;       // the numbers of the terms that the proof poses, by term
    Text poses;
    bool is_in_proof;
    bool is_transported; // name variables have a known value type, like declared names
} Locals;

// A fact that the file has.
typedef struct {
    const Fact *fact;
    const char *doc;
    const char *name;
    const char *transported_name; // NULL until that form is written
    const Theorem *theorem;       // as written; may be NULL
    size_t (*factors)[2]; // shown without brackets on each side: of each assumption, then the claim
} Written;

typedef struct {
    Context *context;
    Signature *signature;
    Effect effect;
    const Dialect *dialect;
    Spellings spellings;
    Table words; // of the declarations, by `word_key`
    VECTOR(Written) facts;
    Table places; // among `facts`, by fact
    Table facts_by_name;
    Table stated; // the symbols of all the theory's theorems, proved or not
    Locals locals;
    bool needs[HELPER_COUNT];
    bool needs_closure;
    Text differences; // the hypotheses that declared names differ, as far as proofs use them
    Text body;
    // For definitions.
    Solver solver;
    Typing typing;
    Table definitions;    // by symbol, without `get` and `do`
    Table declared_names; // by symbol
    Table operations;     // by symbol
    MacroVector macros;
    Table macro_places; // by symbol
    GallinaVector type_values;
    Table type_places; // by type
} Writer;

// The kinds of thing that have an identifier.
typedef enum {
    WORD_OF_TYPE,
    WORD_OF_NAME,
    WORD_OF_OPERATION,
    WORD_OF_LEVEL,      // of an operation: that it has its level
    WORD_OF_VALUE_TYPE, // of a transported name variable
    WORD_OF_TYPING,     // of a declared or transported name: that `Val x = T`
    WORD_OF_NOT_OTHER,  // of a name: that `other` differs from it
    WORD_OF_ASSUMPTION,
} WordKind;

// The assumptions, and then the claim.
static inline Equation statement_equation(const Statement *statement, size_t index) {
    return index < statement->assumption_count ? statement->assumptions[index].equation
                                               : statement->claim;
}

// write.c
Written *written_of(const Writer *writer, const Fact *fact);

// spell.c
const char *type_word(Writer *writer, const Type *type);
const char *name_word(Writer *writer, const Name *name, WordKind kind);
const char *operation_word(Writer *writer, const Operation *operation, WordKind kind);
const char *assumption_word(Writer *writer, const Statement *statement, size_t index);
void spell_name_as(Writer *writer, const Name *name, const char *word);
bool has_known_type(const Writer *writer, const Name *name);
// A proof of `first <> second`.
const char *difference(Writer *writer, const Name *first, const Name *second);
void begin_locals(Writer *writer, const Written *written);
void end_locals(Writer *writer);
// Appends a line, broken at spaces where it is long.
void append_wrapped(Text *text, size_t indent, Text *line);

// terms.c
void write_type(Writer *writer, Text *text, const Type *type, bool is_argument);
void write_type_argument(Writer *writer, Text *text, const Type *type); // after a space
void write_arrow(Writer *writer, Text *text, const Type *source, const Type *target);
// A space, then the term as an argument, with what Coq needs to infer its type.
void write_argument(Writer *writer, Text *text, const Term *term);
void write_equation(Writer *writer, Text *text, Equation equation, bool may_need_pin);
bool is_plain_composite(Writer *writer, const Term *term);

// macros.c
void macros_load(Writer *writer, const Theory *theory);
void macros_of_theorem(Writer *writer, const Theorem *theorem, MacroVector *macros);
// Whether Coq can infer all the types of the equation by itself.
bool types_are_evident(Writer *writer, const Scope *scope, Equation equation);

// calls.c
// NULL unless the term is an instance of a definition of the statement. The file then has that one.
const Call *call_of(Writer *writer, const Term *term);

// write_statement.c
// How many factors each side of each equation is shown with.
void count_factors(Writer *writer, Written *written);
// `left o right o …` for the first factors of a stored composite, in Coq's association.
const Term *regrouped(Writer *writer, const Term *term, size_t factors);
// `may_be_equal` has the pairs of names, by their indices, that are not said to differ; or is NULL.
void write_statement(Writer *writer, const char *keyword, const Written *written,
                     const Table *may_be_equal);
// The levels and equations. With `always_pin`, equal text means equal terms.
void write_sequent(Writer *writer, Text *text, const Written *written, bool always_pin);
void write_variables(Writer *writer, Text *text, const Scope *scope); // their words
void begin_paragraph(Writer *writer, const char *doc);
// Writes the fact's form for names of known types, unless the file has it.
void write_transported(Writer *writer, Written *written);

// proofs.c
void write_theorem(Writer *writer, Written *written);

// merge.c
// If the fact is named like the first case of a split lemma, the lemma's name; otherwise NULL.
const char *stem_of_cases(Context *context, const Written *written);
void write_whole_lemma(Writer *writer, const Written *distinct); // if all its cases are written

// obstacles.c
typedef struct {
    Table depths; // of the terms that can be written
    Table by_fact;
} Obstacles;
// Why the library cannot express the fact or its proof, or NULL. Lemmas must be asked about first.
const char *obstacle_to(Writer *writer, Obstacles *obstacles, const Fact *fact);

#endif
