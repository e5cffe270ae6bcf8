// Writes XML or HTML to an Output, element by element, with all text escaped. It prints nothing,
// and every failure aborts.
#ifndef DUALIZE_IO_XML_OUTPUT_H
#define DUALIZE_IO_XML_OUTPUT_H

#include "base/stream.h"

typedef struct XmlOutput XmlOutput;
typedef enum { PROLOGUE_XML, PROLOGUE_HTML } Prologue;

// Writes the prologue and then what `body` does, which must end every element that it starts.
void xml_write(Context *context, Output *output, Prologue prologue,
               void (*body)(XmlOutput *xml, void *argument), void *argument);

void xml_start(XmlOutput *xml, const char *name);
void xml_attribute(XmlOutput *xml, const char *name, const char *value);
void xml_text(XmlOutput *xml, const char *text);
void xml_raw(XmlOutput *xml, const char *markup); // not escaped
void xml_end(XmlOutput *xml);                     // an empty element gets no end tag
void xml_end_in_full(XmlOutput *xml);

#endif
