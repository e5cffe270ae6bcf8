// Rank modulo a composite number: runs the term `step` of rank.yaml until no branch is left.
//
// All five operations are pure. What is thrown, caught and rethrown is for the theory's terms to
// say: no C code here sees an exception.
#include "work.h"

#include <dualize/eval.h>

#include <inttypes.h>
#include <stdlib.h>

extern const unsigned char rank_theory[]; // rank.yaml, which the build puts into the program
extern const size_t rank_theory_length;

// Each split at least halves the modulus, and leaves one branch waiting.
enum { MOST_WAITING = 64, EXIT_TROUBLE = 2 };

// An Inverse, a Factor or a Progress. A Work, and a Pivot, is a Work.
typedef struct {
    Work *work;
    uint64_t number;
} Finding;

// Room for the values of one step.
typedef struct {
    Finding bezout;
    Finding progress;
    Work saved;
    Work branches[2];
} Scratch;

static const DualizeValue *search(DualizeMachine *machine, const DualizeValue *value, void *data) {
    Work *work = dualize_as_pointer(value);
    (void)data;
    if (work_find_pivot(work))
        return dualize_in2(machine, value);
    return dualize_in1(machine, dualize_integer(machine, (int64_t)work->rank));
}

static const DualizeValue *bezout(DualizeMachine *machine, const DualizeValue *pivot, void *data) {
    Finding *found = &((Scratch *)data)->bezout;
    found->work = dualize_as_pointer(pivot);
    const uint64_t divisor = work_bezout(found->work, &found->number);
    if (divisor == 1)
        return dualize_in1(machine, dualize_pointer(machine, found));
    found->number = divisor;
    return dualize_in2(machine, dualize_pointer(machine, found));
}

// No term uses a value twice, so the work can be changed in place.
static const DualizeValue *reduce(DualizeMachine *machine, const DualizeValue *value, void *data) {
    const Finding *inverse = dualize_as_pointer(value);
    (void)data;
    work_reduce(inverse->work, inverse->number);
    return dualize_pointer(machine, inverse->work);
}

static const DualizeValue *checkpoint(DualizeMachine *machine, const DualizeValue *value,
                                      void *data) {
    Scratch *scratch = data;
    const Finding *factor = dualize_as_pointer(value);
    scratch->saved = *factor->work;
    scratch->progress = (Finding){&scratch->saved, factor->number};
    return dualize_pointer(machine, &scratch->progress);
}

static const DualizeValue *split(DualizeMachine *machine, const DualizeValue *value, void *data) {
    Work *branches = ((Scratch *)data)->branches;
    const Finding *progress = dualize_as_pointer(value);
    const uint64_t cofactor = progress->work->modulus / progress->number;
    if (work_branch(progress->work, progress->number, &branches[0]) &&
        work_branch(progress->work, cofactor, &branches[1]))
        return dualize_pointer(machine, branches);
    free(branches[0].entries);
    fputs("rank: error: out of memory\n", stderr);
    return NULL;
}

// `step` gives in1(in1(rank)), in1(in2(work)) or in2(branches). Frees the work's entries.
static bool solve(DualizeMachine *machine, const DualizeProgram *step, Work whole) {
    Work waiting[MOST_WAITING] = {whole};
    size_t count = 1;
    while (count > 0) {
        Work *work = &waiting[count - 1];
        const DualizeValue *result = dualize_run(machine, step, dualize_pointer(machine, work));
        const DualizeValue *content = dualize_content(result);
        if (dualize_kind(result) == DUALIZE_IN2) {
            const Work *branches = dualize_as_pointer(content);
            free(work->entries);
            *work = branches[1];
            waiting[count++] = branches[0];
        } else if (dualize_kind(result) != DUALIZE_IN1) {
            break;
        } else if (dualize_kind(content) == DUALIZE_IN1) {
            printf("%" PRId64 " %" PRIu64 "\n", dualize_as_integer(dualize_content(content)),
                   work->modulus);
            free(waiting[--count].entries);
        } else {
            *work = *(const Work *)dualize_as_pointer(dualize_content(content));
        }
        dualize_release_values(machine);
    }
    for (size_t i = 0; i < count; i++)
        free(waiting[i].entries);
    return count == 0;
}

// A failure on the way makes the first run fail, and leaves its reason in the diagnostics.
static bool run(DualizeTheory *theory, Work work) {
    Scratch scratch = {0};
    dualize_read_text(theory, "rank.yaml", (const char *)rank_theory, rank_theory_length);
    DualizeMachine *machine = dualize_machine(theory);
    dualize_define(machine, "search", search, &scratch);
    dualize_define(machine, "bezout", bezout, &scratch);
    dualize_define(machine, "reduce", reduce, &scratch);
    dualize_define(machine, "checkpoint", checkpoint, &scratch);
    dualize_define(machine, "split", split, &scratch);
    const bool solved = solve(machine, dualize_compile(machine, "step"), work);
    dualize_print_diagnostics(theory, 0, stderr);
    return solved;
}

static int complain(const char *complaint) {
    fprintf(stderr, "rank: error: %s\n", complaint);
    return EXIT_TROUBLE;
}

int main(int count, char **arguments) {
    (void)arguments;
    if (count > 1)
        return complain(
            "no arguments: give ROWS COLUMNS MODULUS and the entries on standard input");
    Work work;
    const char *complaint = work_read(stdin, &work);
    DualizeTheory *theory = complaint ? NULL : dualize_new();
    if (!theory) {
        free(work.entries);
        return complain(complaint ? complaint : "out of memory");
    }
    const bool solved = run(theory, work);
    dualize_free(theory);
    if (fflush(stdout) != 0 || ferror(stdout))
        return complain("the output cannot be written");
    return solved ? EXIT_SUCCESS : EXIT_TROUBLE;
}
