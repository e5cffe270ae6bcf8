// Folding definitions back, by matching their bodies against the kernel's terms. A match is exact,
// brackets included, so Coq finds the folded and the unfolded term convertible.
#include "coq/coqeffects/macro.h"

#include <string.h>

// What the parameters of a macro stand for. Without a call, matching finds that out.
typedef struct Bindings Bindings;
struct Bindings {
    const Macro *macro;
    const Expr *call;
    const Bindings *caller;
    const Term **terms;
    const Name **names;
};

static bool matches(Writer *writer, const Expr *expr, const Bindings *bindings, const Term *term);

static bool name_matches(Writer *writer, const Expr *expr, const Bindings *bindings,
                         const Name *name) {
    size_t index;
    if (!parameter_index(bindings->macro->definition, expr_symbol(expr), &index))
        return name->kind == NAME_DECLARED && name->symbol == expr_symbol(expr);
    // A parameter has the library's abstract value type, and a declared name has its own.
    if (has_known_type(writer, name))
        return false;
    if (bindings->call)
        return name_matches(writer, &bindings->call->parts[index], bindings->caller, name);
    if (!bindings->names[index])
        bindings->names[index] = name;
    return bindings->names[index] == name;
}

static bool body_matches(Writer *writer, Bindings bindings, const Term *term, Call *call) {
    Context *context = writer->context;
    const size_t count = bindings.macro->definition->parameter_count;
    bindings.terms = context_resize(context, NULL, count + 1, sizeof(Term *));
    bindings.names = context_resize(context, NULL, count + 1, sizeof(Name *));
    memset(bindings.terms, 0, count * sizeof(Term *));
    memset(bindings.names, 0, count * sizeof(Name *));
    bool fits = matches(writer, bindings.macro->definition->body, &bindings, term);
    // A body that is only its parameter would match everything, for ever.
    for (size_t i = 0; call && i < count; i++)
        fits = fits && bindings.terms[i] != term;
    for (size_t i = 0; call && fits && i < count; i++) {
        if (bindings.terms[i])
            PUSH(context, &call->terms, bindings.terms[i]);
        if (bindings.names[i])
            PUSH(context, &call->names, bindings.names[i]);
    }
    context_release(context, bindings.terms);
    context_release(context, bindings.names);
    return fits;
}

static bool named_matches(Writer *writer, const Expr *expr, const Bindings *bindings,
                          const Term *term) {
    const Definition *within = bindings->macro->definition;
    size_t index;
    if (parameter_index(within, expr_symbol(expr), &index)) {
        if (bindings->terms[index])
            return bindings->terms[index] == term;
        bindings->terms[index] = term;
        return !bindings->call ||
               matches(writer, &bindings->call->parts[index], bindings->caller, term);
    }
    const Macro *callee = macro_called(writer, within, expr);
    if (callee)
        return body_matches(writer, (Bindings){.macro = callee, .call = expr, .caller = bindings},
                            term, NULL);
    return term->kind == TERM_OPERATION &&
           term->operation == table_get(&writer->operations, expr_symbol(expr)->id);
}

static bool composite_matches(Writer *writer, const Expr *expr, const Bindings *bindings,
                              const Term *term) {
    for (uint32_t i = 0;; i++, term = term->inner) {
        const Expr *factor =
            &expr->parts[writer->effect == EFFECT_STATE ? i : expr->part_count - 1 - i];
        if (i + 1 == expr->part_count)
            return matches(writer, factor, bindings, term);
        if (term->kind != TERM_COMPOSE || !matches(writer, factor, bindings, term->outer))
            return false;
    }
}

static bool matches(Writer *writer, const Expr *expr, const Bindings *bindings, const Term *term) {
    static const TermKind KINDS[EXPR_DO + 1] = {
        [EXPR_ID] = TERM_ID,     [EXPR_FORGET] = TERM_FORGET, [EXPR_PI1] = TERM_PI1,
        [EXPR_PI2] = TERM_PI2,   [EXPR_LOOKUP] = TERM_LOOKUP, [EXPR_UPDATE] = TERM_UPDATE,
        [EXPR_PAIR] = TERM_PAIR, [EXPR_FORK] = TERM_FORK,     [EXPR_PEEK] = TERM_PEEK};
    if (expr->kind == EXPR_NAMED)
        return named_matches(writer, expr, bindings, term);
    if (expr->kind == EXPR_COMPOSE)
        return composite_matches(writer, expr, bindings, term);
    if (term->kind != KINDS[expr->kind])
        return false;
    if (expr->kind == EXPR_LOOKUP || expr->kind == EXPR_UPDATE)
        return name_matches(writer, expr->parts, bindings, term->name);
    for (size_t i = 0; i < expr->part_count; i++)
        if (!matches(writer, &expr->parts[i], bindings, term_part(term, i)))
            return false;
    return true;
}

const Call *call_of(Writer *writer, const Term *term) {
    static const Call NONE = {0};
    Locals *locals = &writer->locals;
    if (locals->macros.count == 0 || term->size == 1)
        return NULL;
    const Call *known = table_get(&locals->calls, term->id);
    if (known)
        return known->name ? known : NULL;
    for (size_t i = 0; i < locals->macros.count; i++) {
        Macro *macro = locals->macros.items[i];
        Call found = {0};
        if (!body_matches(writer, (Bindings){.macro = macro}, term, &found))
            continue;
        macro_define(writer, macro);
        Call *call = NEW(writer->context, Call);
        *call = found;
        call->name = macro->name;
        table_put(writer->context, &locals->calls, term->id, call);
        return call;
    }
    table_put(writer->context, &locals->calls, term->id, &NONE);
    return NULL;
}
