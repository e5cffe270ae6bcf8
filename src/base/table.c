// A hash table from 64-bit keys to pointers or numbers. It uses open addressing with linear
// probing, and is at most half full.
#include "base/table.h"

#include <string.h>

enum { FIRST_CAPACITY = 16, SMALL_CAPACITY = 1024 };

// Keys are stored masked, so that a slot of zeros is free and 0 is a good key.
static const uint64_t KEY_MASK = 0xD6E8FEB86659FD93U;

struct TableSlot {
    uint64_t masked_key;
    union {
        const void *pointer;
        size_t index;
    };
};

static TableSlot *probe(const Table *table, uint64_t masked_key) {
    const size_t mask = table->capacity - 1;
    size_t at = (size_t)hash_mix(masked_key >> 29U, masked_key) & mask;
    while (table->slots[at].masked_key != masked_key && table->slots[at].masked_key != 0)
        at = (at + 1) & mask;
    return &table->slots[at];
}

static const TableSlot *find(const Table *table, uint64_t key) {
    if (table->count == 0)
        return NULL;
    const TableSlot *slot = probe(table, key ^ KEY_MASK);
    return slot->masked_key != 0 ? slot : NULL;
}

static void grow(Context *context, Table *table) {
    Table grown = {.count = table->count};
    grown.capacity = table->capacity ? 2 * table->capacity : FIRST_CAPACITY;
    grown.slots = context_resize(context, NULL, grown.capacity, sizeof(TableSlot));
    memset(grown.slots, 0, grown.capacity * sizeof(TableSlot));
    for (size_t i = 0; i < table->capacity; i++)
        if (table->slots[i].masked_key != 0)
            *probe(&grown, table->slots[i].masked_key) = table->slots[i];
    context_release(context, table->slots);
    *table = grown;
}

static TableSlot *claim(Context *context, Table *table, uint64_t key) {
    if (2 * table->count >= table->capacity)
        grow(context, table);
    TableSlot *slot = probe(table, key ^ KEY_MASK);
    if (slot->masked_key == 0) {
        slot->masked_key = key ^ KEY_MASK;
        table->count++;
    }
    return slot;
}

const void *table_get(const Table *table, uint64_t key) {
    const TableSlot *slot = find(table, key);
    return slot ? slot->pointer : NULL;
}

void table_put(Context *context, Table *table, uint64_t key, const void *value) {
    claim(context, table, key)->pointer = value;
}

bool table_get_index(const Table *table, uint64_t key, size_t *index) {
    const TableSlot *slot = find(table, key);
    if (slot)
        *index = slot->index;
    return slot != NULL;
}

void table_put_index(Context *context, Table *table, uint64_t key, size_t index) {
    claim(context, table, key)->index = index;
}

bool table_add(Context *context, Table *table, uint64_t key) {
    const size_t before = table->count;
    claim(context, table, key);
    return table->count > before;
}

bool table_has(const Table *table, uint64_t key) {
    return find(table, key) != NULL;
}

void table_clear(Context *context, Table *table) {
    if (table->count == 0)
        return;
    if (table->capacity > SMALL_CAPACITY && table->capacity > 8 * table->count) {
        table_release(context, table);
        return;
    }
    memset(table->slots, 0, table->capacity * sizeof(TableSlot));
    table->count = 0;
}

void table_release(Context *context, Table *table) {
    context_release(context, table->slots);
    *table = (Table){0};
}
