// The comments that trail an item are read as the first lines above whatever follows it in the
// file. When something else comes to follow the item, they must be moved there.
#ifndef DUALIZE_SYNTAX_COMMENTS_H
#define DUALIZE_SYNTAX_COMMENTS_H

#include "syntax/theory.h"

// Takes those lines from above the field; NULL if it has none. Neither function changes the old
// list: each points `comments` to a new one.
const char *comments_take_trail(Context *context, const Comments **comments, Field field);
// Puts what was taken above a field that has no such lines.
void comments_put_trail(Context *context, const Comments **comments, Field field,
                        const char *trail);

#endif
