// Finds the file that an import names. An import is a path from the importing file's folder, with
// or without its extension, or else the name of a standard theory. When a theory is written to
// another folder, its imports are respelt (*rebased*) so that they find the same files from there.
#include "load/import_path.h"

#include "base/suggest.h"
#include "base/unicode.h"
#include "load/load.h"

#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static const char *const EXTENSIONS[] = {".yaml", ".yml", ".json", ".xml", ""};
static const char STANDARD_FOLDER[] = "theories/";

const char *canonical_path(Context *context, const char *path) {
    char canonical[PATH_MAX];
    if (realpath(path, canonical))
        return string_copy(context, canonical, strlen(canonical));
    if (errno == ENOMEM)
        context_out_of_memory(context);
    return NULL;
}

static const char *base_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

// "" for a name without one of the extensions that an import may leave out.
static const char *extension_of(const char *name) {
    const char *dot = strrchr(name, '.');
    size_t i = 0;
    while (*EXTENSIONS[i] != '\0' && !(dot && strcmp(dot, EXTENSIONS[i]) == 0))
        i++;
    return EXTENSIONS[i];
}

static const char *without_extension(Context *context, const char *name) {
    return string_copy(context, name, strlen(name) - strlen(extension_of(name)));
}

static bool is_pipe_or_device(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && !S_ISREG(status.st_mode);
}

// With its final slash; "" for the working folder, which is also that of a pipe.
static const char *folder_of(Context *context, const char *path) {
    return is_pipe_or_device(path) ? ""
                                   : string_copy(context, path, (size_t)(base_name(path) - path));
}

// NULL if there is no such file, on disk or in the overlay.
static const char *find_file(Context *context, Overlay *overlay, const char *path) {
    const char *canonical = canonical_path(context, path);
    if (canonical || !overlay)
        return canonical;
    const char *folder =
        canonical_path(context, string_printf(context, "%s.", folder_of(context, path)));
    if (!folder)
        return NULL;
    canonical = string_printf(context, "%s/%s", folder[1] == '\0' ? "" : folder, base_name(path));
    Bytes bytes;
    return overlay->find(overlay, canonical, &bytes) ? canonical : NULL;
}

static ImportFile find_in_folder(Context *context, Overlay *overlay, const char *folder,
                                 const char *name, const char *excluded) {
    const size_t first = *extension_of(name) == '\0' ? 0 : COUNT_OF(EXTENSIONS) - 1;
    for (size_t i = first; i < COUNT_OF(EXTENSIONS); i++) {
        const char *path =
            string_printf(context, "%s%s%s", *name == '/' ? "" : folder, name, EXTENSIONS[i]);
        const char *canonical = find_file(context, overlay, path);
        if (canonical && !is_pipe_or_device(canonical) &&
            !(excluded && strcmp(canonical, excluded) == 0))
            return (ImportFile){path, canonical};
    }
    return (ImportFile){0};
}

ImportFile find_import(Context *context, Overlay *overlay, const char *importer, const char *name) {
    const char *target = find_file(context, overlay, importer);
    const char *excluded = find_standard_theory(context, name) ? target : NULL;
    const ImportFile file =
        find_in_folder(context, overlay, folder_of(context, importer), name, excluded);
    // An importer that is a symbolic link may have its imports beside its target.
    return file.path || !target
               ? file
               : find_in_folder(context, overlay, folder_of(context, target), name, excluded);
}

const EmbeddedFile *find_standard_theory(Context *context, const char *name) {
    const char *extension = *extension_of(name) == '\0' ? EXTENSIONS[0] : "";
    return embedded_file(string_printf(context, "%s%s%s", STANDARD_FOLDER, name, extension));
}

const EmbeddedFile *standard_namesake(Context *context, const char *path) {
    return find_standard_theory(context, base_name(path));
}

void fail_to_find(Context *context, const char *importer, Identifier name) {
    const char *text = name.symbol->text;
    Suggestion suggestion = {.word = text};
    Text standard = {.context = context};
    for (const EmbeddedFile *file = embedded_files; file->path; file++) {
        if (standard_namesake(context, file->path) != file)
            continue;
        const char *theory = without_extension(context, base_name(file->path));
        suggestion_consider(&suggestion, theory);
        text_printf(&standard, "%s%s", standard.length > 0 ? ", " : "", theory);
    }
    const char *hint =
        utf8_any(text, name.symbol->length, is_curly_quote)
            ? "; its curly quotes are taken as part of the name: type straight ones, or none"
            : suggestion_text(context, &suggestion);
    fail(context, name.position,
         "cannot import `%s`: there is no file `%s%s%s`, and it is none of the standard theories "
         "(%s)%s",
         text, *text == '/' ? "" : folder_of(context, importer), text,
         strchr(base_name(text), '.') ? "" : EXTENSIONS[0], text_finish(&standard), hint);
}

// Both are canonical, and the folder has no final slash unless it is the root.
static const char *relative_path(Context *context, const char *folder, const char *target) {
    const char *from = string_printf(context, "%s%s", folder, folder[1] == '\0' ? "" : "/");
    size_t shared = 0;
    for (size_t i = 0; from[i] != '\0' && from[i] == target[i]; i++)
        if (from[i] == '/')
            shared = i + 1;
    Text path = {.context = context};
    for (const char *rest = from + shared; *rest != '\0'; rest++)
        if (*rest == '/')
            text_append(&path, "../");
    text_append(&path, target + shared);
    return text_finish(&path);
}

static bool leads_to(Context *context, const char *importer, const char *name, const char *target) {
    const char *found = find_import(context, NULL, importer, name).canonical;
    return found && strcmp(found, target) == 0;
}

static const char *rebased_name(Context *context, const Import *import, const char *output) {
    const char *name = import->name.symbol->text;
    const char *folder =
        canonical_path(context, string_printf(context, "%s.", folder_of(context, output)));
    const char *overwritten = canonical_path(context, output);
    if (overwritten && strcmp(overwritten, import->path) == 0)
        fail(context, import->name.position, "the output `%s` would replace a file that it imports",
             output);
    if (!folder || leads_to(context, output, name, import->path))
        return name;
    const char *path = relative_path(context, folder, import->path);
    const char *stem = without_extension(context, path);
    return *extension_of(name) == '\0' && leads_to(context, output, stem, import->path) ? stem
                                                                                        : path;
}

static void warn_if_hidden(Context *context, const Import *import, const char *output) {
    const char *name = import->name.symbol->text;
    const ImportFile file = find_import(context, NULL, output, name);
    if (file.path)
        report(context, SEVERITY_WARNING, import->name.position,
               "in `%s` this import will mean the file `%s`, and not the standard theory", output,
               file.path);
}

const Theory *theory_rebased(Context *context, const Theory *theory, const char *output_path) {
    if (is_pipe_or_device(output_path) || strncmp(output_path, "/dev/std", strlen("/dev/std")) == 0)
        return theory;
    Theory *rebased = NEW(context, Theory);
    *rebased = *theory;
    rebased->imports.items = NULL;
    rebased->imports.count = rebased->imports.capacity = 0;
    for (size_t i = 0; i < theory->imports.count; i++) {
        Import import = theory->imports.items[i];
        if (import.path)
            import.name.symbol = symbol_of(context, rebased_name(context, &import, output_path));
        else if (import.theory)
            warn_if_hidden(context, &import, output_path);
        PUSH(context, &rebased->imports, import);
    }
    return rebased;
}
