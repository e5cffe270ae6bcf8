// Modules and sections. A functor is read once, and applying it gives what it declared: the
// theorems hold for every argument. A sealed module has what its signature has.
#include "coq/scan/reader.h"

#include "base/text.h"

// Whether it may differ from one instance of its module to the next.
static bool may_vary(Visible member) {
    const Entity *entity = member.entity;
    if (!entity || !entity->value) // a scope, a keyword or a doubt
        return false;
    return !entity->is_of_library || entity->value->count > 0;
}

// A notation stays one, since its scope decides whether it holds at all.
static const Entity *varied(Context *context, const Entity *entity) {
    static const Entity VARIED = {.kind = ENTITY_DOUBT,
                                  .reason =
                                      "it is of a second instance of a module that has parameters"};
    if (!entity->notation)
        return &VARIED;
    Notation *notation = NEW(context, Notation);
    *notation = *entity->notation;
    notation->doubt = VARIED.reason;
    return entity_new(
        context, (Entity){.kind = ENTITY_NOTATION, .value = entity->value, .notation = notation});
}

// The module with all that may rest on its parameters put in doubt.
static ScannedModule *second_instance(CoqFile *file, const ScannedModule *module) {
    Context *context = file->reader->context;
    HoleSolver *solver = &file->reader->solver;
    descend(solver);
    ScannedModule *copy = NEW(context, ScannedModule);
    copy->is_abstract = module->is_abstract;
    copy->is_type = module->is_type;
    for (size_t i = 0; i < module->exports.count; i++) {
        spend(solver, 32);
        Visible member = module->exports.items[i];
        if (member.entity && member.entity->module)
            member.entity = module_entity(context, second_instance(file, member.entity->module));
        else if (may_vary(member))
            member.entity = varied(context, member.entity);
        module_add(context, copy, member);
    }
    ascend(solver);
    return copy;
}

// Two instances have different parameters under the same names, and must not be confused.
static ScannedModule *instance_of(CoqFile *file, ScannedModule *module) {
    if (!module->has_parameters)
        return module;
    names_note_parameter(&file->names);
    if (module->is_instantiated)
        return second_instance(file, module);
    module->is_instantiated = true;
    return module;
}

// A module that has just what the signature has.
static ScannedModule *module_of_signature(CoqFile *file, ScannedModule *signature) {
    if (signature->is_unseen)
        names_note_parameter(&file->names);
    ScannedModule *module = NEW(file->reader->context, ScannedModule);
    *module = *instance_of(file, signature);
    module->is_abstract = module->is_type = false;
    return module;
}

static ScannedModule *take_module(CoqFile *file) {
    cursor_takes(&file->cursor, "!");
    const Symbol *name = file->cursor.next->symbol;
    const Entity *entity = names_find(&file->names, SPACE_MODULES, name);
    cursor_skip(&file->cursor);
    if (names_doubt(&file->names))
        return unknown_module(file->reader->context, names_doubt(&file->names));
    return entity ? entity->module : absent_module(file->reader->context, name->text);
}

bool take_selection(LexemeCursor *cursor) {
    cursor_takes(cursor, "-");
    if (!lexeme_is(cursor->next, "("))
        return false;
    cursor_skip(cursor);
    return true;
}

void import_module(CoqFile *file, const ScannedModule *module, bool exports, bool is_selective) {
    const Lifetime lifetime = exports ? notation_lifetime(file) : UNTIL_SECTION_ENDS;
    if (is_selective || module->is_abstract)
        names_import_opaquely(&file->names, OPAQUE_IMPORT_UNKNOWN,
                              string_printf(file->reader->context,
                                            "the reader cannot tell which names line %u imports",
                                            file->keyword->position.line),
                              lifetime);
    else
        names_import(&file->names, module, lifetime);
}

static void bind_module(CoqFile *file, const Lexeme *name, ScannedModule *module,
                        const Lexeme *import, Lifetime lifetime) {
    names_bind(&file->names, SPACE_MODULES, name->symbol,
               module_entity(file->reader->context, module), lifetime);
    if (import)
        import_module(file, module, lexeme_is(import, "Export"), import[1].kind != LEXEME_WORD);
}

static const Lexeme *take_import(LexemeCursor *cursor) {
    const Lexeme *word = cursor->next;
    if (!cursor_takes(cursor, "Import") && !cursor_takes(cursor, "Export"))
        return NULL;
    take_selection(cursor);
    return word;
}

// `Import M N : T`
static void bind_instances(CoqFile *file, Lifetime lifetime) {
    LexemeCursor *cursor = &file->cursor;
    const Lexeme *import = take_import(cursor);
    const Lexeme *name = cursor->next;
    while (cursor->next->kind == LEXEME_WORD)
        cursor->next++;
    const Lexeme *after = cursor->next;
    const bool is_typed = cursor_takes(cursor, ":");
    ScannedModule *signature =
        is_typed ? take_module(file)
                 : unknown_module(file->reader->context,
                                  "the reader does not follow `Declare Module` of a functor");
    for (; name < after; name++)
        bind_module(file, name, module_of_signature(file, signature), import, lifetime);
}

// The functor at the argument that follows. All memories have the same built-in names, so only
// one may be given to the functors that have no other parameters.
static ScannedModule *application_of(CoqFile *file, ScannedModule *functor) {
    if (functor->has_parameters || !functor->is_abstract || file->cursor.next == file->end)
        return instance_of(file, functor);
    const Lexeme *name = file->cursor.next + lexeme_is(file->cursor.next, "(");
    const Entity *argument = names_find(&file->names, SPACE_MODULES, name->symbol);
    if (argument && !file->memory)
        file->memory = argument->module;
    return argument && argument->module == file->memory ? functor : second_instance(file, functor);
}

// `F(M) <+ G`, into the module that is open.
static void include_modules(CoqFile *file) {
    LexemeCursor *cursor = &file->cursor;
    while (cursor->next != file->end) {
        ScannedModule *module = take_module(file);
        const bool is_alias =
            cursor->next == file->end && lexeme_is(file->keyword, "Module") && !module->is_abstract;
        if (module->is_unseen || (is_alias && module->has_parameters))
            names_note_parameter(&file->names);
        names_include(&file->names, is_alias ? module : application_of(file, module));
        while (cursor->next != file->end && !cursor_takes(cursor, "+"))
            cursor_skip(cursor);
    }
}

// Moves past the `:=` that gives the module's body, if there is one.
static bool take_assignment(CoqFile *file) {
    bool constrained = false; // `with Definition x := …`
    for (LexemeCursor *cursor = &file->cursor; cursor->next != file->end; cursor_skip(cursor)) {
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
    if (!block.module)
        return;
    ScannedModule *module = block.module;
    if (module->is_abstract && file->names.blocks.count == 1)
        file->memory = NULL;
    if (block.signature) {
        module = module_of_signature(file, block.signature);
        module->is_abstract = block.module->is_abstract;
        module->has_parameters |= block.module->has_parameters || block.signature->is_unseen;
        module->is_instantiated = false;
    }
    bind_module(file, block.name, module, block.import, EXPORTED);
}

void command_module(CoqFile *file) {
    LexemeCursor *cursor = &file->cursor;
    const Lexeme *import = take_import(cursor);
    const bool is_type = cursor_takes(cursor, "Type");
    if (cursor->next->kind != LEXEME_WORD)
        return;
    names_open(&file->names, NEW(file->reader->context, ScannedModule));
    LAST(&file->names.blocks).name = cursor->next++;
    LAST(&file->names.blocks).import = import;
    LAST(&file->names.blocks).module->is_type = is_type;
    LAST(&file->names.blocks).module->is_abstract = is_type || lexeme_is(cursor->next, "(");
    while (lexeme_is(cursor->next, "(")) {
        LexemeCursor past = *cursor;
        cursor_skip(&past);
        cursor->next++;
        bind_instances(file, UNTIL_MODULE_ENDS);
        *cursor = past;
    }
    if (cursor_takes(cursor, ":"))
        LAST(&file->names.blocks).signature = take_module(file);
    if (take_assignment(file)) {
        include_modules(file);
        close_block(file);
    }
}

void command_declare(CoqFile *file) {
    if (cursor_takes(&file->cursor, "Module"))
        bind_instances(file, EXPORTED);
    else
        command_deriving(file);
}

void command_import(CoqFile *file) {
    if (lexeme_is(file->keyword, "Include")) {
        include_modules(file);
        return;
    }
    if (lexeme_among(file->cursor.next, "Set Unset")) {
        file->keyword = file->cursor.next++;
        command_set(file);
        return;
    }
    const bool selects_kinds = take_selection(&file->cursor);
    while (file->cursor.next != file->end) {
        const ScannedModule *module = take_module(file);
        const bool selects_names = take_selection(&file->cursor);
        import_module(file, module, lexeme_is(file->keyword, "Export"),
                      selects_kinds || selects_names);
    }
}

void command_section(CoqFile *file) {
    names_open(&file->names, NULL);
    LAST(&file->names.blocks).name = file->cursor.next;
}

void command_end(CoqFile *file) {
    if (file->names.blocks.count < 2)
        fail(file->reader->context, file->keyword->position,
             "this `End` closes no module or section");
    close_block(file);
}
