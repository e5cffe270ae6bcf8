// One table holds what is visible, and a trail records each binding so that `End` can undo it. A
// module is the list of the bindings that it exports.
#include "format/coqeffects/scope.h"

#include "base/text.h"

#include <string.h>

enum { COST_OF_BINDING = 16 };

uint64_t name_key(CoqSpace space, const Symbol *symbol) {
    return key_of_pair(space, symbol->id);
}

CoqSpace unopened(CoqSpace space) {
    return space == SPACE_TERMS ? SPACE_UNOPENED_TERMS : SPACE_UNOPENED_INFIXES;
}

Entity *entity_new(Context *context, Entity entity) {
    Entity *copy = NEW(context, Entity);
    *copy = entity;
    return copy;
}

void names_bind_key(Namespace *names, uint64_t key, const Entity *entity, Lifetime lifetime) {
    Context *context = names->solver->context;
    spend(names->solver, COST_OF_BINDING);
    PUSH(context, &names->trail, (Visible){key, entity, table_get(&names->visible, key), lifetime});
    table_put(context, &names->visible, key, entity);
}

void names_bind(Namespace *names, CoqSpace space, const Symbol *symbol, const Entity *entity,
                Lifetime lifetime) {
    names_bind_key(names, name_key(space, symbol), entity, lifetime);
}

static const Entity *find_simple(const Namespace *names, CoqSpace space, const Symbol *symbol) {
    const uint64_t key = name_key(space, symbol);
    const Entity *entity = table_get(&names->visible, key);
    if (!entity)
        entity = table_get(space == SPACE_MODULES ? names->files : names->prelude, key);
    if (!entity && space <= SPACE_INFIXES)
        entity = table_get(&names->visible, name_key(unopened(space), symbol));
    return entity;
}

const Entity *names_find_in_prelude(const Namespace *names, const Symbol *symbol) {
    return table_get(names->prelude, name_key(SPACE_TERMS, symbol));
}

// Leading components that name no module are folders. What no module has may be the library's.
static const Entity *find_qualified(const Namespace *names, CoqSpace space, const char *path) {
    Context *context = names->solver->context;
    const Entity *holder = NULL;
    const Symbol *component = NULL;
    for (const char *period; (period = strchr(path, '.')); path = period + 1) {
        component = symbol_intern(context, path, (size_t)(period - path));
        holder = holder && holder->module
                     ? table_get(&holder->module->members, name_key(SPACE_MODULES, component))
                     : find_simple(names, SPACE_MODULES, component);
    }
    const Symbol *last = symbol_of(context, path);
    const Entity *member = holder && holder->module
                               ? table_get(&holder->module->members, name_key(space, last))
                               : NULL;
    if (member || space == SPACE_MODULES)
        return member || holder ? member : table_get(names->files, name_key(space, last));
    if (component == symbol_of(context, "Datatypes") && strcmp(path, "id") == 0)
        return names_find_in_prelude(names, symbol_of(context, "Datatypes_id"));
    // An unknown module may well have its own `lprod`, but hardly its own `lookup`.
    const Entity *standard = names_find_in_prelude(names, last);
    const bool is_derived = standard && standard->global && standard->global->header.dual;
    return is_derived && !holder ? NULL : standard;
}

const Entity *names_find(const Namespace *names, CoqSpace space, const Symbol *symbol) {
    const bool may_be_qualified = space == SPACE_TERMS || space == SPACE_MODULES;
    if (may_be_qualified && symbol->text[0] != '.' && strchr(symbol->text, '.'))
        return find_qualified(names, space, symbol->text);
    return find_simple(names, space, symbol);
}

void names_import(Namespace *names, const Module *module, Lifetime lifetime) {
    for (size_t i = 0; i < module->exports.count; i++)
        names_bind_key(names, module->exports.items[i].key, module->exports.items[i].entity,
                       lifetime);
}

void names_open(Namespace *names, Module *module) {
    PUSH(names->solver->context, &names->blocks,
         (Block){.module = module,
                 .trail_mark = names->trail.count,
                 .ambient_mark = names->ambient.count,
                 .implicit_arguments = names->implicit_arguments});
}

void names_close(Namespace *names) {
    Context *context = names->solver->context;
    const Block block = POP(&names->blocks);
    const size_t end = names->trail.count;
    spend(names->solver, end - block.trail_mark);
    while (names->trail.count > block.trail_mark) {
        const Visible undone = POP(&names->trail);
        table_put(context, &names->visible, undone.key, undone.shadowed);
    }
    for (size_t i = block.trail_mark; i < end; i++) {
        const Visible made = names->trail.items[i];
        if (!block.module && made.lifetime != UNTIL_SECTION_ENDS)
            names_bind_key(names, made.key, made.entity, made.lifetime);
        if (block.module && made.lifetime == EXPORTED) {
            PUSH(context, &block.module->exports, made);
            table_put(context, &block.module->members, made.key, made.entity);
        }
    }
    while (names->ambient.count > block.ambient_mark)
        POP(&names->ambient)->is_ambient = false;
    if (block.module)
        names->implicit_arguments = block.implicit_arguments;
}

bool names_in_section(const Namespace *names) {
    return names->blocks.count > 0 && !LAST(&names->blocks).module;
}

void names_note_parameter(Namespace *names) {
    spend(names->solver, names->blocks.count);
    for (size_t i = 0; i < names->blocks.count; i++)
        if (names->blocks.items[i].module)
            names->blocks.items[i].module->has_parameters = true;
}
