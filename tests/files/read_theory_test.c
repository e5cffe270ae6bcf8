#include "support/theories.h"
#include "support/theory_text.h"

static const TextCase FORMS[] = {
    {STATE_HEAD "types: A\n", STATE_HEAD "types: [A]\n"},
    {STATE_HEAD "types: {A: {doc: d}, B: }\n",
     STATE_HEAD "types:\n  - type: A\n    doc: d\n  - B\n"},
    {STATE_HEAD "types: [A: {doc: d}, {type: B}]\n",
     STATE_HEAD "types:\n  - type: A\n    doc: d\n  - B\n"},
    {STATE_HEAD "locations: {x: {type: A}}\n", STATE_HEAD "locations:\n  x: A\n"},
    {STATE_HEAD "axioms: {a: {claim: f == g, assume: {}}}\n", STATE_HEAD "axioms:\n  a: f == g\n"},
    {STATE_HEAD "theorems: {a: f == g}\n", STATE_HEAD "theorems:\n  a:\n    claim: f == g\n"},
    {STATE_HEAD "theorems:\n  a:\n    claim: f == g\n    proof:\n",
     STATE_HEAD "theorems:\n  a:\n    claim: f == g\n"},
    {STATE_HEAD "theorems:\n  a:\n    claim: f == g\n    proof: {}\n",
     STATE_HEAD "theorems:\n  a:\n    claim: f == g\n"},
    {STATE_HEAD "theorems:\n  a:\n    claim: f == g\n    proof: null\n",
     STATE_HEAD "theorems:\n  a:\n    claim: f == g\n    proof: 'null'\n"},
    {STATE_HEAD "theorems:\n  a:\n    claim: f == g\n    proof: by refl\n",
     STATE_HEAD "theorems:\n  a:\n    claim: f == g\n    proof: refl\n"},
    {"closed: Yes\nformat: \"1\"\neffect: state\ntheory: pair-laws.v2\n",
     "theory: pair-laws.v2\neffect: state\nformat: 1\nclosed: true\n"},
};

START_TEST(reads_each_form) {
    ck_assert_str_eq(yaml_text(load_text(FORMS[_i].given)), FORMS[_i].expected);
}
END_TEST

static const TextCase FAULTS[] = {
    {"", "the file is empty"},
    {"- a\n", "this is no theory"},
    {"theory:t\n", "needs a space"},
    {"effect: state\n", "add `theory: NAME`"},
    {"theory: t\n", "add `effect: state`"},
    {"theory: t\nefect: state\nexceptions: {}\n",
     "2:1: error: unknown key `efect`; did you mean `effect`?"},
    {"theory: t\neffect: exception\n", "did you mean `exceptions`?"},
    {"theory: a b\neffect: state\n", "1:11: error: expected one name"},
    {STATE_HEAD "format: 3\nnovelty: 1\n", "reads only formats 1 to 2"},
    {STATE_HEAD "closed: maybe\n", "`true` or `false`"},
    {STATE_HEAD "doc: a\nDoc: b\n", "the key `Doc` is repeated"},
    {STATE_HEAD "exceptions: {}\n", "did you mean `locations`?"},
    {STATE_HEAD "types: [0]\n", "built in"},
    {STATE_HEAD "types: [{type: A, dual: 1}]\n", "built in"},
    {STATE_HEAD "locations: {other: A}\n", "`other` is a reserved word"},
    {STATE_HEAD "locations: {o: A}\n", "`o` is a reserved word"},
    {STATE_HEAD "operations: {throw: A -> A}\n", "reserved word of the dual effect"},
    {STATE_HEAD "operations: {f: {type: A -> A, dual: case}}\n", "reserved word"},
    {STATE_HEAD "definitions: {f(id): id}\n", "reserved word"},
    {STATE_HEAD "operations: {f: acessor A -> A}\n", "`acessor` is no level"},
    {STATE_HEAD "operations: {f: {doc: d}}\n", "`f` lacks its `type`"},
    {STATE_HEAD "axioms: {my-law: f == g}\n", "in a name, write `_`"},
    {STATE_HEAD "axioms: {a: {claim: f == g, proof: refl}}\n", "an axiom has no proof"},
    {STATE_HEAD "theorems: [a]\n", "leave out the `-`"},
    {STATE_HEAD "theorems: {a: f == g by refl}\n", "goes under `proof:`"},
    {STATE_HEAD "theorems:\n  a:\n    claim: f == g\n    prof: refl\n", "did you mean `proof`?"},
    {STATE_HEAD "theorems:\n  a:\n    claim: f == g\n    for: {i: exception}\n",
     "did you mean `location`?"},
    {STATE_HEAD "theorems:\n  a:\n    claim: f == g\n    for: {X, Y: type}\n",
     "`X` lacks its sort"},
    {STATE_HEAD "theorems:\n  a:\n    claim: f == g\n    for: {x: Int}\n", "but not `Int`"},
    {STATE_HEAD "theorems:\n  a:\n    claim: f == g\n    proof: untag-tag\n",
     "did you mean `lookup-update`?"},
    {STATE_HEAD "theorems:\n  a:\n    claim: f == g\n    proof: lookup-updat\n",
     "did you mean `lookup-update`?"},
    {STATE_HEAD "theorems:\n  a:\n    claim: f == g\n    proof: trans a, b\n",
     "separated by spaces"},
    {STATE_HEAD "theorems:\n  a:\n    claim: f == g\n    proof: apply lookup-update.\n",
     "write `lookup-update` without `apply`"},
    {STATE_HEAD "axioms:\n  a: f == g -> g == f\n", "hypotheses go under `assume:`"},
    {STATE_HEAD "theorems:\n  a:\n    claim: f == g\n    proof: [f]\n", "at least one item"},
    {STATE_HEAD "theorems:\n  a:\n    claim: f == g\n    proof: [f, g by refl]\n",
     "each link of a chain begins"},
    {STATE_HEAD "theorems:\n  a:\n    claim: f == g\n    proof: {s: f == g}\n",
     "`by` and a justification"},
    {STATE_HEAD "theorems:\n"
                "  a:\n"
                "    claim: f == g\n"
                "    proof:\n"
                "      f\n"
                "      == g by refl\n",
     "begin each item of a chain"},
};

START_TEST(refuses) {
    ck_assert_ptr_null(try_load_text(FAULTS[_i].given));
    ASSERT_CONTAINS(diagnostics_text(test_context()), FAULTS[_i].expected);
}
END_TEST

START_TEST(reports_each_faulty_declaration) {
    ck_assert_ptr_null(
        try_load_text(STATE_HEAD "operations:\n  f: A\n  g: A -> A\naxioms:\n  a: f\n"));
    ck_assert_uint_eq(diagnostic_count(test_context()), 2);
    ASSERT_CONTAINS(diagnostics_text(test_context()), "4:7: error");
    ASSERT_CONTAINS(diagnostics_text(test_context()), "7:7: error");
}
END_TEST

int main(void) {
    return RUN_TESTS(LOOP(reads_each_form, COUNT_OF(FORMS)), LOOP(refuses, COUNT_OF(FAULTS)),
                     reports_each_faulty_declaration);
}
