#include "dual/dual.h"
#include "support/theories.h"
#include "support/theory_text.h"

static const TextCase DUALS[] = {
    {STATE_HEAD "operations:\n  f: accessor A * (1 * B) -> val(x)\n",
     EXCEPTIONS_HEAD "operations:\n  f: propagator val(x) -> A + (0 + B)\n"},
    {STATE_HEAD
     "axioms:\n"
     "  a: (f o g) o pair(pi1 o h, k) ~ do(a o b) with(x => c o get(y) | y => view(x, y))\n",
     EXCEPTIONS_HEAD
     "axioms:\n"
     "  a: copair(h o in1, k) o (g o f) ~ try(b o a) catch(x => throw(y) o c | y => cast(x, y))\n"},
    {STATE_HEAD "theorems:\n"
                "  a:\n"
                "    claim: f == g\n"
                "    proof:\n"
                "      - f o id  # kept\n"
                "      - == g by id-right\n"
                "      - ~ g by subst p q\n",
     EXCEPTIONS_HEAD "theorems:\n"
                     "  a:\n"
                     "    claim: f == g\n"
                     "    proof:\n"
                     "      - id o f  # kept\n"
                     "      - == g by id-left\n"
                     "      - ~ g by repl p q\n"},
    {STATE_HEAD "types:\n"
                "  - type: 'n'\n"
                "    dual: T\n"
                "locations:\n"
                "  'n':\n"
                "    dual: 'N'\n"
                "    type: 'n'\n"
                "hierarchy: [n <= n]\n"
                "operations:\n"
                "  'n':\n"
                "    dual: op\n"
                "    type: n -> val(n)\n"
                "axioms:\n"
                "  'n':\n"
                "    dual: law\n"
                "    claim: update(n) o n ~ id[n]\n"
                "theorems:\n"
                "  t:\n"
                "    claim: n == n\n"
                "    proof: n n\n",
     EXCEPTIONS_HEAD "types:\n"
                     "  - type: T\n"
                     "    dual: 'n'\n"
                     "exceptions:\n"
                     "  'N':\n"
                     "    dual: 'n'\n"
                     "    type: T\n"
                     "hierarchy: [N <= N]\n"
                     "operations:\n"
                     "  op:\n"
                     "    dual: 'n'\n"
                     "    type: val(N) -> T\n"
                     "axioms:\n"
                     "  law:\n"
                     "    dual: 'n'\n"
                     "    claim: op o untag(N) ~ id[T]\n"
                     "theorems:\n"
                     "  t:\n"
                     "    claim: op == op\n"
                     "    proof: law law\n"},
    {STATE_HEAD "locations:\n"
                "  x:\n"
                "    dual: E\n"
                "    type: A\n"
                "operations:\n"
                "  x:\n"
                "    dual: op\n"
                "    type: A -> A\n"
                "definitions:\n"
                "  outer(i, f): inner(f, i)\n"
                "  inner(f, i): update(i) o f\n"
                "  shadow(x): get(x)\n"
                "  use: outer(x, x)\n",
     EXCEPTIONS_HEAD "exceptions:\n"
                     "  E:\n"
                     "    dual: x\n"
                     "    type: A\n"
                     "operations:\n"
                     "  op:\n"
                     "    dual: x\n"
                     "    type: A -> A\n"
                     "definitions:\n"
                     "  outer(i, f): inner(f, i)\n"
                     "  inner(f, i): f o untag(i)\n"
                     "  shadow(x): throw(x)\n"
                     "  use: outer(E, op)\n"},
    {STATE_HEAD "axioms:\n"
                "  a:\n"
                "    dual: b\n"
                "    claim: f == f\n"
                "theorems:\n"
                "  shadows:\n"
                "    claim: f == f\n"
                "    proof:\n"
                "      a: f == f by a\n"
                "      c: f == f by a\n"
                "  would_capture:\n"
                "    claim: f == f\n"
                "    proof:\n"
                "      b: f == f by refl\n"
                "      c: f == f by trans a b\n",
     EXCEPTIONS_HEAD "axioms:\n"
                     "  b:\n"
                     "    dual: a\n"
                     "    claim: f == f\n"
                     "theorems:\n"
                     "  shadows:\n"
                     "    claim: f == f\n"
                     "    proof:\n"
                     "      a: f == f by b\n"
                     "      c: f == f by a\n"
                     "  would_capture:\n"
                     "    claim: f == f\n"
                     "    proof:\n"
                     "      a: f == f by refl\n"
                     "      c: f == f by trans b a\n"},
    {STATE_HEAD "operations:\n"
                "  f:\n"
                "    dual: g\n"
                "    type: A -> A\n"
                "definitions:\n"
                "  d(g): g o g o f\n"
                "axioms:\n"
                "  a:\n"
                "    for: {g: A -> A}\n"
                "    claim: f == g\n",
     EXCEPTIONS_HEAD "operations:\n"
                     "  g:\n"
                     "    dual: f\n"
                     "    type: A -> A\n"
                     "definitions:\n"
                     "  d(f): g o f o f\n"
                     "axioms:\n"
                     "  a:\n"
                     "    for: {f: A -> A}\n"
                     "    claim: g == f\n"},
};

START_TEST(dualizes_both_ways) {
    const Theory *dual = theory_dual(test_context(), load_text(DUALS[_i].given));
    ck_assert_str_eq(yaml_text(dual), DUALS[_i].expected);
    ck_assert_str_eq(yaml_text(theory_dual(test_context(), dual)), DUALS[_i].given);
}
END_TEST

START_TEST(primes_a_parameter_that_no_swap_frees) {
    const Theory *theory = load_text(STATE_HEAD "locations: {x: {type: A, dual: f}}\n"
                                                "operations: {f: {type: A -> A, dual: p}}\n"
                                                "definitions:\n"
                                                "  d(p): lookup(x) o f o p\n");
    ASSERT_CONTAINS(yaml_text(theory_dual(test_context(), theory)), "d(p'): p' o p o tag(f)\n");
}
END_TEST

static const TextCase CLASHES[] = {
    {STATE_HEAD "operations: {f: {type: A -> A, dual: g}}\ndefinitions: {g: f}\n",
     "3:14: error: in the dual theory, `f` and `g` would both be called `g`"},
    {STATE_HEAD "types: [{type: A, dual: C}, {type: B, dual: C}]\n", "both be called `C`"},
    {STATE_HEAD "operations: {g: A -> A}\n"
                "axioms:\n"
                "  a: {for: {f: {type: A -> A, dual: g}}, claim: f == g}\n",
     "`f` would be called `g`"},
    {STATE_HEAD
     "axioms:\n"
     "  a: {for: {X: {type: type, dual: Z}, Y: {type: type, dual: Z}}, claim: id == id}\n",
     "`Y` would be called `Z`"},
};

static void dualize(void *theory) {
    theory_dual(test_context(), theory);
}

START_TEST(reports_clashes) {
    ck_assert(!context_try(test_context(), dualize, load_text(CLASHES[_i].given)));
    ASSERT_CONTAINS(diagnostics_text(test_context()), CLASHES[_i].expected);
}
END_TEST

// Each has one vacuous dual, that of `bad`.
static const char *const VACUOUS[] = {
    STATE_HEAD "operations: {bad: 1 -> V, read: accessor 1 -> V, unit: 1 -> 1 * 1, drop: V -> 1}\n",
    STATE_HEAD "locations: {x: 1, y: V}\n"
               "operations: {bad: val(x) * 1 -> V, f: val(y) -> V, g: 1 * V -> V}\n",
    STATE_HEAD "locations: {x: 1, y: V, z: 1, bad: V}\nhierarchy: [bad <= x, z <= x, z <= y]\n",
    STATE_HEAD "closed: true\noperations: {bad: accessor 1 -> V}\n",
    STATE_HEAD "locations: {i: 1}\n"
               "theorems:\n"
               "  t: {for: {i: location, f: val(i) -> V, bad: 1 -> val(i)}, claim: f == f}\n",
};

START_TEST(warns_of_vacuous_duals) {
    const Theory *theory = load_text(VACUOUS[_i]);
    warn_of_vacuous_duals(test_context(), theory);
    warn_of_vacuous_duals(test_context(), theory_dual(test_context(), theory));
    ck_assert_uint_eq(diagnostic_count(test_context()), 1);
    ASSERT_CONTAINS(diagnostics_text(test_context()), "warning: the dual `bad");
}
END_TEST

int main(void) {
    return RUN_TESTS(
        LOOP(dualizes_both_ways, COUNT_OF(DUALS)), primes_a_parameter_that_no_swap_frees,
        LOOP(reports_clashes, COUNT_OF(CLASHES)), LOOP(warns_of_vacuous_duals, COUNT_OF(VACUOUS)));
}
