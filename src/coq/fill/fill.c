// Puts scripts in the place of `Admitted.`, and has Coq compile the result. If Coq refuses a
// script, that lemma stays admitted and the rest are tried again. An attempt that the author had
// begun is kept as a comment. The edits are made on the file's own bytes, whatever its line ends.
#include "coq/fill/fill.h"

#include "coq/read/lemmas.h"

#include <string.h>

enum { INDENT_STEP = 2 };

typedef struct {
    const CoqItem *item;
    const char *script; // NULL once Coq has refused it
    size_t indent;
    uint32_t first_line; // in the new file
    uint32_t last_line;
} Filling;

typedef struct {
    Context *context;
    const CoqSetup *setup;
    const Source *source;
    Bytes original;
    VECTOR(Filling) fillings;
    const char *line_end;
    Text text;
    uint32_t line;
    size_t decoded; // how much has been passed of the source's text,
    size_t raw;     // and of the original
    SourceId result;
} Filler;

static void append_counting(Filler *filler, const char *bytes, size_t length) {
    text_append_bytes(&filler->text, bytes, length);
    for (size_t i = 0; i < length; i++)
        filler->line += bytes[i] == '\n';
}

// Moves on to the printable ASCII character at `offset` of the source's text. Decoding keeps the
// order of those characters, and so the same one is found in the original by counting.
static void move_to(Filler *filler, size_t offset, bool copies) {
    const char wanted = filler->source->text[offset];
    size_t count = 1;
    for (; filler->decoded < offset; filler->decoded++)
        count += filler->source->text[filler->decoded] == wanted;
    const size_t start = filler->raw;
    while (filler->raw < filler->original.length &&
           (count -= filler->original.bytes[filler->raw] == wanted) > 0)
        filler->raw++;
    if (copies)
        append_counting(filler, filler->original.bytes + start, filler->raw - start);
}

// The same up to the period that ends at `end`, and past it.
static void pass_period(Filler *filler, size_t end, bool copies) {
    move_to(filler, end - 1, copies);
    filler->decoded++;
    filler->raw++;
}

static void append_lines(Filler *filler, const char *lines) {
    for (; *lines; lines++)
        append_counting(filler, *lines == '\n' ? filler->line_end : lines,
                        *lines == '\n' ? strlen(filler->line_end) : 1);
}

// `Admitted` makes a lemma depend on all the variables of its sections, and `Qed` must do the same.
static void append_filling(Filler *filler, Filling *filling) {
    const CoqItem *item = filling->item;
    const char *opening = item->is_in_section ? " using All." : ".";
    pass_period(filler, item->script_start, true);
    filling->first_line = filler->line;
    append_lines(filler, item->has_bare_proof ? opening : ".");
    if (item->has_attempt)
        append_lines(filler, " (*");
    move_to(filler, item->closing_start, true);
    if (item->has_attempt)
        append_lines(filler, "*)\n");
    const size_t indent = filling->indent;
    if (!item->has_proof_keyword)
        append_lines(filler, string_printf(filler->context, "Proof%s\n", opening));
    size_t blanks = filler->text.length;
    while (blanks > 0 && filler->text.bytes[blanks - 1] == ' ')
        blanks--;
    const bool starts_line = blanks == 0 || filler->text.bytes[blanks - 1] == '\n';
    const size_t had = starts_line ? filler->text.length - blanks : 0;
    append_lines(filler, starts_line ? "" : "\n");
    append_lines(filler,
                 filling->script + (had < indent + INDENT_STEP ? had : indent + INDENT_STEP));
    append_lines(filler, string_printf(filler->context, "%*sQed.", (int)indent, ""));
    pass_period(filler, item->closing_end, false);
    filling->last_line = filler->line;
}

static Bytes with_fillings(Filler *filler) {
    filler->line = 1;
    filler->decoded = filler->raw = 0;
    for (size_t i = 0; i < filler->fillings.count; i++)
        if (filler->fillings.items[i].script)
            append_filling(filler, &filler->fillings.items[i]);
    text_append_bytes(&filler->text, filler->original.bytes + filler->raw,
                      filler->original.length - filler->raw);
    const size_t length = filler->text.length;
    return (Bytes){text_finish(&filler->text), length};
}

static void compile(void *argument) {
    const Filler *filler = argument;
    coqc_compile(filler->context, filler->setup, (CoqcJob){filler->result, NULL, 0}, NULL, NULL);
}

static void stays_admitted(Context *context, const CoqItem *item, Severity severity,
                           const char *why) {
    report(context, severity, item->position, "`%s` stays admitted: %s", item->name, why);
}

// False if Coq refuses one of the scripts, which is then withdrawn.
static bool is_accepted(Filler *filler, Bytes bytes) {
    Context *context = filler->context;
    filler->result = source_decode(context, filler->source->path, bytes);
    const size_t said = diagnostic_count(context);
    if (context_shield(context, compile, filler))
        return true;
    for (size_t i = 0; !context_is_exhausted(context) && i < filler->fillings.count; i++) {
        Filling *filling = &filler->fillings.items[i];
        const Diagnostic error = *diagnostic_at(context, said);
        if (!filling->script || error.position.line < filling->first_line ||
            error.position.line > filling->last_line)
            continue;
        diagnostics_truncate(context, said);
        stays_admitted(
            context, filling->item, SEVERITY_ERROR,
            string_printf(context,
                          "it is proved, but the script for it does not suit this file. %s",
                          error.message));
        filling->script = NULL;
        return false;
    }
    context_rethrow(context);
}

static size_t indent_of(const Source *source, const CoqItem *item) {
    size_t start = item->statement_start;
    while (start > 0 && source->text[start - 1] != '\n')
        start--;
    return strspn(source->text + start, " ");
}

static bool is_proved(const Checked *checked, const CoqStatement *entry) {
    const TheoremReport *reports =
        checked->reports.items + checked->theory->axioms.count + entry->first_theorem;
    for (size_t i = 0; i < entry->theorem_count; i++)
        if (reports[i].status != STATUS_PROVED)
            return false;
    return true;
}

// False if it is an equation, or may be one, and stays admitted.
static bool plan(Filler *filler, const AdmittedLemmas *read, const AdmittedLemma *lemma,
                 const Checked *checked) {
    Context *context = filler->context;
    const CoqStatement *entries = read->read.listing->statements.items + lemma->first_entry;
    for (size_t i = 0; i < lemma->entry_count; i++) {
        const bool is_no_equation = lemma->entry_count == 1 && !entries[i].is_unread;
        if (entries[i].reason) {
            stays_admitted(context, lemma->item, is_no_equation ? SEVERITY_WARNING : SEVERITY_ERROR,
                           entries[i].reason);
            return is_no_equation;
        }
        if (!is_proved(checked, &entries[i]))
            return false; // the checker has said why
    }
    Filling filling = {.item = lemma->item, .indent = indent_of(filler->source, lemma->item)};
    Text script = {.context = context};
    const char *failure = append_lemma_script(&script, read, lemma, filling.indent + INDENT_STEP);
    filling.script = text_finish(&script);
    if (failure)
        stays_admitted(context, lemma->item, SEVERITY_ERROR, failure);
    else
        PUSH(context, &filler->fillings, filling);
    return !failure;
}

FilledFile fill_admitted(Context *context, const CoqSetup *setup, SourceId source, Bytes original,
                         const AdmittedLemmas *read, const Checked *checked) {
    const Source decoded = *source_get(context, source);
    if (memchr(original.bytes, '\0', original.length))
        fail(context, (Position){source, 1, 1},
             "Coq cannot read this encoding; save the file as UTF-8");
    Filler filler = {.context = context,
                     .setup = setup,
                     .source = &decoded,
                     .original = original,
                     .line_end = strstr(original.bytes, "\r\n") ? "\r\n" : "\n",
                     .text.context = context};
    FilledFile file = {original, 0, 0};
    for (size_t i = 0; i < read->lemmas.count; i++)
        file.left += !plan(&filler, read, &read->lemmas.items[i], checked);
    for (file.filled = filler.fillings.count; file.filled > 0; file.filled--, file.left++) {
        const Bytes bytes = with_fillings(&filler);
        if (is_accepted(&filler, bytes)) {
            file.bytes = bytes;
            break;
        }
    }
    return file;
}
