// What the parts of the reader share: the development, the file at hand, and its commands.
#ifndef DUALIZE_COQ_SCAN_READER_H
#define DUALIZE_COQ_SCAN_READER_H

#include "coq/scan/statement.h"
#include "coq/scan/words.h"

typedef struct {
    Context *context;
    HoleSolver solver;
    Builder builder;
    Table signs;
    Common common;
    Table paths;      // the files by path; one that is still being read has no module
    Table required;   // the same by the last part of their name
    Table axioms;     // their symbols
    Table stated;     // the symbols of the input's lemmas so far
    size_t votes[2];  // for each effect
    bool is_named[2]; // whether a module of each library is
    // Goes up at each command after which the same unread text may mean something else.
    uint32_t generation;
    size_t require_depth;
    GallinaVector numeral_types;
} CoqScanner;

typedef struct {
    CoqScanner *reader;
    const char *path;
    bool is_input;       // and not a required file, whose statements are passed over
    bool is_library;     // it has the name of one of the library's files
    bool declares_terms; // and `Inductive term`
    bool is_in_proof;
    const ScannedModule
        *memory; // the argument of the first functor applied, until the open functor ends
    Namespace names;
    SuppositionVector suppositions;
    // The sentence at hand.
    LexemeCursor cursor; // after its keyword
    const Lexeme *keyword;
    const Lexeme *end;
    const char *doc;
    bool is_local;
    bool is_global;
    bool is_program;
    // The statement whose proof is being skipped; its name is NULL if there is none.
    Stated open_statement;
} CoqFile;

static inline Elaborator elaborator_of(CoqFile *file) {
    return (Elaborator){&file->names, NULL, &file->reader->numeral_types, NULL};
}

// Of what is no declaration: a notation, `Open Scope` or `Export`.
static inline Lifetime notation_lifetime(const CoqFile *file) {
    if (names_in_section(&file->names))
        return UNTIL_SECTION_ENDS;
    return file->is_local ? UNTIL_MODULE_ENDS : EXPORTED;
}

// sentence.c
// Makes the scanner's sentence the one at hand, with the cursor at its start.
void begin_sentence(CoqFile *file, const Scanner *scanner);
void close_statement(CoqFile *file); // imports the open one, if there is one
bool speaks_of(const CoqScanner *reader, Effect effect);
bool is_effect_certain(const CoqScanner *reader);
GallinaVector ambient_variables(HoleSolver *solver, Gallina *const *values, size_t count);
// What opaque text depends on when it mentions that which the sentence declares.
Gallina *stand_in(CoqFile *file);
// Whether the name is the library's wherever it is declared: names and values are never concrete.
bool stays_abstract(const CoqFile *file, const Lexeme *name);
bool mentions_any(const Lexeme *first, const Lexeme *after, const char *list);
bool mentions_equation(const Lexeme *first, const Lexeme *after);
Lifetime declaration_lifetime(const CoqFile *file);
void bind_declared(CoqFile *file, const Lexeme *name, const Entity *entity);
void bind_unread(CoqFile *file, const Lexeme *name, Gallina *value, const char *why);

// prelude.c
void vote_on_effect(CoqScanner *reader, const Lexeme *lexeme);
void load_prelude(CoqScanner *reader);

// absent.c
const Entity *module_entity(Context *context, ScannedModule *module);
void add_library_files(CoqScanner *reader); // to serve until the real ones are read
bool is_library_file(const char *name);     // without `.v`
const char *last_component(const char *path);
ScannedModule *unknown_module(Context *context, const char *reason);
ScannedModule *absent_module(Context *context, const char *path); // Coq's own, or else unknown

// modules.c
// Moves past the `(…)` that selects what is imported, if there is one, and says whether there is.
bool take_selection(LexemeCursor *cursor);
void import_module(CoqFile *file, const ScannedModule *module, bool exports, bool is_selective);
void command_module(CoqFile *file);
void command_declare(CoqFile *file);
void command_import(CoqFile *file);
void command_section(CoqFile *file);
void command_end(CoqFile *file);

// declare.c
// Escapes through `not_understood` if the sentence may mean something else to Coq.
void require_certainty(CoqFile *file);
// `name binders : type := body`, from the cursor on. It is not bound yet.
Entity *read_global(CoqFile *file);
void command_definition(CoqFile *file);
void command_lemma(CoqFile *file);
void command_coercion(CoqFile *file);

// unread.c
bool is_library_name(const CoqFile *file, const Lexeme *name);
void command_unread(CoqFile *file);
void command_deriving(CoqFile *file);

// variables.c
void command_variable(CoqFile *file);

// implicit.c
void infer_implicit_parameters(HoleSolver *solver, ScannedGlobal *global);
void command_arguments(CoqFile *file);
void command_set(CoqFile *file);

// notation.c
Notation *read_notation(CoqFile *file); // NULL for one that is not understood
void command_notation(CoqFile *file);
void command_scope(CoqFile *file);
void command_reserved(CoqFile *file);
void command_implicit_types(CoqFile *file);

// notation_doubts.c
// Why the reader might take the notation otherwise than Coq; or NULL. Its modifiers begin at
// `first`.
const char *doubt_about(CoqFile *file, const Notation *notation, const Lexeme *first);
// For a notation that the parser has no sign to know by.
void doubt_signs_of(CoqFile *file, const Notation *notation);
bool is_built_in_sign(const Symbol *sign);

#endif
