// `dualize dual`: from state to exceptions, and back.
#include "writing.h"

static const Flag to = {"to", 0, "yaml|json|openmath|coq", "the format; by default OUT's, or yaml",
                        0};

static DualizeStatus run(const Arguments *arguments) {
    return run_writing(arguments,
                       &(Writing){.to = &to, .prefers_yaml = true, .change = dualize_dual});
}

const Command dual_command = {
    .name = "dual",
    .operands = "FILE",
    .summary = "translate a theory of state into one of exceptions, or back",
    .description =
        "Checks FILE, maps each declaration and each proof step to its dual, checks the\n"
        "result and writes it. Labels, chains, docs and comments are kept. As Coq, the\n"
        "dual is written as a certificate.\n"
        "\n"
        "    dualize dual counter.yaml -o handlers.yaml\n"
        "    dualize dual Proofs.v --coq-library coqeffects -o Dual.v\n",
    .min_operands = 1,
    .max_operands = 1,
    .flags = {&output_flag, &to, &keep_going_flag, &coq_library_flag, &semantics_flag,
              &require_flag, &kernel_steps_flag},
    .run = run,
};
