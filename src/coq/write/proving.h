// What the files share that turn a written proof into a script of Coq's tactics.
#ifndef DUALIZE_COQ_WRITE_PROVING_H
#define DUALIZE_COQ_WRITE_PROVING_H

#include "coq/write/exporter.h"
#include "coq/write/script.h"

// An assumption or an earlier step, as a hypothesis of Coq's goal.
typedef struct {
    const char *name; // NULL if the step is left out
    Equation normal;
    Equation stated; // as Coq has it
    FoldedSet folded;
    bool is_quantified; // over open types, or over `other`
} ScriptLabel;

typedef struct {
    Exporter *exporter;
    Context *context;
    Signature *signature;
    Prover *prover;            // only for normal forms
    const CoqSpeller *speller; // NULL in an exported file
    Table labels;              // by symbol
    Table searched;            // the kernel steps in which a justification has been looked for
    Text lines;
    size_t indent;
    bool opens_block; // the next line begins with `{`
} Script;

// The instance of a justification that the checker found. Its sides are in normal form, and may be
// the other way round than in the goal.
typedef struct JustificationUse JustificationUse;
struct JustificationUse {
    Rule rule; // RULE_REFL if the sides only regroup; RULE_ASSUMPTION for any label
    Equation instance;
    bool strengthens;                 // what is cited is weak, and is used as strong
    const ScriptLabel *label;         // for RULE_ASSUMPTION
    const Step *step;                 // for the others: the kernel's step by this rule
    const JustificationUse *premises; // in the order of that step's
    size_t premise_count;
};

// Where two sides in normal form differ by an instance, counted in factors from the outermost.
typedef struct {
    size_t before;
    size_t after;
    bool is_inside; // the instance is within the one factor between those
    size_t part;    // then the part of that factor
} RewriteSite;

static inline Equation turned(Equation equation) {
    return (Equation){equation.right, equation.left, equation.strength};
}

static inline bool has_same_sides(Equation first, Equation second) {
    return first.left == second.left && first.right == second.right;
}

static inline bool rule_joins_premises(Rule rule) {
    return rule == RULE_TRANS || rule == RULE_EFFECT || rule == RULE_PAIR_UNIQUE ||
           rule == RULE_OBSERVE;
}

// uses.c

Equation coq_normal_equation(const Script *script, Equation equation);
// False unless the sides of the goal differ by `*instance`, either way round. Open types in the
// instance are set to those of the goal.
bool coq_find_site(const Script *script, Equation goal, Equation *instance, RewriteSite *site);
// The equation with its open types set so that its source is this; NULL sides if none do.
Equation coq_at_source(const Script *script, Equation equation, const Type *source);
// False if the kernel's steps do not show it.
bool coq_find_use(Script *script, const LinkReport *link, JustificationUse *use);

// These append the tactics that prove the goal, which is as Coq has it, without a final full stop.
// `folded` is what the goal has to have unfolded.
void coq_append_own_tactics(Script *script, Text *text, Equation goal, const JustificationUse *use);
void coq_append_published_tactics(Script *script, Text *text, Equation goal, FoldedSet folded,
                                  const JustificationUse *use);

// step_statement.c

// A side of an equation, and what in it has to be unfolded before the published libraries rewrite.
typedef struct {
    CoqSide side;
    FoldedSet folded;
} ScriptSide;

ScriptSide coq_script_side(Script *script, CoqSide side);
// The term as it was written, unless Coq could not then show it equal to its normal form.
ScriptSide coq_step_side(Script *script, const Expr *written, const Term *normal);
// Appends the binders and premises of a step with these links; and to `names`, what `intros` takes.
void coq_append_step_quantifier(Script *script, const LinkReport *links, size_t count, Text *text,
                                Text *names);

// script.c

// Whether the proof is small enough to be read, and so to be worth a script.
bool coq_deserves_script(const TheoremReport *report);
// Appends the script for the statement at hand. False, with nothing appended, if it has none.
bool coq_append_written_proof(Exporter *exporter, Text *text, const ExportedFact *fact,
                              const CoqSpeller *speller, size_t indent);

#endif
