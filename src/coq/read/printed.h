// Terms of Coq's core language, the calculus of inductive constructions (CIC), as Coq prints them
// under `Set Printing All`: with no notation, no implicit argument and no coercion.
#ifndef DUALIZE_COQ_READ_PRINTED_H
#define DUALIZE_COQ_READ_PRINTED_H

#include "base/arena.h"
#include "base/symbol.h"
#include "base/vector.h"

enum { LIMIT_COQ_DEPTH = 4000 }; // of a printed term, and of the work on it

typedef enum __attribute__((packed)) {
    CIC_LOCAL,   // `number` binders out
    CIC_NAME,    // a global, as Coq names it at this pause
    CIC_SORT,    // `number` is 1 for Prop
    CIC_LITERAL, // a machine integer, float or string
    CIC_APPLY,   // `left` to `right`
    CIC_FUN,     // `symbol` of type `left`, in `right`
    CIC_FORALL,  // the same
    CIC_LET,     // `symbol` is `left`, in `right`
    CIC_MATCH,   // on `left`; `right` is the first branch, or NULL
    CIC_BRANCH,  // for the constructor `symbol`: `left` under `number` binders; `right` is the next
    CIC_FIX,     // `symbol` is `left`, of type `right`, by recursion on argument `number`
    CIC_UNREAD,  // a corecursive function
} CicForm;

typedef struct CicExpr CicExpr;
struct CicExpr {
    CicForm form;
    bool is_label; // the binder's name is one that the author of a proof gave to a step
    // Functions by mutual recursion lie side by side, and each is under a binder for each.
    uint8_t place;
    uint8_t group_size;
    uint32_t number;
    const Symbol *symbol; // NULL for a binder without a name
    const CicExpr *left;
    const CicExpr *right;
};

// The term after the first `sign` of a reply: `:` in that to `About`, `=` in that to `Print`. NULL
// if it is too deep, or is not understood.
const CicExpr *cic_parse(Arena *arena, const char *reply, const char *sign, bool has_labels);

// The types that one `Inductive` declares together.
typedef struct {
    const Symbol *name;
    size_t parameter_count;
    VECTOR(const Symbol *) constructors;
} PrintedInductive;
typedef VECTOR(PrintedInductive) PrintedBlock;

bool cic_parse_inductives(Arena *arena, const char *reply, PrintedBlock *block);

#endif
