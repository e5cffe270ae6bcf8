// The hash functions behind the tables and sets. No output depends on them, so they may change.
#ifndef DUALIZE_BASE_HASH_H
#define DUALIZE_BASE_HASH_H

#include <stddef.h>
#include <stdint.h>

static inline uint64_t hash_mix(uint64_t hash, uint64_t value) {
    hash = (hash ^ value) * 0x9E3779B97F4A7C15U;
    return hash ^ hash >> 32U;
}

static inline uint64_t hash_pointer(uint64_t hash, const void *pointer) {
    return hash_mix(hash, (uintptr_t)pointer);
}

static inline uint64_t hash_bytes(const char *bytes, size_t length) {
    uint64_t hash = 0xCBF29CE484222325U; // FNV-1a
    for (size_t i = 0; i < length; i++)
        hash = (hash ^ (unsigned char)bytes[i]) * 0x100000001B3U;
    return hash_mix(hash, length);
}

#endif
