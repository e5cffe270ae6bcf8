// The files that an editor is told about, by their URIs.
#ifndef DUALIZE_LSP_URI_H
#define DUALIZE_LSP_URI_H

#include "io/source.h"

const char *path_of_uri(Context *context, const char *uri); // NULL unless it names a local file
const char *uri_of_path(Context *context, const char *absolute_path);

// Puts a text that has no file of its own into the user's cache folder, for the editor to open.
// Gives its URI, or NULL if it cannot be written.
const char *uri_of_cached(Context *context, const char *name, Bytes text);

#endif
