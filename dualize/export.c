// `dualize export`: certificates.
#include "writing.h"

static const Flag to = {"to", 0, "openmath|coq", "the format; by default OUT's", 0};

static DualizeStatus run(const Arguments *arguments) {
    return run_writing(arguments, &(Writing){.to = &to, .certifies = true});
}

const Command export_command = {
    .name = "export",
    .operands = "FILE",
    .summary = "write a certificate for Coq or OpenMath",
    .description =
        "Writes the kernel's steps for each theorem, if all are proved. A certificate is\n"
        "self-contained. FILE is a theory, or an OpenMath certificate.\n"
        "\n"
        "    dualize export counter.yaml -o counter.xml\n"
        "    dualize export counter.xml -o Counter.v && coqc Counter.v\n",
    .min_operands = 1,
    .max_operands = 1,
    .flags = {&output_flag, &to, &keep_going_flag, &coq_library_flag, &semantics_flag,
              &require_flag, &kernel_steps_flag},
    .run = run,
};
