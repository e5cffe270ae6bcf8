// This file writes `NAME_semantics`, the corollary about the functions of any model of the memory.
//
// The theorem is applied to the signature whose operations are all the functions of the model, and
// whose axioms are all its true equations. There, derivable and true are the same.
#include "coq/semantics/corollaries.h"

#include "coq/semantics/aspect.h"
#include "coq/semantics/expansion.h"
#include "coq/semantics/specialisation.h"

static bool is_expanded(Exporter *exporter, Equation equation) {
    return exporter->variables_are_functions && coq_append_expansion(exporter, NULL, equation);
}

// An equation with term variables is left to the library's `holds`, and so is a very long one.
static void append_statement(Exporter *exporter, Text *text, Equation equation) {
    const char *head = equation.strength == STRONG ? "holds strong" : "holds weak";
    if (is_expanded(exporter, equation))
        coq_append_expansion(exporter, text, equation);
    else
        coq_append_closed(exporter, text, coq_about_sides(exporter, head, equation));
}

// The lemma that goes from a derivation of the equation to its statement.
static const char *expansion(Exporter *exporter, Equation equation) {
    static const char *const LEMMAS[] = {[ASPECT_PURE] = "expand_value",
                                         [ASPECT_RESULT] = "expand_value",
                                         [ASPECT_EFFECT] = "expand_effect",
                                         [ASPECT_WHOLE] = "expand_both"};
    return is_expanded(exporter, equation) ? LEMMAS[aspect_of(equation)] : "expand";
}

// And the one that goes back, as a pattern for `coq_about_sides`.
static const char *contraction(Exporter *exporter, Equation equation) {
    const bool is_strong = equation.strength == STRONG;
    if (!is_expanded(exporter, equation))
        return is_strong ? "@contract Mem Model strong" : "@contract Mem Model weak";
    if (aspect_of(equation) <= ASPECT_RESULT)
        return is_strong ? "@contract_value Mem Model strong %1 %2 %3 %4 eq_refl"
                         : "@contract_value Mem Model weak %1 %2 %3 %4 eq_refl";
    if (aspect_of(equation) == ASPECT_WHOLE)
        return "@contract_both Mem Model";
    return exporter->effect == EFFECT_STATE ? "@contract_effect Mem Model %1 %3 %4"
                                            : "@contract_effect Mem Model %2 %3 %4";
}

// A derivation of the equation from `proof` of its statement.
static void append_contracted(Exporter *exporter, Text *text, Equation equation,
                              const char *proof) {
    const char *head = contraction(exporter, equation);
    text_append(text, " (");
    coq_append_closed(exporter, text, coq_about_sides(exporter, head, equation));
    text_printf(text, " %s)", proof);
}

// A theorem takes an axiom for all terms. So the hypothesis is about all terms too, and no function
// can stand for one of its term variables.
static void declare_axiom(Exporter *exporter, Global *global, const Statement *statement) {
    Context *context = exporter->context;
    Text line = {.context = context};
    Text variables = {.context = context};
    exporter->variables_are_functions = statement->scope->variables.operations.count == 0;
    coq_append_quantified(exporter, &line, statement, append_statement, &variables);
    global->in_corollaries.type = text_finish(&line);

    Text applied = {.context = context};
    text_printf(&applied, "(%s%s", global->name, text_string(&variables));
    for (uint32_t i = 0; i < statement->assumption_count; i++) {
        const char *label = coq_spelling(exporter, KEY_ASSUMPTION, i);
        text_printf(&variables, " %s", label);
        text_printf(&applied, " (%s %s)", expansion(exporter, statement->assumptions[i].equation),
                    label);
    }
    text_append_char(&applied, ')');
    text_printf(&line, variables.length > 0 ? "(fun%s =>" : "(%s", text_string(&variables));
    append_contracted(exporter, &line, statement->claim, text_string(&applied));
    text_append_char(&line, ')');
    global->in_corollaries.argument = text_finish(&line);
    text_release(&applied);
    text_release(&variables);
}

static void append_corollary(Exporter *exporter, Text *text, Global *theorem,
                             const Statement *statement) {
    Context *context = exporter->context;
    const char *name = coq_name(&exporter->namer, EXTENT_FILE,
                                string_printf(context, "%s_semantics", theorem->name));
    Text applied = {.context = context};
    text_printf(&applied, "@%s Mem Ops truths", theorem->name);
    for (size_t i = 0; i < theorem->needs.count; i++)
        text_printf(&applied, " %s", theorem->needs.items[i]->in_corollaries.argument);

    Text line = {.context = context};
    exporter->variables_are_functions = true;
    text_printf(&line, "\nCorollary %s", name);
    coq_append_needs(&line, theorem->needs.items, theorem->needs.count, true);
    coq_append_binders(exporter, &line, statement, append_statement, &applied);
    text_append(&line, " :\n  ");
    append_statement(exporter, &line, statement->claim);
    for (uint32_t i = 0; i < statement->assumption_count; i++)
        append_contracted(exporter, &applied, statement->assumptions[i].equation,
                          coq_spelling(exporter, KEY_ASSUMPTION, i));
    text_printf(&line, ".\nProof.\n  exact (%s (%s)).\nQed.\n",
                expansion(exporter, statement->claim), text_string(&applied));
    coq_append_wrapped(text, &line);
    text_release(&applied);
}

void coq_append_corollaries(Exporter *exporter, Text *text, const Certificate *certificate) {
    exporter->current = NULL;
    exporter->operations_are_functions = true;
    text_append(text, "\n(** What the theorems say of ordinary functions, in any model. *)\n"
                      "Section Meaning.\n"
                      "Context {Mem : memory} {Model : model Mem}.\n"
                      "Local Notation Ops := (@functions Mem Model).\n");
    const OperationVector *operations = &signature_declarations(exporter->signature)->operations;
    for (size_t i = 0; i < operations->count; i++) {
        Text type = {.context = exporter->context};
        coq_append_arrow(exporter, &type, operations->items[i], true);
        coq_global(exporter, KEY_OPERATION, operations->items[i]->id)->in_corollaries =
            (Parameter){text_finish(&type), coq_operation(exporter, operations->items[i])};
    }
    for (size_t i = 0; i < certificate->facts.count; i++) {
        const Fact *fact = certificate->facts.items[i].fact;
        Global *global = coq_global(exporter, KEY_FACT, fact_id(fact));
        if (fact_is_axiom(fact))
            declare_axiom(exporter, global, fact_statement(fact));
        else
            append_corollary(exporter, text, global, fact_statement(fact));
    }
    text_append(text, "\nEnd Meaning.\n");
    coq_append_specialisations(exporter, text, certificate);
}
