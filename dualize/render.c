// `dualize render`: proofs to look at.
#include "writing.h"

static const Flag to = {"to", 0, "html|latex", "the format; by default OUT's", 0};

static DualizeStatus run(const Arguments *arguments) {
    return run_writing(arguments, &(Writing){.to = &to});
}

const Command render_command = {
    .name = "render",
    .operands = "FILE",
    .summary = "set the proofs as a web page or in LaTeX",
    .description =
        "Writes one self-contained page that shows the theory beside its dual, or a\n"
        "LaTeX document with proof trees. A theorem that is not proved is shown with its\n"
        "failure, and the exit status is then 1.\n"
        "\n"
        "    dualize render counter.yaml -o counter.html\n",
    .min_operands = 1,
    .max_operands = 1,
    .flags = {&output_flag, &to, &fragment_flag},
    .run = run,
};
