// One axiom or theorem. Its statement is shown as it was written, and what it takes is read off the
// kernel's proof. Then it is proved by its written steps, or failing that by the kernel's.
#include "coq/write/theorem.h"

#include "coq/write/published_facts.h"

// A statement in its parts. For the published libraries all of it is the claim.
typedef struct {
    BoundVariables variables;
    Text claim;
} StatementText;

static void release_statement(StatementText *stated) {
    text_release(&stated->variables.binders);
    text_release(&stated->variables.names);
    text_release(&stated->claim);
}

// Makes the fact the one at hand, with every identifier of its statement.
static StatementText state(Exporter *exporter, const ExportedFact *fact, bool as_written) {
    Context *context = exporter->context;
    const Statement *statement = coq_enter_fact(exporter, fact, as_written);
    StatementText stated = {{{.context = context}, {.context = context}}, {.context = context}};
    Text *names = &stated.variables.names;
    if (exporter->published) {
        coq_append_proposition(exporter, &stated.claim, statement, (StatementForm){0}, names,
                               names);
    } else if (fact_is_axiom(fact->certified.fact)) {
        coq_append_quantified(exporter, &stated.claim, statement, coq_append_equation, NULL);
    } else {
        coq_append_binders(exporter, &stated.variables.binders, statement, coq_append_equation,
                           names);
        for (uint32_t i = 0; i < statement->assumption_count; i++)
            text_printf(names, " %s", coq_spelling(exporter, KEY_ASSUMPTION, i));
        coq_append_equation(exporter, &stated.claim, statement->claim);
    }
    coq_clear_expressions(exporter);
    return stated;
}

static void count_factors(Exporter *exporter, ExportedFact *fact) {
    const Statement *statement = coq_enter_fact(exporter, fact, true);
    Text ignored = {.context = exporter->context};
    coq_append_proposition(exporter, &ignored, statement, (StatementForm){0}, NULL, NULL);
    text_release(&ignored);
    size_t(*factors)[2] =
        context_alloc(exporter->context, statement->assumption_count + 1, sizeof(*factors));
    VECTOR(const Expr *) written = {0};
    for (size_t i = 0; fact->report && i < 2 * (statement->assumption_count + 1); i++)
        PUSH(exporter->context, &written, coq_written_side(fact, i / 2, i % 2));
    for (size_t i = 0; i <= statement->assumption_count; i++) {
        const Equation equation = coq_stated_equation(statement, i);
        factors[i][0] = coq_count_factors(exporter, written.items, written.count, equation.left);
        factors[i][1] = coq_count_factors(exporter, written.items, written.count, equation.right);
    }
    RELEASE(exporter->context, &written);
    fact->factors = factors;
}

static void append_at_known_types(Exporter *exporter, Text *text, ExportedFact *fact) {
    Context *context = exporter->context;
    const char *name = fact->global->name;
    fact->at_known_types =
        coq_name(&exporter->namer, EXTENT_FILE, string_printf(context, "%s_as", name));
    const Statement *statement = coq_enter_fact(exporter, fact, true);
    const Declarations *variables = &statement->scope->variables;
    Text line = {.context = context};
    coq_append_proposition(exporter, &line, statement, (StatementForm){.is_at_known_types = true},
                           NULL, NULL);
    coq_append_lines(text, 1, "\n(** %s, where the value types are known. *)\nLemma %s :%s.", name,
                     fact->at_known_types, text_finish(&line));
    Text arguments = {.context = context};
    for (size_t i = 0; i < variables->types.count; i++)
        text_printf(&arguments, " %s",
                    coq_spelling(exporter, KEY_TYPE, variables->types.items[i]->id));
    for (size_t i = 0; i < variables->names.count; i++) {
        text_printf(&arguments, " %s",
                    coq_spelling(exporter, KEY_NAME, variables->names.items[i]->id));
        text_append(&line, name_has_given_type(variables->names.items[i]) ? "" : " ? []");
    }
    coq_append_lines(text, 1, "Proof. intros%s%s. exact (%s%s). Qed.", text_string(&arguments),
                     text_finish(&line), name, text_string(&arguments));
    text_release(&arguments);
}

// A lemma that a proof uses at names of known types must have that form before the theorem.
static void prepare_lemmas(Exporter *exporter, Text *text, const Step *proof) {
    StepVector steps = {0};
    step_derivation(exporter->context, proof, &steps);
    for (size_t i = 0; i < steps.count; i++) {
        const Inference inference = step_inference(steps.items[i]);
        ExportedFact *lemma =
            inference.rule == RULE_LEMMA ? coq_fact(exporter, inference.fact) : NULL;
        if (lemma && !lemma->at_known_types && coq_needs_known_types(exporter, inference))
            append_at_known_types(exporter, text, lemma);
    }
    RELEASE(exporter->context, &steps);
}

static void append_remarks(const Exporter *exporter, Text *text, const ExportedFact *fact) {
    const size_t indent = exporter->published != NULL;
    const Theorem *written = fact->report ? fact->report->written : NULL;
    if (written) {
        coq_append_comments(text, indent, written->header.comments, FIELD_ITEM, FIELD_CLAIM);
        for (size_t i = 0; i < written->variable_count; i++)
            coq_append_remarks(text, indent, &written->variables[i].header);
        for (size_t i = 0; i < written->assumption_count; i++)
            coq_append_remarks(text, indent, &written->assumptions[i].header);
    }
    coq_append_doc(text, indent, fact->certified.doc);
}

static Expression *replay(Exporter *exporter, const ExportedFact *fact, StatementText *stated) {
    const Step *proof = fact_proof(fact->certified.fact);
    *stated = state(exporter, fact, false);
    coq_proof(exporter, proof);
    return coq_as_stated(exporter, fact, exporter->statement->assumption_count, proof);
}

static bool append_script(Exporter *exporter, Text *text, const ExportedFact *fact) {
    StatementText stated = state(exporter, fact, true);
    release_statement(&stated);
    exporter->needs_are_settled = true;
    const bool is_written =
        coq_append_written_proof(exporter, text, fact, NULL, exporter->published ? 3 : 2);
    exporter->needs_are_settled = false;
    exporter->modules[MODULE_TACTICS] |= is_written;
    return is_written;
}

// Appends the proof, and to `before` what it needs before the theorem.
static void append_proof(Exporter *exporter, Text *before, Text *text, const ExportedFact *fact) {
    StatementText stated;
    Expression *proof = replay(exporter, fact, &stated);
    coq_settle_needs(exporter, fact->global);
    if (exporter->published && stated.variables.names.length > 0)
        coq_append_lines(text, 3, "intros%s.", text_string(&stated.variables.names));
    if (fact->report && !exporter->options.kernel_steps && coq_deserves_script(fact->report)) {
        release_statement(&stated);
        if (append_script(exporter, text, fact))
            return;
        proof = replay(exporter, fact, &stated);
        coq_settle_needs(exporter, fact->global);
    }
    exporter->has_replayed = true;
    coq_append_replay(exporter, before, text, &stated.variables, proof);
    release_statement(&stated);
}

// With the published libraries, `Proof using` makes the theorem take just what it needs.
static void append_head(const Exporter *exporter, Text *text, const Global *theorem,
                        StatementText *stated) {
    const GlobalVector *needs = &theorem->needs;
    Text line = {.context = exporter->context};
    if (exporter->published) {
        for (size_t i = 0; i < needs->count; i++)
            text_printf(&line, i == 0 ? " using %s" : " %s", needs->items[i]->name);
        coq_append_lines(text, 1, "Theorem %s :%s.\nProof%s.", theorem->name,
                         text_string(&stated->claim), text_string(&line));
    } else {
        coq_append_needs(&line, needs->items, needs->count, false);
        text_append(&line, text_string(&stated->variables.binders));
        coq_append_lines(text, 0, "Theorem %s" COQ_CALCULUS "%s%s :\n  %s.\nProof.", theorem->name,
                         line.length > 0 && line.bytes[0] != '\n' ? "\n   " : "",
                         text_string(&line), text_string(&stated->claim));
    }
    text_release(&line);
}

static void append_axiom(Exporter *exporter, Text *text, const ExportedFact *fact,
                         StatementText *stated) {
    Global *global = fact->global;
    coq_global_set_type(global, &stated->claim);
    append_remarks(exporter, text, fact);
    if (exporter->published)
        coq_append_lines(text, 1, "Hypothesis %s :%s.", global->name, global->in_theorems.type);
    else
        coq_append_doc(
            text, 0,
            string_printf(exporter->context,
                          "The theorems that use the axiom [%s] take it as a hypothesis.",
                          global->name));
}

void coq_append_fact(Exporter *exporter, Text *text, ExportedFact *fact) {
    const Step *proof = fact_proof(fact->certified.fact);
    const size_t indent = exporter->published != NULL;
    exporter->current = NULL;
    if (exporter->published && proof)
        prepare_lemmas(exporter, text, proof);
    if (exporter->published)
        count_factors(exporter, fact);
    // The kernel's form comes first, as it makes the hypotheses that the views in it need.
    exporter->current = fact->global;
    StatementText stated = state(exporter, fact, false);
    release_statement(&stated);
    exporter->folded = 0;
    stated = state(exporter, fact, true);
    fact->folded = exporter->folded;
    text_append_char(text, '\n');
    if (!proof) {
        append_axiom(exporter, text, fact, &stated);
        return;
    }
    Text lines = {.context = exporter->context};
    if (fact->report)
        coq_append_comments(&lines, indent + 2, fact->report->written->header.comments, FIELD_PROOF,
                            FIELD_END);
    append_proof(exporter, text, &lines, fact);
    append_remarks(exporter, text, fact);
    append_head(exporter, text, fact->global, &stated);
    text_append(text, text_string(&lines));
    coq_append_lines(text, indent, "Qed.");
    text_release(&lines);
    release_statement(&stated);
}
