// An Output that counts what passes through it, and fails at the limit on a rendered theory. The
// writer takes that for a full disk, so its message is replaced by one that names the limit.
#include "render/view/size_limit.h"

#include "base/diagnostic.h"

typedef struct {
    Output output;
    Output *target;
    uint64_t allowance;
    bool is_past_limit;
    void (*write)(Output *output, void *argument);
    void *argument;
} LimitedOutput;

static bool pass_on(Output *output, const char *bytes, size_t length) {
    LimitedOutput *limited = (LimitedOutput *)output;
    limited->is_past_limit |= length > limited->allowance;
    if (limited->is_past_limit)
        return false;
    limited->allowance -= length;
    return limited->target->write(limited->target, bytes, length);
}

static void run_writer(void *argument) {
    LimitedOutput *limited = argument;
    limited->write(&limited->output, limited->argument);
}

void write_within_limit(Context *context, Output *output,
                        void (*write)(Output *output, void *argument), void *argument) {
    LimitedOutput limited = {{pass_on}, output, LIMIT_RENDERED_BYTES, false, write, argument};
    for (uint32_t i = 1; i <= source_count(context); i++)
        limited.allowance +=
            (uint64_t)LIMIT_RENDERED_BYTES_PER_BYTE * source_get(context, (SourceId){i})->length;
    const size_t said = diagnostic_count(context);
    if (context_shield(context, run_writer, &limited))
        return;
    if (!limited.is_past_limit)
        context_rethrow(context);
    diagnostics_truncate(context, said);
    focus_on(context, (Position){0});
    fail_fatally(context,
                 "rendered, this theory is past the limit of %d MiB, and %d bytes more for each "
                 "byte of the input",
                 LIMIT_RENDERED_BYTES / (1024 * 1024), LIMIT_RENDERED_BYTES_PER_BYTE);
}
