// Finds the output format that `--to` or a file name asks for. One table ties each format to its
// name and its extensions. An extension may be in any case.
#include "formats.h"

#include <string.h>
#include <strings.h>

static const Format formats[] = {
    {DUALIZE_YAML, "yaml", {"yaml", "yml"}},       {DUALIZE_JSON, "json", {"json", NULL}},
    {DUALIZE_OPENMATH, "openmath", {"xml", "om"}}, {DUALIZE_COQ, "coq", {"v", NULL}},
    {DUALIZE_HTML, "html", {"html", "htm"}},       {DUALIZE_LATEX, "latex", {"tex", "ltx"}},
};

enum { FORMAT_COUNT = sizeof formats / sizeof formats[0] };

const Format *format_named(const char *name) {
    for (size_t i = 0; name != NULL && i < FORMAT_COUNT; i++)
        if (strcmp(name, formats[i].name) == 0)
            return &formats[i];
    return NULL;
}

static const Format *format_of_extension(const char *extension) {
    for (size_t i = 0; i < FORMAT_COUNT; i++) {
        const char *const *known = formats[i].extensions;
        if (strcasecmp(extension, known[0]) == 0 ||
            (known[1] != NULL && strcasecmp(extension, known[1]) == 0))
            return &formats[i];
    }
    return NULL;
}

const Format *format_of_path(const char *path) {
    const char *dot = path == NULL ? NULL : strrchr(path, '.');
    return dot == NULL ? NULL : format_of_extension(dot + 1);
}

const Format *format_meant(const char *word) {
    if (strcasecmp(word, "rocq") == 0) // Coq's newer name
        return format_named("coq");
    return format_of_extension(word[0] == '.' ? word + 1 : word);
}
