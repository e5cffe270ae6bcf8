// The kernel against the semantics: all that it grants to a careless prover holds in random models,
// and so does its dual. DUALIZE_SEEDS=N tries N theories instead of the usual few.
#include "property/careless.h"
#include "support/suite.h"

#include <stdio.h>
#include <stdlib.h>

enum { USUAL_SEEDS = 200, PROOFS = 4, MOVES = 24 };

static void explore_theory(uint64_t seed, Tally *tally) {
    Context *context = context_new();
    ck_assert_ptr_nonnull(context);
    Twins twins;
    twins_start(&twins, context, seed, tally);
    for (size_t proof = 0; proof < PROOFS; proof++) {
        twins_open(&twins);
        for (size_t move = 0; move < MOVES; move++)
            careless_move(&twins);
        twins_close(&twins);
    }
    context_free(context);
}

// The conditions that keep the logic sound. Each must have been what stopped some attempt.
static const struct {
    Rule rule;
    RefusalReason reason;
} GUARDS[] = {
    {RULE_TRANS, REFUSED_STRENGTH},
    {RULE_TRANS, REFUSED_SHAPE},
    {RULE_REPL, REFUSED_NOT_PURE},
    {RULE_STRENGTHEN, REFUSED_MODIFIER},
    {RULE_FORGET_UNIQUE, REFUSED_SHAPE},
    {RULE_EFFECT, REFUSED_STRENGTH},
    {RULE_EFFECT, REFUSED_SHAPE},
    {RULE_PAIR_UNIQUE, REFUSED_SHAPE},
    {RULE_LOOKUP_UPDATE, REFUSED_NOT_BELOW},
    {RULE_LOOKUP_OTHER, REFUSED_BELOW},
    {RULE_OBSERVE, REFUSED_NAME_MISSING},
    {RULE_OBSERVE, REFUSED_SHAPE},
    {RULE_VIEW_ID, REFUSED_SHAPE},
    {RULE_VIEW_COMPOSE, REFUSED_SHAPE},
    {RULE_LEMMA, REFUSED_INSTANCE_LEVEL},
    {RULE_LEMMA, REFUSED_INSTANCE_TYPE},
    {RULE_LEMMA, REFUSED_INSTANCE_NAME},
    {RULE_LEMMA, REFUSED_INSTANCE_MERGE},
    {RULE_LEMMA, REFUSED_SHAPE},
    {RULE_LEMMA, REFUSED_DECLARED_NAME},
    {RULE_LEMMA, REFUSED_OTHER_ESCAPES},
};

static void expect_coverage(const Tally *tally) {
    for (size_t rule = 0; rule < RULE_COUNT; rule++)
        ck_assert_msg(tally->granted[rule] >= 10, "rule %zu was granted %zu times", rule,
                      tally->granted[rule]);
    for (size_t i = 0; i < COUNT_OF(GUARDS); i++)
        ck_assert_msg(tally->refused[GUARDS[i].rule][GUARDS[i].reason] > 0,
                      "guard %zu was never approached", i);
    ck_assert_uint_ge(tally->lemmas_with_premises, 100);
    ck_assert_uint_ge(tally->empty_types, 100);
    ck_assert_uint_ge(tally->selected_models, 50);
    ck_assert_uint_ge(tally->theorems, 1000);
    ck_assert_uint_ge(tally->cases, 100000);
}

static void print_tally(const Tally *tally) {
    size_t granted = 0;
    size_t refused = 0;
    for (size_t rule = 0; rule < RULE_COUNT; rule++) {
        granted += tally->granted[rule];
        for (size_t reason = 0; reason < REFUSAL_REASONS; reason++)
            refused += tally->refused[rule][reason];
    }
    printf("%zu steps granted, %zu refused; %zu theorems; %zu cases run\n", granted, refused,
           tally->theorems, tally->cases);
    fflush(stdout);
}

START_TEST(all_that_is_granted_holds_and_so_does_its_dual) {
    const char *asked = getenv("DUALIZE_SEEDS");
    const uint64_t seeds = asked ? strtoull(asked, NULL, 10) : USUAL_SEEDS;
    Tally tally = {0};
    for (uint64_t seed = 0; seed < seeds; seed++)
        explore_theory(seed, &tally);
    if (asked)
        print_tally(&tally);
    if (seeds >= USUAL_SEEDS)
        expect_coverage(&tally);
}
END_TEST

int main(void) {
    return RUN_TESTS(all_that_is_granted_holds_and_so_does_its_dual);
}
