// Terms that are malformed, ill-typed or ill-decorated, and terms past a limit.
#include "base/text.h"
#include "dual/dual.h"
#include "support/verdicts.h"

static const Verdicted MALFORMED[] = {
    FAILS("lookup(x) o zero == zero", "refl", "`lookup(x)` takes `1`, but here it is given `V`"),
    FAILS("pi1 o f == f", "refl", "`pi1` takes `?1 * ?2`, but here it is given `V`"),
    FAILS("f == k", "refl", "the left is `V -> V`, and the right is `V -> 1`"),
    FAILS("pi1 == id", "refl", "different types"),
    FAILS("id[W] o f == f", "refl", "`id[W]` takes `W`"),
    FAILS("fork(f, g) == f", "refl", "`g` returns `V`, but here `1` is needed"),
    FAILS("tuple(top => f) == k", "refl", "`f` returns `V`, but here `W` is needed"),
    FAILS("tuple(x => f | x => g) == k", "refl", "two clauses for `x`"),
    FAILS("view(top, low) == view(top, low)", "refl", "needs `top <= low`"),
    FAILS("twice(zero) == zero", "refl", "`zero` takes `1`"),
    FAILS("first(f, zero o f) == f", "refl", "`zero` takes `1`"),
    FAILS("f == twice(first(f, pair(m, m)))", "refl", "`m` is a modifier"),
    FAILS("swap o f == swap o f", "refl", "(in the definition of `swap`)"),
    FAILS("pair(f o m, f) == pair(f, f)", "refl",
          "`m` is a modifier, but the first term of `pair` may be at most an accessor"),
    FAILS("fork(m, k) ~ m", "refl", "the first term of `fork`"),
    FAILS("tuple(x => m) == k", "refl", "a clause of `tuple`"),
    FAILS("do(m) with(x => f) ~ m", "refl", "the body of `do`"),
    FAILS("do(a) with(x => m) ~ a", "refl", "a clause of `with`"),
    FAILS("zer0 == zero", "refl", "unknown term `zer0`; did you mean `zero`?"),
    FAILS("x == x", "refl", "`x` is a location"),
    FAILS("get(lwo) == get(low)", "refl", "did you mean `low`?"),
    FAILS("id[Lonly] == id", "refl", "did you mean `Lonely`?"),
    FAILS("twice == f", "refl", "`twice` takes 1 argument, but is given 0"),
    FAILS("f(g) == f", "refl", "`f` takes 0 arguments; to run a term before it, write `f o …`"),
    FAILS("snd == f", "refl", "unknown term `snd`; did you mean `pi2`?"),
    FAILS("id[unit] == id", "refl", "unknown type `unit`; did you mean `1`?"),
    FAILS("lookup(somewhere) == f", "refl",
          "declare it under `locations`, or under a theorem's `for`"),
    FAILS("first(f, nonsense) == f", "refl", "unknown term `nonsense`"),
    FAILS("bump(f o f, f) == id", "refl", "expected the name of a location"),
    FAILS("get(other) == get(other)", "refl", "only inside a proof"),
    FAILS("f == f", "{s: update(other) == update(other) by refl}", "only in `lookup(other)`"),
    FAILS("f == f", "{s: 'bump(other, id) == id by refl'}", "only in `lookup(other)`"),
    FAILS("f == f", "{bad: f == g by refl, s: f o k == f by refl}", "one use of `refl`"),
    FAILS("f == g", "idel", "did you mean `idle`?"),
    FAILS("f == g", "t", "`t` cites itself"),
    FAILS("f == g", "{s: f == g by u, u: f == g by s}", "the steps form a cycle"),
    {"f == g", "{h: f == g by fg}", "the label `h` is declared twice", "assume: {h: f == g}"},
    {"get(x) == get(x)", "refl", "may not mention the declared location `x`", "for: {i: location}"},
    {"bump_x == bump_x", "refl", "mentions the declared name `x`", "for: {i: location}"},
    {"f == f", "[f, == f o get(x) by refl]", "may not mention", "for: {i: location}"},
    {"forget == forget", "refl", "unknown type `A`", "assume: {h: 'id[A] == id'}"},
};

START_TEST(explains_malformed_theorems) {
    assert_verdict(&MALFORMED[_i], OUTCOME_MALFORMED);
}
END_TEST

START_TEST(speaks_in_the_direction_of_exceptions) {
    const Theory *theory = load_text(with_declarations("  t: {claim: lookup(x) o zero == zero}"));
    check_theory(test_context(), theory_dual(test_context(), theory), (CheckOptions){0});
    ASSERT_CONTAINS(diagnostics_text(test_context()),
                    "`tag(x)` returns `0`, but here `V` is needed");
}
END_TEST

static void check_argument(void *argument) {
    check_theory(test_context(), argument, (CheckOptions){0});
}

// All that is said of a theory with these definitions over `f: V -> V`.
static const char *said_of_definitions(const char *definitions) {
    Context *context = test_context();
    Theory *theory = load_text(string_printf(
        context, "theory: t\neffect: state\ntypes: [V]\noperations: {f: V -> V}\ndefinitions:\n%s",
        definitions));
    context_try(context, check_argument, theory);
    return diagnostics_text(context);
}

static const struct {
    const char *definitions;
    const char *message;
} DEFINITIONS[] = {
    {"  d: e o f\n  e: f o d\n", "7:10: error: `d` is defined in terms of itself\n"},
    {"  k(a): f\n  d: k(d)\n", "`d` is defined in terms of itself"},
    {"  d(a, a): a\n", "the parameter `a` is declared twice"},
    {"  d(a): a o lookup(a)\n", "used both as a term and as a name"},
    {"  f: id\n", "the term `f` is declared twice"},
    {"  d(a): a o pi1 o f\n", "`pi1` takes"},
    {"  d(i): pair(update(i), id)\n", "`update(i)` is a modifier"},
    {"  d: lookup(other)\n", "only inside a proof"},
};

START_TEST(explains_malformed_definitions) {
    ASSERT_CONTAINS(said_of_definitions(DEFINITIONS[_i].definitions), DEFINITIONS[_i].message);
}
END_TEST

START_TEST(lets_a_definition_use_a_later_one) {
    ck_assert_str_eq(said_of_definitions("  d: e(f)\n  e(a): a o a\n"), "");
}
END_TEST

// d0, and then d1, d2, … each made of the one before, which stands for every `@`.
static const char *tower(const char *first, const char *head, const char *next, size_t height) {
    Text text = {.context = test_context()};
    text_printf(&text, "  d0%s: %s\n", head, first);
    for (size_t i = 1; i <= height; i++) {
        text_printf(&text, "  d%zu%s: ", i, head);
        for (const char *at = next; *at; at++)
            if (*at == '@')
                text_printf(&text, "d%zu", i - 1);
            else
                text_append_char(&text, *at);
        text_append_char(&text, '\n');
    }
    return text_finish(&text);
}

START_TEST(refuses_definitions_that_double) {
    ASSERT_CONTAINS(said_of_definitions(tower("f", "", "@ o @", 60)), "larger than the limit");
}
END_TEST

START_TEST(refuses_parameters_that_square) {
    ASSERT_CONTAINS(said_of_definitions(tower("a o a", "(a)", "@(@(a))", 60)),
                    "larger than the limit");
}
END_TEST

START_TEST(refuses_definitions_nested_too_deep) {
    ASSERT_CONTAINS(said_of_definitions(tower("f", "", "@", 3000)), "deeper than the limit");
}
END_TEST

START_TEST(refuses_types_that_double) {
    Text claim = {.context = test_context()};
    for (size_t i = 0; i < 60; i++)
        text_append(&claim, "pair(id, id) o ");
    const char *theorem =
        string_printf(test_context(), "  t:\n    claim: forget o %sf ~ k", text_string(&claim));
    ck_assert(!context_try(test_context(), check_argument, load_text(with_declarations(theorem))));
    ASSERT_CONTAINS(diagnostics_text(test_context()), "a type is larger than the limit");
}
END_TEST

int main(void) {
    return RUN_TESTS(LOOP(explains_malformed_theorems, COUNT_OF(MALFORMED)),
                     speaks_in_the_direction_of_exceptions,
                     LOOP(explains_malformed_definitions, COUNT_OF(DEFINITIONS)),
                     lets_a_definition_use_a_later_one, refuses_definitions_that_double,
                     refuses_parameters_that_square, refuses_definitions_nested_too_deep,
                     refuses_types_that_double);
}
