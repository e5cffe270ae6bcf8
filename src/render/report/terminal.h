// Showing a user's text on a terminal, where it must neither give orders nor spoil alignment.
#ifndef DUALIZE_RENDER_REPORT_TERMINAL_H
#define DUALIZE_RENDER_REPORT_TERMINAL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>

typedef struct {
    FILE *stream;
    bool has_colour;
} Terminal;

typedef enum { STYLE_PLAIN, STYLE_BOLD, STYLE_BAD, STYLE_DOUBT, STYLE_GOOD, STYLE_ASIDE } Style;

// What stands for one character: itself, a space for a tab, or U+FFFD for a control character and
// for a byte that is not UTF-8.
typedef struct {
    const char *bytes;
    size_t length;
    size_t source_length;
    size_t width; // in cells
} Glyph;

Glyph glyph_at(const char *text, const char *end);

void terminal_style(Terminal terminal, Style style);
void terminal_write(Terminal terminal, const char *text, const char *end); // glyph by glyph
void terminal_print(Terminal terminal, Style style, const char *text);     // the same, in a style

#endif
