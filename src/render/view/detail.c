// Works out the steps that a rendered proof shows beyond what was written, within their allowances.
// The proofs that are written out are checked again, so all that is shown has passed the kernel.
// Writing them out may run into a limit that `auto` itself does not; then they stay as `auto`.
#include "render/view/detail.h"

#include "check/prove.h"
#include "files/written_size.h"

const Checked *check_quietly(Context *context, const Theory *theory, CheckOptions options) {
    const size_t count = diagnostic_count(context);
    const Checked *checked = check_theory(context, theory, options);
    if (checked->outcome != OUTCOME_MALFORMED)
        diagnostics_truncate(context, count);
    return checked;
}

static int64_t link_count(const Proof *proof) {
    int64_t count = proof->kind == PROOF_JUSTIFICATION;
    for (size_t i = 0; i < proof->step_count; i++)
        count += (int64_t)proof->steps[i].link_count;
    return count;
}

const Checked *detail_kernel_steps(Context *context, const Checked *checked) {
    int64_t allowance = LIMIT_SHOWN_STEPS;
    for (size_t i = 0; i < checked->reports.count; i++) {
        const TheoremReport *report = &checked->reports.items[i];
        allowance += LIMIT_SHOWN_STEPS_PER_LINK * link_count(&report->written->proof) -
                     (int64_t)report->step_count;
    }
    if (allowance >= 0)
        return check_quietly(context, checked->theory,
                             (CheckOptions){.keep_proofs = true, .keep_outlines = true});
    report(context, SEVERITY_WARNING, checked->theory->header.name.position,
           "the proofs are shown only as they are written, since their kernel steps are past the "
           "limit of %d, and %d more for each justification",
           LIMIT_SHOWN_STEPS, LIMIT_SHOWN_STEPS_PER_LINK);
    return NULL;
}

static int64_t proof_size(const Proof *proof) {
    size_t size = 0;
    for (size_t i = 0; i < proof->step_count; i++) {
        size += written_term_size(proof->steps[i].first);
        for (size_t j = 0; j < proof->steps[i].link_count; j++)
            size += written_term_size(proof->steps[i].links[j].term);
    }
    return (int64_t)size;
}

typedef struct {
    Context *context;
    const Checked *given;
    Theory *theory;              // a copy of the given one, whose proofs are replaced
    const TheoremReport *report; // in hand
    Proof proof;                 // of that, written out
    const Checked *checked;      // of `theory`
} Elaboration;

static void write_proof(void *argument) {
    Elaboration *self = argument;
    self->proof = proof_written_out(self->context, self->given, self->report);
}

static void check_written(void *argument) {
    Elaboration *self = argument;
    self->checked = check_theory(self->context, self->theory, (CheckOptions){.keep_proofs = true});
}

// False if the work ran into a limit.
static bool stays_within_limits(Elaboration *self, void (*work)(void *)) {
    const size_t count = diagnostic_count(self->context);
    const bool is_done = context_shield(self->context, work, self);
    if (context_is_exhausted(self->context))
        context_rethrow(self->context);
    diagnostics_truncate(self->context, count);
    return is_done;
}

static bool has_own_outline(const TheoremReport *report) {
    for (size_t i = 0; i < report->links.count && !report->is_imported; i++)
        if (report->links.items[i].outline)
            return true;
    return false;
}

static bool have_same_statuses(const Checked *first, const Checked *second) {
    if (first->outcome != second->outcome || first->reports.count != second->reports.count)
        return false;
    for (size_t i = 0; i < first->reports.count; i++)
        if (first->reports.items[i].status != second->reports.items[i].status)
            return false;
    return true;
}

static Theory *copy_of(Context *context, const Theory *given) {
    Theory *theory = NEW(context, Theory);
    *theory = *given;
    theory->theorems.items = NEW_ARRAY(context, Theorem, given->theorems.count);
    theory->theorems.capacity = given->theorems.count;
    for (size_t i = 0; i < given->theorems.count; i++)
        theory->theorems.items[i] = given->theorems.items[i];
    return theory;
}

// A proof that is not shown is charged too, since it took as long to write.
static bool write_within_allowance(Elaboration *self, int64_t *allowance) {
    const Theorem *theorem = self->report->written;
    if (*allowance < 0)
        return false;
    const bool is_written = stays_within_limits(self, write_proof);
    *allowance -=
        is_written ? proof_size(&self->proof) - proof_size(&theorem->proof) : LIMIT_SHOWN_SYMBOLS;
    if (!is_written || *allowance < 0)
        return false;
    self->theory->theorems.items[theorem - self->given->theory->theorems.items].proof = self->proof;
    return true;
}

const Checked *detail_written_out(Context *context, const Checked *given) {
    Elaboration self = {
        .context = context, .given = given, .theory = copy_of(context, given->theory)};
    int64_t allowance = LIMIT_SHOWN_SYMBOLS;
    size_t written = 0;
    size_t left = 0;
    for (size_t i = 0; i < given->reports.count; i++) {
        self.report = &given->reports.items[i];
        allowance += LIMIT_SHOWN_SYMBOLS_PER_LINK * link_count(&self.report->written->proof);
        if (has_own_outline(self.report))
            ++*(write_within_allowance(&self, &allowance) ? &written : &left);
    }
    const Position position = given->theory->header.name.position;
    if (written > 0 &&
        !(stays_within_limits(&self, check_written) && have_same_statuses(given, self.checked))) {
        report(context, SEVERITY_WARNING, position,
               "what `auto` found is not shown, since written out it would be past a limit, which "
               "`dualize prove` names");
        return given;
    }
    if (left > 0)
        report(
            context, SEVERITY_WARNING, position,
            "what `auto` found is not shown for %zu theorem%s, since written out it would be past "
            "the limit of %d symbols, and %d more for each justification",
            left, left == 1 ? "" : "s", LIMIT_SHOWN_SYMBOLS, LIMIT_SHOWN_SYMBOLS_PER_LINK);
    return written > 0 ? self.checked : given;
}
