// Terms grow forwards from their source. To reach a given target, a random term is followed by a
// bridge, which is searched for backwards from the target.
#include "support/random_terms.h"

#include "base/text.h"

enum { MOST_NAMES = 4, ODD_NAMES = 6, BRIDGE_DEPTH = 3 };

#define PICK(generator, vector) ((vector)->items[choose((generator)->chooser, (vector)->count)])

static const Declarations *variables_of(const Generator *generator) {
    static const Declarations none = {0};
    return generator->scope ? &generator->scope->variables : &none;
}

static const Symbol *numbered(const Generator *generator, const char *stem, size_t number) {
    Context *context = signature_context(generator->signature);
    return symbol_of(context, string_printf(context, "%s%zu", stem, number));
}

static const NameVector *usable_names(const Generator *generator) {
    const NameVector *variables = &variables_of(generator)->names;
    return variables->count > 0 ? variables : &signature_declarations(generator->signature)->names;
}

const Name *random_name(Generator *generator) {
    const NameVector *names = usable_names(generator);
    return names->count > 0 ? PICK(generator, names) : NULL;
}

Level random_level(Generator *generator) {
    return (Level)choose(generator->chooser, 3);
}

static const Type *random_atom(Generator *generator) {
    const Declarations *variables = variables_of(generator);
    if (variables->names.count > 0 && one_in(generator->chooser, 2))
        return PICK(generator, &variables->names)->value;
    if (variables->types.count > 0 && one_in(generator->chooser, 2))
        return PICK(generator, &variables->types);
    return PICK(generator, &signature_declarations(generator->signature)->types);
}

const Type *random_type(Generator *generator) {
    const uint64_t kind = choose(generator->chooser, 8);
    if (kind == 0)
        return type_unit(generator->signature);
    const Type *atom = random_atom(generator);
    return kind == 1 ? type_product(generator->signature, atom, random_atom(generator)) : atom;
}

static void declare_names(Generator *generator, SignatureWishes wishes) {
    enum { FLAT, RANDOM_ORDER, DIAMOND, SHAPES };
    Signature *signature = generator->signature;
    Chooser *chooser = generator->chooser;
    const uint64_t shape = choose(chooser, SHAPES);
    const size_t count = shape == DIAMOND ? MOST_NAMES : choose(chooser, MOST_NAMES + 1);
    const Name *names[MOST_NAMES];
    for (size_t i = 0; i < count; i++) {
        const Type *value = one_in(chooser, 4) ? random_type(generator) : random_atom(generator);
        if (wishes.own_types && shape != FLAT)
            value = declare_type(signature, NULL, numbered(generator, "N", i));
        names[i] = declare_name(signature, numbered(generator, "n", i), value);
        for (size_t j = 0; j < i; j++)
            if (shape == DIAMOND ? i + j != 3 : shape == RANDOM_ORDER && one_in(chooser, 2))
                declare_below(signature, names[i], names[j]);
    }
}

static void declare_odd_hierarchy(Generator *generator) {
    Signature *signature = generator->signature;
    const Name *names[ODD_NAMES];
    for (size_t i = 0; i < ODD_NAMES; i++) {
        const Type *value = random_type(generator);
        if (one_in(generator->chooser, 4))
            value = type_product(signature, value, random_type(generator));
        else if (one_in(generator->chooser, 8))
            value = type_unit(signature);
        names[i] = declare_name(signature, numbered(generator, "n", i), value);
        for (size_t j = 0; j < i; j++)
            if (one_in(generator->chooser, 2))
                declare_below(signature, names[i], names[j]);
    }
}

Signature *random_signature(Context *context, Chooser *chooser, SignatureWishes wishes) {
    const SignatureOptions options = {.effect = wishes.effect, .closed = one_in(chooser, 3)};
    Signature *signature = signature_new(context, options);
    Generator generator = {chooser, signature, .scope = NULL};
    for (size_t i = 0, count = 1 + choose(chooser, 3); i < count; i++)
        declare_type(signature, NULL, numbered(&generator, "B", i));
    if (wishes.odd_hierarchy)
        declare_odd_hierarchy(&generator);
    else
        declare_names(&generator, wishes);
    for (size_t i = 0, count = 2 + choose(chooser, 5); i < count; i++) {
        Level level = random_level(&generator);
        const Type *source = random_type(&generator);
        const Type *target = random_type(&generator);
        const bool has_unit = source->kind == TYPE_UNIT || target->kind == TYPE_UNIT;
        if (wishes.no_constants && has_unit && level == LEVEL_PURE)
            level = LEVEL_ACCESSOR;
        declare_operation(signature, NULL, numbered(&generator, "f", i), level, source, target);
    }
    return signature;
}

const Operation *random_variable(Generator *generator, Level level, const Type *source,
                                 const Type *target) {
    const Symbol *symbol = numbered(generator, "v", generator->scope->variables.operations.count);
    return declare_operation(generator->signature, generator->scope, symbol, level, source, target);
}

void random_scope(Generator *generator) {
    Signature *signature = generator->signature;
    Chooser *chooser = generator->chooser;
    generator->scope = scope_new(signature);
    if (one_in(chooser, 4))
        return;
    for (size_t i = 0, count = choose(chooser, 3); i < count; i++)
        declare_type(signature, generator->scope, numbered(generator, "X", i));
    for (size_t i = 0, count = one_in(chooser, 2) ? 1 + choose(chooser, 2) : 0; i < count; i++)
        if (generator->gives_types && one_in(chooser, 2))
            declare_typed_name(signature, generator->scope, numbered(generator, "i", i),
                               random_type(generator));
        else
            declare_name_variable(signature, generator->scope, numbered(generator, "i", i));
    for (size_t count = choose(chooser, 3); count > 0; count--) {
        const Level level = random_level(generator);
        const Type *source = random_type(generator);
        random_variable(generator, level, source, random_type(generator));
    }
}

// An operation or term variable of at most that level, from `source` or into `target`.
static const Term *random_operation(Generator *generator, const Type *source, const Type *target,
                                    Level level) {
    const OperationVector *lists[] = {&signature_declarations(generator->signature)->operations,
                                      &variables_of(generator)->operations};
    const Operation *chosen = NULL;
    uint64_t seen = 0;
    for (size_t i = 0; i < COUNT_OF(lists); i++)
        for (size_t j = 0; j < lists[i]->count; j++) {
            const Operation *operation = lists[i]->items[j];
            if ((operation->source == source || operation->target == target) &&
                operation->level <= level && one_in(generator->chooser, ++seen))
                chosen = operation;
        }
    return term_operation(generator->signature, chosen);
}

static const Name *random_name_of_type(Generator *generator, const Type *type) {
    const NameVector *names = usable_names(generator);
    const Name *chosen = NULL;
    uint64_t seen = 0;
    for (size_t i = 0; i < names->count; i++)
        if (names->items[i]->value == type && one_in(generator->chooser, ++seen))
            chosen = names->items[i];
    return chosen;
}

// `outer o inner`, usually without a needless `id`.
static const Term *after(Generator *generator, const Term *outer, const Term *inner) {
    if (outer && inner && (outer->kind == TERM_ID || inner->kind == TERM_ID) &&
        !one_in(generator->chooser, 8))
        return outer->kind == TERM_ID ? inner : outer;
    return term_compose(generator->signature, outer, inner);
}

static const Term *reading(Generator *generator, const Name *name, const Type *source) {
    const Term *lookup = term_lookup(generator->signature, name);
    if (source->kind == TYPE_UNIT)
        return lookup;
    return term_compose(generator->signature, lookup, term_forget(generator->signature, source));
}

static const Term *bridge(Generator *generator, const Type *source, const Type *target, Level level,
                          size_t depth) {
    Signature *signature = generator->signature;
    if (source == target)
        return term_id(signature, source);
    if (target->kind == TYPE_UNIT)
        return term_forget(signature, source);
    if (source->kind == TYPE_PRODUCT && (source->left == target || source->right == target))
        return source->left == target && (source->right != target || one_in(generator->chooser, 2))
                   ? term_pi1(signature, source)
                   : term_pi2(signature, source);
    if (target->kind == TYPE_PRODUCT) {
        const Term *first = bridge(generator, source, target->left,
                                   level == LEVEL_PURE ? level : LEVEL_ACCESSOR, depth);
        return term_pair(signature, first, bridge(generator, source, target->right, level, depth));
    }
    const Term *found = NULL;
    const Term *last = depth > 0 ? random_operation(generator, NULL, target, level) : NULL;
    if (last)
        found = after(generator, last, bridge(generator, source, last->source, level, depth - 1));
    const Name *name = level == LEVEL_PURE ? NULL : random_name_of_type(generator, target);
    return name && (!found || one_in(generator->chooser, 2)) ? reading(generator, name, source)
                                                             : found;
}

const Term *random_term(Generator *generator, const Type *source, const Type *target, Level level,
                        size_t size) {
    for (;; size /= 2) {
        const Term *start = random_term_from(generator, source, level, size);
        const Term *rest = bridge(generator, start->target, target, level, BRIDGE_DEPTH);
        if (rest || size == 0)
            return after(generator, rest, start);
    }
}

static const Term *random_tuple(Generator *generator, const Type *source, size_t size) {
    const NameVector *names = usable_names(generator);
    Clause clauses[MOST_NAMES];
    size_t count = 0;
    const size_t first = choose(generator->chooser, names->count);
    for (size_t i = 0; i < names->count && count < MOST_NAMES; i++) {
        const Name *name = names->items[(first + i) % names->count];
        if (i > 0 && one_in(generator->chooser, 2))
            continue;
        clauses[count] =
            (Clause){name, random_term(generator, source, name->value, LEVEL_ACCESSOR, size / 2)};
        count += clauses[count].term != NULL;
    }
    return term_tuple(generator->signature, clauses, count);
}

const Term *random_write(Generator *generator, const Type *source, size_t size) {
    const Name *name =
        one_in(generator->chooser, 2) ? random_name_of_type(generator, source) : NULL;
    name = name ? name : random_name(generator);
    const Term *write = NULL;
    if (name && one_in(generator->chooser, 3))
        write = random_tuple(generator, source, size);
    else if (name)
        write = after(generator, term_update(generator->signature, name),
                      random_term(generator, source, name->value, random_level(generator), size));
    return write ? write : term_forget(generator->signature, source);
}

static const Term *random_view(Generator *generator, const Type *source) {
    const Name *upper = random_name_of_type(generator, source);
    const Name *lower = upper;
    while (lower && lower->children->count > 0 && !one_in(generator->chooser, 3))
        lower = PICK(generator, lower->children);
    return term_view(generator->signature, lower, upper);
}

// A term that takes no further choice of size; NULL when the choice does not fit.
static const Term *random_leaf(Generator *generator, const Type *source, Level level) {
    Signature *signature = generator->signature;
    switch (choose(generator->chooser, 8)) {
    case 0:
        return one_in(generator->chooser, 3) ? term_forget(signature, source) : NULL;
    case 1:
    case 2:
        return one_in(generator->chooser, 2) ? term_pi1(signature, source)
                                             : term_pi2(signature, source);
    case 3:
        return level == LEVEL_PURE ? NULL : reading(generator, random_name(generator), source);
    case 4:
        return level == LEVEL_MODIFIER ? random_write(generator, source, 0) : NULL;
    case 5:
        return random_view(generator, source);
    default:
        return random_operation(generator, source, NULL, level);
    }
}

static const Term *random_branch(Generator *generator, const Type *source, Level level,
                                 size_t size) {
    Signature *signature = generator->signature;
    const Level quiet = level == LEVEL_PURE ? level : LEVEL_ACCESSOR;
    const uint64_t kind = choose(generator->chooser, 8);
    if (kind == 0 && source->size < 4) {
        const Term *first = random_term_from(generator, source, quiet, size / 2);
        return term_pair(signature, first, random_term_from(generator, source, level, size / 2));
    }
    if (kind == 1 && level == LEVEL_MODIFIER) {
        const Term *first = random_term_from(generator, source, quiet, size / 2);
        return term_fork(signature, first, random_write(generator, source, size / 2));
    }
    if (kind == 2 && level != LEVEL_PURE)
        return term_peek(signature, random_term_from(generator, source, LEVEL_MODIFIER, size - 1));
    if (kind == 3 && level == LEVEL_MODIFIER)
        return random_write(generator, source, size - 1);
    const size_t early = 1 + choose(generator->chooser, size - 1);
    const Term *inner = random_term_from(generator, source, level, early);
    return after(generator, random_term_from(generator, inner->target, level, size - early), inner);
}

const Term *random_term_from(Generator *generator, const Type *source, Level level, size_t size) {
    if (size > 1)
        return random_branch(generator, source, level, size);
    for (size_t tries = 0; size == 1 && tries < 4; tries++) {
        const Term *leaf = random_leaf(generator, source, level);
        if (leaf)
            return leaf;
    }
    return term_id(generator->signature, source);
}

// A view of something, or a component of one; NULL when the choice does not fit.
static const Term *random_view_into(Generator *generator, const Type *source, const Type *target,
                                    size_t depth) {
    Signature *signature = generator->signature;
    const Name *lower = random_name(generator);
    const Name *upper = lower;
    while (upper->parents->count > 0 && (upper == lower || one_in(generator->chooser, 2)))
        upper = PICK(generator, upper->parents);
    const Term *last = bridge(generator, lower->value, target, LEVEL_PURE, 0);
    if (upper == lower || !last)
        return NULL;
    const Term *first = random_views(generator, source, upper->value, depth - 1);
    return after(generator, last, after(generator, term_view(signature, lower, upper), first));
}

const Term *random_views(Generator *generator, const Type *source, const Type *target,
                         size_t depth) {
    if (depth > 0 && target->kind == TYPE_PRODUCT && one_in(generator->chooser, 2)) {
        const Term *first = random_views(generator, source, target->left, depth);
        return term_pair(generator->signature, first,
                         random_views(generator, source, target->right, depth));
    }
    const Term *found = NULL;
    for (size_t tries = 0; depth > 0 && !found && tries < 4; tries++)
        found = random_view_into(generator, source, target, depth);
    return found ? found : bridge(generator, source, target, LEVEL_ACCESSOR, 0);
}
