// What `auto` answers, case by case. Every claim is tried in its dual too, and every proof is
// written out and checked again.
#include "base/text.h"
#include "countermodel/counterexample.h"
#include "dual/dual.h"
#include "support/costly_equations.h"
#include "support/written_proofs.h"

#define OPERATIONS                                                                                 \
    "operations:\n"                                                                                \
    "  f: V -> V\n  g: V -> V\n  add: V * V -> V\n  a: accessor V -> V\n  b: accessor V -> V\n"    \
    "  c: accessor 1 -> V\n  m: modifier 1 -> 1\n  k: modifier V -> V * V\n  l: modifier V -> V "  \
    "* V\n"

static const char OPEN[] = "effect: state\ntypes: [V]\nlocations: {x: V, z: V}\n" OPERATIONS;
static const char CLOSED[] =
    "effect: state\nclosed: true\ntypes: [V]\nlocations: {x: V, u: 1, p: V * 1}\n" OPERATIONS;
static const char ONE_CELL[] =
    "effect: state\nclosed: true\ntypes: [V]\nlocations: {x: V}\n" OPERATIONS;
static const char DIAMOND[] =
    "effect: state\ntypes: [A, B, C, D]\nlocations: {top: A, l: B, r: C, low: D}\n"
    "hierarchy: [l <= top, r <= top, low <= l, low <= r]\n";
static const char ODD_VIEWS[] =
    "effect: state\ntypes: [V, W]\nlocations: {top: V, two: V * W, u: 1, low: W}\n"
    "hierarchy: [low <= two, two <= top, low <= u, u <= top]\n";
static const char AXIOMS[] =
    "effect: state\ntypes: [V]\nlocations: {x: V, z: V}\n" OPERATIONS "axioms:\n"
    "  twice: f o f == id\n  comm: add o pair(pi2, pi1) == add\n  keeps_x: lookup(x) o m ~ "
    "lookup(x)\n";
// Without `comm`, whose dual holds only of an empty type.
static const char FEW_AXIOMS[] =
    "effect: state\ntypes: [V]\nlocations: {x: V, z: V}\n" OPERATIONS "axioms:\n"
    "  twice: f o f == id\n  keeps_x: lookup(x) o m ~ lookup(x)\n";
static const char SCHEMAS[] =
    "effect: state\ntypes: [V]\nlocations: {x: V, z: V}\n" OPERATIONS "axioms:\n"
    "  comm:\n    for: {X: type, s: X -> V, t: X -> V}\n    claim: add o pair(s, t) == add o "
    "pair(t, s)\n"
    "  harmless:\n    for: {i: location}\n    claim: lookup(i) o m ~ lookup(i)\n"
    "  cancel:\n    for: {X: type, s: accessor X -> V, t: accessor X -> V}\n"
    "    assume: {e: f o s == f o t}\n    claim: s == t\n";
static const char SEMIGROUP[] =
    "effect: state\ntypes: [V]\n" OPERATIONS "axioms:\n"
    "  comm:\n    for: {X: type, s: X -> V, t: X -> V}\n"
    "    claim: add o pair(s, t) == add o pair(t, s)\n"
    "  regroup:\n    for: {X: type, r: X -> V, s: X -> V, t: X -> V}\n"
    "    claim: add o pair(add o pair(r, s), t) == add o pair(r, add o pair(s, t))\n";
static const char HANDLERS[] =
    "effect: exceptions\ntypes: [X, Y, A, B]\nexceptions: {T: A, R: B}\noperations:\n"
    "  f: propagator X -> Y\n  f2: propagator X -> Y\n  g: propagator A -> Y\n  g2: propagator A "
    "-> Y\n"
    "  h: propagator B -> Y\n  inv: propagator X -> X\n  plain: X -> X\n  u: X -> A\n  v: X -> A\n"
    "  wrap: A -> B\n  grow: A -> A\n  rest: X -> Y\n";
static const char FORCED_EMPTY[] = "effect: exceptions\ntypes: [V, W]\noperations:\n"
                                   "  never: V -> 0\n  f: V -> V\n  g: W -> W\n";

typedef struct {
    const char *declarations;
    const char *claim;
    const char *more;    // other keys of the theorem, a line each; the proof is `auto` unless given
    const char *failure; // a part of the message
} Case;

#define FOR(variables) "    for: {" variables "}\n"
#define ASSUME(label, equation) "    assume:\n" AND(label, equation)
#define AND(label, equation) "      " label ": " equation "\n"
#define STEP(equation) "    proof:\n      s: " equation " by auto\n      done: f == f by refl\n"
#define CITING(facts) "    proof: auto " facts "\n"

static const Case TRUE_CASES[] = {
    {OPEN, "f == f", STEP("update(x) o pi1 o pair(lookup(x), get(other)) == id"), NULL},
    {OPEN, "f == f", STEP("update(x) o pi2 o pair(id[val(other)], get(x)) == forget"), NULL},
    {OPEN, "f == f", STEP("update(z) o peek(lookup(x) o tuple(x => get(z) o get(other))) == id"),
     NULL},
    {OPEN, "pair(pi1, pi2) == id", "", NULL},
    {OPEN, "pair(forget, forget) o a == pair(forget o b, forget)", "", NULL},
    {OPEN, "pair(peek(pi1 o k), pi2 o k) == k", "", NULL},
    {OPEN, "fork(peek(k), forget o k) == k", "", NULL},
    {OPEN, "a o lookup(z) o update(x) o lookup(x) == a o lookup(z)", "", NULL},
    {OPEN, "m o update(x) o pi1 o pair(lookup(x), update(x) o c) == m", "", NULL},
    {OPEN, "tuple(x => a | z => b) == tuple(z => b | x => a)", "", NULL},
    {OPEN, "do(get(x)) with(x => a | x => b) == a", "", NULL},
    {OPEN, "lookup(i) o update(j) o s o lookup(i) ~ lookup(i)",
     FOR("i: location, j: location, s: val(i) -> val(j)"), NULL},
    {CLOSED, "update(u) == id", "", NULL},
    {CLOSED, "tuple(x => pi1 | p => pi2) o pi1 o pair(pair(lookup(x), lookup(p)), m) == id", "",
     NULL},
    {ONE_CELL, "m o update(x) o pi1 o pair(id, m o forget) == m o update(x)", "", NULL},
    {DIAMOND, "view(low, l) o view(l, top) == view(low, r) o view(r, top)", "", NULL},
    {DIAMOND, "update(l) o lookup(l) o update(top) == update(top)", "", NULL},
    {ODD_VIEWS, "view(low, two) o pair(pi1, pi2) o view(two, top) == view(low, top)", "", NULL},
    {ODD_VIEWS, "view(low, top) o pi1 == view(low, top) o pi2", "", NULL},
    {OPEN, "k == l", ASSUME("one", "pi1 o k ~ pi1 o l") AND("two", "pi2 o k == pi2 o l"), NULL},
    {OPEN, "k == l", ASSUME("one", "pi1 o k == pi1 o l") AND("two", "pi2 o l ~ pi2 o k"), NULL},
    {OPEN, "f == g", ASSUME("e", "f o lookup(x) == g o lookup(x)"), NULL},
    {OPEN, "f o pi1 == g o pi2", ASSUME("e", "f o lookup(x) == g o lookup(z)"), NULL},
    {OPEN, "update(x) o f == update(x) o g", ASSUME("e", "update(z) == forget"), NULL},
    {AXIOMS, "update(x) o add o pair(c, f o f o lookup(z)) == update(x) o add o pair(lookup(z), c)",
     CITING("twice comm"), NULL},
    {AXIOMS, "lookup(x) o m o m o update(x) ~ id", CITING("keeps_x"), NULL},
    {SCHEMAS,
     "add o pair(lookup(x), add o pair(lookup(z), c)) == add o pair(add o pair(c, lookup(z)), "
     "lookup(x))",
     CITING("comm"), NULL},
    {SCHEMAS, "pair(lookup(x), lookup(z)) o m ~ pair(lookup(x), lookup(z))", CITING("harmless"),
     NULL},
    {SCHEMAS, "update(x) o a == update(x) o b", ASSUME("e", "f o a == f o b") CITING("cancel"),
     NULL},
    {HANDLERS,
     "try(try(f) catch(T => g)) catch(R => h) == try(try(f2) catch(T => g2)) catch(R => h)",
     ASSUME("e", "f == f2") AND("e2", "g ~ g2"), NULL},
    {HANDLERS, "u == v", ASSUME("e", "tag(T) o u == tag(T) o v"), NULL},
    {HANDLERS,
     "try(try(rest o inv o inv) catch(T => throw(R) o wrap)) catch(R => h) == rest o plain o plain",
     ASSUME("e", "inv == plain"), NULL},
    {HANDLERS, "try(try(rest o inv) catch(T => throw(R) o wrap)) catch(R => h) == h o wrap o u",
     ASSUME("e", "inv == throw(T) o u"), NULL},
    {OPEN, "update(x) o lookup(x) == id",
     "    proof:\n      rest: lookup(other) o update(x) o lookup(x) ~ lookup(other) by auto\n"
     "      here: lookup(x) o update(x) o lookup(x) ~ lookup(x) by auto\n"
     "      done: update(x) o lookup(x) == id by observe rest here\n",
     NULL},
    {OPEN, "m == id",
     ASSUME("e", "forget o f o lookup(x) o m == id") "    proof:\n      rest: lookup(other) o m ~ "
                                                     "lookup(other) by auto\n      done: m == id "
                                                     "by auto rest\n",
     NULL},
};

static const Case FALSE_CASES[] = {
    {OPEN, "update(z) o lookup(x) == id", "",
     "with x = 0, z = 1, the left side ends with z = 0 and the right side with z = 1"},
    {OPEN, "lookup(x) o m ~ lookup(x)", "",
     "with x = 0, when m sets x = 1, the left side returns 1 and the right side returns 0"},
    {OPEN, "tuple(x => id | z => id) o pi1 o pair(id, m o forget) == tuple(x => id | z => id)", "",
     "(extra is a location that the theory does not declare)"},
    {OPEN, "c o update(z) o lookup(x) ~ c", "", "c at z = "},
    {OPEN, "pi1 == pi2", "", "given (0, 1), the left side returns 0 and the right side returns 1"},
    {OPEN, "update(i) o lookup(i) o m == id", FOR("i: location"), "m sets i = 1"},
    {CLOSED, "update(x) o pi1 o pair(id, m o forget) == update(x)", "", "m sets p = (1, ())"},
    {CLOSED, "update(i) o pi1 o pair(id, m o forget) == update(i)", FOR("i: location"),
     "taking x for i"},
    {DIAMOND, "update(top) o lookup(top) == id", "", "the left side ends with l = 1"},
    {DIAMOND, "view(low, top) o lookup(top) == view(low, l) o lookup(l)", "",
     "the left side returns"},
    {OPEN, "k == l", ASSUME("one", "pi1 o k ~ pi1 o l") AND("two", "pi2 o k ~ pi2 o l"),
     "the weak equation"},
    {FEW_AXIOMS, "f == id", "", "f(0) gives 1"},
    {FEW_AXIOMS, "lookup(z) o m ~ lookup(z)", CITING("keeps_x"), "m sets z = 1"},
    {HANDLERS, "try(try(f) catch(T => g)) catch(R => h) == try(f) catch(T => g | R => h)", "",
     "when f raises T and g then raises R, the left side returns h's result and the right side "
     "raises R"},
    {HANDLERS, "untag(T) o tag(T) == id", "",
     "given the exception T, the left side returns normally and the right side raises T; the weak"},
    {HANDLERS, "try(f) catch(T => throw(R) o wrap) == f", "",
     "when f raises T, the left side raises R"},
};

static const Case OPEN_CASES[] = {
    {OPEN, "f == f", STEP("tuple(x => pi2 o pair(get(other), f)) == tuple(x => f)"),
     "only `observe` takes a `tuple` apart"},
    {OPEN, "f == f", STEP("tuple(x => get(x) o lookup(other)) == id"),
     "only `observe` takes a `tuple` apart"},
    {AXIOMS, "f o f == id", "", "`auto twice` proves it"},
    {AXIOMS, "update(x) o g o f o f == update(x) o g", CITING("comm"),
     "`auto comm twice` proves it"},
    {HANDLERS, "u == v", ASSUME("e", "id[Y] o throw(T) o u == throw(T) o v"),
     "the goal that is left is `u ~ v`"},
    {FORCED_EMPTY, "f == id", "", "a type that the operations force to be empty"},
    {ONE_CELL, "update(i) o pi1 o pair(id, m o forget) == update(i)", FOR("i: location"),
     "among the declared locations"},
    {ONE_CELL, "update(i) == forget", FOR("i: location, j: location"), "too few locations"},
    {HANDLERS, "u == v",
     ASSUME("e", "id[Y] o throw(T) o u == throw(T) o v") AND("grows", "u == grow o u"),
     "needs cancelling `empty` into `Y`"},
};

static const char *theory_of(const Case *given) {
    return string_printf(test_context(), "theory: t\n%stheorems:\n  it:\n    claim: %s\n%s%s",
                         given->declarations, given->claim, given->more,
                         strstr(given->more, "proof:") ? "" : "    proof: auto\n");
}

static const Checked *check_dual(const Checked *checked) {
    return check_theory(test_context(), theory_dual(test_context(), checked->theory),
                        KEEPING_OUTLINES);
}

static const TheoremReport *assert_status(const Checked *checked, TheoremStatus status) {
    const TheoremReport *report = &LAST(&checked->reports);
    ck_assert_msg(report->status == status, "%s: %.900s", status_name(report->status),
                  report->failure ? report->failure : "");
    return report;
}

START_TEST(true_claims_are_proved) {
    const Checked *checked = check_text(theory_of(&TRUE_CASES[_i]), KEEPING_OUTLINES);
    const Checked *dual = check_dual(checked);
    ck_assert_uint_eq(assert_status(checked, STATUS_PROVED)->step_count,
                      assert_status(dual, STATUS_PROVED)->step_count);
    written_proofs_text(checked);
    written_proofs_text(dual);
    assert_status(check_text(theory_of(&TRUE_CASES[_i]), (CheckOptions){.erase = true}),
                  STATUS_PROVED);
}

START_TEST(false_claims_are_refuted) {
    const Checked *checked = check_text(theory_of(&FALSE_CASES[_i]), (CheckOptions){0});
    const TheoremReport *report = assert_status(checked, STATUS_REFUTED);
    ASSERT_CONTAINS(report->counterexample->words, FALSE_CASES[_i].failure);
    ck_assert(assert_status(check_dual(checked), STATUS_REFUTED)->counterexample->weak_holds ==
              report->counterexample->weak_holds);
    const Checked *erased = check_text(theory_of(&FALSE_CASES[_i]), (CheckOptions){.erase = true});
    ck_assert(LAST(&erased->reports).status != STATUS_REFUTED);
}

START_TEST(the_rest_are_unknown_for_a_reason) {
    const Checked *checked = check_text(theory_of(&OPEN_CASES[_i]), (CheckOptions){0});
    ASSERT_CONTAINS(assert_status(checked, STATUS_UNKNOWN)->failure, OPEN_CASES[_i].failure);
}

START_TEST(an_empty_type_spoils_only_what_needs_it) {
    const Case given = {FORCED_EMPTY, "g == id", "", NULL};
    assert_status(check_text(theory_of(&given), (CheckOptions){0}), STATUS_REFUTED);
}

START_TEST(a_model_is_found_for_axioms_with_variables) {
    const Case given = {SEMIGROUP, "add == pi1", "", NULL};
    assert_status(check_text(theory_of(&given), (CheckOptions){0}), STATUS_REFUTED);
}

// There are too many states to try, so `m` must be left as simple as it can be.
START_TEST(only_what_breaks_an_axiom_is_changed) {
    Text text = {.context = test_context()};
    text_append(&text, "effect: state\ntypes: [V]\n" OPERATIONS
                       "axioms:\n  twice: f o f == id\n  idle: m o m == m\nlocations:\n");
    for (size_t i = 0; i < 40; i++)
        text_printf(&text, "  x%zu: V\n", i);
    const Case given = {text_finish(&text), "update(x0) o lookup(x1) == id", "", NULL};
    assert_status(check_text(theory_of(&given), (CheckOptions){0}), STATUS_REFUTED);
}

START_TEST(an_axiom_that_is_not_needed_is_not_used) {
    const Case given = {AXIOMS, "pi1 o pair(f o f o add, add o pair(pi2, pi1)) == add",
                        CITING("comm twice keeps_x"), NULL};
    const TheoremReport *report =
        assert_status(check_text(theory_of(&given), (CheckOptions){0}), STATUS_PROVED);
    ck_assert_uint_eq(report_axioms(report).count, 1);
}

static const char *power(const char *term, size_t count) {
    Text text = {.context = test_context()};
    for (size_t i = 0; i < count; i++)
        text_printf(&text, "%s o ", term);
    text_append(&text, "id");
    return text_finish(&text);
}

// No function on fewer than seven elements tells these apart.
START_TEST(towers_get_the_smallest_model) {
    const char *claim = string_printf(test_context(), "%s == %s", power("f", 6), power("f", 66));
    const Checked *checked =
        check_text(theory_of(&(Case){OPEN, claim, "", NULL}), (CheckOptions){0});
    const TheoremReport *report = assert_status(_i ? check_dual(checked) : checked, STATUS_REFUTED);
    ck_assert_uint_eq(model_size(counterexample_whole(report->counterexample).model,
                                 report->statement.claim.left->source),
                      7);
}

START_TEST(long_composites_need_no_stack) {
    const char *tower = power("a", 30000);
    const char *claim =
        string_printf(test_context(), "%s o peek(%s) == %s o f", tower, _i ? "g" : "f", tower);
    assert_status(check_text(theory_of(&(Case){OPEN, claim, "", NULL}), (CheckOptions){0}),
                  _i ? STATUS_REFUTED : STATUS_PROVED);
}

START_TEST(a_fact_may_be_too_long_for_completion) {
    const char *tower = power("f", 5000);
    const Case given = {OPEN, string_printf(test_context(), "g o %s o peek(g) == g o g", tower),
                        string_printf(test_context(), ASSUME("e", "%s == id"), tower), NULL};
    assert_status(check_text(theory_of(&given), (CheckOptions){0}), STATUS_PROVED);
}

START_TEST(the_budget_ends_with_a_message) {
    Text text = {.context = test_context()};
    text_append(&text, "effect: state\noperations: {m: modifier 1 -> 1}\nlocations:\n");
    for (size_t i = 0; i < 1000; i++)
        text_printf(&text, "  x%zu: 1 * 1\n", i);
    const Case given = {string_printf(test_context(), "closed: true\n%s", text_finish(&text)),
                        string_printf(test_context(), "%s == id", power("m", 2000)), "", NULL};
    const Checked *checked = check_text(theory_of(&given), (CheckOptions){0});
    ASSERT_CONTAINS(assert_status(checked, STATUS_UNKNOWN)->failure, "more than the budget of");
}

typedef struct {
    Supervisor supervisor;
    size_t questions;
} Impatient;

static Treatment check_everything(Supervisor *supervisor, const Checked *checked, size_t index) {
    (void)supervisor, (void)checked, (void)index;
    return TREATMENT_PROVE;
}

static void ignore(Supervisor *supervisor, const Checked *checked, size_t index, Outcome outcome) {
    (void)supervisor, (void)checked, (void)index, (void)outcome;
}

static bool stop_after_a_while(void *impatient) {
    return ++((Impatient *)impatient)->questions > 20;
}

// Completion never ends on the braid relation, and no finite model refutes the claim.
START_TEST(a_hopeless_search_can_be_stopped) {
    const Case given = {OPEN, "g o f == id",
                        ASSUME("e", "f o g == id") AND("braid", "a o b o a == b o a o b"), NULL};
    Impatient impatient = {{check_everything, ignore, stop_after_a_while}, 0};
    const Checked *checked =
        check_text(theory_of(&given), (CheckOptions){.supervisor = &impatient.supervisor});
    ck_assert_int_eq(LAST(&checked->reports).status, STATUS_UNKNOWN);
    ck_assert_uint_gt(impatient.questions, 20);
    ck_assert_uint_lt(impatient.questions, 40);
}

static size_t costly_steps(Costly kind, size_t size) {
    const Checked *checked =
        check_text(costly_equation(test_context(), kind, size, true), (CheckOptions){0});
    return assert_status(checked, STATUS_PROVED)->step_count;
}

START_TEST(costly_claims_are_decided_in_linearly_many_steps) {
    const Costly kind = (Costly)_i;
    const size_t size = kind == COSTLY_UPDATES || kind == COSTLY_OVERWRITES ? 200 : 30;
    ck_assert_uint_le(costly_steps(kind, 2 * size), costly_steps(kind, size) * 21 / 10);
    assert_status(check_text(costly_equation(test_context(), kind, size, false), (CheckOptions){0}),
                  STATUS_REFUTED);
    written_proofs_text(
        check_text(costly_equation(test_context(), kind, size / 3, true), KEEPING_OUTLINES));
}

int main(void) {
    return RUN_TESTS(LOOP(true_claims_are_proved, COUNT_OF(TRUE_CASES)),
                     LOOP(false_claims_are_refuted, COUNT_OF(FALSE_CASES)),
                     LOOP(the_rest_are_unknown_for_a_reason, COUNT_OF(OPEN_CASES)),
                     an_empty_type_spoils_only_what_needs_it, only_what_breaks_an_axiom_is_changed,
                     a_model_is_found_for_axioms_with_variables,
                     an_axiom_that_is_not_needed_is_not_used,
                     LOOP(towers_get_the_smallest_model, 2), LOOP(long_composites_need_no_stack, 2),
                     a_fact_may_be_too_long_for_completion, the_budget_ends_with_a_message,
                     a_hopeless_search_can_be_stopped,
                     LOOP(costly_claims_are_decided_in_linearly_many_steps, COSTLY_COUNT));
}
