// Reads the XML attributes of OpenMath's elements, and finds the symbol that an OMS names. A symbol
// is its name, its content dictionary and that dictionary's base, and all three must fit.
#include "openmath/attributes.h"

#include "base/suggest.h"

#include <string.h>

static bool spells(OmText text, const char *word) {
    return strlen(word) == text.length && memcmp(text.text, word, strlen(word)) == 0;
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

typedef enum { CD, NAME, CDBASE, HREF, ID, VERSION, CDGROUP, UNKNOWN } Attribute;

static const char *const ATTRIBUTE_NAMES[OM_ATTRIBUTE_COUNT] = {"cd", "name",    "cdbase", "href",
                                                                "id", "version", "cdgroup"};

#define BIT(attribute) (1U << (unsigned)(attribute))
#define COMPOUND (BIT(ID) | BIT(CDBASE))

static const struct {
    unsigned required;
    unsigned optional;
} ATTRIBUTES[OM_KIND_COUNT] = {
    [OM_APPLICATION] = {0, COMPOUND},
    [OM_SYMBOL] = {BIT(CD) | BIT(NAME), COMPOUND},
    [OM_REFERENCE] = {BIT(HREF), BIT(ID)},
    [OM_INTEGER] = {0, BIT(ID)},
    [OM_VARIABLE] = {BIT(NAME), BIT(ID)},
    [OM_STRING] = {0, BIT(ID)},
    [OM_FOREIGN] = {0, COMPOUND | BIT(UNKNOWN)},
    [OM_BINDING] = {0, COMPOUND},
    [OM_VARIABLES] = {0, BIT(ID)},
    [OM_ATTRIBUTION] = {0, COMPOUND},
    [OM_PAIRS] = {0, COMPOUND},
    [OM_DOCUMENT] = {0, COMPOUND | BIT(VERSION) | BIT(CDGROUP)},
};

static void take_value(Context *context, Attribute attribute, OmText value, OmAttributes *found) {
    switch (attribute) {
    case CD:
        found->cd = value;
        break;
    case NAME:
        found->name = value;
        break;
    case CDBASE:
        found->base = base_of(value);
        break;
    case HREF:
        found->target = value;
        break;
    case ID:
        found->id = value;
        break;
    default:
        if (attribute == VERSION && !spells(value, "2.0"))
            fail(context, found->position, "this is not version 2.0 of OpenMath");
    }
}

void om_read_attributes(OmDictionary *dictionary, const XmlTag *tag, OmKind kind, OmBase inherited,
                        OmAttributes *attributes) {
    Context *context = dictionary->context;
    attributes->position = tag->position;
    attributes->base = inherited;
    attributes->id.text = NULL;
    unsigned present = 0;
    for (size_t i = 0; i < tag->attribute_count; i++) {
        const XmlAttribute *given = &tag->attributes[i];
        if (given->namespace_uri) // such as xsi:schemaLocation
            continue;
        const Attribute attribute = (Attribute)xml_find_name(
            given->name, ATTRIBUTE_NAMES, dictionary->known_attributes, OM_ATTRIBUTE_COUNT);
        if (!((ATTRIBUTES[kind].required | ATTRIBUTES[kind].optional) & BIT(attribute)))
            fail(context, tag->position, "an %s cannot have the attribute `%s`", tag->name,
                 given->name);
        present |= BIT(attribute);
        take_value(context, attribute, value_of(given), attributes);
    }
    const unsigned lacking = ATTRIBUTES[kind].required & ~present;
    if (lacking != 0)
        fail(context, tag->position, "an %s needs the attribute `%s`", tag->name,
             ATTRIBUTE_NAMES[__builtin_ctz(lacking)]);
    if ((present & (BIT(CDGROUP) | BIT(CDBASE))) == BIT(CDGROUP))
        attributes->base = OM_BASE_UNKNOWN; // only another file could tell it
}

typedef struct {
    Om object;
    OmText cd;
    OmText name;
    bool is_standard;
} KnownSymbol;

// Fills in the meanings of the symbol of this name and dictionary; false if it has none.
static bool look_up(KnownSymbol *known, const OmAttributes *attributes, Suggestion *suggestion) {
    for (Effect effect = EFFECT_STATE; effect <= EFFECT_EXCEPTIONS; effect++) {
        for (OmMeaning meaning = OMS_NONE + 1; meaning < OMS_COUNT; meaning++) {
            const OmSpelling spelling = om_spelling(effect, meaning);
            if (!spells(attributes->cd, spelling.cd))
                continue;
            if (suggestion)
                suggestion_consider(suggestion, spelling.name);
            if (spells(attributes->name, spelling.name)) {
                known->object.meanings[effect] = (uint8_t)meaning;
                known->cd = (OmText){spelling.cd, strlen(spelling.cd)};
                known->name = (OmText){spelling.name, strlen(spelling.name)};
                known->is_standard = spelling.is_standard;
            }
        }
    }
    return known->name.text != NULL;
}

// NULL if there is no such symbol.
static KnownSymbol *learn(Context *context, const OmAttributes *attributes) {
    KnownSymbol found = {.object.kind = OM_SYMBOL};
    if (!look_up(&found, attributes, NULL))
        return NULL;
    KnownSymbol *known = NEW(context, KnownSymbol);
    *known = found;
    return known;
}

static bool same_text(OmText first, OmText second) {
    return first.length == second.length && memcmp(first.text, second.text, first.length) == 0;
}

static bool is_named_by(const KnownSymbol *known, const OmAttributes *attributes) {
    return same_text(attributes->name, known->name) && same_text(attributes->cd, known->cd);
}

// There are few symbols, so their lengths and their ends mostly tell them apart.
static uint64_t rough_hash(OmText cd, OmText name) {
    uint64_t ends = 0;
    if (name.length > 0)
        ends = key_of_pair((unsigned char)name.text[0], (unsigned char)name.text[name.length - 1]);
    return hash_mix(hash_mix(cd.length, ends), name.length);
}

static uint64_t hash_of_known(const void *member) {
    const KnownSymbol *known = member;
    return rough_hash(known->cd, known->name);
}

Om *om_find_symbol(OmDictionary *dictionary, const OmAttributes *attributes) {
    SetSearch search =
        set_search(&dictionary->symbols, rough_hash(attributes->cd, attributes->name));
    KnownSymbol *known = NULL;
    do
        known = (KnownSymbol *)set_next(&search);
    while (known && !is_named_by(known, attributes));
    if (!known) {
        known = learn(dictionary->context, attributes);
        if (!known)
            return NULL;
        set_add(dictionary->context, &dictionary->symbols, known, hash_of_known);
    }
    return attributes->base == (known->is_standard ? OM_BASE_STANDARD : OM_BASE_OURS)
               ? &known->object
               : NULL;
}

void om_fail_on_symbol(Context *context, const OmAttributes *attributes) {
    KnownSymbol known = {0};
    Suggestion suggestion = {
        .word = string_copy(context, attributes->name.text, attributes->name.length)};
    if (look_up(&known, attributes, &suggestion))
        fail(context, attributes->position, "the content dictionary `%s` must have the cdbase %s",
             known.cd.text, known.is_standard ? OM_STANDARD_BASE : OM_OUR_BASE);
    fail(context, attributes->position,
         "the symbol `%s` of the content dictionary `%.*s` means nothing to Dualize%s",
         suggestion.word, (int)attributes->cd.length, attributes->cd.text,
         suggestion_text(context, &suggestion));
}

// A key's role is in its content dictionary, which is not read. The standard takes a key without a
// role for a mere adornment, and so does this, unless it is known to be more: it is in a dictionary
// of ours, or in one of the OpenMath Society's that have keys with the role `semantic-attribution`.
bool om_key_is_ignored(const OmAttributes *key) {
    static const char *const SEMANTIC[] = {"mathmltypes", "cc", "ecc", "icc", "lc", "polyd", "rdf"};
    bool is_semantic = spells(key->cd, "sts") && spells(key->name, "type");
    for (size_t i = 0; i < COUNT_OF(SEMANTIC); i++)
        is_semantic |= key->base == OM_BASE_STANDARD && spells(key->cd, SEMANTIC[i]);
    return !is_semantic && !spells(key->cd, "dualize1") && !spells(key->cd, "rules1");
}

bool om_read_integer(OmText text, uint32_t *integer) {
    static const char DIGITS[] = "0123456789ABCDEF";
    uint64_t number = 0;
    size_t radix = 10;
    size_t digits = 0;
    for (size_t i = 0; i < text.length && number <= UINT32_MAX; i++) {
        const char *digit = memchr(DIGITS, text.text[i], radix);
        if (digit) {
            number = number * radix + (uint64_t)(digit - DIGITS);
            digits++;
        } else if (text.text[i] == 'x' && digits == 0 && radix == 10) {
            radix = 16;
        } else if (!xml_is_space(text.text[i])) {
            return false;
        }
    }
    *integer = (uint32_t)number;
    return digits > 0 && number <= UINT32_MAX;
}
