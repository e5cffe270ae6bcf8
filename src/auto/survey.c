// One pass over the declarations, the first time that it is asked for.
#include "auto/survey.h"

#include "auto/footprint.h"
#include "auto/knots.h"

Survey *survey_new(Kernel *kernel) {
    Context *context = signature_context(kernel_signature(kernel));
    Survey *survey = NEW(context, Survey);
    *survey =
        (Survey){.kernel = kernel, .arena = {.context = context}, .scratch = {.context = context}};
    return survey;
}

void survey_declarations(Survey *survey) {
    if (survey->emptiness)
        return;
    Signature *signature = kernel_signature(survey->kernel);
    Context *context = signature_context(signature);
    const NameVector *names = &signature_declarations(signature)->names;
    survey->emptiness = emptiness_of(signature);
    survey->model = model_new_partial(signature, NULL, emptiness_backdrop(survey->emptiness));
    survey->next_in_knot = find_knots(signature, &survey->arena);
    for (size_t i = 0; i < names->count; i++) {
        const Name *name = names->items[i];
        table_add(context, &survey->name_symbols, name->symbol->id);
        if (name->children->count == 0)
            PUSH(context, &survey->leaves, name);
        if (!type_is_trivial(name->value) &&
            model_is_inhabited(emptiness_backdrop(survey->emptiness), name->value))
            PUSH(context, &survey->telling, name);
    }
}
