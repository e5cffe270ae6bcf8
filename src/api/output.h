// A DualizeFile as an Output that loses nothing. `api_write_file` is the way to use it.
#ifndef DUALIZE_API_OUTPUT_H
#define DUALIZE_API_OUTPUT_H

#include "base/context.h"
#include "dualize/dualize.h"

// Where the output will lie, past symbolic links. NULL for a stream, pipe, device or descriptor.
const char *stored_path(Context *context, DualizeFile file);

#endif
