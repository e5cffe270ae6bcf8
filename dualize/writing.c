// The format is settled before the input is read, so that wrong usage costs no work.
#include "writing.h"

#include "formats.h"

#include <string.h>

const Flag output_flag = {"output", 'o', "OUT", "write OUT instead of standard output", 0};
const Flag keep_going_flag = {"keep-going", 'k', NULL, "write what is proved, though not all is",
                              DUALIZE_KEEP_GOING};
const Flag coq_library_flag = {"coq-library", 0, "dualize|coqeffects",
                               "Coq: our own library, or STATES and EXCEPTIONS", 0};
const Flag semantics_flag = {"semantics", 0, NULL, "Coq: add corollaries about ordinary functions",
                             DUALIZE_SEMANTICS};
const Flag require_flag = {"require", 0, NULL, "Coq: require the installed library, not a copy",
                           DUALIZE_REQUIRE};
const Flag kernel_steps_flag = {"kernel-steps", 0, NULL,
                                "Coq: replay the kernel's steps, not the written ones",
                                DUALIZE_KERNEL_STEPS};
const Flag fragment_flag = {"fragment", 0, NULL, "LaTeX: leave out the preamble, for \\input",
                            DUALIZE_FRAGMENT};

static const char *default_name(const Arguments *arguments, const Writing *writing) {
    if (flag_value(arguments, &coq_library_flag) != NULL ||
        (arguments->options & (DUALIZE_SEMANTICS | DUALIZE_REQUIRE | DUALIZE_KERNEL_STEPS)))
        return "coq";
    if (arguments->options & DUALIZE_FRAGMENT)
        return "latex";
    return writing->prefers_yaml ? "yaml" : NULL;
}

static bool fits(const Arguments *arguments, const Flag *flag, bool applies, const char *where) {
    if (applies || flag_value(arguments, flag) == NULL)
        return true;
    usage_error(arguments->command, "--%s is only for %s", flag->name, where);
    return false;
}

bool choose_format(const Arguments *arguments, const Writing *writing, const char *path,
                   DualizeFormat *format) {
    const Command *command = arguments->command;
    const char *choices = writing->to->value;
    const char *name = flag_value(arguments, writing->to);
    const Format *chosen = name != NULL ? format_named(name) : format_of_path(path);
    if (chosen == NULL)
        chosen = format_named(default_name(arguments, writing));
    if (chosen == NULL && path != NULL && strchr(path, '.') != NULL) {
        usage_error(command, "the extension of `%s` names no format; use --to %s", path, choices);
        return false;
    }
    if (chosen == NULL) {
        usage_error(command, "name the format with --to %s, or by the extension of -o", choices);
        return false;
    }
    if (!flag_offers(writing->to, chosen->name)) {
        usage_error(command, "`%s` writes %s, but the extension of `%s` means %s", command->name,
                    choices, path, chosen->name);
        return false;
    }
    *format = chosen->format;
    if (*format == DUALIZE_OPENMATH && writing->certifies)
        *format = DUALIZE_CERTIFICATE;
    if (*format == DUALIZE_COQ && flag_is(arguments, &coq_library_flag, "coqeffects"))
        *format = DUALIZE_COQEFFECTS;
    const char *own_library = "Coq output over Dualize's own library";
    return fits(arguments, &coq_library_flag, chosen->format == DUALIZE_COQ, "Coq output") &&
           fits(arguments, &kernel_steps_flag, chosen->format == DUALIZE_COQ, "Coq output") &&
           fits(arguments, &semantics_flag, *format == DUALIZE_COQ, own_library) &&
           fits(arguments, &require_flag, *format == DUALIZE_COQ, own_library) &&
           fits(arguments, &fragment_flag, *format == DUALIZE_LATEX, "LaTeX output");
}

typedef struct {
    Arguments arguments;
    DualizeFormat format;
    Change *change;
} Plan;

static DualizeStatus follow_plan(DualizeTheory *theory, const Arguments *arguments) {
    const Plan *plan = (const Plan *)arguments;
    DualizeOptions options = arguments->options;
    if (plan->format == DUALIZE_COQ || plan->format == DUALIZE_COQEFFECTS)
        options |= DUALIZE_KEEP_PROOFS;
    DualizeStatus status = dualize_read(theory, input_file(arguments->operands[0]));
    if (status != DUALIZE_OK)
        return status;
    if (plan->change != NULL)
        status = plan->change(theory, options);
    if (status > (options & DUALIZE_KEEP_GOING ? DUALIZE_UNPROVED : DUALIZE_OK))
        return status;
    const DualizeFile output = output_file(flag_value(arguments, &output_flag));
    return worse(status, dualize_write(theory, plan->format, options, output));
}

DualizeStatus run_writing(const Arguments *arguments, const Writing *writing) {
    Plan plan = {.arguments = *arguments, .change = writing->change};
    if (!choose_format(arguments, writing, flag_value(arguments, &output_flag), &plan.format))
        return DUALIZE_ERROR;
    return with_theory(&plan.arguments, follow_plan);
}
