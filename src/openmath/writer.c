// Writes the graph of nodes that writer.h describes as OpenMath's XML, through libxml2's writer.
// There is no indentation: each item of the file has one line, and so has each step of a proof.
#include "openmath/writer.h"

#include "base/arena.h"
#include "base/vector.h"
#include "io/xml_output.h"
#include "openmath/escape.h"

#include <string.h>

enum { GREATEST_HEIGHT = 32 };

struct OmNode {
    OmKind kind;
    bool starts_line;
    uint8_t uses;    // it stops at 2
    uint16_t height; // of what is written in place below it
    size_t count;
    size_t id; // 0 until it is written with one
    union {
        OmNode **parts;
        OmMeaning meaning;
        const char *text;
        size_t number;
    };
};

struct OmWriter {
    Context *context;
    const OmFile *file;
    XmlOutput *xml;
    Arena nodes;
    OmNode symbols[OMS_COUNT];
    VECTOR(OmNode *) set_aside;
    size_t last_id;
    Text text;
};

// Building.

static OmNode *new_node(OmWriter *writer, OmNode node) {
    OmNode *copy = ARENA_NEW(&writer->nodes, OmNode);
    *copy = node;
    return copy;
}

OmNode *om_symbol(OmWriter *writer, OmMeaning meaning) {
    writer->symbols[meaning] = (OmNode){.kind = OM_SYMBOL, .meaning = meaning};
    return &writer->symbols[meaning];
}

OmNode *om_variable(OmWriter *writer, const Symbol *identifier) {
    return new_node(writer, (OmNode){.kind = OM_VARIABLE, .text = identifier->text});
}

OmNode *om_string(OmWriter *writer, const char *text) {
    return new_node(writer, (OmNode){.kind = OM_STRING, .text = text});
}

OmNode *om_integer(OmWriter *writer, size_t number) {
    return new_node(writer, (OmNode){.kind = OM_INTEGER, .number = number});
}

OmNode *om_compound(OmWriter *writer, OmKind kind) {
    return new_node(writer, (OmNode){.kind = kind});
}

// There is room for four parts at first, and then for each next power of two.
void om_add(OmWriter *writer, OmNode *compound, OmNode *part) {
    const size_t count = compound->count;
    if (count == 0 || (count >= 4 && (count & (count - 1)) == 0)) {
        OmNode **parts = ARENA_ARRAY(&writer->nodes, OmNode *, count == 0 ? 4 : 2 * count);
        if (count > 0)
            memcpy(parts, compound->parts, count * sizeof(OmNode *));
        compound->parts = parts;
    }
    compound->parts[compound->count++] = part;
    if (part->uses < 2)
        part->uses++;
    if (part->height >= compound->height)
        compound->height = (uint16_t)(part->height + 1);
}

void om_add_line(OmWriter *writer, OmNode *compound, OmNode *part) {
    part->starts_line = true;
    om_add(writer, compound, part);
}

OmNode *om_apply(OmWriter *writer, OmMeaning head, OmNode *first, OmNode *second) {
    OmNode *application = om_compound(writer, OM_APPLICATION);
    om_add(writer, application, om_symbol(writer, head));
    if (first)
        om_add(writer, application, first);
    if (second)
        om_add(writer, application, second);
    return application;
}

OmNode *om_attribute(OmWriter *writer, OmNode *object, OmMeaning key, OmNode *value) {
    if (!value)
        return object;
    OmNode *attribution = object;
    if (object->kind != OM_ATTRIBUTION) {
        attribution = om_compound(writer, OM_ATTRIBUTION);
        om_add(writer, attribution, om_compound(writer, OM_PAIRS));
        om_add(writer, attribution, object);
    }
    om_add(writer, attribution->parts[0], om_symbol(writer, key));
    om_add(writer, attribution->parts[0], value);
    return attribution;
}

OmNode *om_note(OmWriter *writer, OmNode *object, OmMeaning key, const char *text) {
    return om_attribute(writer, object, key, text ? om_string(writer, text) : NULL);
}

OmNode *om_bind(OmWriter *writer, OmMeaning binder, OmNode *variables, OmNode *body) {
    if (variables->count == 0)
        return body;
    OmNode *binding = om_compound(writer, OM_BINDING);
    om_add(writer, binding, om_symbol(writer, binder));
    om_add(writer, binding, variables);
    om_add_line(writer, binding, body);
    return binding;
}

OmNode *om_implied(OmWriter *writer, OmNode *assumptions, OmNode *claim) {
    return assumptions->count > 1 ? om_apply(writer, OMS_IMPLIES, assumptions, claim) : claim;
}

OmNode *om_heading(OmWriter *writer, const Symbol *name, bool closed) {
    OmNode *heading =
        om_apply(writer, OMS_HEADING, om_string(writer, name->text), om_symbol(writer, OMS_EFFECT));
    om_add(writer, heading, om_symbol(writer, closed ? OMS_CLOSED : OMS_OPEN));
    return heading;
}

OmNode *om_shallow(OmWriter *writer, OmNode *node) {
    if (node->height >= GREATEST_HEIGHT) {
        node->height = 0;
        PUSH(writer->context, &writer->set_aside, node);
    }
    return node;
}

OmNode *om_share(OmWriter *writer, OmNode *object) {
    if (writer->set_aside.count == 0)
        return object;
    OmNode *sharing = om_apply(writer, OMS_SHARE, NULL, NULL);
    for (size_t i = 0; i < writer->set_aside.count; i++)
        om_add_line(writer, sharing, writer->set_aside.items[i]);
    writer->set_aside.count = 0;
    om_add(writer, sharing, object);
    return sharing;
}

// Writing.

static const char *escaped(OmWriter *writer, const char *text, EscapeKind kind) {
    writer->text.length = 0;
    om_escape(&writer->text, text, kind);
    return text_string(&writer->text);
}

static const char *numeral(OmWriter *writer, const char *prefix, size_t number) {
    writer->text.length = 0;
    text_printf(&writer->text, "%s%zu", prefix, number);
    return text_string(&writer->text);
}

static void put_spelling(OmWriter *writer, OmMeaning meaning) {
    const OmSpelling spelling = om_spelling(writer->file->effect, meaning);
    if (!spelling.is_standard)
        xml_attribute(writer->xml, "cdbase", OM_OUR_BASE);
    xml_attribute(writer->xml, "cd", spelling.cd);
    xml_attribute(writer->xml, "name", spelling.name);
}

static void put_node(OmWriter *writer, OmNode *node) {
    if (node->starts_line && node->id == 0)
        xml_text(writer->xml, "\n");
    xml_start(writer->xml, OM_ELEMENT_NAMES[node->id > 0 ? OM_REFERENCE : node->kind]);
    if (node->id > 0) {
        xml_attribute(writer->xml, "href", numeral(writer, "#t", node->id));
    } else if (node->kind == OM_SYMBOL) {
        put_spelling(writer, node->meaning);
    } else if (node->kind == OM_VARIABLE) {
        xml_attribute(writer->xml, "name", escaped(writer, node->text, ESCAPE_NAME));
    } else if (node->kind == OM_STRING) {
        xml_text(writer->xml, escaped(writer, node->text, ESCAPE_STRING));
    } else if (node->kind == OM_INTEGER) {
        xml_text(writer->xml, numeral(writer, "", node->number));
    } else {
        if (node->uses > 1) {
            node->id = ++writer->last_id;
            xml_attribute(writer->xml, "id", numeral(writer, "t", node->id));
        }
        for (size_t i = 0; i < node->count; i++)
            put_node(writer, node->parts[i]);
    }
    xml_end(writer->xml);
}

void om_write_item(OmWriter *writer, OmNode *item) {
    xml_text(writer->xml, "\n");
    put_node(writer, om_share(writer, item));
    arena_reset(&writer->nodes);
}

static void write_file(XmlOutput *xml, void *argument) {
    OmWriter *writer = argument;
    const OmFile *file = writer->file;
    writer->xml = xml;
    xml_start(writer->xml, OM_ELEMENT_NAMES[OM_DOCUMENT]);
    xml_attribute(writer->xml, "xmlns", OM_NAMESPACE);
    xml_attribute(writer->xml, "version", "2.0");
    xml_attribute(writer->xml, "cdbase", OM_STANDARD_BASE);
    xml_text(writer->xml, "\n");
    xml_start(writer->xml, OM_ELEMENT_NAMES[OM_APPLICATION]);
    put_node(writer, om_symbol(writer, file->kind));
    put_node(writer, om_integer(writer, file->version));
    file->write_items(writer, file->subject);
    xml_text(writer->xml, "\n");
    xml_end(xml);
    xml_end(xml);
}

void om_write_file(Context *context, const OmFile *file, Output *output) {
    OmWriter *writer = NEW(context, OmWriter);
    writer->context = context;
    writer->file = file;
    writer->nodes.context = context;
    writer->text.context = context;
    xml_write(context, output, PROLOGUE_XML, write_file, writer);
}
