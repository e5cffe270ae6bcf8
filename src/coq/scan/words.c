// A word is a local if there is one, and otherwise a name in force. Text that is not understood is
// opaque: all that is known of it is what its words mean.
#include "coq/scan/words.h"

const Local *local_new(HoleSolver *solver, const Symbol *symbol, const Entity *entity,
                       const Local *outer) {
    spend(solver, 16);
    Local *local = NEW(solver->context, Local);
    *local = (Local){symbol, entity, outer};
    return local;
}

const Local *with_value(HoleSolver *solver, const Symbol *symbol, Gallina *value, Gallina *type,
                        const Local *outer) {
    const Entity entity = {.kind = ENTITY_VALUE, .value = value, .type = type};
    return local_new(solver, symbol, entity_new(solver->context, entity), outer);
}

void require_no_doubt(HoleSolver *solver, const Symbol *symbol, const char *doubt) {
    solver->has_doubted |= doubt != NULL;
    if (doubt)
        not_understood(solver, "the reader cannot be sure what %s means: %s",
                       quoted(solver->context, symbol->text), doubt);
}

static const Entity *undoubted(HoleSolver *solver, const Symbol *symbol, const Entity *entity) {
    solver->has_doubted |= entity && entity->rests_on_doubt;
    if (entity && (entity->kind == ENTITY_DOUBT || entity->notation))
        require_no_doubt(solver, symbol,
                         entity->notation ? entity->notation->doubt : entity->reason);
    return entity;
}

const Entity *find_word(Elaborator elaborator, const Symbol *symbol) {
    const Local *local = elaborator.locals;
    for (; local && local->symbol != symbol; local = local->outer)
        spend(elaborator.names->solver, 1);
    const Entity *entity =
        local ? local->entity : names_find(elaborator.names, SPACE_TERMS, symbol);
    elaborator.names->solver->is_outside = entity && entity->kind == ENTITY_FOREIGN;
    if (elaborator.names->solver->is_outside)
        not_understood(elaborator.names->solver,
                       "it is about another term language: `%s` is of the programmers' language",
                       symbol->text);
    return undoubted(elaborator.names->solver, symbol, entity);
}

static bool is_literal(const Syntax *syntax) {
    return syntax->after == syntax->first + 1 &&
           (syntax->first->kind == LEXEME_NUMBER || syntax->first->kind == LEXEME_STRING);
}

// It equals another only if the text, and all that the text mentions, is the same. Data may also
// depend on what it does not mention: on its generation, and on instances.
Gallina *opaque_syntax(Elaborator elaborator, const Syntax *syntax, Gallina *type,
                       const char *reason) {
    HoleSolver *solver = elaborator.names->solver;
    const bool is_data = !is_literal(syntax) && reduced(solver, type)->primitive != PRIMITIVE_SORT;
    const Local *instances = is_data ? elaborator.instances : NULL;
    size_t count = 2 * (size_t)(syntax->after - syntax->first);
    for (const Local *instance = instances; instance; instance = instance->outer)
        count++;
    Gallina *opaque = gallina_new(solver, FORM_OPAQUE, count);
    opaque->count = 0;
    bool has_constant = false;
    for (const Lexeme *at = syntax->first; at < syntax->after; at++) {
        spend(solver, (size_t)(at->end - at->start) / 8);
        if (at->kind == LEXEME_STRING)
            continue;
        if (lexeme_among(at, "ltac ltac2"))
            require_no_doubt(solver, at->symbol, "it runs a tactic");
        const Entity *meanings[] = {
            find_word(elaborator, at->symbol),
            undoubted(solver, at->symbol, names_find(elaborator.names, SPACE_INFIXES, at->symbol))};
        has_constant |=
            at->kind == LEXEME_WORD && (!meanings[0] || meanings[0]->kind != ENTITY_VALUE);
        for (size_t i = 0; i < COUNT_OF(meanings); i++)
            if (meanings[i] && meanings[i]->value)
                opaque->parts[opaque->count++] = meanings[i]->value;
    }
    for (; instances && has_constant; instances = instances->outer)
        opaque->parts[opaque->count++] = instances->entity->value;
    opaque->symbol =
        symbol_of(solver->context, lexemes_text(solver->context, syntax->first, syntax->after));
    opaque->generation = is_data ? syntax->first->generation : 0;
    opaque->reason = reason;
    return opaque;
}
