// Picks the candidate for a "did you mean". Closeness is edit distance, where swapping two
// neighbours is one edit. Case, and `_` against `-`, cost nothing.
#include "base/suggest.h"

#include "base/diagnostic.h"
#include "base/text.h"

#include <string.h>

enum { LONGEST_WORD = 64, MOST_DIAGNOSTICS = 50 };

static int folded(char character) {
    if (character >= 'A' && character <= 'Z')
        return character - 'A' + 'a';
    return character == '_' ? '-' : character;
}

static size_t least(size_t first, size_t second) {
    return first < second ? first : second;
}

static size_t edit_distance(const char *from, size_t from_length, const char *to,
                            size_t to_length) {
    size_t rows[3][LONGEST_WORD + 1] = {{0}};
    for (size_t j = 0; j <= to_length; j++)
        rows[0][j] = j;
    for (size_t i = 1; i <= from_length; i++) {
        size_t *row = rows[i % 3];
        const size_t *above = rows[(i + 2) % 3];
        const size_t *two_above = rows[(i + 1) % 3];
        row[0] = i;
        for (size_t j = 1; j <= to_length; j++) {
            const size_t change = folded(from[i - 1]) != folded(to[j - 1]);
            row[j] = least(above[j - 1] + change, least(above[j], row[j - 1]) + 1);
            if (i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1])
                row[j] = least(row[j], two_above[j - 2] + 1);
        }
    }
    return rows[from_length % 3][to_length];
}

void suggestion_consider(Suggestion *suggestion, const char *candidate) {
    const size_t length = strnlen(suggestion->word, LONGEST_WORD + 1);
    const size_t candidate_length = strnlen(candidate, LONGEST_WORD + 1);
    const size_t tolerance = (length + 1) / 3;
    if (length > LONGEST_WORD || candidate_length > LONGEST_WORD ||
        candidate_length > length + tolerance || length > candidate_length + tolerance ||
        strcmp(suggestion->word, candidate) == 0)
        return;
    const size_t distance = edit_distance(suggestion->word, length, candidate, candidate_length);
    if (distance <= tolerance && (!suggestion->best || distance < suggestion->distance)) {
        suggestion->best = candidate;
        suggestion->distance = distance;
    }
}

bool suggestion_is_worthwhile(const Context *context) {
    return diagnostic_count(context) < MOST_DIAGNOSTICS;
}

const char *suggestion_text(Context *context, const Suggestion *suggestion) {
    return suggestion->best ? string_printf(context, "; did you mean `%s`?", suggestion->best) : "";
}
