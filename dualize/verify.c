// `dualize verify`: a certificate, through the kernel alone.
#include "command.h"

#include <string.h>

static const Flag against_flag = {"against", 0, "FILE",
                                  "it must have FILE's declarations, axioms and claims", 0};

static DualizeStatus verify(DualizeTheory *theory, const Arguments *arguments) {
    const char *path = flag_value(arguments, &against_flag);
    const DualizeFile against = input_file(path == NULL ? "" : path);
    const DualizeStatus status =
        dualize_verify(theory, input_file(arguments->operands[0]), path == NULL ? NULL : &against);
    progress_clear();
    if (status != DUALIZE_OK || flag_value(arguments, &quiet_flag) != NULL)
        return status;
    return dualize_print_summary(theory, colour_of(stdout), stdout);
}

static DualizeStatus run(const Arguments *arguments) {
    if (strcmp(arguments->operands[0], "-") == 0 && flag_is(arguments, &against_flag, "-"))
        return usage_error(arguments->command, "standard input can be read only once");
    return with_theory(arguments, verify);
}

const Command verify_command = {
    .name = "verify",
    .operands = "CERTIFICATE",
    .summary = "re-check an OpenMath certificate with the kernel alone",
    .description =
        "Replays each step of the certificate through the kernel, and lists the claims\n"
        "that it has verified, with the declarations and axioms that they assume. The\n"
        "exit status is 1 for a wrong step or a certificate of another theory, and 2 for\n"
        "a malformed one.\n"
        "\n"
        "    dualize verify counter.xml --against counter.yaml\n",
    .min_operands = 1,
    .max_operands = 1,
    .flags = {&against_flag, &quiet_flag},
    .run = run,
};
