// Precedence climbing over the notations in force, with Coq's levels: the higher, the looser.
#include "coq/scan/syntax.h"

enum { COST_OF_SYNTAX = 16 };

static const char KEYWORDS[] = "forall fun let in match with end if then else as return fix cofix "
                               "exists exists2 where at using";

static Context *context_of(const LexemeCursor *cursor) {
    return cursor->names->solver->context;
}

bool cursor_takes(LexemeCursor *cursor, const char *text) {
    if (cursor->stuck || cursor->next->kind == LEXEME_END || !lexeme_is(cursor->next, text))
        return false;
    cursor->next++;
    return true;
}

void cursor_expects(LexemeCursor *cursor, const char *text) {
    cursor->stuck = !cursor_takes(cursor, text);
}

void cursor_skip(LexemeCursor *cursor) {
    size_t depth = 0;
    while (cursor->next->kind != LEXEME_END) {
        spend(cursor->names->solver, 1);
        if (lexeme_among(cursor->next, "( { [ #["))
            depth++;
        else if (depth > 0 && lexeme_among(cursor->next, ") } ]"))
            depth--;
        cursor->next++;
        if (depth == 0)
            return;
    }
}

static Syntax *syntax_at(LexemeCursor *cursor, SyntaxKind kind, const Lexeme *first) {
    spend(cursor->names->solver, COST_OF_SYNTAX);
    Syntax *syntax = NEW(context_of(cursor), Syntax);
    *syntax = (Syntax){.kind = kind, .first = first, .after = cursor->next, .word = cursor->next};
    return syntax;
}

static Syntax *with_part(LexemeCursor *cursor, Syntax *syntax, const Syntax *part) {
    PUSH(context_of(cursor), &syntax->parts, part);
    syntax->after = cursor->next;
    return syntax;
}

static const Syntax *give_up(LexemeCursor *cursor, const Lexeme *first, const Lexeme *after) {
    Syntax *unknown = syntax_at(cursor, SYNTAX_UNKNOWN, first);
    unknown->after = after;
    return unknown;
}

// Moves past the bracket that opens at `open`, and gives all of it as unknown.
static const Syntax *give_up_on_brackets(LexemeCursor *cursor, const Lexeme *open) {
    LexemeCursor past = {cursor->names, open, false};
    cursor_skip(&past);
    const Syntax *unknown = give_up(cursor, open, past.next);
    *cursor = past;
    return unknown;
}

static const Notation *notation_at(const LexemeCursor *cursor, CoqSpace space) {
    if (cursor->stuck || (cursor->next->kind != LEXEME_WORD && cursor->next->kind != LEXEME_SIGN))
        return NULL;
    const Entity *entity = names_find(cursor->names, space, cursor->next->symbol);
    return entity && entity->notation && !entity->notation->is_abbreviation ? entity->notation
                                                                            : NULL;
}

static bool at_name(const LexemeCursor *cursor) {
    return !cursor->stuck && cursor->next->kind == LEXEME_WORD &&
           !lexeme_among(cursor->next, KEYWORDS) &&
           !names_find(cursor->names, SPACE_INFIXES, cursor->next->symbol) &&
           !notation_at(cursor, SPACE_TERMS) &&
           !names_find(cursor->names, SPACE_RESERVED, cursor->next->symbol) &&
           !names_find(cursor->names, SPACE_KEYWORDS, cursor->next->symbol);
}

static const Lexeme *take_name(LexemeCursor *cursor) {
    cursor->stuck = !at_name(cursor);
    return cursor->stuck ? cursor->next : cursor->next++;
}

static void parse_typed_names(LexemeCursor *cursor, bool implicit, BinderVector *binders) {
    const size_t first = binders->count;
    while (at_name(cursor))
        PUSH(context_of(cursor), binders, (Binder){.name = cursor->next++, .implicit = implicit});
    const Syntax *type = cursor_takes(cursor, ":") ? parse_gallina(cursor, LOOSEST_LEVEL) : NULL;
    for (size_t i = first; i < binders->count; i++)
        binders->items[i].type = type;
}

// `{PURE f, H : RO g}
static void parse_class_binders(LexemeCursor *cursor, bool implicit, BinderVector *binders) {
    do {
        Binder binder = {.implicit = implicit};
        if (at_name(cursor) && lexeme_is(cursor->next + 1, ":")) {
            binder.name = cursor->next;
            cursor->next += 2;
        }
        const bool is_plain = cursor_takes(cursor, "!");
        binder.type = parse_gallina(cursor, LOOSEST_LEVEL);
        // Without `!` a class takes all its arguments, as if it had `@`.
        if (!is_plain && binder.type->kind == SYNTAX_APPLY &&
            binder.type->parts.items[0]->kind == SYNTAX_WORD) {
            const Syntax **head = binder.type->parts.items;
            Syntax *explicit = syntax_at(cursor, SYNTAX_EXPLICIT, (*head)->first);
            explicit->word = (*head)->word;
            *head = explicit;
        }
        PUSH(context_of(cursor), binders, binder);
    } while (cursor_takes(cursor, ","));
}

void parse_binders(LexemeCursor *cursor, bool may_be_typed, BinderVector *binders) {
    if (may_be_typed && at_name(cursor))
        parse_typed_names(cursor, false, binders);
    while (!cursor->stuck) {
        if (at_name(cursor)) {
            PUSH(context_of(cursor), binders, (Binder){.name = cursor->next++});
            continue;
        }
        const bool is_class = cursor_takes(cursor, "`");
        const Lexeme *open = cursor->next;
        const size_t first = binders->count;
        const char *close = cursor_takes(cursor, "(")   ? ")"
                            : cursor_takes(cursor, "{") ? "}"
                            : cursor_takes(cursor, "[") ? "]"
                                                        : NULL;
        if (!close)
            return;
        (is_class ? parse_class_binders : parse_typed_names)(cursor, close[0] != ')', binders);
        const Syntax *unknown =
            cursor_takes(cursor, close) ? NULL : give_up_on_brackets(cursor, open);
        for (size_t i = first; unknown && i < binders->count; i++)
            binders->items[i].type = unknown;
        // Nothing is left to carry the fault.
        cursor->stuck = unknown && first == binders->count;
    }
}

static const Syntax *parse_bracket_content(LexemeCursor *cursor) {
    const Lexeme *first = cursor->next;
    if (at_name(cursor) && lexeme_is(first + 1, ":=")) {
        Syntax *named = syntax_at(cursor, SYNTAX_NAMED, first);
        cursor->next += 2;
        return with_part(cursor, named, parse_gallina(cursor, LOOSEST_LEVEL));
    }
    const Syntax *content = parse_gallina(cursor, LOOSEST_LEVEL);
    for (bool is_cast; (is_cast = cursor_takes(cursor, ":")) || cursor_takes(cursor, ",");) {
        Syntax *both = syntax_at(cursor, is_cast ? SYNTAX_CAST : SYNTAX_TUPLE, first);
        with_part(cursor, both, content);
        content = with_part(cursor, both, parse_gallina(cursor, LOOSEST_LEVEL));
    }
    return content;
}

static const Syntax *parse_brackets(LexemeCursor *cursor) {
    const Lexeme *open = cursor->next++;
    const Syntax *content = parse_bracket_content(cursor);
    return cursor_takes(cursor, ")") ? content : give_up_on_brackets(cursor, open);
}

// Reads the items of a notation from number `start` on.
static Syntax *parse_items(LexemeCursor *cursor, Syntax *syntax, size_t start) {
    for (size_t i = start; i < syntax->notation->items.count && !cursor->stuck; i++) {
        const NotationItem *item = &syntax->notation->items.items[i];
        if (item->is_operand)
            with_part(cursor, syntax, parse_gallina(cursor, item->level));
        else
            cursor_expects(cursor, item->symbol->text);
    }
    syntax->after = cursor->next;
    return syntax;
}

static const Syntax *parse_prefix_notation(LexemeCursor *cursor, const Notation *notation) {
    Syntax *syntax = syntax_at(cursor, SYNTAX_NOTATION, cursor->next);
    syntax->notation = notation;
    return parse_items(cursor, syntax, 0);
}

static bool at_atom(const LexemeCursor *cursor) {
    const Notation *prefix = notation_at(cursor, SPACE_TERMS);
    if (prefix)
        return prefix->level <= LEVEL_OF_ARGUMENTS && !notation_at(cursor, SPACE_INFIXES);
    return !cursor->stuck &&
           (at_name(cursor) || cursor->next->kind == LEXEME_NUMBER ||
            cursor->next->kind == LEXEME_STRING || lexeme_among(cursor->next, "( @"));
}

static const Syntax *parse_plain_atom(LexemeCursor *cursor) {
    const Lexeme *first = cursor->next;
    const Notation *prefix = notation_at(cursor, SPACE_TERMS);
    if (prefix)
        return parse_prefix_notation(cursor, prefix);
    if (lexeme_is(first, "("))
        return parse_brackets(cursor);
    if (first->kind == LEXEME_NUMBER || first->kind == LEXEME_STRING) {
        const Syntax *literal = give_up(cursor, first, first + 1);
        cursor->next++;
        return literal;
    }
    const bool is_explicit = cursor_takes(cursor, "@");
    Syntax *word = syntax_at(cursor, is_explicit ? SYNTAX_EXPLICIT : SYNTAX_WORD, first);
    take_name(cursor);
    word->after = cursor->next;
    return word;
}

// A scope other than `%type` may change what anything inside means.
static const Syntax *parse_atom(LexemeCursor *cursor) {
    const Lexeme *first = cursor->next;
    const Syntax *atom = parse_plain_atom(cursor);
    if (!cursor_takes(cursor, "%") || cursor_takes(cursor, "type"))
        return atom;
    const Lexeme *scope = take_name(cursor);
    Syntax *unknown = syntax_at(cursor, SYNTAX_UNKNOWN, first);
    unknown->word = scope - 1;
    return unknown;
}

static const Syntax *parse_let(LexemeCursor *cursor, const Lexeme *first) {
    Syntax *let = syntax_at(cursor, SYNTAX_LET, first);
    take_name(cursor);
    Syntax *cast = NULL;
    const Syntax *type = NULL;
    if (cursor_takes(cursor, ":")) {
        cast = syntax_at(cursor, SYNTAX_CAST, cursor->next);
        type = parse_gallina(cursor, LOOSEST_LEVEL);
    }
    cursor_expects(cursor, ":=");
    const Syntax *bound = parse_gallina(cursor, LOOSEST_LEVEL);
    with_part(cursor, let, cast ? with_part(cursor, with_part(cursor, cast, bound), type) : bound);
    cursor_expects(cursor, "in");
    return with_part(cursor, let, parse_gallina(cursor, LOOSEST_LEVEL));
}

// Reads on after `left`, which began at `first`.
static const Syntax *parse_infixes(LexemeCursor *cursor, const Lexeme *first, const Syntax *left,
                                   int level) {
    Syntax *last = NULL;
    for (const Notation *infix;
         (infix = notation_at(cursor, SPACE_INFIXES)) && infix->level <= level;) {
        // A composite of any length is one node.
        if (!last || last->notation != infix || infix->meaning != MEANS_CHAIN) {
            last = with_part(cursor, syntax_at(cursor, SYNTAX_NOTATION, first), left);
            last->notation = infix;
        }
        left = parse_items(cursor, last, 1);
    }
    return left;
}

static const Syntax *parse_argument(LexemeCursor *cursor) {
    const Lexeme *first = cursor->next;
    return parse_infixes(cursor, first, parse_atom(cursor), LEVEL_OF_ARGUMENTS);
}

static const Syntax *parse_operand(LexemeCursor *cursor, int level) {
    const Lexeme *first = cursor->next;
    // Coq may accept a notation that is too loose for its place, but then reads on further.
    const Notation *prefix = notation_at(cursor, SPACE_TERMS);
    cursor->stuck |= prefix && prefix->level > level;
    if (cursor->stuck)
        return give_up(cursor, first, first);
    if (cursor_takes(cursor, "let"))
        return parse_let(cursor, first);
    const bool is_forall = cursor_takes(cursor, "forall");
    if (is_forall || cursor_takes(cursor, "fun")) {
        Syntax *binder = syntax_at(cursor, is_forall ? SYNTAX_FORALL : SYNTAX_FUN, first);
        parse_binders(cursor, true, &binder->binders);
        if (!cursor_takes(cursor, ","))
            cursor_expects(cursor, "=>");
        return with_part(cursor, binder, parse_gallina(cursor, LOOSEST_LEVEL));
    }
    if (level <= LEVEL_OF_ARGUMENTS)
        return parse_atom(cursor);
    const Syntax *head = parse_argument(cursor);
    if (!at_atom(cursor))
        return head;
    Syntax *application = with_part(cursor, syntax_at(cursor, SYNTAX_APPLY, first), head);
    while (at_atom(cursor))
        with_part(cursor, application, parse_argument(cursor));
    return application;
}

const Syntax *parse_gallina(LexemeCursor *cursor, int level) {
    descend(cursor->names->solver);
    const Lexeme *first = cursor->next;
    const Syntax *syntax = parse_infixes(cursor, first, parse_operand(cursor, level), level);
    ascend(cursor->names->solver);
    return syntax;
}

const Syntax *parse_gallina_until(LexemeCursor *cursor, const Lexeme *end) {
    const Lexeme *first = cursor->next;
    const Syntax *syntax = parse_gallina(cursor, LOOSEST_LEVEL);
    if (cursor->stuck || cursor->next != end)
        syntax = give_up(cursor, first, end);
    cursor->next = end;
    cursor->stuck = false;
    return syntax;
}
