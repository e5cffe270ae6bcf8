// `Notation`, `Infix` and `Reserved Notation`: abbreviations, and patterns of signs and operands.
// `Implicit Types` is kept as an abbreviation of each type.
#include "coq/scan/reader.h"

#include "base/unicode.h"

#include <stdlib.h>
#include <string.h>

enum { NO_LEVEL = -1, NEXT_LEVEL = -2 };

static void add_item(CoqFile *file, Notation *notation, const char *text, size_t length,
                     bool may_be_operand) {
    Context *context = file->reader->context;
    const size_t quote = length > 2 && text[0] == '\'' && text[length - 1] == '\'';
    const Symbol *symbol = symbol_intern(context, text + quote, length - 2 * quote);
    const bool is_word = is_identifier(symbol->text, symbol->length);
    if (!is_word || !may_be_operand || quote)
        signs_add(context, &file->reader->signs, symbol);
    spend(&file->reader->solver, 4);
    PUSH(context, &notation->items,
         (NotationItem){symbol, may_be_operand && is_word && !quote, NO_LEVEL});
}

static void read_pattern(CoqFile *file, Notation *notation, bool is_infix) {
    if (is_infix)
        add_item(file, notation, "_left", 5, true);
    const char *text = file->cursor.next->symbol->text;
    for (size_t length; text += strspn(text, " \t\n"), (length = strcspn(text, " \t\n"));
         text += length)
        add_item(file, notation, text, length, !is_infix);
    if (is_infix)
        add_item(file, notation, "_right", 6, true);
    file->cursor.next++;
}

// The sign by which the parser knows the notation. NULL if it has none.
static const Symbol *leading_sign(const Notation *notation, CoqSpace *space) {
    const NotationItem *items = notation->items.items;
    const size_t place = notation->items.count > 0 && items[0].is_operand;
    *space = place ? SPACE_INFIXES : SPACE_TERMS;
    if (place >= notation->items.count || items[place].is_operand)
        return NULL;
    const Symbol *sign = items[place].symbol;
    return is_built_in_sign(sign) ? NULL : sign;
}

// The level of `at level 50`, with `lexeme` at the word `level`.
static int level_at(const Lexeme *lexeme) {
    const bool is_number = lexeme->kind != LEXEME_END && lexeme[1].kind == LEXEME_NUMBER;
    const long level = is_number ? strtol(lexeme[1].start, NULL, 10) : 0;
    return level > LOOSEST_LEVEL ? LOOSEST_LEVEL : (int)level;
}

// `f, g at level 9`, with `last` at the last of the operands.
static void set_operand_levels(CoqFile *file, Notation *notation, const Lexeme *last, int level) {
    for (last -= lexeme_is(last, "constr");; last -= 2) {
        spend(&file->reader->solver, notation->items.count);
        for (size_t i = 0; i < notation->items.count; i++)
            if (notation->items.items[i].symbol == last->symbol)
                notation->items.items[i].level = level;
        if (last->kind != LEXEME_WORD || !lexeme_is(last - 1, ","))
            return;
    }
}

// `(at level 50, right associativity) : scope`
static void read_modifiers(CoqFile *file, Notation *notation) {
    const Lexeme *first = file->cursor.next;
    if (lexeme_is(first, "("))
        cursor_skip(&file->cursor);
    bool to_the_right = false;
    for (const Lexeme *at = first; at + 2 < file->cursor.next; at++) {
        to_the_right |= lexeme_is(at, "right") && lexeme_is(at + 1, "associativity");
        if (!lexeme_is(at + 1, "at") || !lexeme_among(at + 2, "level next"))
            continue;
        if (at->kind == LEXEME_SIGN)
            notation->level = level_at(at + 2);
        else
            set_operand_levels(file, notation, at,
                               lexeme_is(at + 2, "next") ? NEXT_LEVEL : level_at(at + 2));
    }
    if (to_the_right && LAST(&notation->items).level == NO_LEVEL)
        LAST(&notation->items).level = notation->level;
    if (notation->body && cursor_takes(&file->cursor, ":"))
        notation->scope = file->cursor.next->symbol;
}

static bool has_pattern(const Entity *entity, const Notation *notation) {
    bool same = entity && entity->notation && !entity->notation->is_abbreviation &&
                entity->notation->items.count == notation->items.count;
    for (size_t i = 0; same && i < notation->items.count; i++) {
        const NotationItem *const items[] = {&entity->notation->items.items[i],
                                             &notation->items.items[i]};
        same = items[0]->is_operand == items[1]->is_operand &&
               (items[0]->is_operand || items[0]->symbol == items[1]->symbol);
    }
    return same;
}

// Takes the levels from an earlier notation of the same pattern; those that are not given, as Coq
// does.
static void settle_levels(CoqFile *file, Notation *notation, const Symbol *sign, CoqSpace space) {
    const Entity *earlier = names_find(&file->names, SPACE_RESERVED, sign);
    earlier = has_pattern(earlier, notation) ? earlier : names_find(&file->names, space, sign);
    NotationItem *items = notation->items.items;
    const size_t count = notation->items.count;
    if (has_pattern(earlier, notation) && !earlier->notation->lacks_levels &&
        (notation->level == NO_LEVEL || notation->level == earlier->notation->level)) {
        notation->level = earlier->notation->level;
        for (size_t i = 0; i < count; i++)
            items[i].level = earlier->notation->items.items[i].level;
    }
    if (notation->level == NO_LEVEL) {
        notation->lacks_levels = items[0].is_operand || items[count - 1].is_operand;
        notation->level = 0;
    }
    for (size_t i = 0; i < count; i++) {
        if (items[i].level == NO_LEVEL && i + 1 < count)
            items[i].level = items[i + 1].is_operand ? LEVEL_OF_ARGUMENTS : LOOSEST_LEVEL;
        else if (items[i].level < 0)
            items[i].level = notation->level - 1;
    }
}

// `Infix "s" := f` is `Notation "a s b" := (f a b)`.
static const Syntax *applied_to_operands(Context *context, const Notation *notation) {
    Syntax *application = NEW(context, Syntax);
    *application = (Syntax){.kind = SYNTAX_APPLY,
                            .first = notation->body->first,
                            .after = notation->body->after,
                            .word = notation->body->word};
    PUSH(context, &application->parts, notation->body);
    for (size_t i = 0; i < notation->items.count; i++) {
        if (!notation->items.items[i].is_operand)
            continue;
        Lexeme *word = NEW(context, Lexeme);
        *word = *notation->body->first;
        word->symbol = notation->items.items[i].symbol;
        Syntax *operand = NEW(context, Syntax);
        *operand = (Syntax){.kind = SYNTAX_WORD, .first = word, .after = word + 1, .word = word};
        PUSH(context, &application->parts, operand);
    }
    return application;
}

// Whether it is `a s b := comp a b`.
static bool is_composition(CoqFile *file, const Notation *notation) {
    const Syntax *body = notation->body;
    const NotationItem *items = notation->items.items;
    if (notation->items.count != 3 || !items[0].is_operand || !items[2].is_operand ||
        body->kind != SYNTAX_APPLY || body->parts.count != 3)
        return false;
    const Syntax *const *parts = body->parts.items;
    for (size_t i = 0; i < 3; i++)
        if (parts[i]->kind != SYNTAX_WORD)
            return false;
    const Entity *head = names_find(&file->names, SPACE_TERMS, parts[0]->word->symbol);
    return head && head->global && head->global->primitive == PRIMITIVE_COMPOSE &&
           parts[1]->word->symbol == items[0].symbol && parts[2]->word->symbol == items[2].symbol;
}

// The body up to `after`, whose words keep the meaning that they have here.
static void read_body_until(CoqFile *file, Notation *notation, const Lexeme *after) {
    const Lexeme *first = file->cursor.next;
    // The parser must not take the modifiers for arguments.
    Lexeme *copy = NEW_ARRAY(file->reader->context, Lexeme, (size_t)(after - first) + 1);
    memcpy(copy, first, (size_t)(after - first) * sizeof(Lexeme));
    copy[after - first] = *file->end;
    notation->body =
        parse_gallina_until(&(LexemeCursor){&file->names, copy, false}, copy + (after - first));
    for (const Lexeme *word = first; word < after; word++)
        if (word->kind == LEXEME_WORD)
            notation->closure =
                local_new(&file->reader->solver, word->symbol,
                          names_find(&file->names, SPACE_TERMS, word->symbol), notation->closure);
    file->cursor.next = after;
}

static void read_body(CoqFile *file, Notation *notation) {
    LexemeCursor past = file->cursor;
    cursor_takes(&past, "@");
    cursor_skip(&past);
    if (cursor_takes(&past, "%"))
        cursor_skip(&past);
    read_body_until(file, notation, past.next);
}

static const Entity *entity_of(CoqFile *file, const Notation *notation) {
    const Entity entity = {.kind = ENTITY_NOTATION,
                           .is_of_library = file->is_library,
                           .value = stand_in(file),
                           .notation = notation};
    return entity_new(file->reader->context, entity);
}

static void bind_notation(CoqFile *file, CoqSpace space, const Symbol *sign, Notation *notation) {
    static const Entity KEYWORD = {.kind = ENTITY_NOTATION};
    const Entity *entity = entity_of(file, notation);
    const Lifetime lifetime = notation_lifetime(file);
    for (size_t i = 0; i < notation->items.count; i++) {
        const NotationItem *item = &notation->items.items[i];
        if (!item->is_operand && item->symbol != sign)
            names_bind(&file->names, SPACE_KEYWORDS, item->symbol, &KEYWORD, lifetime);
    }
    if (notation->is_abbreviation)
        table_add(file->reader->context, &file->reader->common.declared, sign->id);
    names_bind(&file->names, space, sign, entity, lifetime);
}

static bool is_only_for_printing(const CoqFile *file, const Lexeme *modifiers) {
    for (const Lexeme *at = modifiers; at < file->cursor.next; at++)
        if (lexeme_is(at, "only") && lexeme_is(at + 1, "printing"))
            return true;
    return false;
}

Notation *read_notation(CoqFile *file) {
    Notation *notation = NEW(file->reader->context, Notation);
    notation->level = NO_LEVEL;
    const bool is_infix =
        file->cursor.next != file->keyword && lexeme_is(file->cursor.next - 1, "Infix");
    const bool is_reserved = lexeme_is(file->keyword, "Reserved");
    read_pattern(file, notation, is_infix);
    CoqSpace space;
    const Symbol *sign = leading_sign(notation, &space);
    if (notation->items.count == 0 || (!is_reserved && !cursor_takes(&file->cursor, ":=")))
        return NULL;
    if (!is_reserved) {
        read_body(file, notation);
        if (is_infix)
            notation->body = applied_to_operands(file->reader->context, notation);
        notation->meaning = is_composition(file, notation) ? MEANS_CHAIN : MEANS_BODY;
    }
    const Lexeme *modifiers = file->cursor.next;
    read_modifiers(file, notation);
    const bool only_prints = is_only_for_printing(file, modifiers);
    if (!sign && !is_reserved && !only_prints)
        doubt_signs_of(file, notation);
    if (!sign || only_prints)
        return NULL;
    settle_levels(file, notation, sign, space);
    if (file->path) // and not the prelude
        notation->doubt = doubt_about(file, notation, modifiers);
    // The levels of a notation in another grammar are no guide to later ones.
    notation->lacks_levels |= mentions_any(modifiers, file->cursor.next, "custom");
    bind_notation(file, is_reserved ? SPACE_RESERVED : space, sign, notation);
    return notation;
}

static void read_abbreviation(CoqFile *file) {
    Notation *notation = NEW(file->reader->context, Notation);
    notation->is_abbreviation = true;
    const Lexeme *name = file->cursor.next++;
    for (; file->cursor.next->kind == LEXEME_WORD; file->cursor.next++)
        PUSH(file->reader->context, &notation->items,
             (NotationItem){file->cursor.next->symbol, true, 0});
    if (!cursor_takes(&file->cursor, ":="))
        return;
    read_body(file, notation);
    notation->doubt = doubt_about(file, notation, file->cursor.next);
    bind_notation(file, SPACE_TERMS, name->symbol, notation);
}

void command_notation(CoqFile *file) {
    if (file->cursor.next->kind == LEXEME_STRING)
        read_notation(file);
    else if (file->cursor.next->kind == LEXEME_WORD)
        read_abbreviation(file);
}

void command_reserved(CoqFile *file) {
    cursor_skip(&file->cursor);
    if (file->cursor.next->kind == LEXEME_STRING)
        read_notation(file);
}

// `x y : T`, up to `after`.
static void read_implicit_type(CoqFile *file, const Lexeme *after) {
    const Lexeme *name = file->cursor.next;
    while (file->cursor.next->kind == LEXEME_WORD)
        file->cursor.next++;
    if (!cursor_takes(&file->cursor, ":") || file->cursor.next > after)
        return;
    Notation *type = NEW(file->reader->context, Notation);
    read_body_until(file, type, after);
    const Entity *entity = entity_of(file, type);
    for (; name->kind == LEXEME_WORD; name++)
        names_bind(&file->names, SPACE_IMPLICIT_TYPES, name->symbol, entity, UNTIL_SECTION_ENDS);
}

void command_implicit_types(CoqFile *file) {
    LexemeCursor *cursor = &file->cursor;
    if (!cursor_takes(cursor, "Types") && !cursor_takes(cursor, "Type"))
        return;
    if (cursor->next->kind == LEXEME_WORD)
        read_implicit_type(file, file->end);
    while (lexeme_is(cursor->next, "(")) {
        LexemeCursor past = *cursor;
        cursor_skip(&past);
        cursor->next++;
        read_implicit_type(file, past.next - 1);
        *cursor = past;
    }
}

void command_scope(CoqFile *file) {
    static const Entity OPEN = {.kind = ENTITY_SCOPE};
    if (!cursor_takes(&file->cursor, "Scope"))
        return;
    const Symbol *scope = file->cursor.next->symbol;
    // `Arguments` can bind a scope once it has a delimiter.
    if (lexeme_among(file->keyword, "Bind Delimit"))
        table_add(file->reader->context, &file->reader->common.bound_scopes, scope->id);
    else
        names_bind(&file->names, SPACE_OPEN_SCOPES, scope,
                   lexeme_is(file->keyword, "Open") ? &OPEN : NULL,
                   file->is_global ? EXPORTED : notation_lifetime(file));
}
