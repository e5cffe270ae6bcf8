// A symbol is its name, its content dictionary and that dictionary's base: all three must fit.
#include "format/openmath/attributes.h"

#include "base/suggest.h"

#include <string.h>

static bool spells(OmText text, const char *word) {
    return strlen(word) == text.length && memcmp(text.text, word, text.length) == 0;
}

static OmText value_of(const XmlAttribute *attribute) {
    const char *start = attribute->value;
    const char *end = attribute->value_end;
    while (start < end && xml_is_space(*start))
        start++;
    while (start < end && xml_is_space(end[-1]))
        end--;
    return (OmText){start, (size_t)(end - start)};
}

static OmBase base_of(OmText uri) {
    if (spells(uri, OM_OUR_BASE))
        return OM_BASE_OURS;
    return spells(uri, OM_STANDARD_BASE) ? OM_BASE_STANDARD : OM_BASE_UNKNOWN;
}

static OmText target_of(Context *context, OmText href, Position position) {
    if (href.length < 2 || href.text[0] != '#')
        fail(context, position, "a reference must point into the same file, as `#id` does");
    return (OmText){href.text + 1, href.length - 1};
}

OmAttributes om_attributes(Context *context, const XmlTag *tag, OmKind kind, OmBase inherited) {
    OmAttributes found = {.position = tag->position, .base = inherited};
    const bool is_named = kind == OM_SYMBOL || kind == OM_VARIABLE;
    bool has_base = false;
    for (size_t i = 0; i < tag->attribute_count; i++) {
        if (tag->attributes[i].namespace_uri) // such as xsi:schemaLocation
            continue;
        const char *name = tag->attributes[i].name;
        const OmText value = value_of(&tag->attributes[i]);
        if (is_named && strcmp(name, "name") == 0) {
            found.name = value;
        } else if (kind == OM_SYMBOL && strcmp(name, "cd") == 0) {
            found.cd = value;
        } else if (kind == OM_REFERENCE && strcmp(name, "href") == 0) {
            found.target = target_of(context, value, tag->position);
        } else if (strcmp(name, "id") == 0) {
            found.id = value;
        } else if (strcmp(name, "cdbase") == 0) {
            found.base = base_of(value);
            has_base = true;
        } else if (kind == OM_DOCUMENT && strcmp(name, "cdgroup") == 0) {
            found.base = has_base ? found.base : OM_BASE_UNKNOWN; // another file would tell it
        } else if (kind == OM_DOCUMENT && strcmp(name, "version") == 0) {
            if (!spells(value, "2.0"))
                fail(context, tag->position, "this is not version 2.0 of OpenMath");
        } else {
            fail(context, tag->position, "an %s cannot have the attribute `%s`", tag->name, name);
        }
    }
    const char *lacking = is_named && !found.name.text ? "name" : NULL;
    if (kind == OM_SYMBOL && !found.cd.text)
        lacking = "cd";
    if (kind == OM_REFERENCE && !found.target.text)
        lacking = "href";
    if (lacking)
        fail(context, tag->position, "an %s needs the attribute `%s`", tag->name, lacking);
    return found;
}

typedef struct {
    Om object;
    OmSpelling spelling;
} KnownSymbol;

// Fills in the meanings of the symbol of this name and dictionary; false if it has none.
static bool look_up(KnownSymbol *known, const OmAttributes *attributes, Suggestion *suggestion) {
    for (Effect effect = EFFECT_STATE; effect <= EFFECT_EXCEPTIONS; effect++) {
        for (Meaning meaning = OMS_NONE + 1; meaning < OMS_COUNT; meaning++) {
            const OmSpelling spelling = om_spelling(effect, meaning);
            if (!spells(attributes->cd, spelling.cd))
                continue;
            if (suggestion)
                suggestion_consider(suggestion, spelling.name);
            if (spells(attributes->name, spelling.name)) {
                known->object.meanings[effect] = (uint8_t)meaning;
                known->spelling = spelling;
            }
        }
    }
    return known->spelling.name != NULL;
}

static KnownSymbol *learn(Context *context, const OmAttributes *attributes) {
    KnownSymbol *known = NEW(context, KnownSymbol);
    known->object.kind = OM_SYMBOL;
    if (look_up(known, attributes, NULL))
        return known;
    Suggestion suggestion = {
        .word = string_copy(context, attributes->name.text, attributes->name.length)};
    look_up(known, attributes, &suggestion);
    fail(context, attributes->position,
         "the symbol `%s` of the content dictionary `%.*s` means nothing to Dualize%s",
         suggestion.word, (int)attributes->cd.length, attributes->cd.text,
         suggestion_text(context, &suggestion));
}

static bool is_named_by(const KnownSymbol *known, const OmAttributes *attributes) {
    return spells(attributes->name, known->spelling.name) &&
           spells(attributes->cd, known->spelling.cd);
}

Om *om_find_symbol(OmDictionary *dictionary, const OmAttributes *attributes) {
    uint64_t key = attributes->cd.length;
    for (size_t i = 0; i < attributes->name.length; i++)
        key = 131 * key + (unsigned char)attributes->name.text[i];
    KnownSymbol *known = NULL;
    while ((known = (KnownSymbol *)table_get(&dictionary->symbols, key)) &&
           !is_named_by(known, attributes))
        key++;
    if (!known) {
        known = learn(dictionary->context, attributes);
        table_put(dictionary->context, &dictionary->symbols, key, known);
    }
    const bool is_standard = known->spelling.is_standard;
    if (attributes->base != (is_standard ? OM_BASE_STANDARD : OM_BASE_OURS))
        fail(dictionary->context, attributes->position,
             "the content dictionary `%s` must have the cdbase %s", known->spelling.cd,
             is_standard ? OM_STANDARD_BASE : OM_OUR_BASE);
    return &known->object;
}
