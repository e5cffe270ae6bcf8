// Coq's own functions and values inside a term, as in `tpure f` and `constant c`. A function is
// applied to a new variable, and the result is taken apart as far as the logic can follow it: so
// `tpure fst` is `pi1` and `tpure (fun _ => tt)` is `forget`, wherever and however a library
// defines them. What cannot be followed becomes a pure atom.
#include "coq/read/terms.h"

// `input` is the variable, or NULL for a constant. Gives NULL if the value cannot be taken apart.
static const Morphism *read_result(MorphismReader *reader, CicValue *value, CicValue *type,
                                   const CicValue *input);

static const Morphism *after(MorphismReader *reader, const Morphism *later,
                             const Morphism *earlier) {
    if (!earlier || earlier->kind == EXPR_ID)
        return earlier ? later : NULL;
    return morphism_new(reader, EXPR_COMPOSE, later, earlier);
}

static const Morphism *primitive(MorphismReader *reader, ExprKind kind) {
    return morphism_new(reader, kind, NULL, NULL);
}

static bool depends_on(CicMachine *machine, CicValue *value, const CicValue *input) {
    return input && cic_key(machine, value).newest == input->id;
}

// A tuple or `tt` with state; an injection with exceptions.
static const Morphism *read_built(MorphismReader *reader, CicValue *value, CicValue *type,
                                  const CicValue *input) {
    CicMachine *machine = machine_of(reader);
    const CicGlobal *head = head_of_type(machine, type);
    if (head && head == reader->family->unit[reader->effect])
        return primitive(reader, EXPR_FORGET);
    if (!head || head != reader->family->product[reader->effect])
        return NULL;
    type = cic_force(machine, type);
    const CicGlobalVector *constructors =
        &global_inductive(&machine->globals, cic_head(type)->global)->constructors;
    if (reader->effect == EFFECT_EXCEPTIONS) {
        if (constructors->count != 2 || cic_argument_count(value) != 3)
            return NULL;
        const bool is_second = cic_head(value)->global == constructors->items[1];
        return after(reader, primitive(reader, is_second ? EXPR_PI2 : EXPR_PI1),
                     read_result(reader, value->right, cic_argument(type, is_second), input));
    }
    const Morphism *parts[2] = {NULL, NULL};
    for (size_t i = 0; i < 2 && cic_conjunction(machine, type); i++)
        parts[i] = read_result(reader, cic_argument(value, 2 + i), cic_argument(type, i), input);
    return parts[0] && parts[1] ? morphism_new(reader, EXPR_PAIR, parts[0], parts[1]) : NULL;
}

// A projection with state; a `match` on a value of the empty type with exceptions.
static const Morphism *read_inspected(MorphismReader *reader, CicValue *value,
                                      const CicValue *input) {
    CicMachine *machine = machine_of(reader);
    const bool is_state = reader->effect == EFFECT_STATE;
    if (is_state ? value->kind != VALUE_FIELD : value->kind != VALUE_MATCH || value->expr->right)
        return NULL;
    CicValue *type = cic_type_of(machine, cic_force_refolding(machine, value->left));
    const Family *family = reader->family;
    const CicGlobal *expected =
        is_state ? family->product[EFFECT_STATE] : family->unit[EFFECT_EXCEPTIONS];
    if (!type || !expected || head_of_type(machine, type) != expected ||
        (is_state && !cic_conjunction(machine, type)))
        return NULL;
    const ExprKind kind = !is_state ? EXPR_FORGET : value->count == 0 ? EXPR_PI1 : EXPR_PI2;
    return after(reader, primitive(reader, kind), read_result(reader, value->left, type, input));
}

// `g a`, where `g` is a plain function that does not depend on the input.
static const Morphism *read_applied(MorphismReader *reader, CicValue *call, CicValue *type,
                                    const CicValue *input) {
    CicMachine *machine = machine_of(reader);
    const CicValue *arrow = call->kind == VALUE_CALL ? cic_type_of(machine, call->left) : NULL;
    if (!arrow || !cic_is(arrow, CIC_FORALL) || arrow->expr->symbol ||
        depends_on(machine, call->left, input))
        return NULL;
    CicValue *domain = cic_force(machine, cic_domain(machine, arrow));
    if (cic_is(domain, CIC_SORT) || cic_is(domain, CIC_FORALL) ||
        cic_is_proposition(machine, domain))
        return NULL;
    const Morphism *argument = read_result(reader, call->right, domain, input);
    if (!argument)
        return NULL;
    Atom *function = read_opaque(reader, ATOM_FUNCTION, call->left, domain, type);
    return after(reader, morphism_of_atom(reader, function), argument);
}

static const Morphism *read_result(MorphismReader *reader, CicValue *value, CicValue *type,
                                   const CicValue *input) {
    CicMachine *machine = machine_of(reader);
    CicValue *forced = cic_force(machine, value);
    if (forced == input)
        return primitive(reader, EXPR_ID);
    const bool is_built = cic_head_global(forced, GLOBAL_CONSTRUCTOR) != NULL;
    const bool is_stuck =
        cic_head(forced)->kind == VALUE_MATCH || cic_is(cic_head(forced), CIC_FIX);
    cic_descend(machine);
    const Morphism *term =
        is_built ? read_built(reader, forced, type, input) : read_inspected(reader, forced, input);
    if (!term && (!is_built || depends_on(machine, forced, input))) // a numeral stays whole
        term = read_applied(reader, is_stuck ? cic_force_refolding(machine, value) : forced, type,
                            input);
    cic_ascend(machine);
    if (term || reader->effect == EFFECT_EXCEPTIONS || depends_on(machine, forced, input))
        return term;
    term = morphism_of_atom(reader, read_opaque(reader, ATOM_VALUE, value, NULL, type));
    return input ? after(reader, term, primitive(reader, EXPR_FORGET)) : term;
}

const Morphism *read_data(MorphismReader *reader, CicValue *data, CicValue *source,
                          CicValue *target) {
    CicMachine *machine = machine_of(reader);
    if (!source)
        return read_result(reader, data, target, NULL);
    CicValue *input = cic_variable(machine, NULL, source);
    CicValue *result = cic_call(machine, data, input);
    const bool is_constant = reader->effect == EFFECT_STATE &&
                             head_of_type(machine, source) == reader->family->unit[EFFECT_STATE] &&
                             !depends_on(machine, result, input);
    const Morphism *term = read_result(reader, result, target, is_constant ? NULL : input);
    return term
               ? term
               : morphism_of_atom(reader, read_opaque(reader, ATOM_FUNCTION, data, source, target));
}
