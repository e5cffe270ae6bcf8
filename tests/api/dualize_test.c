// The public API, as a program uses it.
#include "dualize/dualize.h"
#include "support/suite.h"

#include <stdlib.h>

#define HEAD "theory: t\neffect: state\ntypes: [V]\nlocations: {x: V}\ntheorems:\n"
#define TRUE_THEOREM                                                                               \
    "  yes:\n    dual: si\n    claim: lookup(x) o update(x) ~ id\n    proof: auto\n"
#define FALSE_THEOREM "  no:\n    claim: lookup(x) o update(x) == id\n    proof: lookup-update\n"

static void free_theory(void *theory) {
    dualize_free(theory);
}

static DualizeTheory *new_theory(void) {
    DualizeTheory *theory = dualize_new();
    context_defer(test_context(), free_theory, theory);
    return theory;
}

static DualizeTheory *theory_of(const char *text) {
    DualizeTheory *theory = new_theory();
    ck_assert(dualize_read_text(theory, "t.yaml", text, strlen(text)) == DUALIZE_OK);
    return theory;
}

// What `dualize_write` gives, with the status that it must have.
static char *written(DualizeTheory *theory, DualizeFormat format, DualizeStatus expected) {
    char *bytes = NULL;
    size_t length = 0;
    FILE *stream = open_memstream(&bytes, &length);
    const DualizeStatus status = dualize_write(theory, format, 0, (DualizeFile){.stream = stream});
    fclose(stream);
    context_defer(test_context(), free, bytes);
    ck_assert(status == expected);
    return bytes;
}

START_TEST(a_dual_is_certified_and_verified) {
    DualizeTheory *theory = theory_of(HEAD TRUE_THEOREM);
    ck_assert(dualize_dual(theory, 0) == DUALIZE_OK);
    ASSERT_CONTAINS(written(theory, DUALIZE_YAML, DUALIZE_OK), "untag(x) o tag(x) ~ id");
    char *certificate = written(theory, DUALIZE_CERTIFICATE, DUALIZE_OK);

    DualizeTheory *verified = new_theory();
    FILE *stream = fmemopen(certificate, strlen(certificate), "r");
    ck_assert(dualize_verify(verified, (DualizeFile){.stream = stream}, NULL) == DUALIZE_OK);
    fclose(stream);
    ck_assert_str_eq(dualize_theorem(verified, 0)->name, "si");
    ck_assert_ptr_null(dualize_theorem(verified, 0)->axioms[0]);
    ck_assert_ptr_null(dualize_theorem(verified, 1));
    written(verified, DUALIZE_COQ, DUALIZE_ERROR); // its steps are gone
}
END_TEST

START_TEST(a_failure_is_told_once_and_changes_nothing) {
    DualizeTheory *theory = theory_of(HEAD TRUE_THEOREM FALSE_THEOREM);
    ck_assert(dualize_check(theory, 0) == DUALIZE_UNPROVED);
    const size_t count = dualize_diagnostic_count(theory);
    ck_assert(dualize_dual(theory, 0) == DUALIZE_UNPROVED);
    ck_assert_str_eq(written(theory, DUALIZE_COQ, DUALIZE_UNPROVED), "");
    ASSERT_CONTAINS(written(theory, DUALIZE_YAML, DUALIZE_OK), "effect: state");
    ck_assert_uint_eq(dualize_diagnostic_count(theory), count);
    ck_assert(dualize_theorem(theory, 0)->verdict == DUALIZE_PROVED);
    ck_assert(dualize_theorem(theory, 1)->verdict == DUALIZE_REJECTED);
    const DualizeDiagnostic diagnostic = dualize_diagnostic(theory, 0);
    ck_assert(diagnostic.severity == DUALIZE_SEVERITY_ERROR);
    ck_assert_str_eq(diagnostic.path, "t.yaml");
    ck_assert_uint_eq(diagnostic.line, 12);
}
END_TEST

START_TEST(what_passes_erased_is_not_exported) {
    DualizeTheory *theory = theory_of(HEAD FALSE_THEOREM);
    ck_assert(dualize_check(theory, DUALIZE_ERASE | DUALIZE_KEEP_PROOFS) == DUALIZE_OK);
    written(theory, DUALIZE_CERTIFICATE, DUALIZE_UNPROVED);
    ck_assert(dualize_dual(theory, DUALIZE_ERASE) == DUALIZE_UNPROVED);
}
END_TEST

START_TEST(wrong_calls_are_errors) {
    DualizeTheory *empty = new_theory();
    ck_assert(dualize_check(empty, 0) == DUALIZE_ERROR);
    ck_assert(dualize_read(empty, (DualizeFile){0}) == DUALIZE_ERROR);
    ck_assert_uint_eq(dualize_diagnostic_count(empty), 2);
    DualizeTheory *theory = theory_of(HEAD TRUE_THEOREM);
    ck_assert(dualize_read_starter(theory) == DUALIZE_ERROR);
    written(theory, (DualizeFormat)99, DUALIZE_ERROR);
    ck_assert(dualize_check(theory, 0) == DUALIZE_OK);
    dualize_free(NULL);
}
END_TEST

START_TEST(no_theory_has_json_too) {
    char json[1000] = "";
    FILE *stream = fmemopen(json, sizeof json, "w");
    ck_assert(dualize_print_json(NULL, stream) == DUALIZE_OUT_OF_MEMORY);
    fclose(stream);
    ASSERT_CONTAINS(json, "\"message\": \"out of memory\"");
}
END_TEST

static void count_remaining(void *data, size_t done, size_t total) {
    *(size_t *)data = total - done;
}

START_TEST(progress_reaches_the_end) {
    DualizeTheory *theory = new_theory();
    size_t remaining = SIZE_MAX;
    dualize_on_progress(theory, count_remaining, &remaining);
    ck_assert(dualize_read_starter(theory) == DUALIZE_OK);
    ck_assert(dualize_check(theory, 0) == DUALIZE_OK);
    ck_assert_uint_eq(remaining, 0);
}
END_TEST

int main(void) {
    return RUN_TESTS(a_dual_is_certified_and_verified, a_failure_is_told_once_and_changes_nothing,
                     what_passes_erased_is_not_exported, wrong_calls_are_errors,
                     no_theory_has_json_too, progress_reaches_the_end);
}
