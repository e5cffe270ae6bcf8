// The ordinary writers print the new proof, and it is put where the old one stands: as lines of
// YAML if the key `proof` has a line to itself, and otherwise as JSON, which YAML also reads. Where
// the old one ends is guessed from the text, so each guess is read back and compared. If none is
// right, as with an alias, the whole buffer is written anew.
#include "lsp/proof_edit.h"

#include "files/theory_file.h"

typedef void TheoryWriting(Context *context, const Theory *theory, Output *output);

static const char KEY[] = "proof";

static const char *written(Context *context, const Theory *theory, TheoryWriting *write) {
    MemoryOutput memory = memory_output(context);
    write(context, theory, &memory.output);
    return text_finish(&memory.text);
}

const char *text_like_buffer(const Analysis *analysis, const Theory *theory) {
    const bool is_json = source_format(analysis->lines.text) == SOURCE_JSON;
    return written(analysis->context, theory, is_json ? theory_write_json : theory_write_yaml);
}

// A theory with nothing but a claim and its proof, which is then the last thing written.
static const char *proof_alone(Context *context, const Theory *theory, const Theorem *given,
                               TheoryWriting *write) {
    Comments beside = {.field = FIELD_PROOF};
    for (const Comments *comments = given->header.comments; comments; comments = comments->next)
        beside.beside = comments->field == FIELD_PROOF ? comments->beside : beside.beside;
    const Identifier name = {.symbol = symbol_of(context, "t")};
    Theorem theorem = {{name, .comments = beside.beside ? &beside : NULL},
                       .claim = given->claim,
                       .proof = given->proof};
    return written(context,
                   &(Theory){.header.name = name,
                             .effect = theory->effect,
                             .unicode_signs = theory->unicode_signs,
                             .wraps_phrases = theory->wraps_phrases,
                             .theorems = {&theorem, 1, 1}},
                   write);
}

// Each line after the first has `from` spaces at its start replaced by `to`.
static const char *reindented(Context *context, Bytes text, size_t from, size_t to) {
    Text result = {.context = context};
    for (size_t i = 0; i < text.length; i++) {
        text_append_char(&result, text.bytes[i]);
        if (text.bytes[i] == '\n' && strspn(text.bytes + i + 1, " ") >= from) {
            text_printf(&result, "%*s", (int)to, "");
            i += from;
        }
    }
    return text_finish(&result);
}

// Where the nearest key `proof` before the offset begins; 0 if there is none.
static size_t key_before(const Lines *lines, size_t offset) {
    const char *text = lines->text.bytes;
    while (offset-- > 0) {
        if (strncmp(text + offset, KEY, strlen(KEY)) != 0)
            continue;
        const char *after = text + offset + strlen(KEY);
        if (after[strspn(after, "\"' ")] == ':')
            return offset;
    }
    return 0;
}

// From the key to the last line that is indented under it, or is an item of its list.
static TextEdit edit_as_block(const Analysis *analysis, size_t key, const char *yaml) {
    static const char MARK[] = "\n    proof:";
    const Lines *lines = &analysis->lines;
    const EditorPlace place = place_of_offset(lines, key);
    const size_t depth = indentation_of(lines, line_numbered(lines, place.line));
    if (depth != place.column)
        return (TextEdit){0};
    Span span = {key, line_numbered(lines, place.line).end};
    for (size_t number = place.line + 1; number < lines->starts.count; number++) {
        const Span line = line_numbered(lines, number);
        const size_t indentation = indentation_of(lines, line);
        const char first = lines->text.bytes[line.start + indentation];
        if (line.start + indentation == line.end || first == '#')
            continue;
        if (indentation < depth || (indentation == depth && first != '-'))
            break;
        span.end = line.end;
    }
    const char *start = strstr(yaml, MARK) + strcspn(MARK, "p");
    const size_t written_depth = strspn(MARK + 1, " ");
    return (TextEdit){span, reindented(analysis->context, (Bytes){start, strlen(start) - 1},
                                       written_depth, depth)};
}

// The value alone: text in quotes, a bracket, or plain text.
static TextEdit edit_as_flow(const Analysis *analysis, size_t key, const char *json) {
    static const char MARK[] = "\n      \"proof\": ";
    const Lines *lines = &analysis->lines;
    const char *text = lines->text.bytes;
    size_t value = key + strcspn(text + key, ":") + 1;
    value += strspn(text + value, " \t\r\n");
    Span span = {value, end_of_brackets(lines, value, lines->text.length)};
    if (span.end == value)
        span.end += strcspn(text + value, ",}\r\n");
    const Span line = line_at(lines, key);
    const size_t depth = indentation_of(lines, line);
    const char *start = strstr(json, MARK) + strlen(MARK);
    const Bytes proof = {start, (size_t)(strstr(start, "\n    }") - start)};
    return (TextEdit){span, reindented(analysis->context, proof, strspn(MARK + 1, " "),
                                       key - line.start <= depth + 1 ? depth : depth + 2)};
}

static bool gives(const Analysis *analysis, TextEdit edit, const Symbol *name, const char *json) {
    Context *context = analysis->context;
    const Bytes old = analysis->lines.text;
    if (!edit.text)
        return false;
    Text text = {.context = context};
    text_append_bytes(&text, old.bytes, edit.span.start);
    text_append(&text, edit.text);
    text_append_bytes(&text, old.bytes + edit.span.end, old.length - edit.span.end);
    const Theory *theory = theory_of_text(context, (Bytes){text_string(&text), text.length});
    if (!theory || theory->theorems.count != analysis->theory->theorems.count)
        return false;
    for (size_t i = 0; i < theory->theorems.count; i++)
        if (theory->theorems.items[i].header.name.symbol == name)
            return strcmp(
                       proof_alone(context, theory, &theory->theorems.items[i], theory_write_json),
                       json) == 0;
    return false;
}

TextEdit proof_edit(const Analysis *analysis, const Theory *changed, size_t index) {
    Context *context = analysis->context;
    const Lines *lines = &analysis->lines;
    const Theorem *theorem = &changed->theorems.items[index];
    const Symbol *name = theorem->header.name.symbol;
    const Position old_proof = analysis->theory->theorems.items[index].proof.position;
    const size_t key = key_before(lines, offset_of_position(lines, old_proof));
    const char *json = proof_alone(context, changed, theorem, theory_write_json);
    TextEdit edit =
        edit_as_block(analysis, key, proof_alone(context, changed, theorem, theory_write_yaml));
    if (key > 0 && gives(analysis, edit, name, json))
        return edit;
    if (key > 0 && gives(analysis, edit = edit_as_flow(analysis, key, json), name, json))
        return edit;
    return (TextEdit){{0, lines->text.length}, text_like_buffer(analysis, changed)};
}
