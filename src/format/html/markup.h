// HTML through libxml2's writer, which escapes all text and attributes.
#ifndef DUALIZE_FORMAT_HTML_MARKUP_H
#define DUALIZE_FORMAT_HTML_MARKUP_H

#include "base/stream.h"
#include "format/typeset/formula.h"

typedef struct Markup Markup;

// Writes the doctype. Every function here aborts when the output fails.
Markup *markup_begin(Context *context, Output *output);
void markup_end(Markup *markup);

void markup_open(Markup *markup, const char *tag, const char *classes); // `classes` may be NULL
void markup_attribute(Markup *markup, const char *name, const char *value);
void markup_text(Markup *markup, const char *text);
void markup_close(Markup *markup);
void markup_close_line(Markup *markup); // with a line end after it
void markup_close_void(Markup *markup); // an element that has no end tag
void markup_element(Markup *markup, const char *tag, const char *classes, const char *text);

// An element that holds one of the library's embedded files, as it is.
void markup_embed(Markup *markup, const char *tag, const char *path);
// An element that holds a doc or a message; nothing when that is NULL.
void markup_prose(Markup *markup, const char *tag, const char *classes, const char *prose);
void markup_formula(Markup *markup, const Formula *formula);

#endif
