// The table of methods, and those that change the session: its start and end, and the opening,
// editing and closing of buffers. An edit only marks its buffer; the loop in server.c checks it.
#include "lsp/methods.h"

#include "dualize/dualize.h"

static const char *const UNIT_NAMES[] = {
    [UNITS_UTF16] = "utf-16", [UNITS_UTF8] = "utf-8", [UNITS_UTF32] = "utf-32"};

// The editor lists those that it can count, the one it prefers first.
static ColumnUnits units_offered(const Node *offers) {
    for (size_t i = 0; offers && offers->kind == NODE_SEQUENCE && i < offers->count; i++)
        for (size_t units = 0; units < COUNT_OF(UNIT_NAMES); units++)
            if (offers->items[i].kind == NODE_SCALAR &&
                strcmp(offers->items[i].text, UNIT_NAMES[units]) == 0)
                return (ColumnUnits)units;
    return UNITS_UTF16;
}

static void put_capabilities(Emitter *out, ColumnUnits units) {
    static const char *const PROVIDERS[] = {"hoverProvider", "definitionProvider",
                                            "documentSymbolProvider", "codeActionProvider"};
    enum { INCREMENTAL = 2 };
    open_object_member(out, "capabilities");
    put_text_member(out, "positionEncoding", UNIT_NAMES[units]);
    open_object_member(out, "textDocumentSync");
    put_literal_member(out, "openClose", "true");
    put_number_member(out, "change", INCREMENTAL);
    put_literal_member(out, "save", "true");
    emit_end(out);
    for (size_t i = 0; i < COUNT_OF(PROVIDERS); i++)
        put_literal_member(out, PROVIDERS[i], "true");
    open_object_member(out, "completionProvider");
    put_literal_member(out, "resolveProvider", "false");
    emit_end(out);
    open_object_member(out, "executeCommandProvider");
    open_list_member(out, "commands");
    emit_text(out, DUAL_COMMAND);
    for (size_t depth = 3; depth > 0; depth--)
        emit_end(out);
}

static void initialize(Session *session, EditorRequest *request) {
    const Node *editor = member(request->params, "capabilities");
    session->phase = PHASE_RUNNING;
    session->workspace.units = units_offered(member(editor, "general.positionEncodings"));
    session->editor = (EditorAbilities){
        member_is_true(editor, "textDocument.documentSymbol.hierarchicalDocumentSymbolSupport"),
        member_is_true(editor, "window.showDocument.support")};
    emit_mapping(request->result, LAYOUT_FLOW);
    put_capabilities(request->result, session->workspace.units);
    open_object_member(request->result, "serverInfo");
    put_text_member(request->result, "name", "dualize");
    put_text_member(request->result, "version", DUALIZE_VERSION);
    emit_end(request->result);
    emit_end(request->result);
}

static void shut_down(Session *session, EditorRequest *request) {
    session->phase = PHASE_SHUT_DOWN;
    emit_literal(request->result, "null");
}

static void exit_session(Session *session, EditorRequest *request) {
    (void)request;
    session->has_exited = true;
}

static const char *uri_in(const EditorRequest *request) {
    return member_text(request->context, request->params, "textDocument.uri").bytes;
}

static Buffer *buffer_named(const Session *session, const char *uri) {
    Buffer *buffer = workspace_find(&session->workspace, uri);
    if (!buffer)
        fail(session->scratch, (Position){0}, "`%s` is not open", uri);
    return buffer;
}

static void take_version(Buffer *buffer, const EditorRequest *request) {
    const Node *version = member(request->params, "textDocument.version");
    buffer->version.length = 0;
    if (version && is_integer(version))
        text_append(&buffer->version, version->text);
}

static void open_buffer(Session *session, EditorRequest *request) {
    const Bytes text = member_text(request->context, request->params, "textDocument.text");
    Buffer *buffer = workspace_open(&session->workspace, request->context, uri_in(request));
    buffer_replace(&session->workspace, buffer, (Span){0, buffer->text.length}, text);
    take_version(buffer, request);
}

static void change_buffer(Session *session, EditorRequest *request) {
    Context *context = request->context;
    Buffer *buffer = buffer_named(session, uri_in(request));
    const Node *changes = member_list(context, request->params, "contentChanges");
    for (size_t i = 0; i < changes->count; i++) {
        Span span = {0, buffer->text.length};
        if (member(&changes->items[i], "range")) {
            Lines lines = lines_of(context, buffer_bytes(buffer), session->workspace.units);
            span = member_range(context, &lines, &changes->items[i]);
            RELEASE(context, &lines.starts);
        }
        buffer_replace(&session->workspace, buffer, span,
                       member_text(context, &changes->items[i], "text"));
    }
    take_version(buffer, request);
    buffer_touch(buffer);
}

static void save_buffer(Session *session, EditorRequest *request) {
    buffer_touch(buffer_named(session, uri_in(request)));
}

static void close_buffer(Session *session, EditorRequest *request) {
    workspace_close(&session->workspace, buffer_named(session, uri_in(request)));
    Outgoing message;
    Emitter *out = message_begin(session, &message);
    put_text_member(out, "method", "textDocument/publishDiagnostics");
    open_object_member(out, "params");
    put_text_member(out, "uri", uri_in(request));
    open_list_member(out, "diagnostics");
    emit_end(out);
    emit_end(out);
    message_send(session, &message);
}

static void begin_analysis(Session *session, EditorRequest *request, const char *uri) {
    request->analysis = analysis_new(request->context, &session->workspace, &session->channel,
                                     buffer_named(session, uri));
}

static void execute_command(Session *session, EditorRequest *request) {
    Context *context = request->context;
    const Node *arguments = member_list(context, request->params, "arguments");
    if (strcmp(member_text(context, request->params, "command").bytes, DUAL_COMMAND) != 0 ||
        arguments->count == 0)
        fail(context, (Position){0}, "the only command is `%s`, with a buffer's URI", DUAL_COMMAND);
    begin_analysis(
        session, request,
        member_text(context, arguments->items, arguments->items->kind == NODE_MAPPING ? "uri" : "")
            .bytes);
    answer_dual(request);
    if (!request->uri_to_show)
        return;
    Outgoing message;
    Emitter *out = message_begin(session, &message);
    put_number_member(out, "id", ++session->request_count);
    put_text_member(out, "method", "window/showDocument");
    open_object_member(out, "params");
    put_text_member(out, "uri", request->uri_to_show);
    put_literal_member(out, "takeFocus", "true");
    emit_end(out);
    message_send(session, &message);
}

static const Method METHODS[] = {
    {"initialize", true, .run = initialize},
    {"shutdown", true, .run = shut_down},
    {"exit", false, .run = exit_session},
    {"textDocument/didOpen", false, .run = open_buffer},
    {"textDocument/didChange", false, .run = change_buffer},
    {"textDocument/didSave", false, .run = save_buffer},
    {"textDocument/didClose", false, .run = close_buffer},
    {"textDocument/hover", true, .answer = answer_hover},
    {"textDocument/definition", true, .answer = answer_definition},
    {"textDocument/documentSymbol", true, .answer = answer_outline},
    {"textDocument/completion", true, .answer = answer_completion},
    {"textDocument/codeAction", true, .answer = answer_code_action},
    {"workspace/executeCommand", true, .run = execute_command},
};

const Method *method_named(const char *name) {
    for (size_t i = 0; i < COUNT_OF(METHODS); i++)
        if (strcmp(METHODS[i].name, name) == 0)
            return &METHODS[i];
    return NULL;
}

void method_run(const Method *method, Session *session, EditorRequest *request) {
    if (method->run) {
        method->run(session, request);
        return;
    }
    begin_analysis(session, request, uri_in(request));
    method->answer(request);
}
