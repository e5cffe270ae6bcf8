// The reader of YAML and JSON theories: no file crashes it, and each refusal has a message. What it
// accepts is written, dualized and read again, and must come back as the same theory.
#include "dual/dual.h"
#include "files/theory_file.h"
#include "io/source.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    Context *context;
    Bytes bytes;
    const Theory *theory;
} Trial;

static void read_theory(void *argument) {
    Trial *trial = argument;
    trial->theory =
        theory_read_yaml(trial->context, source_decode(trial->context, "file", trial->bytes));
}

static const char *written(Context *context, const Theory *theory,
                           void (*write)(Context *, const Theory *, Output *)) {
    MemoryOutput memory = memory_output(context);
    write(context, theory, &memory.output);
    return text_string(&memory.text);
}

static const Theory *read_back(Context *context, const char *text) {
    Trial trial = {context, {text, strlen(text)}, NULL};
    if (!context_try(context, read_theory, &trial)) {
        fprintf(stderr, "%s\n%s\n", text,
                diagnostic_at(context, diagnostic_count(context) - 1)->message);
        abort();
    }
    return trial.theory;
}

static void require_equal(const char *first, const char *second) {
    if (strcmp(first, second) != 0) {
        fprintf(stderr, "%s\n=== differs from ===\n%s\n", first, second);
        abort();
    }
}

static void run(void *argument) {
    Trial *trial = argument;
    Context *context = trial->context;
    trial->bytes.bytes = string_copy(context, trial->bytes.bytes, trial->bytes.length);
    read_theory(trial);
    const char *json = written(context, trial->theory, theory_write_json);
    const char *yaml = written(context, trial->theory, theory_write_yaml);
    const Theory *again = read_back(context, yaml);
    require_equal(json, written(context, again, theory_write_json));
    require_equal(yaml, written(context, again, theory_write_yaml));
    require_equal(json, written(context, read_back(context, json), theory_write_json));
    const Theory *dual = theory_dual(context, trial->theory);
    warn_of_vacuous_duals(context, dual);
    theory_dual(context, dual);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Trial trial = {context_new(), {(const char *)data, size}, NULL};
    if (trial.context && !context_try(trial.context, run, &trial) &&
        diagnostic_count(trial.context) == 0)
        abort();
    context_free(trial.context);
    return 0;
}
