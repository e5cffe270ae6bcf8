// The name and the content dictionary of each OpenMath symbol that Dualize uses. Words of the term
// language and rules keep the names that users know.
#include "openmath/symbols.h"

#include "openmath/object.h"

const char *const OM_ELEMENT_NAMES[OM_KIND_COUNT] = {"OMA",    "OMS",    "OMR",       "OMI",
                                                     "OMV",    "OMSTR",  "OMFOREIGN", "OMBIND",
                                                     "OMBVAR", "OMATTR", "OMATP",     "OMOBJ"};

typedef struct {
    const char *name;        // NULL: the text of `word`
    const char *standard_cd; // NULL: ours
    Word word;
} SymbolRow;

static const SymbolRow ENTRIES[OMS_CONSTRUCTOR] = {
    [OMS_NONE] = {.name = ""},
    [OMS_CERTIFICATE] = {.name = "certificate"},
    [OMS_THEORY] = {.name = "theory"},
    [OMS_HEADING] = {.name = "heading"},
    [OMS_EFFECT] = {.word = WORD_EFFECT},
    [OMS_OPEN] = {.name = "open"},
    [OMS_CLOSED] = {.name = "closed"},
    [OMS_IMPORT] = {.name = "import"},
    [OMS_DECLARE_TYPE] = {.name = "declare_type"},
    [OMS_DECLARE_NAME] = {.name = "declare_location"},
    [OMS_DECLARE_OPERATION] = {.name = "declare_operation"},
    [OMS_BELOW] = {.name = "leq", .standard_cd = "relation1"},
    [OMS_DEFINE] = {.name = "define"},
    [OMS_LAMBDA] = {.name = "lambda", .standard_cd = "fns1"},
    [OMS_AXIOM] = {.name = "axiom"},
    [OMS_THEOREM] = {.name = "theorem"},
    [OMS_SHARE] = {.name = "share"},
    [OMS_LIST] = {.name = "list", .standard_cd = "list1"},
    [OMS_HAS_TYPE] = {.name = "type", .standard_cd = "sts"},
    [OMS_LABEL] = {.name = "label"},
    [OMS_DOC] = {.name = "doc"},
    [OMS_DUAL] = {.name = "dual"},
    [OMS_COMMENTS] = {.name = "comments"},
    [OMS_STYLE] = {.name = "style"},
    [OMS_TYPE] = {.name = "type"},
    [OMS_NAME] = {.word = WORD_LOCATION},
    [OMS_NAME_OF] = {.name = "location_of"},
    [OMS_PURE] = {.word = WORD_PURE},
    [OMS_ACCESSOR] = {.word = WORD_ACCESSOR},
    [OMS_MODIFIER] = {.word = WORD_MODIFIER},
    [OMS_ARROW] = {.name = "mapsto", .standard_cd = "sts"},
    [OMS_ABOVE] = {.name = "above"},
    [OMS_BESIDE] = {.name = "beside"},
    [OMS_UNIT] = {.name = "unit"},
    [OMS_PRODUCT] = {.name = "cartesian_product", .standard_cd = "set1"},
    [OMS_VAL] = {.word = WORD_VAL},
    [OMS_GENERIC] = {.name = "generic"},
    [OMS_OTHER] = {.word = WORD_OTHER},
    [OMS_COMPOSE] = {.name = "left_compose", .standard_cd = "fns1"},
    [OMS_COMPOSITE] = {.name = "composite"},
    [OMS_STRONG] = {.name = "eq", .standard_cd = "relation1"},
    [OMS_WEAK] = {.name = "weak_eq"},
    [OMS_FORALL] = {.name = "forall", .standard_cd = "quant1"},
    [OMS_IMPLIES] = {.name = "implies", .standard_cd = "logic1"},
    [OMS_AND] = {.name = "and", .standard_cd = "logic1"},
    [OMS_DERIVED] = {.name = "derived"},
    [OMS_JUSTIFIED] = {.name = "justified"},
    [OMS_STEPS] = {.name = "steps"},
    [OMS_CHAIN] = {.name = "chain"},
    [OMS_LINK] = {.name = "link"},
    [OMS_BY] = {.word = WORD_BY},
    [OMS_AUTO] = {.word = WORD_AUTO},
};

// The duals that differ, but for those that the vocabulary gives.
static const SymbolRow DUAL_ENTRIES[OMS_CONSTRUCTOR] = {
    [OMS_DECLARE_NAME] = {.name = "declare_exception"},
    [OMS_NAME_OF] = {.name = "exception_of"},
    [OMS_UNIT] = {.name = "emptyset", .standard_cd = "set1"},
    [OMS_PRODUCT] = {.name = "sum"},
};

OmSpelling om_spelling(Effect effect, OmMeaning meaning) {
    if (meaning >= OMS_RULE)
        return (OmSpelling){"rules1", rule_name(effect, (Rule)(meaning - OMS_RULE)), false};
    if (meaning >= OMS_CONSTRUCTOR) {
        const Word word = CONSTRUCTOR_TABLE[constructor_of_meaning(meaning)].word;
        return (OmSpelling){"dualize1", word_text(effect, word), false};
    }
    const bool is_dual = effect == EFFECT_EXCEPTIONS && DUAL_ENTRIES[meaning].name;
    const SymbolRow *entry = is_dual ? &DUAL_ENTRIES[meaning] : &ENTRIES[meaning];
    return (OmSpelling){entry->standard_cd ? entry->standard_cd : "dualize1",
                        entry->name ? entry->name : word_text(effect, entry->word),
                        entry->standard_cd != NULL};
}
