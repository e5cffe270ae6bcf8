// Each kind of term and each rule stands for a word of both effects, so changing the effect changes
// all the words. What is left is to reverse composites and arrows, and to swap the `dual` names.
#include "dual/dual.h"

#include "dual/parameters.h"
#include "dual/renaming.h"
#include "syntax/order.h"

typedef struct {
    Context *context;
    Effect effect; // of the original
    Renaming renaming;
    Parameters parameters;
    bool is_import; // then it has not been checked
    const Symbol *hole_word;
    bool hides_hole_word; // in the dual of the proof in hand, `sorry` names a fact or a label
} Dualizer;

static Identifier dual_identifier(Dualizer *dualizer, Space space, Identifier identifier) {
    identifier.symbol = rename_use(&dualizer->renaming, space, identifier.symbol);
    return identifier;
}

static const TypeExpr *dual_type(Dualizer *dualizer, const TypeExpr *type) {
    TypeExpr *dual = NEW(dualizer->context, TypeExpr);
    *dual = *type;
    if (type->kind == TYPE_EXPR_PRODUCT) {
        dual->left = dual_type(dualizer, type->left);
        dual->right = dual_type(dualizer, type->right);
    } else if (type->kind != TYPE_EXPR_UNIT) {
        const Space space = type->kind == TYPE_EXPR_VALUE ? SPACE_NAME : SPACE_TYPE;
        dual->symbol = rename_use(&dualizer->renaming, space, type->symbol);
    }
    return dual;
}

static Arrow dual_arrow(Dualizer *dualizer, Arrow arrow) {
    const TypeExpr *source = arrow.source;
    arrow.source = dual_type(dualizer, arrow.target);
    arrow.target = dual_type(dualizer, source);
    return arrow;
}

// An argument that its definition ignores is a term if there is one of that name.
static Space namespace_of(const Dualizer *dualizer, const Expr *named, ParameterRole use) {
    const bool is_term =
        use == USE_TERM || named->part_count > 0 ||
        (use == USE_NONE && is_declared(&dualizer->renaming, SPACE_TERM, expr_symbol(named)));
    return is_term ? SPACE_TERM : SPACE_NAME;
}

// `rethrow` and `keep` are each other's duals. Either word is read in either effect, so that one is
// left when the dual theory declares the other.
static Expr dual_rethrow(const Dualizer *dualizer, const Expr *rethrow) {
    const Effect effects[] = {effect_dual(dualizer->effect), dualizer->effect};
    for (size_t i = 0; i < COUNT_OF(effects); i++) {
        const Symbol *word = symbol_of(dualizer->context, word_text(effects[i], WORD_KEEP));
        if (!is_declared_in_dual(&dualizer->renaming, SPACE_TERM, word))
            return named_expr((Identifier){word, rethrow->position});
    }
    fail(dualizer->context, rethrow->position,
         "this has no dual, since the dual theory declares both `keep` and `rethrow`; give one of "
         "them another `dual` name");
}

static void dualize_expr(Dualizer *dualizer, const Expr *expr, ParameterRole use, Expr *dual) {
    *dual = *expr;
    if (expr->kind == EXPR_NAMED)
        *dual = named_expr(
            dual_identifier(dualizer, namespace_of(dualizer, expr, use), expr_identifier(expr)));
    else if (expr->kind == EXPR_ID && expr->type)
        dual->type = dual_type(dualizer, expr->type);
    const size_t count = expr->part_count;
    Expr *parts = expr_new_parts(dualizer->context, dual, count);
    for (size_t i = 0; i < count; i++)
        if (part_may_be_rethrow(expr, i) &&
            !is_declared(&dualizer->renaming, SPACE_TERM, expr_symbol(&expr->parts[i])))
            parts[i] = dual_rethrow(dualizer, &expr->parts[i]);
        else
            dualize_expr(dualizer, &expr->parts[i], use_of_part(&dualizer->parameters, expr, i),
                         &parts[expr->kind == EXPR_COMPOSE ? count - 1 - i : i]);
}

static const Expr *dual_term(Dualizer *dualizer, const Expr *term) {
    Expr *dual = NEW(dualizer->context, Expr);
    dualize_expr(dualizer, term, USE_TERM, dual);
    return dual;
}

static WrittenEquation dual_equation(Dualizer *dualizer, WrittenEquation equation) {
    equation.left = dual_term(dualizer, equation.left);
    equation.right = dual_term(dualizer, equation.right);
    return equation;
}

static Justification dual_justification(Dualizer *dualizer, Justification justification) {
    if (justification.kind == BY_FACT && dualizer->hides_hole_word &&
        justification.fact == dualizer->hole_word &&
        !is_declared(&dualizer->renaming, SPACE_FACT, justification.fact))
        justification.fact = symbol_of(dualizer->context, HOLE_SIGN);
    else if (justification.kind == BY_FACT)
        justification.fact = rename_use(&dualizer->renaming, SPACE_FACT, justification.fact);
    Identifier *premises = NEW_ARRAY(dualizer->context, Identifier, justification.premise_count);
    for (size_t i = 0; i < justification.premise_count; i++)
        premises[i] = dual_identifier(dualizer, SPACE_FACT, justification.premises[i]);
    justification.premises = premises;
    return justification;
}

// Its label comes into scope after it.
static WrittenStep dual_step(Dualizer *dualizer, const WrittenStep *step) {
    WrittenStep dual = *step;
    dual.first = dual_term(dualizer, step->first);
    Link *links = NEW_ARRAY(dualizer->context, Link, step->link_count);
    for (size_t i = 0; i < step->link_count; i++) {
        links[i] = step->links[i];
        links[i].term = dual_term(dualizer, links[i].term);
        links[i].justification = dual_justification(dualizer, links[i].justification);
    }
    dual.links = links;
    if (step->header.name.symbol)
        dual.header = rename_local(&dualizer->renaming, SPACE_FACT, &step->header);
    return dual;
}

// An import is dualized before it is checked, so its steps may not be in order yet. Where a name is
// both a fact and a later label, only the checker can tell which is meant. Then the labels are
// renamed as the facts are, which keeps both readings.
static Proof in_order(Dualizer *dualizer, Proof proof) {
    Renaming *renaming = &dualizer->renaming;
    IdentifierVector ahead = labels_cited_ahead(dualizer->context, &proof);
    bool are_facts = true;
    for (size_t i = 0; i < ahead.count; i++)
        are_facts &= is_declared(renaming, SPACE_FACT, ahead.items[i].symbol);
    if (are_facts && ahead.count > 0 && dualizer->is_import && renaming->policy == LOCALS_KEPT)
        renaming->clash = &proof.steps->header;
    RELEASE(dualizer->context, &ahead);
    return are_facts ? proof : with_ordered_steps(dualizer->context, proof);
}

static Proof dual_proof(Dualizer *dualizer, Proof proof) {
    proof = in_order(dualizer, proof);
    dualizer->hides_hole_word =
        is_declared_in_dual(&dualizer->renaming, SPACE_FACT, dualizer->hole_word);
    for (size_t i = 0; i < proof.step_count; i++)
        dualizer->hides_hole_word |= proof.steps[i].header.dual == dualizer->hole_word;
    if (proof.kind == PROOF_JUSTIFICATION)
        proof.justification = dual_justification(dualizer, proof.justification);
    WrittenStep *steps = NEW_ARRAY(dualizer->context, WrittenStep, proof.step_count);
    for (size_t i = 0; i < proof.step_count; i++)
        steps[i] = dual_step(dualizer, &proof.steps[i]);
    proof.steps = steps;
    return proof;
}

static const Variable *dual_variables(Dualizer *dualizer, const Theorem *theorem) {
    Variable *variables = NEW_ARRAY(dualizer->context, Variable, theorem->variable_count);
    for (size_t i = 0; i < theorem->variable_count; i++) {
        const Variable *variable = &theorem->variables[i];
        variables[i] = *variable;
        variables[i].header =
            rename_local(&dualizer->renaming, variable_space(variable), &variable->header);
    }
    for (size_t i = 0; i < theorem->variable_count; i++) {
        if (variables[i].kind == VARIABLE_TERM)
            variables[i].arrow = dual_arrow(dualizer, variables[i].arrow);
        if (variables[i].value)
            variables[i].value = dual_type(dualizer, variables[i].value);
    }
    return variables;
}

static const WrittenAssumption *dual_assumptions(Dualizer *dualizer, const Theorem *theorem) {
    WrittenAssumption *duals =
        NEW_ARRAY(dualizer->context, WrittenAssumption, theorem->assumption_count);
    for (size_t i = 0; i < theorem->assumption_count; i++) {
        const WrittenAssumption *assumption = &theorem->assumptions[i];
        duals[i].header = rename_local(&dualizer->renaming, SPACE_FACT, &assumption->header);
        duals[i].equation = dual_equation(dualizer, assumption->equation);
    }
    return duals;
}

// After a try at a scope: whether it failed, in which case the next one has begun. Only a clash
// that the user wrote outlasts all policies.
static bool must_try_again(Dualizer *dualizer) {
    Renaming *renaming = &dualizer->renaming;
    const Header *clash = renaming->clash;
    if (clash && renaming->policy == LOCALS_PRIMED)
        fail(dualizer->context, clash->name.position,
             "in the dual theory, `%s` would be called `%s`, which already means something else "
             "there; give it another `dual` name",
             clash->name.symbol->text, header_dual(*clash).name.symbol->text);
    renaming_begin_scope(renaming, clash ? renaming->policy + 1 : LOCALS_KEPT);
    return clash != NULL;
}

static Theorem dual_theorem(Dualizer *dualizer, const Theorem *theorem) {
    Theorem dual = *theorem;
    dual.header = header_dual(theorem->header);
    do {
        dual.variables = dual_variables(dualizer, theorem);
        dual.assumptions = dual_assumptions(dualizer, theorem);
        dual.claim = dual_equation(dualizer, theorem->claim);
        dual.proof = dual_proof(dualizer, theorem->proof);
    } while (must_try_again(dualizer));
    return dual;
}

static Definition dual_definition(Dualizer *dualizer, const Definition *definition) {
    Identifier *parameters = NEW_ARRAY(dualizer->context, Identifier, definition->parameter_count);
    Definition dual = *definition;
    dual.header = header_dual(definition->header);
    dual.parameters = parameters;
    do {
        for (size_t i = 0; i < definition->parameter_count; i++)
            parameters[i] = rename_parameter(&dualizer->renaming, &definition->parameters[i]);
        dual.body = dual_term(dualizer, definition->body);
    } while (must_try_again(dualizer));
    return dual;
}

static NameDeclaration dual_name(Dualizer *dualizer, const NameDeclaration *name) {
    return (NameDeclaration){header_dual(name->header), dual_type(dualizer, name->value)};
}

static Ordering dual_ordering(Dualizer *dualizer, const Ordering *ordering) {
    Ordering dual = *ordering;
    dual.lower = dual_identifier(dualizer, SPACE_NAME, ordering->lower);
    dual.upper = dual_identifier(dualizer, SPACE_NAME, ordering->upper);
    return dual;
}

static OperationDeclaration dual_operation(Dualizer *dualizer,
                                           const OperationDeclaration *operation) {
    return (OperationDeclaration){header_dual(operation->header),
                                  dual_arrow(dualizer, operation->arrow)};
}

static void dualize_declarations(Dualizer *dualizer, const Theory *theory, Theory *dual) {
    Context *context = dualizer->context;
    for (size_t i = 0; i < theory->types.count; i++)
        PUSH(context, &dual->types, header_dual(theory->types.items[i]));
    for (size_t i = 0; i < theory->names.count; i++)
        PUSH(context, &dual->names, dual_name(dualizer, &theory->names.items[i]));
    for (size_t i = 0; i < theory->hierarchy.count; i++)
        PUSH(context, &dual->hierarchy, dual_ordering(dualizer, &theory->hierarchy.items[i]));
    for (size_t i = 0; i < theory->operations.count; i++)
        PUSH(context, &dual->operations, dual_operation(dualizer, &theory->operations.items[i]));
    for (size_t i = 0; i < theory->definitions.count; i++)
        PUSH(context, &dual->definitions, dual_definition(dualizer, &theory->definitions.items[i]));
    for (size_t i = 0; i < theory->axioms.count; i++)
        PUSH(context, &dual->axioms, dual_theorem(dualizer, &theory->axioms.items[i]));
    for (size_t i = 0; i < theory->theorems.count; i++)
        PUSH(context, &dual->theorems, dual_theorem(dualizer, &theory->theorems.items[i]));
}

static Theory *dual_with_twins(Context *context, Table *twins, const Theory *theory,
                               bool is_import) {
    Theory *dual = NEW(context, Theory);
    *dual = (Theory){.header = header_dual(theory->header),
                     .effect = effect_dual(theory->effect),
                     .closed = theory->closed,
                     .format_is_written = theory->format_is_written,
                     .unicode_signs = theory->unicode_signs,
                     .wraps_phrases = theory->wraps_phrases,
                     .first_comment = theory->first_comment};
    for (size_t i = 0; i < theory->imports.count; i++) {
        Import import = theory->imports.items[i];
        if (import.theory)
            import.theory = theory_twin(context, twins, import.theory);
        PUSH(context, &dual->imports, import);
    }
    TheoryVector closure = {0};
    theory_closure(context, theory, &closure);
    Dualizer dualizer = {context,
                         theory->effect,
                         renaming_of(context, &closure),
                         parameters_of(context, &closure),
                         is_import,
                         .hole_word = symbol_of(context, HOLE_WORD)};
    dualize_declarations(&dualizer, theory, dual);
    renaming_release(&dualizer.renaming);
    RELEASE(context, &closure);
    return dual;
}

const Theory *theory_twin(Context *context, Table *twins, const Theory *theory) {
    const Theory *twin = table_get(twins, (uintptr_t)theory);
    if (!twin) {
        twin = dual_with_twins(context, twins, theory, true);
        table_put(context, twins, (uintptr_t)theory, twin);
        table_put(context, twins, (uintptr_t)twin, theory);
    }
    return twin;
}

Theory *theory_dual(Context *context, const Theory *theory) {
    Table twins = {0};
    Theory *dual = dual_with_twins(context, &twins, theory, false);
    table_release(context, &twins);
    return dual;
}
