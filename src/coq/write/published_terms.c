// Terms and their levels as explicit expressions for STATES and EXCEPTIONS. Each constructor
// without parts is given its types, and from those Coq reads off the others.
#include "coq/write/exporter.h"

static Expression *word(Exporter *exporter, const char *text) {
    return coq_atom(&exporter->graph, text);
}

Expression *coq_published_term(Exporter *exporter, const Term *term) {
#define MAKE(state, exceptions, ...) COQ_APPLY(exporter, "t", state, exceptions, __VA_ARGS__)
    const Type *source = term->source;
    const bool is_known = (term->kind == TERM_LOOKUP || term->kind == TERM_UPDATE) &&
                          coq_has_known_type(exporter, term->name);
    Expression *parts[2] = {0};
    for (size_t i = 0; i < term_part_count(term) && i < COUNT_OF(parts); i++)
        parts[i] = coq_term(exporter, term_part(term, i));
    switch (term->kind) {
    case TERM_ID:
        return MAKE("@id", NULL, coq_type(exporter, source));
    case TERM_COMPOSE:
        return MAKE("comp", "comp %2 %1", parts[0], parts[1]);
    case TERM_FORGET:
        return MAKE("@forget", "empty", coq_type(exporter, source));
    case TERM_PI1:
        return MAKE("@pi1", "@in1", coq_type(exporter, source->left),
                    coq_type(exporter, source->right));
    case TERM_PI2:
        return MAKE("@pi2", "@in2", coq_type(exporter, source->left),
                    coq_type(exporter, source->right));
    case TERM_LOOKUP:
        return is_known
                   ? MAKE("lookup_as", "tag_as", word(exporter, coq_typing(exporter, term->name)))
                   : MAKE("lookup", "tag", coq_name_of(exporter, term->name));
    case TERM_UPDATE:
        return is_known
                   ? MAKE("update_as", "untag_as", word(exporter, coq_typing(exporter, term->name)))
                   : MAKE("update", "untag", coq_name_of(exporter, term->name));
    case TERM_PAIR:
        return MAKE("pair", "copair", parts[0], parts[1]);
    case TERM_FORK:
        exporter->modules[MODULE_DEFINED_TERMS] = true;
        return MAKE("fork", "cases", parts[0], parts[1]);
    case TERM_OPERATION:
        return word(exporter, coq_operation(exporter, term->operation));
    default: // only a step that nothing cites can have a tuple or a view
        exporter->lacks_global |= term->kind != TERM_PEEK || exporter->effect == EFFECT_STATE;
        return parts[0] ? MAKE("downcast", NULL, parts[0]) : word(exporter, "_");
    }
}

Expression *coq_published_level(Exporter *exporter, const Term *term, Level level) {
#define PROVE(state, exceptions, ...) COQ_APPLY(exporter, "p", state, exceptions, __VA_ARGS__)
    if (term->kind == TERM_COMPOSE || term->kind == TERM_PAIR) {
        Expression *first = coq_level_proof(exporter, term_part(term, 0), level);
        Expression *second = coq_level_proof(exporter, term_part(term, 1), level);
        return term->kind == TERM_COMPOSE
                   ? PROVE("is_comp", "is_comp %2 %1", first, second)
                   : PROVE("is_pair", "is_copair",
                           coq_level_proof(exporter, term->first, LEVEL_ACCESSOR), first, second);
    }
    if (term->level < level)
        return PROVE("is_pure_ro", "is_epure_ppg", coq_level_proof(exporter, term, LEVEL_PURE));
    if (term->kind == TERM_OPERATION)
        return word(exporter, coq_spelling(exporter, KEY_LEVEL, term->operation->id));
    if (term->kind == TERM_PEEK)
        return PROVE("is_downcast", NULL, coq_term(exporter, term->first));
    if (term->kind == TERM_LOOKUP)
        return coq_has_known_type(exporter, term->name)
                   ? PROVE("level_as", NULL, word(exporter, coq_typing(exporter, term->name)))
                   : PROVE("is_lookup", "is_tag", coq_name_of(exporter, term->name));
    return PROVE("(is_tpure _ : is pure %1)", "(is_tpure _ : is epure %1)",
                 coq_term(exporter, term));
}
