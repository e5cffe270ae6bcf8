// The public functions that read and write the state of a DualizeMachine, and run programs on it.
// Called from a callback, they act on the state of the run that made the call.
#include "api/machine.h"

// A callback cannot make up for a breach by going on as if nothing had happened.
static void require_level(DualizeMachine *machine, Level level, const char *deed,
                          const char *object) {
    CallFrame *frame = &machine->frame;
    if (frame->level >= level)
        return;
    frame->has_breached = true;
    API_FAIL(machine->handle, "`%s` is %s, but its callback %s `%s`", frame->callback,
             level_with_article(machine->meaning.effect, frame->level), deed, object);
}

static const Name *location_named(DualizeMachine *machine, const char *text) {
    if (machine->meaning.effect != EFFECT_STATE)
        API_FAIL(machine->handle, "a theory of exceptions has no state");
    return machine_name(machine, text);
}

static const Value *require_content(DualizeMachine *machine, const Name *name, const Value *value) {
    if (!value)
        API_FAIL(machine->handle, "the location `%s` is read before anything is stored in it",
                 name->symbol->text);
    return value;
}

static const void *load(DualizeMachine *machine, const void *argument) {
    const Name *name = location_named(machine, argument);
    require_level(machine, LEVEL_ACCESSOR, "reads", name->symbol->text);
    const State state = machine->frame.state;
    return require_content(machine, name, state ? state[name->index] : NULL);
}

const DualizeValue *dualize_load(DualizeMachine *machine, const char *location) {
    return machine_call(machine, load, location);
}

static void take_state(DualizeMachine *machine, Arena *arena, State state) {
    machine->frame.state = machine->frame.writes =
        state_new(arena, state, machine->meaning.names.count);
}

typedef struct {
    const char *location;
    const DualizeValue *value;
} StateWrite;

static const void *store(DualizeMachine *machine, const void *argument) {
    const StateWrite *assignment = argument;
    const Name *name = location_named(machine, assignment->location);
    require_level(machine, LEVEL_MODIFIER, "writes", name->symbol->text);
    const Datum datum = datum_of_value(machine, assignment->value, name->value, "the value for",
                                       name->symbol->text);
    if (!machine->frame.writes)
        take_state(machine, &machine->values, machine->frame.state);
    machine->frame.writes[name->index] = datum.value;
    return machine;
}

DualizeStatus dualize_store(DualizeMachine *machine, const char *location,
                            const DualizeValue *value) {
    return value ? machine_status(machine, store, &(StateWrite){location, value}) : DUALIZE_ERROR;
}

static const void *release_values(DualizeMachine *machine, const void *argument) {
    (void)argument;
    if (machine->frame.callback)
        API_FAIL(machine->handle, "the callback for `%s` cannot release values that its run uses",
                 machine->frame.callback);
    const Datum kept = datum_copy(&machine->spare, (Datum){.state = machine->frame.state},
                                  machine->meaning.names.count);
    if (kept.state)
        take_state(machine, &machine->spare, kept.state);
    const Arena used = machine->values;
    machine->values = machine->spare;
    machine->spare = used;
    arena_reset(&machine->spare);
    return machine;
}

DualizeStatus dualize_release_values(DualizeMachine *machine) {
    return machine_status(machine, release_values, NULL);
}

typedef struct {
    Tracer tracer;
    DualizeMachine *machine;
    const DualizeProgram *program;
    const DualizeValue *argument;
} Launch;

static void watch_lookups(Tracer *tracer, const Event *event) {
    if (event->kind == EVENT_LOOKUP)
        require_content(((Launch *)tracer)->machine, event->name, event->value);
}

static const void *run(DualizeMachine *machine, const void *argument) {
    Launch launch = *(const Launch *)argument;
    const Term *term = launch.program->term;
    const Effect effect = machine->meaning.effect;
    if (launch.program->machine != machine)
        API_FAIL(machine->handle, "this program was compiled for another machine");
    if (effect == EFFECT_STATE)
        require_level(machine, term->level, "runs", launch.program->text);
    Datum datum = datum_of_value(machine, launch.argument, written_source(effect, term),
                                 "the argument of", launch.program->text);
    datum.state = machine->frame.state;
    datum = evaluate(&machine->meaning, &machine->values, term, datum, &launch.tracer);
    if (effect == EFFECT_STATE && term->level == LEVEL_MODIFIER)
        take_state(machine, &machine->values, datum.state);
    return value_of_datum(machine, datum);
}

const DualizeValue *dualize_run(DualizeMachine *machine, const DualizeProgram *program,
                                const DualizeValue *argument) {
    const Launch launch = {{watch_lookups}, machine, program, argument};
    return program && argument ? machine_call(machine, run, &launch) : NULL;
}
