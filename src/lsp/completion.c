// Offers the words that may stand at the cursor. The line is usually half-typed, so what is wanted
// is told from the text before the cursor, and not from the syntax tree. The editor narrows the
// list down to what has been typed.
#include "lsp/request.h"

#include "core/rules.h"
#include "lsp/entity.h"

// The protocol's CompletionItemKind.
typedef enum {
    ITEM_FUNCTION = 3,
    ITEM_FIELD = 5,
    ITEM_CLASS = 7,
    ITEM_KEYWORD = 14,
    ITEM_REFERENCE = 18,
} ItemKind;

typedef struct {
    const EditorRequest *request;
    Effect effect;
    Span word;
    Table offered; // by symbol
} Completer;

// The whole word is replaced, since editors end a word at the hyphen in a rule's name.
static void offer(Completer *completer, const char *word, ItemKind kind, const char *detail) {
    const EditorRequest *request = completer->request;
    if (!table_add(request->context, &completer->offered, symbol_of(request->context, word)->id))
        return;
    emit_mapping(request->result, LAYOUT_FLOW);
    put_text_member(request->result, "label", word);
    put_number_member(request->result, "kind", kind);
    if (detail)
        put_text_member(request->result, "detail", detail);
    open_object_member(request->result, "textEdit");
    put_range_member(request->result, "range", &request->analysis.lines, completer->word);
    put_text_member(request->result, "newText", word);
    emit_end(request->result);
    emit_end(request->result);
}

static void offer_entities(Completer *completer, const EntityVector *entities, Space space,
                           const Theorem *around) {
    static const ItemKind KINDS[] = {[SPACE_TYPE] = ITEM_CLASS,
                                     [SPACE_NAME] = ITEM_FIELD,
                                     [SPACE_TERM] = ITEM_FUNCTION,
                                     [SPACE_FACT] = ITEM_REFERENCE};
    Text detail = {.context = completer->request->context};
    for (size_t i = 0; i < entities->count; i++) {
        const WrittenEntity *entity = &entities->items[i];
        if (entity->space != space || (entity->kind == ENTITY_THEOREM && entity->theorem == around))
            continue;
        detail.length = 0;
        print_entity(&detail, completer->effect, entity);
        offer(completer, entity->header.name.symbol->text, KINDS[space], text_string(&detail));
    }
}

static void offer_words(Completer *completer, Word first, Word last) {
    for (Word word = first; word <= last; word++)
        offer(completer, word_text(completer->effect, word), ITEM_KEYWORD, NULL);
}

// Whether the word follows `lookup(`, `val(` or the like.
static bool wants_name(const Completer *completer) {
    const Lines *lines = &completer->request->analysis.lines;
    const size_t start = completer->word.start;
    if (start == 0 || lines->text.bytes[start - 1] != '(')
        return false;
    const Span before = word_at(lines, start - 1);
    Word word = WORD_COUNT;
    word_find(completer->effect, lines->text.bytes + before.start, before.end - before.start,
              &word);
    for (size_t kind = EXPR_ID; kind < EXPR_KIND_COUNT; kind++)
        if (CONSTRUCTOR_TABLE[kind].word == word)
            return operand_is_name((ExprKind)kind, 0);
    return word == WORD_VAL || word == WORD_WITH;
}

void answer_completion(EditorRequest *request) {
    Context *context = request->context;
    Analysis *analysis = &request->analysis;
    const size_t cursor = cursor_of(request);
    Completer completer = {request, .word = word_at(&analysis->lines, cursor)};
    if (completer.word.start > cursor || completer.word.end < cursor)
        completer.word = (Span){cursor, cursor};
    Occurrence at = {0};
    EntityVector entities = {0};
    if (analysis_read_leniently(analysis, cursor)) {
        completer.effect = analysis->theory->effect;
        at = occurrence_at(context, analysis->theory, &analysis->lines, cursor);
        entities = entities_in_scope(context, analysis->theory, &at);
    } else if (strstr(analysis->lines.text.bytes, word_text(EFFECT_EXCEPTIONS, WORD_EFFECT))) {
        completer.effect = EFFECT_EXCEPTIONS;
    }
    const int place = place_in_justification(&analysis->lines, completer.word.start);
    emit_sequence(request->result, LAYOUT_FLOW);
    if (place >= 0 || at.justification) {
        offer_entities(&completer, &entities, SPACE_FACT, at.theorem);
    } else {
        offer_entities(&completer, &entities, SPACE_NAME, NULL);
        offer_words(&completer, WORD_OTHER, WORD_OTHER);
    }
    if (place == 0 || (at.justification && !at.is_premise)) {
        for (size_t rule = 0; rule < NAMED_RULE_COUNT; rule++)
            offer(&completer, rule_name(completer.effect, (Rule)rule), ITEM_KEYWORD,
                  rule_statement(completer.effect, (Rule)rule));
        offer_words(&completer, WORD_AUTO, WORD_AUTO);
        offer(&completer, HOLE_WORD, ITEM_KEYWORD, NULL);
    } else if (place < 0 && !at.justification && !wants_name(&completer)) {
        offer_entities(&completer, &entities, SPACE_TERM, NULL);
        offer_entities(&completer, &entities, SPACE_TYPE, NULL);
        offer_words(&completer, WORD_PURE, WORD_WITH);
        offer_words(&completer, WORD_VAL, WORD_BY);
    }
    emit_end(request->result);
}
