// Explicit expressions: each is made once and then remembered by the id of what it stands for, so
// what the kernel shares stays shared. This file has that bookkeeping, and types and names.
#include "coq/write/exporter.h"

void coq_clear_expressions(Exporter *exporter) {
    coq_graph_clear(&exporter->graph);
    table_clear(exporter->context, &exporter->made);
}

void coq_append_closed(Exporter *exporter, Text *text, Expression *root) {
    const bool has_names = coq_graph_share(&exporter->graph, root, 0) > 0;
    text_append(text, has_names ? "(\n" : "(");
    coq_graph_append_names(&exporter->graph, text, &exporter->namer, EXTENT_STATEMENT);
    text_append(text, has_names ? "  " : "");
    coq_append_expression(text, root);
    text_append_char(text, ')');
    coq_clear_expressions(exporter);
}

Expression *coq_made(const Exporter *exporter, KeyKind kind, uint32_t id) {
    return (Expression *)table_get(&exporter->made, key_of_pair(kind, id));
}

Expression *coq_remember(Exporter *exporter, KeyKind kind, uint32_t id, Expression *expression) {
    table_put(exporter->context, &exporter->made, key_of_pair(kind, id), expression);
    return expression;
}

Expression *coq_apply(Exporter *exporter, const char *stem, ByEffect patterns,
                      Expression *const *parts, size_t count) {
    const char *pattern = patterns[exporter->effect] ? patterns[exporter->effect] : patterns[0];
    return coq_expression(&exporter->graph, stem, pattern, parts, count);
}

static Expression *variable_of_other(Exporter *exporter, const char *name) {
    Expression *atom = coq_atom(&exporter->graph, name);
    atom->openness = OPEN_IN_OTHER;
    return atom;
}

static Expression *published_type(Exporter *exporter, const Type *type) {
    if (type->kind == TYPE_UNIT || type->kind == TYPE_GENERIC) // any type will do for the second
        return coq_atom(&exporter->graph, exporter->published->unit);
    if (type->kind == TYPE_PRODUCT) {
        Expression *left = coq_type(exporter, type->left);
        return COQ_APPLY(exporter, "T", exporter->published->product, NULL, left,
                         coq_type(exporter, type->right));
    }
    if (type->kind == TYPE_VALUE && !table_has(&exporter->locals, key_of_pair(KEY_TYPE, type->id)))
        return COQ_APPLY(exporter, NULL, "Val", NULL, coq_name_of(exporter, type->name));
    return coq_atom(&exporter->graph, coq_spelling(exporter, KEY_TYPE, type->id));
}

static Expression *make_type(Exporter *exporter, const Type *type) {
    if (exporter->published)
        return published_type(exporter, type);
    if (type->kind == TYPE_UNIT)
        return coq_expression(&exporter->graph, "T", "@neutral (@sort Mem)", NULL, 0);
    if (type->kind == TYPE_GENERIC) // any type will do
        return coq_type(exporter, type_unit(exporter->signature));
    if (type->kind == TYPE_PRODUCT) {
        Expression *left = coq_type(exporter, type->left);
        Expression *right = coq_type(exporter, type->right);
        return COQ_APPLY(exporter, "T", "@combine (@sort Mem)", NULL, left, right);
    }
    if (type->mentions.other)
        return variable_of_other(exporter, "val_other");
    return coq_atom(&exporter->graph, coq_spelling(exporter, KEY_TYPE, type->id));
}

Expression *coq_type(Exporter *exporter, const Type *type) {
    Expression *made = coq_made(exporter, KEY_TYPE, type->id);
    return made ? made : coq_remember(exporter, KEY_TYPE, type->id, make_type(exporter, type));
}

Expression *coq_name_of(Exporter *exporter, const Name *name) {
    if (name->kind == NAME_OTHER)
        return variable_of_other(exporter, "other");
    return coq_atom(&exporter->graph, coq_spelling(exporter, KEY_NAME, name->id));
}
