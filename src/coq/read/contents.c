// Finds the declarations of a Coq file by the first words of its sentences. A declaration is asked
// about just before the next `End` of a module: by then its sections are closed, so that its
// statement has all of its hypotheses, and a functor around it is still open.
#include "coq/read/contents.h"

#include "base/embedded.h"
#include "base/text.h"
#include "coq/scan/lexer.h"

#include <string.h>

static const char LEMMAS[] = "Lemma Theorem Corollary Fact Remark Proposition Property Goal";
static const char AXIOMS[] = "Axiom Axioms Parameter Parameters Conjecture Conjectures";
static const char VARIABLES[] = "Variable Variables Hypothesis Hypotheses Context";
static const char DEFINITIONS[] = "Definition Example Instance Fixpoint";

typedef struct {
    const char *path; // of the innermost module
    bool is_section;
    const char *variables; // the words that declare those of the open sections
    size_t goal_count;
} OpenBlock;

typedef struct {
    Context *context;
    const char *text;
    CoqContents contents;
    VECTOR(OpenBlock) blocks;
    Table stated;
    const Lexeme *keyword;
    const Lexeme *end;
    const char *doc;
    size_t first_open;    // the items from here on wait for the end of their proof
    size_t first_waiting; // and these for a pause
} Browser;

static size_t offset_of(const Browser *browser, const char *place) {
    return (size_t)(place - browser->text);
}

// The next lexeme that is outside the brackets, or the `match`, that this one may open.
static const Lexeme *skip_group(const Lexeme *lexeme) {
    size_t depth = 0;
    do {
        depth += lexeme_among(lexeme, "( { [ #[ match");
        depth -= depth > 0 && lexeme_among(lexeme, ") } ] end");
    } while (lexeme->kind != LEXEME_END && (++lexeme, depth > 0));
    return lexeme;
}

static const Lexeme *find_outside_groups(const Lexeme *lexeme, const char *signs) {
    while (lexeme->kind != LEXEME_END && !lexeme_among(lexeme, signs))
        lexeme = skip_group(lexeme);
    return lexeme;
}

// Appends the words that the binders among these lexemes declare.
static const char *with_bound_words(Context *context, const char *words, const Lexeme *first,
                                    const Lexeme *after) {
    Text text = {.context = context};
    text_append(&text, words);
    for (; first < after && !lexeme_is(first, ":"); first = skip_group(first))
        for (const Lexeme *word = first + lexeme_among(first, "( { ["); word->kind == LEXEME_WORD;
             word++)
            text_printf(&text, "%s ", word->symbol->text);
    return text_finish(&text);
}

// `name` is the keyword if the declaration has no name.
static void add_item(Browser *browser, CoqItemKind kind, const Lexeme *name) {
    Context *context = browser->context;
    OpenBlock *block = &LAST(&browser->blocks);
    const char *listed = name->symbol->text;
    const char *own = listed;
    if (name == browser->keyword) {
        OpenBlock *module = block;
        while (module->is_section)
            module--;
        const size_t count = module->goal_count++;
        listed = string_printf(context, "%s_%u", listed, name->position.line);
        own = count ? string_printf(context, "Unnamed_thm%zu", count - 1) : "Unnamed_thm";
    } else if (!table_add(context, &browser->stated, name->symbol->id) && strchr(block->path, '.'))
        listed = string_printf(context, "%s.%s", strrchr(block->path, '.') + 1, listed);
    const Lexeme *binders = name == browser->keyword ? browser->end : name + 1;
    PUSH(context, &browser->contents.items,
         (CoqItem){.kind = kind,
                   .name = listed,
                   .path = string_printf(context, "%s.%s", block->path, own),
                   .doc = browser->doc,
                   .position = name->position,
                   .pause = SIZE_MAX,
                   .context_words =
                       with_bound_words(context, block->variables, binders, browser->end),
                   .is_in_section = block->is_section,
                   .statement_start = offset_of(browser, browser->keyword->start),
                   .script_start = offset_of(browser, browser->end->end)});
}

// `Lemma a : A with b : B.` has two statements.
static void add_statements(Browser *browser, CoqItemKind kind) {
    const bool is_goal = lexeme_is(browser->keyword, "Goal");
    if (is_goal)
        add_item(browser, kind, browser->keyword);
    for (const Lexeme *before = browser->keyword; !is_goal && before != browser->end;
         before = find_outside_groups(before + 1, "with"))
        if (before[1].kind == LEXEME_WORD)
            add_item(browser, kind, before + 1);
}

// `Axioms a b : T` and `Axioms (a : T) (b : U)`.
static void add_axioms(Browser *browser) {
    const Lexeme *first = browser->keyword + 1;
    const bool is_grouped = lexeme_is(first, "(");
    for (; first != browser->end; first = is_grouped ? skip_group(first) : browser->end)
        for (const Lexeme *name = first + is_grouped; name->kind == LEXEME_WORD; name++)
            add_item(browser, ITEM_AXIOM, name);
}

static void close_proof(Browser *browser, const Lexeme *start) {
    const Lexeme *keyword = browser->keyword;
    for (; browser->first_open < browser->contents.items.count; browser->first_open++) {
        CoqItem *item = &browser->contents.items.items[browser->first_open];
        item->ending = lexeme_is(keyword, "Admitted") ? ENDS_ADMITTED
                       : lexeme_is(keyword, "Abort")  ? ENDS_ABORTED
                                                      : ENDS_PROVED;
        item->closing_start = offset_of(browser, start->start);
        item->closing_end = offset_of(browser, browser->end->end);
        const bool is_renamed =
            lexeme_among(keyword, "Save Defined") && keyword + 1 != browser->end;
        if (!strstr(item->path, ".Unnamed_thm") || (!is_renamed && item->ending != ENDS_ABORTED))
            continue;
        OpenBlock *module = &LAST(&browser->blocks);
        while (module->is_section)
            module--;
        module->goal_count -= module->goal_count > 0;
        if (is_renamed) {
            item->name = keyword[1].symbol->text;
            item->path = string_printf(browser->context, "%s.%s", module->path, item->name);
        }
    }
}

static void add_pause(Browser *browser, size_t offset) {
    CoqContents *contents = &browser->contents;
    if (browser->first_waiting == contents->items.count ||
        browser->first_open < contents->items.count)
        return;
    for (; browser->first_waiting < contents->items.count; browser->first_waiting++)
        contents->items.items[browser->first_waiting].pause = contents->pauses.count;
    PUSH(browser->context, &contents->pauses, offset);
}

// A module has a body unless it has a `:=` that belongs to no `with`.
static void open_module(Browser *browser) {
    const Lexeme *name = browser->keyword + 1;
    name += lexeme_among(name, "Type Import Export");
    name = name->kind == LEXEME_WORD ? name : skip_group(name + lexeme_is(name, "-"));
    int balance = 0;
    for (const Lexeme *at = name; at != browser->end; at = skip_group(at))
        balance += lexeme_is(at, ":=") - lexeme_is(at, "with");
    const char *outer = LAST(&browser->blocks).path;
    if (balance <= 0)
        PUSH(browser->context, &browser->blocks,
             (OpenBlock){string_printf(browser->context, "%s.%s", outer, name->symbol->text), false,
                         "", 0});
}

// A file that Dualize has written may carry its library, whose lemmas are not the file's
// statements.
static bool is_in_carried_library(const Browser *browser) {
    static const char OUTER[] = ".Dualize.";
    const char *path = strchr(LAST(&browser->blocks).path, '.');
    return path && strncmp(path, OUTER, strlen(OUTER)) == 0 &&
           embedded_file(
               string_printf(browser->context, "theories/coq/%s.v", path + strlen(OUTER)));
}

static void browse_declaration(Browser *browser) {
    const Lexeme *keyword = browser->keyword;
    OpenBlock *block = &LAST(&browser->blocks);
    const bool was_in_proof = browser->first_open < browser->contents.items.count;
    bool opens_proof = false;
    if (was_in_proof)
        LAST(&browser->contents.items).has_attempt = true;
    if (lexeme_among(keyword, LEMMAS)) {
        add_statements(browser, ITEM_LEMMA);
        opens_proof = true;
    } else if (lexeme_among(keyword, DEFINITIONS)) {
        add_statements(browser, ITEM_DEFINITION);
        size_t lets = 0;
        const Lexeme *sign = keyword;
        while ((sign = find_outside_groups(sign + 1, "let :=")) != browser->end &&
               (lexeme_is(sign, "let") ? ++lets : lets--) > 0)
            continue;
        opens_proof = sign == browser->end;
    } else if (lexeme_among(keyword, VARIABLES) && block->is_section)
        block->variables =
            with_bound_words(browser->context, block->variables, keyword + 1, browser->end);
    else if (lexeme_among(keyword, AXIOMS) || lexeme_among(keyword, VARIABLES))
        add_axioms(browser);
    if (!opens_proof && !was_in_proof)
        browser->first_open = browser->contents.items.count;
}

static void browse_sentence(Browser *browser, const Lexeme *start) {
    const Lexeme *keyword = start;
    while (lexeme_among(keyword,
                        "Local Global Program Polymorphic Monomorphic Time Timeout Redirect #["))
        keyword = skip_group(lexeme_among(keyword, "Timeout Redirect") ? keyword + 1 : keyword);
    browser->keyword = keyword;
    const bool is_in_proof = browser->first_open < browser->contents.items.count;
    if (lexeme_among(keyword, "Qed Defined Admitted Save Abort") ||
        (lexeme_is(keyword, "Proof") && keyword + 1 != browser->end &&
         !lexeme_among(keyword + 1, "with using Mode")))
        close_proof(browser, start);
    else if (lexeme_is(keyword, "Proof") && is_in_proof) {
        LAST(&browser->contents.items).script_start = offset_of(browser, browser->end->end);
        LAST(&browser->contents.items).has_proof_keyword = true;
        LAST(&browser->contents.items).has_bare_proof = keyword + 1 == browser->end;
    } else if (lexeme_is(keyword, "Module"))
        open_module(browser);
    else if (lexeme_is(keyword, "Section")) {
        const OpenBlock outer = LAST(&browser->blocks);
        PUSH(browser->context, &browser->blocks, (OpenBlock){outer.path, true, outer.variables, 0});
    } else if (lexeme_is(keyword, "End") && browser->blocks.count > 1) {
        if (!POP(&browser->blocks).is_section)
            add_pause(browser, offset_of(browser, start->start));
    } else if (keyword != browser->end && !is_in_carried_library(browser))
        browse_declaration(browser);
}

CoqContents coq_contents(Context *context, SourceId source, const char *module_name) {
    const Source *file = source_get(context, source);
    Browser browser = {.context = context, .text = file->text};
    PUSH(context, &browser.blocks, (OpenBlock){module_name, false, "", 0});
    Table signs = {0};
    signs_add_standard(context, &signs);
    Scanner scanner = scanner_of(context, &signs, source, file->text, file->length);
    for (bool is_first = true; scan_sentence(&scanner); is_first = false) {
        if (is_first && lexeme_among(scanner.sentence.items, "Require From"))
            browser.contents.doc = scanner.doc;
        browser.end = &LAST(&scanner.sentence);
        browser.doc = scanner.doc;
        browse_sentence(&browser, scanner.sentence.items);
    }
    add_pause(&browser, file->length);
    RELEASE(context, &scanner.sentence);
    return browser.contents;
}
