// The listing of a Coq file's statements, and the names and type pins that they get as theorems.
// Both readers go through here, so that they write the same statement alike.
#include "coq/listing.h"

#include "base/text.h"
#include "coq/naming.h"

#include <string.h>

const char *coq_file_stem(Context *context, const char *path) {
    const char *slash = strrchr(path, '/');
    const char *name = slash ? slash + 1 : path;
    const size_t length = strlen(name);
    return length < 3 || strcmp(name + length - 2, ".v") != 0
               ? NULL
               : string_copy(context, name, length - 2);
}

Theory *theory_for_coq_file(Context *context, SourceId source) {
    const char *stem = coq_file_stem(context, source_get(context, source)->path);
    Theory *theory = NEW(context, Theory);
    theory->header.name =
        (Identifier){spelling_of(context, stem ? stem : "development"), {source, 1, 1}};
    return theory;
}

const char *conjunct_name(Context *context, const char *name, size_t index, size_t count,
                          const char *direction) {
    if (count == 2 && direction)
        return string_printf(context, "%s_%s", name, direction);
    return count > 1 ? string_printf(context, "%s_%zu", name, index + 1) : name;
}

void statement_note_instance(Context *context, CoqStatement *statement, const Symbol *axiom) {
    for (size_t i = 0; i < statement->instantiated.count; i++)
        if (statement->instantiated.items[i] == axiom)
            return;
    PUSH(context, &statement->instantiated, axiom);
}

void listing_merge(Context *context, CoqListing *listing, size_t first, const char *name) {
    CoqStatement *entries = listing->statements.items;
    CoqStatement merged = {.name = name,
                           .position = entries[first].position,
                           .is_axiom = entries[first].is_axiom,
                           .is_assumed = entries[first].is_assumed,
                           .is_translated = true,
                           .first_theorem = entries[first].first_theorem};
    for (size_t i = first; i < listing->statements.count; i++) {
        const CoqStatement *entry = &entries[i];
        if (!entry->reason != !entries[first].reason || entry->is_assumed != merged.is_assumed)
            return;
        if (!merged.reason || (entry->is_unread && !merged.is_unread))
            merged.reason = entry->reason;
        merged.is_unread |= entry->is_unread;
        merged.is_translated &= entry->is_translated;
        merged.theorem_count += entry->theorem_count;
        merged.note = merged.note ? merged.note : entry->note;
        for (size_t k = 0; k < entry->instantiated.count; k++)
            statement_note_instance(context, &merged, entry->instantiated.items[k]);
    }
    entries[first] = merged;
    listing->statements.count = first + 1;
}

CaseTitle case_title(Context *context, const Symbol *const *names, const size_t *same_as,
                     size_t count) {
    Text suffix = {.context = context};
    Text doc = {.context = context};
    for (size_t i = 0; i < count; i++) {
        if (same_as[i] == i)
            continue;
        const char *earlier = names[same_as[i]]->text;
        text_printf(&suffix, "_%s_eq_%s", earlier, names[i]->text);
        text_printf(&doc, "%s %s is %s", doc.length ? " and" : "The case where", names[i]->text,
                    earlier);
    }
    if (suffix.length == 0)
        return (CaseTitle){"_distinct", NULL};
    text_append_char(&doc, '.');
    return (CaseTitle){text_finish(&suffix), text_finish(&doc)};
}

// The atom of a side at its stored source.
static const Expr *source_end(Effect effect, const Expr *side) {
    if (side->kind != EXPR_COMPOSE)
        return side;
    return &side->parts[effect == EFFECT_STATE ? side->part_count - 1 : 0];
}

// The side with `id[type]` at its stored source, in place of an `id` if that is there.
static const Expr *pinned(Context *context, Effect effect, const Expr *side, const TypeExpr *type) {
    const Expr *atoms = side->kind == EXPR_COMPOSE ? side->parts : side;
    const uint32_t old_count = side->kind == EXPR_COMPOSE ? side->part_count : 1;
    const uint32_t added = source_end(effect, side)->kind != EXPR_ID;
    const uint32_t count = old_count + added;
    Expr *composite = NEW(context, Expr);
    *composite = (Expr){.kind = EXPR_COMPOSE, .position = side->position};
    Expr *parts = expr_new_parts(context, composite, count);
    memcpy(parts + (effect == EFFECT_STATE ? 0 : added), atoms, old_count * sizeof(Expr));
    parts[effect == EFFECT_STATE ? count - 1 : 0] =
        (Expr){.kind = EXPR_ID, .position = side->position, .type = type};
    return count == 1 ? parts : composite;
}

void pin_source(Context *context, Effect effect, WrittenEquation *equation, const TypeExpr *type) {
    const Expr **side =
        source_end(effect, equation->right)->kind == EXPR_ID ? &equation->right : &equation->left;
    *side = pinned(context, effect, *side, type);
}

bool listing_has_unread(const CoqListing *listing) {
    for (size_t i = 0; listing && i < listing->statements.count; i++)
        if (listing->statements.items[i].is_unread)
            return true;
    return false;
}

const CoqStatement *listing_find(const CoqListing *listing, const char *name) {
    for (size_t i = 0; listing && name && i < listing->statements.count; i++)
        if (strcmp(listing->statements.items[i].name, name) == 0)
            return &listing->statements.items[i];
    return NULL;
}
