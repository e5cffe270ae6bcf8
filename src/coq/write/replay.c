// The kernel's steps as the proof of a theorem: one term, with a `let` for whatever it shares.
//
// Coq's time is quadratic in the number of `let`s. So with our library a long proof goes before its
// theorem, as a module with definitions in their place.
#include "coq/write/theorem.h"

#include <string.h>

enum { MOST_LETS = 1000 };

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
static void append_module(Exporter *exporter, Text *text, BoundVariables *variables,
                          const Expression *proof, Text *use) {
    Context *context = exporter->context;
    const GlobalVector *needs = &exporter->current->needs;
    const size_t operations = first_in(needs, STRETCH_OPERATIONS);
    const size_t axioms = first_in(needs, STRETCH_AXIOMS);
    const char *module = coq_numbered_name(&exporter->namer, EXTENT_FILE, "Steps");
    Text line = {.context = context};
    Text taken = {.context = context};
    text_printf(&line, "Module %s.\nSection Steps.\nContext%s", module, COQ_CALCULUS);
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
    text_append(text, text_string(&line));
    text_release(&line);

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

void coq_append_replay(Exporter *exporter, Text *before, Text *text, BoundVariables *variables,
                       Expression *proof) {
    Text module = {.context = exporter->context};
    Text body = {.context = exporter->context};
    text_append(&body, "  exact (\n");
    if (coq_graph_share(&exporter->graph, proof, 0) > MOST_LETS && !exporter->published) {
        text_append(&body, "  ");
        append_module(exporter, &module, variables, proof, &body);
    } else {
        coq_graph_append_names(&exporter->graph, &body, &exporter->namer, EXTENT_STATEMENT);
        text_append(&body, "  ");
        coq_append_expression(&body, proof);
    }
    text_append(&body, ").\n");
    coq_clear_expressions(exporter);
    coq_append_wrapped(before, &module);
    coq_append_wrapped(text, &body);
}
