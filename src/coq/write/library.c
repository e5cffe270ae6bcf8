// Each file of theories/coq becomes a module, and its `Require` line an `Export` of the modules
// before it.
#include "coq/write/library.h"

#include "base/embedded.h"
#include "base/symbol.h"
#include "base/table.h"

#include <string.h>

static const char REQUIRE[] = "From Dualize Require ";
static const char EXPORT[] = "Export";

static void append_module(Text *text, Table *carried, const Symbol *module) {
    Context *context = text->context;
    if (!table_add(context, carried, module->id))
        return;
    const char *source =
        embedded_file(string_printf(context, "theories/coq/%s.v", module->text))->text;
    const char *require = strstr(source, REQUIRE);
    const char *rest = require ? require + strlen(REQUIRE) : source;
    for (const char *at = require ? rest + strlen(EXPORT) : ""; *at == ' ';) {
        const size_t length = strcspn(++at, " .");
        append_module(text, carried, symbol_intern(context, at, length));
        at += length;
    }
    text_printf(text, "Module %s.\n", module->text);
    text_append_bytes(text, source, require ? (size_t)(require - source) : 0);
    text_printf(text, "%sEnd %s.\n\n", rest, module->text);
}

void coq_append_library(Text *text, const char *const *modules, size_t count) {
    Table carried = {0};
    text_append(text, "Module Dualize.\n\n");
    for (size_t i = 0; i < count; i++)
        append_module(text, &carried, symbol_of(text->context, modules[i]));
    text_append(text, "End Dualize.\n");
    table_release(text->context, &carried);
}
