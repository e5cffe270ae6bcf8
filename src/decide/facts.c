// A lemma's variables get their values by matching its sides, and its assumptions' sides, with the
// lists in the goal and in the ground facts. What matching leaves open is filled in: every name in
// turn, and for terms from one unknown type the projections, which make the most general instance.
#include "decide/facts.h"

#include "decide/replay.h"
#include "model/satisfy.h"
#include "tactic/attempt.h"

static Derivation *citation_of(Solver *solver, const Citation *cited, Equation equation) {
    Derivation *made =
        derivation_new(solver, DERIVATION_CITATION, equation, cited_assumption_count(cited));
    made->cited = cited;
    return made;
}

Derivation *by_one_citation(Solver *solver, const Conjecture *conjecture) {
    for (size_t i = 0; i < conjecture->fact_count; i++) {
        Derivation *citation = citation_of(solver, &conjecture->facts[i], conjecture->goal);
        if (citation->part_count == 0 && citation_lower(solver, citation))
            return citation;
    }
    return NULL;
}

// A theorem with name variables may mention no declared name.
static bool may_mention(const Solver *solver, Equation equation) {
    return equation.left && equation.right &&
           (solver_scope(solver)->variables.names.count == 0 ||
            !(equation.left->mentions.declared_name || equation.right->mentions.declared_name));
}

typedef struct {
    Solver *solver;
    Equation goal;
    DerivationVector facts;
    TermVector subjects; // every tail of every list in the goal and the ground facts
    NameVector names;    // what a name variable may stand for
    Table *seen;
    TermVector pieces; // each atom of those lists, and then the subjects
    Strategy strategy; // for assumptions; its budget is what is left for all of them
    size_t deadline;   // in units of work
} FactPool;

typedef struct {
    MatchHandler handler;
    FactPool *pool;
    const Citation *cited;
    const Statement *lemma;
    TermVector patterns;
    const TermVector *subjects;
    size_t next_pattern;
    size_t tries_left;
    Table *tried;
} Instantiation;

static Substitution substitution_for(const Instantiation *self, Assignment assignment) {
    return (Substitution){.signature = self->pool->solver->signature,
                          .scope = self->lemma->scope,
                          .instance = {assignment.types, assignment.names, assignment.terms}};
}

// Its sides are NULL where a variable has no value.
static Equation instance_of(const Instantiation *self, Assignment assignment, Equation equation) {
    Prover *prover = self->pool->solver->prover;
    Substitution substitution = substitution_for(self, assignment);
    equation = substitute_equation(&substitution, equation);
    substitution_release(&substitution);
    return (Equation){normal_form(prover, equation.left), normal_form(prover, equation.right),
                      equation.strength};
}

// Whether the projections stand for all its values, as for a variable of first-order logic.
static bool is_first_order(const Statement *lemma, const Operation *variable) {
    return variable->source->kind == TYPE_VARIABLE && variable->level != LEVEL_MODIFIER &&
           variable->source == lemma->claim.left->source && lemma->assumption_count == 0;
}

static bool is_finished(const Instantiation *self) {
    return self->tries_left == 0 || self->pool->solver->spent >= self->pool->deadline;
}

static uint64_t hash_equation(uint64_t hash, Equation equation) {
    return hash_mix(hash + 1, key_of_pair(equation.left->id, equation.right->id));
}

// NULL if it is not proved.
static Derivation *prove_premise(FactPool *pool, Equation premise) {
    Solver *solver = pool->solver;
    const size_t before = solver->search_steps;
    const Strategy strategy = {.budget = pool->strategy.budget / BUDGET_PREMISES};
    EquationalSearch *search = search_equational(solver, pool->facts, premise, strategy);
    spend(&pool->strategy.budget, solver->search_steps - before);
    return derivation_of_search(search);
}

static void add_instance(Instantiation *self, Assignment assignment) {
    FactPool *pool = self->pool;
    Solver *solver = pool->solver;
    const Equation claim = instance_of(self, assignment, self->lemma->claim);
    if (!may_mention(solver, claim) || claim.left == claim.right)
        return;
    Derivation *instance = citation_of(solver, self->cited, claim);
    Equation *premises = ARENA_ARRAY(solver->arena, Equation, instance->part_count);
    uint64_t hash = hash_equation(0, claim);
    for (size_t i = 0; i < instance->part_count; i++) {
        premises[i] = instance_of(self, assignment, self->lemma->assumptions[i].equation);
        if (!may_mention(solver, premises[i]))
            return;
        hash = hash_equation(hash, premises[i]);
    }
    if (!table_add(solver->context, self->tried, hash))
        return;
    self->tries_left -= self->tries_left > 0;
    for (size_t i = 0; i < instance->part_count; i++) {
        instance->parts[i] = prove_premise(pool, premises[i]);
        if (!instance->parts[i])
            return;
    }
    if (citation_lower(solver, instance))
        SOLVER_PUSH(solver, &pool->facts, instance);
}

// Has a type variable be the product of the targets of the terms from it, and these the
// projections.
static void choose_projections(const Instantiation *self, Assignment assignment, const Type *from) {
    Signature *signature = self->pool->solver->signature;
    const OperationVector *variables = &self->lemma->scope->variables.operations;
    Substitution substitution = substitution_for(self, assignment);
    const Type *product = NULL;
    for (size_t i = 0; i < variables->count; i++) {
        const Type *target = variables->items[i]->source == from && !assignment.terms[i]
                                 ? substitute_type(&substitution, variables->items[i]->target)
                                 : NULL;
        if (!target)
            continue;
        const Type *wider = product ? type_product(signature, product, target) : target;
        for (size_t j = 0; product && j < i; j++)
            if (variables->items[j]->source == from && assignment.terms[j])
                assignment.terms[j] =
                    list_append(signature, assignment.terms[j], term_pi1(signature, wider));
        assignment.terms[i] = product ? term_pi2(signature, wider) : term_id(signature, target);
        product = wider;
    }
    substitution_release(&substitution);
    assignment.types[from->index] = product;
}

static void complete_and_add(Instantiation *self, const Matcher *matcher) {
    const Assignment assignment = matcher_assignment(matcher);
    const TypeVector *types = &self->lemma->scope->variables.types;
    for (size_t i = 0; i < types->count; i++)
        if (!assignment.types[i])
            choose_projections(self, assignment, types->items[i]);
    if (!complete_assignment(matcher, assignment))
        add_instance(self, assignment);
}

// Tries every name for each of the name variables from `index` on that has no value.
static void choose_names(Instantiation *self, Matcher *matcher, size_t index) {
    const size_t count = self->lemma->scope->variables.names.count;
    while (index < count && matcher->names[index])
        index++;
    if (index == count) {
        complete_and_add(self, matcher);
        return;
    }
    const NameVector *names = &self->pool->names;
    for (size_t i = 0; i < names->count && !is_finished(self) && spend(matcher->budget, count);
         i++) {
        bool fits =
            !matcher->name_values[index] || matcher->name_values[index] == names->items[i]->value;
        for (size_t j = 0; j < count; j++)
            fits = fits && matcher->names[j] != names->items[i];
        if (!fits)
            continue;
        matcher->names[index] = names->items[i];
        choose_names(self, matcher, index + 1);
        matcher->names[index] = NULL;
    }
}

// Goes on with the next pattern that has variables left. True stops the search.
static bool extend_match(MatchHandler *handler, Matcher *matcher) {
    Instantiation *self = (Instantiation *)handler;
    const TermVector *subjects = self->subjects;
    const size_t first = self->next_pattern;
    choose_names(self, matcher, 0);
    for (size_t i = first; i < self->patterns.count; i++) {
        const Term *pattern = self->patterns.items[i];
        if (instance_of(self, matcher_assignment(matcher), (Equation){pattern, pattern, WEAK}).left)
            continue;
        for (size_t j = 0; j < subjects->count && !is_finished(self); j++) {
            self->next_pattern = i + 1;
            match(matcher, &(Problem){pattern, subjects->items[j], MATCH_PREFIX, NULL}, handler);
        }
    }
    self->next_pattern = first;
    return is_finished(self);
}

static void add_patterns(Instantiation *self, Equation equation) {
    Solver *solver = self->pool->solver;
    const Term *left = normal_form(solver->prover, equation.left);
    const Term *right = normal_form(solver->prover, equation.right);
    SOLVER_PUSH(solver, &self->patterns, left);
    SOLVER_PUSH(solver, &self->patterns, right);
}

// The goal may have to be rewritten before it shows a side of the lemma. So each variable is also
// tried as each piece of the goal by itself.
static void match_variables(Instantiation *self, Matcher *matcher) {
    Solver *solver = self->pool->solver;
    const OperationVector *variables = &self->lemma->scope->variables.operations;
    self->patterns.count = 0;
    self->subjects = &self->pool->pieces;
    self->tries_left = BUDGET_INSTANCES;
    *matcher->budget = BUDGET_MATCHING;
    for (size_t i = 0; i < variables->count; i++)
        if (!is_first_order(self->lemma, variables->items[i]))
            SOLVER_PUSH(solver, &self->patterns,
                        term_operation(solver->signature, variables->items[i]));
    extend_match(&self->handler, matcher);
}

static void add_lemma_instances(FactPool *pool, const Citation *cited) {
    Solver *solver = pool->solver;
    Instantiation self = {.handler = {extend_match},
                          .pool = pool,
                          .cited = cited,
                          .subjects = &pool->subjects,
                          .lemma = fact_statement(cited->fact),
                          .tried = solver_table(solver)};
    // Where one instance says it all, the others serve only to shorten the proof.
    const Declarations *variables = &self.lemma->scope->variables;
    bool has_one_instance = variables->names.count == 0;
    for (size_t i = 0; i < variables->operations.count; i++)
        has_one_instance &= is_first_order(self.lemma, variables->operations.items[i]);
    self.tries_left = has_one_instance ? BUDGET_INSTANCES / 10 : BUDGET_INSTANCES;
    add_patterns(&self, self.lemma->claim);
    for (size_t i = 0; i < self.lemma->assumption_count; i++)
        add_patterns(&self, self.lemma->assumptions[i].equation);
    size_t budget = BUDGET_MATCHING;
    Matcher matcher = matcher_new(solver->prover, self.lemma->scope, 0, &budget);
    for (size_t side = 0; side < 2; side++) { // the whole goal first, either way round
        const Problem right = {self.patterns.items[1 - side], pool->goal.right, MATCH_WHOLE, NULL};
        match(&matcher, &(Problem){self.patterns.items[side], pool->goal.left, MATCH_WHOLE, &right},
              &self.handler);
    }
    extend_match(&self.handler, &matcher);
    match_variables(&self, &matcher);
}

static void add_name(FactPool *pool, const Name *name) {
    Solver *solver = pool->solver;
    if (name->kind != NAME_OTHER && name->children->count == 0 &&
        table_add(solver->context, pool->seen, key_of_pair(1, name->id)))
        SOLVER_PUSH(solver, &pool->names, name);
}

static void add_subjects(FactPool *pool, const Term *list) {
    Solver *solver = pool->solver;
    for (; table_add(solver->context, pool->seen, list->id);
         list = list_tail(solver->signature, list)) {
        const Term *head = list_head(list);
        SOLVER_PUSH(solver, &pool->subjects, list);
        if (table_add(solver->context, pool->seen, key_of_pair(2, head->id)))
            SOLVER_PUSH(solver, &pool->pieces, head);
        if (head->kind == TERM_LOOKUP || head->kind == TERM_UPDATE)
            add_name(pool, head->name);
        for (size_t i = 0; i < term_part_count(head); i++) {
            if (head->kind == TERM_TUPLE)
                add_name(pool, head->clauses[i].name);
            add_subjects(pool, term_part(head, i));
        }
    }
}

static bool is_schematic(const Citation *cited) {
    return cited->fact && statement_is_schema(fact_statement(cited->fact));
}

// A step's open types are only passed along, so nothing is lost when they are 1.
static Equation without_generics(Solver *solver, Equation equation) {
    const size_t count = generic_count(equation.left->source);
    const Type **units = ARENA_ARRAY(solver->arena, const Type *, count);
    for (size_t i = 0; i < count; i++)
        units[i] = type_unit(solver->signature);
    Substitution substitution = {
        .signature = solver->signature, .generics = units, .generic_count = count};
    equation = substitute_equation(&substitution, equation);
    substitution_release(&substitution);
    return equation;
}

static void add_ground_fact(FactPool *pool, const Citation *cited) {
    Solver *solver = pool->solver;
    const Equation equation = without_generics(solver, cited_equation(solver->prover, cited));
    if (!may_mention(solver, equation))
        return;
    Derivation *fact = citation_of(solver, cited, equation);
    SOLVER_PUSH(solver, &pool->facts, fact);
    add_subjects(pool, equation.left);
    add_subjects(pool, equation.right);
}

DerivationVector ground_facts(Solver *solver, const Conjecture *conjecture, Strategy strategy) {
    FactPool pool = {.solver = solver,
                     .goal = conjecture->goal,
                     .seen = solver_table(solver),
                     .strategy = strategy,
                     .deadline = solver->spent + BUDGET_WORK / 3};
    add_subjects(&pool, conjecture->goal.left);
    add_subjects(&pool, conjecture->goal.right);
    const NameVector *variables = &solver_scope(solver)->variables.names;
    for (size_t i = 0; i < variables->count; i++)
        add_name(&pool, variables->items[i]);
    for (size_t i = 0; i < conjecture->fact_count; i++)
        if (!is_schematic(&conjecture->facts[i]))
            add_ground_fact(&pool, &conjecture->facts[i]);
    for (size_t i = 0; i < pool.subjects.count; i++)
        SOLVER_PUSH(solver, &pool.pieces, pool.subjects.items[i]);
    // Lemmas with assumptions come last, so that the others can help to prove these.
    for (size_t pass = 0; pass < 2; pass++)
        for (size_t i = 0; i < conjecture->fact_count; i++)
            if (is_schematic(&conjecture->facts[i]) &&
                (cited_assumption_count(&conjecture->facts[i]) > 0) == (pass == 1))
                add_lemma_instances(&pool, &conjecture->facts[i]);

    return pool.facts;
}
