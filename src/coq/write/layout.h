// Laying out Coq text and comments in lines of at most 100 characters.
#ifndef DUALIZE_COQ_WRITE_LAYOUT_H
#define DUALIZE_COQ_WRITE_LAYOUT_H

#include "base/text.h"
#include "syntax/theory.h"

enum { COQ_PAGE_WIDTH = 100 };

// Appends lines, each broken at spaces where it is too long, and releases them.
void coq_append_wrapped(Text *text, Text *lines);
// The same for formatted lines, each of which is indented. It ends the last of them.
void coq_append_lines(Text *text, size_t indent, const char *format, ...) PRINTF_LIKE(3);

// These append nothing for NULL.
void coq_append_doc(Text *text, size_t indent, const char *doc);
void coq_append_comment(Text *text, size_t indent, const char *comment); // as in `Comments`
// The comments above and beside the keys from `first` to `last`, in that order.
void coq_append_comments(Text *text, size_t indent, const Comments *comments, Field first,
                         Field last);
// The comments and the doc of something that has no sentence of its own in Coq, with its name.
void coq_append_remarks(Text *text, size_t indent, const Header *header);

#endif
