// A value is parsed into a tree first, and then typed, since `(a, b, c)` shows only at its end how
// it is grouped. A word is any run of characters but spaces, brackets, `,` and `=`.
#include "files/model_value.h"

#include "base/limits.h"
#include "base/suggest.h"
#include "base/unicode.h"
#include "model/show.h"
#include "syntax/show.h"

#include <stdlib.h>
#include <string.h>

#define SPACES " \t\n\r"

typedef struct Tree Tree;
struct Tree {
    ValueKind kind;
    size_t offset;
    size_t depth;
    const Symbol *word;
    const Tree *first;
    const Tree *second;
};

typedef struct {
    Context *context;
    ValueReader *reader;
    Phrase phrase;
    ValueReading reading;
    size_t offset; // of the next token
    size_t depth;
} ValueCursor;

static Position position_at(const ValueCursor *cursor, size_t offset) {
    Position position = cursor->phrase.position;
    size_t from = 0;
    for (const Shift *shift = cursor->phrase.shifts; shift && shift->offset <= offset; shift++) {
        position = shift->position;
        from = shift->offset;
    }
    if (position.column != 0)
        position.column += (uint32_t)utf8_count(cursor->phrase.text + from, offset - from);
    return position;
}

#define FAIL_AT(cursor, offset, ...)                                                               \
    fail((cursor)->context, position_at(cursor, offset), __VA_ARGS__)

static const char *rest(const ValueCursor *cursor) {
    return cursor->phrase.text + cursor->offset;
}

static size_t word_length(const ValueCursor *cursor) {
    return strcspn(rest(cursor), SPACES "(),=");
}

static void skip(ValueCursor *cursor, size_t length) {
    cursor->offset += length;
    cursor->offset += strspn(rest(cursor), SPACES);
}

static ValueCursor start(ValueReader *reader, Phrase phrase, ValueReading reading) {
    ValueCursor cursor = {reader->model->meaning.context, reader, phrase, reading, 0, 0};
    reader->scratch.context = cursor.context;
    arena_reset(&reader->scratch);
    skip(&cursor, 0);
    return cursor;
}

static bool accept_sign(ValueCursor *cursor, char sign) {
    const bool found = *rest(cursor) == sign;
    if (found)
        skip(cursor, 1);
    return found;
}

static void expect_sign(ValueCursor *cursor, char sign) {
    if (!accept_sign(cursor, sign))
        FAIL_AT(cursor, cursor->offset, "expected `%c`", sign);
}

static void expect_end(const ValueCursor *cursor) {
    if (*rest(cursor))
        FAIL_AT(cursor, cursor->offset, "expected nothing more here");
}

// A keyword is followed by another word. By itself it is the name of an element.
static bool accept_keyword(ValueCursor *cursor, const char *keyword) {
    ValueCursor after = *cursor;
    const size_t length = word_length(cursor);
    if (length != strlen(keyword) || strncmp(rest(cursor), keyword, length) != 0)
        return false;
    skip(&after, length);
    if (word_length(&after) == 0)
        return false;
    *cursor = after;
    return true;
}

static const Symbol *expect_word(ValueCursor *cursor, const char *what) {
    const size_t length = word_length(cursor);
    if (length == 0)
        FAIL_AT(cursor, cursor->offset, "expected %s", what);
    const Symbol *word = symbol_normalized(cursor->context, rest(cursor), length);
    skip(cursor, length);
    return word;
}

static void check_depth(const ValueCursor *cursor, size_t depth) {
    if (depth > LIMIT_NESTING)
        FAIL_AT(cursor, cursor->offset, "this value is nested deeper than the limit of %d",
                LIMIT_NESTING);
}

static const Tree *new_tree(ValueCursor *cursor, Tree tree) {
    tree.depth = tree.first ? tree.first->depth + 1 : 0;
    if (tree.second && tree.second->depth >= tree.depth)
        tree.depth = tree.second->depth + 1;
    check_depth(cursor, tree.depth);
    Tree *made = ARENA_NEW(&cursor->reader->scratch, Tree);
    *made = tree;
    return made;
}

static const Tree *parse_value(ValueCursor *cursor);

static const Tree *parse_brackets(ValueCursor *cursor) {
    const size_t offset = cursor->offset;
    expect_sign(cursor, '(');
    if (accept_sign(cursor, ')'))
        return new_tree(cursor, (Tree){.kind = VALUE_UNIT, .offset = offset});
    check_depth(cursor, ++cursor->depth);
    const Tree *tree = parse_value(cursor);
    while (accept_sign(cursor, ','))
        tree = new_tree(cursor, (Tree){.kind = VALUE_PAIR,
                                       .offset = offset,
                                       .first = tree,
                                       .second = parse_value(cursor)});
    cursor->depth--;
    expect_sign(cursor, ')');
    return tree;
}

static const Tree *parse_value(ValueCursor *cursor) {
    if (*rest(cursor) == '(')
        return parse_brackets(cursor);
    Tree tree = {.kind = VALUE_ELEMENT, .offset = cursor->offset};
    tree.word = expect_word(cursor, "a value");
    const bool is_in1 = strcmp(tree.word->text, "in1") == 0;
    if (*rest(cursor) == '(') {
        if (!is_in1 && strcmp(tree.word->text, "in2") != 0)
            FAIL_AT(cursor, tree.offset, "`%s(…)` is no value%s", tree.word->text,
                    cursor->reader->model->meaning.effect == EFFECT_STATE
                        ? ""
                        : "; an exception is written with `raise` before it");
        tree.kind = is_in1 ? VALUE_IN1 : VALUE_IN2;
        tree.first = parse_brackets(cursor);
    } else if (strcmp(tree.word->text, "_") == 0) {
        if (cursor->reading != READ_PATTERN)
            FAIL_AT(cursor, tree.offset, "`_` may stand only on the left of a table");
        tree.kind = VALUE_ANY;
    }
    return new_tree(cursor, tree);
}

static const Value *element_of(const ValueCursor *cursor, const Tree *tree, const Type *type) {
    Model *model = cursor->reader->model;
    Carrier *carrier = model_carrier(model, type);
    const char *word = tree->word->text;
    size_t number = carrier->size;
    if (carrier->is_open)
        number = carrier_add_label(model, carrier, tree->word);
    else if (carrier->labels.count > 0)
        table_get_index(&carrier->numbers, tree->word->id, &number);
    else if (strspn(word, "0123456789") == tree->word->length)
        number = strtoull(word, NULL, 10);
    if (number < carrier->size)
        return model_element(model, &model->arena, type, (uint32_t)number);
    Suggestion suggestion = {.word = word};
    for (size_t i = 0; i < carrier->labels.count; i++)
        suggestion_consider(&suggestion, carrier->labels.items[i]->text);
    const char *hint = suggestion_text(cursor->context, &suggestion);
    if (carrier->size == 0)
        hint = ", which is empty";
    else if (carrier->labels.count == 0)
        hint = string_printf(cursor->context, ", which has 0 to %u", (unsigned)carrier->size - 1);
    FAIL_AT(cursor, tree->offset, "`%s` is no element of `%s`%s", word,
            show_type(model->signature, type), hint);
}

static const char *form_of(Effect effect, const Type *type) {
    if (type->kind == TYPE_UNIT)
        return effect == EFFECT_STATE ? "which is `()`"
                                      : "but there is none: only an exception fits";
    if (type->kind == TYPE_PRODUCT)
        return effect == EFFECT_STATE ? "written `(a, b)`" : "written `in1(a)` or `in2(b)`";
    return "which is one word or number";
}

// A type that the term leaves open takes a value of any form.
static const Value *typed(const ValueCursor *cursor, const Tree *tree, const Type *written) {
    Model *model = cursor->reader->model;
    const bool with_state = model->meaning.effect == EFFECT_STATE;
    const Type *type = model_resolve(model, written);
    const bool is_free = type->kind == TYPE_GENERIC;
    const bool has_parts = is_free || type->kind == TYPE_PRODUCT;
    const Type *left = is_free ? type : type->left;
    const Type *right = is_free ? type : type->right;
    if (tree->kind == VALUE_ANY)
        return value_any();
    if (tree->kind == VALUE_UNIT && with_state && (is_free || type->kind == TYPE_UNIT))
        return value_unit();
    if (tree->kind == VALUE_ELEMENT && type->kind != TYPE_UNIT && type->kind != TYPE_PRODUCT)
        return element_of(cursor, tree, type);
    if (tree->kind == VALUE_PAIR && with_state && has_parts) {
        const Value *first = typed(cursor, tree->first, left);
        return value_pair(&model->arena, first, typed(cursor, tree->second, right));
    }
    if (tree->kind == VALUE_IN1 && !with_state && has_parts)
        return value_in1(&model->arena, typed(cursor, tree->first, left));
    if (tree->kind == VALUE_IN2 && !with_state && has_parts)
        return value_in2(&model->arena, typed(cursor, tree->first, right));
    if (is_free)
        FAIL_AT(cursor, tree->offset, "this is no value of a theory of %s",
                word_text(model->meaning.effect, WORD_EFFECT));
    FAIL_AT(cursor, tree->offset, "expected a value of type `%s`, %s",
            show_type(model->signature, written), form_of(model->meaning.effect, type));
}

static void index_names(ValueReader *reader, const NameVector *names) {
    const Interpretation *meaning = &reader->model->meaning;
    for (size_t i = 0; i < names->count; i++)
        table_put(meaning->context, &reader->names,
                  symbol_of(meaning->context, show_name(meaning, names->items[i]))->id,
                  name_in_play(meaning, names->items[i]));
}

static const Name *parse_name(ValueCursor *cursor) {
    ValueReader *reader = cursor->reader;
    const Interpretation *meaning = &reader->model->meaning;
    const char *kind = word_text(meaning->effect, WORD_LOCATION);
    if (reader->names.count == 0) {
        index_names(reader, &meaning->names);
        if (reader->model->scope)
            index_names(reader, &reader->model->scope->variables.names);
    }
    const size_t offset = cursor->offset;
    const Symbol *word =
        expect_word(cursor, meaning->effect == EFFECT_STATE ? "a location" : "an exception");
    const Name *name = table_get(&reader->names, word->id);
    if (name)
        return name;
    Suggestion suggestion = {.word = word->text};
    for (size_t i = 0; i < meaning->names.count; i++)
        suggestion_consider(&suggestion, meaning->names.items[i]->symbol->text);
    FAIL_AT(cursor, offset, "unknown %s `%s`%s", kind, word->text,
            suggestion_text(cursor->context, &suggestion));
}

static State parse_state(ValueCursor *cursor) {
    Model *model = cursor->reader->model;
    if (model->meaning.effect != EFFECT_STATE)
        FAIL_AT(cursor, cursor->offset, "a theory of exceptions has no state");
    const Value **state = state_new(&model->arena, NULL, model_name_count(model));
    do {
        const size_t offset = cursor->offset;
        const Name *name = parse_name(cursor);
        const size_t place = place_of(&model->meaning, name);
        if (state[place])
            FAIL_AT(cursor, offset, "`%s` is given twice", name->symbol->text);
        expect_sign(cursor, '=');
        state[place] = typed(cursor, parse_value(cursor), name->value);
    } while (accept_sign(cursor, ','));
    expect_end(cursor);
    return state;
}

static Datum parse_exception(ValueCursor *cursor) {
    if (cursor->reader->model->meaning.effect != EFFECT_EXCEPTIONS)
        FAIL_AT(cursor, 0, "a theory of state has no exceptions");
    if (cursor->reading == READ_PATTERN && strcmp(rest(cursor), "_") == 0)
        return (Datum){0};
    const Name *name = parse_name(cursor);
    if (*rest(cursor) != '(')
        FAIL_AT(cursor, cursor->offset, "expected the exception's value, as in `%s(0)`",
                name->symbol->text);
    const Value *payload = typed(cursor, parse_brackets(cursor), name->value);
    expect_end(cursor);
    return (Datum){.value = payload, .raised = name};
}

Datum read_datum(ValueReader *reader, Phrase phrase, const Type *type, ValueReading reading) {
    ValueCursor cursor = start(reader, phrase, reading);
    if (accept_keyword(&cursor, "raise"))
        return parse_exception(&cursor);
    if (accept_keyword(&cursor, "with")) {
        const Tree omitted = {.kind = reading == READ_PATTERN ? VALUE_ANY : VALUE_UNIT};
        const State state = parse_state(&cursor);
        return (Datum){.value = typed(&cursor, &omitted, type), .state = state};
    }
    Datum datum = {.value = typed(&cursor, parse_value(&cursor), type)};
    if (accept_keyword(&cursor, "with"))
        datum.state = parse_state(&cursor);
    expect_end(&cursor);
    return datum;
}

const Value *read_value(ValueReader *reader, Phrase phrase, const Type *type) {
    ValueCursor cursor = start(reader, phrase, READ_DATA);
    const Value *value = typed(&cursor, parse_value(&cursor), type);
    expect_end(&cursor);
    return value;
}

Datum read_exception(ValueReader *reader, Phrase phrase) {
    ValueCursor cursor = start(reader, phrase, READ_DATA);
    accept_keyword(&cursor, "raise");
    return parse_exception(&cursor);
}

State read_state(ValueReader *reader, Phrase phrase) {
    ValueCursor cursor = start(reader, phrase, READ_DATA);
    return *rest(&cursor) ? parse_state(&cursor) : NULL;
}

const Name *read_name(ValueReader *reader, Phrase phrase) {
    ValueCursor cursor = start(reader, phrase, READ_DATA);
    const Name *name = parse_name(&cursor);
    expect_end(&cursor);
    return name;
}

const Symbol *read_label(Context *context, Phrase phrase) {
    ValueCursor cursor = {.context = context, .phrase = phrase};
    const Symbol *label = expect_word(&cursor, "a word");
    const char *text = label->text;
    if (*rest(&cursor) || strcmp(text, "_") == 0 || strcmp(text, "with") == 0 ||
        strcmp(text, "raise") == 0)
        FAIL_AT(&cursor, 0,
                "an element is named by one word without brackets, `,` or `=`, other than `_`, "
                "`with` and `raise`");
    return label;
}
