// Resolves OpenMath's references (OMR) while the file is streamed. One that points backward is
// replaced by its target at once. After one that points forward, objects are *unsettled* until its
// target has come; then one search replaces the stand-ins and finds any cycle.
#include "openmath/references.h"

// N for the id tN, as Dualize writes them; otherwise 0.
static size_t number_of(OmText id) {
    if (id.length < 2 || id.length > 10 || id.text[0] != 't' || id.text[1] == '0')
        return 0;
    size_t number = 0;
    for (size_t i = 1; i < id.length; i++) {
        if (id.text[i] < '0' || id.text[i] > '9')
            return 0;
        number = 10 * number + (size_t)(id.text[i] - '0');
    }
    return number;
}

static const Symbol *id_symbol(const OmReferences *references, OmText id) {
    return symbol_intern(references->context, id.text, id.length);
}

static bool find(const OmReferences *references, OmText id, size_t *place) {
    const size_t number = number_of(id);
    if (number == 0 || number > references->numbered)
        return table_get_index(&references->places, id_symbol(references, id)->id, place);
    *place = number - 1;
    return true;
}

size_t om_declare_id(OmReferences *references, OmText id, Position position) {
    Context *context = references->context;
    size_t place = references->targets.count;
    if (place == references->numbered && number_of(id) == place + 1)
        references->numbered++;
    else if (find(references, id, &place))
        fail(context, position, "the id `%s` is given twice", id_symbol(references, id)->text);
    else
        table_put_index(context, &references->places, id_symbol(references, id)->id, place);
    PUSH(context, &references->targets, NULL);
    if (references->missing > 0 && table_has(&references->awaited, id_symbol(references, id)->id))
        references->missing--;
    return place;
}

static _Noreturn void fail_on_cycle(const OmReferences *references, Position position) {
    fail(references->context, position,
         "the references form a cycle: an object cannot contain itself");
}

// What an object stands for, once its parts are settled: share(…, x), a reference to x, and x with
// only ignored attributions are x.
static Om *plain(Om *object) {
    if (object->state != OM_SETTLED)
        return object;
    if (object->kind == OM_REFERENCE)
        return object->parts[0];
    const Om *head = object->kind == OM_APPLICATION && object->count > 1 ? object->parts[0] : NULL;
    const bool is_share =
        head && head->kind == OM_SYMBOL && head->meanings[EFFECT_STATE] == OMS_SHARE;
    if (!is_share && !(object->kind == OM_ATTRIBUTION && object->parts[0]->count == 0))
        return object;
    Om *last = object->parts[object->count - 1];
    last->is_shared |= object->is_shared;
    return last;
}

static Om *target_at(const OmReferences *references, size_t place, Position position) {
    Om *target = references->targets.items[place];
    if (!target)
        fail_on_cycle(references, position);
    if (target->kind == OM_VARIABLES || target->kind == OM_PAIRS)
        fail(references->context, position, "a reference must point to an object, not to an %s",
             OM_ELEMENT_NAMES[target->kind]);
    target = plain(target);
    target->is_shared = true;
    return target;
}

Om *om_refer(OmReferences *references, OmText id, Position position) {
    Context *context = references->context;
    size_t place = 0;
    if (find(references, id, &place))
        return target_at(references, place, position);
    const OmForward forward = {NEW(context, Om), id_symbol(references, id)};
    *forward.reference = (Om){.kind = OM_REFERENCE,
                              .count = 1,
                              .line = position.line,
                              .column = position.column,
                              .parts = NEW(context, Om *)};
    PUSH(context, &references->forwards, forward);
    if (table_add(context, &references->awaited, forward.id->id))
        references->missing++;
    return om_complete(references, forward.reference);
}

Om *om_complete(OmReferences *references, Om *object) {
    if (references->forwards.count == 0)
        return plain(object);
    object->state = OM_UNSETTLED;
    PUSH(references->context, &references->unsettled, object);
    return object;
}

static void resolve_forwards(OmReferences *references) {
    for (size_t i = 0; i < references->forwards.count; i++) {
        const OmForward forward = references->forwards.items[i];
        const Position position = om_position(references->source, forward.reference);
        size_t place = 0;
        if (!find(references, (OmText){forward.id->text, forward.id->length}, &place))
            fail(references->context, position, "no element has the id `%s`", forward.id->text);
        forward.reference->parts[0] = target_at(references, place, position);
    }
    references->forwards.count = 0;
}

// Settles objects depth first, each after its parts.
static void settle_all(OmReferences *references) {
    typedef struct {
        Om *object;
        uint32_t done;
    } OmVisit;
    VECTOR(OmVisit) path = {0};
    while (references->unsettled.count > 0 || path.count > 0) {
        if (path.count == 0) {
            Om *start = POP(&references->unsettled);
            if (start->state == OM_UNSETTLED)
                PUSH(references->context, &path, (OmVisit){start, 0});
            continue;
        }
        OmVisit *visit = &LAST(&path);
        if (visit->done == visit->object->count) {
            POP(&path).object->state = OM_SETTLED;
            continue;
        }
        visit->object->state = OM_SETTLING;
        Om *part = visit->object->parts[visit->done];
        if (part->state == OM_SETTLING)
            fail_on_cycle(references, om_position(references->source, visit->object));
        if (part->state == OM_UNSETTLED)
            PUSH(references->context, &path, (OmVisit){part, 0});
        else
            visit->object->parts[visit->done++] = plain(part);
    }
    RELEASE(references->context, &path);
}

bool om_settle(OmReferences *references, Om **items, size_t count) {
    if (references->missing > 0)
        return false;
    if (references->forwards.count > 0) {
        resolve_forwards(references);
        settle_all(references);
        for (size_t i = 0; i < count; i++)
            items[i] = plain(items[i]);
    }
    return true;
}

void om_require_targets(OmReferences *references) {
    resolve_forwards(references);
}

void om_release_references(OmReferences *references) {
    RELEASE(references->context, &references->targets);
    RELEASE(references->context, &references->forwards);
    RELEASE(references->context, &references->unsettled);
    table_release(references->context, &references->places);
    table_release(references->context, &references->awaited);
}
