// Reads a document: as JSON if it looks like JSON and is, and otherwise as YAML.
#include "io/document_builder.h"

// YAML would take `//` for the start of a key.
static void refuse_foreign_comment(Context *context, SourceId source, size_t offset) {
    const char *text = source_get(context, source)->text + offset;
    if (text[0] == '/' && (text[1] == '/' || text[1] == '*'))
        fail(context, source_position(context, source, offset),
             "JSON has no comments, and in YAML they begin with `#`");
}

static DocumentBuilder begin_document(Context *context, SourceId source) {
    Document *document = NEW(context, Document);
    document->arena.context = context;
    document->root = (Node){.position = {source, 1, 1}, .is_plain = true, .text = ""};
    return (DocumentBuilder){.context = context, .document = document, .source = source};
}

static Document *finish_document(DocumentBuilder *builder) {
    if (builder->nodes.count > 0)
        builder->document->root = builder->nodes.items[0];
    RELEASE(builder->context, &builder->nodes);
    RELEASE(builder->context, &builder->open);
    RELEASE(builder->context, &builder->shifts);
    set_release(builder->context, &builder->keys);
    return builder->document;
}

Document *document_read(Context *context, SourceId source) {
    DocumentBuilder builder = begin_document(context, source);
    const Source *file = source_get(context, source);
    const bool looks_like_json = source_format((Bytes){file->text, file->length}) == SOURCE_JSON;
    JsonFault fault = {0};
    if (!looks_like_json || !build_from_json(&builder, &fault)) {
        refuse_foreign_comment(context, source, fault.offset);
        build_from_yaml(&builder, looks_like_json ? &fault : NULL);
    }
    return finish_document(&builder);
}

Document *document_read_json(Context *context, SourceId source) {
    DocumentBuilder builder = begin_document(context, source);
    builder.is_message = true;
    JsonFault fault = {0};
    if (!build_from_json(&builder, &fault))
        fail_on_json(&builder, &fault);
    return finish_document(&builder);
}

void document_release(Document *document) {
    arena_release(&document->arena);
}
