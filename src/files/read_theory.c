// Reads a theory from a YAML or JSON file, section by section. The effect is read first, since the
// words of the language depend on it. A fault in one declaration does not hide those in the others.
#include "files/theory_file.h"

#include "base/suggest.h"
#include "base/unicode.h"
#include "files/theory_reader.h"
#include "syntax/comments.h"
#include "syntax/version.h"

#include <string.h>

enum { MOST_ERRORS = 50 };

typedef void ReadItem(FileReader *reader, FileEntry entry);

// The text without the spaces and line ends around it.
static const char *trimmed(const FileReader *reader, const Node *node, const char *what) {
    const Phrase phrase = phrase_at(reader, node, what);
    const size_t start = strspn(phrase.text, " \t\n");
    size_t end = phrase.length;
    while (end > start && strchr(" \t\n", phrase.text[end - 1]))
        end--;
    return string_copy(reader->context, phrase.text + start, end - start);
}

static bool is_unfit_for_paths(CodePoint character) {
    return character < ' ' || (character != ' ' && is_space_character(character));
}

static void read_import(FileReader *reader, FileEntry item) {
    const char *name = trimmed(reader, item.value, "an import");
    if (*name == '\0' || utf8_any(name, strlen(name), is_unfit_for_paths))
        fail(reader->context, item.value->position,
             "an import is a standard theory's name or a file's path, on one line");
    const Import import = {.name = {symbol_of(reader->context, name), item.value->position},
                           .comments = comments_of(reader, item, FIELD_ITEM, NULL)};
    PUSH(reader->context, &reader->theory->imports, import);
}

// `Name`, `Name: {doc: …}` or `{type: Name, doc: …}`.
static void read_one_type(FileReader *reader, FileEntry entry, const Node *name) {
    const Field named[] = {FIELD_DOC, FIELD_DUAL, FIELD_END};
    const Field unnamed[] = {FIELD_TYPE, FIELD_DOC, FIELD_DUAL, FIELD_END};
    Header header = header_of(reader, name);
    header.comments = comments_of(reader, entry, FIELD_ITEM, NULL);
    if (name != entry.value) {
        const Node *mapping =
            node_expect(reader->context, entry.value, NODE_MAPPING, "what follows a type's name");
        Fields fields;
        read_fields(reader, mapping, entry.key ? named : unnamed, &fields, &header);
        read_dual(reader, &fields, &header);
    }
    check_type_header(reader, &header);
    PUSH(reader->context, &reader->theory->types, header);
}

static void read_type(FileReader *reader, FileEntry entry) {
    const Node *node = entry.value;
    if (entry.key || node->kind != NODE_MAPPING) {
        read_one_type(reader, entry, entry.key ? entry.key : node);
        return;
    }
    const Node *name = node_find(node, "type");
    if (name && name->kind == NODE_SCALAR && name->count > 0)
        read_one_type(reader, entry, name);
    else
        for (size_t i = 0; i < node->count; i++)
            read_one_type(reader, entry_of(node, i), node_key(node, i));
}

static void read_name(FileReader *reader, FileEntry entry) {
    NameDeclaration name = {.header = header_of(reader, entry.key)};
    const Node *type = read_content(reader, entry, FIELD_TYPE, &name.header);
    name.value = parse_type(reader->parser, phrase_at(reader, type, "a value type"));
    PUSH(reader->context, &reader->theory->names, name);
}

static void read_ordering(FileReader *reader, FileEntry item) {
    const Phrase phrase = phrase_at(reader, item.value, "an item `lower <= upper`");
    Ordering ordering = parse_ordering(reader->parser, phrase);
    ordering.comments = comments_of(reader, item, FIELD_ITEM, NULL);
    PUSH(reader->context, &reader->theory->hierarchy, ordering);
}

static void read_operation(FileReader *reader, FileEntry entry) {
    OperationDeclaration operation = {.header = header_of(reader, entry.key)};
    const Node *type = read_content(reader, entry, FIELD_TYPE, &operation.header);
    operation.arrow = parse_arrow(reader->parser, phrase_at(reader, type, "an operation's type"));
    PUSH(reader->context, &reader->theory->operations, operation);
}

static void read_definition(FileReader *reader, FileEntry entry) {
    Definition definition =
        parse_definition_head(reader->parser, phrase_at(reader, entry.key, "a name"));
    const Node *term = read_content(reader, entry, FIELD_TERM, &definition.header);
    definition.body = parse_term(reader->parser, phrase_at(reader, term, "a definition"));
    PUSH(reader->context, &reader->theory->definitions, definition);
}

static void read_axiom(FileReader *reader, FileEntry entry) {
    const Theorem axiom = read_theorem(reader, entry, true);
    PUSH(reader->context, &reader->theory->axioms, axiom);
}

static void read_proved(FileReader *reader, FileEntry entry) {
    const Theorem theorem = read_theorem(reader, entry, false);
    PUSH(reader->context, &reader->theory->theorems, theorem);
}

typedef struct {
    FileReader *reader;
    ReadItem *read;
    FileEntry entry;
} ItemReading;

static void run_attempt(void *argument) {
    const ItemReading *attempt = argument;
    attempt->read(attempt->reader, attempt->entry);
}

static void read_items(FileReader *reader, const Node *collection, ReadItem *read) {
    for (size_t i = 0; i < collection->count; i++) {
        ItemReading attempt = {reader, read, entry_of(collection, i)};
        if (!context_try(reader->context, run_attempt, &attempt) &&
            ++reader->error_count == MOST_ERRORS) {
            report(reader->context, SEVERITY_NOTE, attempt.entry.value->position,
                   "reading stops here, after %d errors", MOST_ERRORS);
            context_escape(reader->context);
        }
    }
}

typedef struct {
    Field field;
    NodeKind kind;
    ReadItem *read;
} Section;

static const Section SECTIONS[] = {
    {FIELD_IMPORT, NODE_SEQUENCE, read_import},
    {FIELD_TYPES, NODE_SEQUENCE, read_type},
    {FIELD_NAMES, NODE_MAPPING, read_name},
    {FIELD_HIERARCHY, NODE_SEQUENCE, read_ordering},
    {FIELD_OPERATIONS, NODE_MAPPING, read_operation},
    {FIELD_DEFINITIONS, NODE_MAPPING, read_definition},
    {FIELD_AXIOMS, NODE_MAPPING, read_axiom},
    {FIELD_THEOREMS, NODE_MAPPING, read_proved},
};

// A list of one item may be that item alone, and the types may be a mapping.
static void read_section(FileReader *reader, Section section, const Node *node) {
    if (section.kind == NODE_SEQUENCE && node->kind == NODE_SCALAR && !node_is_empty(node)) {
        Node item = *node;
        const NodeExtras extras = {.shifts = node->extras ? node->extras->shifts : NULL};
        item.extras = &extras; // its comments are the section's
        read_items(reader, &(Node){.kind = NODE_SEQUENCE, .count = 1, .items = &item},
                   section.read);
        return;
    }
    const char *what =
        string_printf(reader->context, "`%s`", field_key(reader->theory->effect, section.field));
    if (section.field != FIELD_TYPES || node->kind != NODE_MAPPING)
        node = node_expect(reader->context, node, section.kind, what);
    read_items(reader, node, section.read);
}

static void check_format(const FileReader *reader, const Node *node) {
    const char *format = trimmed(reader, node, "`format`");
    if (strcmp(format, "1") != 0 && strcmp(format, "2") != 0)
        fail(reader->context, node->position,
             "this file is in format `%s`, and this version of Dualize reads only formats 1 to %d",
             format, LATEST_THEORY_FORMAT);
    reader->theory->format_is_written = true;
}

static Effect read_effect(const FileReader *reader, const Node *node) {
    Suggestion suggestion = {.word = trimmed(reader, node, "`effect`")};
    for (Effect effect = EFFECT_STATE; effect <= EFFECT_EXCEPTIONS; effect++) {
        if (equal_ignoring_case(suggestion.word, word_text(effect, WORD_EFFECT)))
            return effect;
        suggestion_consider(&suggestion, word_text(effect, WORD_EFFECT));
    }
    const char *hint = node_quote_hint(node);
    fail(reader->context, node->position, "the effect is `state` or `exceptions`, not `%s`%s",
         suggestion.word, *hint != '\0' ? hint : suggestion_text(reader->context, &suggestion));
}

static bool read_closed(const FileReader *reader, const Node *node) {
    static const char *const ANSWERS[] = {"false", "true", "no", "yes", "off", "on"};
    const char *answer = trimmed(reader, node, "`closed`");
    for (size_t i = 0; i < COUNT_OF(ANSWERS); i++)
        if (equal_ignoring_case(answer, ANSWERS[i]))
            return i % 2 == 1;
    fail(reader->context, node->position, "`closed` is `true` or `false`, not `%s`%s", answer,
         node_quote_hint(node));
}

// Before the effect is known, a misspelt key is reported for the effect that the keys suggest.
static void read_kind_of_file(FileReader *reader, const Node *root) {
    const FileEntry format = {NULL, node_find(root, "format")};
    if (is_given(format))
        check_format(reader, format.value);
    const Node *effect = node_find(root, "effect");
    if (effect)
        reader->theory->effect = read_effect(reader, effect);
    else if (node_find(root, field_key(EFFECT_EXCEPTIONS, FIELD_NAMES)))
        reader->theory->effect = EFFECT_EXCEPTIONS;
    reader->parser = parser_new(reader->context, reader->theory->effect);
}

static void read_heading(FileReader *reader, const Node *root, const Fields *fields) {
    Theory *theory = reader->theory;
    if (!fields->at[FIELD_THEORY].key)
        fail(reader->context, root->position, "this theory has no name: add `theory: NAME`");
    if (!fields->at[FIELD_EFFECT].key)
        fail(reader->context, root->position,
             "this theory has no effect: add `effect: state` or `effect: exceptions`");
    const Phrase name = phrase_at(reader, fields->at[FIELD_THEORY].value, "a theory's name");
    theory->header.name = parse_theory_name(reader->parser, name);
    if (is_given(fields->at[FIELD_DUAL])) {
        const Phrase dual = phrase_at(reader, fields->at[FIELD_DUAL].value, "`dual`");
        theory->header.dual = parse_theory_name(reader->parser, dual).symbol;
    }
    if (is_given(fields->at[FIELD_CLOSED]))
        theory->closed = read_closed(reader, fields->at[FIELD_CLOSED].value);
}

static void keep_lines(const FileReader *reader, const char *lines, Field field) {
    if (!lines)
        return;
    Comments *comments = NEW(reader->context, Comments);
    *comments = (Comments){lines, NULL, field, reader->theory->header.comments};
    reader->theory->header.comments = comments;
}

// The key that follows this one in the file that was read, or FIELD_END.
static Field next_read(const Fields *fields, Field field) {
    Field next = FIELD_END;
    for (Field other = FIELD_THEORY; other < FIELD_END; other++) {
        const Node *key = fields->at[other].key;
        if (key && key > fields->at[field].key && (next == FIELD_END || key < fields->at[next].key))
            next = other;
    }
    return next;
}

// Sections are written in a fixed order, and the comments that end one go with it.
static void reorder_trails(const FileReader *reader, const Fields *fields) {
    const Comments **comments = &reader->theory->header.comments;
    const char *trails[FIELD_END] = {0};
    for (Field field = FIELD_THEORY; field < FIELD_END; field++)
        if (fields->at[field].key)
            trails[field] =
                comments_take_trail(reader->context, comments, next_read(fields, field));
    const char *trail = NULL;
    for (Field field = FIELD_THEORY; field < FIELD_END; field++) {
        if (fields->at[field].key) {
            comments_put_trail(reader->context, comments, field, trail);
            trail = trails[field];
        }
    }
    comments_put_trail(reader->context, comments, FIELD_END, trail);
}

static const char *what_it_is(const Node *root) {
    if (node_is_empty(root))
        return "the file is empty";
    return root->kind == NODE_SCALAR && strncmp(root->text, "theory:", strlen("theory:")) == 0
               ? "a key's colon needs a space after it"
               : "this is no theory";
}

static Theory *read_theory(Context *context, SourceId source, bool must_be_whole) {
    static const Field ALLOWED[] = {
        FIELD_THEORY,     FIELD_EFFECT,      FIELD_FORMAT, FIELD_DUAL,     FIELD_DOC,
        FIELD_CLOSED,     FIELD_IMPORT,      FIELD_TYPES,  FIELD_NAMES,    FIELD_HIERARCHY,
        FIELD_OPERATIONS, FIELD_DEFINITIONS, FIELD_AXIOMS, FIELD_THEOREMS, FIELD_END};
    Document *document = document_read(context, source);
    const Node *root = &document->root;
    if (root->kind != NODE_MAPPING || root->count == 0)
        fail(context, root->position,
             "%s; a theory begins with the lines `theory: NAME` and `effect: state` or `effect: "
             "exceptions`",
             what_it_is(root));
    FileReader reader = {.context = context, .theory = NEW(context, Theory)};
    read_kind_of_file(&reader, root);
    Fields fields;
    read_fields(&reader, root, ALLOWED, &fields, &reader.theory->header);
    read_heading(&reader, root, &fields);
    for (size_t i = 0; i < COUNT_OF(SECTIONS); i++)
        if (fields.at[SECTIONS[i].field].value)
            read_section(&reader, SECTIONS[i], fields.at[SECTIONS[i].field].value);
    if (must_be_whole && reader.error_count > 0)
        context_escape(context);
    keep_lines(&reader, document->last_lines, FIELD_END);
    keep_lines(&reader, document->first_lines, FIELD_ITEM);
    reorder_trails(&reader, &fields);
    reader.theory->first_comment = document->first_comment;
    parser_pass_style(reader.parser, reader.theory);
    parser_release(reader.parser);
    document_release(document);
    return reader.theory;
}

Theory *theory_read_yaml(Context *context, SourceId source) {
    return read_theory(context, source, true);
}

Theory *theory_read_yaml_partly(Context *context, SourceId source) {
    return read_theory(context, source, false);
}
