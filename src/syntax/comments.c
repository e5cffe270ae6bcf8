// Moves the comments that trail an item of a theory file, when something else comes to follow that
// item. A theory and its dual share their lists of comments, so a change copies the list.
#include "syntax/comments.h"

#include "base/text.h"

#include <string.h>

static const char *above_of(const Comments *comments, Field field) {
    while (comments && comments->field != field)
        comments = comments->next;
    return comments ? comments->above : NULL;
}

// The depth is at most the number of fields.
static const Comments *with_above(Context *context, const Comments *comments, Field field,
                                  const char *above) {
    Comments changed = comments ? *comments : (Comments){.field = field};
    if (changed.field == field)
        changed.above = above;
    else
        changed.next = with_above(context, changed.next, field, above);
    if (!changed.above && !changed.beside)
        return changed.next;
    Comments *copy = NEW(context, Comments);
    *copy = changed;
    return copy;
}

const char *comments_take_trail(Context *context, const Comments **comments, Field field) {
    const char *above = above_of(*comments, field);
    const char *mark = above ? strchr(above, COMMENT_DEDENT[0]) : NULL;
    if (!mark)
        return NULL;
    *comments = with_above(context, *comments, field, mark[1] == '\n' ? mark + 2 : NULL);
    return string_copy(context, above, (size_t)(mark + 1 - above));
}

void comments_put_trail(Context *context, const Comments **comments, Field field,
                        const char *trail) {
    if (!trail)
        return;
    const char *above = above_of(*comments, field);
    *comments = with_above(context, *comments, field,
                           above ? string_printf(context, "%s\n%s", trail, above) : trail);
}
