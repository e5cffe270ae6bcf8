#include "base/text.h"
#include "support/theories.h"
#include "support/theory_text.h"

static const char *const KEPT[] = {
    "theory: t\n"
    "effect: state\n"
    "format: 1\n"
    "dual: u\n"
    "doc: |\n"
    "  Two\n"
    "    lines.\n"
    "closed: true\n"
    "import: [basics]\n"
    "types:\n"
    "  - type: A\n"
    "    dual: B\n"
    "  - 𝑉\n"
    "locations:\n"
    "  'no': '1'\n"
    "  '1e3':\n"
    "    doc: 'a: b'\n"
    "    type: 1 * A\n"
    "hierarchy: [no <= 1e3]\n"
    "operations:\n"
    "  f: A -> A\n"
    "  g: pure 1 -> A\n"
    "definitions:\n"
    "  both(f, g):\n"
    "    dual: either\n"
    "    term: f o g\n"
    "axioms:\n"
    "  short: f == f\n"
    "  long:\n"
    "    for: {X: type, i: location, h: modifier X -> val(i)}\n"
    "    assume:\n"
    "      given: h ~ h\n"
    "    claim: h == h\n"
    "theorems:\n"
    "  unfinished:\n"
    "    claim: f ~ f\n"
    "  steps:\n"
    "    for:\n"
    "      X:\n"
    "        doc: ''\n"
    "        type: type\n"
    "    claim: f == f\n"
    "    proof:\n"
    "      '1':\n"
    "        doc: A step.\n"
    "        claim: f == f by auto short\n"
    "      '2':\n"
    "        - f\n"
    "        - ~ f by 1\n",
    "# top\n"
    "\n"
    "# second\n"
    "theory: t  # name\n"
    "effect: state\n"
    "doc: |  # header\n"
    "  Text.\n"
    "\n"
    "closed: false  # open\n"
    "types:  # types\n"
    "  #no space\n"
    "  - A  # a\n"
    "axioms:  # none yet\n"
    "\n"
    "theorems:\n"
    "  # above\n"
    "  a:\n"
    "    # claim\n"
    "    claim: f == f  # beside\n"
    "    proof:\n"
    "      s:  # label\n"
    "        # first\n"
    "        - f  # f\n"
    "        - == f by refl  # link\n"
    "        # - == g by refl\n"
    "\n"
    "  # next\n"
    "  b:\n"
    "    claim: f == f\n"
    "    proof:  # to do\n"
    "# end\n",
    STATE_HEAD "operations:\n  f: A × A → A\naxioms:\n  a: f ∘ f == f\n",
    STATE_HEAD
    "axioms:\n"
    "  a: |-\n"
    "    operation o operation o operation o operation o operation o operation o operation\n"
    "    == operation o operation o operation o operation o operation o operation o operation\n",
};

START_TEST(writes_what_it_read) {
    ck_assert_str_eq(yaml_text(load_text(KEPT[_i])), KEPT[_i]);
}
END_TEST

START_TEST(loses_nothing_through_json) {
    ck_assert_str_eq(yaml_text(load_text(json_text(load_text(KEPT[0])))), KEPT[0]);
    ck_assert_str_eq(diagnostics_text(test_context()), "");
}
END_TEST

START_TEST(warns_that_json_drops_comments) {
    json_text(load_text(STATE_HEAD "\n\ndoc: '# text'\n"));
    ck_assert_str_eq(diagnostics_text(test_context()), "");
    json_text(load_text(STATE_HEAD "types: [A] # one\n"));
    ASSERT_CONTAINS(diagnostics_text(test_context()), "3:12: warning: JSON cannot keep");
}
END_TEST

static const TextCase MOVED[] = {
    {STATE_HEAD "doc: a\n  # b \u00A0\n", STATE_HEAD "doc: a\n# b\n"},
    {STATE_HEAD "types: [A, # a\n  B] # all\n", STATE_HEAD "types:  # all\n  - A  # a\n  - B\n"},
    {STATE_HEAD "axioms:\n  a: # key\n    # value\n    f == f # text\n",
     STATE_HEAD "axioms:\n  # value\n  # key\n  a: f == f  # text\n"},
    {"# top\naxioms: {a: f == f}\n# name\ntheory: t\neffect: state\n",
     "# top\n# name\ntheory: t\neffect: state\naxioms:\n  a: f == f\n"},
    {STATE_HEAD "axioms:\n  a: f == f\n  # b: g == g\n# names\nlocations:\n  x: V\n  # y: V\n",
     STATE_HEAD "# names\nlocations:\n  x: V\n  # y: V\naxioms:\n  a: f == f\n  # b: g == g\n"},
    {STATE_HEAD "axioms:\n  a: &e f == f # one\n  b: *e # two\n",
     STATE_HEAD "axioms:\n  a: f == f  # one\n  b: f == f  # two\n"},
};

START_TEST(keeps_comments_where_the_layout_changes) {
    ck_assert_str_eq(yaml_text(load_text(MOVED[_i].given)), MOVED[_i].expected);
}
END_TEST

// Each is tried alone, and around a line that is long enough to be folded.
static const char *const DOCS[] = {
    "",         " ",    "\n",     "\n\n",          "a\n  ", "\t", "\r",    "\u00A0", "\u2028",
    "\xC2\x85", "\x7F", "\uFEFF", "\uE000\uE001😀", "# ",    "- ", "---\n", "\\",     "'\""};

START_TEST(keeps_any_doc) {
    const char *words = "Words that go on and on, for more than one line. ";
    const char *docs[] = {DOCS[_i], string_printf(test_context(), "x%s%s%s%s%s", DOCS[_i], words,
                                                  words, words, DOCS[_i])};
    for (size_t i = 0; i < COUNT_OF(docs); i++) {
        Theory *theory = load_text(STATE_HEAD "doc: a # beside\n\n# below\ntypes: [A]\n");
        theory->header.doc = docs[i];
        const Theory *again = load_text(yaml_text(theory));
        ck_assert_str_eq(again->header.doc, docs[i]);
        ck_assert_str_eq(yaml_text(again), yaml_text(theory));
        ck_assert_str_eq(load_text(json_text(theory))->header.doc, docs[i]);
    }
}
END_TEST

int main(void) {
    return RUN_TESTS(LOOP(writes_what_it_read, COUNT_OF(KEPT)), loses_nothing_through_json,
                     warns_that_json_drops_comments,
                     LOOP(keeps_comments_where_the_layout_changes, COUNT_OF(MOVED)),
                     LOOP(keeps_any_doc, COUNT_OF(DOCS)));
}
