// Counts the symbols of a written term or type, with one more for every 32 bytes of an identifier.
#include "files/written_size.h"

enum { BYTES_PER_SYMBOL = 32 };

static size_t symbol_size(const Symbol *symbol) {
    return 1 + (symbol ? symbol->length / BYTES_PER_SYMBOL : 0);
}

size_t written_type_size(const TypeExpr *type) {
    if (type->kind == TYPE_EXPR_PRODUCT)
        return 1 + written_type_size(type->left) + written_type_size(type->right);
    return type->kind == TYPE_EXPR_UNIT ? 1 : symbol_size(type->symbol);
}

size_t written_term_size(const Expr *term) {
    size_t size = term->kind == EXPR_ID && term->type ? written_type_size(term->type)
                                                      : symbol_size(expr_symbol(term));
    for (size_t i = 0; i < term->part_count; i++)
        size += written_term_size(&term->parts[i]);
    return size;
}
