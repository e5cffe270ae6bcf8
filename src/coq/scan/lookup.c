// What a name or sign stands for. Where Coq may mean something else by it than the reader's latest
// binding, the answer is a doubt, and no statement that mentions it is read.
#include "coq/scan/syntax.h"

#include "base/text.h"
#include "coq/text.h"

#include <string.h>

// The modules of Coq's own library that are known without `Coq.` before them.
static const char STANDARD[] =
    "Coq Stdlib Arith Arith_base Ascii Basics BinInt BinNat BinNums BinPos Bool Classical "
    "Classical_Prop Combinators Compare_dec Datatypes Decidable DecidableType Div2 EqNat Eqdep "
    "Eqdep_dec Equalities Equality Equivalence Even Field Fin FunInd FunctionalExtensionality Ge "
    "Gt JMeq Le Lia List ListNotations ListSet Logic Lra Lt Max Min Minus Morphisms Mult N NArith "
    "Nat Omega OrderedType Orders PArith Peano PeanoNat Peano_dec Permutation Plus Pos Program "
    "ProofIrrelevance Psatz QArith Reals Recdef RelationClasses Relation_Definitions "
    "Relation_Operators Relations Ring Setoid SetoidClass SetoidList Sorting Specif String Sumbool "
    "Tactics Utf8 Utf8_core Vector Wellfounded Wf Wf_nat Z ZArith Zbool";

bool is_standard_module(const char *name) {
    return coq_is_listed(STANDARD, name);
}

const Entity *names_find_in_prelude(const Namespace *names, const Symbol *symbol) {
    return table_get(&names->common->prelude, name_key(SPACE_TERMS, symbol));
}

// Coq keeps module types apart from modules, so that neither hides the other.
static bool is_module_and_type(const Namespace *names, const Visible *latest) {
    for (const Visible *at = latest; at; at = names_binding_at(names, at->previous)) {
        spend(names->solver, 1);
        if (at->entity->module->is_type != latest->entity->module->is_type)
            return true;
    }
    return false;
}

static const Entity *find_simple(const Namespace *names, CoqSpace space, const Symbol *symbol) {
    const uint64_t key = name_key(space, symbol);
    const size_t time = names_time(names, key);
    const Visible *latest = names_binding_at(names, time);
    if (!latest)
        return table_get(space == SPACE_MODULES ? &names->common->files : &names->common->prelude,
                         key);
    if (space == SPACE_MODULES && is_standard_module(symbol->text) &&
        time < names_time(names, opaque_import_key(OPAQUE_IMPORT_STANDARD)))
        return NULL;
    if (space == SPACE_MODULES && is_module_and_type(names, latest))
        return NULL;
    if (space > SPACE_INFIXES)
        return latest->entity;
    const Notation *notation = latest->entity->notation;
    return notation && !notation->is_abbreviation ? choose_notation(names, key)
                                                  : names_unless_hidden(names, latest, time);
}

static bool is_open_block(const Namespace *names, const Symbol *name) {
    spend(names->solver, names->blocks.count);
    for (size_t i = 0; i < names->blocks.count; i++)
        if (names->blocks.items[i].name && names->blocks.items[i].name->symbol == name)
            return true;
    return false;
}

// What a qualified name is taken for when no module has it. That may be the library's, whose
// modules need not be there, as long as no file has a thing of that name.
static const Entity *find_built_in(const Namespace *names, const Symbol *qualifier,
                                   const Symbol *last) {
    if (table_has(&names->common->declared, last->id))
        return NULL;
    if (strcmp(qualifier->text, "Datatypes") == 0 && strcmp(last->text, "id") == 0)
        last = symbol_of(names->solver->context, "Datatypes_id");
    const Entity *entity = names_find_in_prelude(names, last);
    const bool is_standard = coq_is_listed("Datatypes Logic Basics", qualifier->text);
    return entity && entity->is_of_library != is_standard ? entity : NULL;
}

// Leading components that name no module are folders, and a file follows them.
static const Entity *find_qualified(const Namespace *names, CoqSpace space, const char *path) {
    static const Table NONE = {0};
    Context *context = names->solver->context;
    const Table *members = NULL;
    const Symbol *component = NULL;
    bool is_in_module = false;
    const char *period = strchr(path, '.');
    do {
        component = symbol_intern(context, path, (size_t)(period - path));
        const Entity *holder = members ? table_get(members, name_key(SPACE_MODULES, component))
                                       : find_simple(names, SPACE_MODULES, component);
        if (is_open_block(names, component) ||
            (holder &&
             (holder->module->is_abstract ||
              table_has(&holder->module->members, opaque_import_key(OPAQUE_IMPORT_UNKNOWN)))))
            return NULL;
        members = holder ? &holder->module->members : is_in_module ? &NONE : &names->common->files;
        is_in_module |= holder != NULL;
        path = period + 1;
    } while ((period = strchr(path, '.')));
    const Symbol *last = symbol_of(context, path);
    const Entity *member = table_get(members, name_key(space, last));
    return member || space == SPACE_MODULES ? member : find_built_in(names, component, last);
}

const Entity *names_find(const Namespace *names, CoqSpace space, const Symbol *symbol) {
    const bool may_be_qualified = space == SPACE_TERMS || space == SPACE_MODULES;
    if (may_be_qualified && symbol->text[0] != '.' && strchr(symbol->text, '.'))
        return find_qualified(names, space, symbol->text);
    return find_simple(names, space, symbol);
}

const char *names_doubt(const Namespace *names) {
    const Visible *import =
        names_binding_at(names, names_time(names, opaque_import_key(OPAQUE_IMPORT_UNKNOWN)));
    return import ? import->entity->reason : names->common->doubt;
}
