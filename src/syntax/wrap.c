// Breaks a long printed phrase into lines. Each line ends at the weakest joint within its width:
// the space that is in the fewest brackets. Among those, an equation's sign is preferred to `by`,
// `by` to the start of a clause, and that to a composition.
#include "syntax/print.h"

#include "base/unicode.h"

#include <string.h>

enum { RANK_COUNT = 4, SHORTEST_LINE = 12 };

// How tightly the words around a space hold together; SIZE_MAX where no line may end.
static size_t tightness(const char *space, size_t depth) {
    static const struct {
        const char *text;
        size_t rank;
    } JOINTS[] = {{" == ", 0}, {" ≡ ", 0}, {" ~ ", 0}, {" ∼ ", 0},
                  {" by ", 1}, {" | ", 2}, {" o ", 3}, {" ∘ ", 3}};
    for (size_t i = 0; i < COUNT_OF(JOINTS); i++)
        if (strncmp(space, JOINTS[i].text, strlen(JOINTS[i].text)) == 0)
            return depth * RANK_COUNT + JOINTS[i].rank;
    return space[-1] == ',' ? depth * RANK_COUNT + 2 : SIZE_MAX;
}

// The space at which the line ends, or NULL if it is the last. `depth` becomes that of the space.
static char *end_of_line(char *line, size_t width, size_t *depth) {
    char *best = NULL;
    size_t least = SIZE_MAX - 1;
    size_t open = *depth;
    size_t column = 0;
    for (char *next = line; *next != '\0'; next++) {
        column += !utf8_is_continuation(*next);
        open += (size_t)(*next == '(') - (size_t)(*next == ')');
        if (column > width && best)
            return best;
        if (*next == ' ' && column > SHORTEST_LINE && tightness(next, open) <= least) {
            best = next;
            least = tightness(next, open);
            *depth = open;
        }
    }
    return NULL;
}

void wrap_phrase(Text *text, size_t width) {
    size_t depth = 0;
    text_string(text);
    for (char *end = text->bytes; (end = end_of_line(end, width, &depth)) != NULL;)
        *end++ = '\n';
}
