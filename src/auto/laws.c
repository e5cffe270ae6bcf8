// Tables are filled in at random as the evaluator asks for them. While some law fails, one of the
// rows that the failing run used is chosen anew: a local search, as in Selman, Kautz and Cohen's
// WalkSAT. Only the evaluator's exhaustive check counts as holding.
#include "auto/laws.h"

#include "auto/record.h"

enum { CHECK_COST = 200, SCHEMA_COST = 20000, CHANGES = 200 };

static bool is_schema(const Statement *statement) {
    const Declarations *variables = &statement->scope->variables;
    return variables->types.count + variables->names.count + variables->operations.count +
               statement->assumption_count >
           0;
}

static bool holds_in_every_model(Work *work, Equation equation) {
    equation.left = normal_form(work->prover, equation.left);
    equation.right = normal_form(work->prover, equation.right);
    Footprint footprint = footprint_new(work);
    footprint.has_other = true;
    footprint_add_equation(&footprint, equation);
    return symbolic_holds(symbolic_new(work, footprint_places(&footprint), NULL), equation);
}

Laws laws_gather(Work *work) {
    Laws laws = {.work = work, .budget = AUTO_MODEL_BUDGET, .chooser = chooser_random(1)};
    const Statement *theorem = kernel_goal(work->prover->kernel);
    for (size_t i = 0; i < theorem->assumption_count; i++)
        WORK_PUSH(work, &laws.all,
                  (Law){theorem->assumptions[i].label, theorem->assumptions[i].equation, NULL});
    const FactVector *facts = kernel_facts(work->prover->kernel);
    for (size_t i = 0; i < facts->count; i++) {
        if (!fact_is_axiom(facts->items[i]))
            continue;
        const Statement *axiom = fact_statement(facts->items[i]);
        if (is_schema(axiom) && holds_in_every_model(work, axiom->claim))
            continue;
        WORK_PUSH(work, &laws.all,
                  (Law){axiom->name, axiom->claim, is_schema(axiom) ? axiom : NULL});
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
    Table *fixed; // by function: how many of its first rows stay as they are
    size_t changes;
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
    const Record record = record_run(repair->laws->work, repair->model, term, argument);
    for (size_t i = 0; i < record.calls.count; i++) {
        Function *function = record.calls.items[i].function;
        const Row *row = function_find_row(repair->model, function, record.calls.items[i].argument);
        consider(repair, function, (size_t)(row - function->rows.items));
    }
}

static void consider_all(Repair *repair, bool only_conversions) {
    for (size_t i = 0; i < repair->model->functions.count; i++) {
        Function *function = repair->model->functions.items[i];
        for (size_t j = 0; j < function->rows.count && !(only_conversions && function->operation);
             j++)
            consider(repair, function, j);
    }
}

// Gives the chosen row a new result. False when there is none, or there have been enough changes.
static bool change_row(Repair *repair) {
    if (repair->candidates == 0 || ++repair->changes > CHANGES || repair->laws->budget == 0)
        return false;
    Oracle *oracle = &repair->oracle.oracle;
    Row *row = &repair->chosen.function->rows.items[repair->chosen.row];
    row->result = oracle->answer(oracle, repair->model, &repair->model->arena,
                                 repair->chosen.function, row->argument);
    repair->candidates = 0;
    return true;
}

static bool mend_laws(Repair *repair) {
    Laws *laws = repair->laws;
    for (size_t i = 0, holding = 0; holding < laws->all.count;) {
        const Law *law = &laws->all.items[i];
        const Finding finding = check(laws, repair->model, law);
        if (finding.truth == TRUTH_HOLDS) {
            holding++;
            i = (i + 1) % laws->all.count;
            continue;
        }
        if (finding.truth == TRUTH_FAILS && law->schema) {
            consider_all(repair, false);
        } else if (finding.truth == TRUTH_FAILS) {
            consider_run(repair, law->equation.left, finding.argument);
            consider_run(repair, law->equation.right, finding.argument);
        }
        if (!change_row(repair))
            return false;
        holding = 0;
    }
    return true;
}

static bool mend(Repair *repair) {
    while (mend_laws(repair)) {
        if (coherence(repair->model) == TRUTH_HOLDS)
            return true;
        consider_all(repair, true);
        if (!change_row(repair))
            break;
    }
    return false;
}

static void begin_repair(Repair *repair, Laws *laws, Model *model) {
    *repair = (Repair){.laws = laws,
                       .model = model,
                       .oracle = choosing_oracle(&laws->chooser),
                       .fixed = work_table(laws->work)};
    for (size_t i = 0; i < model->functions.count; i++) {
        Function *function = model->functions.items[i];
        function->fallback = (Row){0};
        if (function->rows.count > 0)
            table_put_index(laws->work->context, repair->fixed, (uintptr_t)function,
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
    begin_repair(&repair, laws, model);
    while (model_is_possible(model) && mend(&repair)) {
        finding = check(laws, model, &(Law){.equation = goal});
        if (finding.truth == TRUTH_FAILS)
            break;
        consider_all(&repair, false);
        if (!change_row(&repair))
            break;
    }
    const bool found =
        model_complete(model) && finding.truth == TRUTH_FAILS && laws_hold(laws, model);
    return found ? finding.argument : (Datum){0};
}
