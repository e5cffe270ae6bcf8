// The proof of one theorem as Coq tactics, for a lemma that a user has stated in a file of theirs.
#ifndef DUALIZE_COQ_WRITE_SCRIPT_H
#define DUALIZE_COQ_WRITE_SCRIPT_H

#include "base/text.h"
#include "coq/write/export.h"

// Tells how the user's file spells things. An implementation embeds this as its first member.
typedef struct CoqSpeller CoqSpeller;
struct CoqSpeller {
    // Text that is fit to be an argument, such as `i` or `(constant c)`. `is_local` is set for a
    // variable or an assumption of the theorem. With Dualize's own library, the value type of a
    // name variable `i` is asked for as the local type `val(i)`.
    const char *(*spell)(const CoqSpeller *speller, Space space, const Symbol *symbol,
                         bool is_local);
    const char *taken; // the identifiers that labels must avoid, separated by spaces
};

// Appends the indented lines that prove the theorem, which `checked` proved with `keep_outlines`.
// Returns NULL, or else appends nothing and returns why it cannot.
//
// The lines begin where the goal is the claim, and where the assumptions, the levels of the
// variables and the facts about the names are hypotheses. For the published libraries, the theorem
// must be bracketed exactly as Coq has it. For our own, the lines import the tactics unless
// `by_rewriting` is among the identifiers taken.
const char *coq_append_script(Text *text, const Checked *checked, const Symbol *name,
                              CoqLibrary library, const CoqSpeller *speller, size_t indent);

#endif
