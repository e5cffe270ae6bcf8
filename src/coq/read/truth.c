// Decides the simple propositions that occur as side conditions: equalities and inequalities
// between values that compute to constructors, and what the connectives make of them.
#include "coq/read/truth.h"

#include <string.h>

CoqTruth truth_of_equality(CicMachine *machine, CicValue *left, CicValue *right) {
    if (cic_same(machine, left, right))
        return COQ_TRUE;
    left = cic_force(machine, left);
    right = cic_force(machine, right);
    const CicGlobal *one = cic_head_global(left, GLOBAL_CONSTRUCTOR);
    const CicGlobal *another = cic_head_global(right, GLOBAL_CONSTRUCTOR);
    if (!one || !another)
        return COQ_UNDECIDED;
    bool differ = strcmp(one->name, another->name) != 0; // a module's alias has other paths
    cic_descend(machine);
    for (; !differ && left->kind == VALUE_CALL && right->kind == VALUE_CALL;
         left = left->left, right = right->left)
        differ = truth_of_equality(machine, left->right, right->right) == COQ_FALSE;
    cic_ascend(machine);
    return differ ? COQ_FALSE : COQ_UNDECIDED;
}

bool may_match(CicMachine *machine, CicValue *pattern, CicValue *given, uint32_t first_id) {
    pattern = cic_force(machine, pattern);
    given = cic_force(machine, given);
    const CicGlobal *constructor = cic_head_global(given, GLOBAL_CONSTRUCTOR);
    if (constructor && pattern->kind == VALUE_VARIABLE && pattern->id >= first_id)
        cic_solve(machine, pattern, given);
    if (!constructor || !cic_head_global(pattern, GLOBAL_CONSTRUCTOR))
        return true;
    bool matches = truth_of_equality(machine, pattern, given) != COQ_FALSE;
    cic_descend(machine);
    for (; matches && given->kind == VALUE_CALL; pattern = pattern->left, given = given->left)
        matches = may_match(machine, pattern->right, given->right, first_id);
    cic_ascend(machine);
    return matches;
}

// An inductive relation between constants, such as an order on levels. A constructor that has
// premises settles nothing.
static CoqTruth truth_of_table(CicMachine *machine, CicValue *proposition) {
    for (CicValue *call = proposition; call->kind == VALUE_CALL; call = call->left) {
        CicValue *argument = cic_force(machine, call->right);
        if (argument->kind != VALUE_GLOBAL || argument->global->kind != GLOBAL_CONSTRUCTOR)
            return COQ_UNDECIDED;
    }
    const CicGlobal *relation = global_inductive(&machine->globals, cic_head(proposition)->global);
    CoqTruth truth = relation->block.count > 0 ? COQ_FALSE : COQ_UNDECIDED;
    for (size_t i = 0; truth != COQ_TRUE && i < relation->constructors.count; i++) {
        const uint32_t first_id = machine->last_id;
        CicValueVector variables = {0};
        CicValue *conclusion = cic_open(
            machine, cic_type_of(machine, cic_global(machine, relation->constructors.items[i])),
            &variables);
        bool matches = true;
        for (size_t k = 0; matches && k < cic_argument_count(proposition); k++)
            matches = may_match(machine, cic_argument(conclusion, k), cic_argument(proposition, k),
                                first_id);
        bool is_sure = matches && cic_same(machine, conclusion, proposition);
        for (size_t k = 0; k < variables.count; k++)
            is_sure &= variables.items[k]->right != NULL;
        truth = is_sure ? COQ_TRUE : matches ? COQ_UNDECIDED : truth;
        RELEASE(machine->context, &variables);
    }
    return truth;
}

static CoqTruth truth_of_le(CicMachine *machine, CicValue *left, CicValue *right) {
    for (;; left = left->right, right = right->right) {
        left = cic_force(machine, left);
        right = cic_force(machine, right);
        if (!cic_head_global(left, GLOBAL_CONSTRUCTOR))
            return COQ_UNDECIDED;
        if (left->kind != VALUE_CALL)
            return COQ_TRUE;
        if (!cic_head_global(right, GLOBAL_CONSTRUCTOR))
            return COQ_UNDECIDED;
        if (right->kind != VALUE_CALL)
            return COQ_FALSE;
    }
}

// `absorbing` is the truth of one part that settles the whole.
static CoqTruth truth_of_both(CicMachine *machine, CicValue *proposition, Judge *judge,
                              CoqTruth absorbing) {
    const CoqTruth first = coq_truth_of(machine, cic_argument(proposition, 0), judge);
    const CoqTruth second = coq_truth_of(machine, cic_argument(proposition, 1), judge);
    if (first == absorbing || second == absorbing)
        return absorbing;
    return first == second ? first : COQ_UNDECIDED;
}

static CoqTruth truth_of_forced(CicMachine *machine, CicValue *proposition, Judge *judge) {
    CicValue *negated = cic_negated(machine, proposition);
    if (negated) {
        const CoqTruth truth = coq_truth_of(machine, negated, judge);
        return truth == COQ_UNDECIDED ? truth : truth == COQ_TRUE ? COQ_FALSE : COQ_TRUE;
    }
    const CoqTruth judged = judge ? judge->truth_of_atom(judge, proposition) : COQ_UNDECIDED;
    const CicGlobal *head = cic_head_global(proposition, GLOBAL_INDUCTIVE);
    if (judged != COQ_UNDECIDED || !head)
        return judged;
    const bool is_binary = head->is_standard && cic_argument_count(proposition) == 2;
    CicValue *sides[2];
    if (is_binary && strcmp(head->name, "le") == 0)
        return truth_of_le(machine, cic_argument(proposition, 0), cic_argument(proposition, 1));
    if (is_binary && strcmp(head->name, "or") == 0)
        return truth_of_both(machine, proposition, judge, COQ_TRUE);
    if (cic_conjunction(machine, proposition))
        return truth_of_both(machine, proposition, judge, COQ_FALSE);
    if (cic_is_equality(machine, proposition, sides))
        return truth_of_equality(machine, sides[0], sides[1]);
    return cic_is_proposition(machine, proposition) ? truth_of_table(machine, proposition)
                                                    : COQ_UNDECIDED;
}

CoqTruth coq_truth_of(CicMachine *machine, CicValue *proposition, Judge *judge) {
    cic_descend(machine);
    const CoqTruth truth = truth_of_forced(machine, cic_force(machine, proposition), judge);
    cic_ascend(machine);
    return truth;
}
