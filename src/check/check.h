// Checking a theory: every declaration is resolved and typed, and every proof is turned into steps
// of the kernel, which alone decides what is proved. The result has a report on each axiom and
// theorem, for the writers and renderers to work from.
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

// A justification that holds where a written one does not: for a hole, or for an `auto` that lacks
// a fact.
typedef struct {
    const Justification *faulty;
    Justification replacement;
} Repair;

typedef struct {
    const Theorem *written;
    const Theory *home;
    bool is_axiom;
    bool is_imported;
    bool rests_on_failure; // it cites a theorem that is not proved
    bool has_hole;
    TheoremStatus status; // an axiom counts as proved
    Statement statement;  // as written, with definitions unfolded; `scope` is NULL if malformed
    const Fact *fact;     // NULL unless proved
    size_t step_count;
    AxiomLists *axiom_lists; // for `report_axioms`
    const char *failure;     // its first error, unless proved
    const Counterexample *counterexample;
    const WrittenEquation *refuted; // the link that it is for; NULL for a proof without links
    VECTOR(LinkReport) links;       // in written order; only with `keep_proofs`
    VECTOR(Repair) repairs;         // for each faulty justification, the best first
} TheoremReport;

// Called after each theorem. An implementation embeds this as its first member.
typedef struct Progress Progress;
struct Progress {
    void (*advance)(Progress *progress, size_t done, size_t total);
};

typedef struct Checked Checked;

typedef enum {
    TREATMENT_PROVE,
    TREATMENT_GRANT, // take it on trust, as an axiom is
    TREATMENT_STATE, // check its statement, and leave it unknown
    TREATMENT_SKIP,  // leave it unknown, without a statement
} Treatment;

// Lets an editor say which proofs need checking, and stop `auto`. The outcome of such a check is
// never OUTCOME_PROVED. An implementation embeds this as its first member.
typedef struct Supervisor Supervisor;
struct Supervisor {
    // These are called around the work on each report.
    Treatment (*before)(Supervisor *supervisor, const Checked *checked, size_t index);
    void (*after)(Supervisor *supervisor, const Checked *checked, size_t index, Outcome outcome);
    bool (*should_stop)(void *supervisor);
};

typedef struct {
    bool erase;             // drop the decorations; excludes `keep_proofs`
    bool keep_proofs;       // keep kernel steps and link reports
    bool keep_outlines;     // keep `auto`'s outlines; needs `keep_proofs`
    bool statements_only;   // skip the proofs: every theorem is left unknown, without a diagnostic
    Progress *progress;     // may be NULL
    Supervisor *supervisor; // may be NULL
} CheckOptions;

typedef struct Environment Environment;

struct Checked {
    const Theory *theory;
    Outcome outcome;
    Signature *signature;
    Kernel *kernel;                // NULL when the declarations are malformed
    Environment *environment;      // the declarations by name
    VECTOR(TheoremReport) reports; // the axioms, then the theorems; of each, the imported first
};

// Reports every fault as a diagnostic. The theory's imports must be resolved.
//
// Unless only statements are checked, it puts the theory and its imports in order, in place.
// Afterwards a theorem cites only earlier theorems, a step cites only earlier steps, and the last
// step of a proof that holds states its claim. The premises of a lemma stay in any order.
const Checked *check_theory(Context *context, const Theory *theory, CheckOptions options);

// A term as written, over the declarations of a checked theory and the variables of `scope`, which
// may be NULL. `source`, if not NULL, is its stored source; types left open are generic. Escapes
// when it is malformed.
const Term *check_term(const Checked *checked, const Scope *scope, const Expr *expr,
                       const Type *source);
// The same for two terms, which are typed together.
Equation check_equation(const Checked *checked, const Scope *scope, const WrittenEquation *written);
// The level, source and target of a part of terms that are typed together, or of a definition.
Operation check_part(const Checked *checked, const Scope *scope, const Expr *const *exprs,
                     size_t count, const Type *source, const Expr *part);
Operation check_part_of_definition(const Checked *checked, const Definition *definition,
                                   const Expr *part);

const char *status_name(TheoremStatus status);
// Those that a proved theorem rests on, in the order of their declaration.
FactVector report_axioms(const TheoremReport *report);

#endif
