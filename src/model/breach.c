// Whether a finite model's tables keep to their levels, and whether its casts or views cohere.
//
// Only declared orderings have tables, so coherence says that every diamond commutes. A value is
// carried from each fork of the hierarchy along all orderings, and must arrive the same each way.
#include "model/search.h"
#include "model/show.h"

static const Name *first_mentioned(const Model *model, State state) {
    for (size_t place = 0; state && place < model_name_count(model); place++)
        if (state[place] && state[place]->kind != VALUE_ANY)
            return model->meaning.names.items[place];
    return NULL;
}

// Writing what a location is known to hold changes nothing.
static const Name *first_written(const Model *model, const Row *row) {
    const State known = row->argument.state;
    for (size_t place = 0; row->result.state && place < model_name_count(model); place++) {
        const Value *written = row->result.state[place];
        if (written && !(known && known[place] && value_equal(known[place], written)))
            return model->meaning.names.items[place];
    }
    return NULL;
}

static Breach breach_of(const Model *model, const Function *function, const Row *row,
                        const char *verb, const Name *name) {
    if (!name)
        return (Breach){0};
    return (Breach){string_printf(model->meaning.context,
                                  "the model breaks a level: `%s` is %s, but its table %s `%s`",
                                  show_function(model, function),
                                  level_with_article(model->meaning.effect, function->level), verb,
                                  name->symbol->text),
                    row->position};
}

static Breach check_row(const Model *model, const Function *function, const Row *row) {
    const bool is_pure = function->level == LEVEL_PURE;
    if (row->argument.raised) {
        const bool propagates = datum_equal(row->argument, row->result, STRONG, 0);
        return breach_of(model, function, row, "catches", propagates ? NULL : row->argument.raised);
    }
    if (row->result.raised)
        return breach_of(model, function, row, "raises", is_pure ? row->result.raised : NULL);
    const Name *written = first_written(model, row);
    if (written || !is_pure)
        return breach_of(model, function, row, "writes", written);
    return breach_of(model, function, row, "reads", first_mentioned(model, row->argument.state));
}

Breach function_check_level(const Model *model, const Function *function) {
    if (function->level == LEVEL_MODIFIER)
        return (Breach){0};
    for (size_t i = 0; i < function->rows.count; i++) {
        const Breach breach = check_row(model, function, &function->rows.items[i]);
        if (breach.message)
            return breach;
    }
    return check_row(model, function, &function->fallback);
}

Breach model_check_levels(const Model *model) {
    Breach breach = {0};
    for (size_t i = 0; !breach.message && i < model->functions.count; i++)
        breach = function_check_level(model, model->functions.items[i]);
    return breach;
}

typedef struct {
    const Value *value;
    const Name *from;
} Arrival;

typedef struct {
    Attempt attempt;
    Model *model;
    const Name *start;
    Breach breach;
} CoherenceAttempt;

// Views go down the hierarchy, and casts go up.
static const NameVector *onward(const Model *model, const Name *name) {
    return model->meaning.effect == EFFECT_STATE ? name->children : name->parents;
}

static Function *conversion(Model *model, const Name *from, const Name *to) {
    return model->meaning.effect == EFFECT_STATE ? model_conversion(model, to, from)
                                                 : model_conversion(model, from, to);
}

static Breach incoherence(const CoherenceAttempt *self, const Value *value, const Name *end,
                          Arrival one, Arrival another) {
    Model *model = self->model;
    Context *context = model->meaning.context;
    const Function *first = conversion(model, one.from, end);
    const Function *second = conversion(model, another.from, end);
    return (Breach){
        string_printf(context,
                      "the model's %ss are not coherent: the value %s of `%s` reaches `%s` as %s "
                      "through `%s`, but as %s through `%s`",
                      word_text(model->meaning.effect, WORD_VIEW), show_value(context, value),
                      self->start->symbol->text, end->symbol->text, show_value(context, one.value),
                      show_function(model, first), show_value(context, another.value),
                      show_function(model, second)),
        second->position.line > 0 ? second->position : first->position};
}

static Truth attempt_coherence(Attempt *attempt, Chooser *chooser, Effort *effort) {
    CoherenceAttempt *self = (CoherenceAttempt *)attempt;
    Interpretation *meaning = &self->model->meaning;
    Arena *arena = model_scratch(self->model);
    const Value *value = choose_value(chooser, self->model, arena, self->start->value);
    Arrival *arrivals = ARENA_ARRAY(arena, Arrival, meaning->names.count);
    const Name **queue = ARENA_ARRAY(arena, const Name *, meaning->names.count);
    spend(effort, meaning->names.count);
    queue[0] = self->start;
    arrivals[self->start->index].value = value;
    for (size_t at = 0, count = 1; value && at < count; at++) {
        const Name *from = queue[at];
        const NameVector *next = onward(self->model, from);
        spend(effort, next->count);
        for (size_t i = 0; i < next->count; i++) {
            const Name *to = next->items[i];
            const Function *function = conversion(self->model, from, to);
            const Arrival arrival = {meaning->convert(meaning, arena, function->lower,
                                                      function->upper, arrivals[from->index].value),
                                     from};
            if (!arrivals[to->index].value) {
                arrivals[to->index] = arrival;
                queue[count++] = to;
            } else if (!value_equal(arrivals[to->index].value, arrival.value)) {
                self->breach = incoherence(self, value, to, arrivals[to->index], arrival);
                return TRUTH_FAILS;
            }
        }
    }
    return TRUTH_HOLDS;
}

Breach model_check_coherence(Model *model, Effort effort, Truth *truth) {
    const NameVector *names = &signature_declarations(model->signature)->names;
    CoherenceAttempt self = {.attempt = {attempt_coherence}, .model = model};
    bool has_join = false; // without one, there is only one way between any two names
    for (size_t i = 0; i < names->count; i++) {
        const Name *name = names->items[i];
        has_join |=
            (model->meaning.effect == EFFECT_STATE ? name->parents : name->children)->count > 1;
    }
    Truth overall = TRUTH_HOLDS;
    for (size_t i = 0; has_join && overall != TRUTH_FAILS && i < names->count; i++) {
        self.start = names->items[i];
        if (onward(model, self.start)->count < 2)
            continue;
        const Truth found = search(model->meaning.context, &self.attempt, &effort);
        overall = found == TRUTH_HOLDS ? overall : found;
    }
    if (truth)
        *truth = overall;
    return self.breach;
}
