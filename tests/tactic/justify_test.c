// What one justification does, and what it does not.
#include "support/verdicts.h"

static const Verdicted EVERY_RULE[] = {
    PROVES("f o (g o a) == (f o g) o a", "assoc"),
    PROVES("id o m == m", "id-left"),
    PROVES("m o id ~ m", "id-right"),
    PROVES("twice(twice(f)) == f o twice(f) o f", "refl"),
    PROVES("g == f", "sym fg"),
    PROVES("f ~ g", "weaken fg"),
    PROVES("a == b", "strengthen ab"),
    PROVES("m o a ~ n o a", "subst mn"),
    PROVES("f o m ~ f o n", "repl mn"),
    PROVES("m == n", "effect mn mn_effect"),
    PROVES("k ~ update(x)", "forget-unique"),
    PROVES("fork(a, k) ~ a", "fork-value"),
    PROVES("forget o fork(a, k) == k", "fork-effect"),
    PROVES("peek(m) ~ m", "peek"),
    PROVES("lookup(z) o tuple(x => f | z => a) ~ a", "lookup-tuple"),
    PROVES("lookup(x) o tuple(z => a | low => id | x => f) ~ f", "lookup-tuple"),
    PROVES("lookup(z) o tuple(z => a | low => id | x => f) ~ a", "lookup-tuple"),
    PROVES("lookup(low) o tuple(mid => id) ~ get(low)", "lookup-tuple"),
    PROVES("lookup(x) o update(x) ~ id", "lookup-update"),
    PROVES("lookup(x) o update(x) ~ view(x, x)", "lookup-update"),
    PROVES("lookup(low) o update(top) ~ view(low, top)", "lookup-update"),
    PROVES("lookup(top) o update(low) ~ get(top)", "lookup-other"),
    PROVES("pi1 o pair(a, m) ~ a", "pair-left"),
    PROVES("pi2 o pair(a, m) == m", "pair-right"),
    PROVES("view(x, x) == id", "view-id"),
    PROVES("view(low, mid) o view(mid, top) == view(low, top)", "view-compose"),
    PROVES("pair(pi1, pi2) ~ id", "{l: 'pi1 o pair(pi1, pi2) ~ pi1 by pair-left', "
                                  "r: 'pi2 == pi2 o pair(pi1, pi2) by pair-right', "
                                  "done: 'pair(pi1, pi2) ~ id by pair-unique r l'}"),
    PROVES("f o a ~ g o b", "{p: f o a == g o a by fg, q: g o b ~ g o a by ab, "
                            "done: f o a ~ g o b by trans p q}"),
};

static const Verdicted PLACES[] = {
    PROVES("m o g o n == m o f o n", "fg"),
    PROVES("f o f o f == f o g o f", "fg"),
    PROVES("f o m ~ f o lookup(x) o update(x) o m", "lookup-update"),
    PROVES("zero o k o m ~ zero o forget", "forget-unique"),
    PROVES("m o a o n == m o b o n", "strengthen ab"),
    PROVES("a o m o f == a o n o f", "effect mn_effect mn"),
    PROVES("pair(f, m) == pair(g, m)", "fg"),
    PROVES("pair(a, m) == pair(b, m)", "ab"),
    PROVES("pair(a, f o m) == pair(a, g o m)", "fg"),
    PROVES("pair(a, m) ~ pair(a, n)", "mn"),
    PROVES("m o fork(a, k) == m o fork(a, l)", "kl"),
    PROVES("fork(a, k) == fork(b, k)", "ab"),
    PROVES("a o peek(m) == a o peek(n)", "mn"),
    PROVES("tuple(x => a | z => f) == tuple(x => b | z => f)", "ab"),
    PROVES("do(a) with(x => f | z => f) == do(a) with(x => f | z => g)", "fg"),
    PROVES("do(a) with(x => f) == do(b) with(x => f)", "ab"),
    PROVES("do(a) with(x => a) == do(a) with(x => b)", "ab"),
    PROVES("do(f) with(x => f | z => f o peek(a)) == do(f) with(x => f | z => f o a)", "peek"),
    PROVES("do(a) with(x => pi1 o pair(id, a)) == do(a) with(x => id)", "pair-left"),
    FAILS("do(a) with(x => a o a) == do(a) with(x => a o b)", "ab", "`a` is an accessor"),
    FAILS("update(x) o a == update(x) o b", "ab", "only"),
    PROVES("peek(pair(f, peek(pi2 o pair(a, m) o n))) == peek(pair(f, peek(m o n)))", "pair-right"),
    FAILS("a o m ~ a o n", "mn",
          "`a` is an accessor, and only a pure term may run after the weak equation `m ~ n`"),
    FAILS("peek(a o m) ~ peek(a o n)", "mn", "`a` is an accessor"),
    FAILS("k o m ~ l o n", "kl", "one use of that does not"),
    FAILS("a o pi2 o pair(f, m) ~ a o pi2 o pair(f, n)", "mn", "`a` is an accessor"),
    FAILS("pair(a, m) == pair(a, n)", "mn", "`m` is a modifier, so it cannot be strengthened"),
    FAILS("a == b", "ab", "write `strengthen ab`"),
    FAILS("forget o a == forget", "forget-unique", "`strengthen` it"),
    FAILS("f o f == g o g", "fg", "one use of that does not turn `f o f` into `g o g`"),
    FAILS("f == f", "fg", "`fg` says `f == g`"),
    PROVES("m o peek(twice(f)) o g == m o peek(f o f) o g",
           "{s: twice(f) == f o f by refl, t: m o peek(twice(f)) o g == m o peek(f o f) o g by s}"),
    FAILS("peek(f) == peek(f)", "{s: g o id == g by id-right, t: peek(f) == peek(f) by s}",
          "`s` says `g o id == g`"),
    FAILS("f == g", "refl", "one use of `refl`"),
    FAILS("pi2 o pair(a, b) ~ b", "pair-left", "one use of `pair-left`"),
    FAILS("pi1 o pair(a, b) ~ b", "pair-left", "it gives `pi1 o pair(a, b) ~ a`"),
};

static const Verdicted SIDE_CONDITIONS[] = {
    FAILS("f o m == f o n", "strengthen mn",
          "`m` is a modifier, so this weak equation cannot be strengthened"),
    FAILS("m ~ n", "weaken mn", "`mn` is weak already"),
    FAILS("f == g", "weaken fg", "gives only the weak equation"),
    FAILS("m ~ n", "forget-unique", "about terms that return 1, but `m` returns V"),
    FAILS("lookup(z) o update(x) ~ id", "lookup-update", "`update(x)` does not write `z`"),
    FAILS("lookup(x) o update(x) ~ get(x)", "lookup-other", "two different locations"),
    FAILS("lookup(low) o update(top) ~ get(low)", "lookup-other", "`low <= top`"),
    FAILS("m == n", "effect mn mn", "needs the premise `forget o m == forget o n`"),
    FAILS("m == n", "effect mn", "takes 2 premises, but is given 1"),
    FAILS("f == g", "fg fg", "takes 0 premises"),
    FAILS("update(top) == forget",
          "{o1: lookup(other) o update(top) ~ get(other) by lookup-other, "
          "done: update(top) == forget by observe o1}",
          "needs a premise for `lookup(top)`"),
    FAILS("k == l", "observe", "needs a premise for `lookup(other)`"),
    FAILS("forget ~ k", "[forget, ~ forget o get(other) by forget-unique, ~ k by forget-unique]",
          "only `observe` may"),
    FAILS("f == g", "[f, ~ g by fg]", "this link, and so the chain, is weak"),
    FAILS("f == g", "{s: a ~ b by ab}", "the last step proves `a ~ b`, but the claim is `f == g`"),
    FAILS("pi1 == pi1", "{s: 'pi1 o id[V * V] == pi1 by refl'}", "of another type"),
};

static const Verdicted LEMMAS[] = {
    PROVES("m o zero o forget o a o f o b == m o zero o forget", "idle"),
    PROVES("forget o id[V] == forget", "idle"),
    PROVES("get(x) o a o m == get(x) o m", "idle"),
    PROVES("f o lookup(z) o update(x) o m ~ f o get(z) o m", "apart"),
    PROVES("k o f == l o g", "{p: k o f == l o f by kl, q: l o f == l o g by fg, "
                             "done: k o f == l o g by through p q}"),
    PROVES("a o f == a o f", "through fg fg"),
    {.claim = "a == b",
     .proof = "{back: 'pi2 o pair(id, id) == id by pair-right', done: a == b by cancel back same}",
     .more = "assume: {same: 'pair(id, id) o a == pair(id, id) o b'}"},
    {.claim = "a == b",
     .proof = "cancel copy same",
     .more = "assume: {same: 'pair(id, id) o a == pair(id, id) o b'}"},
    {.claim = "a == b",
     .proof = "cancel copy same",
     .more = "assume: {same: 'pair(id, f) o a == pair(id, f) o b'}",
     .message = "needs the premise"},
    PROVES("lookup(x) o update(x) ~ id", "spare"),
    PROVES("forget o a == forget o b", "trans idle idle"),
    FAILS("forget o f o m == forget", "idle",
          "`m` is a modifier, but the variable `h` of `idle` is an accessor"),
    FAILS("lookup(z) o forget o lookup(x) == lookup(z)", "idle",
          "it gives `forget o lookup(x) == forget`"),
    FAILS("lookup(x) o update(x) ~ get(x)", "apart", "two of them would be `x`"),
    FAILS("lookup(low) o update(top) ~ get(low)", "apart", "nothing below them"),
    FAILS("f == f", "{s: lookup(other) o update(x) ~ get(other) by apart, t: f == f by refl}",
          "`other` may not stand for a name variable of `apart`"),
    FAILS("m == n", "through", "takes 2 premises, but is given 0: it assumes `p == q` and"),
    FAILS("m == n", "through mn mn", "needs the premise"),
    FAILS("f == g", "inhabited", "nothing here can stand for the variable `c`"),
};

static const Verdicted OPEN_TYPES[] = {
    PROVES("pair(forget o pi1, forget o pi2) o id[V * V * (W * W)] ~ "
           "pair(forget o pi1 o pi1, forget o pi1 o pi2)",
           "{any: forget o pi1 ~ forget by forget-unique, "
           "done: ['pair(forget o pi1, forget o pi2)', "
           "'~ pair(forget o pi1 o pi1, forget o pi2) by any', "
           "'~ pair(forget o pi1 o pi1, forget o pi1 o pi2) by any']}"),
    PROVES(
        "both(forget) o pair(f, get(top)) == pair(forget o pi1, forget o pi2) o pair(f, get(top))",
        "refl"),
    PROVES("pi1 o swap ~ pi2", "{s: 'pi1 o swap o id[A * B] ~ pi2 by pair-left'}"),
    PROVES("bump(z, first(f, x)) == update(z) o g o lookup(z)", "fg"),
    {.claim = "f o pi2 o id[V * V] == f o pi1",
     .proof = "{s: pi2 == pi1 by same, done: f o pi2 == f o pi1 by s}",
     .more = "assume: {same: 'pi1 o id[V * V] == pi2'}"},
    {.claim = "pi2 o id[W * W] == pi1",
     .proof = "{s: pi2 == pi1 by same, done: pi2 == pi1 by s}",
     .more = "assume: {same: 'pi1 o id[V * V] == pi2'}",
     .message = "of another type"},
};

#define TABLE_TEST(name, table)                                                                    \
    START_TEST(name) {                                                                             \
        assert_verdict(&(table)[_i], OUTCOME_UNPROVED);                                            \
    }                                                                                              \
    END_TEST

TABLE_TEST(every_rule_is_usable_by_name, EVERY_RULE)
TABLE_TEST(applies_once_where_the_rules_allow, PLACES)
TABLE_TEST(names_the_side_condition, SIDE_CONDITIONS)
TABLE_TEST(instantiates_lemmas_by_matching, LEMMAS)
TABLE_TEST(uses_steps_at_any_of_their_types, OPEN_TYPES)

int main(void) {
    return RUN_TESTS(LOOP(every_rule_is_usable_by_name, COUNT_OF(EVERY_RULE)),
                     LOOP(applies_once_where_the_rules_allow, COUNT_OF(PLACES)),
                     LOOP(names_the_side_condition, COUNT_OF(SIDE_CONDITIONS)),
                     LOOP(instantiates_lemmas_by_matching, COUNT_OF(LEMMAS)),
                     LOOP(uses_steps_at_any_of_their_types, COUNT_OF(OPEN_TYPES)));
}
