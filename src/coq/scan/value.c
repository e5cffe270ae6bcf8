// Substitution, reduction and first-order unification. A variable is told by its address, and
// substitution renews each binder that it passes, so no variable is ever captured.
#include "coq/scan/value.h"

#include "base/limits.h"
#include "base/unicode.h"

#include <string.h>

// Work is counted in visits to a value; making one costs more, which bounds memory too.
enum { FIRST_BUDGET = 16000000, BUDGET_PER_SYMBOL = 200, COST_OF_VALUE = 12 };

typedef enum { UNIFIABLE, SAME, IDENTICAL } Likeness;

typedef struct Replacement Replacement;
struct Replacement {
    const Gallina *variable;
    Gallina *value;
    const Replacement *outer;
};

typedef struct {
    HoleSolver *solver;
    const ScannedGlobal *global;
    Gallina *const *arguments;
    size_t count;
} GlobalArguments;

HoleSolver hole_solver_new(Context *context) {
    return (HoleSolver){.context = context, .budget = FIRST_BUDGET};
}

void hole_solver_grant(HoleSolver *solver, size_t symbols) {
    solver->budget += BUDGET_PER_SYMBOL * symbols;
}

void spend(HoleSolver *solver, size_t work) {
    if (work > solver->budget && solver->gives_up_at_limits)
        not_understood(solver, "it is too large");
    if (work > solver->budget)
        fail_fatally(solver->context,
                     "this is past the limit on unfolding Coq definitions, notations and types");
    solver->budget -= work;
}

void descend(HoleSolver *solver) {
    spend(solver, 1);
    if (++solver->depth > LIMIT_NESTING && solver->gives_up_at_limits)
        not_understood(solver, "it is too deep");
    if (solver->depth > LIMIT_NESTING)
        fail_fatally(solver->context, "this is nested deeper than the limit of %d", LIMIT_NESTING);
}

void ascend(HoleSolver *solver) {
    solver->depth--;
}

void not_understood(HoleSolver *solver, const char *format, ...) {
    Text text = {.context = solver->context};
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&text, format, arguments);
    va_end(arguments);
    solver->reason = text_finish(&text);
    context_escape(solver->context);
}

void outside_the_logic(HoleSolver *solver, const char *reason) {
    solver->is_outside = true;
    not_understood(solver, "%s", reason);
}

const char *attempt(HoleSolver *solver, void (*body)(void *), void *argument) {
    const size_t depth = solver->depth;
    solver->reason = NULL;
    solver->is_outside = false;
    if (context_try(solver->context, body, argument))
        return NULL;
    const char *reason = solver->reason;
    if (!reason)
        context_escape(solver->context);
    solver->reason = NULL;
    solver->depth = depth;
    return reason;
}

const char *quoted(Context *context, const char *text) {
    enum { LONGEST = 60 };
    const size_t line = strcspn(text, "\n");
    Text quote = {.context = context};
    text_printf(&quote, "`%s", text);
    utf8_shorten(&quote, 1 + (line < LONGEST ? line : LONGEST));
    text_append_char(&quote, '`');
    return text_finish(&quote);
}

Gallina *gallina_new(HoleSolver *solver, Form form, size_t count) {
    spend(solver, COST_OF_VALUE + count);
    Gallina *value = NEW(solver->context, Gallina);
    value->form = form;
    value->id = solver->next_id++;
    value->count = (uint32_t)count;
    value->parts = NEW_ARRAY(solver->context, Gallina *, count);
    return value;
}

Gallina *gallina_of_two(HoleSolver *solver, Form form, Gallina *first, Gallina *second) {
    Gallina *value = gallina_new(solver, form, 2);
    value->parts[0] = first;
    value->parts[1] = second;
    return value;
}

Gallina *new_hole(HoleSolver *solver) {
    return gallina_new(solver, FORM_HOLE, 0);
}

Gallina *new_variable(HoleSolver *solver, const Symbol *symbol, Gallina *type) {
    Gallina *variable = gallina_new(solver, FORM_VARIABLE, 0);
    variable->symbol = symbol;
    variable->type = type;
    return variable;
}

Gallina *new_primitive(HoleSolver *solver, Primitive primitive, Gallina *first, Gallina *second) {
    Gallina *value = gallina_of_two(solver, FORM_GLOBAL, first, second);
    value->count = (uint32_t)((first != NULL) + (second != NULL));
    value->primitive = primitive;
    return value;
}

Gallina *resolved(Gallina *value) {
    while (value->solution) {
        // Solutions of holes are final, so their paths may be shortened.
        const Gallina *next = value->solution;
        if (value->form == FORM_HOLE && next->form == FORM_HOLE && next->solution)
            value->solution = next->solution;
        value = value->solution;
    }
    return value;
}

Gallina *last_part(const Gallina *value, size_t before) {
    return value->parts[value->count - 1 - before];
}

static bool is_binder(const Gallina *value) {
    return value->form == FORM_FORALL || value->form == FORM_FUN;
}

static Gallina *replacement_of(const GlobalArguments *arguments, const Replacement *bound,
                               Gallina *variable) {
    for (; bound; bound = bound->outer) {
        spend(arguments->solver, 1);
        if (bound->variable == variable)
            return bound->value;
    }
    for (size_t i = 0; i < arguments->count; i++) {
        spend(arguments->solver, 1);
        if (arguments->global->parameters.items[i].variable == variable)
            return arguments->arguments[i];
    }
    return variable;
}

static Gallina *replaced(const GlobalArguments *arguments, const Replacement *bound,
                         Gallina *value) {
    HoleSolver *solver = arguments->solver;
    while (value->form == FORM_HOLE && value->solution) {
        spend(solver, 1);
        value = value->solution;
    }
    if (value->form == FORM_VARIABLE)
        return replacement_of(arguments, bound, value);
    if (value->count == 0)
        return value;
    descend(solver);
    Gallina *copy = gallina_new(solver, value->form, value->count);
    Gallina **parts = copy->parts;
    const uint32_t id = copy->id;
    *copy = *value;
    copy->parts = parts;
    copy->id = id;
    if (is_binder(value)) {
        const Gallina *old = value->parts[0];
        parts[0] = new_variable(solver, old->symbol, replaced(arguments, bound, old->type));
        parts[1] = replaced(arguments, &(Replacement){old, parts[0], bound}, value->parts[1]);
    } else {
        for (uint32_t i = 0; i < value->count; i++)
            parts[i] = replaced(arguments, bound, value->parts[i]);
    }
    ascend(solver);
    return copy;
}

Gallina *with_arguments(HoleSolver *solver, Gallina *value, const ScannedGlobal *global,
                        Gallina *const *arguments, size_t count) {
    if (count == 0)
        return value;
    return replaced(&(GlobalArguments){solver, global, arguments, count}, NULL, value);
}

Gallina *body_at(HoleSolver *solver, const Gallina *binder, Gallina *argument) {
    const Replacement replacement = {binder->parts[0], argument, NULL};
    return replaced(&(GlobalArguments){.solver = solver}, &replacement, binder->parts[1]);
}

Gallina *reduced(HoleSolver *solver, Gallina *value) {
    descend(solver);
    for (;; spend(solver, 1)) {
        value = resolved(value);
        if (value->form == FORM_GLOBAL && value->global && value->global->body) {
            value = with_arguments(solver, value->global->body, value->global, value->parts,
                                   value->count);
            continue;
        }
        const Gallina *callee = value->form == FORM_CALL ? reduced(solver, value->parts[0]) : NULL;
        if (!callee || callee->form != FORM_FUN)
            break;
        value = body_at(solver, callee, value->parts[1]);
    }
    ascend(solver);
    return value;
}

bool occurs_in(HoleSolver *solver, const Gallina *sought, Gallina *value) {
    value = resolved(value);
    descend(solver);
    bool found = value == sought;
    if (!found && is_binder(value))
        found = occurs_in(solver, sought, value->parts[0]->type);
    for (uint32_t i = 0; i < value->count && !found; i++)
        found = occurs_in(solver, sought, value->parts[i]);
    ascend(solver);
    return found;
}

void free_variables(HoleSolver *solver, Gallina *value, Table *seen, GallinaVector *variables) {
    value = resolved(value);
    descend(solver);
    if (table_add(solver->context, seen, value->id)) {
        if (value->form == FORM_VARIABLE) {
            free_variables(solver, value->type, seen, variables);
            PUSH(solver->context, variables, value);
        } else if (is_binder(value)) {
            table_add(solver->context, seen, value->parts[0]->id);
            free_variables(solver, value->parts[0]->type, seen, variables);
        }
        for (uint32_t i = 0; i < value->count; i++)
            free_variables(solver, value->parts[i], seen, variables);
    }
    ascend(solver);
}

void generalize_holes(HoleSolver *solver, Gallina *value, uint32_t first_id,
                      GallinaVector *variables) {
    value = resolved(value);
    if (value->id < first_id)
        return;
    descend(solver);
    if (value->form == FORM_HOLE) {
        value->solution =
            new_variable(solver, NULL, new_primitive(solver, PRIMITIVE_SORT, NULL, NULL));
        PUSH(solver->context, variables, value->solution);
    }
    if (is_binder(value))
        generalize_holes(solver, value->parts[0]->type, first_id, variables);
    for (uint32_t i = 0; i < value->count; i++)
        generalize_holes(solver, value->parts[i], first_id, variables);
    ascend(solver);
}

static bool same_head(const Gallina *left, const Gallina *right) {
    if (left->form != right->form || left->count != right->count)
        return false;
    if (left->form == FORM_GLOBAL)
        return left->primitive == right->primitive &&
               (left->primitive != PRIMITIVE_NONE || left->global == right->global);
    return left->form != FORM_HOLE && left->form != FORM_VARIABLE && left->symbol == right->symbol;
}

static bool compare(HoleSolver *solver, Gallina *left, Gallina *right, Likeness likeness);

static bool compare_parts(HoleSolver *solver, const Gallina *left, const Gallina *right,
                          Likeness likeness) {
    if (is_binder(left))
        return compare(solver, left->parts[0]->type, right->parts[0]->type, likeness) &&
               compare(solver, left->parts[1], body_at(solver, right, left->parts[0]), likeness);
    for (uint32_t i = 0; i < left->count; i++)
        if (!compare(solver, left->parts[i], right->parts[i], likeness))
            return false;
    return true;
}

static bool fill(HoleSolver *solver, Gallina *hole, Gallina *value) {
    if (occurs_in(solver, hole, value))
        return false;
    hole->solution = value;
    return true;
}

static bool compare(HoleSolver *solver, Gallina *left, Gallina *right, Likeness likeness) {
    if (resolved(left) == resolved(right))
        return true;
    left = reduced(solver, left);
    right = reduced(solver, right);
    if (left == right)
        return true;
    // Of two holes the older stays, since it may stand for a variable by now.
    if (likeness == UNIFIABLE && left->form == FORM_HOLE &&
        (right->form != FORM_HOLE || left->id > right->id))
        return fill(solver, left, right);
    if (likeness == UNIFIABLE && right->form == FORM_HOLE)
        return fill(solver, right, left);
    // `Set`, `Prop` and `Type` are one to the reader, except as data.
    if (likeness == IDENTICAL && left->global != right->global && left->primitive == PRIMITIVE_SORT)
        return false;
    descend(solver);
    const bool equal = same_head(left, right) &&
                       (likeness != IDENTICAL || left->generation == right->generation) &&
                       compare_parts(solver, left, right, likeness);
    ascend(solver);
    return equal;
}

bool unify_values(HoleSolver *solver, Gallina *left, Gallina *right) {
    return compare(solver, left, right, UNIFIABLE);
}

bool same_value(HoleSolver *solver, Gallina *left, Gallina *right) {
    return compare(solver, left, right, SAME);
}

bool identical_values(HoleSolver *solver, Gallina *left, Gallina *right) {
    return compare(solver, left, right, IDENTICAL);
}
