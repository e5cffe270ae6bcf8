// Gives each atom a name when it is first written, so that a theorem has only the variables, and a
// theory only the declarations, that it needs. A composite is written without brackets.
#include "coq/read/spelling.h"

#include "base/limits.h"
#include "base/text.h"

#include <stdlib.h>

typedef VECTOR(Expr) SpeltAtoms;

static Development *development_of(const TermSpeller *speller) {
    return speller->reader->development;
}

static const char *wanted_name(CicMachine *machine, const Atom *atom) {
    static const char *const DEFAULTS[] = {[ATOM_TYPE] = "X",
                                           [ATOM_NAME] = "i",
                                           [ATOM_TERM] = "f",
                                           [ATOM_VALUE] = "c",
                                           [ATOM_FUNCTION] = "p"};
    const bool is_numeral = atom->role == ATOM_VALUE && atom->value->kind == VALUE_CALL &&
                            cic_head_global(atom->value, GLOBAL_CONSTRUCTOR);
    const char *name = is_numeral ? NULL : cic_nickname(machine, atom->value);
    return name ? name : DEFAULTS[atom->role];
}

static Header header_of(const TermSpeller *speller, const Atom *atom, const Symbol *symbol) {
    Development *development = development_of(speller);
    Header header = {.name = {symbol, development->position}};
    const CoqItem *item = atom->value->kind == VALUE_GLOBAL
                              ? table_get(&development->items, atom->value->global->path->id)
                              : NULL;
    if (item)
        header.doc = item->doc;
    else if (!atom->is_variable && atom->value->kind != VALUE_GLOBAL)
        header.doc = string_printf(development->context, "Stands for `%s`.",
                                   cic_text(&development->machine, atom->value, false));
    return header;
}

static Arrow arrow_of(TermSpeller *speller, const Atom *atom) {
    const TypeExpr *source = spell_object(speller, atom->source);
    return (Arrow){atom->level, true, source, spell_object(speller, atom->target)};
}

static const char *code_of(const TermSpeller *speller, const Atom *atom) {
    Development *development = development_of(speller);
    const char *code = cic_text(&development->machine, atom->value, true);
    const Family *family = speller->reader->family;
    const CicGlobal *constant = atom->role == ATOM_VALUE
                                    ? global_named(&development->machine.globals,
                                                   symbol_of(development->context, "constant"))
                                    : NULL;
    if (constant && !constant->is_standard)
        return string_printf(development->context, "(constant %s)", code);
    for (size_t i = 0; atom->role > ATOM_TERM && i < family->formers.count; i++)
        if (family->formers.items[i]->is_embedding)
            return string_printf(development->context,
                                 atom->role == ATOM_VALUE ? "(%s (fun _ : unit => %s))" : "(%s %s)",
                                 family->formers.items[i]->global->short_name, code);
    return code;
}

static void note_atom(const TermSpeller *speller, const Piece *theorem, const Atom *atom,
                      const Symbol *symbol) {
    Development *development = development_of(speller);
    if (!development->is_for_filling)
        return;
    const Space space = atom->role == ATOM_TYPE   ? SPACE_TYPE
                        : atom->role == ATOM_NAME ? SPACE_NAME
                                                  : SPACE_TERM;
    note_origin(development, theorem, space, symbol, code_of(speller, atom));
    if (atom->role != ATOM_NAME)
        return;
    const char *type = string_printf(development->context, "val(%s)", symbol->text);
    note_origin(development, theorem, SPACE_TYPE, symbol_of(development->context, type),
                cic_text(&development->machine, atom->value_type, true));
}

static uint64_t declared_hash(const Object *object) {
    object = resolved_object(object);
    return object->left
               ? hash_mix(hash_mix(1, declared_hash(object->left)), declared_hash(object->right))
               : object->hash;
}

static Piece *declaration_of(const TermSpeller *user, const Atom *atom) {
    Development *development = development_of(user);
    const uint64_t key = atom->role == ATOM_TYPE
                             ? atom->hash
                             : hash_mix(hash_mix(atom->hash, declared_hash(atom->source)),
                                        declared_hash(atom->target));
    Piece *piece = (Piece *)table_get(&development->declared, key);
    if (piece)
        return piece;
    piece = piece_new(development, atom->role == ATOM_TYPE ? PIECE_TYPE : PIECE_OPERATION);
    const Symbol *symbol = spell_globally(development->context, &development->terms,
                                          wanted_name(&development->machine, atom));
    piece->type = header_of(user, atom, symbol);
    if (atom->role != ATOM_TYPE)
        piece->operation.arrow =
            arrow_of(&(TermSpeller){.reader = user->reader, .piece = piece}, atom);
    note_atom(user, NULL, atom, symbol);
    table_put(development->context, &development->declared, key, piece);
    return piece;
}

bool is_spelt(const TermSpeller *speller, const Atom *atom) {
    return table_has(&speller->symbols, atom->hash);
}

const Symbol *spell_atom(TermSpeller *speller, Atom *atom) {
    Development *development = development_of(speller);
    Context *context = development->context;
    if (atom->is_other)
        return symbol_of(context, word_text(speller->reader->effect, WORD_OTHER));
    if (atom_is_declared(atom)) {
        Piece *declaration = declaration_of(speller, atom);
        piece_note_use(context, &speller->piece->uses, declaration);
        return piece_name(declaration);
    }
    const Symbol *symbol = table_get(&speller->symbols, atom->hash);
    if (symbol)
        return symbol;
    symbol = spell_locally(context, &development->terms, &speller->spellings,
                           wanted_name(&development->machine, atom));
    table_put(context, &speller->symbols, atom->hash, symbol);
    PUSH(context, &speller->variables, atom);
    note_atom(speller, speller->piece, atom, symbol);
    return symbol;
}

const TypeExpr *spell_object(TermSpeller *speller, const Object *object) {
    object = resolved_object(object);
    TypeExpr *type = NEW(development_of(speller)->context, TypeExpr);
    *type = (TypeExpr){.kind = object->kind, .position = development_of(speller)->position};
    if (object->left) {
        type->left = spell_object(speller, object->left);
        type->right = spell_object(speller, object->right);
    } else if (object->atom) {
        type->kind = object->atom->name ? TYPE_EXPR_VALUE : TYPE_EXPR_NAMED;
        type->symbol = spell_atom(speller, object->atom->name ? object->atom->name : object->atom);
    }
    return type;
}

static Expr spell_whole(TermSpeller *speller, const Morphism *term, bool keeps_identities);

static Expr spell_part(TermSpeller *speller, const Morphism *term, bool keeps_identities) {
    Development *development = development_of(speller);
    Expr expr = {.kind = term->kind, .position = development->position};
    if (term->atom)
        expr.bare_symbol = spell_atom(speller, term->atom);
    if (term->abbreviation) {
        piece_note_use(development->context, &speller->piece->uses, term->abbreviation->piece);
        expr.bare_symbol = piece_name(term->abbreviation->piece);
    }
    if (++speller->nesting >= LIMIT_WRITTEN_NESTING)
        cic_give_up(&development->machine, "a term in it is nested deeper than the limit of %d",
                    LIMIT_WRITTEN_NESTING);
    Expr *parts = ARENA_ARRAY(&development->machine.globals.scratch, Expr, term->part_count);
    for (size_t i = 0; i < term->part_count; i++)
        parts[i] = spell_whole(speller, term->parts[i], keeps_identities);
    speller->nesting--;
    return expr_with_parts(development->context, expr, parts, term->part_count);
}

static void append_atoms(TermSpeller *speller, SpeltAtoms *atoms, const Morphism *term,
                         bool keeps_identities) {
    for (size_t i = 0; term->kind == EXPR_COMPOSE && i < 2; i++)
        append_atoms(speller, atoms, term->parts[i], keeps_identities);
    if (term->kind == EXPR_COMPOSE || (term->kind == EXPR_ID && !keeps_identities))
        return;
    const Expr atom = spell_part(speller, term, keeps_identities);
    PUSH(development_of(speller)->context, atoms, atom);
}

static Expr spell_whole(TermSpeller *speller, const Morphism *term, bool keeps_identities) {
    Development *development = development_of(speller);
    if (term->kind != EXPR_COMPOSE || (development->is_for_filling && keeps_identities))
        return spell_part(speller, term, keeps_identities);
    SpeltAtoms atoms = {0};
    append_atoms(speller, &atoms, term, keeps_identities);
    const Expr whole = {.kind = atoms.count ? EXPR_COMPOSE : EXPR_ID,
                        .position = development->position};
    const Expr spelt = atoms.count == 1
                           ? atoms.items[0]
                           : expr_with_parts(development->context, whole, atoms.items, atoms.count);
    RELEASE(development->context, &atoms);
    return spelt;
}

const Expr *spell_morphism(TermSpeller *speller, const Morphism *term, bool keeps_identities) {
    Expr *expr = NEW(development_of(speller)->context, Expr);
    *expr = spell_whole(speller, term, keeps_identities);
    return expr;
}

static VariableKind kind_of(const Atom *atom) {
    return atom->role == ATOM_TYPE   ? VARIABLE_TYPE
           : atom->role == ATOM_NAME ? VARIABLE_NAME
                                     : VARIABLE_TERM;
}

// Within a kind, as Coq declares them.
static int by_declaration(const void *left, const void *right) {
    const Atom *const both[] = {*(Atom *const *)left, *(Atom *const *)right};
    if (kind_of(both[0]) != kind_of(both[1]))
        return (int)kind_of(both[0]) - (int)kind_of(both[1]);
    return compare_atoms(left, right);
}

static Variable variable_of(TermSpeller *speller, Atom *atom) {
    Variable variable = {.header = header_of(speller, atom, spell_atom(speller, atom)),
                         .kind = kind_of(atom)};
    const Atom *value_type = atom->role == ATOM_NAME ? resolved_object(atom->source)->atom : NULL;
    if (variable.kind == VARIABLE_TERM)
        variable.arrow = arrow_of(speller, atom);
    else if (variable.kind == VARIABLE_NAME && (!value_type || value_type->name != atom))
        variable.value = spell_object(speller, atom->source);
    return variable;
}

void spell_theorem_variables(TermSpeller *speller, Theorem *theorem) {
    AtomVector *atoms = &speller->variables;
    for (size_t i = 0; i < atoms->count; i++)
        variable_of(speller, atoms->items[i]); // its type may have more of them
    if (atoms->count > 0)
        qsort(atoms->items, atoms->count, sizeof(Atom *), by_declaration);
    Variable *variables = NEW_ARRAY(development_of(speller)->context, Variable, atoms->count);
    for (size_t i = 0; i < atoms->count; i++)
        variables[i] = variable_of(speller, atoms->items[i]);
    theorem->variables = variables;
    theorem->variable_count = atoms->count;
}

void term_speller_release(TermSpeller *speller) {
    Context *context = development_of(speller)->context;
    spellings_release(context, &speller->spellings);
    table_release(context, &speller->symbols);
    RELEASE(context, &speller->variables);
}

Piece *definition_piece(MorphismReader *reader, Atom *const *parameters, size_t count,
                        const Morphism *body) {
    Development *development = reader->development;
    TermSpeller speller = {.reader = reader, .piece = piece_new(development, PIECE_DEFINITION)};
    Identifier *names = NEW_ARRAY(development->context, Identifier, count);
    for (size_t i = 0; i < count; i++)
        names[i] = (Identifier){spell_atom(&speller, parameters[i]), development->position};
    speller.piece->definition = (Definition){.parameters = names,
                                             .parameter_count = count,
                                             .body = spell_morphism(&speller, body, true)};
    term_speller_release(&speller);
    return speller.piece;
}
