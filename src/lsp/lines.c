// Converts between positions, editors' places and offsets, through a table of where lines start. A
// line ends with "\n", "\r\n" or "\r". The syntax tree knows only where things begin, so this file
// also finds from the text where a word or a bracket ends.
#include "lsp/lines.h"

#include "base/unicode.h"

#include <assert.h>
#include <string.h>

static const char BYTE_ORDER_MARK[] = "\xEF\xBB\xBF";

Lines lines_of(Context *context, Bytes text, ColumnUnits units) {
    assert(text.bytes[text.length] == '\0');
    Lines lines = {text, units, utf8_count(text.bytes, text.length) == text.length, {0}};
    const char *end = text.bytes + text.length;
    PUSH(context, &lines.starts, 0);
    for (const char *at = text.bytes; (at += strcspn(at, "\r\n")) < end; at++)
        if (*at == '\n' || (*at == '\r' && at[1] != '\n'))
            PUSH(context, &lines.starts, (size_t)(at + 1 - text.bytes));
    return lines;
}

Span line_numbered(const Lines *lines, size_t line) {
    if (line >= lines->starts.count)
        return (Span){lines->text.length, lines->text.length};
    Span span = {lines->starts.items[line], line + 1 < lines->starts.count
                                                ? lines->starts.items[line + 1]
                                                : lines->text.length};
    while (span.end > span.start &&
           (lines->text.bytes[span.end - 1] == '\n' || lines->text.bytes[span.end - 1] == '\r'))
        span.end--;
    return span;
}

static size_t number_of_line(const Lines *lines, size_t offset) {
    size_t low = 0;
    for (size_t high = lines->starts.count; high - low > 1;) {
        const size_t middle = low + (high - low) / 2;
        *(lines->starts.items[middle] <= offset ? &low : &high) = middle;
    }
    return low;
}

Span line_at(const Lines *lines, size_t offset) {
    return line_numbered(lines, number_of_line(lines, offset));
}

size_t indentation_of(const Lines *lines, Span line) {
    return strspn(lines->text.bytes + line.start, " ");
}

// What one byte adds to a column.
static size_t units_of(char byte, ColumnUnits units) {
    if (units == UNITS_UTF8)
        return 1;
    if (utf8_is_continuation(byte))
        return 0;
    return units == UNITS_UTF16 && (unsigned char)byte >= 0xF0U ? 2 : 1;
}

static size_t offset_in(const Lines *lines, Span line, size_t column, ColumnUnits units) {
    if (lines->is_ascii)
        return column < line.end - line.start ? line.start + column : line.end;
    size_t at = line.start;
    for (size_t passed = 0;
         at < line.end && (passed < column || utf8_is_continuation(lines->text.bytes[at])); at++)
        passed += units_of(lines->text.bytes[at], units);
    return at;
}

static size_t column_in(const Lines *lines, Span before, ColumnUnits units) {
    if (lines->is_ascii)
        return before.end - before.start;
    size_t column = 0;
    for (size_t at = before.start; at < before.end; at++)
        column += units_of(lines->text.bytes[at], units);
    return column;
}

// Dualize does not count a byte-order mark, and an editor that sends one does.
static Span without_mark(const Lines *lines, Span line) {
    if (line.start == 0 &&
        strncmp(lines->text.bytes, BYTE_ORDER_MARK, strlen(BYTE_ORDER_MARK)) == 0)
        line.start = line.end < strlen(BYTE_ORDER_MARK) ? line.end : strlen(BYTE_ORDER_MARK);
    return line;
}

size_t offset_of_place(const Lines *lines, EditorPlace place) {
    return offset_in(lines, line_numbered(lines, place.line), place.column, lines->units);
}

size_t offset_of_position(const Lines *lines, Position position) {
    const Span line = line_numbered(lines, position.line > 0 ? position.line - 1 : 0);
    return offset_in(lines, without_mark(lines, line),
                     position.column > 0 ? position.column - 1 : 0, UNITS_UTF32);
}

EditorPlace place_of_offset(const Lines *lines, size_t offset) {
    const size_t line = number_of_line(lines, offset);
    return (EditorPlace){line,
                         column_in(lines, (Span){lines->starts.items[line], offset}, lines->units)};
}

Position position_of_offset(const Lines *lines, size_t offset) {
    const size_t line = number_of_line(lines, offset);
    const Span before = without_mark(lines, (Span){lines->starts.items[line], offset});
    return (Position){.line = (uint32_t)line + 1,
                      .column = (uint32_t)column_in(lines, before, UNITS_UTF32) + 1};
}

// The length of the character at the offset if it can be part of a word; otherwise 0.
static size_t word_character(const Lines *lines, size_t offset) {
    const char *at = lines->text.bytes + offset;
    CodePoint character = 0;
    const size_t width = utf8_decode(at, lines->text.length - offset, &character);
    if (character == '-')
        return offset > 0 && is_ascii_identifier_character(at[-1]) && at[1] != '>';
    return width > 0 && is_identifier_character(character) ? width : 0;
}

// A prime is part of a name, except where it opens or closes one of YAML's quoted texts.
static Span without_quotes(const Lines *lines, Span word) {
    enum { FARTHEST = 2000 };
    const char *text = lines->text.bytes;
    size_t primes = 0;
    while (word.start + primes < word.end && text[word.end - 1 - primes] == '\'')
        primes++;
    const size_t line_start = line_at(lines, word.start).start;
    bool is_quoted = false;
    for (size_t at = word.start; primes % 2 == 1 && at > line_start && word.start - at < FARTHEST;
         at--)
        is_quoted |= text[at] == '\'' && strchr(" [{,", text[at - 1]);
    word.end -= is_quoted;
    word.start += word.start < word.end && text[word.start] == '\'';
    return word;
}

Span word_at(const Lines *lines, size_t offset) {
    Span word = {offset, offset};
    for (size_t at = offset; at > 0; word.start = at) {
        do
            at--;
        while (at > 0 && utf8_is_continuation(lines->text.bytes[at]));
        if (word_character(lines, at) == 0)
            break;
    }
    for (size_t width;
         word.end < lines->text.length && (width = word_character(lines, word.end)) > 0;)
        word.end += width;
    return without_quotes(lines, word);
}

Span token_at(const Lines *lines, Position position) {
    const size_t start = offset_of_position(lines, position);
    const char *at = lines->text.bytes + start;
    const size_t word_end = word_at(lines, start).end;
    if (word_end > start || start == line_at(lines, start).end)
        return (Span){start, word_end > start ? word_end : start};
    size_t length = strchr("=-<", at[0]) && (at[1] == '=' || at[1] == '>') ? 2 : 1;
    while (utf8_is_continuation(at[length]))
        length++;
    return (Span){start, start + length};
}

size_t end_of_brackets(const Lines *lines, size_t offset, size_t limit) {
    const char *text = lines->text.bytes;
    size_t depth = 0;
    bool is_quoted = false;
    for (size_t at = offset; at < limit && text[at] != '\0'; at++) {
        if (text[at] == '"')
            is_quoted = !is_quoted;
        else if (is_quoted)
            at += text[at] == '\\';
        else if (strchr("([{", text[at]))
            depth++;
        else if (strchr(")]}", text[at]) && depth-- == 0)
            break;
        if (depth == 0 && !is_quoted)
            return at > offset ? at + 1 : offset;
    }
    return offset;
}

static bool is_word(const Lines *lines, Span word, const char *text) {
    return word.end - word.start == strlen(text) &&
           memcmp(lines->text.bytes + word.start, text, strlen(text)) == 0;
}

int place_in_justification(const Lines *lines, size_t offset) {
    const char *text = lines->text.bytes;
    const size_t line_start = line_at(lines, offset).start;
    for (int count = 0;; count++) {
        bool is_key = false;
        for (; offset > line_start && strchr(" \"':", text[offset - 1]); offset--)
            is_key |= text[offset - 1] == ':';
        const Span word = word_at(lines, offset);
        if (is_word(lines, (Span){word.start, offset}, is_key ? "proof" : "by"))
            return count;
        if (is_key || word.start >= offset)
            return -1;
        offset = word.start;
    }
}
