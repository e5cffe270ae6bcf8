// A dual is vacuous when it holds in sets only of empty types. The dual of a constant `1 -> V` is
// an operation `V -> 0`. As a program it never returns, like `exit`, but as a function it exists
// only if V is empty. Axioms can force a type to be empty too. State has no empty type, so only a
// theory of exceptions is ever warned of.
#include "dual/dual.h"

#include "check/check.h"
#include "countermodel/inhabited.h"
#include "syntax/print.h"

typedef struct {
    Context *context;
    Table empty_names; // those whose value type is built from 0 alone
    Table variables;   // the name variables in scope, which hide them
    bool can_raise;    // there may be an exception that has a value
} Emptiness;

static bool is_empty(const Emptiness *emptiness, const TypeExpr *type) {
    if (type->kind == TYPE_EXPR_PRODUCT)
        return is_empty(emptiness, type->left) && is_empty(emptiness, type->right);
    if (type->kind == TYPE_EXPR_VALUE)
        return table_has(&emptiness->empty_names, type->symbol->id) &&
               !table_has(&emptiness->variables, type->symbol->id);
    return type->kind == TYPE_EXPR_UNIT;
}

static void warn_if_vacuous(const Emptiness *emptiness, const Header *header, const Arrow *arrow,
                            const char *affected) {
    if ((arrow->level != LEVEL_PURE && emptiness->can_raise) ||
        !is_empty(emptiness, arrow->target) || is_empty(emptiness, arrow->source))
        return;
    Text type = {.context = emptiness->context};
    Text source = {.context = emptiness->context};
    print_arrow(&type, EFFECT_EXCEPTIONS, arrow);
    print_type_expr(&source, EFFECT_EXCEPTIONS, arrow->source);
    report(emptiness->context, SEVERITY_WARNING, header->name.position,
           "the dual `%s: %s` is an operation that never returns, such as `exit`; only in sets is "
           "it vacuous, since there `%s` must be empty, and %s of programs over any monad",
           header->name.symbol->text, text_string(&type), text_string(&source), affected);
    text_release(&type);
    text_release(&source);
}

static void warn_of_variables(Emptiness *emptiness, const Theorem *theorem) {
    for (size_t i = 0; i < theorem->variable_count; i++)
        if (theorem->variables[i].kind == VARIABLE_NAME)
            table_add(emptiness->context, &emptiness->variables,
                      theorem->variables[i].header.name.symbol->id);
    for (size_t i = 0; i < theorem->variable_count; i++)
        if (theorem->variables[i].kind == VARIABLE_TERM)
            warn_if_vacuous(emptiness, &theorem->variables[i].header, &theorem->variables[i].arrow,
                            "this dual statement still holds");
    table_clear(emptiness->context, &emptiness->variables);
}

// The dual of a view from a location of type 1, which is a constant too.
static void warn_of_cast(const Emptiness *emptiness, const Ordering *ordering) {
    const Symbol *lower = ordering->lower.symbol;
    const Symbol *upper = ordering->upper.symbol;
    if (table_has(&emptiness->empty_names, upper->id) &&
        !table_has(&emptiness->empty_names, lower->id))
        report(emptiness->context, SEVERITY_WARNING, ordering->lower.position,
               "the dual `%s <= %s` has a cast that never returns; only in sets is it vacuous, "
               "since there `val(%s)` must be empty",
               lower->text, upper->text, lower->text);
}

static void survey_names(Emptiness *emptiness, const Theory *theory) {
    for (size_t i = 0; i < theory->names.count; i++) {
        const NameDeclaration *name = &theory->names.items[i];
        if (is_empty(emptiness, name->value))
            table_add(emptiness->context, &emptiness->empty_names, name->header.name.symbol->id);
        else
            emptiness->can_raise = true;
    }
}

// Axioms of state always have a model without empty types: the one whose sets have one element
// each. Their duals may have none.
static void warn_of_axioms(Context *context, const Theory *dual, const TheoryVector *closure) {
    const Theorem *first = NULL;
    for (size_t i = 0; i < closure->count; i++)
        if (closure->items[i]->axioms.count > 0 && (!first || closure->items[i] == dual))
            first = &closure->items[i]->axioms.items[0];
    if (!first)
        return;
    Theory *axioms = NEW(context, Theory);
    *axioms = *dual;
    axioms->theorems.count = 0;
    const size_t said = diagnostic_count(context);
    const Checked *checked = check_theory(context, axioms, (CheckOptions){.statements_only = true});
    diagnostics_truncate(context, said);
    if (checked->outcome == OUTCOME_MALFORMED)
        return;
    const ModelExistence model = find_inhabited_model(checked->kernel);
    if (model.verdict == MODEL_NONE)
        report(context, SEVERITY_WARNING, first->header.name.position,
               "the dual theory may be vacuous in sets: the axioms have a model in which no type "
               "is empty, but their duals have none with sets of up to %u elements",
               model.largest_size);
}

void warn_of_vacuous_duals(Context *context, const Theory *dual) {
    if (dual->effect != EFFECT_EXCEPTIONS)
        return;
    Emptiness emptiness = {.context = context, .can_raise = !dual->closed};
    const size_t said = diagnostic_count(context);
    TheoryVector closure = {0};
    theory_closure(context, dual, &closure);
    for (size_t i = 0; i < closure.count; i++)
        survey_names(&emptiness, closure.items[i]);
    for (size_t i = 0; i < closure.count; i++) {
        for (size_t j = 0; j < closure.items[i]->hierarchy.count; j++)
            warn_of_cast(&emptiness, &closure.items[i]->hierarchy.items[j]);
        for (size_t j = 0; j < closure.items[i]->operations.count; j++) {
            const OperationDeclaration *operation = &closure.items[i]->operations.items[j];
            warn_if_vacuous(&emptiness, &operation->header, &operation->arrow,
                            "the dual theorems still hold");
        }
    }
    if (diagnostic_count(context) == said) // otherwise the reason is known
        warn_of_axioms(context, dual, &closure);
    for (size_t i = 0; i < dual->axioms.count; i++)
        warn_of_variables(&emptiness, &dual->axioms.items[i]);
    for (size_t i = 0; i < dual->theorems.count; i++)
        warn_of_variables(&emptiness, &dual->theorems.items[i]);
}
