// The edits that the server offers for the lines at the cursor: applying a "did you mean", filling
// a hole, citing the facts that `auto` lacks, and writing an `auto` out as steps. It also shows the
// dual of a buffer. The theorems on those lines are checked anew, so each edit fits today's text.
#include "lsp/request.h"

#include "check/prove.h"
#include "dual/dual.h"
#include "lsp/occurrence.h"
#include "lsp/proof_edit.h"
#include "lsp/recheck.h"
#include "lsp/uri.h"
#include "syntax/print.h"

enum { MOST_WRITTEN_OUT = 8, NEAR_BYTES = 200 };

static const char QUICK_FIX[] = "quickfix";
static const char REWRITE[] = "refactor.rewrite";
static const char SOURCE[] = "source";

typedef struct {
    const EditorRequest *request;
    Context *context;
    const Analysis *analysis;
    Span near; // the lines of the range, or on a long line the part around it
    size_t written_out;
} ActionLister;

// The editor may ask for some kinds only; `refactor` stands for all that begin with it.
static bool is_wanted(const ActionLister *lister, const char *kind) {
    const Node *only = member(lister->request->params, "context.only");
    if (!only || only->kind != NODE_SEQUENCE)
        return true;
    for (size_t i = 0; i < only->count; i++)
        if (only->items[i].kind == NODE_SCALAR &&
            strncmp(kind, only->items[i].text, only->items[i].count) == 0)
            return true;
    return false;
}

static bool is_near(const ActionLister *lister, Span span) {
    return span.start <= lister->near.end && lister->near.start <= span.end;
}

static void put_action(const ActionLister *lister, const char *kind, const char *title,
                       TextEdit edit) {
    Emitter *out = lister->request->result;
    const Lines *lines = &lister->analysis->lines;
    const bool ends_in_crlf = lines->text.bytes[line_numbered(lines, 0).end] == '\r';
    Text text = {.context = lister->context};
    for (const char *at = edit.text; *at != '\0'; at++) {
        if (*at == '\n' && ends_in_crlf)
            text_append_char(&text, '\r');
        text_append_char(&text, *at);
    }
    emit_mapping(out, LAYOUT_FLOW);
    put_text_member(out, "title", title);
    put_text_member(out, "kind", kind);
    open_object_member(out, "edit");
    open_object_member(out, "changes");
    open_list_member(out, lister->analysis->buffer->uri);
    emit_mapping(out, LAYOUT_FLOW);
    put_range_member(out, "range", lines, edit.span);
    put_text_member(out, "newText", text_finish(&text));
    for (size_t depth = 5; depth > 0; depth--)
        emit_end(out);
}

// Where the word that a message quotes last before `end` stands, from the diagnostic's position on.
static Span misspelt_word(const Lines *lines, const Diagnostic *diagnostic, const char *end) {
    const Span token = token_at(lines, diagnostic->position);
    const char *quotes[2] = {NULL, NULL};
    for (const char *at = diagnostic->message; at < end; at++) {
        if (*at == '`') {
            quotes[0] = quotes[1];
            quotes[1] = at;
        }
    }
    const size_t length = quotes[0] ? (size_t)(quotes[1] - quotes[0] - 1) : 0;
    for (size_t at = token.start;
         length > 0 && at < token.start + NEAR_BYTES && at + length <= lines->text.length; at++)
        if (memcmp(lines->text.bytes + at, quotes[0] + 1, length) == 0 &&
            (at == token.start || word_at(lines, at).start == at))
            return (Span){at, at + length};
    return token;
}

static void offer_spelling(const ActionLister *lister, const Diagnostic *diagnostic) {
    static const char QUESTION[] = "did you mean `";
    const char *question = strstr(diagnostic->message, QUESTION);
    if (!question || diagnostic->position.source.index != lister->analysis->source.index)
        return;
    const char *start = question + strlen(QUESTION);
    const char *word = string_copy(lister->context, start, strcspn(start, "`"));
    const Span span = misspelt_word(&lister->analysis->lines, diagnostic, question);
    if (is_near(lister, span))
        put_action(lister, QUICK_FIX, string_printf(lister->context, "Change to `%s`", word),
                   (TextEdit){span, word});
}

static void offer_repair(const ActionLister *lister, const Repair *repair) {
    const Span span = span_of_justification(&lister->analysis->lines, repair->faulty);
    if (!is_near(lister, span))
        return;
    Text text = {.context = lister->context};
    print_justification(&text, lister->analysis->theory->effect, &repair->replacement);
    const char *by = text_finish(&text);
    const char *title =
        repair->faulty->kind == BY_AUTO ? "Cite what proves it:" : "Fill this hole with";
    put_action(lister, QUICK_FIX, string_printf(lister->context, "%s `%s`", title, by),
               (TextEdit){span, by});
}

// `prove` writes out each link that has an outline, so it is shown only that of one link.
static void offer_written_out(ActionLister *lister, const TheoremReport *given, size_t link) {
    const Analysis *analysis = lister->analysis;
    if (!given->links.items[link].outline ||
        !is_near(lister,
                 span_of_justification(&analysis->lines, given->links.items[link].justification)) ||
        lister->written_out++ >= MOST_WRITTEN_OUT)
        return;
    TheoremReport report = *given;
    report.links.items = NEW_ARRAY(lister->context, LinkReport, report.links.count);
    for (size_t i = 0; i < report.links.count; i++) {
        report.links.items[i] = given->links.items[i];
        report.links.items[i].outline = i == link ? given->links.items[i].outline : NULL;
    }
    Checked checked = *analysis->checked;
    checked.reports.items = &report;
    checked.reports.count = 1;
    const Theory *changed = theory_with_written_proofs(lister->context, &checked);
    put_action(
        lister, REWRITE, "Write out this `auto`",
        proof_edit(analysis, changed, (size_t)(given->written - analysis->theory->theorems.items)));
}

static void offer_dual(const ActionLister *lister) {
    static const char TITLE[] = "Show the dual";
    Emitter *out = lister->request->result;
    emit_mapping(out, LAYOUT_FLOW);
    put_text_member(out, "title", TITLE);
    put_text_member(out, "kind", SOURCE);
    open_object_member(out, "command");
    put_text_member(out, "title", TITLE);
    put_text_member(out, "command", DUAL_COMMAND);
    open_list_member(out, "arguments");
    emit_text(out, lister->analysis->buffer->uri);
    for (size_t depth = 3; depth > 0; depth--)
        emit_end(out);
}

static Span surroundings(const Lines *lines, Span range) {
    const size_t start = line_at(lines, range.start).start;
    const size_t end = line_at(lines, range.end).end;
    return (Span){range.start - start > NEAR_BYTES ? range.start - NEAR_BYTES : start,
                  end - range.end > NEAR_BYTES ? range.end + NEAR_BYTES : end};
}

void answer_code_action(EditorRequest *request) {
    Analysis *analysis = &request->analysis;
    const Span range = member_range(request->context, &analysis->lines, request->params);
    ActionLister lister = {request, request->context, analysis,
                           surroundings(&analysis->lines, range), 0};
    const bool is_read = analysis_read(analysis);
    if (is_read)
        recheck_span(analysis, lister.near, TREATMENT_PROVE);
    emit_sequence(request->result, LAYOUT_FLOW);
    for (size_t i = 0; is_wanted(&lister, QUICK_FIX) && i < diagnostic_count(request->context); i++)
        offer_spelling(&lister, diagnostic_at(request->context, i));
    for (size_t i = 0; analysis->checked && i < analysis->checked->reports.count; i++) {
        const TheoremReport *report = &analysis->checked->reports.items[i];
        for (size_t j = 0; is_wanted(&lister, QUICK_FIX) && j < report->repairs.count; j++)
            offer_repair(&lister, &report->repairs.items[j]);
        for (size_t j = 0; is_wanted(&lister, REWRITE) && j < report->links.count; j++)
            offer_written_out(&lister, report, j);
    }
    if (is_read && request->editor.shows_documents && is_wanted(&lister, SOURCE) &&
        is_near(&lister, token_at(&analysis->lines, analysis->theory->header.name.position)))
        offer_dual(&lister);
    emit_end(request->result);
}

// The buffer need not be proved: an unfinished proof has an unfinished dual.
void answer_dual(EditorRequest *request) {
    Context *context = request->context;
    Analysis *analysis = &request->analysis;
    if (!analysis_read(analysis))
        context_escape(context);
    const Theory *dual = theory_dual(context, analysis->theory);
    const char *text = text_like_buffer(analysis, dual);
    emit_text(request->result, text);
    if (request->editor.shows_documents)
        request->uri_to_show = uri_of_cached(
            context,
            string_printf(context, "%s.dual.%s", analysis->theory->header.name.symbol->text,
                          *text == '{' ? "json" : "yaml"),
            (Bytes){text, strlen(text)});
}
