// A disguise replaces a random subterm by something that a law of state says is equal to it.
#include "support/random_equations.h"

#include "base/text.h"
#include "syntax/print.h"
#include "syntax/reify.h"

enum { MOST_ASSUMPTIONS = 2, AXIOMS = 3 };

typedef struct {
    Generator generator;
    Signature *signature;
    Chooser *chooser;
    Equation assumptions[MOST_ASSUMPTIONS];
    size_t assumption_count;
    bool reads_other;
} Disguiser;

static const Term *compose3(Signature *signature, const Term *last, const Term *middle,
                            const Term *first) {
    return term_compose(signature, last, term_compose(signature, middle, first));
}

static const Term *get(Signature *signature, const Name *name, const Type *source) {
    return term_compose(signature, term_lookup(signature, name), term_forget(signature, source));
}

static const Term *junk(Disguiser *self, const Type *source, Level level) {
    if (self->reads_other && !one_in(self->chooser, 4))
        return get(self->signature, signature_other(self->signature), source);
    return random_term_from(&self->generator, source, level, 1 + choose(self->chooser, 2));
}

// Writes this name and none below it.
static const Term *set(Disguiser *self, const Name *name, const Term *value) {
    if (!name || !value)
        return NULL;
    if (name->children->count == 0 && !one_in(self->chooser, 4))
        return term_compose(self->signature, term_update(self->signature, name), value);
    return term_tuple(self->signature, &(Clause){name, value}, 1);
}

// The identity, which writes a location and then puts back what it held.
static const Term *write_and_restore(Disguiser *self, const Type *type) {
    Signature *signature = self->signature;
    const Name *name = random_name(&self->generator);
    if (!name)
        return NULL;
    const Term *spoil =
        set(self, name, random_term(&self->generator, type, name->value, LEVEL_ACCESSOR, 1));
    const Term *saved = term_pair(signature, get(signature, name, type), spoil);
    const Term *restore = saved ? set(self, name, term_pi1(signature, saved->target))
                                : set(self, name, get(signature, name, type));
    return term_fork(signature, term_id(signature, type),
                     saved ? term_compose(signature, restore, saved) : restore);
}

static const Term *projected(Signature *signature, const Term *pair, bool first) {
    if (!pair)
        return NULL;
    return term_compose(signature, (first ? term_pi1 : term_pi2)(signature, pair->target), pair);
}

// Reads the result back from a location, whose writing is then undone.
static const Term *through_a_location(Disguiser *self, const Term *term) {
    Signature *signature = self->signature;
    const Name *name = random_name(&self->generator);
    if (!name || name->value != term->target)
        return NULL;
    const Term *round_trip =
        term_compose(signature, term_lookup(signature, name), term_update(signature, name));
    return term_compose(signature, term_peek(signature, round_trip), term);
}

static const Term *view_in_two(Disguiser *self, const Term *view) {
    Signature *signature = self->signature;
    const Name *middle = random_name(&self->generator);
    if (!middle)
        return NULL;
    if (one_in(self->chooser, 2))
        return term_peek(signature, term_compose(signature, term_lookup(signature, view->name),
                                                 term_update(signature, view->above)));
    return term_compose(signature, term_view(signature, view->name, middle),
                        term_view(signature, middle, view->above));
}

static const Term *update_as_tuple(Signature *signature, const Name *name) {
    Context *context = signature_context(signature);
    NameVector below = {0};
    names_below(signature, name, &below);
    Clause *clauses = NEW_ARRAY(context, Clause, below.count);
    for (size_t i = 0; i < below.count; i++)
        clauses[i] = (Clause){below.items[i], term_view(signature, below.items[i], name)};
    return term_tuple(signature, clauses, below.count);
}

// Something equal to the term as a whole; NULL when the law that is chosen does not fit.
static const Term *equal_term(Disguiser *self, const Term *term) {
    Signature *signature = self->signature;
    const Term *forget = term_forget(signature, term->target);
    const Term *first = projected(signature, term, true);
    for (size_t i = 0; i < self->assumption_count; i++)
        if (self->assumptions[i].left == term && one_in(self->chooser, 2))
            return self->assumptions[i].right;
    if (term->kind == TERM_VIEW && one_in(self->chooser, 2))
        return view_in_two(self, term);
    if (term->kind == TERM_UPDATE && one_in(self->chooser, 2))
        return update_as_tuple(signature, term->name);
    switch (choose(self->chooser, 9)) {
    case 0:
        return projected(
            signature, term_pair(signature, junk(self, term->source, LEVEL_ACCESSOR), term), false);
    case 1:
        return projected(
            signature, term_pair(signature, term, junk(self, term->source, LEVEL_ACCESSOR)), true);
    case 2:
        return term->level <= LEVEL_ACCESSOR ? term_peek(signature, term) : NULL;
    case 3:
        return term_fork(signature, term_peek(signature, term),
                         term_compose(signature, forget, term));
    case 4:
        return first ? term_pair(signature, term_peek(signature, first),
                                 projected(signature, term, false))
                     : NULL;
    case 5:
        return term_compose(signature, term, write_and_restore(self, term->source));
    case 6:
        return term_compose(signature, write_and_restore(self, term->target), term);
    case 7:
        return through_a_location(self, term);
    default: {
        const Term *unused = junk(self, term->target, LEVEL_ACCESSOR);
        return term->target->kind == TYPE_UNIT
                   ? compose3(signature, term_forget(signature, unused->target), unused, term)
                   : NULL;
    }
    }
}

// Something of the same type that is much like the term.
static const Term *similar_term(Disguiser *self, const Term *term) {
    Signature *signature = self->signature;
    const Term *write = random_write(&self->generator, term->source, 1);
    switch (choose(self->chooser, 4)) {
    case 0:
        return term->level == LEVEL_MODIFIER ? term_peek(signature, term) : NULL;
    case 1:
        return term_compose(signature, term,
                            term_fork(signature, term_id(signature, term->source), write));
    default: {
        const Term *other =
            random_term(&self->generator, term->source, term->target, term->level, 2);
        return other == term ? NULL : other;
    }
    }
}

typedef const Term *Change(Disguiser *self, const Term *term);

// The term with one of its subterms changed; NULL if that fails, or is ill-formed.
static const Term *change_somewhere(Disguiser *self, const Term *term, Change *change) {
    const size_t count = term_part_count(term);
    if (count == 0 || one_in(self->chooser, 4))
        return change(self, term);
    const Term **parts = NEW_ARRAY(signature_context(self->signature), const Term *, count);
    for (size_t i = 0; i < count; i++)
        parts[i] = term_part(term, i);
    const size_t index = choose(self->chooser, count);
    parts[index] = change_somewhere(self, parts[index], change);
    return parts[index] ? term_with_parts(self->signature, term, parts) : NULL;
}

static const Term *changed(Disguiser *self, const Term *term, Change *change) {
    for (size_t tries = 0; tries < 20; tries++) {
        const Term *result = change_somewhere(self, term, change);
        if (result)
            return result;
    }
    return term;
}

// Assumes that some subterm, `depth` levels down, equals another term.
static void assume_about(Disguiser *self, const Term *term, size_t depth) {
    for (; depth > 0 && term_part_count(term) > 0; depth--)
        term = term_part(term, choose(self->chooser, term_part_count(term)));
    const Term *other = random_term(&self->generator, term->source, term->target, term->level, 2);
    if (other && other != term)
        self->assumptions[self->assumption_count++] = (Equation){term, other, STRONG};
}

static Equation random_equation(Disguiser *self, EquationWishes wishes, bool is_true) {
    Generator *generator = &self->generator;
    const Level level = one_in(self->chooser, 4) ? LEVEL_ACCESSOR : LEVEL_MODIFIER;
    const Term *term = NULL;
    do
        term = random_term_from(generator, random_type(generator), level, 1 + wishes.symbols / 8);
    while (term->level != LEVEL_MODIFIER && term->target->kind == TYPE_UNIT);
    if (self->reads_other && one_in(self->chooser, 4))
        term = term_pair(self->signature, junk(self, term->source, LEVEL_ACCESSOR), term);
    Equation equation = {term, term, one_in(self->chooser, 4) ? WEAK : STRONG};
    self->assumption_count = 0;
    for (size_t i = 0; wishes.trimmings == WITH_ASSUMPTIONS && i < MOST_ASSUMPTIONS; i++)
        assume_about(self, term, 2 + choose(self->chooser, 3));
    const Term *unrelated =
        !is_true && one_in(self->chooser, 4)
            ? random_term(generator, term->source, term->target, level, term->size)
            : NULL;
    for (size_t slips = is_true ? 0 : 1 + choose(self->chooser, 4); slips > 0; slips--)
        equation.right = unrelated ? unrelated : changed(self, equation.right, similar_term);
    if (equation.strength == WEAK && one_in(self->chooser, 2))
        equation.right = term_fork(self->signature, term_peek(self->signature, equation.right),
                                   random_write(generator, term->source, 2));
    for (size_t i = 0; i < wishes.symbols &&
                       (i == 0 || equation.left->size + equation.right->size + 4 < wishes.symbols);
         i++) {
        const Term **side = i % 3 == 2 ? &equation.left : &equation.right;
        *side = changed(self, *side, equal_term);
    }
    return equation;
}

static Equation equation_of_views(Disguiser *self) {
    Generator *generator = &self->generator;
    generator->scope = scope_new(self->signature);
    const Type *source = random_name(generator)->value;
    const Name *name = random_name(generator);
    const Term *left = random_views(generator, source, name->value, 3);
    const Term *right = random_views(generator, source, name->value, 2);
    const Term *plain = get(self->signature, name, source);
    return (Equation){left ? left : plain, right ? right : plain, STRONG};
}

static void write_equation(Text *text, Signature *signature, Equation equation) {
    const WrittenEquation written = reify_equation(signature, equation);
    print_equation(text, signature_effect(signature), &written);
    text_append(text, "\n");
}

static void write_operations(Text *text, Signature *signature, const OperationVector *operations,
                             const char *indent) {
    for (size_t i = 0; i < operations->count; i++) {
        const Arrow arrow = reify_arrow(signature, operations->items[i]);
        text_printf(text, "%s%s: ", indent, operations->items[i]->symbol->text);
        print_arrow(text, signature_effect(signature), &arrow);
        text_append(text, "\n");
    }
}

static void write_declarations(Text *text, Signature *signature) {
    const Effect effect = signature_effect(signature);
    const Declarations *declared = signature_declarations(signature);
    text_printf(text, "theory: random\neffect: %s\nclosed: %s\ntypes:\n",
                word_text(effect, WORD_EFFECT), signature_is_closed(signature) ? "true" : "false");
    for (size_t i = 0; i < declared->types.count; i++)
        text_printf(text, "  - %s\n", declared->types.items[i]->symbol->text);
    text_printf(text, "%s:%s\n", word_text(effect, WORD_LOCATIONS),
                declared->names.count ? "" : " {}");
    for (size_t i = 0; i < declared->names.count; i++) {
        text_printf(text, "  %s: ", declared->names.items[i]->symbol->text);
        print_type_expr(text, effect, reify_type(signature, declared->names.items[i]->value));
        text_append(text, "\n");
    }
    const char *separator = "";
    text_append(text, "hierarchy: [");
    for (size_t i = 0; i < declared->names.count; i++) {
        const Name *name = declared->names.items[i];
        for (size_t j = 0; j < name->parents->count; j++, separator = ", ")
            text_printf(text, "%s%s <= %s", separator, name->symbol->text,
                        name->parents->items[j]->symbol->text);
    }
    text_append(text, "]\noperations:\n");
    write_operations(text, signature, &declared->operations, "  ");
}

static void write_setting(Text *text, const Disguiser *self) {
    const Declarations *variables = &self->generator.scope->variables;
    const char *location = word_text(signature_effect(self->signature), WORD_LOCATION);
    if (variables->types.count + variables->names.count + variables->operations.count > 0)
        text_append(text, "    for:\n");
    for (size_t i = 0; i < variables->types.count; i++)
        text_printf(text, "      %s: type\n", variables->types.items[i]->symbol->text);
    for (size_t i = 0; i < variables->names.count; i++)
        text_printf(text, "      %s: %s\n", variables->names.items[i]->symbol->text, location);
    write_operations(text, self->signature, &variables->operations, "      ");
    for (size_t i = 0; i < self->assumption_count; i++) {
        text_printf(text, "%s      h%zu: ", i == 0 ? "    assume:\n" : "", i);
        write_equation(text, self->signature, self->assumptions[i]);
    }
}

static void write_theorem(Text *text, const Disguiser *self, Equation claim) {
    write_setting(text, self);
    text_append(text, self->reads_other ? "    claim: id == id\n    proof:\n      step: "
                                        : "    claim: ");
    write_equation(text, self->signature, claim);
    text_append(text, self->reads_other ? "        by auto\n      done: id == id by refl\n"
                                        : "    proof: auto\n");
}

// Between two small terms. Most have no variables.
static void write_axiom(Text *text, Disguiser *self) {
    Generator *generator = &self->generator;
    generator->scope = scope_new(self->signature);
    if (one_in(self->chooser, 6))
        random_scope(generator);
    const Level level = random_level(generator);
    const Term *left = random_term_from(generator, random_type(generator), level, 2);
    const Term *right = random_term(generator, left->source, left->target, level, 2);
    write_setting(text, self);
    text_append(text, "    claim: ");
    write_equation(
        text, self->signature,
        (Equation){left, right ? right : left, one_in(self->chooser, 3) ? WEAK : STRONG});
}

const char *random_equations(Context *context, EquationWishes wishes) {
    Chooser chooser = chooser_random(wishes.seed);
    Signature *signature = random_signature(context, &chooser, wishes.signature);
    Disguiser self = {.generator = {&chooser, signature, .scope = NULL},
                      .signature = signature,
                      .chooser = &chooser};
    Text text = {.context = context};
    write_declarations(&text, signature);
    for (size_t i = 0; wishes.trimmings == WITH_AXIOMS && i < AXIOMS; i++) {
        text_printf(&text, "%s  law_%zu:\n", i == 0 ? "axioms:\n" : "", i);
        write_axiom(&text, &self);
    }
    self.reads_other = wishes.trimmings == WITH_OTHER;
    text_append(&text, "theorems:\n");
    for (size_t i = 0; i < wishes.count; i++) {
        const bool is_true = i % 5 == 0;
        random_scope(&self.generator);
        text_printf(&text, "  %s_%zu:\n", is_true ? "true" : "doubtful", i);
        const Equation claim = wishes.trimmings == WITH_VIEWS && !is_true
                                   ? equation_of_views(&self)
                                   : random_equation(&self, wishes, is_true);
        write_theorem(&text, &self, claim);
    }
    return text_finish(&text);
}
