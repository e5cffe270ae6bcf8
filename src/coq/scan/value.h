// Coq's expressions once names are resolved, with holes that unification fills.
//
// Types, terms, propositions and ordinary data are all values, as they are in Coq.
#ifndef DUALIZE_COQ_SCAN_VALUE_H
#define DUALIZE_COQ_SCAN_VALUE_H

#include "base/table.h"
#include "syntax/theory.h"

// What the reader knows the meaning of. Each is named as for state, and stands for its dual too.
typedef enum {
    PRIMITIVE_NONE,
    PRIMITIVE_SORT,
    PRIMITIVE_UNIT,
    PRIMITIVE_PRODUCT,
    PRIMITIVE_NAME,
    PRIMITIVE_VAL,
    PRIMITIVE_TERM, // target, source
    PRIMITIVE_KIND,
    PRIMITIVE_LEVEL_0,
    PRIMITIVE_LEVEL_1,
    PRIMITIVE_LEVEL_2,
    // Terms.
    PRIMITIVE_COMPOSE,
    PRIMITIVE_ID,
    PRIMITIVE_FORGET,
    PRIMITIVE_PI1,
    PRIMITIVE_PI2,
    PRIMITIVE_LOOKUP,
    PRIMITIVE_UPDATE,
    PRIMITIVE_PAIR,
    PRIMITIVE_PEEK,
    PRIMITIVE_TPURE,
    PRIMITIVE_CONSTANT,
    // Ordinary functions and data.
    PRIMITIVE_TT,
    PRIMITIVE_TUPLE,
    PRIMITIVE_FIRST,
    PRIMITIVE_SECOND,
    PRIMITIVE_ABSURD,
    // Propositions, which come last.
    PRIMITIVE_STRONG,
    PRIMITIVE_WEAK,
    PRIMITIVE_IS,
    PRIMITIVE_EQUAL,
    PRIMITIVE_NOT,
    PRIMITIVE_AND,
    PRIMITIVE_OR,
    PRIMITIVE_IFF,
    PRIMITIVE_FALSE,
} Primitive;

typedef enum {
    FORM_HOLE,
    FORM_VARIABLE,
    FORM_GLOBAL, // `primitive` or `global`, with one part for each of its parameters
    FORM_CALL,   // parts: a function, its argument
    FORM_FORALL, // parts: a variable, the body
    FORM_FUN,    // the same
    FORM_CHAIN,  // parts: terms, composed
    FORM_OPAQUE, // text that is not understood; parts: whatever it mentions
} Form;

typedef struct Gallina Gallina;
typedef struct ScannedGlobal ScannedGlobal;
typedef VECTOR(Gallina *) GallinaVector;

struct Gallina {
    Form form;
    Primitive primitive;
    uint32_t id; // in the order of creation
    uint32_t count;
    uint32_t generation; // OPAQUE: that of its text; 0 for a type or a literal
    bool implicit;       // VARIABLE: declared in braces
    bool is_ambient;     // VARIABLE: of a section or module that is still open
    Gallina **parts;
    const Symbol *symbol; // VARIABLE: NULL if anonymous; OPAQUE: the text
    union {
        Gallina *type;         // VARIABLE
        ScannedGlobal *global; // GLOBAL; may be NULL for a primitive
        const char *reason;    // OPAQUE
    };
    Gallina *solution; // of a hole; or, for a while, what a variable is identified with
};

typedef struct {
    Gallina *variable;
    bool implicit;
    bool captured; // a section's variable, which is passed on silently while it is ambient
    bool is_open;  // not Coq's: it stands for what the reader could not infer in a definition
} GlobalParameter;

typedef struct Folding Folding;

struct ScannedGlobal {
    Header header;
    Primitive primitive;
    VECTOR(GlobalParameter) parameters;
    Gallina *type;
    Gallina *body; // NULL unless it is a definition
    Folding *folding;
    // What `Arguments` has done to it, which Coq may undo where the reader does not.
    bool gained_implicits;
    bool lost_implicits;
    bool is_renamed;
};

// All work on values is counted, so that no input takes long or exhausts the stack.
typedef struct {
    Context *context;
    size_t budget;
    size_t depth;
    bool is_outside; // the last attempt failed on what is surely no equation of the logic
    uint32_t next_id;
    bool gives_up_at_limits; // through `not_understood`, where otherwise it would abort
    const char *reason;      // given to the last `not_understood`
    bool has_doubted;        // in this sentence, whether Coq may read something in another way
} HoleSolver;

HoleSolver hole_solver_new(Context *context);
void hole_solver_grant(HoleSolver *solver, size_t symbols); // more work, for more input
void spend(HoleSolver *solver, size_t work);
void descend(HoleSolver *solver);
void ascend(HoleSolver *solver);

// Escapes to the nearest `attempt`, which gives the reason; NULL if all went well.
_Noreturn void not_understood(HoleSolver *solver, const char *format, ...) PRINTF_LIKE(2);
_Noreturn void outside_the_logic(HoleSolver *solver, const char *reason); // the same, and notes it
const char *attempt(HoleSolver *solver, void (*body)(void *), void *argument);
// Text for a reason: its first line in quotes, cut short if it is long.
const char *quoted(Context *context, const char *text);

Gallina *gallina_new(HoleSolver *solver, Form form, size_t count);
Gallina *gallina_of_two(HoleSolver *solver, Form form, Gallina *first, Gallina *second);
Gallina *new_hole(HoleSolver *solver);
Gallina *new_variable(HoleSolver *solver, const Symbol *symbol, Gallina *type);
// The parts that it does not take are NULL.
Gallina *new_primitive(HoleSolver *solver, Primitive primitive, Gallina *first, Gallina *second);

Gallina *resolved(Gallina *value); // past the solutions
// The same, with definitions unfolded and functions applied until the head is neither.
Gallina *reduced(HoleSolver *solver, Gallina *value);
Gallina *last_part(const Gallina *value, size_t before); // 0 for the very last

// The value with the first `count` parameters of a global replaced.
Gallina *with_arguments(HoleSolver *solver, Gallina *value, const ScannedGlobal *global,
                        Gallina *const *arguments, size_t count);
// The body of a `forall` or `fun`, with its variable replaced.
Gallina *body_at(HoleSolver *solver, const Gallina *binder, Gallina *argument);

bool occurs_in(HoleSolver *solver, const Gallina *sought, Gallina *value);
// Appends the free variables that `seen` lacks, each after those of its type.
void free_variables(HoleSolver *solver, Gallina *value, Table *seen, GallinaVector *variables);
bool unify_values(HoleSolver *solver, Gallina *left, Gallina *right);
bool same_value(HoleSolver *solver, Gallina *left, Gallina *right); // fills no hole
// The same, and opaque texts must be of the same generation.
bool identical_values(HoleSolver *solver, Gallina *left, Gallina *right);
// Makes a variable of each hole that is left in the value and no older than `first_id`.
void generalize_holes(HoleSolver *solver, Gallina *value, uint32_t first_id,
                      GallinaVector *variables);

#endif
