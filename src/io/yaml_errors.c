// libyaml says what its scanner met; the user needs to know what they did. The cause is told from
// the problem's text and from the line on which it arose.
#include "io/yaml_text.h"

#include <string.h>

typedef struct {
    const yaml_parser_t *parser;
    const char *at;
    Bytes line;
    Bytes line_before; // empty on the first line
} YamlProblem;

static bool says(const char *message, const char *part) {
    return message && strstr(message, part);
}

static bool is_indented_with_tab(Bytes line) {
    return line.bytes[strspn(line.bytes, " ")] == '\t';
}

// As in `claim:f == g`.
static bool has_tight_colon(Bytes line) {
    const char *key = line.bytes + strspn(line.bytes, " ");
    const size_t length = strcspn(key, ": \n");
    return line.length > 0 && length > 0 && key[length] == ':' && !strchr(" \t\n", key[length + 1]);
}

// Such a line is plain text to YAML, which notices only where the text ends.
static const char *cause_in_spacing(const YamlProblem *problem) {
    const char *content = problem->line.bytes + strspn(problem->line.bytes, " ");
    const bool is_keyless = says(problem->parser->context, "simple key");
    if (is_keyless && content[0] == '-' && content[1] != ' ')
        return "the `-` of a list item needs a space after it";
    if (is_keyless && has_tight_colon(problem->line))
        return "a key's colon needs a space after it";
    if (says(problem->parser->problem, "mapping values are not") &&
        has_tight_colon(problem->line_before))
        return "the colon of the key on the line above needs a space after it";
    return NULL;
}

static const char *cause_in_flow(const YamlProblem *problem) {
    if (*problem->at == '[' || *problem->at == ']')
        return "a square bracket cannot stand in plain text inside `[…]` or `{…}`; put the text in "
               "quotes, or write one item on each line";
    if (*problem->at == ':')
        return "`: ` cannot stand in plain text, or a comma or a closing bracket is missing before "
               "this key; if the colon is part of the text, put the text in quotes";
    return "a comma or a closing bracket is missing in a `[…]` or `{…}`";
}

// NULL when libyaml's own words must do.
static const char *cause_of(const YamlProblem *problem) {
    const yaml_parser_t *parser = problem->parser;
    if (*problem->at == '\t' || is_indented_with_tab(problem->line))
        return "this line is indented with a tab, and YAML does not say how wide that is; indent "
               "with spaces";
    if (strncmp(problem->line.bytes, "```", 3) == 0)
        return "this is the fence of a Markdown code block; remove it, and the one that closes it";
    if (cause_in_spacing(problem))
        return cause_in_spacing(problem);
    if (says(parser->problem, "mapping values are not") &&
        utf8_any(problem->line.bytes, problem->line.length, is_curly_quote))
        return "curly quotes, as word processors make them, do not protect this `: `; put the text "
               "in straight quotes, \"…\"";
    if (says(parser->problem, "mapping values are not"))
        return "`: ` cannot stand inside plain text; put the text in quotes, or, if a key ends "
               "here, indent it like the keys beside it";
    if (says(parser->problem, "cannot start any token") || says(parser->context, "an alias") ||
        says(parser->context, "an anchor") || says(parser->context, "a tag"))
        return "plain text cannot begin with any of ` @ % * & !; put the text in quotes";
    if (says(parser->problem, "escape") || says(parser->problem, "hexdecimal"))
        return "inside double quotes a backslash begins an escape; double it, or use single quotes";
    if (says(parser->context, "quoted scalar"))
        return "this quote is never closed";
    if (says(parser->context, "simple key"))
        return "this key lacks its `: `, or is over 1024 characters long; if it continues the line "
               "above, indent it further";
    if (says(parser->context, "flow"))
        return cause_in_flow(problem);
    if (says(parser->context, "a block scalar") && says(parser->problem, "comment or line break"))
        return "text that begins with `>` or `|` must be in quotes, or begin on the next line";
    if (says(parser->context, "parsing a block"))
        return "this does not line up with the items above it, or follows a closing quote or "
               "bracket; check its indentation, and put whole texts in quotes";
    return NULL;
}

static Bytes line_around(Bytes text, size_t offset) {
    while (offset > 0 && text.bytes[offset - 1] != '\n')
        offset--;
    return (Bytes){text.bytes + offset, strcspn(text.bytes + offset, "\n")};
}

void fail_on_yaml(Context *context, const yaml_parser_t *parser, Bytes text, SourceId source) {
    if (parser->error == YAML_MEMORY_ERROR || !parser->problem)
        context_out_of_memory(context);
    YamlCursor cursor = cursor_at_start(text, source);
    if (parser->error == YAML_READER_ERROR) {
        cursor_move_to_offset(&cursor, parser->problem_offset);
        fail(context, cursor.position,
             "YAML does not allow the control character U+%04X; remove it, or write it as an "
             "escape inside double quotes",
             (unsigned)parser->problem_value);
    }
    const bool began_earlier =
        says(parser->context, "simple key") ||
        (says(parser->context, "quoted scalar") && says(parser->problem, "unexpected"));
    cursor_move_to(&cursor, began_earlier ? parser->context_mark : parser->problem_mark);
    const Bytes line = line_around(text, cursor.offset);
    const size_t start = (size_t)(line.bytes - text.bytes);
    const YamlProblem problem = {parser, text.bytes + cursor.offset, line,
                                 start > 0 ? line_around(text, start - 1) : (Bytes){"", 0}};
    const char *cause = cause_of(&problem);
    if (cause && says(parser->context, "parsing a flow") &&
        parser->context_mark.line != parser->problem_mark.line)
        fail(context, cursor.position, "%s (the bracket opens on line %zu)", cause,
             parser->context_mark.line + 1);
    if (cause)
        fail(context, cursor.position, "%s", cause);
    fail(context, cursor.position, "this is not YAML: %s", parser->problem);
}
