// A certificate that stands alone carries the files of theories/coq that it uses, each as a module
// inside one module `Dualize`.
//
// Coq allows no `Require` inside a module. So a line that requires files of the library brings them
// in before it, one that requires Coq's own goes to the top, and its `Import` or `Export` stays.
#include "coq/write/library.h"

#include "base/embedded.h"
#include "base/symbol.h"
#include "base/table.h"

#include <assert.h>
#include <string.h>

typedef struct {
    Context *context;
    Table seen;   // by symbol: the modules that are dealt with
    Text outside; // the lines that require what is not ours
    Text modules;
} LibraryCopy;

// A line `From ROOT Require Import A B.`, in which `From ROOT` and `Import` may be missing.
typedef struct {
    const char *root;
    const char *verb;
    const char *names; // each after a space
} Requirement;

static bool skip(const char **at, const char *word) {
    const bool is_there = strncmp(*at, word, strlen(word)) == 0;
    *at += is_there ? strlen(word) : 0;
    return is_there;
}

static bool read_requirement(Context *context, const char *line, Requirement *requirement) {
    const char *at = line;
    if (skip(&at, "From "))
        at += strcspn(at, " ") + 1;
    const size_t root_length = (size_t)(at - line);
    if (!skip(&at, "Require"))
        return false;
    requirement->root = string_copy(context, line, root_length);
    requirement->verb = skip(&at, " Import") ? "Import" : skip(&at, " Export") ? "Export" : NULL;
    requirement->names = string_copy(context, at, strcspn(at, "\n") - strlen("."));
    return true;
}

static void carry_module(LibraryCopy *copy, const Symbol *module);

static void meet_requirement(LibraryCopy *copy, Requirement requirement) {
    Context *context = copy->context;
    const bool is_ours = strcmp(requirement.root, "From Dualize ") == 0;
    for (const char *at = requirement.names; *at == ' ';) {
        const size_t length = strcspn(++at, " ");
        const Symbol *name = symbol_intern(context, at, length);
        if (is_ours)
            carry_module(copy, name);
        else if (table_add(context, &copy->seen, name->id))
            text_printf(&copy->outside, "%sRequire %s.\n", requirement.root, name->text);
        at += length;
    }
}

static void carry_module(LibraryCopy *copy, const Symbol *module) {
    Context *context = copy->context;
    if (!table_add(context, &copy->seen, module->id))
        return;
    const char *path = string_printf(context, "theories/coq/%s.v", module->text);
    assert(embedded_file(path));
    Text body = {.context = context};
    for (const char *line = embedded_file(path)->text; *line != '\0';) {
        const size_t length = strcspn(line, "\n");
        Requirement requirement;
        if (!read_requirement(context, line, &requirement)) {
            text_printf(&body, "%.*s\n", (int)length, line);
        } else {
            meet_requirement(copy, requirement);
            if (requirement.verb)
                text_printf(&body, "%s%s.\n", requirement.verb, requirement.names);
        }
        line += length + (line[length] == '\n');
    }
    text_printf(&copy->modules, "Module %s.\n%sEnd %s.\n\n", module->text, text_string(&body),
                module->text);
    text_release(&body);
}

void coq_append_library(Text *text, const char *const *modules, size_t count) {
    Context *context = text->context;
    LibraryCopy copy = {context, .outside.context = context, .modules.context = context};
    for (size_t i = 0; i < count; i++)
        carry_module(&copy, symbol_of(context, modules[i]));
    text_printf(text, "%sModule Dualize.\n\n%sEnd Dualize.\n", text_string(&copy.outside),
                text_string(&copy.modules));
    table_release(context, &copy.seen);
    text_release(&copy.outside);
    text_release(&copy.modules);
}
