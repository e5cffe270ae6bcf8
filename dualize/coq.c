// The options that have Coq read a Coq file. Every command that takes a file has them, and they may
// be repeated. -R and -Q are coqc's own: each has two values, and no long name.
#include "command.h"

#include <dualize/coq.h>

static const Flag r_flag = {NULL, 'R', "DIR NAME", "have coqc read Coq files, with this load path",
                            0};
static const Flag q_flag = {NULL, 'Q', "DIR NAME", "the same, as coqc's -Q", 0};
static const Flag project_flag = {"coq-project", 0, "FILE",
                                  "the same, with the options of a _CoqProject", 0};
static const Flag argument_flag = {"coq-arg", 0, "ARG", "the same, with one more argument for coqc",
                                   0};
static const Flag effect_flag = {"coq-effect", 0, "state|exceptions",
                                 "which to read of a Coq file that has both", 0};

const Flag *const coq_flags[COQ_FLAG_COUNT] = {&r_flag, &q_flag, &project_flag, &argument_flag,
                                               &effect_flag};

static DualizeStatus apply(DualizeTheory *theory, const CoqOption *option) {
    if (option->flag == &project_flag)
        return dualize_coq_project(theory, option->values[0]);
    if (option->flag == &argument_flag)
        return dualize_coq_argument(theory, option->values[0]);
    if (option->flag == &effect_flag)
        return dualize_coq_effect(theory, option->values[0]);
    return dualize_coq_load_path(theory, option->flag == &r_flag ? DUALIZE_COQ_R : DUALIZE_COQ_Q,
                                 option->values[0], option->values[1]);
}

DualizeStatus set_up_coq(DualizeTheory *theory, const Arguments *arguments) {
    DualizeStatus status = DUALIZE_OK;
    for (size_t i = 0; status == DUALIZE_OK && i < arguments->coq_option_count; i++)
        status = apply(theory, &arguments->coq_options[i]);
    return status;
}
