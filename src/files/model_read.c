// Reads a model file in the order that a model is built: names, sets, tables, and then the state.
#include "files/model_file.h"

#include "base/suggest.h"
#include "base/unicode.h"
#include "files/model_value.h"
#include "model/show.h"
#include "syntax/parse.h"
#include "syntax/show.h"

#include <stdlib.h>
#include <string.h>

enum { ROW_CELLS = 16 };

typedef enum {
    KEY_FORMAT,
    KEY_DOC,
    KEY_DEFAULTS,
    KEY_THEOREM,
    KEY_CLAIM,
    KEY_NAMES,
    KEY_TYPES,
    KEY_OPERATIONS,
    KEY_CONVERSIONS,
    KEY_INPUT,
    KEY_STATE, // last, since exceptions do not have it
    KEY_COUNT,
} Key;

// Declarations of one kind by their symbol. What a variable hides goes under HIDDEN_PREFIX.
typedef struct {
    Table by_symbol;
    VECTOR(const Symbol *) symbols;
} Directory;

typedef struct {
    Context *context;
    Model *model;
    ValueReader values;
    const Node *sections[KEY_COUNT];
    Directory types;
    Directory names;
    Directory operations;
    size_t cells;
} ModelReader;

static const Symbol *symbol_of_phrase(Context *context, Phrase phrase) {
    return symbol_normalized(context, phrase.text, phrase.length);
}

const TheoremReport *find_statement(const Checked *checked, Phrase name) {
    Context *context = signature_context(checked->signature);
    const Symbol *symbol = symbol_of_phrase(context, name);
    Suggestion suggestion = {.word = symbol->text};
    for (size_t i = 0; i < checked->reports.count; i++)
        if (checked->reports.items[i].written->header.name.symbol == symbol)
            return &checked->reports.items[i];
    for (size_t i = 0; i < checked->reports.count; i++)
        suggestion_consider(&suggestion,
                            checked->reports.items[i].written->header.name.symbol->text);
    fail(context, name.position, "unknown theorem `%s`%s", symbol->text,
         suggestion_text(context, &suggestion));
}

static const Symbol *as_hidden(Context *context, const Symbol *symbol) {
    return symbol_of(context, string_printf(context, HIDDEN_PREFIX "%s", symbol->text));
}

static void enter(ModelReader *reader, Directory *directory, const Symbol *symbol,
                  const void *entry) {
    const void *hidden = table_get(&directory->by_symbol, symbol->id);
    if (hidden)
        enter(reader, directory, as_hidden(reader->context, symbol), hidden);
    table_put(reader->context, &directory->by_symbol, symbol->id, entry);
    PUSH(reader->context, &directory->symbols, symbol);
}

static void enter_all(ModelReader *reader, const Declarations *declarations) {
    for (size_t i = 0; i < declarations->types.count; i++)
        enter(reader, &reader->types, declarations->types.items[i]->symbol,
              declarations->types.items[i]);
    for (size_t i = 0; i < declarations->names.count; i++)
        enter(reader, &reader->names, declarations->names.items[i]->symbol,
              declarations->names.items[i]);
    for (size_t i = 0; i < declarations->operations.count; i++)
        enter(reader, &reader->operations, declarations->operations.items[i]->symbol,
              declarations->operations.items[i]);
}

static const void *look_up(const ModelReader *reader, const Directory *directory,
                           Identifier identifier, const char *what) {
    const void *entry = table_get(&directory->by_symbol, identifier.symbol->id);
    if (entry)
        return entry;
    Suggestion suggestion = {.word = identifier.symbol->text};
    for (size_t i = 0; i < directory->symbols.count; i++)
        suggestion_consider(&suggestion, directory->symbols.items[i]->text);
    fail(reader->context, identifier.position, "the theory has no %s `%s`%s", what,
         identifier.symbol->text, suggestion_text(reader->context, &suggestion));
}

static Identifier identifier_of(const ModelReader *reader, const Node *node) {
    const Phrase phrase = node_phrase(reader->context, node, "a name");
    return (Identifier){symbol_of_phrase(reader->context, phrase), node->position};
}

static const Node *section(const ModelReader *reader, Key key, const char *what) {
    static const Node none = {.kind = NODE_MAPPING};
    const Node *node = reader->sections[key];
    return node ? node_expect(reader->context, node, NODE_MAPPING, what) : &none;
}

static void find_sections(ModelReader *reader, Effect effect, const Node *root) {
    const char *const keys[KEY_COUNT] = {"format",  "doc",        "defaults",
                                         "theorem", "claim",      word_text(effect, WORD_LOCATIONS),
                                         "types",   "operations", conversions_key(effect),
                                         "input",   "state"};
    root = node_expect(reader->context, root, NODE_MAPPING, "a model");
    if (node_find(root, "theory") && node_find(root, "effect"))
        fail(reader->context, root->position, "this is a theory, and a model was expected");
    const Node *format = node_find(root, "format");
    const char *version = format ? node_phrase(reader->context, format, "a version").text : "1";
    if (strcmp(version, "1") != 0 && strcmp(version, "2") != 0)
        fail(reader->context, format->position,
             "this model has format `%s`, but this version of Dualize reads formats up to %d",
             version, MODEL_FORMAT_WITH_DEFAULTS);
    for (size_t i = 0; i < root->count; i++) {
        const Node *key = node_key(root, i);
        const size_t index = node_key_index(reader->context, key, keys,
                                            effect == EFFECT_STATE ? KEY_COUNT : KEY_STATE);
        if (reader->sections[index])
            fail(reader->context, key->position, "`%s` is given twice", keys[index]);
        reader->sections[index] = node_value(root, i);
    }
}

static bool is_number(const Node *node) {
    return node->kind == NODE_SCALAR && node->count > 0 &&
           strspn(node->text, "0123456789") == node->count;
}

static void read_set(const ModelReader *reader, const Type *type, const Node *node) {
    if (is_number(node)) {
        const unsigned long long size = strtoull(node->text, NULL, 10);
        if (size > LIMIT_MODEL_SET)
            fail(reader->context, node->position,
                 "this set is larger than the limit of %d elements", LIMIT_MODEL_SET);
        model_set_size(reader->model, type, (uint32_t)size);
        return;
    }
    if (node->kind != NODE_SEQUENCE)
        fail(reader->context, node->position,
             "a set is a number of elements, or a list of them such as [red, green]");
    model_set_size(reader->model, type, 0);
    Carrier *carrier = model_carrier(reader->model, type);
    for (size_t i = 0; i < node->count; i++) {
        const Phrase phrase = node_phrase(reader->context, &node->items[i], "an element");
        if (carrier_add_label(reader->model, carrier, read_label(reader->context, phrase)) != i)
            fail(reader->context, phrase.position, "`%s` is listed twice", phrase.text);
    }
}

static void read_binding(const ModelReader *reader, const Name *variable, const Node *node,
                         Table *taken) {
    const char *kind = word_text(reader->model->meaning.effect, WORD_LOCATION);
    const Name *name = look_up(reader, &reader->names, identifier_of(reader, node), kind);
    const Interpretation *meaning = &reader->model->meaning;
    if (!interpretation_has_name(meaning, name) || name_in_play(meaning, name) != name ||
        (name->kind == NAME_VARIABLE && variable->kind == NAME_VARIABLE))
        fail(reader->context, node->position, "`%s` is no %s that `%s` can be", name->symbol->text,
             kind, variable->symbol->text);
    if (variable->kind == NAME_VARIABLE && name->children->count > 0)
        fail(reader->context, node->position, "`%s` cannot be `%s`, which has a name below it",
             variable->symbol->text, name->symbol->text);
    if (variable->kind == NAME_VARIABLE &&
        !table_add(reader->context, taken, place_of(meaning, name)))
        fail(reader->context, node->position, "two name variables cannot both be `%s`",
             name->symbol->text);
    if (!model_bind_name(reader->model, variable, name))
        fail(reader->context, node->position, "`%s` cannot be `%s`: its type is `%s`, and not `%s`",
             variable->symbol->text, name->symbol->text,
             show_type(reader->model->signature, model_resolve(reader->model, variable->value)),
             show_type(reader->model->signature, name->value));
}

// A name of the model's own gets a set. A name variable or `other` may instead be another name.
static void read_names(ModelReader *reader) {
    Model *model = reader->model;
    const char *kind = word_text(model->meaning.effect, WORD_LOCATION);
    const Node *names = section(reader, KEY_NAMES, "the model's own names");
    Table taken = {0};
    for (size_t i = 0; i < names->count; i++) {
        const Identifier key = identifier_of(reader, node_key(names, i));
        const Node *value = node_value(names, i);
        const Name *name = table_get(&reader->names.by_symbol, key.symbol->id);
        if (name && name->kind == NAME_DECLARED)
            fail(reader->context, key.position,
                 "the theory declares `%s`; give the set of its type under `types`",
                 key.symbol->text);
        if (name && !interpretation_has_name(&model->meaning, name) && value->kind == NODE_SCALAR &&
            !is_number(value)) {
            read_binding(reader, name, value, &taken);
            continue;
        }
        if (signature_is_closed(model->signature))
            fail(reader->context, key.position,
                 "the theory is closed, so `%s` must be a declared %s", key.symbol->text, kind);
        if (!is_identifier(key.symbol->text, key.symbol->length))
            fail(reader->context, key.position, "`%s` is no identifier", key.symbol->text);
        if (!name) {
            name = extra_name_new(reader->context, key.symbol);
            enter(reader, &reader->names, key.symbol, name);
        }
        if (name_has_given_type(name))
            fail(reader->context, key.position,
                 "`%s` has the type `%s`; give its set under `types`", key.symbol->text,
                 show_type(model->signature, name->value));
        model_add_name(model, name);
        read_set(reader, name->value, value);
    }
    table_release(reader->context, &taken);
}

static void add_unlisted_variables(const ModelReader *reader, const TheoremReport *theorem) {
    Model *model = reader->model;
    const NameVector *variables = &theorem->statement.scope->variables.names;
    for (size_t i = 0; i < variables->count; i++) {
        const Name *variable = variables->items[i];
        if (!interpretation_has_name(&model->meaning, variable) &&
            signature_is_closed(model->signature))
            fail(reader->context, theorem->written->header.name.position,
                 "the theory is closed, so the model must say under `%s` which of them `%s` is",
                 word_text(model->meaning.effect, WORD_LOCATIONS), variable->symbol->text);
        model_add_name(model, variable);
    }
}

static void add_row(ModelReader *reader, Function *function, Row row) {
    const size_t states = (size_t)(row.argument.state != NULL) + (row.result.state != NULL);
    reader->cells += ROW_CELLS + states * model_name_count(reader->model);
    if (reader->cells > LIMIT_MODEL_CELLS)
        fail(reader->context, row.position,
             "the model's tables are larger than the limit of %d cells", LIMIT_MODEL_CELLS);
    if (row.argument.value->kind == VALUE_ANY && !row.argument.raised && !row.argument.state)
        function_set_fallback(reader->model, function, row);
    else
        function_add_row(reader->model, function, row);
}

// `argument` has no value for `raise _`.
static void read_row(ModelReader *reader, Function *function, Datum argument, const Node *result,
                     Position position) {
    const Phrase phrase = node_phrase(reader->context, result, "a result");
    Row row = {argument, read_datum(&reader->values, phrase, function->target, READ_DATA),
               position};
    if (argument.value)
        add_row(reader, function, row);
    for (size_t place = 0; !argument.value && place < model_name_count(reader->model); place++) {
        row.argument = (Datum){value_any(), reader->model->meaning.names.items[place], NULL};
        add_row(reader, function, row);
    }
}

static void read_results(ModelReader *reader, Function *function, const Node *list) {
    Model *model = reader->model;
    const Type *source = model_resolve(model, function->source);
    if (source->kind == TYPE_UNIT || source->kind == TYPE_PRODUCT ||
        model_carrier(model, source)->is_open)
        fail(reader->context, list->position,
             "a list of results needs a source type whose set is under `types`; use a mapping");
    if (list->count != model_size(model, source))
        fail(reader->context, list->position, "`%s` has %u elements, but this list has %u results",
             show_type(model->signature, source), (unsigned)model_size(model, source),
             (unsigned)list->count);
    for (uint32_t i = 0; i < list->count; i++)
        read_row(reader, function, (Datum){.value = model_element(model, &model->arena, source, i)},
                 &list->items[i], list->items[i].position);
}

static void read_table(ModelReader *reader, Function *function, const Node *key,
                       const Node *table) {
    if (function->position.line != 0)
        fail(reader->context, key->position, "this table is given twice");
    function->position = key->position;
    if (table->kind == NODE_SEQUENCE)
        read_results(reader, function, table);
    if (table->kind == NODE_SCALAR)
        read_row(reader, function, (Datum){.value = value_any()}, table, table->position);
    for (size_t i = 0; table->kind == NODE_MAPPING && i < table->count; i++) {
        const Phrase pattern = node_phrase(reader->context, node_key(table, i), "an argument");
        read_row(reader, function,
                 read_datum(&reader->values, pattern, function->source, READ_PATTERN),
                 node_value(table, i), node_key(table, i)->position);
    }
}

// No variable is in the hierarchy, so here none hides a name.
static const Name *ordered_name(const ModelReader *reader, Identifier written) {
    const char *kind = word_text(reader->model->meaning.effect, WORD_LOCATION);
    const Name *name = look_up(reader, &reader->names, written, kind);
    const Name *hidden =
        name->kind == NAME_VARIABLE
            ? table_get(&reader->names.by_symbol, as_hidden(reader->context, written.symbol)->id)
            : NULL;
    return hidden ? hidden : name;
}

static Function *conversion_of(const ModelReader *reader, Parser *parser, const Node *key) {
    const Ordering written = parse_ordering(parser, node_phrase(reader->context, key, "a key"));
    const Name *lower = ordered_name(reader, written.lower);
    const Name *upper = ordered_name(reader, written.upper);
    if (ordering_is_declared(lower, upper))
        return model_conversion(reader->model, lower, upper);
    fail(reader->context, key->position,
         "the hierarchy does not list `%s <= %s`; only what it lists has a table, and the rest "
         "follows by composition",
         lower->symbol->text, upper->symbol->text);
}

static void read_sets_and_tables(ModelReader *reader) {
    const Node *types = section(reader, KEY_TYPES, "`types`");
    for (size_t i = 0; i < types->count; i++) {
        const Identifier key = identifier_of(reader, node_key(types, i));
        const Type *type = look_up(reader, &reader->types, key, "type");
        if (model_resolve(reader->model, type) != type)
            fail(reader->context, key.position,
                 "`%s` has no set of its own: the names make it `%s`", key.symbol->text,
                 show_type(reader->model->signature, model_resolve(reader->model, type)));
        read_set(reader, type, node_value(types, i));
    }
    const Node *operations = section(reader, KEY_OPERATIONS, "`operations`");
    for (size_t i = 0; i < operations->count; i++) {
        const Node *key = node_key(operations, i);
        const Operation *operation =
            look_up(reader, &reader->operations, identifier_of(reader, key), "operation");
        read_table(reader, model_operation(reader->model, operation), key,
                   node_value(operations, i));
    }
    const Effect effect = reader->model->meaning.effect;
    const Node *conversions = section(reader, KEY_CONVERSIONS, "the tables of the hierarchy");
    Parser *parser = parser_new(reader->context, effect);
    for (size_t i = 0; i < conversions->count; i++) {
        const Node *key = node_key(conversions, i);
        read_table(reader, conversion_of(reader, parser, key), key, node_value(conversions, i));
    }
}

static State read_start(ModelReader *reader) {
    Model *model = reader->model;
    const Node *locations = section(reader, KEY_STATE, "`state`");
    const Value **state = state_new(&model->arena, NULL, model_name_count(model));
    for (size_t i = 0; i < locations->count; i++) {
        const Name *name = read_name(
            &reader->values, node_phrase(reader->context, node_key(locations, i), "a location"));
        const Phrase value = node_phrase(reader->context, node_value(locations, i), "a value");
        state[place_of(&model->meaning, name)] = read_value(&reader->values, value, name->value);
    }
    return state;
}

// Fills every gap in the tables with the first value of the result's type.
static void read_defaults(const ModelReader *reader, const Node *node) {
    if (strcmp(node_phrase(reader->context, node, "`defaults`").text, "first") != 0)
        fail(reader->context, node->position, "`defaults` can only be `first`");
    if (!model_complete(reader->model))
        fail(reader->context, node->position,
             "with these sets some operation has an argument but no possible result");
}

ReadModel model_file_read(const Checked *checked, SourceId source, const TheoremReport *theorem) {
    Signature *signature = checked->signature;
    Context *context = signature_context(signature);
    ModelReader reader = {.context = context};
    if (source.index != 0)
        find_sections(&reader, signature_effect(signature), &document_read(context, source)->root);
    if (!theorem && reader.sections[KEY_THEOREM])
        theorem = find_statement(checked,
                                 node_phrase(context, reader.sections[KEY_THEOREM], "a theorem"));
    reader.model = model_new(signature, theorem ? theorem->statement.scope : NULL);
    reader.values.model = reader.model;
    enter_all(&reader, signature_declarations(signature));
    enter(&reader, &reader.names, signature_other(signature)->symbol, signature_other(signature));
    if (theorem)
        enter_all(&reader, &theorem->statement.scope->variables);
    read_names(&reader);
    if (theorem)
        add_unlisted_variables(&reader, theorem);
    read_sets_and_tables(&reader);
    if (reader.sections[KEY_DEFAULTS])
        read_defaults(&reader, reader.sections[KEY_DEFAULTS]);
    ReadModel read = {.model = reader.model, .theorem = theorem, .state = read_start(&reader)};
    if (reader.sections[KEY_CLAIM])
        read.claim = node_phrase(context, reader.sections[KEY_CLAIM], "a claim");
    if (reader.sections[KEY_INPUT])
        read.input = node_phrase(context, reader.sections[KEY_INPUT], "`input`");
    return read;
}
