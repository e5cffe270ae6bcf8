// The levels that are shown, against the checker's; and which arguments are shown as names.
#include "base/text.h"
#include "render/view/formula.h"
#include "support/theories.h"

static const char THEORY[] = "theory: t\n"
                             "effect: state\n"
                             "types: [V]\n"
                             "locations: {x: V}\n"
                             "operations: {p: V -> V, a: accessor V -> V, m: modifier V -> V}\n"
                             "definitions:\n"
                             "  twice(f): f o f\n"
                             "  hidden(f): peek(twice(f))\n"
                             "  second(f, g): hidden(f) o g\n"
                             "  read(i): get(i)\n"
                             "  read_after(j, f): read(j) o f\n";

static const char *const TERMS[] = {
    "p",
    "m",
    "twice(p)",
    "twice(a)",
    "twice(p o twice(m))",
    "hidden(p)",
    "hidden(m)",
    "second(m, p)",
    "second(p, m)",
    "read(x)",
    "read_after(x, m)",
    "pair(p, p)",
    "pair(a, p)",
    "pair(p, m)",
    "fork(p, forget)",
    "tuple(x => p)",
    "do(p) with(x => p)",
    "view(x, x)",
    "update(x)",
};

// The term's tokens; `*level` is what the checker says of it.
static Formula set(const char *term, Level *level) {
    Context *context = test_context();
    const Checked *checked =
        check_text(string_printf(context, "%saxioms: {it: '%s == %s'}\n", THEORY, term, term),
                   (CheckOptions){0});
    const TheoremReport *report = report_named(checked, "it");
    Lexicon *lexicon = NEW(context, Lexicon);
    *lexicon = lexicon_of(context, checked->theory);
    Formula formula = {.lexicon = lexicon};
    formula_term(&formula, report->written->claim.left);
    *level = report->statement.claim.left->level;
    return formula;
}

START_TEST(a_head_has_the_level_that_the_checker_finds) {
    Level level = LEVEL_PURE;
    const Formula formula = set(TERMS[_i], &level);
    ck_assert_int_eq(formula.tokens.items[0].mark, mark_of_level(level));
}
END_TEST

START_TEST(an_argument_is_a_name_when_the_definition_uses_it_as_one) {
    Level level = LEVEL_PURE;
    const Formula formula = set("read_after(x, m)", &level);
    const FormulaTokenKind kinds[] = {TOKEN_OPERATION, TOKEN_OPEN,      TOKEN_NAME,
                                      TOKEN_COMMA,     TOKEN_OPERATION, TOKEN_CLOSE};
    ck_assert_uint_eq(formula.tokens.count, COUNT_OF(kinds));
    for (size_t i = 0; i < COUNT_OF(kinds); i++)
        ck_assert_int_eq(formula.tokens.items[i].kind, kinds[i]);
}
END_TEST

START_TEST(a_parameter_leaves_the_level_open) {
    const Theory *theory = load_text(THEORY);
    const Definition *hidden = &theory->definitions.items[1];
    Lexicon lexicon = lexicon_of(test_context(), theory);
    Formula formula = {.lexicon = &lexicon};
    lexicon_enter_definition(&lexicon, hidden);
    formula_term(&formula, hidden->body);
    ck_assert_int_eq(formula.tokens.items[0].mark, MARK_ACCESSOR);
    ck_assert_str_eq(formula.tokens.items[2].text, "twice");
    ck_assert_int_eq(formula.tokens.items[2].mark, MARK_NONE);
}
END_TEST

int main(void) {
    return RUN_TESTS(LOOP(a_head_has_the_level_that_the_checker_finds, COUNT_OF(TERMS)),
                     an_argument_is_a_name_when_the_definition_uses_it_as_one,
                     a_parameter_leaves_the_level_open);
}
