// What every Check program needs: a `main`, and a context for each test.
//
//     int main(void) {
//         return RUN_TESTS(first_test, second_test, LOOP(test_of_each_case, COUNT_OF(cases)));
//     }
//
// Programs run from the top of the source tree.
#ifndef DUALIZE_TESTS_SUPPORT_SUITE_H
#define DUALIZE_TESTS_SUPPORT_SUITE_H

#include "base/diagnostic.h"

#include <check.h>
#include <string.h>

#undef fail // an old macro of Check's, which would hide the function of base/diagnostic.h

// Gives the exit status. The list ends with NULL.
int run_tests(const char *name, const TTest *const *tests);
#define RUN_TESTS(...) run_tests(__FILE__, (const TTest *const[]){__VA_ARGS__, NULL})
// Within RUN_TESTS: runs the test once for each `_i` below `count`.
const TTest *loop_test(const TTest *test, size_t count);
#define LOOP(test, count) loop_test(test, count)

// The running test's context, which is freed after it.
Context *test_context(void) __attribute__((returns_nonnull));

// Every diagnostic so far, as lines of "LINE:COLUMN: SEVERITY: MESSAGE".
const char *diagnostics_text(Context *context);

void assert_contains_at(const char *text, const char *part, const char *file, int line);
#define ASSERT_CONTAINS(text, part) assert_contains_at(text, part, __FILE__, __LINE__)

#endif
