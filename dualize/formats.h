// The formats that the command writes, by the words that users have for them.
#ifndef DUALIZE_FORMATS_H
#define DUALIZE_FORMATS_H

#include <dualize/dualize.h>

typedef struct {
    DualizeFormat format;
    const char *name;          // as --to takes it
    const char *extensions[2]; // without the dot; the second may be NULL
} Format;

// Each gives NULL when there is no such format. `name` and `path` may be NULL.
const Format *format_named(const char *name);
const Format *format_of_path(const char *path);
// The one that a wrong --to is likely to mean: it is an extension, with or without its dot.
const Format *format_meant(const char *word);

#endif
