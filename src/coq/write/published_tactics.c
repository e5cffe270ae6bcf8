// One justification as tactics of STATES or EXCEPTIONS, in the manner of their authors.
//
// A rule whose conclusion is the whole goal is applied. Otherwise the goal is flattened, the
// factors that the justification is about are bracketed, and they are rewritten. Where `rewrite`
// could not find the instance by itself, that is asserted first.
#include "coq/write/published_facts.h"

#include <string.h>

// An equation that is rewritten with, and how it is proved if it has to be asserted.
typedef enum { LEMMA_CITED, LEMMA_APPLIED, LEMMA_STRENGTHENED, LEMMA_OF_PARTS } LemmaProof;

typedef struct {
    Equation equation; // as Coq has it
    LemmaProof proof;
    const JustificationUse *use;
} RewriteLemma;

static const JustificationUse REGROUPING = {.rule = RULE_REFL};

static void prove(Script *script, TacticSequence *goal, const JustificationUse *use);

static TacticSequence sequence_for(const Script *script, Equation goal) {
    return (TacticSequence){
        script->signature, {.context = script->context}, "; ", .equation = goal};
}

const char *coq_subproof(Script *script, Equation goal, const JustificationUse *use) {
    TacticSequence sequence = sequence_for(script, goal);
    prove(script, &sequence, use);
    return text_finish(&sequence.text);
}

// Asserts the lemma, flattens it, and gives its name.
static const char *assert_lemma(Script *script, TacticSequence *goal, RewriteLemma lemma) {
    static void (*const PROOFS[])(Script *, TacticSequence *, const JustificationUse *) = {
        coq_apply_cited, coq_apply_rule, coq_apply_strengthening, coq_apply_congruence};
    const char *name = coq_numbered_name(&script->exporter->namer, EXTENT_STATEMENT, "H");
    TacticSequence proof = sequence_for(script, lemma.equation);
    PROOFS[lemma.proof](script, &proof, lemma.use);
    sequence_add(goal, "assert (%s : ", name);
    const Term *sides[] = {lemma.equation.left, lemma.equation.right};
    coq_append_sides(script->exporter, &goal->text, (CoqSide){.term = sides[0]},
                     (CoqSide){.term = sides[1]}, lemma.equation.strength);
    const char *tactics = text_finish(&proof.text);
    text_printf(&goal->text, strchr(tactics, ';') ? ") by (%s)" : ") by %s", tactics);
    const Equation saved = goal->equation;
    goal->equation = lemma.equation;
    goal->hypothesis = name;
    sequence_flatten(goal);
    goal->equation = saved;
    goal->hypothesis = NULL;
    return name;
}

static TermVector factors_of(const Script *script, const Term *term) {
    TermVector factors = {0};
    written_factors(script->exporter->effect, script->context, term, &factors);
    return factors;
}

static const Term *side_of(Equation equation, bool is_right) {
    return is_right ? equation.right : equation.left;
}

// Makes the factors of a side from `first` on those of `wanted`, which are equal to them up to what
// is inside them.
static void align_factors(Script *script, TacticSequence *goal, bool is_right, size_t first,
                          const Term *wanted) {
    TermVector present = factors_of(script, side_of(goal->equation, is_right));
    TermVector targets = factors_of(script, wanted);
    for (size_t i = 0; i < targets.count; i++) {
        const Equation same = {present.items[first + i], targets.items[i], STRONG};
        if (same.left == same.right)
            continue;
        const char *name =
            assert_lemma(script, goal, (RewriteLemma){same, LEMMA_OF_PARTS, &REGROUPING});
        sequence_rewrite(goal, sequence_group(goal, is_right, first + i, 1), same.right, name,
                         NULL);
    }
    RELEASE(script->context, &present);
    RELEASE(script->context, &targets);
}

static void finish_by_regrouping(Script *script, TacticSequence *goal) {
    if (goal->equation.left != goal->equation.right)
        sequence_flatten(goal);
    align_factors(script, goal, false, 0, goal->equation.right);
    sequence_add(goal, "reflexivity");
}

static Equation flattened(const Script *script, Equation equation) {
    TacticSequence sequence = sequence_for(script, equation);
    sequence_flatten(&sequence);
    text_release(&sequence.text);
    return sequence.equation;
}

// The factors of a side between those that the site leaves alone.
static const Term *segment_at(const Script *script, const Term *side, RewriteSite site) {
    Signature *signature = script->signature;
    const bool is_state = script->exporter->effect == EFFECT_STATE;
    TermVector factors = factors_of(script, side);
    const Term *segment = NULL;
    for (size_t i = is_state ? site.before : site.after;
         i + (is_state ? site.after : site.before) < factors.count; i++)
        segment = !segment   ? factors.items[i]
                  : is_state ? term_compose(signature, segment, factors.items[i])
                             : term_compose(signature, factors.items[i], segment);
    RELEASE(script->context, &factors);
    return segment
               ? segment
               : term_id(
                     signature,
                     list_drop(signature, normal_form(script->prover, side), site.before)->target);
}

static void rewrite_at(Script *script, TacticSequence *goal, RewriteSite site, RewriteLemma lemma) {
    Exporter *exporter = script->exporter;
    const Equation flat = flattened(script, lemma.equation);
    const bool is_backwards = flat.left->kind == TERM_ID;
    const Term *from = side_of(flat, is_backwards);
    const bool is_right =
        normal_form(script->prover, segment_at(script, goal->equation.left, site)) !=
        normal_form(script->prover, from);
    const size_t first = exporter->effect == EFFECT_STATE ? site.before : site.after;
    const size_t length = list_length(normal_form(script->prover, from));
    if (is_right)
        sequence_add(goal, "symmetry");
    goal->equation = is_right ? turned(goal->equation) : goal->equation;
    sequence_flatten(goal);
    align_factors(script, goal, false, first, from);
    const SubtermNumber subterm = sequence_group(goal, false, first, length);
    if (flat.strength == WEAK && site.before > 0 && exporter->effect == EFFECT_EXCEPTIONS)
        coq_helper(exporter, HELPER_PURE_CONTEXT);
    const bool is_cited =
        lemma.proof == LEMMA_CITED || (lemma.proof == LEMMA_STRENGTHENED && lemma.use->strengthens);
    const PublishedCitation cited =
        is_cited ? coq_published_citation(script, lemma.use) : (PublishedCitation){0};
    const char *rule = sequence_meets_first(goal, subterm) ? cited.rewritten : cited.pinned;
    if (rule && from == side_of(lemma.equation, is_backwards) &&
        !(is_backwards && !lemma.use->label)) {
        sequence_rewrite(goal, subterm, side_of(lemma.equation, !is_backwards),
                         string_printf(script->context, "%s%s",
                                       is_backwards != cited.is_reversed ? "<- " : "", rule),
                         cited.condition);
    } else {
        const char *name = assert_lemma(script, goal, lemma);
        sequence_rewrite(goal, subterm, side_of(flat, !is_backwards),
                         string_printf(script->context, "%s%s", is_backwards ? "<- " : "", name),
                         NULL);
    }
    finish_by_regrouping(script, goal);
}

// A rule that takes a pair or a downcast apart leaves its parts as they are in the goal.
static Equation with_parts_of_goal(const Script *script, Equation goal, RewriteSite site,
                                   Equation instance, Rule rule) {
    if (rule == RULE_LOOKUP_UPDATE || rule == RULE_LOOKUP_OTHER)
        return instance;
    const Term *redex = segment_at(script, goal.left, site);
    if (normal_form(script->prover, redex) != normal_form(script->prover, instance.left))
        redex = segment_at(script, goal.right, site);
    const Term *container = redex;
    while (container->kind == TERM_COMPOSE)
        container = container->inner;
    const bool gives_second = rule == RULE_PAIR_RIGHT || rule == RULE_FORK_EFFECT;
    return (Equation){redex, term_part(container, gives_second), instance.strength};
}

// What the goal is to be rewritten with; it may widen the site.
static RewriteLemma lemma_at(Script *script, Equation goal, RewriteSite *site,
                             const JustificationUse *use) {
    const Term *prefix =
        list_take(script->signature, normal_form(script->prover, goal.left), site->before);
    const Strength needed = prefix->level == LEVEL_PURE ? goal.strength : STRONG;
    LemmaProof proof = site->is_inside ? LEMMA_OF_PARTS : LEMMA_APPLIED;
    Strength strength = site->is_inside ? needed : use->instance.strength;
    if (!site->is_inside && strength == WEAK && needed == STRONG && !use->strengthens) {
        *site = (RewriteSite){.before = 1}; // the last clause of a handler, after its name
        proof = LEMMA_STRENGTHENED;
        strength = STRONG;
    } else if (!site->is_inside && use->rule != RULE_FORGET_UNIQUE &&
               !rule_joins_premises(use->rule)) {
        Equation cited = coq_unforked(script, coq_published_citation(script, use).equation);
        cited = use->rule == RULE_LEMMA || use->label
                    ? cited
                    : with_parts_of_goal(script, goal, *site, cited, use->rule);
        cited.strength = use->strengthens ? STRONG : cited.strength;
        return (RewriteLemma){cited, use->strengthens ? LEMMA_STRENGTHENED : LEMMA_CITED, use};
    }
    const Equation segments = {segment_at(script, goal.left, *site),
                               segment_at(script, goal.right, *site), strength};
    const bool is_downcast = site->is_inside && segments.left->kind == TERM_PEEK;
    return (RewriteLemma){
        {segments.left, segments.right, is_downcast ? STRONG : strength}, proof, use};
}

static void prove(Script *script, TacticSequence *goal, const JustificationUse *use) {
    const Equation normal = coq_normal_equation(script, goal->equation);
    if (normal.left == normal.right) {
        finish_by_regrouping(script, goal);
        return;
    }
    Equation instance = coq_normal_equation(script, coq_unforked(script, use->instance));
    RewriteSite site;
    if (!coq_find_site(script, normal, &instance, &site)) {
        script->exporter->lacks_global = true; // the theorem gets its kernel steps
        return;
    }
    const RewriteLemma lemma = lemma_at(script, goal->equation, &site, use);
    const bool is_whole = site.before + site.after == 0;
    const bool is_exact = has_same_sides(lemma.equation, goal->equation);
    if (is_whole && lemma.proof == LEMMA_APPLIED) {
        coq_apply_rule(script, goal, use);
    } else if (is_whole && lemma.proof == LEMMA_STRENGTHENED && goal->equation.strength == STRONG) {
        coq_apply_strengthening(script, goal, use);
    } else if (is_exact && lemma.proof == LEMMA_CITED &&
               lemma.equation.strength == goal->equation.strength) {
        coq_apply_cited(script, goal, use);
    } else if (is_exact && lemma.proof == LEMMA_OF_PARTS &&
               lemma.equation.strength == goal->equation.strength) {
        coq_apply_congruence(script, goal, use);
    } else {
        rewrite_at(script, goal, site, lemma);
    }
}

void coq_append_published_tactics(Script *script, Text *text, Equation goal, FoldedSet folded,
                                  const JustificationUse *use) {
    TacticSequence sequence = sequence_for(script, coq_unforked(script, goal));
    sequence.separator = ". ";
    for (size_t i = 0; i < FOLDED_CAST; i++)
        if (folded & 1U << i)
            text_printf(&sequence.text, sequence.text.length > 0 ? ", %s" : "unfold %s",
                        script->exporter->published->folded[i]);
    if (folded == 1U << FOLDED_CAST)
        sequence_add(&sequence, "cbv beta");
    prove(script, &sequence, use);
    text_append(text, text_string(&sequence.text));
    text_release(&sequence.text);
}
