// `rewrite R` takes the first subterm that R matches, and rewrites every copy of it; `at n` picks
// one copy. `setoid_rewrite R at n` counts every subterm that R matches instead. A factor such as a
// pair must be left alone, since the libraries have no rule for rewriting inside it.
#include "coq/write/rewriting.h"

#include <assert.h>

typedef struct {
    const Term *term;
    bool is_inside_factor;
} Subterm;

typedef VECTOR(Subterm) SubtermVector;

static const Term *written_part(Effect effect, const Term *term, size_t index) {
    if (term->kind != TERM_COMPOSE)
        return term_part(term, index);
    return index == 0 ? written_left(effect, term) : written_right(effect, term);
}

static const Term *written_composite(Signature *signature, const Term *left, const Term *right) {
    return signature_effect(signature) == EFFECT_STATE ? term_compose(signature, left, right)
                                                       : term_compose(signature, right, left);
}

static void list_subterms(Signature *signature, const Term *term, bool is_inside,
                          SubtermVector *subterms) {
    PUSH(signature_context(signature), subterms, (Subterm){term, is_inside});
    for (size_t i = 0; i < term_part_count(term); i++)
        list_subterms(signature, written_part(signature_effect(signature), term, i),
                      is_inside || term->kind != TERM_COMPOSE, subterms);
}

static SubtermVector subterms_of(const TacticSequence *sequence) {
    SubtermVector subterms = {0};
    list_subterms(sequence->signature, sequence->equation.left, false, &subterms);
    list_subterms(sequence->signature, sequence->equation.right, false, &subterms);
    return subterms;
}

static size_t count_subterms(const Term *term) {
    size_t count = 1;
    for (size_t i = 0; i < term_part_count(term); i++)
        count += count_subterms(term_part(term, i));
    return count;
}

static const Term *with_subterm(Signature *signature, const Term *term, SubtermNumber number,
                                const Term *result) {
    if (number == 0)
        return result;
    assert(term->kind == TERM_COMPOSE);
    const Term *left = written_left(signature_effect(signature), term);
    const Term *right = written_right(signature_effect(signature), term);
    const size_t in_left = count_subterms(left);
    return number <= in_left
               ? written_composite(signature, with_subterm(signature, left, number - 1, result),
                                   right)
               : written_composite(signature, left,
                                   with_subterm(signature, right, number - 1 - in_left, result));
}

static void replace_subterm(TacticSequence *sequence, SubtermNumber number, const Term *result) {
    Equation *equation = &sequence->equation;
    const size_t in_left = count_subterms(equation->left);
    if (number < in_left)
        equation->left = with_subterm(sequence->signature, equation->left, number, result);
    else
        equation->right =
            with_subterm(sequence->signature, equation->right, number - in_left, result);
    assert(equation->left && equation->right);
}

void sequence_add(TacticSequence *sequence, const char *format, ...) {
    text_append(&sequence->text, sequence->text.length > 0 ? sequence->separator : "");
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&sequence->text, format, arguments);
    va_end(arguments);
    sequence->ends_in_rewrite = false;
}

// An `occurrence` of 0 is none.
static void add_rewrite(TacticSequence *sequence, const char *tactic, const char *rule,
                        size_t occurrence, const char *condition) {
    const bool is_plain = occurrence == 0 && !sequence->hypothesis;
    if (is_plain && sequence->ends_in_rewrite)
        text_printf(&sequence->text, ", %s", rule);
    else
        sequence_add(sequence, "%s %s", tactic, rule);
    if (sequence->hypothesis)
        text_printf(&sequence->text, " in %s", sequence->hypothesis);
    if (occurrence > 0)
        text_printf(&sequence->text, " at %zu", occurrence);
    if (condition)
        text_printf(&sequence->text, " by %s", condition);
    sequence->ends_in_rewrite = is_plain && !condition;
}

void sequence_rewrite(TacticSequence *sequence, SubtermNumber subterm, const Term *result,
                      const char *rule, const char *condition) {
    SubtermVector subterms = subterms_of(sequence);
    size_t copies = 0;
    size_t occurrence = 0;
    for (size_t i = 0; i < subterms.count; i++) {
        copies += subterms.items[i].term == subterms.items[subterm].term;
        occurrence = i == subterm ? copies : occurrence;
    }
    RELEASE(sequence->text.context, &subterms);
    add_rewrite(sequence, "rewrite", rule, copies > 1 ? occurrence : 0, condition);
    replace_subterm(sequence, subterm, result);
}

static bool looks_like(const Term *first, const Term *second) {
    if (first->kind != second->kind)
        return false;
    if (first->kind == TERM_COMPOSE)
        return looks_like(first->outer, second->outer) && looks_like(first->inner, second->inner);
    return first->kind != TERM_OPERATION || first->operation == second->operation;
}

bool sequence_meets_first(const TacticSequence *sequence, SubtermNumber subterm) {
    SubtermVector subterms = subterms_of(sequence);
    SubtermNumber first = 0;
    while (!looks_like(subterms.items[first].term, subterms.items[subterm].term))
        first++;
    RELEASE(sequence->text.context, &subterms);
    return first == subterm;
}

// The rules of a category, as they are used here.
typedef enum { MOVE_ID_LEFT, MOVE_ID_RIGHT, MOVE_TO_THE_LEFT, MOVE_TO_THE_RIGHT } Move;

static const char *const MOVE_RULES[] = {"idt", "ids", "assoc", "<- assoc"};

// NULL unless the rule matches the term.
static const Term *moved(Signature *signature, Move move, const Term *term) {
    const Effect effect = signature_effect(signature);
    if (term->kind != TERM_COMPOSE)
        return NULL;
    const Term *left = written_left(effect, term);
    const Term *right = written_right(effect, term);
    if (move == MOVE_ID_LEFT || move == MOVE_ID_RIGHT)
        return (move == MOVE_ID_LEFT ? left : right)->kind != TERM_ID ? NULL
               : move == MOVE_ID_LEFT                                 ? right
                                                                      : left;
    if ((move == MOVE_TO_THE_LEFT ? right : left)->kind != TERM_COMPOSE)
        return NULL;
    if (move == MOVE_TO_THE_LEFT)
        return written_composite(signature,
                                 written_composite(signature, left, written_left(effect, right)),
                                 written_right(effect, right));
    return written_composite(signature, written_left(effect, left),
                             written_composite(signature, written_right(effect, left), right));
}

static void make_move(TacticSequence *sequence, Move move, SubtermNumber subterm) {
    SubtermVector subterms = subterms_of(sequence);
    size_t occurrence = 0;
    for (size_t i = 0; i <= subterm; i++)
        occurrence += moved(sequence->signature, move, subterms.items[i].term) != NULL;
    const Term *result = moved(sequence->signature, move, subterms.items[subterm].term);
    RELEASE(sequence->text.context, &subterms);
    if (occurrence == 1) {
        sequence_rewrite(sequence, subterm, result, MOVE_RULES[move], NULL);
        return;
    }
    add_rewrite(sequence, "setoid_rewrite", MOVE_RULES[move], occurrence, NULL);
    replace_subterm(sequence, subterm, result);
}

// Finds the first subterm that the rule matches, inside the factors or else outside them.
static const Term *find_move(const TacticSequence *sequence, Move move, bool is_inside,
                             SubtermNumber *number) {
    SubtermVector subterms = subterms_of(sequence);
    const Term *result = NULL;
    for (size_t i = 0; !result && i < subterms.count; i++) {
        if (subterms.items[i].is_inside_factor == is_inside)
            result = moved(sequence->signature, move, subterms.items[i].term);
        *number = i;
    }
    RELEASE(sequence->text.context, &subterms);
    return result;
}

static void repeat_move(TacticSequence *sequence, Move move) {
    SubtermNumber number = 0;
    if (find_move(sequence, move, true, &number)) {
        while (find_move(sequence, move, false, &number))
            make_move(sequence, move, number);
        return;
    }
    size_t count = 0;
    for (const Term *result; (result = find_move(sequence, move, false, &number)) != NULL; count++)
        replace_subterm(sequence, number, result);
    if (count > 0)
        add_rewrite(
            sequence, "rewrite",
            string_printf(sequence->text.context, "%s%s", count > 1 ? "!" : "", MOVE_RULES[move]),
            0, NULL);
}

void sequence_flatten(TacticSequence *sequence) {
    for (Move move = MOVE_ID_LEFT; move <= MOVE_TO_THE_LEFT; move++)
        repeat_move(sequence, move);
}

void written_factors(Effect effect, Context *context, const Term *term, TermVector *factors) {
    for (size_t i = 0; term->kind == TERM_COMPOSE && i < 2; i++)
        written_factors(effect, context, written_part(effect, term, i), factors);
    if (term->kind != TERM_COMPOSE && term->kind != TERM_ID)
        PUSH(context, factors, term);
}

// In a flat side, the composite of the first n factors is the left part of that of n + 1.
SubtermNumber sequence_group(TacticSequence *sequence, bool is_right, size_t first, size_t count) {
    const Effect effect = signature_effect(sequence->signature);
    const SubtermNumber side = is_right ? count_subterms(sequence->equation.left) : 0;
    TermVector factors = {0};
    written_factors(effect, sequence->text.context,
                    is_right ? sequence->equation.right : sequence->equation.left, &factors);
    assert(count > 0 && first + count <= factors.count && factors.items);
    SubtermNumber group = side + factors.count - first - count;
    for (size_t i = 1; first > 0 && i < count; i++)
        make_move(sequence, MOVE_TO_THE_RIGHT, side + factors.count - first - i - 1);
    for (size_t i = 0; i < first; i++) // past the factors before, and the `o` after each
        group += 1 + count_subterms(factors.items[i]);
    RELEASE(sequence->text.context, &factors);
    return group;
}
