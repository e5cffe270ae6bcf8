// One step of Gaussian elimination, in arithmetic modulo a number. Products take 128 bits. Sums of
// two residues fit in 64, since the modulus is below 2^63.
#include "work.h"

#include <stdlib.h>

static uint64_t *entry(const Work *work, size_t row, size_t column) {
    return &work->entries[row * work->columns + column];
}

static void swap_rows(const Work *work, size_t one, size_t another) {
    for (size_t column = work->column; column < work->columns; column++) {
        const uint64_t kept = *entry(work, one, column);
        *entry(work, one, column) = *entry(work, another, column);
        *entry(work, another, column) = kept;
    }
}

bool work_find_pivot(Work *work) {
    for (; work->row < work->rows && work->column < work->columns; work->column++)
        for (size_t row = work->row; row < work->rows; row++)
            if (*entry(work, row, work->column) != 0) {
                swap_rows(work, work->row, row);
                return true;
            }
    return false;
}

// The coefficients of the pivot alternate in sign, so their sizes are kept, and one sign.
uint64_t work_bezout(const Work *work, uint64_t *inverse) {
    uint64_t remainders[2] = {work->modulus, *entry(work, work->row, work->column)};
    uint64_t coefficients[2] = {0, 1};
    bool is_negative = true;
    for (; remainders[1] != 0; is_negative = !is_negative) {
        const uint64_t quotient = remainders[0] / remainders[1];
        const uint64_t remainder = remainders[0] % remainders[1];
        const uint64_t coefficient = coefficients[0] + quotient * coefficients[1];
        remainders[0] = remainders[1];
        remainders[1] = remainder;
        coefficients[0] = coefficients[1];
        coefficients[1] = coefficient;
    }
    *inverse = is_negative ? work->modulus - coefficients[0] : coefficients[0];
    return remainders[0];
}

// Shoup's multiplication: with one division for the row, each product is found to within a modulus.
static void add_multiple(const Work *work, size_t row, uint64_t factor) {
    const uint64_t modulus = work->modulus;
    const uint64_t ratio = (uint64_t)(((Wide)factor << 64U) / modulus);
    const uint64_t *source = entry(work, work->row, 0);
    uint64_t *target = entry(work, row, 0);
    for (size_t column = work->column + 1; column < work->columns; column++) {
        const uint64_t quotient = (uint64_t)((Wide)source[column] * ratio >> 64U);
        const uint64_t product = source[column] * factor - quotient * modulus;
        const uint64_t sum = target[column] + (product >= modulus ? product - modulus : product);
        target[column] = sum >= modulus ? sum - modulus : sum;
    }
}

void work_reduce(Work *work, uint64_t inverse) {
    for (size_t row = work->row + 1; row < work->rows; row++) {
        const uint64_t lead = *entry(work, row, work->column);
        if (lead != 0)
            add_multiple(work, row,
                         (uint64_t)((Wide)(work->modulus - lead) * inverse % work->modulus));
    }
    work->rank++;
    work->row++;
    work->column++;
}

bool work_branch(const Work *work, uint64_t divisor, Work *branch) {
    *branch = (Work){.modulus = divisor,
                     .rank = work->rank,
                     .rows = work->rows - work->row,
                     .columns = work->columns - work->column};
    branch->entries = calloc(branch->rows, branch->columns * sizeof(uint64_t));
    for (size_t row = 0; branch->entries && row < branch->rows; row++)
        for (size_t column = 0; column < branch->columns; column++)
            *entry(branch, row, column) =
                *entry(work, work->row + row, work->column + column) % divisor;
    return branch->entries != NULL;
}
