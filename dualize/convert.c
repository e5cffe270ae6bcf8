// `dualize convert`: the same theory in another format.
#include "writing.h"

static const Flag to = {"to", 0, "yaml|json|openmath", "the format; by default OUT's", 0};

static DualizeStatus run(const Arguments *arguments) {
    return run_writing(arguments, &(Writing){.to = &to});
}

const Command convert_command = {
    .name = "convert",
    .operands = "FILE",
    .summary = "write the same theory in another format",
    .description = "Writes the theory in another format, finished or not. Its declarations and\n"
                   "claims must be well-formed; its proofs are not checked. FILE may also be a\n"
                   "certificate or a Coq development.\n"
                   "\n"
                   "    dualize convert counter.yaml --to json\n"
                   "    dualize convert Proofs.v -o proofs.yaml\n",
    .min_operands = 1,
    .max_operands = 1,
    .flags = {&output_flag, &to},
    .run = run,
};
