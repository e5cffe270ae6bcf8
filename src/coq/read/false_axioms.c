// Each axiom is put to `auto` as a claim. The models that `auto` finds have no empty type, so with
// state the axiom is also tried with each type variable in turn taken to be empty: the assumptions
// whose source has that factor then hold, and are left out.
#include "coq/read/false_axioms.h"

#include "base/text.h"

static bool has_declared_operation(const Term *term) {
    if (term->kind == TERM_COMPOSE)
        return has_declared_operation(term->outer) || has_declared_operation(term->inner);
    bool has = term->kind == TERM_OPERATION && term->operation->scope == NULL;
    for (size_t i = 0; !has && i < term_part_count(term); i++)
        has = has_declared_operation(term_part(term, i));
    return has;
}

// An axiom about a declared operation only says which operation is meant.
static bool is_a_law(const Statement *statement) {
    for (size_t i = 0; i <= statement->assumption_count; i++) {
        const Equation equation =
            i < statement->assumption_count ? statement->assumptions[i].equation : statement->claim;
        if (has_declared_operation(equation.left) || has_declared_operation(equation.right))
            return false;
    }
    return true;
}

static bool has_factor(const Type *type, const Type *factor) {
    return type == factor ||
           (type->left && (has_factor(type->left, factor) || has_factor(type->right, factor)));
}

// The counterexample in words, or NULL.
static const char *refutation(Context *context, const Theory *dual, Theorem axiom) {
    const Position position = axiom.header.name.position;
    axiom.proof = (Proof){.kind = PROOF_JUSTIFICATION,
                          .position = position,
                          .justification = {.kind = BY_AUTO, .position = position}};
    Theory *claiming = NEW(context, Theory);
    *claiming = *dual;
    claiming->axioms.count = 0;
    claiming->theorems.items = NEW(context, Theorem);
    claiming->theorems.items[0] = axiom;
    claiming->theorems.count = 1;
    const size_t said = diagnostic_count(context);
    const TheoremReport *tried = check_theory(context, claiming, (CheckOptions){0})->reports.items;
    diagnostics_truncate(context, said);
    return tried->status == STATUS_REFUTED ? tried->failure : NULL;
}

static const char *refutation_if_empty(Context *context, const Theory *dual,
                                       const TheoremReport *axiom, const Type *empty) {
    const Statement *statement = &axiom->statement;
    const Declarations *variables = &statement->scope->variables;
    bool may_be_empty = !has_factor(statement->claim.left->source, empty);
    for (size_t i = 0; i < variables->names.count; i++)
        may_be_empty &= !has_factor(variables->names.items[i]->value, empty);
    for (size_t i = 0; i < variables->operations.count; i++)
        may_be_empty &= !has_factor(variables->operations.items[i]->target, empty) ||
                        has_factor(variables->operations.items[i]->source, empty);
    Theorem rest = *axiom->written;
    WrittenAssumption *kept = NEW_ARRAY(context, WrittenAssumption, rest.assumption_count);
    rest.assumptions = kept;
    rest.assumption_count = 0;
    for (size_t i = 0; i < statement->assumption_count; i++)
        if (!has_factor(statement->assumptions[i].equation.left->source, empty))
            kept[rest.assumption_count++] = axiom->written->assumptions[i];
    const char *words = may_be_empty && rest.assumption_count < statement->assumption_count
                            ? refutation(context, dual, rest)
                            : NULL;
    return words ? string_printf(context, "if `%s` is empty its premise holds, and yet %s",
                                 empty->symbol->text, words)
                 : NULL;
}

void warn_of_false_axioms(Context *context, const Checked *dual) {
    const Theory *theory = dual->theory;
    for (size_t i = 0; i < theory->axioms.count; i++) {
        const TheoremReport *axiom = &dual->reports.items[i];
        if (!is_a_law(&axiom->statement))
            continue;
        const char *words = refutation(context, theory, *axiom->written);
        const TypeVector *types = &axiom->statement.scope->variables.types;
        for (size_t k = 0; !words && theory->effect == EFFECT_STATE && k < types->count; k++)
            words = refutation_if_empty(context, theory, axiom, types->items[k]);
        const Identifier name = axiom->written->header.name;
        if (words)
            report(
                context, SEVERITY_WARNING, name.position,
                "the dual of the axiom `%s` is false in sets, and so may be what rests on it: %s",
                name.symbol->text, words);
    }
}
