// Decides whether a file that is being replaced must be kept, and keeps it. The decision looks only
// at the two files and at what the handle has read, so it holds for every writer alike.
//
// An input needs no backup when it can be recovered from the output: a theory that is rewritten as
// a theory with all its theorems and comments (the dual of the dual is the original), a certificate
// that is written again, or a Coq file whose admitted lemmas are filled in. Any other file needs
// one only if it is a theory or hand-written Coq, and is replaced by another kind of file.
#include "api/backup.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

enum { MAX_BACKUPS = 100000 };

// Whether the text begins with the head's characters, apart from line ends and what is not ASCII.
static bool has_head(const Source *source, const char *head) {
    const char *text = source->text ? source->text : "";
    const char *end = text + source->length;
    for (head += strspn(head, "\r\n"); *head != '\0'; head += 1 + strspn(head + 1, "\r\n")) {
        while (text < end && (*text == '\n' || (unsigned char)*text >= 0x80U))
            text++;
        if (text == end || *text++ != *head)
            return false;
    }
    return true;
}

// What came through a stream has no name to go by, and is known by its text.
static void find_source(DualizeTheory *handle, const struct stat *old, const char *head,
                        OldFile *file) {
    for (uint32_t i = 1; i <= source_count(handle->context) && file->source.index == 0; i++) {
        const Source *source = source_get(handle->context, (SourceId){i});
        const bool is_main = handle->path && strcmp(source->path, handle->path) == 0;
        struct stat status;
        if (stat(source->path, &status) == 0 && S_ISREG(status.st_mode)
                ? status.st_dev == old->st_dev && status.st_ino == old->st_ino
                : is_main && *head != '\0' && has_head(source, head)) {
            file->source.index = i;
            file->is_main_input = is_main;
        }
    }
}

// That of most lines. In Coq, where a rewrite changes no other byte, it must be that of all.
static const char *line_end_of(const char *head, FileKind kind) {
    size_t lf = 0;
    size_t crlf = 0;
    size_t cr = 0;
    for (const char *at = strpbrk(head, "\r\n"); at; at = strpbrk(at + 1, "\r\n")) {
        if (*at == '\n')
            ++*(at > head && at[-1] == '\r' ? &crlf : &lf);
        else
            cr += at[1] != '\n' && at[1] != '\0';
    }
    if ((kind == FILE_WRITTEN_COQ && lf > 0) || (lf >= crlf && lf >= cr))
        return "\n";
    return crlf >= cr ? "\r\n" : "\r";
}

OldFile old_file_examine(DualizeTheory *handle, const char *path, const struct stat *status) {
    const char *head = file_head(handle->context, path);
    OldFile file = {.path = path, .kind = file_kind(path, head), .line_end = "\n"};
    find_source(handle, status, head, &file);
    if (file.is_main_input)
        file.line_end = line_end_of(head, file.kind);
    return file;
}

static const char *loss_in_theory(const DualizeTheory *handle, const char *new_head) {
    if (!handle->original || handle->theory->theorems.count < handle->original->theorems.count)
        return "has theorems that the output lacks";
    const bool is_json = source_format((Bytes){new_head, strlen(new_head)}) == SOURCE_JSON;
    return is_json && handle->original->first_comment.line > 0
               ? "has comments that the output lacks"
               : NULL;
}

const char *backup_reason(DualizeTheory *handle, const OldFile *old, const char *new_path) {
    const bool is_written = old->kind == FILE_THEORY || old->kind == FILE_WRITTEN_COQ;
    const bool is_input = old->source.index != 0;
    if (!is_written && !is_input)
        return NULL;
    const char *new_head = file_head(handle->context, new_path);
    const bool is_same_kind = file_kind(new_path, new_head) == old->kind;
    if (is_written && !is_same_kind)
        return old->kind == FILE_THEORY ? "is a theory, and the output is not"
                                        : "is Coq that was written by hand, and the output is not";
    if (!is_input)
        return NULL;
    if (!old->is_main_input || !is_same_kind || old->kind == FILE_OTHER)
        return "is an input that cannot be recovered from the output";
    if (source_has_ignored_content(handle->context, old->source))
        return "has comments or attributions that the output lacks";
    return old->kind == FILE_THEORY ? loss_in_theory(handle, new_head) : NULL;
}

// A link leaves the file in its place meanwhile. Where there are no links, as on a memory stick,
// the name is claimed first, since `rename` would replace whatever has it.
static bool give_name(const char *path, const char *name) {
    if (link(path, name) == 0)
        return true;
    const int claim = errno == EEXIST ? -1 : open(name, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0);
    if (claim < 0)
        return false;
    close(claim);
    if (rename(path, name) == 0)
        return true;
    const int error = errno;
    unlink(name);
    errno = error;
    return false;
}

bool backup_make(const char *path, char *backup, size_t capacity) {
    snprintf(backup, capacity, "%s~", path);
    for (int number = 2; !give_name(path, backup); number++) {
        if (errno != EEXIST || number > MAX_BACKUPS)
            return false;
        snprintf(backup, capacity, "%s~%d~", path, number);
    }
    return true;
}
