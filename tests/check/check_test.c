// The course of a check: failures, dependencies, axioms, erasure and size.
#include "base/text.h"
#include "support/verdicts.h"

static const Checked *check_theorems(const char *theorems, CheckOptions options) {
    return check_theory(test_context(), load_text(with_declarations(theorems)), options);
}

static const char *axioms_of(const Checked *checked, const char *name) {
    const FactVector axioms = report_axioms(report_named(checked, name));
    Text text = {.context = test_context()};
    for (size_t i = 0; i < axioms.count; i++)
        text_printf(&text, "%s ", fact_statement(axioms.items[i])->name->text);
    return text_finish(&text);
}

START_TEST(reports_every_failure_and_what_rests_on_it) {
    const Checked *checked = check_theorems("  bad: {claim: m == n, proof: mn}\n"
                                            "  good: {claim: g == f, proof: fg}\n"
                                            "  heir: {claim: n == m, proof: bad}\n"
                                            "  grandchild: {claim: f == f, proof: auto heir}\n"
                                            "  aside:\n"
                                            "    claim: f == g\n"
                                            "    proof: {s: m == n by bad, u: f == g by fg}\n"
                                            "  unfinished: {claim: f == g}\n",
                                            (CheckOptions){0});
    ck_assert_int_eq(checked->outcome, OUTCOME_UNPROVED);
    ck_assert_int_eq(report_named(checked, "good")->status, STATUS_PROVED);
    ck_assert_int_eq(report_named(checked, "unfinished")->status, STATUS_UNKNOWN);
    const char *const rejected[] = {"bad", "heir", "grandchild", "aside"};
    for (size_t i = 0; i < COUNT_OF(rejected); i++) {
        ck_assert_int_eq(report_named(checked, rejected[i])->status, STATUS_REJECTED);
        ck_assert_ptr_null(report_named(checked, rejected[i])->fact);
    }
    ASSERT_CONTAINS(report_named(checked, "heir")->failure, "rests on `bad`");
}
END_TEST

START_TEST(reports_each_wrong_step_but_not_its_heirs) {
    check_theorems("  t:\n"
                   "    claim: f == g\n"
                   "    proof: {p: f == a by refl, q: a == g by refl, r: f == g by trans p q}\n",
                   (CheckOptions){0});
    ck_assert_uint_eq(diagnostic_count(test_context()), 2);
}
END_TEST

START_TEST(tells_the_axioms_behind_each_theorem) {
    const Checked *checked =
        check_theorems("  one: {claim: k o f == l o f, proof: kl}\n"
                       "  two: {claim: l o f == k o f, proof: one}\n"
                       "  three:\n"
                       "    claim: k o f == l o g\n"
                       "    proof: [k o f, == l o f by two, == l o g by fg]\n"
                       "  none:\n"
                       "    claim: f == f\n"
                       "    proof: {unused: a ~ b by ab, done: f == f by refl}\n",
                       (CheckOptions){0});
    ck_assert_str_eq(axioms_of(checked, "two"), "kl ");
    ck_assert_str_eq(axioms_of(checked, "three"), "fg kl ");
    ck_assert_str_eq(axioms_of(checked, "none"), "");
}
END_TEST

static const char ERASABLE[] = "  effects: {claim: a o m == a o n, proof: mn}\n";

START_TEST(erasing_drops_levels_and_strengths) {
    const char *theorems = string_printf(
        test_context(), "%s  level:\n    claim: pi1 o pair(m, f) == m\n    proof: pair-left\n",
        ERASABLE);
    ck_assert_int_eq(check_theorems(theorems, (CheckOptions){.erase = true})->outcome,
                     OUTCOME_PROVED);
}
END_TEST

START_TEST(erasing_still_checks_the_steps) {
    const Checked *checked =
        check_theorems("  t: {claim: a o m == b o n, proof: mn}\n", (CheckOptions){.erase = true});
    ck_assert_int_eq(report_named(checked, "t")->status, STATUS_REJECTED);
}
END_TEST

START_TEST(says_when_only_the_decorations_fail) {
    check_theorems("  t: {claim: a o m == b o n, proof: mn}\n", (CheckOptions){0});
    ck_assert_ptr_null(strstr(diagnostics_text(test_context()), "erased"));
    const Checked *checked = check_theorems(ERASABLE, (CheckOptions){0});
    ASSERT_CONTAINS(diagnostics_text(test_context()), "`effects` passes with decorations erased");
    ck_assert_int_eq(checked->outcome, OUTCOME_UNPROVED);
}
END_TEST

START_TEST(refuses_two_facts_of_one_name) {
    const Checked *checked =
        check_theorems("  fg: {claim: f == f, proof: refl}\n", (CheckOptions){0});
    ck_assert_int_eq(checked->outcome, OUTCOME_MALFORMED);
    ASSERT_CONTAINS(diagnostics_text(test_context()), "`fg` is declared twice");
}
END_TEST

START_TEST(quantifies_the_types_left_open) {
    const Checked *checked = check_theorems(
        "  t:\n    for: {A: type}\n    claim: pi1 o swap ~ pi2\n    proof: pair-left\n",
        (CheckOptions){0});
    const TypeVector types = report_named(checked, "t")->statement.scope->variables.types;
    ck_assert_uint_eq(types.count, 3);
    ck_assert_str_eq(types.items[1]->symbol->text, "B");
    ck_assert_str_eq(types.items[2]->symbol->text, "C");
}
END_TEST

START_TEST(points_out_an_assumption_at_a_type_of_its_own) {
    check_theorems("  t:\n    assume: {same: get(x) == get(z)}\n"
                   "    claim: get(x) o f == get(z) o f\n    proof: same\n",
                   (CheckOptions){0});
    ASSERT_CONTAINS(diagnostics_text(test_context()), "note: `same` leaves a type open");
}
END_TEST

START_TEST(points_out_a_variable_that_hides_a_declaration) {
    const Checked *checked =
        check_theorems("  t: {for: {f: V -> V}, claim: f == g, proof: fg}\n", (CheckOptions){0});
    ASSERT_CONTAINS(report_named(checked, "t")->failure, "does not turn `f` into `g`");
    ASSERT_CONTAINS(diagnostics_text(test_context()), "note: this variable hides the declared `f`");
}
END_TEST

static const char *const TACTICS[][2] = {{"rewrite fg", "with no tactic before it"},
                                         {"reflexivity", "did you mean `refl`?"},
                                         {"Admitted", "goes under `axioms`"}};

START_TEST(tells_what_to_write_for_a_tactic) {
    check_theorems(
        string_printf(test_context(), "  t: {claim: f == g, proof: %s}\n", TACTICS[_i][0]),
        (CheckOptions){0});
    ASSERT_CONTAINS(diagnostics_text(test_context()), TACTICS[_i][1]);
}
END_TEST

static const Checked *check_importing(const char *imported, const char *own) {
    Context *context = test_context();
    Theory *theory = load_text(string_printf(context, "theory: own\neffect: state\n%s", own));
    const Theory *base =
        load_text(string_printf(context, "theory: base\neffect: state\n%s", imported));
    PUSH(context, &theory->imports, (Import){.theory = base});
    return check_theory(context, theory, (CheckOptions){0});
}

START_TEST(an_import_does_not_see_its_importer) {
    check_importing("operations: {f: V -> V}\n", "types: [V]\n");
    ASSERT_CONTAINS(diagnostics_text(test_context()), "`V` belongs to the theory `own`");
    check_importing("theorems: {t: {claim: pi1 == pi2, proof: same}}\n",
                    "axioms: {same: pi1 == pi2}\n");
    ASSERT_CONTAINS(diagnostics_text(test_context()), "`same` belongs to the theory `own`");
}
END_TEST

START_TEST(an_importer_does_not_rename_open_types) {
    const char *imported = "theorems: {t: {claim: id == id, proof: {s: 'id[A] == id by refl'}}}\n";
    ck_assert_int_eq(check_importing(imported, "types: [A]\n")->outcome, OUTCOME_PROVED);
}
END_TEST

static const char *repeated(const char *text, size_t count) {
    Text all = {.context = test_context()};
    for (size_t i = 0; i < count; i++)
        text_append(&all, text);
    return text_finish(&all);
}

START_TEST(rewrites_inside_a_very_long_composite) {
    const char *half = repeated("f o a o ", 25000);
    const Checked *checked = check_theorems(
        string_printf(test_context(),
                      "  t:\n    for: {h: V -> V}\n    claim: (%sh) o f o %sm == %sh o g o %sm\n"
                      "    proof: fg\n"
                      "  u:\n    claim: %sg o f o %sm == %sg o g o %sm\n    proof: t\n",
                      half, half, half, half, half, half, half, half),
        (CheckOptions){0});
    ck_assert_msg(checked->outcome == OUTCOME_PROVED, "%.300s", diagnostics_text(test_context()));
}
END_TEST

START_TEST(a_variable_stands_for_a_long_stretch_with_many_false_ends) {
    const char *middle = repeated("f o g o ", 10000);
    const Checked *checked = check_text(
        string_printf(test_context(),
                      "theory: t\neffect: state\ntypes: [V]\noperations: {f: V -> V, g: V -> V}\n"
                      "axioms: {swap: {for: {h: V -> V}, claim: f o h o g == g o h o f}}\n"
                      "theorems: {t: {claim: f o %sg == g o %sf, proof: swap}}\n",
                      middle, middle),
        (CheckOptions){0});
    ck_assert_msg(checked->outcome == OUTCOME_PROVED, "%.300s", diagnostics_text(test_context()));
}
END_TEST

START_TEST(one_lemma_observes_thousands_of_names) {
    Text text = {.context = test_context()};
    text_append(&text, "theory: t\neffect: state\nclosed: true\ntypes: [V]\n"
                       "operations: {k: modifier 1 -> 1}\n"
                       "axioms: {idle: {for: {i: location}, claim: lookup(i) o k ~ lookup(i)}}\n"
                       "theorems: {t: {claim: k == id, proof: observe idle}}\nlocations:\n");
    for (size_t i = 0; i < 5000; i++)
        text_printf(&text, "  x%zu: V\n", i);
    ck_assert_int_eq(check_text(text_string(&text), (CheckOptions){0})->outcome, OUTCOME_PROVED);
    text_append(&text, "hierarchy: [x0 <= x4000]\n");
    ASSERT_CONTAINS(report_named(check_text(text_string(&text), (CheckOptions){0}), "t")->failure,
                    "x4000");
}
END_TEST

START_TEST(suggests_from_all_declarations_until_there_are_many_errors) {
    Text text = {.context = test_context()};
    text_append(&text, "theory: t\neffect: state\ntypes: [V]\noperations:\n");
    for (size_t i = 0; i < 5000; i++)
        text_printf(&text, "  f%zu: V -> V\n", i);
    text_append(&text, "  scramble: V -> V\naxioms:\n");
    for (size_t i = 0; i < 60; i++)
        text_printf(&text, "  a%zu: scrambel == id\n", i);
    check_theory(test_context(), load_text(text_string(&text)), (CheckOptions){0});
    ck_assert_uint_eq(diagnostic_count(test_context()), 60);
    ASSERT_CONTAINS(diagnostic_at(test_context(), 0)->message, "did you mean `scramble`?");
    ASSERT_CONTAINS(diagnostic_at(test_context(), 59)->message, "declare it under `operations`");
}
END_TEST

START_TEST(gives_up_on_a_hopeless_match) {
    Text text = {.context = test_context()};
    text_append(&text, "  many:\n    for: {p: V -> V, q: V -> V, r: V -> V, s: V -> V, u: V -> V}\n"
                       "    claim: p o q o r o s o u o a ~ p o q o r o s o u o b\n    proof: ab\n");
    const char *front = repeated("f o ", 300);
    text_printf(&text, "  t:\n    claim: %sm ~ %sn\n    proof: many\n", front, front);
    const Checked *checked = check_theorems(text_string(&text), (CheckOptions){0});
    ASSERT_CONTAINS(report_named(checked, "t")->failure, "too many ways");
}
END_TEST

int main(void) {
    return RUN_TESTS(
        reports_every_failure_and_what_rests_on_it, reports_each_wrong_step_but_not_its_heirs,
        tells_the_axioms_behind_each_theorem, erasing_drops_levels_and_strengths,
        erasing_still_checks_the_steps, says_when_only_the_decorations_fail,
        refuses_two_facts_of_one_name, quantifies_the_types_left_open,
        points_out_an_assumption_at_a_type_of_its_own,
        points_out_a_variable_that_hides_a_declaration,
        LOOP(tells_what_to_write_for_a_tactic, COUNT_OF(TACTICS)),
        an_import_does_not_see_its_importer, an_importer_does_not_rename_open_types,
        rewrites_inside_a_very_long_composite,
        a_variable_stands_for_a_long_stretch_with_many_false_ends,
        one_lemma_observes_thousands_of_names,
        suggests_from_all_declarations_until_there_are_many_errors, gives_up_on_a_hopeless_match);
}
