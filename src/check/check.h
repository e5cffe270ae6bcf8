// Checking a theory: every declaration is resolved and typed, and every proof goes to the kernel.
#ifndef DUALIZE_CHECK_CHECK_H
#define DUALIZE_CHECK_CHECK_H

#include "auto/auto.h"
#include "check/axioms.h"
#include "syntax/theory.h"

typedef enum { STATUS_PROVED, STATUS_REJECTED, STATUS_REFUTED, STATUS_UNKNOWN } TheoremStatus;
typedef enum { OUTCOME_PROVED, OUTCOME_UNPROVED, OUTCOME_MALFORMED } Outcome;

// What became of one justification.
typedef struct {
    const Justification *justification;
    Equation goal;          // in normal form
    const Step *step;       // NULL when it failed, or rests on something that did
    const char *failure;    // NULL unless it is itself at fault
    const Outline *outline; // for `auto`
} LinkReport;

typedef struct {
    const Theorem *written;
    const Theory *home;
    bool is_axiom;
    bool is_imported;
    bool rests_on_failure; // it cites a theorem that is not proved
    TheoremStatus status;  // an axiom counts as proved
    Statement statement;   // as written, with definitions unfolded; `scope` is NULL if malformed
    const Fact *fact;      // NULL unless proved
    size_t step_count;
    AxiomLists *axiom_lists; // for `report_axioms`
    const char *failure;     // its first error, unless proved
    const Counterexample *counterexample;
    const WrittenEquation *refuted; // the link that it is for; NULL for a proof without links
    VECTOR(LinkReport) links;       // in written order; only with `keep_proofs`
} TheoremReport;

// Called after each theorem. An implementation embeds this as its first member.
typedef struct Progress Progress;
struct Progress {
    void (*advance)(Progress *progress, size_t done, size_t total);
};

typedef struct {
    bool erase;           // drop the decorations; excludes `keep_proofs`
    bool keep_proofs;     // keep kernel steps and link reports
    bool keep_outlines;   // keep `auto`'s outlines; needs `keep_proofs`
    bool statements_only; // skip the proofs: every theorem is left unknown, without a diagnostic
    Progress *progress;   // may be NULL
} CheckOptions;

typedef struct Environment Environment;

typedef struct {
    const Theory *theory;
    Outcome outcome;
    Signature *signature;
    Kernel *kernel;                // NULL when the declarations are malformed
    Environment *environment;      // the declarations by name
    VECTOR(TheoremReport) reports; // the axioms, then the theorems; of each, the imported first
} Checked;

// Reports every fault as a diagnostic. The theory's imports must be resolved.
const Checked *check_theory(Context *context, const Theory *theory, CheckOptions options);

// A term as written, over the declarations of a checked theory and the variables of `scope`, which
// may be NULL. `source`, if not NULL, is its stored source; types left open are generic. Escapes
// when it is malformed.
const Term *check_term(const Checked *checked, const Scope *scope, const Expr *expr,
                       const Type *source);
// The same for two terms, which are typed together.
Equation check_equation(const Checked *checked, const Scope *scope, const WrittenEquation *written);

const char *status_name(TheoremStatus status);
// Those that a proved theorem rests on, in the order of their declaration.
FactVector report_axioms(const TheoremReport *report);

#endif
