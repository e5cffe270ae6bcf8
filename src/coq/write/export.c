// The course of an export: choosing the facts that the library can express, naming everything, and
// writing the facts in order. The head of the file comes last, since they tell what it must hold.
#include "coq/semantics/corollaries.h"
#include "coq/write/notation.h"
#include "coq/write/proving.h"
#include "coq/write/theorem.h"

#include <string.h>

// Coq takes about a millisecond and 10 kB for each kernel step.
enum { LIMIT_REPLAYED_STEPS = 1000000, LIMIT_UNREADABLE_SYMBOLS = 1000000 };

typedef struct {
    Exporter *exporter;
    VECTOR(ExportedFact *) facts;
    FactsByName by_name;
} FileContents;

static void add_fact(FileContents *contents, CertifiedFact certified, const TheoremReport *report) {
    Exporter *exporter = contents->exporter;
    Context *context = exporter->context;
    const Symbol *name = fact_statement(certified.fact)->name;
    ExportedFact *fact = NEW(context, ExportedFact);
    *fact = (ExportedFact){certified, coq_global_new(exporter, STRETCH_AXIOMS, name->text),
                           .report = report};
    table_put(context, &exporter->globals, key_of_pair(KEY_FACT, fact_id(certified.fact)),
              fact->global);
    table_put(context, &exporter->facts, fact_id(certified.fact), fact);
    table_put(context, &contents->by_name, name->id, fact);
    PUSH(context, &contents->facts, fact);
}

// Takes the facts that can be written, and counts the theorems that cannot. Facts have the first
// choice of names, since it is by them that other files refer to this one.
static size_t choose_facts(FileContents *contents, const Certificate *certificate) {
    Exporter *exporter = contents->exporter;
    Context *context = exporter->context;
    Table reports = {0};
    for (size_t i = 0; exporter->checked && i < exporter->checked->reports.count; i++) {
        const TheoremReport *report = &exporter->checked->reports.items[i];
        if (report->fact)
            table_put(context, &reports, fact_id(report->fact), report);
    }
    Obstacles obstacles = {0};
    size_t refused = 0;
    for (size_t i = 0; i < certificate->facts.count; i++) {
        const Fact *fact = certificate->facts.items[i].fact;
        const Symbol *name = fact_statement(fact)->name;
        const TheoremReport *source = table_get(&reports, fact_id(fact));
        const char *reason =
            exporter->published ? coq_obstacle_to(exporter, &obstacles, fact) : NULL;
        table_put(context, &contents->by_name, name->id, NULL);
        if (!reason) {
            add_fact(contents, certificate->facts.items[i], source);
        } else if (!fact_is_axiom(fact) && !(source && source->is_imported)) {
            refused++;
            report(context, SEVERITY_ERROR,
                   source ? source->written->header.name.position : (Position){0},
                   "cannot write `%s`: %s. Dualize's own Coq library has all of the logic: "
                   "leave out `--coq-library coqeffects`",
                   name->text, reason);
        }
    }
    table_release(context, &reports);
    return refused;
}

// Reaching the end of a composite takes a kernel step for each factor before it.
void coq_refuse_huge_statements(Context *context, const Checked *checked) {
    uint64_t size = 0;
    for (size_t i = 0; i < checked->reports.count; i++) {
        const TheoremReport *report = &checked->reports.items[i];
        const Equation claim = report->statement.claim;
        if (report->statement.scope && !coq_is_readable(claim))
            size += (uint64_t)claim.left->size + claim.right->size;
        if (size > LIMIT_UNREADABLE_SYMBOLS)
            fail(context, report->written->header.name.position,
                 "with `%s`, the claims that are too long for Coq's notation are past the limit of "
                 "%d symbols",
                 report->written->header.name.symbol->text, LIMIT_UNREADABLE_SYMBOLS);
    }
}

static void refuse_too_many_steps(const FileContents *contents) {
    const Exporter *exporter = contents->exporter;
    size_t count = 0;
    for (size_t i = 0; i < contents->facts.count; i++) {
        const ExportedFact *fact = contents->facts.items[i];
        if (!fact->report || exporter->options.kernel_steps || !coq_deserves_script(fact->report))
            count += fact_step_count(fact->certified.fact);
        if (count > LIMIT_REPLAYED_STEPS)
            fail(exporter->context,
                 fact->report ? fact->report->written->header.name.position : (Position){0},
                 "with `%s`, the Coq file would replay more than the limit of %d kernel steps",
                 fact_statement(fact->certified.fact)->name->text, LIMIT_REPLAYED_STEPS);
    }
}

// A lemma that was split into cases follows the last of them.
static void append_facts(FileContents *contents, Text *text) {
    Exporter *exporter = contents->exporter;
    const ExportedFact *first_case = NULL;
    const char *stem = NULL;
    for (size_t i = 0; i < contents->facts.count; i++) {
        ExportedFact *fact = contents->facts.items[i];
        const char *name = fact_statement(fact->certified.fact)->name->text;
        const char *new_stem =
            exporter->published ? coq_stem_of_cases(exporter->context, fact) : NULL;
        if (stem && (new_stem || strncmp(name, stem, strlen(stem)) != 0)) {
            coq_append_whole_lemma(exporter, text, &contents->by_name, first_case);
            stem = NULL;
        }
        coq_append_fact(exporter, text, fact);
        first_case = new_stem ? fact : first_case;
        stem = new_stem ? new_stem : stem;
    }
    if (stem)
        coq_append_whole_lemma(exporter, text, &contents->by_name, first_case);
    exporter->signature = exporter->certified_signature;
    exporter->is_as_written = false;
}

size_t coq_export(Context *context, const Certificate *certificate, const Checked *checked,
                  CoqOptions options, Output *output) {
    Exporter *exporter = coq_exporter_new(certificate->signature, options);
    FileContents contents = {.exporter = exporter};
    for (size_t i = 0; checked && i < checked->reports.count; i++)
        table_put(context, &contents.by_name,
                  checked->reports.items[i].written->header.name.symbol->id, NULL);
    exporter->checked =
        checked && !options.kernel_steps ? coq_written_out(context, checked) : checked;
    const size_t refused = choose_facts(&contents, certificate);
    if (refused > 0 && !options.keep_going)
        return refused;
    refuse_too_many_steps(&contents);
    coq_declare_signature(exporter);
    if (checked)
        coq_declare_abbreviations(exporter);
    Text body = {.context = context};
    append_facts(&contents, &body);
    if (options.semantics)
        coq_append_corollaries(exporter, &body, certificate);
    coq_append_closing(exporter, &body, certificate);
    Text head = {.context = context};
    coq_append_opening(exporter, &head, certificate, text_string(&body));
    output_flush(output, &head);
    output_flush(output, &body);
    text_release(&head);
    text_release(&body);
    return refused;
}
