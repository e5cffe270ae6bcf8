// Running terms with a program's own values, through include/dualize/eval.h.
#include "api/machine.h"
#include "support/suite.h"

static const char STATE[] = "theory: t\neffect: state\ntypes: [Int, Bit]\n"
                            "locations: {x: Int, z: Int, low: Bit}\nhierarchy: [low <= z]\n"
                            "operations: {f0: pure Int -> Int, f1: accessor Int -> Int,\n"
                            "  f2: modifier Int -> Int}\n";
static const char EXCEPTIONS[] = "theory: t\neffect: exceptions\ntypes: [Int]\n"
                                 "exceptions: {T: Int, R: Int}\nhierarchy: [R <= T]\n"
                                 "operations: {f0: pure Int -> Int, f1: propagator Int -> Int,\n"
                                 "  f2: catcher Int -> Int}\n";
static const char *const OPERATIONS[] = {"f0", "f1", "f2"};

static void free_theory(void *theory) {
    dualize_free(theory);
}

// Every operation has the same callback.
static DualizeMachine *machine_of(const char *text, DualizeCallback *callback, void *data) {
    DualizeTheory *theory = dualize_new();
    context_defer(test_context(), free_theory, theory);
    ck_assert_int_eq(dualize_read_text(theory, "t.yaml", text, strlen(text)), DUALIZE_OK);
    DualizeMachine *machine = dualize_machine(theory);
    ck_assert_ptr_nonnull(machine);
    for (size_t i = 0; callback && i < COUNT_OF(OPERATIONS); i++)
        ck_assert_int_eq(dualize_define(machine, OPERATIONS[i], callback, data), DUALIZE_OK);
    if (text == STATE)
        ck_assert_int_eq(dualize_store(machine, "x", dualize_integer(machine, 10)), DUALIZE_OK);
    return machine;
}

static const DualizeValue *run_on(DualizeMachine *machine, const char *term, int64_t argument) {
    return dualize_run(machine, dualize_compile(machine, term), dualize_integer(machine, argument));
}

static int64_t content_of(DualizeMachine *machine, const char *location) {
    return dualize_as_integer(dualize_load(machine, location));
}

static void assert_refused(const DualizeMachine *machine, const void *result, const char *reason) {
    ck_assert_ptr_null(result);
    ASSERT_CONTAINS(diagnostics_text(machine->handle->context), reason);
}

// Each of these goes on as if it had not been refused.
static const DualizeValue *reads(DualizeMachine *machine, const DualizeValue *value, void *data) {
    (void)data;
    return dualize_integer(machine, dualize_as_integer(value) + content_of(machine, "x"));
}

static const DualizeValue *writes(DualizeMachine *machine, const DualizeValue *value, void *data) {
    (void)data;
    dualize_store(machine, "x", value);
    return value;
}

static const DualizeValue *runs(DualizeMachine *machine, const DualizeValue *value, void *data) {
    run_on(machine, data, dualize_as_integer(value));
    return value;
}

static const DualizeValue *raises(DualizeMachine *machine, const DualizeValue *value, void *data) {
    (void)data;
    if (dualize_kind(value) == DUALIZE_EXCEPTION)
        return dualize_content(value);
    return dualize_exception(machine, "R", value);
}

static const DualizeValue *parity(DualizeMachine *machine, const DualizeValue *value, void *data) {
    (void)data;
    return dualize_integer(machine, dualize_as_integer(value) % 2);
}

static const DualizeValue *misbehaves(DualizeMachine *machine, const DualizeValue *value,
                                      void *data) {
    (void)data;
    if (dualize_as_integer(value) == 0)
        return dualize_pair(machine, value, value);
    return dualize_release_values(machine) == DUALIZE_OK ? value : NULL;
}

START_TEST(only_accessors_and_modifiers_read) {
    DualizeMachine *machine = machine_of(STATE, reads, NULL);
    ck_assert_int_eq(dualize_as_integer(run_on(machine, "f2 o f1", 1)), 21);
    ck_assert_int_eq(dualize_as_integer(run_on(machine, "f1 o fork(id, update(x))", 3)), 6);
    assert_refused(machine, run_on(machine, "f0", 1), "`f0` is pure, but its callback reads `x`");
}
END_TEST

START_TEST(only_modifiers_write) {
    DualizeMachine *machine = machine_of(STATE, writes, NULL);
    ck_assert_int_eq(dualize_as_integer(run_on(machine, "peek(get(x) o f2)", 4)), 4);
    ck_assert_int_eq(content_of(machine, "x"), 10);
    ck_assert_ptr_nonnull(run_on(machine, "f2", 5));
    ck_assert_int_eq(content_of(machine, "x"), 5);
    assert_refused(machine, run_on(machine, "f1 o f2", 6), "`f1` is an accessor, but its callback");
    ck_assert_int_eq(content_of(machine, "x"), 5);
}
END_TEST

START_TEST(a_callback_runs_programs_of_its_level) {
    DualizeMachine *machine = machine_of(STATE, runs, "update(x)");
    ck_assert_int_eq(dualize_as_integer(run_on(machine, "get(x) o f2", 7)), 7);
    assert_refused(machine, run_on(machine, "f1", 8), "its callback runs `update(x)`");
    ck_assert_int_eq(content_of(machine, "x"), 7);
}
END_TEST

START_TEST(only_propagators_and_catchers_raise_and_only_catchers_catch) {
    DualizeMachine *machine = machine_of(EXCEPTIONS, raises, NULL);
    const DualizeValue *result = run_on(machine, "f0 o f1 o f1", 3);
    ck_assert_str_eq(dualize_exception_name(result), "R");
    ck_assert_int_eq(dualize_as_integer(dualize_content(result)), 3);
    result = dualize_run(machine, dualize_compile(machine, "in2 o f2"), result);
    ck_assert_int_eq(dualize_kind(result), DUALIZE_IN2);
    ck_assert_int_eq(dualize_as_integer(run_on(machine, "try(f1) catch(T => id)", 5)), 5);
    assert_refused(machine, run_on(machine, "f0", 1), "`f0` is pure, but its callback raised `R`");
}
END_TEST

START_TEST(views_and_casts_are_callbacks) {
    DualizeMachine *machine = machine_of(STATE, NULL, NULL);
    assert_refused(machine, run_on(machine, "update(z)", 7), "`view(low, z)` has no callback");
    ck_assert_int_eq(dualize_define_cast(machine, "low", "x", parity, NULL), DUALIZE_ERROR);
    ck_assert_int_eq(dualize_define_cast(machine, "low", "z", parity, NULL), DUALIZE_OK);
    ck_assert_int_eq(dualize_as_integer(run_on(machine, "lookup(low) o update(z)", 7)), 1);
    machine = machine_of(EXCEPTIONS, raises, NULL);
    ck_assert_int_eq(dualize_define_cast(machine, "R", "T", parity, NULL), DUALIZE_OK);
    ck_assert_int_eq(dualize_as_integer(run_on(machine, "try(f1) catch(T => id)", 5)), 1);
}
END_TEST

START_TEST(values_come_apart_as_they_were_made) {
    DualizeMachine *machine = machine_of(STATE, NULL, NULL);
    const DualizeValue *pair = dualize_pair(machine, dualize_integer(machine, INT64_MIN),
                                            dualize_pointer(machine, machine));
    pair = dualize_run(machine, dualize_compile(machine, "pair(pi2, pi1)"), pair);
    ck_assert_ptr_eq(dualize_as_pointer(dualize_first(pair)), machine);
    ck_assert_int_eq(dualize_as_integer(dualize_second(pair)), INT64_MIN);
    ck_assert_int_eq(dualize_as_integer(pair), 0);
    ck_assert_ptr_null(dualize_content(pair));
    ck_assert_int_eq(dualize_kind(dualize_first(dualize_first(pair))), DUALIZE_NO_VALUE);
}
END_TEST

START_TEST(wrong_calls_are_errors) {
    DualizeMachine *machine = machine_of(STATE, NULL, NULL);
    assert_refused(machine, run_on(machine, "f0", 1), "`f0` has no callback");
    assert_refused(machine, run_on(machine, "pi1", 1), "the argument of `pi1` does not have");
    assert_refused(machine, run_on(machine, "get(z)", 1), "`z` is read before");
    assert_refused(machine, dualize_compile(machine, "f3"), "f3");
    assert_refused(machine, dualize_load(machine, "y"), "no location `y`");
    assert_refused(machine, dualize_exception(machine, "x", dualize_unit(machine)),
                   "no exceptions");
    ck_assert_int_eq(dualize_store(machine, "x", dualize_unit(machine)), DUALIZE_ERROR);
    ck_assert_int_eq(dualize_define(machine, NULL, reads, NULL), DUALIZE_ERROR);
    ck_assert_int_eq(dualize_define(NULL, "f0", reads, NULL), DUALIZE_ERROR);
    DualizeMachine *another = machine_of(STATE, misbehaves, NULL);
    assert_refused(another,
                   dualize_run(another, dualize_compile(machine, "id"), dualize_unit(another)),
                   "another machine");
    assert_refused(another, run_on(another, "f0", 0), "the result of `f0` does not have");
    assert_refused(another, run_on(another, "f0", 1), "cannot release");
}
END_TEST

// An empty allocation shows how far the lasting memory has come.
START_TEST(many_runs_take_no_more_memory_than_two) {
    DualizeMachine *machine = machine_of(STATE, reads, NULL);
    ck_assert_int_eq(dualize_define_cast(machine, "low", "z", parity, NULL), DUALIZE_OK);
    const DualizeProgram *program = dualize_compile(machine, "update(z) o f1 o lookup(z)");
    dualize_store(machine, "z", dualize_integer(machine, 0));
    const char *marks[2] = {0};
    const ArenaChunk *chunks[2] = {0};
    for (size_t half = 0; half < 2; half++) {
        for (size_t i = 0; i < 50000; i++) {
            dualize_run(machine, program, dualize_unit(machine));
            dualize_release_values(machine);
        }
        marks[half] = context_alloc(machine->handle->context, 0, 1);
        chunks[half] = machine->values.chunks;
    }
    ck_assert_ptr_eq(marks[0], marks[1]);
    ck_assert_ptr_eq(chunks[0], chunks[1]);
    ck_assert_int_eq(content_of(machine, "z"), 1000000);
}
END_TEST

int main(void) {
    return RUN_TESTS(only_accessors_and_modifiers_read, only_modifiers_write,
                     a_callback_runs_programs_of_its_level,
                     only_propagators_and_catchers_raise_and_only_catchers_catch,
                     views_and_casts_are_callbacks, values_come_apart_as_they_were_made,
                     wrong_calls_are_errors, many_runs_take_no_more_memory_than_two);
}
