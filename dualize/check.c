// `dualize check`: every theorem of every file.
#include "parallel.h"

#include <string.h>

static const Flag json_flag = {"json", 0, NULL, "print the results as one JSON object", 0};
static const Flag erase_flag = {"erase", 0, NULL, "check with the decorations dropped",
                                DUALIZE_ERASE};
static const Flag save_flag = {"save-counterexample", 0, "OUT",
                               "write the first counterexample as a model for `eval`", 0};
static const Flag theorem_flag = {"theorem", 0, "NAME", "save that of this theorem instead", 0};

static DualizeStatus check_file(DualizeTheory *theory, const Arguments *arguments, size_t index) {
    DualizeStatus status = set_up_coq(theory, arguments);
    if (status == DUALIZE_OK)
        status = dualize_read(theory, input_file(arguments->operands[index]));
    if (status != DUALIZE_OK)
        return status;
    status = dualize_check(theory, arguments->options);
    const char *model = flag_value(arguments, &save_flag);
    if (model == NULL || status > DUALIZE_UNPROVED)
        return status;
    const char *theorem = flag_value(arguments, &theorem_flag);
    return worse(status, dualize_write_counterexample(theory, theorem, output_file(model)));
}

// When the model goes to standard output, nothing else does.
static bool is_quiet(const Arguments *arguments) {
    return flag_value(arguments, &quiet_flag) != NULL || flag_is(arguments, &save_flag, "-");
}

static DualizeStatus report_text(DualizeTheory *theory, const Arguments *arguments, size_t index,
                                 DualizeStatus status) {
    (void)index;
    if (theory == NULL)
        return out_of_memory();
    show_diagnostics(theory);
    if (!is_quiet(arguments))
        status = worse(status, dualize_print_summary(theory, colour_of(stdout), stdout));
    return flush_output(status);
}

static DualizeStatus report_json(DualizeTheory *theory, const Arguments *arguments, size_t index,
                                 DualizeStatus status) {
    (void)arguments;
    fputs(index == 0 ? "" : ", ", stdout);
    status = worse(status, dualize_print_json(theory, stdout));
    if (theory == NULL)
        return out_of_memory();
    show_diagnostics(theory);
    return status;
}

static const char *misuse(const Arguments *arguments) {
    size_t dashes = 0;
    for (size_t i = 0; i < arguments->operand_count; i++)
        dashes += strcmp(arguments->operands[i], "-") == 0;
    if (dashes > 1)
        return "standard input can be read only once";
    if (flag_value(arguments, &save_flag) == NULL)
        return flag_value(arguments, &theorem_flag) == NULL
                   ? NULL
                   : "--theorem goes with --save-counterexample";
    if (arguments->operand_count > 1)
        return "--save-counterexample is for one file at a time";
    if (arguments->options & DUALIZE_ERASE)
        return "--save-counterexample does not go with --erase";
    if (flag_is(arguments, &save_flag, "-") && flag_value(arguments, &json_flag) != NULL)
        return "--json and the counterexample cannot both go to standard output";
    return NULL;
}

static DualizeStatus run(const Arguments *arguments) {
    const char *complaint = misuse(arguments);
    if (complaint != NULL)
        return usage_error(arguments->command, "%s", complaint);
    if (flag_value(arguments, &json_flag) == NULL)
        return for_each_operand(arguments, (Task){check_file, report_text});
    fputs("{\"files\": [", stdout);
    const DualizeStatus status = for_each_operand(arguments, (Task){check_file, report_json});
    fputs("]}\n", stdout);
    return status;
}

const Command check_command = {
    .name = "check",
    .operands = "FILE...",
    .summary = "check every theorem",
    .description =
        "Checks each theorem, and lists it as proved, rejected, refuted or unknown, with\n"
        "the axioms that it rests on. Several files are checked in parallel, and\n"
        "reported in the order given.\n"
        "\n"
        "    dualize check counter.yaml\n"
        "    dualize check --json *.yaml\n",
    .min_operands = 1,
    .max_operands = SIZE_MAX,
    .flags = {&json_flag, &erase_flag, &quiet_flag, &save_flag, &theorem_flag},
    .run = run,
};
