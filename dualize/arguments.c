// Flags may stand anywhere before `--`, as `--name VALUE`, `--name=VALUE`, `-n VALUE` or `-nVALUE`.
// They are never abbreviated, so that a new flag breaks no script.
#include "command.h"
#include "formats.h"

#include <stdarg.h>
#include <string.h>

enum { LONGEST_CHOICES = 80 }; // they fit on a line of the help
enum { LONGEST_MESSAGE = 8192 };

static size_t flag_count(const Command *command) {
    size_t count = 0;
    while (count < MAX_FLAGS && command->flags[count] != NULL)
        count++;
    return count;
}

// The command's own flags, and after them Coq's.
static const Flag *flag_at(const Command *command, size_t index) {
    const size_t own = flag_count(command);
    return index < own ? command->flags[index] : coq_flags[index - own];
}

const char *flag_value(const Arguments *arguments, const Flag *flag) {
    for (size_t i = 0; i < MAX_FLAGS; i++)
        if (arguments->command->flags[i] == flag)
            return arguments->values[i];
    return NULL;
}

bool flag_is(const Arguments *arguments, const Flag *flag, const char *value) {
    const char *given = flag_value(arguments, flag);
    return given != NULL && strcmp(given, value) == 0;
}

DualizeStatus usage_error(const Command *command, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char message[LONGEST_MESSAGE];
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    fputs("dualize: error: ", stderr);
    dualize_print_text(message, stderr);
    fprintf(stderr, "\nTry `dualize%s%s --help`.\n", command == NULL ? "" : " ",
            command == NULL ? "" : command->name);
    return DUALIZE_ERROR;
}

// The candidate that the word is a misspelling of, or else the start of; NULL if there is none.
static const char *closest_to(const char *word, const char *const *candidates) {
    const char *closest = dualize_suggest(word, candidates);
    for (size_t i = 0; closest == NULL && word[0] != '\0' && candidates[i] != NULL; i++)
        if (strncmp(candidates[i], word, strlen(word)) == 0)
            closest = candidates[i];
    return closest;
}

DualizeStatus unknown_word(const Command *command, const char *what, const char *prefix,
                           const char *word, const char *const *candidates) {
    const char *closest = closest_to(word, candidates);
    if (closest == NULL)
        return usage_error(command, "unknown %s `%s%s`", what, prefix, word);
    return usage_error(command, "unknown %s `%s%s`; did you mean `%s%s`?", what, prefix, word,
                       prefix, closest);
}

// Finds the flag that a word names, and cuts off the value that is joined to it, if any.
static bool find_flag(const Command *command, char *word, size_t *index, const char **value) {
    const bool is_long = word[1] == '-';
    char *equals = strchr(word, '=');
    if (is_long && equals != NULL) {
        *equals = '\0';
        *value = equals + 1;
    } else if (!is_long && word[2] != '\0')
        *value = word + 2;

    const char *names[MAX_FLAGS + COQ_FLAG_COUNT + 2] = {"help"};
    size_t name_count = 1;
    for (*index = 0; *index < flag_count(command) + coq_flag_count(command); ++*index) {
        const Flag *flag = flag_at(command, *index);
        if (is_long ? flag->name != NULL && strcmp(word + 2, flag->name) == 0
                    : word[1] == flag->letter)
            return true;
        if (flag->name != NULL)
            names[name_count++] = flag->name;
    }
    if (is_long)
        unknown_word(command, "option", "--", word + 2, names);
    else
        usage_error(command, "unknown option `%s`", word);
    return false;
}

// The parts of a flag's "one|other", as a list that ends with NULL.
typedef struct {
    char text[LONGEST_CHOICES];
    const char *words[LONGEST_CHOICES / 2 + 1];
} Choices;

static const char *const *choices_of(const Flag *flag, Choices *choices) {
    snprintf(choices->text, sizeof choices->text, "%s", flag->value);
    char *rest = NULL;
    choices->words[0] = strtok_r(choices->text, "|", &rest);
    for (size_t i = 0; choices->words[i] != NULL; i++)
        choices->words[i + 1] = strtok_r(NULL, "|", &rest);
    return choices->words;
}

bool flag_offers(const Flag *flag, const char *choice) {
    Choices choices;
    for (const char *const *word = choices_of(flag, &choices); *word != NULL; word++)
        if (strcmp(*word, choice) == 0)
            return true;
    return false;
}

static void refuse_choice(const Command *command, const Flag *flag, const char *value) {
    Choices choices;
    const Format *format = format_meant(value);
    const char *meant =
        format != NULL ? format->name : closest_to(value, choices_of(flag, &choices));
    if (meant != NULL && flag_offers(flag, meant))
        usage_error(command, "--%s takes %s, not `%s`; did you mean `%s`?", flag->name, flag->value,
                    value, meant);
    else
        usage_error(command, "--%s takes %s, not `%s`", flag->name, flag->value, value);
}

static bool accepts(const Command *command, const Flag *flag, const char *value) {
    if (flag->value == NULL && value != NULL)
        usage_error(command, "--%s takes no value", flag->name);
    else if (flag->value != NULL && (value == NULL || *value == '\0'))
        usage_error(command, "--%s needs a value: %s", flag->name, flag->value);
    else if (flag->value != NULL && strchr(flag->value, '|') != NULL && !flag_offers(flag, value))
        refuse_choice(command, flag, value);
    else
        return true;
    return false;
}

// A flag without a name has a second value, which is the next word and may be empty.
static bool add_coq_option(Arguments *arguments, CoqOption option, char ***words) {
    const Command *command = arguments->command;
    const Flag *flag = option.flag;
    if (flag->name == NULL && (option.values[0] == NULL || (*words)[1] == NULL))
        usage_error(command, "-%c needs two values: %s", flag->letter, flag->value);
    else if (arguments->coq_option_count == MAX_COQ_OPTIONS)
        usage_error(command,
                    "there are more options for Coq than the limit of %d; put them in a "
                    "file, and name it with --coq-project",
                    MAX_COQ_OPTIONS);
    else if (flag->name == NULL || accepts(command, flag, option.values[0])) {
        option.values[1] = flag->name == NULL ? *++*words : NULL;
        arguments->coq_options[arguments->coq_option_count++] = option;
        return true;
    }
    return false;
}

// Reads the flag at `**words`, and moves on to its value if that is a word of its own.
static bool read_flag(Arguments *arguments, char ***words) {
    const Command *command = arguments->command;
    size_t index = 0;
    const char *value = NULL;
    if (!find_flag(command, **words, &index, &value))
        return false;
    const Flag *flag = flag_at(command, index);
    if (flag->value != NULL && value == NULL && (*words)[1] != NULL)
        value = *++*words;
    if (index >= flag_count(command))
        return add_coq_option(arguments, (CoqOption){flag, {value, NULL}}, words);
    if (!accepts(command, flag, value))
        return false;
    if (value != NULL && arguments->values[index] != NULL) {
        usage_error(command, "--%s is given twice", flag->name);
        return false;
    }
    arguments->values[index] = value == NULL ? "" : value;
    arguments->options |= flag->option;
    return true;
}

static bool has_its_operands(const Arguments *arguments) {
    const Command *command = arguments->command;
    if (arguments->operand_count < command->min_operands)
        usage_error(command, "`%s` needs %s", command->name, command->operands);
    else if (arguments->operand_count > command->max_operands)
        usage_error(command, "unexpected argument `%s`",
                    arguments->operands[command->max_operands]);
    else
        return true;
    return false;
}

Parsed parse_arguments(const Command *command, char **words, Arguments *arguments) {
    char **operands = words;
    *arguments = (Arguments){.command = command, .operands = operands};
    for (bool takes_flags = true; *words != NULL; words++) {
        if (!takes_flags || (*words)[0] != '-' || (*words)[1] == '\0')
            operands[arguments->operand_count++] = *words;
        else if (strcmp(*words, "--") == 0)
            takes_flags = false;
        else if (strcmp(*words, "--help") == 0 || strcmp(*words, "-h") == 0)
            return PARSED_HELP;
        else if (!read_flag(arguments, &words))
            return PARSED_WRONG;
    }
    return has_its_operands(arguments) ? PARSED_RUN : PARSED_WRONG;
}
