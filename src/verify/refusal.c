// Puts into words why the kernel refused a step of a certificate. A message is the term or name at
// fault, where the kernel gives one, and then what is wrong with it.
#include "verify/refusal.h"

#include "base/text.h"
#include "syntax/show.h"

static const char *fault_of(RefusalReason reason, bool has_culprit) {
    switch (reason) {
    case REFUSED_FOREIGN:
        return "a generic type has no meaning here";
    case REFUSED_ILL_FORMED:
        return "the types do not fit";
    case REFUSED_SHAPE:
        return has_culprit ? "has not the type that the rule needs"
                           : "a term or premise is not of the form that the rule needs";
    case REFUSED_STRENGTH:
        return "a premise is strong where it should be weak, or the reverse";
    case REFUSED_PREMISE_COUNT:
        return "it has the wrong number of premises";
    case REFUSED_NOT_PURE:
        return "is not pure, so it cannot be put there beside a weak equation";
    case REFUSED_MODIFIER:
        return "has too high a level for a weak equation to be strengthened";
    case REFUSED_NOT_BELOW:
        return "is not at or below the name that is updated or untagged";
    case REFUSED_BELOW:
        return "is at or below the name that is updated or untagged";
    case REFUSED_NAME_MISSING:
        return "needs a premise of its own";
    case REFUSED_OTHER_ESCAPES:
        return "it concludes something without `other` from something with it";
    case REFUSED_OTHER_STATED:
        return "`other` cannot occur in it";
    case REFUSED_DECLARED_NAME:
        return "a declared name cannot occur beside name variables";
    case REFUSED_INSTANCE_TYPE:
        return "has not the type of its variable";
    case REFUSED_INSTANCE_LEVEL:
        return "has a higher level than its variable";
    case REFUSED_INSTANCE_NAME:
        return "cannot replace a name variable, which is one name with nothing below it";
    case REFUSED_INSTANCE_MERGE:
        return "cannot replace two name variables, which stand for different names";
    default:
        return "the kernel does not grant it";
    }
}

const char *describe_refusal(const Kernel *kernel) {
    Signature *signature = kernel_signature(kernel);
    const Refusal refusal = kernel_refusal(kernel);
    const char *culprit = refusal.name ? refusal.name->symbol->text : NULL;
    if (refusal.term)
        culprit = show_term(signature, refusal.term);
    const char *fault = fault_of(refusal.reason, culprit != NULL);
    return culprit ? string_printf(signature_context(signature), "`%s` %s", culprit, fault) : fault;
}

const char *describe_wrong_conclusion(const Kernel *kernel, const Step *last) {
    Signature *signature = kernel_signature(kernel);
    const Statement *goal = kernel_goal(kernel);
    return string_printf(signature_context(signature),
                         "the last step of `%s` proves `%s`, which is not its claim `%s` with the "
                         "same types and brackets",
                         goal->name->text, show_equation(signature, step_equation(last)),
                         show_equation(signature, goal->claim));
}
