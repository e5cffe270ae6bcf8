// What Coq's names stand for, in files, modules and sections.
#ifndef DUALIZE_FORMAT_COQEFFECTS_SCOPE_H
#define DUALIZE_FORMAT_COQEFFECTS_SCOPE_H

#include "format/coqeffects/lexer.h"
#include "format/coqeffects/value.h"

typedef struct Notation Notation;
typedef struct Module Module;

typedef enum {
    ENTITY_VALUE,    // a variable, or what `let` binds: `value` and `type`
    ENTITY_GLOBAL,   // `global`
    ENTITY_NOTATION, // `notation`
    ENTITY_MODULE,   // `module`
    ENTITY_SCOPE,    // of notations, open for its `lifetime`
    ENTITY_UNREAD,   // a declaration that is not understood: `reason`
    ENTITY_FOREIGN,  // part of another term language: whatever mentions it is outside the logic
} EntityKind;

typedef enum { UNTIL_SECTION_ENDS, UNTIL_MODULE_ENDS, EXPORTED } Lifetime;

typedef struct {
    EntityKind kind;
    Lifetime lifetime;
    Gallina *value; // for all kinds: what an opaque text that mentions it depends on; may be NULL
    Gallina *type;
    Global *global;
    const Notation *notation;
    Module *module;
    const char *reason;
} Entity;

typedef enum {
    SPACE_TERMS,          // words, and the signs that begin a notation
    SPACE_INFIXES,        // the signs that follow a notation's first operand
    SPACE_UNOPENED_TERMS, // those two, for a notation whose scope need not be open: a last resort
    SPACE_UNOPENED_INFIXES,
    SPACE_RESERVED, // the signs of a `Reserved Notation`
    SPACE_KEYWORDS, // the later words of a notation
    SPACE_OPEN_SCOPES,
    SPACE_IMPLICIT_TYPES, // the stems of variables; each is an abbreviation of its type
    SPACE_MODULES,
} CoqSpace;

typedef struct {
    uint64_t key;
    const Entity *entity; // NULL where a binding is withdrawn
    const Entity *shadowed;
    Lifetime lifetime;
} Visible;

struct Module {
    Table members;
    VECTOR(Visible) exports;
    bool has_parameters; // so two instances of it differ, and only the first can be read
    bool is_instantiated;
};

typedef struct {
    Module *module; // NULL for a section
    size_t trail_mark;
    size_t ambient_mark;
    bool implicit_arguments; // as it was outside
    const Lexeme *name;      // of a module
    const Lexeme *import;    // the word in `Module Import M` or `Module Export M`; may be NULL
} Block;

// The names in force in one file. Ready for use once the first three fields are set.
typedef struct {
    Solver *solver;
    const Table *prelude;
    const Table *files; // those required so far, as modules
    Table visible;
    VECTOR(Visible) trail;
    VECTOR(Block) blocks;
    GallinaVector ambient;   // the variables and hypotheses of the open sections
    bool implicit_arguments; // `Set Implicit Arguments`
} Namespace;

uint64_t name_key(CoqSpace space, const Symbol *symbol);
CoqSpace unopened(CoqSpace space); // of SPACE_TERMS or SPACE_INFIXES
Entity *entity_new(Context *context, Entity entity);

void names_bind(Namespace *names, CoqSpace space, const Symbol *symbol, const Entity *entity,
                Lifetime lifetime);
void names_bind_key(Namespace *names, uint64_t key, const Entity *entity, Lifetime lifetime);
// The symbol may be qualified. NULL when it is unknown.
const Entity *names_find(const Namespace *names, CoqSpace space, const Symbol *symbol);
const Entity *names_find_in_prelude(const Namespace *names, const Symbol *symbol);
void names_import(Namespace *names, const Module *module, Lifetime lifetime);

void names_open(Namespace *names, Module *module); // NULL opens a section
void names_close(Namespace *names);
bool names_in_section(const Namespace *names);
void names_note_parameter(Namespace *names); // of every open module

#endif
