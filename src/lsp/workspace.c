// Keeps the text of each open buffer. When a buffer's imports are loaded, each path that the loader
// asks for is noted with a stamp: the number of the last edit if that file is open, and otherwise a
// hash of its size and times. Comparing stamps then tells whether an import has been edited, saved,
// closed, created or removed, with no help from the editor.
#include "lsp/workspace.h"

#include "load/import_path.h"
#include "load/load.h"
#include "lsp/uri.h"

#include <assert.h>
#include <sys/stat.h>

#ifdef __APPLE__
#define CHANGE_NANOSECONDS(status) (status).st_ctimespec.tv_nsec
#else
#define CHANGE_NANOSECONDS(status) (status).st_ctim.tv_nsec
#endif

static const char *kept(Arena *arena, const char *text) {
    const size_t size = strlen(text) + 1;
    return memcpy(ARENA_ARRAY(arena, char, size), text, size);
}

// The file need not exist.
static const char *canonical_of(Context *context, const char *path) {
    const char *canonical = canonical_path(context, path);
    const char *name = strrchr(path, '/');
    if (canonical || name == path)
        return canonical ? canonical : path;
    const char *folder = canonical_path(context, string_copy(context, path, (size_t)(name - path)));
    return folder ? string_printf(context, "%s%s", folder, name) : path;
}

Buffer *workspace_open(Workspace *workspace, Context *scratch, const char *uri) {
    Buffer *buffer = workspace_find(workspace, uri);
    if (buffer)
        return buffer;
    Context *context = workspace->context;
    const char *path = path_of_uri(scratch, uri);
    const char *canonical = path ? canonical_of(scratch, path) : NULL;
    buffer = context_resize(context, NULL, 1, sizeof *buffer);
    *buffer = (Buffer){.names.context = context,
                       .text.context = context,
                       .version.context = context,
                       .memo.context = context,
                       .baseline.arena.context = context,
                       .watched_paths.context = context};
    buffer->uri = kept(&buffer->names, uri);
    buffer->path = path ? kept(&buffer->names, path) : "<buffer>";
    buffer->canonical = canonical ? kept(&buffer->names, canonical) : NULL;
    PUSH(context, &workspace->buffers, buffer);
    return buffer;
}

void workspace_close(Workspace *workspace, Buffer *buffer) {
    size_t index = 0;
    while (workspace->buffers.items[index] != buffer)
        index++;
    workspace->buffers.items[index] = LAST(&workspace->buffers);
    workspace->buffers.count--;
    arena_release(&buffer->names);
    text_release(&buffer->text);
    text_release(&buffer->version);
    memo_release(&buffer->memo);
    baseline_release(&buffer->baseline);
    arena_release(&buffer->watched_paths);
    RELEASE(workspace->context, &buffer->watched);
    context_release(workspace->context, buffer);
}

Buffer *workspace_find(const Workspace *workspace, const char *uri) {
    for (size_t i = 0; i < workspace->buffers.count; i++)
        if (strcmp(workspace->buffers.items[i]->uri, uri) == 0)
            return workspace->buffers.items[i];
    return NULL;
}

Buffer *workspace_find_file(const Workspace *workspace, const char *canonical) {
    for (size_t i = 0; i < workspace->buffers.count; i++) {
        Buffer *buffer = workspace->buffers.items[i];
        if (buffer->canonical && strcmp(buffer->canonical, canonical) == 0)
            return buffer;
    }
    return NULL;
}

Bytes buffer_bytes(Buffer *buffer) {
    return (Bytes){text_string(&buffer->text), buffer->text.length};
}

void buffer_touch(Buffer *buffer) {
    buffer->state = BUFFER_CHANGED;
    buffer->published = 0;
}

void buffer_replace(Workspace *workspace, Buffer *buffer, Span span, Bytes text) {
    assert(span.start <= span.end && span.end <= buffer->text.length);
    const size_t rest = buffer->text.length - span.end;
    text_append_bytes(&buffer->text, text.bytes, text.length); // makes room
    text_string(&buffer->text);
    char *start = buffer->text.bytes + span.start;
    memmove(start + text.length, buffer->text.bytes + span.end, rest);
    memcpy(start, text.bytes, text.length);
    buffer->text.length = span.start + text.length + rest;
    buffer->stamp = ++workspace->edit_count;
    buffer_touch(buffer);
}

static uint64_t stamp_of(const Workspace *workspace, const char *path) {
    const Buffer *buffer = workspace_find_file(workspace, path);
    struct stat status;
    if (buffer || stat(path, &status) != 0)
        return buffer ? buffer->stamp : 0;
    const uint64_t file = hash_mix((uint64_t)status.st_ino, (uint64_t)status.st_size);
    return hash_mix(hash_mix(file, (uint64_t)status.st_ctime),
                    (uint64_t)CHANGE_NANOSECONDS(status));
}

typedef struct {
    Overlay overlay;
    const Workspace *workspace;
    Buffer *importer;
} ImportWatcher;

static bool find_and_watch(Overlay *overlay, const char *path, Bytes *bytes) {
    const ImportWatcher *watcher = (const ImportWatcher *)overlay;
    Buffer *importer = watcher->importer;
    const WatchedFile file = {kept(&importer->watched_paths, path),
                              stamp_of(watcher->workspace, path)};
    Buffer *buffer = workspace_find_file(watcher->workspace, path);
    if (buffer != importer)
        PUSH(watcher->workspace->context, &importer->watched, file);
    if (buffer)
        *bytes = buffer_bytes(buffer);
    return buffer != NULL;
}

static void renew_stamps(const Workspace *workspace, Buffer *buffer) {
    for (size_t i = 0; i < buffer->watched.count; i++) {
        WatchedFile *file = &buffer->watched.items[i];
        const uint64_t stamp = stamp_of(workspace, file->path);
        if (stamp == file->stamp)
            continue;
        file->stamp = stamp;
        buffer_touch(buffer);
        baseline_release(&buffer->baseline);
    }
}

void workspace_resolve_imports(Workspace *workspace, Buffer *buffer, Context *scratch,
                               Theory *theory) {
    renew_stamps(workspace, buffer);
    buffer->watched.count = 0;
    arena_reset(&buffer->watched_paths);
    ImportWatcher watcher = {{find_and_watch}, workspace, buffer};
    theory_resolve_imports_with(scratch, theory, buffer->path,
                                (ImportSources){.overlay = &watcher.overlay});
}

bool workspace_notice_changes(const Workspace *workspace) {
    bool is_watching = false;
    for (size_t i = 0; i < workspace->buffers.count; i++) {
        Buffer *buffer = workspace->buffers.items[i];
        is_watching |= buffer->watched.count > 0;
        renew_stamps(workspace, buffer);
    }
    return is_watching;
}
