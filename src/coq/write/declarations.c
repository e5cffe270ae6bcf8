// The signature as things that a theorem may take: types, names, operations with their levels, and
// facts about the names. The facts are made as they are needed, since there are many.
//
// Each fact is true of the memory that the theory declares, whatever a proof asks for. So they can
// always be satisfied together, and a wrong step cannot make a theorem vacuous.
#include "coq/write/exporter.h"

enum { LONGEST_LITERAL = 100 };

static const char NO_PROOF[] = "I";

// The type of a global while it is written: what that mentions is needed by the global.
typedef struct {
    Global *global;
    Global *interrupted;
    Text type;
} Declaring;

static Declaring begin(Exporter *exporter, Stretch stretch, const char *wish) {
    const Declaring declaring = {coq_global_new(exporter, stretch, wish), exporter->current,
                                 .type.context = exporter->context};
    exporter->current = declaring.global;
    return declaring;
}

static Global *end(Exporter *exporter, Declaring *declaring, Table *table, uint64_t key) {
    coq_global_set_type(declaring->global, &declaring->type);
    table_put(exporter->context, table, key, declaring->global);
    if (declaring->global->stretch == STRETCH_HYPOTHESES)
        PUSH(exporter->context, &exporter->hypotheses, declaring->global);
    exporter->current = declaring->interrupted;
    return declaring->global;
}

// It is too late to make a fact for a theorem whose needs are settled.
static bool is_too_late(Exporter *exporter, const Global *global) {
    exporter->lacks_global |= !global && exporter->needs_are_settled;
    return !global && exporter->needs_are_settled;
}

static const char *name_of(Exporter *exporter, const Name *name) {
    return coq_spelling(exporter, KEY_NAME, name->id);
}

// A long list is joined from short ones, in a balanced way.
static void append_list(Exporter *exporter, Text *text, const Name *const *names, size_t count) {
    if (count > LONGEST_LITERAL) {
        text_append(text, "(joined ");
        append_list(exporter, text, names, count / 2);
        text_append_char(text, ' ');
        append_list(exporter, text, names + count / 2, count - count / 2);
        text_append_char(text, ')');
        return;
    }
    text_append(text, count == 0 ? "[ " : "[");
    for (size_t i = 0; i < count; i++)
        text_printf(text, "%s%s", i > 0 ? "; " : "", name_of(exporter, names[i]));
    text_append_char(text, ']');
}

const char *coq_only_below(Exporter *exporter, const Name *name) {
    exporter->modules[MODULE_NAMES] = true;
    const Global *known = coq_global(exporter, KEY_ONLY_BELOW, name->id);
    if (name->kind == NAME_DECLARED && is_too_late(exporter, known))
        return NO_PROOF;
    if (name->kind == NAME_DECLARED && !known) {
        NameVector below = {0};
        names_below(exporter->signature, name, &below);
        const bool is_leaf = below.count == 1;
        Declaring fact =
            begin(exporter, STRETCH_HYPOTHESES,
                  string_printf(exporter->context, is_leaf ? "%s_leaf" : "only_below_%s",
                                name->symbol->text));
        text_printf(&fact.type, is_leaf ? "leaf %s" : "only_below %s ", name_of(exporter, name));
        if (!is_leaf)
            append_list(exporter, &fact.type, below.items, below.count);
        end(exporter, &fact, &exporter->globals, key_of_pair(KEY_ONLY_BELOW, name->id));
        RELEASE(exporter->context, &below);
    }
    return coq_spelling(exporter, KEY_ONLY_BELOW, name->id);
}

const char *coq_no_other_name(Exporter *exporter) {
    if (!signature_is_closed(exporter->signature) ||
        is_too_late(exporter, coq_global(exporter, KEY_CLOSED, 0)))
        return NO_PROOF;
    if (!coq_global(exporter, KEY_CLOSED, 0)) {
        const NameVector *names = &signature_declarations(exporter->signature)->names;
        Declaring fact = begin(exporter, STRETCH_HYPOTHESES, "no_other_name");
        if (exporter->published) {
            fact.global->name = "no_other_name"; // a reserved word
            text_printf(&fact.type, "forall other : %s,", exporter->published->name_type);
            for (size_t i = 0; i < names->count; i++)
                text_printf(&fact.type, " other <> %s ->", name_of(exporter, names->items[i]));
            text_append(&fact.type, " False");
        } else {
            text_append(&fact.type, "only ");
            append_list(exporter, &fact.type, names->items, names->count);
        }
        end(exporter, &fact, &exporter->globals, key_of_pair(KEY_CLOSED, 0));
    }
    return coq_spelling(exporter, KEY_CLOSED, 0);
}

static const char *relate(Exporter *exporter, Table *facts, const Name *first, const Name *second) {
    const bool is_order = facts == &exporter->below;
    const uint64_t key = key_of_pair(first->id, second->id);
    Global *global = (Global *)table_get(facts, key);
    if (is_too_late(exporter, global))
        return NO_PROOF;
    if (!global) {
        const char *word = is_order ? "below" : exporter->published ? "ne" : "not";
        Declaring fact = begin(exporter, STRETCH_HYPOTHESES,
                               string_printf(exporter->context, "%s_%s_%s", first->symbol->text,
                                             word, second->symbol->text));
        text_printf(&fact.type,
                    is_order              ? "%s <= "
                    : exporter->published ? "%s <> "
                                          : "apart %s ",
                    name_of(exporter, first));
        text_append(&fact.type, name_of(exporter, second));
        global = end(exporter, &fact, facts, key);
    }
    return coq_need(exporter, global);
}

const char *coq_below(Exporter *exporter, const Name *lower, const Name *upper) {
    const bool is_true = name_is_below(exporter->signature, lower, upper);
    return is_true ? relate(exporter, &exporter->below, lower, upper) : NO_PROOF;
}

const char *coq_apart(Exporter *exporter, const Name *first, const Name *second) {
    return first != second ? relate(exporter, &exporter->names_apart, first, second) : NO_PROOF;
}

static void declare_operation_and_level(Exporter *exporter, const Operation *operation) {
    Global *global = coq_global(exporter, KEY_OPERATION, operation->id);
    Text type = {.context = exporter->context};
    exporter->current = global;
    coq_append_arrow(exporter, &type, operation, false);
    coq_global_set_type(global, &type);
    if (operation->level == LEVEL_MODIFIER)
        return;
    const char *word = level_name(exporter->effect, operation->level);
    Declaring level = begin(exporter, STRETCH_OPERATIONS,
                            string_printf(exporter->context, "%s_%s", global->name,
                                          exporter->published ? "level" : word));
    const char *name = coq_need(exporter, global);
    if (exporter->published)
        text_printf(&level.type, "%s %s", exporter->published->levels[operation->level], name);
    else
        text_printf(&level.type, "%s is %s", name, word);
    end(exporter, &level, &exporter->globals, key_of_pair(KEY_LEVEL, operation->id))
        ->in_corollaries = (Parameter){.argument = "eq_refl"};
}

static void declare_location(Exporter *exporter, const Name *name) {
    Declaring declaring = begin(exporter, STRETCH_NAMES, name->symbol->text);
    if (exporter->published) {
        text_append(&declaring.type, exporter->published->name_type);
        end(exporter, &declaring, &exporter->globals, key_of_pair(KEY_NAME, name->id));
        declaring = begin(exporter, STRETCH_NAMES,
                          string_printf(exporter->context, "%s_type", name->symbol->text));
        text_printf(&declaring.type, "Val %s = ", name_of(exporter, name));
    } else {
        text_printf(&declaring.type, "%s ", coq_word(exporter, WORD_LOCATION));
    }
    coq_append_type(exporter, &declaring.type, name->value);
    if (exporter->published)
        text_append(&declaring.type,
                    name->value->kind == TYPE_PRODUCT ? "%type :> Type" : " :> Type");
    end(exporter, &declaring, &exporter->globals,
        key_of_pair(exporter->published ? KEY_TYPING : KEY_NAME, name->id));
}

void coq_declare_signature(Exporter *exporter) {
    const Declarations *declared = signature_declarations(exporter->signature);
    for (size_t i = 0; i < declared->types.count; i++) {
        const Type *type = declared->types.items[i];
        Declaring declaring = begin(exporter, STRETCH_TYPES, type->symbol->text);
        text_append(&declaring.type, exporter->published ? "Type" : "type");
        end(exporter, &declaring, &exporter->globals, key_of_pair(KEY_TYPE, type->id));
    }
    for (size_t i = 0; i < declared->names.count; i++)
        declare_location(exporter, declared->names.items[i]);
    const OperationVector *operations = &declared->operations;
    for (size_t i = 0; i < operations->count; i++)
        table_put(exporter->context, &exporter->globals,
                  key_of_pair(KEY_OPERATION, operations->items[i]->id),
                  coq_global_new(exporter, STRETCH_OPERATIONS, operations->items[i]->symbol->text));
    for (size_t i = 0; i < operations->count; i++)
        declare_operation_and_level(exporter, operations->items[i]);
}
