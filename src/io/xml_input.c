// Drives libxml2's streaming (SAX) parser, and passes its events to an XmlHandler. An escape must
// not jump over libxml2's own frames, so each callback stops any (`context_shield`). After one, the
// callbacks do nothing and the input seems to end, so that the parser winds down by itself.
//
// No callback looks up an entity or loads a DTD. The parser's own limit on depth is lifted as far
// as its version allows, since a certificate whose references were expanded may be deep; the limits
// of xml_input.h stand in for it.
#include "io/xml_input.h"

#include "base/unicode.h"
#include "base/vector.h"
#include "io/xml_quiet.h"

#include <libxml/SAX2.h>
#include <libxml/parser.h>
#include <libxml/parserInternals.h>
#include <string.h>

enum {
    BUFFER_SIZE = 64 * 1024,
    LIBXML_DEPTH = 2048,
    PARSER_OPTIONS = XML_PARSE_NONET | XML_PARSE_HUGE | XML_PARSE_NSCLEAN,
};

typedef struct {
    Context *context;
    Input *input;
    XmlHandler *handler;
    xmlParserCtxt *xml;
    char *buffer; // libxml2 asks for a few thousand bytes at a time, which is too few for a read
    MemoryInput buffered;
    bool failed;
    bool has_root;
    Position position;        // where the last event ended, and so where the next one begins
    size_t bytes_since_event; // that the parser has been given
    VECTOR(int) namespaces;   // for each open element, how many declarations are in force
    // The event at hand.
    XmlTag tag;
    int new_namespaces;
    const char *text;
    size_t length;
    XmlError *error;
} XmlParser;

static Position current_position(const XmlParser *parser) {
    const int line = xmlSAX2GetLineNumber(parser->xml);
    const int column = xmlSAX2GetColumnNumber(parser->xml);
    return (Position){parser->position.source, line > 0 ? (uint32_t)line : 1,
                      column > 0 ? (uint32_t)column : 1};
}

static void shielded(XmlParser *parser, void (*body)(void *)) {
    parser->failed = parser->failed || !context_shield(parser->context, body, parser);
}

static void end_event(XmlParser *parser) {
    parser->position = current_position(parser);
    parser->bytes_since_event = 0;
}

static void fail_with_text(void *argument) {
    const XmlParser *parser = argument;
    fail(parser->context, parser->position, "%s", parser->text);
}

static void refuse(XmlParser *parser, const char *message) {
    parser->text = message;
    shielded(parser, fail_with_text);
}

static void fail_on_long_markup(void *argument) {
    const XmlParser *parser = argument;
    fail(parser->context, parser->position,
         "a tag, comment or CDATA section is longer than the limit of %d KiB",
         LIMIT_XML_MARKUP / 1024);
}

static bool refill(XmlParser *parser) {
    const ptrdiff_t length = parser->input->read(parser->input, parser->buffer, BUFFER_SIZE);
    if (length < 0)
        refuse(parser, "the file could not be read");
    parser->buffered = memory_input(parser->buffer, length > 0 ? (size_t)length : 0);
    return length > 0;
}

static int on_read(void *argument, char *buffer, int capacity) {
    enum { READ_AHEAD = 16 * 1024 };
    XmlParser *parser = argument;
    if (parser->bytes_since_event > LIMIT_XML_MARKUP + READ_AHEAD)
        shielded(parser, fail_on_long_markup);
    // libxml2 takes a short read in the middle of a token for the end of the file.
    size_t filled = 0;
    Input *buffered = &parser->buffered.input;
    while (!parser->failed && filled < (size_t)capacity &&
           (parser->buffered.remaining > 0 || refill(parser)))
        filled += (size_t)buffered->read(buffered, buffer + filled, (size_t)capacity - filled);
    parser->bytes_since_event += filled;
    return (int)filled;
}

static void handle_start(void *argument) {
    XmlParser *parser = argument;
    const size_t depth = parser->namespaces.count;
    const int in_force = parser->new_namespaces + (depth > 0 ? LAST(&parser->namespaces) : 0);
    if (depth >= LIMIT_XML_DEPTH)
        fail(parser->context, parser->position, "elements are nested deeper than the limit of %d",
             LIMIT_XML_DEPTH);
    if (in_force > LIMIT_XML_NAMESPACES)
        fail(parser->context, parser->position, "more namespaces are declared than the limit of %d",
             LIMIT_XML_NAMESPACES);
    PUSH(parser->context, &parser->namespaces, in_force);
    parser->handler->start(parser->handler, &parser->tag);
}

static void on_start(void *argument, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri,
                     int namespace_count, const xmlChar **namespaces, int attribute_count,
                     int defaulted_count, const xmlChar **attributes) {
    (void)prefix;
    (void)namespaces;
    (void)defaulted_count;
    XmlParser *parser = argument;
    if (!parser->has_root) // no event marks the end of the spaces before it
        parser->position = (Position){parser->position.source, current_position(parser).line, 1};
    parser->has_root = true;
    parser->tag = (XmlTag){(const char *)name, (const char *)uri, (const XmlAttribute *)attributes,
                           (size_t)attribute_count, parser->position};
    parser->new_namespaces = namespace_count;
    shielded(parser, handle_start);
    end_event(parser);
    parser->position.column++; // the parser has yet to pass the `>`
}

static void handle_end(void *argument) {
    XmlParser *parser = argument;
    parser->namespaces.count--;
    parser->handler->end(parser->handler);
}

static void on_end(void *argument, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri) {
    (void)name;
    (void)prefix;
    (void)uri;
    shielded(argument, handle_end);
    end_event(argument);
}

static void handle_text(void *argument) {
    const XmlParser *parser = argument;
    parser->handler->text(parser->handler, parser->text, parser->length, parser->position);
}

static void on_text(void *argument, const xmlChar *text, int length) {
    XmlParser *parser = argument;
    parser->text = (const char *)text;
    parser->length = (size_t)length;
    shielded(parser, handle_text);
    end_event(parser);
}

static void on_comment(void *argument, const xmlChar *text) {
    (void)text;
    XmlParser *parser = argument;
    source_note_ignored_content(parser->context, parser->position.source);
    end_event(parser);
}

static void on_instruction(void *argument, const xmlChar *target, const xmlChar *data) {
    (void)target;
    on_comment(argument, data);
}

static void refuse_declaration(XmlParser *parser) {
    end_event(parser);
    refuse(parser, "a DOCTYPE may not declare an entity or an attribute; write their values out");
}

static void on_entity(void *argument, const xmlChar *name, int type, const xmlChar *public_id,
                      // NOLINTNEXTLINE(readability-non-const-parameter): libxml2 gives the type
                      const xmlChar *system_id, xmlChar *content) {
    (void)name;
    (void)type;
    (void)public_id;
    (void)system_id;
    (void)content;
    refuse_declaration(argument);
}

static void on_attribute_list(void *argument, const xmlChar *element, const xmlChar *name, int type,
                              int presence, const xmlChar *value, xmlEnumeration *choices) {
    (void)element;
    (void)name;
    (void)type;
    (void)presence;
    (void)value;
    XmlParser *parser = argument;
    xmlFreeEnumeration(choices);
    refuse_declaration(parser);
}

// Errors are told apart by their codes, since each version of libxml2 words them anew. Before 2.12,
// bytes that are not UTF-8 have the code of a character that XML forbids.
static bool is_of_encoding(const XmlParser *parser, XmlError *error) {
    const xmlParserInput *rest = parser->xml->input;
    CodePoint character = 0;
    return error->domain == XML_FROM_I18N || error->code == XML_ERR_INVALID_ENCODING ||
           (error->code == XML_ERR_INVALID_CHAR && rest && rest->cur < rest->end &&
            !utf8_decode((const char *)rest->cur, (size_t)(rest->end - rest->cur), &character));
}

// Newer versions have a limit on depth that no option lifts. Its code has changed too.
static bool is_of_depth(const XmlParser *parser, XmlError *error) {
#if LIBXML_VERSION >= 21300
    const int code = XML_ERR_RESOURCE_LIMIT;
#else
    const int code = XML_ERR_INTERNAL_ERROR;
#endif
    return error->code == code && parser->namespaces.count >= LIBXML_DEPTH;
}

static void handle_error(void *argument) {
    const XmlParser *parser = argument;
    XmlError *error = parser->error;
    if (error->code == XML_ERR_NO_MEMORY || !error->message)
        context_out_of_memory(parser->context);
    const Position position = current_position(parser);
    if (is_of_depth(parser, error))
        fail(parser->context, position,
             "elements are nested deeper than the limit of %d that this version of libxml2 sets; "
             "let references stand for the deep parts, as `dualize export` does",
             LIBXML_DEPTH);
    if (is_of_encoding(parser, error))
        fail(parser->context, position,
             "the file is not in the encoding that it declares, which is UTF-8 by default; save it "
             "as UTF-8, or name its encoding in `<?xml version=\"1.0\" encoding=\"…\"?>`");
    fail(parser->context, position, "this is not well-formed XML: %.*s",
         (int)strcspn(error->message, "\n"), error->message);
}

static void on_error(void *argument, XmlError *error) {
    XmlParser *parser = argument;
    parser->error = error;
    if (error->level >= XML_ERR_ERROR || error->code == XML_WAR_UNDECLARED_ENTITY)
        shielded(parser, handle_error);
}

// libxml2 tells UTF-32 from the first bytes only if it is big-endian and has no byte-order mark.
static void detect_utf32(XmlParser *parser) {
    static const struct {
        char start[5];
        size_t mark_length;
        const char *name;
    } ENCODINGS[] = {{"\xFF\xFE\0\0", 4, "UTF-32LE"},
                     {"\0\0\xFE\xFF", 4, "UTF-32BE"},
                     {"<\0\0\0", 0, "UTF-32LE"}};
    if (!refill(parser) || parser->buffered.remaining < 4)
        return;
    for (size_t i = 0; i < COUNT_OF(ENCODINGS); i++) {
        if (memcmp(parser->buffer, ENCODINGS[i].start, 4) != 0)
            continue;
        parser->buffered.next += ENCODINGS[i].mark_length;
        parser->buffered.remaining -= ENCODINGS[i].mark_length;
        xmlCtxtUseOptions(parser->xml, PARSER_OPTIONS | XML_PARSE_IGNORE_ENC);
        xmlCharEncodingHandler *encoding = xmlFindCharEncodingHandler(ENCODINGS[i].name);
        if (xmlSwitchToEncoding(parser->xml, encoding) != 0)
            refuse(parser, "this libxml2 cannot read UTF-32; save the file as UTF-8");
    }
}

static void run(void *argument) {
    XmlParser *parser = argument;
    xmlSAXHandler callbacks = {.initialized = XML_SAX2_MAGIC,
                               .startElementNs = on_start,
                               .endElementNs = on_end,
                               .characters = on_text,
                               .ignorableWhitespace = on_text,
                               .cdataBlock = on_text,
                               .comment = on_comment,
                               .processingInstruction = on_instruction,
                               .entityDecl = on_entity,
                               .attributeDecl = on_attribute_list,
                               .serror = on_error};
    parser->xml =
        xmlCreateIOParserCtxt(&callbacks, parser, on_read, NULL, parser, XML_CHAR_ENCODING_NONE);
    if (!parser->xml)
        context_out_of_memory(parser->context);
    xmlCtxtUseOptions(parser->xml, PARSER_OPTIONS);
    detect_utf32(parser);
    const bool is_well_formed = xmlParseDocument(parser->xml) == 0;
    // libxml2 takes a NUL after the last element for the end of the file.
    const xmlParserInput *rest = parser->xml->input;
    if (!is_well_formed || (rest && rest->cur < rest->end))
        refuse(parser, "this is not well-formed XML");
    xmlFreeDoc(parser->xml->myDoc);
    xmlFreeParserCtxt(parser->xml);
}

void xml_parse(Context *context, SourceId source, Input *input, XmlHandler *handler) {
    XmlParser parser = {
        .context = context, .input = input, .handler = handler, .position = {source, 1, 1}};
    parser.buffer = context_resize(context, NULL, BUFFER_SIZE, 1);
    xml_quietly(context, run, on_error, &parser);
    context_release(context, parser.buffer);
    RELEASE(context, &parser.namespaces);
    if (parser.failed)
        context_rethrow(context);
}
