// Renames the identifiers of a theory for its dual, without letting one capture another. A global
// name becomes its `dual` name, if it has one. A local name may then hide a global one that it did
// not hide before; each use is watched for that, and the dualizer tries the scope again with the
// next policy.
#include "dual/renaming.h"

#include "base/text.h"

static uint64_t key_of(Space space, const Symbol *symbol) {
    return key_of_pair(space, symbol->id);
}

static const Symbol *new_name(const Header *header) {
    return header->dual ? header->dual : header->name.symbol;
}

Header header_dual(Header header) {
    const Symbol *name = header.name.symbol;
    header.name.symbol = new_name(&header);
    header.dual = header.dual ? name : NULL;
    return header;
}

// Returns another declaration that has the same new name, or NULL.
static const Header *add_binding(Context *context, NameMap *bindings, Space space,
                                 const Header *header) {
    const Header *rival = table_get(&bindings->by_new_name, key_of(space, new_name(header)));
    table_put(context, &bindings->by_old_name, key_of(space, header->name.symbol), header);
    table_put(context, &bindings->by_new_name, key_of(space, new_name(header)), header);
    return rival && rival->name.symbol != header->name.symbol ? rival : NULL;
}

static void bind_global(Renaming *renaming, Space space, const Header *header) {
    const Header *rival = add_binding(renaming->context, &renaming->globals, space, header);
    if (!rival)
        return;
    const Header *renamed = header->dual ? header : rival;
    fail(renaming->context, renamed->name.position,
         "in the dual theory, `%s` and `%s` would both be called `%s`; give one of them another "
         "`dual` name",
         rival->name.symbol->text, header->name.symbol->text, new_name(header)->text);
}

static void bind_globals(Renaming *renaming, const Theory *theory) {
    for (size_t i = 0; i < theory->types.count; i++)
        bind_global(renaming, SPACE_TYPE, &theory->types.items[i]);
    for (size_t i = 0; i < theory->names.count; i++)
        bind_global(renaming, SPACE_NAME, &theory->names.items[i].header);
    for (size_t i = 0; i < theory->operations.count; i++)
        bind_global(renaming, SPACE_TERM, &theory->operations.items[i].header);
    for (size_t i = 0; i < theory->definitions.count; i++)
        bind_global(renaming, SPACE_TERM, &theory->definitions.items[i].header);
    for (size_t i = 0; i < theory->axioms.count; i++)
        bind_global(renaming, SPACE_FACT, &theory->axioms.items[i].header);
    for (size_t i = 0; i < theory->theorems.count; i++)
        bind_global(renaming, SPACE_FACT, &theory->theorems.items[i].header);
}

Renaming renaming_of(Context *context, const TheoryVector *theories) {
    Renaming renaming = {.context = context};
    for (size_t i = 0; i < theories->count; i++)
        bind_globals(&renaming, theories->items[i]);
    return renaming;
}

void renaming_release(Renaming *renaming) {
    table_release(renaming->context, &renaming->globals.by_old_name);
    table_release(renaming->context, &renaming->globals.by_new_name);
    table_release(renaming->context, &renaming->locals.by_old_name);
    table_release(renaming->context, &renaming->locals.by_new_name);
}

void renaming_begin_scope(Renaming *renaming, LocalPolicy policy) {
    table_clear(renaming->context, &renaming->locals.by_old_name);
    table_clear(renaming->context, &renaming->locals.by_new_name);
    renaming->policy = policy;
    renaming->clash = NULL;
}

// The global renaming as a permutation: where `a` becomes `b` and `b` becomes `c`, `c` becomes `a`.
static const Symbol *swapped(const Renaming *renaming, Space space, const Symbol *symbol) {
    const NameMap *globals = &renaming->globals;
    const Header *header = table_get(&globals->by_old_name, key_of(space, symbol));
    if (header)
        return new_name(header);
    // Each round uses up a declaration, unless the theory repeats one.
    for (size_t round = 0; round < globals->by_new_name.count; round++) {
        header = table_get(&globals->by_new_name, key_of(space, symbol));
        if (!header)
            break;
        symbol = header->name.symbol;
    }
    return symbol;
}

bool is_declared_in_dual(const Renaming *renaming, Space space, const Symbol *symbol) {
    return table_has(&renaming->globals.by_new_name, key_of(space, symbol)) ||
           table_has(&renaming->locals.by_new_name, key_of(space, symbol));
}

static bool is_taken(const Renaming *renaming, const Symbol *symbol) {
    for (Space space = SPACE_TYPE; space <= SPACE_FACT; space++)
        if (is_declared_in_dual(renaming, space, symbol))
            return true;
    return false;
}

static const Symbol *chosen_name(const Renaming *renaming, Space space, const Symbol *symbol) {
    if (renaming->policy == LOCALS_SWAPPED)
        return swapped(renaming, space, symbol);
    while (renaming->policy == LOCALS_PRIMED && is_taken(renaming, symbol))
        symbol =
            symbol_of(renaming->context, string_printf(renaming->context, "%s'", symbol->text));
    return symbol;
}

static void bind_local(Renaming *renaming, Space space, const Header *header) {
    const Header *rival = add_binding(renaming->context, &renaming->locals, space, header);
    if (rival && !renaming->clash)
        renaming->clash = header->dual ? header : rival;
}

static const Header *header_renamed_to(Context *context, Identifier name, const Symbol *dual) {
    Header *header = NEW(context, Header);
    *header = (Header){.name = name, .dual = dual};
    return header;
}

Header rename_local(Renaming *renaming, Space space, const Header *header) {
    Header dual = header_dual(*header);
    if (!header->dual)
        dual.name.symbol = chosen_name(renaming, space, header->name.symbol);
    if (dual.name.symbol != new_name(header))
        header = header_renamed_to(renaming->context, header->name, dual.name.symbol);
    bind_local(renaming, space, header);
    return dual;
}

Identifier rename_parameter(Renaming *renaming, const Identifier *parameter) {
    const Symbol *symbol = chosen_name(renaming, SPACE_TERM, parameter->symbol);
    if (symbol == parameter->symbol)
        symbol = chosen_name(renaming, SPACE_NAME, parameter->symbol);
    const Header *header = header_renamed_to(renaming->context, *parameter, symbol);
    bind_local(renaming, SPACE_TERM, header);
    bind_local(renaming, SPACE_NAME, header);
    return (Identifier){symbol, parameter->position};
}

const Symbol *rename_use(Renaming *renaming, Space space, const Symbol *symbol) {
    const Header *local = table_get(&renaming->locals.by_old_name, key_of(space, symbol));
    if (local)
        return new_name(local);
    const Header *global = table_get(&renaming->globals.by_old_name, key_of(space, symbol));
    const Symbol *renamed = global ? new_name(global) : symbol;
    if (!renaming->clash)
        renaming->clash = table_get(&renaming->locals.by_new_name, key_of(space, renamed));
    return renamed;
}

bool is_declared(const Renaming *renaming, Space space, const Symbol *symbol) {
    return table_has(&renaming->locals.by_old_name, key_of(space, symbol)) ||
           table_has(&renaming->globals.by_old_name, key_of(space, symbol));
}
