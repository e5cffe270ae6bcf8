// The lists that `check` and `verify` print for people. Each line opens with a verdict in a column
// of its own, so that a list is easy to scan and to grep.
#include "render/report/summary.h"

#include "syntax/show.h"
#include "verify/describe.h"

#include <string.h>

enum { VERDICT_WIDTH = 10 };

static const char *plural(size_t count) {
    return count == 1 ? "" : "s";
}

static void begin_item(Terminal terminal, Style style, const char *verdict, const char *name) {
    terminal_print(terminal, style, verdict);
    fprintf(terminal.stream, "%*s", (int)(VERDICT_WIDTH - strlen(verdict)), "");
    terminal_print(terminal, STYLE_PLAIN, name);
}

static void begin_total(Terminal terminal, const char *path) {
    terminal_print(terminal, STYLE_BOLD, path);
    fputs(": ", terminal.stream);
}

static void print_theorem(Terminal terminal, const TheoremReport *report, bool is_erased) {
    const bool is_proved = report->status == STATUS_PROVED;
    const Style failure_style = report->status == STATUS_UNKNOWN ? STYLE_DOUBT : STYLE_BAD;
    begin_item(terminal, is_proved ? STYLE_GOOD : failure_style,
               is_proved && is_erased ? "passes" : status_name(report->status),
               report_name(report));
    const FactVector axioms = report->axiom_lists
                                  ? first_axioms_behind(report->axiom_lists, report->fact)
                                  : (FactVector){0};
    for (size_t i = 0; i < axioms.count && i < AXIOMS_NAMED; i++) {
        if (i == 0)
            fprintf(terminal.stream, ", from the axiom%s ", plural(axioms.count));
        else
            fputs(", ", terminal.stream);
        terminal_print(terminal, STYLE_PLAIN, fact_name(axioms.items[i]));
    }
    fputs(axioms.count > AXIOMS_NAMED ? " and others, which --json lists\n" : "\n",
          terminal.stream);
}

static void print_imported(Terminal terminal, const Checked *checked) {
    size_t imported = 0;
    size_t failed = 0;
    for (size_t i = 0; i < checked->reports.count; i++) {
        const TheoremReport *report = &checked->reports.items[i];
        imported += report->is_imported && !report->is_axiom;
        failed += report->is_imported && report->status != STATUS_PROVED;
    }
    if (failed > 0)
        fprintf(terminal.stream, "; %zu of %zu imported not proved", failed, imported);
    else if (imported > 0)
        fprintf(terminal.stream, "; %zu imported", imported);
}

void print_checked(Terminal terminal, const char *path, const Checked *checked) {
    const bool is_erased = signature_is_erased(checked->signature);
    const OwnReports reports = own_reports(checked);
    size_t proved = 0;
    for (size_t i = 0; i < reports.count; i++) {
        print_theorem(terminal, &reports.items[i], is_erased);
        proved += reports.items[i].status == STATUS_PROVED;
    }
    begin_total(terminal, path);
    if (proved < reports.count)
        fprintf(terminal.stream, "%zu of ", proved);
    fprintf(terminal.stream, "%zu theorem%s %s", reports.count, plural(reports.count),
            is_erased ? "passed with decorations erased, which is not yet a proof" : "proved");
    print_imported(terminal, checked);
    fputc('\n', terminal.stream);
}

static void print_declared(Terminal terminal, const Symbol *symbol, const char *sign,
                           const char *rest) {
    begin_item(terminal, STYLE_ASIDE, "declared", symbol->text);
    fputs(sign, terminal.stream);
    terminal_print(terminal, STYLE_PLAIN, rest);
    fputc('\n', terminal.stream);
}

// A claim means what these make of it: `forget o f == forget` is trivial if `f` is declared pure.
static void print_declarations(Terminal terminal, Signature *signature) {
    const Declarations *all = signature_declarations(signature);
    const char *of_values = string_printf(signature_context(signature), ": %s of ",
                                          word_text(signature_effect(signature), WORD_LOCATION));
    for (size_t i = 0; i < all->names.count; i++) {
        const Name *name = all->names.items[i];
        print_declared(terminal, name->symbol, of_values, show_type(signature, name->value));
        for (size_t j = 0; j < name->parents->count; j++)
            print_declared(terminal, name->symbol, " <= ", name->parents->items[j]->symbol->text);
    }
    for (size_t i = 0; i < all->operations.count; i++) {
        const Operation *operation = all->operations.items[i];
        print_declared(
            terminal, operation->symbol, ": ",
            show_arrow(signature, operation->level, operation->source, operation->target));
    }
}

void print_verified(Terminal terminal, const char *path, const Certificate *certificate,
                    const char *against) {
    Signature *signature = certificate->signature;
    if (against == NULL)
        print_declarations(terminal, signature);
    size_t axioms = 0;
    for (size_t i = 0; i < certificate->facts.count; i++) {
        const Fact *fact = certificate->facts.items[i].fact;
        const char *statement = show_statement(signature, fact_statement(fact));
        const bool is_axiom = fact_is_axiom(fact);
        axioms += is_axiom;
        begin_item(terminal, is_axiom ? STYLE_DOUBT : STYLE_GOOD, is_axiom ? "axiom" : "verified",
                   fact_name(fact));
        fputs(": ", terminal.stream);
        terminal_print(terminal, STYLE_PLAIN, statement);
        fputc('\n', terminal.stream);
    }
    const size_t theorems = certificate->facts.count - axioms;
    begin_total(terminal, path);
    fprintf(terminal.stream, "%zu theorem%s verified and %zu axiom%s assumed, in %s theory of %s\n",
            theorems, plural(theorems), axioms, plural(axioms),
            signature_is_closed(signature) ? "a closed" : "an open",
            word_text(signature_effect(signature), WORD_EFFECT));
    if (against != NULL) {
        begin_total(terminal, path);
        fputs("it has the declarations, axioms and claims of ", terminal.stream);
        terminal_print(terminal, STYLE_PLAIN, against);
        fputc('\n', terminal.stream);
    }
}
