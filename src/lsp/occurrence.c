// Finds the syntax under the cursor. The word there is cut from the text, and its position is
// looked for in the declaration that begins last before it. No list in a theory is assumed to be in
// written order, since the checker sorts theorems and steps.
#include "lsp/occurrence.h"

#include "base/unicode.h"
#include "syntax/print.h"

#include <string.h>

typedef struct {
    Context *context;
    Occurrence found;
    bool is_on_compose;
} OccurrenceSearch;

static void search_term(OccurrenceSearch *search, const Expr *expr, bool is_name) {
    if (expr->kind != EXPR_COMPOSE && expr->kind != EXPR_NAMES &&
        is_same_place(expr->position, search->found.position)) {
        search->found.term = is_name ? NULL : expr;
        search->found.symbol = expr->kind == EXPR_NAMED ? expr_symbol(expr) : NULL;
        search->found.has_space = true;
        search->found.space = is_name ? SPACE_NAME : SPACE_TERM;
        return;
    }
    size_t count = 0;
    while (count < expr->part_count &&
           !is_before(search->found.position, expr->parts[count].position))
        count++;
    if (count == 0)
        return;
    if (search->is_on_compose && expr->kind == EXPR_COMPOSE && count < expr->part_count)
        search->found.term = expr;
    search_term(search, &expr->parts[count - 1], part_is_name(expr, count - 1));
}

static bool is_found(const OccurrenceSearch *search) {
    return search->found.term || search->found.has_space;
}

static void search_terms(OccurrenceSearch *search, const Expr **terms, size_t count) {
    for (size_t i = 0; i < count && !is_found(search); i++) {
        search_term(search, terms[i], false);
        if (is_found(search)) {
            search->found.terms = terms;
            search->found.term_count = count;
            search->found.side = terms[i];
        }
    }
}

static void search_equation(OccurrenceSearch *search, const WrittenEquation *equation) {
    const Expr **sides = NEW_ARRAY(search->context, const Expr *, 2);
    sides[0] = equation->left;
    sides[1] = equation->right;
    search_terms(search, sides, 2);
}

static void search_justification(OccurrenceSearch *search, const Justification *justification) {
    for (size_t i = 0; i <= justification->premise_count; i++) {
        const Identifier word = i > 0 ? justification->premises[i - 1]
                                      : (Identifier){justification->fact, justification->position};
        if (!is_same_place(word.position, search->found.position))
            continue;
        search->found.justification = justification;
        search->found.is_premise = i > 0;
        search->found.symbol = i > 0 || justification->kind == BY_FACT ? word.symbol : NULL;
        search->found.has_space = true;
        search->found.space = SPACE_FACT;
    }
}

static void search_theorem(OccurrenceSearch *search, const Theorem *theorem) {
    search_equation(search, &theorem->claim);
    for (size_t i = 0; i < theorem->assumption_count; i++)
        search_equation(search, &theorem->assumptions[i].equation);
    if (theorem->proof.kind == PROOF_JUSTIFICATION)
        search_justification(search, &theorem->proof.justification);
    for (size_t i = 0; i < theorem->proof.step_count; i++) {
        const WrittenStep *step = &theorem->proof.steps[i];
        const Expr **terms = NEW_ARRAY(search->context, const Expr *, step->link_count + 1);
        terms[0] = step->first;
        for (size_t j = 0; j < step->link_count; j++) {
            terms[j + 1] = step->links[j].term;
            search_justification(search, &step->links[j].justification);
        }
        search_terms(search, terms, step->link_count + 1);
    }
}

// Whether a declaration begins before the word, and after all others so far that do.
static bool is_nearer(OccurrenceSearch *search, Position *nearest, Position position) {
    if (is_before(search->found.position, position) || is_before(position, *nearest))
        return false;
    *nearest = position;
    search->found.theorem = NULL;
    search->found.definition = NULL;
    search->found.import = NULL;
    return true;
}

static void find_declaration(OccurrenceSearch *search, const Theory *theory) {
    Occurrence *found = &search->found;
    Position nearest = {0};
    for (size_t i = 0; i < theory->imports.count; i++)
        if (theory->imports.items[i].name.position.line == search->found.position.line &&
            is_nearer(search, &nearest, theory->imports.items[i].name.position))
            found->import = &theory->imports.items[i];
    for (size_t i = 0; i < theory->types.count; i++)
        is_nearer(search, &nearest, theory->types.items[i].name.position);
    for (size_t i = 0; i < theory->names.count; i++)
        is_nearer(search, &nearest, theory->names.items[i].header.name.position);
    for (size_t i = 0; i < theory->operations.count; i++)
        is_nearer(search, &nearest, theory->operations.items[i].header.name.position);
    for (size_t i = 0; i < theory->definitions.count; i++)
        if (is_nearer(search, &nearest, theory->definitions.items[i].header.name.position))
            found->definition = &theory->definitions.items[i];
    for (size_t i = 0; i < theory->axioms.count; i++)
        if (is_nearer(search, &nearest, theory->axioms.items[i].header.name.position))
            found->theorem = &theory->axioms.items[i];
    for (size_t i = 0; i < theory->theorems.count; i++)
        if (is_nearer(search, &nearest, theory->theorems.items[i].header.name.position))
            found->theorem = &theory->theorems.items[i];
}

Occurrence occurrence_at(Context *context, const Theory *theory, const Lines *lines,
                         size_t offset) {
    Span word = word_at(lines, offset);
    const char *text = lines->text.bytes;
    const bool is_on_sign = strncmp(text + offset, unicode_sign(SIGN_COMPOSE), strlen("∘")) == 0;
    if (word.start == word.end && offset > 0 && text[offset - 1] == HOLE_SIGN[0])
        offset--;
    if (word.start == word.end || is_on_sign)
        word = token_at(lines, position_of_offset(lines, offset));
    const size_t length = word.end - word.start;
    OccurrenceSearch search = {context,
                               {word, position_of_offset(lines, word.start),
                                .symbol = symbol_normalized(context, text + word.start, length)},
                               is_on_sign || (length == 1 && text[word.start] == 'o')};
    find_declaration(&search, theory);
    if (search.found.theorem)
        search_theorem(&search, search.found.theorem);
    if (search.found.definition) {
        const Expr **body = NEW(context, const Expr *);
        *body = search.found.definition->body;
        search_terms(&search, body, 1);
    }
    return search.found;
}

static Position later(Position first, Position second) {
    return is_before(first, second) ? second : first;
}

static Position last_in_term(const Expr *expr) {
    while (expr->part_count > 0)
        expr = &expr->parts[expr->part_count - 1];
    return expr->position;
}

static Position last_in_justification(const Justification *justification) {
    const size_t count = justification->premise_count;
    return count > 0 ? justification->premises[count - 1].position : justification->position;
}

Position last_position_in_step(const WrittenStep *step) {
    return later(step->header.name.position,
                 step->link_count > 0
                     ? last_in_justification(&step->links[step->link_count - 1].justification)
                     : last_in_term(step->first));
}

Position last_position_in(const Theorem *theorem) {
    Position last = later(theorem->header.name.position, last_in_term(theorem->claim.right));
    for (size_t i = 0; i < theorem->variable_count; i++)
        last = later(last, theorem->variables[i].header.name.position);
    for (size_t i = 0; i < theorem->assumption_count; i++)
        last = later(later(last, theorem->assumptions[i].header.name.position),
                     last_in_term(theorem->assumptions[i].equation.right));
    if (theorem->proof.kind == PROOF_JUSTIFICATION)
        last = later(last, last_in_justification(&theorem->proof.justification));
    for (size_t i = 0; i < theorem->proof.step_count; i++)
        last = later(last, last_position_in_step(&theorem->proof.steps[i]));
    return last;
}

Span span_of_justification(const Lines *lines, const Justification *justification) {
    return (Span){offset_of_position(lines, justification->position),
                  token_at(lines, last_in_justification(justification)).end};
}
