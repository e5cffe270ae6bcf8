// Guesses what each constructor of a term type is from its type alone. One that takes two terms
// with a common source and gives a term into a product may be `pair`, for instance; rules.c
// confirms it.
//
// The two effects mirror each other, so something must tell which way the arrows point. It is the
// embedding of Coq's functions if there is one, or else whether the unit type has a value. Only in
// a library with a language of types of its own is it the words `tag`, `raise` or `throw`.
#include "coq/read/family.h"

#include <string.h>

enum { MOST_OPERANDS = 3 };

// A constructor's type, opened. Operands that are types, or parameters of `term`, do not count.
typedef struct {
    Former *former;
    CicValue *result;
    size_t term_count;
    size_t other_count;
    CicValue *terms[MOST_OPERANDS];  // their types
    CicValue *others[MOST_OPERANDS]; // their variables
    size_t term_places[MOST_OPERANDS];
    size_t other_places[MOST_OPERANDS];
} FormerType;

const CicGlobal *head_of_type(CicMachine *machine, CicValue *type) {
    const CicValue *head = cic_head(cic_force(machine, type));
    return head->kind == VALUE_GLOBAL ? head->global : NULL;
}

CicValue *stored_source(const Family *family, Effect effect, CicValue *type) {
    return cic_last_argument(type, family->source_is_last != (effect == EFFECT_STATE));
}

CicValue *stored_target(const Family *family, Effect effect, CicValue *type) {
    return stored_source(family, effect_dual(effect), type);
}

bool is_index_type(Families *families, const Family *family, CicValue *type) {
    CicMachine *machine = families->machine;
    if (!type || cic_is(type, CIC_SORT))
        return type != NULL;
    CicValueVector indices = {0};
    cic_open(machine, cic_type_of(machine, cic_global(machine, family->term)), &indices);
    const CicGlobal *head = head_of_type(machine, LAST(&indices)->left);
    RELEASE(machine->context, &indices);
    return head && head == head_of_type(machine, type);
}

static FormerType open_former(Families *families, const Family *family, Former *former) {
    CicMachine *machine = families->machine;
    CicValueVector variables = {0};
    FormerType type = {.former = former};
    type.result =
        cic_open(machine, cic_type_of(machine, cic_global(machine, former->global)), &variables);
    former->arity = variables.count;
    for (size_t i = cic_argument_count(type.result) - 2; i < variables.count; i++) {
        CicValue *operand = cic_type_of(machine, variables.items[i]);
        if (head_of_type(machine, operand) == family->term) {
            type.terms[type.term_count % MOST_OPERANDS] = operand;
            type.term_places[type.term_count++ % MOST_OPERANDS] = i;
        } else if (!is_index_type(families, family, operand)) {
            type.others[type.other_count % MOST_OPERANDS] = variables.items[i];
            type.other_places[type.other_count++ % MOST_OPERANDS] = i;
        }
    }
    RELEASE(machine->context, &variables);
    return type;
}

static bool is_variable(CicMachine *machine, CicValue *value) {
    return cic_force(machine, value)->kind == VALUE_VARIABLE;
}

// `(X -> Y) -> term …`, which also tells which index is the source.
static bool guess_embedding(CicMachine *machine, Family *family, const FormerType *type) {
    CicValue *arrow = type->term_count == 0 && type->other_count == 1
                          ? cic_type_of(machine, type->others[0])
                          : NULL;
    if (!arrow || !cic_is(arrow, CIC_FORALL))
        return false;
    CicValue *source = cic_force(machine, cic_domain(machine, arrow));
    CicValue *target = cic_force(machine, cic_enter(machine, arrow, type->others[0]));
    for (size_t last = 0; source != target && last < 2; last++)
        if (source == cic_last_argument(type->result, !last) &&
            target == cic_last_argument(type->result, last)) {
            family->source_is_last = last;
            type->former->operands[0] = type->other_places[0];
            return type->former->is_embedding = true;
        }
    return false;
}

static bool is_named_for_exceptions(const Family *family) {
    for (size_t i = 0; i < family->formers.count; i++) {
        const char *name = family->formers.items[i]->global->name;
        if (strstr(name, "tag") || strstr(name, "raise") || strstr(name, "throw"))
            return true;
    }
    return false;
}

// Without an embedding, the unit is what a former without operands leads to from any type.
static void guess_unit(CicMachine *machine, Family *family, const FormerType *type) {
    for (size_t last = 0; type->term_count + type->other_count == 0 && last < 2; last++) {
        CicValue *unit = cic_force(machine, cic_last_argument(type->result, last));
        CicValue *any = cic_force(machine, cic_last_argument(type->result, !last));
        if (any->kind != VALUE_VARIABLE || !head_of_type(machine, unit) ||
            cic_key(machine, unit).newest >= any->id)
            continue;
        const bool raises = cic_is_empty(machine, unit) ||
                            (!cic_is_singleton(machine, unit) && is_named_for_exceptions(family));
        family->unit[raises ? EFFECT_EXCEPTIONS : EFFECT_STATE] = head_of_type(machine, unit);
        family->source_is_last = last != raises;
    }
}

static bool is_unit(CicMachine *machine, const Family *family, Effect effect, CicValue *type) {
    if (family->unit[effect])
        return head_of_type(machine, type) == family->unit[effect];
    type = cic_force(machine, type);
    return effect == EFFECT_STATE ? cic_is_singleton(machine, type) : cic_is_empty(machine, type);
}

// Whether the type is a binary former of types, applied to these two.
static bool is_product_of(CicMachine *machine, CicValue *type, CicValue *left, CicValue *right) {
    type = cic_force(machine, type);
    return cic_argument_count(type) >= 2 && head_of_type(machine, type) &&
           is_variable(machine, cic_last_argument(type, 0)) &&
           is_variable(machine, cic_last_argument(type, 1)) &&
           (!left || cic_same(machine, cic_last_argument(type, 1), left)) &&
           (!right || cic_same(machine, cic_last_argument(type, 0), right));
}

static ExprKind guess_binary(CicMachine *machine, Family *family, Effect effect,
                             const FormerType *type) {
    CicValue *source = stored_source(family, effect, type->result);
    CicValue *target = stored_target(family, effect, type->result);
    CicValue *sources[2];
    CicValue *targets[2];
    for (size_t i = 0; i < 2; i++) {
        sources[i] = stored_source(family, effect, type->terms[i]);
        targets[i] = stored_target(family, effect, type->terms[i]);
        type->former->operands[i] = type->term_places[i];
    }
    if (sources[0] == source && sources[1] == source && targets[0] != targets[1]) {
        if (is_product_of(machine, target, targets[0], targets[1]))
            return EXPR_PAIR;
        if (targets[0] == target && is_unit(machine, family, effect, targets[1]))
            return EXPR_FORK;
    }
    for (size_t later = 0; source != target && later < 2; later++)
        if (targets[later] == target && sources[later] == targets[!later] &&
            sources[!later] == source && sources[later] != source && sources[later] != target) {
            type->former->operands[0] = type->term_places[later != (effect != EFFECT_STATE)];
            type->former->operands[1] = type->term_places[later == (effect != EFFECT_STATE)];
            return EXPR_COMPOSE;
        }
    return EXPR_NAMED;
}

// A list type that is declared together with that of terms.
static bool is_clause_list(CicMachine *machine, const Family *family, CicValue *operand) {
    const CicGlobalVector *block = &family->term->block;
    for (size_t i = 0; i < block->count; i++)
        if (block->items[i] == head_of_type(machine, operand->left))
            return global_inductive(&machine->globals, block->items[i])->constructors.count == 2;
    return false;
}

static ExprKind guess_kind(CicMachine *machine, Family *family, Effect effect,
                           const FormerType *type) {
    CicValue *source = stored_source(family, effect, type->result);
    CicValue *target = stored_target(family, effect, type->result);
    if (type->term_count == 2 && type->other_count == 0)
        return guess_binary(machine, family, effect, type);
    type->former->operands[0] = type->term_count ? type->term_places[0] : type->other_places[0];
    if (type->term_count == 1 && type->other_count == 0)
        return cic_same(machine, type->terms[0], type->result) ? EXPR_PEEK : EXPR_NAMED;
    if (type->term_count == 0 && type->other_count == 1 &&
        is_clause_list(machine, family, type->others[0]))
        return is_unit(machine, family, effect, target) ? EXPR_TUPLE : EXPR_NAMED;
    if (type->term_count == 0 && type->other_count == 1)
        return is_unit(machine, family, effect, source)   ? EXPR_LOOKUP
               : is_unit(machine, family, effect, target) ? EXPR_UPDATE
                                                          : EXPR_NAMED;
    if (type->term_count + type->other_count > 0)
        return EXPR_NAMED;
    if (is_variable(machine, source))
        return source == target                           ? EXPR_ID
               : is_unit(machine, family, effect, target) ? EXPR_FORGET
                                                          : EXPR_NAMED;
    return is_product_of(machine, source, target, NULL)   ? EXPR_PI1
           : is_product_of(machine, source, NULL, target) ? EXPR_PI2
                                                          : EXPR_NAMED;
}

// Exceptions are tried first: `tag` from the unit type looks like a `lookup` of an empty one.
static void guess_former(CicMachine *machine, Family *family, const FormerType *type) {
    Former *former = type->former;
    for (size_t i = 2; i-- > 0 && former->kind == EXPR_NAMED && !former->is_embedding;) {
        former->effect = (Effect)i;
        former->kind = guess_kind(machine, family, former->effect, type);
    }
    const Effect effect = former->effect;
    former->is_pairing = former->kind == EXPR_PAIR;
    CicValue *source = stored_source(family, effect, type->result);
    CicValue *target = stored_target(family, effect, type->result);
    if (former->kind == EXPR_LOOKUP)
        family->has_value_family[effect] |= cic_key(machine, target).newest == type->others[0]->id;
    if (former->kind == EXPR_UPDATE && !family->has[effect]) {
        family->has[effect] = true;
        family->unit[effect] = head_of_type(machine, target);
    }
    if (former->kind == EXPR_PAIR || former->kind == EXPR_PI1)
        family->product[effect] =
            head_of_type(machine, former->kind == EXPR_PAIR ? target : source);
    // A view takes two names, and a proof that one is below the other.
    if (type->term_count == 0 && type->other_count == MOST_OPERANDS) {
        CicValue *order = cic_type_of(machine, type->others[2]);
        if (cic_argument_count(order) >= 2 && cic_last_argument(order, 0) == type->others[1])
            family->view = former;
    }
}

static CicGlobal *standard(CicMachine *machine, const char *name) {
    CicGlobal *global = global_named(&machine->globals, symbol_of(machine->context, name));
    return global && global->is_standard ? global : NULL;
}

static Family *guess_family(Families *families, CicGlobal *term) {
    CicMachine *machine = families->machine;
    Context *context = machine->context;
    const CicGlobalVector *constructors = &global_inductive(&machine->globals, term)->constructors;
    Family *family = NEW(context, Family);
    family->term = term;
    FormerType *types = ARENA_ARRAY(&machine->globals.scratch, FormerType, constructors->count);
    bool has_embedding = false;
    for (size_t i = 0; i < constructors->count; i++) {
        Former *former = NEW(context, Former);
        *former =
            (Former){.global = constructors->items[i], .level = {{LEVEL_MODIFIER, LEVEL_MODIFIER}}};
        PUSH(context, &family->formers, former);
        types[i] = open_former(families, family, former);
        has_embedding |= guess_embedding(machine, family, &types[i]);
    }
    for (size_t i = 0; i < constructors->count && !has_embedding; i++)
        guess_unit(machine, family, &types[i]);
    bool composes = false;
    for (size_t i = 0; i < constructors->count; i++) {
        guess_former(machine, family, &types[i]);
        composes |= types[i].former->kind == EXPR_COMPOSE;
    }
    for (size_t i = 0; composes && i < constructors->count; i++) {
        Former *former = types[i].former;
        if (former->kind == EXPR_PEEK && !family->has[EFFECT_EXCEPTIONS])
            former->effect = EFFECT_STATE;
        table_put(context, &families->formers, former->global->path->id, former);
    }
    for (size_t effect = 0; composes && has_embedding && effect < 2; effect++)
        if (!family->product[effect])
            family->product[effect] =
                standard(machine, effect == EFFECT_STATE ? "Datatypes.prod" : "Datatypes.sum");
    return composes ? family : NULL;
}

// The table has the address of `families` itself for what is no family.
static Family *remembered(Families *families, const CicGlobal *global, Family *family) {
    table_put(families->machine->context, &families->families, global->path->id,
              family ? (void *)family : families);
    return family;
}

Family *family_of_type(Families *families, CicValue *type) {
    CicMachine *machine = families->machine;
    CicGlobal *term = type ? cic_head_global(type, GLOBAL_INDUCTIVE) : NULL;
    if (!term || term->is_standard || cic_argument_count(type) < 2 ||
        cic_is_proposition(machine, type))
        return NULL;
    const void *known = table_get(&families->families, term->path->id);
    if (known)
        return known == families ? NULL : (Family *)known;
    const bool has_two_indices =
        global_inductive(&machine->globals, term)->parameter_count + 2 == cic_argument_count(type);
    return remembered(families, term, has_two_indices ? guess_family(families, term) : NULL);
}

Family *family_of_relation(Families *families, CicValue *proposition) {
    CicMachine *machine = families->machine;
    const CicValue *head = cic_head(proposition);
    const size_t count = cic_argument_count(proposition);
    if (head->kind != VALUE_GLOBAL || head->global->is_standard || count < 2 ||
        head->global->kind == GLOBAL_CONSTRUCTOR)
        return NULL;
    const void *known = table_get(&families->families, head->global->path->id);
    if (known)
        return known == families || ((const Family *)known)->term == head->global ? NULL
                                                                                  : (Family *)known;
    if (!cic_is_proposition(machine, proposition))
        return NULL;
    CicValue *type = cic_argument_type(machine, proposition, count - 1);
    const bool is_binary =
        type && cic_same(machine, type, cic_argument_type(machine, proposition, count - 2));
    return remembered(families, head->global, is_binary ? family_of_type(families, type) : NULL);
}

const Former *former_of(Families *families, CicValue *value) {
    const CicGlobal *constructor = cic_head_global(value, GLOBAL_CONSTRUCTOR);
    const Former *former =
        constructor ? table_get(&families->formers, constructor->path->id) : NULL;
    return former && former->arity == cic_argument_count(value) ? former : NULL;
}

bool is_trusted_axiom(const Families *families, const CicGlobal *global) {
    return global->kind == GLOBAL_AXIOM &&
           !table_has(&families->admitted, symbol_of(families->machine->context, global->name)->id);
}

bool is_ordering(Families *families, const Family *family, CicValue *proposition,
                 CicValue *sides[2]) {
    CicMachine *machine = families->machine;
    if (!family->view || cic_argument_count(proposition) < 2)
        return false;
    CicValueVector variables = {0};
    cic_open(machine, cic_type_of(machine, cic_global(machine, family->view->global)), &variables);
    const CicValue *order = cic_head(cic_type_of(machine, LAST(&variables)));
    const CicValue *head = cic_head(proposition);
    RELEASE(machine->context, &variables);
    sides[0] = cic_last_argument(proposition, 1);
    sides[1] = cic_last_argument(proposition, 0);
    return (head->kind == VALUE_FIELD || head->kind == VALUE_GLOBAL) && head->kind == order->kind &&
           head->global == order->global && head->count == order->count;
}
