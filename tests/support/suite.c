// Runs a list of tests, each in a process of its own, and without Check's short time limit.
#include "support/suite.h"

#include "base/text.h"

#include <stdlib.h>

enum { MAX_LOOPS = 256, TIMEOUT_SECONDS = 600 };

static struct {
    const TTest *test;
    size_t count;
} loops[MAX_LOOPS];
static size_t loop_count;
static Context *current;

const TTest *loop_test(const TTest *test, size_t count) {
    if (loop_count == MAX_LOOPS)
        abort();
    loops[loop_count].test = test;
    loops[loop_count++].count = count;
    return test;
}

static int run_count(const TTest *test) {
    for (size_t i = 0; i < loop_count; i++)
        if (loops[i].test == test)
            return (int)loops[i].count;
    return 1;
}

Context *test_context(void) {
    if (current == NULL)
        current = context_new();
    if (current == NULL)
        abort();
    return current;
}

static void free_context(void) {
    if (current != NULL)
        context_free(current);
    current = NULL;
}

int run_tests(const char *name, const TTest *const *tests) {
    TCase *all = tcase_create("all");
    tcase_set_timeout(all, TIMEOUT_SECONDS);
    tcase_add_checked_fixture(all, NULL, free_context);
    for (; *tests != NULL; tests++)
        tcase_add_loop_test(all, *tests, 0, run_count(*tests));
    Suite *suite = suite_create(name);
    suite_add_tcase(suite, all);
    SRunner *runner = srunner_create(suite);
    srunner_run_all(runner, CK_ENV);
    const int failed = srunner_ntests_failed(runner);
    srunner_free(runner);
    return failed == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}

const char *diagnostics_text(Context *context) {
    static const char *const severities[] = {"error", "warning", "note"};
    Text text = {.context = context};
    for (size_t i = 0; i < diagnostic_count(context); i++) {
        const Diagnostic diagnostic = *diagnostic_at(context, i);
        text_printf(&text, "%u:%u: %s: %s\n", diagnostic.position.line, diagnostic.position.column,
                    severities[diagnostic.severity], diagnostic.message);
    }
    return text_finish(&text);
}

void assert_contains_at(const char *text, const char *part, const char *file, int line) {
    ck_assert_msg(text != NULL && strstr(text, part) != NULL, "%s:%d: no \"%s\" in \"%.1500s\"",
                  file, line, part, text == NULL ? "(null)" : text);
}
