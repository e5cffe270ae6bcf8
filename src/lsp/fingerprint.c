// Hashes the syntax tree, so that comments, docs and the way a phrase is quoted or spelt do not
// count. Symbols are hashed by their text, since each reading of a file numbers them anew.
#include "lsp/fingerprint.h"

typedef struct {
    uint64_t content;
    uint64_t layout;
    uint32_t first_line;
    const Table *cited;
} Fingerprinter;

static void add(Fingerprinter *printer, uint64_t value) {
    printer->content = hash_mix(printer->content, value + 1);
}

static void add_symbol(Fingerprinter *printer, const Symbol *symbol) {
    add(printer, symbol ? hash_bytes(symbol->text, symbol->length) : 0);
}

static void add_position(Fingerprinter *printer, Position position) {
    printer->layout = hash_mix(printer->layout,
                               key_of_pair(position.line - printer->first_line, position.column));
}

static void add_header(Fingerprinter *printer, const Header *header) {
    add_symbol(printer, header->name.symbol);
    add_symbol(printer, header->dual); // it decides the letters of the types that are left open
    add_position(printer, header->name.position);
}

static void add_type(Fingerprinter *printer, const TypeExpr *type) {
    add(printer, type ? type->kind + 1 : 0);
    if (type && type->kind == TYPE_EXPR_PRODUCT) {
        add_type(printer, type->left);
        add_type(printer, type->right);
    } else if (type && type->kind != TYPE_EXPR_UNIT) {
        add_symbol(printer, type->symbol);
    }
}

static void add_arrow(Fingerprinter *printer, const Arrow *arrow) {
    add(printer, arrow->level);
    add_type(printer, arrow->source);
    add_type(printer, arrow->target);
}

static void add_term(Fingerprinter *printer, const Expr *expr) {
    add(printer, key_of_pair(expr->kind, expr->part_count));
    add_position(printer, expr->position);
    if (expr->kind == EXPR_NAMED)
        add_symbol(printer, expr_symbol(expr));
    else if (expr->kind == EXPR_ID)
        add_type(printer, expr->type);
    for (size_t i = 0; i < expr->part_count; i++)
        add_term(printer, &expr->parts[i]);
}

static void add_equation(Fingerprinter *printer, const WrittenEquation *equation) {
    add(printer, equation->strength);
    add_term(printer, equation->left);
    add_term(printer, equation->right);
}

static void add_citation(Fingerprinter *printer, Identifier cited) {
    size_t fact = 0;
    table_get_index(printer->cited, cited.symbol->id, &fact);
    add_symbol(printer, cited.symbol);
    add(printer, fact);
    add_position(printer, cited.position);
}

static void add_justification(Fingerprinter *printer, const Justification *justification) {
    add(printer, key_of_pair(justification->kind, justification->premise_count));
    add_position(printer, justification->position);
    if (justification->kind == BY_RULE)
        add(printer, justification->rule);
    if (justification->kind == BY_FACT)
        add_citation(printer, (Identifier){justification->fact, justification->position});
    for (size_t i = 0; i < justification->premise_count; i++)
        add_citation(printer, justification->premises[i]);
}

static void add_proof(Fingerprinter *printer, const Proof *proof) {
    add(printer, proof->kind);
    if (proof->kind == PROOF_JUSTIFICATION)
        add_justification(printer, &proof->justification);
    for (size_t i = 0; i < proof->step_count; i++) {
        const WrittenStep *step = &proof->steps[i];
        add_header(printer, &step->header);
        add_term(printer, step->first);
        add(printer, key_of_pair(step->is_chain, (uint32_t)step->link_count));
        for (size_t j = 0; j < step->link_count; j++) {
            add(printer, step->links[j].strength);
            add_position(printer, step->links[j].position);
            add_term(printer, step->links[j].term);
            add_justification(printer, &step->links[j].justification);
        }
    }
}

TheoremFingerprint fingerprint_theorem(const Theorem *theorem, const Table *cited) {
    Fingerprinter printer = {.first_line = theorem->header.name.position.line, .cited = cited};
    add_header(&printer, &theorem->header);
    add(&printer, theorem->variable_count);
    for (size_t i = 0; i < theorem->variable_count; i++) {
        const Variable *variable = &theorem->variables[i];
        add_header(&printer, &variable->header);
        add(&printer, variable->kind);
        add_arrow(&printer, &variable->arrow);
        add_type(&printer, variable->value);
    }
    add(&printer, theorem->assumption_count);
    for (size_t i = 0; i < theorem->assumption_count; i++) {
        add_header(&printer, &theorem->assumptions[i].header);
        add_equation(&printer, &theorem->assumptions[i].equation);
    }
    add_equation(&printer, &theorem->claim);
    const uint64_t statement = printer.content;
    add_proof(&printer, &theorem->proof);
    return (TheoremFingerprint){statement, printer.content, printer.layout};
}

static void add_declarations(Fingerprinter *printer, const Theory *theory) {
    add_symbol(printer, theory->header.name.symbol);
    add(printer, key_of_pair(theory->effect, theory->closed));
    const size_t counts[] = {theory->imports.count,    theory->types.count,
                             theory->names.count,      theory->hierarchy.count,
                             theory->operations.count, theory->definitions.count};
    for (size_t i = 0; i < COUNT_OF(counts); i++)
        add(printer, counts[i]);
    for (size_t i = 0; i < theory->imports.count; i++)
        add_symbol(printer, theory->imports.items[i].name.symbol);
    for (size_t i = 0; i < theory->types.count; i++)
        add_header(printer, &theory->types.items[i]);
    for (size_t i = 0; i < theory->names.count; i++) {
        add_header(printer, &theory->names.items[i].header);
        add_type(printer, theory->names.items[i].value);
    }
    for (size_t i = 0; i < theory->hierarchy.count; i++) {
        add_symbol(printer, theory->hierarchy.items[i].lower.symbol);
        add_symbol(printer, theory->hierarchy.items[i].upper.symbol);
    }
    for (size_t i = 0; i < theory->operations.count; i++) {
        add_header(printer, &theory->operations.items[i].header);
        add_arrow(printer, &theory->operations.items[i].arrow);
    }
    for (size_t i = 0; i < theory->definitions.count; i++) {
        const Definition *definition = &theory->definitions.items[i];
        add_header(printer, &definition->header);
        add(printer, definition->parameter_count);
        for (size_t j = 0; j < definition->parameter_count; j++)
            add_symbol(printer, definition->parameters[j].symbol);
        add_term(printer, definition->body);
    }
}

uint64_t fingerprint_declarations(Context *context, const Theory *theory) {
    Fingerprinter printer = {0};
    TheoryVector closure = {0};
    theory_closure(context, theory, &closure);
    for (size_t i = 0; i < closure.count; i++)
        add_declarations(&printer, closure.items[i]);
    RELEASE(context, &closure);
    return printer.content;
}
