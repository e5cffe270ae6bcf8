#include "support/theory_text.h"

#include "files/theory_file.h"
#include "support/suite.h"

static const char *text_of(const Theory *theory,
                           void (*write)(Context *, const Theory *, Output *)) {
    MemoryOutput memory = memory_output(test_context());
    write(test_context(), theory, &memory.output);
    return text_finish(&memory.text);
}

const char *yaml_text(const Theory *theory) {
    return text_of(theory, theory_write_yaml);
}

const char *json_text(const Theory *theory) {
    return text_of(theory, theory_write_json);
}
