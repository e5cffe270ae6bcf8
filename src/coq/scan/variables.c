// `Variable`, `Hypothesis`, `Axiom` and their kin. A section's hypothesis may be assumed; any other
// proposition is listed and tried like a lemma, but without the hypotheses, which do not stay with
// it when their section ends.
#include "coq/scan/reader.h"

#include "base/text.h"

typedef struct {
    CoqFile *file;
    BinderVector binders;
    GallinaVector variables;
} VariableDeclaring;

static void elaborate_variables(void *argument) {
    VariableDeclaring *declaring = argument;
    require_certainty(declaring->file);
    Elaborator elaborator = elaborator_of(declaring->file);
    elaborate_binders(&elaborator, &declaring->binders, &declaring->variables);
    default_numerals(elaborator);
}

// Whether a proposition is declared, and not a thing. The variable is NULL if it could not be read.
static bool is_claim(CoqFile *file, const Binder *binder, const Gallina *variable) {
    if (variable && is_proposition(&file->reader->solver, variable->type))
        return true;
    if (variable && resolved(variable->type)->form != FORM_OPAQUE)
        return false;
    return lexeme_among(file->keyword, "Hypothesis Hypotheses Axiom Axioms Conjecture") ||
           (binder->type && mentions_equation(binder->type->first, binder->type->after));
}

// Declares one variable, hypothesis or axiom.
static void declare_binder(CoqFile *file, Binder binder) {
    CoqScanner *reader = file->reader;
    const bool in_section = declaration_lifetime(file) == UNTIL_SECTION_ENDS;
    const Lexeme *name = binder.name ? binder.name : file->keyword;
    VariableDeclaring declaring = {.file = file, .binders = {&binder, 1, 1}};
    Stated stated = {.name = name->symbol->text,
                     .position = name->position,
                     .doc = file->doc,
                     .is_axiom = !in_section};
    stated.reason = attempt(&reader->solver, elaborate_variables, &declaring);
    stated.is_unread = !reader->solver.is_outside;
    Gallina *variable = stated.reason ? NULL : declaring.variables.items[0];
    const bool says_something = is_claim(file, &binder, variable);
    if (!in_section && !(variable && is_proposition(&reader->solver, variable->type)))
        names_note_parameter(&file->names);
    if (!variable || resolved(variable->type)->form == FORM_OPAQUE)
        reader->generation++; // it may be the instance of a class
    if (variable) {
        variable->is_ambient = true;
        stated.proposition = variable->type;
        if (in_section)
            PUSH(reader->context, &file->names.ambient, variable);
        if (!in_section && says_something)
            remember_axiom(&reader->builder, variable);
        if (in_section && says_something)
            suppose(&reader->solver, &file->suppositions, variable);
        const Entity entity = {.kind = ENTITY_VALUE, .value = variable, .type = variable->type};
        if (binder.name)
            bind_declared(file, name, entity_new(reader->context, entity));
    } else if (binder.name) {
        bind_unread(file, name, stand_in(file), stated.reason);
    }
    if (says_something && !in_section)
        table_add(reader->context, &reader->axioms, name->symbol->id);
    if (says_something && file->is_input && in_section)
        list_if_not_assumed(&reader->builder, &stated);
    else if (says_something && file->is_input)
        import_statement(&reader->builder, &stated, &(SuppositionVector){0});
}

void command_variable(CoqFile *file) {
    LexemeCursor *cursor = &file->cursor;
    BinderVector binders = {0};
    for (; cursor->next->kind == LEXEME_WORD; cursor->next++)
        PUSH(file->reader->context, &binders, (Binder){.name = cursor->next});
    if (cursor_takes(cursor, ":")) {
        const Syntax *type = parse_gallina_until(cursor, file->end);
        for (size_t i = 0; i < binders.count; i++)
            binders.items[i].type = type;
    }
    parse_binders(cursor, false, &binders);
    if (cursor->stuck || cursor->next != file->end) {
        const Syntax *unknown =
            parse_gallina_until(&(LexemeCursor){&file->names, cursor->next, true}, file->end);
        for (size_t i = 0; i < binders.count; i++)
            binders.items[i].type = unknown;
        // More names may follow.
        names_import_opaquely(&file->names, OPAQUE_IMPORT_UNKNOWN,
                              string_printf(file->reader->context,
                                            "the reader cannot tell which names line %u declares",
                                            file->keyword->position.line),
                              declaration_lifetime(file));
    }
    for (size_t i = 0; i < binders.count; i++)
        if (!binders.items[i].name || !stays_abstract(file, binders.items[i].name))
            declare_binder(file, binders.items[i]);
}
