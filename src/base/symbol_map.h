// Numbers by symbol, in an array as long as the highest symbol that has one. For what most symbols
// of a theory may have, this is smaller and quicker than a table.
#ifndef DUALIZE_BASE_SYMBOL_MAP_H
#define DUALIZE_BASE_SYMBOL_MAP_H

#include "base/symbol.h"
#include "base/vector.h"

// All zero is an empty map. An item is the number plus 1, or 0 for none.
typedef VECTOR(uint32_t) SymbolMap;

static inline bool symbol_map_get(const SymbolMap *map, const Symbol *symbol, size_t *number) {
    if (symbol->id >= map->count || map->items[symbol->id] == 0)
        return false;
    *number = map->items[symbol->id] - 1;
    return true;
}

static inline void symbol_map_put(Context *context, SymbolMap *map, const Symbol *symbol,
                                  size_t number) {
    if (number >= UINT32_MAX)
        context_out_of_memory(context);
    while (map->count <= symbol->id)
        PUSH(context, map, 0);
    map->items[symbol->id] = (uint32_t)number + 1;
}

static inline void symbol_map_remove(SymbolMap *map, const Symbol *symbol) {
    if (symbol->id < map->count)
        map->items[symbol->id] = 0;
}

#endif
