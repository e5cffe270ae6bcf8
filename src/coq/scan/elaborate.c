// Each expression is elaborated against the type that its place expects, which may be a hole. A
// global always gets all its arguments: holes for the implicit ones, and `fun` for missing ones.
#include "coq/scan/elaborate.h"

#include "coq/scan/words.h"

#include "base/text.h"

#include <string.h>

// The arguments of an application that are still to be used.
typedef struct {
    const Syntax *const *next;
    size_t count;
} PendingArgument;

static const char *quoted_syntax(const HoleSolver *solver, const Syntax *syntax) {
    return quoted(solver->context, lexemes_text(solver->context, syntax->first, syntax->after));
}

static Gallina *elaborate_unknown(Elaborator elaborator, const Syntax *syntax, Gallina *type) {
    Context *context = elaborator.names->solver->context;
    if (syntax->first->kind == LEXEME_NUMBER && syntax->after == syntax->first + 1)
        PUSH(context, elaborator.numeral_types, type);
    const Lexeme *culprit = syntax->word;
    return opaque_syntax(elaborator, syntax, type,
                         string_printf(context, "the reader does not understand %s at line %u",
                                       quoted(context, culprit->symbol->text),
                                       culprit->position.line));
}

static void expect_type(HoleSolver *solver, const Syntax *syntax, Gallina *found,
                        Gallina *expected) {
    if (!unify_values(solver, found, expected))
        not_understood(solver,
                       "the reader cannot give %s, at line %u, the type that its place needs",
                       quoted_syntax(solver, syntax), syntax->first->position.line);
}

static Gallina *new_sort(HoleSolver *solver) {
    return new_primitive(solver, PRIMITIVE_SORT, NULL, NULL);
}

Gallina *elaborate_type(Elaborator elaborator, const Syntax *syntax) {
    return elaborate_gallina(elaborator, syntax, new_sort(elaborator.names->solver));
}

// `Implicit Types f` gives its type to `f`, `f1`, `f'` and `f_2` where they have none.
static Gallina *type_of_binder(Elaborator elaborator, const Binder *binder) {
    HoleSolver *solver = elaborator.names->solver;
    if (binder->type)
        return elaborate_type(elaborator, binder->type);
    const Symbol *name = binder->name->symbol;
    size_t length = name->length;
    while (length > 1 && strchr("0123456789'_", name->text[length - 1]))
        length--;
    const Entity *implicit = names_find(elaborator.names, SPACE_IMPLICIT_TYPES,
                                        symbol_intern(solver->context, name->text, length));
    if (!implicit)
        return new_hole(solver);
    elaborator.locals = implicit->notation->closure;
    return elaborate_type(elaborator, implicit->notation->body);
}

static void note_instance(Elaborator *elaborator, Gallina *variable) {
    HoleSolver *solver = elaborator->names->solver;
    if (resolved(variable->type)->form == FORM_OPAQUE)
        elaborator->instances =
            with_value(solver, NULL, variable, variable->type, elaborator->instances);
}

void elaborate_binders(Elaborator *elaborator, const BinderVector *binders,
                       GallinaVector *variables) {
    HoleSolver *solver = elaborator->names->solver;
    Elaborator outside = *elaborator;
    for (size_t i = 0; i < binders->count; i++) {
        const Binder *binder = &binders->items[i];
        if (i == 0 || binder->type != binder[-1].type)
            outside = *elaborator;
        Gallina *type = type_of_binder(outside, binder);
        const bool is_named = binder->name && !lexeme_is(binder->name, "_");
        Gallina *variable = new_variable(solver, is_named ? binder->name->symbol : NULL, type);
        variable->implicit = binder->implicit;
        PUSH(solver->context, variables, variable);
        note_instance(elaborator, variable);
        if (is_named)
            elaborator->locals =
                with_value(solver, variable->symbol, variable, type, elaborator->locals);
    }
}

Gallina *bind_variables(HoleSolver *solver, Form form, const GallinaVector *variables,
                        Gallina *body) {
    for (size_t i = variables->count; i-- > 0;)
        body = gallina_of_two(solver, form, variables->items[i], body);
    return body;
}

static Gallina *elaborate_binding(Elaborator elaborator, const Syntax *syntax, Gallina *type) {
    HoleSolver *solver = elaborator.names->solver;
    GallinaVector variables = {0};
    elaborate_binders(&elaborator, &syntax->binders, &variables);
    const Form form = syntax->kind == SYNTAX_FUN ? FORM_FUN : FORM_FORALL;
    if (form == FORM_FORALL)
        expect_type(solver, syntax, new_sort(solver), type);
    for (size_t i = 0; form == FORM_FUN && i < variables.count; i++) {
        Gallina *variable = variables.items[i];
        Gallina *function = reduced(solver, type);
        if (function->form == FORM_FORALL) {
            expect_type(solver, syntax, variable->type, function->parts[0]->type);
            variable->implicit |= function->parts[0]->implicit;
            type = body_at(solver, function, variable);
        } else {
            type = new_hole(solver);
            expect_type(solver, syntax, gallina_of_two(solver, FORM_FORALL, variable, type),
                        function);
        }
    }
    Gallina *body = elaborate_gallina(elaborator, syntax->parts.items[0], type);
    return bind_variables(solver, form, &variables, body);
}

static const Syntax *take_argument(PendingArgument *pending) {
    pending->count--;
    return *pending->next++;
}

// Applies a function to all the arguments that are left.
static Gallina *elaborate_calls(Elaborator elaborator, const Syntax *whole, Gallina *function,
                                Gallina *found, PendingArgument pending, Gallina *type) {
    HoleSolver *solver = elaborator.names->solver;
    while (pending.count > 0) {
        found = reduced(solver, found);
        if (found->form != FORM_FORALL) {
            Gallina *domain = new_variable(solver, NULL, new_hole(solver));
            Gallina *arrow = gallina_of_two(solver, FORM_FORALL, domain, new_hole(solver));
            expect_type(solver, whole, found, arrow);
            found = arrow;
        }
        Gallina *argument =
            elaborate_gallina(elaborator, take_argument(&pending), found->parts[0]->type);
        function = gallina_of_two(solver, FORM_CALL, function, argument);
        found = body_at(solver, found, argument);
    }
    expect_type(solver, whole, found, type);
    return function;
}

// Takes `(X := …)` out of the arguments, if it comes before the next plain one.
static const Syntax *take_named(Context *context, PendingArgument *pending, const Symbol *name) {
    for (size_t i = 0; i < pending->count && pending->next[i]->kind == SYNTAX_NAMED; i++) {
        const Syntax *named = pending->next[i];
        if (named->word->symbol != name)
            continue;
        const Syntax **rest = NEW_ARRAY(context, const Syntax *, pending->count);
        memcpy(rest, pending->next, pending->count * sizeof(*rest));
        rest[i] = rest[0];
        *pending = (PendingArgument){rest + 1, pending->count - 1};
        return named->parts.items[0];
    }
    return NULL;
}

static Gallina *elaborate_global(Elaborator elaborator, const Syntax *whole, ScannedGlobal *global,
                                 bool is_explicit, PendingArgument pending, Gallina *type) {
    HoleSolver *solver = elaborator.names->solver;
    if (!is_explicit &&
        (global->is_renamed || (global->gained_implicits && global->lost_implicits)))
        require_no_doubt(solver, global->header.name.symbol,
                         "`Arguments` has changed which argument is which; write it with `@`");
    Gallina *value = gallina_new(solver, FORM_GLOBAL, global->parameters.count);
    value->global = global;
    value->primitive = global->primitive;
    GallinaVector missing = {0};
    for (size_t i = 0; i < value->count; i++) {
        const GlobalParameter *parameter = &global->parameters.items[i];
        Gallina *variable = parameter->variable;
        if (parameter->captured && variable->is_ambient) {
            value->parts[i] = variable;
            continue;
        }
        spend(solver, pending.count);
        const Syntax *argument = take_named(solver->context, &pending, variable->symbol);
        if (!argument && (parameter->is_open || (parameter->implicit && !is_explicit))) {
            value->parts[i] = new_hole(solver);
            continue;
        }
        if (!argument && pending.count > 0)
            argument = take_argument(&pending);
        Gallina *needed = with_arguments(solver, variable->type, global, value->parts, i);
        value->parts[i] = argument ? elaborate_gallina(elaborator, argument, needed)
                                   : new_variable(solver, variable->symbol, needed);
        if (!argument)
            PUSH(solver->context, &missing, value->parts[i]);
    }
    Gallina *found = with_arguments(solver, global->type, global, value->parts, value->count);
    return elaborate_calls(elaborator, whole, bind_variables(solver, FORM_FUN, &missing, value),
                           bind_variables(solver, FORM_FORALL, &missing, found), pending, type);
}

static Gallina *elaborate_application(Elaborator elaborator, const Syntax *whole,
                                      const Syntax *head, PendingArgument pending, Gallina *type) {
    HoleSolver *solver = elaborator.names->solver;
    Gallina *found = new_hole(solver);
    Gallina *function = elaborate_gallina(elaborator, head, found);
    return elaborate_calls(elaborator, whole, function, found, pending, type);
}

static Gallina *elaborate_notation_body(Elaborator elaborator, const Syntax *whole,
                                        const Notation *notation, PendingArgument pending,
                                        Gallina *type) {
    HoleSolver *solver = elaborator.names->solver;
    Elaborator inside = elaborator;
    inside.locals = notation->closure;
    for (size_t i = 0; i < notation->items.count; i++) {
        if (!notation->items.items[i].is_operand)
            continue;
        if (pending.count == 0)
            not_understood(solver, "%s lacks an argument", quoted_syntax(solver, whole));
        Gallina *found = notation->meaning == MEANS_TYPE ? new_sort(solver) : new_hole(solver);
        Gallina *operand = elaborate_gallina(elaborator, take_argument(&pending), found);
        inside.locals =
            with_value(solver, notation->items.items[i].symbol, operand, found, inside.locals);
    }
    Gallina *found = new_hole(solver);
    Gallina *value =
        elaborate_application(inside, whole, notation->body, (PendingArgument){0}, found);
    return elaborate_calls(elaborator, whole, value, found, pending, type);
}

static Gallina *elaborate_head(Elaborator elaborator, const Syntax *whole, const Syntax *head,
                               PendingArgument pending, Gallina *type) {
    HoleSolver *solver = elaborator.names->solver;
    const Symbol *symbol = head->word->symbol;
    const Entity *entity = find_word(elaborator, symbol);
    if (!entity)
        return opaque_syntax(
            elaborator, whole, type,
            string_printf(
                solver->context,
                "the reader knows %s neither from the library nor from this file or one beside it",
                quoted(solver->context, symbol->text)));
    if (entity->kind == ENTITY_VALUE)
        return elaborate_calls(elaborator, whole, entity->value, entity->type, pending, type);
    if (entity->kind == ENTITY_GLOBAL)
        return elaborate_global(elaborator, whole, entity->global, head->kind == SYNTAX_EXPLICIT,
                                pending, type);
    if (entity->kind == ENTITY_NOTATION)
        return elaborate_notation_body(elaborator, whole, entity->notation, pending, type);
    return opaque_syntax(elaborator, whole, type, entity->reason);
}

static Gallina *elaborate_chain(Elaborator elaborator, const Syntax *syntax, Gallina *type) {
    HoleSolver *solver = elaborator.names->solver;
    Gallina *chain = gallina_new(solver, FORM_CHAIN, syntax->parts.count);
    Gallina *target = new_hole(solver);
    Gallina *source = new_hole(solver);
    expect_type(solver, syntax, new_primitive(solver, PRIMITIVE_TERM, target, source), type);
    for (size_t i = 0; i < chain->count; i++) {
        Gallina *middle = i + 1 == chain->count ? source : new_hole(solver);
        chain->parts[i] = elaborate_gallina(elaborator, syntax->parts.items[i],
                                            new_primitive(solver, PRIMITIVE_TERM, target, middle));
        target = middle;
    }
    return chain;
}

// Whether `*` or `+` is here a type and not arithmetic.
static bool is_among_types(Elaborator elaborator, const Syntax *syntax, Gallina *type) {
    HoleSolver *solver = elaborator.names->solver;
    if (reduced(solver, type)->form != FORM_HOLE)
        return reduced(solver, type)->primitive == PRIMITIVE_SORT;
    Gallina *found = new_hole(solver);
    while (syntax->kind == SYNTAX_NOTATION && syntax->notation->meaning == MEANS_TYPE)
        syntax = syntax->parts.items[0];
    elaborate_gallina(elaborator, syntax, found);
    return reduced(solver, found)->primitive == PRIMITIVE_SORT;
}

static Gallina *elaborate_notation(Elaborator elaborator, const Syntax *syntax, Gallina *type) {
    HoleSolver *solver = elaborator.names->solver;
    const Notation *notation = syntax->notation;
    const PendingArgument operands = {syntax->parts.items, syntax->parts.count};
    const bool among_types = reduced(solver, type)->primitive == PRIMITIVE_SORT;
    require_no_doubt(solver, syntax->word->symbol, notation->doubt);
    // A user's `*` for terms leaves that of types as it was.
    if (among_types && lexeme_among(syntax->word, "* +") && operands.count == 2) {
        const Entity *standard = table_get(&elaborator.names->common->prelude,
                                           name_key(SPACE_INFIXES, syntax->word->symbol));
        notation = standard ? standard->notation : notation;
    }
    if (notation->meaning == MEANS_CHAIN)
        return elaborate_chain(elaborator, syntax, type);
    if (notation->meaning == MEANS_TYPE && !is_among_types(elaborator, syntax, type))
        return elaborate_unknown(elaborator, syntax, type);
    if (notation->meaning != MEANS_ARROW)
        return elaborate_notation_body(elaborator, syntax, notation, operands, type);
    expect_type(solver, syntax, new_sort(solver), type);
    Gallina *premise = new_variable(solver, NULL, elaborate_type(elaborator, operands.next[0]));
    note_instance(&elaborator, premise);
    return gallina_of_two(solver, FORM_FORALL, premise,
                          elaborate_type(elaborator, operands.next[1]));
}

static Gallina *elaborate_kind(Elaborator elaborator, const Syntax *syntax, Gallina *type) {
    HoleSolver *solver = elaborator.names->solver;
    const Syntax *const *parts = syntax->parts.items;
    switch (syntax->kind) {
    case SYNTAX_WORD:
    case SYNTAX_EXPLICIT:
        if (lexeme_is(syntax->word, "_"))
            return new_hole(solver);
        return elaborate_head(elaborator, syntax, syntax, (PendingArgument){0}, type);
    case SYNTAX_APPLY: {
        const bool is_named = parts[0]->kind == SYNTAX_WORD || parts[0]->kind == SYNTAX_EXPLICIT;
        return (is_named ? elaborate_head : elaborate_application)(
            elaborator, syntax, parts[0], (PendingArgument){parts + 1, syntax->parts.count - 1},
            type);
    }
    case SYNTAX_NOTATION:
        return elaborate_notation(elaborator, syntax, type);
    case SYNTAX_TUPLE: {
        const Symbol *maker = symbol_of(solver->context, "Datatypes_pair");
        return elaborate_global(elaborator, syntax,
                                names_find_in_prelude(elaborator.names, maker)->global, false,
                                (PendingArgument){parts, 2}, type);
    }
    case SYNTAX_CAST:
        expect_type(solver, syntax, elaborate_type(elaborator, parts[1]), type);
        return elaborate_gallina(elaborator, parts[0], type);
    case SYNTAX_FORALL:
    case SYNTAX_FUN:
        return elaborate_binding(elaborator, syntax, type);
    case SYNTAX_LET: {
        Gallina *found = new_hole(solver);
        Gallina *bound = elaborate_gallina(elaborator, parts[0], found);
        // The type of a function may depend on its argument, so no one use may settle it.
        if (resolved(bound)->form == FORM_FUN)
            generalize_holes(solver, found, found->id, &(GallinaVector){0});
        elaborator.locals =
            with_value(solver, syntax->word->symbol, bound, found, elaborator.locals);
        return elaborate_gallina(elaborator, parts[1], type);
    }
    case SYNTAX_NAMED:
    case SYNTAX_UNKNOWN:
        break;
    }
    return elaborate_unknown(elaborator, syntax, type);
}

Gallina *elaborate_gallina(Elaborator elaborator, const Syntax *syntax, Gallina *type) {
    descend(elaborator.names->solver);
    Gallina *value = elaborate_kind(elaborator, syntax, type);
    ascend(elaborator.names->solver);
    return value;
}

void default_numerals(Elaborator elaborator) {
    HoleSolver *solver = elaborator.names->solver;
    while (elaborator.numeral_types->count > 0) {
        Gallina *type = resolved(POP(elaborator.numeral_types));
        if (type->form != FORM_HOLE)
            continue;
        type->solution = gallina_new(solver, FORM_GLOBAL, 0);
        type->solution->global =
            names_find_in_prelude(elaborator.names, symbol_of(solver->context, "nat"))->global;
    }
}
