// Premises that speak of names: that two differ, that one has none below it, or that two terms
// agree at every name. Each is known by its shape.
#include "coq/read/rules.h"
#include "coq/read/statement.h"

typedef struct {
    Judge judge;
    CicMachine *machine;
    CicValue *names[2];
    CoqTruth truth; // of their equality
} PairJudge;

static CoqTruth judge_pair(Judge *judge, CicValue *proposition) {
    const PairJudge *pair = (const PairJudge *)judge;
    CicValue *sides[2];
    for (size_t i = 0; i < 2 && cic_is_equality(pair->machine, proposition, sides); i++)
        if (cic_same(pair->machine, sides[0], pair->names[i]) &&
            cic_same(pair->machine, sides[1], pair->names[1 - i]))
            return pair->truth;
    return COQ_UNDECIDED;
}

bool may_be_equal(const OpenStatement *statement, const Atom *one, const Atom *another) {
    CicMachine *machine = &statement->development->machine;
    PairJudge pair = {{judge_pair}, machine, {one->value, another->value}, COQ_TRUE};
    for (size_t i = 0; i < statement->binders.count; i++)
        if (coq_truth_of(machine, statement->binders.items[i]->left, &pair.judge) == COQ_FALSE)
            return false;
    return truth_of_equality(machine, one->value, another->value) != COQ_FALSE;
}

// It is `forall W (y : name W), P y -> ~ y <= x`, where P holds of all but x.
Atom *leaf_of(MorphismReader *reader, CicValue *premise) {
    CicMachine *machine = machine_of(reader);
    CicValueVector variables = {0};
    PairJudge pair = {{judge_pair}, machine, {NULL, NULL}, COQ_FALSE};
    const bool is_leaf = reader->family->view &&
                         cic_is_empty(machine, cic_open(machine, premise, &variables)) &&
                         variables.count == 4 &&
                         is_ordering(&reader->development->families, reader->family,
                                     cic_type_of(machine, variables.items[3]), pair.names) &&
                         cic_force(machine, pair.names[0]) == variables.items[1] &&
                         coq_truth_of(machine, variables.items[2]->left, &pair.judge) == COQ_TRUE;
    RELEASE(machine->context, &variables);
    return is_leaf ? find_atom(reader, ATOM_NAME, pair.names[1]) : NULL;
}

// What is left of `lookup(other) o f`; NULL if the term does not begin so.
static const Morphism *after_reading(MorphismReader *reader, const Morphism *term) {
    const size_t later = reader->effect != EFFECT_STATE;
    if (term->kind == EXPR_LOOKUP && term->parts[0]->atom->is_other)
        return morphism_new(reader, EXPR_ID, NULL, NULL);
    const Morphism *front =
        term->kind == EXPR_COMPOSE ? after_reading(reader, term->parts[later]) : NULL;
    if (!front || front->kind == EXPR_ID)
        return front ? term->parts[!later] : NULL;
    return morphism_new(reader, EXPR_COMPOSE, later ? term->parts[0] : front,
                        later ? front : term->parts[1]);
}

static bool is_older(const Morphism *term, uint32_t id) {
    term = without_definitions(term);
    bool holds = !term->atom || term->atom->key.newest < id;
    for (size_t i = 0; holds && i < term->part_count; i++)
        holds = is_older(term->parts[i], id);
    return holds;
}

static bool read_observed(MorphismReader *reader, CicValue *equation,
                          const CicValueVector *variables, Assertion *says) {
    reader->other = cic_key(machine_of(reader), LAST(variables)).id;
    if (!read_assertion(reader, equation, says) || says->strength != WEAK)
        return false;
    says->left = after_reading(reader, says->left);
    says->right = after_reading(reader, says->right);
    says->strength = STRONG;
    return says->left && says->right && is_older(says->left, variables->items[0]->id) &&
           is_older(says->right, variables->items[0]->id);
}

// It is tried on a spare reader first, which takes the atoms of a premise that is something else.
bool read_observation(MorphismReader *reader, CicValue *premise, Assertion *says) {
    CicMachine *machine = machine_of(reader);
    CicValueVector variables = {0};
    CicValue *equation = cic_open(machine, premise, &variables);
    MorphismReader spare = {
        .development = reader->development, .family = reader->family, .effect = reader->effect};
    const bool is_one =
        variables.count == (reader->family->view ? 2 : 1) &&
        read_observed(&spare, equation, &variables, says) &&
        (variables.count == 1 ||
         cic_force(machine, find_atom(&spare, ATOM_NAME, LAST(&variables))->value_type) ==
             variables.items[0]) &&
        read_observed(reader, equation, &variables, says);
    term_reader_release(&spare);
    RELEASE(machine->context, &variables);
    return is_one;
}
