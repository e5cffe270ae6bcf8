// Types in notation, and whether a reader, or Coq, can do without them.
//
// The stored source of a term determines every type in it. So at most that source is ever written,
// and only where inference would leave a part of it open.
#include "coq/write/exporter.h"

enum { LONGEST_READABLE_TERM = 1000, LONGEST_READABLE_TYPE = 200 };

static void append_type(Exporter *exporter, Text *text, const Type *type, bool is_argument) {
    const KeyKind kind = type->kind == TYPE_GENERIC ? KEY_GENERIC : KEY_TYPE;
    const uint32_t id = type->kind == TYPE_GENERIC ? type->index : type->id;
    const bool is_local = table_has(&exporter->locals, key_of_pair(kind, id));
    if (type->kind == TYPE_PRODUCT) {
        text_append(text, is_argument ? "(" : "");
        append_type(exporter, text, type->left, false);
        text_printf(text, " %s ", coq_word(exporter, WORD_TIMES));
        append_type(exporter, text, type->right, true);
        text_append(text, is_argument ? ")" : "");
    } else if (type->kind == TYPE_VALUE && !is_local && exporter->published) {
        text_printf(text, is_argument ? "(Val %s)" : "Val %s",
                    type->mentions.other ? "other"
                                         : coq_spelling(exporter, KEY_NAME, type->name->id));
    } else if (type->kind == TYPE_VALUE && type->mentions.other) {
        text_append(text, "val_other");
    } else if (type->kind == TYPE_UNIT || (type->kind == TYPE_GENERIC && !is_local)) {
        // Any type will do for one that a step leaves open and does not name.
        text_append(text, exporter->published ? exporter->published->unit
                                              : coq_word(exporter, WORD_UNIT));
    } else {
        text_append(text, coq_spelling(exporter, kind, id));
    }
}

void coq_append_type(Exporter *exporter, Text *text, const Type *type) {
    if (type->size <= LONGEST_READABLE_TYPE)
        append_type(exporter, text, type, true);
    else
        coq_append_closed(exporter, text, coq_type(exporter, type));
}

// The written source and target, with text before, between and after them. The published libraries
// put the target first.
static void append_ends(Exporter *exporter, Text *text, const Type *source, const Type *target,
                        const char *const around[3]) {
    const bool source_is_first = (exporter->effect == EFFECT_STATE) == !exporter->published;
    const Type *const ends[] = {source_is_first ? source : target,
                                source_is_first ? target : source};
    for (size_t i = 0; i < COUNT_OF(ends); i++) {
        text_append(text, around[i]);
        if (ends[i])
            coq_append_type(exporter, text, ends[i]);
        else
            text_append_char(text, '_');
    }
    text_append(text, around[2]);
}

void coq_append_term_type(Exporter *exporter, Text *text, const Type *source, const Type *target) {
    append_ends(exporter, text, source, target, (const char *const[]){"term ", " ", ""});
}

void coq_append_arrow(Exporter *exporter, Text *text, const Operation *operation,
                      bool is_function) {
    static const char *const FUNCTIONS[2][3][3] = {
        {{"values ", " -> values ", ""},
         {"values ", " * state -> values ", ""},
         {"values ", " * state -> values ", " * state"}},
        {{"values ", " -> values ", ""},
         {"values ", " -> values ", " + raised"},
         {"values ", " + raised -> values ", " + raised"}},
    };
    if (is_function)
        append_ends(exporter, text, operation->source, operation->target,
                    FUNCTIONS[exporter->effect][operation->level]);
    else
        coq_append_term_type(exporter, text, operation->source, operation->target);
}

const char *coq_operation(Exporter *exporter, const Operation *operation) {
    const char *name = coq_spelling(exporter, KEY_OPERATION, operation->id);
    if (!(operation->scope ? exporter->variables_are_functions
                           : exporter->operations_are_functions))
        return name;
    Text text = {.context = exporter->context};
    text_printf(&text, "(of_function %s ", level_name(exporter->effect, operation->level));
    const bool is_state = exporter->effect == EFFECT_STATE;
    append_type(exporter, &text, is_state ? operation->source : operation->target, true);
    text_append_char(&text, ' ');
    append_type(exporter, &text, is_state ? operation->target : operation->source, true);
    text_printf(&text, " %s)", name);
    return text_finish(&text);
}

// What inference knows of a type: nothing (NULL), all of it, or something of each factor.
typedef struct Known Known;
struct Known {
    const Known *left;
    const Known *right;
};

static const Known ALL = {&ALL, &ALL};

static const Known *known_product(Arena *arena, const Known *left, const Known *right) {
    if (left == &ALL && right == &ALL)
        return &ALL;
    Known *known = ARENA_NEW(arena, Known);
    *known = (Known){left, right};
    return known;
}

static const Known *joined(Arena *arena, const Known *first, const Known *second) {
    if (!first || !second || first == &ALL || second == &ALL)
        return !first || second == &ALL ? second : first;
    return known_product(arena, joined(arena, first->left, second->left),
                         joined(arena, first->right, second->right));
}

// What the term tells of its source, given what is known of its target.
static const Known *known_source(Arena *arena, const Term *term, const Known *target) {
    switch (term->kind) {
    case TERM_ID:
        return target;
    case TERM_FORGET:
        return NULL;
    case TERM_PI1:
        return known_product(arena, target, NULL);
    case TERM_PI2:
        return known_product(arena, NULL, target);
    case TERM_COMPOSE:
        return known_source(arena, term->inner, known_source(arena, term->outer, target));
    case TERM_PEEK:
        return known_source(arena, term->first, target);
    case TERM_PAIR:
        return joined(arena, known_source(arena, term->first, target ? target->left : NULL),
                      known_source(arena, term->second, target ? target->right : NULL));
    case TERM_FORK:
        return joined(arena, known_source(arena, term->first, target),
                      known_source(arena, term->second, &ALL));
    case TERM_TUPLE: {
        const Known *known = NULL;
        for (size_t i = 0; i < term->clause_count; i++)
            known = joined(arena, known, known_source(arena, term->clauses[i].term, &ALL));
        return known;
    }
    default:
        return &ALL;
    }
}

bool coq_types_are_evident(Exporter *exporter, const Term *first, const Term *second) {
    Arena *arena = &exporter->graph.arena;
    const Known *known = known_source(arena, first, NULL);
    return joined(arena, known, second ? known_source(arena, second, NULL) : NULL) == &ALL;
}

// Coq writes out the types that it infers, so a short term may still be too large for it.
static bool has_small_types(const Term *term) {
    bool are_small =
        term->source->size <= LONGEST_READABLE_TYPE && term->target->size <= LONGEST_READABLE_TYPE;
    for (size_t i = 0; are_small && i < term_part_count(term); i++)
        are_small = has_small_types(term_part(term, i));
    return are_small;
}

bool coq_is_readable(Equation equation) {
    return equation.left->size <= LONGEST_READABLE_TERM &&
           equation.right->size <= LONGEST_READABLE_TERM && has_small_types(equation.left) &&
           has_small_types(equation.right);
}
