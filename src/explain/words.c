// One sentence: what is given, what the unknown operations do, and how the two sides end.
//
//     with x = 0, when scramble sets x = 1, the left side returns 1 and the right side returns 0
//     when f raises T and g then raises R, the left side returns h's result and the right side
//     raises R
//
// A value is left out where its type has no other, and a long story is cut in the middle.
#include "explain/words.h"

#include "model/show.h"

enum { MOST_CALLS = 8, MOST_LOCATIONS = 8 };

typedef struct {
    const RecordedCall *call;
    bool follows; // the call before it, on the same side
} Episode;

typedef struct {
    const ModelBuilder *builder;
    Model *model;
    Text text;
    VECTOR(Episode) story;
    Table *told;
} SentencePrinter;

static bool has_several_values(const Model *model, const Type *type) {
    type = model_resolve(model, type);
    if (type->kind != TYPE_PRODUCT)
        return type->kind != TYPE_UNIT && model_size(model, type) > 1;
    return has_several_values(model, type->left) || has_several_values(model, type->right) ||
           (model->meaning.effect == EFFECT_EXCEPTIONS && model_is_inhabited(model, type->left) &&
            model_is_inhabited(model, type->right));
}

static void say(SentencePrinter *printer, const char *words) {
    text_append(&printer->text, words);
}

// `head`, or `head(value)`.
static void say_applied(SentencePrinter *printer, const char *head, const Value *value,
                        const Type *type) {
    say(printer, head);
    if (!has_several_values(printer->model, type))
        return;
    say(printer, value->kind == VALUE_PAIR ? "" : "(");
    append_value(&printer->text, value);
    say(printer, value->kind == VALUE_PAIR ? "" : ")");
}

static void say_exception(SentencePrinter *printer, Datum datum) {
    say_applied(printer, show_name(&printer->model->meaning, datum.raised), datum.value,
                datum.raised->value);
}

// The locations that `state` gives, and `unlike`, which may be NULL, has otherwise.
static const Value **changes(const SentencePrinter *printer, State state, State unlike,
                             size_t *count) {
    const size_t name_count = model_name_count(printer->model);
    const Value **changed = state_new(printer->builder->solver->arena, NULL, name_count);
    *count = 0;
    for (size_t place = 0; state && place < name_count; place++)
        if (state[place] && !(unlike && value_equal(state[place], unlike[place])) &&
            ++*count <= MOST_LOCATIONS)
            changed[place] = state[place];
    return changed;
}

static void say_changes(SentencePrinter *printer, State state, State unlike) {
    size_t count = 0;
    append_state(&printer->text, &printer->model->meaning, changes(printer, state, unlike, &count));
    say(printer, count > MOST_LOCATIONS ? ", …" : "");
}

static bool writes(const SentencePrinter *printer, const RecordedCall *call) {
    size_t count = 0;
    if (call->result.state)
        changes(printer, call->result.state, call->argument.state, &count);
    return count > 0;
}

// Another call in the story that only the state tells from this one; or NULL.
static const RecordedCall *twin_of(const SentencePrinter *printer, const RecordedCall *call) {
    for (size_t i = 0; call->argument.state && i < printer->story.count; i++) {
        const RecordedCall *other = printer->story.items[i].call;
        if (other != call && other->function == call->function &&
            value_equal(other->argument.value, call->argument.value))
            return other;
    }
    return NULL;
}

static void say_call_with_state(SentencePrinter *printer, const RecordedCall *call) {
    const bool gives = has_several_values(printer->model, call->function->target);
    const RecordedCall *twin = twin_of(printer, call);
    if (twin) {
        say(printer, " at ");
        say_changes(printer, call->argument.state, twin->argument.state);
    }
    if (gives) {
        say(printer, " gives ");
        append_value(&printer->text, call->result.value);
    }
    if (writes(printer, call)) {
        say(printer, gives ? " and sets " : " sets ");
        say_changes(printer, call->result.state, call->argument.state);
    }
}

static void say_call_with_exceptions(SentencePrinter *printer, const RecordedCall *call) {
    if (call->argument.raised) {
        say(printer, " catches ");
        say_exception(printer, call->argument);
        say(printer, " and");
    }
    say(printer, call->result.raised ? " raises " : " returns");
    if (call->result.raised) {
        say_exception(printer, call->result);
    } else if (has_several_values(printer->model, call->function->target)) {
        say(printer, " ");
        append_value(&printer->text, call->result.value);
    }
}

static void say_episode(SentencePrinter *printer, Episode episode) {
    const RecordedCall *call = episode.call;
    const char *name = show_function(printer->model, call->function);
    if (call->argument.raised)
        say(printer, name);
    else
        say_applied(printer, name, call->argument.value, call->function->source);
    if (builder_has_state(printer->builder)) {
        say_call_with_state(printer, call);
        return;
    }
    say(printer, episode.follows ? " then" : "");
    say_call_with_exceptions(printer, call);
}

// With exceptions, the last call of a side that returns just what this call did; or NULL.
static const RecordedCall *source_of_result(const SentencePrinter *printer, const Record *side) {
    if (builder_has_state(printer->builder) || !side->last || side->result.raised)
        return NULL;
    const RecordedCall *last = side->last;
    const bool is_it = last->function->operation && !last->argument.raised &&
                       datum_equal(last->result, side->result, STRONG, 0);
    return is_it ? last : NULL;
}

static uint64_t hash_call(const SentencePrinter *printer, const RecordedCall *call) {
    const Datum argument = call->argument;
    uint64_t hash = hash_mix((uintptr_t)call->function, argument.value->hash);
    for (size_t place = 0; argument.state && place < model_name_count(printer->model); place++)
        hash = hash_mix(hash + 1, argument.state[place]->hash);
    return hash_mix(hash + 1, (uintptr_t)argument.raised);
}

static void add_to_story(SentencePrinter *printer, const Record *side) {
    Solver *solver = printer->builder->solver;
    const RecordedCall *last = source_of_result(printer, side);
    const RecordedCall *told_before = NULL;
    for (const RecordedCall *call = side->first; call; call = call->next) {
        if (call == last ||
            !(call->argument.raised || call->result.raised || writes(printer, call) ||
              has_several_values(printer->model, call->function->target)))
            continue;
        if (table_add(solver->context, printer->told, hash_call(printer, call)))
            SOLVER_PUSH(solver, &printer->story, (Episode){call, told_before != NULL});
        told_before = call;
    }
}

static void say_story(SentencePrinter *printer) {
    const size_t count = printer->story.count;
    for (size_t i = 0; i < count; i++) {
        say(printer, i == 0 ? "when " : i + 1 == count ? " and " : ", ");
        if (count > MOST_CALLS && i == MOST_CALLS / 2) {
            text_printf(&printer->text, "%zu more calls follow", count - MOST_CALLS + 1);
            i = count - MOST_CALLS / 2;
        } else {
            say_episode(printer, printer->story.items[i]);
        }
    }
    say(printer, count > 0 ? ", " : "");
}

// The locations that take part or do not hold their first value; if these are many, only the
// latter.
static void say_initial_state(SentencePrinter *printer, State state) {
    Model *model = printer->model;
    const NameVector *places = &printer->builder->places;
    Arena *arena = printer->builder->solver->arena;
    const Value **usual = state_new(arena, NULL, model_name_count(model));
    model_fill_state(model, arena, usual);
    const bool is_few = places->count <= MOST_LOCATIONS;
    for (size_t i = 0; is_few && i < places->count; i++)
        usual[place_of(&model->meaning, places->items[i])] = value_any();
    size_t count = 0;
    changes(printer, state, usual, &count);
    if (count > 0) {
        say(printer, "with ");
        say_changes(printer, state, usual);
        say(printer, is_few || count > MOST_LOCATIONS ? ", " : " and 0 elsewhere, ");
    } else if (!is_few) {
        say(printer, "with 0 in every location, ");
    }
}

static void say_binding(SentencePrinter *printer, const Name *variable) {
    const Name *name = name_in_play(&printer->model->meaning, variable);
    if (name != variable)
        text_printf(&printer->text, "taking %s for %s, ", show_name(&printer->model->meaning, name),
                    variable->symbol->text);
}

static void say_given(SentencePrinter *printer, Datum argument) {
    const Model *model = printer->model;
    const NameVector *variables = &model->scope->variables.names;
    for (size_t i = 0; i < variables->count; i++)
        say_binding(printer, variables->items[i]);
    if (printer->builder->footprint.has_other)
        say_binding(printer, signature_other(model->signature));
    if (argument.raised) {
        say(printer, "given the exception ");
        say_exception(printer, argument);
        say(printer, ", ");
    } else if (has_several_values(
                   model, written_source(model->meaning.effect, printer->builder->goal.left))) {
        say(printer, "given ");
        append_value(&printer->text, argument.value);
        say(printer, ", ");
    }
    if (builder_has_state(printer->builder))
        say_initial_state(printer, argument.state);
}

static void say_ending(SentencePrinter *printer, const Record *side) {
    const RecordedCall *source = source_of_result(printer, side);
    const Type *target =
        written_target(printer->model->meaning.effect, printer->builder->goal.left);
    const bool shows_value = has_several_values(printer->model, target);
    if (side->result.raised) {
        say(printer, "raises ");
        say_exception(printer, side->result);
        return;
    }
    say(printer, source || shows_value ? "returns " : "returns normally");
    if (source)
        text_printf(&printer->text, "%s's result%s", source->function->operation->symbol->text,
                    shows_value ? " " : "");
    if (shows_value)
        append_value(&printer->text, side->result.value);
}

static void say_endings(SentencePrinter *printer, const Record *left, const Record *right) {
    if (builder_has_state(printer->builder) &&
        value_equal(left->result.value, right->result.value)) {
        say(printer, "the left side ends with ");
        say_changes(printer, left->result.state, right->result.state);
        say(printer, " and the right side with ");
        say_changes(printer, right->result.state, left->result.state);
        return;
    }
    say(printer, "the left side ");
    say_ending(printer, left);
    say(printer, " and the right side ");
    say_ending(printer, right);
}

// Watches a run for a handler of T that is given an exception below T, and at once throws T.
typedef struct {
    Tracer tracer;
    Event before;
    Event sliced; // the catch; its `name` is NULL if there was none
} SlicingWatch;

static void notice_slicing(Tracer *tracer, const Event *event) {
    SlicingWatch *watch = (SlicingWatch *)tracer;
    const Event *before = &watch->before;
    if (event->kind == EVENT_RAISE && !event->operation && before->kind == EVENT_CATCH &&
        before->handler == event->name && before->name != event->name)
        watch->sliced = *before;
    watch->before = *event;
}

// If both sides slice an exception, that is not why they differ.
static void say_slicing(SentencePrinter *printer, Datum argument) {
    SlicingWatch watches[] = {{.tracer = {notice_slicing}}, {.tracer = {notice_slicing}}};
    const Equation goal = printer->builder->goal;
    for (size_t i = 0; i < 2; i++)
        evaluate(&printer->model->meaning, printer->builder->solver->arena,
                 i ? goal.right : goal.left, argument, &watches[i].tracer);
    const Event *sliced = &watches[!watches[0].sliced.name].sliced;
    if (!watches[0].sliced.name != !watches[1].sliced.name)
        text_printf(&printer->text,
                    "; `throw(%s)` in the handler turns the %s that it caught into a plain %s, and "
                    "`%s => rethrow` would pass it on unchanged",
                    sliced->handler->symbol->text, sliced->name->symbol->text,
                    sliced->handler->symbol->text, sliced->handler->symbol->text);
}

const char *counterexample_words(const Refutation *refutation) {
    const ModelBuilder *builder = &refutation->builder;
    const Datum argument = refutation->runs.argument;
    const Record *left = &refutation->runs.left;
    const Record *right = &refutation->runs.right;
    SentencePrinter printer = {.builder = builder,
                               .model = builder->model,
                               .text = {.context = builder->solver->context},
                               .told = solver_table(builder->solver)};
    add_to_story(&printer, left);
    add_to_story(&printer, right);
    say_given(&printer, argument);
    say_story(&printer);
    say_endings(&printer, left, right);
    if (builder->extra && interpretation_has_name(&builder->model->meaning, builder->extra))
        text_printf(&printer.text, " (%s is %s that the theory does not declare)",
                    builder->extra->symbol->text,
                    builder_has_state(builder) ? "a location" : "an exception");
    if (!builder_has_state(builder))
        say_slicing(&printer, argument);
    return text_finish(&printer.text);
}
