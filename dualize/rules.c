// `dualize rules`: the rule table.
#include "command.h"

static DualizeStatus run(const Arguments *arguments) {
    (void)arguments;
    dualize_print_rules(colour_of(stdout), stdout);
    return DUALIZE_OK;
}

const Command rules_command = {
    .name = "rules",
    .operands = "",
    .summary = "list the rules of the logic, each beside its dual",
    .description =
        "Lists the rules that a proof may cite: those of state on the left, and those of\n"
        "exceptions on the right. `==` is a strong equation, and `~` a weak one.\n",
    .run = run,
};
