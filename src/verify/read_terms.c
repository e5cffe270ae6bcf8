// Builds a certificate's types, terms and declarations with the checking constructors of core/. A
// shared object means what it would mean if written out where it is used. So what it was read as is
// remembered for one theorem only: in the next, its variables are those of another binder.
#include "verify/read_terms.h"

#include "base/limits.h"
#include "syntax/show.h"

typedef enum { SORT_TYPE, SORT_NAME, SORT_TERM, SORT_COUNT } Sort;

static const char *sort_name(const TermReader *terms, Sort sort) {
    if (sort == SORT_NAME)
        return word_text(terms->reader->effect, WORD_LOCATION);
    return sort == SORT_TYPE ? "type" : "operation";
}

static const void *resolve(TermReader *terms, const Om *variable, Sort sort) {
    const Symbol *symbol = om_identifier(terms->reader, variable);
    const uint64_t key = key_of_pair(sort, symbol->id);
    const void *found = table_get(&terms->bound, key);
    if (!found)
        found = table_get(&terms->declared, key);
    if (!found)
        fail(terms->reader->context, om_at(terms->reader, variable),
             "the %s `%s` is neither declared nor bound here", sort_name(terms, sort),
             symbol->text);
    return found;
}

static const void *recall(const TermReader *terms, const Om *object, Sort sort) {
    return object->is_shared ? table_get(&terms->known, (uintptr_t)object + sort) : NULL;
}

static _Noreturn void fail_on_flaw(const TermReader *terms, const Om *object) {
    static const char *const FAULTS[] = {
        [FLAW_NONE] = "is ill-formed",
        [FLAW_TYPE] = "is ill-typed",
        [FLAW_LEVEL] = "is ill-decorated: a part has too high a level",
        [FLAW_REPEATED_NAME] = "has two clauses for one name",
        [FLAW_NO_CLAUSE] = "has no clause",
        [FLAW_NOT_BELOW] = "needs its first name to be below its second",
        [FLAW_OTHER] = "cannot take `other`",
        [FLAW_SCOPE] = "cannot mention `other` or a generic type",
        [FLAW_CYCLE] = "closes a cycle in the hierarchy",
        [FLAW_SEALED] = "must come before the axioms and theorems",
    };
    const OmReader *reader = terms->reader;
    const OmMeaning head = om_head(reader, object);
    fail(reader->context, om_at(reader, object), "this `%s` %s",
         head == OMS_NONE ? "variable" : om_spelling(reader->effect, head).name,
         FAULTS[signature_flaw(terms->signature)]);
}

// `result` is what a constructor gave for the object.
static const void *accept(TermReader *terms, const Om *object, Sort sort, const void *result) {
    if (!result)
        fail_on_flaw(terms, object);
    if (object->is_shared)
        table_put(terms->reader->context, &terms->known, (uintptr_t)object + sort, result);
    return result;
}

static void descend(TermReader *terms, const Om *object) {
    if (++terms->depth > 2 * LIMIT_NESTING + 4) // a term, and in it a type
        fail(terms->reader->context, om_at(terms->reader, object),
             "a term or type is nested deeper than the limit of %d levels", LIMIT_NESTING);
}

const Name *terms_name(TermReader *terms, const Om *object) {
    if (om_meaning(terms->reader, object) == OMS_OTHER)
        return signature_other(terms->signature);
    return resolve(terms, object, SORT_NAME);
}

static const Type *compound_type(TermReader *terms, const Om *object) {
    OmReader *reader = terms->reader;
    switch (om_head(reader, object)) {
    case OMS_PRODUCT: {
        const Om *const *parts = om_exactly(reader, object, 2);
        const Type *left = terms_type(terms, parts[0]);
        return type_product(terms->signature, left, terms_type(terms, parts[1]));
    }
    case OMS_VAL:
        return terms_name(terms, om_exactly(reader, object, 1)[0])->value;
    case OMS_GENERIC:
        return type_generic(terms->signature, om_number(reader, om_exactly(reader, object, 1)[0]));
    default:
        om_unexpected(reader, object, "a type");
    }
}

const Type *terms_type(TermReader *terms, const Om *object) {
    if (object->kind == OM_VARIABLE)
        return resolve(terms, object, SORT_TYPE);
    if (om_meaning(terms->reader, object) == OMS_UNIT)
        return type_unit(terms->signature);
    const Type *type = recall(terms, object, SORT_TYPE);
    if (type)
        return type;
    descend(terms, object);
    type = accept(terms, object, SORT_TYPE, compound_type(terms, object));
    terms->depth--;
    return type;
}

static _Noreturn void fail_on_composite(const TermReader *terms, const Om *object,
                                        const Term *outer, const Term *inner) {
    Signature *signature = terms->signature;
    const Effect effect = terms->reader->effect;
    const Term *first = effect == EFFECT_STATE ? inner : outer;
    const Term *second = effect == EFFECT_STATE ? outer : inner;
    fail(terms->reader->context, om_at(terms->reader, object),
         "this composite is ill-typed: `%s` gives `%s`, but `%s` takes `%s`",
         show_term(signature, first), show_type(signature, written_target(effect, first)),
         show_term(signature, second), show_type(signature, written_source(effect, second)));
}

// Loops along the stored `inner`, which for exceptions is the first argument.
static const Term *composite(TermReader *terms, const Om *object) {
    OmReader *reader = terms->reader;
    const size_t inner_at = reader->effect == EFFECT_STATE ? 1 : 0;
    const size_t start = terms->spine.count;
    do {
        PUSH(reader->context, &terms->spine, object);
        object = om_exactly(reader, object, 2)[inner_at];
    } while (om_head(reader, object) == OMS_COMPOSE && !recall(terms, object, SORT_TERM));
    const Term *inner = terms_term(terms, object);
    while (terms->spine.count > start) {
        object = POP(&terms->spine);
        const Term *outer = terms_term(terms, object->parts[2 - inner_at]);
        const Term *term = term_compose(terms->signature, outer, inner);
        if (!term)
            fail_on_composite(terms, object, outer, inner);
        inner = accept(terms, object, SORT_TERM, term);
    }
    return inner;
}

static const Term *tuple(TermReader *terms, const Om *object) {
    Context *context = terms->reader->context;
    const OmArguments arguments = om_arguments(terms->reader, object, 0, SIZE_MAX);
    if (arguments.count % 2 != 0)
        fail(context, om_at(terms->reader, object), "each clause is a name and then a term");
    VECTOR(Clause) clauses = {0};
    for (size_t i = 0; i < arguments.count; i += 2) {
        const Name *name = terms_name(terms, arguments.items[i]);
        PUSH(context, &clauses, (Clause){name, terms_term(terms, arguments.items[i + 1])});
    }
    const Term *term = term_tuple(terms->signature, clauses.items, clauses.count);
    RELEASE(context, &clauses);
    return term;
}

static const Term *constructed(TermReader *terms, const Om *object) {
    OmReader *reader = terms->reader;
    Signature *signature = terms->signature;
    const ExprKind head = constructor_of_meaning(om_head(reader, object));
    switch (head) {
    case EXPR_ID:
        return term_id(signature, terms_type(terms, om_exactly(reader, object, 1)[0]));
    case EXPR_FORGET:
        return term_forget(signature, terms_type(terms, om_exactly(reader, object, 1)[0]));
    case EXPR_PI1:
        return term_pi1(signature, terms_type(terms, om_exactly(reader, object, 1)[0]));
    case EXPR_PI2:
        return term_pi2(signature, terms_type(terms, om_exactly(reader, object, 1)[0]));
    case EXPR_LOOKUP:
        return term_lookup(signature, terms_name(terms, om_exactly(reader, object, 1)[0]));
    case EXPR_UPDATE:
        return term_update(signature, terms_name(terms, om_exactly(reader, object, 1)[0]));
    case EXPR_PEEK:
        return term_peek(signature, terms_term(terms, om_exactly(reader, object, 1)[0]));
    case EXPR_TUPLE:
        return tuple(terms, object);
    case EXPR_VIEW: {
        const Name *name = terms_name(terms, om_exactly(reader, object, 2)[0]);
        return term_view(signature, name, terms_name(terms, object->parts[2]));
    }
    case EXPR_PAIR:
    case EXPR_FORK: {
        const Term *first = terms_term(terms, om_exactly(reader, object, 2)[0]);
        const Term *second = terms_term(terms, object->parts[2]);
        return (head == EXPR_PAIR ? term_pair : term_fork)(signature, first, second);
    }
    default:
        om_unexpected(reader, object, "a term");
    }
}

const Term *terms_term(TermReader *terms, const Om *object) {
    if (object->kind == OM_VARIABLE)
        return term_operation(terms->signature, resolve(terms, object, SORT_TERM));
    const Term *term = recall(terms, object, SORT_TERM);
    if (term)
        return term;
    descend(terms, object);
    term = om_head(terms->reader, object) == OMS_COMPOSE
               ? composite(terms, object)
               : accept(terms, object, SORT_TERM, constructed(terms, object));
    terms->depth--;
    return term;
}

Equation terms_equation(TermReader *terms, const Om *object) {
    const Strength strength = om_strength(terms->reader, object, om_head(terms->reader, object));
    const Om *const *sides = om_exactly(terms->reader, object, 2);
    const Term *left = terms_term(terms, sides[0]);
    return (Equation){left, terms_term(terms, sides[1]), strength};
}

// level(mapsto(from, to))
static const Operation *operation(TermReader *terms, Scope *scope, const Symbol *symbol,
                                  const Om *arrow) {
    OmReader *reader = terms->reader;
    Level level = LEVEL_PURE;
    if (!om_is_level(om_head(reader, arrow), &level))
        om_unexpected(reader, arrow, "an arrow with its level");
    const Om *const *ends =
        om_open(reader, om_exactly(reader, arrow, 1)[0], OMS_ARROW, 2, 2, "`mapsto`").items;
    const Type *from = terms_type(terms, ends[0]);
    const Type *to = terms_type(terms, ends[1]);
    return reader->effect == EFFECT_STATE
               ? declare_operation(terms->signature, scope, symbol, level, from, to)
               : declare_operation(terms->signature, scope, symbol, level, to, from);
}

static void add_declaration(TermReader *terms, const Om *item, Sort sort) {
    OmReader *reader = terms->reader;
    const Om *const *arguments = om_exactly(reader, item, sort == SORT_TYPE ? 1 : 2);
    const Symbol *symbol =
        (sort == SORT_TYPE ? om_type_identifier : om_identifier)(reader, arguments[0]);
    if (table_has(&terms->declared, key_of_pair(sort, symbol->id)))
        fail(reader->context, om_at(reader, arguments[0]), "the %s `%s` is declared twice",
             sort_name(terms, sort), symbol->text);
    const void *declared = NULL;
    if (sort == SORT_TYPE)
        declared = declare_type(terms->signature, NULL, symbol);
    else if (sort == SORT_NAME)
        declared = declare_name(terms->signature, symbol, terms_type(terms, arguments[1]));
    else
        declared = operation(terms, NULL, symbol, arguments[1]);
    if (!declared)
        fail_on_flaw(terms, item);
    table_put(reader->context, &terms->declared, key_of_pair(sort, symbol->id), declared);
}

static void add_edge(TermReader *terms, const Om *item) {
    const Om *const *names = om_exactly(terms->reader, item, 2);
    const Name *lower = terms_name(terms, names[0]);
    if (!declare_below(terms->signature, lower, terms_name(terms, names[1])))
        fail_on_flaw(terms, item);
}

bool terms_declare(TermReader *terms, const Om *item) {
    switch (om_head(terms->reader, item)) {
    case OMS_DECLARE_TYPE:
        add_declaration(terms, item, SORT_TYPE);
        return true;
    case OMS_DECLARE_NAME:
        add_declaration(terms, item, SORT_NAME);
        return true;
    case OMS_DECLARE_OPERATION:
        add_declaration(terms, item, SORT_TERM);
        return true;
    case OMS_BELOW:
        add_edge(terms, item);
        return true;
    default:
        return false;
    }
}

static void require_fresh(const TermReader *terms, const Om *variable, const Symbol *symbol) {
    const Position position = om_at(terms->reader, variable);
    for (Sort sort = 0; sort < SORT_COUNT; sort++) {
        if (table_has(&terms->bound, key_of_pair(sort, symbol->id)))
            fail(terms->reader->context, position, "the variable `%s` is bound twice",
                 symbol->text);
        if (table_has(&terms->declared, key_of_pair(sort, symbol->id)))
            fail(terms->reader->context, position, "the variable `%s` hides the declared %s",
                 symbol->text, sort_name(terms, sort));
    }
}

void terms_bind(TermReader *terms, Scope *scope, const Om *variable) {
    OmReader *reader = terms->reader;
    OmNotes notes;
    variable = om_strip(reader, variable, OM_KEY(OMS_HAS_TYPE), &notes);
    const Om *kind = om_required(reader, variable, &notes, OMS_HAS_TYPE);
    const Symbol *symbol = om_identifier(reader, variable);
    require_fresh(terms, variable, symbol);
    Sort sort = SORT_TERM;
    const void *bound = NULL;
    if (om_meaning(reader, kind) == OMS_TYPE) {
        sort = SORT_TYPE;
        bound = declare_type(terms->signature, scope, om_type_identifier(reader, variable));
    } else if (om_meaning(reader, kind) == OMS_NAME) {
        sort = SORT_NAME;
        bound = declare_name_variable(terms->signature, scope, symbol);
    } else if (om_head(reader, kind) == OMS_NAME_OF) {
        sort = SORT_NAME;
        bound = declare_typed_name(terms->signature, scope, symbol,
                                   terms_type(terms, om_exactly(reader, kind, 1)[0]));
    } else {
        bound = operation(terms, scope, symbol, kind);
    }
    if (!bound)
        fail_on_flaw(terms, variable);
    table_put(reader->context, &terms->bound, key_of_pair(sort, symbol->id), bound);
}

void terms_end_item(TermReader *terms) {
    table_clear(terms->reader->context, &terms->bound);
    table_clear(terms->reader->context, &terms->known);
}
