// Compares a verified certificate with a theory, for `verify --against`. Each has a signature of
// its own. Declarations are paired by their symbols, and a statement's variables too where they can
// be, and otherwise by their order. Then the terms are compared with their types, up to
// associativity and identities.
#include "verify/against.h"

#include "base/limits.h"
#include "base/text.h"
#include "tactic/derive.h"
#include "verify/describe.h"

#include <stdarg.h>

typedef enum { SORT_TYPE, SORT_NAME, SORT_TERM, SORT_COUNT } DeclarationSort;

enum { MOST_EDGES_TOLD = 20 };

// Of two things, the first is always the theory's and the second the certificate's.
typedef struct {
    Context *context;
    const Checked *checked;
    Signature *stated;
    Signature *certified;
    Prover *provers[2]; // for the normal forms of each
    Table partners;     // the theory's declarations and variables -> the certificate's
    Table same_types;   // pairs of ids that were found equal
    Table same_terms;
    size_t unmatched_edges;
    bool matches;
} Comparison;

PRINTF_LIKE(3)
static void differ(Comparison *comparison, Position position, const char *format, ...) {
    Text text = {.context = comparison->context};
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&text, format, arguments);
    va_end(arguments);
    report(comparison->context, SEVERITY_ERROR, position, "%s", text_string(&text));
    text_release(&text);
    comparison->matches = false;
}

static Position heading(const Comparison *comparison) {
    return comparison->checked->theory->header.name.position;
}

static const void *partner(const Comparison *comparison, const void *stated) {
    return table_get(&comparison->partners, (uintptr_t)stated);
}

static bool same_type(Comparison *comparison, const Type *first, const Type *second) {
    if (first->kind != second->kind)
        return false;
    if (first->kind == TYPE_VALUE)
        return partner(comparison, first->name) == second->name;
    if (first->kind != TYPE_PRODUCT)
        return first->kind == TYPE_UNIT || partner(comparison, first) == second;
    const uint64_t pair = key_of_pair(first->id, second->id);
    if (table_has(&comparison->same_types, pair))
        return true;
    return same_type(comparison, first->left, second->left) &&
           same_type(comparison, first->right, second->right) &&
           table_add(comparison->context, &comparison->same_types, pair);
}

// All but the terms that they are made of.
static bool same_head(Comparison *comparison, const Term *first, const Term *second) {
    if (first->kind != second->kind || term_part_count(first) != term_part_count(second) ||
        !same_type(comparison, first->source, second->source))
        return false;
    switch (first->kind) {
    case TERM_OPERATION:
        return partner(comparison, first->operation) == second->operation;
    case TERM_LOOKUP:
    case TERM_UPDATE:
    case TERM_VIEW:
        return partner(comparison, first->name) == second->name &&
               (first->kind != TERM_VIEW || partner(comparison, first->above) == second->above);
    case TERM_TUPLE:
        for (size_t i = 0; i < first->clause_count; i++)
            if (partner(comparison, first->clauses[i].name) != second->clauses[i].name)
                return false;
        return true;
    default:
        return true;
    }
}

// A pair is noted before its parts are compared, so the notes are void after a difference.
static bool same_term(Comparison *comparison, const Term *first, const Term *second) {
    while (table_add(comparison->context, &comparison->same_terms,
                     key_of_pair(first->id, second->id))) {
        if (!same_head(comparison, first, second))
            return false;
        const size_t count = term_part_count(first);
        if (count == 0)
            break;
        for (size_t i = 0; i + 1 < count; i++)
            if (!same_term(comparison, term_part(first, i), term_part(second, i)))
                return false;
        first = term_part(first, count - 1);
        second = term_part(second, count - 1);
    }
    return true;
}

static bool same_side(Comparison *comparison, const Term *first, const Term *second) {
    table_clear(comparison->context, &comparison->same_terms);
    if (same_term(comparison, first, second))
        return true;
    table_clear(comparison->context, &comparison->same_terms);
    return second->size <= LIMIT_UNFOLDED_SIZE &&
           same_term(comparison, normal_form(comparison->provers[0], first),
                     normal_form(comparison->provers[1], second));
}

static bool same_equation(Comparison *comparison, Equation first, Equation second) {
    return first.strength == second.strength && same_side(comparison, first.left, second.left) &&
           same_side(comparison, first.right, second.right);
}

static bool same_arrow(Comparison *comparison, const Operation *first, const Operation *second) {
    return first->level == second->level && same_type(comparison, first->source, second->source) &&
           same_type(comparison, first->target, second->target);
}

// Declarations of any sort, seen alike.
typedef struct {
    const void *itself;
    const Symbol *symbol;
} Declared;

static size_t count_of(const Declarations *declarations, DeclarationSort sort) {
    if (sort == SORT_TYPE)
        return declarations->types.count;
    return sort == SORT_NAME ? declarations->names.count : declarations->operations.count;
}

static Declared declared_at(const Declarations *all, DeclarationSort sort, size_t index) {
    if (sort == SORT_TYPE)
        return (Declared){all->types.items[index], all->types.items[index]->symbol};
    if (sort == SORT_NAME)
        return (Declared){all->names.items[index], all->names.items[index]->symbol};
    return (Declared){all->operations.items[index], all->operations.items[index]->symbol};
}

// A symbol of `some` that `others` lacks; NULL if each has a partner there, and a different one.
static const Symbol *pair_by_symbol(Comparison *comparison, const Declarations *some,
                                    const Declarations *others, DeclarationSort sort) {
    Table unpaired = {0};
    for (size_t i = 0; i < count_of(others, sort); i++) {
        const Declared other = declared_at(others, sort, i);
        table_put(comparison->context, &unpaired, other.symbol->id, other.itself);
    }
    const Symbol *lacking = NULL;
    for (size_t i = 0; !lacking && i < count_of(some, sort); i++) {
        const Declared one = declared_at(some, sort, i);
        const void *other = table_get(&unpaired, one.symbol->id);
        table_put(comparison->context, &unpaired, one.symbol->id, NULL);
        table_put(comparison->context, &comparison->partners, (uintptr_t)one.itself, other);
        lacking = other ? NULL : one.symbol;
    }
    table_release(comparison->context, &unpaired);
    return lacking;
}

static bool same_variables(Comparison *comparison, const Declarations *first,
                           const Declarations *second) {
    for (DeclarationSort sort = 0; sort < SORT_COUNT; sort++) {
        if (count_of(first, sort) != count_of(second, sort))
            return false;
        if (!pair_by_symbol(comparison, first, second, sort))
            continue;
        for (size_t i = 0; i < count_of(first, sort); i++)
            table_put(comparison->context, &comparison->partners,
                      (uintptr_t)declared_at(first, sort, i).itself,
                      declared_at(second, sort, i).itself);
    }
    for (size_t i = 0; i < first->names.count; i++) {
        const Name *certified = partner(comparison, first->names.items[i]);
        if (!same_type(comparison, first->names.items[i]->value, certified->value))
            return false;
    }
    for (size_t i = 0; i < first->operations.count; i++) {
        const Operation *variable = first->operations.items[i];
        if (!same_arrow(comparison, variable, partner(comparison, variable)))
            return false;
    }
    return true;
}

// Each is compared with the one at its place, or else with the one that has its label. No place is
// taken twice, since labels may repeat; so with equal counts, no assumption goes uncompared.
static bool same_assumptions(Comparison *comparison, const Statement *first,
                             const Statement *second, bool goes_by_label) {
    Table places = {0};
    Table taken = {0};
    for (size_t i = 0; goes_by_label && i < second->assumption_count; i++)
        table_put_index(comparison->context, &places, second->assumptions[i].label->id, i);
    bool is_same = true;
    for (size_t i = 0; is_same && i < first->assumption_count; i++) {
        const Assumption *assumption = &first->assumptions[i];
        size_t place = i;
        is_same =
            (!goes_by_label || table_get_index(&places, assumption->label->id, &place)) &&
            table_add(comparison->context, &taken, place) &&
            same_equation(comparison, assumption->equation, second->assumptions[place].equation);
    }
    table_release(comparison->context, &places);
    table_release(comparison->context, &taken);
    return is_same;
}

static bool same_statement(Comparison *comparison, const Statement *first,
                           const Statement *second) {
    return first->assumption_count == second->assumption_count &&
           same_variables(comparison, &first->scope->variables, &second->scope->variables) &&
           (same_assumptions(comparison, first, second, false) ||
            same_assumptions(comparison, first, second, true)) &&
           same_equation(comparison, first->claim, second->claim);
}

static void compare_options(Comparison *comparison) {
    const Effect effect = signature_effect(comparison->certified);
    const bool closed = signature_is_closed(comparison->certified);
    if (effect != signature_effect(comparison->stated))
        differ(comparison, heading(comparison),
               "the certificate is about %s, not %s; `dualize dual` turns a theory of one into the "
               "other",
               word_text(effect, WORD_EFFECT), word_text(effect_dual(effect), WORD_EFFECT));
    else if (closed != signature_is_closed(comparison->stated))
        differ(comparison, heading(comparison),
               "the certificate's theory is %s, but this one is %s", closed ? "closed" : "open",
               closed ? "open" : "closed");
}

static void pair_declarations(Comparison *comparison) {
    const Declarations *stated = signature_declarations(comparison->stated);
    const Declarations *certified = signature_declarations(comparison->certified);
    const char *sorts[SORT_COUNT] = {
        "type", word_text(signature_effect(comparison->stated), WORD_LOCATION), "operation"};
    for (DeclarationSort sort = 0; sort < SORT_COUNT; sort++) {
        const Symbol *lacking = pair_by_symbol(comparison, stated, certified, sort);
        const Symbol *extra = pair_by_symbol(comparison, certified, stated, sort);
        if (lacking)
            differ(comparison, heading(comparison), "the certificate does not declare the %s `%s`",
                   sorts[sort], lacking->text);
        if (extra)
            differ(comparison, heading(comparison),
                   "the certificate declares the %s `%s`, but this theory does not", sorts[sort],
                   extra->text);
    }
}

// Each edge of one hierarchy must follow from the other. That can take a search for each, so once
// the two are known to differ widely, the rest is not looked at.
static void compare_edges(Comparison *comparison, const Name *name, Signature *other) {
    for (size_t i = 0; i < name->parents->count && comparison->unmatched_edges < MOST_EDGES_TOLD;
         i++) {
        const Name *parent = name->parents->items[i];
        if (name_is_below(other, partner(comparison, name), partner(comparison, parent)))
            continue;
        comparison->unmatched_edges++;
        differ(comparison, heading(comparison), "`%s <= %s` holds only in %s", name->symbol->text,
               parent->symbol->text,
               other == comparison->stated ? "the certificate" : "this theory");
    }
}

static void compare_declarations(Comparison *comparison) {
    const Declarations *stated = signature_declarations(comparison->stated);
    for (size_t i = 0; i < stated->names.count; i++) {
        const Name *name = stated->names.items[i];
        const Name *certified = partner(comparison, name);
        if (!same_type(comparison, name->value, certified->value))
            differ(comparison, heading(comparison),
                   "the certificate gives `%s` another type of values", name->symbol->text);
        compare_edges(comparison, name, comparison->certified);
        compare_edges(comparison, certified, comparison->stated);
    }
    for (size_t i = 0; i < stated->operations.count; i++) {
        const Operation *operation = stated->operations.items[i];
        if (!same_arrow(comparison, operation, partner(comparison, operation)))
            differ(comparison, heading(comparison),
                   "the certificate gives `%s` another type or level", operation->symbol->text);
    }
}

static void compare_fact(Comparison *comparison, const TheoremReport *stated, const Fact *fact) {
    const Identifier name = stated->written->header.name;
    if (!fact) {
        if (stated->is_axiom || !stated->is_imported)
            differ(comparison, name.position, "the certificate has no %s `%s`",
                   stated->is_axiom ? "axiom" : "theorem", name.symbol->text);
    } else if (fact_is_axiom(fact) != stated->is_axiom) {
        differ(comparison, name.position, "in the certificate, `%s` is %s", name.symbol->text,
               stated->is_axiom ? "a theorem and not an axiom" : "an axiom and is not proved");
    } else if (!same_statement(comparison, &stated->statement, fact_statement(fact))) {
        differ(comparison, name.position, "the certificate states `%s` differently: %s",
               name.symbol->text, show_statement(comparison->certified, fact_statement(fact)));
    }
}

static void compare_facts(Comparison *comparison, const Certificate *certificate) {
    Table unclaimed = {0};
    for (size_t i = 0; i < certificate->facts.count; i++) {
        const Fact *fact = certificate->facts.items[i].fact;
        table_put(comparison->context, &unclaimed, fact_statement(fact)->name->id, fact);
    }
    for (size_t i = 0; i < comparison->checked->reports.count; i++) {
        const TheoremReport *stated = &comparison->checked->reports.items[i];
        const uint32_t name = stated->written->header.name.symbol->id;
        compare_fact(comparison, stated, table_get(&unclaimed, name));
        table_put(comparison->context, &unclaimed, name, NULL);
    }
    for (size_t i = 0; i < certificate->facts.count; i++) {
        const Fact *fact = certificate->facts.items[i].fact;
        const Statement *statement = fact_statement(fact);
        if (fact_is_axiom(fact) && table_get(&unclaimed, statement->name->id))
            differ(comparison, heading(comparison),
                   "the certificate has an axiom `%s` that this theory has not: %s",
                   statement->name->text, show_statement(comparison->certified, statement));
    }
    table_release(comparison->context, &unclaimed);
}

bool certificate_matches(Context *context, const Certificate *certificate, const Checked *checked) {
    Comparison comparison = {
        .context = context,
        .checked = checked,
        .stated = checked->signature,
        .certified = certificate->signature,
        .provers = {prover_new(checked->kernel),
                    prover_new(kernel_new(certificate->signature, KEEP_STEPS))},
        .matches = true};
    compare_options(&comparison);
    if (comparison.matches)
        pair_declarations(&comparison);
    if (comparison.matches) {
        compare_declarations(&comparison);
        compare_facts(&comparison, certificate);
    }
    table_release(context, &comparison.partners);
    table_release(context, &comparison.same_types);
    table_release(context, &comparison.same_terms);
    return comparison.matches;
}
