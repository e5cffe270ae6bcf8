// A backtracking search, as in the model finders SEM and Mace4. A row of a table is decided when
// the evaluator first asks for it. When a law fails, the rows that the failing run used are to
// blame, and the last of them gets its next result. This is conflict-directed backjumping (Prosser,
// 1993).
//
// A function stays constant until some law about it fails, which keeps models small.
#include "countermodel/tables.h"

#include "countermodel/record.h"
#include "model/choose.h"

void laws_add_axioms(Laws *laws, FactVector axioms) {
    for (size_t i = 0; i < axioms.count; i++) {
        const Statement *axiom = fact_statement(axioms.items[i]);
        SOLVER_PUSH(laws->solver, &laws->all,
                    (Law){axiom->name, axiom->claim, statement_is_schema(axiom) ? axiom : NULL});
    }
}

void laws_add_assumptions(Laws *laws, const Statement *theorem) {
    for (size_t i = 0; i < theorem->assumption_count; i++)
        SOLVER_PUSH(laws->solver, &laws->all,
                    (Law){theorem->assumptions[i].label, theorem->assumptions[i].equation, NULL});
}

// A set of decisions, with a bit for each. The last bit stands for all later ones too.
typedef uint64_t Blame;

typedef struct {
    Function *function; // NULL for the argument of the goal
    size_t row;
    Chooser chooser; // goes through the results
    Blame blame;     // the earlier decisions that ruled out the results so far
} RowDecision;

typedef struct {
    Oracle oracle;
    Laws *laws;
    Model *model;
    const Equation *goal;
    Datum argument;
    VECTOR(RowDecision) decisions;
    Blame blame; // for the last failure
    size_t failed_law;
} TableSearch;

static Blame blame_of(size_t decision) {
    return (Blame)1 << (decision < 63 ? decision : 63);
}

static void charge(Laws *laws, uint64_t cost) {
    laws->budget -= cost < laws->budget ? cost : laws->budget;
    solver_check(laws->solver);
}

static Datum choose_result(Model *model, Arena *arena, RowDecision *decision) {
    ChoosingOracle choosing = choosing_oracle(&decision->chooser);
    return choosing.oracle.answer(&choosing.oracle, model, arena, decision->function, (Datum){0});
}

static Datum decide_row(Oracle *oracle, Model *model, Arena *arena, const Function *function,
                        Datum argument) {
    TableSearch *self = (TableSearch *)oracle;
    (void)argument;
    SOLVER_PUSH(self->laws->solver, &self->decisions,
                (RowDecision){(Function *)function, function->rows.count,
                              chooser_exhaustive(model->meaning.context), 0});
    return choose_result(model, arena, &LAST(&self->decisions));
}

static Datum choose_argument(Model *model, Equation goal, Chooser *chooser) {
    const Type *source = written_source(model->meaning.effect, goal.left);
    if (model->meaning.effect == EFFECT_EXCEPTIONS && goal.strength == STRONG)
        return choose_value_or_exception(chooser, model, &model->arena, source);
    Datum argument = {.value = choose_value(chooser, model, &model->arena, source)};
    if (model->meaning.effect == EFFECT_STATE)
        argument.state = choose_state(chooser, model, &model->arena, NULL);
    return argument;
}

// The index of the table keeps its entry for the row, which does no harm, as every hit is checked.
static void undo_decision(TableSearch *self) {
    RowDecision *last = &POP(&self->decisions);
    Function *function = last->function;
    chooser_release(&last->chooser);
    if (function && function->general_rows.count > 0 && LAST(&function->general_rows) == last->row)
        function->general_rows.count--;
    if (function)
        function->rows.count = last->row;
}

// Gives the last decision that is to blame its next result. False if none has any left.
static bool backjump(TableSearch *self, Blame blame) {
    for (; self->decisions.count > 0; undo_decision(self)) {
        RowDecision *last = &LAST(&self->decisions);
        if (!(blame & blame_of(self->decisions.count - 1)))
            continue;
        blame = last->blame |= blame;
        if (!chooser_advance(&last->chooser))
            continue;
        if (last->function)
            last->function->rows.items[last->row].result =
                choose_result(self->model, &self->model->arena, last);
        else
            self->argument = choose_argument(self->model, *self->goal, &last->chooser);
        return true;
    }
    return false;
}

// Runs both sides, and blames the decisions that they depend on. True if they agree.
static bool run_and_blame(TableSearch *self, Equation equation, Datum argument) {
    Model *model = self->model;
    Arena *arena = model_scratch(model);
    const Record sides[] = {record_run(model, arena, equation.left, argument),
                            record_run(model, arena, equation.right, argument)};
    uint64_t cost = (uint64_t)equation.left->size + equation.right->size + COST_OF_CHECK;
    for (size_t side = 0; side < 2; side++)
        for (const RecordedCall *call = sides[side].first; call; call = call->next) {
            const Row *row = function_find_row(model, call->function, call->argument);
            for (size_t i = 0; i < self->decisions.count; i++)
                if (self->decisions.items[i].function == call->function &&
                    &call->function->rows.items[self->decisions.items[i].row] == row)
                    self->blame |= blame_of(i);
            cost += self->decisions.count / 16;
        }
    charge(self->laws, cost);
    return datum_equal(sides[0].result, sides[1].result, equation.strength,
                       model_name_count(model));
}

static bool set_free(Function *function) {
    const bool was_constant = function->fallback.result.value != NULL;
    function->fallback = (Row){0};
    return was_constant;
}

static bool set_term_free(Model *model, const Term *term) {
    bool has_freed = false;
    for (; term->kind == TERM_COMPOSE; term = term->inner)
        has_freed |= set_term_free(model, term->outer);
    for (size_t i = 0; i < term_part_count(term); i++)
        has_freed |= set_term_free(model, term_part(term, i));
    if (term->kind == TERM_OPERATION && (!term->scope || term->scope == model->scope))
        has_freed |= set_free(model_operation(model, term->operation));
    return has_freed;
}

// Has the functions that the equation may call be constant no more. False if none of them was.
static bool set_functions_free(Model *model, Equation equation) {
    bool has_freed = set_term_free(model, equation.left);
    has_freed |= set_term_free(model, equation.right);
    for (size_t i = 0; i < model->functions.count; i++)
        if (!model->functions.items[i]->operation)
            has_freed |= set_free(model->functions.items[i]);
    return has_freed;
}

static Finding check_law(Laws *laws, Model *model, const Law *law) {
    const Effort effort = {BUDGET_MODEL_SYMBOLS / 4, 1};
    const Finding finding = law->schema ? model_check_statement(model, law->schema, effort)
                                        : model_check_equation(model, law->equation, effort);
    const uint64_t each =
        (uint64_t)law->equation.left->size + law->equation.right->size + model_name_count(model);
    charge(laws, (law->schema ? COST_OF_SCHEMA : COST_OF_CHECK) + finding.cases * each);
    if (finding.truth == TRUTH_HOLDS_WHERE_TRIED)
        laws->beyond_checking = law->name;
    return finding;
}

static Truth check_all(TableSearch *self) {
    Model *model = self->model;
    self->blame = blame_of(0);
    if (self->goal && run_and_blame(self, *self->goal, self->argument))
        return TRUTH_FAILS;
    for (size_t i = 0; i < self->laws->all.count; i++) {
        const Law *law = &self->laws->all.items[i];
        Finding finding = check_law(self->laws, model, law);
        if (finding.truth == TRUTH_FAILS && model->oracle &&
            set_functions_free(model, law->equation))
            finding = check_law(self->laws, model, law);
        self->failed_law = i;
        self->blame = law->schema ? UINT64_MAX : 0; // a schema has no one run to blame
        if (finding.truth == TRUTH_FAILS && !law->schema)
            run_and_blame(self, law->equation, finding.argument);
        if (finding.truth != TRUTH_HOLDS)
            return finding.truth;
    }
    Truth coherence = TRUTH_HOLDS;
    model_check_coherence(model, (Effort){4 * (uint64_t)BUDGET_MODEL_SYMBOLS, 1}, &coherence);
    charge(self->laws, COST_OF_CHECK + model->functions.count);
    self->blame = UINT64_MAX;
    return coherence;
}

TableVerdict find_tables(Laws *laws, Model *model, uint64_t share, const Equation *goal,
                         Datum *argument) {
    TableSearch self = {{decide_row}, laws, model, .goal = goal};
    const uint64_t reserve = laws->budget > share ? laws->budget - share : 0;
    if (goal) {
        SOLVER_PUSH(laws->solver, &self.decisions,
                    (RowDecision){.chooser = chooser_exhaustive(model->meaning.context)});
        *argument = self.argument = choose_argument(model, *goal, &self.decisions.items[0].chooser);
        set_functions_free(model, *goal);
    }
    Truth truth = goal ? TRUTH_FAILS : check_all(&self);
    bool has_more = goal ? argument->value != NULL : truth == TRUTH_FAILS;
    model->oracle = &self.oracle;
    while (has_more && laws->budget > reserve && (truth = check_all(&self)) == TRUTH_FAILS)
        has_more = backjump(&self, self.blame);
    for (size_t i = 0; i < self.decisions.count; i++)
        chooser_release(&self.decisions.items[i].chooser);
    model_complete(model);
    if (goal)
        *argument = self.argument;
    if (truth == TRUTH_HOLDS)
        return TABLES_FOUND;
    for (Law *law = laws->all.items + self.failed_law; law > laws->all.items; law--) {
        const Law hardest = *law; // the next search starts with the law that this one was stuck on
        *law = law[-1];
        law[-1] = hardest;
    }
    return truth == TRUTH_FAILS && !has_more ? TABLES_IMPOSSIBLE : TABLES_UNKNOWN;
}
