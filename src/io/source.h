// From a file's bytes to text: reading them, telling their format, and decoding them.
#ifndef DUALIZE_IO_SOURCE_H
#define DUALIZE_IO_SOURCE_H

#include "base/diagnostic.h"
#include "base/stream.h"
#include "base/unicode.h"

typedef enum { SOURCE_YAML, SOURCE_JSON, SOURCE_XML, SOURCE_COQ } SourceFormat;

typedef struct {
    const char *bytes;
    size_t length;
} Bytes;

// The bytes last as long as the context, and a NUL follows them. Both escape when the input is
// unreadable or past LIMIT_FILE_BYTES; `asked_at` is where to report that, and may be all zero.
Bytes bytes_of_input(Context *context, Input *input, const char *path);
Bytes bytes_of_file(Context *context, const char *path, Position asked_at);

// By content, in any encoding that `source_decode` reads. XML shows in the first few bytes.
SourceFormat source_format(Bytes bytes);

// Copies the ASCII characters other than NUL, which are the same in all those encodings and in the
// legacy code pages, and ends them with a NUL. `ascii` has room for that, and may be the bytes.
void copy_ascii(char *ascii, Bytes bytes);

// Escapes if the bytes, which may be only a file's first, are OpenMath in an encoding that is not
// read.
void refuse_other_encodings(Context *context, const char *path, Bytes bytes);

// Adds the bytes as a source in UTF-8 with "\n" for line ends, from UTF-8, UTF-16 or UTF-32 with or
// without a byte-order mark. Escapes on any other encoding. `path` is copied; the bytes must last
// as long as the context, with a NUL after them. Not for XML, which declares its own encoding.
SourceId source_decode(Context *context, const char *path, Bytes bytes);

// Moves a position past one byte of its source.
static inline void position_advance(Position *position, char byte) {
    position->line += byte == '\n';
    position->column = byte == '\n' ? 1 : position->column + !utf8_is_continuation(byte);
}

// In time proportional to the offset.
Position source_position(const Context *context, SourceId source, size_t offset);

#endif
