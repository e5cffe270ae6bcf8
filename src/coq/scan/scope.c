// A trail records each binding so that `End` can undo it, and a table finds the latest of a key. A
// module is the list of the bindings that it exports, and of its local declarations, which
// `Include` brings into force and `Import` does not.
#include "coq/scan/scope.h"

enum { COST_OF_BINDING = 16 };

static const Entity OVER_VARIABLE = {
    .kind = ENTITY_DOUBT, .reason = "it is a section's variable, and something else as well"};

uint64_t name_key(CoqSpace space, const Symbol *symbol) {
    return key_of_pair(space, symbol->id);
}

uint64_t opaque_import_key(OpaqueImport import) {
    return key_of_pair(SPACE_OPAQUE_IMPORTS, import);
}

Entity *entity_new(Context *context, Entity entity) {
    Entity *copy = NEW(context, Entity);
    *copy = entity;
    return copy;
}

void module_add(Context *context, ScannedModule *module, Visible binding) {
    PUSH(context, &module->exports, binding);
    // Whether a qualified name reaches a local declaration depends on how its module was imported.
    if (binding.is_member && binding.lifetime == EXPORTED)
        table_put(context, &module->members, binding.key, binding.entity);
}

size_t names_time(const Namespace *names, uint64_t key) {
    size_t time;
    return table_get_index(&names->times, key, &time) ? time : 0;
}

const Visible *names_binding_at(const Namespace *names, size_t time) {
    return time ? &names->trail.items[time - 1] : NULL;
}

static bool is_declaration(const Visible *binding) {
    return binding->is_member && binding->key >> 32U == SPACE_TERMS &&
           binding->entity->kind != ENTITY_NOTATION;
}

// Coq looks among the variables of the sections first, however old they are.
static bool is_section_variable(const Visible *binding) {
    return binding && (binding->entity == &OVER_VARIABLE ||
                       (binding->lifetime == UNTIL_SECTION_ENDS && is_declaration(binding)));
}

static void add_binding(Namespace *names, Visible binding) {
    Context *context = names->solver->context;
    spend(names->solver, COST_OF_BINDING);
    binding.previous = names_time(names, binding.key);
    if (is_section_variable(names_binding_at(names, binding.previous)) &&
        !is_section_variable(&binding))
        binding.entity = &OVER_VARIABLE;
    PUSH(context, &names->trail, binding);
    table_put_index(context, &names->times, binding.key, names->trail.count);
}

void names_bind(Namespace *names, CoqSpace space, const Symbol *symbol, const Entity *entity,
                Lifetime lifetime) {
    add_binding(names, (Visible){name_key(space, symbol), entity, 0, lifetime, true});
}

void names_import_opaquely(Namespace *names, OpaqueImport import, const char *reason,
                           Lifetime lifetime) {
    const Entity *entity =
        entity_new(names->solver->context, (Entity){.kind = ENTITY_DOUBT, .reason = reason});
    add_binding(names, (Visible){opaque_import_key(import), entity, 0, lifetime, true});
}

void names_import(Namespace *names, const ScannedModule *module, Lifetime lifetime) {
    for (size_t i = 0; i < module->exports.count; i++) {
        const Visible *binding = &module->exports.items[i];
        spend(names->solver, 1);
        if (binding->lifetime == EXPORTED)
            add_binding(names, (Visible){binding->key, binding->entity, 0, lifetime, false});
    }
}

void names_include(Namespace *names, const ScannedModule *module) {
    for (size_t i = 0; i < module->exports.count; i++)
        add_binding(names, module->exports.items[i]);
}

void names_open(Namespace *names, ScannedModule *module) {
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
        table_put_index(context, &names->times, undone.key, undone.previous);
    }
    for (size_t i = block.trail_mark; i < end; i++) {
        const Visible made = names->trail.items[i];
        if (!block.module && made.lifetime != UNTIL_SECTION_ENDS)
            add_binding(names, made);
        if (block.module && (made.lifetime == EXPORTED || is_declaration(&made)))
            module_add(context, block.module, made);
    }
    while (names->ambient.count > block.ambient_mark)
        POP(&names->ambient)->is_ambient = false;
    if (block.module)
        names->implicit_arguments = block.implicit_arguments;
}

void names_release(Namespace *names) {
    RELEASE(names->solver->context, &names->trail);
    table_release(names->solver->context, &names->times);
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

static const Entity BEHIND_STANDARD = {
    .kind = ENTITY_DOUBT,
    .reason = "a part of Coq's library that was imported after its declaration may hide it"};
static const Entity BEHIND_LIBRARY = {
    .kind = ENTITY_DOUBT,
    .reason = "the library was imported after its declaration, and may hide it"};

const Entity *names_unless_hidden(const Namespace *names, const Visible *binding, size_t time) {
    const Entity *standard = table_get(&names->common->prelude, binding->key);
    if (standard && standard->is_of_library &&
        time < names_time(names, opaque_import_key(OPAQUE_IMPORT_LIBRARY)))
        return &BEHIND_LIBRARY;
    if (!binding->entity->is_of_library &&
        time < names_time(names, opaque_import_key(OPAQUE_IMPORT_STANDARD)))
        return &BEHIND_STANDARD;
    return binding->entity;
}
