#include "base/unicode.h"
#include "support/suite.h"
#include "support/theory_text.h"

static const TextCase NORMAL_FORMS[] = {
    {"E\u0301tat", "\u00C9tat"},
    {"\u212B", "\u00C5"},                    // another spelling of one letter
    {"s\u0307\u0323", "\u1E69"},             // marks in the wrong order
    {"\u1E0B\u0323", "\u1E0D\u0307"},        // a composed letter must come apart first
    {"a\u0305\u0301", "a\u0305\u0301"},      // a mark of the same class blocks the next
    {"\u0958", "\u0915\u093C"},              // excluded from composition
    {"\u1112\u1161\u11AB", "\uD55C"},        // Hangul
    {"\u0B47\u0B3E", "\u0B4B"},              // two starters
    {"\u0301e", "\u0301e"},                  // a mark with nothing before it
    {"\U0001D453\u2081", "\U0001D453\u2081"} // compatibility forms stay
};

START_TEST(normalizes) {
    const TextCase *form = &NORMAL_FORMS[_i];
    ck_assert_ptr_eq(symbol_normalized(test_context(), form->given, strlen(form->given)),
                     symbol_of(test_context(), form->expected));
}
END_TEST

START_TEST(refuses_what_is_not_utf8) {
    static const char *const MALFORMED[] = {
        "\x80",     "\xC0\xAF", "\xE0\x80\xAF", "\xED\xA0\x80", "\xF4\x90\x80\x80",
        "\xE2\x82", "\xC3x",    "\xFF"};
    for (size_t i = 0; i < COUNT_OF(MALFORMED); i++)
        ck_assert_uint_eq(utf8_valid_length(MALFORMED[i], strlen(MALFORMED[i])), 0);
}
END_TEST

START_TEST(decodes_what_it_encodes) {
    Text text = {.context = test_context()};
    size_t wrong = 0;
    for (CodePoint code = 0; code <= 0x10FFFF; code++) {
        CodePoint decoded = 0;
        text.length = 0;
        utf8_append(&text, code);
        const bool returns =
            utf8_decode(text.bytes, text.length, &decoded) == text.length && decoded == code;
        wrong += returns != is_unicode_scalar(code);
    }
    ck_assert_uint_eq(wrong, 0);
}
END_TEST

START_TEST(tells_identifiers) {
    static const char *const GOOD[] = {"x'", "_1", "2", "λ", "состояние", "状態", "स्थिति", "𝑓₁"};
    static const char *const BAD[] = {"", "a-b", "a b", "a∘b", "×", "x’", "😀", "a\u00A0"};
    for (size_t i = 0; i < COUNT_OF(GOOD); i++) {
        ck_assert_msg(is_identifier(GOOD[i], strlen(GOOD[i])), "%s", GOOD[i]);
        ck_assert_msg(!is_identifier(BAD[i], strlen(BAD[i])), "%s", BAD[i]);
    }
}
END_TEST

START_TEST(shortens_between_characters) {
    static const char *const SHORTENED[] = {"…", "a…", "a…", "a…", "a∘…", "a∘b"};
    for (size_t longest = 0; longest < COUNT_OF(SHORTENED); longest++) {
        Text text = {.context = test_context()};
        text_append(&text, "a∘b");
        utf8_shorten(&text, longest);
        ck_assert_str_eq(text_string(&text), SHORTENED[longest]);
    }
}
END_TEST

int main(void) {
    return RUN_TESTS(LOOP(normalizes, COUNT_OF(NORMAL_FORMS)), refuses_what_is_not_utf8,
                     decodes_what_it_encodes, tells_identifiers, shortens_between_characters);
}
