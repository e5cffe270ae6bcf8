// Terms. A composite is flattened, so that it needs no brackets. A definition is kept, with the
// parameters that its body uses, unless it has a part that only a theorem's variable can stand for;
// then it is unfolded. `constant v` and `tpure f` are taken apart as far as the logic can follow.
#include "coq/scan/translate.h"

#include "base/limits.h"

#include <string.h>

typedef VECTOR(Expr) ExprVector;

typedef struct {
    size_t index; // among the global's parameters
    const Unknown *unknown;
} Kept;

struct Folding {
    ScannedGlobal *global;
    TermTranslation translation;
    bool is_unfolded;
    bool is_written;
    Definition definition;
    VECTOR(Kept) kept;
};

static void append_term(TermTranslation *translation, ExprVector *atoms, Gallina *term);

static void append(TermTranslation *translation, ExprVector *atoms, Expr atom) {
    spend(translation->builder->solver, 8);
    atom.position = translation->position;
    PUSH(translation->builder->solver->context, atoms, atom);
}

static void append_unknown(TermTranslation *translation, ExprVector *atoms, Unknown like) {
    append(translation, atoms,
           named_expr((Identifier){.symbol = unknown_for(translation, like)->symbol}));
}

static void append_with_parts(TermTranslation *translation, ExprVector *atoms, Expr atom,
                              ExprVector *parts) {
    Context *context = translation->builder->solver->context;
    atom = expr_with_parts(context, atom, parts->items, parts->count);
    RELEASE(context, parts);
    append(translation, atoms, atom);
}

// Appends the atoms as one term.
static void append_composite(TermTranslation *translation, ExprVector *parts, ExprVector *atoms) {
    if (atoms->count > 1) {
        append_with_parts(translation, parts, (Expr){.kind = EXPR_COMPOSE}, atoms);
        return;
    }
    append(translation, parts, atoms->count ? atoms->items[0] : (Expr){.kind = EXPR_ID});
    RELEASE(translation->builder->solver->context, atoms);
}

static void enter_brackets(TermTranslation *translation) {
    if (++translation->nesting >= LIMIT_WRITTEN_NESTING)
        fail_fatally(translation->builder->solver->context,
                     "a term here is nested deeper than the limit of %d", LIMIT_WRITTEN_NESTING);
}

// Appends the value of `data` as a function of `argument`; if that is NULL, of nothing.
static void append_data(TermTranslation *translation, ExprVector *atoms, Gallina *data,
                        Gallina *argument, Gallina *type);

static void append_tuple(TermTranslation *translation, ExprVector *atoms, const Gallina *tuple,
                         Gallina *argument) {
    ExprVector parts = {0};
    enter_brackets(translation);
    for (size_t i = 0; i < 2; i++) {
        ExprVector part = {0};
        append_data(translation, &part, tuple->parts[2 + i], argument, tuple->parts[i]);
        append_composite(translation, &parts, &part);
    }
    translation->nesting--;
    append_with_parts(translation, atoms, (Expr){.kind = EXPR_PAIR}, &parts);
}

// For `f a`, where `f` is a variable or constant of a plain function type.
static bool append_application(TermTranslation *translation, ExprVector *atoms, const Gallina *call,
                               Gallina *argument, Gallina *type) {
    HoleSolver *solver = translation->builder->solver;
    Gallina *function = reduced(solver, call->parts[0]);
    const bool is_constant = function->form == FORM_GLOBAL && function->global && !function->count;
    if (function == argument || (function->form != FORM_VARIABLE && !is_constant))
        return false;
    const Gallina *arrow = reduced(solver, is_constant ? function->global->type : function->type);
    if (arrow->form != FORM_FORALL || occurs_in(solver, arrow->parts[0], arrow->parts[1]))
        return false;
    Gallina *domain = arrow->parts[0]->type;
    append_unknown(
        translation, atoms,
        (Unknown){.value = function, .role = ROLE_FUNCTION, .source = domain, .target = type});
    append_data(translation, atoms, call->parts[1], argument, domain);
    return true;
}

static void append_opaque_data(TermTranslation *translation, ExprVector *atoms, Gallina *data,
                               Gallina *argument, Gallina *type) {
    HoleSolver *solver = translation->builder->solver;
    const bool is_state = translation->builder->theory->effect == EFFECT_STATE;
    if (argument && (!is_state || occurs_in(solver, argument, data))) {
        append_unknown(translation, atoms,
                       (Unknown){.value = gallina_of_two(solver, FORM_FUN, argument, data),
                                 .role = ROLE_FUNCTION,
                                 .source = argument->type,
                                 .target = type});
        return;
    }
    append_unknown(translation, atoms,
                   (Unknown){.value = data,
                             .role = ROLE_VALUE,
                             .source = new_primitive(solver, PRIMITIVE_UNIT, NULL, NULL),
                             .target = type});
    if (argument)
        append(translation, atoms, (Expr){.kind = EXPR_FORGET});
}

static void append_data(TermTranslation *translation, ExprVector *atoms, Gallina *data,
                        Gallina *argument, Gallina *type) {
    HoleSolver *solver = translation->builder->solver;
    const bool is_state = translation->builder->theory->effect == EFFECT_STATE;
    data = reduced(solver, data);
    if (data == argument)
        return;
    descend(solver);
    if (data->primitive == PRIMITIVE_TT) {
        append(translation, atoms, (Expr){.kind = EXPR_FORGET});
    } else if (data->primitive == PRIMITIVE_TUPLE && is_state) {
        append_tuple(translation, atoms, data, argument);
    } else if (data->primitive == PRIMITIVE_FIRST || data->primitive == PRIMITIVE_SECOND) {
        const bool is_second = data->primitive == PRIMITIVE_SECOND;
        append(translation, atoms, (Expr){.kind = is_second ? EXPR_PI2 : EXPR_PI1});
        append_data(translation, atoms, data->parts[2], argument,
                    is_state
                        ? new_primitive(solver, PRIMITIVE_PRODUCT, data->parts[0], data->parts[1])
                        : data->parts[is_second]);
    } else if (data->primitive == PRIMITIVE_ABSURD) {
        append(translation, atoms, (Expr){.kind = EXPR_FORGET});
        append_data(translation, atoms, data->parts[1], argument,
                    new_primitive(solver, PRIMITIVE_UNIT, NULL, NULL));
    } else if (data->form != FORM_CALL ||
               !append_application(translation, atoms, data, argument, type)) {
        append_opaque_data(translation, atoms, data, argument, type);
    }
    ascend(solver);
}

static void append_function(TermTranslation *translation, ExprVector *atoms, Gallina *function,
                            Gallina *source, Gallina *target) {
    HoleSolver *solver = translation->builder->solver;
    function = reduced(solver, function);
    if (function->form != FORM_FUN) {
        append_unknown(
            translation, atoms,
            (Unknown){
                .value = function, .role = ROLE_FUNCTION, .source = source, .target = target});
        return;
    }
    Gallina *argument = new_variable(solver, function->parts[0]->symbol, source);
    append_data(translation, atoms, body_at(solver, function, argument), argument, target);
}

// Appends one part of a constructor or call. Only a value or function needs `source` and `target`.
static void append_part(TermTranslation *translation, ExprVector *parts, Unknown part) {
    ExprVector atoms = {0};
    enter_brackets(translation);
    if (part.role == ROLE_NAME)
        append_unknown(
            translation, &atoms,
            (Unknown){.value = name_variable(translation->builder, part.value), .role = ROLE_NAME});
    else if (part.role == ROLE_VALUE)
        append_data(translation, &atoms, part.value, NULL, part.target);
    else if (part.role == ROLE_FUNCTION)
        append_function(translation, &atoms, part.value, part.source, part.target);
    else
        append_term(translation, &atoms, part.value);
    translation->nesting--;
    append_composite(translation, parts, &atoms);
}

static void fold(void *argument) {
    Folding *folding = argument;
    TermTranslation *translation = &folding->translation;
    Builder *builder = translation->builder;
    Context *context = builder->solver->context;
    const ScannedGlobal *global = folding->global;
    Definition *definition = &folding->definition;
    definition->body = translate_term(translation, global->body);
    Identifier *parameters = NEW_ARRAY(context, Identifier, translation->unknowns.all.count);
    for (size_t i = 0; i < global->parameters.count; i++) {
        spend(builder->solver, translation->unknowns.all.count);
        for (size_t k = 0; k < translation->unknowns.all.count; k++) {
            const Unknown *unknown = translation->unknowns.all.items[k];
            if (unknown->value != global->parameters.items[i].variable)
                continue;
            parameters[definition->parameter_count++] =
                (Identifier){unknown->symbol, translation->position};
            PUSH(context, &folding->kept, (Kept){i, unknown});
        }
    }
    definition->parameters = parameters;
    definition->header = global->header;
    const Symbol *name = global->header.name.symbol;
    definition->header.name =
        (Identifier){spell_globally(context, &builder->terms, name->text), translation->position};
    const Symbol *dual = global->header.dual;
    definition->header.dual =
        dual && dual != name ? spell_globally(context, &builder->terms, dual->text) : NULL;
    table_put(context, &builder->definitions, definition->header.name.symbol->id, definition);
}

static Folding *folding_of(const TermTranslation *user, ScannedGlobal *global) {
    HoleSolver *solver = user->builder->solver;
    if (!global->folding) {
        spend(solver, 64);
        const Position position = global->header.name.position;
        Folding *folding = global->folding = NEW(solver->context, Folding);
        folding->global = global;
        folding->translation =
            (TermTranslation){.builder = user->builder,
                              .position = position.line ? position : user->position,
                              .definition = global};
        // The definition serves every case, so its names must not be identified as in this one.
        const GlobalParameter *parameters = global->parameters.items;
        Gallina **identified = NEW_ARRAY(solver->context, Gallina *, global->parameters.count);
        for (size_t i = 0; i < global->parameters.count; i++) {
            identified[i] = parameters[i].variable->solution;
            parameters[i].variable->solution = NULL;
        }
        folding->is_unfolded = attempt(solver, fold, folding) != NULL;
        for (size_t i = 0; i < global->parameters.count; i++)
            parameters[i].variable->solution = identified[i];
    }
    return global->folding;
}

static void append_call(TermTranslation *translation, ExprVector *atoms, const Gallina *call) {
    HoleSolver *solver = translation->builder->solver;
    ScannedGlobal *global = call->global;
    Folding *folding = folding_of(translation, global);
    if (folding->is_unfolded) {
        append_term(translation, atoms,
                    with_arguments(solver, global->body, global, call->parts, call->count));
        return;
    }
    ExprVector parts = {0};
    for (size_t i = 0; i < folding->kept.count; i++) {
        Unknown part = *folding->kept.items[i].unknown;
        part.value = call->parts[folding->kept.items[i].index];
        if (part.role == ROLE_VALUE || part.role == ROLE_FUNCTION) {
            part.source = with_arguments(solver, part.source, global, call->parts, call->count);
            part.target = with_arguments(solver, part.target, global, call->parts, call->count);
        }
        append_part(translation, &parts, part);
    }
    if (!folding->is_written)
        PUSH(solver->context, &translation->calls, folding);
    append_with_parts(translation, atoms,
                      named_expr((Identifier){.symbol = folding->definition.header.name.symbol}),
                      &parts);
}

static void append_constructor(TermTranslation *translation, ExprVector *atoms, Gallina *term) {
    static const struct {
        Primitive primitive;
        ExprKind kind;
        size_t part_count;
        Role role;
    } CONSTRUCTORS[] = {
        {PRIMITIVE_ID, EXPR_ID, 0, ROLE_TERM},
        {PRIMITIVE_FORGET, EXPR_FORGET, 0, ROLE_TERM},
        {PRIMITIVE_PI1, EXPR_PI1, 0, ROLE_TERM},
        {PRIMITIVE_PI2, EXPR_PI2, 0, ROLE_TERM},
        {PRIMITIVE_LOOKUP, EXPR_LOOKUP, 1, ROLE_NAME},
        {PRIMITIVE_UPDATE, EXPR_UPDATE, 1, ROLE_NAME},
        {PRIMITIVE_PAIR, EXPR_PAIR, 2, ROLE_TERM},
        {PRIMITIVE_PEEK, EXPR_PEEK, 1, ROLE_TERM},
    };
    for (size_t i = 0; i < COUNT_OF(CONSTRUCTORS); i++) {
        if (CONSTRUCTORS[i].primitive != term->primitive)
            continue;
        ExprVector parts = {0};
        for (size_t before = CONSTRUCTORS[i].part_count; before-- > 0;)
            append_part(translation, &parts,
                        (Unknown){.value = last_part(term, before), .role = CONSTRUCTORS[i].role});
        append_with_parts(translation, atoms, (Expr){.kind = CONSTRUCTORS[i].kind}, &parts);
        return;
    }
    not_understood(translation->builder->solver, "%s", why_opaque(translation->builder, term));
}

static void append_term(TermTranslation *translation, ExprVector *atoms, Gallina *term) {
    HoleSolver *solver = translation->builder->solver;
    descend(solver);
    term = resolved(term);
    const Gallina *type = term->form == FORM_VARIABLE ? reduced(solver, term->type) : NULL;
    const Gallina *callee = term->form == FORM_CALL ? reduced(solver, term->parts[0]) : NULL;
    if (term->form == FORM_CHAIN || term->primitive == PRIMITIVE_COMPOSE) {
        for (size_t i = term->form == FORM_CHAIN ? 0 : term->count - 2; i < term->count; i++)
            append_term(translation, atoms, term->parts[i]);
    } else if (type && type->primitive == PRIMITIVE_TERM) {
        append_unknown(translation, atoms,
                       (Unknown){.value = term,
                                 .role = ROLE_TERM,
                                 .source = type->parts[1],
                                 .target = type->parts[0]});
    } else if (callee && callee->form == FORM_FUN) {
        append_term(translation, atoms, body_at(solver, callee, term->parts[1]));
    } else if (term->form == FORM_GLOBAL && term->global && term->global->body) {
        append_call(translation, atoms, term);
    } else if (term->primitive == PRIMITIVE_CONSTANT) {
        append_data(translation, atoms, term->parts[1], NULL, term->parts[0]);
    } else if (term->primitive == PRIMITIVE_TPURE) {
        append_function(translation, atoms, term->parts[2], term->parts[0], term->parts[1]);
    } else {
        append_constructor(translation, atoms, term);
    }
    ascend(solver);
}

const Expr *translate_term(TermTranslation *translation, Gallina *term) {
    ExprVector whole = {0};
    append_part(translation, &whole, (Unknown){.value = term, .role = ROLE_TERM});
    return whole.items;
}

void translation_commit(TermTranslation *translation) {
    HoleSolver *solver = translation->builder->solver;
    Theory *theory = translation->builder->theory;
    descend(solver);
    for (size_t i = 0; i < translation->calls.count; i++) {
        Folding *folding = translation->calls.items[i];
        if (folding->is_written)
            continue;
        folding->is_written = true;
        translation_commit(&folding->translation);
        PUSH(solver->context, &theory->definitions, folding->definition);
    }
    for (size_t i = 0; i < translation->declared_types.count; i++) {
        Unknown *type = translation->declared_types.items[i];
        if (!type->is_written)
            PUSH(solver->context, &theory->types,
                 (Header){.name = {type->symbol, translation->position}});
        type->is_written = true;
    }
    ascend(solver);
}

void translation_release(TermTranslation *translation) {
    Context *context = translation->builder->solver->context;
    RELEASE(context, &translation->unknowns.all);
    RELEASE(context, &translation->calls);
    RELEASE(context, &translation->declared_types);
    table_release(context, &translation->unknowns.by_head);
    spellings_release(context, &translation->spellings);
}
