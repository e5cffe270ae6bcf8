// A context owns everything that belongs to one theory: memory, symbols, sources and diagnostics.
//
// Allocation never returns NULL. When memory runs out, or input is past a limit, control escapes to
// the outermost `context_try`; since the context owns all memory, nothing leaks on the way.
#ifndef DUALIZE_BASE_CONTEXT_H
#define DUALIZE_BASE_CONTEXT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define PRINTF_LIKE(format_index) __attribute__((format(printf, format_index, (format_index) + 1)))
#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

typedef struct Context Context;

Context *context_new(void); // NULL when out of memory
void context_free(Context *context);

// Zeroed memory that lasts as long as the context.
void *context_alloc(Context *context, size_t count, size_t size) __attribute__((returns_nonnull));
#define NEW(context, Type) ((Type *)context_alloc(context, 1, sizeof(Type)))
#define NEW_ARRAY(context, Type, count) ((Type *)context_alloc(context, count, sizeof(Type)))

// A block, not zeroed, that may be resized or given back early. `block` may be NULL.
void *context_resize(Context *context, void *block, size_t count, size_t size)
    __attribute__((returns_nonnull));
void context_release(Context *context, void *block);

// For a large input, the context takes memory from the system in larger pieces.
void context_expect_input(Context *context, size_t bytes);

// Has `cleanup(resource)` called when the context is freed: for what other libraries allocate.
void context_defer(Context *context, void (*cleanup)(void *), void *resource);

// Runs `body(argument)`. False when it was left through `context_escape`; an abort passes through
// every call but the outermost.
bool context_try(Context *context, void (*body)(void *), void *argument);
// The same, but stops aborts too: for callbacks, which must not jump over a library's own frames.
// The caller goes on with `context_rethrow` once it is back from that library.
bool context_shield(Context *context, void (*body)(void *), void *argument);
_Noreturn void context_rethrow(Context *context);

_Noreturn void context_escape(Context *context);
_Noreturn void context_abort(Context *context);
_Noreturn void context_out_of_memory(Context *context);
// Exhaustion is a flag and not a diagnostic, since a diagnostic needs memory.
bool context_is_exhausted(const Context *context);

#endif
