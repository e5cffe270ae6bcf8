// `dualize init`: a theory to start from. That of exceptions is the dual of that of state.
#include "writing.h"

#include <sys/stat.h>

static const Flag to = {"to", 0, "yaml|json|openmath", "the format; by default OUT's, or yaml", 0};
static const Flag effect = {"effect", 0, "state|exceptions",
                            "the theory's effect; by default state", 0};

static DualizeStatus write_starter(DualizeTheory *theory, const Arguments *arguments) {
    const char *path = flag_value(arguments, &output_flag);
    if (arguments->operand_count > 0 && path != NULL)
        return usage_error(arguments->command, "the output is named twice");
    if (arguments->operand_count > 0)
        path = arguments->operands[0];
    DualizeFormat format = DUALIZE_YAML;
    if (!choose_format(arguments, &(Writing){.to = &to, .prefers_yaml = true}, path, &format))
        return DUALIZE_ERROR;
    const DualizeFile output = output_file(path);
    struct stat old;
    if (output.stream == NULL && stat(output.path, &old) == 0 && S_ISREG(old.st_mode) &&
        old.st_size > 0)
        return usage_error(arguments->command, "`%s` exists already, and is left as it is", path);

    DualizeStatus status = dualize_read_starter(theory);
    if (status == DUALIZE_OK && flag_is(arguments, &effect, "exceptions"))
        status = dualize_dual(theory, 0);
    return status == DUALIZE_OK ? dualize_write(theory, format, 0, output) : status;
}

static DualizeStatus run(const Arguments *arguments) {
    return with_theory(arguments, write_starter);
}

const Command init_command = {
    .name = "init",
    .operands = "[OUT]",
    .summary = "write a theory to start from",
    .description = "Writes a short theory that checks, to edit. It never replaces a file.\n"
                   "\n"
                   "    dualize init mine.yaml && dualize check mine.yaml\n",
    .max_operands = 1,
    .flags = {&output_flag, &to, &effect},
    .run = run,
};
