// A function keeps its constant fallback until a law about it fails. From then on its table is
// filled in at random as the evaluator asks, and while some law fails, one of the rows that the
// failing run used is chosen anew: a local search. Only an exhaustive check counts as holding.
#include "countermodel/laws.h"

#include "countermodel/record.h"

enum { CHECK_COST = 200, SCHEMA_COST = 10000, CHANGES = 200 };

Laws laws_new(Solver *solver, const Statement *theorem, FactVector axioms) {
    Laws laws = {.solver = solver, .budget = AUTO_MODEL_BUDGET, .chooser = chooser_random(1)};
    for (size_t i = 0; theorem && i < theorem->assumption_count; i++)
        SOLVER_PUSH(solver, &laws.all,
                    (Law){theorem->assumptions[i].label, theorem->assumptions[i].equation, NULL});
    for (size_t i = 0; i < axioms.count; i++) {
        const Statement *axiom = fact_statement(axioms.items[i]);
        SOLVER_PUSH(solver, &laws.all,
                    (Law){axiom->name, axiom->claim, statement_is_schema(axiom) ? axiom : NULL});
    }
    return laws;
}

static Finding check(Laws *laws, Model *model, const Law *law) {
    const Effort effort = {AUTO_MODEL_BUDGET / 4, 1};
    const Finding finding = law->schema ? model_check_statement(model, law->schema, effort)
                                        : model_check_equation(model, law->equation, effort);
    const uint64_t each =
        (uint64_t)law->equation.left->size + law->equation.right->size + model_name_count(model);
    const uint64_t cost = (law->schema ? SCHEMA_COST : CHECK_COST) + finding.cases * each;
    solver_check(laws->solver);
    laws->budget -= cost < laws->budget ? cost : laws->budget;
    if (finding.truth == TRUTH_HOLDS_WHERE_TRIED && law->name)
        laws->beyond_checking = law;
    return finding;
}

static Truth coherence(Model *model) {
    Truth truth = TRUTH_HOLDS;
    model_check_coherence(model, (Effort){4 * (uint64_t)AUTO_MODEL_BUDGET, 1}, &truth);
    return truth;
}

static bool laws_hold(Laws *laws, Model *model) {
    for (size_t i = 0; i < laws->all.count; i++)
        if (check(laws, model, &laws->all.items[i]).truth != TRUTH_HOLDS)
            return false;
    return coherence(model) == TRUTH_HOLDS;
}

typedef struct {
    Function *function;
    size_t row;
} RowPlace;

typedef struct {
    Laws *laws;
    Model *model;
    ChoosingOracle oracle;
    Table *fixed;     // by function: how many of its first rows stay as they are
    bool has_dropped; // a fallback
    size_t changes;
    uint64_t reserve; // of the budget, for the models after this one
    RowPlace chosen;
    size_t candidates;
} Repair;

// Keeps each candidate with the chance that makes all equally likely in the end.
static void consider(Repair *repair, Function *function, size_t row) {
    size_t fixed = 0;
    table_get_index(repair->fixed, (uintptr_t)function, &fixed);
    if (row >= fixed && choose(&repair->laws->chooser, ++repair->candidates) == 0)
        repair->chosen = (RowPlace){function, row};
}

static void consider_run(Repair *repair, const Term *term, Datum argument) {
    const Record record = record_run(repair->laws->solver, repair->model, term, argument);
    for (size_t i = 0; i < record.calls.count; i++) {
        Function *function = record.calls.items[i].function;
        const Row *row = function_find_row(repair->model, function, record.calls.items[i].argument);
        consider(repair, function, (size_t)(row - function->rows.items));
    }
}

typedef void FunctionVisitor(Repair *repair, Function *function);

static void consider_rows(Repair *repair, Function *function) {
    for (size_t row = 0; row < function->rows.count; row++)
        consider(repair, function, row);
}

static void drop_fallback(Repair *repair, Function *function) {
    repair->has_dropped |= function->fallback.result.value != NULL;
    function->fallback = (Row){0};
}

static void visit_conversions(Repair *repair, FunctionVisitor *visit) {
    for (size_t i = 0; i < repair->model->functions.count; i++)
        if (!repair->model->functions.items[i]->operation)
            visit(repair, repair->model->functions.items[i]);
}

static void visit_term(Repair *repair, const Term *term, FunctionVisitor *visit) {
    for (; term->kind == TERM_COMPOSE; term = term->inner)
        visit_term(repair, term->outer, visit);
    for (size_t i = 0; i < term_part_count(term); i++)
        visit_term(repair, term_part(term, i), visit);
    if (term->kind == TERM_OPERATION && (!term->scope || term->scope == repair->model->scope))
        visit(repair, model_operation(repair->model, term->operation));
}

// Every function of the model that the equation may call.
static void visit_equation(Repair *repair, Equation equation, FunctionVisitor *visit) {
    visit_term(repair, equation.left, visit);
    visit_term(repair, equation.right, visit);
    visit_conversions(repair, visit);
}

// Gives the chosen row a new result. False when there is none, or there have been enough changes.
static bool change_row(Repair *repair) {
    if (repair->candidates == 0 || ++repair->changes > CHANGES ||
        repair->laws->budget <= repair->reserve)
        return false;
    Oracle *oracle = &repair->oracle.oracle;
    Row *row = &repair->chosen.function->rows.items[repair->chosen.row];
    row->result = oracle->answer(oracle, repair->model, &repair->model->arena,
                                 repair->chosen.function, row->argument);
    repair->candidates = 0;
    return true;
}

// False when there is nothing left to try.
static bool mend_law(Repair *repair, const Law *law, Finding finding) {
    if (finding.truth != TRUTH_FAILS)
        return false;
    repair->has_dropped = false;
    visit_equation(repair, law->equation, drop_fallback);
    if (repair->has_dropped)
        return true;
    if (law->schema) { // there is no one run to blame
        visit_equation(repair, law->equation, consider_rows);
    } else {
        consider_run(repair, law->equation.left, finding.argument);
        consider_run(repair, law->equation.right, finding.argument);
    }
    return change_row(repair);
}

static bool mend_laws(Repair *repair) {
    Laws *laws = repair->laws;
    for (size_t i = 0, holding = 0; holding < laws->all.count;) {
        const Finding finding = check(laws, repair->model, &laws->all.items[i]);
        if (finding.truth == TRUTH_HOLDS) {
            holding++;
            i = (i + 1) % laws->all.count;
        } else if (mend_law(repair, &laws->all.items[i], finding)) {
            holding = 0;
        } else {
            return false;
        }
    }
    return true;
}

static bool mend(Repair *repair) {
    while (mend_laws(repair)) {
        if (coherence(repair->model) == TRUTH_HOLDS)
            return true;
        visit_conversions(repair, consider_rows);
        if (!change_row(repair))
            break;
    }
    return false;
}

static void begin_repair(Repair *repair, Laws *laws, Model *model) {
    *repair = (Repair){.laws = laws,
                       .model = model,
                       .oracle = choosing_oracle(&laws->chooser),
                       .fixed = solver_table(laws->solver),
                       .reserve = laws->budget - laws->budget / 8};
    for (size_t i = 0; i < model->functions.count; i++) {
        Function *function = model->functions.items[i];
        if (function->rows.count > 0)
            table_put_index(laws->solver->context, repair->fixed, (uintptr_t)function,
                            function->rows.count);
    }
    model->oracle = &repair->oracle.oracle;
}

bool laws_fill_in(Laws *laws, Model *model) {
    if (laws_hold(laws, model))
        return true;
    if (laws->all.count == 0)
        return false;
    Repair repair;
    begin_repair(&repair, laws, model);
    const bool mended = mend(&repair);
    return model_complete(model) && mended && laws_hold(laws, model);
}

Datum laws_search(Laws *laws, Model *model, Equation goal) {
    Finding finding = {0};
    Repair repair;
    if (!model_complete(model))
        return (Datum){0};
    begin_repair(&repair, laws, model);
    visit_equation(&repair, goal, drop_fallback);
    while (mend(&repair)) {
        finding = check(laws, model, &(Law){.equation = goal});
        if (finding.truth == TRUTH_FAILS)
            break;
        visit_equation(&repair, goal, consider_rows);
        if (!change_row(&repair))
            break;
    }
    const bool found =
        model_complete(model) && finding.truth == TRUTH_FAILS && laws_hold(laws, model);
    return found ? finding.argument : (Datum){0};
}
