// Where a DualizeFile that is written will lie. The writing itself, which replaces a file only when
// the new one is whole, is `api_write_file` of api/handle.h.
#ifndef DUALIZE_API_OUTPUT_H
#define DUALIZE_API_OUTPUT_H

#include "base/context.h"
#include "dualize/dualize.h"

// Where the output will lie, past symbolic links. NULL for a stream, pipe, device or descriptor.
const char *stored_path(Context *context, DualizeFile file);

#endif
