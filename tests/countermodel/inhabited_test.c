// Whether axioms have a small model without empty types.
#include "base/text.h"
#include "countermodel/inhabited.h"
#include "dual/dual.h"
#include "support/theories.h"

static const char SUBTRACTION[] =
    "effect: state\ntypes: [V]\noperations: {add: V * V -> V, sub: V * V -> V}\n"
    "axioms:\n  a1: sub o pair(add, pi2) == pi1\n  a2: sub o pair(add, pi1) == pi2\n";

static ModelExistence existence(const char *declarations, bool of_dual) {
    const Theory *theory = load_text(string_printf(test_context(), "theory: t\n%s", declarations));
    theory = of_dual ? theory_dual(test_context(), theory) : theory;
    return find_inhabited_model(check_theory(test_context(), theory, (CheckOptions){0})->kernel);
}

START_TEST(subtraction_has_a_model_and_its_dual_has_none) {
    ck_assert_int_eq(existence(SUBTRACTION, false).verdict, MODEL_FOUND);
    const ModelExistence dual = existence(SUBTRACTION, true);
    ck_assert_int_eq(dual.verdict, MODEL_NONE);
    ck_assert_uint_ge(dual.largest_size, 2);
}

// W must have room for two copies of V.
START_TEST(the_sets_may_differ_in_size) {
    const ModelExistence found = existence(
        "effect: exceptions\ntypes: [V, W]\noperations: {to: V + V -> W, from: W -> V + V}\n"
        "axioms: {one: from o to == id, two: to o from == id}\n",
        false);
    ck_assert_int_eq(found.verdict, MODEL_FOUND);
    ck_assert_uint_eq(found.largest_size, 2);
}

START_TEST(only_an_open_theory_has_an_undeclared_exception_to_raise) {
    const char *declarations =
        "effect: exceptions\ntypes: [V]\noperations: {abort: propagator V -> 0}\n";
    ck_assert_int_eq(existence(declarations, false).verdict, MODEL_FOUND);
    ck_assert_int_eq(
        existence(string_printf(test_context(), "closed: true\n%s", declarations), false).verdict,
        MODEL_NONE);
}

int main(void) {
    return RUN_TESTS(subtraction_has_a_model_and_its_dual_has_none, the_sets_may_differ_in_size,
                     only_an_open_theory_has_an_undeclared_exception_to_raise);
}
