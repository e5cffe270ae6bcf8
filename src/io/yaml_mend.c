// libyaml stops at a few forms that YAML 1.2 allows and other tools write. Each has another
// spelling with the same meaning, which libyaml does read. So when it stops at one, the text is
// respelt there, and the reader begins again. No line moves, and the rest of a line only slightly.
#include "io/document_builder.h"
#include "io/yaml_text.h"

#include <string.h>

// Each of the functions below is given the fault, and the text up to it in `mended`. If the fault
// is of its kind, it appends the new spelling and gives the place from which the old text goes on.
// Otherwise it gives NULL.
typedef const char *Mender(const YamlFault *fault, Text *mended);

// `{V:, W:}` becomes `{V: ,W: }`.
static const char *mend_empty_values(const YamlFault *fault, Text *mended) {
    const char *at = fault->at;
    if (!says(fault->parser->context, "plain scalar") || *at != ':' || !at[1] ||
        !strchr(",]}", at[1]))
        return NULL;
    for (; *at != '\0' && !strchr("[]{}\"'#", *at); at++) {
        text_append_char(mended, *at);
        if (*at != ':' || !at[1] || !strchr(",]}", at[1]))
            continue;
        text_append_char(mended, ' ');
        if (at[1] == ',' && at[2] == ' ') {
            text_append_char(mended, ',');
            at += 2;
        }
    }
    return at;
}

static bool read_surrogates(const char *text, CodePoint *code) {
    CodePoint low = 0;
    return strncmp(text, "\\u", 2) == 0 && read_hexadecimal(text + 2, 4, code) &&
           strncmp(text + 6, "\\u", 2) == 0 && read_hexadecimal(text + 8, 4, &low) &&
           join_surrogates(code, low);
}

// JSON's two escapes for one character become YAML's one, up to the closing quote.
static const char *mend_surrogates(const YamlFault *fault, Text *mended) {
    CodePoint code = 0;
    if (!says(fault->parser->problem, "Unicode character escape") ||
        !read_surrogates(fault->at - 2, &code))
        return NULL;
    mended->length -= 2;
    const char *at = fault->at - 2;
    for (size_t length = 0; *at != '\0' && *at != '"'; at += length) {
        length = *at == '\\' && at[1] != '\0' ? 2 : 1;
        if (read_surrogates(at, &code)) {
            text_printf(mended, "\\U%08X", code);
            length = 12;
        } else {
            text_append_bytes(mended, at, length);
        }
    }
    return at;
}

// A `...` before the first document becomes `---`.
static const char *mend_leading_dots(const YamlFault *fault, Text *mended) {
    if (!says(fault->parser->problem, "node content") || fault->at != fault->line.bytes ||
        strncmp(fault->at, "...", 3) != 0)
        return NULL;
    text_append(mended, "---");
    return fault->at + 3;
}

// A block of text whose first line begins with a tab gets its indentation stated, as in `|2`.
static const char *mend_tab_in_block(const YamlFault *fault, Text *mended) {
    if (!says(fault->parser->context, "block scalar") || !says(fault->parser->problem, "a tab"))
        return NULL;
    const char *header = fault->context_at + 1;
    const char *body = header + strcspn(header, "\n");
    const ptrdiff_t step = fault->at - fault->line.bytes - fault->parser->indent;
    if (body + strspn(body, " \n") != fault->at || step < 1 || step > 9 ||
        strspn(header, "+-") != strspn(header, "+-123456789"))
        return NULL;
    mended->length -= (size_t)(fault->at - header);
    text_printf(mended, "%td", step);
    return header;
}

// This one is not valid YAML, but it has no other meaning: the hole in `proof: ?`.
static const char *mend_hole(const YamlFault *fault, Text *mended) {
    const char *before = fault->at;
    while (before > fault->line.bytes && before[-1] == ' ')
        before--;
    if (*fault->at != '?' || before == fault->line.bytes || before[-1] != ':' ||
        !strchr("\n#,}", fault->at[1 + strspn(fault->at + 1, " ")]))
        return NULL;
    text_append(mended, QUESTION_MARK_STAND_IN);
    return fault->at + 1;
}

bool yaml_mend(const YamlFault *fault, Text *mended) {
    static Mender *const MENDERS[] = {mend_empty_values, mend_surrogates, mend_leading_dots,
                                      mend_tab_in_block, mend_hole};
    text_append_bytes(mended, fault->text.bytes, (size_t)(fault->at - fault->text.bytes));
    for (size_t i = 0; i < COUNT_OF(MENDERS); i++) {
        const char *rest = MENDERS[i](fault, mended);
        if (rest) {
            text_append(mended, rest);
            return true;
        }
    }
    text_release(mended);
    return false;
}
