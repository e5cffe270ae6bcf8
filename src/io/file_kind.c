// Guesses a file's kind from its beginning. An OpenMath file names its kind in its first symbol.
// Exported Coq says so in its first comment. A YAML or JSON theory has a key that no model has.
#include "io/file_kind.h"

#include <fcntl.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

const char *file_head(Context *context, const char *path) {
    char *head = NEW_ARRAY(context, char, FILE_HEAD_BYTES + 1);
    const int descriptor = open(path, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0)
        return head;
    const ssize_t count = read(descriptor, head, FILE_HEAD_BYTES);
    close(descriptor);
    copy_ascii(head, (Bytes){head, count > 0 ? (size_t)count : 0});
    return head;
}

static bool begins_with(const char *text, const char *prefix) {
    return strncasecmp(text, prefix, strlen(prefix)) == 0;
}

// Where a word first stands as the whole value of an XML attribute; NULL if nowhere.
static const char *find_value(const char *head, const char *word) {
    for (const char *at = strstr(head, word); at; at = strstr(at + 1, word))
        if (at > head && (at[-1] == '"' || at[-1] == '\'') && at[strlen(word)] == at[-1])
            return at;
    return NULL;
}

static FileKind kind_of_xml(const char *head) {
    if (!strstr(head, "OMOBJ") || begins_with(head, "<!DOCTYPE html"))
        return FILE_OTHER;
    const char *certificate = find_value(head, "certificate");
    const char *theory = find_value(head, "theory");
    return certificate && (!theory || certificate < theory) ? FILE_CERTIFICATE : FILE_THEORY;
}

static bool is_exported_coq(const char *head) {
    const char *mark = strstr(head, "written by Dualize");
    const char *comment_end = strstr(head, "*)");
    return begins_with(head, "(*") && mark && comment_end && mark < comment_end;
}

static bool is_theory_key(const char *text) {
    static const char *const KEYS[] = {"theory", "effect", "theorems", "axioms", "definitions"};
    text += strspn(text, "?\"' \t\r\n");
    for (size_t i = 0; i < COUNT_OF(KEYS); i++) {
        if (!begins_with(text, KEYS[i]))
            continue;
        const char *after = text + strlen(KEYS[i]);
        if (after[strspn(after, "\"' \t\r\n")] == ':')
            return true;
    }
    return false;
}

// In JSON, or in YAML that is written like it, any key counts.
static bool has_theory_key_in_braces(const char *head) {
    for (const char *at = head; at; at = strpbrk(at + 1, "{,"))
        if (is_theory_key(at + 1))
            return true;
    return false;
}

// Only the least indented keys count, since a model may have a location called `effect`. A head
// that is full of comments may well be a theory's.
static bool has_theory_key(const char *head) {
    size_t margin = SIZE_MAX;
    for (const char *line = head; *line != '\0'; line += strspn(line, "\r\n")) {
        const size_t indentation = strspn(line, " \t");
        const char *content = line + indentation;
        if (begins_with(content, "---"))
            content += strspn(content, "- ");
        line = content + strcspn(content, "\r\n");
        if (content == line || strchr("#%", *content) || indentation > margin)
            continue;
        if (*content == '{' && margin == SIZE_MAX)
            return has_theory_key_in_braces(content);
        if (is_theory_key(content))
            return true;
        margin = indentation;
    }
    return margin == SIZE_MAX && strlen(head) > FILE_HEAD_BYTES / 2;
}

FileKind file_kind(const char *path, const char *head) {
    const SourceFormat format = source_format((Bytes){head, strlen(head)});
    const char *start = head + strspn(head, " \t\r\n");
    if (format == SOURCE_XML)
        return kind_of_xml(start);
    if (*start == '\0' || begins_with(start, "\\documentclass") ||
        begins_with(start, "% For \\input") || is_exported_coq(start))
        return FILE_OTHER;
    if (format != SOURCE_COQ && has_theory_key(head))
        return FILE_THEORY;
    const char *extension = strrchr(path, '.');
    return format == SOURCE_COQ || (extension && strcmp(extension, ".v") == 0) ? FILE_WRITTEN_COQ
                                                                               : FILE_OTHER;
}
