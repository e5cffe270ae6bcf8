// Finds out what would fill a hole. It first tries what a user could write in one justification:
// each rule, label and fact, with the nearest labels as premises. If none applies, `auto` is asked,
// which proves the goal, gives a counterexample or gives up. All that is suggested has passed the
// kernel, and the tries share one budget.
#include "check/hole.h"

#include "base/suggest.h"
#include "base/text.h"
#include "syntax/print.h"
#include "syntax/show.h"

#include <assert.h>

enum {
    MOST_FILLINGS = 5,
    MOST_LABELS = 12,  // the nearest, which are tried as premises
    MOST_PREMISES = 3, // of a lemma that is tried
    HOLE_BUDGET = 4000000,
};

typedef struct {
    const Proving *proving;
    const Justification *hole;
    Equation goal;
    VECTOR(Citation) labels; // the assumptions and steps that hold, in order
    size_t budget;
    size_t found;
    const Step *step; // by the first filling
} HoleSearch;

static bool goes_on(const HoleSearch *search) {
    return search->found < MOST_FILLINGS && search->budget > 0;
}

static bool try_reason(HoleSearch *search, Reason reason) {
    const Step *step = goes_on(search) ? justify_within(search->proving->prover, search->goal,
                                                        &reason, &search->budget)
                                       : NULL;
    if (!step)
        return false;
    add_repair(search->proving, search->hole, &reason, false);
    if (search->found++ == 0)
        search->step = step;
    return true;
}

static size_t nearest_label(const HoleSearch *search) {
    return search->labels.count > MOST_LABELS ? search->labels.count - MOST_LABELS : 0;
}

// Completes the premises of `reason` with labels from `first` on, in one way that works.
static bool try_labels(HoleSearch *search, Reason reason, Citation *premises, size_t given,
                       size_t first) {
    reason.premises = premises;
    if (given == reason.premise_count)
        return try_reason(search, reason);
    for (size_t i = first; i < search->labels.count && goes_on(search); i++) {
        premises[given] = search->labels.items[i];
        if (try_labels(search, reason, premises, given + 1, i + 1))
            return true;
    }
    return false;
}

static void try_with_premises(HoleSearch *search, Reason reason) {
    Citation premises[MOST_PREMISES];
    if (reason.premise_count <= MOST_PREMISES)
        try_labels(search, reason, premises, 0, nearest_label(search));
}

static void try_citation(HoleSearch *search, Citation cited) {
    const size_t count = cited.fact ? fact_statement(cited.fact)->assumption_count : 0;
    if (count > 0)
        try_with_premises(search, (Reason){RULE_LEMMA, cited, .premise_count = count});
    else if (!try_reason(search, (Reason){RULE_LEMMA, .cited = cited}))
        try_reason(search, (Reason){RULE_STRENGTHEN, .premises = &cited, .premise_count = 1});
}

// With all the labels that read a name after the goal's sides.
static void try_observe(HoleSearch *search) {
    Prover *prover = search->proving->prover;
    Citation *premises = ARENA_ARRAY(&prover->scratch, Citation, search->labels.count);
    size_t count = 0;
    for (size_t i = 0; i < search->labels.count; i++) {
        const Equation given = step_equation(search->labels.items[i].step);
        if (list_head(given.left)->kind != TERM_LOOKUP ||
            list_head(given.left) != list_head(given.right))
            continue;
        const Term *left = list_tail(prover->signature, given.left);
        const Term *right = list_tail(prover->signature, given.right);
        if (left->mentions.generic || (left == search->goal.left && right == search->goal.right) ||
            (left == search->goal.right && right == search->goal.left))
            premises[count++] = search->labels.items[i];
    }
    if (count > 0)
        try_reason(search, (Reason){RULE_OBSERVE, .premises = premises, .premise_count = count});
}

// A rule with one premise adds nothing to citing that premise, except `strengthen`.
static void try_rules_and_labels(HoleSearch *search) {
    for (size_t rule = 0; rule < NAMED_RULE_COUNT; rule++)
        if (RULE_TABLE[rule].premise_count == 0)
            try_reason(search, (Reason){.rule = (Rule)rule});
    for (size_t i = search->labels.count; i-- > 0;)
        try_citation(search, search->labels.items[i]);
    try_observe(search);
    for (size_t rule = 0; search->found == 0 && rule < NAMED_RULE_COUNT; rule++)
        if (RULE_TABLE[rule].premise_count == 2)
            try_with_premises(search, (Reason){.rule = (Rule)rule, .premise_count = 2});
}

// Those without assumptions come first, since they are cheap to try.
static void try_facts(HoleSearch *search) {
    const Proving *proving = search->proving;
    for (size_t round = 0; round < 2; round++) {
        for (size_t i = 0; i < proving->index && goes_on(search); i++) {
            const TheoremReport *fact = &proving->checker->checked->reports.items[i];
            const Symbol *name = fact->written->header.name.symbol;
            if (fact->fact && (fact->statement.assumption_count > 0) == (round > 0) &&
                fact_in_scope(proving->checker, proving->index, name) &&
                !table_has(&proving->checker->labels, name->id))
                try_citation(search, (Citation){name, fact->fact, NULL});
        }
    }
}

static void add_label(HoleSearch *search, const Header *header) {
    const Step *step = labelled_step(search->proving->checker, header->name.symbol);
    if (step)
        PUSH(search->proving->context, &search->labels,
             (Citation){header->name.symbol, NULL, step});
}

static void gather_labels(HoleSearch *search) {
    const Theorem *theorem = search->proving->report->written;
    for (size_t i = 0; i < theorem->assumption_count; i++)
        add_label(search, &theorem->assumptions[i].header);
    for (size_t i = 0; theorem->proof.kind == PROOF_STEPS && i < theorem->proof.step_count; i++)
        add_label(search, &theorem->proof.steps[i].header);
}

static AutoResult try_auto(HoleSearch *search, const Reason *reason) {
    const AutoResult result = ask_auto(search->proving, reason, search->goal);
    const Reason fuller = with_helpful_facts(search->proving, reason, &result);
    search->step = fuller.premise_count > reason->premise_count
                       ? ask_auto(search->proving, &fuller, search->goal).step
                       : result.step;
    if (search->step) {
        add_repair(search->proving, search->hole, &fuller, true);
        search->found++;
    }
    return result;
}

// The result is that of `auto` with the facts that the user gave, if it came to that.
static AutoResult search_fillings(HoleSearch *search, const Reason *reason) {
    if (search->goal.left == search->goal.right) {
        try_reason(search, (Reason){.rule = RULE_REFL});
        return (AutoResult){0};
    }
    try_rules_and_labels(search);
    // Trying every fact for each of very many holes would take quadratic time.
    const bool is_thorough = suggestion_is_worthwhile(search->proving->context);
    if (is_thorough)
        try_facts(search);
    const AutoResult result = search->step ? (AutoResult){0} : try_auto(search, reason);
    if (search->step || result.verdict == VERDICT_REFUTED)
        return result;
    if (!is_thorough)
        try_facts(search);
    const size_t assumed = search->proving->report->statement.assumption_count;
    const size_t first = nearest_label(search) > assumed ? nearest_label(search) : assumed;
    if (!search->step && first < search->labels.count)
        try_auto(search, &(Reason){.premises = search->labels.items + first,
                                   .premise_count = search->labels.count - first});
    return result;
}

static void append_fillings(Text *text, const HoleSearch *search) {
    const TheoremReport *report = search->proving->report;
    const Signature *signature = search->proving->prover->signature;
    text_append(text, signature_is_erased(signature) ? "without decorations it follows by "
                                                     : "it is true, and follows by ");
    for (size_t i = 0; i < search->found; i++) {
        text_append(text, i == 0 ? "`" : i + 1 < search->found ? ", `" : " or `");
        print_justification(
            text, signature_effect(signature),
            &report->repairs.items[report->repairs.count - search->found + i].replacement);
        text_append_char(text, '`');
    }
}

HoleFindings explore_hole(const Proving *proving, const Justification *hole, const Reason *reason,
                          Equation goal, const WrittenEquation *written) {
    HoleSearch search = {proving, hole, goal, .budget = HOLE_BUDGET};
    gather_labels(&search);
    const AutoResult result = search_fillings(&search, reason);
    RELEASE(proving->context, &search.labels);
    Signature *signature = proving->prover->signature;
    const Effect effect = signature_effect(signature);
    Text text = {.context = proving->context};
    text_printf(&text, "this is a hole, for the goal `%s` ", show_equation(signature, goal));
    text_printf(&text, "of type `%s -> ", show_type(signature, written_source(effect, goal.left)));
    text_printf(&text, "%s`\n", show_type(signature, written_target(effect, goal.left)));
    if (search.step) {
        append_fillings(&text, &search);
    } else if (result.verdict == VERDICT_REFUTED) {
        keep_counterexample(proving, &result, written);
        text_printf(&text, "it is false: %s", result.message);
    } else {
        text_printf(&text, "whether it is true is not known: %s", result.message);
    }
    return (HoleFindings){text_finish(&text), search.step};
}

const Step *assume_hole(const Proving *proving, Equation goal) {
    assert(proving->has_failed);
    if (!proving->checker->anything)
        return NULL;
    const Type *types[] = {goal.left->source, goal.left->target};
    const Term *terms[] = {goal.left, goal.right};
    const Step *step = rule_lemma(proving->prover->kernel, proving->checker->anything,
                                  (Instance){.types = types, .terms = terms}, NULL, 0);
    return goal.strength == WEAK ? derive_weak(proving->prover, step) : step;
}
