// The commands whose declarations the reader does not look into. It binds their names all the same,
// so that they hide what they should; a name too many does no harm.
#include "coq/scan/reader.h"

#include "base/text.h"

static const char LIBRARY_INDUCTIVES[] = "term kind is strong weak termpl is_pl pl_strong";

// What Coq declares with an inductive type or a record, before and after its name.
static const char *const BY_PRODUCTS[][2] = {{"Build_", ""}, {"", "_rect"}, {"", "_ind"},
                                             {"", "_rec"},   {"", "_sind"}, {"", "_equation"}};

bool is_library_name(const CoqFile *file, const Lexeme *name) {
    const Entity *entity = names_find_in_prelude(&file->names, name->symbol);
    return entity && (entity->kind == ENTITY_FOREIGN ||
                      (entity->global && entity->global->primitive != PRIMITIVE_NONE));
}

static const char *why_unread(CoqFile *file) {
    return string_printf(file->reader->context, "the reader does not unfold what `%s` declares",
                         file->keyword->symbol->text);
}

static void bind_by_products(CoqFile *file, const Lexeme *name, Gallina *value) {
    Context *context = file->reader->context;
    for (size_t i = 0; i < COUNT_OF(BY_PRODUCTS); i++) {
        Lexeme made = *name;
        made.symbol = symbol_of(context, string_printf(context, "%s%s%s", BY_PRODUCTS[i][0],
                                                       name->symbol->text, BY_PRODUCTS[i][1]));
        bind_unread(file, &made, value, why_unread(file));
    }
}

// Whether the sentence is the library's own declaration of what the reader has built in.
static bool declares_built_in(const CoqFile *file, const Lexeme *name) {
    if (!file->is_library)
        return false;
    return lexeme_is(file->keyword, "Class")
               ? names_find_in_prelude(&file->names, name->symbol) != NULL
               : lexeme_among(name, LIBRARY_INDUCTIVES) || file->declares_terms;
}

// Binds the name, those of the constructors and fields, and the notations after `where`.
void command_unread(CoqFile *file) {
    const bool is_let = lexeme_among(file->cursor.next, "Fixpoint CoFixpoint");
    const Lexeme *name = file->cursor.next + (is_let || lexeme_is(file->cursor.next, ">"));
    if (name->kind != LEXEME_WORD)
        return;
    const bool is_function =
        is_let || lexeme_among(file->keyword, "Fixpoint CoFixpoint Function Equations");
    const bool is_built_in = declares_built_in(file, name);
    if (is_built_in && lexeme_is(name, "term")) {
        file->declares_terms = true;
        names_import_opaquely(&file->names, OPAQUE_IMPORT_LIBRARY, NULL, EXPORTED);
    }
    Gallina *value = stand_in(file);
    const char *why = why_unread(file);
    size_t matches = 0; // that have not had their `with`
    for (const Lexeme *at = name; at < file->end; at++) {
        const bool is_head = at == name || (lexeme_is(at - 1, "with") && matches == 0);
        matches += lexeme_is(at, "match");
        matches -= lexeme_is(at - 1, "with") && !is_head;
        if (at->kind != LEXEME_WORD ||
            !(is_head || (!is_function && lexeme_among(at - 1, ":= | { ; ]"))))
            continue;
        const bool is_standard = at == name
                                     ? names_find_in_prelude(&file->names, at->symbol) != NULL
                                     : is_library_name(file, at);
        if (is_built_in && is_standard)
            continue;
        bind_unread(file, at, value, why);
        if (is_head)
            bind_by_products(file, at, value);
    }
    for (const Lexeme *at = name; at < file->end; at++) {
        file->cursor = (LexemeCursor){&file->names, at + 1, false};
        if (lexeme_among(at, "where and") && at[1].kind == LEXEME_STRING)
            read_notation(file);
    }
}

// `Scheme a := … with b := …`, `Add Morphism … as a`, `Defined a` and the like.
void command_deriving(CoqFile *file) {
    static const char BEFORE_NAMES[] = "Scheme Derive Inversion Inversion_clear Primitive Coercion "
                                       "Instance Save Defined with as As";
    for (const Lexeme *at = file->keyword + 1; at < file->end; at++)
        if (at->kind == LEXEME_WORD && lexeme_among(at - 1, BEFORE_NAMES))
            bind_unread(file, at, stand_in(file), why_unread(file));
}
