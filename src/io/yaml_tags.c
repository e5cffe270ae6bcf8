// What stands before a YAML node: its anchor (`&name`) and its tag (`!!str`). Every scalar of a
// theory is text, so most standard tags change nothing. This file refuses what would be misread.
#include "io/yaml_text.h"

#include <string.h>

static const char STANDARD[] = "tag:yaml.org,2002:";

const char ANCHOR_RULE[] =
    "the name of an anchor (`&name`) or an alias (`*name`) may hold only ASCII letters, digits, "
    "`_` and `-`; if this is text, put it in quotes";

bool yaml_tag_is(const yaml_char_t *tag, const char *name) {
    const char *text = (const char *)tag;
    return text && strncmp(text, STANDARD, strlen(STANDARD)) == 0 &&
           strcmp(text + strlen(STANDARD), name) == 0;
}

static const char *fault_in_tag(const yaml_char_t *tag) {
    const char *text = (const char *)tag;
    if (!text || strcmp(text, "!") == 0)
        return NULL;
    if (strncmp(text, STANDARD, strlen(STANDARD)) != 0)
        return "`!` begins a tag, which has no meaning here; if it is text, put it in quotes";
    if (yaml_tag_is(tag, "binary"))
        return "`!!binary` marks bytes in base64, but only text can stand here; write the text "
               "itself, or have your program decode its bytes before it writes them";
    if (strstr(text, "python/object"))
        return "this tag marks an object of Python; write plain dicts and lists, as `safe_dump` "
               "does";
    return NULL;
}

// libyaml ends an anchor at a `:`, `?`, `%` or `@`, and takes the rest for the node's text.
static bool is_cut_short(const char *properties, const yaml_char_t *anchor) {
    const char *sign = anchor ? strchr(properties, '&') : NULL;
    const size_t length = sign ? strlen((const char *)anchor) : 0;
    return sign && strncmp(sign + 1, (const char *)anchor, length) == 0 &&
           sign[1 + length] != '\0' && strchr(":?%@`", sign[1 + length]);
}

void yaml_check_properties(Context *context, const YamlCursor *cursor, const yaml_char_t *anchor,
                           const yaml_char_t *tag) {
    if (is_cut_short(cursor->text.bytes + cursor->offset, anchor))
        fail(context, cursor->position, "%s", ANCHOR_RULE);
    if (fault_in_tag(tag))
        fail(context, cursor->position, "%s", fault_in_tag(tag));
}

size_t yaml_after_properties(const char *text, size_t offset, size_t end) {
    while (offset < end && strchr("&!# \t\n", text[offset])) {
        const size_t length = strcspn(text + offset, text[offset] == '#' ? "\n" : " \t\n");
        offset += length == 0 ? 1 : length;
    }
    return offset < end ? offset : end;
}
