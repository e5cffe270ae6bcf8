// What the files behind `check_theory` share. A checker has one signature and one kernel. It works
// through its reports in order, and has at most one proof open at a time.
#ifndef DUALIZE_CHECK_CHECKER_H
#define DUALIZE_CHECK_CHECKER_H

#include "check/check.h"
#include "typing/typing.h"

typedef struct {
    Context *context;
    CheckOptions options;
    Checked *checked;
    TheoryVector theories; // the imports, then the theory
    Environment *environment;
    Prover *prover;
    SignatureCache *signature_cache;
    AxiomLists *axiom_lists;
    bool only_proves;     // `auto` need not look for counterexamples
    const Fact *anything; // a false axiom that stands in for holes; only in a side check
    SymbolMap facts;      // the symbol of an axiom or theorem -> its place among the reports
    Table dual_types;     // the dual name of a declared type -> its theory

    // Of the theorem in hand.
    Table labels;
    const WrittenStep *step;       // the one being checked, if the proof has steps
    const Header *open_assumption; // one that leaves a type open
    const WrittenStep *final_step; // the one that states the claim, if the last does not
    bool has_open_hole;            // one for which no justification was found
} Checker;

// ---- declare.c ----

// Declares all that the theory and its imports do, and lists their axioms and theorems as reports.
// False, with diagnostics, if a declaration is malformed.
bool checker_start(Checker *checker, Context *context, const Theory *theory, CheckOptions options);

// ---- theorem.c: each takes the place of a report, and is false if that is malformed ----

bool state_theorem(Checker *checker, size_t index);
bool grant_theorem(Checker *checker, size_t index); // on trust, as an axiom
// Sets the status, and if the theorem is proved its fact. Leaves its steps in order.
bool prove_theorem(Checker *checker, size_t index);

// ---- statement.c ----

// Escapes when the statement is malformed. Leaves its variables in the environment.
Statement elaborate_statement(Checker *checker, const Theorem *theorem);

// ---- proof.c ----

// Checks the steps as they stand, for a report whose statement has just been elaborated. Escapes
// when the proof is malformed, maybe leaving it open.
void check_proof(Checker *checker, size_t index);

// The place of a theorem in its theory, where the checker may rearrange its steps.
static inline Theorem *stored_theorem(const TheoremReport *report) {
    return &report->home->theorems.items[report->written - report->home->theorems.items];
}

// With erased decorations every equation counts as weak, which then allows all that `==` does.
static inline Strength strength_in(const Checker *checker, Strength written) {
    return checker->options.erase ? WEAK : written;
}

#endif
