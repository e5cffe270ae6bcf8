// Lists the names of a theory for hover, completion, the outline and going to a definition. It
// works on the theory as written, so it serves also when that does not pass the checker.
#include "lsp/entity.h"

#include "syntax/print.h"

void add_declared_entities(Context *context, const Theory *theory, EntityVector *entities) {
    for (size_t i = 0; i < theory->types.count; i++)
        PUSH(context, entities,
             (WrittenEntity){ENTITY_TYPE, SPACE_TYPE, .header = theory->types.items[i]});
    for (size_t i = 0; i < theory->names.count; i++) {
        const NameDeclaration *name = &theory->names.items[i];
        PUSH(context, entities,
             (WrittenEntity){ENTITY_NAME, SPACE_NAME, name->header, .name = name});
    }
    for (size_t i = 0; i < theory->operations.count; i++) {
        const OperationDeclaration *term = &theory->operations.items[i];
        PUSH(context, entities,
             (WrittenEntity){ENTITY_OPERATION, SPACE_TERM, term->header, .operation = term});
    }
    for (size_t i = 0; i < theory->definitions.count; i++) {
        const Definition *term = &theory->definitions.items[i];
        PUSH(context, entities,
             (WrittenEntity){ENTITY_DEFINITION, SPACE_TERM, term->header, .definition = term});
    }
    for (size_t i = 0; i < theory->axioms.count; i++) {
        const Theorem *fact = &theory->axioms.items[i];
        PUSH(context, entities,
             (WrittenEntity){ENTITY_AXIOM, SPACE_FACT, fact->header, .theorem = fact});
    }
    for (size_t i = 0; i < theory->theorems.count; i++) {
        const Theorem *fact = &theory->theorems.items[i];
        PUSH(context, entities,
             (WrittenEntity){ENTITY_THEOREM, SPACE_FACT, fact->header, .theorem = fact});
    }
}

void add_local_entities(Context *context, const Theorem *theorem, EntityVector *entities) {
    for (size_t i = 0; i < theorem->variable_count; i++) {
        const Variable *local = &theorem->variables[i];
        PUSH(context, entities,
             (WrittenEntity){ENTITY_VARIABLE, variable_space(local), local->header,
                             .variable = local});
    }
    for (size_t i = 0; i < theorem->assumption_count; i++) {
        const WrittenAssumption *label = &theorem->assumptions[i];
        PUSH(context, entities,
             (WrittenEntity){ENTITY_ASSUMPTION, SPACE_FACT, label->header, .assumption = label});
    }
    for (size_t i = 0; theorem->proof.kind == PROOF_STEPS && i < theorem->proof.step_count; i++) {
        const WrittenStep *label = &theorem->proof.steps[i];
        PUSH(context, entities,
             (WrittenEntity){ENTITY_STEP, SPACE_FACT, label->header, .step = label});
    }
}

EntityVector entities_in_scope(Context *context, const Theory *theory,
                               const Occurrence *occurrence) {
    EntityVector entities = {0};
    if (occurrence->theorem)
        add_local_entities(context, occurrence->theorem, &entities);
    const Definition *definition = occurrence->definition;
    for (size_t i = 0; definition && i < 2 * definition->parameter_count; i++)
        PUSH(context, &entities,
             (WrittenEntity){ENTITY_PARAMETER, i % 2 == 0 ? SPACE_TERM : SPACE_NAME,
                             .header.name = definition->parameters[i / 2]});
    TheoryVector closure = {0};
    theory_closure(context, theory, &closure);
    while (closure.count > 0)
        add_declared_entities(context, POP(&closure), &entities);
    return entities;
}

// How likely it is that an entity with the right name is the one meant.
static int likelihood(const WrittenEntity *entity, const Occurrence *occurrence) {
    const Position declared = entity->header.name.position;
    if (!occurrence->has_space)
        return is_same_place(declared, occurrence->position) ? 3
               : entity->space <= SPACE_NAME                 ? 2
                                                             : 1;
    if (entity->space != occurrence->space) // a definition's argument may be a name
        return entity->space == SPACE_NAME && occurrence->space == SPACE_TERM;
    // A fact is meant before a label that stands later, or on the same step.
    return entity->kind == ENTITY_STEP &&
                   !is_before(last_position_in_step(entity->step), occurrence->position)
               ? 2
               : 3;
}

const WrittenEntity *entity_meant(Context *context, const Theory *theory,
                                  const Occurrence *occurrence) {
    const EntityVector entities = entities_in_scope(context, theory, occurrence);
    const WrittenEntity *meant = NULL;
    for (size_t i = 0; i < entities.count; i++) {
        const WrittenEntity *entity = &entities.items[i];
        if (entity->header.name.symbol == occurrence->symbol &&
            likelihood(entity, occurrence) > (meant ? likelihood(meant, occurrence) : 0))
            meant = entity;
    }
    return meant;
}

void print_entity(Text *text, Effect effect, const WrittenEntity *entity) {
    switch (entity->kind) {
    case ENTITY_NAME:
        text_printf(text, "%s ", word_text(effect, WORD_LOCATION));
        print_type_expr(text, effect, entity->name->value);
        break;
    case ENTITY_OPERATION:
        print_arrow(text, effect, &entity->operation->arrow);
        break;
    case ENTITY_DEFINITION:
        print_expr(text, effect, entity->definition->body);
        break;
    case ENTITY_AXIOM:
    case ENTITY_THEOREM:
        print_equation(text, effect, &entity->theorem->claim);
        break;
    case ENTITY_VARIABLE:
        put_variable(&(Printer){.text = text, .effect = effect}, entity->variable);
        break;
    case ENTITY_ASSUMPTION:
        print_equation(text, effect, &entity->assumption->equation);
        break;
    case ENTITY_STEP: {
        const WrittenEquation equation = equation_of_step(entity->step);
        print_equation(text, effect, &equation);
        break;
    }
    default:
        text_append(text, entity->kind == ENTITY_TYPE ? "type" : "parameter");
    }
}
