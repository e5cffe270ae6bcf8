// Going to a definition, and the outline of a buffer. A declaration that was imported keeps the
// position that it has in its own file, also when it was dualized on the way.
#include "lsp/request.h"

#include "load/import_path.h"
#include "lsp/entity.h"
#include "lsp/uri.h"

// NULL if the editor cannot be given the file.
static const char *uri_of_source(const Analysis *analysis, SourceId id) {
    const Source *source = source_get(analysis->context, id);
    if (!source || id.index == analysis->source.index)
        return source ? analysis->buffer->uri : NULL;
    const char *canonical = canonical_path(analysis->context, source->path);
    const Buffer *buffer =
        workspace_find_file(analysis->workspace, canonical ? canonical : source->path);
    if (buffer || canonical)
        return buffer ? buffer->uri : uri_of_path(analysis->context, canonical);
    const EmbeddedFile *standard = standard_namesake(analysis->context, source->path);
    return standard ? uri_of_cached(analysis->context, strrchr(standard->path, '/') + 1,
                                    (Bytes){standard->text, standard->length})
                    : NULL;
}

static Position definition_at(EditorRequest *request, size_t cursor) {
    Analysis *analysis = &request->analysis;
    if (!analysis_read_leniently(analysis, cursor))
        return (Position){0};
    const Occurrence at =
        occurrence_at(request->context, analysis->theory, &analysis->lines, cursor);
    if (at.import && at.import->theory)
        return at.import->theory->header.name.position;
    const WrittenEntity *entity = entity_meant(request->context, analysis->theory, &at);
    return entity ? entity->header.name.position : (Position){0};
}

void answer_definition(EditorRequest *request) {
    const Analysis *analysis = &request->analysis;
    const Position position = definition_at(request, cursor_of(request));
    const char *uri = uri_of_source(analysis, position.source);
    if (!uri) {
        emit_literal(request->result, "null");
        return;
    }
    const Source *source = source_get(request->context, position.source);
    const Bytes text =
        source->text
            ? (Bytes){string_copy(request->context, source->text, source->length), source->length}
            : (Bytes){"", 0};
    const Lines lines = uri == analysis->buffer->uri
                            ? analysis->lines
                            : lines_of(request->context, text, analysis->lines.units);
    emit_mapping(request->result, LAYOUT_FLOW);
    put_text_member(request->result, "uri", uri);
    put_range_member(request->result, "range", &lines, token_at(&lines, position));
    emit_end(request->result);
}

// The protocol's SymbolKind that is closest.
static uint64_t symbol_kind(WrittenEntityKind kind) {
    enum {
        CLASS = 5,
        PROPERTY = 7,
        FIELD = 8,
        FUNCTION = 12,
        VARIABLE = 13,
        CONSTANT = 14,
        OPERATOR = 25
    };
    static const uint8_t KINDS[ENTITY_KIND_COUNT] = {
        [ENTITY_TYPE] = CLASS,          [ENTITY_NAME] = FIELD,
        [ENTITY_OPERATION] = OPERATOR,  [ENTITY_DEFINITION] = OPERATOR,
        [ENTITY_AXIOM] = CONSTANT,      [ENTITY_THEOREM] = FUNCTION,
        [ENTITY_VARIABLE] = VARIABLE,   [ENTITY_PARAMETER] = VARIABLE,
        [ENTITY_ASSUMPTION] = PROPERTY, [ENTITY_STEP] = PROPERTY};
    return KINDS[kind];
}

static bool is_fact(const WrittenEntity *entity) {
    return entity->kind == ENTITY_AXIOM || entity->kind == ENTITY_THEOREM;
}

// A label that an alias brought here stands at its anchor, which is outside its theorem.
static void put_symbol(const EditorRequest *request, const WrittenEntity *entity, size_t earliest) {
    Emitter *out = request->result;
    const Lines *lines = &request->analysis.lines;
    const Span name = token_at(lines, entity->header.name.position);
    if (name.start < earliest)
        return;
    Span whole = name;
    if (is_fact(entity))
        whole.end = token_at(lines, last_position_in(entity->theorem)).end;
    if (entity->kind == ENTITY_STEP)
        whole.end = token_at(lines, last_position_in_step(entity->step)).end;
    emit_mapping(out, LAYOUT_FLOW);
    put_text_member(out, "name", entity->header.name.symbol->text);
    put_number_member(out, "kind", symbol_kind(entity->kind));
    if (!request->editor.nests_symbols) {
        open_object_member(out, "location");
        put_text_member(out, "uri", request->analysis.buffer->uri);
        put_range_member(out, "range", lines, whole);
        emit_end(out);
        emit_end(out);
        return;
    }
    Text detail = {.context = request->context};
    print_entity(&detail, request->analysis.theory->effect, entity);
    put_text_member(out, "detail", text_finish(&detail));
    put_range_member(out, "range", lines, whole);
    put_range_member(out, "selectionRange", lines, name);
    EntityVector labels = {0};
    if (is_fact(entity))
        add_local_entities(request->context, entity->theorem, &labels);
    open_list_member(out, "children");
    for (size_t i = 0; i < labels.count; i++)
        if (labels.items[i].space == SPACE_FACT)
            put_symbol(request, &labels.items[i], name.start);
    emit_end(out);
    emit_end(out);
    RELEASE(request->context, &labels);
}

void answer_outline(EditorRequest *request) {
    EntityVector entities = {0};
    if (analysis_read_leniently(&request->analysis, 0))
        add_declared_entities(request->context, request->analysis.theory, &entities);
    emit_sequence(request->result, LAYOUT_FLOW);
    for (size_t i = 0; i < entities.count; i++)
        put_symbol(request, &entities.items[i], 0);
    emit_end(request->result);
}
