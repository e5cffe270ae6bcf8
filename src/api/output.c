// Writes an output file so that nothing is lost, whatever goes wrong. Every writer goes through
// `api_write_file`, below.
//
// A regular file is written under a temporary name beside it, and renamed when it is whole. The
// file that it replaces is first kept as NAME~ if api/backup.c says so. While the temporary name
// exists, the signals that would end the process are held back (io/held_signals.h); when one is
// pending the temporary file is removed, and only then does the signal take its course.
//
// A symbolic link is followed and stays a link. A pipe, a device or an open descriptor such as
// /dev/stdout cannot be replaced, and is written in place.
#include "api/output.h"

#include "api/backup.h"
#include "api/input.h"
#include "io/held_signals.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { MAX_LINKS = 40, MAX_ATTEMPTS = 1000, NEW_FILE_MODE = 0666, PERMISSIONS = 07777 };

typedef enum { PLACE_STREAM, PLACE_DESCRIPTOR, PLACE_SPECIAL, PLACE_NEW, PLACE_OLD } PlaceKind;

typedef struct {
    PlaceKind kind;
    const char *path; // past symbolic links
    int descriptor;   // PLACE_DESCRIPTOR
    struct stat old;  // PLACE_OLD
} Destination;

typedef struct {
    Output output;
    Destination place;
    OldFile old; // PLACE_OLD
    FILE *stream;
    char last_byte;
    int error;                           // the first
    const char *backup_reason;           // NULL if the old file need not be kept
    char backup[PATH_MAX + NAME_MAX];    // empty while there is none
    char temporary[PATH_MAX + NAME_MAX]; // empty while there is none
    HeldSignals held;
} FileOutput;

static int folder_length(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash == NULL ? 0 : (int)(slash - path) + 1;
}

static bool is_folder(const char *path, int length, const char *folder) {
    return (size_t)length == strlen(folder) && strncmp(path, folder, (size_t)length) == 0;
}

static bool names_descriptor(const char *path, int *descriptor) {
    const int folder = folder_length(path);
    if (!is_folder(path, folder, "/dev/fd/") && !is_folder(path, folder, "/proc/self/fd/"))
        return false;
    char *end = NULL;
    const long number = strtol(path + folder, &end, 10);
    *descriptor = (int)number;
    return end != path + folder && *end == '\0' && number >= 0 && number <= INT_MAX;
}

// What cannot be looked at counts as new: creating it will fail with the reason.
static Destination find_place(Context *context, DualizeFile file) {
    Destination place = {.kind = PLACE_STREAM, .path = file_name(context, file)};
    if (file.stream != NULL)
        return place;
    const bool exists = stat(file.path, &place.old) == 0;
    for (int links = 0; links < MAX_LINKS; links++) {
        if (names_descriptor(place.path, &place.descriptor)) {
            place.kind = PLACE_DESCRIPTOR;
            return place;
        }
        char target[PATH_MAX];
        const ssize_t length = readlink(place.path, target, sizeof target);
        if (length <= 0) {
            if (exists && !S_ISREG(place.old.st_mode))
                break;
            place.kind = exists ? PLACE_OLD : PLACE_NEW;
            return place;
        }
        place.path =
            string_printf(context, "%.*s%.*s", *target == '/' ? 0 : folder_length(place.path),
                          place.path, (int)length, target);
    }
    return (Destination){.kind = PLACE_SPECIAL, .path = file.path};
}

const char *stored_path(Context *context, DualizeFile file) {
    const Destination place = find_place(context, file);
    return place.kind == PLACE_NEW || place.kind == PLACE_OLD ? place.path : NULL;
}

// Keeps the reason of the first failure. Gives whether all is well so far.
static bool attempt(FileOutput *file, bool succeeded) {
    if (!succeeded && file->error == 0)
        file->error = errno == 0 ? EIO : errno;
    return file->error == 0;
}

static bool goes_on(FileOutput *file) {
    if (file->error == 0 && file->temporary[0] != '\0' && signals_are_pending(&file->held))
        file->error = EINTR;
    return file->error == 0;
}

// Where the owner or the group cannot be kept, the file is the writer's like any new one.
static bool copy_permissions(int descriptor, const struct stat *old) {
    const bool has_group = fchown(descriptor, old->st_uid, old->st_gid) == 0 ||
                           fchown(descriptor, (uid_t)-1, old->st_gid) == 0;
    const mode_t kept = has_group ? PERMISSIONS : S_IRWXU | S_IRWXO;
    return fchmod(descriptor, old->st_mode & kept) == 0 || errno == EPERM || errno == ENOTSUP;
}

static int create_temporary(FileOutput *file) {
    const Destination *place = &file->place;
    if (place->kind == PLACE_OLD && access(place->path, W_OK) != 0)
        return -1;
    signals_hold(&file->held);
    int descriptor = -1;
    for (int i = 0; i < MAX_ATTEMPTS && descriptor < 0 && (i == 0 || errno == EEXIST); i++) {
        snprintf(file->temporary, sizeof file->temporary, "%.*s.dualize-%ld-%d",
                 folder_length(place->path), place->path, (long)getpid(), i);
        descriptor = open(file->temporary, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC,
                          place->kind == PLACE_OLD ? S_IRUSR | S_IWUSR : NEW_FILE_MODE);
    }
    if (descriptor < 0)
        file->temporary[0] = '\0';
    else if (place->kind == PLACE_OLD)
        attempt(file, copy_permissions(descriptor, &place->old));
    return descriptor;
}

static int open_place(FileOutput *file) {
    if (file->place.kind == PLACE_DESCRIPTOR)
        return fcntl(file->place.descriptor, F_DUPFD_CLOEXEC, 0);
    if (file->place.kind == PLACE_SPECIAL)
        return open(file->place.path, O_WRONLY | O_NOCTTY | O_CLOEXEC);
    return create_temporary(file);
}

static bool put(FileOutput *file, const char *bytes, size_t length) {
    if (length > 0)
        file->last_byte = bytes[length - 1];
    return attempt(file, fwrite(bytes, 1, length, file->stream) == length);
}

// A line that ends in CR LF already is left as it is.
static bool put_with_line_ends(FileOutput *file, const char *bytes, size_t length) {
    const char *end = bytes + length;
    for (const char *lf; (lf = memchr(bytes, '\n', (size_t)(end - bytes))); bytes = lf + 1) {
        put(file, bytes, (size_t)(lf - bytes));
        const char *line_end = file->last_byte == '\r' ? "\n" : file->old.line_end;
        put(file, line_end, strlen(line_end));
        file->last_byte = '\n';
    }
    return put(file, bytes, (size_t)(end - bytes));
}

// Nothing is opened before there is something to write.
static bool write_file(Output *output, const char *bytes, size_t length) {
    FileOutput *file = (FileOutput *)output;
    if (file->stream == NULL && file->error == 0) {
        const int descriptor = open_place(file);
        if (descriptor >= 0)
            file->stream = fdopen(descriptor, "wb");
        attempt(file, file->stream != NULL);
        if (descriptor >= 0 && file->stream == NULL)
            close(descriptor);
    }
    const bool converts = file->place.kind == PLACE_OLD && *file->old.line_end != '\n';
    return goes_on(file) && (converts ? put_with_line_ends : put)(file, bytes, length);
}

static bool move_into_place(FileOutput *file) {
    const char *path = file->place.path;
    if (file->backup_reason != NULL &&
        !attempt(file, backup_make(path, file->backup, sizeof file->backup)))
        return false;
    if (attempt(file, rename(file->temporary, path) == 0))
        return true;
    // If the backup is a second name of the old file, `rename` leaves both.
    if (file->backup_reason != NULL && rename(file->backup, path) == 0)
        unlink(file->backup);
    file->backup[0] = '\0';
    return false;
}

static void finish(FileOutput *file, bool is_whole) {
    if (file->stream != NULL && file->place.kind != PLACE_STREAM)
        attempt(file, fclose(file->stream) == 0 || !is_whole);
    if (file->temporary[0] != '\0' && !(is_whole && goes_on(file) && move_into_place(file)))
        unlink(file->temporary);
    signals_release(&file->held);
}

typedef struct {
    DualizeTheory *handle;
    ApiWriter *writer;
    void *argument;
    FileOutput file;
} FileWriting;

// All that may escape while the temporary file exists.
static void run_writer(void *argument) {
    FileWriting *writing = argument;
    FileOutput *file = &writing->file;
    writing->writer(writing->handle, &file->output, writing->argument);
    if (write_file(&file->output, "", 0) && attempt(file, fflush(file->stream) == 0) &&
        file->place.kind == PLACE_OLD &&
        attempt(file, fsync(fileno(file->stream)) == 0 || errno == EINVAL))
        file->backup_reason = backup_reason(writing->handle, &file->old, file->temporary);
}

// "Permission denied" would send the user to look at the file, when the folder is the cause.
static const char *cause_of_failure(Context *context, const FileOutput *file) {
    const Destination *place = &file->place;
    const char *cause = strerror(file->error);
    if (file->backup[0] != '\0')
        return string_printf(context, "the old file cannot be kept as %s: %s", file->backup, cause);
    if ((place->kind != PLACE_NEW && place->kind != PLACE_OLD) ||
        (file->error != EACCES && file->error != EROFS && file->error != EPERM))
        return cause;
    const int length = folder_length(place->path);
    const char *folder = length == 0 ? "./" : string_copy(context, place->path, (size_t)length);
    if (access(folder, X_OK) == 0 && access(folder, W_OK) != 0)
        return string_printf(context, "the folder %s is read-only%s (%s)", folder,
                             place->kind == PLACE_OLD
                                 ? ", and a file is replaced by making a new one beside it"
                                 : "",
                             cause);
    return place->kind == PLACE_OLD && access(place->path, W_OK) != 0
               ? string_printf(context, "the file is read-only (%s)", cause)
               : cause;
}

void api_write_file(DualizeTheory *handle, DualizeFile file, ApiWriter *writer, void *argument) {
    Context *context = handle->context;
    FileWriting writing = {
        handle,
        writer,
        argument,
        {.output = {write_file}, .place = find_place(context, file), .stream = file.stream}};
    FileOutput *output = &writing.file;
    if (output->place.kind == PLACE_OLD)
        output->old = old_file_examine(handle, output->place.path, &output->place.old);
    const size_t said = diagnostic_count(context);
    const bool is_whole = context_shield(context, run_writer, &writing);
    finish(output, is_whole);
    if (output->error == ENOMEM)
        context_out_of_memory(context);
    if (output->error != 0) {
        diagnostics_truncate(context, said); // the writer knew neither the file nor the reason
        API_FAIL(handle, "cannot write %s: %s", file_name(context, file),
                 cause_of_failure(context, output));
    }
    if (!is_whole)
        context_rethrow(context);
    if (output->backup_reason != NULL)
        report(context, SEVERITY_WARNING, (Position){0}, "%s %s, so the old file is kept as %s",
               file.path, output->backup_reason, output->backup);
}
