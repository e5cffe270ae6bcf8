// Supervises the checker for an editor. A theorem's key is a hash of the declarations, of its own
// text, and of the statement and status of each fact that it cites. If the memo has that key as
// proved, the theorem is granted. If it has it as failed, the old diagnostics are given again.
// Those also depend on the facts that were not cited, since they suggest some.
//
// There is one thread. So that a hopeless `auto` holds nothing up, a theorem that takes long is
// stopped, marked as slow and passed over. The server comes back to it when it has nothing else to
// do, and drops it again when a message arrives.
#include "lsp/recheck.h"

#include "lsp/fingerprint.h"
#include "lsp/occurrence.h"

#include <time.h>

// In milliseconds of this thread's work.
enum {
    SLOW_THEOREM = 250,
    SLOW_AFTER_ANOTHER = 25, // once one theorem is slow
    PATIENCE = 250,          // after which a check gives way to a message
    LONGEST_FOR_A_REQUEST = 2000,
    COSTLY_CHECK = 10,
};

typedef struct {
    Supervisor supervisor;
    Analysis *analysis;
    CheckOptions options;
    bool has_span;
    Position from; // the span
    Position to;
    Treatment in_span;
    bool takes_up_slow;
    bool has_slow;
    bool breaks_off;
    uint64_t started;
    uint64_t declarations;
    uint64_t earlier_facts; // a hash of all so far
    Table facts;            // by symbol: a hash of the statement and the status

    // Of the theorem in hand.
    TheoremFingerprint fingerprint;
    uint64_t key;
    Treatment treatment;
    size_t first_diagnostic;
    uint64_t theorem_started;
    bool is_slow;
    bool is_stopped;
} Recheck;

static uint64_t now(void) {
    struct timespec time = {0};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return (uint64_t)time.tv_sec * 1000 + (uint64_t)time.tv_nsec / 1000000;
}

static bool is_wanted_elsewhere(const Recheck *recheck) {
    Channel *channel = recheck->analysis->channel;
    return channel_wait(channel, 0) || channel->has_ended;
}

static bool should_stop(void *supervisor) {
    Recheck *recheck = supervisor;
    const uint64_t spent =
        now() - (recheck->has_span ? recheck->started : recheck->theorem_started);
    if (recheck->has_span)
        recheck->is_stopped |=
            spent > LONGEST_FOR_A_REQUEST || (spent > PATIENCE && is_wanted_elsewhere(recheck));
    else if (recheck->is_slow)
        recheck->is_stopped |= is_wanted_elsewhere(recheck);
    else
        recheck->is_stopped |= spent > (recheck->has_slow ? SLOW_AFTER_ANOTHER : SLOW_THEOREM);
    return recheck->is_stopped;
}

// A diagnostic in another file than its theorem is the note at the importer's name.
static void replay(const Recheck *recheck, const Remembered *result, Position name) {
    for (size_t i = 0; i < result->diagnostic_count; i++) {
        const Diagnostic *kept = &result->diagnostics[i];
        const Position position = {name.source, name.line + kept->position.line,
                                   kept->position.column};
        report(recheck->analysis->context, kept->severity,
               position.column > 0 ? position : recheck->analysis->theory->header.name.position,
               "%s", kept->message);
    }
}

static void remember(const Recheck *recheck, const TheoremReport *theorem) {
    Context *context = recheck->analysis->context;
    const Position name = theorem->written->header.name.position;
    Remembered result = {.is_slow = recheck->is_slow || recheck->is_stopped};
    if (!recheck->is_stopped) {
        result.is_proved = theorem->fact != NULL;
        result.has_failed = !result.is_proved;
        result.layout = recheck->fingerprint.layout;
        result.earlier_facts = recheck->earlier_facts;
        result.diagnostic_count = diagnostic_count(context) - recheck->first_diagnostic;
    }
    Diagnostic *diagnostics = NEW_ARRAY(context, Diagnostic, result.diagnostic_count);
    for (size_t i = 0; i < result.diagnostic_count; i++) {
        diagnostics[i] = *diagnostic_at(context, recheck->first_diagnostic + i);
        Position *position = &diagnostics[i].position;
        position->line -= name.line;
        position->column = position->source.index == name.source.index ? position->column : 0;
    }
    result.diagnostics = diagnostics;
    memo_put(&recheck->analysis->buffer->memo, recheck->key, result);
}

static Treatment treatment_for_span(const Recheck *recheck, const TheoremReport *theorem,
                                    const Remembered *result) {
    if (!theorem->is_imported && !is_before(recheck->to, theorem->written->header.name.position) &&
        !is_before(last_position_in(theorem->written), recheck->from))
        return theorem->is_axiom ? TREATMENT_GRANT : recheck->in_span;
    const bool has_failed = result && result->has_failed;
    return has_failed || recheck->in_span == TREATMENT_STATE ? TREATMENT_SKIP : TREATMENT_GRANT;
}

static Treatment treatment_for_all(Recheck *recheck, const TheoremReport *theorem,
                                   const Remembered *result) {
    const Identifier name = theorem->written->header.name;
    if (theorem->is_axiom || (result && result->is_proved))
        return TREATMENT_GRANT;
    if (result && result->has_failed && result->layout == recheck->fingerprint.layout &&
        (result->earlier_facts == recheck->earlier_facts || recheck->analysis->preview.bytes)) {
        replay(recheck, result, name.position);
        return TREATMENT_SKIP;
    }
    recheck->is_slow = result && result->is_slow;
    if (!recheck->is_slow || recheck->takes_up_slow) {
        recheck->theorem_started = now();
        return TREATMENT_PROVE;
    }
    recheck->has_slow = true;
    report(recheck->analysis->context, SEVERITY_WARNING, name.position,
           "`%s` is not proved yet: it takes long, and is still being checked", name.symbol->text);
    return TREATMENT_GRANT;
}

static Treatment before(Supervisor *supervisor, const Checked *checked, size_t index) {
    Recheck *recheck = (Recheck *)supervisor;
    const TheoremReport *theorem = &checked->reports.items[index];
    const Symbol *home = theorem->home->header.name.symbol;
    const uint64_t place = hash_mix(hash_bytes(home->text, home->length), theorem->is_axiom);
    recheck->fingerprint = fingerprint_theorem(theorem->written, &recheck->facts);
    recheck->fingerprint.statement = hash_mix(recheck->fingerprint.statement, place);
    recheck->key = hash_mix(hash_mix(recheck->declarations, place), recheck->fingerprint.whole);
    recheck->first_diagnostic = diagnostic_count(recheck->analysis->context);
    recheck->is_slow = recheck->is_stopped = false;
    const Remembered *result = memo_get(&recheck->analysis->buffer->memo, recheck->key);
    recheck->treatment = recheck->has_span ? treatment_for_span(recheck, theorem, result)
                                           : treatment_for_all(recheck, theorem, result);
    return recheck->treatment;
}

static void after(Supervisor *supervisor, const Checked *checked, size_t index, Outcome outcome) {
    Recheck *recheck = (Recheck *)supervisor;
    Context *context = recheck->analysis->context;
    const TheoremReport *theorem = &checked->reports.items[index];
    const uint64_t fact = hash_mix(recheck->fingerprint.statement, theorem->fact != NULL);
    table_put_index(context, &recheck->facts, theorem->written->header.name.symbol->id,
                    (size_t)(fact >> 1U));
    const bool is_news = !recheck->has_span && recheck->treatment == TREATMENT_PROVE;
    if (is_news && (outcome != OUTCOME_MALFORMED || recheck->is_stopped))
        remember(recheck, theorem);
    recheck->earlier_facts = hash_mix(recheck->earlier_facts, fact);
    if (!is_news)
        return;
    recheck->takes_up_slow &= !recheck->is_slow;
    recheck->breaks_off =
        recheck->is_stopped ||
        (!recheck->is_slow && recheck->theorem_started - recheck->started > PATIENCE &&
         channel_wait(recheck->analysis->channel, 0));
    if (recheck->breaks_off)
        context_abort(context);
}

static void run(void *argument) {
    Recheck *recheck = argument;
    Analysis *analysis = recheck->analysis;
    recheck->supervisor = (Supervisor){before, after, should_stop};
    recheck->options.supervisor = &recheck->supervisor;
    recheck->started = now();
    recheck->declarations = fingerprint_declarations(analysis->context, analysis->theory);
    analysis->checked = check_theory(analysis->context, analysis->theory, recheck->options);
}

BufferState recheck_all(Analysis *analysis) {
    Buffer *buffer = analysis->buffer;
    Recheck recheck = {.analysis = analysis, .takes_up_slow = buffer->state == BUFFER_WAITING};
    const uint64_t started = now();
    if (buffer->state == BUFFER_CHANGED)
        analysis->preview = preview_text(&buffer->baseline, analysis->context, &analysis->lines);
    if (analysis_read(analysis))
        context_shield(analysis->context, run, &recheck);
    if (buffer->state == BUFFER_CHANGED)
        buffer->is_costly = now() - started > COSTLY_CHECK;
    if (recheck.breaks_off)
        return BUFFER_CHANGED;
    const Checked *checked =
        analysis->checked && analysis->checked->kernel ? analysis->checked : NULL;
    if (checked)
        memo_trim(&buffer->memo, checked->reports.count + buffer->baseline.count);
    if (analysis->preview.bytes)
        return BUFFER_PREVIEWED;
    if (checked && !recheck.has_slow)
        baseline_record(&buffer->baseline, analysis->context, &analysis->lines, checked);
    return recheck.has_slow ? BUFFER_WAITING : BUFFER_CHECKED;
}

void recheck_span(Analysis *analysis, Span span, Treatment treatment) {
    const Lines *lines = &analysis->lines;
    Recheck recheck = {.analysis = analysis,
                       .options = {.keep_proofs = true, .keep_outlines = true},
                       .has_span = true,
                       .from = position_of_offset(lines, line_at(lines, span.start).start),
                       .to = position_of_offset(lines, span.end),
                       .in_span = treatment};
    enum { LONGEST_LINE = 1000 }; // a longer one may hold many theorems
    if (span.start - line_at(lines, span.start).start > LONGEST_LINE)
        recheck.from.column = position_of_offset(lines, span.start - LONGEST_LINE).column;
    context_shield(analysis->context, run, &recheck);
}
