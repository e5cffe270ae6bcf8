// Which of the notations that begin with one sign holds. As in Coq, it is the one that came into
// force last: when it was declared if it has no scope, and otherwise when its scope was opened.
// Coq also chooses scopes from types, which the reader does not: where that could give another
// meaning the sign is in doubt, and where it is the only way to give it any, that one holds.
#include "coq/scan/reader.h"

#include "coq/text.h"

static const char FIRST_OPEN[] = "core_scope type_scope function_scope nat_scope";
static const char BOUND_BY_COQ[] =
    "type_scope function_scope nat_scope bool_scope list_scope string_scope char_scope Z_scope "
    "N_scope positive_scope Q_scope R_scope signature_scope program_scope";

static const Entity TWO_SCOPES = {
    .kind = ENTITY_DOUBT,
    .reason = "it has a meaning in more than one scope, and Coq may choose among them by type"};
static const Entity TWO_PATTERNS = {.kind = ENTITY_DOUBT,
                                    .reason = "it begins more than one notation"};

// The ranks of notations, from the lowest. Above these, RANK_OF_PRELUDE plus a time.
enum { RANK_NOT_OPEN, RANK_FIRST_OPEN, RANK_OF_PRELUDE };

static size_t rank_of(const Namespace *names, const Notation *notation, size_t time) {
    if (!notation->scope)
        return RANK_OF_PRELUDE + time;
    const size_t opened = names_time(names, name_key(SPACE_OPEN_SCOPES, notation->scope));
    if (!opened)
        return coq_is_listed(FIRST_OPEN, notation->scope->text) ? RANK_FIRST_OPEN : RANK_NOT_OPEN;
    return names_binding_at(names, opened)->entity ? RANK_OF_PRELUDE + opened : RANK_NOT_OPEN;
}

static bool may_be_chosen_by_type(const Namespace *names, const Symbol *scope) {
    return scope && (table_has(&names->common->bound_scopes, scope->id) ||
                     coq_is_listed(BOUND_BY_COQ, scope->text));
}

// Whether text that fits the first pattern could be, or begin, an instance of the second.
static bool is_rivalled(const Notation *chosen, const Notation *other) {
    for (size_t i = 0; i < chosen->items.count && i < other->items.count; i++) {
        const NotationItem *const items[] = {&chosen->items.items[i], &other->items.items[i]};
        if (items[0]->is_operand != items[1]->is_operand)
            return true;
        if (!items[0]->is_operand && items[0]->symbol != items[1]->symbol)
            return false;
    }
    return other->items.count > chosen->items.count;
}

// The chosen notation, unless another of its sign makes that doubtful.
static const Entity *unless_rivalled(const Namespace *names, uint64_t key, const Entity *chosen,
                                     size_t rank) {
    for (const Visible *other = names_binding_at(names, names_time(names, key)); other;
         other = names_binding_at(names, other->previous)) {
        const Notation *notation = other->entity->notation;
        if (!notation || notation->is_abbreviation)
            continue;
        spend(names->solver, notation->items.count);
        if (is_rivalled(chosen->notation, notation))
            return &TWO_PATTERNS;
        if (notation->scope != chosen->notation->scope &&
            (rank == RANK_NOT_OPEN || may_be_chosen_by_type(names, notation->scope)))
            return &TWO_SCOPES;
    }
    return chosen;
}

const Entity *choose_notation(const Namespace *names, uint64_t key) {
    size_t best_time = names_time(names, key);
    const Visible *best = names_binding_at(names, best_time);
    const Notation *best_notation = best->entity->notation;
    size_t best_rank = RANK_NOT_OPEN;
    for (size_t time = best_time; time;) {
        const Visible *binding = names_binding_at(names, time);
        const Notation *notation = binding->entity->notation;
        spend(names->solver, 1);
        if (binding->entity->kind == ENTITY_DOUBT)
            return binding->entity;
        const bool counts = notation && !notation->is_abbreviation;
        const size_t rank = counts ? rank_of(names, notation, time) : RANK_NOT_OPEN;
        if (rank > best_rank) {
            best = binding;
            best_notation = notation;
            best_rank = rank;
            best_time = rank > RANK_OF_PRELUDE ? rank - RANK_OF_PRELUDE : time;
        }
        time = binding->previous;
    }
    // Types tell one of Coq's own notations from a user's, which is for terms.
    const Entity *built_in = table_get(&names->common->prelude, key);
    if (built_in && built_in->notation && best_rank < RANK_OF_PRELUDE &&
        (built_in->is_of_library || !may_be_chosen_by_type(names, best_notation->scope)))
        return unless_rivalled(names, key, built_in, RANK_OF_PRELUDE);
    const Entity *chosen = names_unless_hidden(names, best, best_time);
    return chosen->notation ? unless_rivalled(names, key, chosen, best_rank) : chosen;
}
