// The memory and the error handling of a context (see context.h). Every allocation is on the
// context's list, or lies in an arena chunk that is, so freeing the context frees everything. An
// escape is a `longjmp` to the innermost of a stack of handlers.
#include "base/context_state.h"

#include "base/pages.h"

#include <setjmp.h>
#include <stdlib.h>

struct Allocation {
    Allocation *previous;
    Allocation *next;
    max_align_t payload[];
};

struct Cleanup {
    void (*run)(void *);
    void *resource;
    Cleanup *next;
};

struct Handler {
    jmp_buf landing;
    Handler *enclosing;
};

Context *context_new(void) {
    Context *context = calloc(1, sizeof *context);
    if (context)
        context->arena.context = context;
    return context;
}

void context_free(Context *context) {
    if (!context)
        return;
    for (const Cleanup *cleanup = context->cleanups; cleanup; cleanup = cleanup->next)
        cleanup->run(cleanup->resource);
    for (Allocation *block = context->blocks; block;) {
        Allocation *next = block->next;
        free(block);
        block = next;
    }
    free(context);
}

void context_expect_input(Context *context, size_t bytes) {
    context->has_large_input |= bytes >= (size_t)2 * HUGE_PAGE;
}

static Allocation *block_of(void *payload) {
    return (Allocation *)((char *)payload - offsetof(Allocation, payload));
}

// Makes the block's neighbours point to it.
static void link_block(Context *context, Allocation *block) {
    *(block->previous ? &block->previous->next : &context->blocks) = block;
    if (block->next)
        block->next->previous = block;
}

void *context_resize(Context *context, void *block, size_t count, size_t size) {
    size_t bytes = 0;
    if (__builtin_mul_overflow(count, size, &bytes) || bytes > PTRDIFF_MAX - sizeof(Allocation))
        context_out_of_memory(context);
    Allocation *resized = pages_resize(block ? block_of(block) : NULL, sizeof(Allocation) + bytes,
                                       context->has_large_input);
    if (!resized)
        context_out_of_memory(context);
    if (!block) {
        resized->previous = NULL;
        resized->next = context->blocks;
    }
    link_block(context, resized);

    return resized->payload;
}

void context_release(Context *context, void *block) {
    if (!block)
        return;
    Allocation *released = block_of(block);
    *(released->previous ? &released->previous->next : &context->blocks) = released->next;
    if (released->next)
        released->next->previous = released->previous;
    free(released);
}

typedef struct {
    Context *context;
    Cleanup cleanup;
} Deferral;

static void register_cleanup(void *argument) {
    const Deferral *deferral = argument;
    Cleanup *cleanup = context_resize(deferral->context, NULL, 1, sizeof *cleanup);
    *cleanup = deferral->cleanup;
    deferral->context->cleanups = cleanup;
}

void context_defer(Context *context, void (*cleanup)(void *), void *resource) {
    Deferral deferral = {context, {cleanup, resource, context->cleanups}};
    if (!context_shield(context, register_cleanup, &deferral)) {
        cleanup(resource);
        context_rethrow(context);
    }
}

bool context_shield(Context *context, void (*body)(void *), void *argument) {
    Handler handler;
    handler.enclosing = context->handler;
    context->handler = &handler;
    if (setjmp(handler.landing) != 0) {
        context->handler = handler.enclosing;
        return false;
    }
    body(argument);
    context->handler = handler.enclosing;
    return true;
}

bool context_try(Context *context, void (*body)(void *), void *argument) {
    if (context_shield(context, body, argument))
        return true;
    if (context->aborting && context->handler)
        context_rethrow(context);
    return false;
}

void context_rethrow(Context *context) {
    if (!context->handler)
        abort(); // a fault of ours: every entry to the library sets a handler
    longjmp(context->handler->landing, 1);
}

void context_escape(Context *context) {
    context->aborting = false;
    context_rethrow(context);
}

void context_abort(Context *context) {
    context->aborting = true;
    context_rethrow(context);
}

void context_out_of_memory(Context *context) {
    context->exhausted = true;
    context_abort(context);
}

bool context_is_exhausted(const Context *context) {
    return context->exhausted;
}
