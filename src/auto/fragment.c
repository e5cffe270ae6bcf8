// Visits each shared subterm once. A type in a term comes from its source, from a name or from an
// operation, so those are all the types that are noted.
#include "auto/fragment.h"

enum { SEEN_TERM, SEEN_TYPE, SEEN_NAME, SEEN_LOWER };

Fragment fragment_new(Work *work, Survey *survey) {
    survey_declarations(survey);
    return (Fragment){.work = work, .survey = survey, .seen = work_table(work)};
}

static bool is_new(Fragment *fragment, uint32_t kind, uint32_t id) {
    return table_add(fragment->work->context, fragment->seen, key_of_pair(kind, id));
}

static void add_type(Fragment *fragment, const Type *type) {
    if (!is_new(fragment, SEEN_TYPE, type->id))
        return;
    if (type->kind == TYPE_BASE)
        WORK_PUSH(fragment->work, &fragment->types, type);
    if (type->kind == TYPE_PRODUCT) {
        add_type(fragment, type->left);
        add_type(fragment, type->right);
    }
}

void fragment_add_name(Fragment *fragment, const Name *name) {
    if (name->kind != NAME_DECLARED || !is_new(fragment, SEEN_NAME, name->id))
        return;
    WORK_PUSH(fragment->work, &fragment->names, name);
    add_type(fragment, name->value);
}

bool fragment_has_name(const Fragment *fragment, const Name *name) {
    return table_has(fragment->seen, key_of_pair(SEEN_NAME, name->id));
}

static void add_knot(Fragment *fragment, const Name *name) {
    for (; is_new(fragment, SEEN_LOWER, name->id);
         name = fragment->survey->next_in_knot[name->index]) {
        WORK_PUSH(fragment->work, &fragment->lowers, name);
        add_type(fragment, name->value);
        for (size_t i = 0; i < name->parents->count; i++)
            add_type(fragment, name->parents->items[i]->value);
    }
}

static void add_update(Fragment *fragment, const Name *name) {
    NameVector below = {0};
    names_below(fragment->work->signature, name, &below);
    for (size_t i = 0; i < below.count; i++) {
        fragment_add_name(fragment, below.items[i]);
        if (below.items[i] != name)
            add_knot(fragment, below.items[i]);
    }
    RELEASE(fragment->work->context, &below);
}

static void add_view(Fragment *fragment, const Term *view) {
    const NameVector way = names_on_the_way(fragment->work, view->name, view->above);
    for (size_t i = 0; i < way.count; i++)
        add_knot(fragment, way.items[i]);
}

static void add_operation(Fragment *fragment, const Operation *operation) {
    if (!operation->scope)
        WORK_PUSH(fragment->work, &fragment->operations, operation);
    add_type(fragment, operation->source);
    add_type(fragment, operation->target);
}

static void add_term(Fragment *fragment, const Term *term) {
    for (; term->kind == TERM_COMPOSE; term = term->inner)
        add_term(fragment, term->outer);
    if (!is_new(fragment, SEEN_TERM, term->id))
        return;
    for (size_t i = 0; i < term_part_count(term); i++) {
        if (term->kind == TERM_TUPLE)
            fragment_add_name(fragment, term->clauses[i].name);
        add_term(fragment, term_part(term, i));
    }
    if (term->kind == TERM_LOOKUP)
        fragment_add_name(fragment, term->name);
    else if (term->kind == TERM_UPDATE)
        add_update(fragment, term->name);
    else if (term->kind == TERM_VIEW)
        add_view(fragment, term);
    else if (term->kind == TERM_OPERATION)
        add_operation(fragment, term->operation);
}

void fragment_add_equation(Fragment *fragment, Equation equation) {
    add_type(fragment, equation.left->source);
    add_term(fragment, equation.left);
    add_term(fragment, equation.right);
}

void fragment_add_setting(Fragment *fragment, const Statement *statement) {
    const OperationVector *variables = &statement->scope->variables.operations;
    for (size_t i = 0; i < variables->count; i++)
        add_operation(fragment, variables->items[i]);
    for (size_t i = 0; i < statement->assumption_count; i++)
        fragment_add_equation(fragment, statement->assumptions[i].equation);
}

void fragment_furnish(const Fragment *fragment, Model *model, NameVector more) {
    Work *work = fragment->work;
    work_spend(work,
               (fragment->names.count + fragment->operations.count + fragment->lowers.count) / 16);
    NameVector names = {0};
    for (size_t i = 0; i < fragment->names.count; i++)
        PUSH(work->context, &names, fragment->names.items[i]);
    for (size_t i = 0; i < more.count; i++)
        PUSH(work->context, &names, more.items[i]);
    sort_names(&names);
    for (size_t i = 0; i < names.count; i++)
        model_add_name(model, names.items[i]);
    RELEASE(work->context, &names);
    for (size_t i = 0; i < fragment->operations.count; i++)
        model_operation(model, fragment->operations.items[i]);
    for (size_t i = 0; i < fragment->lowers.count; i++) {
        const Name *lower = fragment->lowers.items[i];
        for (size_t j = 0; j < lower->parents->count; j++)
            model_conversion(model, lower, lower->parents->items[j]);
    }
}
