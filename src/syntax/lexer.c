// Splits a phrase, the text of one YAML value, into tokens. Each spelling is interned as a symbol,
// and reserved words are known by their symbols. A token that cannot be right is still returned,
// because only the parser knows what was expected. The messages for such tokens are at the end of
// this file.
#include "syntax/lexer.h"

#include "base/suggest.h"
#include "base/unicode.h"
#include "syntax/print.h"

#include <assert.h>
#include <string.h>

typedef struct {
    const char *text;
    TokenKind kind;
} Spelling;

// What else people type for the signs: the look-alikes that editors and keyboards offer.
static const Spelling OTHER_SPELLINGS[] = {
    {"◦", TOKEN_COMPOSE}, {"○", TOKEN_COMPOSE}, {"⟶", TOKEN_ARROW},
    {"⟹", TOKEN_CLAUSE},  {"⩽", TOKEN_BELOW},   {"∣", TOKEN_BAR},
};

static const TokenKind SIGN_TOKENS[SIGN_COUNT] = {
    TOKEN_COMPOSE, TOKEN_STRONG, TOKEN_WEAK, TOKEN_TIMES, TOKEN_ARROW, TOKEN_CLAUSE, TOKEN_BELOW,
};

static Position locate(Lexer *lexer, size_t offset) {
    Phrase *phrase = &lexer->phrase;
    for (; phrase->shifts && phrase->shifts->offset <= offset; phrase->shifts++) {
        if (lexer->offset > 0 && phrase->shifts->position.line != lexer->position.line)
            lexer->has_met_wrapping = true;
        lexer->located = phrase->shifts->offset;
        lexer->position = phrase->shifts->position;
    }
    const size_t bytes = offset - lexer->located;
    if (lexer->position.column != 0)
        lexer->position.column +=
            (uint32_t)(lexer->is_ascii ? bytes : utf8_count(phrase->text + lexer->located, bytes));
    lexer->located = offset;
    return lexer->position;
}

// The length of the character at `offset` if it is not ASCII and passes the test; otherwise 0.
static size_t wide_character(Lexer *lexer, size_t offset, bool (*test)(CodePoint)) {
    const char *text = lexer->phrase.text + offset;
    if ((unsigned char)*text < 0x80U)
        return 0;
    lexer->is_ascii = false;
    CodePoint character = 0;
    const size_t width = utf8_decode(text, lexer->phrase.length - offset, &character);
    return test(character) ? width : 0;
}

static size_t end_of_spaces(Lexer *lexer, size_t offset) {
    const char *text = lexer->phrase.text;
    for (size_t width = 1; width != 0; offset += width) {
        while (text[offset] == ' ' || (text[offset] >= '\t' && text[offset] <= '\r'))
            offset++;
        width = wide_character(lexer, offset, is_space_character);
    }
    return offset;
}

static inline size_t end_of_identifier(Lexer *lexer, size_t offset) {
    for (size_t width = 1; width != 0; offset += width) {
        while (is_ascii_identifier_character(lexer->phrase.text[offset]))
            offset++;
        width = wide_character(lexer, offset, is_identifier_character);
    }
    return offset;
}

// From the end of an identifier, past those that hyphens join to it, as in the names of rules.
static size_t end_of_spelling(Lexer *lexer, size_t end) {
    while (lexer->phrase.text[end] == '-') {
        const size_t further = end_of_identifier(lexer, end + 1);
        if (further == end + 1)
            break;
        end = further;
    }
    return end;
}

static TokenClass meaning_in(Effect effect, const Symbol *symbol) {
    TokenClass class = {TOKEN_FOREIGN, WORD_COUNT, RULE_COUNT};
    Rule rule = RULE_COUNT;
    Word word = WORD_COUNT;
    if (rule_find(effect, symbol->text, symbol->length, &rule))
        class = (TokenClass){TOKEN_RULE, WORD_COUNT, rule};
    if (word_find(effect, symbol->text, symbol->length, &word) && word < WORD_UNIT)
        class = (TokenClass){word == WORD_COMPOSE ? TOKEN_COMPOSE : TOKEN_WORD, word, class.rule};
    return class;
}

static void reserve(Lexer *lexer, const char *spelling) {
    const Symbol *symbol = symbol_of(lexer->context, spelling);
    symbol_map_put(lexer->context, &lexer->reserved, symbol, lexer->classes.count);
    PUSH(lexer->context, &lexer->classes, meaning_in(lexer->effect, symbol));
}

Lexer lexer_new(Context *context, Effect effect) {
    Lexer lexer = {.context = context, .effect = effect};
    for (Effect either = EFFECT_STATE; either <= EFFECT_EXCEPTIONS; either++) {
        for (Word word = 0; word < WORD_UNIT; word++)
            reserve(&lexer, word_text(either, word));
        for (size_t rule = 0; rule < NAMED_RULE_COUNT; rule++)
            reserve(&lexer, rule_name(either, (Rule)rule));
    }
    return lexer;
}

static TokenClass meaning_of(const Lexer *lexer, const Symbol *symbol, bool has_hyphen) {
    size_t place = 0;
    if (symbol_map_get(&lexer->reserved, symbol, &place))
        return lexer->classes.items[place];
    return (TokenClass){has_hyphen ? TOKEN_STRAY : TOKEN_IDENTIFIER, WORD_COUNT, RULE_COUNT};
}

static bool take(Token *token, const char *spelling, TokenKind kind) {
    const size_t length = strlen(spelling);
    if (strncmp(token->text, spelling, length) != 0)
        return false;
    token->is.kind = kind;
    token->length = length;
    return true;
}

static void read_wide_sign(Lexer *lexer, Token *token) {
    for (Sign sign = 0; sign < SIGN_COUNT; sign++) {
        if (take(token, unicode_sign(sign), SIGN_TOKENS[sign])) {
            lexer->unicode_signs.has[sign] = true;
            if (sign == SIGN_TIMES && lexer->effect != EFFECT_STATE)
                token->is.kind = TOKEN_FOREIGN;
            return;
        }
    }
    for (size_t i = 0; i < COUNT_OF(OTHER_SPELLINGS); i++)
        if (take(token, OTHER_SPELLINGS[i].text, OTHER_SPELLINGS[i].kind))
            return;
    while (utf8_is_continuation(token->text[token->length]))
        token->length++;
}

static TokenKind kind_of_punctuation(Effect effect, char character) {
    switch (character) {
    case '(':
        return TOKEN_OPEN;
    case ')':
        return TOKEN_CLOSE;
    case '[':
        return TOKEN_OPEN_SQUARE;
    case ']':
        return TOKEN_CLOSE_SQUARE;
    case ',':
        return TOKEN_COMMA;
    case '|':
        return TOKEN_BAR;
    case '~':
        return TOKEN_WEAK;
    case '*':
    case '+':
        return character == word_text(effect, WORD_TIMES)[0] ? TOKEN_TIMES : TOKEN_FOREIGN;
    default:
        return TOKEN_STRAY;
    }
}

static void read_sign(Lexer *lexer, Token *token) {
    token->length = 1;
    if (token->text[0] == '(' && take(token, "(*", TOKEN_STRAY))
        return;
    token->is.kind = kind_of_punctuation(lexer->effect, token->text[0]);
    if (token->is.kind != TOKEN_STRAY || take(token, "==", TOKEN_STRONG) ||
        take(token, "=>", TOKEN_CLAUSE) || take(token, "->", TOKEN_ARROW) ||
        take(token, "<=", TOKEN_BELOW))
        return;
    read_wide_sign(lexer, token);
}

void lexer_advance(Lexer *lexer) {
    const size_t start = end_of_spaces(lexer, lexer->offset);
    Token *token = &lexer->token;
    const bool at_end = start == lexer->phrase.length;
    *token = (Token){.is = {TOKEN_END, WORD_COUNT, RULE_COUNT},
                     .position = locate(lexer, at_end ? lexer->offset : start),
                     .text = lexer->phrase.text + start};
    if (at_end)
        return;
    const size_t end = end_of_identifier(lexer, start);
    token->length = end == start ? 0 : end_of_spelling(lexer, end) - start;
    if (token->length == 0) {
        read_sign(lexer, token);
    } else if (token->length == 1 && token->text[0] == 'o') {
        token->is.kind = TOKEN_COMPOSE; // too frequent to look up
    } else {
        token->symbol = lexer->is_ascii
                            ? symbol_intern(lexer->context, token->text, token->length)
                            : symbol_normalized(lexer->context, token->text, token->length);
        token->is = meaning_of(lexer, token->symbol, start + token->length > end);
    }
    lexer->offset = start + token->length;
}

static bool is_dash(CodePoint character) {
    return (character >= 0x2010 && character <= 0x2015) || character == 0x2212;
}

void lexer_refuse_dash(Lexer *lexer, const char *expected) {
    if (wide_character(lexer, lexer->offset, is_dash) == 0)
        return;
    lexer_advance(lexer);
    lexer_unexpected(lexer, expected);
}

bool lexer_is_at_last_token(Lexer *lexer) {
    return end_of_spaces(lexer, lexer->offset) == lexer->phrase.length;
}

void lexer_start(Lexer *lexer, Phrase phrase) {
    assert(phrase.text[phrase.length] == '\0');
    lexer->phrase = phrase;
    lexer->offset = lexer->located = 0;
    lexer->position = phrase.position;
    lexer->is_ascii = true;
    lexer_advance(lexer);
}

const char *missing_type_message(const Lexer *lexer, Word type_former) {
    static const char *const MESSAGES[][2] = {
        [EFFECT_STATE] =
            {"the empty type `0` belongs to exceptions, and a theory about state has none (`1` is "
             "the unit type, which has a value); declare a type under `types` to stand for it",
             "the sum `+` belongs to exceptions, and a theory about state has none (`*` is the "
             "product); declare a type under `types` to stand for the sum, and its injections "
             "under "
             "`operations`"},
        [EFFECT_EXCEPTIONS] =
            {"the unit type `1` belongs to state, and a theory about exceptions has none (`0` is "
             "the empty type, which has no value); declare a type to stand for it, as in `types: "
             "[Unit]`",
             "the product `*` belongs to state, and a theory about exceptions has none (`+` is the "
             "sum); declare a type under `types` to stand for the pairs, and their projections "
             "under `operations`"},
    };
    assert(type_former == WORD_UNIT || type_former == WORD_TIMES);
    return MESSAGES[lexer->effect][type_former == WORD_TIMES];
}

static const char *foreign_message(const Lexer *lexer, const char *spelling) {
    if (!lexer->token.symbol)
        return missing_type_message(lexer, WORD_TIMES);
    const Effect other = effect_dual(lexer->effect);
    const TokenClass class = meaning_in(other, lexer->token.symbol);
    const char *dual = class.word != WORD_COUNT ? word_text(lexer->effect, class.word)
                                                : rule_name(lexer->effect, class.rule);
    return string_printf(
        lexer->context, "`%s` belongs to %s, and this theory is about %s; did you mean `%s`?",
        spelling, word_text(other, WORD_EFFECT), word_text(lexer->effect, WORD_EFFECT), dual);
}

static const char *hint_for_hyphens(const Lexer *lexer, const char *spelling) {
    Suggestion suggestion = {.word = spelling};
    for (size_t rule = 0; rule < NAMED_RULE_COUNT; rule++)
        suggestion_consider(&suggestion, rule_name(lexer->effect, (Rule)rule));
    return suggestion.best
               ? string_printf(lexer->context, ", which is no rule%s",
                               suggestion_text(lexer->context, &suggestion))
               : "; only the names of rules have `-`, and this is none: in a name, write `_`";
}

// The soft hyphen, and the marks that steer the direction of text.
static bool is_invisible(CodePoint character) {
    return character == 0xAD || character == 0x200E || character == 0x200F ||
           (character >= 0x202A && character <= 0x202E) ||
           (character >= 0x2066 && character <= 0x2069);
}

static const char *hint_for_character(const Lexer *lexer, CodePoint character) {
    if (is_curly_quote(character))
        return "; this is a curly quote, as word processors make them: type a straight ' or \"";
    if (is_dash(character))
        return "; this is a dash, as word processors make them: type a plain `-`";
    if (character == '=' || character == 0x2243 || character == 0x2245 || character == 0x2248)
        return "; an equation is strong, with `==`, or weak, with `~`";
    if (character == '.' || character == ';' || character == 0xB0 || character == 0xB7)
        return "; composition is written `g o f`, where `f` runs first";
    if (character == '(')
        return "; a comment begins with ` #`, and goes to the end of its line";
    if (character == '#')
        return "; a comment needs a space before it, and cannot stand inside quotes or after `>`";
    return character < 0x80U ? "" : string_printf(lexer->context, " (U+%04X)", character);
}

void lexer_unexpected(const Lexer *lexer, const char *expected) {
    enum { LONGEST_SHOWN = 200 };
    Context *context = lexer->context;
    const Token *token = &lexer->token;
    if (token->is.kind == TOKEN_END)
        fail(context, token->position, "expected %s, but the text ends here", expected);
    const size_t shown = token->length < LONGEST_SHOWN ? token->length : LONGEST_SHOWN;
    const char *spelling = string_copy(context, token->text, utf8_valid_length(token->text, shown));
    if (token->is.kind == TOKEN_FOREIGN)
        fail(context, token->position, "%s", foreign_message(lexer, spelling));
    CodePoint character = 0;
    utf8_decode(token->text, token->length, &character);
    if (character < ' ' || (character >= 0x7F && character < 0xA0))
        fail(context, token->position, "expected %s, but found the control character U+%04X",
             expected, character);
    if (is_invisible(character))
        fail(context, token->position, "the invisible character U+%04X stands here; remove it",
             character);
    const char *hint = "";
    if (token->is.kind == TOKEN_STRAY)
        hint = token->symbol ? hint_for_hyphens(lexer, spelling)
                             : hint_for_character(lexer, character);
    else if (token->is.kind == TOKEN_WORD || token->is.kind == TOKEN_RULE)
        hint = ", which is a reserved word";
    fail(context, token->position, "expected %s, but found `%s`%s", expected, spelling, hint);
}
