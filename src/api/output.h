// A DualizeFile as an Output that loses nothing. `api_write_file` is the way to use it.
#ifndef DUALIZE_API_OUTPUT_H
#define DUALIZE_API_OUTPUT_H

#include "base/context.h"
#include "dualize/dualize.h"

// Whether the output will lie at its path: it is no stream, pipe, device or open descriptor.
bool is_stored_at_its_path(Context *context, DualizeFile file);

#endif
