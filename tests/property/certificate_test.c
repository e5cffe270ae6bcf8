// Random proofs, there and back: each certificate is verified, and as a theory it is proved with
// the same statements. DUALIZE_SEEDS=N tries N theories of each kind instead of the usual few.
#include "check/certify.h"
#include "files/theory_file.h"
#include "load/load.h"
#include "load/transcribe.h"
#include "openmath/certificate.h"
#include "openmath/theory.h"
#include "property/careless.h"
#include "support/random_equations.h"
#include "support/theories.h"
#include "verify/against.h"
#include "verify/replay.h"
#include "verify/verification.h"

#include <stdlib.h>

enum { USUAL_SEEDS = 12, EQUATIONS = 10, SYMBOLS = 25, PROOFS = 4, MOVES = 24 };

static const Checked *round_trip(const Certificate *certificate) {
    Context *context = test_context();
    MemoryOutput xml = memory_output(context);
    openmath_write_certificate(context, certificate, &xml.output);
    diagnostics_truncate(context, 0);
    const Verification verdict =
        verification_of(context, xml.text.bytes, xml.text.length, KEEP_STEPS);
    ck_assert_msg(verdict.certificate, "%.1500s", diagnostics_text(context));
    ck_assert_uint_eq(verdict.certificate->facts.count, certificate->facts.count);
    MemoryOutput yaml = memory_output(context);
    theory_write_yaml(context, theory_of_certificate(context, verdict.certificate), &yaml.output);
    const Checked *checked = check_text(text_string(&yaml.text), (CheckOptions){0});
    ck_assert_msg(certificate_matches(context, verdict.certificate, checked), "%.1500s",
                  diagnostics_text(context));
    return checked;
}

START_TEST(what_auto_proves) {
    const EquationWishes wishes = {.signature = {.effect = (Effect)(_i % 2)},
                                   .seed = (uint64_t)_i,
                                   .count = EQUATIONS,
                                   .symbols = SYMBOLS,
                                   .trimmings = _i % 3 == 0 ? WITH_ASSUMPTIONS : WITH_NOTHING};
    const Checked *checked =
        check_text(random_equations(test_context(), wishes), (CheckOptions){.keep_proofs = true});
    const Certificate *certificate = certificate_of(test_context(), checked);
    ck_assert_uint_gt(certificate->facts.count, 0);
    const Outcome outcome = round_trip(certificate)->outcome;
    ck_assert_msg(outcome == OUTCOME_PROVED, "%.1500s", diagnostics_text(test_context()));
}
END_TEST

// The careless prover gives all its theorems one name, and all its assumptions one label.
static void name_apart(Context *context, const Fact *fact) {
    Statement *statement = (Statement *)fact_statement(fact);
    statement->name = symbol_of(context, string_printf(context, "fact%u", fact_id(fact)));
    for (size_t i = 0; i < statement->assumption_count; i++)
        ((Assumption *)statement->assumptions)[i].label =
            symbol_of(context, string_printf(context, "fact%zu", i));
}

// Its steps are in no normal form, like those of a certificate that some other tool made. A theory
// has no way to give a value to a lemma's variable that occurs nowhere; nothing else may fail.
START_TEST(what_a_careless_prover_is_granted) {
    Context *context = test_context();
    Tally tally = {0};
    Twins twins;
    twins_start(&twins, context, (uint64_t)_i, &tally);
    for (size_t proof = 0; proof < PROOFS; proof++) {
        twins_open(&twins);
        for (size_t move = 0; move < MOVES; move++)
            careless_move(&twins);
        twins_close(&twins);
    }
    const Kernel *kernel = twins.first.kernel;
    Certificate certificate = {.name = symbol_of(context, "careless"),
                               .signature = kernel_signature(kernel)};
    for (size_t i = 0; i < kernel_facts(kernel)->count; i++) {
        name_apart(context, kernel_facts(kernel)->items[i]);
        PUSH(context, &certificate.facts, (CertifiedFact){kernel_facts(kernel)->items[i], NULL});
    }
    round_trip(&certificate);
    for (size_t i = 0; i < diagnostic_count(context); i++) {
        const char *message = diagnostic_at(context, i)->message;
        ck_assert_msg(strstr(message, "nothing here can stand for") || strstr(message, "rests on"),
                      "%.1500s", message);
    }
}
END_TEST

int main(void) {
    const char *asked = getenv("DUALIZE_SEEDS");
    const size_t seeds = asked ? strtoul(asked, NULL, 10) : USUAL_SEEDS;
    return RUN_TESTS(LOOP(what_auto_proves, seeds), LOOP(what_a_careless_prover_is_granted, seeds));
}
