// YAML and JSON as people type them, seen through the theories that they hold.
#include "base/text.h"
#include "io/document.h"
#include "support/theories.h"
#include "support/theory_text.h"

static const char *const SPELLINGS[] = {
    STATE_HEAD "axioms:\n  a: f o e\u0301 == g   \n\t\n",
    STATE_HEAD "axioms:\u00A0\n\u00A0\u00A0a:\u00A0f\u00A0o é == g\u00A0# why\n",
    STATE_HEAD "axioms:\n  a: f o\n    é\n    == g\n",
    STATE_HEAD "axioms:\n  a: >\n    f o é\n    == g\n",
    STATE_HEAD "axioms:\n  \"a\": |+\n    f o é\n      == g\n\n",
    STATE_HEAD "axioms: {a: \"f o \\xE9 \\\n  == g\"}\n",
    STATE_HEAD "axioms:\n  ? a\n  : !!str 'f o é == g'\n",
    "%YAML 1.1\n---\nAxioms: {a: f ∘ é ≡ g}\nEffect: State\ntheory: t\n...\n---\n",
    STATE_HEAD "types:\n"
               "locations: {}\n"
               "hierarchy: []\n"
               "import: ~\n"
               "theorems: null\n"
               "closed: no\n"
               "axioms: {a: f o é == g,}\n",
    STATE_HEAD "axioms:\n  <<: [{a: &e f o é == g}, {a: f == f}]\n",
    "\t{\"theory\"\n"
    "\t: \"t\", \"effect\": \"state\", \"doc\": null, \"axioms\": {\"a\": \"f o \\u00e9\\n== g\"}}",
    "{\"theory\": \"t\", \"effect\": \"state\", \"axioms\": {\"a\": \"f o é == g\",}, # lenient\n"
    "}",
};

START_TEST(reads_each_spelling_alike) {
    ck_assert_str_eq(json_text(load_text(SPELLINGS[_i])),
                     json_text(load_text(STATE_HEAD "axioms:\n  a: f o é == g\n")));
}
END_TEST

static const TextCase FAULTS[] = {
    {STATE_HEAD "locations:\n\tx: A\n", "4:1: error: this line is indented with a tab"},
    {STATE_HEAD "doc: a: b\n", "3:7: error: `: ` cannot stand inside plain text"},
    {STATE_HEAD "doc: “a: b”\n", "3:8: error: curly quotes"},
    {"theory: t\neffect: “state”\n", "curly quotes"},
    {STATE_HEAD "“doc”: a\n", "curly quotes"},
    {STATE_HEAD "---\ntheory: u\n", "3:1: error: a second document"},
    {STATE_HEAD "axioms: {a: pair(f, g) == id}\n", "3:19: error: inside `[…]` or `{…}` this comma"},
    {STATE_HEAD "axioms: {a: {claim: f == f, doc: Hello, world}}\n", "a comma ends the text"},
    {STATE_HEAD "axioms: {a: id[X] == id}\n", "3:15: error: a square bracket"},
    {STATE_HEAD "doc: `a`\n", "put the text in quotes"},
    {"```yaml\n" STATE_HEAD "```\n", "Markdown"},
    {"// a\n{\"theory\": \"t\"}", "1:1: error: JSON has no comments"},
    {"{\"theory\": \"t\", /* a */\n}", "1:17: error: JSON has no comments"},
    {STATE_HEAD "# note\u2028axioms: {hidden: f == g}\n",
     "3:7: error: here is an invisible line separator"},
    {STATE_HEAD "doc: !note a\n", "`!` begins a tag"},
    {STATE_HEAD "doc: \"a\ntypes: [A]\n", "3:6: error: this quote is never closed"},
    {STATE_HEAD "doc: \"\\input\"\n", "a backslash begins an escape"},
    {STATE_HEAD "doc: \"a\\0\"\n", "U+0000"},
    {STATE_HEAD "doc: a\001\n", "3:7: error: YAML does not allow"},
    {STATE_HEAD "locations:\n   x: A\n  y: A\n", "5:3: error: this does not line up"},
    {STATE_HEAD "locations:\n  x:A\n", "needs a space after it"},
    {STATE_HEAD "locations:\n  x: A\n  y:A\n", "5:3: error: a key's colon needs a space after it"},
    {STATE_HEAD "locations:\n  x:A\n  y: A\n",
     "5:4: error: the colon of the key on the line above"},
    {STATE_HEAD "types:\n  - A\n  -B\n", "5:3: error: the `-` of a list item needs a space"},
    {STATE_HEAD "locations: [x, y]\n", "give each entry a value"},
    {STATE_HEAD "locations:\n  - x: A\n", "leave out the `-`"},
    {STATE_HEAD "types: &a [*a]\n", "`*a` is an alias"},
    {STATE_HEAD "\"effect\": state\n", "3:2: error: the key `effect` is repeated: line 2"},
    {STATE_HEAD "locations: {a: A, b: A, c: A, d: A, e: A, f: A, g: A, h: A, i: A, b: A}\n",
     "the key `b` is repeated"},
    {"{\"theory\": \"t\"\n\"effect\": \"state\"}",
     "2:1: error: this is not JSON: expected `,` or `}`"},
    {"{\"theory\": \"\\ud800\"}", "half of a surrogate pair"},
    {STATE_HEAD "axioms:\n  é: \"é o \\t\\u00e9 o\n     é ? g\"\n", "5:8:"},
    {STATE_HEAD "axioms:\n  a: \"\\u00e9 o\\x20\\\"g\"\n", "4:19:"},
    {STATE_HEAD "axioms:\n  a: 'f'' o g'' ?'\n", "4:17:"},
    {STATE_HEAD "axioms:\n  a: &x > # é\n    é o\n\n      é = g\n", "7:9:"},
    {STATE_HEAD "doc: \"a\u2028b\"\naxioms:\n  a: f ? g\n", "5:8:"},
    {"{\"theory\": \"t\", \"effect\": \"state\",\n\"axioms\": {\"a\": \"\\ud835\\udc53 ?\"}}",
     "2:31:"},
};

START_TEST(names_cause_and_place) {
    ck_assert_ptr_null(try_load_text(FAULTS[_i].given));
    ASSERT_CONTAINS(diagnostics_text(test_context()), FAULTS[_i].expected);
}
END_TEST

START_TEST(keeps_the_spaces_of_docs) {
    const Theory *theory = load_text(STATE_HEAD "doc:\u00A0|\n  Note\u00A0:\u00A0a\tb\n");
    ck_assert_str_eq(theory->header.doc, "Note\u00A0:\u00A0a\tb\n");
}
END_TEST

START_TEST(reads_json_that_is_no_yaml) {
    Text text = {.context = test_context()};
    text_printf(&text,
                "{\"theory\": \"t\", \"effect\": \"state\", \"locations\": {\"%02000d\": \"A\"},",
                7);
    text_append(&text, "\"doc\": \"\\ud83d\\ude00 \\/ \x7F \u2028\"}");
    const Theory *theory = load_text(text_string(&text));
    ck_assert_str_eq(theory->header.doc, "😀 / \x7F \u2028");
    ck_assert_uint_eq(theory->names.items[0].header.name.symbol->length, 2000);
}
END_TEST

START_TEST(limits_nesting) {
    Text text = {.context = test_context()};
    text_append(&text, _i == 0 ? "a: " : "{\"a\": ");
    for (size_t i = 0; i < 100000; i++)
        text_append_char(&text, '[');
    ck_assert_ptr_null(try_load_text(text_string(&text)));
    ASSERT_CONTAINS(diagnostics_text(test_context()), "nested past the limit of 100");
}
END_TEST

START_TEST(limits_what_aliases_make) {
    static const TextCase BOMBS[] = {{", ", "aliases expand this file past the limit"},
                                     {NULL, "nested past the limit"}};
    Text text = {.context = test_context()};
    text_append(&text, "- &a0 x\n");
    for (size_t i = 0; i < LIMIT_DOCUMENT_NESTING; i++) {
        text_printf(&text, "- &a%zu [*a%zu", i + 1, i);
        if (BOMBS[_i].given)
            text_printf(&text, "%s*a%zu", BOMBS[_i].given, i);
        text_append(&text, "]\n");
    }
    ck_assert_ptr_null(try_load_text(text_string(&text)));
    ASSERT_CONTAINS(diagnostics_text(test_context()), BOMBS[_i].expected);
}
END_TEST

START_TEST(charges_aliases_for_comments) {
    Text text = {.context = test_context()};
    text_printf(&text, "- &a [x, # %0100000d\n y]\n", 0);
    for (size_t i = 0; i < 100; i++)
        text_append(&text, "- *a\n");
    ck_assert_ptr_null(try_load_text(text_string(&text)));
    ASSERT_CONTAINS(diagnostics_text(test_context()), "aliases expand this file past the limit");
}
END_TEST

int main(void) {
    return RUN_TESTS(
        charges_aliases_for_comments, LOOP(reads_each_spelling_alike, COUNT_OF(SPELLINGS)),
        LOOP(names_cause_and_place, COUNT_OF(FAULTS)), keeps_the_spaces_of_docs,
        reads_json_that_is_no_yaml, LOOP(limits_nesting, 2), LOOP(limits_what_aliases_make, 2));
}
