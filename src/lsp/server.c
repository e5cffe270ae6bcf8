// The server's loop. It answers a message if one is there, and otherwise checks a buffer that has
// changed, takes up a slow theorem, or waits. Each such piece of work has a scratch context, which
// is freed after it. So a failure ends only that piece, and memory does not grow with time.
#include "lsp/server.h"

#include "base/unicode.h"
#include "lsp/diagnostics.h"
#include "lsp/methods.h"
#include "lsp/recheck.h"

// In milliseconds.
enum {
    PAUSE = 300,          // in typing, after which a preview is followed by a full check
    WATCH_INTERVAL = 500, // between two looks at the imported files
};

// The error codes of JSON-RPC and of the protocol.
static const char PARSE_ERROR[] = "-32700";
static const char INVALID_REQUEST[] = "-32600";
static const char METHOD_NOT_FOUND[] = "-32601";
static const char INVALID_PARAMS[] = "-32602";
static const char NOT_INITIALIZED[] = "-32002";

typedef struct {
    Session *session;
    const Node *id;    // NULL for a notification
    const char *error; // the code to reply with if the work escapes; NULL for no reply
} Exchange;

static Emitter *reply_begin(const Exchange *exchange, Outgoing *message) {
    Emitter *out = message_begin(exchange->session, message);
    if (exchange->id && !exchange->id->is_plain)
        put_text_member(out, "id", exchange->id->text);
    else
        put_literal_member(out, "id", exchange->id ? exchange->id->text : "null");
    return out;
}

static void reply_with_error(void *argument) {
    const Exchange *exchange = argument;
    const Context *context = exchange->session->scratch;
    Outgoing message;
    Emitter *out = reply_begin(exchange, &message);
    open_object_member(out, "error");
    put_literal_member(out, "code", exchange->error);
    put_text_member(out, "message",
                    diagnostic_count(context) > 0 ? diagnostic_at(context, 0)->message
                                                  : "out of memory");
    emit_end(out);
    message_send(exchange->session, &message);
}

static const Node *parse(Context *context, Bytes bytes) {
    Text text = {.context = context};
    while (bytes.length > 0) {
        const size_t valid = utf8_valid_length(bytes.bytes, bytes.length);
        const size_t taken = valid + (valid < bytes.length);
        text_append_bytes(&text, bytes.bytes, valid);
        if (valid < bytes.length)
            utf8_append(&text, REPLACEMENT_CHARACTER);
        bytes = (Bytes){bytes.bytes + taken, bytes.length - taken};
    }
    const SourceId source =
        source_add(context, (Source){"<message>", text_string(&text), text.length});
    return &document_read_json(context, source)->root;
}

_Noreturn static void refuse(Exchange *exchange, const char *code, const char *why) {
    exchange->error = exchange->id ? code : NULL;
    fail(exchange->session->scratch, (Position){0}, "%s", why);
}

static const Method *method_of(Exchange *exchange, const Node *message) {
    const SessionPhase phase = exchange->session->phase;
    const char *name = member_text(exchange->session->scratch, message, "method").bytes;
    const Method *method = method_named(name);
    if (strcmp(name, "exit") == 0)
        return method;
    if (phase == PHASE_SHUT_DOWN)
        refuse(exchange, INVALID_REQUEST, "the server has been shut down");
    if ((phase == PHASE_NEW) != (strcmp(name, "initialize") == 0))
        refuse(exchange, phase == PHASE_NEW ? NOT_INITIALIZED : INVALID_REQUEST,
               "`initialize` must come first, and once");
    if (!method || method->is_request != (exchange->id != NULL))
        refuse(exchange, METHOD_NOT_FOUND, "the server has no such method");
    return method;
}

static void answer(void *argument) {
    Exchange *exchange = argument;
    Session *session = exchange->session;
    const Node *message = parse(session->scratch, channel_take(&session->channel));
    const Node *id = member(message, "id");
    exchange->error = INVALID_REQUEST;
    if (message->kind == NODE_MAPPING &&
        (node_find(message, "result") || node_find(message, "error")))
        return; // the editor's reply to the server
    if (id && !is_integer(id) && (id->kind != NODE_SCALAR || id->is_plain))
        fail(session->scratch, (Position){0}, "`id` must be an integer or a string");
    exchange->id = id;
    const Method *method = method_of(exchange, message);
    exchange->error = id ? INVALID_PARAMS : NULL;
    Outgoing reply;
    EditorRequest request = {session->scratch, member(message, "params"),
                             .editor = session->editor};
    if (method->is_request) {
        request.result = reply_begin(exchange, &reply);
        emit_text(request.result, "result");
    }
    method_run(method, session, &request);
    if (method->is_request)
        message_send(session, &reply);
}

static void renew_scratch(Session *session) {
    context_free(session->scratch);
    session->scratch = context_new();
    if (!session->scratch)
        context_out_of_memory(session->workspace.context);
}

static void answer_message(Session *session) {
    Exchange exchange = {session, NULL, PARSE_ERROR};
    renew_scratch(session);
    if (!context_shield(session->scratch, answer, &exchange) && exchange.error)
        context_shield(session->scratch, reply_with_error, &exchange);
}

typedef struct {
    Session *session;
    Buffer *buffer;
    BufferState state;
} BufferCheck;

static void check_and_publish(void *argument) {
    BufferCheck *check = argument;
    Session *session = check->session;
    Analysis analysis =
        analysis_new(session->scratch, &session->workspace, &session->channel, check->buffer);
    check->state = recheck_all(&analysis);
    if (check->state == BUFFER_CHANGED)
        return;
    Outgoing message;
    Emitter *out = message_begin(session, &message);
    put_text_member(out, "method", "textDocument/publishDiagnostics");
    emit_text(out, "params");
    put_diagnostics(out, &analysis);
    const Bytes bytes = message_finish(&message);
    const uint64_t hash = hash_bytes(bytes.bytes, bytes.length);
    if (hash != check->buffer->published)
        channel_send(&session->channel, bytes);
    check->buffer->published = hash;
}

// Of the buffers in this state, the one that was edited last. NULL if there is none.
static Buffer *buffer_in(const Session *session, BufferState state, bool may_be_costly) {
    Buffer *found = NULL;
    for (size_t i = 0; session->phase == PHASE_RUNNING && i < session->workspace.buffers.count;
         i++) {
        Buffer *buffer = session->workspace.buffers.items[i];
        if (buffer->state == state && (may_be_costly || !buffer->is_costly) &&
            (!found || buffer->stamp > found->stamp))
            found = buffer;
    }
    return found;
}

static void check_buffer(Session *session, Buffer *buffer) {
    BufferCheck check = {session, buffer, BUFFER_CHECKED};
    renew_scratch(session);
    context_shield(session->scratch, check_and_publish, &check);
    buffer->state = check.state;
}

static void idle(Session *session, bool is_watching) {
    Buffer *previewed = buffer_in(session, BUFFER_PREVIEWED, true);
    Buffer *waiting = buffer_in(session, BUFFER_WAITING, true);
    if (previewed && !channel_wait(&session->channel, PAUSE))
        check_buffer(session, previewed);
    else if (!previewed && waiting)
        check_buffer(session, waiting);
    else if (!previewed)
        channel_wait(&session->channel, is_watching ? WATCH_INTERVAL : -1);
}

static void serve(void *argument) {
    Session *session = argument;
    Channel *channel = &session->channel;
    while (!session->has_exited && !channel->is_broken) {
        const bool is_watching = workspace_notice_changes(&session->workspace);
        const bool has_message = channel_wait(channel, 0);
        Buffer *changed = buffer_in(session, BUFFER_CHANGED, !has_message && !channel->has_ended);
        if (changed)
            check_buffer(session, changed);
        else if (has_message)
            answer_message(session);
        else if (channel->has_ended)
            return;
        else
            idle(session, is_watching);
    }
}

ServerEnd lsp_serve(int input, int output) {
    Context *context = context_new();
    Session session = {.channel = {input, output, .received.context = context},
                       .workspace.context = context};
    const bool has_memory = context && context_shield(context, serve, &session);
    context_free(session.scratch);
    context_free(context);
    if (!has_memory)
        return SERVED_UNTIL_OUT_OF_MEMORY;
    return session.phase == PHASE_SHUT_DOWN ? SERVED_TO_SHUTDOWN : SERVED_UNTIL_CUT_OFF;
}
