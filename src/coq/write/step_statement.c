// What the `assert` for a step states: its two sides as they were written, for all the types that
// the step leaves open, and for every name that `other` may be.
#include "coq/write/proving.h"

#include "typing/typing.h"

ScriptSide coq_script_side(Script *script, CoqSide side) {
    Exporter *exporter = script->exporter;
    if (script->speller)
        side =
            (CoqSide){.term = exporter->published ? coq_without_forks(script->signature, side.term)
                                                  : side.term};
    Text shown = {.context = script->context};
    exporter->folded = 0;
    if (exporter->published)
        coq_append_side(exporter, &shown, side);
    text_release(&shown);
    return (ScriptSide){side, exporter->folded};
}

// Regrouping inside a constructor needs the levels of its parts, which the kernel never asked for.
static void need_levels_to_regroup(Exporter *exporter, const Term *term) {
    for (size_t i = 0; !term->is_normal && i < term_part_count(term); i++) {
        if (term->kind == TERM_TUPLE ||
            (i == 0 && (term->kind == TERM_PAIR || term->kind == TERM_FORK)))
            coq_level_proof(exporter, term_part(term, i), LEVEL_ACCESSOR);
        need_levels_to_regroup(exporter, term_part(term, i));
    }
}

ScriptSide coq_step_side(Script *script, const Expr *written, const Term *normal) {
    Exporter *exporter = script->exporter;
    const Term *term = NULL;
    const bool lacked = exporter->lacks_global;
    bool is_kept = !script->speller &&
                   build_terms(exporter->checked->environment, &written, 1, normal->source,
                               FORM_WRITTEN, &term) &&
                   coq_is_readable((Equation){term, term, STRONG});
    if (is_kept) {
        exporter->lacks_global = false;
        need_levels_to_regroup(exporter, term);
        is_kept = !exporter->lacks_global;
        if (!is_kept)
            coq_clear_expressions(exporter);
        exporter->lacks_global = lacked;
    }
    written = is_kept ? written : NULL;
    term = is_kept ? term : normal;
    return coq_script_side(script,
                           coq_side(exporter, written, term,
                                    coq_count_factors(exporter, &written, written != NULL, term)));
}

// `other` is any name but those that the step's derivation takes it to differ from.
static void append_other(Script *script, const LinkReport *links, size_t count, Text *binders,
                         Text *premises, Text *names) {
    Exporter *exporter = script->exporter;
    NameVector apart = {0};
    Table seen = {0};
    for (size_t i = 0; i < count; i++)
        step_names_apart(exporter->checked->kernel, links[i].step, &apart);
    if (exporter->published)
        text_append(binders, " other");
    else
        text_printf(binders, " val_other (other : %s val_other)",
                    coq_word(exporter, WORD_LOCATION));
    text_append(names, exporter->published ? " other" : " val_other other");
    for (size_t i = 0; i < apart.count; i++) {
        if (!table_add(script->context, &seen, apart.items[i]->id))
            continue;
        const char *name = coq_spelling(exporter, KEY_NAME, apart.items[i]->id);
        text_printf(premises, exporter->published ? "other <> %s -> " : "apart other %s -> ", name);
        text_append(names, " ?");
        exporter->modules[MODULE_NAMES] |= !exporter->published;
    }
    RELEASE(script->context, &apart);
    table_release(script->context, &seen);
}

void coq_append_step_quantifier(Script *script, const LinkReport *links, size_t count, Text *text,
                                Text *names) {
    Exporter *exporter = script->exporter;
    Text binders = {.context = script->context};
    Text premises = {.context = script->context};
    for (uint32_t i = 0; i < generic_count(links[0].goal.left->source); i++) {
        const char *name = table_get(&exporter->locals, key_of_pair(KEY_GENERIC, i));
        if (!name)
            name = coq_name_local(exporter, KEY_GENERIC, i,
                                  string_printf(script->context, "%c", 'A' + (int)(i % 8)));
        text_printf(&binders, " %s", name);
        text_printf(names, " %s", name);
    }
    if (mentions_other(links[0].goal))
        append_other(script, links, count, &binders, &premises, names);
    if (binders.length > 0)
        text_printf(text, "forall%s, %s", text_string(&binders), text_string(&premises));
    text_release(&binders);
    text_release(&premises);
}
