// The libraries are linked with libxml2 as usual. For the command this file is compiled once more,
// with LIBXML_SONAME, and then loads it: with the ICU and C++ libraries that it often brings, that
// takes longer than checking a small theory.
#include "format/libxml/table.h"

#ifdef LIBXML_SONAME

#include "base/diagnostic.h"

#include <dlfcn.h>

static void *loaded(Context *context, void *address) {
    if (address)
        return address;
    focus_on(context, (Position){0});
    fail_fatally(context, "OpenMath and HTML need libxml2, which cannot be loaded: %s", dlerror());
}

// It is never unloaded, since it keeps data for each thread; so only the first call is slow.
const Libxml *libxml_table(Context *context) {
    void *library = loaded(context, dlopen(LIBXML_SONAME, RTLD_LAZY | RTLD_LOCAL));
    Libxml *table = NEW(context, Libxml);
#define LOAD(member, function)                                                                     \
    table->member =                                                                                \
        __extension__(__typeof__(function) *) loaded(context, dlsym(library, #function));
    LIBXML_FUNCTIONS(LOAD)
    return table;
}

#else

const Libxml *libxml_table(Context *context) {
    (void)context;
#define LINK(member, function) .member = (function),
    static const Libxml TABLE = {LIBXML_FUNCTIONS(LINK)};
    return &TABLE;
}

#endif
