// Terms and their levels as expressions in which Coq has nothing to infer.
//
// Parts are given as they are stored, for state. The pattern for exceptions puts them in the order
// of the dual constructor.
#include "coq/write/exporter.h"

enum { LONGEST_COMPUTED = 100 }; // Coq works out the level of a term up to this size

Expression *const *coq_clauses(Exporter *exporter, const Term *tuple) {
    const Expression *made = coq_made(exporter, KEY_CLAUSES, tuple->id);
    if (made)
        return made->parts;
    const size_t count = tuple->clause_count;
    Expression **from = ARENA_ARRAY(&exporter->graph.arena, Expression *, count + 1);
    Expression *source = coq_type(exporter, tuple->source);
    from[count] = COQ_APPLY(exporter, "t", "@no_clause Mem Ops", NULL, source);
    for (size_t i = count; i-- > 0;) {
        const Clause *clause = &tuple->clauses[i];
        Expression *term = coq_term(exporter, clause->term);
        from[i] = COQ_APPLY(exporter, "t", "@clause Mem Ops", NULL, source,
                            coq_type(exporter, clause->name->value),
                            coq_name_of(exporter, clause->name), term, from[i + 1]);
    }
    Expression *all = coq_expression(&exporter->graph, NULL, "", from, count + 1);
    return coq_remember(exporter, KEY_CLAUSES, tuple->id, all)->parts;
}

static Expression *make_term(Exporter *exporter, const Term *term) {
#define TYPE(type) coq_type(exporter, type)
#define TERM(term) coq_term(exporter, term)
#define MAKE(state, exceptions, ...) COQ_APPLY(exporter, "t", state, exceptions, __VA_ARGS__)
    if (exporter->published)
        return coq_published_term(exporter, term);
    const Type *source = term->source;
    const Type *target = term->target;
    switch (term->kind) {
    case TERM_ID:
        return MAKE("@id Mem Ops", NULL, TYPE(source));
    case TERM_COMPOSE:
        return MAKE("@compose Mem Ops", "@compose Mem Ops %3 %2 %1 %5 %4", TYPE(source),
                    TYPE(term->inner->target), TYPE(target), TERM(term->outer), TERM(term->inner));
    case TERM_FORGET:
        return MAKE("@forget Mem Ops", "@empty Mem Ops", TYPE(source));
    case TERM_PI1:
        return MAKE("@pi1 Mem Ops", "@in1 Mem Ops", TYPE(source->left), TYPE(source->right));
    case TERM_PI2:
        return MAKE("@pi2 Mem Ops", "@in2 Mem Ops", TYPE(source->left), TYPE(source->right));
    case TERM_LOOKUP:
        return MAKE("@lookup Mem Ops", "@tag Mem Ops", TYPE(target),
                    coq_name_of(exporter, term->name));
    case TERM_UPDATE:
        return MAKE("@update Mem Ops", "@untag Mem Ops", TYPE(source),
                    coq_name_of(exporter, term->name));
    case TERM_PAIR:
        return MAKE("@pair Mem Ops", "@copair Mem Ops %2 %3 %1", TYPE(source), TYPE(target->left),
                    TYPE(target->right), TERM(term->first), TERM(term->second));
    case TERM_FORK:
        return MAKE("@fork Mem Ops", "@case Mem Ops %2 %1", TYPE(source), TYPE(target),
                    TERM(term->first), TERM(term->second));
    case TERM_PEEK:
        return MAKE("@peek Mem Ops", "@downcast Mem Ops %2 %1", TYPE(source), TYPE(target),
                    TERM(term->first));
    case TERM_TUPLE:
        return MAKE("@tuple Mem Ops", "@cotuple Mem Ops", TYPE(source),
                    coq_clauses(exporter, term)[0]);
    case TERM_VIEW:
        return MAKE("@view Mem Ops", "@cast Mem Ops", TYPE(target), TYPE(source),
                    coq_name_of(exporter, term->name), coq_name_of(exporter, term->above),
                    coq_below_proof(exporter, term->name, term->above));
    default:
        return coq_atom(&exporter->graph, coq_operation(exporter, term->operation));
    }
}

static bool is_computed(const Term *term) {
    if (term->size > LONGEST_COMPUTED || term->kind == TERM_OPERATION)
        return term->kind == TERM_PEEK;
    if (term->kind != TERM_COMPOSE && term->kind != TERM_PAIR)
        return true;
    return is_computed(term_part(term, 0)) && is_computed(term_part(term, 1));
}

static Expression *make_level_proof(Exporter *exporter, const Term *term, Level level) {
#define PROVE(state, exceptions, ...) COQ_APPLY(exporter, "p", state, exceptions, __VA_ARGS__)
    const Type *source = term->source;
    const Type *target = term->target;
    if (exporter->published)
        return coq_published_level(exporter, term, level);
    if (is_computed(term))
        return coq_atom(&exporter->graph, "(@eq_refl bool true)");
    if (term->kind == TERM_OPERATION) {
        Expression *given =
            coq_atom(&exporter->graph, coq_spelling(exporter, KEY_LEVEL, term->operation->id));
        return term->level == level
                   ? given
                   : PROVE("@pure_is_accessor Mem Ops", "@pure_is_propagator Mem Ops %2 %1",
                           TYPE(source), TYPE(target), TERM(term), given);
    }
    Expression *word = coq_atom(&exporter->graph, level_name(exporter->effect, level));
    Expression *first = coq_level_proof(exporter, term_part(term, 0), level);
    Expression *second = coq_level_proof(exporter, term_part(term, 1), level);
    if (term->kind == TERM_PAIR)
        return PROVE("@pair_is Mem Ops", "@copair_is Mem Ops %1 %3 %4 %2", word, TYPE(source),
                     TYPE(target->left), TYPE(target->right), TERM(term->first), TERM(term->second),
                     first, second);
    return PROVE("@compose_is Mem Ops", "@compose_is Mem Ops %1 %4 %3 %2 %6 %5", word, TYPE(source),
                 TYPE(term->inner->target), TYPE(target), TERM(term->outer), TERM(term->inner),
                 first, second);
}

// Makes the expression of this kind for each inner part of a composite, the innermost first.
static Expression *make_along_inner(Exporter *exporter, KeyKind kind, const Term *term) {
    Expression *made = coq_made(exporter, kind, term->id);
    TermVector pending = {0};
    for (; !made && !coq_made(exporter, kind, term->id); term = term->inner) {
        PUSH(exporter->context, &pending, term);
        if (term->kind != TERM_COMPOSE)
            break;
    }
    const Level level = kind == KEY_IS_PURE ? LEVEL_PURE : LEVEL_ACCESSOR;
    while (pending.count > 0) {
        term = POP(&pending);
        made = coq_remember(exporter, kind, term->id,
                            kind == KEY_TERM ? make_term(exporter, term)
                                             : make_level_proof(exporter, term, level));
    }
    RELEASE(exporter->context, &pending);
    return made;
}

Expression *coq_term(Exporter *exporter, const Term *term) {
    return make_along_inner(exporter, KEY_TERM, term);
}

Expression *coq_level_proof(Exporter *exporter, const Term *term, Level level) {
    return make_along_inner(exporter, level == LEVEL_PURE ? KEY_IS_PURE : KEY_IS_ACCESSOR, term);
}

Expression *coq_about_sides(Exporter *exporter, const char *head, Equation equation) {
    return COQ_APPLY(exporter, NULL, head, NULL,
                     TYPE(written_source(exporter->effect, equation.left)),
                     TYPE(written_target(exporter->effect, equation.left)), TERM(equation.left),
                     TERM(equation.right));
}
