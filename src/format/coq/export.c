// The layout of a certificate: the library, a section with the theory's declarations, axioms and
// theorems, and on request a section of corollaries.
//
// A proof is one term with a `let` for whatever it shares. Coq slows down under very many `let`s,
// so a long proof has a section of its own, with definitions in their place.
#include "format/coq/exporter.h"
#include "format/coq/library.h"
#include "format/coq_text.h"

enum { MOST_LETS = 1000 };

static void declare_operations(Exporter *exporter) {
    Context *context = exporter->context;
    const OperationVector *operations = &signature_declarations(exporter->signature)->operations;
    for (size_t i = 0; i < operations->count; i++)
        table_put(context, &exporter->globals, key_of_pair(KEY_OPERATION, operations->items[i]->id),
                  coq_global_new(exporter, operations->items[i]->symbol->text));
    for (size_t i = 0; i < operations->count; i++) {
        const Operation *operation = operations->items[i];
        Global *global = coq_global(exporter, KEY_OPERATION, operation->id);
        Text *text = coq_global_place(exporter, global, STRETCH_OPERATIONS);
        text_printf(text, "Context (%s : ", global->name);
        coq_append_arrow(exporter, text, operation, false);
        if (operation->level != LEVEL_MODIFIER) {
            const char *word = level_name(exporter->effect, operation->level);
            Global *level =
                coq_global_new(exporter, string_printf(context, "%s_%s", global->name, word));
            table_put(context, &exporter->globals, key_of_pair(KEY_LEVEL, operation->id), level);
            coq_global_place(exporter, level, STRETCH_OPERATIONS);
            text_printf(text, ") (%s : %s is %s", level->name, coq_need(exporter, global), word);
            level->in_models = "eq_refl";
        }
        text_append(text, ").\n");
    }
}

static void append_axiom(Exporter *exporter, Text *text, const Statement *statement) {
    Text line = {.context = exporter->context};
    coq_append_hypothesis(exporter, &line, exporter->current->name, statement, coq_append_equation,
                          NULL);
    coq_append_wrapped(text, &line);
}

// Corollaries, and a section of one's own, need to know exactly which variables a theorem takes.
static void append_using(Exporter *exporter, Text *text, const char *locals) {
    GlobalVector variables = {0};
    Text line = {.context = exporter->context};
    coq_variables_needed(exporter, exporter->current, &variables);
    text_append(&line, "Proof using Mem Ops Ax");
    for (size_t i = 0; i < variables.count; i++)
        text_printf(&line, " %s", variables.items[i]->name);
    text_printf(&line, "%s.\n", locals);
    coq_append_wrapped(text, &line);
    RELEASE(exporter->context, &variables);
}

static void append_theorem(Exporter *exporter, Text *text, const Fact *fact) {
    Context *context = exporter->context;
    const Statement *statement = fact_statement(fact);
    Text binders = {.context = context};
    Text locals = {.context = context};
    Text claim = {.context = context};
    coq_append_binders(exporter, &binders, statement, coq_append_equation, &locals);
    for (uint32_t i = 0; i < statement->assumption_count; i++)
        text_printf(&locals, " %s", coq_spelling(exporter, KEY_ASSUMPTION, i));
    coq_append_equation(exporter, &claim, statement->claim);
    Expression *proof = coq_proof(exporter, fact_proof(fact));
    const bool is_long = coq_graph_share(&exporter->graph, proof, 0) > MOST_LETS;

    Text line = {.context = context};
    if (is_long) {
        text_printf(&line,
                    binders.length > 0 ? "Section Steps.\nContext%s.\n" : "Section Steps.\n%s",
                    text_string(&binders));
        coq_append_wrapped(text, &line);
        coq_graph_append_names(&exporter->graph, text, &exporter->namer, EXTENT_FILE);
    }
    text_printf(&line, "Theorem %s%s :\n  %s.\n", exporter->current->name,
                is_long ? "" : text_string(&binders), text_string(&claim));
    coq_append_wrapped(text, &line);
    if (is_long || exporter->options.semantics)
        append_using(exporter, text, is_long ? text_string(&locals) : "");
    else
        text_append(text, "Proof.\n");
    text_append(text, "  exact (\n");
    if (!is_long)
        coq_graph_append_names(&exporter->graph, text, &exporter->namer, EXTENT_STATEMENT);
    text_append(text, "  ");
    coq_append_expression(text, proof);
    text_append(text, is_long ? ").\nQed.\nEnd Steps.\n" : ").\nQed.\n");
    coq_clear_expressions(exporter);
    text_release(&binders);
    text_release(&locals);
    text_release(&claim);
}

static void append_doc(Text *text, const char *doc, const char *after) {
    if (doc)
        text_printf(text, "(** %s *)%s", coq_comment_text(text->context, doc), after);
}

static void declare_fact(Exporter *exporter, const CertifiedFact *certified) {
    const Fact *fact = certified->fact;
    Global *global = coq_global(exporter, KEY_FACT, fact_id(fact));
    Text *text = coq_global_place(exporter, global, STRETCH_FACTS);
    text_append_char(text, '\n');
    append_doc(text, certified->doc, "\n");
    global->is_variable = fact_is_axiom(fact);
    if (fact_is_axiom(fact))
        append_axiom(exporter, text, fact_statement(fact));
    else
        append_theorem(exporter, text, fact);
}

static void append_header(Text *text, const Certificate *certificate) {
    text_printf(text,
                "(** * Theory %s\n\n    A certificate written by Dualize, in format %d. *)\n\n",
                coq_comment_text(text->context, certificate->name->text), CERTIFICATE_FORMAT);
    append_doc(text, certificate->doc, "\n\n");
}

static void append_library(const Exporter *exporter, Text *text) {
    static ByEffect CALCULUS = {"State", "Exceptions"};
    static ByEffect EXPANSION = {"StateExpansion", "ExceptionsExpansion"};
    static ByEffect OPTIONAL[MODULE_COUNT] = {
        [MODULE_NAMES] = {"Names", "Names"},
        [MODULE_CASES] = {"Cases", "Cases"},
        [MODULE_DEFINED_TERMS] = {"Binding", "Handling"},
    };
    const char *modules[MODULE_COUNT + 2] = {CALCULUS[exporter->effect]};
    size_t count = 1;
    for (size_t i = 0; i < MODULE_COUNT; i++)
        if (exporter->modules[i])
            modules[count++] = OPTIONAL[i][exporter->effect];
    if (exporter->options.semantics)
        modules[count++] = EXPANSION[exporter->effect];
    if (!exporter->options.require) {
        text_append(text,
                    "(** The library comes first. The theorems are in [Section Theory]. *)\n\n");
        coq_append_library(text, modules, count);
    }
    text_append(text, exporter->options.require ? "From Dualize Require Import" : "\nImport");
    for (size_t i = 0; i < count; i++)
        text_printf(text, exporter->options.require ? " %s" : " Dualize.%s", modules[i]);
    text_append(text, ".\n\n");
}

void coq_export(Context *context, const Certificate *certificate, CoqOptions options,
                Output *output) {
    Exporter exporter = {
        .context = context,
        .signature = certificate->signature,
        .effect = signature_effect(certificate->signature),
        .options = options,
        .namer = {.context = context},
        .graph = {.arena = {.context = context}},
    };
    for (size_t i = 0; i < STRETCH_COUNT; i++)
        exporter.stretches[i].context = context;
    // Facts have the first choice of names, since it is by them that other files refer to this one.
    for (size_t i = 0; i < certificate->facts.count; i++) {
        const Fact *fact = certificate->facts.items[i].fact;
        table_put(context, &exporter.globals, key_of_pair(KEY_FACT, fact_id(fact)),
                  coq_global_new(&exporter, fact_statement(fact)->name->text));
    }
    coq_declare_memory(&exporter);
    declare_operations(&exporter);
    for (size_t i = 0; i < certificate->facts.count; i++)
        declare_fact(&exporter, &certificate->facts.items[i]);
    Text corollaries = {.context = context};
    if (options.semantics)
        coq_append_corollaries(&exporter, &corollaries, certificate);

    Text text = {.context = context};
    append_header(&text, certificate);
    append_library(&exporter, &text);
    text_append(&text,
                "(** Once the section is closed, each theorem holds of any memory, operations and\n"
                "    axioms, and takes just those of the other variables that it uses. *)\n"
                "Section Theory.\n"
                "Context {Mem : memory} {Ops : operations Mem} {Ax : axioms Ops}.\n");
    output_flush(output, &text);
    for (size_t i = 0; i < STRETCH_COUNT; i++) {
        output_flush(output, &exporter.stretches[i]);
        text_release(&exporter.stretches[i]);
    }
    text_append(&text, "\nEnd Theory.\n");
    output_flush(output, &text);
    output_flush(output, &corollaries);
}
