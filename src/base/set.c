// A hash set with open addressing, whose members are also listed in the order of their arrival. A
// small set is kept sparse, for speed, and a large one dense. A set that grows makes its slots anew
// from that list.
#include "base/set.h"

#include <string.h>

enum { FIRST_CAPACITY = 32, SMALL_CAPACITY = 4096 };

static size_t capacity_of(const Set *set) {
    return set->slots ? (size_t)set->mask + 1 : 0;
}

static void fill_slot(Set *set, size_t place, Hasher *hash) {
    SetSearch search = set_search(set, hash(set->members.items[place]));
    while (set->slots[search.at & set->mask] != 0)
        search.at++;
    set->slots[search.at & set->mask] = search.tag | (uint32_t)(place + 1);
}

static void grow(Context *context, Set *set, Hasher *hash) {
    const size_t capacity = set->slots ? 2 * capacity_of(set) : FIRST_CAPACITY;
    if (set->mask > UINT32_MAX / 4)
        context_out_of_memory(context);
    set->slots = context_resize(context, set->slots, capacity, sizeof *set->slots);
    set->mask = (uint32_t)(capacity - 1);
    memset(set->slots, 0, capacity * sizeof *set->slots);
    for (size_t place = 0; place < set->members.count; place++)
        fill_slot(set, place, hash);
}

void set_add(Context *context, Set *set, const void *member, Hasher *hash) {
    const size_t quarters = capacity_of(set) < SMALL_CAPACITY ? 1 : 3;
    if (set->members.count >= capacity_of(set) / 4 * quarters)
        grow(context, set, hash);
    PUSH(context, &set->members, member);
    fill_slot(set, set->members.count - 1, hash);
}

void set_clear(Context *context, Set *set) {
    if (set->members.count == 0)
        return;
    if (capacity_of(set) > SMALL_CAPACITY && capacity_of(set) > 8 * set->members.count) {
        set_release(context, set);
        return;
    }
    memset(set->slots, 0, capacity_of(set) * sizeof *set->slots);
    set->members.count = 0;
}

void set_release(Context *context, Set *set) {
    context_release(context, set->members.items);
    context_release(context, set->slots);
    *set = (Set){0};
}
