// A sentence ends at a period before a space, outside comments and strings. As in Coq, comments
// nest, a string inside one hides `*)`, and a sign is the longest that has been declared so far.
#include "coq/scan/lexer.h"

#include "base/unicode.h"
#include "coq/text.h"

#include <string.h>

enum { NO_BREAK_SPACE = 0xA0 }; // a letter to Coq

static const char *const STANDARD_SIGNS[] = {":=",  "->", "<->", "=>", "==", "<>", "/\\", "\\/",
                                             "*==", "<:", "==>", "::", "<=", ">=", "..",  "#["};
static const char *const SPELLINGS[][2] = {{"∀", "forall"}, {"∃", "exists"}, {"λ", "fun"},
                                           {"→", "->"},     {"↔", "<->"},    {"∧", "/\\"},
                                           {"∨", "\\/"},    {"≠", "<>"}};

void signs_add(Context *context, Table *signs, const Symbol *sign) {
    uint64_t hash = 0;
    for (uint32_t i = 0; i < sign->length; i++)
        hash = hash_mix(hash, (unsigned char)sign->text[i]);
    table_put(context, signs, hash, sign);
}

void signs_add_standard(Context *context, Table *signs) {
    for (size_t i = 0; i < COUNT_OF(STANDARD_SIGNS); i++)
        signs_add(context, signs, symbol_of(context, STANDARD_SIGNS[i]));
}

Scanner scanner_of(Context *context, const Table *signs, SourceId source, const char *text,
                   size_t length) {
    return (Scanner){.context = context,
                     .signs = signs,
                     .next = text,
                     .end = text + length,
                     .position = {source, 1, 1}};
}

static size_t remaining(const Scanner *scanner) {
    return (size_t)(scanner->end - scanner->next);
}

static bool looking_at(const Scanner *scanner, const char *text) {
    if (!remaining(scanner) || *scanner->next != text[0])
        return false;
    const size_t length = strlen(text);
    return length <= remaining(scanner) && memcmp(scanner->next, text, length) == 0;
}

// The character `offset` bytes ahead; a space past the end.
static CodePoint character_at(const Scanner *scanner, size_t offset) {
    CodePoint character = ' ';
    if (offset < remaining(scanner) &&
        !utf8_decode(scanner->next + offset, remaining(scanner) - offset, &character))
        return '?';
    return character;
}

static void skip_bytes(Scanner *scanner, size_t count) {
    for (; count > 0; count--, scanner->next++) {
        if (*scanner->next == '\n') {
            scanner->position.line++;
            scanner->position.column = 1;
        } else if (!utf8_is_continuation(*scanner->next)) {
            scanner->position.column++;
        }
    }
}

static void skip_character(Scanner *scanner) {
    do
        skip_bytes(scanner, 1);
    while (remaining(scanner) && utf8_is_continuation(*scanner->next));
}

static bool is_blank(CodePoint character) {
    return character <= ' ' ||
           (character > 0x7F && character != NO_BREAK_SPACE && is_space_character(character));
}

static bool is_digit(CodePoint character) {
    return character >= '0' && character <= '9';
}

static bool continues_word(CodePoint character) {
    const bool subscript = character >= 0x2080 && character <= 0x2089;
    return subscript || character == NO_BREAK_SPACE || is_identifier_character(character);
}

static bool starts_word(CodePoint character) {
    return continues_word(character) && !is_digit(character) && character != '\'';
}

// A doubled quote inside a string reads as two strings, which does no harm here.
static void skip_string(Scanner *scanner) {
    const char *close = memchr(scanner->next + 1, '"', remaining(scanner) - 1);
    if (!close)
        fail(scanner->context, scanner->position,
             "this string never ends; Coq pairs quotes inside comments too");
    skip_bytes(scanner, (size_t)(close - scanner->next) + 1);
}

// The words of a documentation comment; NULL for a rule of stars or a heading.
static const char *doc_text(Context *context, const char *start, const char *end) {
    while (end > start && (end[-1] == '*' || (unsigned char)end[-1] <= ' '))
        end--;
    Text text = {.context = context};
    size_t line_ends = 0;
    bool spaced = false;
    for (const char *at = start; at < end; at++) {
        if ((unsigned char)*at <= ' ') {
            spaced = true;
            line_ends += *at == '\n';
            continue;
        }
        if (spaced && text.length)
            text_append(&text, line_ends > 1 ? "\n\n" : " ");
        text_append_char(&text, *at);
        spaced = false;
        line_ends = 0;
    }
    const char *doc = text_finish(&text);
    return doc[0] == '\0' || doc[0] == '*' ? NULL : doc;
}

static void skip_comment(Scanner *scanner) {
    const Position position = scanner->position;
    const char *start = scanner->next;
    const bool is_doc = looking_at(scanner, "(**") && is_blank(character_at(scanner, 3));
    size_t depth = 0;
    do {
        if (!remaining(scanner))
            fail(scanner->context, position, "this comment never ends");
        if (looking_at(scanner, "(*") || looking_at(scanner, "*)")) {
            depth = *scanner->next == '(' ? depth + 1 : depth - 1;
            skip_bytes(scanner, 2);
        } else if (*scanner->next == '"') {
            skip_string(scanner);
        } else {
            skip_bytes(scanner, 1);
        }
    } while (depth > 0);
    if (is_doc && scanner->sentence.count == 0)
        scanner->doc = doc_text(scanner->context, start + 3, scanner->next - 2);
}

static void skip_blanks(Scanner *scanner) {
    while (remaining(scanner)) {
        if (looking_at(scanner, "(*"))
            skip_comment(scanner);
        else if (is_blank(character_at(scanner, 0)))
            skip_character(scanner);
        else
            return;
    }
}

static void skip_word(Scanner *scanner) {
    while (continues_word(character_at(scanner, 0)) ||
           (looking_at(scanner, ".") && starts_word(character_at(scanner, 1))))
        skip_character(scanner);
}

// The length of the longest declared sign ahead; 0 if there is none.
static size_t sign_length(const Scanner *scanner) {
    size_t longest = 0;
    uint64_t hash = 0;
    for (size_t length = 1; length <= LONGEST_SIGN && length <= remaining(scanner); length++) {
        hash = hash_mix(hash, (unsigned char)scanner->next[length - 1]);
        const Symbol *sign = table_get(scanner->signs, hash);
        if (sign && sign->length == length && looking_at(scanner, sign->text))
            longest = length;
    }
    return longest;
}

static LexemeKind skip_lexeme(Scanner *scanner) {
    const CodePoint first = character_at(scanner, 0);
    if (first == '"') {
        skip_string(scanner);
        return LEXEME_STRING;
    }
    const char *end_of_sign = scanner->next + sign_length(scanner);
    if (starts_word(first) || is_digit(first)) {
        skip_word(scanner);
        if (scanner->next >= end_of_sign)
            return is_digit(first) ? LEXEME_NUMBER : LEXEME_WORD;
        skip_bytes(scanner, (size_t)(end_of_sign - scanner->next));
        return LEXEME_SIGN;
    }
    const size_t periods = looking_at(scanner, "...") ? 3 : 1;
    if (first == '.' && is_blank(character_at(scanner, periods))) {
        skip_bytes(scanner, periods);
        return LEXEME_END;
    }
    if (end_of_sign > scanner->next)
        skip_bytes(scanner, (size_t)(end_of_sign - scanner->next));
    else
        skip_character(scanner);
    return LEXEME_SIGN;
}

static Lexeme scan_lexeme(Scanner *scanner) {
    Lexeme lexeme = {.position = scanner->position, .start = scanner->next};
    const bool may_be_spelt = (unsigned char)*lexeme.start > 0x7F && sign_length(scanner) == 0;
    lexeme.kind = skip_lexeme(scanner);
    lexeme.end = scanner->next;
    const size_t quote = lexeme.kind == LEXEME_STRING;
    lexeme.symbol = symbol_intern(scanner->context, lexeme.start + quote,
                                  (size_t)(lexeme.end - lexeme.start) - 2 * quote);
    for (size_t i = 0; may_be_spelt && i < COUNT_OF(SPELLINGS); i++)
        if (lexeme_is(&lexeme, SPELLINGS[i][0]))
            lexeme.symbol = symbol_of(scanner->context, SPELLINGS[i][1]);
    return lexeme;
}

// Whether the sentence so far is the `2:` or `[goal]:` before a brace.
static bool at_selected_brace(const Scanner *scanner) {
    const Lexeme *first = scanner->sentence.items;
    return *scanner->next == '{' && scanner->sentence.count > 1 &&
           lexeme_is(&LAST(&scanner->sentence), ":") &&
           (first->kind == LEXEME_NUMBER || lexeme_is(first, "["));
}

bool scan_sentence(Scanner *scanner) {
    scanner->sentence.count = 0;
    scanner->doc = NULL;
    for (skip_blanks(scanner); remaining(scanner); skip_blanks(scanner)) {
        if (at_selected_brace(scanner))
            scanner->sentence.count = 0;
        // Bullets and braces structure a proof, and no period follows them.
        if (scanner->sentence.count == 0 && strchr("-+*{}", *scanner->next)) {
            skip_bytes(scanner, 1);
            continue;
        }
        const Lexeme lexeme = scan_lexeme(scanner);
        if (scanner->sentence.count == LIMIT_COQ_SENTENCE) {
            focus_on(scanner->context, scanner->sentence.items[0].position);
            fail_fatally(scanner->context,
                         "this sentence has more words and signs than the limit of %d",
                         LIMIT_COQ_SENTENCE);
        }
        PUSH(scanner->context, &scanner->sentence, lexeme);
        if (lexeme.kind == LEXEME_END)
            return true;
    }
    if (scanner->sentence.count)
        fail(scanner->context, scanner->sentence.items[0].position,
             "the file ends inside this Coq sentence; is its period missing?");
    return false;
}

bool lexeme_is(const Lexeme *lexeme, const char *text) {
    const char *own = lexeme->symbol->text;
    return lexeme->kind != LEXEME_STRING && own[0] == text[0] && strcmp(own, text) == 0;
}

bool lexeme_among(const Lexeme *lexeme, const char *list) {
    return lexeme->kind != LEXEME_STRING && coq_is_listed(list, lexeme->symbol->text);
}

const char *lexemes_text(Context *context, const Lexeme *first, const Lexeme *after) {
    Text text = {.context = context};
    for (const Lexeme *lexeme = first; lexeme < after; lexeme++) {
        if (lexeme > first && lexeme[-1].end != lexeme->start)
            text_append_char(&text, ' ');
        text_append_bytes(&text, lexeme->start, (size_t)(lexeme->end - lexeme->start));
    }
    return text_finish(&text);
}
