// A short notation for the items of a certificate, in the words of state:
//
//     (declare_location x V)
//     (theorem 't (forall ((f (pure (-> V V)))) (derived (== f f) (@refl f))))
//
// A word is a symbol if there is one of that name, and otherwise a variable; `@` starts a rule and
// `'` a string. `o`, `==`, `~`, `*`, `->` and `<=` are short for their symbols, and (key value
// object) is an attribution where the key is `label` or `doc`.
#ifndef DUALIZE_TESTS_KERNEL_SCRIPT_H
#define DUALIZE_TESTS_KERNEL_SCRIPT_H

#include "kernel/kernel.h"
#include "openmath/symbols.h"

typedef struct Script Script;
struct Script {
    const char *word;  // NULL for a list
    OmMeaning meaning; // of the word, or of a list's first word
    VECTOR(const Script *) parts;
};

// The list of all the items in the text.
const Script *script_parse(Context *context, const char *text);

// The certificate of these items, or of their duals. It shares no code with the real writer.
const char *script_xml(Context *context, const char *text, Effect effect, bool closed);

// How far the items get when they are given straight to core/ and the kernel.
typedef struct {
    Flaw flaw;
    RefusalReason refusal;
    size_t steps_left; // in the last proof, after the one that stopped it
} ScriptOutcome;

ScriptOutcome script_run(Context *context, const char *text, SignatureOptions options);

#endif
