// Reads a term of a library. A former that the rules have confirmed becomes the logic's own, and
// anything else an atom.
//
// A definition stays one, with the parameters that its body uses, if the body can be read with
// variables for all of its arguments. Otherwise, as for a Fixpoint, each use is unfolded.
#include "coq/read/terms.h"

#include "coq/read/spelling.h"

#include <string.h>

// The derived terms of STATES and EXCEPTIONS, each beside the name of its dual.
static const char *const DUAL_NAMES[][2] = {
    {"rpair", "rcopair"}, {"lprod", "lcoprod"}, {"rprod", "rcoprod"}, {"inv_pi1", "inv_in1"}};

// `call` and `index` tell where the term stands, which gives its type if nothing else does.
static const Morphism *read_term(MorphismReader *reader, CicValue *value, CicValue *call,
                                 size_t index);

const Morphism *read_morphism(MorphismReader *reader, CicValue *call, size_t index) {
    return read_term(reader, cic_argument(call, index), call, index);
}

static CicValue *source_in_coq(const MorphismReader *reader, CicValue *type) {
    return stored_source(reader->family, EFFECT_STATE, type);
}

static CicValue *target_in_coq(const MorphismReader *reader, CicValue *type) {
    return stored_target(reader->family, EFFECT_STATE, type);
}

static const Morphism *read_pair(MorphismReader *reader, const Former *former,
                                 const Morphism *first, const Morphism *second) {
    if (!former->is_mirrored)
        return morphism_new(reader, former->kind, first, second);
    const Morphism *both[] = {morphism_new(reader, EXPR_PAIR,
                                           morphism_new(reader, EXPR_PI2, NULL, NULL),
                                           morphism_new(reader, EXPR_PI1, NULL, NULL)),
                              morphism_new(reader, EXPR_PAIR, second, first)};
    const bool is_state = reader->effect == EFFECT_STATE;
    return morphism_new(reader, EXPR_COMPOSE, both[!is_state], both[is_state]);
}

// Each cell of the list ends with a name, a term and the rest. NULL unless all the cells are there.
static const Morphism *read_tuple(MorphismReader *reader, CicValue *clauses) {
    CicMachine *machine = machine_of(reader);
    size_t count = 0;
    for (CicValue *cell = cic_force(machine, clauses);;
         cell = cic_force(machine, cell->right), count++) {
        if (!cic_head_global(cell, GLOBAL_CONSTRUCTOR))
            return NULL;
        if (cic_argument_count(cell) < 3 ||
            family_of_type(&reader->development->families,
                           cic_argument_type(machine, cell, cell->count - 2)) != reader->family)
            break;
    }
    const Morphism **parts = ARENA_ARRAY(&machine->globals.scratch, const Morphism *, 2 * count);
    for (size_t i = 0; i < count; i++, clauses = clauses->right) {
        clauses = cic_force(machine, clauses);
        CicValue *type = cic_argument_type(machine, clauses, clauses->count - 2);
        Atom *name = read_name_atom(reader, cic_last_argument(clauses, 2),
                                    stored_target(reader->family, reader->effect, type));
        parts[2 * i] = morphism_of_atom(reader, name);
        parts[2 * i + 1] = read_morphism(reader, clauses, clauses->count - 2);
    }
    return count > 0 ? morphism_with_parts(reader, EXPR_TUPLE, parts, 2 * count) : NULL;
}

// NULL for a former of the other effect.
static const Morphism *read_formed(MorphismReader *reader, const Former *former, CicValue *value) {
    CicMachine *machine = machine_of(reader);
    const ExprKind kind = former->is_pairing ? EXPR_PAIR : former->kind;
    const Operands operands = CONSTRUCTOR_TABLE[kind].operands;
    const Morphism *parts[2] = {NULL, NULL};
    const size_t count = kind == EXPR_COMPOSE         ? 2
                         : operands == OPERANDS_TERMS ? CONSTRUCTOR_TABLE[kind].count
                                                      : 0;
    for (size_t i = 0; i < count; i++)
        parts[i] = read_morphism(reader, value, former->operands[i]);
    if (kind != EXPR_COMPOSE && kind != EXPR_ID) {
        const bool is_pairing = kind == EXPR_PAIR || kind == EXPR_PI1 || kind == EXPR_PI2;
        reader->uses[former->effect] |= is_pairing ? USES_PAIRS
                                        : kind == EXPR_UPDATE || kind == EXPR_TUPLE
                                            ? USES_NAMES | USES_UPDATE
                                        : kind == EXPR_FORGET ? 0
                                                              : USES_NAMES;
        if (former->effect != reader->effect)
            return NULL;
    }
    if (kind == EXPR_TUPLE)
        return read_tuple(reader, cic_argument(value, former->operands[0]));
    if (operands == OPERANDS_NAMES) {
        CicValue *value_type = (kind == EXPR_LOOKUP ? stored_target : stored_source)(
            reader->family, reader->effect, cic_type_of(machine, value));
        parts[0] = morphism_of_atom(
            reader, read_name_atom(reader, cic_argument(value, former->operands[0]), value_type));
    }
    Morphism *term = (Morphism *)read_pair(reader, former, parts[0], parts[1]);
    term->former = former;
    return term;
}

// The tactics of Dualize's own library regroup by computing `flat f rest`, which is stuck on a
// variable `f`. In a proof it is read as the composite that it equals.
static const Morphism *read_flat(MorphismReader *reader, CicValue *value) {
    const CicValue *head = cic_head(value);
    const size_t count = cic_argument_count(value);
    if (!machine_of(reader)->oracle || !reader->family->view || count < 2 ||
        !cic_is(head, CIC_FIX) || strcmp(head->expr->symbol->text, "flat") != 0)
        return NULL;
    const Morphism *parts[] = {read_morphism(reader, value, count - 2),
                               read_morphism(reader, value, count - 1)};
    const bool is_state = reader->effect == EFFECT_STATE;
    return morphism_new(reader, EXPR_COMPOSE, parts[!is_state], parts[is_state]);
}

static const Morphism *read_forced(MorphismReader *reader, CicValue *value, CicValue *call,
                                   size_t index) {
    CicMachine *machine = machine_of(reader);
    CicValue *forced = cic_force(machine, value);
    const Former *former = former_of(&reader->development->families, forced);
    const Morphism *term = former && (former->kind != EXPR_NAMED ||
                                      (former->is_pairing && former->effect != reader->effect))
                               ? read_formed(reader, former, forced)
                               : read_flat(reader, forced);
    if (term)
        return term;
    CicValue *type = cic_type_of(machine, forced);
    type = type || !call ? type : cic_argument_type(machine, call, index);
    if (!type)
        cic_give_up(machine, "the type of `%s` is not known", cic_text(machine, value, false));
    if (former && former->is_embedding)
        return read_data(reader, cic_argument(forced, former->operands[0]),
                         source_in_coq(reader, type), target_in_coq(reader, type));
    return morphism_of_atom(reader,
                            read_opaque(reader, ATOM_TERM, value, source_in_coq(reader, type),
                                        target_in_coq(reader, type)));
}

// ---- Definitions ----

typedef struct {
    MorphismReader reader;
    CicGlobal *global;
    FoldedDefinition *abbreviation;
    CicValueVector parameters;
} Abbreviating;

static const Symbol *dual_name(Development *development, const char *name) {
    const Effect effect = development->theory->effect;
    for (size_t i = 0; i < COUNT_OF(DUAL_NAMES); i++)
        if (strcmp(DUAL_NAMES[i][effect], name) == 0)
            return spell_globally(development->context, &development->terms,
                                  DUAL_NAMES[i][effect_dual(effect)]);
    return NULL;
}

static void abbreviate(void *argument) {
    Abbreviating *task = argument;
    MorphismReader *reader = &task->reader;
    Development *development = reader->development;
    CicMachine *machine = machine_of(reader);
    CicValue *call = cic_global(machine, task->global);
    cic_open(machine, cic_type_of(machine, call), &task->parameters);
    const size_t count = task->parameters.count;
    for (size_t i = 0; i < count; i++)
        call = cic_call(machine, call, task->parameters.items[i]);
    CicValue *opened = cic_unfold(machine, call);
    const Morphism *body = opened ? read_term(reader, opened, NULL, 0) : NULL;
    if (!body || reader->uses[effect_dual(reader->effect)] ||
        (!body->abbreviation &&
         (body->part_count == 0 || body->kind == EXPR_LOOKUP || body->kind == EXPR_UPDATE)))
        return;
    FoldedDefinition made = {.places = NEW_ARRAY(machine->context, size_t, count),
                             .roles = NEW_ARRAY(machine->context, AtomRole, count)};
    Atom **parameters = ARENA_ARRAY(&machine->globals.scratch, Atom *, count);
    size_t open_atoms = 0;
    for (size_t i = 0; i < reader->atoms.count; i++)
        open_atoms +=
            reader->atoms.items[i]->role != ATOM_TYPE && !atom_is_declared(reader->atoms.items[i]);
    for (size_t i = 0; i < count; i++) {
        Atom *atom = NULL;
        for (AtomRole role = ATOM_NAME; !atom && role <= ATOM_FUNCTION; role++)
            atom = find_atom(reader, role, task->parameters.items[i]);
        if (!atom)
            continue;
        parameters[made.parameter_count] = atom;
        made.places[made.parameter_count] = i;
        made.roles[made.parameter_count++] = atom->role;
    }
    if (made.parameter_count < open_atoms)
        return;
    const Symbol *name = spell_globally(machine->context, &development->terms, task->global->name);
    made.piece = definition_piece(reader, parameters, made.parameter_count, body);
    const CoqItem *item = table_get(&development->items, task->global->path->id);
    made.piece->definition.header =
        (Header){.name = {name, item ? item->position : development->position},
                 .dual = dual_name(development, task->global->name),
                 .doc = item ? item->doc : NULL};
    *task->abbreviation = made;
}

// The definition serves every theorem, so it is read with no oracle.
static const FoldedDefinition *abbreviation_of(const MorphismReader *user, CicGlobal *global) {
    Development *development = user->development;
    const FoldedDefinition *known = table_get(&development->abbreviations, global->path->id);
    if (known)
        return known;
    Abbreviating task = {
        .reader = {.development = development, .family = user->family, .effect = user->effect},
        .global = global,
        .abbreviation = NEW(development->context, FoldedDefinition)};
    table_put(development->context, &development->abbreviations, global->path->id,
              task.abbreviation);
    CicOracle *oracle = development->machine.oracle;
    cic_set_oracle(&development->machine, NULL);
    cic_try(&development->machine, abbreviate, &task);
    cic_set_oracle(&development->machine, oracle);
    term_reader_release(&task.reader);
    RELEASE(development->context, &task.parameters);
    return task.abbreviation;
}

// NULL if it is a name that the term does not use after all.
static const Morphism *read_argument(MorphismReader *reader, CicValue *call, size_t index,
                                     AtomRole role) {
    CicMachine *machine = machine_of(reader);
    CicValue *argument = cic_argument(call, index);
    if (role == ATOM_TERM)
        return read_morphism(reader, call, index);
    if (role == ATOM_NAME) {
        Atom *name = find_atom(reader, ATOM_NAME, argument);
        return name ? morphism_of_atom(reader, name) : NULL;
    }
    CicValue *type = cic_argument_type(machine, call, index);
    if (role == ATOM_VALUE)
        return read_data(reader, argument, NULL, type);
    return read_data(reader, argument, cic_domain(machine, type),
                     cic_enter(machine, type, cic_variable(machine, NULL, NULL)));
}

static const Morphism *read_abbreviated(MorphismReader *reader,
                                        const FoldedDefinition *abbreviation, CicValue *call,
                                        const Morphism *unfolded) {
    Arena *scratch = &machine_of(reader)->globals.scratch;
    Morphism *term = ARENA_NEW(scratch, Morphism);
    *term =
        (Morphism){.kind = EXPR_NAMED,
                   .abbreviation = abbreviation,
                   .unfolded = unfolded,
                   .part_count = abbreviation->parameter_count,
                   .parts = ARENA_ARRAY(scratch, const Morphism *, abbreviation->parameter_count),
                   .hash = unfolded->hash,
                   .scale = unfolded->scale,
                   .size = unfolded->size,
                   .nesting = unfolded->nesting + 1};
    for (size_t i = 0; i < term->part_count; i++)
        if (!(term->parts[i] =
                  read_argument(reader, call, abbreviation->places[i], abbreviation->roles[i])))
            return unfolded;
    return term;
}

static const Morphism *read_term(MorphismReader *reader, CicValue *value, CicValue *call,
                                 size_t index) {
    CicMachine *machine = machine_of(reader);
    const Morphism *term = table_get(&reader->by_value, value->id);
    if (term)
        return term;
    cic_descend(machine);
    CicValue *settled = cic_settle(machine, value);
    CicGlobal *defined = reader->is_surveying ? NULL : cic_head_global(settled, GLOBAL_TRANSPARENT);
    const FoldedDefinition *abbreviation =
        defined && !defined->is_standard ? abbreviation_of(reader, defined) : NULL;
    if (abbreviation && abbreviation->piece)
        term = read_abbreviated(reader, abbreviation, settled,
                                read_term(reader, cic_unfold(machine, settled), call, index));
    else
        term = read_forced(reader, settled, call, index);
    cic_ascend(machine);
    table_put(machine->context, &reader->by_value, value->id, term);
    return term;
}
