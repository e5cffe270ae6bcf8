// Three ways to name a place in a text. Dualize counts lines and characters from 1 (a Position), an
// editor counts lines and code units from 0 (an EditorPlace), and the server works in byte offsets.
#ifndef DUALIZE_LSP_LINES_H
#define DUALIZE_LSP_LINES_H

#include "base/vector.h"
#include "io/source.h"

// What an editor's columns count.
typedef enum { UNITS_UTF16, UNITS_UTF8, UNITS_UTF32 } ColumnUnits;

typedef struct {
    size_t line;
    size_t column;
} EditorPlace;

// The bytes from `start` up to, and without, `end`.
typedef struct {
    size_t start;
    size_t end;
} Span;

typedef struct {
    Bytes text; // UTF-8, with a NUL after it
    ColumnUnits units;
    bool is_ascii;
    VECTOR(size_t) starts; // of each line
} Lines;

Lines lines_of(Context *context, Bytes text, ColumnUnits units);

// A place past the end of its line, or of the text, is taken for that end.
size_t offset_of_place(const Lines *lines, EditorPlace place);
size_t offset_of_position(const Lines *lines, Position position);
EditorPlace place_of_offset(const Lines *lines, size_t offset);
Position position_of_offset(const Lines *lines, size_t offset); // without a source

Span line_at(const Lines *lines, size_t offset); // without its line end
Span line_numbered(const Lines *lines, size_t line);
size_t indentation_of(const Lines *lines, Span line);
// The identifier or rule name that touches the offset. It is empty if there is none.
Span word_at(const Lines *lines, size_t offset);
// What begins at a position: a word, or else one sign.
Span token_at(const Lines *lines, Position position);
// Where the brackets that open at the offset close, past quoted text; the offset if they do not.
size_t end_of_brackets(const Lines *lines, size_t offset, size_t limit);
// How many words of a justification stand before the offset; -1 if it is in no justification.
int place_in_justification(const Lines *lines, size_t offset);

static inline bool is_before(Position first, Position second) {
    return first.line != second.line ? first.line < second.line : first.column < second.column;
}

static inline bool is_same_place(Position first, Position second) {
    return first.line == second.line && first.column == second.column;
}

#endif
