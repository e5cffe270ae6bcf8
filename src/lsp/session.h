// The state of the conversation with one editor, and the messages that go out in it.
#ifndef DUALIZE_LSP_SESSION_H
#define DUALIZE_LSP_SESSION_H

#include "lsp/request.h"

typedef enum { PHASE_NEW, PHASE_RUNNING, PHASE_SHUT_DOWN } SessionPhase;

typedef struct {
    Channel channel;
    Workspace workspace;
    EditorAbilities editor;
    SessionPhase phase;
    bool has_exited;
    uint64_t request_count; // of those that the server has made
    Context *scratch;       // of the message or check in hand
} Session;

// A message that is being written. It must not be moved.
typedef struct {
    MemoryOutput memory;
    Emitter *emitter;
} Outgoing;

// Begins a message in the scratch context. The caller writes its other members.
Emitter *message_begin(const Session *session, Outgoing *message);
Bytes message_finish(Outgoing *message);
// Finishes the message, and sends it.
void message_send(Session *session, Outgoing *message);

#endif
