// Gives each diagnostic a range. Dualize knows where a fault begins; it ends with the word there,
// its arguments in brackets, or the premises of a justification. A fault in an imported file is
// shown at the import that leads to it.
#include "lsp/diagnostics.h"

#include "base/unicode.h"
#include "lsp/json.h"

enum { MOST_DIAGNOSTICS = 5000 };

static Span span_at(const Lines *lines, Position position) {
    const char *text = lines->text.bytes;
    Span span = token_at(lines, position);
    if (span.start == span.end)
        return span;
    if (place_in_justification(lines, span.start) == 0) {
        for (Span next;
             text[span.end] == ' ' && (next = word_at(lines, span.end + 1)).end > span.end + 1;)
            span.end = next.end;
        return span;
    }
    if (text[span.end] == '(' || text[span.end] == '[')
        span.end = end_of_brackets(lines, span.end, line_at(lines, span.end).end);
    return span;
}

static bool leads_to(Context *context, const Theory *theory, SourceId source) {
    TheoryVector closure = {0};
    theory_closure(context, theory, &closure);
    bool found = false;
    for (size_t i = 0; i < closure.count; i++)
        found |= closure.items[i]->header.name.position.source.index == source.index;
    RELEASE(context, &closure);
    return found;
}

// Loading stops at the first import that is malformed, which then has no theory.
static Position import_of(const Analysis *analysis, SourceId source) {
    const Theory *theory = analysis->theory;
    for (size_t i = 0; i < theory->imports.count; i++) {
        const Import *import = &theory->imports.items[i];
        if (!import->theory || leads_to(analysis->context, import->theory, source))
            return import->name.position;
    }
    return theory->header.name.position;
}

static void put_diagnostic(Emitter *emitter, const Analysis *analysis, Diagnostic diagnostic) {
    static const uint8_t SEVERITIES[] = {
        [SEVERITY_ERROR] = 1, [SEVERITY_WARNING] = 2, [SEVERITY_NOTE] = 3};
    Context *context = analysis->context;
    Position position = diagnostic.position;
    const Source *source = source_get(context, position.source);
    if (source && analysis->theory && position.source.index != analysis->source.index) {
        diagnostic.message = string_printf(context, "%s:%u:%u: %s", source->path, position.line,
                                           position.column, diagnostic.message);
        position = import_of(analysis, position.source);
    }
    Text message = {.context = context};
    text_append_harmless(&message, diagnostic.message, strlen(diagnostic.message));
    emit_mapping(emitter, LAYOUT_FLOW);
    put_range_member(emitter, "range", &analysis->lines, span_at(&analysis->lines, position));
    put_number_member(emitter, "severity", SEVERITIES[diagnostic.severity]);
    put_text_member(emitter, "source", "dualize");
    put_text_member(emitter, "message", text_string(&message));
    emit_end(emitter);
    text_release(&message);
}

void put_diagnostics(Emitter *emitter, const Analysis *analysis) {
    Buffer *buffer = analysis->buffer;
    emit_mapping(emitter, LAYOUT_FLOW);
    put_text_member(emitter, "uri", buffer->uri);
    if (buffer->version.length > 0)
        put_literal_member(emitter, "version", text_string(&buffer->version));
    open_list_member(emitter, "diagnostics");
    for (size_t i = 0; i < diagnostic_count(analysis->context) && i < MOST_DIAGNOSTICS; i++)
        put_diagnostic(emitter, analysis, *diagnostic_at(analysis->context, i));
    if (context_is_exhausted(analysis->context))
        put_diagnostic(emitter, analysis, (Diagnostic){SEVERITY_ERROR, .message = "out of memory"});
    emit_end(emitter);
    emit_end(emitter);
}
