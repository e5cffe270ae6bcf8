// A lazy evaluator for Coq's core language. It looks through definitions, computes what a Fixpoint
// computes, and runs the plumbing that tactics leave in a proof, until what is left is a
// constructor, a variable, or something that is stuck.
#ifndef DUALIZE_COQ_READ_VALUE_H
#define DUALIZE_COQ_READ_VALUE_H

#include "coq/read/globals.h"

enum { LIMIT_COQ_WORK = 4000000 }; // values made for one statement and what it cites

typedef enum __attribute__((packed)) {
    VALUE_DELAYED,  // `expr` in `scope`, not yet looked at
    VALUE_CLOSURE,  // the same for a function, a `forall`, a `fix`, a sort or a literal
    VALUE_VARIABLE, // of type `left`; it stands for `right` unless that is NULL
    VALUE_GLOBAL,
    VALUE_CALL,  // `left` applied to `right`
    VALUE_MATCH, // `expr` in `scope`, on `left`
    VALUE_FIELD, // field `count` of `left`, a record whose constructor is `global`
} CicValueKind;

typedef struct CicValue CicValue;
typedef struct CicScope CicScope;
typedef VECTOR(CicValue *) CicValueVector;

struct CicScope {
    CicValue *value;
    const CicScope *outer;
};

struct CicValue {
    CicValueKind kind;
    bool is_step;        // `name` is the label that the author of a proof gave it
    uint32_t count;      // of a call's arguments
    uint32_t id;         // later values have higher ones
    uint32_t generation; // in which `next` holds
    const Symbol *name;  // may be NULL
    union {
        const CicExpr *expr;
        CicGlobal *global;
        CicValue *head; // of a call
    };
    const CicScope *scope;
    CicValue *left;
    CicValue *right;
    CicValue *next;     // what one step of evaluation gives
    CicValue *unfolded; // with the body of the constant at its head
};

// Decides a `match` on a comparison or an equality: gives a constructor, applied, or NULL.
typedef struct CicOracle CicOracle;
struct CicOracle {
    CicValue *(*decide)(CicOracle *oracle, CicValue *subject);
};

// Values last until the scratch memory of `globals` is cleared.
typedef struct {
    Context *context;
    CicGlobals globals;
    CicOracle *oracle; // set only while a proof is followed
    // While this is set, the Parameter `replaced` evaluates to `replacement`.
    const CicGlobal *replaced;
    CicValue *replacement;
    uint32_t generation; // goes up whenever what was stuck may no longer be
    uint32_t last_id;
    size_t work;
    size_t depth;
    const char *reason;
    Table keys; // see identity.c
    Table known_keys;
    uint32_t keys_generation;
} CicMachine;

// Work that may fail runs under `cic_try`, which gives NULL or the reason for which it was given
// up.
const char *cic_try(CicMachine *machine, void (*body)(void *), void *argument);
_Noreturn void cic_give_up(CicMachine *machine, const char *format, ...) PRINTF_LIKE(2);
void cic_descend(CicMachine *machine); // counts a level of recursion, and some work
void cic_ascend(CicMachine *machine);
void cic_set_oracle(CicMachine *machine, CicOracle *oracle);

CicValue *cic_delay(CicMachine *machine, const CicExpr *expr, const CicScope *scope);
CicValue *cic_global(CicMachine *machine, CicGlobal *global);
CicValue *cic_variable(CicMachine *machine, const Symbol *name, CicValue *type);
void cic_solve(CicMachine *machine, CicValue *variable, CicValue *solution); // NULL undoes it
CicValue *cic_call(CicMachine *machine, CicValue *function, CicValue *argument);
CicValue *cic_field(CicMachine *machine, CicValue *record, CicGlobal *constructor, size_t index);
// The body of a `fun` or `forall`, with this for its variable.
CicValue *cic_enter(CicMachine *machine, const CicValue *closure, CicValue *argument);
CicValue *cic_enter_fix(CicMachine *machine, const CicValue *fix,
                        const CicExpr *part); // body or type
CicValue *cic_domain(CicMachine *machine, const CicValue *closure);

// One step of evaluation that unfolds no constant at the head; NULL if there is none to take.
CicValue *cic_step(CicMachine *machine, CicValue *value);
CicValue *cic_settle(CicMachine *machine, CicValue *value); // all such steps
// A settled value with the constant at its root unfolded, even an opaque one; or NULL.
CicValue *cic_unfold(CicMachine *machine, CicValue *value);
// The weak head normal form, in which no transparent constant is at the head.
CicValue *cic_force(CicMachine *machine, CicValue *value);

// The rest are for settled values.

static inline CicValue *cic_head(CicValue *value) {
    return value->kind == VALUE_CALL ? value->head : value;
}

static inline size_t cic_argument_count(const CicValue *value) {
    return value->kind == VALUE_CALL ? value->count : 0;
}

static inline bool cic_is(const CicValue *value, CicForm form) {
    return value->kind == VALUE_CLOSURE && value->expr->form == form;
}

// NULL unless a global of this kind is at the head.
static inline CicGlobal *cic_head_global(CicValue *value, CicGlobalKind kind) {
    const CicValue *head = cic_head(value);
    return head->kind == VALUE_GLOBAL && head->global->kind == kind ? head->global : NULL;
}

CicValue *cic_prefix(CicValue *call, size_t count); // the head with so many of its arguments
CicValue *cic_argument(CicValue *call, size_t index);
CicValue *cic_last_argument(CicValue *call, size_t before); // 0 for the very last
// The head, or if that is a field or a `match`, the root of what it is stuck on.
CicValue *cic_root(CicMachine *machine, CicValue *value);

// ---- types.c ----

CicValue *cic_type_of(CicMachine *machine, CicValue *value); // forced; NULL if it is not known
CicValue *cic_argument_type(CicMachine *machine, CicValue *call, size_t index); // forced
// What is left of a type, forced, under all its `forall`s. Appends their variables to `variables`,
// which may be NULL.
CicValue *cic_open(CicMachine *machine, CicValue *type, CicValueVector *variables);
bool cic_is_proposition(CicMachine *machine, CicValue *type);
// These are for forced types, and go by the shape of an inductive type, not by its name.
CicGlobal *cic_conjunction(CicMachine *machine, CicValue *type); // its constructor, or NULL
bool cic_is_empty(CicMachine *machine, CicValue *type);
bool cic_is_singleton(CicMachine *machine, CicValue *type);
bool cic_is_equality(CicMachine *machine, CicValue *type, CicValue *sides[2]);
CicValue *cic_negated(CicMachine *machine, CicValue *type); // the P of `~ P`, forced; or NULL

#endif
