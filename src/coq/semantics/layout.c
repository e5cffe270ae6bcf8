// Cells are put together from the left, as Coq reads `A * B * C` and `A + B + C`. Only the views or
// casts between neighbours in the hierarchy are parameters; the others are their composites.
#include "coq/semantics/layout.h"

#include <assert.h>
#include <string.h>

static bool is_state(const CellLayout *layout) {
    return layout->exporter->effect == EFFECT_STATE;
}

size_t layout_cell_of(const CellLayout *layout, const Name *name) {
    size_t cell = 0;
    while (cell < layout->names.count && layout->names.items[cell] != name)
        cell++;
    assert(cell < layout->names.count);
    return cell;
}

// Identifiers and types.

const char *layout_bind(CellLayout *layout, KeyKind kind, uint32_t id, const char *wish) {
    Exporter *exporter = layout->exporter;
    const uint64_t key = key_of_pair(kind, id);
    if (!table_has(&layout->identifiers, key))
        table_put(exporter->context, &layout->identifiers, key,
                  coq_name(&exporter->namer, EXTENT_STATEMENT, wish));
    return table_get(&layout->identifiers, key);
}

const char *layout_identifier(const CellLayout *layout, KeyKind kind, uint32_t id) {
    const char *bound = table_get(&layout->identifiers, key_of_pair(kind, id));
    return bound ? bound : coq_global(layout->exporter, kind, id)->name;
}

const char *layout_word(const CellLayout *layout, const char *module, const char *word) {
    Context *context = layout->exporter->context;
    const uint32_t id = symbol_of(context, word)->id;
    if (!table_has(layout->words, id)) {
        const bool is_free =
            strcmp(coq_name(&layout->exporter->namer, EXTENT_FILE, word), word) == 0;
        table_put(context, layout->words, id,
                  is_free ? word : string_printf(context, "%s.%s", module, word));
    }
    return table_get(layout->words, id);
}

static void append_type(const CellLayout *layout, Text *text, const Type *type, bool is_bare) {
    if (type->kind == TYPE_UNIT) {
        text_append(text,
                    layout_word(layout, "Datatypes", is_state(layout) ? "unit" : "Empty_set"));
    } else if (type->kind == TYPE_PRODUCT) {
        text_append(text, is_bare ? "" : "(");
        append_type(layout, text, type->left, true);
        text_printf(text, " %s ", coq_word(layout->exporter, WORD_TIMES));
        append_type(layout, text, type->right, false);
        text_append(text, is_bare ? "" : ")");
    } else {
        text_append(text, layout_identifier(layout, KEY_TYPE, type->id));
    }
}

const char *layout_type(const CellLayout *layout, const Type *type) {
    Text text = {.context = layout->exporter->context};
    append_type(layout, &text, type, false);
    return text_finish(&text);
}

static void append_code(const CellLayout *layout, Text *text, const Type *type) {
    if (type->kind == TYPE_UNIT) {
        text_append(text, "neutral");
    } else if (type->kind == TYPE_PRODUCT) {
        text_append(text, "(combine ");
        append_code(layout, text, type->left);
        text_append_char(text, ' ');
        append_code(layout, text, type->right);
        text_append_char(text, ')');
    } else {
        text_printf(text, "(PlainMemory.code %s)", layout_identifier(layout, KEY_TYPE, type->id));
    }
}

const char *layout_type_code(const CellLayout *layout, const Type *type) {
    Text text = {.context = layout->exporter->context};
    append_code(layout, &text, type);
    return text_finish(&text);
}

const char *layout_summand(const CellLayout *layout, size_t cell, const char *value) {
    Text text = {.context = layout->exporter->context};
    const size_t lefts = layout_cell_count(layout) - 1 - cell;
    for (size_t i = 0; i < lefts; i++)
        text_append(&text, "(inl ");
    text_printf(&text, cell > 0 ? "(inr %s)" : "%s", value);
    for (size_t i = 0; i < lefts; i++)
        text_append_char(&text, ')');
    return text_finish(&text);
}

const char *layout_text_of(const CellLayout *layout, Expression *expression) {
    Text text = {.context = layout->exporter->context};
    coq_append_expression(&text, expression);
    coq_clear_expressions(layout->exporter);
    return text_finish(&text);
}

// The hierarchy.

static const CellLink *link_of(const CellLayout *layout, const Name *lower, const Name *upper) {
    for (size_t i = 0; i < layout->links.count; i++)
        if (layout->links.items[i].lower == lower && layout->links.items[i].upper == upper)
            return &layout->links.items[i];
    return NULL;
}

bool layout_link(CellLayout *layout) {
    Exporter *exporter = layout->exporter;
    const NameVector *names = &layout->names;
    for (size_t i = 0; i < names->count; i++)
        for (size_t j = 0; j < names->count; j++)
            if (i != j && name_is_below(exporter->signature, names->items[i], names->items[j]))
                PUSH(exporter->context, &layout->links,
                     (CellLink){.lower = names->items[i], .upper = names->items[j]});
    if (layout->links.count > MOST_LINKS)
        return false;
    for (size_t i = 0; i < layout->links.count; i++) {
        CellLink *link = &layout->links.items[i];
        for (size_t j = 0; j < names->count && !link->between; j++)
            if (link_of(layout, link->lower, names->items[j]) &&
                link_of(layout, names->items[j], link->upper))
                link->between = names->items[j];
        if (!link->between)
            link->function =
                coq_name(&exporter->namer, EXTENT_STATEMENT,
                         string_printf(exporter->context, "%s_%s_%s", coq_word(exporter, WORD_VIEW),
                                       link->lower->symbol->text, link->upper->symbol->text));
    }
    return true;
}

static Expression *convert_through(const CellLayout *layout, const CellLink *link,
                                   const Name *between, Expression *value) {
    if (is_state(layout))
        return layout_convert(layout, link->lower, between,
                              layout_convert(layout, between, link->upper, value));
    return layout_convert(layout, between, link->upper,
                          layout_convert(layout, link->lower, between, value));
}

Expression *layout_convert(const CellLayout *layout, const Name *lower, const Name *upper,
                           Expression *value) {
    if (lower == upper)
        return value;
    const CellLink *link = link_of(layout, lower, upper);
    assert(link);
    return link->between ? convert_through(layout, link, link->between, value)
                         : coq_expression(&layout->exporter->graph, is_state(layout) ? "v" : NULL,
                                          link->function, COQ_PARTS(value));
}

// The link's function, applied to the variable `v`.
static const char *conversion(CellLayout *layout, const CellLink *link, const Name *between) {
    Expression *value =
        coq_atom(&layout->exporter->graph, layout_bind(layout, KEY_LETTER, 'v', "v"));
    return layout_text_of(layout, between
                                      ? convert_through(layout, link, between, value)
                                      : layout_convert(layout, link->lower, link->upper, value));
}

// Where two ways lead through the hierarchy, they must give the same.
static void append_coherence(CellLayout *layout, Text *text, const CellLink *link) {
    for (size_t i = 0; i < layout->names.count; i++) {
        const Name *between = layout->names.items[i];
        if (!link_of(layout, link->lower, between) || !link_of(layout, between, link->upper))
            continue;
        const char *detour = conversion(layout, link, between);
        const char *direct = conversion(layout, link, NULL);
        if (strcmp(detour, direct) != 0)
            text_printf(text, "\n    (%s : forall %s, %s = %s)",
                        coq_name(&layout->exporter->namer, EXTENT_STATEMENT, "coherent"),
                        layout_bind(layout, KEY_LETTER, 'v', "v"), detour, direct);
    }
}

void layout_append_whole(const CellLayout *layout, Text *text) {
    text_printf(text, "\n    (%s := (", is_state(layout) ? "state" : "raised");
    for (size_t i = 0; i < layout_cell_count(layout); i++) {
        if (i > 0)
            text_printf(text, " %s ", coq_word(layout->exporter, WORD_TIMES));
        text_append(text, i < layout->names.count
                              ? layout_type(layout, layout->names.items[i]->value)
                              : layout->rest_type);
    }
    if (layout_cell_count(layout) == 0)
        append_type(layout, text, type_unit(layout->exporter->signature), true);
    text_append(text, ")%type)");
}

void layout_append_conversions(CellLayout *layout, Text *text) {
    for (size_t i = 0; i < layout->links.count; i++) {
        const CellLink *link = &layout->links.items[i];
        const char *lower = layout_type(layout, link->lower->value);
        const char *upper = layout_type(layout, link->upper->value);
        if (link->function)
            text_printf(text, "\n    (%s : %s -> %s)", link->function,
                        is_state(layout) ? upper : lower, is_state(layout) ? lower : upper);
    }
    for (size_t i = 0; i < layout->links.count; i++)
        append_coherence(layout, text, &layout->links.items[i]);
}

void layout_append_model(CellLayout *layout, Text *text, const char *library, const char *cells) {
    const size_t count = layout_cell_count(layout);
    const char *links = coq_name(&layout->exporter->namer, EXTENT_STATEMENT, "links");
    const char *coherent = coq_name(&layout->exporter->namer, EXTENT_STATEMENT, "coherent");
    text_printf(text, "  pose (%s := %s", cells, count == 0 ? "PlainMemory.no_cell" : "");
    for (size_t i = 1; i < count; i++)
        text_append(text, "(PlainMemory.beside ");
    for (size_t i = 0; i < count; i++) {
        text_append(text, i == 0 ? "(PlainMemory.cell " : " (PlainMemory.cell ");
        if (i < layout->names.count)
            append_code(layout, text, layout->names.items[i]->value);
        else
            text_printf(text, "(PlainMemory.code %s)", layout->rest_type);
        text_append(text, i == 0 ? ")" : "))");
    }
    text_printf(text, ").\n  pose (%s :=", links);
    for (size_t i = 0; i < layout->links.count; i++) {
        const CellLink *link = &layout->links.items[i];
        text_printf(text, "\n    (%s.linked_by %s %s %s (fun %s => %s)", library, cells,
                    layout_summand(layout, layout_cell_of(layout, link->lower), "tt"),
                    layout_summand(layout, layout_cell_of(layout, link->upper), "tt"),
                    layout_bind(layout, KEY_LETTER, 'v', "v"), conversion(layout, link, NULL));
    }
    text_printf(text, " (%s.unlinked %s)", library, cells);
    for (size_t i = 0; i < layout->links.count; i++)
        text_append_char(text, ')');
    text_printf(text,
                ").\n  assert (%s : PlainMemory.coherent _ _ _ %s) by PlainMemory.by_coherence.\n",
                coherent, links);
    text_printf(text, "  pose (Model := %s.model_of %s %s %s).\n", library, cells, links, coherent);
}
