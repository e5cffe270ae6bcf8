// The two byte streams between an editor and the server, cut into messages.
#ifndef DUALIZE_LSP_CHANNEL_H
#define DUALIZE_LSP_CHANNEL_H

#include "base/text.h"
#include "io/source.h"

// Ready for use once the descriptors and `received.context` are set and the rest is zero.
typedef struct {
    int input;
    int output;
    Text received;
    size_t next;    // where in `received` the next message is looked for
    size_t body;    // where its body starts, or 0 until its header is complete
    size_t length;  // of that body
    bool has_ended; // there will be no more input
    bool is_broken; // the output cannot be written
} Channel;

// Whether a whole message is there. It waits for one at most so long, or with -1 until input ends.
bool channel_wait(Channel *channel, int milliseconds);
// Takes the message that is there. The bytes are valid until the next call on the channel.
Bytes channel_take(Channel *channel);
void channel_send(Channel *channel, Bytes message);

#endif
