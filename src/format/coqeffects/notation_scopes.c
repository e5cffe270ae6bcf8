// Opening a scope binds its notations anew, and closing it brings back what they hid. While it is
// not open, one of them holds only for a sign that has no other meaning: Coq must then have chosen
// the scope from a type. `Bind Scope` counts as opening, since nearly every place has a term.
#include "format/coqeffects/reader.h"

#include "format/coq_text.h"

static const char ALWAYS_OPEN[] = "core_scope type_scope function_scope nat_scope";

Lifetime notation_lifetime(const CoqFile *file) {
    if (names_in_section(&file->names))
        return UNTIL_SECTION_ENDS;
    return file->is_local ? UNTIL_MODULE_ENDS : EXPORTED;
}

static Lifetime shorter(Lifetime first, Lifetime second) {
    return first < second ? first : second;
}

void bind_in_scope(CoqFile *file, CoqSpace space, const Symbol *sign, const Entity *entity) {
    const Symbol *scope = entity->notation->scope;
    const Lifetime lifetime = notation_lifetime(file);
    names_bind(&file->names, unopened(space), sign, entity, lifetime);
    const Entity *open = names_find(&file->names, SPACE_OPEN_SCOPES, scope);
    if (open)
        names_bind(&file->names, space, sign, entity, shorter(open->lifetime, lifetime));
    else if (coq_is_listed(ALWAYS_OPEN, scope->text))
        names_bind(&file->names, space, sign, entity, lifetime);
}

static bool is_of_scope(Visible made, const Symbol *scope) {
    return made.entity && made.entity->notation && made.entity->notation->scope == scope;
}

static void open_scope(Namespace *names, const Symbol *scope, Lifetime lifetime) {
    for (size_t i = 0, count = names->trail.count; i < count; i++) {
        const Visible made = names->trail.items[i];
        if (is_of_scope(made, scope) && made.key != made.entity->notation->key)
            names_bind_key(names, made.entity->notation->key, made.entity, lifetime);
    }
    const Entity open = {.kind = ENTITY_SCOPE, .lifetime = lifetime};
    names_bind(names, SPACE_OPEN_SCOPES, scope, entity_new(names->solver->context, open), lifetime);
}

static void close_scope(Namespace *names, const Symbol *scope, Lifetime lifetime) {
    for (size_t i = names->trail.count; i-- > 0;) {
        const Visible made = names->trail.items[i];
        if (is_of_scope(made, scope) && made.key == made.entity->notation->key &&
            table_get(&names->visible, made.key) == made.entity)
            names_bind_key(names, made.key, made.shadowed, lifetime);
    }
    names_bind(names, SPACE_OPEN_SCOPES, scope, NULL, lifetime);
}

void command_scope(CoqFile *file) {
    if (!cursor_takes(&file->cursor, "Scope"))
        return;
    spend(&file->reader->solver, file->names.trail.count / 8);
    (lexeme_is(file->keyword, "Close") ? close_scope : open_scope)(
        &file->names, file->cursor.next->symbol, notation_lifetime(file));
}
