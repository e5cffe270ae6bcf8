// An editor names a file by a `file:` URI, in which most bytes other than letters are written %XX.
// It can show only files, so a standard theory, which is built into the library, and the dual of a
// buffer are first written to $XDG_CACHE_HOME/dualize.
#include "lsp/uri.h"

#include "base/unicode.h"
#include "dualize/dualize.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>

const char *path_of_uri(Context *context, const char *uri) {
    static const char *const PREFIXES[] = {"file://localhost", "file://", "file:"};
    size_t kind = 0;
    while (kind < COUNT_OF(PREFIXES) &&
           strncasecmp(uri, PREFIXES[kind], strlen(PREFIXES[kind])) != 0)
        kind++;
    if (kind == COUNT_OF(PREFIXES) || uri[strlen(PREFIXES[kind])] != '/')
        return NULL;
    Text path = {.context = context};
    for (const char *at = uri + strlen(PREFIXES[kind]); *at != '\0'; at++) {
        char byte = *at;
        if (byte == '%' && isxdigit((unsigned char)at[1]) && isxdigit((unsigned char)at[2])) {
            byte = (char)strtol((const char[]){at[1], at[2], '\0'}, NULL, 16);
            at += 2;
        }
        text_append_char(&path, byte);
    }
    return text_finish(&path);
}

const char *uri_of_path(Context *context, const char *absolute_path) {
    Text uri = {.context = context};
    text_append(&uri, "file://");
    for (const char *at = absolute_path; *at != '\0'; at++)
        if ((is_ascii_identifier_character(*at) && *at != '\'') || strchr("/-.~", *at))
            text_append_char(&uri, *at);
        else
            text_printf(&uri, "%%%02X", (unsigned char)*at);
    return text_finish(&uri);
}

// NULL if the environment names none.
static const char *cache_folder(Context *context) {
    const char *cache = getenv("XDG_CACHE_HOME");
    const char *home = getenv("HOME");
    if (!cache || *cache != '/')
        cache = home && *home == '/' ? string_printf(context, "%s/.cache", home) : NULL;
    if (!cache)
        return NULL;
    const char *folders[] = {cache, string_printf(context, "%s/dualize", cache),
                             string_printf(context, "%s/dualize/%s", cache, DUALIZE_VERSION)};
    for (size_t i = 0; i < COUNT_OF(folders); i++)
        mkdir(folders[i], S_IRWXU); // a failure shows when the file is made
    return folders[COUNT_OF(folders) - 1];
}

// The file is read-only, since the next request replaces it.
const char *uri_of_cached(Context *context, const char *name, Bytes text) {
    const char *folder = cache_folder(context);
    if (!folder)
        return NULL;
    const char *path = string_printf(context, "%s/%s", folder, name);
    Text temporary = {.context = context};
    text_printf(&temporary, "%s.XXXXXX", path);
    text_string(&temporary);
    const int file = mkstemp(temporary.bytes);
    if (file < 0)
        return NULL;
    bool is_written =
        write(file, text.bytes, text.length) == (ssize_t)text.length && fchmod(file, S_IRUSR) == 0;
    is_written = close(file) == 0 && is_written && rename(temporary.bytes, path) == 0;
    if (!is_written)
        unlink(temporary.bytes);
    return is_written ? uri_of_path(context, path) : NULL;
}
