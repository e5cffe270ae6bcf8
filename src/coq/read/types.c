// The types of Coq's values, and the few logical connectives that statements are made of. Coq has
// checked everything already, so a type is only computed, never checked.
#include "coq/read/value.h"

static CicValue *applied_type(CicMachine *machine, CicValue *type, CicValue *argument) {
    return type && cic_is(type, CIC_FORALL) ? cic_force(machine, cic_enter(machine, type, argument))
                                            : NULL;
}

static CicValue *type_of_field(CicMachine *machine, const CicValue *field) {
    CicValue *record = cic_type_of(machine, cic_settle(machine, field->left));
    if (!record)
        return NULL;
    CicValue *type = cic_type_of(machine, cic_global(machine, field->global));
    for (size_t i = 0; i < cic_argument_count(record); i++)
        type = applied_type(machine, type, cic_argument(record, i));
    for (size_t i = 0; i < field->count; i++)
        type = applied_type(machine, type, cic_field(machine, field->left, field->global, i));
    return type && cic_is(type, CIC_FORALL) ? cic_domain(machine, type) : NULL;
}

CicValue *cic_type_of(CicMachine *machine, CicValue *value) {
    CicValue *type = NULL;
    cic_descend(machine);
    if (value->kind == VALUE_VARIABLE)
        type = value->left;
    else if (value->kind == VALUE_GLOBAL)
        type = cic_delay(machine, global_type(&machine->globals, value->global), NULL);
    else if (value->kind == VALUE_CALL)
        type = applied_type(machine, cic_type_of(machine, value->left), value->right);
    else if (value->kind == VALUE_FIELD)
        type = type_of_field(machine, value);
    else if (cic_is(value, CIC_FIX))
        type = cic_enter_fix(machine, value, value->expr->right);
    cic_ascend(machine);
    return type ? cic_force(machine, type) : NULL;
}

CicValue *cic_argument_type(CicMachine *machine, CicValue *call, size_t index) {
    const CicValue *type = cic_type_of(machine, cic_prefix(call, index));
    return type && cic_is(type, CIC_FORALL) ? cic_force(machine, cic_domain(machine, type)) : NULL;
}

CicValue *cic_open(CicMachine *machine, CicValue *type, CicValueVector *variables) {
    for (type = cic_force(machine, type); cic_is(type, CIC_FORALL);) {
        CicValue *variable = cic_variable(machine, type->expr->symbol, cic_domain(machine, type));
        if (variables)
            PUSH(machine->context, variables, variable);
        type = applied_type(machine, type, variable);
    }
    return type;
}

bool cic_is_proposition(CicMachine *machine, CicValue *type) {
    for (type = cic_settle(machine, type); cic_is(type, CIC_FORALL);)
        type =
            cic_settle(machine, cic_enter(machine, type,
                                          cic_variable(machine, NULL, cic_domain(machine, type))));
    const CicValue *sort = cic_type_of(machine, type);
    return sort && cic_is(sort, CIC_SORT) && sort->expr->number == 1;
}

// NULL unless it is an inductive type with so many constructors.
static const CicGlobal *inductive_with(CicMachine *machine, CicValue *type, size_t count) {
    CicGlobal *inductive = cic_head_global(type, GLOBAL_INDUCTIVE);
    return inductive && global_inductive(&machine->globals, inductive)->block.count == 1 &&
                   inductive->constructors.count == count
               ? inductive
               : NULL;
}

// The conclusion of the only constructor, if that has `fields` arguments beside the parameters.
static CicValue *only_conclusion(CicMachine *machine, const CicGlobal *inductive, size_t fields,
                                 CicValue *last[2]) {
    CicValueVector variables = {0};
    CicValue *conclusion = cic_open(
        machine, cic_type_of(machine, cic_global(machine, inductive->constructors.items[0])),
        &variables);
    for (size_t i = 0; i < 2 && i < variables.count; i++)
        last[1 - i] = variables.items[variables.count - 1 - i];
    const bool fits = variables.count == inductive->parameter_count + fields;
    RELEASE(machine->context, &variables);
    return fits ? conclusion : NULL;
}

CicGlobal *cic_conjunction(CicMachine *machine, CicValue *type) {
    const CicGlobal *inductive =
        cic_argument_count(type) == 2 ? inductive_with(machine, type, 1) : NULL;
    CicValue *fields[2] = {NULL, NULL};
    CicValue *conclusion = inductive && inductive->parameter_count == 2
                               ? only_conclusion(machine, inductive, 2, fields)
                               : NULL;
    for (size_t i = 0; conclusion && i < 2; i++)
        if (cic_type_of(machine, fields[i]) != cic_argument(conclusion, i))
            return NULL;
    return conclusion ? inductive->constructors.items[0] : NULL;
}

bool cic_is_empty(CicMachine *machine, CicValue *type) {
    return cic_argument_count(type) == 0 && inductive_with(machine, type, 0);
}

bool cic_is_singleton(CicMachine *machine, CicValue *type) {
    const CicGlobal *inductive =
        cic_argument_count(type) == 0 ? inductive_with(machine, type, 1) : NULL;
    return inductive && only_conclusion(machine, inductive, 0, (CicValue *[2]){NULL, NULL});
}

// Its only constructor says that the last index is the last parameter.
bool cic_is_equality(CicMachine *machine, CicValue *type, CicValue *sides[2]) {
    const CicGlobal *inductive =
        cic_argument_count(type) >= 2 ? inductive_with(machine, type, 1) : NULL;
    CicValue *last[2] = {NULL, NULL};
    if (!inductive || inductive->parameter_count == 0 ||
        cic_argument_count(type) <= inductive->parameter_count)
        return false;
    CicValue *conclusion = only_conclusion(machine, inductive, 0, last);
    if (!conclusion || cic_last_argument(conclusion, 0) != last[1])
        return false;
    sides[0] = cic_argument(type, inductive->parameter_count - 1);
    sides[1] = cic_last_argument(type, 0);
    return true;
}

CicValue *cic_negated(CicMachine *machine, CicValue *type) {
    if (!cic_is(type, CIC_FORALL) || type->expr->symbol)
        return NULL;
    CicValue *domain = cic_domain(machine, type);
    return cic_is_empty(machine, applied_type(machine, type, cic_variable(machine, NULL, domain)))
               ? cic_force(machine, domain)
               : NULL;
}
