// A counterexample costs what its claim needs, and its whole model is one of the whole theory.
#include "base/text.h"
#include "countermodel/counterexample.h"
#include "dual/dual.h"
#include "model/satisfy.h"
#include "support/theories.h"

#include <malloc.h>

static const Effort AMPLE = {4000000, 1};

// The sanitizers bring an allocator of their own, and with it this function.
// NOLINTNEXTLINE(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp,readability-identifier-naming)
size_t __sanitizer_get_current_allocated_bytes(void) __attribute__((weak));

static size_t bytes_in_use(void) {
    if (__sanitizer_get_current_allocated_bytes)
        return __sanitizer_get_current_allocated_bytes();
    const struct mallinfo2 heap = mallinfo2();
    return heap.uordblks + heap.hblkhd;
}

static const Theory *theory_or_dual(const char *text, bool dual) {
    const Theory *theory = load_text(text);
    return dual ? theory_dual(test_context(), theory) : theory;
}

static size_t bytes_to_refute(const Theory *theory) {
    const size_t before = bytes_in_use();
    const Checked *checked = check_theory(test_context(), theory, (CheckOptions){0});
    const size_t after = bytes_in_use();
    for (size_t i = 0; i < checked->reports.count; i++)
        ck_assert(checked->reports.items[i].is_axiom ||
                  checked->reports.items[i].status == STATUS_REFUTED);
    return after - before;
}

// Groups of four locations, which are a diamond under one root, and of two operations, one of which
// has an axiom. Each theorem is about one group.
static const char *groups(size_t count, size_t theorems, bool closed) {
    Text text = {.context = test_context()};
    text_printf(&text, "theory: t\neffect: state\nclosed: %s\ntypes: [V]\nlocations:\n  root: V\n",
                closed ? "true" : "false");
    for (size_t i = 0; i < count; i++)
        text_printf(&text, "  top%zu: V\n  l%zu: V\n  r%zu: V\n  low%zu: V\n", i, i, i, i);
    text_append(&text, "hierarchy:\n");
    for (size_t i = 0; i < count; i++) {
        text_printf(&text, "  - top%zu <= root\n  - l%zu <= top%zu\n", i, i, i);
        text_printf(&text, "  - r%zu <= top%zu\n  - low%zu <= l%zu\n", i, i, i, i);
        text_printf(&text, "  - low%zu <= r%zu\n", i, i);
    }
    text_append(&text, "operations:\n");
    for (size_t i = 0; i < count; i++)
        text_printf(&text, "  f%zu: V -> V\n  m%zu: modifier V -> V\n", i, i);
    text_append(&text, "axioms:\n");
    for (size_t i = 0; i < count; i++)
        text_printf(&text, "  twice%zu: f%zu o f%zu == id\n", i, i, i);
    text_append(&text, "theorems:\n");
    for (size_t i = 0; i < theorems; i++)
        text_printf(&text,
                    "  t%zu:\n    claim: update(l%zu) o m%zu o f%zu o f%zu o view(l%zu, root)\n    "
                    "  == forget\n"
                    "    proof: auto\n",
                    i, i, i, i, i, i);
    return text_finish(&text);
}

START_TEST(a_hundred_counterexamples_take_less_than_their_theory) {
    const bool closed = _i / 2;
    const size_t for_one = bytes_to_refute(theory_or_dual(groups(1000, 1, closed), _i % 2));
    ck_assert_uint_lt(bytes_to_refute(theory_or_dual(groups(1000, 100, closed), _i % 2)),
                      2 * for_one);
}

static size_t bytes_to_write_below(size_t count) {
    Text text = {.context = test_context()};
    text_append(&text, "theory: t\neffect: state\ntypes: [V]\nlocations:\n  root: V\n");
    for (size_t i = 0; i < count; i++)
        text_printf(&text, "  x%zu: V\n", i);
    text_append(&text, "hierarchy:\n");
    for (size_t i = 0; i < count; i++)
        text_printf(&text, "  - x%zu <= root\n", i);
    text_append(&text, "theorems:\n  t: {claim: update(root) o lookup(root) == id, proof: auto}\n");
    return bytes_to_refute(load_text(text_finish(&text)));
}

START_TEST(memory_is_linear_in_the_names_that_a_claim_writes) {
    const size_t for_few = bytes_to_write_below(400);
    ck_assert_uint_le(bytes_to_write_below(4000), 12 * for_few);
}

static void assert_is_a_countermodel(const Checked *checked, size_t own_clusters) {
    const TheoremReport *report = &LAST(&checked->reports);
    ck_assert_msg(report->status == STATUS_REFUTED, "%.900s", report->failure);
    ck_assert_uint_eq(report->counterexample->cluster_count, own_clusters);
    WholeCounterexample whole = counterexample_whole(report->counterexample);
    Truth coherence = TRUTH_FAILS;
    model_check_coherence(whole.model, AMPLE, &coherence);
    ck_assert_int_eq(coherence, TRUTH_HOLDS);
    for (const TheoremReport *axiom = checked->reports.items; axiom->is_axiom; axiom++)
        ck_assert_int_eq(model_check_statement(whole.model, &axiom->statement, AMPLE).truth,
                         TRUTH_HOLDS);
    ck_assert_int_eq(model_check_equation(whole.model, report->statement.claim, AMPLE).truth,
                     TRUTH_FAILS);
    whole_counterexample_release(&whole);
}

START_TEST(the_other_axioms_have_their_tables_too) {
    const Theory *theory = theory_or_dual(groups(20, 3, false), _i);
    assert_is_a_countermodel(check_theory(test_context(), theory, (CheckOptions){0}), 1);
}

static const Checked *check_claim(const char *declarations, const char *claim) {
    return check_text(
        string_printf(test_context(),
                      "theory: t\n%stheorems:\n  t:\n    claim: %s\n    proof: auto\n",
                      declarations, claim),
        (CheckOptions){0});
}

// Alone, `abort` has nothing to raise.
START_TEST(an_axiom_that_needs_more_names_is_taken_in) {
    assert_is_a_countermodel(
        check_claim("effect: exceptions\ntypes: [V]\nexceptions: {T: V}\n"
                    "operations: {f: V -> V, g: V -> V, abort: propagator V -> 0}\n"
                    "axioms: {same: abort o g == abort}\n",
                    "tag(T) o f == tag(T)"),
        1);
}

START_TEST(an_axiom_without_tables_still_bounds_the_sets) {
    const Checked *checked = check_claim("effect: state\ntypes: [V]\nlocations: {x: V}\n"
                                         "operations: {f: V -> V}\n"
                                         "axioms: {idle: update(x) == forget}\n",
                                         "f == id");
    ck_assert_int_eq(LAST(&checked->reports).status, STATUS_UNKNOWN);
    ASSERT_CONTAINS(LAST(&checked->reports).failure, "`auto idle` proves it");
}

// Both components of `two` are constant, through `u`, and they must differ.
START_TEST(a_constant_view_need_not_be_the_first_value) {
    assert_is_a_countermodel(
        check_claim("effect: state\ntypes: [V]\nlocations: {top: V, u: 1, side: V, two: V * V}\n"
                    "hierarchy: [u <= top, side <= top, two <= u, two <= side]\n",
                    "pi1 o view(two, top) == pi2 o view(two, top)"),
        0);
}

int main(void) {
    return RUN_TESTS(
        LOOP(a_hundred_counterexamples_take_less_than_their_theory, 4),
        memory_is_linear_in_the_names_that_a_claim_writes,
        LOOP(the_other_axioms_have_their_tables_too, 2), an_axiom_that_needs_more_names_is_taken_in,
        an_axiom_without_tables_still_bounds_the_sets, a_constant_view_need_not_be_the_first_value);
}
