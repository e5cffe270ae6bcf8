// What the files that read and write YAML share. libyaml does the parsing; these functions work on
// the file's text, and do what it leaves undone: odd spaces, positions, comments and messages.
#ifndef DUALIZE_IO_YAML_TEXT_H
#define DUALIZE_IO_YAML_TEXT_H

#include "io/source.h"

#include <string.h>
#include <yaml.h>

typedef struct {
    yaml_parser_t parser;
    yaml_event_t event;
} YamlEvents;

// Runs `body(argument)` with `events` ready to parse the text, and frees them however it ends.
void yaml_events_run(Context *context, YamlEvents *events, Bytes text, void (*body)(void *),
                     void *argument);
bool yaml_events_next(YamlEvents *events); // false on an error

// What else ends a line for libyaml. Editors and later versions of YAML do not agree.
static inline bool is_odd_line_end(CodePoint character) {
    return character == '\r' || character == 0x85 || character == 0x2028 || character == 0x2029;
}

// The text with plain spaces for those that libyaml would refuse or misread. Each character keeps
// its line and its column.
Bytes with_plain_spaces(Context *context, Bytes text);

// Turns libyaml's marks, which count characters and know more line ends than editors do, into
// offsets and positions. It only moves forward.
typedef struct {
    Bytes text;
    bool is_ascii;
    size_t index;
    size_t offset;
    Position position;
} YamlCursor;

YamlCursor cursor_at_start(Bytes text, SourceId source);
void cursor_move_to(YamlCursor *cursor, yaml_mark_t mark);
void cursor_move_to_offset(YamlCursor *cursor, size_t offset);

// Finds the comments in the gaps between scalars, where each `#` begins one. Ready for use once
// `text` and `lines.context` are set and the rest is zero.
typedef struct {
    const char *text;
    size_t offset; // all before it is dealt with
    bool line_has_content;
    enum { TRAIL_OVER, TRAIL_POSSIBLE, TRAIL_OPEN } trail;
    size_t next_indentation;
    Text lines;
    const char *broken; // the `#` of a comment with an odd line end in it, or NULL
    const char *first;  // the first comment's `#`, or NULL
} CommentScanner;

// Collects the comments and blank lines up to `start`, and goes on from `end`.
void comments_pass(CommentScanner *scanner, size_t start, size_t end);
// What was collected, as in Comments; NULL for nothing.
const char *comments_take_above(CommentScanner *scanner);
// The comment that ends the line, if only punctuation stands before it; otherwise NULL.
const char *comments_take_beside(CommentScanner *scanner);

// Escapes if the node that begins at the cursor has an anchor or a tag that cannot be read.
void yaml_check_properties(Context *context, const YamlCursor *cursor, const yaml_char_t *anchor,
                           const yaml_char_t *tag);
// A scalar's marks take in its anchor and its tag. This gives the offset after those.
size_t yaml_after_properties(const char *text, size_t offset, size_t end);
bool yaml_tag_is(const yaml_char_t *tag, const char *name); // a standard one, as in "merge"
extern const char ANCHOR_RULE[];

// Where libyaml stopped. The pointers point into `text`.
typedef struct {
    const yaml_parser_t *parser;
    Bytes text;
    const char *at;
    const char *context_at; // where the thing began that libyaml was reading
    Position position;      // of `at`
    Bytes line;             // around `at`
} YamlFault;

// For a parser that has failed on the text. Escapes if memory ran out.
YamlFault yaml_fault(Context *context, const yaml_parser_t *parser, Bytes text, SourceId source);
// What a lone `?` is respelt as, in its own column: a code point that Unicode keeps for such use.
#define QUESTION_MARK_STAND_IN "\xEF\xB7\x90"
// If the fault is valid YAML with another spelling, fills `mended` with the text so respelt.
bool yaml_mend(const YamlFault *fault, Text *mended);
// Reports the fault with its likely cause and cure.
_Noreturn void fail_on_yaml(Context *context, const YamlFault *fault);
// For a plain scalar in `[…]` or `{…}` that ends at `end`: escapes if a comma cuts it off within
// round brackets.
void refuse_split_term(Context *context, YamlCursor *cursor, const char *scalar, size_t end);

// Escapes if the fault would not be there without an odd line end before it.
void blame_odd_line_end(Context *context, const YamlFault *fault);
// Reports the first odd line end from `from` on.
_Noreturn void fail_on_odd_line_end(Context *context, Bytes text, SourceId source,
                                    const char *from);

// Whether one of libyaml's messages, which may be NULL, has these words. It has no error codes.
static inline bool says(const char *message, const char *words) {
    return message && strstr(message, words);
}

#endif
