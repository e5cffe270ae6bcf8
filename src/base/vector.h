// Growable arrays. All zero is an empty vector; the context frees the items in the end.
#ifndef DUALIZE_BASE_VECTOR_H
#define DUALIZE_BASE_VECTOR_H

#include "base/context.h"

#define VECTOR(Item)                                                                               \
    struct {                                                                                       \
        Item *items;                                                                               \
        size_t count;                                                                              \
        size_t capacity;                                                                           \
    }

// `vector` is evaluated more than once, and the item must not push to the same vector.
#define PUSH(context, vector, ...)                                                                 \
    ((vector)->items = vector_make_room(context, (vector)->items, (vector)->count,                 \
                                        &(vector)->capacity, sizeof((vector)->items[0])),          \
     (vector)->items[(vector)->count] = (__VA_ARGS__), (void)(vector)->count++)
#define POP(vector) ((vector)->items[--(vector)->count])
#define LAST(vector) ((vector)->items[(vector)->count - 1])

// Gives the items back early, and leaves the vector empty.
#define RELEASE(context, vector)                                                                   \
    (context_release(context, (vector)->items), (vector)->items = NULL, (vector)->count = 0,       \
     (void)((vector)->capacity = 0))

static inline void *vector_make_room(Context *context, void *items, size_t count, size_t *capacity,
                                     size_t item_size) {
    if (count < *capacity)
        return items;
    const size_t grown = count == 0 ? 2 : 2 * count;
    items = context_resize(context, items, grown, item_size);
    *capacity = grown;
    return items;
}

#endif
