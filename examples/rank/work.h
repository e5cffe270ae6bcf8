// The arithmetic of Gaussian elimination modulo any number below 2^63. It knows nothing of Dualize.
#ifndef RANK_WORK_H
#define RANK_WORK_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

__extension__ typedef unsigned __int128 Wide;

// An elimination in progress. What is left starts at (`row`, `column`), which is the pivot once
// `work_find_pivot` has found one.
typedef struct {
    uint64_t modulus;
    size_t rank;
    size_t rows;
    size_t columns;
    size_t row;
    size_t column;
    uint64_t *entries; // by rows, each below the modulus; from malloc
} Work;

// Reads ROWS COLUMNS MODULUS and the entries. Gives NULL, or what is wrong.
const char *work_read(FILE *stream, Work *work);

bool work_find_pivot(Work *work); // false when only zeros are left
// The greatest common divisor of the pivot and the modulus; if that is 1, also the inverse.
uint64_t work_bezout(const Work *work, uint64_t *inverse);
void work_reduce(Work *work, uint64_t inverse);
// What is left, modulo a divisor of the modulus. False when out of memory.
bool work_branch(const Work *work, uint64_t divisor, Work *branch);

#endif
