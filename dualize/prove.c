// `dualize prove`: `auto`, written out.
#include "writing.h"

static const Flag to = {"to", 0, "yaml|json|openmath", "the format; by default OUT's, or yaml", 0};

static DualizeStatus run(const Arguments *arguments) {
    return run_writing(arguments,
                       &(Writing){.to = &to, .prefers_yaml = true, .change = dualize_prove});
}

const Command prove_command = {
    .name = "prove",
    .operands = "FILE",
    .summary = "replace each `auto` by steps that a person can follow",
    .description = "Writes the theory with each `auto` replaced by steps and chains, and checks\n"
                   "them first. With --keep-going, an `auto` that fails stays as it is.\n"
                   "\n"
                   "    dualize prove counter.yaml -o counter.yaml\n",
    .min_operands = 1,
    .max_operands = 1,
    .flags = {&output_flag, &to, &keep_going_flag},
    .run = run,
};
