// The identifiers of a file. A global belongs to the whole theory, and a local to one statement.
//
// With our library, each theorem has binders for the globals that it needs. A section of them all
// would say the same, but Coq's work on each statement grows with everything in scope.
#include "coq/write/exporter.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

Exporter *coq_exporter_new(Signature *signature, CoqOptions options) {
    static const OtherSyntax OWN = {
        "(val_other : @Dualize.Signature.type_over (@sort Mem)) (other : @name Mem val_other)",
        " val_other other",
        {"@absent Mem val_other other ", ""}};
    static const OtherSyntax PUBLISHED[] = {{"(other : Loc)", " other", {"", " other"}},
                                            {"(other : EName)", " other", {"", " other"}}};
    Context *context = signature_context(signature);
    const Effect effect = signature_effect(signature);
    const bool is_published = options.library == COQ_LIBRARY_PUBLISHED;
    Exporter *exporter = NEW(context, Exporter);
    *exporter = (Exporter){
        .context = context,
        .signature = signature,
        .certified_signature = signature,
        .effect = effect,
        .options = options,
        .published = is_published ? published_library(effect) : NULL,
        .namer = {.context = context, .is_for_published = is_published},
        .graph = {.arena.context = context, .other = is_published ? &PUBLISHED[effect] : &OWN},
    };
    return exporter;
}

Global *coq_global_new(Exporter *exporter, Stretch stretch, const char *wish) {
    Global *global = NEW(exporter->context, Global);
    global->name = coq_name(&exporter->namer, EXTENT_FILE, wish);
    global->stretch = stretch;
    global->number = exporter->global_count++;
    return global;
}

Global *coq_global(const Exporter *exporter, KeyKind kind, uint32_t id) {
    return (Global *)table_get(&exporter->globals, key_of_pair(kind, id));
}

ExportedFact *coq_fact(const Exporter *exporter, const Fact *fact) {
    return (ExportedFact *)table_get(&exporter->facts, fact_id(fact));
}

void coq_global_set_type(Global *global, Text *type) {
    global->in_theorems = (Parameter){text_finish(type), global->name};
    global->in_corollaries = global->in_theorems;
}

static void add_need(Context *context, Global *global, Global *need) {
    if (need->last_needed_by != global)
        PUSH(context, &global->needs, need);
    need->last_needed_by = global;
}

const char *coq_need(Exporter *exporter, Global *global) {
    if (exporter->needs_are_settled)
        exporter->lacks_global |= global->last_taken_by != exporter->current;
    else if (exporter->current)
        add_need(exporter->context, exporter->current, global);
    return global->name;
}

const char *coq_spelling(Exporter *exporter, KeyKind kind, uint32_t id) {
    const char *local = table_get(&exporter->locals, key_of_pair(kind, id));
    return local ? local : coq_need(exporter, coq_global(exporter, kind, id));
}

const char *coq_name_local(Exporter *exporter, KeyKind kind, uint32_t id, const char *wish) {
    const char *name = coq_name(&exporter->namer, EXTENT_STATEMENT, wish);
    table_put(exporter->context, &exporter->locals, key_of_pair(kind, id), name);
    return name;
}

// The user's own names come first, so that it is never they that give way.
void coq_begin_statement(Exporter *exporter, const Statement *statement) {
    const Declarations *variables = &statement->scope->variables;
    exporter->statement = statement;
    coq_namer_next_statement(&exporter->namer);
    table_clear(exporter->context, &exporter->locals);
    table_clear(exporter->context, &exporter->apart);
    for (size_t i = 0; i < variables->types.count; i++) {
        const Type *type = variables->types.items[i];
        coq_name_local(exporter, KEY_TYPE, type->id, type->symbol->text);
    }
    for (size_t i = 0; i < variables->names.count; i++) {
        const Name *name = variables->names.items[i];
        coq_name_local(exporter, KEY_NAME, name->id, name->symbol->text);
    }
    for (size_t i = 0; i < variables->operations.count; i++) {
        const Operation *operation = variables->operations.items[i];
        coq_name_local(exporter, KEY_OPERATION, operation->id, operation->symbol->text);
    }
    for (uint32_t i = 0; i < statement->assumption_count; i++) {
        const Symbol *label = statement->assumptions[i].label;
        coq_name_local(exporter, KEY_ASSUMPTION, i, label ? label->text : "assumed");
    }
}

// The name of the lemma about `fork` is among the reserved words, and so needs no namer.
const char *coq_helper(Exporter *exporter, Helper helper) {
    const char *wish = exporter->published->helpers[helper].name;
    assert(wish);
    if (!exporter->helpers[helper])
        exporter->helpers[helper] = helper == HELPER_FORK_EFFECT && !exporter->is_in_users_file
                                        ? wish
                                        : coq_name(&exporter->namer, EXTENT_FILE, wish);
    return exporter->helpers[helper];
}

bool coq_has_known_type(const Exporter *exporter, const Name *name) {
    const uint64_t key = key_of_pair(KEY_TYPING, name->id);
    return table_has(&exporter->locals, key) || table_has(&exporter->globals, key);
}

const char *coq_typing(Exporter *exporter, const Name *name) {
    if (!coq_has_known_type(exporter, name))
        return string_printf(exporter->context, "(eq_refl (Val %s))",
                             name->kind == NAME_OTHER ? "other"
                                                      : coq_spelling(exporter, KEY_NAME, name->id));
    exporter->modules[MODULE_NAMES] = true;
    return coq_spelling(exporter, KEY_TYPING, name->id);
}

static uint64_t place_of(const Global *global) {
    return key_of_pair(global->stretch, global->number);
}

static int by_place(const void *left, const void *right) {
    const uint64_t first = place_of(*(Global *const *)left);
    const uint64_t second = place_of(*(Global *const *)right);
    return (first > second) - (first < second);
}

void coq_settle_needs(Exporter *exporter, Global *theorem) {
    GlobalVector *needs = &theorem->needs;
    for (size_t i = 0; i < needs->count; i++)
        for (size_t j = 0; j < needs->items[i]->needs.count; j++)
            add_need(exporter->context, theorem, needs->items[i]->needs.items[j]);
    if (needs->count > 1)
        qsort(needs->items, needs->count, sizeof(Global *), by_place);
    size_t kept = 0;
    for (size_t i = 0; i < needs->count; i++)
        if (kept == 0 || needs->items[kept - 1] != needs->items[i])
            needs->items[kept++] = needs->items[i];
    needs->count = kept;
    for (size_t i = 0; i < kept; i++)
        needs->items[i]->last_taken_by = theorem;
}

// Neighbours of one type share their brackets.
void coq_append_needs(Text *text, Global *const *needs, size_t count, bool in_corollary) {
    const char *open = NULL;
    for (size_t i = 0; i < count; i++) {
        const Global *need = needs[i];
        const char *type = in_corollary ? need->in_corollaries.type : need->in_theorems.type;
        if (!type)
            continue;
        if (open && strcmp(open, type) != 0) {
            text_printf(text, " : %s)", open);
            open = NULL;
        }
        const bool is_axiom = need->stretch == STRETCH_AXIOMS;
        text_printf(text, "%s%s%s", is_axiom ? "\n    " : " ", open ? "" : "(", need->name);
        open = type;
    }
    if (open)
        text_printf(text, " : %s)", open);
}
