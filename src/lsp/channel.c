// A message of the Language Server Protocol is a header with `Content-Length: N`, an empty line,
// and N bytes. Whatever stands before the next such header is skipped, so the server finds its way
// back after garbage. Input is read even while output waits, since an editor that is busy writing
// would otherwise wait for the server as the server waits for it.
#include "lsp/channel.h"

#include "base/limits.h"

#include <assert.h>
#include <errno.h>
#include <limits.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

enum { LONGEST_HEADER = 1024, READ_BYTES = 64 * 1024 };

static const char LENGTH_FIELD[] = "Content-Length:";

static bool is_passing(int error) {
    return error == EINTR || error == EAGAIN;
}

static void read_some(Channel *channel) {
    Text *received = &channel->received;
    if (channel->next > 0 && channel->next >= received->length / 2) {
        received->length -= channel->next;
        memmove(received->bytes, received->bytes + channel->next, received->length);
        channel->body -= channel->body > 0 ? channel->next : 0;
        channel->next = 0;
    }
    char bytes[READ_BYTES];
    const ssize_t count = read(channel->input, bytes, sizeof bytes);
    if (count > 0)
        text_append_bytes(received, bytes, (size_t)count);
    else if (count == 0 || !is_passing(errno))
        channel->has_ended = true;
}

// The length of a header, up to the end of its empty line; 0 if that is not among the bytes.
static size_t header_length(const char *header, size_t available) {
    for (size_t i = 2; i < available; i++)
        if (header[i] == '\n' &&
            (header[i - 1] == '\n' || (header[i - 1] == '\r' && header[i - 2] == '\n')))
            return i + 1;
    return 0;
}

static void find_header(Channel *channel) {
    const size_t field_length = strlen(LENGTH_FIELD);
    const char *bytes = text_string(&channel->received);
    for (; channel->next + field_length <= channel->received.length; channel->next++) {
        const char *header = bytes + channel->next;
        if (strncasecmp(header, LENGTH_FIELD, field_length) != 0)
            continue;
        const size_t available = channel->received.length - channel->next;
        const size_t size =
            header_length(header, available < LONGEST_HEADER ? available : LONGEST_HEADER);
        if (size == 0 && available < LONGEST_HEADER)
            return;
        char *end = NULL;
        const long long length = strtoll(header + field_length, &end, 10);
        if (size > 0 && end > header + field_length && end < header + size &&
            strchr(" \r\n", *end) && length >= 0 && length <= LIMIT_FILE_BYTES) {
            channel->body = channel->next + size;
            channel->length = (size_t)length;
            return;
        }
    }
}

static bool has_message(Channel *channel) {
    if (channel->body == 0)
        find_header(channel);
    return channel->body > 0 && channel->body + channel->length <= channel->received.length;
}

bool channel_wait(Channel *channel, int milliseconds) {
    while (!has_message(channel)) {
        struct pollfd input = {channel->input, POLLIN, 0};
        if (channel->has_ended || poll(&input, 1, milliseconds) <= 0)
            return false;
        read_some(channel);
    }
    return true;
}

Bytes channel_take(Channel *channel) {
    assert(channel->body > 0 && channel->body + channel->length <= channel->received.length);
    const Bytes message = {channel->received.bytes + channel->body, channel->length};
    channel->next = channel->body + channel->length;
    channel->body = 0;
    return message;
}

// A pipe that is ready takes this much without blocking.
#ifndef PIPE_BUF
#define PIPE_BUF _POSIX_PIPE_BUF
#endif

static void write_all(Channel *channel, const char *bytes, size_t length) {
    while (length > 0 && !channel->is_broken) {
        struct pollfd ends[] = {{channel->output, POLLOUT, 0},
                                {channel->has_ended ? -1 : channel->input, POLLIN, 0}};
        if (poll(ends, COUNT_OF(ends), -1) < 0) {
            channel->is_broken = !is_passing(errno);
        } else if (ends[0].revents == 0) {
            read_some(channel);
        } else {
            const ssize_t count =
                write(channel->output, bytes, length < PIPE_BUF ? length : PIPE_BUF);
            channel->is_broken = count < 0 && !is_passing(errno);
            bytes += count > 0 ? count : 0;
            length -= count > 0 ? (size_t)count : 0;
        }
    }
}

void channel_send(Channel *channel, Bytes message) {
    Text framed = {.context = channel->received.context};
    text_printf(&framed, "%s %zu\r\n\r\n", LENGTH_FIELD, message.length);
    text_append_bytes(&framed, message.bytes, message.length);
    write_all(channel, framed.bytes, framed.length);
    text_release(&framed);
}
