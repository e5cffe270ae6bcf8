// Each stage runs under a handler, so that an escape fails the test with its diagnostics.
#include "support/theories.h"

#include "load/load.h"

#include <stdlib.h>

typedef struct {
    const char *text;
    CheckOptions options;
    Theory *theory;
    const Checked *checked;
} Run;

static _Noreturn void fail_test(const char *why) {
    ck_abort_msg("%s\n%.1500s", why, diagnostics_text(test_context()));
    abort();
}

static void load(void *argument) {
    Run *run = argument;
    const size_t length = strlen(run->text);
    const Bytes bytes = {string_copy(test_context(), run->text, length), length};
    Theory *theory = theory_read(test_context(), "test.yaml", bytes);
    theory_resolve_imports(test_context(), theory, "test.yaml");
    run->theory = theory;
}

static void check(void *argument) {
    Run *run = argument;
    run->checked = check_theory(test_context(), run->theory, run->options);
}

Theory *try_load_text(const char *text) {
    Run run = {.text = text};
    context_shield(test_context(), load, &run);
    return run.theory;
}

Theory *load_text(const char *text) {
    Theory *theory = try_load_text(text);
    if (theory == NULL)
        fail_test("the theory cannot be read");
    return theory;
}

const Checked *check_text(const char *text, CheckOptions options) {
    Run run = {.options = options, .theory = load_text(text)};
    context_shield(test_context(), check, &run);
    if (run.checked == NULL || run.checked->outcome == OUTCOME_MALFORMED)
        fail_test("the theory is malformed");
    return run.checked;
}

const Checked *prove_text(const char *text, CheckOptions options) {
    const Checked *checked = check_text(text, options);
    if (checked->outcome != OUTCOME_PROVED)
        fail_test("the theory is not proved");
    return checked;
}

const TheoremReport *report_named(const Checked *checked, const char *name) {
    for (size_t i = 0; i < checked->reports.count; i++)
        if (strcmp(checked->reports.items[i].written->header.name.symbol->text, name) == 0)
            return &checked->reports.items[i];
    fail_test("there is no such theorem");
}
