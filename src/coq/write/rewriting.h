// Composing calls of Coq's `rewrite` whose outcome is known beforehand, for the published
// libraries.
//
// Those have no tactic for rewriting up to associativity, and their authors move brackets by hand.
// So does this. It keeps the goal exactly as Coq has it, and so knows which occurrence to name.
#ifndef DUALIZE_COQ_WRITE_REWRITING_H
#define DUALIZE_COQ_WRITE_REWRITING_H

#include "base/text.h"
#include "core/signature.h"

// A sequence of tactics, and the equation that it has led to.
typedef struct {
    Signature *signature;
    Text text;
    const char *separator; // between two tactics
    bool ends_in_rewrite;  // so that another rule can follow after a comma
    Equation equation;
    const char *hypothesis; // that the equation is; NULL for the goal
} TacticSequence;

// A subterm of the equation, by its number when the left side and then the right is read in prefix
// order, as Coq does. Everything here is in the direction in which the effect is written.
typedef size_t SubtermNumber;

void sequence_add(TacticSequence *sequence, const char *format, ...) PRINTF_LIKE(2);

// Removes identities and nests each side to the left, except within its factors.
void sequence_flatten(TacticSequence *sequence);
// The factors of a term, from the left.
void written_factors(Effect effect, Context *context, const Term *term, TermVector *factors);
// In a flat side, brackets `count` factors from the one at `first` on, and gives their number.
SubtermNumber sequence_group(TacticSequence *sequence, bool is_right, size_t first, size_t count);

// Whether a rule whose left side looks like that subterm, but for names, types and parts, would
// meet that subterm before any other.
bool sequence_meets_first(const TacticSequence *sequence, SubtermNumber subterm);
// Rewrites that subterm, and no other, with a rule that meets it first or has no variables.
// `condition` is the tactic for the rule's premises, or NULL.
void sequence_rewrite(TacticSequence *sequence, SubtermNumber subterm, const Term *result,
                      const char *rule, const char *condition);

#endif
