// Widths come from the main blocks of wide and combining characters, whatever the locale.
#include "render/report/terminal.h"

#include "base/unicode.h"

#include <string.h>

typedef struct {
    CodePoint first;
    CodePoint last;
} Range;

// With the line separators, and the marks that reorder text.
static const Range controls[] = {{0, 0x1F}, {0x7F, 0x9F}, {0x2028, 0x202E}, {0x2066, 0x2069}};
static const Range without_width[] = {
    {0x300, 0x36F},   {0x483, 0x489},   {0x591, 0x5BD},   {0x610, 0x61A},   {0x64B, 0x65F},
    {0x941, 0x948},   {0x94D, 0x94D},   {0xE34, 0xE3A},   {0xE47, 0xE4E},   {0x1160, 0x11FF},
    {0x1AB0, 0x1AFF}, {0x1DC0, 0x1DFF}, {0x200B, 0x200F}, {0x2060, 0x2064}, {0x20D0, 0x20FF},
    {0x3099, 0x309A}, {0xFE00, 0xFE0F}, {0xFE20, 0xFE2F}, {0xFEFF, 0xFEFF},
};
static const Range wide[] = {
    {0x1100, 0x115F},   {0x2E80, 0x303E},   {0x3041, 0xA4CF},   {0xAC00, 0xD7A3},
    {0xF900, 0xFAFF},   {0xFE30, 0xFE6F},   {0xFF01, 0xFF60},   {0xFFE0, 0xFFE6},
    {0x1F300, 0x1F6FF}, {0x1F900, 0x1FAFF}, {0x20000, 0x3FFFD},
};

static bool is_among(CodePoint character, const Range *ranges, size_t count) {
    for (size_t i = 0; i < count && ranges[i].first <= character; i++)
        if (character <= ranges[i].last)
            return true;
    return false;
}

Glyph glyph_at(const char *text, const char *end) {
    static const char replacement[] = "\xEF\xBF\xBD";
    CodePoint character = 0;
    const size_t length = utf8_decode(text, (size_t)(end - text), &character);
    if (*text == '\t')
        return (Glyph){" ", 1, 1, 1};
    if (length == 0 || is_among(character, controls, COUNT_OF(controls)))
        return (Glyph){replacement, strlen(replacement), length == 0 ? 1 : length, 1};
    if (is_among(character, without_width, COUNT_OF(without_width)))
        return (Glyph){text, length, length, 0};
    return (Glyph){text, length, length, is_among(character, wide, COUNT_OF(wide)) ? 2 : 1};
}

void terminal_style(Terminal terminal, Style style) {
    static const char *const codes[] = {
        [STYLE_PLAIN] = "0",    [STYLE_BOLD] = "1",    [STYLE_BAD] = "1;31",
        [STYLE_DOUBT] = "1;35", [STYLE_GOOD] = "1;32", [STYLE_ASIDE] = "1;36",
    };
    if (terminal.has_colour)
        fprintf(terminal.stream, "\033[%sm", codes[style]);
}

void terminal_write(Terminal terminal, const char *text, const char *end) {
    while (text < end) {
        const char *plain = text;
        while (text < end && *text >= ' ' && *text <= '~')
            text++;
        fwrite(plain, 1, (size_t)(text - plain), terminal.stream);
        if (text < end) {
            const Glyph glyph = glyph_at(text, end);
            fwrite(glyph.bytes, 1, glyph.length, terminal.stream);
            text += glyph.source_length;
        }
    }
}

void terminal_print(Terminal terminal, Style style, const char *text) {
    if (style != STYLE_PLAIN)
        terminal_style(terminal, style);
    terminal_write(terminal, text, text + strlen(text));
    if (style != STYLE_PLAIN)
        terminal_style(terminal, STYLE_PLAIN);
}
