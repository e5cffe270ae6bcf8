// The modules whose text the reader has not seen. Each exports an opaque import, which says what
// importing it may hide: the library's own names, any name that is not the library's, or anything
// at all.
#include "coq/scan/reader.h"

#include "base/text.h"
#include "coq/text.h"

#include <string.h>

static const char *const SIGNATURE_FILES[] = {"Memory", "Prerequistes"};
static const char *const FUNCTOR_FILES[] = {"Terms",
                                            "Decorations",
                                            "Axioms",
                                            "Derived_Pairs",
                                            "Derived_Products",
                                            "Derived_CoProjections",
                                            "Derived_CoProducts"};

// The modules of Coq's own library that have tactics and notations alone.
static const char NAMELESS[] = "Lia ListNotations Utf8 Utf8_core";

const Entity *module_entity(Context *context, ScannedModule *module) {
    return entity_new(context, (Entity){.kind = ENTITY_MODULE, .module = module});
}

static ScannedModule *module_with(Context *context, uint64_t key, const Entity *entity) {
    ScannedModule *module = NEW(context, ScannedModule);
    module_add(context, module,
               (Visible){.key = key, .entity = entity, .lifetime = EXPORTED, .is_member = true});
    return module;
}

static ScannedModule *opaque_module(Context *context, OpaqueImport import, const char *reason) {
    return module_with(context, opaque_import_key(import),
                       entity_new(context, (Entity){.kind = ENTITY_DOUBT, .reason = reason}));
}

static void add_file(CoqScanner *reader, const char *name, const char *member,
                     ScannedModule *module) {
    Context *context = reader->context;
    module->is_abstract = true;
    module->is_type = strcmp(member, "T") == 0;
    ScannedModule *file = module_with(context, name_key(SPACE_MODULES, symbol_of(context, member)),
                                      module_entity(context, module));
    table_put(context, &reader->common.files, name_key(SPACE_MODULES, symbol_of(context, name)),
              module_entity(context, file));
}

void add_library_files(CoqScanner *reader) {
    for (size_t i = 0; i < COUNT_OF(SIGNATURE_FILES); i++)
        add_file(reader, SIGNATURE_FILES[i], "T", NEW(reader->context, ScannedModule));
    for (size_t i = 0; i < COUNT_OF(FUNCTOR_FILES); i++)
        add_file(reader, FUNCTOR_FILES[i], "Make",
                 opaque_module(reader->context, OPAQUE_IMPORT_LIBRARY, NULL));
}

bool is_library_file(const char *name) {
    bool found = false;
    for (size_t i = 0; i < COUNT_OF(SIGNATURE_FILES); i++)
        found |= strcmp(name, SIGNATURE_FILES[i]) == 0;
    for (size_t i = 0; i < COUNT_OF(FUNCTOR_FILES); i++)
        found |= strcmp(name, FUNCTOR_FILES[i]) == 0;
    return found;
}

const char *last_component(const char *path) {
    const char *period = strrchr(path, '.');
    return period ? period + 1 : path;
}

ScannedModule *unknown_module(Context *context, const char *reason) {
    ScannedModule *module = opaque_module(context, OPAQUE_IMPORT_UNKNOWN, reason);
    module->is_unseen = true;
    return module;
}

ScannedModule *absent_module(Context *context, const char *path) {
    if (!is_standard_module(string_copy(context, path, strcspn(path, "."))))
        return unknown_module(
            context, string_printf(context,
                                   "%s is imported, which the reader cannot find, and which may "
                                   "give any name another meaning",
                                   quoted(context, path)));
    ScannedModule *module = coq_is_listed(NAMELESS, last_component(path))
                                ? NEW(context, ScannedModule)
                                : opaque_module(context, OPAQUE_IMPORT_STANDARD, NULL);
    module->is_unseen = true;
    return module;
}
