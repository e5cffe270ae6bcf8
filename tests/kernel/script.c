// Reading a script, and spelling it out as XML, one item a line.
#include "kernel/script.h"

#include "base/text.h"

#include <ctype.h>
#include <string.h>

static OmMeaning meaning_of_word(const char *word) {
    static const char *const SIGNS[OMS_RULE] = {
        [OMS_COMPOSE] = "o", [OMS_STRONG] = "==", [OMS_WEAK] = "~",           [OMS_PRODUCT] = "*",
        [OMS_ARROW] = "->",  [OMS_BELOW] = "<=",  [OMS_HAS_TYPE] = "has_type"};
    const bool is_rule = word[0] == '@';
    const int end = is_rule ? OMS_COUNT : OMS_RULE;
    for (int meaning = is_rule ? OMS_RULE : OMS_NONE + 1; meaning < end; meaning++) {
        const char *name = om_spelling(EFFECT_STATE, (OmMeaning)meaning).name;
        if (strcmp(word + is_rule, !is_rule && SIGNS[meaning] ? SIGNS[meaning] : name) == 0)
            return (OmMeaning)meaning;
    }
    return OMS_NONE;
}

static const Script *parse_list(Context *context, const char **text) {
    Script *list = NEW(context, Script);
    for (*text += strspn(*text, " "); **text && **text != ')'; *text += strspn(*text, " ")) {
        const size_t length = strcspn(*text, " ()");
        if (length == 0) {
            ++*text;
            const Script *inner = parse_list(context, text);
            PUSH(context, &list->parts, inner);
            ++*text;
            continue;
        }
        Script *atom = NEW(context, Script);
        atom->word = string_copy(context, *text, length);
        atom->meaning = meaning_of_word(atom->word);
        PUSH(context, &list->parts, atom);
        *text += length;
    }
    if (list->parts.count > 0 && list->parts.items[0]->word)
        list->meaning = list->parts.items[0]->meaning;
    return list;
}

const Script *script_parse(Context *context, const char *text) {
    return parse_list(context, &text);
}

static void put_symbol(Text *xml, Effect effect, OmMeaning meaning) {
    const OmSpelling spelling = om_spelling(effect, meaning);
    text_printf(xml, "<OMS%s cd='%s' name='%s'/>",
                spelling.is_standard ? "" : " cdbase='" OM_OUR_BASE "'", spelling.cd,
                spelling.name);
}

static void put(Text *xml, Effect effect, const Script *script);

static void put_attribution(Text *xml, Effect effect, OmMeaning key, const Script *value,
                            const Script *object) {
    text_append(xml, "<OMATTR><OMATP>");
    put_symbol(xml, effect, key);
    put(xml, effect, value);
    text_append(xml, "</OMATP>");
    put(xml, effect, object);
    text_append(xml, "</OMATTR>");
}

static void put_forall(Text *xml, Effect effect, const Script *variables, const Script *body) {
    if (variables->parts.count == 0) {
        put(xml, effect, body);
        return;
    }
    text_append(xml, "<OMBIND>");
    put_symbol(xml, effect, OMS_FORALL);
    text_append(xml, "<OMBVAR>");
    for (size_t i = 0; i < variables->parts.count; i++) {
        const Script *const *pair = variables->parts.items[i]->parts.items;
        put_attribution(xml, effect, OMS_HAS_TYPE, pair[1], pair[0]);
    }
    text_append(xml, "</OMBVAR>");
    put(xml, effect, body);
    text_append(xml, "</OMBIND>");
}

static void put_word(Text *xml, Effect effect, const Script *atom) {
    if (atom->meaning != OMS_NONE)
        put_symbol(xml, effect, atom->meaning);
    else if (atom->word[0] == '\'')
        text_printf(xml, "<OMSTR>%s</OMSTR>", atom->word + 1);
    else if (isdigit((unsigned char)atom->word[0]))
        text_printf(xml, "<OMI>%s</OMI>", atom->word);
    else
        text_printf(xml, "<OMV name='%s'/>", atom->word);
}

static void put(Text *xml, Effect effect, const Script *script) {
    const Script *const *parts = script->parts.items;
    const OmMeaning head = script->meaning;
    if (script->word) {
        put_word(xml, effect, script);
    } else if (head == OMS_FORALL) {
        put_forall(xml, effect, parts[1], parts[2]);
    } else if (head == OMS_LABEL || head == OMS_DOC) {
        put_attribution(xml, effect, head, parts[1], parts[2]);
    } else {
        const bool is_mirrored = effect == EFFECT_EXCEPTIONS && script->parts.count == 3 &&
                                 (head == OMS_COMPOSE || head == OMS_ARROW);
        text_append(xml, "<OMA>");
        for (size_t i = 0; i < script->parts.count; i++)
            put(xml, effect, parts[is_mirrored && i > 0 ? 3 - i : i]);
        text_append(xml, "</OMA>");
    }
}

const char *script_xml(Context *context, const char *text, Effect effect, bool closed) {
    const char *whole = string_printf(context, "certificate 1 (heading 'test state %s) %s",
                                      closed ? "closed" : "open", text);
    const Script *items = script_parse(context, whole);
    Text xml = {.context = context};
    text_append(&xml, "<OMOBJ xmlns='" OM_NAMESPACE "'><OMA>\n");
    for (size_t i = 0; i < items->parts.count; i++) {
        put(&xml, effect, items->parts.items[i]);
        text_append(&xml, "\n");
    }
    text_append(&xml, "</OMA></OMOBJ>\n");
    return text_finish(&xml);
}
