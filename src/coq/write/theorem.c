// A theorem and its proof.
//
// A proof is one term with a `let` for whatever it shares. Coq's time is quadratic in the number of
// `let`s, so a long proof goes before its theorem, as a module with definitions in their place.
#include "coq/text.h"
#include "coq/write/exporter.h"

#include <string.h>

enum { MOST_LETS = 1000 };

static const char CALCULUS[] = " {Mem : memory} {Ops : operations Mem} {Ax : axioms Ops}";

// The binders of a statement's own variables and assumptions, and their names, each after a space.
typedef struct {
    Text binders;
    Text names;
} Variables;

void coq_append_doc(Text *text, const char *doc) {
    if (doc)
        text_printf(text, "(** %s *)\n", coq_comment_text(text->context, doc));
}

static size_t first_in(const GlobalVector *needs, Stretch stretch) {
    size_t first = 0;
    while (first < needs->count && needs->items[first]->stretch < stretch)
        first++;
    return first;
}

// When a section closes, each definition becomes a function of the variables that it uses. So that
// those are few, all the operations are fields of one.
static void append_bundle(Text *line, Text *value, const char *module, Global *const *operations,
                          size_t count) {
    text_append(line, "Local Set Primitive Projections.\nClass bundle := {");
    text_append(value, " {|");
    for (size_t i = 0; i < count; i++) {
        const char *name = operations[i]->name;
        const char *separator = i > 0 ? ";" : "";
        text_printf(line, "%s %s : %s", separator, name, operations[i]->in_theorems.type);
        text_printf(value, "%s %s.%s := %s", separator, module, name, name);
    }
    text_append(line, " }.\nContext {bundled : bundle}");
    text_append(value, " |}");
}

// Coq would otherwise search for the bundle at each use of a field.
static void give_bundle_to_fields(Exporter *exporter, Global *const *operations, size_t count) {
    Context *context = exporter->context;
    Table applied = {0};
    for (size_t i = 0; i < count; i++)
        table_put(context, &applied, symbol_of(context, operations[i]->name)->id,
                  string_printf(context, "(@%s bundled)", operations[i]->name));
    for (size_t i = 0; i < exporter->graph.expressions.count; i++) {
        Expression *atom = exporter->graph.expressions.items[i];
        const char *field =
            atom->name ? table_get(&applied, symbol_of(context, atom->name)->id) : NULL;
        if (field)
            atom->name = field;
    }
    table_release(context, &applied);
}

// Appends the module, and to `use` the proof that it gives.
static void append_module(Exporter *exporter, Text *text, Variables *variables,
                          const Expression *proof, Text *use) {
    Context *context = exporter->context;
    const GlobalVector *needs = &exporter->current->needs;
    const size_t operations = first_in(needs, STRETCH_OPERATIONS);
    const size_t axioms = first_in(needs, STRETCH_AXIOMS);
    const char *module = coq_numbered_name(&exporter->namer, EXTENT_FILE, "Steps");
    Text line = {.context = context};
    Text taken = {.context = context};
    text_printf(&line, "Module %s.\nSection Steps.\nContext%s", module, CALCULUS);
    coq_append_needs(&line, needs->items, operations, false);
    text_append(&taken, " Mem Ops Ax");
    for (size_t i = 0; i < operations; i++)
        text_printf(&taken, " %s", needs->items[i]->name);
    text_printf(use, "@%s.derivation%s", module, text_string(&taken));
    if (axioms > operations) {
        text_append(&line, ".\n");
        append_bundle(&line, use, module, needs->items + operations, axioms - operations);
        give_bundle_to_fields(exporter, needs->items + operations, axioms - operations);
        text_append(&taken, " bundled");
    }
    const size_t after_bundle = taken.length;
    for (size_t i = axioms; i < needs->count; i++) {
        coq_append_needs(&line, needs->items + i, 1, false);
        text_printf(&taken, " %s", needs->items[i]->name);
    }
    text_append(&line, text_string(&variables->binders));
    text_append(&taken, text_string(&variables->names));
    text_append(use, text_string(&taken) + after_bundle);
    text_append(&line, ".\n");
    coq_append_wrapped(text, &line);

    coq_graph_append_names(&exporter->graph, text, &exporter->namer, EXTENT_FILE);
    text_append(text, "Definition derivation :=\n");
    for (const char *at = text_string(&taken); *at == ' ';) { // so that it takes them all
        const size_t length = strcspn(++at, " ");
        text_printf(text, "  let _ := @%.*s in\n", (int)length, at);
        at += length;
    }
    text_append(text, "  ");
    coq_append_expression(text, proof);
    text_printf(text, ".\nEnd Steps.\nEnd %s.\n\n", module);
    text_release(&taken);
}

void coq_append_theorem(Exporter *exporter, Text *text, const CertifiedFact *theorem) {
    Context *context = exporter->context;
    const Statement *statement = fact_statement(theorem->fact);
    const GlobalVector *needs = &exporter->current->needs;
    Variables variables = {.binders.context = context, .names.context = context};
    Text claim = {.context = context};
    coq_append_binders(exporter, &variables.binders, statement, coq_append_equation,
                       &variables.names);
    for (uint32_t i = 0; i < statement->assumption_count; i++)
        text_printf(&variables.names, " %s", coq_spelling(exporter, KEY_ASSUMPTION, i));
    coq_append_equation(exporter, &claim, statement->claim);
    Expression *proof = coq_proof(exporter, fact_proof(theorem->fact));
    coq_settle_needs(exporter, exporter->current);

    Text body = {.context = context};
    if (coq_graph_share(&exporter->graph, proof, 0) > MOST_LETS) {
        text_append(&body, "  ");
        append_module(exporter, text, &variables, proof, &body);
    } else {
        coq_graph_append_names(&exporter->graph, &body, &exporter->namer, EXTENT_STATEMENT);
        text_append(&body, "  ");
        coq_append_expression(&body, proof);
    }
    coq_clear_expressions(exporter);

    Text line = {.context = context};
    coq_append_doc(text, theorem->doc);
    text_printf(&line, "Theorem %s%s%s", exporter->current->name, CALCULUS,
                needs->count > 0 || variables.binders.length > 0 ? "\n   " : "");
    coq_append_needs(&line, needs->items, needs->count, false);
    text_printf(&line, "%s :\n  %s.\n", text_string(&variables.binders), text_string(&claim));
    coq_append_wrapped(text, &line);
    text_printf(text, "Proof.\n  exact (\n%s).\nQed.\n", text_string(&body));
    text_release(&variables.binders);
    text_release(&variables.names);
    text_release(&claim);
    text_release(&body);
}
