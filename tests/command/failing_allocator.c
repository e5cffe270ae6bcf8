// Linked into a copy of the command, this stands before the allocator of the whole process: ours,
// libyaml's, libxml2's and the C library's. Once `main` has begun, the allocation whose number is
// in FAIL_ALLOCATION fails. With 0 none does, and the last line on standard error is their count.
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

// The sanitizers allocate before they are ready to watch any code.
#define UNWATCHED __attribute__((no_sanitize("address", "undefined")))
#define OVERRIDE __attribute__((visibility("default"))) UNWATCHED

static bool is_counting;
static _Thread_local bool is_spared;
static atomic_ulong count;
static unsigned long doomed;

static void print_count(void) {
    fprintf(stderr, "%lu\n", atomic_load(&count));
}

__attribute__((constructor)) static void start_counting(void) {
    const char *number = getenv("FAIL_ALLOCATION");
    doomed = number == NULL ? 0 : strtoul(number, NULL, 10);
    if (doomed == 0)
        atexit(print_count);
    is_counting = true;
}

UNWATCHED static bool fails(void) {
    if (!is_counting || is_spared || ++count != doomed)
        return false;
    errno = ENOMEM;
    return true;
}

typedef union {
    void *address;
    void *(*malloc)(size_t);
    void *(*calloc)(size_t, size_t);
    void *(*realloc)(void *, size_t);
    int (*get_attributes)(pthread_t, pthread_attr_t *);
} Next;

UNWATCHED static Next *next(Next *function, const char *name) {
    if (function->address == NULL)
        function->address = dlsym(RTLD_NEXT, name);
    return function;
}

OVERRIDE void *malloc(size_t size) {
    static Next function;
    return fails() ? NULL : next(&function, "malloc")->malloc(size);
}

OVERRIDE void *calloc(size_t nmemb, size_t size) {
    static Next function;
    return fails() ? NULL : next(&function, "calloc")->calloc(nmemb, size);
}

OVERRIDE void *realloc(void *ptr, size_t size) {
    static Next function;
    return fails() ? NULL : next(&function, "realloc")->realloc(ptr, size);
}

// ASan calls this as each thread starts, and gives up if it runs out of memory.
OVERRIDE int pthread_getattr_np(pthread_t th, pthread_attr_t *attr) {
    static Next function;
    is_spared = true;
    const int error = next(&function, "pthread_getattr_np")->get_attributes(th, attr);
    is_spared = false;
    return error;
}
