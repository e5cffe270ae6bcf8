// Definitions and lemmas. What cannot be read is bound all the same, with the reason, so that it
// hides what it should and its users can tell.
#include "format/coqeffects/reader.h"

#include "base/text.h"

#include <stdlib.h>

static const char LIBRARY_INDUCTIVES[] = "term kind is strong weak termpl is_pl pl_strong";

// `binders : type := body`
typedef struct {
    CoqFile *file;
    const Lexeme *name;
    BinderVector binders;
    const Syntax *type; // may be NULL
    const Syntax *body; // may be NULL
    // The results.
    Entity *entity;
    Gallina *value;
    GallinaVector variables;
} Declaration;

static int by_age(const void *left, const void *right) {
    const uint32_t first = (*(Gallina *const *)left)->id;
    const uint32_t second = (*(Gallina *const *)right)->id;
    return (first > second) - (first < second);
}

// The variables of open sections and modules in these values, as they were declared.
static GallinaVector ambient_variables(Solver *solver, Gallina *const *values, size_t count) {
    Table seen = {0};
    GallinaVector variables = {0};
    for (size_t i = 0; i < count; i++)
        if (values[i])
            free_variables(solver, values[i], &seen, &variables);
    table_release(solver->context, &seen);
    size_t kept = 0;
    for (size_t i = 0; i < variables.count; i++)
        if (variables.items[i]->is_ambient)
            variables.items[kept++] = variables.items[i];
    variables.count = kept;
    if (kept > 1)
        qsort(variables.items, kept, sizeof(variables.items[0]), by_age);
    return variables;
}

Gallina *stand_in(CoqFile *file) {
    Solver *solver = &file->reader->solver;
    GallinaVector mentioned = {0};
    for (const Lexeme *at = file->keyword; at < file->end; at++)
        for (CoqSpace space = SPACE_TERMS; at->kind != LEXEME_STRING && space <= SPACE_INFIXES;
             space++) {
            const Entity *entity = names_find(&file->names, space, at->symbol);
            if (entity)
                PUSH(solver->context, &mentioned, entity->value);
        }
    const GallinaVector variables = ambient_variables(solver, mentioned.items, mentioned.count);
    RELEASE(solver->context, &mentioned);
    Gallina *value = gallina_new(solver, FORM_OPAQUE, 0);
    value->symbol = symbol_of(solver->context, string_printf(solver->context, "#%u", value->id));
    value->parts = variables.items;
    value->count = (uint32_t)variables.count;
    return value;
}

static const Lexeme *find_assignment(const CoqFile *file) {
    size_t lets = 0;
    Cursor cursor = file->cursor;
    for (; cursor.next != file->end; cursor_skip(&cursor)) {
        lets += lexeme_is(cursor.next, "let");
        if (lexeme_is(cursor.next, ":=") && lets-- == 0)
            break;
    }
    return cursor.next;
}

static void require_end(CoqFile *file, const Lexeme *end) {
    const Lexeme *at = file->cursor.next;
    if (file->cursor.stuck || at != end)
        not_understood(&file->reader->solver, "the reader does not understand %s at line %u",
                       quoted(file->reader->context, at->symbol->text), at->position.line);
}

static void parse_declaration(Declaration *declaration) {
    CoqFile *file = declaration->file;
    const Lexeme *assignment = find_assignment(file);
    parse_binders(&file->cursor, false, &declaration->binders);
    if (cursor_takes(&file->cursor, ":"))
        declaration->type = parse_gallina_until(&file->cursor, assignment);
    require_end(file, assignment);
    if (cursor_takes(&file->cursor, ":="))
        declaration->body = parse_gallina_until(&file->cursor, file->end);
}

static void add_parameters(Context *context, Global *global, const GallinaVector *variables,
                           bool captured) {
    for (size_t i = 0; i < variables->count; i++)
        PUSH(context, &global->parameters,
             (Parameter){variables->items[i], variables->items[i]->implicit, captured});
}

// `f := fun x => …` is `f x := …`.
static void move_binders_left(Solver *solver, Global *global, GallinaVector *variables) {
    while (global->body && resolved(global->body)->form == FORM_FUN &&
           reduced(solver, global->type)->form == FORM_FORALL) {
        const Gallina *function = resolved(global->body);
        PUSH(solver->context, variables, function->parts[0]);
        global->type = body_at(solver, reduced(solver, global->type), function->parts[0]);
        global->body = function->parts[1];
    }
}

static void elaborate_global(void *argument) {
    Declaration *declaration = argument;
    CoqFile *file = declaration->file;
    Solver *solver = &file->reader->solver;
    parse_declaration(declaration);
    Elaborator elaborator = elaborator_of(file);
    GallinaVector *own = &declaration->variables;
    elaborate_binders(&elaborator, &declaration->binders, own);
    Global *global = NEW(solver->context, Global);
    global->header = (Header){.name = {declaration->name->symbol, declaration->name->position},
                              .doc = file->doc};
    global->type =
        declaration->type ? elaborate_type(elaborator, declaration->type) : new_hole(solver);
    if (declaration->body)
        global->body = elaborate_gallina(elaborator, declaration->body, global->type);
    default_numerals(elaborator);
    move_binders_left(solver, global, own);
    Gallina *const whole[] = {bind_variables(solver, FORM_FORALL, own, global->type), global->body};
    const GallinaVector captured = ambient_variables(solver, whole, COUNT_OF(whole));
    add_parameters(solver->context, global, &captured, true);
    add_parameters(solver->context, global, own, false);
    if (file->names.implicit_arguments)
        infer_implicit_parameters(solver, global);
    const Entity *standard = names_find_in_prelude(&file->names, declaration->name->symbol);
    if (standard && standard->global)
        global->header.dual = standard->global->header.dual;
    declaration->entity =
        entity_new(solver->context,
                   (Entity){.kind = ENTITY_GLOBAL, .value = stand_in(file), .global = global});
}

Entity *read_global(CoqFile *file) {
    Declaration declaration = {.file = file, .name = file->cursor.next++};
    elaborate_global(&declaration);
    return declaration.entity;
}

bool stays_abstract(const Lexeme *name) {
    return lexeme_among(name, "Loc EName Val Loc_dec Exc_dec");
}

void bind_declared(CoqFile *file, const Lexeme *name, const Entity *entity) {
    const bool ends_with_section =
        names_in_section(&file->names) &&
        lexeme_among(file->keyword, "Let Variable Variables Hypothesis Hypotheses Context");
    if (!stays_abstract(name))
        names_bind(&file->names, SPACE_TERMS, name->symbol, entity,
                   ends_with_section ? UNTIL_SECTION_ENDS
                   : file->is_local  ? UNTIL_MODULE_ENDS
                                     : EXPORTED);
}

void bind_unread(CoqFile *file, const Lexeme *name, Gallina *value, const char *why) {
    Context *context = file->reader->context;
    const char *reason =
        string_printf(context, "it uses %s, and %s", quoted(context, name->symbol->text), why);
    bind_declared(
        file, name,
        entity_new(context, (Entity){.kind = ENTITY_UNREAD, .value = value, .reason = reason}));
}

static void elaborate_statement(void *argument) {
    Declaration *declaration = argument;
    CoqFile *file = declaration->file;
    if (lexeme_is(file->keyword, "Goal"))
        declaration->type = parse_gallina_until(&file->cursor, file->end);
    else
        parse_declaration(declaration);
    if (!declaration->type)
        not_understood(&file->reader->solver, "it states nothing");
    Elaborator elaborator = elaborator_of(file);
    elaborate_binders(&elaborator, &declaration->binders, &declaration->variables);
    Gallina *claim = elaborate_type(elaborator, declaration->type);
    default_numerals(elaborator);
    declaration->value =
        bind_variables(&file->reader->solver, FORM_FORALL, &declaration->variables, claim);
}

// A name that the file has stated before is qualified by its module.
static const char *listed_name(CoqFile *file, const Lexeme *name) {
    Context *context = file->reader->context;
    const bool is_new = table_add(context, &file->reader->stated, name->symbol->id);
    for (size_t i = file->names.blocks.count; !is_new && i-- > 0; spend(&file->reader->solver, 1))
        if (file->names.blocks.items[i].name)
            return string_printf(context, "%s.%s", file->names.blocks.items[i].name->symbol->text,
                                 name->symbol->text);
    return name->symbol->text;
}

static void open_statement(CoqFile *file) {
    const bool is_named = !lexeme_is(file->keyword, "Goal") &&
                          file->cursor.next->kind == LEXEME_WORD && file->cursor.next != file->end;
    const Lexeme *name = is_named ? file->cursor.next++ : file->keyword;
    Stated *stated = &file->open_statement;
    *stated = (Stated){.name = is_named ? listed_name(file, name)
                                        : string_printf(file->reader->context, "%s_%u",
                                                        name->symbol->text, name->position.line),
                       .position = name->position,
                       .doc = file->doc};
    Declaration declaration = {.file = file};
    stated->reason = attempt(&file->reader->solver, elaborate_statement, &declaration);
    stated->proposition = declaration.value;
}

// Whether the cursor is at `with name binders :`, and not at the `with` of a notation or `match`.
static bool at_next_statement(Cursor cursor) {
    if (!cursor_takes(&cursor, "with"))
        return false;
    while (cursor.next->kind == LEXEME_WORD || lexeme_among(cursor.next, "( { `"))
        cursor_skip(&cursor);
    return lexeme_is(cursor.next, ":");
}

// `Lemma a : A with b : B.` has two statements.
void command_lemma(CoqFile *file) {
    if (!file->is_input)
        return;
    const Lexeme *end = file->end;
    for (Cursor ahead = file->cursor; ahead.next != end; cursor_skip(&ahead)) {
        if (!at_next_statement(ahead))
            continue;
        file->end = ahead.next;
        open_statement(file);
        close_statement(file);
        file->cursor = (Cursor){&file->names, ahead.next + 1, false};
    }
    file->end = end;
    open_statement(file);
}

static bool mentions_any(const Lexeme *first, const Lexeme *after, const char *list) {
    for (; first < after; first++)
        if (lexeme_among(first, list))
            return true;
    return false;
}

bool mentions_equation(const Lexeme *first, const Lexeme *after) {
    return mentions_any(first, after, "== ~ *==");
}

static bool is_library_name(const CoqFile *file, const Lexeme *name) {
    const Entity *entity = names_find_in_prelude(&file->names, name->symbol);
    return entity && (entity->kind == ENTITY_FOREIGN ||
                      (entity->global && entity->global->primitive != PRIMITIVE_NONE));
}

void command_definition(CoqFile *file) {
    const Lexeme *name = file->cursor.next;
    const Lexeme *assignment = find_assignment(file);
    if (name->kind != LEXEME_WORD || (file->declares_terms && is_library_name(file, name) &&
                                      mentions_any(assignment, file->end, "tpure pl_tpure match")))
        return;
    const Cursor start = file->cursor;
    Declaration declaration = {.file = file, .name = file->cursor.next++};
    Solver *solver = &file->reader->solver;
    const char *fault = attempt(solver, elaborate_global, &declaration);
    if (fault ? mentions_equation(name, assignment)
              : is_proposition(solver, declaration.entity->global->type) ||
                    (assignment == file->end && lexeme_is(file->keyword, "Example"))) {
        file->cursor = start;
        command_lemma(file);
    } else if (fault || !declaration.entity->global->body) {
        bind_unread(file, name, stand_in(file), fault ? fault : "that is defined by tactics");
    } else {
        bind_declared(file, name, declaration.entity);
    }
}

// Binds the name, those of the constructors and fields, and the notations after `where`.
void command_unread(CoqFile *file) {
    const Lexeme *name = file->cursor.next;
    if (name->kind != LEXEME_WORD)
        return;
    const bool is_function = lexeme_among(file->keyword, "Fixpoint CoFixpoint Function Equations");
    const bool is_library = lexeme_is(file->keyword, "Class")
                                ? names_find_in_prelude(&file->names, name->symbol) != NULL
                                : lexeme_among(name, LIBRARY_INDUCTIVES) || file->declares_terms;
    file->declares_terms |= lexeme_is(name, "term");
    Gallina *value = stand_in(file);
    const char *why = string_printf(file->reader->context, "the reader does not unfold %s %s",
                                    lexeme_among(file->keyword, "Inductive Equations") ? "an" : "a",
                                    file->keyword->symbol->text);
    for (const Lexeme *at = name; at < file->end; at++) {
        const bool is_declared =
            at == name || (is_function ? lexeme_is(at - 1, "with") && lexeme_is(at + 1, "(")
                                       : lexeme_among(at - 1, ":= | { ; with"));
        const bool is_standard = at == name
                                     ? names_find_in_prelude(&file->names, at->symbol) != NULL
                                     : is_library_name(file, at);
        if (at->kind == LEXEME_WORD && is_declared && !(is_library && is_standard))
            bind_unread(file, at, value, why);
    }
    for (const Lexeme *at = name; at < file->end; at++) {
        file->cursor = (Cursor){&file->names, at + 1, false};
        if (lexeme_among(at, "where and") && at[1].kind == LEXEME_STRING)
            read_notation(file);
    }
}
