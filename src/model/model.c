// The life of a finite model, and the names that are in play in it. sets.c has its sets, and
// function.c its tables.
#include "model/model.h"

#include "model/function.h"

static Context *context_of(const Model *model) {
    return model->meaning.context;
}

static void add_first_names(Model *model) {
    model->meaning.variables = model->scope ? &model->scope->variables.names : NULL;
    const NameVector *names = model->parent ? &model->parent->meaning.names
                                            : &signature_declarations(model->signature)->names;
    for (size_t i = 0; !model->is_partial && i < names->count; i++)
        interpretation_add_name(&model->meaning, names->items[i]);
}

static Model *start(Model *model, Signature *signature, const Scope *scope) {
    Context *context = signature_context(signature);
    model->meaning = (Interpretation){.context = context,
                                      .effect = signature_effect(signature),
                                      .apply = model_apply,
                                      .convert = model_convert};
    model->signature = signature;
    model->scope = scope;
    model->default_size = model->parent ? model->parent->default_size : 1;
    model->arena.context = context;
    model->scratch.context = context;
    add_first_names(model);
    return model;
}

Model *model_new(Signature *signature, const Scope *scope) {
    return start(NEW(signature_context(signature), Model), signature, scope);
}

Model *model_new_partial(Signature *signature, const Scope *scope, const Model *backdrop) {
    Model *model = NEW(signature_context(signature), Model);
    model->backdrop = backdrop;
    model->is_partial = true;
    return start(model, signature, scope);
}

Model *model_extend(Model *parent, const Scope *scope) {
    Model *model = ARENA_NEW(&parent->arena, Model);
    model->backdrop = model->parent = parent;
    return start(model, parent->signature, scope);
}

static void release_tables(Model *model) {
    Context *context = context_of(model);
    for (size_t i = 0; i < model->functions.count; i++)
        function_release(context, model->functions.items[i]);
    for (size_t i = 0; i < model->carriers.count; i++) {
        RELEASE(context, &model->carriers.items[i]->labels);
        table_release(context, &model->carriers.items[i]->numbers);
    }
    RELEASE(context, &model->functions);
    RELEASE(context, &model->carriers);
    RELEASE(context, &model->meaning.names);
    table_release(context, &model->function_index);
    table_release(context, &model->carrier_index);
    table_release(context, &model->meaning.places);
}

void model_release(Model *model) {
    release_tables(model);
    arena_release(&model->arena);
    arena_release(&model->scratch);
}

void model_clear(Model *model) {
    release_tables(model);
    arena_reset(&model->arena);
    model->oracle = NULL;
    add_first_names(model);
}

Arena *model_scratch(Model *model) {
    while (model->parent)
        model = model->parent;
    arena_reset(&model->scratch);
    return &model->scratch;
}

void model_add_name(Model *model, const Name *name) {
    if (!interpretation_has_name(&model->meaning, name))
        interpretation_add_name(&model->meaning, name);
}

const Name *extra_name_new(Context *context, const Symbol *symbol) {
    static const NameVector none = {0};
    Name *name = NEW(context, Name);
    Type *type = NEW(context, Type);
    *type = (Type){.kind = TYPE_VALUE, .id = UINT32_MAX, .size = 1, .name = name};
    *name = (Name){.kind = NAME_OTHER,
                   .id = UINT32_MAX,
                   .symbol = symbol,
                   .value = type,
                   .parents = &none,
                   .children = &none};
    return name;
}

static bool occurs_in(const Model *model, const Type *part, const Type *type) {
    while (type != part && type_binding(model, type))
        type = type_binding(model, type);
    return type == part || (type->kind == TYPE_PRODUCT && (occurs_in(model, part, type->left) ||
                                                           occurs_in(model, part, type->right)));
}

// False if the variable would come to stand for a type that contains it.
static bool bind_without_cycle(Model *model, const Type *variable, const Type *type) {
    if (occurs_in(model, variable, type))
        return model_resolve(model, variable) == model_resolve(model, type);
    model_bind_type(model, variable, type);
    return true;
}

// Makes `pattern` stand for `type`, by binding those of the model's type variables that are free.
static bool match_type(Model *model, const Type *pattern, const Type *type) {
    pattern = model_resolve(model, pattern);
    type = model_resolve(model, type);
    if (pattern->kind == TYPE_VARIABLE && pattern->scope == model->scope)
        return bind_without_cycle(model, pattern, type);
    return pattern == type || (pattern->kind == TYPE_PRODUCT && type->kind == TYPE_PRODUCT &&
                               match_type(model, pattern->left, type->left) &&
                               match_type(model, pattern->right, type->right));
}

bool model_bind_name(Model *model, const Name *variable, const Name *name) {
    interpretation_alias(&model->meaning, variable, name);
    return (name_has_given_type(variable) ? match_type : bind_without_cycle)(model, variable->value,
                                                                             name->value);
}
