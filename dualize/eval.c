// `dualize eval`: runs a term, or both sides of a claim, in a finite model.
#include "command.h"

#include <dualize/eval.h>

#include <string.h>

static const Flag model_flag = {"model", 'm', "FILE", "the finite model, in YAML or JSON", 0};
static const Flag input_flag = {"input", 'i', "VALUE", "the argument, as 3, red or '(0, 1)'", 0};
static const Flag state_flag = {"state", 's', "STATE", "the state, as 'x = 0, z = 1'", 0};
static const Flag raise_flag = {"raise", 0, "EXCEPTION", "run on an exception, as 'T(0)'", 0};
static const Flag theorem_flag = {"theorem", 0, "NAME", "whose claim or variables to use", 0};
static const Flag trace_flag = {"trace", 0, NULL, "show each lookup, update, raise and catch", 0};

static DualizeStatus evaluate(DualizeTheory *theory, const Arguments *arguments) {
    const DualizeStatus status = dualize_read(theory, input_file(arguments->operands[0]));
    if (status != DUALIZE_OK)
        return status;
    const DualizeEvalSetting settings[] = {
        {DUALIZE_EVAL_TERM, arguments->operand_count > 1 ? arguments->operands[1] : NULL},
        {DUALIZE_EVAL_THEOREM, flag_value(arguments, &theorem_flag)},
        {DUALIZE_EVAL_INPUT, flag_value(arguments, &input_flag)},
        {DUALIZE_EVAL_RAISE, flag_value(arguments, &raise_flag)},
        {DUALIZE_EVAL_STATE, flag_value(arguments, &state_flag)},
        {DUALIZE_EVAL_TRACE, flag_value(arguments, &trace_flag)},
        {DUALIZE_EVAL_END, NULL},
    };
    const char *path = flag_value(arguments, &model_flag);
    if (path == NULL)
        return dualize_print_run(theory, NULL, settings, stdout);
    const DualizeFile model = input_file(path);
    return dualize_print_run(theory, &model, settings, stdout);
}

static DualizeStatus run(const Arguments *arguments) {
    if (flag_is(arguments, &model_flag, "-") && strcmp(arguments->operands[0], "-") == 0)
        return usage_error(arguments->command, "standard input can be read only once");
    return with_theory(arguments, evaluate);
}

const Command eval_command = {
    .name = "eval",
    .operands = "FILE [TERM]",
    .summary = "run a term in a model",
    .description =
        "Runs TERM on an input and a state, or on an exception. Of an equation it runs\n"
        "both sides; without TERM, those of the model's or the theorem's claim, which\n"
        "replays a saved counterexample. Without a model, unknown values and pure\n"
        "operations stand for themselves. The status is 1 when the sides differ, or the\n"
        "model breaks an axiom, a level or the coherence of casts.\n"
        "\n"
        "    dualize eval counter.yaml 'incr o incr' --trace\n"
        "    dualize eval counter.yaml incr --model mod4.yaml --state 'x = 3'\n"
        "    dualize eval myths.yaml --model counterexample.yaml\n",
    .min_operands = 1,
    .max_operands = 2,
    .hides_statements = true, // its one answer would be buried
    .flags = {&model_flag, &input_flag, &state_flag, &raise_flag, &theorem_flag, &trace_flag},
    .run = run,
};
