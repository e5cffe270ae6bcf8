// Checks a theory, and then runs one of its terms with C's integers.
//
//     cc counter.c $(pkg-config --cflags --libs dualize) -o counter
#include <dualize/eval.h>

#include <inttypes.h>
#include <stdlib.h>

static const char THEORY[] = "theory: counter\n"
                             "effect: state\n"
                             "types: [Int]\n"
                             "locations: {x: Int}\n"
                             "operations: {succ: pure Int -> Int}\n"
                             "definitions: {incr: update(x) o succ o lookup(x)}\n"
                             "theorems:\n"
                             "  reads_one_more:\n"
                             "    claim: lookup(x) o incr ~ succ o lookup(x)\n"
                             "    proof: lookup-update\n";

static const DualizeValue *succ(DualizeMachine *machine, const DualizeValue *argument, void *data) {
    (void)data;
    return dualize_integer(machine, dualize_as_integer(argument) + 1);
}

static DualizeStatus count(DualizeTheory *theory) {
    DualizeMachine *machine = dualize_machine(theory);
    dualize_define(machine, "succ", succ, NULL);
    dualize_store(machine, "x", dualize_integer(machine, 0));
    const DualizeProgram *twice = dualize_compile(machine, "incr o incr");
    for (int i = 0; i < 1000; i++) {
        if (dualize_run(machine, twice, dualize_unit(machine)) == NULL)
            return DUALIZE_ERROR;
        dualize_release_values(machine);
    }
    printf("x = %" PRId64 "\n", dualize_as_integer(dualize_load(machine, "x")));
    return DUALIZE_OK;
}

int main(void) {
    DualizeTheory *theory = dualize_new();
    if (theory == NULL)
        return EXIT_FAILURE;
    DualizeStatus status = dualize_read_text(theory, "counter.yaml", THEORY, sizeof THEORY - 1);
    if (status == DUALIZE_OK)
        status = dualize_check(theory, 0);
    if (status == DUALIZE_OK) {
        printf("%s is proved\n", dualize_theorem(theory, 0)->name);
        status = count(theory);
    }
    dualize_print_diagnostics(theory, 0, stderr);
    dualize_free(theory);
    return status == DUALIZE_OK ? EXIT_SUCCESS : EXIT_FAILURE;
}
