// What the section assumes of the memory: that it has the declared names, all different, in the
// declared order, with nothing else below them, and in a closed theory no others.
//
// Every hypothesis here is read off the signature. What a proof needs is derived from them in Coq,
// so a wrong step cannot make a theorem vacuous.
#include "format/coq/exporter.h"

enum { LONGEST_LITERAL = 100 };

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

// The hypothesis `predicate subject names`; `subject` and `names` may be NULL.
static Global *assume(Exporter *exporter, const char *wish, const char *predicate,
                      const Name *subject, const NameVector *names) {
    Global *interrupted = exporter->current;
    Global *global = coq_global_new(exporter, wish);
    Text *text = coq_global_place(exporter, global, STRETCH_MEMORY);
    Text line = {.context = exporter->context};
    text_printf(&line, "Context (%s : %s", global->name, predicate);
    if (subject)
        text_printf(&line, " %s", name_of(exporter, subject));
    if (names) {
        text_append_char(&line, ' ');
        append_list(exporter, &line, names->items, names->count);
    }
    text_append(&line, ").\n");
    coq_append_wrapped(text, &line);
    exporter->modules[MODULE_NAMES] = true;
    exporter->current = interrupted;
    return global;
}

// These can be long, so each is declared only once a theorem needs it.
const char *coq_only_below(Exporter *exporter, const Name *name) {
    const uint64_t key = key_of_pair(KEY_ONLY_BELOW, name->id);
    if (name->kind == NAME_DECLARED && !table_has(&exporter->globals, key)) {
        Context *context = exporter->context;
        NameVector below = {0};
        names_below(exporter->signature, name, &below);
        const bool is_leaf = below.count == 1;
        const char *wish =
            string_printf(context, is_leaf ? "%s_leaf" : "only_below_%s", name->symbol->text);
        table_put(
            context, &exporter->globals, key,
            assume(exporter, wish, is_leaf ? "leaf" : "only_below", name, is_leaf ? NULL : &below));
        RELEASE(context, &below);
    }
    return coq_spelling(exporter, KEY_ONLY_BELOW, name->id);
}

static Global *below_global(const Exporter *exporter, const Name *lower, const Name *upper) {
    return (Global *)table_get(&exporter->below, key_of_pair(lower->id, upper->id));
}

// Assumes `lower <= upper`, or derives it by way of `between`.
static void declare_order(Exporter *exporter, const Name *lower, const Name *between,
                          const Name *upper) {
    Global *interrupted = exporter->current;
    Global *global =
        coq_global_new(exporter, string_printf(exporter->context, "%s_below_%s",
                                               lower->symbol->text, upper->symbol->text));
    Text *text = coq_global_place(exporter, global, STRETCH_MEMORY);
    const char *low = name_of(exporter, lower);
    const char *high = name_of(exporter, upper);
    if (between) {
        const char *first = coq_need(exporter, below_global(exporter, lower, between));
        const char *second = coq_need(exporter, below_global(exporter, between, upper));
        text_printf(text, "Let %s : %s <= %s := below_trans %s %s.\n", global->name, low, high,
                    first, second);
        global->is_variable = false;
    } else {
        text_printf(text, "Context (%s : %s <= %s).\n", global->name, low, high);
    }
    table_put(exporter->context, &exporter->below, key_of_pair(lower->id, upper->id), global);
    exporter->current = interrupted;
}

const char *coq_below(Exporter *exporter, const Name *lower, const Name *upper) {
    NameVector path = {0};
    const Name *reached = lower;
    while (!below_global(exporter, reached, upper)) {
        PUSH(exporter->context, &path, reached);
        const Name *const *parent = reached->parents.items;
        while (!name_is_below(exporter->signature, *parent, upper))
            parent++;
        reached = *parent;
    }
    while (path.count > 0) {
        const Name *name = POP(&path);
        declare_order(exporter, name, reached, upper);
        reached = name;
    }
    RELEASE(exporter->context, &path);
    return coq_need(exporter, below_global(exporter, lower, upper));
}

static Text *declare_variable(Exporter *exporter, KeyKind kind, uint32_t id, const Symbol *symbol) {
    Global *global = coq_global_new(exporter, symbol->text);
    table_put(exporter->context, &exporter->globals, key_of_pair(kind, id), global);
    Text *text = coq_global_place(exporter, global, STRETCH_MEMORY);
    text_printf(text, "Context (%s : ", global->name);
    return text;
}

void coq_declare_memory(Exporter *exporter) {
    const Declarations *declared = signature_declarations(exporter->signature);
    const NameVector *names = &declared->names;
    for (size_t i = 0; i < declared->types.count; i++) {
        const Type *type = declared->types.items[i];
        text_append(declare_variable(exporter, KEY_TYPE, type->id, type->symbol), "type).\n");
    }
    for (size_t i = 0; i < names->count; i++) {
        const Name *name = names->items[i];
        Text *text = declare_variable(exporter, KEY_NAME, name->id, name->symbol);
        text_printf(text, "%s ", coq_word(exporter, WORD_LOCATION));
        coq_append_type(exporter, text, name->value);
        text_append(text, ").\n");
    }
    if (names->count > 1)
        exporter->distinct = assume(exporter, "names_distinct", "distinct", NULL, names);
    if (signature_is_closed(exporter->signature))
        exporter->closed = assume(exporter, "no_other_name", "only", NULL, names);
    for (size_t i = 0; i < names->count; i++) {
        const Name *name = names->items[i];
        for (size_t j = 0; j < name->parents.count; j++)
            if (!below_global(exporter, name, name->parents.items[j]))
                declare_order(exporter, name, NULL, name->parents.items[j]);
    }
}
