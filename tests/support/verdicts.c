#include "support/verdicts.h"

#include "base/text.h"
#include "dual/dual.h"

static const char DECLARATIONS[] =
    "theory: verdicts\n"
    "effect: state\n"
    "types: [V, W, Lonely]\n"
    "locations: {x: V, z: V, top: W, mid: W, low: V}\n"
    "hierarchy: [low <= mid, mid <= top]\n"
    "operations:\n"
    "  zero: 1 -> V\n"
    "  f: V -> V\n"
    "  g: V -> V\n"
    "  a: accessor V -> V\n"
    "  b: accessor V -> V\n"
    "  m: modifier V -> V\n"
    "  n: modifier V -> V\n"
    "  k: modifier V -> 1\n"
    "  l: modifier V -> 1\n"
    "definitions:\n"
    "  swap: pair(pi2, pi1)\n"
    "  twice(h): h o h\n"
    "  both(h): pair(h o pi1, h o pi2)\n"
    "  bump(i, h): update(i) o h o lookup(i)\n"
    "  bump_x: bump(x, f)\n"
    "  first(h, unused): h\n"
    "axioms:\n"
    "  fg: f == g\n"
    "  ab: a ~ b\n"
    "  mn: m ~ n\n"
    "  kl: k == l\n"
    "  mn_effect: forget o m == forget o n\n"
    "theorems:\n"
    "  idle:\n"
    "    for: {X: type, Y: type, h: accessor X -> Y}\n"
    "    claim: forget o h == forget\n"
    "    proof: {w: forget o h ~ forget by forget-unique,\n"
    "            s: forget o h == forget by strengthen w}\n"
    "  apart:\n"
    "    for: {i: location, j: location}\n"
    "    claim: lookup(j) o update(i) ~ get(j)\n"
    "    proof: lookup-other\n"
    "  through:\n"
    "    for: {X: type, Y: type, p: modifier X -> Y, q: modifier X -> Y, r: modifier X -> Y}\n"
    "    assume: {pq: p == q, qr: q == r}\n"
    "    claim: p == r\n"
    "    proof: trans pq qr\n"
    "  cancel:\n"
    "    for: {X: type, Y: type, Z: type, p: modifier X -> Y, q: modifier X -> Y,\n"
    "          e: Y -> Z, r: Z -> Y}\n"
    "    assume: {undo: r o e == id, same: e o p == e o q}\n"
    "    claim: p == q\n"
    "    proof: [p, == r o e o p by undo, == r o e o q by same, == q by undo]\n"
    "  copy: {claim: 'pi2 o pair(id, id) == id', proof: pair-right}\n"
    "  spare:\n"
    "    for: {i: location, j: location, X: type, c: 1 -> V}\n"
    "    claim: lookup(i) o update(i) ~ id\n"
    "    proof: lookup-update\n"
    "  inhabited:\n"
    "    for: {c: 1 -> Lonely}\n"
    "    claim: f == g\n"
    "    proof: fg\n";

const char *with_declarations(const char *theorems) {
    return string_printf(test_context(), "%s%s", DECLARATIONS, theorems);
}

static const char *theorem_text(const Verdicted *theorem) {
    Text text = {.context = test_context()};
    text_printf(&text, "  t:\n    claim: %s\n    proof: %s\n    ", theorem->claim, theorem->proof);
    for (const char *next = theorem->more; next && *next; next++)
        text_append_bytes(&text, *next == '\n' ? "\n    " : next, *next == '\n' ? 5 : 1);
    return text_finish(&text);
}

void assert_verdict(const Verdicted *theorem, Outcome failure) {
    Context *context = test_context();
    const Theory *theory = load_text(with_declarations(theorem_text(theorem)));
    const Outcome expected = theorem->message ? failure : OUTCOME_PROVED;
    const Checked *checked = check_theory(context, theory, (CheckOptions){0});
    ck_assert_msg(checked->outcome == expected, "%s by %s: %s", theorem->claim, theorem->proof,
                  diagnostics_text(context));
    if (theorem->message)
        ASSERT_CONTAINS(report_named(checked, "t")->failure, theorem->message);
    const Checked *dual =
        check_theory(context, theory_dual(context, theory), (CheckOptions){.keep_proofs = true});
    ck_assert_int_eq(dual->outcome, expected);
    ck_assert_uint_eq(report_named(dual, "t")->step_count, report_named(checked, "t")->step_count);
    if (expected == OUTCOME_PROVED)
        ck_assert_int_eq(check_theory(context, theory, (CheckOptions){.erase = true})->outcome,
                         OUTCOME_PROVED);
}
