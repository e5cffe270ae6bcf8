// The parser of the term language. Each function reads a whole phrase, and escapes with an error
// when it is malformed. Identifiers come out in Unicode's composed form, NFC.
#ifndef DUALIZE_SYNTAX_PARSE_H
#define DUALIZE_SYNTAX_PARSE_H

#include "syntax/phrase.h"
#include "syntax/theory.h"

typedef struct Parser Parser;

// One parser serves for any number of phrases, also after an error.
Parser *parser_new(Context *context, Effect effect);
// Gives back the memory that it keeps between phrases.
void parser_release(Parser *parser);
// Has the theory written in the style of the phrases so far: with their signs, and their wrapping.
void parser_pass_style(const Parser *parser, Theory *theory);

// A phrase that stands in no file, such as a command's argument. Diagnostics show it under the name
// `label`. Escapes unless it is UTF-8.
Phrase phrase_of(Context *context, const char *label, const char *text);

const Expr *parse_term(Parser *parser, Phrase phrase);
const TypeExpr *parse_type(Parser *parser, Phrase phrase);
Arrow parse_arrow(Parser *parser, Phrase phrase);
WrittenEquation parse_equation(Parser *parser, Phrase phrase);
Justification parse_justification(Parser *parser, Phrase phrase);
Link parse_link(Parser *parser, Phrase phrase);

// These leave the header empty, or fill in its name alone.
WrittenStep parse_step(Parser *parser, Phrase phrase);           // EQUATION by JUSTIFICATION
Variable parse_variable(Parser *parser, Phrase phrase);          // `type`, `location` or an arrow
Definition parse_definition_head(Parser *parser, Phrase phrase); // twice(f)
Ordering parse_ordering(Parser *parser, Phrase phrase);          // low <= x

// The name that a declaration gives: no reserved word, and for a type neither 0 nor 1.
Identifier parse_identifier(Parser *parser, Phrase phrase);
Identifier parse_type_name(Parser *parser, Phrase phrase);
// It may be a reserved word, and have `-` and `.` inside.
Identifier parse_theory_name(Parser *parser, Phrase phrase);

#endif
