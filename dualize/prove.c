// `dualize prove`: `auto`, written out.
#include "writing.h"

#include <dualize/coq.h>

static const Flag to = {"to", 0, "yaml|json|openmath|coq", "the format; by default OUT's, or yaml",
                        0};

static DualizeStatus fill(DualizeTheory *theory, const Arguments *arguments) {
    return dualize_fill_admitted(theory, input_file(arguments->operands[0]),
                                 output_file(flag_value(arguments, &output_flag)));
}

static DualizeStatus run(const Arguments *arguments) {
    const Writing writing = {.to = &to, .prefers_yaml = true, .change = dualize_prove};
    DualizeFormat format = DUALIZE_YAML;
    if (!choose_format(arguments, &writing, flag_value(arguments, &output_flag), &format))
        return DUALIZE_ERROR;
    return format == DUALIZE_COQ ? with_theory(arguments, fill) : run_writing(arguments, &writing);
}

const Command prove_command = {
    .name = "prove",
    .operands = "FILE",
    .summary = "replace each `auto` by steps that a person can follow",
    .description =
        "Writes the theory with each `auto` replaced by steps and chains, and checks\n"
        "them first. With --keep-going, an `auto` that fails stays as it is.\n"
        "From Coq to Coq, it gives a proof to each admitted lemma that it can prove, and\n"
        "changes nothing else.\n"
        "\n"
        "    dualize prove counter.yaml -o counter.yaml\n"
        "    dualize prove Cells.v -R states Top -o Cells.v\n",
    .min_operands = 1,
    .max_operands = 1,
    .flags = {&output_flag, &to, &keep_going_flag},
    .run = run,
};
