// Building terms. A term's hash is a polynomial in the hashes of its atoms, so that of a composite
// comes from those of its parts, however it is bracketed. A collision could only make the kernel
// refuse a translated proof.
#include "coq/read/terms.h"

#include "base/limits.h"

static const uint64_t HASH_BASE = 0x9E3779B97F4A7C15U;

const Morphism *morphism_of_atom(MorphismReader *reader, Atom *atom) {
    Morphism *term = ARENA_NEW(&machine_of(reader)->globals.scratch, Morphism);
    *term = (Morphism){
        .kind = EXPR_NAMED, .atom = atom, .hash = atom->hash, .scale = HASH_BASE, .size = 1};
    return term;
}

const Morphism *morphism_new(MorphismReader *reader, ExprKind kind, const Morphism *first,
                             const Morphism *second) {
    const Morphism **parts = ARENA_ARRAY(&machine_of(reader)->globals.scratch, const Morphism *, 2);
    parts[0] = first;
    parts[1] = second;
    return morphism_with_parts(reader, kind, parts, second ? 2 : first != NULL);
}

const Morphism *morphism_with_parts(MorphismReader *reader, ExprKind kind, const Morphism **parts,
                                    size_t count) {
    CicMachine *machine = machine_of(reader);
    Morphism *term = ARENA_NEW(&machine->globals.scratch, Morphism);
    *term = (Morphism){.kind = kind,
                       .part_count = count,
                       .parts = parts,
                       .hash = kind == EXPR_ID ? 0 : hash_mix(3, kind),
                       .scale = kind == EXPR_ID ? 1 : HASH_BASE,
                       .size = 1};
    for (size_t i = 0; i < term->part_count; i++) {
        const Morphism *part = term->parts[i];
        term->hash = hash_mix(hash_mix(term->hash, part->hash), part->scale);
        term->size += part->size;
        term->nesting = part->nesting < term->nesting ? term->nesting : part->nesting + 1;
    }
    if (kind == EXPR_COMPOSE) {
        term->hash = parts[0]->hash * parts[1]->scale + parts[1]->hash;
        term->scale = parts[0]->scale * parts[1]->scale;
    }
    if (term->size > LIMIT_UNFOLDED_SIZE || term->nesting > LIMIT_COQ_DEPTH)
        cic_give_up(machine, "a term in it is past the limit on size or nesting");
    return term;
}

Level morphism_level(const Morphism *term) {
    term = without_definitions(term);
    if (term->atom)
        return term->atom->level;
    Level level = CONSTRUCTOR_TABLE[term->kind].level;
    for (size_t i = 0; (term->kind == EXPR_COMPOSE || term->kind == EXPR_PAIR) && i < 2; i++)
        level = level_higher(level, morphism_level(term->parts[i]));
    return level;
}

bool is_well_decorated(const Morphism *term) {
    term = without_definitions(term);
    bool is_well = (term->kind != EXPR_PAIR && term->kind != EXPR_FORK) ||
                   morphism_level(term->parts[0]) <= LEVEL_ACCESSOR;
    for (size_t i = 0; is_well && i < term->part_count; i++)
        is_well = is_well_decorated(term->parts[i]);
    return is_well;
}
