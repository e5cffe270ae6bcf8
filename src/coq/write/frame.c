// What surrounds the theorems of a file.
//
// For our library that is the library itself, or a line that requires it. For the published ones
// the file is a functor over their module type. What a theory declares or assumes is then a
// variable or a hypothesis of one section, so that the file adds no axiom.
#include "coq/write/theorem.h"

#include "coq/write/library.h"
#include "coq/write/notation.h"

#include <string.h>

static void append_own_library(const Exporter *exporter, Text *text) {
    static ByEffect CALCULUS = {"State", "Exceptions"};
    static ByEffect EXPANSION = {"StateExpansion", "ExceptionsExpansion"};
    static ByEffect UNIMPORTED = {"Plain", "Monadic"}; // its names would hide the expansion's
    static ByEffect OPTIONAL[MODULE_COUNT] = {
        [MODULE_NAMES] = {"Names", "Names"},
        [MODULE_CASES] = {"Cases", "Cases"},
        [MODULE_DEFINED_TERMS] = {"Binding", "Handling"},
        [MODULE_TACTICS] = {"StateTactics", "ExceptionsTactics"},
    };
    const CoqOptions options = exporter->options;
    const char *modules[MODULE_COUNT + 4] = {CALCULUS[exporter->effect]};
    size_t count = 1;
    for (size_t i = 0; i < MODULE_COUNT; i++)
        if (exporter->modules[i] && (i != MODULE_CASES || exporter->has_replayed))
            modules[count++] = OPTIONAL[i][exporter->effect];
    if (options.semantics)
        modules[count++] = EXPANSION[exporter->effect];
    if (options.semantics && exporter->effect == EFFECT_EXCEPTIONS)
        modules[count++] = "Monad";
    modules[count] = UNIMPORTED[exporter->effect];
    if (options.semantics && options.require)
        text_printf(text, "From Dualize Require %s.\n", modules[count]);
    if (!options.require) {
        text_append(text, "(** The library comes first. The theorems follow [End Dualize]. *)\n\n");
        coq_append_library(text, modules, count + options.semantics);
    }
    Text line = {.context = exporter->context};
    text_append(&line, options.require ? "From Dualize Require Import" : "\nImport");
    for (size_t i = 0; i < count; i++)
        text_printf(&line, options.require ? " %s" : " Dualize.%s", modules[i]);
    text_append(&line, ".\n");
    coq_append_wrapped(text, &line);
}

// A lemma is left out if its name is nowhere in the body. A mention in a comment only costs room.
static void append_known_types(const Exporter *exporter, Text *text, const char *body) {
    const Published *library = exporter->published;
    coq_append_lines(text, 1, "\n%s", library->known_types);
    for (size_t i = 0; i < KNOWN_RULE_COUNT; i++)
        if (strstr(body, library->known_rules[i].name))
            coq_append_lines(text, 1, "%s", library->known_rules[i].text);
    // `wtos _ _` leaves its levels to the hint.
    const bool needs_tactic = strstr(body, "by_level") || strstr(body, "wtos");
    if (needs_tactic || strstr(body, "level_as"))
        coq_append_lines(text, 1, "%s", library->known_level);
    if (needs_tactic)
        coq_append_lines(text, 1,
                         "Local Ltac by_level := solve [repeat first [assumption | apply level_as "
                         "| %s | apply is_comp | apply is_%s]].\n"
                         "Local Hint Extern 1 (%s _) => by_level : typeclass_instances.",
                         library->decorate, coq_word(exporter, WORD_PAIR),
                         library->levels[LEVEL_ACCESSOR]);
}

static void append_helpers(const Exporter *exporter, Text *text, const char *body) {
    const Published *library = exporter->published;
    if (exporter->modules[MODULE_NAMES])
        append_known_types(exporter, text, body);
    if (exporter->modules[MODULE_DEFINED_TERMS])
        coq_append_lines(text, 1, "\n%s", library->fork);
    for (Helper helper = 0; helper < HELPER_COUNT; helper++) {
        if (!exporter->helpers[helper] || (helper == HELPER_ONE_CASE && !exporter->has_replayed))
            continue;
        if (helper == HELPER_PURE_CONTEXT) {
            coq_append_lines(text, 1,
                             "\n(* This lets [rewrite] use a weak equation after a pure term. *)\n"
                             "Local Hint Extern 0 (Morphisms.ProperProxy (@pure_id _ _) _) => "
                             "split; [edecorate | reflexivity] : typeclass_instances.");
            continue;
        }
        coq_append_lines(text, 1, "\nLemma %s : %s.\nProof.", exporter->helpers[helper],
                         library->helpers[helper].statement);
        coq_append_lines(text, 3, "%s", library->helpers[helper].proof);
        coq_append_lines(text, 1, "Qed.");
    }
}

static void append_variable(Text *text, const char *keyword, const Global *global) {
    if (global)
        coq_append_lines(text, 1, "%s %s : %s.", keyword, global->name, global->in_theorems.type);
}

static bool has_section(const Exporter *exporter, const Certificate *certificate) {
    const bool has_axiom =
        certificate->facts.count > 0 && fact_is_axiom(certificate->facts.items[0].fact);
    return exporter->published && (has_axiom || exporter->globals.count > exporter->facts.count);
}

static void append_section(const Exporter *exporter, Text *text) {
    const Declarations *declared = signature_declarations(exporter->signature);
    const Global *closure = coq_global(exporter, KEY_CLOSED, 0);
    text_append(text, "\n Section Theory.\n");
    for (size_t i = 0; i < declared->types.count; i++)
        append_variable(text, "Variable",
                        coq_global(exporter, KEY_TYPE, declared->types.items[i]->id));
    for (size_t i = 0; i < declared->names.count; i++) {
        append_variable(text, "Variable",
                        coq_global(exporter, KEY_NAME, declared->names.items[i]->id));
        append_variable(text, "Hypothesis",
                        coq_global(exporter, KEY_TYPING, declared->names.items[i]->id));
    }
    for (size_t i = 0; i < declared->operations.count; i++) {
        append_variable(text, "Variable",
                        coq_global(exporter, KEY_OPERATION, declared->operations.items[i]->id));
        append_variable(text, "Hypothesis",
                        coq_global(exporter, KEY_LEVEL, declared->operations.items[i]->id));
    }
    for (size_t i = 0; i < exporter->hypotheses.count; i++)
        if (exporter->hypotheses.items[i] != closure)
            append_variable(text, "Hypothesis", exporter->hypotheses.items[i]);
    append_variable(text, "Hypothesis", closure);
}

// The declarations have no sentence of their own, or none in the theory's order.
static void append_declarations_remarks(Text *text, size_t indent, const Theory *theory) {
    const Comments *comments = theory->header.comments;
    coq_append_comments(text, indent, comments, FIELD_CLOSED, FIELD_IMPORT);
    for (size_t i = 0; i < theory->imports.count; i++)
        coq_append_comments(text, indent, theory->imports.items[i].comments, FIELD_ITEM, FIELD_END);
    coq_append_comments(text, indent, comments, FIELD_TYPES, FIELD_TYPES);
    for (size_t i = 0; i < theory->types.count; i++)
        coq_append_remarks(text, indent, &theory->types.items[i]);
    coq_append_comments(text, indent, comments, FIELD_NAMES, FIELD_NAMES);
    for (size_t i = 0; i < theory->names.count; i++)
        coq_append_remarks(text, indent, &theory->names.items[i].header);
    coq_append_comments(text, indent, comments, FIELD_HIERARCHY, FIELD_HIERARCHY);
    for (size_t i = 0; i < theory->hierarchy.count; i++)
        coq_append_comments(text, indent, theory->hierarchy.items[i].comments, FIELD_ITEM,
                            FIELD_END);
    coq_append_comments(text, indent, comments, FIELD_OPERATIONS, FIELD_OPERATIONS);
    for (size_t i = 0; i < theory->operations.count; i++)
        coq_append_remarks(text, indent, &theory->operations.items[i].header);
    coq_append_comments(text, indent, comments, FIELD_DEFINITIONS, FIELD_DEFINITIONS);
}

void coq_append_opening(Exporter *exporter, Text *text, const Certificate *certificate,
                        const char *body) {
    Context *context = exporter->context;
    const Published *library = exporter->published;
    const Theory *theory = exporter->checked ? exporter->checked->theory : NULL;
    const char *name = certificate->name->text;
    coq_settle_abbreviations(exporter);
    coq_append_doc(text, 0,
                   library ? string_printf(context, "* %s, written by Dualize for the %s library",
                                           name, library->name)
                           : string_printf(context, "* Theory %s, written by Dualize", name));
    coq_append_comments(text, 0, theory ? theory->header.comments : NULL, FIELD_ITEM, FIELD_DOC);
    coq_append_doc(text, 0, certificate->doc);
    text_append_char(text, '\n');
    if (library) {
        coq_append_lines(
            text, 0,
            "Require %s %s.\n\nModule Make(Import M : %s.T).\n Module Export %s := %s.Make(M).",
            library->first_file, library->last_file, library->first_file,
            coq_name(&exporter->namer, EXTENT_FILE, string_printf(context, "%sExp", name)),
            library->last_file);
        append_helpers(exporter, text, body);
    } else {
        append_own_library(exporter, text);
    }
    if (theory) {
        append_declarations_remarks(text, library != NULL, theory);
        coq_append_abbreviations(exporter, text);
    }
    if (has_section(exporter, certificate))
        append_section(exporter, text);
    coq_append_comments(text, library != NULL, theory ? theory->header.comments : NULL,
                        FIELD_AXIOMS, FIELD_THEOREMS);
}

void coq_append_closing(const Exporter *exporter, Text *text, const Certificate *certificate) {
    if (exporter->checked)
        coq_append_comments(text, 0, exporter->checked->theory->header.comments, FIELD_END,
                            FIELD_END);
    text_append(text, has_section(exporter, certificate) ? "\n End Theory.\n" : "");
    text_append(text, exporter->published ? "\nEnd Make.\n" : "");
}
