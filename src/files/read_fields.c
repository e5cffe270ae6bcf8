// Reads from YAML or JSON what all declarations of a theory have in common: a name, comments, and
// the long form, which is a mapping with `doc` and `dual` beside the content.
#include "files/theory_reader.h"

#include "base/text.h"

#include <string.h>

static const char *joined(Context *context, const char *first, const char *second) {
    if (first && second)
        return string_printf(context, "%s\n%s", first, second);
    return first ? first : second;
}

const Comments *comments_of(const FileReader *reader, FileEntry entry, Field field,
                            const Comments *next) {
    static const NodeExtras NONE = {0};
    const NodeExtras *key = entry.key && entry.key->extras ? entry.key->extras : &NONE;
    const NodeExtras *value = entry.value && entry.value->extras ? entry.value->extras : &NONE;
    if (!key->above && !key->beside && !value->above && !value->beside)
        return next;
    Comments *comments = NEW(reader->context, Comments);
    *comments = (Comments){joined(reader->context, key->above, value->above),
                           value->beside ? value->beside : key->beside, field, next};
    if (key->beside && value->beside)
        comments->above = joined(reader->context, comments->above, key->beside);
    return comments;
}

static _Noreturn void fail_on_split_text(const FileReader *reader, const Node *key) {
    fail(reader->context, key->position,
         "`%s` stands alone, like a key: inside `{…}` a comma ends the text before it; put the "
         "whole text in quotes",
         key->text);
}

static Field field_of(const FileReader *reader, const Node *mapping, size_t index,
                      const Field *allowed) {
    const Effect effect = reader->theory->effect;
    const Node *key = node_key(mapping, index);
    const char *known[FIELD_END] = {0};
    size_t count = 0;
    for (; allowed[count] != FIELD_END; count++) {
        known[count] = field_key(effect, allowed[count]);
        if (strcmp(key->text, known[count]) == 0)
            return allowed[count];
    }
    if (allowed[0] == FIELD_THEORY &&
        strcmp(key->text, field_key(effect_dual(effect), FIELD_NAMES)) == 0)
        fail(reader->context, key->position,
             "this theory is about %s, and has no `%s`; did you mean `%s`?",
             word_text(effect, WORD_EFFECT), key->text, field_key(effect, FIELD_NAMES));
    if (index > 0 && !is_given(entry_of(mapping, index)) &&
        node_value(mapping, index - 1)->position.line == key->position.line)
        fail_on_split_text(reader, key);
    return allowed[node_key_index(reader->context, key, known, count)];
}

void read_fields(const FileReader *reader, const Node *mapping, const Field *allowed,
                 Fields *fields, Header *header) {
    *fields = (Fields){0};
    for (size_t i = 0; i < mapping->count; i++) {
        const Field field = field_of(reader, mapping, i, allowed);
        const FileEntry entry = entry_of(mapping, i);
        if (fields->at[field].key)
            fail(reader->context, entry.key->position,
                 "the key `%s` is repeated: line %u has it already", entry.key->text,
                 fields->at[field].key->position.line);
        fields->at[field] = entry;
        header->comments = comments_of(reader, entry, field, header->comments);
    }
    if (is_given(fields->at[FIELD_DOC])) {
        const Phrase doc = phrase_at(reader, fields->at[FIELD_DOC].value, "`doc`");
        header->doc = string_copy(reader->context, doc.text, doc.length);
    }
}

void read_dual(const FileReader *reader, const Fields *fields, Header *header) {
    if (is_given(fields->at[FIELD_DUAL])) {
        const Phrase dual = phrase_at(reader, fields->at[FIELD_DUAL].value, "`dual`");
        header->dual = parse_identifier(reader->parser, dual).symbol;
    }
}

const Node *read_declaration(const FileReader *reader, FileEntry entry, const Field *allowed,
                             Fields *fields, Header *header) {
    header->comments = comments_of(reader, entry, FIELD_ITEM, NULL);
    if (entry.value->kind != NODE_MAPPING)
        return entry.value;
    read_fields(reader, entry.value, allowed, fields, header);
    read_dual(reader, fields, header);
    if (!fields->at[allowed[0]].value)
        fail(reader->context, header->name.position, "`%s` lacks its `%s`",
             header->name.symbol->text, field_key(reader->theory->effect, allowed[0]));
    return fields->at[allowed[0]].value;
}

const Node *read_content(const FileReader *reader, FileEntry entry, Field content, Header *header) {
    const Field allowed[] = {content, FIELD_DOC, FIELD_DUAL, FIELD_END};
    Fields fields;
    return read_declaration(reader, entry, allowed, &fields, header);
}

Header header_of(const FileReader *reader, const Node *name) {
    return (Header){.name = parse_identifier(reader->parser, phrase_at(reader, name, "a name"))};
}

void check_type_header(const FileReader *reader, const Header *header) {
    const Symbol *names[] = {header->name.symbol, header->dual};
    for (size_t i = 0; i < COUNT_OF(names) && names[i]; i++)
        parse_type_name(reader->parser,
                        (Phrase){names[i]->text, names[i]->length, header->name.position, NULL});
}
