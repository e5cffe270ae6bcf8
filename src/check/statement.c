// Elaborates what an axiom or a theorem says: it declares the variables, and types the assumptions
// and the claim. A type that an equation leaves open, like that of `id == id`, becomes a type
// variable of the theorem, called A, B and so on.
#include "check/citing.h"

#include "base/limits.h"
#include "base/text.h"

#include <assert.h>

typedef struct {
    Checker *checker;
    const Theorem *theorem;
    Scope *scope;
    size_t next_letter;
    Table waiting; // by symbol: the name variables that are not declared yet
} Stating;

static void declare_variable(const Stating *stating, const Variable *variable) {
    Environment *environment = stating->checker->environment;
    Declaration entry = {.name = &variable->header.name};
    const Symbol *symbol = entry.name->symbol;
    if (variable->kind == VARIABLE_TYPE)
        entry.type = declare_type(environment->signature, stating->scope, symbol);
    else if (variable->value)
        entry.location = declare_typed_name(environment->signature, stating->scope, symbol,
                                            resolve_type(environment, variable->value));
    else if (variable->kind == VARIABLE_NAME)
        entry.location = declare_name_variable(environment->signature, stating->scope, symbol);
    else
        entry.operation = resolve_arrow(environment, stating->scope, symbol, &variable->arrow);
    environment_declare_local(environment, variable_space(variable), entry);
}

static void declare_name_in_order(Stating *stating, const Variable *variable, size_t depth);

static void declare_names_in(Stating *stating, const TypeExpr *type, size_t depth) {
    if (depth > LIMIT_NESTING)
        fail(stating->checker->context, type->position,
             "this type is given in terms of itself, or is nested past the limit of %d",
             LIMIT_NESTING);
    if (type->kind == TYPE_EXPR_PRODUCT) {
        declare_names_in(stating, type->left, depth + 1);
        declare_names_in(stating, type->right, depth + 1);
    } else if (type->kind == TYPE_EXPR_VALUE && table_get(&stating->waiting, type->symbol->id)) {
        declare_name_in_order(stating, table_get(&stating->waiting, type->symbol->id), depth + 1);
    }
}

// `i: location val(j)` is declared after `j`, wherever that is written.
static void declare_name_in_order(Stating *stating, const Variable *variable, size_t depth) {
    if (variable->value)
        declare_names_in(stating, variable->value, depth);
    declare_variable(stating, variable);
    table_put(stating->checker->context, &stating->waiting, variable->header.name.symbol->id, NULL);
}

static void add_waiting(Stating *stating, const Variable *variable) {
    const Environment *environment = stating->checker->environment;
    const Identifier name = variable->header.name;
    const Variable *first = table_get(&stating->waiting, name.symbol->id);
    if (first)
        fail_as_declared_twice(environment->context, word_text(environment->effect, WORD_LOCATION),
                               name, first->header.name.position);
    table_put(environment->context, &stating->waiting, name.symbol->id, variable);
}

static void declare_variables(Stating *stating) {
    const Variable *first = stating->theorem->variables;
    const Variable *end = first ? first + stating->theorem->variable_count : NULL;
    for (const Variable *variable = first; variable != end; variable++) {
        if (variable->kind == VARIABLE_TYPE)
            declare_variable(stating, variable);
        if (variable->kind == VARIABLE_NAME)
            add_waiting(stating, variable);
    }
    stating->checker->environment->has_name_variables = stating->waiting.count > 0;
    for (const Variable *variable = first; variable != end; variable++)
        if (variable->kind == VARIABLE_NAME &&
            table_get(&stating->waiting, variable->header.name.symbol->id))
            declare_name_in_order(stating, variable, 0);
    table_release(stating->checker->context, &stating->waiting);
    for (const Variable *variable = first; variable != end; variable++)
        if (variable->kind == VARIABLE_TERM)
            declare_variable(stating, variable);
}

// Dual names count too, so that a theorem and its dual get the same letters.
static bool is_spelling_taken(const Stating *stating, const Symbol *symbol) {
    for (size_t i = 0; i < stating->theorem->variable_count; i++) {
        const Header *header = &stating->theorem->variables[i].header;
        if (header->name.symbol == symbol || header->dual == symbol)
            return true;
    }
    const Environment *environment = stating->checker->environment;
    const Declaration *declared = environment_find(environment, SPACE_TYPE, symbol, false);
    const Theory *renaming = table_get(&stating->checker->dual_types, symbol->id);
    return (declared && environment_sees(environment, declared->home)) ||
           (renaming && environment_sees(environment, renaming));
}

// A, B, … Z, A1, B1, …; a proof may use it to pin a type.
static const Type *declare_open_type(Stating *stating) {
    enum { LETTERS = 26 };
    Context *context = stating->checker->context;
    const Symbol *symbol = NULL;
    do {
        const size_t round = stating->next_letter / LETTERS;
        const int letter = 'A' + (int)(stating->next_letter++ % LETTERS);
        symbol = symbol_of(context, string_printf(context, "%c%.0zu", letter, round));
    } while (is_spelling_taken(stating, symbol));
    declare_variable(stating, &(Variable){.header.name.symbol = symbol, .kind = VARIABLE_TYPE});
    return LAST(&stating->scope->variables.types);
}

static Equation elaborate_equation(Stating *stating, const WrittenEquation *written) {
    Environment *environment = stating->checker->environment;
    const Expr *sides[] = {written->left, written->right};
    const Term *terms[2];
    const Type *source = elaborate_terms(environment, sides, 2, FORM_WRITTEN, terms);
    Equation equation = {terms[0], terms[1], strength_in(stating->checker, written->strength)};
    const uint32_t count = generic_count(source);
    if (count == 0)
        return equation;
    const Type **variables = NEW_ARRAY(environment->context, const Type *, count);
    for (uint32_t i = 0; i < count; i++)
        variables[i] = declare_open_type(stating);
    Substitution substitution = {
        .signature = environment->signature, .generics = variables, .generic_count = count};
    equation = substitute_equation(&substitution, equation);
    substitution_release(&substitution);
    assert(!mentions_generic(equation));
    return equation;
}

static void refuse_repeated_labels(Checker *checker, const Theorem *theorem) {
    for (size_t i = 0; theorem->assumption_count > 1 && i < theorem->assumption_count; i++)
        declare_label(checker, theorem->assumptions[i].header.name, NULL);
    table_clear(checker->context, &checker->labels);
}

Statement elaborate_statement(Checker *checker, const Theorem *theorem) {
    Stating stating = {checker, theorem, scope_new(checker->checked->signature), 0, {0}};
    environment_clear_locals(checker->environment);
    checker->open_assumption = NULL;
    declare_variables(&stating);
    refuse_repeated_labels(checker, theorem);
    // Resolved before any open type has a letter, lest a misspelt type be taken for one.
    for (size_t i = 0; i < theorem->assumption_count; i++) {
        resolve_term(checker->environment, theorem->assumptions[i].equation.left);
        resolve_term(checker->environment, theorem->assumptions[i].equation.right);
    }
    const Equation claim = elaborate_equation(&stating, &theorem->claim);
    Assumption *assumptions = NEW_ARRAY(checker->context, Assumption, theorem->assumption_count);
    for (size_t i = 0; i < theorem->assumption_count; i++) {
        assumptions[i].label = theorem->assumptions[i].header.name.symbol;
        const size_t letters = stating.next_letter;
        assumptions[i].equation = elaborate_equation(&stating, &theorem->assumptions[i].equation);
        if (stating.next_letter > letters)
            checker->open_assumption = &theorem->assumptions[i].header;
    }
    return (Statement){theorem->header.name.symbol, stating.scope, assumptions,
                       theorem->assumption_count, claim};
}
