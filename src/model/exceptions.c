// The meaning of terms with exceptions: functions from X + E to Y + E, given as one function on
// ordinary values and one on exceptions. Dumas, Duval, Ekici and Reynaud, "Certified
// proofs in programs involving exceptions", define most of them.
#include "model/run.h"

// The kinds of terms are named for state.
#define TERM_EMPTY TERM_FORGET
#define TERM_IN1 TERM_PI1
#define TERM_IN2 TERM_PI2
#define TERM_TAG TERM_LOOKUP
#define TERM_UNTAG TERM_UPDATE
#define TERM_COPAIR TERM_PAIR
#define TERM_CASE TERM_FORK
#define TERM_DOWNCAST TERM_PEEK
#define TERM_COTUPLE TERM_TUPLE
#define TERM_CAST TERM_VIEW

static Datum ordinary(const Value *value) {
    return (Datum){.value = value};
}

static Datum raise_exception(const Run *run, const Name *name, const Value *payload,
                             const Operation *by) {
    name = name_in_play(run->meaning, name);
    notice(run, (Event){.kind = EVENT_RAISE, .name = name, .value = payload, .operation = by});
    return (Datum){.value = payload, .raised = name};
}

static void notice_catch(const Run *run, Datum exception, const Name *handler,
                         const Operation *by) {
    notice(run, (Event){.kind = EVENT_CATCH,
                        .name = exception.raised,
                        .value = exception.value,
                        .handler = handler,
                        .operation = by});
}

static Datum call(const Run *run, const Operation *operation, Datum argument) {
    const Datum result = run->meaning->apply(run->meaning, run->arena, operation, argument);
    notice(run,
           (Event){
               .kind = EVENT_CALL, .operation = operation, .argument = argument, .result = result});
    if (argument.raised && datum_equal(argument, result, STRONG, 0))
        return result;
    if (argument.raised)
        notice_catch(run, argument, NULL, operation);
    return result.raised ? raise_exception(run, result.raised, result.value, operation) : result;
}

static Datum untag(const Run *run, const Name *name, Datum exception) {
    name = name_in_play(run->meaning, name);
    const Value *payload =
        convert_value(run->meaning, run->arena, exception.raised, name, exception.value);
    if (!payload)
        return exception;
    notice_catch(run, exception, name, NULL);
    return ordinary(payload);
}

// A clause takes its own name alone, and none below it.
static Datum cotuple(Run *run, const Term *term, Datum exception) {
    for (size_t i = 0; i < term->clause_count; i++) {
        if (name_in_play(run->meaning, term->clauses[i].name) != exception.raised)
            continue;
        notice_catch(run, exception, exception.raised, NULL);
        return run_with_exceptions(run, term->clauses[i].term, ordinary(exception.value));
    }
    return exception;
}

static Datum on_value(Run *run, const Term *term, const Value *value) {
    switch (term->kind) {
    case TERM_ID:
    case TERM_COMPOSE: // never a factor
    case TERM_EMPTY:   // these three have the source 0, which has no value
    case TERM_UNTAG:
    case TERM_COTUPLE:
        break;
    case TERM_IN1:
        return ordinary(value_in1(run->arena, value));
    case TERM_IN2:
        return ordinary(value_in2(run->arena, value));
    case TERM_TAG:
        return raise_exception(run, term->name, value, NULL);
    case TERM_COPAIR:
        return run_with_exceptions(run, value->kind == VALUE_IN1 ? term->first : term->second,
                                   ordinary(value->first));
    case TERM_CASE:
    case TERM_DOWNCAST:
        return run_with_exceptions(run, term->first, ordinary(value));
    case TERM_CAST:
        return ordinary(convert_value(run->meaning, run->arena, term->name, term->above, value));
    case TERM_OPERATION:
        return call(run, term->operation, ordinary(value));
    }
    return ordinary(value);
}

static Datum on_exception(Run *run, const Term *term, Datum exception) {
    switch (term->kind) {
    case TERM_ID:
    case TERM_COMPOSE: // never a factor
    case TERM_EMPTY:
    case TERM_IN1:
    case TERM_IN2:
    case TERM_TAG:
    case TERM_DOWNCAST:
    case TERM_CAST:
        break;
    case TERM_UNTAG:
        return untag(run, term->name, exception);
    case TERM_COPAIR:
    case TERM_CASE:
        return run_with_exceptions(run, term->second, exception);
    case TERM_COTUPLE:
        return cotuple(run, term, exception);
    case TERM_OPERATION:
        if (term->operation->level == LEVEL_MODIFIER) // a catcher
            return call(run, term->operation, exception);
        break;
    }
    return exception;
}

Datum run_with_exceptions(Run *run, const Term *term, Datum argument) {
    Datum datum = argument;
    if (datum.raised)
        datum.raised = name_in_play(run->meaning, datum.raised);
    Factors factors = {.next = term};
    while ((term = next_factor(run, &factors)) != NULL)
        datum = datum.raised ? on_exception(run, term, datum) : on_value(run, term, datum.value);
    return datum;
}
