// Types and terms in the library's notation, with exactly the brackets of the stored term. All of
// a term's types follow from its stored source, so where Coq could not infer that, the atom at that
// end gets its arguments with `@`. A proof poses each large term once, under a name.
#include "coq/coqeffects/writer.h"

enum { HEAVIEST_UNSHARED_TERM = 60 };

typedef enum { AS_OPERAND_LEFT, AS_OPERAND_RIGHT, AS_ARGUMENT } Place;

static void write_term(Writer *writer, Text *text, const Term *term, Place place, bool pin);

void write_type(Writer *writer, Text *text, const Type *type, bool is_argument) {
    if (type->kind == TYPE_PRODUCT) {
        text_append(text, is_argument ? "(" : "");
        write_type(writer, text, type->left, false);
        text_printf(text, " %s ", word_text(writer->effect, WORD_TIMES));
        write_type(writer, text, type->right, type->right->kind == TYPE_PRODUCT);
        text_append(text, is_argument ? ")" : "");
    } else if (type->kind == TYPE_VALUE && has_known_type(writer, type->name)) {
        text_append(text, name_word(writer, type->name, WORD_OF_VALUE_TYPE));
    } else if (type->kind == TYPE_VALUE) {
        text_printf(text, is_argument ? "(Val %s)" : "Val %s",
                    name_word(writer, type->name, WORD_OF_NAME));
    } else {
        // Any type will do for one that a step leaves open.
        const bool is_named = type->kind == TYPE_BASE || type->kind == TYPE_VARIABLE;
        text_append(text, is_named ? type_word(writer, type) : writer->dialect->unit);
    }
}

void write_type_argument(Writer *writer, Text *text, const Type *type) {
    text_append_char(text, ' ');
    write_type(writer, text, type, true);
}

void write_arrow(Writer *writer, Text *text, const Type *source, const Type *target) {
    text_append(text, "term");
    write_type_argument(writer, text, writer->effect == EFFECT_STATE ? target : source);
    write_type_argument(writer, text, writer->effect == EFFECT_STATE ? source : target);
}

static bool is_shared(const Writer *writer, const Term *term) {
    return writer->locals.is_in_proof && table_has(&writer->locals.shared, term->id);
}

bool is_plain_composite(Writer *writer, const Term *term) {
    return term->kind == TERM_COMPOSE && !is_shared(writer, term) && !call_of(writer, term);
}

// Whether the term shows its stored source as it is written.
static bool is_anchored(Writer *writer, const Term *term) {
    while (is_plain_composite(writer, term))
        term = term->inner;
    if (is_shared(writer, term))
        return true;
    if (call_of(writer, term))
        return false;
    if (term->kind == TERM_FORGET)
        return writer->effect == EFFECT_EXCEPTIONS;
    if (term->kind == TERM_ID || term->kind == TERM_PI1 || term->kind == TERM_PI2)
        return false;
    for (size_t i = 0; i < term_part_count(term); i++)
        if (is_anchored(writer, term_part(term, i)))
            return true;
    return term_part_count(term) == 0;
}

static void pose(Writer *writer, const Term *term) {
    Locals *locals = &writer->locals;
    Text line = {.context = writer->context};
    const size_t number = locals->shared.count + 1;
    text_printf(&line, "pose (term%zu := ", number);
    if (term->mentions.other)
        text_printf(&line, "fun other : %s => ", writer->dialect->name_type);
    write_term(writer, &line, term, AS_OPERAND_LEFT, !is_anchored(writer, term));
    text_append(&line, ").");
    append_wrapped(&locals->poses, 3, &line);
    text_release(&line);
    table_put_index(writer->context, &locals->shared, term->id, number);
}

// Poses the heavy parts of the term, and gives the number of symbols that are left.
static size_t weigh(Writer *writer, const Term *term) {
    size_t weight = 1;
    if (!writer->locals.is_in_proof || term_part_count(term) == 0 ||
        table_get_index(&writer->locals.weights, term->id, &weight))
        return weight;
    const Call *call = call_of(writer, term);
    for (size_t i = 0; i < (call ? call->terms.count : term_part_count(term)); i++)
        weight += weigh(writer, call ? call->terms.items[i] : term_part(term, i));
    if (weight > HEAVIEST_UNSHARED_TERM) {
        pose(writer, term);
        weight = 1;
    }
    table_put_index(writer->context, &writer->locals.weights, term->id, weight);
    return weight;
}

static void write_call(Writer *writer, Text *text, const Term *term, Place place, bool pin) {
    const Call *call = call_of(writer, term);
    const bool bracketed =
        pin || (place == AS_ARGUMENT && call->names.count + call->terms.count > 0);
    text_printf(text, "%s%s", bracketed ? "(" : "", call->name);
    for (size_t i = 0; i < call->names.count; i++)
        text_printf(text, " %s", name_word(writer, call->names.items[i], WORD_OF_NAME));
    for (size_t i = 0; i < call->terms.count; i++) {
        text_append_char(text, ' ');
        write_term(writer, text, call->terms.items[i], AS_ARGUMENT, false);
    }
    if (pin) {
        text_append(text, " : ");
        write_arrow(writer, text, term->source, term->target);
    }
    text_append(text, bracketed ? ")" : "");
}

static void write_structural(Writer *writer, Text *text, const Term *term, Place place, bool pin) {
    static const Word WORDS[] = {[TERM_ID] = WORD_ID,
                                 [TERM_FORGET] = WORD_FORGET,
                                 [TERM_PI1] = WORD_PI1,
                                 [TERM_PI2] = WORD_PI2};
    const bool is_empty = term->kind == TERM_FORGET && writer->effect == EFFECT_EXCEPTIONS;
    const bool bracketed = place == AS_ARGUMENT && (pin || is_empty);
    text_printf(text, "%s%s%s", bracketed ? "(" : "", pin && !is_empty ? "@" : "",
                word_text(writer->effect, WORDS[term->kind]));
    if (pin && (term->kind == TERM_PI1 || term->kind == TERM_PI2)) {
        write_type_argument(writer, text, term->source->left);
        write_type_argument(writer, text, term->source->right);
    } else if (pin || is_empty) {
        write_type_argument(writer, text, term->source);
    }
    text_append(text, bracketed ? ")" : "");
}

static void write_constructor(Writer *writer, Text *text, const Term *term, bool pin) {
    if (term->kind == TERM_LOOKUP || term->kind == TERM_UPDATE) {
        const bool is_known = has_known_type(writer, term->name);
        writer->needs[HELPER_DECLARED_NAMES] |= is_known;
        text_printf(
            text, "%s%s %s",
            word_text(writer->effect, term->kind == TERM_LOOKUP ? WORD_LOOKUP : WORD_UPDATE),
            is_known ? "_as" : "",
            name_word(writer, term->name, is_known ? WORD_OF_TYPING : WORD_OF_NAME));
        return;
    }
    writer->needs[HELPER_FORK] |= term->kind == TERM_FORK;
    text_append(text,
                term->kind == TERM_FORK
                    ? writer->dialect->fork
                    : word_text(writer->effect, term->kind == TERM_PAIR ? WORD_PAIR : WORD_PEEK));
    for (size_t i = 0; i < term_part_count(term); i++) {
        text_append_char(text, ' ');
        write_term(writer, text, term_part(term, i), AS_ARGUMENT, pin && i == 0);
    }
}

static void write_term(Writer *writer, Text *text, const Term *term, Place place, bool pin) {
    size_t number = 0;
    if (is_shared(writer, term) && table_get_index(&writer->locals.shared, term->id, &number)) {
        text_printf(text, term->mentions.other ? "(term%zu other)" : "term%zu", number);
    } else if (call_of(writer, term)) {
        write_call(writer, text, term, place, pin);
    } else if (term->kind == TERM_COMPOSE) {
        const bool is_state = writer->effect == EFFECT_STATE;
        text_append(text, place != AS_OPERAND_LEFT ? "(" : "");
        write_term(writer, text, written_left(writer->effect, term), AS_OPERAND_LEFT,
                   pin && !is_state);
        text_append(text, " o ");
        write_term(writer, text, written_right(writer->effect, term), AS_OPERAND_RIGHT,
                   pin && is_state);
        text_append(text, place != AS_OPERAND_LEFT ? ")" : "");
    } else if (term->kind == TERM_OPERATION) {
        text_append(text, operation_word(writer, term->operation, WORD_OF_OPERATION));
    } else if (term_part_count(term) == 0 && term->kind != TERM_LOOKUP &&
               term->kind != TERM_UPDATE) {
        write_structural(writer, text, term, place, pin);
    } else {
        text_append(text, place == AS_ARGUMENT ? "(" : "");
        write_constructor(writer, text, term, pin);
        text_append(text, place == AS_ARGUMENT ? ")" : "");
    }
}

void write_argument(Writer *writer, Text *text, const Term *term) {
    weigh(writer, term);
    text_append_char(text, ' ');
    write_term(writer, text, term, AS_ARGUMENT, !is_anchored(writer, term));
}

static bool ends_in_call(Writer *writer, const Term *term) {
    while (is_plain_composite(writer, term))
        term = term->inner;
    return call_of(writer, term) != NULL;
}

void write_equation(Writer *writer, Text *text, Equation equation, bool may_need_pin) {
    weigh(writer, equation.left);
    weigh(writer, equation.right);
    const bool pin =
        may_need_pin && !is_anchored(writer, equation.left) && !is_anchored(writer, equation.right);
    const bool on_the_right =
        equation.right->kind == TERM_ID || ends_in_call(writer, equation.left);
    write_term(writer, text, equation.left, AS_OPERAND_LEFT, pin && !on_the_right);
    text_printf(text, " %s ", strength_sign(equation.strength));
    write_term(writer, text, equation.right, AS_OPERAND_LEFT, pin && on_the_right);
}
