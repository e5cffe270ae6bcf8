// Cells are put together from the left, as Coq reads `A * B * C` and `A + B + C`. Only the views or
// casts between neighbours in the hierarchy are parameters; the others are their composites.
#include "coq/semantics/cells.h"

#include <assert.h>
#include <string.h>

static bool is_state(const Cells *cells) {
    return cells->exporter->effect == EFFECT_STATE;
}

size_t cells_index(const Cells *cells, const Name *name) {
    size_t cell = 0;
    while (cell < cells->names.count && cells->names.items[cell] != name)
        cell++;
    assert(cell < cells->names.count);
    return cell;
}

// Identifiers and types.

const char *cells_fresh(const Cells *cells, const char *wish) {
    return coq_name(&cells->exporter->namer, EXTENT_STATEMENT, wish);
}

const char *cells_bind(Cells *cells, KeyKind kind, uint32_t id, const char *wish) {
    Exporter *exporter = cells->exporter;
    const uint64_t key = key_of_pair(kind, id);
    if (!table_has(&cells->identifiers, key))
        table_put(exporter->context, &cells->identifiers, key, cells_fresh(cells, wish));
    return table_get(&cells->identifiers, key);
}

void cells_bind_variables(Cells *cells, const Declarations *variables) {
    for (size_t i = 0; i < variables->types.count; i++) {
        const Type *type = variables->types.items[i];
        cells_bind(cells, KEY_TYPE, type->id, type->symbol->text);
    }
    for (size_t i = 0; i < variables->operations.count; i++) {
        const Operation *operation = variables->operations.items[i];
        cells_bind(cells, KEY_OPERATION, operation->id, operation->symbol->text);
    }
    for (size_t i = 0; i < variables->names.count; i++) {
        const Name *name = variables->names.items[i];
        const char *bound = cells_bind(cells, KEY_NAME, name->id, name->symbol->text);
        if (!name_has_given_type(name))
            cells_bind(cells, KEY_TYPE, name->value->id,
                       string_printf(cells->exporter->context, "val_%s", bound));
    }
}

const char *cells_identifier(const Cells *cells, KeyKind kind, uint32_t id) {
    const char *bound = table_get(&cells->identifiers, key_of_pair(kind, id));
    return bound ? bound : coq_global(cells->exporter, kind, id)->name;
}

const char *cells_word(const Cells *cells, const char *module, const char *word) {
    Context *context = cells->exporter->context;
    const uint32_t id = symbol_of(context, word)->id;
    if (!table_has(cells->words, id)) {
        const bool is_free =
            strcmp(coq_name(&cells->exporter->namer, EXTENT_FILE, word), word) == 0;
        table_put(context, cells->words, id,
                  is_free ? word : string_printf(context, "%s.%s", module, word));
    }
    return table_get(cells->words, id);
}

static void append_type(const Cells *cells, Text *text, const Type *type, bool is_bare) {
    if (type->kind == TYPE_UNIT) {
        text_append(text, cells_word(cells, "Datatypes", is_state(cells) ? "unit" : "Empty_set"));
    } else if (type->kind == TYPE_PRODUCT) {
        text_append(text, is_bare ? "" : "(");
        append_type(cells, text, type->left, true);
        text_printf(text, " %s ", coq_word(cells->exporter, WORD_TIMES));
        append_type(cells, text, type->right, false);
        text_append(text, is_bare ? "" : ")");
    } else {
        text_append(text, cells_identifier(cells, KEY_TYPE, type->id));
    }
}

const char *cells_type(const Cells *cells, const Type *type) {
    Text text = {.context = cells->exporter->context};
    append_type(cells, &text, type, false);
    return text_finish(&text);
}

static void append_code(const Cells *cells, Text *text, const Type *type) {
    if (type->kind == TYPE_UNIT) {
        text_append(text, "neutral");
    } else if (type->kind == TYPE_PRODUCT) {
        text_append(text, "(combine ");
        append_code(cells, text, type->left);
        text_append_char(text, ' ');
        append_code(cells, text, type->right);
        text_append_char(text, ')');
    } else {
        text_printf(text, "(PlainMemory.code %s)", cells_identifier(cells, KEY_TYPE, type->id));
    }
}

const char *cells_type_code(const Cells *cells, const Type *type) {
    Text text = {.context = cells->exporter->context};
    append_code(cells, &text, type);
    return text_finish(&text);
}

const char *cells_summand(const Cells *cells, size_t cell, const char *value) {
    Text text = {.context = cells->exporter->context};
    const size_t lefts = cells_count(cells) - 1 - cell;
    for (size_t i = 0; i < lefts; i++)
        text_append(&text, "(inl ");
    text_printf(&text, cell > 0 ? "(inr %s)" : "%s", value);
    for (size_t i = 0; i < lefts; i++)
        text_append_char(&text, ')');
    return text_finish(&text);
}

const char *cells_text_of(const Cells *cells, Expression *expression) {
    Text text = {.context = cells->exporter->context};
    coq_append_expression(&text, expression);
    coq_clear_expressions(cells->exporter);
    return text_finish(&text);
}

// The hierarchy.

static const CellLink *link_of(const Cells *cells, const Name *lower, const Name *upper) {
    for (size_t i = 0; i < cells->links.count; i++)
        if (cells->links.items[i].lower == lower && cells->links.items[i].upper == upper)
            return &cells->links.items[i];
    return NULL;
}

bool cells_link(Cells *cells) {
    Exporter *exporter = cells->exporter;
    const NameVector *names = &cells->names;
    for (size_t i = 0; i < names->count; i++)
        for (size_t j = 0; j < names->count; j++)
            if (i != j && name_is_below(exporter->signature, names->items[i], names->items[j]))
                PUSH(exporter->context, &cells->links,
                     (CellLink){.lower = names->items[i], .upper = names->items[j]});
    if (cells->links.count > MOST_LINKS)
        return false;
    for (size_t i = 0; i < cells->links.count; i++) {
        CellLink *link = &cells->links.items[i];
        for (size_t j = 0; j < names->count && !link->between; j++)
            if (link_of(cells, link->lower, names->items[j]) &&
                link_of(cells, names->items[j], link->upper))
                link->between = names->items[j];
        if (!link->between)
            link->function = cells_fresh(
                cells, string_printf(exporter->context, "%s_%s_%s", coq_word(exporter, WORD_VIEW),
                                     link->lower->symbol->text, link->upper->symbol->text));
    }
    return true;
}

static Expression *convert_through(const Cells *cells, const CellLink *link, const Name *between,
                                   Expression *value) {
    if (is_state(cells))
        return cells_convert(cells, link->lower, between,
                             cells_convert(cells, between, link->upper, value));
    return cells_convert(cells, between, link->upper,
                         cells_convert(cells, link->lower, between, value));
}

Expression *cells_convert(const Cells *cells, const Name *lower, const Name *upper,
                          Expression *value) {
    if (lower == upper)
        return value;
    const CellLink *link = link_of(cells, lower, upper);
    assert(link);
    return link->between ? convert_through(cells, link, link->between, value)
                         : coq_expression(&cells->exporter->graph, is_state(cells) ? "v" : NULL,
                                          link->function, COQ_PARTS(value));
}

// The link's function, applied to the variable `v`.
static const char *conversion(Cells *cells, const CellLink *link, const Name *between) {
    Expression *value = coq_atom(&cells->exporter->graph, cells_bind(cells, KEY_LETTER, 'v', "v"));
    return cells_text_of(cells, between ? convert_through(cells, link, between, value)
                                        : cells_convert(cells, link->lower, link->upper, value));
}

// Where two ways lead through the hierarchy, they must give the same.
static void append_coherence(Cells *cells, Text *text, const CellLink *link) {
    for (size_t i = 0; i < cells->names.count; i++) {
        const Name *between = cells->names.items[i];
        if (!link_of(cells, link->lower, between) || !link_of(cells, between, link->upper))
            continue;
        const char *detour = conversion(cells, link, between);
        const char *direct = conversion(cells, link, NULL);
        if (strcmp(detour, direct) != 0)
            text_printf(text, "\n    (%s : forall %s, %s = %s)", cells_fresh(cells, "coherent"),
                        cells_bind(cells, KEY_LETTER, 'v', "v"), detour, direct);
    }
}

void cells_append_whole(const Cells *cells, Text *text) {
    text_printf(text, "\n    (%s := (", is_state(cells) ? "state" : "raised");
    for (size_t i = 0; i < cells_count(cells); i++) {
        if (i > 0)
            text_printf(text, " %s ", coq_word(cells->exporter, WORD_TIMES));
        text_append(text, i < cells->names.count ? cells_type(cells, cells->names.items[i]->value)
                                                 : cells->rest_type);
    }
    if (cells_count(cells) == 0)
        append_type(cells, text, type_unit(cells->exporter->signature), true);
    text_append(text, ")%type)");
}

void cells_append_conversions(Cells *cells, Text *text) {
    for (size_t i = 0; i < cells->links.count; i++) {
        const CellLink *link = &cells->links.items[i];
        const char *lower = cells_type(cells, link->lower->value);
        const char *upper = cells_type(cells, link->upper->value);
        if (link->function)
            text_printf(text, "\n    (%s : %s -> %s)", link->function,
                        is_state(cells) ? upper : lower, is_state(cells) ? lower : upper);
    }
    for (size_t i = 0; i < cells->links.count; i++)
        append_coherence(cells, text, &cells->links.items[i]);
}

void cells_append_model(Cells *cells, Text *text, const char *library, const char *identifier) {
    const size_t count = cells_count(cells);
    const char *links = cells_fresh(cells, "links");
    const char *coherent = cells_fresh(cells, "coherent");
    text_printf(text, "  pose (%s := %s", identifier, count == 0 ? "PlainMemory.no_cell" : "");
    for (size_t i = 1; i < count; i++)
        text_append(text, "(PlainMemory.beside ");
    for (size_t i = 0; i < count; i++) {
        text_append(text, i == 0 ? "(PlainMemory.cell " : " (PlainMemory.cell ");
        if (i < cells->names.count)
            append_code(cells, text, cells->names.items[i]->value);
        else
            text_printf(text, "(PlainMemory.code %s)", cells->rest_type);
        text_append(text, i == 0 ? ")" : "))");
    }
    text_printf(text, ").\n  pose (%s :=", links);
    for (size_t i = 0; i < cells->links.count; i++) {
        const CellLink *link = &cells->links.items[i];
        text_printf(text, "\n    (%s.linked_by %s %s %s (fun %s => %s)", library, identifier,
                    cells_summand(cells, cells_index(cells, link->lower), "tt"),
                    cells_summand(cells, cells_index(cells, link->upper), "tt"),
                    cells_bind(cells, KEY_LETTER, 'v', "v"), conversion(cells, link, NULL));
    }
    text_printf(text, " (%s.unlinked %s)", library, identifier);
    for (size_t i = 0; i < cells->links.count; i++)
        text_append_char(text, ')');
    text_printf(text,
                ").\n  assert (%s : PlainMemory.coherent _ _ _ %s) by PlainMemory.by_coherence.\n",
                coherent, links);
    text_printf(text, "  pose (Model := %s.model_of %s %s %s).\n", library, identifier, links,
                coherent);
}
