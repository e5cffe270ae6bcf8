// Finds what the names in a justification mean. A name is looked up first among the labels of the
// proof, and then among the axioms and earlier theorems. For one that means nothing, the error
// names the cycle that it closes, or suggests a spelling.
#include "check/citing.h"

#include "base/suggest.h"
#include "base/text.h"
#include "syntax/order.h"

#include <assert.h>
#include <string.h>

typedef struct {
    Identifier name;
    const Step *step;
} Label;

void declare_label(Checker *checker, Identifier label, const Step *step) {
    const Label *first = table_get(&checker->labels, label.symbol->id);
    if (first)
        fail_as_declared_twice(checker->context, "label", label, first->name.position);
    Label *entry = ARENA_NEW(&checker->prover->scratch, Label);
    *entry = (Label){label, step};
    table_put(checker->context, &checker->labels, label.symbol->id, entry);
}

const Step *labelled_step(const Checker *checker, const Symbol *label) {
    const Label *entry = table_get(&checker->labels, label->id);
    return entry ? entry->step : NULL;
}

static bool is_step_of(const Proof *proof, const Symbol *label) {
    for (size_t i = 0; i < proof->step_count; i++)
        if (proof->steps[i].header.name.symbol == label)
            return true;
    return false;
}

// Whether a label or a fact that this theory sees has the name, wherever it stands.
static bool has_meaning(const Checker *checker, size_t theorem, const Symbol *symbol) {
    const TheoremReport *reports = checker->checked->reports.items;
    size_t index = 0;
    return table_has(&checker->labels, symbol->id) ||
           (symbol_map_get(&checker->facts, symbol, &index) &&
            environment_sees(checker->environment, reports[index].home)) ||
           is_step_of(&reports[theorem].written->proof, symbol);
}

const char *unused_label(const Checker *checker, size_t theorem, const char *stem) {
    const char *label = stem;
    for (size_t number = 2; has_meaning(checker, theorem, symbol_of(checker->context, label));
         number++)
        label = string_printf(checker->context, "%s_%zu", stem, number);
    return label;
}

bool is_hole(const Checker *checker, size_t theorem, const Justification *justification) {
    if (justification->kind != BY_FACT)
        return false;
    const Symbol *name = justification->fact;
    return strcmp(name->text, HOLE_SIGN) == 0 ||
           (strcmp(name->text, HOLE_WORD) == 0 && !has_meaning(checker, theorem, name));
}

static const char *suggest_label(const Checker *checker, size_t theorem, const Symbol *symbol) {
    if (!suggestion_is_worthwhile(checker->context))
        return "";
    const TheoremReport *reports = checker->checked->reports.items;
    const Theorem *written = reports[theorem].written;
    const Effect effect = checker->environment->effect;
    Suggestion suggestion = {.word = symbol->text};
    for (size_t i = 0; written->proof.kind == PROOF_STEPS && i < written->proof.step_count; i++)
        if (&written->proof.steps[i] != checker->step)
            suggestion_consider(&suggestion, written->proof.steps[i].header.name.symbol->text);
    for (size_t i = 0; i < written->assumption_count; i++)
        suggestion_consider(&suggestion, written->assumptions[i].header.name.symbol->text);
    for (size_t i = 1, count = checker->checked->reports.count; i < count; i++) {
        const TheoremReport *fact = &reports[(theorem + count - i) % count]; // earlier ones first
        if (environment_sees(checker->environment, fact->home))
            suggestion_consider(&suggestion, fact->written->header.name.symbol->text);
    }
    for (size_t rule = 0; rule < NAMED_RULE_COUNT; rule++)
        suggestion_consider(&suggestion, rule_name(effect, (Rule)rule));
    suggestion_consider(&suggestion, word_text(effect, WORD_AUTO));
    return suggestion_text(checker->context, &suggestion);
}

// What to write for one of Coq's tactics; NULL if the symbol is none.
static const char *advice_for_tactic(const Symbol *symbol) {
    static const char ALONE[] = "; a rule or a fact is cited alone, with no tactic before it";
    static const char UNFINISHED[] =
        "; what is unfinished is marked `sorry`, and what is taken on trust goes under `axioms`";
    static const char *const TACTICS[][2] = {
        {"apply", ALONE},
        {"exact", ALONE},
        {"rewrite", ALONE},
        {"reflexivity", "; did you mean `refl`?"},
        {"symmetry", "; did you mean `sym`?"},
        {"transitivity", "; did you mean `trans`?"},
        {"admit", UNFINISHED},
        {"Admitted", UNFINISHED},
    };
    for (size_t i = 0; i < COUNT_OF(TACTICS); i++)
        if (strcmp(symbol->text, TACTICS[i][0]) == 0)
            return TACTICS[i][1];
    return NULL;
}

// Theorems and steps are sorted by now, so a citation that points ahead closes a cycle.
static void refuse_cycle(const Checker *checker, size_t theorem, Identifier label) {
    Context *context = checker->context;
    const TheoremReport *citing = &checker->checked->reports.items[theorem];
    const Proof *proof = &citing->written->proof;
    const bool is_step = is_step_of(proof, label.symbol);
    size_t index = 0;
    if (!is_step && !symbol_map_get(&checker->facts, label.symbol, &index))
        return;
    const char *cycle = NULL;
    if (suggestion_is_worthwhile(context))
        cycle = is_step ? cycle_of_steps(context, proof, checker->step->header.name.symbol,
                                         label.symbol)
                        : cycle_of_theorems(context, citing->home,
                                            citing->written->header.name.symbol, label.symbol);
    fail(context, label.position, "the %s form a cycle%s%s", is_step ? "steps" : "theorems",
         cycle ? ": " : "", cycle ? cycle : "");
}

const TheoremReport *fact_in_scope(const Checker *checker, size_t theorem, const Symbol *symbol) {
    const TheoremReport *reports = checker->checked->reports.items;
    size_t index = 0;
    const bool found = symbol_map_get(&checker->facts, symbol, &index) && index < theorem &&
                       environment_sees(checker->environment, reports[index].home);
    return found ? &reports[index] : NULL;
}

_Noreturn static void fail_as_unknown(const Checker *checker, size_t theorem, Identifier label) {
    size_t index = 0;
    if (symbol_map_get(&checker->facts, label.symbol, &index)) {
        const Theory *home = checker->checked->reports.items[index].home;
        if (!environment_sees(checker->environment, home))
            fail_as_not_imported(checker->context, label, home);
    }
    refuse_cycle(checker, theorem, label);
    const char *advice = advice_for_tactic(label.symbol);
    fail(checker->context, label.position, "unknown rule, theorem or label `%s`%s",
         label.symbol->text, advice ? advice : suggest_label(checker, theorem, label.symbol));
}

static Citation cite(const Checker *checker, size_t theorem, Identifier label, Blocker *blocker) {
    const Label *local = table_get(&checker->labels, label.symbol->id);
    if (local) {
        blocker->is_blocked |= !local->step;
        return (Citation){label.symbol, NULL, local->step};
    }
    const TheoremReport *cited = fact_in_scope(checker, theorem, label.symbol);
    if (!cited)
        fail_as_unknown(checker, theorem, label);
    if (!cited->fact)
        *blocker = (Blocker){true, label};
    return (Citation){label.symbol, cited->fact, NULL};
}

Reason resolve_reason(Checker *checker, size_t theorem, const Justification *justification,
                      Blocker *blocker) {
    assert(kernel_goal(checker->prover->kernel));
    Reason reason = {.rule = justification->kind == BY_RULE ? justification->rule : RULE_LEMMA,
                     .premise_count = justification->premise_count};
    if (justification->kind == BY_FACT && !is_hole(checker, theorem, justification))
        reason.cited = cite(checker, theorem,
                            (Identifier){justification->fact, justification->position}, blocker);
    Citation *premises = ARENA_ARRAY(&checker->prover->scratch, Citation, reason.premise_count);
    for (size_t i = 0; i < reason.premise_count; i++)
        premises[i] = cite(checker, theorem, justification->premises[i], blocker);
    reason.premises = premises;
    return reason;
}
