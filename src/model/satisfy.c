// Trying equations and statements in a finite model.
//
// One search serves for both: it makes an attempt for each way of choosing, and turns to random
// choices when half of the budget is gone. An attempt at an equation chooses an argument. An
// attempt at a statement chooses its variables, whose tables are filled in as they are consulted,
// and then searches its assumptions and its claim.
#include "model/satisfy.h"

#include "model/choose.h"
#include "model/run.h"
#include "model/search.h"
#include "model/show.h"
#include "syntax/show.h"

enum { LARGEST_TYPE_VARIABLE = 3, ROWS_SHOWN = 8, ATTEMPT_COST = 8 };

Truth search(Context *context, CaseTrial *attempt, Effort *effort) {
    const uint64_t reserve = effort->budget / 2;
    Chooser chooser = chooser_exhaustive(context);
    Truth truth = TRUTH_HOLDS;
    do {
        const Truth found = attempt->make(attempt, &chooser, effort);
        truth = found == TRUTH_HOLDS ? truth : found;
        if (truth == TRUTH_FAILS || !chooser_advance(&chooser))
            break;
        if (chooser.context && effort->budget <= reserve) {
            chooser_release(&chooser);
            chooser = chooser_random(effort->seed++);
            truth = TRUTH_HOLDS_WHERE_TRIED;
        }
    } while (effort->budget > 0);
    chooser_release(&chooser);
    return truth;
}

// The locations that an equation can read or write.
typedef struct {
    Model *model;
    bool *touched;
    Table seen;
} TouchedNames;

static void touch_row(const TouchedNames *footprint, const Row *row) {
    for (size_t place = 0; place < model_name_count(footprint->model); place++)
        footprint->touched[place] |= (row->argument.state && row->argument.state[place]) ||
                                     (row->result.state && row->result.state[place]);
}

static bool has_oracle(const Model *model) {
    return model->oracle || (model->parent && has_oracle(model->parent));
}

static void touch_operation(const TouchedNames *footprint, const Operation *operation) {
    const Function *function = model_operation(footprint->model, operation);
    if (has_oracle(footprint->model) && !function->fallback.result.value) {
        for (size_t place = 0; place < model_name_count(footprint->model); place++)
            footprint->touched[place] |= operation->level != LEVEL_PURE;
        return;
    }
    touch_row(footprint, &function->fallback);
    for (size_t i = 0; i < function->rows.count; i++)
        touch_row(footprint, &function->rows.items[i]);
}

static void touch_name(const TouchedNames *footprint, const Name *name) {
    footprint->touched[place_of(&footprint->model->meaning, name)] = true;
}

static void touch_term(TouchedNames *footprint, const Term *term) {
    Interpretation *meaning = &footprint->model->meaning;
    for (; term->kind == TERM_COMPOSE; term = term->inner) {
        if (!table_add(meaning->context, &footprint->seen, term->id))
            return;
        touch_term(footprint, term->outer);
    }
    if (!table_add(meaning->context, &footprint->seen, term->id))
        return;
    for (size_t i = 0; i < term_part_count(term); i++)
        touch_term(footprint, term_part(term, i));
    for (size_t i = 0; term->kind == TERM_TUPLE && i < term->clause_count; i++)
        touch_name(footprint, term->clauses[i].name);
    if (term->kind == TERM_LOOKUP || term->kind == TERM_UPDATE)
        touch_name(footprint, term->name);
    if (term->kind == TERM_UPDATE && term->name->children->count > 0) {
        size_t count = 0;
        const Reached *below = walk_down(meaning, &footprint->model->arena, term->name, &count);
        for (size_t i = 0; i < count; i++)
            touch_name(footprint, below[i].name);
    }
    if (term->kind == TERM_OPERATION)
        touch_operation(footprint, term->operation);
}

static const bool *footprint_of(Model *model, Equation equation) {
    TouchedNames footprint = {
        model, ARENA_ARRAY(&model->arena, bool, model_name_count(model)), {0}};
    touch_term(&footprint, equation.left);
    touch_term(&footprint, equation.right);
    table_release(model->meaning.context, &footprint.seen);
    return footprint.touched;
}

typedef struct {
    CaseTrial attempt;
    Model *model;
    Equation equation;
    const bool *varies;
    Finding finding;
} EquationAttempt;

// Its value is NULL when the equation speaks of no argument at all.
static Datum choose_argument(const EquationAttempt *self, Chooser *chooser, Arena *arena) {
    const Model *model = self->model;
    const Type *source = written_source(model->meaning.effect, self->equation.left);
    if (model->meaning.effect == EFFECT_EXCEPTIONS && self->equation.strength == STRONG)
        return choose_value_or_exception(chooser, model, arena, source);
    Datum argument = {.value = choose_value(chooser, model, arena, source)};
    if (model->meaning.effect == EFFECT_STATE && argument.value)
        argument.state = choose_state(chooser, model, arena, self->varies);
    return argument;
}

static Truth attempt_equation(CaseTrial *attempt, Chooser *chooser, Effort *effort) {
    EquationAttempt *self = (EquationAttempt *)attempt;
    Model *model = self->model;
    const Equation equation = self->equation;
    const size_t count = model_name_count(model);
    Arena *arena = model_scratch(model);
    spend(effort, (uint64_t)equation.left->size + equation.right->size + count + ATTEMPT_COST);
    const Datum argument = choose_argument(self, chooser, arena);
    if (!argument.value)
        return TRUTH_HOLDS;
    const Datum left = evaluate(&model->meaning, arena, equation.left, argument, NULL);
    const Datum right = evaluate(&model->meaning, arena, equation.right, argument, NULL);
    self->finding.cases++;
    if (datum_equal(left, right, equation.strength, count))
        return TRUTH_HOLDS;
    self->finding.argument = datum_copy(&model->arena, argument, count);
    self->finding.left = datum_copy(&model->arena, left, count);
    self->finding.right = datum_copy(&model->arena, right, count);
    return TRUTH_FAILS;
}

static Finding search_equation(Model *model, Equation equation, Effort *effort) {
    EquationAttempt self = {{attempt_equation}, model, equation, NULL, {.variables = ""}};
    if (model->meaning.effect == EFFECT_STATE) {
        if (!model_has_states(model))
            return self.finding;
        self.varies = footprint_of(model, equation);
    }
    self.finding.truth = search(model->meaning.context, &self.attempt, effort);
    return self.finding;
}

Finding model_check_equation(Model *model, Equation equation, Effort effort) {
    return search_equation(model, equation, &effort);
}

static void append_table(Text *text, const Model *model, const Function *function) {
    text_printf(text, "%s = {", show_function(model, function));
    for (size_t i = 0; i < function->rows.count && i < ROWS_SHOWN; i++) {
        text_append(text, i > 0 ? "; " : "");
        append_datum(text, &model->meaning, function->rows.items[i].argument);
        text_append(text, " -> ");
        append_datum(text, &model->meaning, function->rows.items[i].result);
    }
    text_append(text, function->rows.count > ROWS_SHOWN ? "; …}" : "}");
}

static const char *show_variables(Model *instance) {
    const Declarations *variables = &instance->scope->variables;
    Text text = {.context = instance->meaning.context};
    for (size_t i = 0; i < variables->types.count; i++)
        text_printf(&text, "%s%s of size %u", text.length > 0 ? ", " : "",
                    show_type(instance->signature, variables->types.items[i]),
                    (unsigned)model_size(instance, variables->types.items[i]));
    for (size_t i = 0; i < variables->names.count; i++)
        text_printf(&text, "%s%s = %s", text.length > 0 ? ", " : "",
                    variables->names.items[i]->symbol->text,
                    name_in_play(&instance->meaning, variables->names.items[i])->symbol->text);
    for (size_t i = 0; i < variables->operations.count; i++) {
        text_append(&text, text.length > 0 ? ", " : "");
        append_table(&text, instance, model_operation(instance, variables->operations.items[i]));
    }
    return text_finish(&text);
}

typedef struct {
    CaseTrial attempt;
    Model *instance;
    const Statement *statement;
    Finding finding;
} StatementAttempt;

static bool has_variables(const Scope *scope) {
    const Declarations *variables = &scope->variables;
    return variables->types.count + variables->names.count + variables->operations.count > 0;
}

bool statement_is_schema(const Statement *statement) {
    return has_variables(statement->scope) || statement->assumption_count > 0;
}

// One instance may take a quarter of what is left, if there can be others.
static Finding search_instance(Model *instance, Equation equation, Effort *effort) {
    if (!has_variables(instance->scope))
        return search_equation(instance, equation, effort);
    const uint64_t share = effort->budget / 4;
    Effort part = {share, effort->seed++};
    const Finding finding = search_equation(instance, equation, &part);
    spend(effort, share - part.budget);
    return finding;
}

static Truth attempt_statement(CaseTrial *attempt, Chooser *chooser, Effort *effort) {
    StatementAttempt *self = (StatementAttempt *)attempt;
    Model *instance = self->instance;
    ChoosingOracle oracle = choosing_oracle(chooser);
    model_clear(instance);
    spend(effort, model_name_count(instance) + ATTEMPT_COST);
    if (!choose_variables(chooser, instance, 0, LARGEST_TYPE_VARIABLE) ||
        !model_is_possible(instance))
        return TRUTH_HOLDS;
    instance->oracle = &oracle.oracle;
    Truth truth = TRUTH_HOLDS;
    for (size_t i = 0; truth == TRUTH_HOLDS && i < self->statement->assumption_count; i++)
        truth = search_instance(instance, self->statement->assumptions[i].equation, effort).truth;
    if (truth != TRUTH_HOLDS) {
        instance->oracle = NULL;
        return truth == TRUTH_FAILS ? TRUTH_HOLDS : truth;
    }
    const Finding finding = search_instance(instance, self->statement->claim, effort);
    instance->oracle = NULL;
    self->finding.cases += finding.cases;
    if (finding.truth == TRUTH_FAILS) {
        Arena *arena = &instance->parent->arena;
        self->finding.argument = datum_copy(arena, finding.argument, model_name_count(instance));
        self->finding.left = datum_copy(arena, finding.left, model_name_count(instance));
        self->finding.right = datum_copy(arena, finding.right, model_name_count(instance));
        self->finding.variables = show_variables(instance);
    }
    return finding.truth;
}

static size_t occurrences(const Type *variable, const Type *type) {
    if (type->kind != TYPE_PRODUCT)
        return type == variable;
    return occurrences(variable, type->left) + occurrences(variable, type->right);
}

// Whether a failure in any sets implies one in small sets. That is so without assumptions, if no
// term variable has a type variable X in its stored target. With state nothing then makes an X, so
// a failing run restricts to those in its argument. With exceptions nothing looks at an X, so all
// can be merged into two that keep the results apart.
static bool small_sets_suffice(const Statement *statement, Effect effect) {
    const Declarations *variables = &statement->scope->variables;
    for (size_t i = 0; i < variables->types.count; i++) {
        const Type *variable = variables->types.items[i];
        if (statement->assumption_count > 0 ||
            (effect == EFFECT_STATE &&
             occurrences(variable, statement->claim.left->source) > LARGEST_TYPE_VARIABLE))
            return false;
        for (size_t j = 0; j < variables->operations.count; j++)
            if (occurrences(variable, variables->operations.items[j]->target) > 0)
                return false;
    }
    return true;
}

Finding model_check_statement(Model *model, const Statement *statement, Effort effort) {
    if (!statement_is_schema(statement))
        return search_equation(model, statement->claim, &effort);
    StatementAttempt self = {
        {attempt_statement}, model_extend(model, statement->scope), statement, {.variables = ""}};
    self.finding.truth = search(model->meaning.context, &self.attempt, &effort);
    if (self.finding.truth == TRUTH_HOLDS && !small_sets_suffice(statement, model->meaning.effect))
        self.finding.truth = TRUTH_HOLDS_WHERE_TRIED;
    model_release(self.instance);
    return self.finding;
}
