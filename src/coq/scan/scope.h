// What Coq's names stand for, in files, modules and sections.
#ifndef DUALIZE_COQ_SCAN_SCOPE_H
#define DUALIZE_COQ_SCAN_SCOPE_H

#include "coq/scan/lexer.h"
#include "coq/scan/value.h"

typedef struct Notation Notation;
typedef struct ScannedModule ScannedModule;

typedef enum {
    ENTITY_VALUE,    // a variable, or what `let` binds: `value` and `type`
    ENTITY_GLOBAL,   // `global`
    ENTITY_NOTATION, // `notation`
    ENTITY_MODULE,   // `module`
    ENTITY_SCOPE,    // of notations, and open
    ENTITY_UNREAD,   // a declaration that is not understood: `reason`
    ENTITY_DOUBT,    // Coq may mean something else, so what mentions it is not read: `reason`
    ENTITY_FOREIGN,  // part of another term language: whatever mentions it is outside the logic
} EntityKind;

typedef enum { UNTIL_SECTION_ENDS, UNTIL_MODULE_ENDS, EXPORTED } Lifetime;

typedef struct {
    EntityKind kind;
    bool is_of_library; // STATES or EXCEPTIONS
    Gallina *value; // for all kinds: what an opaque text that mentions it depends on; may be NULL
    Gallina *type;
    ScannedGlobal *global;
    const Notation *notation;
    ScannedModule *module;
    const char *reason;
    bool rests_on_doubt; // its declaration met one
} Entity;

typedef enum {
    SPACE_TERMS,    // words, and the signs that begin a notation
    SPACE_INFIXES,  // the signs that follow a notation's first operand
    SPACE_RESERVED, // the signs of a `Reserved Notation`
    SPACE_KEYWORDS, // the later words of a notation
    SPACE_OPEN_SCOPES,
    SPACE_IMPLICIT_TYPES, // the stems of variables; each is an abbreviation of its type
    SPACE_MODULES,
    SPACE_OPAQUE_IMPORTS,
} CoqSpace;

// Stands for names that come into force unseen. It is bound, exported and undone like a name.
typedef enum {
    OPAQUE_IMPORT_LIBRARY,  // those of STATES or EXCEPTIONS
    OPAQUE_IMPORT_STANDARD, // those of Coq's own library
    OPAQUE_IMPORT_UNKNOWN,  // any names and notations
} OpaqueImport;

typedef struct {
    uint64_t key;
    const Entity *entity; // NULL where a binding is withdrawn
    size_t previous;      // the time of the binding that it hides
    Lifetime lifetime;
    bool is_member; // of the module that has it, and not merely imported there
} Visible;

struct ScannedModule {
    Table members;
    VECTOR(Visible) exports;
    bool has_parameters; // so two instances of it differ, and only the first can be read
    bool is_instantiated;
    bool is_abstract; // a functor or module type
    bool is_type;
    bool is_unseen; // nothing is known of its members
};

typedef struct {
    ScannedModule *module; // NULL for a section
    size_t trail_mark;
    size_t ambient_mark;
    bool implicit_arguments;  // as it was outside
    const Lexeme *name;       // NULL for a file
    const Lexeme *import;     // the word in `Module Import M` or `Module Export M`; may be NULL
    ScannedModule *signature; // the `T` of `Module M : T`; may be NULL
} Block;

// What all the files of a development share.
typedef struct {
    Table prelude;      // empty until the effect is known
    Table files;        // by the last part of their name, as modules
    Table declared;     // the symbols of all that they declare
    Table bound_scopes; // the symbols of those that a type may select
    const char *doubt;  // why no further statement can be read; or NULL
} Common;

// The names in force in one file. Ready for use once the first two fields are set.
typedef struct {
    HoleSolver *solver;
    const Common *common;
    Table times; // of the latest binding of each key
    VECTOR(Visible) trail;
    VECTOR(Block) blocks;
    GallinaVector ambient;   // the variables and hypotheses of the open sections
    bool implicit_arguments; // `Set Implicit Arguments`
} Namespace;

uint64_t name_key(CoqSpace space, const Symbol *symbol);
uint64_t opaque_import_key(OpaqueImport import);
Entity *entity_new(Context *context, Entity entity);
void module_add(Context *context, ScannedModule *module, Visible binding);

void names_bind(Namespace *names, CoqSpace space, const Symbol *symbol, const Entity *entity,
                Lifetime lifetime);
void names_import_opaquely(Namespace *names, OpaqueImport import, const char *reason,
                           Lifetime lifetime);
void names_import(Namespace *names, const ScannedModule *module, Lifetime lifetime);
void names_include(Namespace *names, const ScannedModule *module);
// A binding's time is its place in the trail, from 1. A key that is not bound has the time 0.
size_t names_time(const Namespace *names, uint64_t key);
const Visible *names_binding_at(const Namespace *names, size_t time); // NULL at 0

void names_open(Namespace *names, ScannedModule *module); // NULL opens a section
void names_close(Namespace *names);
void names_release(Namespace *names);
bool names_in_section(const Namespace *names);
void names_note_parameter(Namespace *names); // of every open module
// The entity of a binding that has held since `time`; or a doubt, if a later opaque import may hide
// it.
const Entity *names_unless_hidden(const Namespace *names, const Visible *binding, size_t time);

// lookup.c
bool is_standard_module(const char *name); // of Coq's own library
// The symbol may be qualified. NULL when it is unknown.
const Entity *names_find(const Namespace *names, CoqSpace space, const Symbol *symbol);
const Entity *names_find_in_prelude(const Namespace *names, const Symbol *symbol);
const char *names_doubt(const Namespace *names); // why nothing can be read here; or NULL

// notation_scopes.c. For a key whose latest binding is a notation.
const Entity *choose_notation(const Namespace *names, uint64_t key);

#endif
