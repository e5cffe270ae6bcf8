// A set of pointers, found by the hash of what they point to. It serves to keep one copy of equal
// things, such as symbols and terms: search first, and add only what was not found.
#ifndef DUALIZE_BASE_SET_H
#define DUALIZE_BASE_SET_H

#include "base/hash.h"
#include "base/vector.h"

// All zero is an empty set.
typedef struct {
    VECTOR(const void *) members; // in the order in which they were added
    // Open addressing. A slot is 0, or has a member's place plus 1 in the bits of `mask`, and a
    // part of its hash in the others.
    uint32_t *slots;
    uint32_t mask;
} Set;

typedef uint64_t Hasher(const void *member);

// The member must be new.
void set_add(Context *context, Set *set, const void *member, Hasher *hash);
// Empties the set, in time proportional to what it held.
void set_clear(Context *context, Set *set);
void set_release(Context *context, Set *set);

typedef struct {
    const Set *set;
    uint32_t at;
    uint32_t tag;
} SetSearch;

static inline SetSearch set_search(const Set *set, uint64_t hash) {
    return (SetSearch){set, (uint32_t)hash, (uint32_t)(hash >> 32U) & ~set->mask};
}

// Gives each member that has the hash, perhaps a few others, and then NULL.
static inline const void *set_next(SetSearch *search) {
    const Set *set = search->set;
    for (uint32_t slot; set->slots && (slot = set->slots[search->at++ & set->mask]) != 0;)
        if ((slot & ~set->mask) == search->tag)
            return set->members.items[(slot & set->mask) - 1];
    return NULL;
}

#endif
