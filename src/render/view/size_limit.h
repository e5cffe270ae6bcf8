// A rendered theory repeats its identifiers many times, so a small file with very long ones could
// fill a disk. This stops any output that grows out of all proportion to the input.
#ifndef DUALIZE_RENDER_VIEW_SIZE_LIMIT_H
#define DUALIZE_RENDER_VIEW_SIZE_LIMIT_H

#include "base/stream.h"

// So many bytes, and so many more for each byte that was read.
enum { LIMIT_RENDERED_BYTES = 128 * 1024 * 1024, LIMIT_RENDERED_BYTES_PER_BYTE = 200 };

// Has `write` write to the output, and aborts with the limit's name if it writes too much.
void write_within_limit(Context *context, Output *output,
                        void (*write)(Output *output, void *argument), void *argument);

#endif
