#include "base/limits.h"
#include "support/suite.h"
#include "support/theories.h"
#include "support/theory_text.h"
#include "syntax/parse.h"
#include "syntax/print.h"

typedef struct {
    Effect effect;
    const char *text;
} Reprint;

static void reprint(void *argument) {
    Reprint *job = argument;
    Context *context = test_context();
    Text text = {.context = context};
    const Expr *term =
        parse_term(parser_new(context, job->effect), phrase_of(context, "term", job->text));
    print_expr(&text, job->effect, term);
    job->text = text_finish(&text);
}

// The term as it is printed, or else the error.
static const char *outcome(Effect effect, const char *text) {
    Reprint job = {effect, text};
    return context_try(test_context(), reprint, &job) ? job.text : diagnostics_text(test_context());
}

static const TextCase TERMS[] = {
    {"f∘g\u00A0o\n h", "f o g o h"},
    {"((f))", "f"},
    {"(f o g) o (h o k)", "(f o g) o (h o k)"},
    {"id[(A×B)*(1*val(x))]", "id[A * B * (1 * val(x))]"},
    {"pair(pi1,pi2 o forget)", "pair(pi1, pi2 o forget)"},
    {"tuple(x⇒f|y=>view(x,y))", "tuple(x => f | y => view(x, y))"},
    {"a o do(f)with(x=>get(x)|x=>g) o b", "a o do(f) with(x => get(x) | x => g) o b"},
    {"peek(fork(lookup(other), update(x)))", "peek(fork(lookup(other), update(x)))"},
    {"forall o f", "forall o f"},
    {"at(other, f o g)", "at(other, f o g)"},
    {"oo o o' o 0 o e\u0301", "oo o o' o 0 o \u00E9"},
};

START_TEST(reads_terms) {
    ck_assert_str_eq(outcome(EFFECT_STATE, TERMS[_i].given), TERMS[_i].expected);
}
END_TEST

static const TextCase FAULTS[] = {
    {"é o tag(x)", "1:5: error: `tag` belongs to exceptions, and this theory is about state; did "
                   "you mean `lookup`?"},
    {"id[A + B]", "1:6: error: the sum `+` belongs to exceptions"},
    {"id[0]", "the empty type `0` belongs to exceptions"},
    {"do(f) catch(x => g)", "did you mean `with`?"},
    {"do(f) with(x => g) with(y => h)", "1:20: error: all clauses go in one `with`"},
    {"f o", "1:4: error: expected a term, but the text ends here"},
    {"f g", "1:3: error: expected `o` or the end of the term, but found `g`"},
    {"f . g", "composition is written `g o f`"},
    {"f’", "curly quote"},
    {"pair(f)", "1:7: error: expected `,`"},
    {"update(x)(f)", "takes no further argument"},
    {"lookup(f o g)", "1:10: error: expected `)`"},
    {"tuple()", "expected a location"},
    {"other", "`other`, which is a reserved word"},
    {"refl", "`refl`, which is a reserved word"},
    {"f o \x01", "U+0001"},
    {"f o \u200Eg", "1:5: error: the invisible character U+200E"},
    {"lookup x", "1:8: error: expected `(`: arguments go in brackets"},
    {"(f, g)", "1:3: error: this notation is not used here; write `pair(f, g)`"},
    {"<f, g>", "1:1: error: this notation is not used here; write `pair(f, g)`"},
    {"id (* why *)", "1:4: error: expected `o` or the end of the term, but found `(*`; a comment"},
    {"forall i, f", "1:1: error: a claim has no quantifier"},
    {"∀ i, f", "1:1: error: a claim has no quantifier"},
    {"caf\xE9", "not in UTF-8"},
};

START_TEST(refuses_terms) {
    ASSERT_CONTAINS(outcome(EFFECT_STATE, FAULTS[_i].given), FAULTS[_i].expected);
}
END_TEST

#define PROOF_OF(text) STATE_HEAD "theorems:\n  t:\n    claim: f == f\n    proof: " text "\n"

// What users of Coq and readers of the papers type first.
static const TextCase HABITS[] = {
    {STATE_HEAD "types: V, W\n", "3:9: error: expected one name; declare each by itself"},
    {STATE_HEAD "operations: {c: V}\n", "a constant is `pure 1 -> Y`"},
    {STATE_HEAD "operations: {c: V -> V -> V}\n", "3:24: error: a term has one argument"},
    {STATE_HEAD "operations: {c: V x V -> V}\n", "3:19: error: types are joined by `*`"},
    {STATE_HEAD "axioms: {a: i <> j}\n", "location variables always differ"},
    {STATE_HEAD "axioms: {a: f ≈ g}\n", "strong, with `==`, or weak, with `~`"},
    {STATE_HEAD "axioms: {a: f == g == h}\n", "3:20: error: an equation has two sides"},
    {PROOF_OF("auto."), "6:16: error: a justification is one rule or fact, and has no `.`"},
    {PROOF_OF("lookup-update(x)"), "6:25: error: a rule or a lemma takes no arguments"},
    {PROOF_OF("lookup–update"),
     "6:18: error: expected a rule, a fact or `auto`, but found `–`; this is a dash"},
};

START_TEST(names_the_cure_for_a_habit) {
    ck_assert_ptr_null(try_load_text(HABITS[_i].given));
    ASSERT_CONTAINS(diagnostics_text(test_context()), HABITS[_i].expected);
}
END_TEST

START_TEST(reads_the_words_of_exceptions) {
    const char *term = "try(copair(in1, empty) o id[A + 0]) catch(T => throw(T) | R => cast(R, T))";
    ck_assert_str_eq(outcome(EFFECT_EXCEPTIONS, term), term);
    ASSERT_CONTAINS(outcome(EFFECT_EXCEPTIONS, "id[A × B]"), "a theory about exceptions has none");
}
END_TEST

static const char *around(const char *before, const char *middle, const char *after, size_t count) {
    Text text = {.context = test_context()};
    for (size_t i = 0; i < count; i++)
        text_append(&text, before);
    text_append(&text, middle);
    for (size_t i = 0; i < count; i++)
        text_append(&text, after);
    return text_finish(&text);
}

START_TEST(limits_depth_but_not_length) {
    const char *composite = around("f o ", "f", "", 100000);
    ck_assert(strcmp(outcome(EFFECT_STATE, composite), composite) == 0);
    ck_assert_str_eq(outcome(EFFECT_STATE, around("(", "f", ")", LIMIT_WRITTEN_NESTING)), "f");
    ASSERT_CONTAINS(outcome(EFFECT_STATE, around("peek(", "f", ")", LIMIT_WRITTEN_NESTING + 1)),
                    "brackets are nested past the limit");
    const char *half = around("f o ", "f", "", LIMIT_UNFOLDED_SIZE / 2);
    ASSERT_CONTAINS(
        outcome(EFFECT_STATE, string_printf(test_context(), "pair(%s, %s)", half, half)),
        "past the limit of 1000000 symbols");
    const char *product = string_printf(test_context(), "id[%s]", around("A * ", "A", "", 100000));
    ASSERT_CONTAINS(outcome(EFFECT_STATE, product), "type is nested past the limit");
}
END_TEST

START_TEST(reads_words_that_are_rules_too) {
    Parser *parser = parser_new(test_context(), EFFECT_EXCEPTIONS);
    const Link link =
        parse_link(parser, phrase_of(test_context(), "link", "∼ downcast(f) by downcast 1 h'"));
    ck_assert_int_eq(link.strength, WEAK);
    ck_assert_int_eq(link.term->kind, EXPR_PEEK);
    ck_assert_int_eq(link.justification.rule, RULE_PEEK);
    ck_assert_uint_eq(link.justification.premise_count, 2);
    ck_assert_uint_eq(link.justification.premises[1].position.column, 29);
}
END_TEST

START_TEST(wraps_at_the_weakest_joint) {
    Text text = {.context = test_context()};
    text_append(&text, "first o pair(second, third) == fourth o fifth o sixth o seventh by rule");
    wrap_phrase(&text, 38);
    ck_assert_str_eq(text_string(&text),
                     "first o pair(second, third)\n== fourth o fifth o sixth o seventh\nby rule");
}
END_TEST

int main(void) {
    return RUN_TESTS(LOOP(reads_terms, COUNT_OF(TERMS)), LOOP(refuses_terms, COUNT_OF(FAULTS)),
                     LOOP(names_the_cure_for_a_habit, COUNT_OF(HABITS)),
                     reads_the_words_of_exceptions, limits_depth_but_not_length,
                     reads_words_that_are_rules_too, wraps_at_the_weakest_joint);
}
