// Writes a user's text to a terminal, with U+FFFD in place of whatever the terminal would obey.
#include "render/report/terminal.h"

#include "base/unicode.h"

#include <string.h>

Glyph glyph_at(const char *text, const char *end) {
    static const char replacement[] = "\xEF\xBF\xBD";
    CodePoint character = 0;
    const size_t length = utf8_decode(text, (size_t)(end - text), &character);
    if (*text == '\t')
        return (Glyph){" ", 1, 1, 1};
    if (length == 0 || is_control_character(character))
        return (Glyph){replacement, strlen(replacement), length == 0 ? 1 : length, 1};
    return (Glyph){text, length, length, terminal_columns(character)};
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
