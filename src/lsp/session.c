// Every message that the server sends is one JSON-RPC object. It is written to memory first, since
// its header must give its length, and so that one which fails halfway is never sent.
#include "lsp/session.h"

Emitter *message_begin(const Session *session, Outgoing *message) {
    message->memory = memory_output(session->scratch);
    message->emitter = emitter_for_json(session->scratch, &message->memory.output);
    emit_mapping(message->emitter, LAYOUT_FLOW);
    put_text_member(message->emitter, "jsonrpc", "2.0");
    return message->emitter;
}

Bytes message_finish(Outgoing *message) {
    emit_end(message->emitter);
    emitter_finish(message->emitter);
    return (Bytes){message->memory.text.bytes, message->memory.text.length};
}

void message_send(Session *session, Outgoing *message) {
    channel_send(&session->channel, message_finish(message));
}
