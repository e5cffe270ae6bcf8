// The file is a functor over the library's module type. What a theory declares or assumes becomes
// the variables and hypotheses of one section, so the file adds no axiom. The body is made first,
// since it tells which helpers and hypotheses the head must have.
#include "coq/coqeffects/write.h"

#include "coq/coqeffects/writer.h"
#include "coq/text.h"

#include <string.h>

Written *written_of(const Writer *writer, const Fact *fact) {
    size_t index = 0;
    table_get_index(&writer->places, fact_id(fact), &index);
    return &writer->facts.items[index];
}

// Takes the facts that can be written, and counts the theorems that cannot.
static size_t select_facts(Writer *writer, const Certificate *certificate, const Checked *checked) {
    Context *context = writer->context;
    Table reports = {0};
    for (size_t i = 0; checked && i < checked->reports.count; i++) {
        const TheoremReport *one = &checked->reports.items[i];
        table_add(context, &writer->stated, one->written->header.name.symbol->id);
        if (one->fact)
            table_put(context, &reports, fact_id(one->fact), one);
    }
    Obstacles obstacles = {0};
    size_t refused = 0;
    for (size_t i = 0; i < certificate->facts.count; i++) {
        const Fact *fact = certificate->facts.items[i].fact;
        const Symbol *name = fact_statement(fact)->name;
        const TheoremReport *source = table_get(&reports, fact_id(fact));
        table_add(context, &writer->stated, name->id);
        const char *reason = obstacle_to(writer, &obstacles, fact);
        if (!reason) {
            table_put_index(context, &writer->places, fact_id(fact), writer->facts.count);
            table_put(context, &writer->facts_by_name, name->id, fact);
            PUSH(context, &writer->facts,
                 (Written){.fact = fact,
                           .doc = certificate->facts.items[i].doc,
                           .name = spell_globally(context, &writer->spellings, name->text)->text,
                           .theorem = source ? source->written : NULL});
        } else if (!fact_is_axiom(fact) && !(source && source->is_imported)) {
            refused++;
            report(context, SEVERITY_ERROR,
                   source ? source->written->header.name.position : (Position){0},
                   "cannot write `%s`: %s. Dualize's own Coq library has all of the logic: "
                   "leave out `--coq-library coqeffects`",
                   name->text, reason);
        }
    }
    return refused;
}

static void write_declarations(Writer *writer, Text *text) {
    const Declarations *declared = signature_declarations(writer->signature);
    for (size_t i = 0; i < declared->types.count; i++)
        text_printf(text, " Variable %s : Type.\n", type_word(writer, declared->types.items[i]));
    for (size_t i = 0; i < declared->names.count; i++) {
        const Name *name = declared->names.items[i];
        const char *word = name_word(writer, name, WORD_OF_NAME);
        text_printf(text, " Variable %s : %s.\n Hypothesis %s : Val %s = ", word,
                    writer->dialect->name_type, name_word(writer, name, WORD_OF_TYPING), word);
        write_type(writer, text, name->value, true);
        text_append(text, name->value->kind == TYPE_PRODUCT ? "%type :> Type.\n" : " :> Type.\n");
    }
    for (size_t i = 0; i < declared->operations.count; i++) {
        const Operation *operation = declared->operations.items[i];
        const char *word = operation_word(writer, operation, WORD_OF_OPERATION);
        text_printf(text, " Variable %s : ", word);
        write_arrow(writer, text, operation->source, operation->target);
        text_append(text, ".\n");
        if (operation->level != LEVEL_MODIFIER)
            text_printf(text, " Hypothesis %s : %s %s.\n",
                        operation_word(writer, operation, WORD_OF_LEVEL),
                        writer->dialect->levels[operation->level], word);
    }
}

static void write_closure(Writer *writer, Text *text) {
    const NameVector *names = &signature_declarations(writer->signature)->names;
    text_printf(text, " Hypothesis no_other_name : forall other : %s,", writer->dialect->name_type);
    for (size_t i = 0; i < names->count; i++)
        text_printf(text, " other <> %s ->", name_word(writer, names->items[i], WORD_OF_NAME));
    text_append(text, " False.\n");
}

// True if there is an axiom among them.
static bool write_facts(Writer *writer) {
    bool has_axiom = false;
    const Written *first_case = NULL;
    const char *stem = NULL;
    for (size_t i = 0; i < writer->facts.count; i++) {
        Written *written = &writer->facts.items[i];
        const char *name = fact_statement(written->fact)->name->text;
        const char *new_stem = stem_of_cases(writer->context, written);
        if (stem && (new_stem || strncmp(name, stem, strlen(stem)) != 0)) {
            write_whole_lemma(writer, first_case);
            stem = NULL;
        }
        if (fact_is_axiom(written->fact)) {
            has_axiom = true;
            begin_locals(writer, written);
            count_factors(writer, written);
            write_statement(writer, "Hypothesis", written, NULL);
            end_locals(writer);
        } else {
            write_theorem(writer, written);
        }
        first_case = new_stem ? written : first_case;
        stem = new_stem ? new_stem : stem;
    }
    if (stem)
        write_whole_lemma(writer, first_case);
    return has_axiom;
}

static void write_head(Writer *writer, const Certificate *certificate, Text *text) {
    Context *context = writer->context;
    const Dialect *dialect = writer->dialect;
    text_printf(text, "(* %s: written by Dualize for the %s library. *)\n",
                coq_comment_text(context, certificate->name->text), dialect->library);
    if (certificate->doc)
        text_printf(text, "(** %s *)\n", coq_comment_text(context, certificate->doc));
    const char *base = string_printf(context, "%sExp", certificate->name->text);
    text_printf(
        text, "Require %s %s.\n\nModule Make(Import M : %s.T).\n Module Export %s := %s.Make(M).\n",
        dialect->first_file, dialect->last_file, dialect->first_file,
        spell_globally(context, &writer->spellings, base)->text, dialect->last_file);
    writer->needs[HELPER_LEVELS] |= writer->needs[HELPER_FORK];
    if (writer->needs[HELPER_DECLARED_NAMES])
        text_printf(text, "\n%s", dialect->helpers[HELPER_DECLARED_NAMES]);
    if (writer->needs[HELPER_LEVELS])
        text_printf(text, "\n Local Ltac by_level := unfold %s, %s; repeat first\n   [ %s%s ].\n",
                    dialect->levels[0], dialect->levels[1],
                    writer->needs[HELPER_DECLARED_NAMES] ? "apply level_as | " : "",
                    dialect->helpers[HELPER_LEVELS]);
    if (writer->needs[HELPER_FORK])
        text_printf(text, "\n%s", dialect->helpers[HELPER_FORK]);
}

size_t coqeffects_write(Context *context, const Certificate *certificate, const Checked *checked,
                        bool keep_going, Output *output) {
    Writer *writer = NEW(context, Writer);
    const Effect effect = signature_effect(certificate->signature);
    *writer = (Writer){.context = context,
                       .signature = certificate->signature,
                       .effect = effect,
                       .dialect = dialect_of(effect),
                       .spellings.stem = stem_in_coq,
                       .differences.context = context,
                       .body.context = context};
    const size_t refused = select_facts(writer, certificate, checked);
    if (refused > 0 && !keep_going)
        return refused;
    Text declarations = {.context = context};
    write_declarations(writer, &declarations);
    macros_load(writer, checked ? checked->theory : NULL);
    const bool has_axiom = write_facts(writer);
    text_append(&declarations, text_string(&writer->differences));
    if (writer->needs_closure)
        write_closure(writer, &declarations);
    const bool has_section = has_axiom || declarations.length > 0;
    Text head = {.context = context};
    write_head(writer, certificate, &head);
    text_printf(&head, "%s%s", has_section ? "\n Section Theory.\n" : "",
                text_string(&declarations));
    text_printf(&writer->body, "%s\nEnd Make.\n", has_section ? "\n End Theory.\n" : "");
    output_flush(output, &head);
    output_flush(output, &writer->body);
    return refused;
}
