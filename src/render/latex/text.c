// Sets a user's text in LaTeX, so that no character of it is taken as a command. Letters with
// accents, Greek, Cyrillic and common signs are built from the fonts of every TeX installation. Any
// other character goes to \dzChar, which sets it if the engine can.
#include "render/latex/text.h"

#include "base/unicode.h"
#include "render/view/prose.h"

#include <string.h>

enum {
    LONGEST_RUN = 18, // characters without a place to break
    SOURCE_COLUMNS = 90,
};

// Each letter of `accented` is the one at its place in `plain`, under the accent.
static const struct {
    char accent;
    const char *accented;
    const char *plain;
} ACCENTS[] = {
    {'`', "ÀÈÌÒÙàèìòù", "AEIOUaeiou"},
    {'\'', "ÁÉÍÓÚÝĆĹŃŔŚŹáéíóúýćĺńŕśź", "AEIOUYCLNRSZaeiouyclnrsz"},
    {'^', "ÂÊÎÔÛĈĜĤĴŜŴŶâêîôûĉĝĥŝŵŷ", "AEIOUCGHJSWYaeioucghswy"},
    {'~', "ÃÑÕĨŨãñõĩũ", "ANOIUanoiu"},
    {'"', "ÄËÏÖÜŸäëïöüÿ", "AEIOUYaeiouy"},
    {'=', "ĀĒĪŌŪāēīōū", "AEIOUaeiou"},
    {'.', "ĊĖĠİŻċėġż", "CEGIZcegz"},
    {'c', "ÇĢĶĻŅŖŞŢȘȚçķļņŗşţșț", "CGKLNRSTSTcklnrstst"},
    {'u', "ĂĔĞĬŎŬăĕğĭŏŭ", "AEGIOUaegiou"},
    {'v', "ČĎĚŇŘŠŤŽčďěňřšťž", "CDENRSTZcdenrstz"},
    {'H', "ŐŰőű", "OUou"},
    {'r', "ÅŮåů", "AUau"},
};

// Each character is the word at its place in `words`, between `before` and `after`.
static const struct {
    const char *before;
    const char *after;
    const char *characters;
    const char *words;
} SPELLINGS[] = {
    {"{\\", "}", "ßÆæŒœØøŁłı…", "ss AE ae OE oe O o L l i dots"},
    {"{", "}", "–—‘’“”ΑΒΕΖΗΙΚΜΝΟΡΤΧο", "-- --- ` ' `` '' A B E Z H I K M N O P T X o"},
    {"\\ensuremath{\\", "}", "αβγδεζηθικλμνξπρςστυφχψωϑϕϵµΓΔΘΛΞΠΣΥΦΨΩℓ",
     "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho varsigma "
     "sigma tau upsilon varphi chi psi omega vartheta phi epsilon mu Gamma Delta Theta Lambda Xi "
     "Pi Sigma Upsilon Phi Psi Omega ell"},
    {"\\ensuremath{{\\", "}}", "∘≡∼×→←↔⇒⇔↦≤≥≠∀∃∈⊂⊆∪∩∧∨¬⊢⊥⊤∅∞·±⟨⟩",
     "circ equiv sim times to leftarrow leftrightarrow Rightarrow Leftrightarrow mapsto leq geq "
     "neq forall exists in subset subseteq cup cap wedge vee neg vdash bot top emptyset infty cdot "
     "pm langle rangle"},
    {"\\ensuremath{\\acute{", "}}", "άέήίόύώ",
     "\\alpha \\varepsilon \\eta \\iota o \\upsilon \\omega"},
    {"\\ensuremath{{}_", "}", "₀₁₂₃₄₅₆₇₈₉", "0 1 2 3 4 5 6 7 8 9"},
    {"\\dzCyrillic{", "}", "АБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯІЄЈЉЊ",
     "65 66 86 71 68 69 19 17 90 73 18 75 76 77 78 79 80 82 83 84 85 70 72 67 81 88 87 95 89 94 3 "
     "16 23 4 5 74 1 0"},
    {"\\dzCyrillic{", "}", "абвгдеёжзийклмнопрстуфхцчшщъыьэюяієјљњ",
     "97 98 118 103 100 101 27 25 122 105 26 107 108 109 110 111 112 114 115 116 117 102 104 99 "
     "113 120 119 127 121 126 11 24 31 12 13 106 9 8"},
};

typedef struct {
    CodePoint code;
    char bytes[5]; // with a final NUL
} Character;

// Takes one character off the front of the text. A control character other than a tab or a line
// feed counts as U+FFFD, and so does a byte that is not UTF-8.
static Character take_character(const char **text, const char *end) {
    Character character = {0};
    const size_t length = utf8_decode(*text, (size_t)(end - *text), &character.code);
    if (length == 0 || (is_control_character(character.code) && **text != '\t' && **text != '\n'))
        character = (Character){REPLACEMENT_CHARACTER, "\uFFFD"};
    else
        memcpy(character.bytes, *text, length);
    *text += length > 0 ? length : 1;
    return character;
}

static bool find_place(const char *characters, const Character *character, size_t *place) {
    const char *found = strstr(characters, character->bytes);
    if (found)
        *place = utf8_count(characters, (size_t)(found - characters));
    return found != NULL;
}

static void put_word_at(Text *out, const char *words, size_t place) {
    for (; place > 0; place--)
        words += strcspn(words, " ") + 1;
    text_append_bytes(out, words, strcspn(words, " "));
}

static void put_unicode(Text *out, const Character *character) {
    size_t place = 0;
    for (size_t i = 0; i < COUNT_OF(ACCENTS); i++) {
        if (find_place(ACCENTS[i].accented, character, &place)) {
            const char letter = ACCENTS[i].plain[place];
            text_printf(out, "\\%c{%s%c}", ACCENTS[i].accent, letter == 'i' ? "\\" : "", letter);
            return;
        }
    }
    for (size_t i = 0; i < COUNT_OF(SPELLINGS); i++) {
        if (find_place(SPELLINGS[i].characters, character, &place)) {
            text_append(out, SPELLINGS[i].before);
            put_word_at(out, SPELLINGS[i].words, place);
            text_append(out, SPELLINGS[i].after);
            return;
        }
    }
    const CodePoint code = character->code;
    if (code > 0xFFFF)
        text_printf(out, "\\dzChar{%03X}{%03X}", code >> 12U, code & 0xFFFU);
    else
        text_printf(out, "\\dzChar{%02X}{%02X}", code >> 8U, code & 0xFFU);
}

static void put_character(Text *out, const Character *character) {
    const CodePoint code = character->code;
    if (code < ' ' || code > '~')
        put_unicode(out, character);
    else if (strchr("\\{}$^~<>|\"`", (int)code))
        text_printf(out, "\\dzAscii{%u}", code);
    else if (strchr("&%#_", (int)code))
        text_printf(out, "\\%c", (int)code);
    else if (code == '-')
        text_append(out, "-{}");
    else
        text_append_char(out, (char)code);
}

static Width character_width(CodePoint code) {
    if (code > '~')
        return 9;
    if (code >= ' ' && strchr("MWmw", (int)code))
        return code < 'a' ? 11 : 8;
    return code >= 'A' && code <= 'Z' ? 8 : 5;
}

Width latex_text_width(const char *text) {
    Width width = 0;
    for (const char *end = text + strlen(text); text < end;)
        width += character_width(take_character(&text, end).code);
    return width;
}

static bool is_line_long(const Text *out) {
    return out->length > SOURCE_COLUMNS &&
           !memchr(out->bytes + out->length - SOURCE_COLUMNS, '\n', SOURCE_COLUMNS);
}

void latex_wrap(Text *out) {
    if (is_line_long(out))
        text_append(out, "%\n");
}

void latex_identifier(Text *out, const char *macro, const char *identifier, Width room) {
    const bool is_long = latex_text_width(identifier) > room;
    Width piece = 0;
    text_printf(out, "\\%s{", macro);
    for (const char *end = identifier + strlen(identifier); identifier < end;) {
        const Character character = take_character(&identifier, end);
        if (character.code == '\'')
            text_append(out, "\\ensuremath{'}");
        else if (character.code == '-')
            text_append_char(out, '-');
        else
            put_character(out, &character);
        piece += character_width(character.code);
        if (is_long && identifier < end && (strchr("_-", character.bytes[0]) || piece >= room)) {
            text_append(out, "}\\allowbreak");
            latex_wrap(out);
            text_printf(out, "\\%s{", macro);
            piece = 0;
        }
    }
    text_append_char(out, '}');
}

static void put_passage(Text *out, ProseSpan passage, const char *line_end, size_t *run) {
    const char *end = passage.text + passage.length;
    for (const char *text = passage.text; text < end;) {
        const Character character = take_character(&text, end);
        if (character.code == '\n') {
            text_append(out, text[strspn(text, "\n")] == '\0' ? "" : line_end);
            *run = 0;
        } else if (is_space_character(character.code)) {
            text_append_char(out, is_line_long(out) ? '\n' : ' ');
            *run = 0;
        } else {
            if (++*run % LONGEST_RUN == 0) {
                text_append(out, "\\allowbreak{}");
                latex_wrap(out);
            }
            put_character(out, &character);
        }
    }
}

void latex_prose(Text *out, const char *prose, const char *line_end) {
    size_t run = 0;
    for (ProseSpan passage; prose_next(&prose, &passage);) {
        text_append(out, passage.is_code ? "\\dzCode{" : "");
        put_passage(out, passage, line_end, &run);
        text_append(out, passage.is_code ? "}" : "");
    }
}
