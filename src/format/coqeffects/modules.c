// Modules and sections. A functor is read once, and applying it gives what it declared: the
// theorems hold for every argument.
#include "format/coqeffects/reader.h"

#include "base/text.h"

static const Entity *module_entity(Context *context, Module *module) {
    return entity_new(context, (Entity){.kind = ENTITY_MODULE, .module = module});
}

static bool rests_on_variables(const Entity *entity) {
    return entity->kind == ENTITY_VALUE || (entity->value && entity->value->count > 0);
}

// The module with all that rests on its parameters made unreadable.
static Module *second_instance(CoqFile *file, const Module *module) {
    Context *context = file->reader->context;
    Solver *solver = &file->reader->solver;
    descend(solver);
    Module *copy = NEW(context, Module);
    const Entity *unread = entity_new(
        context, (Entity){.kind = ENTITY_UNREAD,
                          .value = stand_in(file),
                          .reason = "it uses a second instance of a module that has parameters"});
    for (size_t i = 0; i < module->exports.count; i++) {
        spend(solver, 32);
        Visible member = module->exports.items[i];
        if (member.entity && member.entity->module)
            member.entity = module_entity(context, second_instance(file, member.entity->module));
        else if (member.entity && rests_on_variables(member.entity))
            member.entity = unread;
        PUSH(context, &copy->exports, member);
        table_put(context, &copy->members, member.key, member.entity);
    }
    ascend(solver);
    return copy;
}

// Two instances have different parameters under the same names, and must not be confused.
static Module *instance_of(CoqFile *file, Module *module) {
    if (!module->has_parameters)
        return module;
    names_note_parameter(&file->names);
    if (module->is_instantiated)
        return second_instance(file, module);
    module->is_instantiated = true;
    return module;
}

// An unknown module is empty.
static Module *take_module(CoqFile *file) {
    cursor_takes(&file->cursor, "!");
    const Entity *entity = names_find(&file->names, SPACE_MODULES, file->cursor.next->symbol);
    cursor_skip(&file->cursor);
    return entity && entity->module ? entity->module : NEW(file->reader->context, Module);
}

static void bind_module(CoqFile *file, const Lexeme *name, Module *module, const Lexeme *import,
                        Lifetime lifetime) {
    names_bind(&file->names, SPACE_MODULES, name->symbol,
               module_entity(file->reader->context, module), lifetime);
    if (import)
        names_import(&file->names, module,
                     lexeme_is(import, "Export") ? EXPORTED : UNTIL_MODULE_ENDS);
}

static const Lexeme *take_import(Cursor *cursor) {
    const Lexeme *word = cursor->next;
    return cursor_takes(cursor, "Import") || cursor_takes(cursor, "Export") ? word : NULL;
}

// `Import M N : T`
static void bind_instances(CoqFile *file, Lifetime lifetime) {
    Cursor *cursor = &file->cursor;
    const Lexeme *import = take_import(cursor);
    const Lexeme *name = cursor->next;
    while (cursor->next->kind == LEXEME_WORD)
        cursor->next++;
    const Lexeme *after = cursor->next;
    if (!cursor_takes(cursor, ":"))
        return;
    Module *signature = take_module(file);
    for (; name < after; name++)
        bind_module(file, name, instance_of(file, signature), import, lifetime);
}

// `F(M) <+ G`, into the module that is open.
static void include_modules(CoqFile *file) {
    Cursor *cursor = &file->cursor;
    while (cursor->next != file->end) {
        Module *module = take_module(file);
        const bool is_alias = cursor->next == file->end && lexeme_is(file->keyword, "Module");
        if (is_alias && module->has_parameters)
            names_note_parameter(&file->names);
        names_import(&file->names, is_alias ? module : instance_of(file, module), EXPORTED);
        while (cursor->next != file->end && !cursor_takes(cursor, "+"))
            cursor_skip(cursor);
    }
}

// Moves past the `:=` that gives the module's body, if there is one.
static bool take_assignment(CoqFile *file) {
    bool constrained = false; // `with Definition x := …`
    for (Cursor *cursor = &file->cursor; cursor->next != file->end; cursor_skip(cursor)) {
        if (!constrained && cursor_takes(cursor, ":="))
            return true;
        if (lexeme_among(cursor->next, "with :="))
            constrained = lexeme_is(cursor->next, "with");
    }
    return false;
}

static void close_block(CoqFile *file) {
    const Block block = LAST(&file->names.blocks);
    names_close(&file->names);
    while (file->suppositions.count > 0 && !LAST(&file->suppositions).hypothesis->is_ambient)
        file->suppositions.count--;
    if (block.module)
        bind_module(file, block.name, block.module, block.import, EXPORTED);
}

void command_module(CoqFile *file) {
    Cursor *cursor = &file->cursor;
    const Lexeme *import = take_import(cursor);
    cursor_takes(cursor, "Type");
    if (cursor->next->kind != LEXEME_WORD)
        return;
    names_open(&file->names, NEW(file->reader->context, Module));
    LAST(&file->names.blocks).name = cursor->next++;
    LAST(&file->names.blocks).import = import;
    while (lexeme_is(cursor->next, "(")) {
        Cursor past = *cursor;
        cursor_skip(&past);
        cursor->next++;
        bind_instances(file, UNTIL_MODULE_ENDS);
        *cursor = past;
    }
    if (take_assignment(file)) {
        include_modules(file);
        close_block(file);
    }
}

void command_declare(CoqFile *file) {
    if (cursor_takes(&file->cursor, "Module"))
        bind_instances(file, EXPORTED);
}

void command_import(CoqFile *file) {
    if (lexeme_is(file->keyword, "Include")) {
        include_modules(file);
        return;
    }
    const Lifetime lifetime = lexeme_is(file->keyword, "Export") ? EXPORTED : UNTIL_SECTION_ENDS;
    while (file->cursor.next != file->end)
        names_import(&file->names, take_module(file), lifetime);
}

void command_section(CoqFile *file) {
    names_open(&file->names, NULL);
}

void command_end(CoqFile *file) {
    if (file->names.blocks.count < 2)
        fail(file->reader->context, file->keyword->position,
             "this `End` closes no module or section");
    close_block(file);
}
