// Definitions are summed up on first use, so their order does not matter.
#include "render/view/lexicon.h"

typedef struct {
    Mark mark;
    const Definition *definition; // NULL for an operation
    Role *roles;                  // of the parameters; NULL until the definition is summed up
} Meaning;

// The summing up of one definition.
typedef struct {
    Lexicon lexicon; // its local identifiers are the parameters
    Table positions; // by symbol, of the parameters
    Meaning *meaning;
} Summary;

Mark mark_of_level(Level level) {
    static const Mark MARKS[] = {MARK_PURE, MARK_ACCESSOR, MARK_MODIFIER};
    return MARKS[level];
}

char mark_digit(Mark mark) {
    return "01?2"[mark];
}

static void sum_up_part(Summary *summary, const Expr *expr, Role role) {
    Meaning *meaning = summary->meaning;
    size_t position = 0;
    if (expr->kind == EXPR_NAMED &&
        table_get_index(&summary->positions, expr_symbol(expr)->id, &position)) {
        if (role > meaning->roles[position])
            meaning->roles[position] = role;
        return;
    }
    if (role == ROLE_NAME)
        return;
    const Mark own = lexicon_own_mark(&summary->lexicon, expr);
    if (role == ROLE_PASSING && own > meaning->mark)
        meaning->mark = own;
    for (size_t i = 0; i < expr->part_count; i++) {
        const Role inner = lexicon_role(&summary->lexicon, expr, i);
        sum_up_part(summary, &expr->parts[i], inner == ROLE_PASSING ? role : inner);
    }
}

static void sum_up(const Lexicon *lexicon, Meaning *meaning) {
    const Definition *definition = meaning->definition;
    Context *context = lexicon->context;
    Summary summary = {{context, lexicon->effect, lexicon->declared, {0}}, {0}, meaning};
    meaning->roles = NEW_ARRAY(context, Role, definition->parameter_count + 1);
    for (size_t i = 0; i < definition->parameter_count; i++)
        table_put_index(context, &summary.positions, definition->parameters[i].symbol->id, i);
    sum_up_part(&summary, definition->body, ROLE_PASSING);
    table_release(context, &summary.positions);
}

static const Meaning *declared_meaning(const Lexicon *lexicon, const Symbol *symbol) {
    Meaning *meaning = (Meaning *)table_get(&lexicon->declared, symbol->id);
    if (meaning && meaning->definition && !meaning->roles)
        sum_up(lexicon, meaning);
    return meaning;
}

static void declare(Lexicon *lexicon, const Header *header, Meaning meaning) {
    Meaning *stored = NEW(lexicon->context, Meaning);
    *stored = meaning;
    table_put(lexicon->context, &lexicon->declared, header->name.symbol->id, stored);
}

static void declare_all(Lexicon *lexicon, const Theory *theory) {
    for (size_t i = 0; i < theory->operations.count; i++) {
        const OperationDeclaration *operation = &theory->operations.items[i];
        declare(lexicon, &operation->header,
                (Meaning){.mark = mark_of_level(operation->arrow.level)});
    }
    for (size_t i = 0; i < theory->definitions.count; i++) {
        const Definition *definition = &theory->definitions.items[i];
        declare(lexicon, &definition->header, (Meaning){.definition = definition});
    }
}

Lexicon lexicon_of(Context *context, const Theory *theory) {
    Lexicon lexicon = {.context = context, .effect = theory->effect};
    TheoryVector theories = {0};
    theory_closure(context, theory, &theories);
    for (size_t i = 0; i < theories.count; i++)
        declare_all(&lexicon, theories.items[i]);
    RELEASE(context, &theories);
    return lexicon;
}

void lexicon_leave(Lexicon *lexicon) {
    table_clear(lexicon->context, &lexicon->local);
}

void lexicon_enter_theorem(Lexicon *lexicon, const Theorem *theorem) {
    lexicon_leave(lexicon);
    for (size_t i = 0; i < theorem->variable_count; i++) {
        const Variable *variable = &theorem->variables[i];
        if (variable->kind == VARIABLE_TERM)
            table_put_index(lexicon->context, &lexicon->local, variable->header.name.symbol->id,
                            mark_of_level(variable->arrow.level));
    }
}

void lexicon_enter_definition(Lexicon *lexicon, const Definition *definition) {
    lexicon_leave(lexicon);
    for (size_t i = 0; i < definition->parameter_count; i++)
        table_put_index(lexicon->context, &lexicon->local, definition->parameters[i].symbol->id,
                        MARK_NONE);
}

bool lexicon_is_local(const Lexicon *lexicon, const Symbol *symbol) {
    return table_has(&lexicon->local, symbol->id);
}

const Definition *lexicon_definition(const Lexicon *lexicon, const Symbol *symbol) {
    const Meaning *meaning = table_get(&lexicon->declared, symbol->id);
    return meaning ? meaning->definition : NULL;
}

static Mark named_mark(const Lexicon *lexicon, const Symbol *symbol) {
    size_t mark = 0;
    if (table_get_index(&lexicon->local, symbol->id, &mark))
        return (Mark)mark;
    const Meaning *meaning = declared_meaning(lexicon, symbol);
    return meaning ? meaning->mark : MARK_NONE;
}

Mark lexicon_own_mark(const Lexicon *lexicon, const Expr *expr) {
    return expr->kind == EXPR_NAMED ? named_mark(lexicon, expr_symbol(expr))
                                    : mark_of_level(CONSTRUCTOR_TABLE[expr->kind].level);
}

static Role argument_role(const Lexicon *lexicon, const Symbol *symbol, size_t position) {
    const Meaning *meaning = declared_meaning(lexicon, symbol);
    if (!meaning || !meaning->definition || position >= meaning->definition->parameter_count)
        return ROLE_SEALED;
    return meaning->roles[position];
}

Role lexicon_role(const Lexicon *lexicon, const Expr *expr, size_t part) {
    if (expr->kind == EXPR_NAMED)
        return argument_role(lexicon, expr_symbol(expr), part);
    if (part_is_name(expr, part))
        return ROLE_NAME;
    return CONSTRUCTOR_TABLE[expr->kind].rises_with_parts ? ROLE_PASSING : ROLE_SEALED;
}
