// Interprets a theory without a model, for `dualize eval`. A symbolic value is an element of an
// open set, whose label is the expression that made it.
#include "model/symbolic.h"

#include "model/show.h"

enum { LONGEST_LABEL = 2000 };

const Value *symbolic_value(Model *model, const Type *type, const char *label) {
    Context *context = model->meaning.context;
    type = model_resolve(model, type);
    if (type->kind != TYPE_UNIT && type->kind != TYPE_PRODUCT) {
        const uint32_t number =
            carrier_add_label(model, model_carrier(model, type), symbol_of(context, label));
        return model_element(model, &model->arena, type, number);
    }
    if (model->meaning.effect == EFFECT_EXCEPTIONS)
        return NULL;
    if (type->kind == TYPE_UNIT)
        return value_unit();
    const Value *first =
        symbolic_value(model, type->left, string_printf(context, "pi1(%s)", label));
    return value_pair(&model->arena, first,
                      symbolic_value(model, type->right, string_printf(context, "pi2(%s)", label)));
}

static Datum answer_symbolically(Oracle *oracle, Model *model, Arena *arena,
                                 const Function *function, Datum argument) {
    (void)oracle;
    (void)arena;
    if (!function->operation && function->source == function->target)
        return argument;
    Text text = {.context = model->meaning.context};
    const char *name = show_function(model, function);
    if (argument.value->kind == VALUE_UNIT)
        text_append(&text, name);
    else
        append_applied(&text, name, argument.value);
    const Value *value = NULL;
    if (function->level == LEVEL_PURE && text.length <= LONGEST_LABEL)
        value = symbolic_value(model, function->target, text_string(&text));
    text_release(&text);
    if (!value)
        fail(model->meaning.context, (Position){0}, "this run needs a model, to say what `%s` does",
             name);
    return (Datum){.value = value};
}

Oracle *symbolic_oracle(Context *context) {
    Oracle *oracle = NEW(context, Oracle);
    oracle->answer = answer_symbolically;
    return oracle;
}
