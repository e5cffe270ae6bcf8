// A label is looked up among those of the proof, and then among the earlier facts.
#include "check/citing.h"

#include "base/suggest.h"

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

static const char *suggest_label(const Checker *checker, size_t theorem, const Symbol *symbol) {
    if (!suggestion_is_worthwhile(checker->context))
        return "";
    const TheoremReport *reports = checker->checked->reports.items;
    const Theorem *written = reports[theorem].written;
    const Effect effect = checker->environment->effect;
    Suggestion suggestion = {.word = symbol->text};
    for (size_t i = 0; i < written->proof.step_count; i++) {
        const Symbol *label = written->proof.steps[i].header.name.symbol;
        if (label && table_has(&checker->labels, label->id))
            suggestion_consider(&suggestion, label->text);
    }
    for (size_t i = 0; i < written->assumption_count; i++)
        suggestion_consider(&suggestion, written->assumptions[i].header.name.symbol->text);
    for (size_t i = theorem; i-- > 0;)
        suggestion_consider(&suggestion, reports[i].written->header.name.symbol->text);
    for (size_t rule = 0; rule < NAMED_RULE_COUNT; rule++)
        suggestion_consider(&suggestion, rule_name(effect, (Rule)rule));
    suggestion_consider(&suggestion, word_text(effect, WORD_AUTO));
    return suggestion_text(checker->context, &suggestion);
}

// What to write for one of Coq's tactics; NULL if the symbol is none.
static const char *advice_for_tactic(const Symbol *symbol) {
    static const char ALONE[] = "; a rule or a fact is cited alone, with no tactic before it";
    static const char UNFINISHED[] =
        "; an unfinished theorem has no `proof`, and what is taken on trust goes under `axioms`";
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

_Noreturn static void fail_as_unknown(const Checker *checker, size_t theorem, Identifier label) {
    Context *context = checker->context;
    const char *text = label.symbol->text;
    const Proof *proof = &checker->checked->reports.items[theorem].written->proof;
    for (size_t i = 0; i < proof->step_count; i++)
        if (proof->steps[i].header.name.symbol == label.symbol)
            fail(context, label.position, "a step may cite only earlier steps, and `%s` is not one",
                 text);
    size_t index = 0;
    if (symbol_map_get(&checker->facts, label.symbol, &index))
        fail(context, label.position, "a theorem may use only what comes before it, and `%s` %s",
             text, index == theorem ? "is this theorem itself" : "comes later");
    const char *advice = advice_for_tactic(label.symbol);
    fail(context, label.position, "unknown rule, theorem or label `%s`%s", text,
         advice ? advice : suggest_label(checker, theorem, label.symbol));
}

static Citation cite(const Checker *checker, size_t theorem, Identifier label, Blocker *blocker) {
    const Label *local = table_get(&checker->labels, label.symbol->id);
    if (local) {
        blocker->is_blocked |= !local->step;
        return (Citation){label.symbol, NULL, local->step};
    }
    size_t index = 0;
    if (!symbol_map_get(&checker->facts, label.symbol, &index) || index >= theorem)
        fail_as_unknown(checker, theorem, label);
    const Theory *home = checker->checked->reports.items[index].home;
    if (!environment_sees(checker->environment, home))
        fail_as_not_imported(checker->context, label, home);
    const Fact *fact = checker->checked->reports.items[index].fact;
    if (!fact)
        *blocker = (Blocker){true, label};
    return (Citation){label.symbol, fact, NULL};
}

Reason resolve_reason(Checker *checker, size_t theorem, const Justification *justification,
                      Blocker *blocker) {
    Reason reason = {.rule = justification->kind == BY_RULE ? justification->rule : RULE_LEMMA,
                     .premise_count = justification->premise_count};
    if (justification->kind == BY_FACT)
        reason.cited = cite(checker, theorem,
                            (Identifier){justification->fact, justification->position}, blocker);
    Citation *premises = ARENA_ARRAY(&checker->prover->scratch, Citation, reason.premise_count);
    for (size_t i = 0; i < reason.premise_count; i++)
        premises[i] = cite(checker, theorem, justification->premises[i], blocker);
    reason.premises = premises;
    return reason;
}
