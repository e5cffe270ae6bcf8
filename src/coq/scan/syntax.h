// Coq's expressions as they are written.
#ifndef DUALIZE_COQ_SCAN_SYNTAX_H
#define DUALIZE_COQ_SCAN_SYNTAX_H

#include "coq/scan/scope.h"

enum { LEVEL_OF_ARGUMENTS = 9, LOOSEST_LEVEL = 200 };

typedef enum {
    SYNTAX_WORD,     // `word`
    SYNTAX_EXPLICIT, // @word
    SYNTAX_APPLY,    // parts: the function, then its arguments
    SYNTAX_NAMED,    // (word := part), as an argument
    SYNTAX_NOTATION, // `notation`, with a part for each of its operands
    SYNTAX_TUPLE,    // two parts
    SYNTAX_CAST,     // (part : part)
    SYNTAX_FORALL,   // `binders`, and one part
    SYNTAX_FUN,      // the same
    SYNTAX_LET,      // let word := part in part
    SYNTAX_UNKNOWN,
} SyntaxKind;

typedef struct Syntax Syntax;

typedef struct {
    const Lexeme *name; // NULL for `{PURE f}
    const Syntax *type; // may be NULL
    bool implicit;
} Binder;

typedef VECTOR(Binder) BinderVector;

struct Syntax {
    SyntaxKind kind;
    const Lexeme *first;
    const Lexeme *after;
    const Lexeme *word; // UNKNOWN: where reading stopped
    const Notation *notation;
    VECTOR(const Syntax *) parts;
    BinderVector binders;
};

// A name that a binder or a notation has fixed. Its entity is NULL if it was unknown.
typedef struct Local Local;
struct Local {
    const Symbol *symbol;
    const Entity *entity;
    const Local *outer;
};

typedef enum {
    MEANS_BODY,
    MEANS_CHAIN, // composition: any number of operands
    MEANS_ARROW,
    MEANS_TYPE, // `body` among types, and otherwise arithmetic
} NotationKind;

typedef struct {
    const Symbol *symbol;
    bool is_operand;
    int level; // of an operand
} NotationItem;

// An abbreviation has operands alone, and takes them like a function.
struct Notation {
    NotationKind meaning;
    bool is_abbreviation;
    int level;
    VECTOR(NotationItem) items;
    const Syntax *body;
    const Local *closure;
    const Symbol *scope; // may be NULL
    const char *doubt;   // why what uses it is not read; or NULL
    bool lacks_levels;
};

// Reads on from `next`, and never past the end of the sentence.
typedef struct {
    Namespace *names;
    const Lexeme *next;
    bool stuck; // at `next`
} LexemeCursor;

bool cursor_takes(LexemeCursor *cursor, const char *text);
void cursor_expects(LexemeCursor *cursor, const char *text);
// Moves past one lexeme, or past all that its bracket holds.
void cursor_skip(LexemeCursor *cursor);

// What cannot be read becomes SYNTAX_UNKNOWN if brackets hold it; otherwise the cursor is stuck.
const Syntax *parse_gallina(LexemeCursor *cursor, int level);
// `x (y z : T) {w}`; and if `may_be_typed`, `x y : T` as well.
void parse_binders(LexemeCursor *cursor, bool may_be_typed, BinderVector *binders);
// The same as `parse_gallina`, up to `end`, and never stuck.
const Syntax *parse_gallina_until(LexemeCursor *cursor, const Lexeme *end);

#endif
