// The verdict on a statement of a Coq file comes from the kernel's verdicts on the theorems that
// were made of it: it is proved only when all of them are. docs/coq-input.md describes the output.
#include "render/report/statements.h"

#include "render/report/results.h"

#include <string.h>

typedef enum {
    LISTED_PROVED,
    LISTED_ASSUMED,
    LISTED_UNPROVED,
    LISTED_OUTSIDE,
    LISTED_UNCHECKED,
    LISTED_COUNT,
} Listed;

static const struct {
    Style style;
    const char *verdict;
    const char *total;
    const char *json;
} LOOKS[LISTED_COUNT] = {
    [LISTED_PROVED] = {STYLE_GOOD, "proved", "proved", "proved"},
    [LISTED_ASSUMED] = {STYLE_DOUBT, "assumed", "assumed", "assumed"},
    [LISTED_UNPROVED] = {STYLE_BAD, "not proved", "not proved", "unproved"},
    [LISTED_OUTSIDE] = {STYLE_DOUBT, "outside", "outside the logic", "outside"},
    [LISTED_UNCHECKED] = {STYLE_ASIDE, "read", "read but not checked", "unproved"},
};

enum { VERDICT_WIDTH = 12 };

static Listed listed_as(const CoqStatement *statement, OwnReports reports) {
    if (statement->reason != NULL)
        return statement->is_unread ? LISTED_UNPROVED : LISTED_OUTSIDE;
    if (statement->is_assumed)
        return LISTED_ASSUMED;
    if (statement->first_theorem + statement->theorem_count > reports.count)
        return LISTED_UNCHECKED;
    for (size_t i = 0; i < statement->theorem_count; i++)
        if (reports.items[statement->first_theorem + i].status != STATUS_PROVED)
            return LISTED_UNPROVED;
    return LISTED_PROVED;
}

static const char *proof_word(const CoqStatement *statement) {
    return statement->is_translated ? "translated" : "found";
}

static bool rests_on(const TheoremReport *report, const Fact *axiom) {
    const FactVector axioms = report_axioms(report);
    for (size_t i = 0; i < axioms.count; i++)
        if (axioms.items[i] == axiom)
            return true;
    return false;
}

// Calls `visit` once for each axiom that a proved statement rests on.
static void visit_axioms(const CoqStatement *statement, OwnReports reports,
                         void (*visit)(void *data, const char *name), void *data) {
    const TheoremReport *own = reports.items + statement->first_theorem;
    for (size_t i = 0; i < statement->theorem_count; i++) {
        const FactVector axioms = report_axioms(&own[i]);
        for (size_t k = 0; k < axioms.count; k++) {
            size_t first = 0;
            while (!rests_on(&own[first], axioms.items[k]))
                first++;
            if (first == i)
                visit(data, fact_name(axioms.items[k]));
        }
    }
    for (size_t i = 0; i < statement->instantiated.count; i++)
        visit(data, statement->instantiated.items[i]->text);
}

typedef struct {
    Terminal terminal;
    const char *separator;
} AxiomPrinter;

static void print_axiom(void *data, const char *name) {
    AxiomPrinter *printer = data;
    fputs(printer->separator, printer->terminal.stream);
    terminal_print(printer->terminal, STYLE_PLAIN, name);
    printer->separator = ", ";
}

// Why a statement is not proved: the reader's note, and the first line of its first failure.
static void print_failure(Terminal terminal, const CoqStatement *statement, OwnReports reports) {
    if (statement->note != NULL) {
        fputs(": ", terminal.stream);
        terminal_print(terminal, STYLE_PLAIN, statement->note);
    }
    for (size_t i = 0; i < statement->theorem_count; i++) {
        const char *failure = reports.items[statement->first_theorem + i].failure;
        if (failure != NULL) {
            fputs(statement->note == NULL ? ": " : "; ", terminal.stream);
            terminal_write(terminal, failure, failure + strcspn(failure, "\n"));
            return;
        }
    }
}

static Listed print_statement(Terminal terminal, const CoqListing *listing,
                              const CoqStatement *statement, OwnReports reports) {
    const Listed listed = listed_as(statement, reports);
    terminal_print(terminal, LOOKS[listed].style, LOOKS[listed].verdict);
    fprintf(terminal.stream, "%*s", (int)(VERDICT_WIDTH - strlen(LOOKS[listed].verdict)), "");
    terminal_print(terminal, STYLE_PLAIN, statement->name);
    fprintf(terminal.stream, " (%sline %u)", statement->is_axiom ? "axiom, " : "",
            statement->position.line);
    if (statement->reason != NULL) {
        fputs(": ", terminal.stream);
        terminal_print(terminal, STYLE_PLAIN, statement->reason);
    } else if (listed == LISTED_UNPROVED) {
        print_failure(terminal, statement, reports);
    } else if (listed == LISTED_PROVED && listing->is_by_coq) {
        fprintf(terminal.stream, ": %s", proof_word(statement));
        visit_axioms(statement, reports, print_axiom, &(AxiomPrinter){terminal, ", assuming "});
    }
    fputc('\n', terminal.stream);
    return listed;
}

void print_statements(Terminal terminal, const char *path, CoqResults results) {
    const CoqListing *listing = results.listing;
    if (listing == NULL)
        return;
    const size_t count = listing->statements.count;
    size_t counts[LISTED_COUNT] = {0};
    const OwnReports reports = own_reports(results.checked);
    for (size_t i = 0; i < count; i++)
        counts[print_statement(terminal, listing, &listing->statements.items[i], reports)]++;
    if (counts[LISTED_UNPROVED] > 0 && !listing->is_by_coq)
        fputs("To have Coq read the file and its proofs, pass -R DIR NAME as you do to coqc.\n",
              terminal.stream);
    terminal_print(terminal, STYLE_BOLD, path);
    fprintf(terminal.stream, ": %zu statement%s", count, count == 1 ? "" : "s");
    for (size_t i = 0; i < LISTED_COUNT; i++)
        if (counts[i] > 0)
            fprintf(terminal.stream, ", %zu %s", counts[i], LOOKS[i].total);
    if (results.checked != NULL && signature_is_erased(results.checked->signature))
        fputs("; with decorations erased, which is not yet a proof", terminal.stream);
    fputc('\n', terminal.stream);
}

static void emit_entry(Emitter *emitter, const char *key, const char *text) {
    emit_text(emitter, key);
    if (text == NULL)
        emit_literal(emitter, "null");
    else
        emit_text(emitter, text);
}

static void emit_axiom(void *emitter, const char *name) {
    emit_text(emitter, name);
}

static void emit_statement(Emitter *emitter, const Theory *theory, const CoqStatement *statement,
                           OwnReports reports) {
    const Listed listed = listed_as(statement, reports);
    emit_mapping(emitter, LAYOUT_FLOW);
    emit_entry(emitter, "name", statement->name);
    emit_text(emitter, "line");
    emit_number(emitter, statement->position.line);
    emit_text(emitter, "axiom");
    emit_literal(emitter, statement->is_axiom ? "true" : "false");
    emit_entry(emitter, "status", LOOKS[listed].json);
    emit_entry(emitter, "proof", listed == LISTED_PROVED ? proof_word(statement) : NULL);
    emit_entry(emitter, "reason",
               statement->reason == NULL && listed == LISTED_UNPROVED ? statement->note
                                                                      : statement->reason);
    emit_text(emitter, "theorems");
    emit_sequence(emitter, LAYOUT_FLOW);
    for (size_t i = 0; i < statement->theorem_count; i++)
        emit_text(emitter,
                  theory->theorems.items[statement->first_theorem + i].header.name.symbol->text);
    emit_end(emitter);
    emit_text(emitter, "axioms");
    emit_sequence(emitter, LAYOUT_FLOW);
    if (listed == LISTED_PROVED)
        visit_axioms(statement, reports, emit_axiom, emitter);
    emit_end(emitter);
    emit_end(emitter);
}

void emit_statements(Emitter *emitter, CoqResults results) {
    if (results.listing == NULL)
        return;
    const OwnReports reports = own_reports(results.checked);
    emit_text(emitter, "statements");
    emit_sequence(emitter, LAYOUT_BLOCK);
    for (size_t i = 0; i < results.listing->statements.count; i++)
        emit_statement(emitter, results.theory, &results.listing->statements.items[i], reports);
    emit_end(emitter);
}
