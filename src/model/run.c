// The names in play, the order of a composite's factors, and ways through the hierarchy. The terms
// themselves get their meaning in state.c and in exceptions.c.
#include "model/run.h"

#include "base/diagnostic.h"

#include <string.h>

void interpretation_add_name(Interpretation *interpretation, const Name *name) {
    table_put_index(interpretation->context, &interpretation->places, (uintptr_t)name,
                    interpretation->names.count);
    PUSH(interpretation->context, &interpretation->names, name);
}

void interpretation_alias(Interpretation *interpretation, const Name *alias, const Name *name) {
    table_put_index(interpretation->context, &interpretation->places, (uintptr_t)alias,
                    place_of(interpretation, name));
}

bool interpretation_has_name(const Interpretation *interpretation, const Name *name) {
    size_t place = 0;
    return table_get_index(&interpretation->places, (uintptr_t)name, &place);
}

size_t place_of(const Interpretation *interpretation, const Name *name) {
    size_t place = 0;
    if (!table_get_index(&interpretation->places, (uintptr_t)name, &place))
        fail(interpretation->context, (Position){0}, "the model has no %s `%s`",
             word_text(interpretation->effect, WORD_LOCATION), name->symbol->text);
    return place;
}

const Name *name_in_play(const Interpretation *interpretation, const Name *name) {
    return interpretation->names.items[place_of(interpretation, name)];
}

struct Pending {
    const Term *term;
    Pending *later;
};

static void postpone(Run *run, Factors *factors, const Term *term) {
    Pending *pending = run->spare ? run->spare : ARENA_NEW(run->arena, Pending);
    run->spare = pending->later;
    *pending = (Pending){term, factors->later};
    factors->later = pending;
}

const Term *next_factor(Run *run, Factors *factors) {
    const Term *term = factors->next;
    factors->next = NULL;
    if (!term) {
        Pending *pending = factors->later;
        if (!pending)
            return NULL;
        term = pending->term;
        factors->later = pending->later;
        pending->later = run->spare;
        run->spare = pending;
    }
    const Effect effect = run->meaning->effect;
    for (; term->kind == TERM_COMPOSE; term = written_right(effect, term))
        postpone(run, factors, written_left(effect, term));
    return term;
}

bool ordering_is_declared(const Name *lower, const Name *upper) {
    for (size_t i = 0; i < lower->parents->count; i++)
        if (lower->parents->items[i] == upper)
            return true;
    return false;
}

typedef VECTOR(Reached) Walk;

// Breadth first, upwards until `goal` is reached, or downwards all the way if that is NULL.
static Walk walk(Context *context, const Name *start, const Name *goal) {
    Walk reached = {0};
    Table seen = {0};
    PUSH(context, &reached, (Reached){start, 0});
    for (size_t at = 0; at < reached.count && LAST(&reached).name != goal; at++) {
        const Name *name = reached.items[at].name;
        const NameVector *neighbours = goal ? name->parents : name->children;
        for (size_t i = 0; i < neighbours->count && LAST(&reached).name != goal; i++)
            if (table_add(context, &seen, neighbours->items[i]->id))
                PUSH(context, &reached, (Reached){neighbours->items[i], at});
    }
    table_release(context, &seen);
    return reached;
}

const Reached *walk_down(Interpretation *interpretation, Arena *arena, const Name *upper,
                         size_t *count) {
    Walk reached = walk(interpretation->context, upper, NULL);
    Reached *copy = ARENA_ARRAY(arena, Reached, reached.count);
    memcpy(copy, reached.items, reached.count * sizeof(Reached));
    *count = reached.count;
    RELEASE(interpretation->context, &reached);
    return copy;
}

// A shortest way between two different names, from `upper` down to `lower`; NULL if there is none.
static const Name **way_down(Context *context, Arena *arena, const Name *lower, const Name *upper,
                             size_t *length) {
    Walk reached = walk(context, lower, upper);
    const Name **way = NULL;
    if (LAST(&reached).name == upper) {
        *length = 1;
        for (size_t at = reached.count - 1; at != 0; at = reached.items[at].from)
            ++*length;
        way = ARENA_ARRAY(arena, const Name *, *length);
        for (size_t i = 0, at = reached.count - 1; i < *length; i++, at = reached.items[at].from)
            way[i] = reached.items[at].name;
    }
    RELEASE(context, &reached);
    return way;
}

const Value *convert_value(Interpretation *interpretation, Arena *arena, const Name *lower,
                           const Name *upper, const Value *value) {
    if (lower == upper)
        return value;
    if (lower->parents->count == 0 || upper->children->count == 0)
        return NULL;
    size_t length = 0;
    const Name **way = way_down(interpretation->context, arena, lower, upper, &length);
    if (!way)
        return NULL;
    for (size_t i = 1; i < length; i++) {
        const size_t at = interpretation->effect == EFFECT_STATE ? i : length - i;
        value = interpretation->convert(interpretation, arena, way[at], way[at - 1], value);
    }
    return value;
}
