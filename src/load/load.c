// Imports are loaded depth first. Each file is read once, in its own effect, and remembered by its
// canonical path; an importer of the other effect gets its twin.
#include "load/load.h"

#include "coq/read/read.h"
#include "coq/scan/read.h"
#include "dual/dual.h"
#include "files/theory_file.h"
#include "load/import_path.h"
#include "load/transcribe.h"
#include "openmath/theory.h"
#include "verify/replay.h"

#include <string.h>

typedef struct {
    const char *path;
    const Symbol *identity; // the canonical path, or the embedded file's
    bool is_standard;
} Origin;

typedef struct {
    Context *context;
    ImportSources sources;
    VECTOR(Origin) importers; // those that are being loaded, each imported by the one before
    Table loaded;             // by identity
    Table twins;
} Loader;

OpenMathFile openmath_read(Context *context, SourceId source, Input *input) {
    OmFormat *const formats[] = {theory_reader_new(context), verifier_new(context, KEEP_STEPS),
                                 NULL};
    const OmFormat *format = om_read(context, source, input, formats);
    Theory *theory = theory_reader_finish(formats[0]);
    return (OpenMathFile){theory, theory ? NULL : verifier_result(format)};
}

static Theory *openmath_read_theory(Context *context, SourceId source, Input *input) {
    const OpenMathFile file = openmath_read(context, source, input);
    if (file.certificate)
        return theory_of_certificate(context, file.certificate);
    if (!file.theory)
        context_escape(context);
    return file.theory;
}

ListedTheory theory_read_listed(Context *context, const char *path, Bytes bytes,
                                const CoqSetup *coq) {
    const SourceFormat format = source_format(bytes);
    if (format == SOURCE_XML) {
        MemoryInput memory = memory_input(bytes.bytes, bytes.length);
        const Source source = {.path = string_copy(context, path, strlen(path))};
        return (ListedTheory){
            openmath_read_theory(context, source_add(context, source), &memory.input), NULL};
    }
    const SourceId source = source_decode(context, path, bytes);
    if (format != SOURCE_COQ)
        return (ListedTheory){theory_read_yaml(context, source), NULL};
    return coq_is_asked_for(coq) ? coq_read(context, source, coq) : coq_scan(context, source);
}

Theory *theory_read(Context *context, const char *path, Bytes bytes) {
    return theory_read_listed(context, path, bytes, NULL).theory;
}

static void check_not_cyclic(const Loader *loader, Origin origin, Position position) {
    Text cycle = {.context = loader->context};
    for (size_t i = 0; i < loader->importers.count; i++)
        if (cycle.length > 0 || loader->importers.items[i].identity == origin.identity)
            text_printf(&cycle, "`%s` imports ", loader->importers.items[i].path);
    if (cycle.length > 0)
        fail(loader->context, position, "the imports form a cycle: %s`%s`", text_finish(&cycle),
             origin.path);
    if (loader->importers.count > LIMIT_IMPORT_DEPTH)
        fail(loader->context, position, "imports are nested past the limit of %d",
             LIMIT_IMPORT_DEPTH);
}

static void resolve_imports(Loader *loader, Theory *theory, Origin origin);

static const Theory *load(Loader *loader, Origin origin, Bytes bytes) {
    Theory *theory =
        theory_read_listed(loader->context, origin.path, bytes, loader->sources.coq).theory;
    resolve_imports(loader, theory, origin);
    table_put(loader->context, &loader->loaded, origin.identity->id, theory);
    return theory;
}

static const Theory *load_standard(Loader *loader, const EmbeddedFile *file) {
    const char *path = string_printf(loader->context, "<standard>%s", strrchr(file->path, '/'));
    const Origin origin = {path, symbol_of(loader->context, file->path), true};
    const Theory *theory = table_get(&loader->loaded, origin.identity->id);
    return theory ? theory : load(loader, origin, (Bytes){file->text, file->length});
}

static bool is_standard(const Loader *loader, const Theory *theory, const EmbeddedFile *file) {
    return file && table_get(&loader->loaded, symbol_of(loader->context, file->path)->id) == theory;
}

// An unchanged copy of a standard theory is that theory, or a diamond through it would clash.
static bool is_copy_of(const Theory *theory, Bytes bytes, const EmbeddedFile *file) {
    if (!file || file->length != bytes.length || memcmp(file->text, bytes.bytes, bytes.length) != 0)
        return false;
    for (size_t i = 0; i < theory->imports.count; i++)
        if (theory->imports.items[i].path)
            return false;
    return true;
}

static const Theory *load_file(Loader *loader, ImportFile file, Position position) {
    const Origin origin = {file.path, symbol_of(loader->context, file.canonical), false};
    const Theory *theory = table_get(&loader->loaded, origin.identity->id);
    if (theory)
        return theory;
    check_not_cyclic(loader, origin, position);
    Overlay *overlay = loader->sources.overlay;
    Bytes bytes;
    if (!overlay || !overlay->find(overlay, file.canonical, &bytes))
        bytes = bytes_of_file(loader->context, file.path, position);
    const EmbeddedFile *namesake = standard_namesake(loader->context, file.path);
    theory = load(loader, origin, bytes);
    if (is_copy_of(theory, bytes, namesake)) {
        theory = load_standard(loader, namesake);
        table_put(loader->context, &loader->loaded, origin.identity->id, theory);
    }
    return theory;
}

static const Theory *load_import(Loader *loader, Import *import, Origin importer) {
    Context *context = loader->context;
    const char *name = import->name.symbol->text;
    const EmbeddedFile *standard = find_standard_theory(context, name);
    const ImportFile file =
        importer.is_standard ? (ImportFile){0}
                             : find_import(context, loader->sources.overlay, importer.path, name);
    if (!file.path && !standard)
        fail_to_find(context, importer.path, import->name);
    const Theory *theory = file.path ? load_file(loader, file, import->name.position)
                                     : load_standard(loader, standard);
    import->path = is_standard(loader, theory, standard) ? NULL : file.canonical;
    return theory;
}

static void resolve_imports(Loader *loader, Theory *theory, Origin origin) {
    PUSH(loader->context, &loader->importers, origin);
    for (size_t i = 0; i < theory->imports.count; i++) {
        const Theory *imported = load_import(loader, &theory->imports.items[i], origin);
        theory->imports.items[i].theory =
            imported->effect == theory->effect
                ? imported
                : theory_twin(loader->context, &loader->twins, imported);
    }
    loader->importers.count--;
}

void theory_resolve_imports(Context *context, Theory *theory, const char *path) {
    theory_resolve_imports_with(context, theory, path, (ImportSources){0});
}

void theory_resolve_imports_with(Context *context, Theory *theory, const char *path,
                                 ImportSources sources) {
    if (theory->imports.count == 0)
        return;
    const char *canonical = canonical_path(context, path);
    Loader loader = {.context = context, .sources = sources};
    resolve_imports(&loader, theory,
                    (Origin){path, symbol_of(context, canonical ? canonical : ""), false});
}
