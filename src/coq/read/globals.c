// `About` tells a name's full path, its kind and its type; `Print` gives its body, even an opaque
// proof. A global is known by its path, since one may have several names.
#include "coq/read/globals.h"

#include "base/text.h"

#include <string.h>

void globals_clear_scratch(CicGlobals *globals) {
    while (globals->passing.count > 0)
        POP(&globals->passing)->is_printed = false;
    arena_reset(&globals->scratch);
}

void globals_begin_pause(CicGlobals *globals, Coqc *coqc) {
    globals_clear_scratch(globals);
    arena_reset(&globals->lasting);
    table_clear(globals->context, &globals->by_name);
    globals->coqc = coqc;
    globals->pause++;
}

static bool starts_with(const char *text, const char *start) {
    return strncmp(text, start, strlen(start)) == 0;
}

// Reads the reply to `About`, which ends with "Expands to: KIND PATH".
static CicGlobal *ask_about(CicGlobals *globals, const Symbol *name) {
    Context *context = globals->context;
    const char *reply = coqc_ask(globals->coqc, "About", name->text);
    const char *kind = strstr(reply, "\nExpands to:");
    if (!kind)
        return NULL;
    kind += strlen("\nExpands to:");
    kind += strspn(kind, " \n");
    if (starts_with(kind, "Notation"))
        return NULL;
    const char *path = kind + strcspn(kind, " \n");
    path += strspn(path, " \n");
    const Symbol *symbol = symbol_intern(context, path, strcspn(path, " \n"));
    CicGlobal *global = (CicGlobal *)table_get(&globals->by_path, symbol->id);
    if (!global) {
        global = NEW(context, CicGlobal);
        const char *dot = strrchr(symbol->text, '.');
        *global =
            (CicGlobal){.path = symbol,
                        .name = dot ? dot + 1 : symbol->text,
                        .is_standard = starts_with(path, "Coq.") || starts_with(path, "Corelib.") ||
                                       starts_with(path, "Stdlib.")};
        table_put(context, &globals->by_path, symbol->id, global);
        const Symbol *module = symbol_intern(context, path, (size_t)(global->name - symbol->text));
        if (table_add(context, &globals->known_modules, module->id))
            PUSH(context, &globals->modules, module);
    }
    if (!global->short_name || global->pause != globals->pause ||
        name->length < strlen(global->short_name))
        global->short_name = name->text;
    if (global->pause == globals->pause)
        return global;
    const char *facts = strstr(reply, "\n\n");
    facts = facts ? facts : reply;
    global->kind = starts_with(kind, "Inductive")     ? GLOBAL_INDUCTIVE
                   : starts_with(kind, "Constructor") ? GLOBAL_CONSTRUCTOR
                   : strstr(facts, " is transparent") || strstr(facts, " is basically transparent")
                       ? GLOBAL_TRANSPARENT
                   : strstr(facts, " is opaque") ? GLOBAL_OPAQUE
                                                 : GLOBAL_AXIOM;
    global->pause = globals->pause;
    global->type = cic_parse(&globals->lasting, reply, ":", false);
    global->is_printed = false;
    return global;
}

// A notation may have made a name such as `O` a keyword: Coq prints it, but cannot read it. It is
// then sought in the modules that have been met, where `Locate` tells if that is its short name.
static CicGlobal *ask_about_keyword(CicGlobals *globals, const Symbol *name) {
    Context *context = globals->context;
    const char *confirmation = string_printf(context, "current context is %s)", name->text);
    for (size_t i = 0; i <= globals->modules.count; i++) {
        const char *path =
            string_printf(context, "%s%s",
                          i == 0 ? "Datatypes." : globals->modules.items[i - 1]->text, name->text);
        if (strstr(coqc_ask(globals->coqc, "Locate Term", path), confirmation))
            return ask_about(globals, symbol_of(context, path));
    }
    return NULL;
}

CicGlobal *global_named(CicGlobals *globals, const Symbol *name) {
    CicGlobal *global = (CicGlobal *)table_get(&globals->by_name, name->id);
    if (global)
        return global;
    global = ask_about(globals, name);
    if (!global && !strchr(name->text, '.'))
        global = ask_about_keyword(globals, name);
    if (global)
        table_put(globals->context, &globals->by_name, name->id, global);
    return global;
}

// False if the global is out of reach at this pause.
static bool refresh(CicGlobals *globals, CicGlobal *global) {
    return global->pause == globals->pause || global_named(globals, global->path) == global;
}

const CicExpr *global_type(CicGlobals *globals, CicGlobal *global) {
    return refresh(globals, global) ? global->type : NULL;
}

// The body of a primitive projection is that projection again.
static bool is_primitive(const CicGlobal *global, const CicExpr *body) {
    while (body->form == CIC_FUN)
        body = body->right;
    while (body->form == CIC_APPLY)
        body = body->left;
    if (body->form != CIC_NAME)
        return false;
    const size_t length = global->path->length;
    return body->symbol->length <= length &&
           strcmp(global->path->text + length - body->symbol->length, body->symbol->text) == 0 &&
           strcmp(body->symbol->text, global->short_name) == 0;
}

const CicExpr *global_body(CicGlobals *globals, CicGlobal *global) {
    if (!refresh(globals, global) ||
        (global->kind != GLOBAL_OPAQUE && global->kind != GLOBAL_TRANSPARENT))
        return NULL;
    if (global->is_printed)
        return global->body;
    if (global->is_passing)
        PUSH(globals->context, &globals->passing, global);
    const char *reply = coqc_ask(globals->coqc, "Print Term", global->path->text);
    global->body = cic_parse(global->is_passing ? &globals->scratch : &globals->lasting, reply, "=",
                             !global->is_standard);
    if (global->body && is_primitive(global, global->body))
        global->body = NULL;
    global->is_printed = true;
    return global->body;
}

// The names in a printed inductive type are relative to its module.
static CicGlobal *sibling(CicGlobals *globals, const CicGlobal *global, const Symbol *name) {
    const char *dot = strrchr(name->text, '.');
    const char *path =
        string_printf(globals->context, "%.*s%s", (int)(global->name - global->path->text),
                      global->path->text, dot ? dot + 1 : name->text);
    return global_named(globals, symbol_of(globals->context, path));
}

const CicGlobal *global_inductive(CicGlobals *globals, CicGlobal *global) {
    if (global->kind != GLOBAL_INDUCTIVE || global->block.count > 0 || !refresh(globals, global))
        return global;
    PrintedBlock block = {0};
    const bool is_read = cic_parse_inductives(
        &globals->scratch, coqc_ask(globals->coqc, "Print Term", global->path->text), &block);
    for (size_t i = 0; is_read && i < block.count; i++) {
        CicGlobal *member = sibling(globals, global, block.items[i].name);
        if (member)
            PUSH(globals->context, &global->block, member);
        if (member != global)
            continue;
        global->parameter_count = block.items[i].parameter_count;
        for (size_t k = 0; k < block.items[i].constructors.count; k++) {
            CicGlobal *constructor = sibling(globals, global, block.items[i].constructors.items[k]);
            if (!constructor) {
                global->block.count = global->constructors.count = 0;
                return global;
            }
            PUSH(globals->context, &global->constructors, constructor);
        }
    }
    return global;
}

void axioms_about(CicGlobals *globals, const CicGlobal *global, CicGlobalVector *axioms) {
    Context *context = globals->context;
    const char *reply = coqc_ask(globals->coqc, "Search", global->path->text);
    VECTOR(const Symbol *) names = {0};
    for (; *reply; reply += strspn(reply, "\n")) {
        const size_t length = strcspn(reply, "\n");
        if (length == strcspn(reply, " (:\n"))
            PUSH(context, &names, symbol_intern(context, reply, length));
        reply += length;
    }
    for (size_t i = 0; i < names.count; i++) {
        CicGlobal *found = global_named(globals, names.items[i]);
        if (found && found->kind == GLOBAL_AXIOM)
            PUSH(context, axioms, found);
    }
    RELEASE(context, &names);
}
