// Opens a file or stream that a caller of the library names, and reads it. Its first bytes, the
// head, are read at once: they tell its format, and show whether it can be read at all.
#include "api/input.h"

#include "api/handle.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

static ptrdiff_t read_bytes(FileInput *input, char *buffer, size_t capacity) {
    if (input->unread_head.remaining > 0)
        return input->unread_head.input.read(&input->unread_head.input, buffer, capacity);
    if (feof(input->stream))
        return 0;
    const size_t length = fread(buffer, 1, capacity, input->stream);
    input->read_count += length;
    if (input->progress != NULL)
        input->progress->advance(input->progress, input->read_count, 0);
    return ferror(input->stream) ? -1 : (ptrdiff_t)length;
}

static void keep(FileInput *input, const char *bytes, size_t count) {
    size_t length = source_get(input->context, input->source)->length;
    for (size_t i = 0; i < count && length < INPUT_KEPT_BYTES; i++)
        if (bytes[i] != '\r')
            input->kept[length++] = bytes[i];
    source_set_length(input->context, input->source, length);
}

static ptrdiff_t read_file(Input *base, char *buffer, size_t capacity) {
    FileInput *input = (FileInput *)base;
    const ptrdiff_t count = read_bytes(input, buffer, capacity);
    if (count > 0 && input->kept != NULL)
        keep(input, buffer, (size_t)count);
    return count;
}

void file_input_close(FileInput *input) {
    if (input->owns_stream)
        fclose(input->stream);
    input->owns_stream = false;
}

static void close_in_the_end(void *input) {
    file_input_close(input);
}

const char *file_name(Context *context, DualizeFile file) {
    if (file.path == NULL && file.stream == NULL)
        fail(context, (Position){0}, "a file needs a path or a stream");
    return file.path == NULL ? "<stream>" : string_copy(context, file.path, strlen(file.path));
}

SourceId file_input_source(FileInput *input) {
    const bool is_wide = strlen(input->head) < input->unread_head.remaining; // UTF-16 or UTF-32
    if (input->format == SOURCE_XML && !is_wide)
        input->kept = context_resize(input->context, NULL, INPUT_KEPT_BYTES, 1);
    input->source = source_add(input->context, (Source){.path = input->path, .text = input->kept});
    return input->source;
}

static _Noreturn void fail_to_read(FileInput *input, int error) {
    if (error == ENOMEM)
        context_out_of_memory(input->context);
    fail(input->context, (Position){.source = file_input_source(input)}, "cannot read the file: %s",
         strerror(error));
}

// 0 if it is not known.
static size_t length_of(FILE *stream) {
    struct stat status;
    return fstat(fileno(stream), &status) == 0 && S_ISREG(status.st_mode) ? (size_t)status.st_size
                                                                          : 0;
}

FileInput *file_input_open(Context *context, DualizeFile file) {
    FileInput *input = NEW(context, FileInput);
    input->input.read = read_file;
    input->context = context;
    input->path = file_name(context, file);
    context_defer(context, close_in_the_end, input);
    input->stream = file.stream != NULL ? file.stream : fopen(input->path, "rbe");
    if (input->stream == NULL)
        fail_to_read(input, errno);
    input->owns_stream = file.stream == NULL;
    input->input.expected_length = length_of(input->stream);
    context_expect_input(context, input->input.expected_length);

    const size_t length = fread(input->head, 1, INPUT_HEAD_BYTES, input->stream);
    if (ferror(input->stream))
        fail_to_read(input, errno);
    refuse_other_encodings(context, input->path, (Bytes){input->head, length});
    input->unread_head = memory_input(input->head, length);
    input->format = source_format((Bytes){input->head, length});
    return input;
}

FileBytes api_read_file(Context *context, DualizeFile file) {
    FileInput *input = file_input_open(context, file);
    const Bytes bytes = bytes_of_input(context, &input->input, input->path);
    file_input_close(input);
    return (FileBytes){input->path, bytes.bytes, bytes.length};
}
