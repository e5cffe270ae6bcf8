// What `prove` writes: its shape, its labels, and what it leaves alone.
#include "base/text.h"
#include "support/costly_equations.h"
#include "support/written_proofs.h"

static const char *written(const char *theorems) {
    const char *text = string_printf(test_context(),
                                     "theory: t\neffect: state\ntypes: [V]\nlocations:\n  x: V\n"
                                     "operations:\n  f: V -> V\n  g: V -> V\n  m: modifier 1 -> 1\n"
                                     "theorems:\n%s",
                                     theorems);
    return strstr(written_proofs_text(check_text(text, KEEPING_OUTLINES)), "theorems:\n") +
           strlen("theorems:\n");
}

static const char *proof_of(const char *claim) {
    return strstr(
        written(string_printf(test_context(), "  it:\n    claim: %s\n    proof: auto\n", claim)),
        "proof:");
}

START_TEST(a_proof_has_the_plainest_shape) {
    ck_assert_str_eq(proof_of("f o id == f"), "proof: refl\n");
    ck_assert_str_eq(proof_of("lookup(x) o update(x) ~ id"), "proof: lookup-update\n");
    ck_assert_str_eq(proof_of("peek(lookup(x) o update(x)) ~ id"),
                     "proof:\n"
                     "      - peek(lookup(x) o update(x))\n"
                     "      - ~ lookup(x) o update(x) by peek\n"
                     "      - ~ id by lookup-update\n");
}

START_TEST(a_small_law_is_proved_once_and_used_in_place) {
    ck_assert_str_eq(proof_of("m o update(x) o lookup(x) o m o update(x) o lookup(x) == m o m"),
                     "proof:\n"
                     "      at_x: lookup(x) o update(x) o lookup(x) ~ lookup(x) by lookup-update\n"
                     "      trivial: forget o lookup(x) ~ id by forget-unique\n"
                     "      at_other:\n"
                     "        - lookup(other) o update(x) o lookup(x)\n"
                     "        - ~ lookup(other) o forget o lookup(x) by lookup-other\n"
                     "        - == lookup(other) by strengthen trivial\n"
                     "      lemma: update(x) o lookup(x) == id by observe at_x at_other\n"
                     "      done:\n"
                     "        - m o update(x) o lookup(x) o m o update(x) o lookup(x)\n"
                     "        - == m o m o update(x) o lookup(x) by lemma\n"
                     "        - == m o m by lemma\n");
}

START_TEST(no_constructor_is_brought_in) {
    const char *proof = proof_of("update(x) o pi1 o pair(f, update(x) o g) == update(x) o f");
    ck_assert(!strstr(proof, "peek") && !strstr(proof, "tuple") && !strstr(proof, "fork"));
}

START_TEST(what_the_user_wrote_stays) {
    const char *text =
        written("  at_x:\n    claim: f == f\n    proof: refl\n"
                "  it:\n    doc: Mine.\n    claim: update(x) o lookup(x) == id\n    proof:\n"
                "      # above\n      trivial:\n        - update(x) o id o lookup(x)\n"
                "        - == id by auto  # beside\n"
                "      done: update(x) o lookup(x) == id by auto trivial at_x\n"
                "  wrong:\n    claim: f == g\n    proof: auto\n");
    ASSERT_CONTAINS(text, "doc: Mine.");
    ASSERT_CONTAINS(text, "      trivial_2: forget o lookup(x) ~ id by forget-unique\n");
    ASSERT_CONTAINS(text, "      # above\n      trivial:\n        - update(x) o id o lookup(x)\n"
                          "        - == id by observe at_x_2 at_other  # beside\n");
    ASSERT_CONTAINS(text, "    claim: f == g\n    proof: auto\n");
}

START_TEST(a_step_with_open_types_stays_general) {
    ASSERT_CONTAINS(
        written("  it:\n    claim: pair(pi1, pi2) o pair(f, g) == pair(f, g)\n    proof:\n"
                "      eta: pair(pi1, pi2) == id by auto\n"
                "      done: pair(pi1, pi2) o pair(f, g) == pair(f, g) by eta\n"),
        "weakly: pair(pi1, pi2) ~ id by pair-unique first second\n");
}

START_TEST(other_may_come_and_go_in_a_chain) {
    written("  it:\n    claim: f == f\n    proof:\n      chain:\n        - f\n"
            "        - ~ pi1 o pair(f, get(other)) by auto\n"
            "        - ~ pi2 o pair(get(other), f) by auto\n      done: f == f by refl\n");
    ck_assert_str_eq(diagnostics_text(test_context()), "");
}

static size_t written_length(Costly kind, size_t size) {
    const char *text = costly_equation(test_context(), kind, size, true);
    return strlen(written_proofs_text(check_text(text, KEEPING_OUTLINES)));
}

START_TEST(four_times_the_updates_take_under_six_times_the_text) {
    const Costly kind = _i ? COSTLY_UPDATES : COSTLY_OVERWRITES;
    ck_assert_uint_lt(written_length(kind, 240), 6 * written_length(kind, 60));
}

int main(void) {
    return RUN_TESTS(a_proof_has_the_plainest_shape, a_small_law_is_proved_once_and_used_in_place,
                     no_constructor_is_brought_in, what_the_user_wrote_stays,
                     a_step_with_open_types_stays_general, other_may_come_and_go_in_a_chain,
                     LOOP(four_times_the_updates_take_under_six_times_the_text, 2));
}
