// A line that is too long is broken where a reader would break it: outside as many brackets as
// possible, and before the sign of an equation rather than within a side.
#include "coq/write/layout.h"

#include "base/unicode.h"
#include "coq/text.h"

#include <string.h>

enum { DEEPEST_MARGIN = COQ_PAGE_WIDTH / 2, SHORTEST_LINE = COQ_PAGE_WIDTH / 3 };

static bool starts_with(const char *text, const char *word) {
    return strncmp(text, word, strlen(word)) == 0;
}

// How bad it is to break at this space, which is `depth` brackets deep.
static int penalty_of_break(const char *space, int depth) {
    const bool is_before_sign = starts_with(space, " == ") || starts_with(space, " ~ ");
    const bool is_after_clause = strchr(",;>", space[-1]) != NULL;
    if (space[1] == '}')
        return INT16_MAX - 1;
    if (space[-1] == '.' || starts_with(space, " (* ") || starts_with(space, " : term "))
        return 4 * depth - 4;
    if (is_before_sign || is_after_clause || starts_with(space, " | ") ||
        starts_with(space, " by "))
        return 4 * depth - 3;
    if (starts_with(space, " o ") || (space[-1] == ')' && space[1] == '('))
        return 4 * depth;
    return 4 * depth + (space[1] == ':' ? 9 : 5);
}

// The length of as much of the line as should stand from `column` on. Prose fills each line, and
// even a word of it may be cut.
static size_t length_that_fits(const char *line, size_t length, size_t column, bool is_prose) {
    size_t best = 0;
    int least = 0;
    int depth = 0;
    for (size_t i = 0; i < length; i++) {
        if (line[i] == ' ' && i > 0 && line[i - 1] != ' ' && !starts_with(line + i, " *)")) {
            const int penalty = is_prose ? 0 : penalty_of_break(line + i, depth);
            if (best == 0 || penalty <= least || column <= SHORTEST_LINE ||
                best <= SHORTEST_LINE / 2) {
                best = i;
                least = column <= SHORTEST_LINE ? INT16_MAX : penalty;
            }
        }
        depth += (line[i] == '(' || line[i] == '[') - (line[i] == ')' || line[i] == ']');
        column += !utf8_is_continuation(line[i]);
        if (column > COQ_PAGE_WIDTH && best > 0)
            return best;
        if (column > COQ_PAGE_WIDTH && is_prose && !utf8_is_continuation(line[i]))
            return line[i] == ')' && line[i - 1] == '*' ? i - 1 : i;
    }
    return length;
}

static void append_broken(Text *text, const char *line, size_t length, size_t indent,
                          size_t hanging, bool is_prose) {
    for (size_t margin = indent;; margin = hanging) {
        margin = margin < DEEPEST_MARGIN ? margin : DEEPEST_MARGIN;
        const size_t taken = length_that_fits(line, length, margin, is_prose);
        text_printf(text, "%*s", taken > 0 ? (int)margin : 0, "");
        text_append_bytes(text, line, taken);
        size_t skipped = taken;
        while (skipped < length && line[skipped] == ' ')
            skipped++;
        if (skipped == length)
            return;
        text_append_char(text, '\n');
        line += skipped;
        length -= skipped;
    }
}

// Prose goes on under its first word, which is `opening` characters in. A line of binders is
// already indented under its theorem, and goes on at the same margin.
static void append_each_line(Text *text, const char *lines, size_t indent, size_t opening) {
    for (const char *at = lines; *at != '\0';) {
        const size_t spaces = strspn(at, " ");
        const size_t length = strcspn(at + spaces, "\n");
        const size_t margin = indent + spaces + (at == lines ? 0 : opening);
        const size_t hanging = opening > 0         ? indent + spaces + opening
                               : at[spaces] == '(' ? margin
                                                   : margin + (at[spaces] == '{' ? 2 : 4);
        append_broken(text, at + spaces, length, margin, hanging, opening > 0);
        at += spaces + length;
        if (*at == '\n')
            text_append_char(text, *at++);
    }
}

void coq_append_wrapped(Text *text, Text *lines) {
    append_each_line(text, text_string(lines), 0, 0);
    text_release(lines);
}

void coq_append_lines(Text *text, size_t indent, const char *format, ...) {
    Text lines = {.context = text->context};
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&lines, format, arguments);
    va_end(arguments);
    text_append_char(&lines, '\n');
    append_each_line(text, text_string(&lines), indent, 0);
    text_release(&lines);
}

static void append_prose(Text *text, size_t indent, const char *opening, const char *prose) {
    Text lines = {.context = text->context};
    text_printf(&lines, "%s %s *)\n", opening, coq_comment_text(text->context, prose));
    append_each_line(text, text_string(&lines), indent, strlen(opening) + 1);
    text_release(&lines);
}

void coq_append_doc(Text *text, size_t indent, const char *doc) {
    if (doc)
        append_prose(text, indent, "(**", doc);
}

static void append_comment_about(Text *text, size_t indent, const char *subject,
                                 const char *comment) {
    Text prose = {.context = text->context};
    for (const char *at = comment ? comment : ""; *at != '\0';) {
        const size_t length = strcspn(at, "\n");
        const size_t space = *at == ' ';
        if (!is_comment_mark(*at))
            text_printf(&prose, "%s%.*s\n", prose.length == 0 ? subject : "", (int)(length - space),
                        at + space);
        at += length + (at[length] == '\n');
    }
    if (strspn(text_string(&prose), "\n") < prose.length)
        append_prose(text, indent, "(*", text_string(&prose));
    text_release(&prose);
}

void coq_append_comment(Text *text, size_t indent, const char *comment) {
    append_comment_about(text, indent, "", comment);
}

void coq_append_comments(Text *text, size_t indent, const Comments *comments, Field first,
                         Field last) {
    for (Field field = first; comments && field <= last; field++) {
        for (const Comments *one = comments; one; one = one->next) {
            coq_append_comment(text, indent, one->field == field ? one->above : NULL);
            coq_append_comment(text, indent, one->field == field ? one->beside : NULL);
        }
    }
}

void coq_append_remarks(Text *text, size_t indent, const Header *header) {
    if (!header->comments && !header->doc)
        return;
    const char *subject = string_printf(text->context, "[%s]: ", header->name.symbol->text);
    for (const Comments *one = header->comments; one; one = one->next) {
        append_comment_about(text, indent, "", one->above);
        append_comment_about(text, indent, subject, one->beside);
    }
    if (header->doc)
        coq_append_doc(text, indent, string_printf(text->context, "%s%s", subject, header->doc));
}
