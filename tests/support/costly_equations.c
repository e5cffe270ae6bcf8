// Each generator writes the declarations, and then the claim.
#include "support/costly_equations.h"

#include "base/text.h"

enum { LOCATIONS = 20 };

static const char CLAIM[] = "theorems:\n  costly:\n    proof: auto\n    claim: ";

static void declare_state(Text *text) {
    text_append(text, "effect: state\ntypes: [V]\nlocations:\n");
    for (size_t i = 0; i < LOCATIONS; i++)
        text_printf(text, "  x%zu: V\n", i);
    text_append(text, "operations:\n  f: V -> V\n  g: V -> V\n  c: 1 -> V\n  d: 1 -> V\n"
                      "  m: modifier 1 -> 1\n  n: modifier 1 -> 1\n");
    text_append(text, CLAIM);
}

static void write_assignment(Text *text, size_t i, const char *function) {
    text_printf(text, "update(x%zu) o %s o lookup(x%zu) o ", i % LOCATIONS, function,
                (i + 7) % LOCATIONS);
}

static void write_updates(Text *text, size_t size, bool is_true) {
    declare_state(text);
    for (size_t i = 0; i < size; i++)
        write_assignment(text, i, "f");
    text_append(text, "id == ");
    for (size_t i = 0; i < size; i++)
        write_assignment(text, (i ^ 1U) < size ? i ^ 1U : i, is_true || i + 2 < size ? "f" : "g");
    text_append(text, "id");
}

static void write_overwrites(Text *text, size_t size, bool is_true) {
    declare_state(text);
    for (size_t i = 0; i < size; i++)
        text_printf(text, "update(x%zu) o %s o ", i % LOCATIONS, i < LOCATIONS ? "c" : "d");
    text_append(text, "id == ");
    for (size_t i = size < LOCATIONS ? size : LOCATIONS; i-- > 0;)
        text_printf(text, "update(x%zu) o %s o ", i, is_true || i > 0 ? "c" : "d");
    text_append(text, "id");
}

static void declare_exceptions(Text *text, size_t size, const char *level) {
    text_append(text, "effect: exceptions\ntypes: [X, Y, V]\nexceptions:\n");
    for (size_t i = 0; i <= size; i++)
        text_printf(text, "  T%zu: V\n", i);
    text_append(text, "operations:\n  f: propagator X -> Y\n");
    for (size_t i = 0; i <= size; i++)
        text_printf(text, "  h%zu: %s V -> Y\n", i, level);
    text_append(text, CLAIM);
}

static void write_tower(Text *text, size_t size, bool rethrows, size_t first_handler) {
    for (size_t i = 0; i < size; i++)
        text_append(text, "try(");
    text_append(text, "f");
    for (size_t i = 0; i < size; i++) {
        text_printf(text, ") catch(T%zu => h%zu", i, i == 0 ? first_handler : i);
        if (rethrows)
            text_printf(text, " | T%zu => throw(T%zu)", i + 1, i + 1);
        text_append(text, ")");
    }
}

static void write_nested_try(Text *text, size_t size, bool is_true) {
    declare_exceptions(text, size, "pure");
    write_tower(text, size, false, is_true ? 0 : size);
    text_append(text, " == try(f) catch(");
    for (size_t i = 0; i < size; i++)
        text_printf(text, "%sT%zu => h%zu", i > 0 ? " | " : "", i, i);
    text_append(text, ")");
}

static void write_rethrows(Text *text, size_t size, bool is_true) {
    declare_exceptions(text, size, "propagator");
    write_tower(text, size, false, is_true ? 0 : size);
    text_append(text, " == ");
    write_tower(text, size, true, 0);
}

// Each location is saved, overwritten and put back.
static void write_modifiers(Text *text, size_t size, bool is_true) {
    declare_state(text);
    for (size_t i = 0; i < size; i++)
        text_printf(text, "%s o update(x%zu) o pi1 o pair(lookup(x%zu), update(x%zu) o c) o ",
                    i % 3 ? "m" : "n", i % LOCATIONS,
                    (is_true || i + 1 < size ? i : i + 1) % LOCATIONS, i % LOCATIONS);
    text_append(text, "id == ");
    for (size_t i = 0; i < size; i++)
        text_append(text, i % 3 ? "m o " : "n o ");
    text_append(text, "id");
}

static const struct {
    const char *name;
    void (*write)(Text *text, size_t size, bool is_true);
} KINDS[COSTLY_COUNT] = {
    [COSTLY_UPDATES] = {"updates", write_updates},
    [COSTLY_OVERWRITES] = {"overwrites", write_overwrites},
    [COSTLY_NESTED_TRY] = {"nested_try", write_nested_try},
    [COSTLY_RETHROWS] = {"rethrows", write_rethrows},
    [COSTLY_MODIFIERS] = {"modifiers", write_modifiers},
};

const char *costly_name(Costly kind) {
    return KINDS[kind].name;
}

const char *costly_equation(Context *context, Costly kind, size_t size, bool is_true) {
    Text text = {.context = context};
    text_printf(&text, "theory: %s\n", KINDS[kind].name);
    KINDS[kind].write(&text, size, is_true);
    text_append(&text, "\n");
    return text_finish(&text);
}
