// The notations that the reader might take otherwise than Coq does. It reads no statement that uses
// one of them.
#include "coq/scan/reader.h"

#include "base/text.h"
#include "coq/text.h"

#include <string.h>

// Those that the parser takes before it looks for a notation.
static const char BUILT_IN_SIGNS[] = "( ) , : @ := => % . .. ` _ forall fun let";
// The signs that Coq's own library has in scopes that the reader does not know.
static const char STANDARD_INFIXES[] = "+ - * / ^ && || < <= > >= :: ++ =? <? <=? ?= mod ∘ = <> "
                                       "/\\ \\/ -> <-> → ↔ ∧ ∨ ≠ ≤ ≥";
static const char STANDARD_PREFIXES[] = "~ - / [ { ¬ ∀ ∃ λ if exists";
static const char MODIFIER_WORDS[] = "at level next left right no associativity only parsing "
                                     "format constr";

typedef struct {
    CoqFile *file;
    const Notation *notation;
    bool gives_term;
} NotationTrial;

bool is_built_in_sign(const Symbol *sign) {
    return coq_is_listed(BUILT_IN_SIGNS, sign->text);
}

static bool is_operand(HoleSolver *solver, const Notation *notation, const Lexeme *word) {
    spend(solver, notation->items.count);
    for (size_t i = 0; word && i < notation->items.count; i++)
        if (notation->items.items[i].is_operand && notation->items.items[i].symbol == word->symbol)
            return true;
    return false;
}

// Whether an operand is the name of a binder, or may be one in text that is not understood.
static bool may_bind_operand(HoleSolver *solver, const Notation *notation, const Syntax *syntax) {
    descend(solver);
    bool found = syntax->kind == SYNTAX_LET && is_operand(solver, notation, syntax->word);
    if (syntax->kind == SYNTAX_UNKNOWN)
        for (const Lexeme *at = syntax->first; at < syntax->after && !found; at++)
            found = is_operand(solver, notation, at);
    for (size_t i = 0; i < syntax->binders.count && !found; i++) {
        const Binder *binder = &syntax->binders.items[i];
        found = is_operand(solver, notation, binder->name) ||
                (binder->type && may_bind_operand(solver, notation, binder->type));
    }
    for (size_t i = 0; i < syntax->parts.count && !found; i++)
        found = may_bind_operand(solver, notation, syntax->parts.items[i]);
    ascend(solver);
    return found;
}

static void try_on_holes(void *argument) {
    NotationTrial *trial = argument;
    HoleSolver *solver = &trial->file->reader->solver;
    Elaborator elaborator = elaborator_of(trial->file);
    elaborator.locals = trial->notation->closure;
    for (size_t i = 0; i < trial->notation->items.count; i++) {
        const NotationItem *item = &trial->notation->items.items[i];
        if (item->is_operand)
            elaborator.locals = with_value(solver, item->symbol, new_hole(solver), new_hole(solver),
                                           elaborator.locals);
    }
    Gallina *type = new_hole(solver);
    elaborate_gallina(elaborator, trial->notation->body, type);
    trial->gives_term = reduced(solver, type)->primitive == PRIMITIVE_TERM;
}

// Coq's own notations give no terms, so types tell them from one that does.
static bool may_be_coq_s_own(CoqFile *file, const Notation *notation) {
    const NotationItem *items = notation->items.items;
    if (!(items[0].is_operand ? coq_is_listed(STANDARD_INFIXES, items[1].symbol->text)
                              : coq_is_listed(STANDARD_PREFIXES, items[0].symbol->text)))
        return false;
    NotationTrial trial = {file, notation, false};
    attempt(&file->reader->solver, try_on_holes, &trial);
    return !trial.gives_term;
}

const char *doubt_about(CoqFile *file, const Notation *notation, const Lexeme *first) {
    HoleSolver *solver = &file->reader->solver;
    if (!notation->body)
        return NULL;
    if (names_doubt(&file->names))
        return names_doubt(&file->names);
    for (const Lexeme *at = first; at < file->cursor.next && !lexeme_is(at, ":"); at++)
        if (at->kind == LEXEME_WORD && !lexeme_among(at, MODIFIER_WORDS) &&
            !is_operand(solver, notation, at))
            return string_printf(solver->context, "its notation has the modifier %s",
                                 quoted(solver->context, at->symbol->text));
    if (notation->lacks_levels)
        return "its notation takes its level from elsewhere; give it with `at level`";
    if (may_bind_operand(solver, notation, notation->body))
        return "its notation may bind a variable";
    if (notation->is_abbreviation)
        return NULL;
    if (notation->level == LOOSEST_LEVEL && notation->items.items[0].is_operand)
        return "its notation follows an operand at level 200, where Coq has rules of its own";
    for (size_t i = 0; i < notation->items.count; i++) {
        const NotationItem *item = &notation->items.items[i];
        if (!item->is_operand &&
            (item->symbol->length > LONGEST_SIGN || strcmp(item->symbol->text, ".") == 0))
            doubt_signs_of(file, notation);
    }
    return may_be_coq_s_own(file, notation) ? "Coq's own library has this notation too" : NULL;
}

// Every use has all the signs, so one in doubt is enough; without one, any text may be a use.
void doubt_signs_of(CoqFile *file, const Notation *notation) {
    Context *context = file->reader->context;
    const char *reason =
        string_printf(context, "the reader cannot tell where the notation of line %u is used",
                      file->keyword->position.line);
    for (size_t i = 0; i < notation->items.count; i++) {
        const NotationItem *item = &notation->items.items[i];
        if (item->is_operand || is_built_in_sign(item->symbol) ||
            item->symbol->length > LONGEST_SIGN || coq_is_listed("in { } [ ]", item->symbol->text))
            continue;
        const Entity *doubt = entity_new(context, (Entity){.kind = ENTITY_DOUBT, .reason = reason});
        for (CoqSpace space = SPACE_TERMS; space <= SPACE_INFIXES; space++)
            names_bind(&file->names, space, item->symbol, doubt, notation_lifetime(file));
        return;
    }
    names_import_opaquely(&file->names, OPAQUE_IMPORT_UNKNOWN, reason, notation_lifetime(file));
}
