// What the files behind `check_theory` share.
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
    Survey *survey;
    AxiomLists *axiom_lists;
    bool only_proves; // `auto` need not look for counterexamples
    SymbolMap facts;  // the symbol of an axiom or theorem -> its place among the reports
    Table dual_types; // the dual name of a declared type -> its theory
    Table labels;     // in the proof being checked
    const Header *open_assumption; // one of the last statement that leaves a type open
} Checker;

// Fills the signature and the environment. False, with diagnostics, if something is malformed.
bool declare_theories(Checker *checker);

// Escapes when the statement is malformed. Leaves its variables in the environment.
Statement elaborate_statement(Checker *checker, const Theorem *theorem);

// Sets the status, and for a proved theorem the fact, of the report at `index`, whose statement has
// just been elaborated. Escapes when the proof is malformed, maybe leaving it open.
void check_proof(Checker *checker, size_t index);

// With erased decorations every equation counts as weak, which then allows all that `==` does.
static inline Strength strength_in(const Checker *checker, Strength written) {
    return checker->options.erase ? WEAK : written;
}

#endif
