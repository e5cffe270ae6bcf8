// Types and terms as the user wrote them. Most of a large theory's memory is here.
//
// Kinds are named as for state and stand for both effects (EXPR_LOOKUP is `tag` too). Unlike the
// terms of core/, everything here is in written order and direction.
#ifndef DUALIZE_SYNTAX_EXPR_H
#define DUALIZE_SYNTAX_EXPR_H

#include "base/diagnostic.h"
#include "base/symbol.h"
#include "syntax/constructor.h"

typedef struct {
    const Symbol *symbol;
    Position position;
} Identifier;

typedef enum { TYPE_EXPR_UNIT, TYPE_EXPR_PRODUCT, TYPE_EXPR_NAMED, TYPE_EXPR_VALUE } TypeExprKind;

typedef struct TypeExpr TypeExpr;
struct TypeExpr {
    TypeExprKind kind;
    Position position;
    union {
        const Symbol *symbol; // NAMED: the type; VALUE: the name in val(…)
        struct {              // PRODUCT
            const TypeExpr *left;
            const TypeExpr *right;
        };
    };
};

// A name is an EXPR_NAMED without parts, `other` included. An argument of a definition is a name
// when the body uses its parameter as one.
typedef struct Expr Expr;
struct Expr {
    ExprKind kind;
    uint32_t part_count : 24;
    Position position;
    union {
        const Expr *parts; // only ever set by `expr_new_parts`
        const Symbol
            *bare_symbol; // without parts; with them, the bare term stands before the first
        const TypeExpr *type;
    };
};

static inline Expr named_expr(Identifier name) {
    return (Expr){.kind = EXPR_NAMED, .position = name.position, .bare_symbol = name.symbol};
}

// NULL unless it is an EXPR_NAMED.
static inline const Symbol *expr_symbol(const Expr *expr) {
    if (expr->kind != EXPR_NAMED)
        return NULL;
    return (expr->part_count == 0 ? expr : expr->parts - 1)->bare_symbol;
}

static inline Identifier expr_identifier(const Expr *named) {
    return (Identifier){expr_symbol(named), named->position};
}

static inline bool is_bare_name(const Expr *expr) {
    return expr->kind == EXPR_NAMED && expr->part_count == 0;
}

// Gives a term new parts in place of any that it has, for the caller to fill in. With a count of 0
// it leaves the term as it is.
Expr *expr_new_parts(Context *context, Expr *expr, size_t count);
// The term with a copy of these parts.
Expr expr_with_parts(Context *context, Expr expr, const Expr *parts, size_t count);

// Whether a constructor's part is a name. Of a definition's argument, only the definition tells.
bool part_is_name(const Expr *expr, size_t index);
// Whether a part is the whole term of a handler's clause, and is spelt `rethrow` or `keep`. It then
// passes the exception on, or keeps the location as it is, unless a term of that name is in scope.
bool part_may_be_rethrow(const Expr *expr, size_t index);

// What stands before a clause's `=>` is one name, or an EXPR_NAMES.
static inline size_t clause_name_count(const Expr *names) {
    return names->kind == EXPR_NAMES ? names->part_count : 1;
}

static inline const Expr *clause_name(const Expr *names, size_t index) {
    return names->kind == EXPR_NAMES ? &names->parts[index] : names;
}

#endif
