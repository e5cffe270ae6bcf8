// ValueReading values, states and exceptions, as model/show.h writes them:
//
//     datum    = value | [value] "with" state | "raise" NAME "(" [values] ")"
//     state    = NAME "=" value {"," NAME "=" value}
//     value    = WORD | "_" | "(" [values] ")" | ("in1" | "in2") "(" values ")"
//     values   = value {"," value}
//
// Each function reads a whole phrase, and escapes when it is malformed or ill-typed. A new word for
// an element of an open set joins that set.
#ifndef DUALIZE_FILES_MODEL_VALUE_H
#define DUALIZE_FILES_MODEL_VALUE_H

#include "model/model.h"
#include "syntax/phrase.h"

// Ready for use once `model` is set, with all its names, and the rest is zero.
typedef struct {
    Model *model;
    Table names;
    Arena scratch;
} ValueReader;

typedef enum { READ_DATA, READ_PATTERN } ValueReading; // `_` may stand only in a pattern

// The pattern `raise _` gives a datum whose value is NULL.
Datum read_datum(ValueReader *reader, Phrase phrase, const Type *type, ValueReading reading);
const Value *read_value(ValueReader *reader, Phrase phrase, const Type *type);
Datum read_exception(ValueReader *reader, Phrase phrase);  // without `raise`
State read_state(ValueReader *reader, Phrase phrase);      // partial
const Name *read_name(ValueReader *reader, Phrase phrase); // one in play, past aliases
const Symbol *read_label(Context *context, Phrase phrase); // a word that can name an element

#endif
