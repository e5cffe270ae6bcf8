// Lists the declarations that a rendered theory shows, each as a formula. There is one function for
// each sort of declaration, and each runs over the theory and all that it imports.
#include "render/view/declarations.h"

typedef struct {
    Lexicon *lexicon;
    const Theory *theory;
    Table used; // by symbol: the identifiers of the terms that are shown
    ShownDeclarations shown;
    const char *heading; // waits for the first declaration of its sort
} Lister;

static Formula *add(Lister *lister, const char *doc) {
    PUSH(lister->lexicon->context, &lister->shown,
         (ShownDeclaration){lister->heading, doc, {.lexicon = lister->lexicon}});
    lister->heading = NULL;
    return &LAST(&lister->shown).formula;
}

// Types without a doc share a line.
static void list_types(Lister *lister, const Theory *theory) {
    for (size_t i = 0; i < theory->types.count; i++) {
        const Header *type = &theory->types.items[i];
        const bool joins = !lister->heading && !type->doc && !LAST(&lister->shown).doc;
        Formula *formula = joins ? &LAST(&lister->shown).formula : add(lister, type->doc);
        if (joins)
            formula_sign(formula, TOKEN_COMMA);
        formula_text(formula, TOKEN_TYPE, type->name.symbol->text);
    }
}

static void list_names(Lister *lister, const Theory *theory) {
    for (size_t i = 0; i < theory->names.count; i++) {
        const NameDeclaration *name = &theory->names.items[i];
        Formula *formula = add(lister, name->header.doc);
        formula_text(formula, TOKEN_NAME, name->header.name.symbol->text);
        formula_sign(formula, TOKEN_COLON);
        formula_type(formula, name->value);
    }
}

static void list_hierarchy(Lister *lister, const Theory *theory) {
    for (size_t i = 0; i < theory->hierarchy.count; i++) {
        Formula *formula = add(lister, NULL);
        formula_text(formula, TOKEN_NAME, theory->hierarchy.items[i].lower.symbol->text);
        formula_sign(formula, TOKEN_BELOW);
        formula_text(formula, TOKEN_NAME, theory->hierarchy.items[i].upper.symbol->text);
    }
}

static void list_operations(Lister *lister, const Theory *theory) {
    for (size_t i = 0; i < theory->operations.count; i++) {
        const OperationDeclaration *operation = &theory->operations.items[i];
        formula_arrow(add(lister, operation->header.doc), TOKEN_OPERATION, &operation->header,
                      &operation->arrow);
    }
}

// The left side of a definition, as the term that applies it to its own parameters.
static Expr applied_to_parameters(Context *context, const Definition *definition) {
    Expr call = named_expr(definition->header.name);
    Expr *parts = expr_new_parts(context, &call, definition->parameter_count);
    for (size_t i = 0; i < definition->parameter_count; i++)
        parts[i] = named_expr(definition->parameters[i]);
    return call;
}

static void list_definitions(Lister *lister, const Theory *theory) {
    for (size_t i = 0; i < theory->definitions.count; i++) {
        const Definition *definition = &theory->definitions.items[i];
        if (theory != lister->theory &&
            !table_has(&lister->used, definition->header.name.symbol->id))
            continue;
        const Expr left = applied_to_parameters(lister->lexicon->context, definition);
        Formula *formula = add(lister, definition->header.doc);
        lexicon_enter_definition(lister->lexicon, definition);
        formula_term(formula, &left);
        formula_sign(formula, TOKEN_DEFINED);
        formula_term(formula, definition->body);
    }
}

static void note_uses(Lister *lister, const Expr *expr) {
    if (expr->kind == EXPR_NAMED &&
        table_add(lister->lexicon->context, &lister->used, expr_symbol(expr)->id)) {
        const Definition *definition = lexicon_definition(lister->lexicon, expr_symbol(expr));
        if (definition)
            note_uses(lister, definition->body);
    }
    for (size_t i = 0; i < expr->part_count; i++)
        note_uses(lister, &expr->parts[i]);
}

static void note_statement(Lister *lister, const Theorem *theorem) {
    for (size_t i = 0; i < theorem->assumption_count; i++) {
        note_uses(lister, theorem->assumptions[i].equation.left);
        note_uses(lister, theorem->assumptions[i].equation.right);
    }
    note_uses(lister, theorem->claim.left);
    note_uses(lister, theorem->claim.right);
}

static void note_proof(Lister *lister, const Proof *proof) {
    for (size_t i = 0; i < proof->step_count; i++) {
        note_uses(lister, proof->steps[i].first);
        for (size_t j = 0; j < proof->steps[i].link_count; j++)
            note_uses(lister, proof->steps[i].links[j].term);
    }
}

static void note_all_uses(Lister *lister, TheoryView *view) {
    const Theory *theory = lister->theory;
    const IndexVector imported = view_imported(view);
    for (size_t i = 0; i < theory->definitions.count; i++)
        note_uses(lister, theory->definitions.items[i].body);
    for (size_t i = 0; i < theory->axioms.count; i++)
        note_statement(lister, &theory->axioms.items[i]);
    for (size_t i = 0; i < theory->theorems.count; i++) {
        note_statement(lister, &theory->theorems.items[i]);
        note_proof(lister, &theory->theorems.items[i].proof);
    }
    for (size_t i = 0; i < imported.count; i++)
        note_statement(lister, view->checked->reports.items[imported.items[i]].written);
}

ShownDeclarations declarations_shown(TheoryView *view) {
    Lexicon *lexicon = &view->lexicon;
    const Theory *theory = view->checked->theory;
    const struct {
        const char *heading;
        void (*list)(Lister *lister, const Theory *theory);
    } sorts[] = {
        {"types", list_types},
        {word_text(theory->effect, WORD_LOCATIONS), list_names},
        {"hierarchy", list_hierarchy},
        {"operations", list_operations},
        {"definitions", list_definitions},
    };
    Lister lister = {.lexicon = lexicon, .theory = theory};
    if (theory->imports.count > 0)
        note_all_uses(&lister, view);
    TheoryVector theories = {0};
    theory_closure(lexicon->context, theory, &theories);
    for (size_t sort = 0; sort < COUNT_OF(sorts); sort++) {
        lister.heading = sorts[sort].heading;
        for (size_t i = 0; i < theories.count; i++)
            sorts[sort].list(&lister, theories.items[i]);
    }
    lexicon_leave(lexicon);
    RELEASE(lexicon->context, &theories);
    return lister.shown;
}
