// Telling whether two of Coq's values are the same, and showing one as text.
#ifndef DUALIZE_COQ_READ_IDENTITY_H
#define DUALIZE_COQ_READ_IDENTITY_H

#include "coq/read/value.h"

// Values with one id are convertible. Convertible values nearly always have one id: only the
// branches of a stuck `match` are compared as they are written.
typedef struct {
    uint32_t id;
    uint32_t newest; // the id of the newest variable in it; 0 if it is closed
} CicKey;

CicKey cic_key(CicMachine *machine, CicValue *value);

static inline bool cic_same(CicMachine *machine, CicValue *one, CicValue *another) {
    return one == another || cic_key(machine, one).id == cic_key(machine, another).id;
}

// The same as `cic_force`, except that a constant whose unfolding is stuck stays folded.
CicValue *cic_force_refolding(CicMachine *machine, CicValue *value);

// For people; or else as an argument for Coq, with `_` for what cannot be shown.
const char *cic_text(CicMachine *machine, CicValue *value, bool is_for_coq);
// A name for a variable that stands for the value, such as `translate_a`; NULL if there is none.
const char *cic_nickname(CicMachine *machine, CicValue *value);

#endif
