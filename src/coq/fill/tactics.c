// The script for a whole lemma. It introduces the binders, splits the conjunctions and decides
// which names are equal; what is then left is one theorem of the theory, whose proof the Coq writer
// gives.
#include "coq/fill/fill.h"

#include "coq/read/lemmas.h"
#include "coq/write/script.h"

enum { INDENT_STEP = 2 };

typedef struct {
    CoqSpeller speller;
    Text *text;
    const AdmittedLemmas *read;
    CoqLibrary library;
    const LemmaPart *part;
    const Piece *theorem;
    size_t *same_as; // as decided so far
    const char *failure;
} LemmaScript;

// A type that has no origin is Coq's to infer.
static const char *spell(const CoqSpeller *speller, Space space, const Symbol *symbol,
                         bool is_local) {
    const LemmaScript *script = (const LemmaScript *)speller;
    const char *code =
        origin_of(script->read->development, is_local ? script->theorem : NULL, space, symbol);
    return code ? code : space == SPACE_TYPE ? "_" : symbol->text;
}

static void append_line(const LemmaScript *script, size_t indent, const char *line) {
    if (*line)
        text_printf(script->text, "%*s%s\n", (int)indent, "", line);
}

// A case whose first `count` names are identified as has been decided; or NULL.
static const LemmaCase *case_so_far(const LemmaScript *script, size_t count) {
    for (size_t i = 0; i < script->part->cases.count; i++) {
        const LemmaCase *one = &script->part->cases.items[i];
        if (memcmp(one->same_as, script->same_as, count * sizeof(size_t)) == 0)
            return one;
    }
    return NULL;
}

static const char *comparison(const LemmaScript *script, size_t earlier, size_t later) {
    const bool is_own = script->library == COQ_LIBRARY_OWN;
    const bool is_state = script->read->read.theory->effect == EFFECT_STATE;
    return string_printf(script->text->context, "destruct (%s %s %s) as [%s | ?].",
                         is_own     ? "Dualize.Cases.same_dec"
                         : is_state ? "Loc_dec"
                                    : "Exc_dec",
                         script->part->names[earlier].code, script->part->names[later].code,
                         is_own ? "[]" : "<-");
}

static const char *append_theorem(LemmaScript *script, const Piece *theorem, size_t indent) {
    const Checked *checked =
        check_theory(script->text->context, development_excerpt(script->read->development, theorem),
                     (CheckOptions){.keep_proofs = true, .keep_outlines = true});
    Context *context = script->text->context;
    if (theorem->has_added_identity && script->library == COQ_LIBRARY_PUBLISHED)
        append_line(script, indent,
                    string_printf(context, "etransitivity; [symmetry; apply %s%s |].",
                                  theorem->theorem.claim.strength == WEAK ? "stow, " : "",
                                  checked->theory->effect == EFFECT_STATE ? "ids" : "idt"));
    // Our own tactics are imported once.
    script->speller.taken = string_printf(context, "%s%s", script->part->intros.taken,
                                          script->theorem ? " by_rewriting" : "");
    script->theorem = theorem;
    return coq_append_script(script->text, checked, piece_name(theorem), script->library,
                             &script->speller, indent);
}

// Decides the names from number `next` on.
static void append_cases(LemmaScript *script, size_t next, size_t indent) {
    if (next == script->part->name_count) {
        const LemmaCase *one = case_so_far(script, next);
        const char *failure = one ? append_theorem(script, one->piece, indent)
                                  : "its premises about names are more than a list of differences";
        script->failure = script->failure ? script->failure : failure;
        return;
    }
    for (size_t earlier = 0; earlier < next; earlier++) {
        script->same_as[next] = earlier;
        if (!case_so_far(script, next + 1))
            continue;
        if (script->library == COQ_LIBRARY_OWN && !script->theorem)
            append_line(script, indent, "From Dualize Require Cases.");
        append_line(script, indent, comparison(script, earlier, next));
        append_line(script, indent, "{");
        append_cases(script, next + 1, indent + INDENT_STEP);
        append_line(script, indent, "}");
    }
    script->same_as[next] = next;
    append_cases(script, next + 1, indent);
}

static bool goes_right(const LemmaPart *part, size_t depth) {
    return part->turns >> (part->intros.tactics.count - 2 - depth) & 1U;
}

// The parts all begin with the same `depth` turns.
static void append_parts(LemmaScript *script, const LemmaPart *parts, size_t count, size_t depth,
                         size_t indent) {
    append_line(script, indent, parts->intros.tactics.items[depth]);
    if (count == 1) {
        script->part = parts;
        script->same_as = NEW_ARRAY(script->text->context, size_t, parts->name_count);
        append_cases(script, 0, indent);
        return;
    }
    size_t left = 0;
    while (!goes_right(&parts[left], depth))
        left++;
    append_line(script, indent, "split.");
    append_line(script, indent, "{");
    append_parts(script, parts, left, depth + 1, indent + INDENT_STEP);
    append_line(script, indent, "}");
    append_parts(script, parts + left, count - left, depth + 1, indent);
}

const char *append_lemma_script(Text *text, const AdmittedLemmas *read, const AdmittedLemma *lemma,
                                size_t indent) {
    const LemmaPart *parts = lemma->lemma->parts.items;
    LemmaScript script = {.speller = {.spell = spell},
                          .text = text,
                          .read = read,
                          .library = parts->family->view ? COQ_LIBRARY_OWN : COQ_LIBRARY_PUBLISHED};
    append_parts(&script, parts, lemma->lemma->parts.count, 0, indent);
    return script.failure;
}
