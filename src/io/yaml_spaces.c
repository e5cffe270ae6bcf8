// Prepares a YAML file's text for libyaml. Text pasted from a page or a word processor has
// non-breaking spaces where YAML wants plain ones, and editors leave tabs on blank lines. Both are
// replaced line by line, except inside comments and `doc` text, where they are the user's own.
#include "io/yaml_text.h"

#include <string.h>

typedef struct {
    const char *start;
    const char *content; // after the indentation
    const char *trail;   // where the trailing spaces begin
    const char *end;
} YamlLine;

// 0 unless a space of any kind stands here.
static size_t space_width(const char *text) {
    CodePoint character = 0;
    const size_t width = utf8_decode(text, 4, &character);
    return is_space_character(character) ? width : 0;
}

static const char *after_spaces(const char *text) {
    for (size_t width = 0; (width = space_width(text)) != 0;)
        text += width;
    return text;
}

static YamlLine line_at(const char *start) {
    YamlLine line = {.start = start, .content = after_spaces(start)};
    line.trail = line.end = line.content;
    while (*line.end != '\n' && *line.end != '\0') {
        line.trail = line.end + 1;
        line.end = after_spaces(line.trail);
    }
    return line;
}

// Where the value begins if the line has the key `doc`; otherwise NULL.
static const char *doc_value(YamlLine line) {
    const char *colon = strncmp(line.content, "doc", 3) == 0 ? after_spaces(line.content + 3) : "";
    return *colon == ':' ? after_spaces(colon + 1) : NULL;
}

static void append_plainly(Text *text, const char *from, const char *to, bool keeps_tabs) {
    while (from < to) {
        const size_t width = keeps_tabs && *from == '\t' ? 0 : space_width(from);
        text_append_char(text, (char)(width == 0 ? *from : ' '));
        from += width == 0 ? 1 : width;
    }
}

// Where the user's own text begins.
static const char *start_of_prose(YamlLine line) {
    const char *value = doc_value(line);
    if (value)
        return value < line.trail ? value : line.trail;
    for (const char *at = line.content; at < line.trail; at++)
        if (*at == '#')
            return at;
    return line.trail;
}

static void append_line(Text *text, YamlLine line) {
    const char *prose = start_of_prose(line);
    append_plainly(text, line.start, line.content, prose != line.content);
    append_plainly(text, line.content, prose, false);
    text_append_bytes(text, prose, (size_t)(line.trail - prose));
    append_plainly(text, line.trail, line.end, false);
}

static bool has_odd_spaces(Bytes text) {
    static const char LEAD_BYTES[] = "\t\xC2\xE2\xE3\xEF";
    for (const char *at = strpbrk(text.bytes, LEAD_BYTES); at; at = strpbrk(at + 1, LEAD_BYTES))
        if (space_width(at) != 0)
            return true;
    return false;
}

Bytes with_plain_spaces(Context *context, Bytes text) {
    if (!has_odd_spaces(text))
        return text;
    Text plain = {.context = context};
    size_t doc_indentation = SIZE_MAX; // of the `doc` key whose text goes on
    for (const char *start = text.bytes; start < text.bytes + text.length;) {
        const YamlLine line = line_at(start);
        if (strspn(start, " ") > doc_indentation) {
            text_append_bytes(&plain, start, (size_t)(line.end - start));
        } else {
            append_line(&plain, line);
            if (line.content != line.end)
                doc_indentation =
                    doc_value(line) ? utf8_count(start, (size_t)(line.content - start)) : SIZE_MAX;
        }
        text_append_bytes(&plain, line.end, *line.end == '\n');
        start = line.end + (*line.end == '\n');
    }
    return (Bytes){text_string(&plain), plain.length};
}
