// Reads the matrix. Entries are reduced digit by digit, so they may have any length; and memory is
// taken as they come, so a header alone cannot exhaust it.
#include "work.h"

#include <ctype.h>
#include <stdlib.h>

typedef enum { NUMBER, END, NOT_A_NUMBER } Token;

// With a modulus, the number's residue. With 0, the number itself, which must be in [0, 2^63).
static Token read_number(FILE *stream, uint64_t modulus, uint64_t *number) {
    int next = getc(stream);
    while (isspace(next))
        next = getc(stream);
    if (next == EOF)
        return END;
    const bool is_negative = next == '-';
    if (is_negative || next == '+')
        next = getc(stream);
    if (!isdigit(next) || (is_negative && modulus == 0))
        return NOT_A_NUMBER;
    Wide value = 0;
    for (; isdigit(next); next = getc(stream)) {
        value = value * 10 + (unsigned)(next - '0');
        if (value > INT64_MAX && modulus == 0)
            return NOT_A_NUMBER;
        if (value > INT64_MAX)
            value %= modulus;
    }
    *number = modulus == 0 ? (uint64_t)value : (uint64_t)value % modulus;
    if (is_negative && *number != 0)
        *number = modulus - *number;
    return next == EOF || isspace(next) ? NUMBER : NOT_A_NUMBER;
}

static const char *read_entries(FILE *stream, Work *work) {
    size_t capacity = 0;
    uint64_t number = 0;
    for (size_t count = 0; count < work->rows * work->columns; count++) {
        const Token token = read_number(stream, work->modulus, &number);
        if (token != NUMBER)
            return token == END ? "there are fewer entries than ROWS times COLUMNS"
                                : "an entry is not a decimal integer";
        if (count == capacity) {
            capacity = 2 * capacity + 64;
            uint64_t *grown = realloc(work->entries, capacity * sizeof(uint64_t));
            if (!grown)
                return "out of memory";
            work->entries = grown;
        }
        work->entries[count] = number;
    }
    if (read_number(stream, work->modulus, &number) != END)
        return "there is more input than ROWS times COLUMNS entries";
    return NULL;
}

static const char *read_header(FILE *stream, Work *work) {
    uint64_t rows = 0;
    uint64_t columns = 0;
    if (read_number(stream, 0, &rows) != NUMBER || read_number(stream, 0, &columns) != NUMBER)
        return "expected ROWS COLUMNS MODULUS, where ROWS and COLUMNS are natural numbers";
    if (read_number(stream, 0, &work->modulus) != NUMBER || work->modulus < 2)
        return "MODULUS must be an integer from 2 to 2^63 - 1";
    if ((Wide)rows * columns > SIZE_MAX / sizeof(uint64_t))
        return "the matrix is too large";
    work->rows = rows;
    work->columns = columns;
    return NULL;
}

const char *work_read(FILE *stream, Work *work) {
    *work = (Work){0};
    const char *complaint = read_header(stream, work);
    if (!complaint)
        complaint = read_entries(stream, work);
    return ferror(stream) ? "the input cannot be read" : complaint;
}
