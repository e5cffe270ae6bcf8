// The one place where the bytes of a YAML, JSON or Coq file become text. What the file marks is
// followed; a legacy code page is not guessed, since the guess would change the user's names.
#include "io/source.h"

#include "base/limits.h"
#include "base/unicode.h"
#include "io/openmath_encodings.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

typedef struct {
    Input input;
    int descriptor;
} StreamInput;

static _Noreturn void fail_too_large(Context *context, Position position, const char *path) {
    fail(context, position, "`%s` is past the limit of %d MiB for a file", path,
         LIMIT_FILE_BYTES / (1024 * 1024));
}

static _Noreturn void fail_to_read(Context *context, Position position, const char *path) {
    char reason[200] = "it gave an error";
    if (errno != 0)
        (void)strerror_r(errno, reason, sizeof reason);
    fail(context, position, "cannot read `%s`: %s", path, reason);
}

static Bytes read_all(Context *context, Input *input, const char *path, Position position) {
    context_expect_input(context, input->expected_length);
    char *bytes = NULL;
    size_t length = 0;
    size_t capacity = 0;
    for (ptrdiff_t count = 1; count != 0; length += (size_t)count) {
        if (length > LIMIT_FILE_BYTES)
            fail_too_large(context, position, path);
        if (length == capacity) {
            capacity = (capacity == 0 ? input->expected_length : 2 * capacity) + 16384;
            capacity = capacity > LIMIT_FILE_BYTES ? (size_t)LIMIT_FILE_BYTES + 1 : capacity;
            bytes = context_resize(context, bytes, capacity + 1, 1);
        }
        errno = 0;
        count = input->read(input, bytes + length, capacity - length);
        if (count < 0)
            fail_to_read(context, position, path);
    }
    context_expect_input(context, length);
    bytes[length] = '\0';
    return (Bytes){bytes, length};
}

Bytes bytes_of_input(Context *context, Input *input, const char *path) {
    return read_all(context, input, path, (Position){0});
}

static ptrdiff_t read_file(Input *input, char *buffer, size_t capacity) {
    ptrdiff_t count = 0;
    do
        count = read(((StreamInput *)input)->descriptor, buffer, capacity);
    while (count < 0 && errno == EINTR);
    return count;
}

static void close_file(void *resource) {
    StreamInput *file = resource;
    if (file->descriptor >= 0)
        close(file->descriptor);
    file->descriptor = -1;
}

Bytes bytes_of_file(Context *context, const char *path, Position asked_at) {
    StreamInput *file = NEW(context, StreamInput);
    *file = (StreamInput){{.read = read_file}, -1};
    context_defer(context, close_file, file);
    file->descriptor = open(path, O_RDONLY | O_CLOEXEC);
    struct stat status;
    if (file->descriptor < 0 || fstat(file->descriptor, &status) != 0)
        fail_to_read(context, asked_at, path);
    if (status.st_size > LIMIT_FILE_BYTES)
        fail_too_large(context, asked_at, path);
    file->input.expected_length = (size_t)status.st_size;
    const Bytes bytes = read_all(context, &file->input, path, asked_at);
    close_file(file);
    return bytes;
}

typedef struct {
    size_t width; // of a code unit
    bool is_big_endian;
} Encoding;

static bool starts_with(Bytes bytes, const char *prefix, size_t length) {
    return bytes.length >= length && memcmp(bytes.bytes, prefix, length) == 0;
}

// Without a byte-order mark, the zeros around a first ASCII character tell, as YAML specifies.
static Encoding encoding_of(Bytes bytes) {
    const char *first = bytes.bytes;
    if (starts_with(bytes, "\0\0", 2))
        return (Encoding){4, true};
    const bool little = starts_with(bytes, "\xFF\xFE", 2) || (bytes.length >= 2 && first[1] == 0);
    if (little && bytes.length >= 4 && first[2] == 0 && first[3] == 0)
        return (Encoding){4, false};
    const bool big = starts_with(bytes, "\xFE\xFF", 2) || (bytes.length >= 2 && first[0] == 0);
    return (Encoding){little || big ? 2 : 1, big};
}

// The code unit at an offset, or 0 past the end.
static CodePoint unit_at(Bytes bytes, Encoding encoding, size_t offset) {
    CodePoint unit = 0;
    for (size_t i = 0; i < encoding.width && offset + encoding.width <= bytes.length; i++) {
        const size_t at = offset + (encoding.is_big_endian ? i : encoding.width - 1 - i);
        unit = unit << 8U | (unsigned char)bytes.bytes[at];
    }
    return unit;
}

// The first ASCII characters after any spaces, with each run of other characters as one space.
static void opening_of(Bytes bytes, char *opening, size_t capacity) {
    const Encoding encoding = encoding_of(bytes);
    size_t length = 0;
    for (size_t at = 0; at < bytes.length && length + 1 < capacity; at += encoding.width) {
        const CodePoint unit = unit_at(bytes, encoding, at);
        if (unit > ' ' && unit < 0x7F)
            opening[length++] = (char)unit;
        else if (length > 0 && opening[length - 1] != ' ')
            opening[length++] = ' ';
    }
    opening[length] = '\0';
}

static bool opens_like_coq(const char *opening) {
    static const char *const COMMANDS[] = {
        "Add",         "Arguments", "Axiom",      "Axioms",    "Check",         "Class",
        "Conjecture",  "Context",   "Corollary",  "Declare",   "Definition",    "Example",
        "Export",      "Fact",      "Fixpoint",   "From",      "Generalizable", "Global",
        "Goal",        "Hint",      "Hypothesis", "Implicit",  "Import",        "Inductive",
        "Infix",       "Lemma",     "Let",        "Load",      "Local",         "Ltac",
        "Module",      "Notation",  "Open",       "Parameter", "Parameters",    "Program",
        "Proposition", "Record",    "Remark",     "Require",   "Reserved",      "Section",
        "Set",         "Theorem",   "Unset",      "Variable",  "Variables",
    };
    if (strncmp(opening, "#[", 2) == 0 && strchr(opening, ']'))
        opening = strchr(opening, ']') + 1;
    opening += *opening == ' ';
    for (size_t i = 0; i < COUNT_OF(COMMANDS); i++) {
        const size_t length = strlen(COMMANDS[i]);
        if (strncmp(opening, COMMANDS[i], length) == 0 && opening[length] == ' ')
            return opening[length + 1] != ':';
    }
    return strncmp(opening, "(*", 2) == 0;
}

SourceFormat source_format(Bytes bytes) {
    char opening[80] = "";
    opening_of(bytes, opening, sizeof opening);
    const bool is_ebcdic_xml = starts_with(bytes, "\x4C\x6F\xA7\x94", 4);
    if ((opening[0] == '<' && opening[1] != '<') || is_ebcdic_xml)
        return SOURCE_XML;
    if (strncmp(opening, "{\"", 2) == 0 || strncmp(opening, "{ \"", 3) == 0)
        return SOURCE_JSON;
    return opens_like_coq(opening) ? SOURCE_COQ : SOURCE_YAML;
}

void copy_ascii(char *ascii, Bytes bytes) {
    for (size_t i = 0; i < bytes.length; i++)
        if (bytes.bytes[i] != '\0' && (unsigned char)bytes.bytes[i] < 0x80U)
            *ascii++ = bytes.bytes[i];
    *ascii = '\0';
}

void refuse_other_encodings(Context *context, const char *path, Bytes bytes) {
    enum { ENOUGH = 1024 };
    char beginning[ENOUGH + 1];
    copy_ascii(beginning, (Bytes){bytes.bytes, bytes.length < ENOUGH ? bytes.length : ENOUGH});
    const char *encoding = other_openmath_encoding(beginning);
    if (!encoding)
        return;
    const Source source = {.path = string_copy(context, path, strlen(path))};
    fail(context, (Position){source_add(context, source), 1, 1}, OTHER_ENCODING_MESSAGE, encoding);
}

// Stands for what cannot be decoded, so that one later check finds every fault.
static const char UNDECODABLE = '\xFF';

static Bytes from_wide(Context *context, Bytes bytes, Encoding encoding) {
    Text text = {.context = context};
    for (size_t at = 0; at < bytes.length; at += encoding.width) {
        CodePoint code = unit_at(bytes, encoding, at);
        const CodePoint next = unit_at(bytes, encoding, at + encoding.width);
        if (encoding.width == 2 && join_surrogates(&code, next))
            at += encoding.width;
        if (is_unicode_scalar(code) && at + encoding.width <= bytes.length)
            utf8_append(&text, code);
        else
            text_append_char(&text, UNDECODABLE);
    }
    return (Bytes){text_string(&text), text.length};
}

// Takes each byte that is not UTF-8 as Latin-1. In Coq such bytes can only be in comments.
static Bytes from_mixed(Context *context, Bytes bytes) {
    Text text = {.context = context};
    for (size_t at = 0; at < bytes.length; at++) {
        const size_t valid = utf8_valid_length(bytes.bytes + at, bytes.length - at);
        text_append_bytes(&text, bytes.bytes + at, valid);
        at += valid;
        if (at < bytes.length)
            utf8_append(&text, (unsigned char)bytes.bytes[at]);
    }
    return (Bytes){text_string(&text), text.length};
}

// CRLF and a lone CR end a line; so does the CR CR LF of a file that was converted twice.
static Bytes with_plain_line_ends(Context *context, Bytes bytes) {
    if (!memchr(bytes.bytes, '\r', bytes.length))
        return bytes;
    char *plain = context_resize(context, NULL, bytes.length + 1, 1);
    size_t length = 0;
    for (const char *next = bytes.bytes; next < bytes.bytes + bytes.length; next++) {
        if (*next != '\r')
            plain[length++] = *next;
        else if (next[1] != '\n' && (next[1] != '\r' || next[2] != '\n'))
            plain[length++] = '\n';
    }
    plain[length] = '\0';
    return (Bytes){plain, length};
}

Position source_position(const Context *context, SourceId source, size_t offset) {
    const char *text = source_get(context, source)->text;
    Position position = {source, 1, 1};
    for (size_t i = 0; i < offset; i++)
        position_advance(&position, text[i]);
    return position;
}

static _Noreturn void fail_to_decode(Context *context, Source source, size_t valid, size_t width) {
    const unsigned byte = (unsigned char)source.text[valid];
    source.text = string_copy(context, source.text, valid);
    source.length = valid;
    const Position position = source_position(context, source_add(context, source), valid);
    if (byte == 0)
        fail(context, position, "the file has a NUL character here, so it is no text file");
    if (width > 1)
        fail(context, position,
             "the file begins as UTF-%zu, but is damaged here, or is no text file", 8 * width);
    fail(context, position,
         "the byte 0x%02X is not UTF-8: the file seems to be in a legacy code page, such as "
         "Latin-1 or Windows-1252; save it as UTF-8, or convert it with `iconv -f CP1252 -t UTF-8`",
         byte);
}

SourceId source_decode(Context *context, const char *path, Bytes bytes) {
    refuse_other_encodings(context, path, bytes);
    const Encoding encoding = encoding_of(bytes);
    if (encoding.width > 1)
        bytes = from_wide(context, bytes, encoding);
    else if (source_format(bytes) == SOURCE_COQ)
        bytes = from_mixed(context, bytes);
    while (starts_with(bytes, "\xEF\xBB\xBF", 3))
        bytes = (Bytes){bytes.bytes + 3, bytes.length - 3};
    bytes = with_plain_line_ends(context, bytes);
    const Source source = {.path = string_copy(context, path, strlen(path)),
                           .text = bytes.bytes,
                           .length = bytes.length};
    const size_t valid = utf8_valid_length(bytes.bytes, strnlen(bytes.bytes, bytes.length));
    if (valid < bytes.length)
        fail_to_decode(context, source, valid, encoding.width);
    return source_add(context, source);
}
