// Emptiness spreads backwards, from a function's target to its source. Only its types and its level
// matter, so the declared functions are filed, each kind once, under the types in their targets.
#include "countermodel/emptiness.h"

// As written.
typedef struct {
    const Type *source;
    const Type *target;
    bool is_pure;
} FunctionType;

typedef VECTOR(FunctionType) FunctionTypeVector;

struct EmptyTypes {
    Model *backdrop;
    FunctionTypeVector *into;   // by the index of a declared type
    FunctionTypeVector raising; // these must raise, in the backdrop
};

typedef struct {
    const EmptyTypes *emptiness;
    Model *model;
    bool can_raise;
    TypeVector emptied;
    size_t done;   // how many of those have been followed up
    size_t visits; // to functions
} Propagation;

static FunctionType type_of(const Operation *operation) {
    return (FunctionType){operation->target, operation->source, operation->level == LEVEL_PURE};
}

static bool leads_nowhere(const Model *model, FunctionType function) {
    return model_is_inhabited(model, function.source) &&
           !model_is_inhabited(model, function.target);
}

static void make_empty(Propagation *propagation, const Type *type) {
    Model *model = propagation->model;
    type = model_resolve(model, type);
    if (type->kind == TYPE_PRODUCT) {
        make_empty(propagation, type->left);
        make_empty(propagation, type->right);
    } else if (model_is_inhabited(model, type)) {
        model_set_size(model, type, 0);
        PUSH(model->meaning.context, &propagation->emptied, type);
    }
}

static void examine(Propagation *propagation, FunctionType function) {
    propagation->visits++;
    if ((function.is_pure || !propagation->can_raise) &&
        leads_nowhere(propagation->model, function))
        make_empty(propagation, function.source);
}

static void examine_all(Propagation *propagation, const FunctionTypeVector *functions) {
    for (size_t i = 0; i < functions->count; i++)
        examine(propagation, functions->items[i]);
}

static void follow_up(Propagation *propagation) {
    while (propagation->done < propagation->emptied.count) {
        const Type *type = propagation->emptied.items[propagation->done++];
        if (type->kind == TYPE_BASE)
            examine_all(propagation, &propagation->emptiness->into[type->index]);
    }
}

static void file_under(Context *context, FunctionTypeVector *into, const Type *type,
                       FunctionType function) {
    if (type->kind == TYPE_PRODUCT) {
        file_under(context, into, type->left, function);
        file_under(context, into, type->right, function);
    } else if (type->kind == TYPE_BASE) {
        PUSH(context, &into[type->index], function);
    }
}

static void add_if_new(Context *context, FunctionTypeVector *all, Table *seen,
                       FunctionType function) {
    if (table_add(context, seen,
                  key_of_pair(2 * function.source->id + function.is_pure, function.target->id)))
        PUSH(context, all, function);
}

static FunctionTypeVector declared_functions(Signature *signature) {
    Context *context = signature_context(signature);
    const Declarations *declared = signature_declarations(signature);
    FunctionTypeVector all = {0};
    Table seen = {0};
    for (size_t i = 0; i < declared->operations.count; i++)
        add_if_new(context, &all, &seen, type_of(declared->operations.items[i]));
    for (size_t i = 0; i < declared->names.count; i++) {
        const Name *name = declared->names.items[i];
        for (size_t j = 0; j < name->parents->count; j++)
            add_if_new(context, &all, &seen,
                       (FunctionType){name->value, name->parents->items[j]->value, true});
    }
    table_release(context, &seen);
    return all;
}

const EmptyTypes *emptiness_of(Signature *signature) {
    Context *context = signature_context(signature);
    EmptyTypes *emptiness = NEW(context, EmptyTypes);
    emptiness->backdrop = model_new_partial(signature, NULL, NULL);
    if (signature_effect(signature) == EFFECT_STATE)
        return emptiness;
    emptiness->into =
        NEW_ARRAY(context, FunctionTypeVector, signature_declarations(signature)->types.count);
    FunctionTypeVector all = declared_functions(signature);
    for (size_t i = 0; i < all.count; i++)
        file_under(context, emptiness->into, all.items[i].target, all.items[i]);
    Propagation propagation = {
        .emptiness = emptiness, .model = emptiness->backdrop, .can_raise = true};
    examine_all(&propagation, &all);
    follow_up(&propagation);
    for (size_t i = 0; i < all.count; i++)
        if (leads_nowhere(emptiness->backdrop, all.items[i]))
            PUSH(context, &emptiness->raising, all.items[i]);
    RELEASE(context, &propagation.emptied);
    RELEASE(context, &all);
    return emptiness;
}

const Model *emptiness_backdrop(const EmptyTypes *emptiness) {
    return emptiness->backdrop;
}

bool empty_what_must_be(Solver *solver, const EmptyTypes *emptiness, Model *model, bool can_raise) {
    if (model->meaning.effect == EFFECT_STATE)
        return false;
    const OperationVector *variables = &model->scope->variables.operations;
    Propagation propagation = {.emptiness = emptiness, .model = model, .can_raise = can_raise};
    for (size_t i = 0; i < model->carriers.count; i++)
        if (!model->carriers.items[i]->same_as && model->carriers.items[i]->size == 0)
            PUSH(solver->context, &propagation.emptied, model->carriers.items[i]->type);
    if (!can_raise)
        examine_all(&propagation, &emptiness->raising);
    do {
        follow_up(&propagation);
        for (size_t i = 0; i < variables->count; i++)
            examine(&propagation, type_of(variables->items[i]));
    } while (propagation.done < propagation.emptied.count && propagation.visits / 16 < BUDGET_WORK);
    RELEASE(solver->context, &propagation.emptied);
    solver_spend(solver, propagation.visits / 16);
    return propagation.done > 0 || emptiness->backdrop->carriers.count > 0;
}
