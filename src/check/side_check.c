// Runs a second checker beside the real one. It is started when it is first needed, and catches up
// by granting the statements that it has not seen. Its diagnostics are dropped, except for those
// that tell something new about the steps after a hole.
#include "check/side_check.h"

#include <assert.h>

// For all types X and Y and all f and g from X to Y: f == g.
static const Fact *grant_anything(const Checker *checker) {
    Signature *signature = checker->checked->signature;
    const Symbol *name = symbol_of(checker->context, HOLE_SIGN);
    Scope *scope = scope_new(signature);
    const Type *source = declare_type(signature, scope, name);
    const Type *target = declare_type(signature, scope, name);
    const Term *sides[2];
    for (size_t i = 0; i < COUNT_OF(sides); i++)
        sides[i] = term_operation(
            signature, declare_operation(signature, scope, name, LEVEL_MODIFIER, source, target));
    return kernel_axiom(checker->checked->kernel,
                        &(Statement){name, scope, .claim = {sides[0], sides[1], STRONG}});
}

// False if the declarations are malformed under these conditions.
static bool catch_up(SideCheck *side, const Checker *real, size_t index, bool erase) {
    assert(side->next <= index);
    const size_t said = diagnostic_count(real->context);
    if (!side->checker.checked)
        checker_start(&side->checker, real->context, real->checked->theory,
                      (CheckOptions){.erase = erase, .supervisor = real->options.supervisor});
    side->checker.only_proves = true;
    const bool is_well_formed = side->checker.checked->kernel != NULL;
    for (; is_well_formed && side->next < index; side->next++)
        grant_theorem(&side->checker, side->next);
    diagnostics_truncate(real->context, said);
    return is_well_formed;
}

static const TheoremReport *try_proof(SideCheck *side) {
    const TheoremReport *report = &side->checker.checked->reports.items[side->next];
    const Proof proof = report->written->proof;
    prove_theorem(&side->checker, side->next);
    stored_theorem(report)->proof = proof; // the real check's link reports are in this order
    side->next += report->fact != NULL;
    return report;
}

// The side check has granted every earlier theorem, also those that the real one did not prove.
static bool uses_only_proved(const Checker *real, const Fact *fact) {
    const FactVector *lemmas = fact_lemmas(fact);
    for (size_t i = 0, index = 0; i < lemmas->count; i++)
        if (!symbol_map_get(&real->facts, fact_statement(lemmas->items[i])->name, &index) ||
            !real->checked->reports.items[index].fact)
            return false;
    return true;
}

bool passes_the_other_way(SideCheck *side, const Checker *real, size_t index) {
    const size_t said = diagnostic_count(real->context);
    const Fact *fact =
        catch_up(side, real, index, !real->options.erase) ? try_proof(side)->fact : NULL;
    diagnostics_truncate(real->context, said);
    return fact && uses_only_proved(real, fact);
}

static uint64_t key_of_place(Position position) {
    return key_of_pair(position.line, position.column);
}

void check_past_holes(SideCheck *side, const Checker *real, size_t index, size_t first_diagnostic) {
    Context *context = real->context;
    if (!catch_up(side, real, index, real->options.erase))
        return;
    if (!side->checker.anything)
        side->checker.anything = grant_anything(&side->checker);
    const size_t said = diagnostic_count(context);
    const TheoremReport *tried = try_proof(side);
    assert(!tried->fact);
    Table places = {0};
    VECTOR(Diagnostic) news = {0};
    for (size_t i = first_diagnostic; i < diagnostic_count(context); i++) {
        const Diagnostic diagnostic = *diagnostic_at(context, i);
        if (table_add(context, &places, key_of_place(diagnostic.position)) && i >= said)
            PUSH(context, &news, diagnostic);
    }
    diagnostics_truncate(context, said);
    for (size_t i = 0; i < news.count; i++)
        report(context, news.items[i].severity, news.items[i].position, "%s",
               news.items[i].message);
    if (news.count > 0 && tried->status == STATUS_REJECTED)
        real->checked->reports.items[index].status = STATUS_REJECTED;
    RELEASE(context, &news);
    table_release(context, &places);
}
