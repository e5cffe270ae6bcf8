// Facts in a file for STATES or EXCEPTIONS: how they are stated, cited and applied.
#ifndef DUALIZE_COQ_WRITE_PUBLISHED_FACTS_H
#define DUALIZE_COQ_WRITE_PUBLISHED_FACTS_H

#include "coq/write/proving.h"
#include "coq/write/rewriting.h"

// published_statement.c

typedef struct {
    bool is_at_known_types;    // each name variable comes with a proof of `Val i = V_i`
    const Table *may_be_equal; // the pairs of name variables, by index, that need not differ
    const uint32_t *equal_to;  // by index: the name variable that is written for each
} StatementForm;

// Begins the statement, and appends it as a proposition. To `variables` it appends the identifiers
// that the proposition binds, and to `hypotheses` names for its premises. Either may be NULL.
void coq_append_proposition(Exporter *exporter, Text *text, const Statement *statement,
                            StatementForm form, Text *variables, Text *hypotheses);
// Whether the instance is one of the fact's form for names of known types.
bool coq_needs_known_types(const Exporter *exporter, Inference inference);
// The fact applied to the values of its variables, in notation or as an explicit expression.
Expression *coq_published_instance(Exporter *exporter, Inference inference, bool is_explicit);
const char *coq_level_tactic(Exporter *exporter);

// published_citing.c: a rule without premises, a label or a fact, in a script.

typedef struct {
    Equation equation;     // the instance, exactly as the library or the file states it
    bool is_reversed;      // but for this: the library has the sides the other way round
    const char *applied;   // what to give to `apply`
    const char *rewritten; // what to give to `rewrite`; NULL if that could not find the instance
    const char *pinned;    // the same with all its arguments, to pass over other instances; or NULL
    const char *condition; // the tactic for its levels and names; NULL if there are none
} PublishedCitation;

PublishedCitation coq_published_citation(Script *script, const JustificationUse *use);
Equation coq_published_premise(const Script *script, const JustificationUse *use, size_t index);

Equation coq_unforked(const Script *script, Equation equation); // see `coq_without_forks`

// published_rules.c: each of these finishes the goal.

// A rule that asks nothing of the shape of its conclusion: `forget-unique`, or one with premises.
void coq_apply_rule(Script *script, TacticSequence *goal, const JustificationUse *use);
void coq_apply_strengthening(Script *script, TacticSequence *goal, const JustificationUse *use);
// The sides are pairs, or downcasts, whose parts are equal but for the justification.
void coq_apply_congruence(Script *script, TacticSequence *goal, const JustificationUse *use);
// The goal is exactly what is cited.
void coq_apply_cited(Script *script, TacticSequence *goal, const JustificationUse *use);

// published_tactics.c: one tactic that proves the goal.
const char *coq_subproof(Script *script, Equation goal, const JustificationUse *use);

#endif
