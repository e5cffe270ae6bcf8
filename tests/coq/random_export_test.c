// Random proofs, exported as written steps for each library, are accepted by Coq. The stand-ins of
// tests/coq/libraries take the place of STATES and EXCEPTIONS.
#include "base/text.h"
#include "dualize/dualize.h"
#include "support/random_equations.h"
#include "support/suite.h"

#include <stdio.h>
#include <stdlib.h>

enum { THEOREMS = 8, SYMBOLS = 14 };

static const Trimmings TRIMMINGS[] = {WITH_NOTHING, WITH_ASSUMPTIONS, WITH_VIEWS};

static void run(const char *command) {
    ck_assert_msg(system(command) == 0, "%s", command); // NOLINT(cert-env33-c)
}

// Writes the theorems that `auto` proves to FOLDER/Random.v, and checks that none is replayed.
static void export_random(const char *folder, EquationWishes wishes, DualizeFormat format) {
    Context *context = test_context();
    const char *text = random_equations(context, wishes);
    const DualizeFile file = {.path = string_printf(context, "%s/Random.v", folder)};
    DualizeTheory *theory = dualize_new();
    ck_assert_int_eq(dualize_read_text(theory, "random.yaml", text, strlen(text)), DUALIZE_OK);
    ck_assert_int_le(dualize_write(theory, format, DUALIZE_KEEP_GOING | DUALIZE_REQUIRE, file),
                     DUALIZE_UNPROVED);
    dualize_free(theory);
    run(string_printf(context,
                      "cd %s && grep -q transitivity Random.v && ! grep -q 'exact ($' Random.v && "
                      "! grep -q '.\\{101\\}' Random.v",
                      folder));
}

static EquationWishes wishes_of(uint64_t seed, int number) {
    return (EquationWishes){.signature.effect = (Effect)(number % 2),
                            .seed = seed,
                            .count = THEOREMS,
                            .symbols = SYMBOLS,
                            .trimmings = TRIMMINGS[(size_t)number % COUNT_OF(TRIMMINGS)]};
}

START_TEST(our_library_accepts_them) {
    Context *context = test_context();
    const char *build = getenv("DUALIZE_BUILD");
    char folder[] = "/tmp/dualize-test-XXXXXX";
    ck_assert_ptr_nonnull(mkdtemp(folder));
    export_random(folder, wishes_of((uint64_t)_i + 1, _i), DUALIZE_COQ);
    run(string_printf(context,
                      "cd %s && (echo 'Definition all :='; sed -n 's/^Theorem \\([^ ]*\\).*/let _ "
                      ":= @\\1 in/p' Random.v;"
                      " echo 'Prop. Print Assumptions all.') > probe && cat probe >> Random.v",
                      folder));
    run(string_printf(
        context, "coqc -noglob -Q %s/coq/Dualize Dualize %s/Random.v | grep -q '^Closed under'",
        build ? build : "build", folder));
    run(string_printf(context, "rm -r %s", folder));
}

// With these seeds most theorems stay clear of the hierarchy, which the libraries lack.
START_TEST(the_published_libraries_accept_them) {
    static const uint64_t SEEDS[] = {1, 24};
    Context *context = test_context();
    char folder[] = "/tmp/dualize-test-XXXXXX";
    ck_assert_ptr_nonnull(mkdtemp(folder));
    run(string_printf(context,
                      _i == EFFECT_STATE
                          ? "cp tests/coq/libraries/state/*.v %s && cd %s && coqc -R . Top "
                            "Memory.v && coqc -R . Top Derived_Products.v"
                          : "cp tests/coq/libraries/exceptions/*.v %s && cd %s && coqc -R . Top "
                            "Prerequistes.v && coqc -R . Top Derived_CoProducts.v",
                      folder, folder));
    for (size_t i = 0; i < COUNT_OF(SEEDS); i++) {
        EquationWishes wishes = wishes_of(SEEDS[i], _i);
        wishes.trimmings = i == 0 ? WITH_NOTHING : WITH_ASSUMPTIONS;
        export_random(folder, wishes, DUALIZE_COQEFFECTS);
        run(string_printf(context, "cd %s && coqc -noglob -R . Top Random.v", folder));
    }
    run(string_printf(context, "rm -r %s", folder));
}

int main(void) {
    return RUN_TESTS(LOOP(our_library_accepts_them, 2 * COUNT_OF(TRIMMINGS)),
                     LOOP(the_published_libraries_accept_them, 2));
}
