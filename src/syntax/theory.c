// Questions that every stage asks about a theory as written: the keys of its file, what a step
// states and cites, and which theories it imports, directly or not.
#include "syntax/theory.h"

#include "base/table.h"

const char *field_key(Effect effect, Field field) {
    static const char *const KEYS[] = {
        [FIELD_ITEM] = "",
        [FIELD_THEORY] = "theory",
        [FIELD_EFFECT] = "effect",
        [FIELD_FORMAT] = "format",
        [FIELD_DUAL] = "dual",
        [FIELD_DOC] = "doc",
        [FIELD_CLOSED] = "closed",
        [FIELD_IMPORT] = "import",
        [FIELD_TYPES] = "types",
        [FIELD_HIERARCHY] = "hierarchy",
        [FIELD_OPERATIONS] = "operations",
        [FIELD_DEFINITIONS] = "definitions",
        [FIELD_AXIOMS] = "axioms",
        [FIELD_THEOREMS] = "theorems",
        [FIELD_TYPE] = "type",
        [FIELD_TERM] = "term",
        [FIELD_FOR] = "for",
        [FIELD_ASSUME] = "assume",
        [FIELD_CLAIM] = "claim",
        [FIELD_PROOF] = "proof",
        [FIELD_END] = "",
    };
    return field == FIELD_NAMES ? word_text(effect, WORD_LOCATIONS) : KEYS[field];
}

WrittenEquation equation_of_step(const WrittenStep *step) {
    WrittenEquation equation = {step->first, step->first, STRONG, step->first->position};
    for (size_t i = 0; i < step->link_count; i++) {
        equation.right = step->links[i].term;
        if (step->links[i].strength == WEAK)
            equation.strength = WEAK;
    }
    return equation;
}

void justification_citations(Context *context, const Justification *justification,
                             IdentifierVector *cited) {
    if (justification->kind == BY_FACT)
        PUSH(context, cited, (Identifier){justification->fact, justification->position});
    for (size_t i = 0; i < justification->premise_count; i++)
        PUSH(context, cited, justification->premises[i]);
}

void step_citations(Context *context, const WrittenStep *step, IdentifierVector *cited) {
    for (size_t i = 0; i < step->link_count; i++)
        justification_citations(context, &step->links[i].justification, cited);
}

// The depth is that of the imports, which the loader limits.
static void visit(Context *context, const Theory *theory, Table *seen, TheoryVector *theories) {
    if (!table_add(context, seen, (uintptr_t)theory))
        return;
    for (size_t i = 0; i < theory->imports.count; i++)
        if (theory->imports.items[i].theory)
            visit(context, theory->imports.items[i].theory, seen, theories);
    PUSH(context, theories, theory);
}

void theory_closure(Context *context, const Theory *theory, TheoryVector *theories) {
    Table seen = {0};
    visit(context, theory, &seen, theories);
    table_release(context, &seen);
}

void warn_of_lost_comments(Context *context, const Theory *theory, const char *format_name) {
    if (theory->first_comment.line != 0)
        report(context, SEVERITY_WARNING, theory->first_comment,
               "%s cannot keep this file's comments; text under a `doc` key is kept", format_name);
}
