// The script for a lemma in a user's own file. Everything is spelt as that file spells it, and
// nothing can be added outside the proof, so a lemma that the library lacks is asserted inside it.
#include "coq/write/proving.h"
#include "coq/write/theorem.h"

#include "coq/text.h"

#include <string.h>

static void spell(Exporter *exporter, KeyKind kind, uint32_t id, const char *spelling) {
    table_put(exporter->context, &exporter->locals, key_of_pair(kind, id), spelling);
}

static void spell_declarations(Exporter *exporter, const CoqSpeller *speller,
                               const Declarations *declarations, bool is_local) {
    Context *context = exporter->context;
    for (size_t i = 0; i < declarations->types.count; i++) {
        const Type *type = declarations->types.items[i];
        spell(exporter, KEY_TYPE, type->id,
              speller->spell(speller, SPACE_TYPE, type->symbol, is_local));
    }
    for (size_t i = 0; i < declarations->names.count; i++) {
        const Name *name = declarations->names.items[i];
        spell(exporter, KEY_NAME, name->id,
              speller->spell(speller, SPACE_NAME, name->symbol, is_local));
        if (!exporter->published && is_local && !name_has_given_type(name))
            spell(exporter, KEY_TYPE, name->value->id,
                  speller->spell(
                      speller, SPACE_TYPE,
                      symbol_of(context, string_printf(context, "val(%s)", name->symbol->text)),
                      true));
    }
    for (size_t i = 0; i < declarations->operations.count; i++) {
        const Operation *operation = declarations->operations.items[i];
        spell(exporter, KEY_OPERATION, operation->id,
              speller->spell(speller, SPACE_TERM, operation->symbol, is_local));
    }
}

static void spell_everything(Exporter *exporter, const CoqSpeller *speller,
                             const Statement *statement) {
    exporter->statement = statement;
    for (const char *at = speller->taken ? speller->taken : ""; *at != '\0';
         at += strspn(at, " ")) {
        const size_t length = strcspn(at, " ");
        coq_name(&exporter->namer, EXTENT_FILE, string_copy(exporter->context, at, length));
        at += length;
    }
    spell_declarations(exporter, speller, signature_declarations(exporter->signature), false);
    spell_declarations(exporter, speller, &statement->scope->variables, true);
    for (uint32_t i = 0; i < statement->assumption_count; i++)
        spell(exporter, KEY_ASSUMPTION, i,
              speller->spell(speller, SPACE_FACT, statement->assumptions[i].label, true));
}

static void append_helpers(const Exporter *exporter, Text *text, size_t indent) {
    for (Helper helper = 0; exporter->published && helper < HELPER_COUNT; helper++) {
        if (!exporter->helpers[helper])
            continue;
        const HelperLemma *lemma = &exporter->published->helpers[helper];
        coq_append_lines(text, indent, "assert (%s : %s).\n{ clear.", exporter->helpers[helper],
                         lemma->statement);
        coq_append_lines(text, indent + 2, "%s }", lemma->proof);
    }
}

static const TheoremReport *report_named(const Checked *checked, const Symbol *name) {
    for (size_t i = 0; i < checked->reports.count; i++)
        if (checked->reports.items[i].written->header.name.symbol == name)
            return &checked->reports.items[i];
    return NULL;
}

const char *coq_append_script(Text *text, const Checked *checked, const Symbol *name,
                              CoqLibrary library, const CoqSpeller *speller, size_t indent) {
    Context *context = text->context;
    checked = coq_written_out(context, checked);
    const TheoremReport *report = report_named(checked, name);
    if (!report || !report->fact || report->is_axiom)
        return "it is not proved";
    Exporter *exporter = coq_exporter_new(checked->signature, (CoqOptions){.library = library});
    exporter->checked = checked;
    exporter->is_in_users_file = true;
    const char *obstacle =
        exporter->published ? coq_obstacle_to(exporter, &(Obstacles){0}, report->fact) : NULL;
    if (obstacle)
        return obstacle;
    if (!coq_deserves_script(report))
        return "its proof is too large to be written as tactics";
    const ExportedFact fact = {.certified.fact = report->fact, .report = report};
    spell_everything(exporter, speller, coq_enter_fact(exporter, &fact, true));
    Text script = {.context = context};
    if (!coq_append_written_proof(exporter, &script, &fact, speller, indent))
        return "its proof cannot be written as tactics";
    if (!exporter->published &&
        !coq_is_listed(speller->taken ? speller->taken : "", "by_rewriting"))
        coq_append_lines(text, indent, "From Dualize Require Import Tactics.");
    append_helpers(exporter, text, indent);
    text_append(text, text_finish(&script));
    return NULL;
}
