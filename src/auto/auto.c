// The course of one `auto`, from what is cheap to what is dear:
//
//     1. normalisation decides whether the rules alone prove the goal;
//     2. a short completion tries the facts, if need be without the ends that both sides share;
//     3. the model finder looks for a counterexample;
//     4. a long completion tries the facts again;
//     5. the facts that were not cited are tried, for the message.
//
// Only a proof ever reaches the kernel.
#include "auto/auto.h"

#include "auto/advice.h"
#include "base/text.h"
#include "countermodel/refute.h"
#include "explain/words.h"
#include "syntax/show.h"

SignatureCache *signature_cache_new(Kernel *kernel) {
    Context *context = signature_context(kernel_signature(kernel));
    SignatureCache *cache = NEW(context, SignatureCache);
    *cache = (SignatureCache){.kernel = kernel,
                              .axiom_limit = SIZE_MAX,
                              .arena = {.context = context},
                              .scratch = {.context = context}};
    return cache;
}

void signature_cache_limit_axioms(SignatureCache *cache, size_t count) {
    cache->axiom_limit = count;
}

typedef struct {
    const AutoRequest *request;
    Counterexample *found;
    const char *why_not;
} Refuting;

static bool is_file_spent(const SignatureCache *cache) {
    return cache->steps_in_vain >= BUDGET_FILE_IN_VAIN;
}

static void look_for_counterexample(Solver *solver, void *argument) {
    Refuting *refuting = argument;
    SignatureCache *cache = refuting->request->cache;
    const Refutation refutation =
        refute(solver, cache, refuting->request->goal,
               is_file_spent(cache) ? BUDGET_MODEL_SYMBOLS / 8 : BUDGET_MODEL_SYMBOLS);
    if (refutation.counterexample)
        refutation.counterexample->words = counterexample_words(&refutation);
    refuting->found = refutation.counterexample;
    refuting->why_not = refutation.why_not;
}

static Refuting try_models(Prover *prover, const AutoRequest *request) {
    Refuting refuting = {.request = request};
    if (signature_is_erased(prover->signature))
        refuting.why_not = "without decorations there are no models";
    else if (request->only_proves)
        refuting.why_not = "no counterexample was looked for";
    else if (run_for_request(prover, request, look_for_counterexample, &refuting).gave_up)
        refuting.why_not = "the search for a counterexample takes more than the budget of work";
    return refuting;
}

static AutoResult refuted(Context *context, Counterexample *example, Equation goal,
                          bool weak_holds) {
    example->weak_holds = weak_holds;
    if (weak_holds && !type_is_trivial(goal.left->target))
        example->words =
            string_printf(context, "%s; the weak equation, with `~`, holds", example->words);
    return (AutoResult){VERDICT_REFUTED, .counterexample = example, .message = example->words};
}

static AutoResult advised(Prover *prover, const AutoRequest *request, FactVector helpful) {
    Context *context = prover->context;
    const Symbol **names = NEW_ARRAY(context, const Symbol *, helpful.count);
    Text text = {.context = context};
    text_printf(&text, "%s; `auto",
                request->fact_count > 0 ? "the facts that it has do not prove it"
                                        : "the rules alone do not prove it");
    for (size_t i = kernel_goal(prover->kernel)->assumption_count; i < request->fact_count; i++)
        text_printf(&text, " %s", request->facts[i].label->text);
    for (size_t i = 0; i < helpful.count; i++) {
        names[i] = fact_statement(helpful.items[i])->name;
        text_printf(&text, " %s", names[i]->text);
    }
    text_append(&text, "` proves it");
    const AutoResult result = {VERDICT_UNKNOWN, .message = text_finish(&text), .helpful = names,
                               .helpful_count = helpful.count};
    RELEASE(context, &helpful);
    return result;
}

// NULL unless the goal would follow if every type had a value.
static const char *why_cancelling(Prover *prover, const ProofTrial *last) {
    const Strategy strategy = {BUDGET_SHORT_SEARCH, .ignores_emptiness = true};
    if (!last->empty_sort ||
        !try_facts(prover, (ProofTrial){last->request, strategy, .step = NULL}).holds)
        return NULL;
    const bool is_state = signature_effect(prover->signature) == EFFECT_STATE;
    return string_printf(
        prover->context,
        is_state
            ? "this needs cancelling `forget`, which is no rule: the facts say nothing if `%s` "
              "is empty, and no term gives a value of it"
            : "this needs cancelling `empty` into `%s`, which is true of exceptions but is no "
              "rule, since its dual is false",
        show_type(prover->signature, last->empty_sort));
}

static const char *why_unproved(Prover *prover, const ProofTrial *last, bool is_short) {
    if (last->has_run_out && is_short)
        return "a short search with the facts found no proof (earlier failures have spent this "
               "file's budget for long ones)";
    if (last->has_run_out)
        return string_printf(prover->context,
                             "the search with the facts ran past its budget of %d steps",
                             BUDGET_LONG_SEARCH);
    return last->request->fact_count > 0 ? "the facts do not prove it"
                                         : "the rules alone do not prove it";
}

static AutoResult unknown(Prover *prover, const ProofTrial *last, const char *why_unrefuted) {
    const AutoRequest *request = last->request;
    size_t *in_vain = &request->cache->steps_in_vain;
    const bool is_short = is_file_spent(request->cache);
    size_t budget = is_short ? BUDGET_SHORT_SEARCH / 4 : BUDGET_ADVICE;
    *in_vain += last->cost + budget + BUDGET_MODEL_SYMBOLS;
    const FactVector helpful =
        request->only_proves ? (FactVector){0} : find_helpful_facts(prover, request, &budget);
    *in_vain -= budget;
    if (helpful.count > 0)
        return advised(prover, request, helpful);
    const ProofTrial again = try_facts(
        prover,
        (ProofTrial){request, {.budget = BUDGET_SHORT_SEARCH / 8}, .wants_goal_left = true});
    const char *why = last->gave_up ? last->gave_up : why_cancelling(prover, last);
    if (!why)
        why = string_printf(prover->context, "%s, and %s", why_unproved(prover, last, is_short),
                            why_unrefuted);
    if (again.goal_left)
        why = string_printf(prover->context, "%s; the goal that is left is `%s`", why,
                            again.goal_left);
    return (AutoResult){VERDICT_UNKNOWN, .message = why};
}

AutoResult auto_decide(Prover *prover, const AutoRequest *request) {
    ProofTrial trial = try_rules(prover, request);
    if (trial.gave_up)
        return (AutoResult){VERDICT_UNKNOWN, .message = trial.gave_up};
    if (!trial.step && (request->fact_count > 0 || trial.has_views))
        trial = try_strategies(prover, request, BUDGET_SHORT_SEARCH);
    if (!trial.step && (trial.has_run_out || trial.gave_up)) {
        const ProofTrial inside = try_inside(prover, request);
        trial = inside.step ? inside : trial;
    }
    const Refuting refuting = trial.step ? (Refuting){0} : try_models(prover, request);
    if (refuting.found)
        return refuted(prover->context, refuting.found, request->goal, trial.weak_holds);
    if (!trial.step && trial.has_run_out && !is_file_spent(request->cache))
        trial = try_strategies(prover, request, BUDGET_LONG_SEARCH);
    if (!trial.step)
        return unknown(prover, &trial, refuting.why_not);
    return (AutoResult){VERDICT_PROVED, .step = trial.step, .outline = trial.outline};
}
