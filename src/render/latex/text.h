// Any text as LaTeX that needs no package and no font beyond the standard ones. The result is
// ASCII.
#ifndef DUALIZE_RENDER_LATEX_TEXT_H
#define DUALIZE_RENDER_LATEX_TEXT_H

#include "base/text.h"

// An estimate in points, at a font size of ten.
typedef size_t Width;

// An identifier, as the argument of `\macro`. One wider than `room` is several such, with
// breaks between them.
void latex_identifier(Text *out, const char *macro, const char *identifier, Width room);
// A doc or a message. `line_end` stands for each end of a line that is not the last.
void latex_prose(Text *out, const char *prose, const char *line_end);
// Starts a new line of the source if the present one is long; LaTeX does not see it.
void latex_wrap(Text *out);

Width latex_text_width(const char *text);

#endif
