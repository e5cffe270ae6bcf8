// Collects a context's source files and its diagnostics: errors, warnings and notes, in the order
// in which they arise. Showing them is the caller's business.
#include "base/diagnostic.h"

#include "base/context_state.h"
#include "base/text.h"

SourceId source_add(Context *context, Source source) {
    PUSH(context, &context->sources, (SourceRecord){.source = source});
    return (SourceId){(uint32_t)context->sources.count};
}

void source_set_length(Context *context, SourceId source, size_t length) {
    context->sources.items[source.index - 1].source.length = length;
}

void source_note_ignored_content(Context *context, SourceId source) {
    context->sources.items[source.index - 1].has_ignored_content = true;
}

bool source_has_ignored_content(const Context *context, SourceId source) {
    return context->sources.items[source.index - 1].has_ignored_content;
}

size_t source_count(const Context *context) {
    return context->sources.count;
}

const Source *source_get(const Context *context, SourceId source) {
    return source.index == 0 ? NULL : &context->sources.items[source.index - 1].source;
}

__attribute__((format(printf, 4, 0))) static void record(Context *context, Severity severity,
                                                         Position position, const char *format,
                                                         va_list arguments) {
    Text text = {.context = context};
    text_vprintf(&text, format, arguments);
    const Diagnostic diagnostic = {severity, position, text_finish(&text)};
    PUSH(context, &context->diagnostics, diagnostic);
}

void report(Context *context, Severity severity, Position position, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    record(context, severity, position, format, arguments);
    va_end(arguments);
}

void fail(Context *context, Position position, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    record(context, SEVERITY_ERROR, position, format, arguments);
    va_end(arguments);
    context_escape(context);
}

void fail_fatally(Context *context, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    record(context, SEVERITY_ERROR, context->focus, format, arguments);
    va_end(arguments);
    context_abort(context);
}

void focus_on(Context *context, Position position) {
    context->focus = position;
}

size_t diagnostic_count(const Context *context) {
    return context->diagnostics.count;
}

const Diagnostic *diagnostic_at(const Context *context, size_t index) {
    return &context->diagnostics.items[index];
}

void diagnostics_truncate(Context *context, size_t count) {
    if (count < context->diagnostics.count)
        context->diagnostics.count = count;
}
