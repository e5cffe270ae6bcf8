// The layout of a certificate: the library, the theorems, and on request their corollaries.
#include "coq/text.h"
#include "coq/write/exporter.h"
#include "coq/write/library.h"

static void declare_axiom(Exporter *exporter, Text *text, const CertifiedFact *axiom) {
    Global *global = exporter->current;
    Text type = {.context = exporter->context};
    coq_append_quantified(exporter, &type, fact_statement(axiom->fact), coq_append_equation, NULL);
    coq_global_set_type(global, &type);
    text_printf(text, "(** The theorems that use the axiom [%s] take it as a hypothesis. *)\n",
                global->name);
    coq_append_doc(text, axiom->doc);
}

static void append_header(Text *text, const Certificate *certificate) {
    text_printf(text, "(** * Theory %s\n\n    A certificate written by Dualize. *)\n\n",
                coq_comment_text(text->context, certificate->name->text));
    coq_append_doc(text, certificate->doc);
}

static void append_library(const Exporter *exporter, Text *text) {
    static ByEffect CALCULUS = {"State", "Exceptions"};
    static ByEffect EXPANSION = {"StateExpansion", "ExceptionsExpansion"};
    static ByEffect OPTIONAL[MODULE_COUNT] = {
        [MODULE_NAMES] = {"Names", "Names"},
        [MODULE_CASES] = {"Cases", "Cases"},
        [MODULE_DEFINED_TERMS] = {"Binding", "Handling"},
    };
    static ByEffect UNIMPORTED = {"Plain", "Monadic"}; // its names would hide the expansion's
    const char *modules[MODULE_COUNT + 4] = {CALCULUS[exporter->effect]};
    size_t count = 1;
    for (size_t i = 0; i < MODULE_COUNT; i++)
        if (exporter->modules[i])
            modules[count++] = OPTIONAL[i][exporter->effect];
    if (exporter->options.semantics)
        modules[count++] = EXPANSION[exporter->effect];
    if (exporter->options.semantics && exporter->effect == EFFECT_EXCEPTIONS)
        modules[count++] = "Monad";
    modules[count] = UNIMPORTED[exporter->effect];
    if (exporter->options.semantics && exporter->options.require)
        text_printf(text, "From Dualize Require %s.\n", modules[count]);
    if (!exporter->options.require) {
        text_append(text, "(** The library comes first. The theorems follow [End Dualize]. *)\n\n");
        coq_append_library(text, modules, count + exporter->options.semantics);
    }
    text_append(text, exporter->options.require ? "From Dualize Require Import" : "\nImport");
    for (size_t i = 0; i < count; i++)
        text_printf(text, exporter->options.require ? " %s" : " Dualize.%s", modules[i]);
    text_append(text, ".\n");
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
    // Facts have the first choice of names, since it is by them that other files refer to this one.
    for (size_t i = 0; i < certificate->facts.count; i++) {
        const Fact *fact = certificate->facts.items[i].fact;
        table_put(context, &exporter.globals, key_of_pair(KEY_FACT, fact_id(fact)),
                  coq_global_new(&exporter, STRETCH_AXIOMS, fact_statement(fact)->name->text));
    }
    coq_declare_signature(&exporter);
    Text body = {.context = context};
    for (size_t i = 0; i < certificate->facts.count; i++) {
        const CertifiedFact *certified = &certificate->facts.items[i];
        exporter.current = coq_global(&exporter, KEY_FACT, fact_id(certified->fact));
        text_append_char(&body, '\n');
        if (fact_is_axiom(certified->fact))
            declare_axiom(&exporter, &body, certified);
        else
            coq_append_theorem(&exporter, &body, certified);
    }
    if (options.semantics)
        coq_append_corollaries(&exporter, &body, certificate);

    // Only now is it known which parts of the library are needed.
    Text head = {.context = context};
    append_header(&head, certificate);
    append_library(&exporter, &head);
    output_flush(output, &head);
    output_flush(output, &body);
    text_release(&head);
    text_release(&body);
}
