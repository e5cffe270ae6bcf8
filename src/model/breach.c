// Whether a finite model's tables keep to their levels, and whether its casts or views cohere.
//
// Only declared orderings have tables, so coherence says that every diamond commutes. A value is
// carried from each fork of the hierarchy along all orderings, and must arrive the same each way.
// Of a partial model, only the orderings that it lists count.
#include "model/search.h"
#include "model/show.h"

enum { LEG_COST = 2 }; // in symbols run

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
    const Function *through;
} Arrival;

typedef struct Station Station;
typedef struct Leg Leg;

// A cast or view, the way that it runs: views go down the hierarchy, and casts go up.
struct Leg {
    const Function *function;
    Station *to;
    Leg *next; // from the same name
};

struct Station {
    const Name *name;
    Leg *onward;
    bool is_reached; // by some leg
    size_t journey;  // the last that came here, with `arrival`
    Arrival arrival;
    Station *queued; // after this one
    Station *next;   // of all
};

typedef struct {
    CaseTrial attempt;
    Model *model;
    Table by_name;
    Station *stations;
    bool has_join; // without one, there is only one way between any two names
    Station *start;
    size_t journeys;
    Breach breach;
} CoherenceAttempt;

static Station *station_of(CoherenceAttempt *self, const Name *name) {
    Station *station = (Station *)table_get(&self->by_name, name->id);
    if (!station) {
        station = ARENA_NEW(&self->model->arena, Station);
        *station = (Station){.name = name, .next = self->stations};
        self->stations = station;
        table_put(self->model->meaning.context, &self->by_name, name->id, station);
    }
    return station;
}

static void add_leg(CoherenceAttempt *self, const Function *function) {
    const bool descends = self->model->meaning.effect == EFFECT_STATE;
    Station *to = station_of(self, descends ? function->lower : function->upper);
    Station *from = station_of(self, descends ? function->upper : function->lower);
    Leg *leg = ARENA_NEW(&self->model->arena, Leg);
    *leg = (Leg){function, to, from->onward};
    from->onward = leg;
    self->has_join |= to->is_reached;
    to->is_reached = true;
}

static Breach incoherence(const CoherenceAttempt *self, const Station *end, Arrival another) {
    const Model *model = self->model;
    Context *context = model->meaning.context;
    const Arrival one = end->arrival;
    return (Breach){
        string_printf(context,
                      "the model's %ss are not coherent: the value %s of `%s` reaches `%s` as %s "
                      "through `%s`, but as %s through `%s`",
                      word_text(model->meaning.effect, WORD_VIEW),
                      show_value(context, self->start->arrival.value),
                      self->start->name->symbol->text, end->name->symbol->text,
                      show_value(context, one.value), show_function(model, one.through),
                      show_value(context, another.value), show_function(model, another.through)),
        another.through->position.line > 0 ? another.through->position : one.through->position};
}

static Station *arrive(const CoherenceAttempt *self, Station *station, Arrival arrival) {
    station->journey = self->journeys;
    station->arrival = arrival;
    station->queued = NULL;
    return station;
}

static Truth attempt_coherence(CaseTrial *attempt, Chooser *chooser, Effort *effort) {
    CoherenceAttempt *self = (CoherenceAttempt *)attempt;
    Interpretation *meaning = &self->model->meaning;
    Arena *arena = model_scratch(self->model);
    const Value *value = choose_value(chooser, self->model, arena, self->start->name->value);
    self->journeys++;
    Station *last = arrive(self, self->start, (Arrival){value, NULL});
    for (const Station *from = last; value && from; from = from->queued)
        for (const Leg *leg = from->onward; leg; leg = leg->next) {
            const Function *function = leg->function;
            const Arrival arrival = {meaning->convert(meaning, arena, function->lower,
                                                      function->upper, from->arrival.value),
                                     function};
            spend(effort, LEG_COST);
            if (leg->to->journey != self->journeys) {
                last->queued = arrive(self, leg->to, arrival);
                last = leg->to;
            } else if (!value_equal(leg->to->arrival.value, arrival.value)) {
                self->breach = incoherence(self, leg->to, arrival);
                return TRUTH_FAILS;
            }
        }
    return TRUTH_HOLDS;
}

Breach model_check_coherence(Model *model, Effort effort, Truth *truth) {
    CoherenceAttempt self = {.attempt = {attempt_coherence}, .model = model};
    model_list_functions(model);
    for (size_t i = model->functions.count; i-- > 0;)
        if (!model->functions.items[i]->operation)
            add_leg(&self, model->functions.items[i]);
    table_release(model->meaning.context, &self.by_name);
    Truth overall = TRUTH_HOLDS;
    for (self.start = self.stations; self.has_join && overall != TRUTH_FAILS && self.start;
         self.start = self.start->next) {
        if (!self.start->onward || !self.start->onward->next)
            continue;
        const Truth found = search(model->meaning.context, &self.attempt, &effort);
        overall = found == TRUTH_HOLDS ? overall : found;
    }
    if (truth)
        *truth = overall;
    return self.breach;
}
