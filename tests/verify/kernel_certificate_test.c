// The cases of kernel_cases.c as certificates, of both effects: each gets the right verdict, for
// the right reason, at the right step.
//
// This program is linked with the XML reader, the kernel, core/ and base/, and nothing else (see
// tests/verify/verifier.mk). That it links and passes shows that `verify` needs no more.
#include "base/text.h"
#include "kernel/kernel_cases.h"
#include "kernel/script.h"
#include "support/suite.h"
#include "verify/verification.h"

static const char *const FLAW_WORDS[] = {
    [FLAW_TYPE] = "is ill-typed",
    [FLAW_LEVEL] = "is ill-decorated",
    [FLAW_REPEATED_NAME] = "two clauses for one name",
    [FLAW_NO_CLAUSE] = "has no clause",
    [FLAW_NOT_BELOW] = "to be below",
    [FLAW_OTHER] = "cannot take `other`",
    [FLAW_SCOPE] = "cannot mention `other`",
    [FLAW_CYCLE] = "closes a cycle",
    [FLAW_SEALED] = "must come before",
};

static const char *const REFUSAL_WORDS[] = {
    [REFUSED_FOREIGN] = "a generic type",
    [REFUSED_ILL_FORMED] = "the types do not fit",
    [REFUSED_SHAPE] = "that the rule needs",
    [REFUSED_STRENGTH] = "strong where it should be weak",
    [REFUSED_PREMISE_COUNT] = "wrong number of premises",
    [REFUSED_NOT_PURE] = "is not pure",
    [REFUSED_MODIFIER] = "to be strengthened",
    [REFUSED_NOT_BELOW] = "is not at or below",
    [REFUSED_BELOW] = "is at or below",
    [REFUSED_NAME_MISSING] = "needs a premise of its own",
    [REFUSED_OTHER_ESCAPES] = "without `other`",
    [REFUSED_OTHER_STATED] = "`other` cannot occur",
    [REFUSED_DECLARED_NAME] = "beside name variables",
    [REFUSED_INSTANCE_TYPE] = "the type of its variable",
    [REFUSED_INSTANCE_LEVEL] = "higher level than its variable",
    [REFUSED_INSTANCE_NAME] = "cannot replace a name variable",
    [REFUSED_INSTANCE_MERGE] = "cannot replace two name variables",
    [REFUSED_NOT_THE_CLAIM] = "is not its claim",
};

static VerificationKind expected_verdict(const KernelCase *given) {
    if (given->flaw != FLAW_NONE)
        return CERTIFICATE_MALFORMED;
    if (given->refusal == REFUSED_NOTHING)
        return CERTIFICATE_VERIFIED;
    return given->steps ? CERTIFICATE_REFUSED : CERTIFICATE_MALFORMED;
}

static void assert_verification(const KernelCase *given, Effect effect, Retention retention) {
    Context *context = test_context();
    diagnostics_truncate(context, 0);
    const char *xml =
        script_xml(context, kernel_case_script(context, given), effect, given->closed);
    const Verification verdict = verification_of(context, xml, strlen(xml), retention);
    const char *said = diagnostics_text(context);
    ck_assert_msg(verdict.kind == expected_verdict(given), "verdict %d on %s: %s", verdict.kind,
                  given->steps ? given->steps : "a statement", said);
    ck_assert_uint_eq(diagnostic_count(context), verdict.kind != CERTIFICATE_VERIFIED);
    if (verdict.kind != CERTIFICATE_VERIFIED)
        ASSERT_CONTAINS(said,
                        given->flaw ? FLAW_WORDS[given->flaw] : REFUSAL_WORDS[given->refusal]);
    if (verdict.kind == CERTIFICATE_REFUSED && given->refusal != REFUSED_NOT_THE_CLAIM)
        ASSERT_CONTAINS(said, string_printf(context, "step %zu of `t`",
                                            script_parse(context, given->steps)->parts.count));
}

START_TEST(each_case_gets_its_verdict) {
    for (size_t i = 0; i < kernel_case_count(); i++) {
        assert_verification(kernel_case_at(i), EFFECT_STATE, DISCARD_STEPS);
        assert_verification(kernel_case_at(i), EFFECT_EXCEPTIONS, KEEP_STEPS);
    }
}
END_TEST

int main(void) {
    return RUN_TESTS(each_case_gets_its_verdict);
}
