// What STATES and EXCEPTIONS cannot express: `tuple`, hierarchies and, for state, `peek`. A theorem
// is refused if one of these is in its statement, in its proof, or in a fact that it rests on.
#include "coq/write/theorem.h"

#include "base/limits.h"

enum { LIMIT_PUBLISHED_DEPTH = 2000 }; // of a term, where each `o` of a composite counts

static const char *lacking(Exporter *exporter, const char *what) {
    return string_printf(exporter->context, "%s, which the %s library cannot express", what,
                         exporter->published->name);
}

static const char *obstacle_in_atom(Exporter *exporter, const Term *term) {
    const bool has_name = term->kind == TERM_LOOKUP || term->kind == TERM_UPDATE;
    if (has_name && term->name->parents->count + term->name->children->count > 0)
        return lacking(exporter, string_printf(exporter->context, "the hierarchy around `%s`",
                                               term->name->symbol->text));
    if (term->kind == TERM_PEEK && exporter->effect == EFFECT_STATE)
        return lacking(exporter, "`peek` (as `do … with` does)");
    if (term->kind != TERM_TUPLE && term->kind != TERM_VIEW)
        return NULL;
    const char *word =
        word_text(exporter->effect, term->kind == TERM_TUPLE ? WORD_TUPLE : WORD_VIEW);
    return lacking(exporter, string_printf(exporter->context, "`%s`", word));
}

// `above` counts the terms around this one; `*depth` becomes at least its own depth.
static const char *obstacle_in(Exporter *exporter, Obstacles *obstacles, const Term *term,
                               size_t above, size_t *depth) {
    size_t own = 0;
    if (!table_get_index(&obstacles->depths, term->id, &own) && above < LIMIT_PUBLISHED_DEPTH) {
        const char *obstacle = obstacle_in_atom(exporter, term);
        for (size_t i = 0; !obstacle && i < term_part_count(term); i++)
            obstacle = obstacle_in(exporter, obstacles, term_part(term, i), above + 1, &own);
        if (obstacle)
            return obstacle;
        table_put_index(exporter->context, &obstacles->depths, term->id, ++own);
    }
    if (own == 0 || above + own > LIMIT_PUBLISHED_DEPTH)
        return string_printf(
            exporter->context,
            "a term that is longer or deeper than the limit of %d for the %s library",
            LIMIT_PUBLISHED_DEPTH, exporter->published->name);
    *depth = own > *depth ? own : *depth;
    return NULL;
}

static const char *obstacle_in_equation(Exporter *exporter, Obstacles *obstacles,
                                        Equation equation) {
    size_t depth = 0;
    const char *obstacle = obstacle_in(exporter, obstacles, equation.left, 0, &depth);
    return obstacle ? obstacle : obstacle_in(exporter, obstacles, equation.right, 0, &depth);
}

static const char *obstacle_in_statement(Exporter *exporter, Obstacles *obstacles,
                                         const Statement *statement) {
    const char *obstacle = NULL;
    for (size_t i = 0; !obstacle && i <= statement->assumption_count; i++) {
        const Equation equation = coq_stated_equation(statement, i);
        obstacle =
            equation.left->size > LIMIT_UNFOLDED_SIZE || equation.right->size > LIMIT_UNFOLDED_SIZE
                ? string_printf(exporter->context, "a term of more than %d symbols",
                                LIMIT_UNFOLDED_SIZE)
                : obstacle_in_equation(exporter, obstacles, equation);
    }
    return obstacle;
}

static const char *obstacle_in_proof(Exporter *exporter, Obstacles *obstacles, const Fact *fact) {
    StepVector steps = {0};
    step_derivation(exporter->context, fact_proof(fact), &steps);
    const char *obstacle = NULL;
    for (size_t i = 0; !obstacle && i < steps.count; i++) {
        const Inference inference = step_inference(steps.items[i]);
        obstacle = obstacle_in_equation(exporter, obstacles, step_equation(steps.items[i]));
        const size_t count =
            inference.fact ? fact_statement(inference.fact)->scope->variables.operations.count : 0;
        for (size_t k = 0, depth = 0; !obstacle && k < count; k++)
            obstacle = obstacle_in(exporter, obstacles, inference.instance.terms[k], 0, &depth);
    }
    RELEASE(exporter->context, &steps);
    return obstacle;
}

const char *coq_obstacle_to(Exporter *exporter, Obstacles *obstacles, const Fact *fact) {
    Context *context = exporter->context;
    const char *obstacle = obstacle_in_statement(exporter, obstacles, fact_statement(fact));
    const char *reason = obstacle ? string_printf(context, "it has %s", obstacle) : NULL;
    const FactVector *lemmas = fact_lemmas(fact);
    for (size_t i = 0; !obstacle && i < lemmas->count; i++)
        if ((obstacle = table_get(&obstacles->by_fact, fact_id(lemmas->items[i]))))
            reason = string_printf(context, "it rests on `%s`, and so on %s",
                                   fact_statement(lemmas->items[i])->name->text, obstacle);
    if (!obstacle && !fact_is_axiom(fact) &&
        (obstacle = obstacle_in_proof(exporter, obstacles, fact)))
        reason = string_printf(context, "its proof has %s", obstacle);
    if (obstacle)
        table_put(context, &obstacles->by_fact, fact_id(fact), obstacle);
    return reason;
}
