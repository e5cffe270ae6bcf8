// How many factors a side of a statement for STATES shows without brackets.
//
// The kernel nests a composite to the right and STATES to the left, so a side is regrouped. That
// stops at a tail which is an instance of a definition of the statement: the instance has to stay
// one subterm, or it would not be the definition to Coq. Where it stops is part of the statement,
// so it depends on the term alone, and not on whether the author wrote that instance by its name.
#include "coq/write/notation.h"

#include "syntax/sugar.h"

#include <assert.h>

// A longer side keeps its brackets, since a proof has to move each of them.
enum { MOST_REGROUPED_FACTORS = 24 };

typedef struct {
    const Exporter *exporter;
    Table values; // by the index of a parameter of the outermost definition: its term or name
} DefinitionMatch;

static bool has_value(DefinitionMatch *match, size_t parameter, const void *value) {
    if (!table_has(&match->values, parameter))
        table_put(match->exporter->context, &match->values, parameter, value);
    return table_get(&match->values, parameter) == value;
}

static const Declaration *declared_as(const DefinitionMatch *match, Space space, const Expr *expr) {
    return environment_find(match->exporter->checked->environment, space, expr_symbol(expr), false);
}

// A parameter has the library's abstract value type, so it stands for no name of a known type.
static bool name_matches(DefinitionMatch *match, const Expr *expr, const Frame *frame,
                         const Name *name) {
    size_t index = 0;
    if (!frame_parameter(frame, expr_symbol(expr), &index))
        return declared_as(match, SPACE_NAME, expr) &&
               declared_as(match, SPACE_NAME, expr)->location == name;
    if (coq_has_known_type(match->exporter, name))
        return false;
    return frame->call ? name_matches(match, &frame->call->parts[index], frame->caller, name)
                       : has_value(match, index, name);
}

static bool matches(DefinitionMatch *match, const Expr *expr, const Frame *frame,
                    const Term *term) {
    size_t index = 0;
    if (expr->kind == EXPR_NAMED && frame_parameter(frame, expr_symbol(expr), &index))
        return frame->call ? matches(match, &frame->call->parts[index], frame->caller, term)
                           : has_value(match, index, term);
    if (expr->kind == EXPR_NAMED) {
        const Declaration *declared = declared_as(match, SPACE_TERM, expr);
        return declared->macro
                   ? matches(match, declared->macro->definition->body,
                             &(Frame){declared->macro, expr, frame}, term)
                   : term->kind == TERM_OPERATION && term->operation == declared->operation;
    }
    if (expr->kind == EXPR_GET)
        return term_is_get(term) && name_matches(match, expr->parts, frame, term->outer->name);
    bool fits = term->kind == CONSTRUCTOR_TABLE[expr->kind].builds &&
                !CONSTRUCTOR_TABLE[expr->kind].is_derived;
    for (size_t i = 0; fits && i < expr->part_count; i++) {
        if (expr->kind != EXPR_COMPOSE) {
            const Operand operand = term_operand(term, i);
            fits = operand.name ? name_matches(match, &expr->parts[i], frame, operand.name)
                                : matches(match, &expr->parts[i], frame, operand.term);
        } else if (i + 1 == expr->part_count) {
            fits = matches(match, &expr->parts[i], frame, term);
        } else {
            fits =
                term->kind == TERM_COMPOSE && matches(match, &expr->parts[i], frame, term->outer);
            term = fits ? term->inner : term;
        }
    }
    return fits;
}

// Whether the term is an instance of a definition that the written term calls. A definition that is
// only its parameter does not count.
static bool is_instance_of_one_in(const Exporter *exporter, const Expr *written, const Term *term) {
    const Abbreviation *called = coq_abbreviation_called(exporter, NULL, written)
                                     ? table_get(&exporter->abbreviations, expr_symbol(written)->id)
                                     : NULL;
    DefinitionMatch match = {exporter, {0}};
    bool is_one =
        called && called->name &&
        matches(&match, called->macro->definition->body, &(Frame){.macro = called->macro}, term);
    for (size_t i = 0; is_one && i < written->part_count; i++)
        is_one = table_get(&match.values, i) != term;
    table_release(exporter->context, &match.values);
    for (size_t i = 0; !is_one && i < written->part_count; i++)
        if (called ? !called->macro->parameters[i].is_name : !operand_is_name(written->kind, i))
            is_one = is_instance_of_one_in(exporter, &written->parts[i], term);
    return is_one;
}

size_t coq_count_factors(const Exporter *exporter, const Expr *const *written, size_t count,
                         const Term *term) {
    size_t factors = 1;
    for (; exporter->published && exporter->effect == EFFECT_STATE && term->kind == TERM_COMPOSE;
         term = term->inner) {
        for (size_t i = 0; i < count; i++)
            if (is_instance_of_one_in(exporter, written[i], term))
                return factors;
        if (++factors > MOST_REGROUPED_FACTORS)
            return 1;
    }
    return factors;
}

const Term *coq_regrouped(Signature *signature, const Term *term, size_t factors) {
    for (; factors > 2; factors--)
        term = term_compose(signature, term_compose(signature, term->outer, term->inner->outer),
                            term->inner->inner);
    return term;
}

const Term *coq_without_forks(Signature *signature, const Term *term) {
    const Term *parts[2] = {0};
    const size_t count = term_part_count(term);
    assert(count <= COUNT_OF(parts));
    for (size_t i = 0; i < count; i++)
        parts[i] = coq_without_forks(signature, term_part(term, i));
    if (term->kind != TERM_FORK)
        return count > 0 ? term_with_parts(signature, term, parts) : term;
    const Term *pair = term_pair(signature, parts[0], parts[1]);
    return term_compose(signature, term_pi1(signature, pair->target), pair);
}
