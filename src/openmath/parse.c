// Finished objects wait on a stack until the element around them ends and takes them as its parts.
#include "openmath/parse.h"

#include "base/arena.h"
#include "openmath/attributes.h"

#include <string.h>

enum { ITEM_DEPTH = 2 }; // below the OMOBJ and its application

// An element that is open.
typedef struct {
    OmKind kind;
    OmBase base;
    bool is_kept; // it, or an element around it, has an id
    bool has_id;
    Position position;
    size_t place;      // of its id
    size_t first_part; // on the stack
    Om *object;        // if the start tag tells all
} Element;

typedef struct {
    XmlHandler handler;
    Context *context;
    OmConsumer *consumer;
    OmReferences references;
    OmDictionary dictionary;
    const char *known_namespace;
    const char *known_elements[OM_KIND_COUNT];
    VECTOR(Element) open; // the first stands for the file
    VECTOR(Om *) stack;
    bool has_application;
    Text text;
    Arena passing; // the objects of the items at hand
} OmParser;

static size_t depth_of(const OmParser *parser) {
    return parser->open.count - 1;
}

static OmKind kind_of(OmParser *parser, const XmlTag *tag) {
    const char *uri = tag->namespace_uri;
    if (!uri || (uri != parser->known_namespace && strcmp(uri, OM_NAMESPACE) != 0))
        fail(parser->context, tag->position,
             "the element `%s` is not in OpenMath's namespace, " OM_NAMESPACE, tag->name);
    parser->known_namespace = uri;
    const size_t kind =
        xml_find_name(tag->name, OM_ELEMENT_NAMES, parser->known_elements, OM_KIND_COUNT);
    if (kind < OM_KIND_COUNT)
        return (OmKind)kind;
    fail(parser->context, tag->position, "the element `%s` has no place in a certificate or theory",
         tag->name);
}

static bool has_parts(OmKind kind) {
    return kind == OM_APPLICATION || kind >= OM_BINDING;
}

static bool may_hold(OmKind parent, size_t index, OmKind kind) {
    if (parent == OM_BINDING && index == 1)
        return kind == OM_VARIABLES;
    if (parent == OM_ATTRIBUTION && index == 0)
        return kind == OM_PAIRS;
    return has_parts(parent) && kind != OM_VARIABLES && kind != OM_PAIRS && kind != OM_DOCUMENT;
}

static void check_place(OmParser *parser, OmKind kind, Position position) {
    const size_t depth = depth_of(parser);
    if (depth < ITEM_DEPTH) {
        if (kind != (depth == 0 ? OM_DOCUMENT : OM_APPLICATION) || parser->has_application)
            fail(parser->context, position,
                 "a certificate or theory is one OMOBJ around one OMA; this %s is out of place",
                 OM_ELEMENT_NAMES[kind]);
        parser->has_application = depth == 1;
        return;
    }
    const Element *parent = &LAST(&parser->open);
    if (!may_hold(parent->kind, parser->stack.count - parent->first_part, kind))
        fail(parser->context, position, "an %s cannot stand here, in an %s", OM_ELEMENT_NAMES[kind],
             OM_ELEMENT_NAMES[parent->kind]);
}

static Om *new_object(OmParser *parser, const Element *element, size_t count) {
    const size_t size = sizeof(Om) + count * sizeof(Om *);
    Om *object = element->is_kept ? context_alloc(parser->context, 1, size)
                                  : arena_alloc(&parser->passing, 1, size);
    object->kind = (uint8_t)element->kind;
    object->count = (uint32_t)count;
    object->line = element->position.line;
    object->column = element->position.column;
    object->parts = (Om **)(object + 1);
    return object;
}

// The head of an application needs no position of its own, so all such are one object.
static Om *symbol_object(OmParser *parser, const Element *element, const OmAttributes *attributes) {
    Om *common = om_find_symbol(&parser->dictionary, attributes);
    const Element *parent = &LAST(&parser->open);
    if (depth_of(parser) > ITEM_DEPTH && parent->kind == OM_APPLICATION && !element->has_id &&
        parser->stack.count == parent->first_part)
        return common;
    Om *object = new_object(parser, element, 0);
    memcpy(object->meanings, common->meanings, sizeof object->meanings);
    return object;
}

static void on_start(XmlHandler *handler, const XmlTag *tag) {
    OmParser *parser = (OmParser *)handler;
    const OmKind kind = kind_of(parser, tag);
    check_place(parser, kind, tag->position);
    const Element *parent = &LAST(&parser->open);
    OmAttributes attributes;
    om_read_attributes(&parser->dictionary, tag, kind, parent->base, &attributes);
    Element element = {.kind = kind,
                       .base = attributes.base,
                       .has_id = attributes.id.text != NULL,
                       .position = tag->position,
                       .first_part = parser->stack.count};
    element.is_kept = depth_of(parser) >= ITEM_DEPTH && (element.has_id || parent->is_kept);
    if (element.has_id)
        element.place = om_declare_id(&parser->references, attributes.id, tag->position);
    if (kind == OM_SYMBOL) {
        element.object = symbol_object(parser, &element, &attributes);
    } else if (kind == OM_REFERENCE) {
        element.object = om_refer(&parser->references, attributes.target, tag->position);
    } else if (kind == OM_VARIABLE) {
        element.object = new_object(parser, &element, 0);
        element.object->text =
            symbol_intern(parser->context, attributes.name.text, attributes.name.length);
    }
    parser->text.length = 0;
    parser->consumer->elements_read++;
    PUSH(parser->context, &parser->open, element);
}

static void on_text(XmlHandler *handler, const char *bytes, size_t length, Position position) {
    OmParser *parser = (OmParser *)handler;
    const Element *element = &LAST(&parser->open);
    if (element->kind == OM_STRING || element->kind == OM_INTEGER) {
        if (parser->text.length + length > LIMIT_XML_STRING)
            fail(parser->context, element->position, "this text is longer than the limit of %d MiB",
                 LIMIT_XML_STRING / (1024 * 1024));
        text_append_bytes(&parser->text, bytes, length);
        return;
    }
    for (size_t i = 0; i < length; i++)
        if (!xml_is_space(bytes[i]))
            fail(parser->context, position, "text cannot stand in an %s",
                 OM_ELEMENT_NAMES[element->kind]);
}

// Decimal, or hexadecimal after an `x`; spaces may stand anywhere.
static uint32_t integer_of(OmParser *parser, Position position) {
    static const char DIGITS[] = "0123456789ABCDEF";
    uint64_t number = 0;
    size_t radix = 10;
    size_t digits = 0;
    bool is_good = true;
    for (size_t i = 0; is_good && i < parser->text.length; i++) {
        const char character = parser->text.bytes[i];
        const char *digit = memchr(DIGITS, character, radix);
        if (digit) {
            number = number * radix + (uint64_t)(digit - DIGITS);
            digits++;
            is_good = number <= UINT32_MAX;
        } else if (character == 'x' && digits == 0 && radix == 10) {
            radix = 16;
        } else {
            is_good = xml_is_space(character);
        }
    }
    if (!is_good || digits == 0)
        fail(parser->context, position, "expected an integer from 0 to %u", UINT32_MAX);
    return (uint32_t)number;
}

static bool is_complete(OmKind kind, size_t count) {
    if (kind == OM_BINDING)
        return count == 3;
    if (kind == OM_ATTRIBUTION)
        return count == 2;
    return count > 0 && count <= UINT32_MAX && (kind != OM_PAIRS || count % 2 == 0);
}

static Om *finished_object(OmParser *parser, const Element *element) {
    const size_t count = parser->stack.count - element->first_part;
    if (has_parts(element->kind) && !is_complete(element->kind, count))
        fail(parser->context, element->position, "an %s cannot have %zu parts",
             OM_ELEMENT_NAMES[element->kind], count);
    Om *object = new_object(parser, element, count);
    if (element->kind == OM_INTEGER) {
        object->number = integer_of(parser, element->position);
    } else if (element->kind == OM_STRING) {
        object->text =
            symbol_intern(parser->context, text_string(&parser->text), parser->text.length);
    } else {
        parser->stack.count = element->first_part;
        memcpy(object->parts, parser->stack.items + element->first_part, count * sizeof(Om *));
        return om_complete(&parser->references, object);
    }
    return object;
}

static void hand_over_items(OmParser *parser) {
    if (!om_settle(&parser->references, parser->stack.items, parser->stack.count))
        return;
    for (size_t i = 0; i < parser->stack.count; i++)
        parser->consumer->take(parser->consumer, parser->stack.items[i]);
    parser->stack.count = 0;
    arena_reset(&parser->passing);
}

static void on_end(XmlHandler *handler) {
    OmParser *parser = (OmParser *)handler;
    const Element *element = &POP(&parser->open);
    if (depth_of(parser) < ITEM_DEPTH) {
        om_require_targets(&parser->references);
        return;
    }
    Om *object = element->object ? element->object : finished_object(parser, element);
    if (element->has_id)
        parser->references.targets.items[element->place] = object;
    PUSH(parser->context, &parser->stack, object);
    if (depth_of(parser) == ITEM_DEPTH)
        hand_over_items(parser);
}

void om_parse(Context *context, SourceId source, Input *input, OmConsumer *consumer) {
    OmParser *parser = NEW(context, OmParser);
    *parser = (OmParser){.handler = {on_start, on_text, on_end},
                         .context = context,
                         .consumer = consumer,
                         .references = {.context = context, .source = source},
                         .dictionary = {.context = context},
                         .text = {.context = context},
                         .passing = {.context = context}};
    PUSH(context, &parser->open, (Element){.base = OM_BASE_STANDARD});
    xml_parse(context, source, input, &parser->handler);
    om_release_references(&parser->references);
    RELEASE(context, &parser->open);
    RELEASE(context, &parser->stack);
    text_release(&parser->text);
}
