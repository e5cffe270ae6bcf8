// The small pieces that a rendered page is made of: elements, docs and formulas. They go through
// libxml2's writer, which escapes all text and attributes.
#ifndef DUALIZE_RENDER_HTML_MARKUP_H
#define DUALIZE_RENDER_HTML_MARKUP_H

#include "io/xml_output.h"
#include "render/view/formula.h"

typedef struct {
    XmlOutput *xml;
    Text passage; // these two are for passing use
    Text harmless;
} Markup;

void markup_open(Markup *markup, const char *tag, const char *classes); // `classes` may be NULL
void markup_attribute(Markup *markup, const char *name, const char *value);
void markup_text(Markup *markup, const char *text);
void markup_close(Markup *markup);
void markup_close_line(Markup *markup); // with a line end after it
void markup_element(Markup *markup, const char *tag, const char *classes, const char *text);

// An element that holds one of the library's embedded files, as it is.
void markup_embed(Markup *markup, const char *tag, const char *path);
// An element that holds a doc or a message; nothing when that is NULL.
void markup_prose(Markup *markup, const char *tag, const char *classes, const char *prose);
void markup_formula(Markup *markup, const Formula *formula);

#endif
