// Takes OpenMath objects apart, and fails with a message where one has not the expected form.
#include "openmath/reader.h"

static const char *symbol_name(const OmReader *reader, const Om *symbol) {
    const bool fits = symbol->meanings[reader->effect] != OMS_NONE;
    const Effect effect = fits ? reader->effect : effect_dual(reader->effect);
    return om_spelling(effect, symbol->meanings[effect]).name;
}

void om_unexpected(const OmReader *reader, const Om *object, const char *expected) {
    const Position position = om_at(reader, object);
    const Om *head = object->kind == OM_APPLICATION ? object->parts[0] : object;
    if (head->kind != OM_SYMBOL)
        fail(reader->context, position, "expected %s, but found an %s", expected,
             OM_ELEMENT_NAMES[object->kind]);
    if (om_meaning(reader, head) != OMS_NONE)
        fail(reader->context, position, "expected %s, but found `%s%s`", expected,
             symbol_name(reader, head), head == object ? "" : "(…)");
    fail(reader->context, position, "`%s` is a word of %s, but the effect here is %s",
         symbol_name(reader, head), word_text(effect_dual(reader->effect), WORD_EFFECT),
         word_text(reader->effect, WORD_EFFECT));
}

void om_spend(OmReader *reader, const Om *object, size_t amount) {
    reader->objects_visited += amount;
    if (reader->objects_visited >
        LIMIT_EXPANSION + LIMIT_EXPANSION_PER_ELEMENT * reader->consumer.elements_read)
        fail(reader->context, om_at(reader, object),
             "references expand past the limit of %d objects, and %d more for each element",
             LIMIT_EXPANSION, LIMIT_EXPANSION_PER_ELEMENT);
}

static OmArguments parts_from(OmReader *reader, const Om *object, size_t first) {
    om_spend(reader, object, object->count);
    return (OmArguments){(const Om *const *)object->parts + first, object->count - first};
}

OmArguments om_arguments(OmReader *reader, const Om *application, size_t fewest, size_t most) {
    const OmArguments arguments = parts_from(reader, application, 1);
    if (arguments.count >= fewest && arguments.count <= most)
        return arguments;
    const Om *head = application->parts[0];
    const size_t bound = arguments.count < fewest ? fewest : most;
    const char *relation = arguments.count < fewest ? "at least " : "at most ";
    fail(reader->context, om_at(reader, application), "`%s` takes %s%zu argument%s, not %zu",
         head->kind == OM_SYMBOL ? symbol_name(reader, head) : head->text->text,
         fewest == most ? "" : relation, bound, bound == 1 ? "" : "s", arguments.count);
}

OmArguments om_open(OmReader *reader, const Om *object, OmMeaning head, size_t fewest, size_t most,
                    const char *expected) {
    if (om_head(reader, object) != head)
        om_unexpected(reader, object, expected);
    return om_arguments(reader, object, fewest, most);
}

const Om *const *om_exactly(OmReader *reader, const Om *application, size_t count) {
    return om_arguments(reader, application, count, count).items;
}

const Om *om_unbind(OmReader *reader, const Om *object, OmMeaning binder, OmArguments *variables) {
    *variables = (OmArguments){0};
    if (object->kind != OM_BINDING)
        return object;
    if (om_meaning(reader, object->parts[0]) != binder)
        om_unexpected(reader, object->parts[0], binder == OMS_FORALL ? "`forall`" : "`lambda`");
    *variables = parts_from(reader, object->parts[1], 0);
    return object->parts[2];
}

const Om *om_unimply(OmReader *reader, const Om *proposition, OmArguments *assumptions) {
    *assumptions = (OmArguments){0};
    if (om_head(reader, proposition) != OMS_IMPLIES)
        return proposition;
    const Om *const *sides = om_exactly(reader, proposition, 2);
    *assumptions = om_open(reader, sides[0], OMS_AND, 1, SIZE_MAX, "the assumptions, `and(…)`");
    return sides[1];
}

const Om *om_strip(OmReader *reader, const Om *object, unsigned keys, OmNotes *notes) {
    *notes = (OmNotes){0};
    for (; object->kind == OM_ATTRIBUTION; object = object->parts[1]) {
        const OmArguments pairs = parts_from(reader, object->parts[0], 0);
        for (size_t i = pairs.count; i > 0; i -= 2) {
            const OmMeaning key = om_meaning(reader, pairs.items[i - 2]);
            if (key < OMS_HAS_TYPE || key > OMS_STYLE || !(keys & OM_KEY(key)))
                om_unexpected(reader, pairs.items[i - 2], "a key that this object may have");
            if (!om_noted(notes, key))
                notes->values[key - OMS_HAS_TYPE] = pairs.items[i - 1];
        }
    }
    return object;
}

const Om *om_required(const OmReader *reader, const Om *object, const OmNotes *notes,
                      OmMeaning key) {
    if (!om_noted(notes, key))
        fail(reader->context, om_at(reader, object), "this needs an attribution with the key `%s`",
             om_spelling(reader->effect, key).name);
    return om_noted(notes, key);
}

Strength om_strength(const OmReader *reader, const Om *object, OmMeaning relation) {
    if (relation != OMS_STRONG && relation != OMS_WEAK)
        om_unexpected(reader, object, "`eq` or `weak_eq`");
    return relation == OMS_STRONG ? STRONG : WEAK;
}

bool om_is_level(OmMeaning meaning, Level *level) {
    if (meaning < OMS_PURE || meaning > OMS_MODIFIER)
        return false;
    *level = (Level)(meaning - OMS_PURE);
    return true;
}

uint32_t om_number(const OmReader *reader, const Om *object) {
    if (object->kind != OM_INTEGER)
        om_unexpected(reader, object, "a number");
    return object->number;
}
