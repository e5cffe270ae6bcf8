// The meaning of terms with state: functions from X × S to Y × S.
//
// There is one store, which is written in place. Each write is logged, so that `peek` can take it
// back, and so that both parts of `pair`, `fork` and `tuple` start from the same state.
#include "model/run.h"

typedef struct Write Write;
struct Write {
    size_t place;
    const Value *before;
    const Write *earlier;
};

typedef struct {
    Run *run;
    const Value **values;
    const Write *latest;
} Store;

static const Value *run_term(Store *store, const Term *term, const Value *value);

static void notice_at(const Store *store, EventKind kind, size_t place, const Operation *by) {
    notice(store->run, (Event){.kind = kind,
                               .name = store->run->meaning->names.items[place],
                               .value = store->values[place],
                               .operation = by});
}

static void write_at(Store *store, size_t place, const Value *value, const Operation *by) {
    Write *write = ARENA_NEW(store->run->arena, Write);
    *write = (Write){place, store->values[place], store->latest};
    store->latest = write;
    store->values[place] = value;
    notice_at(store, EVENT_UPDATE, place, by);
}

// The term's result, with its writes undone.
static const Value *run_aside(Store *store, const Term *term, const Value *value) {
    const Write *mark = store->latest;
    const Value *result = run_term(store, term, value);
    for (; store->latest != mark; store->latest = store->latest->earlier) {
        store->values[store->latest->place] = store->latest->before;
        notice_at(store, EVENT_RESTORE, store->latest->place, NULL);
    }
    return result;
}

static const Value *lookup(const Store *store, const Name *name) {
    const size_t place = place_of(store->run->meaning, name);
    notice_at(store, EVENT_LOOKUP, place, NULL);
    return store->values[place];
}

// Each location below gets its view of what the one above it got.
static void update(Store *store, const Name *name, const Value *value) {
    Interpretation *meaning = store->run->meaning;
    write_at(store, place_of(meaning, name), value, NULL);
    if (name->children->count == 0)
        return;
    size_t count = 0;
    const Reached *below = walk_down(meaning, store->run->arena, name, &count);
    for (size_t i = 1; i < count; i++) {
        const Name *above = below[below[i].from].name;
        const Value *view = meaning->convert(meaning, store->run->arena, below[i].name, above,
                                             store->values[place_of(meaning, above)]);
        write_at(store, place_of(meaning, below[i].name), view, NULL);
    }
}

static void tuple(Store *store, const Term *term, const Value *value) {
    const Value **results = ARENA_ARRAY(store->run->arena, const Value *, term->clause_count);
    for (size_t i = 0; i < term->clause_count; i++)
        results[i] = run_aside(store, term->clauses[i].term, value);
    for (size_t i = 0; i < term->clause_count; i++)
        write_at(store, place_of(store->run->meaning, term->clauses[i].name), results[i], NULL);
}

static const Value *call(Store *store, const Operation *operation, const Value *value) {
    Interpretation *meaning = store->run->meaning;
    const Datum result = meaning->apply(meaning, store->run->arena, operation,
                                        (Datum){.value = value, .state = store->values});
    notice(store->run, (Event){.kind = EVENT_CALL,
                               .operation = operation,
                               .argument = {.value = value},
                               .result = {.value = result.value}});
    for (size_t place = 0; result.state && place < meaning->names.count; place++)
        if (result.state[place])
            write_at(store, place, result.state[place], operation);
    return result.value;
}

static const Value *run_factor(Store *store, const Term *term, const Value *value) {
    switch (term->kind) {
    case TERM_ID:
    case TERM_COMPOSE: // never a factor
        break;
    case TERM_FORGET:
        return value_unit();
    case TERM_PI1:
        return value->first;
    case TERM_PI2:
        return value->second;
    case TERM_LOOKUP:
        return lookup(store, term->name);
    case TERM_UPDATE:
        update(store, term->name, value);
        return value_unit();
    case TERM_PAIR: {
        const Value *first = run_aside(store, term->first, value);
        return value_pair(store->run->arena, first, run_term(store, term->second, value));
    }
    case TERM_FORK: {
        const Value *result = run_aside(store, term->first, value);
        run_term(store, term->second, value);
        return result;
    }
    case TERM_PEEK:
        return run_aside(store, term->first, value);
    case TERM_TUPLE:
        tuple(store, term, value);
        return value_unit();
    case TERM_VIEW:
        return convert_value(store->run->meaning, store->run->arena, term->name, term->above,
                             value);
    case TERM_OPERATION:
        return call(store, term->operation, value);
    }
    return value;
}

static const Value *run_term(Store *store, const Term *term, const Value *value) {
    Factors factors = {.next = term};
    while ((term = next_factor(store->run, &factors)) != NULL)
        value = run_factor(store, term, value);
    return value;
}

Datum run_with_state(Run *run, const Term *term, Datum argument) {
    Store store = {run, state_new(run->arena, argument.state, run->meaning->names.count), NULL};
    const Value *result = run_term(&store, term, argument.value);
    return (Datum){.value = result, .state = store.values};
}
