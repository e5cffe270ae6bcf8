// Parses the phrases of a theory file, each the text of one YAML value. Types and terms are left to
// grammar.c. Where a notation from Coq or from papers is met, the error says what to write instead.
//
//   arrow         = [LEVEL] type "->" type
//   variable      = "type" | "location" [type] | arrow
//   equation      = term ("==" | "~") term
//   link          = ("==" | "~") term "by" justification
//   step          = term link
//   justification = (RULE | IDENTIFIER | "auto" | "?") {IDENTIFIER}
#include "syntax/parse.h"

#include "base/unicode.h"
#include "syntax/grammar.h"

#include <string.h>

Parser *parser_new(Context *context, Effect effect) {
    Parser *parser = NEW(context, Parser);
    parser->lexer = lexer_new(context, effect);
    return parser;
}

void parser_release(Parser *parser) {
    RELEASE(parser->lexer.context, &parser->operands);
    RELEASE(parser->lexer.context, &parser->identifiers);
}

void parser_pass_style(const Parser *parser, Theory *theory) {
    theory->unicode_signs = parser->lexer.unicode_signs;
    theory->wraps_phrases = parser->lexer.has_met_wrapping;
}

Phrase phrase_of(Context *context, const char *label, const char *text) {
    const size_t length = strlen(text);
    if (utf8_valid_length(text, length) != length)
        fail(context, (Position){0}, "%s is not in UTF-8", label);
    char *line = NEW_ARRAY(context, char, length + 1);
    for (size_t i = 0; i < length; i++)
        line[i] = (char)(text[i] == '\n' ? ' ' : text[i]);
    const Source source = {string_copy(context, label, strlen(label)), line, length};
    return (Phrase){line, length, {source_add(context, source), 1, 1}, NULL};
}

static void begin(Parser *parser, Phrase phrase) {
    parser->depth = parser->operands.count = parser->identifiers.count = 0;
    lexer_start(&parser->lexer, phrase);
}

// `expected` is what else could have followed.
static void finish(const Parser *parser, const char *expected) {
    if (parser->lexer.token.is.kind != TOKEN_END)
        lexer_unexpected(&parser->lexer, expected);
}

static const Identifier *keep_identifiers(Parser *parser) {
    const size_t count = parser->identifiers.count;
    if (count == 0)
        return NULL;
    Identifier *kept = NEW_ARRAY(parser->lexer.context, Identifier, count);
    return memcpy(kept, parser->identifiers.items, count * sizeof(Identifier));
}

const Expr *parse_term(Parser *parser, Phrase phrase) {
    begin(parser, phrase);
    const Expr *expr = read_term(parser);
    finish(parser, "`o` or the end of the term");
    return expr;
}

static const TypeExpr *whole_type(Parser *parser) {
    const TypeExpr *type = read_type(parser);
    finish(parser, "the end of the type");
    return type;
}

const TypeExpr *parse_type(Parser *parser, Phrase phrase) {
    begin(parser, phrase);
    return whole_type(parser);
}

// `V x W` is a product as people type it.
static void refuse_letter_times(const Lexer *lexer) {
    if (lexer->token.is.kind == TOKEN_IDENTIFIER && strcmp(lexer->token.symbol->text, "x") == 0)
        fail(lexer->context, lexer->token.position, "%s",
             lexer->effect == EFFECT_STATE ? "types are joined by `*`, not by `x`"
                                           : missing_type_message(lexer, WORD_TIMES));
}

static Arrow arrow(Parser *parser) {
    Lexer *lexer = &parser->lexer;
    Arrow result = {.level = LEVEL_PURE};
    for (Level level = LEVEL_PURE; level <= LEVEL_MODIFIER && !result.level_is_written; level++)
        if (parser_accept_word(parser, level_word(level)))
            result = (Arrow){.level = level, .level_is_written = true};
    result.source = read_type(parser);
    refuse_letter_times(lexer);
    if (!result.level_is_written && result.source->kind == TYPE_EXPR_NAMED &&
        (lexer->token.is.kind == TOKEN_IDENTIFIER || lexer->token.is.word == WORD_VAL))
        fail(lexer->context, result.source->position,
             "`%s` is no level; the levels are `pure`, `%s` and `%s`", result.source->symbol->text,
             level_name(lexer->effect, LEVEL_ACCESSOR), level_name(lexer->effect, LEVEL_MODIFIER));
    if (lexer->effect == EFFECT_STATE)
        parser_refuse(parser, TOKEN_END,
                      "expected `->`, as in `pure X -> Y`; a constant is `pure 1 -> Y`");
    parser_expect(parser, TOKEN_ARROW, "`->`, as in `pure X -> Y`");
    result.target = read_type(parser);
    refuse_letter_times(lexer);
    parser_refuse(parser, TOKEN_ARROW,
                  lexer->effect == EFFECT_STATE
                      ? "a term has one argument, so one `->`; for two, write `X * Y -> Z`"
                      : "a term has one argument, so one `->`");
    finish(parser, "the end of the type");
    return result;
}

Arrow parse_arrow(Parser *parser, Phrase phrase) {
    begin(parser, phrase);
    return arrow(parser);
}

// Whether the phrase that has just begun is this word alone.
static bool is_only(Parser *parser, const char *word) {
    const Token *token = &parser->lexer.token;
    return token->is.kind == TOKEN_IDENTIFIER && equal_ignoring_case(token->symbol->text, word) &&
           lexer_is_at_last_token(&parser->lexer);
}

Variable parse_variable(Parser *parser, Phrase phrase) {
    const Effect effect = parser->lexer.effect;
    const char *location = word_text(effect, WORD_LOCATION);
    begin(parser, phrase);
    if (is_only(parser, "type"))
        return (Variable){.kind = VARIABLE_TYPE};
    if (is_only(parser, location))
        return (Variable){.kind = VARIABLE_NAME};
    const Token first = parser->lexer.token;
    if (is_only(parser, word_text(effect_dual(effect), WORD_LOCATION)))
        fail(parser->lexer.context, first.position,
             "this theory is about %s, and has no `%s`; did you mean `%s`?",
             word_text(effect, WORD_EFFECT), first.symbol->text, location);
    if (first.symbol && is_only(parser, first.symbol->text))
        fail(parser->lexer.context, first.position,
             "a variable is a `type`, %s `%s` or a term such as `pure X -> Y`, but not `%s`",
             effect == EFFECT_STATE ? "a" : "an", location, first.symbol->text);
    if (first.symbol && equal_ignoring_case(first.symbol->text, location)) {
        lexer_advance(&parser->lexer);
        const TokenClass next = parser->lexer.token.is;
        if (next.kind != TOKEN_ARROW && next.kind != TOKEN_TIMES) // else it is a type's name
            return (Variable){.kind = VARIABLE_NAME, .value = whole_type(parser)};
        begin(parser, phrase);
    }
    return (Variable){.kind = VARIABLE_TERM, .arrow = arrow(parser)};
}

static Strength strength(Parser *parser, const char *expected) {
    const Token *token = &parser->lexer.token;
    if (strncmp(token->text, "<>", 2) == 0 || strncmp(token->text, "!=", 2) == 0 ||
        strncmp(token->text, "≠", strlen("≠")) == 0)
        fail(parser->lexer.context, token->position,
             "the logic has no inequations; %s variables always differ, so this need not be said",
             word_text(parser->lexer.effect, WORD_LOCATION));
    if (parser_accept(parser, TOKEN_WEAK))
        return WEAK;
    parser_expect(parser, TOKEN_STRONG, expected);
    return STRONG;
}

WrittenEquation parse_equation(Parser *parser, Phrase phrase) {
    begin(parser, phrase);
    WrittenEquation equation = {.position = parser->lexer.token.position};
    equation.left = read_term(parser);
    equation.strength = strength(parser, "`o`, `==` or `~`");
    equation.right = read_term(parser);
    if (parser->lexer.token.is.word == WORD_BY)
        fail(parser->lexer.context, parser->lexer.token.position,
             "only the steps of a proof have `by`; a theorem's justification goes under `proof:`");
    if (parser->lexer.token.is.kind == TOKEN_STRONG || parser->lexer.token.is.kind == TOKEN_WEAK)
        fail(parser->lexer.context, parser->lexer.token.position,
             "an equation has two sides; a chain goes under `proof:`, with one link on each line");
    parser_refuse(parser, TOKEN_ARROW,
                  "a claim is one equation; its hypotheses go under `assume:`, each with a label");
    finish(parser, "`o` or the end of the equation");
    return equation;
}

static Justification justification(Parser *parser) {
    Lexer *lexer = &parser->lexer;
    Justification result = {.position = lexer->token.position};
    lexer_refuse_dash(lexer, "a rule, a fact or `auto`");
    if (lexer->token.is.rule != RULE_COUNT) {
        result.kind = BY_RULE;
        result.rule = lexer->token.is.rule;
        lexer_advance(lexer);
    } else if (parser_accept_word(parser, WORD_AUTO)) {
        result.kind = BY_AUTO;
    } else if (lexer->token.is.kind == TOKEN_STRAY && *lexer->token.text == HOLE_SIGN[0]) {
        result.kind = BY_FACT;
        result.fact = symbol_of(lexer->context, HOLE_SIGN);
        lexer_advance(lexer);
    } else {
        result.kind = BY_FACT;
        result.fact = read_identifier(parser, "a rule, a fact or `auto`").symbol;
    }
    while (lexer->token.is.kind != TOKEN_END) {
        parser_refuse(parser, TOKEN_COMMA, "premises are separated by spaces alone");
        parser_refuse(parser, TOKEN_OPEN,
                      "a rule or a lemma takes no arguments: they are found by matching, and the "
                      "labels of premises follow it after spaces");
        if (*lexer->token.text == '.' || *lexer->token.text == ';')
            fail(lexer->context, lexer->token.position,
                 "a justification is one rule or fact, and has no `%c`; several steps make a chain",
                 *lexer->token.text);
        if (result.kind == BY_FACT && parser->identifiers.count == 0 &&
            lexer->token.is.kind == TOKEN_RULE)
            fail(lexer->context, result.position,
                 "a justification is one rule or fact, with no tactic before it; write `%s` "
                 "without `%s`",
                 lexer->token.symbol->text, result.fact->text);
        const Identifier premise = read_identifier(parser, "the label of a premise");
        PUSH(lexer->context, &parser->identifiers, premise);
    }
    result.premise_count = (uint32_t)parser->identifiers.count;
    result.premises = keep_identifiers(parser);
    return result;
}

Justification parse_justification(Parser *parser, Phrase phrase) {
    begin(parser, phrase);
    parser_accept_word(parser, WORD_BY);
    return justification(parser);
}

static Link link_of(Parser *parser, const char *expected) {
    Link link = {.position = parser->lexer.token.position};
    link.strength = strength(parser, expected);
    link.term = read_term(parser);
    if (!parser_accept_word(parser, WORD_BY))
        lexer_unexpected(&parser->lexer, "`o`, or `by` and a justification");
    link.justification = justification(parser);
    return link;
}

Link parse_link(Parser *parser, Phrase phrase) {
    begin(parser, phrase);
    return link_of(parser, "`==` or `~`, with which each link of a chain begins");
}

WrittenStep parse_step(Parser *parser, Phrase phrase) {
    begin(parser, phrase);
    const Expr *first = read_term(parser);
    Link *link = NEW(parser->lexer.context, Link);
    *link = link_of(parser, "`o`, `==` or `~`");
    return (WrittenStep){.first = first, .links = link, .link_count = 1};
}

static Identifier declared_name(Parser *parser) {
    const Token *token = &parser->lexer.token;
    if (token->is.kind != TOKEN_IDENTIFIER && is_reserved(token->text, token->length))
        fail(parser->lexer.context, token->position,
             "`%.*s` is a reserved word%s, and cannot be a name", (int)token->length, token->text,
             token->is.kind == TOKEN_FOREIGN ? " of the dual effect" : "");
    return read_identifier(parser, "a name");
}

Identifier parse_identifier(Parser *parser, Phrase phrase) {
    begin(parser, phrase);
    const Identifier identifier = declared_name(parser);
    parser_refuse(parser, TOKEN_COMMA,
                  "expected one name; declare each by itself, as in `[V, W]` or `{x: V, y: V}`");
    finish(parser, "one name of letters, digits, `_` and `'`");
    return identifier;
}

Identifier parse_type_name(Parser *parser, Phrase phrase) {
    const Identifier identifier = parse_identifier(parser, phrase);
    const Symbol *symbol = identifier.symbol;
    if (symbol->length == 1 && (symbol->text[0] == '0' || symbol->text[0] == '1'))
        fail(parser->lexer.context, identifier.position,
             "the type `%s` is built in, and cannot be declared", symbol->text);
    return identifier;
}

Identifier parse_theory_name(Parser *parser, Phrase phrase) {
    Lexer *lexer = &parser->lexer;
    begin(parser, phrase);
    const Token first = lexer->token;
    const char *end = first.text;
    do {
        const Token *token = &lexer->token;
        const bool is_joint = end != first.text && (*token->text == '.' || *token->text == '-');
        if (token->text != end || !(token->symbol || *token->text == 'o' || is_joint) ||
            token->is.kind == TOKEN_ARROW)
            lexer_unexpected(lexer, "one name of letters, digits, `_`, `'`, `-` and `.`");
        end += token->length;
        lexer_advance(lexer);
    } while (lexer->token.is.kind != TOKEN_END);
    return (Identifier){symbol_normalized(lexer->context, first.text, (size_t)(end - first.text)),
                        first.position};
}

Definition parse_definition_head(Parser *parser, Phrase phrase) {
    begin(parser, phrase);
    Definition definition = {.header.name = declared_name(parser)};
    if (parser_accept(parser, TOKEN_OPEN)) {
        do {
            const Identifier parameter = declared_name(parser);
            PUSH(parser->lexer.context, &parser->identifiers, parameter);
        } while (parser_accept(parser, TOKEN_COMMA));
        parser_expect(parser, TOKEN_CLOSE, "`,` or `)`");
    }
    finish(parser, "one name, perhaps with parameters as in `twice(f)`");
    definition.parameter_count = parser->identifiers.count;
    definition.parameters = keep_identifiers(parser);
    return definition;
}

Ordering parse_ordering(Parser *parser, Phrase phrase) {
    begin(parser, phrase);
    Ordering ordering = {.lower = read_identifier(parser, "a name")};
    parser_expect(parser, TOKEN_BELOW, "`<=`, as in `lower <= upper`");
    ordering.upper = read_identifier(parser, "a name");
    finish(parser, "one pair `lower <= upper` in each item");
    return ordering;
}
