// What the parts of the reader share: the development, the file at hand, and its commands.
#ifndef DUALIZE_FORMAT_COQEFFECTS_READER_H
#define DUALIZE_FORMAT_COQEFFECTS_READER_H

#include "format/coqeffects/elaborate.h"
#include "format/coqeffects/statement.h"

typedef struct {
    Context *context;
    Solver solver;
    Builder builder;
    Table signs;
    Table prelude;   // empty until the effect is known
    Table files;     // by the last part of their name, as modules
    Table paths;     // the same by path; a file that is still being read has no module
    Table axioms;    // their symbols
    Table stated;    // the symbols of the input's lemmas so far
    size_t votes[2]; // for each effect
    size_t require_depth;
    GallinaVector numeral_types;
} Reader;

typedef struct {
    Reader *reader;
    const char *path;
    bool is_input;       // and not a required file, whose statements are passed over
    bool declares_terms; // it has `Inductive term`, so it is the library's own
    Namespace names;
    SuppositionVector suppositions;
    // The sentence at hand.
    Cursor cursor; // after its keyword
    const Lexeme *keyword;
    const Lexeme *end;
    const char *doc;
    bool is_local;
    // The statement whose proof is being skipped; its name is NULL if there is none.
    Stated open_statement;
} CoqFile;

static inline Elaborator elaborator_of(CoqFile *file) {
    return (Elaborator){&file->names, NULL, &file->reader->numeral_types};
}

// read.c
// Makes the scanner's sentence the one at hand, with the cursor at its start.
void begin_sentence(CoqFile *file, const Scanner *scanner);
void close_statement(CoqFile *file); // imports the open one, if there is one
void command_require(CoqFile *file);

// prelude.c
void vote_on_effect(Reader *reader, const Lexeme *lexeme);
void load_prelude(Reader *reader);

// modules.c
void command_module(CoqFile *file);
void command_declare(CoqFile *file);
void command_import(CoqFile *file);
void command_section(CoqFile *file);
void command_end(CoqFile *file);

// declare.c
// `name binders : type := body`, from the cursor on. It is not bound yet.
Entity *read_global(CoqFile *file);
// What opaque text depends on when it mentions that which the sentence declares.
Gallina *stand_in(CoqFile *file);
// Whether the name is the library's wherever it is declared: names and values are never concrete.
bool stays_abstract(const Lexeme *name);
bool mentions_equation(const Lexeme *first, const Lexeme *after);
void bind_declared(CoqFile *file, const Lexeme *name, const Entity *entity);
void bind_unread(CoqFile *file, const Lexeme *name, Gallina *value, const char *why);
void command_definition(CoqFile *file);
void command_lemma(CoqFile *file);
void command_unread(CoqFile *file);

// variables.c
void command_variable(CoqFile *file);

// implicit.c
void infer_implicit_parameters(Solver *solver, Global *global);
void command_arguments(CoqFile *file);
void command_set(CoqFile *file);

// notation.c
Notation *read_notation(CoqFile *file); // NULL for one that is not understood
void command_notation(CoqFile *file);
void command_reserved(CoqFile *file);
void command_implicit_types(CoqFile *file);

// notation_scopes.c
Lifetime notation_lifetime(const CoqFile *file);
// Binds a notation that has a scope.
void bind_in_scope(CoqFile *file, CoqSpace space, const Symbol *sign, const Entity *entity);
void command_scope(CoqFile *file);

#endif
