// One pass over the declarations, the first time that it is asked for.
#include "countermodel/cache.h"

#include "countermodel/components.h"
#include "decide/footprint.h"

void cache_declarations(SignatureCache *cache) {
    if (cache->emptiness)
        return;
    Signature *signature = kernel_signature(cache->kernel);
    Context *context = signature_context(signature);
    const NameVector *names = &signature_declarations(signature)->names;
    cache->emptiness = emptiness_of(signature);
    cache->model = model_new_partial(signature, NULL, emptiness_backdrop(cache->emptiness));
    cache->next_in_component = find_components(signature, &cache->arena);
    for (size_t i = 0; i < names->count; i++) {
        const Name *name = names->items[i];
        table_add(context, &cache->name_symbols, name->symbol->id);
        if (name->children->count == 0)
            PUSH(context, &cache->leaves, name);
        if (!type_is_trivial(name->value) &&
            model_is_inhabited(emptiness_backdrop(cache->emptiness), name->value))
            PUSH(context, &cache->telling, name);
    }
}
