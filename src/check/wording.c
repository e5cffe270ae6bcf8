// Rewords messages by their text, so that no code which makes a message need know what was written.
// Each written term is elaborated and shown as a message would show it, which gives a pair of
// texts. A quotation that is all of the first text becomes the second. Within other quotations, the
// bodies of definitions are folded back into their calls, the longest first.
#include "check/wording.h"

#include "base/unicode.h"
#include "syntax/print.h"
#include "syntax/reify.h"
#include "syntax/show.h"

#include <string.h>

enum { MOST_ENTRIES = 64, LONGEST_TEXT = 2000 };

struct Rewording {
    const char *unfolded;
    const char *written;
    bool is_call; // it is also replaced within a longer term
    bool is_used;
};

typedef struct {
    Environment *environment;
    const Expr *expr;
    const char *text;
} TermShowing;

static void show_unfolded(void *argument) {
    TermShowing *showing = argument;
    const Term *term = NULL;
    elaborate_terms(showing->environment, &showing->expr, 1, FORM_NORMAL, &term);
    showing->text = show_term(showing->environment->signature, term);
}

// NULL if it is no term of its own, as an argument that is a name.
static const char *unfolded_text(const Wording *wording, const Expr *expr) {
    Context *context = wording->proving->context;
    Environment *environment = wording->proving->checker->environment;
    const size_t said = diagnostic_count(context);
    const uint64_t allowance = environment->unfolding_allowance;
    TermShowing showing = {environment, expr, NULL};
    environment->unfolding_allowance = UINT32_MAX; // it has been paid for once
    context_try(context, show_unfolded, &showing);
    environment->unfolding_allowance = allowance;
    diagnostics_truncate(context, said);
    return showing.text;
}

static const char *written_text(const Wording *wording, const Expr *expr) {
    Text text = {.context = wording->proving->context};
    print_expr(&text, wording->proving->checker->environment->effect, expr);
    utf8_shorten(&text, LONGEST_TEXT);
    return text_finish(&text);
}

static void add(Wording *wording, const char *unfolded, const char *written, bool is_call) {
    if (unfolded)
        PUSH(wording->proving->context, &wording->entries,
             (Rewording){unfolded, written, is_call && strpbrk(unfolded, " ("), false});
}

static void add_calls(Wording *wording, const Expr *expr) {
    if (wording->entries.count >= MOST_ENTRIES)
        return;
    const Declaration *entry = expr->kind == EXPR_NAMED
                                   ? environment_find(wording->proving->checker->environment,
                                                      SPACE_TERM, expr_symbol(expr), true)
                                   : NULL;
    if (entry && entry->macro) {
        const char *unfolded = unfolded_text(wording, expr);
        if (unfolded && strpbrk(unfolded, " (")) // else the user may have written that word too
            add(wording, unfolded, written_text(wording, expr), true);
    }
    for (size_t i = 0; i < expr->part_count; i++)
        if (!part_is_name(expr, i))
            add_calls(wording, &expr->parts[i]);
}

static void add_equation(Wording *wording, const char *unfolded, const WrittenEquation *written) {
    add(wording, unfolded,
        string_printf(wording->proving->context, "%s %s %s", written_text(wording, written->left),
                      strength_sign(strength_in(wording->proving->checker, written->strength)),
                      written_text(wording, written->right)),
        false);
}

void wording_add_goal(Wording *wording, const WrittenEquation *written) {
    const Proving *proving = wording->proving;
    const char *left = unfolded_text(wording, written->left);
    const char *right = unfolded_text(wording, written->right);
    const char *sign = strength_sign(strength_in(proving->checker, written->strength));
    if (left && right)
        add_equation(wording, string_printf(proving->context, "%s %s %s", left, sign, right),
                     written);
    add(wording, left, written_text(wording, written->left), false);
    add(wording, right, written_text(wording, written->right), false);
    add_calls(wording, written->left);
    add_calls(wording, written->right);
}

static void add_stated(Wording *wording, Equation stated, const WrittenEquation *written) {
    Prover *prover = wording->proving->prover;
    const Equation normal = {normal_form(prover, stated.left), normal_form(prover, stated.right),
                             stated.strength};
    add_equation(wording, show_equation(prover->signature, normal), written);
    if (stated.left != normal.left || stated.right != normal.right)
        add_equation(wording, show_equation(prover->signature, stated), written);
}

static void add_label(Wording *wording, const Citation *citation) {
    const Theorem *theorem = wording->proving->report->written;
    const Equation stated = step_equation(citation->step);
    for (size_t i = 0; i < theorem->assumption_count; i++)
        if (theorem->assumptions[i].header.name.symbol == citation->label)
            add_stated(wording, stated, &theorem->assumptions[i].equation);
    for (size_t i = 0; i < theorem->proof.step_count; i++) {
        if (theorem->proof.steps[i].header.name.symbol == citation->label) {
            const WrittenEquation written = equation_of_step(&theorem->proof.steps[i]);
            add_stated(wording, stated, &written);
        }
    }
}

void wording_add_cited(Wording *wording, const Citation *citation) {
    if (!citation->label || wording->entries.count >= MOST_ENTRIES)
        return;
    const Proving *proving = wording->proving;
    const Rewording label = {citation->label->text, citation->label->text, false, false};
    PUSH(proving->context, &wording->entries, label); // a term may have the same name
    if (citation->step) {
        add_label(wording, citation);
        return;
    }
    const TheoremReport *fact = fact_in_scope(proving->checker, proving->index, citation->label);
    add_stated(wording, fact->statement.claim, &fact->written->claim);
    for (size_t i = 0; i < fact->statement.assumption_count; i++)
        add_stated(wording, fact->statement.assumptions[i].equation,
                   &fact->written->assumptions[i].equation);
}

void wording_release(Wording *wording) {
    RELEASE(wording->proving->context, &wording->entries);
}

// Where two written texts unfold alike, they are taken in turn.
static const char *whole_rewording(const Wording *wording, const char *text, size_t length) {
    Rewording *found = NULL;
    for (Rewording *entry = wording->entries.items;
         entry && entry < wording->entries.items + wording->entries.count; entry++)
        if (strncmp(entry->unfolded, text, length) == 0 && entry->unfolded[length] == '\0' &&
            (!found || (found->is_used && !entry->is_used && !entry->is_call)))
            found = entry;
    if (found)
        found->is_used = true;
    return found ? found->written : NULL;
}

// The longest call whose body stands at `at` as whole factors.
static const Rewording *call_at(const Wording *wording, const char *at, const char *end) {
    const Rewording *longest = NULL;
    for (size_t i = 0; i < wording->entries.count; i++) {
        const Rewording *entry = &wording->entries.items[i];
        const size_t length = entry->is_call ? strlen(entry->unfolded) : 0;
        if (length > (longest ? strlen(longest->unfolded) : 0) && length <= (size_t)(end - at) &&
            memcmp(at, entry->unfolded, length) == 0 &&
            (at + length == end || strchr(" ),", at[length])))
            longest = entry;
    }
    return longest;
}

static void append_reworded(Text *text, const Wording *wording, const char *start,
                            const char *end) {
    const char *whole = whole_rewording(wording, start, (size_t)(end - start));
    if (whole) {
        text_append(text, whole);
        return;
    }
    for (const char *sign = start; sign + 2 < end; sign++) {
        const size_t length = strncmp(sign, " == ", 4) == 0  ? 4
                              : strncmp(sign, " ~ ", 3) == 0 ? 3
                                                             : 0;
        if (length > 0) {
            append_reworded(text, wording, start, sign);
            text_append_bytes(text, sign, length);
            append_reworded(text, wording, sign + length, end);
            return;
        }
    }
    for (const char *at = start; at < end;) {
        const Rewording *call =
            at == start || strchr(" (", at[-1]) ? call_at(wording, at, end) : NULL;
        text_append_bytes(text, call ? call->written : at, call ? strlen(call->written) : 1);
        at += call ? strlen(call->unfolded) : 1;
    }
}

const char *reworded(Wording *wording, const char *message) {
    Text text = {.context = wording->proving->context};
    for (const char *open, *close; (open = strchr(message, '`')) && (close = strchr(open + 1, '`'));
         message = close + 1) {
        text_append_bytes(&text, message, (size_t)(open + 1 - message));
        append_reworded(&text, wording, open + 1, close);
        text_append_char(&text, '`');
    }
    text_append(&text, message);
    return text_finish(&text);
}

const char *worded_step(Wording *wording, Equation equation) {
    const Proving *proving = wording->proving;
    Signature *signature = proving->prover->signature;
    Text text = {.context = proving->context};
    if (equation.left->source != proving->claim.left->source &&
        (uint64_t)equation.left->size + equation.right->size < LONGEST_TEXT) {
        const WrittenEquation pinned = reify_equation(signature, equation);
        print_equation(&text, signature_effect(signature), &pinned);
    } else {
        text_append(&text, show_equation(signature, equation));
    }
    const char *unfolded = text_finish(&text);
    append_reworded(&text, wording, unfolded, unfolded + strlen(unfolded));
    return text_finish(&text);
}
