// Builds OpenMath objects from a stream of XML events. A finished object waits on a stack until the
// element around it ends and takes it as a part. The outermost elements, the *frame*, make no
// object: they are the OMOBJ, any OMATTR in it, and the application whose parts are the items.
//
// An attribution with a key that Dualize does not know is ignored, as the standard allows. Its
// value may be any object. That is still built, since a reference may point into it, but whatever
// has no meaning here becomes an OM_FOREIGN instead of an error.
#include "openmath/parse.h"

#include "base/arena.h"
#include "io/openmath_encodings.h"
#include "openmath/attributes.h"

#include <string.h>

// An element that is open.
typedef struct {
    OmKind kind;
    OmBase base;
    bool is_kept; // it, or an element around it, has an id
    bool has_id;
    bool has_child;
    bool is_frame;
    bool is_ignored; // it is in the value of an ignored attribution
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
    size_t foreign_depth; // of the elements that are open within an OM_FOREIGN
    Text text;
    Arena passing; // the objects of the items at hand
} OmParser;

static OmKind kind_of(OmParser *parser, const XmlTag *tag, bool is_ignored) {
    const char *uri = tag->namespace_uri;
    if (parser->open.count == 1 &&
        (strcmp(tag->name, "math") == 0 || (uri && strstr(uri, "/MathML"))))
        fail(parser->context, tag->position, OTHER_ENCODING_MESSAGE, "MathML");
    if (!uri || (uri != parser->known_namespace && strcmp(uri, OM_NAMESPACE) != 0))
        fail(parser->context, tag->position,
             "the element `%s` is not in OpenMath's namespace, " OM_NAMESPACE, tag->name);
    parser->known_namespace = uri;
    const size_t kind =
        xml_find_name(tag->name, OM_ELEMENT_NAMES, parser->known_elements, OM_KIND_COUNT);
    if (kind < OM_KIND_COUNT && kind != OM_FOREIGN)
        return (OmKind)kind;
    if (is_ignored)
        return OM_FOREIGN;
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

// Gives whether the element is of the frame.
static bool check_place(OmParser *parser, OmKind kind, Position position) {
    const Element *parent = &LAST(&parser->open);
    const bool wants_pairs = parent->kind == OM_ATTRIBUTION && !parent->has_child;
    if (parent->is_frame && parent->kind != OM_APPLICATION && !wants_pairs) {
        const bool fits = parser->open.count == 1
                              ? kind == OM_DOCUMENT
                              : kind == OM_APPLICATION || kind == OM_ATTRIBUTION;
        if (!fits || parser->has_application)
            fail(parser->context, position,
                 "a certificate or theory is one OMOBJ around one OMA; this %s is out of place",
                 OM_ELEMENT_NAMES[kind]);
        parser->has_application = kind == OM_APPLICATION;
        return true;
    }
    if (!may_hold(parent->kind, parser->stack.count - parent->first_part, kind))
        fail(parser->context, position, "an %s cannot stand here, in an %s", OM_ELEMENT_NAMES[kind],
             OM_ELEMENT_NAMES[parent->kind]);
    return false;
}

// Whether the next part of the innermost element is the value of a key.
static bool is_at_value(const OmParser *parser) {
    const Element *parent = &LAST(&parser->open);
    return parent->kind == OM_PAIRS && (parser->stack.count - parent->first_part) % 2 == 1;
}

static bool is_at_ignored_value(const OmParser *parser) {
    return is_at_value(parser) && LAST(&parser->stack)->kind == OM_FOREIGN;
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

static Om *foreign_object(OmParser *parser, const Element *element) {
    Om *object = new_object(parser, element, 0);
    object->kind = OM_FOREIGN;
    source_note_ignored_content(parser->context, parser->references.source);
    return object;
}

// The head of an application needs no position of its own, so all such are one object.
static Om *symbol_object(OmParser *parser, const Element *element, const OmAttributes *attributes) {
    Om *common = om_find_symbol(&parser->dictionary, attributes);
    const Element *parent = &LAST(&parser->open);
    if (!common) {
        const bool is_key = parent->kind == OM_PAIRS && !is_at_value(parser);
        if (!element->is_ignored && !(is_key && om_key_is_ignored(attributes)))
            om_fail_on_symbol(parser->context, attributes);
        return foreign_object(parser, element);
    }
    if (!parent->is_frame && parent->kind == OM_APPLICATION && !element->has_id &&
        !parent->has_child)
        return common;
    Om *object = new_object(parser, element, 0);
    memcpy(object->meanings, common->meanings, sizeof object->meanings);
    return object;
}

static Om *referred_object(OmParser *parser, const Element *element, OmText href) {
    if (href.length > 1 && href.text[0] == '#')
        return om_refer(&parser->references, (OmText){href.text + 1, href.length - 1},
                        element->position);
    if (!element->is_ignored)
        fail(parser->context, element->position,
             "a reference must point into the same file, as `#id` does");
    return foreign_object(parser, element);
}

static void on_start(XmlHandler *handler, const XmlTag *tag) {
    OmParser *parser = (OmParser *)handler;
    Element *parent = &LAST(&parser->open);
    if (parent->kind == OM_FOREIGN) {
        parser->foreign_depth++;
        return;
    }
    const bool is_ignored = parent->is_ignored || is_at_ignored_value(parser);
    const OmKind kind = kind_of(parser, tag, is_ignored);
    const bool is_frame = check_place(parser, kind, tag->position);
    OmAttributes attributes;
    om_read_attributes(&parser->dictionary, tag, kind, parent->base, &attributes);
    Element element = {.kind = kind,
                       .base = attributes.base,
                       .has_id = attributes.id.text != NULL,
                       .is_frame = is_frame,
                       .is_ignored = is_ignored,
                       .position = tag->position,
                       .first_part = parser->stack.count};
    element.is_kept = !is_frame && (element.has_id || parent->is_kept);
    if (element.has_id)
        element.place = om_declare_id(&parser->references, attributes.id, tag->position);
    if (kind == OM_SYMBOL) {
        element.object = symbol_object(parser, &element, &attributes);
    } else if (kind == OM_REFERENCE) {
        element.object = referred_object(parser, &element, attributes.target);
    } else if (kind == OM_FOREIGN) {
        element.object = foreign_object(parser, &element);
    } else if (kind == OM_VARIABLE) {
        element.object = new_object(parser, &element, 0);
        element.object->text =
            symbol_intern(parser->context, attributes.name.text, attributes.name.length);
    }
    parent->has_child = true;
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
    for (size_t i = 0; i < length && element->kind != OM_FOREIGN; i++)
        if (!xml_is_space(bytes[i]))
            fail(parser->context, position, "text cannot stand in an %s",
                 OM_ELEMENT_NAMES[element->kind]);
}

static bool is_complete(const Element *element, size_t count) {
    const OmKind kind = element->kind;
    if (kind == OM_BINDING)
        return count == 3;
    if (kind == OM_ATTRIBUTION)
        return count == 2;
    return element->has_child && count <= UINT32_MAX && (kind != OM_PAIRS || count % 2 == 0);
}

static Om *finished_object(OmParser *parser, const Element *element) {
    const size_t count = parser->stack.count - element->first_part;
    if (has_parts(element->kind) && !is_complete(element, count))
        fail(parser->context, element->position, "an %s cannot have %zu parts",
             OM_ELEMENT_NAMES[element->kind], count);
    Om *object = new_object(parser, element, count);
    if (element->kind == OM_INTEGER) {
        if (om_read_integer((OmText){parser->text.bytes, parser->text.length}, &object->number))
            return object;
        if (!element->is_ignored)
            fail(parser->context, element->position, "expected an integer from 0 to %u",
                 UINT32_MAX);
        return foreign_object(parser, element);
    }
    if (element->kind == OM_STRING) {
        object->text =
            symbol_intern(parser->context, text_string(&parser->text), parser->text.length);
        return object;
    }
    parser->stack.count = element->first_part;
    memcpy(object->parts, parser->stack.items + element->first_part, count * sizeof(Om *));
    return om_complete(&parser->references, object);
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
    if (parser->foreign_depth > 0) {
        parser->foreign_depth--;
        return;
    }
    const Element *element = &POP(&parser->open);
    const Element *parent = &LAST(&parser->open);
    if (element->is_frame) {
        om_require_targets(&parser->references);
        return;
    }
    Om *object = element->object ? element->object : finished_object(parser, element);
    if (element->has_id)
        parser->references.targets.items[element->place] = object;
    if (is_at_ignored_value(parser)) {
        parser->stack.count--; // its key
    } else if (parent->is_frame && parent->kind == OM_ATTRIBUTION) {
        if (object->count > 0)
            fail(parser->context, element->position,
                 "Dualize's keys cannot stand on the whole file; put them on its `heading`");
    } else {
        PUSH(parser->context, &parser->stack, object);
        if (parent->is_frame)
            hand_over_items(parser);
    }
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
    PUSH(context, &parser->open,
         (Element){.kind = OM_DOCUMENT, .base = OM_BASE_STANDARD, .is_frame = true});
    xml_parse(context, source, input, &parser->handler);
    om_release_references(&parser->references);
    RELEASE(context, &parser->open);
    RELEASE(context, &parser->stack);
    text_release(&parser->text);
}
