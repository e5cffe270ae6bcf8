// Types a term or an equation that stands in no theorem, over the declarations of a theory that has
// been checked. It serves the evaluator, which is given terms to run, and the editor, which asks
// for the type of a part.
#include "check/checker.h"

#include <assert.h>

static void enter_scope(Environment *environment, const Declarations *variables) {
    for (size_t i = 0; i < variables->types.count; i++) {
        const Type *type = variables->types.items[i];
        environment_declare_local(
            environment, SPACE_TYPE,
            (Declaration){&(Identifier){.symbol = type->symbol}, .type = type});
    }
    for (size_t i = 0; i < variables->names.count; i++) {
        const Name *name = variables->names.items[i];
        environment_declare_local(
            environment, SPACE_NAME,
            (Declaration){&(Identifier){.symbol = name->symbol}, .location = name});
    }
    for (size_t i = 0; i < variables->operations.count; i++) {
        const Operation *term = variables->operations.items[i];
        environment_declare_local(
            environment, SPACE_TERM,
            (Declaration){&(Identifier){.symbol = term->symbol}, .operation = term});
    }
}

static Environment *environment_for(const Checked *checked, const Scope *scope) {
    assert(checked->kernel);
    Environment *environment = checked->environment;
    environment_clear_locals(environment);
    if (scope)
        enter_scope(environment, &scope->variables);
    environment->allows_other = true;
    return environment;
}

Equation check_equation(const Checked *checked, const Scope *scope,
                        const WrittenEquation *written) {
    const Expr *exprs[] = {written->left, written->right};
    const Term *sides[COUNT_OF(exprs)] = {0};
    elaborate_terms(environment_for(checked, scope), exprs, COUNT_OF(exprs), FORM_WRITTEN, sides);
    return (Equation){sides[0], sides[1], written->strength};
}

const Term *check_term(const Checked *checked, const Scope *scope, const Expr *expr,
                       const Type *source) {
    Environment *environment = environment_for(checked, scope);
    const Term *term = NULL;
    elaborate_terms(environment, &expr, 1, FORM_WRITTEN, &term);
    if (source)
        build_terms(environment, &expr, 1, infer_source(environment, &expr, 1, source),
                    FORM_WRITTEN, &term);
    return term;
}

Operation check_part(const Checked *checked, const Scope *scope, const Expr *const *exprs,
                     size_t count, const Type *source, const Expr *part) {
    Environment *environment = environment_for(checked, scope);
    for (size_t i = 0; i < count; i++)
        resolve_term(environment, exprs[i]);
    return infer_part(environment, NULL, exprs, count, source, part);
}

Operation check_part_of_definition(const Checked *checked, const Definition *definition,
                                   const Expr *part) {
    Environment *environment = environment_for(checked, NULL);
    const Macro *macro =
        environment_require(environment, SPACE_TERM, definition->header.name, false)->macro;
    return infer_part(environment, &(Frame){.macro = macro}, &definition->body, 1, NULL, part);
}
