// Explains why a file is not YAML. libyaml says what its scanner met, but the user needs to know
// what they did. The cause is told from libyaml's message and from the line on which it stopped.
#include "io/yaml_text.h"

#include <string.h>

enum { LONGEST_KEY = 1024 }; // characters, by YAML's own rule

static Bytes line_around(Bytes text, const char *at) {
    while (at > text.bytes && at[-1] != '\n')
        at--;
    return (Bytes){at, strcspn(at, "\n")};
}

static Bytes line_before(const YamlFault *fault) {
    return fault->line.bytes > fault->text.bytes ? line_around(fault->text, fault->line.bytes - 1)
                                                 : (Bytes){"", 0};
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
static const char *cause_in_spacing(const YamlFault *fault) {
    const char *content = fault->line.bytes + strspn(fault->line.bytes, " ");
    const bool is_keyless = says(fault->parser->context, "simple key");
    if (is_keyless && content[0] == '-' && content[1] != ' ')
        return "the `-` of a list item needs a space after it";
    if (is_keyless && has_tight_colon(fault->line))
        return "a key's colon needs a space after it";
    if (says(fault->parser->problem, "mapping values are not") &&
        has_tight_colon(line_before(fault)))
        return "the colon of the key on the line above needs a space after it";
    return NULL;
}

static const char *cause_in_flow(const YamlFault *fault) {
    if (*fault->at == '[' || *fault->at == ']')
        return "a square bracket cannot stand in plain text inside `[…]` or `{…}`; put the text in "
               "quotes, or write one item on each line";
    if (*fault->at == ':')
        return "`: ` cannot stand in plain text, or a comma or a closing bracket is missing before "
               "this key; if the colon is part of the text, put the text in quotes, and keep each "
               "key on one line";
    return "a comma or a closing bracket is missing in a `[…]` or `{…}`";
}

// libyaml stops either at such a key or at its colon.
static bool is_at_long_key(const YamlFault *fault) {
    const char *colon = fault->at + strcspn(fault->at, ":\n");
    if (*colon != ':' || (colon != fault->at && !says(fault->parser->context, "simple key")))
        return false;
    const char *key = colon;
    while (key > fault->line.bytes && !strchr(fault->parser->flow_level > 0 ? ":{," : ":", key[-1]))
        key--;
    return (key == fault->line.bytes || key[-1] != ':') &&
           utf8_count(key, (size_t)(colon - key)) >= LONGEST_KEY;
}

static bool is_in_anchor(const YamlFault *fault) {
    const char *word = fault->at;
    while (word > fault->line.bytes && is_ascii_identifier_character(word[-1]))
        word--;
    return says(fault->parser->context, "an alias") || says(fault->parser->context, "an anchor") ||
           (says(fault->parser->problem, "cannot start any token") && word > fault->line.bytes &&
            strchr("&*", word[-1]));
}

static bool is_at_keyless_colon(const YamlFault *fault) {
    const char *before = fault->at;
    while (before > fault->line.bytes && before[-1] == ' ')
        before--;
    return *fault->at == ':' && (before == fault->line.bytes || strchr("[{,:", before[-1]));
}

// What some versions of YAML allow, and libyaml does not.
static const char *cause_in_version(const YamlFault *fault) {
    const yaml_parser_t *parser = fault->parser;
    if (is_in_anchor(fault))
        return ANCHOR_RULE;
    if (says(parser->problem, "Unicode character escape"))
        return "this escape names no character, or half of a surrogate pair; write the character "
               "itself, or one escape such as `\\U0001D538`";
    if (says(parser->problem, "unexpected ':'"))
        return "inside `[…]` or `{…}` this colon needs a space after it, as in `{V: , W: }`";
    if (says(parser->context, "directive") || says(parser->problem, "incompatible YAML"))
        return "a line that begins with `%` is a directive, and only `%YAML 1.1`, `%YAML 1.2` and "
               "`%TAG` are read; remove it, or if it is a comment, begin it with `#`";
    if (says(parser->problem, "<document start>") && strstr(fault->text.bytes, "\n...") &&
        strstr(fault->text.bytes, "\n...") < fault->at)
        return "the `...` above ends the document, and a file holds only one; remove that line";
    if (says(parser->context, "block scalar") && says(parser->problem, "a tab"))
        return "this tab stands in the indentation of a block of text; indent with spaces, or if "
               "the tab is part of the text, state the indentation after the `|`, as in `|2`";
    if (is_at_keyless_colon(fault))
        return "this `:` has no key before it on its line; keep a key and its colon on one line, "
               "and put text that begins with `:` in quotes";
    if (is_at_long_key(fault))
        return "this key is past YAML's limit of 1024 characters; shorten it, or write `? KEY` "
               "and begin the next line with `: `";
    return NULL;
}

// NULL when libyaml's own words must do.
static const char *cause_of(const YamlFault *fault) {
    const yaml_parser_t *parser = fault->parser;
    if (cause_in_version(fault))
        return cause_in_version(fault);
    if (*fault->at == '\t' || is_indented_with_tab(fault->line))
        return "this line is indented with a tab, and YAML does not say how wide that is; indent "
               "with spaces";
    if (strncmp(fault->line.bytes, "```", 3) == 0)
        return "this is the fence of a Markdown code block; remove it, and the one that closes it";
    if (cause_in_spacing(fault))
        return cause_in_spacing(fault);
    if (says(parser->problem, "mapping values are not") &&
        utf8_any(fault->line.bytes, fault->line.length, is_curly_quote))
        return "curly quotes, as word processors make them, do not protect this `: `; put the text "
               "in straight quotes, \"…\"";
    if (says(parser->problem, "mapping values are not"))
        return "`: ` cannot stand inside plain text; put the text in quotes, or, if a key ends "
               "here, indent it like the keys beside it";
    if (says(parser->problem, "cannot start any token") || says(parser->context, "a tag"))
        return "plain text cannot begin with any of ` @ % * & !; put the text in quotes";
    if (says(parser->problem, "mapping keys are not"))
        return "a `?` alone begins a key in YAML; if it is text, put it in quotes";
    if (says(parser->problem, "escape") || says(parser->problem, "hexdecimal"))
        return "inside double quotes a backslash begins an escape; double it, or use single quotes";
    if (says(parser->context, "quoted scalar"))
        return "this quote is never closed";
    if (says(parser->context, "simple key"))
        return "this key lacks its `: `; if it continues the line above, indent it further";
    if (says(parser->context, "flow"))
        return cause_in_flow(fault);
    if (says(parser->context, "a block scalar") && says(parser->problem, "comment or line break"))
        return "text that begins with `>` or `|` must be in quotes, or begin on the next line";
    if (says(parser->context, "parsing a block"))
        return "this does not line up with the items above it, or follows a closing quote or "
               "bracket; check its indentation, and put whole texts in quotes";
    return NULL;
}

YamlFault yaml_fault(Context *context, const yaml_parser_t *parser, Bytes text, SourceId source) {
    if (parser->error == YAML_MEMORY_ERROR || !parser->problem)
        context_out_of_memory(context);
    YamlCursor cursor = cursor_at_start(text, source);
    YamlCursor beginning = cursor;
    cursor_move_to(&beginning, parser->context_mark);
    if (parser->error == YAML_READER_ERROR)
        cursor_move_to_offset(&cursor, parser->problem_offset);
    else if (says(parser->context, "simple key") || says(parser->context, "an anchor") ||
             says(parser->context, "an alias") ||
             (says(parser->context, "quoted scalar") && says(parser->problem, "unexpected")))
        cursor = beginning;
    else
        cursor_move_to(&cursor, parser->problem_mark);
    const char *at = text.bytes + cursor.offset;
    return (YamlFault){.parser = parser,
                       .text = text,
                       .at = at,
                       .context_at = text.bytes + beginning.offset,
                       .position = cursor.position,
                       .line = line_around(text, at)};
}

void fail_on_yaml(Context *context, const YamlFault *fault) {
    const yaml_parser_t *parser = fault->parser;
    if (parser->error == YAML_READER_ERROR)
        fail(context, fault->position,
             "YAML does not allow the control character U+%04X; remove it, or write it as an "
             "escape inside double quotes",
             (unsigned)parser->problem_value);
    const char *cause = cause_of(fault);
    if (cause && says(parser->context, "parsing a flow") &&
        parser->context_mark.line != parser->problem_mark.line)
        fail(context, fault->position, "%s (the bracket opens on line %zu)", cause,
             parser->context_mark.line + 1);
    if (cause)
        fail(context, fault->position, "%s", cause);
    fail(context, fault->position, "this is not YAML: %s", parser->problem);
}

void refuse_split_term(Context *context, YamlCursor *cursor, const char *scalar, size_t end) {
    const char *text = cursor->text.bytes;
    const size_t comma = end + strspn(text + end, " \n");
    if (text[comma] != ',')
        return;
    ptrdiff_t depth = 0;
    for (const char *next = scalar; *next != '\0'; next++)
        depth += (*next == '(') - (*next == ')');
    if (depth <= 0)
        return;
    cursor_move_to_offset(cursor, comma);
    fail(context, cursor->position,
         "inside `[…]` or `{…}` this comma splits the term in two; put the whole item in "
         "quotes, or write one item on each line");
}
