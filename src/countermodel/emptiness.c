// Emptiness spreads backwards, from a function's target to its source. Only its types and its level
// matter, so the declared functions are filed, each kind once, under the types in their targets.
#include "countermodel/emptiness.h"

// As written.
typedef struct {
    const Type *source;
    const Type *target;
    bool is_pure;
} Passage;

typedef VECTOR(Passage) PassageVector;

struct Emptiness {
    Model *backdrop;
    PassageVector *into;   // by the index of a declared type
    PassageVector raising; // these must raise, in the backdrop
};

typedef struct {
    const Emptiness *emptiness;
    Model *model;
    bool can_raise;
    TypeVector emptied;
    size_t done;   // how many of those have been followed up
    size_t visits; // to passages
} Spreading;

static Passage passage_of(const Operation *operation) {
    return (Passage){operation->target, operation->source, operation->level == LEVEL_PURE};
}

static bool leads_nowhere(const Model *model, Passage passage) {
    return model_is_inhabited(model, passage.source) && !model_is_inhabited(model, passage.target);
}

static void make_empty(Spreading *spreading, const Type *type) {
    Model *model = spreading->model;
    type = model_resolve(model, type);
    if (type->kind == TYPE_PRODUCT) {
        make_empty(spreading, type->left);
        make_empty(spreading, type->right);
    } else if (model_is_inhabited(model, type)) {
        model_set_size(model, type, 0);
        PUSH(model->meaning.context, &spreading->emptied, type);
    }
}

static void examine(Spreading *spreading, Passage passage) {
    spreading->visits++;
    if ((passage.is_pure || !spreading->can_raise) && leads_nowhere(spreading->model, passage))
        make_empty(spreading, passage.source);
}

static void examine_all(Spreading *spreading, const PassageVector *passages) {
    for (size_t i = 0; i < passages->count; i++)
        examine(spreading, passages->items[i]);
}

static void follow_up(Spreading *spreading) {
    while (spreading->done < spreading->emptied.count) {
        const Type *type = spreading->emptied.items[spreading->done++];
        if (type->kind == TYPE_BASE)
            examine_all(spreading, &spreading->emptiness->into[type->index]);
    }
}

static void file_under(Context *context, PassageVector *into, const Type *type, Passage passage) {
    if (type->kind == TYPE_PRODUCT) {
        file_under(context, into, type->left, passage);
        file_under(context, into, type->right, passage);
    } else if (type->kind == TYPE_BASE) {
        PUSH(context, &into[type->index], passage);
    }
}

static void add_if_new(Context *context, PassageVector *all, Table *seen, Passage passage) {
    if (table_add(context, seen,
                  key_of_pair(2 * passage.source->id + passage.is_pure, passage.target->id)))
        PUSH(context, all, passage);
}

static PassageVector declared_passages(Signature *signature) {
    Context *context = signature_context(signature);
    const Declarations *declared = signature_declarations(signature);
    PassageVector all = {0};
    Table seen = {0};
    for (size_t i = 0; i < declared->operations.count; i++)
        add_if_new(context, &all, &seen, passage_of(declared->operations.items[i]));
    for (size_t i = 0; i < declared->names.count; i++) {
        const Name *name = declared->names.items[i];
        for (size_t j = 0; j < name->parents->count; j++)
            add_if_new(context, &all, &seen,
                       (Passage){name->value, name->parents->items[j]->value, true});
    }
    table_release(context, &seen);
    return all;
}

const Emptiness *emptiness_of(Signature *signature) {
    Context *context = signature_context(signature);
    Emptiness *emptiness = NEW(context, Emptiness);
    emptiness->backdrop = model_new_partial(signature, NULL, NULL);
    if (signature_effect(signature) == EFFECT_STATE)
        return emptiness;
    emptiness->into =
        NEW_ARRAY(context, PassageVector, signature_declarations(signature)->types.count);
    PassageVector all = declared_passages(signature);
    for (size_t i = 0; i < all.count; i++)
        file_under(context, emptiness->into, all.items[i].target, all.items[i]);
    Spreading spreading = {.emptiness = emptiness, .model = emptiness->backdrop, .can_raise = true};
    examine_all(&spreading, &all);
    follow_up(&spreading);
    for (size_t i = 0; i < all.count; i++)
        if (leads_nowhere(emptiness->backdrop, all.items[i]))
            PUSH(context, &emptiness->raising, all.items[i]);
    RELEASE(context, &spreading.emptied);
    RELEASE(context, &all);
    return emptiness;
}

const Model *emptiness_backdrop(const Emptiness *emptiness) {
    return emptiness->backdrop;
}

bool empty_what_must_be(Solver *solver, const Emptiness *emptiness, Model *model, bool can_raise) {
    if (model->meaning.effect == EFFECT_STATE)
        return false;
    const OperationVector *variables = &model->scope->variables.operations;
    Spreading spreading = {.emptiness = emptiness, .model = model, .can_raise = can_raise};
    for (size_t i = 0; i < model->carriers.count; i++)
        if (!model->carriers.items[i]->same_as && model->carriers.items[i]->size == 0)
            PUSH(solver->context, &spreading.emptied, model->carriers.items[i]->type);
    if (!can_raise)
        examine_all(&spreading, &emptiness->raising);
    do {
        follow_up(&spreading);
        for (size_t i = 0; i < variables->count; i++)
            examine(&spreading, passage_of(variables->items[i]));
    } while (spreading.done < spreading.emptied.count && spreading.visits / 16 < BUDGET_WORK);
    RELEASE(solver->context, &spreading.emptied);
    solver_spend(solver, spreading.visits / 16);
    return spreading.done > 0 || emptiness->backdrop->carriers.count > 0;
}
