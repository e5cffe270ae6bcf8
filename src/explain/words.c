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
    const Call *call;
    bool follows; // the call before it, on the same side
} Episode;

typedef struct {
    const ModelBuilder *builder;
    Model *model;
    Text text;
    VECTOR(Episode) story;
    Table *told;
} Teller;

static bool has_several_values(const Model *model, const Type *type) {
    type = model_resolve(model, type);
    if (type->kind != TYPE_PRODUCT)
        return type->kind != TYPE_UNIT && model_size(model, type) > 1;
    return has_several_values(model, type->left) || has_several_values(model, type->right) ||
           (model->meaning.effect == EFFECT_EXCEPTIONS && model_is_inhabited(model, type->left) &&
            model_is_inhabited(model, type->right));
}

static void say(Teller *teller, const char *words) {
    text_append(&teller->text, words);
}

// `head`, or `head(value)`.
static void say_applied(Teller *teller, const char *head, const Value *value, const Type *type) {
    say(teller, head);
    if (!has_several_values(teller->model, type))
        return;
    say(teller, value->kind == VALUE_PAIR ? "" : "(");
    append_value(&teller->text, value);
    say(teller, value->kind == VALUE_PAIR ? "" : ")");
}

static void say_exception(Teller *teller, Datum datum) {
    say_applied(teller, show_name(&teller->model->meaning, datum.raised), datum.value,
                datum.raised->value);
}

// The locations that `state` gives, and `unlike`, which may be NULL, has otherwise.
static const Value **changes(const Teller *teller, State state, State unlike, size_t *count) {
    const size_t name_count = model_name_count(teller->model);
    const Value **changed = state_new(teller->builder->solver->arena, NULL, name_count);
    *count = 0;
    for (size_t place = 0; state && place < name_count; place++)
        if (state[place] && !(unlike && value_equal(state[place], unlike[place])) &&
            ++*count <= MOST_LOCATIONS)
            changed[place] = state[place];
    return changed;
}

static void say_changes(Teller *teller, State state, State unlike) {
    size_t count = 0;
    append_state(&teller->text, &teller->model->meaning, changes(teller, state, unlike, &count));
    say(teller, count > MOST_LOCATIONS ? ", …" : "");
}

static bool writes(const Teller *teller, const Call *call) {
    size_t count = 0;
    if (call->result.state)
        changes(teller, call->result.state, call->argument.state, &count);
    return count > 0;
}

// Another call in the story that only the state tells from this one; or NULL.
static const Call *twin_of(const Teller *teller, const Call *call) {
    for (size_t i = 0; call->argument.state && i < teller->story.count; i++) {
        const Call *other = teller->story.items[i].call;
        if (other != call && other->function == call->function &&
            value_equal(other->argument.value, call->argument.value))
            return other;
    }
    return NULL;
}

static void say_call_with_state(Teller *teller, const Call *call) {
    const bool gives = has_several_values(teller->model, call->function->target);
    const Call *twin = twin_of(teller, call);
    if (twin) {
        say(teller, " at ");
        say_changes(teller, call->argument.state, twin->argument.state);
    }
    if (gives) {
        say(teller, " gives ");
        append_value(&teller->text, call->result.value);
    }
    if (writes(teller, call)) {
        say(teller, gives ? " and sets " : " sets ");
        say_changes(teller, call->result.state, call->argument.state);
    }
}

static void say_call_with_exceptions(Teller *teller, const Call *call) {
    if (call->argument.raised) {
        say(teller, " catches ");
        say_exception(teller, call->argument);
        say(teller, " and");
    }
    say(teller, call->result.raised ? " raises " : " returns");
    if (call->result.raised) {
        say_exception(teller, call->result);
    } else if (has_several_values(teller->model, call->function->target)) {
        say(teller, " ");
        append_value(&teller->text, call->result.value);
    }
}

static void say_episode(Teller *teller, Episode episode) {
    const Call *call = episode.call;
    const char *name = show_function(teller->model, call->function);
    if (call->argument.raised)
        say(teller, name);
    else
        say_applied(teller, name, call->argument.value, call->function->source);
    if (builder_has_state(teller->builder)) {
        say_call_with_state(teller, call);
        return;
    }
    say(teller, episode.follows ? " then" : "");
    say_call_with_exceptions(teller, call);
}

// With exceptions, the last call of a side that returns just what this call did; or NULL.
static const Call *source_of_result(const Teller *teller, const Record *side) {
    if (builder_has_state(teller->builder) || !side->last || side->result.raised)
        return NULL;
    const Call *last = side->last;
    const bool is_it = last->function->operation && !last->argument.raised &&
                       datum_equal(last->result, side->result, STRONG, 0);
    return is_it ? last : NULL;
}

static uint64_t hash_call(const Teller *teller, const Call *call) {
    const Datum argument = call->argument;
    uint64_t hash = hash_mix((uintptr_t)call->function, argument.value->hash);
    for (size_t place = 0; argument.state && place < model_name_count(teller->model); place++)
        hash = hash_mix(hash + 1, argument.state[place]->hash);
    return hash_mix(hash + 1, (uintptr_t)argument.raised);
}

static void add_to_story(Teller *teller, const Record *side) {
    Solver *solver = teller->builder->solver;
    const Call *last = source_of_result(teller, side);
    const Call *told_before = NULL;
    for (const Call *call = side->first; call; call = call->next) {
        if (call == last ||
            !(call->argument.raised || call->result.raised || writes(teller, call) ||
              has_several_values(teller->model, call->function->target)))
            continue;
        if (table_add(solver->context, teller->told, hash_call(teller, call)))
            SOLVER_PUSH(solver, &teller->story, (Episode){call, told_before != NULL});
        told_before = call;
    }
}

static void say_story(Teller *teller) {
    const size_t count = teller->story.count;
    for (size_t i = 0; i < count; i++) {
        say(teller, i == 0 ? "when " : i + 1 == count ? " and " : ", ");
        if (count > MOST_CALLS && i == MOST_CALLS / 2) {
            text_printf(&teller->text, "%zu more calls follow", count - MOST_CALLS + 1);
            i = count - MOST_CALLS / 2;
        } else {
            say_episode(teller, teller->story.items[i]);
        }
    }
    say(teller, count > 0 ? ", " : "");
}

// The locations that take part or do not hold their first value; if these are many, only the
// latter.
static void say_initial_state(Teller *teller, State state) {
    Model *model = teller->model;
    const NameVector *places = &teller->builder->places;
    Arena *arena = teller->builder->solver->arena;
    const Value **usual = state_new(arena, NULL, model_name_count(model));
    model_fill_state(model, arena, usual);
    const bool is_few = places->count <= MOST_LOCATIONS;
    for (size_t i = 0; is_few && i < places->count; i++)
        usual[place_of(&model->meaning, places->items[i])] = value_any();
    size_t count = 0;
    changes(teller, state, usual, &count);
    if (count > 0) {
        say(teller, "with ");
        say_changes(teller, state, usual);
        say(teller, is_few || count > MOST_LOCATIONS ? ", " : " and 0 elsewhere, ");
    } else if (!is_few) {
        say(teller, "with 0 in every location, ");
    }
}

static void say_binding(Teller *teller, const Name *variable) {
    const Name *name = name_in_play(&teller->model->meaning, variable);
    if (name != variable)
        text_printf(&teller->text, "taking %s for %s, ", show_name(&teller->model->meaning, name),
                    variable->symbol->text);
}

static void say_given(Teller *teller, Datum argument) {
    const Model *model = teller->model;
    const NameVector *variables = &model->scope->variables.names;
    for (size_t i = 0; i < variables->count; i++)
        say_binding(teller, variables->items[i]);
    if (teller->builder->footprint.has_other)
        say_binding(teller, signature_other(model->signature));
    if (argument.raised) {
        say(teller, "given the exception ");
        say_exception(teller, argument);
        say(teller, ", ");
    } else if (has_several_values(
                   model, written_source(model->meaning.effect, teller->builder->goal.left))) {
        say(teller, "given ");
        append_value(&teller->text, argument.value);
        say(teller, ", ");
    }
    if (builder_has_state(teller->builder))
        say_initial_state(teller, argument.state);
}

static void say_ending(Teller *teller, const Record *side) {
    const Call *source = source_of_result(teller, side);
    const Type *target = written_target(teller->model->meaning.effect, teller->builder->goal.left);
    const bool shows_value = has_several_values(teller->model, target);
    if (side->result.raised) {
        say(teller, "raises ");
        say_exception(teller, side->result);
        return;
    }
    say(teller, source || shows_value ? "returns " : "returns normally");
    if (source)
        text_printf(&teller->text, "%s's result%s", source->function->operation->symbol->text,
                    shows_value ? " " : "");
    if (shows_value)
        append_value(&teller->text, side->result.value);
}

static void say_endings(Teller *teller, const Record *left, const Record *right) {
    if (builder_has_state(teller->builder) &&
        value_equal(left->result.value, right->result.value)) {
        say(teller, "the left side ends with ");
        say_changes(teller, left->result.state, right->result.state);
        say(teller, " and the right side with ");
        say_changes(teller, right->result.state, left->result.state);
        return;
    }
    say(teller, "the left side ");
    say_ending(teller, left);
    say(teller, " and the right side ");
    say_ending(teller, right);
}

const char *counterexample_words(const Refutation *refutation) {
    const ModelBuilder *builder = &refutation->builder;
    const Datum argument = refutation->runs.argument;
    const Record *left = &refutation->runs.left;
    const Record *right = &refutation->runs.right;
    Teller teller = {.builder = builder,
                     .model = builder->model,
                     .text = {.context = builder->solver->context},
                     .told = solver_table(builder->solver)};
    add_to_story(&teller, left);
    add_to_story(&teller, right);
    say_given(&teller, argument);
    say_story(&teller);
    say_endings(&teller, left, right);
    if (builder->extra && interpretation_has_name(&builder->model->meaning, builder->extra))
        text_printf(&teller.text, " (%s is %s that the theory does not declare)",
                    builder->extra->symbol->text,
                    builder_has_state(builder) ? "a location" : "an exception");
    return text_finish(&teller.text);
}
