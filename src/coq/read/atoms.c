// Types, names and opaque terms. Two of Coq's values are one atom only if they are convertible, so
// a theorem about the atoms holds of the values too.
#include "coq/read/terms.h"

#include "base/limits.h"
#include "coq/read/levels.h"

static uint64_t atom_key(AtomRole role, CicKey key) {
    return key_of_pair(role, key.id);
}

Atom *find_atom(const MorphismReader *reader, AtomRole role, CicValue *value) {
    return (Atom *)table_get(&reader->by_key, atom_key(role, cic_key(machine_of(reader), value)));
}

static Atom *add_atom(MorphismReader *reader, AtomRole role, CicValue *value) {
    CicMachine *machine = machine_of(reader);
    Atom *atom = ARENA_NEW(&machine->globals.scratch, Atom);
    const CicKey key = cic_key(machine, value);
    *atom = (Atom){.role = role,
                   .value = cic_force_refolding(machine, value),
                   .key = key,
                   .hash = hash_mix(hash_mix(1, role), key.id),
                   .is_variable = cic_force(machine, value)->kind == VALUE_VARIABLE};
    table_put(machine->context, &reader->by_key, atom_key(role, key), atom);
    PUSH(machine->context, &reader->atoms, atom);
    return atom;
}

static const Object *object_at(MorphismReader *reader, CicValue *type, size_t depth, size_t *size) {
    CicMachine *machine = machine_of(reader);
    if (depth >= LIMIT_WRITTEN_NESTING || ++*size >= LIMIT_TYPE_SIZE)
        cic_give_up(machine, "a type in it is past the limit on size or nesting");
    Object *object = ARENA_NEW(&machine->globals.scratch, Object);
    const CicGlobal *head = head_of_type(machine, type);
    if (head && head == reader->family->product[reader->effect]) {
        CicValue *product = cic_force(machine, type);
        object->kind = TYPE_EXPR_PRODUCT;
        object->left = object_at(reader, cic_last_argument(product, 1), depth + 1, size);
        object->right = object_at(reader, cic_last_argument(product, 0), depth + 1, size);
        object->hash = hash_mix(hash_mix(2, object->left->hash), object->right->hash);
    } else if (!head || head != reader->family->unit[reader->effect]) {
        Atom *atom = find_atom(reader, ATOM_TYPE, type);
        atom = atom ? atom : add_atom(reader, ATOM_TYPE, type);
        *object = (Object){.kind = TYPE_EXPR_NAMED, .hash = atom->hash, .atom = atom};
    }
    return object;
}

const Object *read_object(MorphismReader *reader, CicValue *type) {
    return object_at(reader, type, 0, &(size_t){0});
}

Atom *read_name_atom(MorphismReader *reader, CicValue *name, CicValue *value_type) {
    CicMachine *machine = machine_of(reader);
    Atom *atom = find_atom(reader, ATOM_NAME, name);
    if (atom)
        return atom;
    const bool is_other = cic_key(machine, name).id == reader->other;
    if (reader->is_sealed && !is_other)
        cic_give_up(machine, "its proof speaks of `%s`, which its statement does not",
                    cic_text(machine, name, false));
    atom = add_atom(reader, ATOM_NAME, name);
    atom->is_other = is_other;
    atom->value_type = value_type;
    atom->source = read_object(reader, value_type);
    Atom *type = resolved_object(atom->source)->atom;
    // `other` may share its value type with the statement, which must not come to mention it.
    if (type && !type->name && (!is_other || type == LAST(&reader->atoms)) &&
        (type->is_variable ||
         (reader->family->has_value_family[reader->effect] &&
          !cic_head_global(cic_force(machine, type->value), GLOBAL_INDUCTIVE))))
        type->name = atom;
    return atom;
}

// That which the library's rules give a former, or the axioms a Parameter.
static LevelPair level_of_opaque(MorphismReader *reader, CicValue *value) {
    Development *development = reader->development;
    value = cic_force(machine_of(reader), value);
    const Former *former = former_of(&development->families, value);
    CicGlobal *parameter = cic_head_global(value, GLOBAL_AXIOM);
    if (former || !parameter || reader->is_surveying)
        return levels_lower(highest_levels(reader->family),
                            former ? former->level : highest_levels(reader->family));
    const LevelPair *known = table_get(&development->parameter_levels, parameter->path->id);
    if (known)
        return *known;
    LevelPair *level = NEW(development->context, LevelPair);
    *level = level_of_parameter(&development->families, reader->family, parameter);
    table_put(development->context, &development->parameter_levels, parameter->path->id, level);
    return *level;
}

Atom *read_opaque(MorphismReader *reader, AtomRole role, CicValue *value, CicValue *source,
                  CicValue *target) {
    Atom *atom = find_atom(reader, role, value);
    if (atom)
        return atom;
    // A term that only the proof has says that its type has a value, which must not come of a
    // lemma.
    const CicValue *root = cic_root(machine_of(reader), cic_force(machine_of(reader), value));
    if (reader->is_sealed && root->kind == VALUE_GLOBAL &&
        (root->global->kind == GLOBAL_OPAQUE ||
         (root->global->kind == GLOBAL_AXIOM &&
          !is_trusted_axiom(&reader->development->families, root->global))))
        cic_give_up(machine_of(reader), "its proof takes a term from `%s`", root->global->name);
    const LevelPair level = role == ATOM_TERM ? level_of_opaque(reader, value) : LOWEST_LEVELS;
    const Object *from = source ? read_object(reader, source)
                                : ARENA_NEW(&machine_of(reader)->globals.scratch, Object);
    const Object *to = read_object(reader, target);
    atom = add_atom(reader, role, value);
    atom->source = from;
    atom->target = to;
    atom->level = level.of[reader->effect];
    atom->foreign_level = level.of[effect_dual(reader->effect)];
    return atom;
}

static bool occurs_in_object(const Atom *atom, const Object *object) {
    object = resolved_object(object);
    return object->left
               ? occurs_in_object(atom, object->left) || occurs_in_object(atom, object->right)
               : object->atom == atom;
}

static bool unify_objects(const Object *kept, const Object *given) {
    kept = resolved_object(kept);
    given = resolved_object(given);
    if (kept->atom == given->atom)
        return kept->kind == given->kind &&
               (!kept->left || (unify_objects(kept->left, given->left) &&
                                unify_objects(kept->right, given->right)));
    const bool turns = !given->atom || (kept->atom && given->atom->name && !kept->atom->name);
    Atom *atom = turns ? kept->atom : given->atom;
    const Object *other = turns ? given : kept;
    if (occurs_in_object(atom, other))
        return false;
    atom->equal = other;
    return true;
}

bool identify_names(MorphismReader *reader, Atom *first, CicValue *second, CicValue *value_type) {
    CicMachine *machine = machine_of(reader);
    table_put(machine->context, &reader->by_key, atom_key(ATOM_NAME, cic_key(machine, second)),
              first);
    return unify_objects(first->source, read_object(reader, value_type));
}

static bool is_declared_object(const Object *object) {
    object = resolved_object(object);
    if (object->left)
        return is_declared_object(object->left) && is_declared_object(object->right);
    return !object->atom || atom_is_declared(object->atom);
}

bool atom_is_declared(const Atom *atom) {
    if (atom->key.newest || atom->role == ATOM_NAME || atom->name || atom->is_local)
        return false;
    return atom->role == ATOM_TYPE ||
           (is_declared_object(atom->source) && is_declared_object(atom->target));
}

int compare_atoms(const void *left, const void *right) {
    const Atom *const both[] = {*(Atom *const *)left, *(Atom *const *)right};
    const uint64_t ranks[] = {key_of_pair(both[0]->key.newest, both[0]->key.id),
                              key_of_pair(both[1]->key.newest, both[1]->key.id)};
    return ranks[0] != ranks[1] ? (ranks[0] > ranks[1]) - (ranks[0] < ranks[1])
                                : (int)both[0]->role - (int)both[1]->role;
}

void term_reader_release(MorphismReader *reader) {
    Context *context = reader->development->context;
    for (size_t i = 0; i < reader->atoms.count; i++)
        RELEASE(context, &reader->atoms.items[i]->apart);
    RELEASE(context, &reader->atoms);
    table_release(context, &reader->by_key);
    table_release(context, &reader->by_value);
}
