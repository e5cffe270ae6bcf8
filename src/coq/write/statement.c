// Statements as people read them: in the library's notation, with types left to Coq's inference.
// The source of a term of state determines every type in it, so at most that is written.
#include "coq/write/exporter.h"
#include "syntax/sugar.h"

#include <string.h>

enum { LONGEST_READABLE = 1000, PAGE_WIDTH = 100 };

static void append_bare_type(Exporter *exporter, Text *text, const Type *type) {
    if (type->kind == TYPE_PRODUCT) {
        append_bare_type(exporter, text, type->left);
        text_printf(text, " %s ", coq_word(exporter, WORD_TIMES));
        coq_append_type(exporter, text, type->right);
    } else {
        text_append(text, type->kind == TYPE_UNIT ? coq_word(exporter, WORD_UNIT)
                                                  : coq_spelling(exporter, KEY_TYPE, type->id));
    }
}

void coq_append_type(Exporter *exporter, Text *text, const Type *type) {
    text_append(text, type->kind == TYPE_PRODUCT ? "(" : "");
    append_bare_type(exporter, text, type);
    text_append(text, type->kind == TYPE_PRODUCT ? ")" : "");
}

// The written source and target, with text before, between and after them.
static void append_ends(Exporter *exporter, Text *text, const Type *source, const Type *target,
                        const char *const around[3]) {
    const bool is_state = exporter->effect == EFFECT_STATE;
    text_append(text, around[0]);
    coq_append_type(exporter, text, is_state ? source : target);
    text_append(text, around[1]);
    coq_append_type(exporter, text, is_state ? target : source);
    text_append(text, around[2]);
}

void coq_append_arrow(Exporter *exporter, Text *text, const Operation *operation,
                      bool is_function) {
    static const char *const TERM[] = {"term ", " ", ""};
    static const char *const FUNCTIONS[2][3][3] = {
        {{"values ", " -> values ", ""},
         {"values ", " * state -> values ", ""},
         {"values ", " * state -> values ", " * state"}},
        {{"values ", " -> values ", ""},
         {"values ", " -> values ", " + raised"},
         {"values ", " + raised -> values ", " + raised"}},
    };
    append_ends(exporter, text, operation->source, operation->target,
                is_function ? FUNCTIONS[exporter->effect][operation->level] : TERM);
}

const char *coq_operation(Exporter *exporter, const Operation *operation) {
    const char *name = coq_spelling(exporter, KEY_OPERATION, operation->id);
    if (!(operation->scope ? exporter->variables_are_functions
                           : exporter->operations_are_functions))
        return name;
    Text text = {.context = exporter->context};
    text_printf(&text, "(of_function %s", level_name(exporter->effect, operation->level));
    append_ends(exporter, &text, operation->source, operation->target,
                (const char *const[]){" ", " ", " "});
    text_printf(&text, "%s)", name);
    return text_finish(&text);
}

typedef enum { PLACE_ANY, PLACE_OPERAND, PLACE_ARGUMENT } Place;
static void append_term(Exporter *exporter, Text *text, const Term *term, Place place);

static void append_clauses(Exporter *exporter, Text *text, Word word, const Clause *clauses,
                           size_t count) {
    exporter->modules[MODULE_DEFINED_TERMS] = true;
    text_printf(text, "%s(", coq_word(exporter, word));
    for (size_t i = 0; i < count; i++) {
        text_printf(text, "%s%s => ", i > 0 ? " | " : "",
                    coq_spelling(exporter, KEY_NAME, clauses[i].name->id));
        append_term(exporter, text, clauses[i].term, PLACE_ANY);
    }
    text_append_char(text, ')');
}

// Coq compares terms as they are, so a normal form of `do … with` will not do.
static bool is_bracketed_as_defined(const Term *term, const Term *body) {
    if (term->first->kind != TERM_COMPOSE || term->first->outer != body ||
        term->first->inner->kind != TERM_FORK)
        return false;
    const Term *bind = term->first->inner->second;
    while (bind->kind == TERM_COMPOSE && bind->inner->kind == TERM_FORK)
        bind = bind->inner->second;
    return bind->kind == TERM_COMPOSE;
}

static bool append_do_with(Exporter *exporter, Text *text, const Term *term) {
    const Term *body = NULL;
    ClauseVector clauses = {0};
    const bool matches = term_is_do_with(exporter->signature, term, &body, &clauses) &&
                         is_bracketed_as_defined(term, body);
    if (matches) {
        text_printf(text, "%s(", coq_word(exporter, WORD_DO));
        append_term(exporter, text, body, PLACE_ANY);
        text_append(text, ") ");
        append_clauses(exporter, text, WORD_WITH, clauses.items, clauses.count);
    }
    RELEASE(exporter->context, &clauses);
    return matches;
}

static void append_composite(Exporter *exporter, Text *text, const Term *term) {
    if (term_is_get(term)) {
        exporter->modules[MODULE_DEFINED_TERMS] = true;
        text_printf(text, "%s %s", coq_word(exporter, WORD_GET),
                    coq_spelling(exporter, KEY_NAME, term->outer->name->id));
        return;
    }
    // `o` associates towards the inner part, in both effects.
    const bool is_state = exporter->effect == EFFECT_STATE;
    append_term(exporter, text, written_left(exporter->effect, term),
                is_state ? PLACE_OPERAND : PLACE_ANY);
    text_append(text, " o ");
    append_term(exporter, text, written_right(exporter->effect, term),
                is_state ? PLACE_ANY : PLACE_OPERAND);
}

static void append_constructor(Exporter *exporter, Text *text, const Term *term) {
    static const Word WORDS[] = {
        [TERM_ID] = WORD_ID,     [TERM_FORGET] = WORD_FORGET, [TERM_PI1] = WORD_PI1,
        [TERM_PI2] = WORD_PI2,   [TERM_LOOKUP] = WORD_LOOKUP, [TERM_UPDATE] = WORD_UPDATE,
        [TERM_PAIR] = WORD_PAIR, [TERM_FORK] = WORD_FORK,     [TERM_PEEK] = WORD_PEEK,
        [TERM_VIEW] = WORD_VIEW,
    };
    text_append(text, coq_word(exporter, WORDS[term->kind]));
    if (term->kind == TERM_LOOKUP || term->kind == TERM_UPDATE || term->kind == TERM_VIEW)
        text_printf(text, " %s", coq_spelling(exporter, KEY_NAME, term->name->id));
    if (term->kind == TERM_VIEW) {
        text_printf(text, " %s", coq_spelling(exporter, KEY_NAME, term->above->id));
        if (term->name != term->above)
            coq_below(exporter, term->name, term->above); // for Coq to find
    }
    for (size_t i = 0; i < term_part_count(term); i++) {
        text_append_char(text, ' ');
        append_term(exporter, text, term_part(term, i), PLACE_ARGUMENT);
    }
}

static bool needs_brackets(const Term *term, Place place) {
    if (place == PLACE_OPERAND)
        return term->kind == TERM_COMPOSE && !term_is_get(term);
    const bool is_word = term->kind == TERM_ID || term->kind == TERM_FORGET ||
                         term->kind == TERM_PI1 || term->kind == TERM_PI2;
    return place == PLACE_ARGUMENT && !is_word && term->kind != TERM_OPERATION;
}

static void append_term(Exporter *exporter, Text *text, const Term *term, Place place) {
    text_append(text, needs_brackets(term, place) ? "(" : "");
    if (term->kind == TERM_OPERATION)
        text_append(text, coq_operation(exporter, term->operation));
    else if (term->kind == TERM_COMPOSE)
        append_composite(exporter, text, term);
    else if (term->kind == TERM_TUPLE)
        append_clauses(exporter, text, WORD_TUPLE, term->clauses, term->clause_count);
    else if (!append_do_with(exporter, text, term))
        append_constructor(exporter, text, term);
    text_append(text, needs_brackets(term, place) ? ")" : "");
}

static bool shows_its_source(const Term *term) {
    if (term->kind == TERM_COMPOSE)
        return shows_its_source(term->inner);
    for (size_t i = 0; i < term_part_count(term); i++)
        if (shows_its_source(term_part(term, i)))
            return true;
    return term->kind == TERM_LOOKUP || term->kind == TERM_UPDATE || term->kind == TERM_VIEW ||
           term->kind == TERM_OPERATION;
}

bool coq_is_readable(Equation equation) {
    return equation.left->size <= LONGEST_READABLE && equation.right->size <= LONGEST_READABLE;
}

void coq_append_equation(Exporter *exporter, Text *text, Equation equation) {
    if (!coq_is_readable(equation)) {
        const char *head = equation.strength == STRONG ? "@derivable Mem Ops Ax strong"
                                                       : "@derivable Mem Ops Ax weak";
        coq_append_closed(exporter, text, coq_about_sides(exporter, head, equation));
        return;
    }
    const Term *left = equation.left;
    const bool is_pinned = !shows_its_source(left) && !shows_its_source(equation.right);
    const size_t start = text->length;
    text_append(text, is_pinned ? "(" : "");
    append_term(exporter, text, left, PLACE_ANY);
    if (is_pinned)
        append_ends(exporter, text, left->source, left->target,
                    (const char *const[]){" : term ", " ", ")"});
    text_printf(text, text->length - start > PAGE_WIDTH / 2 ? "\n  %s " : " %s ",
                strength_sign(equation.strength));
    append_term(exporter, text, equation.right, PLACE_ANY);
}

// The length of the next word; a short group in brackets counts as one, and a colon joins it.
static size_t word_length(const char *word) {
    const size_t plain = 1 + strcspn(word + 1, " \n");
    int depth = 0;
    for (size_t i = 1; i < PAGE_WIDTH / 2; i++) {
        const bool is_end = word[i] == '\0' || word[i] == '\n';
        if (is_end || (word[i] == ' ' && depth <= 0 && strncmp(word + i, " :\n", 3) != 0))
            return i;
        depth += (word[i] == '(') - (word[i] == ')');
    }
    return plain;
}

void coq_append_wrapped(Text *text, Text *line) {
    size_t column = 0;
    for (const char *at = text_string(line); *at != '\0';) {
        const size_t length = word_length(at);
        if (*at == ' ' && length > 1 && column + length > PAGE_WIDTH && column > PAGE_WIDTH / 4) {
            text_append(text, "\n   ");
            column = 3;
        }
        text_append_bytes(text, at, length);
        column = *at == '\n' ? length - 1 : column + length;
        at += length;
    }
    text_release(line);
}
