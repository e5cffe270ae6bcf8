// Splits a doc or a message into plain text and `code`. A backquote without a partner, or with
// nothing before its partner, is ordinary text.
#include "render/view/prose.h"

#include <string.h>

bool prose_next(const char **prose, ProseSpan *passage) {
    const char *text = *prose;
    if (*text == '\0')
        return false;
    const size_t quoted = *text == '`' ? strcspn(text + 1, "`\n") : 0;
    if (quoted > 0 && text[quoted + 1] == '`') {
        *passage = (ProseSpan){text + 1, quoted, true};
        *prose += quoted + 2;
    } else {
        *passage = (ProseSpan){text, 1 + strcspn(text + 1, "`"), false};
        *prose += passage->length;
    }
    return true;
}
