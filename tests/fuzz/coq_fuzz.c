// The Coq reader takes any text, and the theory that it makes is well-formed: a statement that the
// checker would refuse must be listed as outside the logic instead.
#include "check/check.h"
#include "coq/scan/read.h"
#include "io/source.h"

#include <stdio.h>
#include <stdlib.h>

typedef struct {
    Context *context;
    Bytes bytes;
} Run;

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void require(Context *context, bool holds, const char *property) {
    if (holds)
        return;
    fprintf(stderr, "it is not so that %s\n", property);
    for (size_t i = 0; i < diagnostic_count(context); i++)
        fprintf(stderr, "%s\n", diagnostic_at(context, i)->message);
    abort();
}

static void read_and_check(void *argument) {
    Run *run = argument;
    Context *context = run->context;
    run->bytes.bytes = string_copy(context, run->bytes.bytes, run->bytes.length);
    const SourceId source = source_decode(context, "tests/coq/libraries/state/Input.v", run->bytes);
    const ListedTheory read = coq_scan(context, source);
    const Theory *theory = read.theory;
    size_t listed = 0;
    for (size_t i = 0; i < read.listing->statements.count; i++) {
        const CoqStatement *statement = &read.listing->statements.items[i];
        require(context, (statement->reason == NULL) == (statement->theorem_count > 0),
                "a statement has either theorems or a reason");
        listed += statement->theorem_count;
    }
    require(context, listed == theory->theorems.count, "each theorem is listed");
    const Checked *checked = check_theory(context, theory, (CheckOptions){.statements_only = true});
    require(context, checked->outcome != OUTCOME_MALFORMED, "the theory is well-formed");
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Run run = {context_new(), {(const char *)data, size}};
    if (!context_try(run.context, read_and_check, &run))
        require(run.context, diagnostic_count(run.context) > 0, "a refusal has a message");
    context_free(run.context);
    return 0;
}
