// Collects coqc's arguments, from the user and from a _CoqProject file. Such a file is a list of
// words, with `#` for comments and double quotes around a word that has spaces. Of its options only
// those that coq_makefile passes on to coqc matter here; the names of files are passed over.
#include "coq/read/setup.h"

#include "coq/text.h"
#include "io/source.h"

#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

static const char SPACES[] = " \t\r\n";

const char *absolute_path(Context *context, const char *path) {
    char resolved[PATH_MAX];
    return realpath(path, resolved) ? string_copy(context, resolved, strlen(resolved)) : NULL;
}

// A path is relative to the folder `base`, or to the working folder if that is NULL.
static void add_argument(Context *context, CoqSetup *setup, const char *argument, const char *base,
                         Position position) {
    const char *option = setup->arguments.count > 0 ? LAST(&setup->arguments) : "";
    argument = string_copy(context, argument, strlen(argument));
    if (*option && coq_is_listed("-R -Q -I -include -coqlib", option)) {
        const char *folder = absolute_path(
            context, base && argument[0] != '/' ? string_printf(context, "%s/%s", base, argument)
                                                : argument);
        if (!folder)
            fail(context, position, "cannot use the folder `%s` of %s: %s", argument, option,
                 strerror(errno));
        if (coq_is_listed("-R -Q", option))
            PUSH(context, &setup->folders, folder);
        argument = folder;
    }
    PUSH(context, &setup->arguments, argument);
}

void coq_setup_add_argument(Context *context, CoqSetup *setup, const char *argument) {
    add_argument(context, setup, argument, NULL, (Position){0});
}

typedef struct {
    Context *context;
    CoqSetup *setup;
    const char *next;
    Position position; // of `next`
    Position start;    // of the last word
} ProjectFile;

static void skip(ProjectFile *file, size_t count) {
    for (; count > 0; count--)
        position_advance(&file->position, *file->next++);
}

// NULL at the end of the file.
static const char *next_word(ProjectFile *file) {
    for (skip(file, strspn(file->next, SPACES)); *file->next == '#';
         skip(file, strspn(file->next, SPACES)))
        skip(file, strcspn(file->next, "\n"));
    if (*file->next == '\0')
        return NULL;
    file->start = file->position;
    const size_t quote = *file->next == '"';
    const char *word = file->next + quote;
    const size_t length = strcspn(word, quote ? "\"" : " \t\r\n#");
    if (quote && word[length] == '\0')
        fail(file->context, file->start, "this quotation never ends");
    skip(file, length + 2 * quote);
    return string_copy(file->context, word, length);
}

static const char *value_of(ProjectFile *file, const char *option) {
    const char *value = next_word(file);
    if (!value)
        fail(file->context, file->start, "the file ends where %s needs a value", option);
    return value;
}

static void add_word(ProjectFile *file, const char *word) {
    add_argument(file->context, file->setup, word, file->setup->project_folder, file->start);
}

// The value of `-arg` is split at spaces, except between single quotes.
static void add_words(ProjectFile *file, const char *words) {
    while (*(words += strspn(words, SPACES))) {
        Text word = {.context = file->context};
        for (bool is_quoted = false; *words && (is_quoted || !strchr(SPACES, *words)); words++)
            if (*words == '\'')
                is_quoted = !is_quoted;
            else
                text_append_char(&word, *words);
        add_word(file, text_finish(&word));
    }
}

void coq_setup_add_project(Context *context, CoqSetup *setup, const char *path) {
    const SourceId source =
        source_decode(context, path, bytes_of_file(context, path, (Position){0}));
    const char *slash = strrchr(path, '/');
    setup->project_folder = absolute_path(
        context, slash ? string_copy(context, path, (size_t)(slash - path) + 1) : ".");
    ProjectFile file = {
        context, setup, source_get(context, source)->text, {source, 1, 1}, {{0}, 0, 0}};
    for (const char *word = next_word(&file); word; word = next_word(&file))
        if (strcmp(word, "-arg") == 0)
            add_words(&file, value_of(&file, word));
        else if (*word && coq_is_listed("-R -Q -I", word)) {
            add_word(&file, word);
            for (int count = word[1] == 'I' ? 1 : 2; count > 0; count--)
                add_word(&file, value_of(&file, word));
        }
}
