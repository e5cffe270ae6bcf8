// A hash table from 64-bit keys to pointers. It cannot be iterated, so no output depends on it.
#ifndef DUALIZE_BASE_TABLE_H
#define DUALIZE_BASE_TABLE_H

#include "base/context.h"
#include "base/hash.h"

typedef struct TableSlot TableSlot;

// All zero is an empty table.
typedef struct {
    TableSlot *slots;
    size_t count;
    size_t capacity;
} Table;

static inline uint64_t key_of_pair(uint32_t high, uint32_t low) {
    return (uint64_t)high << 32U | low;
}

const void *table_get(const Table *table, uint64_t key); // NULL when absent
void table_put(Context *context, Table *table, uint64_t key, const void *value);

// The same table with numbers for values. `table_get_index` is false when the key is absent.
bool table_get_index(const Table *table, uint64_t key, size_t *index);
void table_put_index(Context *context, Table *table, uint64_t key, size_t index);

// The same table as a set. True when the key is new.
bool table_add(Context *context, Table *table, uint64_t key);
bool table_has(const Table *table, uint64_t key);

// Empties the table, in time proportional to what it held.
void table_clear(Context *context, Table *table);
void table_release(Context *context, Table *table);

#endif
