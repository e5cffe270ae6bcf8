// Writes XML or HTML with libxml2's writer, and turns each of its failures into an abort. libxml2
// is never told that the output failed, so an error of its own is one of memory. It reports some of
// those only to the error handlers, drops text, and returns success.
#include "io/xml_output.h"

#include "base/diagnostic.h"
#include "io/xml_quiet.h"

#include <libxml/xmlwriter.h>

struct XmlOutput {
    Context *context;
    Output *output; // NULL once it has failed, or must no longer be used
    xmlTextWriter *writer;
    bool is_exhausted;
    Prologue prologue;
    void (*body)(XmlOutput *xml, void *argument);
    void *argument;
};

static int on_write(void *argument, const char *bytes, int length) {
    XmlOutput *xml = argument;
    if (xml->output && length > 0 && !xml->output->write(xml->output, bytes, (size_t)length))
        xml->output = NULL;
    return length;
}

static void on_error(void *argument, XmlError *error) {
    (void)error;
    ((XmlOutput *)argument)->is_exhausted = true;
}

static void on_message(void *argument, const char *format, ...) {
    (void)format;
    on_error(argument, NULL);
}

static void check(const XmlOutput *xml, int result) {
    if (!xml->output)
        fail_fatally(xml->context, "the output could not be written");
    if (result < 0 || xml->is_exhausted)
        context_out_of_memory(xml->context);
}

static const xmlChar *chars(const char *text) {
    return (const xmlChar *)text;
}

void xml_start(XmlOutput *xml, const char *name) {
    check(xml, xmlTextWriterStartElement(xml->writer, chars(name)));
}

void xml_attribute(XmlOutput *xml, const char *name, const char *value) {
    check(xml, xmlTextWriterWriteAttribute(xml->writer, chars(name), chars(value)));
}

void xml_text(XmlOutput *xml, const char *text) {
    check(xml, xmlTextWriterWriteString(xml->writer, chars(text)));
}

void xml_raw(XmlOutput *xml, const char *markup) {
    check(xml, xmlTextWriterWriteRaw(xml->writer, chars(markup)));
}

void xml_end(XmlOutput *xml) {
    check(xml, xmlTextWriterEndElement(xml->writer));
}

void xml_end_in_full(XmlOutput *xml) {
    check(xml, xmlTextWriterFullEndElement(xml->writer));
}

static void write_document(void *argument) {
    XmlOutput *xml = argument;
    xmlSetGenericErrorFunc(xml, on_message); // its lists report in this way
    xmlOutputBuffer *buffer = xmlOutputBufferCreateIO(on_write, NULL, xml, NULL);
    xml->writer = buffer ? xmlNewTextWriter(buffer) : NULL;
    if (!xml->writer) {
        xmlOutputBufferClose(buffer);
        context_out_of_memory(xml->context);
    }
    check(xml, xml->prologue == PROLOGUE_XML
                   ? xmlTextWriterStartDocument(xml->writer, "1.0", "UTF-8", NULL)
                   : xmlTextWriterWriteDTD(xml->writer, chars("html"), NULL, NULL, NULL));
    xml->body(xml, xml->argument);
    check(xml, xmlTextWriterEndDocument(xml->writer));
    check(xml, xmlTextWriterFlush(xml->writer));
}

static void write_and_close(void *argument) {
    XmlOutput *xml = argument;
    const bool finished = context_shield(xml->context, write_document, xml);
    xml->output = NULL;
    xmlFreeTextWriter(xml->writer);
    if (!finished)
        context_rethrow(xml->context);
}

void xml_write(Context *context, Output *output, Prologue prologue,
               void (*body)(XmlOutput *xml, void *argument), void *argument) {
    XmlOutput xml = {context, output, NULL, false, prologue, body, argument};
    xml_quietly(context, write_and_close, on_error, &xml);
}
