// The man page and the shell completions read this text, so its layout is fixed: a heading ends
// with a colon, and an entry is indented by two spaces, with two or more before its explanation.
#include "command.h"

enum { COMMAND_COLUMN = 9, FLAG_COLUMN = 26 };

void print_overview(const Command *const *commands, FILE *stream) {
    fputs("Usage: dualize COMMAND [OPTION]... [FILE]...\n"
          "\n"
          "Checks proofs about state or exceptions, translates each kind into the other,\n"
          "and writes certificates for Coq and OpenMath.\n"
          "\n"
          "Commands:\n",
          stream);
    for (; *commands != NULL; commands++)
        fprintf(stream, "  %-*s%s\n", COMMAND_COLUMN, (*commands)->name, (*commands)->summary);
    fputs("\n"
          "A FILE is YAML, JSON, OpenMath or Coq, whatever its name; - is standard input.\n"
          "See `dualize COMMAND --help` for more, and `dualize --version`.\n"
          "\n"
          "Exit status:\n"
          "  0  success\n"
          "  1  the input is well-formed, but something is not proved\n"
          "  2  wrong usage, bad input, a limit, or output that could not be written\n",
          stream);
}

static void print_flag(const Flag *flag) {
    int width = printf("  ");
    if (flag->letter != 0)
        width += printf("-%c%s", flag->letter, flag->name == NULL ? "" : ", ");
    if (flag->name != NULL)
        width += printf("--%s", flag->name);
    if (flag->value != NULL)
        width += printf(" %s", flag->value);
    if (width + 2 > FLAG_COLUMN) {
        putchar('\n');
        width = 0;
    }
    printf("%*s%s\n", FLAG_COLUMN - width, "", flag->help);
}

void print_help(const Command *command) {
    printf("Usage: dualize %s%s%s%s\n\n%s\nOptions:\n", command->name,
           command->flags[0] == NULL ? "" : " [OPTION]...", command->max_operands == 0 ? "" : " ",
           command->operands, command->description);
    for (size_t i = 0; i < MAX_FLAGS && command->flags[i] != NULL; i++)
        print_flag(command->flags[i]);
    for (size_t i = 0; i < coq_flag_count(command); i++)
        print_flag(coq_flags[i]);
    print_flag(&(Flag){.name = "help", .letter = 'h', .help = "show this text"});
}
