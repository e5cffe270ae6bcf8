// Runs coqc on a copy of the file that has a `Load` of a named pipe at each pause. Coq reads a
// loaded file one sentence at a time, so the pipe can be fed as the replies come in.
//
// The end of a reply is marked by the echo of a `Locate` of a name that does not exist. Questions
// are asked inside a second `Load` of the pipe, under `Fail`, so that coqc survives one that it
// refuses.
#include "coq/read/coqc.h"

#include "coq/listing.h"
#include "coq/read/process.h"
#include "coq/text.h"
#include "io/source.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

// After the mark comes the number of a pause, `done` or `refused`.
#define MARK "dualize_mark_"
#define PIPE_NAME "dualize-questions.v"

enum { CHUNK_BYTES = 65536, KEPT_LOG_BYTES = 8000 };

// All pauses have one length. The options last only as long as the section.
static const char *pause_text(Context *context, size_t number) {
    return string_printf(context,
                         " Section dualize_questions. Set Printing All. Set Printing Primitive "
                         "Projection Parameters. "
                         "Unset Printing Universes. Set Printing Depth 10000000. Set Printing "
                         "Width 1000. Set Search "
                         "Output Name Only. Locate " MARK "%09zu. Load \"./" PIPE_NAME
                         "\". End dualize_questions. ",
                         number);
}

struct Coqc {
    Context *context;
    const CoqSetup *setup;
    CoqcJob job;
    CoqcVisitor *visit;
    void *data;
    Process *process;
    const char *program;
    const char *copy; // its path
    int questions;    // the pipe, or -1
    Text received;
    size_t consumed;
    const char *tag; // what follows the last mark
};

const char *coqc_module_name(Context *context, SourceId source) {
    const char *stem = coq_file_stem(context, source_get(context, source)->path);
    return coq_identifier(context, stem ? stem : "Input");
}

// ---- Failure ----

// The place in the source of an error that Coq reports in the copy, as `line L, characters C-D`.
static Position place_in_source(const Coqc *coqc, const char *place) {
    const Source *source = source_get(coqc->context, coqc->job.source);
    const char *characters = strstr(place, "characters ");
    const char *number = place + strcspn(place, "0123456789");
    size_t offset = 0;
    for (unsigned long line = strtoul(number, NULL, 10); line > 1 && offset < source->length;)
        line -= source->text[offset++] == '\n';
    const size_t line_start = offset;
    offset += characters ? strtoul(characters + strlen("characters "), NULL, 10) : 0;
    const size_t length = strlen(pause_text(coqc->context, 0));
    for (size_t i = 0; i < coqc->job.pause_count; i++) {
        const size_t pause = coqc->job.pauses[i];
        if (pause >= line_start && pause < offset)
            offset = offset - pause > length ? offset - length : pause;
    }
    return source_position(coqc->context, coqc->job.source,
                           offset < source->length ? offset : source->length);
}

static const char *cure_for(const char *message) {
    static const char COMPILE[] =
        "compile the files that this one requires, and name their folder with -R or -Q";
    static const char AGAIN[] = "compile the required files again, with this coqc and with the "
                                "same -R or -Q as here";
    static const char *const CURES[][2] = {
        {"physical path", COMPILE},       {"Unable to locate", COMPILE},
        {"Cannot find library", COMPILE}, {"Cannot load", COMPILE},
        {"inconsistent", AGAIN},          {"bad version", AGAIN},
        {"contains library", AGAIN},      {"bad magic", AGAIN}};
    for (size_t i = 0; i < COUNT_OF(CURES); i++)
        if (strstr(message, CURES[i][0]))
            return CURES[i][1];
    return "the file must compile: correct it, or give the options that it needs with --coq-arg";
}

// The end of what coqc wrote to standard error.
static const char *read_log(const Coqc *coqc) {
    char *log = NEW_ARRAY(coqc->context, char, KEPT_LOG_BYTES + 1);
    FILE *file = fopen(process_path(coqc->context, coqc->process, PROCESS_LOG), "rb");
    if (!file)
        return log;
    if (fseek(file, -KEPT_LOG_BYTES, SEEK_END) != 0)
        fseek(file, 0, SEEK_SET);
    log[fread(log, 1, KEPT_LOG_BYTES, file)] = '\0';
    fclose(file);
    return log;
}

// On one line, and as valid UTF-8.
static const char *tidied(Context *context, const char *message) {
    Text text = {.context = context};
    while (*(message += strspn(message, " \t\r\n"))) {
        const size_t length = strcspn(message, " \t\r\n");
        text_append(&text, text.length ? " " : "");
        text_append_bytes(&text, message, utf8_valid_length(message, length));
        message += length;
    }
    return text_finish(&text);
}

_Noreturn static void report_failure(Coqc *coqc, const char *log, int status) {
    Context *context = coqc->context;
    Position position = {coqc->job.source, 0, 0};
    focus_on(context, position);
    if (status == EXIT_NOT_STARTED && !*log)
        fail_fatally(context,
                     "cannot run `%s`; install Coq, or set COQBIN to the folder that has coqc",
                     coqc->program);
    const char *error = strncmp(log, "Error", strlen("Error")) == 0 ? log : strstr(log, "\nError");
    if (!error)
        fail_fatally(context, "`%s` stopped with status %d%s%s", coqc->program, status,
                     *log ? ": " : "", tidied(context, log));
    const char *line = error;
    while (line > log && line[-1] != '\n')
        line--;
    const char *place = strstr(line, ".v\", line");
    const char *pipe = strstr(line, PIPE_NAME);
    if (place && place < error && !(pipe && pipe < error))
        position = place_in_source(coqc, place);
    error += strcspn(error, ":");
    const char *message = tidied(context, error + (*error == ':'));
    report(context, SEVERITY_ERROR, position, "Coq says: %s", message);
    report(context, SEVERITY_NOTE, (Position){0}, "%s", cure_for(message));
    context_abort(context);
}

// For when the output has ended. Returns only if coqc succeeded, and that was expected.
static void finish(Coqc *coqc, bool is_expected) {
    const char *log = read_log(coqc);
    const int status = process_end(coqc->process);
    if (status != 0 || !is_expected)
        report_failure(coqc, log, status);
}

// ---- Talking ----

static void close_written(const Coqc *coqc, FILE *file) {
    const bool has_failed = !file || ferror(file);
    if ((file && fclose(file) != 0) || has_failed)
        fail_fatally(coqc->context, "cannot write in the temporary folder `%s`: %s",
                     coqc->process->folder, strerror(errno));
}

// False at the end of the output.
static bool receive(Coqc *coqc) {
    char *chunk = context_resize(coqc->context, NULL, CHUNK_BYTES, 1);
    ssize_t count = 0;
    while ((count = read(coqc->process->output, chunk, CHUNK_BYTES)) < 0 && errno == EINTR)
        continue;
    for (ssize_t i = 0; i < count; i++)
        chunk[i] = (char)(chunk[i] ? chunk[i] : ' ');
    text_append_bytes(&coqc->received, chunk, count > 0 ? (size_t)count : 0);
    context_release(coqc->context, chunk);
    if (coqc->received.length > LIMIT_COQ_REPLY_BYTES)
        fail_fatally(coqc->context, "coqc prints more at once than the limit of %d bytes",
                     LIMIT_COQ_REPLY_BYTES);
    return count > 0;
}

// What coqc prints before the next line that has the mark; NULL if its output ends first.
static const char *await_mark(Coqc *coqc) {
    Text *received = &coqc->received;
    received->length -= coqc->consumed;
    if (coqc->consumed > 0)
        memmove(received->bytes, received->bytes + coqc->consumed, received->length);
    coqc->consumed = 0;
    const char *mark = NULL;
    for (size_t from = 0;
         !(mark = strstr(text_string(received) + from, MARK)) || !strchr(mark, '\n');) {
        if (!mark && received->length > sizeof MARK)
            from = received->length - sizeof MARK;
        if (!receive(coqc))
            return NULL;
    }
    size_t end = (size_t)(mark - received->bytes);
    coqc->tag = mark + strlen(MARK);
    coqc->consumed = end + strcspn(mark, "\n");
    while (end > 0 && received->bytes[end - 1] != '\n')
        end--;
    received->bytes[end] = '\0';
    return received->bytes + strspn(received->bytes, "\n");
}

// Coq drops the first byte that it reads from a pipe, so each message begins with spaces.
static const char *exchange(Coqc *coqc, const char *before, const char *name, const char *after) {
    if (dprintf(coqc->questions, "    %s %s. Locate " MARK "done. %s\n", before, name, after) < 0)
        fail_fatally(coqc->context, "cannot write to coqc: %s", strerror(errno));
    const char *reply = await_mark(coqc);
    if (!reply)
        finish(coqc, false);
    return reply;
}

static void begin_questions(Coqc *coqc) {
    exchange(coqc, "Test", "Printing All",
             "Fail Load \"./" PIPE_NAME "\". Locate " MARK "refused.");
}

const char *coqc_ask(Coqc *coqc, const char *command, const char *name) {
    const char *reply = exchange(coqc, command, name, "");
    if (coqc->tag[0] != 'r')
        return reply;
    begin_questions(coqc);
    return "";
}

// ---- Starting ----

static void write_copy(const Coqc *coqc) {
    const Source *source = source_get(coqc->context, coqc->job.source);
    FILE *file = fopen(coqc->copy, "wb");
    size_t done = 0;
    for (size_t i = 0; file && i <= coqc->job.pause_count; i++) {
        const size_t end = i < coqc->job.pause_count ? coqc->job.pauses[i] : source->length;
        fwrite(source->text + done, 1, end - done, file);
        fputs(i < coqc->job.pause_count ? pause_text(coqc->context, i) : "\n", file);
        done = end;
    }
    close_written(coqc, file);
    if (mkfifo(process_path(coqc->context, coqc->process, PIPE_NAME), S_IRUSR | S_IWUSR) != 0)
        close_written(coqc, NULL);
}

static void close_folder(void *folder) {
    closedir(folder);
}

// Coq finds the compiled files of its working folder without being told. Links give it those of the
// user's working folder, unless -R or -Q names them already.
static void link_compiled_files(const Coqc *coqc, const char *own, const char *implied) {
    Context *context = coqc->context;
    const char *here = absolute_path(context, ".");
    for (size_t i = 0; here && i <= coqc->setup->folders.count; i++) {
        const char *named =
            i < coqc->setup->folders.count ? coqc->setup->folders.items[i] : implied;
        if (named && strncmp(here, named, strlen(named)) == 0 && strchr("/", here[strlen(named)]))
            return;
    }
    DIR *folder = here ? opendir(here) : NULL;
    if (!folder)
        return;
    context_defer(context, close_folder, folder);
    for (const struct dirent *entry = readdir(folder); entry; entry = readdir(folder)) {
        const char *dot = strrchr(entry->d_name, '.');
        if (dot && strcmp(dot, ".vo") == 0 && strcmp(entry->d_name, own) != 0 &&
            symlink(string_printf(context, "%s/%s", here, entry->d_name),
                    process_path(context, coqc->process, entry->d_name)) != 0)
            return; // Coq will say what it misses
    }
}

static const char *program_path(Context *context) {
    const char *given = getenv("COQBIN");
    if (!given || !*given)
        return "coqc";
    const char *folder = absolute_path(context, given);
    return string_printf(context, "%s/coqc", folder ? folder : given);
}

static void start(Coqc *coqc) {
    Context *context = coqc->context;
    const CoqSetup *setup = coqc->setup;
    const char *name = coqc_module_name(context, coqc->job.source);
    coqc->program = program_path(context);
    coqc->copy = process_path(context, coqc->process, string_printf(context, "%s.v", name));
    write_copy(coqc);
    // As for coq_makefile, a project that names no folder is `-R . Top`.
    const char *implied = setup->folders.count == 0 ? setup->project_folder : NULL;
    link_compiled_files(coqc, string_printf(context, "%s.vo", name), implied);
    const char *last[] = {"-R", implied, "Top", "-noglob", "-color", "off", coqc->copy, NULL};
    const size_t count = setup->arguments.count;
    const char **arguments = NEW_ARRAY(context, const char *, 1 + count + COUNT_OF(last));
    arguments[0] = coqc->program;
    for (size_t i = 0; i < count; i++)
        arguments[1 + i] = setup->arguments.items[i];
    for (size_t i = implied ? 0 : 3, at = 1 + count; i < COUNT_OF(last); i++)
        arguments[at++] = last[i];
    process_start(context, coqc->process, arguments);
}

static void converse(void *argument) {
    Coqc *coqc = argument;
    start(coqc);
    const char *pipe = process_path(coqc->context, coqc->process, PIPE_NAME);
    // After `Reset`, coqc goes through earlier pauses again.
    for (size_t next = 0; await_mark(coqc);) {
        const bool is_new = strtoul(coqc->tag, NULL, 10) == next && next < coqc->job.pause_count;
        coqc->questions = open(pipe, O_RDWR | O_CLOEXEC); // which never waits for a reader
        begin_questions(coqc);
        if (is_new)
            coqc->visit(coqc->data, coqc, next++);
        exchange(coqc, "Check", "dualize_has_no_more_questions", "");
        close(coqc->questions);
        coqc->questions = -1;
    }
    finish(coqc, true);
}

void coqc_compile(Context *context, const CoqSetup *setup, CoqcJob job, CoqcVisitor *visit,
                  void *data) {
    Coqc coqc = {.context = context,
                 .setup = setup,
                 .job = job,
                 .visit = visit,
                 .data = data,
                 .process = process_new(context),
                 .questions = -1,
                 .received.context = context};
    const bool is_done = context_shield(context, converse, &coqc);
    process_end(coqc.process);
    if (coqc.questions >= 0)
        close(coqc.questions);
    text_release(&coqc.received);
    if (!is_done)
        context_rethrow(context);
}
