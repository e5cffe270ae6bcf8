// Works out the level of each subterm of a written term, for showing it, without unfolding a
// definition. A definition is *summed up* instead: its own level, and for each parameter whether it
// is a name or passes its level on. That is done on first use, so their order does not matter.
#include "render/view/lexicon.h"

typedef struct {
    Mark mark;
    const Definition *definition; // NULL for an operation
    PartRole *roles;              // of the parameters; NULL until the definition is summed up
} LexiconEntry;

// The summing up of one definition.
typedef struct {
    Lexicon lexicon; // its local identifiers are the parameters
    Table positions; // by symbol, of the parameters
    LexiconEntry *entry;
} Summary;

Mark mark_of_level(Level level) {
    static const Mark MARKS[] = {MARK_PURE, MARK_ACCESSOR, MARK_MODIFIER};
    return MARKS[level];
}

char mark_digit(Mark mark) {
    return "01?2"[mark];
}

static void sum_up_part(Summary *summary, const Expr *expr, PartRole role) {
    LexiconEntry *entry = summary->entry;
    size_t position = 0;
    if (expr->kind == EXPR_NAMED &&
        table_get_index(&summary->positions, expr_symbol(expr)->id, &position)) {
        if (role > entry->roles[position])
            entry->roles[position] = role;
        return;
    }
    if (role == ROLE_NAME)
        return;
    const Mark own = lexicon_own_mark(&summary->lexicon, expr);
    if (role == ROLE_PASSING && own > entry->mark)
        entry->mark = own;
    for (size_t i = 0; i < expr->part_count; i++) {
        const PartRole inner = lexicon_role(&summary->lexicon, expr, i);
        sum_up_part(summary, &expr->parts[i], inner == ROLE_PASSING ? role : inner);
    }
}

static void sum_up(const Lexicon *lexicon, LexiconEntry *entry) {
    const Definition *definition = entry->definition;
    Context *context = lexicon->context;
    Summary summary = {{context, lexicon->effect, lexicon->declared, {0}}, {0}, entry};
    entry->roles = NEW_ARRAY(context, PartRole, definition->parameter_count + 1);
    for (size_t i = 0; i < definition->parameter_count; i++)
        table_put_index(context, &summary.positions, definition->parameters[i].symbol->id, i);
    sum_up_part(&summary, definition->body, ROLE_PASSING);
    table_release(context, &summary.positions);
}

static const LexiconEntry *declared_entry(const Lexicon *lexicon, const Symbol *symbol) {
    LexiconEntry *entry = (LexiconEntry *)table_get(&lexicon->declared, symbol->id);
    if (entry && entry->definition && !entry->roles)
        sum_up(lexicon, entry);
    return entry;
}

static void declare(Lexicon *lexicon, const Header *header, LexiconEntry entry) {
    LexiconEntry *stored = NEW(lexicon->context, LexiconEntry);
    *stored = entry;
    table_put(lexicon->context, &lexicon->declared, header->name.symbol->id, stored);
}

static void declare_all(Lexicon *lexicon, const Theory *theory) {
    for (size_t i = 0; i < theory->operations.count; i++) {
        const OperationDeclaration *operation = &theory->operations.items[i];
        declare(lexicon, &operation->header,
                (LexiconEntry){.mark = mark_of_level(operation->arrow.level)});
    }
    for (size_t i = 0; i < theory->definitions.count; i++) {
        const Definition *definition = &theory->definitions.items[i];
        declare(lexicon, &definition->header, (LexiconEntry){.definition = definition});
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
    const LexiconEntry *entry = table_get(&lexicon->declared, symbol->id);
    return entry ? entry->definition : NULL;
}

static Mark named_mark(const Lexicon *lexicon, const Symbol *symbol) {
    size_t mark = 0;
    if (table_get_index(&lexicon->local, symbol->id, &mark))
        return (Mark)mark;
    const LexiconEntry *entry = declared_entry(lexicon, symbol);
    return entry ? entry->mark : MARK_NONE;
}

Mark lexicon_own_mark(const Lexicon *lexicon, const Expr *expr) {
    return expr->kind == EXPR_NAMED ? named_mark(lexicon, expr_symbol(expr))
                                    : mark_of_level(CONSTRUCTOR_TABLE[expr->kind].level);
}

static PartRole argument_role(const Lexicon *lexicon, const Symbol *symbol, size_t position) {
    const LexiconEntry *entry = declared_entry(lexicon, symbol);
    if (!entry || !entry->definition || position >= entry->definition->parameter_count)
        return ROLE_SEALED;
    return entry->roles[position];
}

PartRole lexicon_role(const Lexicon *lexicon, const Expr *expr, size_t part) {
    if (expr->kind == EXPR_NAMED)
        return argument_role(lexicon, expr_symbol(expr), part);
    if (part_is_name(expr, part))
        return ROLE_NAME;
    return CONSTRUCTOR_TABLE[expr->kind].rises_with_parts ? ROLE_PASSING : ROLE_SEALED;
}
