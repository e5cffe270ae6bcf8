// Definitions and lemmas. What cannot be read is bound all the same, with the reason, so that it
// hides what it should and its users can tell.
#include "coq/scan/reader.h"

#include "base/text.h"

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
} ScannedDeclaration;

static const Lexeme *find_assignment(const CoqFile *file) {
    size_t lets = 0;
    LexemeCursor cursor = file->cursor;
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

static void parse_declaration(ScannedDeclaration *declaration) {
    CoqFile *file = declaration->file;
    const Lexeme *assignment = find_assignment(file);
    parse_binders(&file->cursor, false, &declaration->binders);
    if (cursor_takes(&file->cursor, ":"))
        declaration->type = parse_gallina_until(&file->cursor, assignment);
    require_end(file, assignment);
    if (cursor_takes(&file->cursor, ":="))
        declaration->body = parse_gallina_until(&file->cursor, file->end);
}

static void add_parameters(Context *context, ScannedGlobal *global, const GallinaVector *variables,
                           GlobalParameter like) {
    for (size_t i = 0; i < variables->count; i++) {
        like.variable = variables->items[i];
        like.implicit = like.variable->implicit || like.is_open;
        PUSH(context, &global->parameters, like);
    }
}

// `f := fun x => …` is `f x := …`.
static void move_binders_left(HoleSolver *solver, ScannedGlobal *global, GallinaVector *variables) {
    while (global->body && resolved(global->body)->form == FORM_FUN &&
           reduced(solver, global->type)->form == FORM_FORALL) {
        const Gallina *function = resolved(global->body);
        PUSH(solver->context, variables, function->parts[0]);
        global->type = body_at(solver, reduced(solver, global->type), function->parts[0]);
        global->body = function->parts[1];
    }
}

void require_certainty(CoqFile *file) {
    const char *doubt = names_doubt(&file->names);
    file->reader->solver.has_doubted |= doubt || file->is_program;
    if (doubt)
        not_understood(&file->reader->solver, "%s", doubt);
    if (file->is_program)
        not_understood(&file->reader->solver, "`Program` may leave part of it to an obligation");
}

static void elaborate_global(void *argument) {
    ScannedDeclaration *declaration = argument;
    CoqFile *file = declaration->file;
    HoleSolver *solver = &file->reader->solver;
    const uint32_t first_id = solver->next_id;
    require_certainty(file);
    parse_declaration(declaration);
    Elaborator elaborator = elaborator_of(file);
    GallinaVector *own = &declaration->variables;
    elaborate_binders(&elaborator, &declaration->binders, own);
    ScannedGlobal *global = NEW(solver->context, ScannedGlobal);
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
    // What was not inferred may depend on the arguments, so each use infers it anew.
    GallinaVector open = {0};
    for (size_t i = 0; i < COUNT_OF(whole) && global->body; i++)
        generalize_holes(solver, whole[i], first_id, &open);
    add_parameters(solver->context, global, &open, (GlobalParameter){.is_open = true});
    add_parameters(solver->context, global, &captured, (GlobalParameter){.captured = true});
    add_parameters(solver->context, global, own, (GlobalParameter){0});
    if (file->names.implicit_arguments)
        infer_implicit_parameters(solver, global);
    const Entity *standard = names_find_in_prelude(&file->names, declaration->name->symbol);
    if (standard && standard->global)
        global->header.dual = standard->global->header.dual;
    declaration->entity =
        entity_new(solver->context, (Entity){.kind = ENTITY_GLOBAL,
                                             .is_of_library = file->is_library,
                                             .value = stand_in(file),
                                             .global = global,
                                             .rests_on_doubt = solver->has_doubted});
}

Entity *read_global(CoqFile *file) {
    ScannedDeclaration declaration = {.file = file, .name = file->cursor.next++};
    elaborate_global(&declaration);
    return declaration.entity;
}

static void elaborate_statement(void *argument) {
    ScannedDeclaration *declaration = argument;
    CoqFile *file = declaration->file;
    require_certainty(file);
    if (!is_effect_certain(file->reader))
        not_understood(&file->reader->solver,
                       "the reader cannot tell whether the file is about state or exceptions");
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
        if (file->names.blocks.items[i].name && file->names.blocks.items[i].module)
            return string_printf(context, "%s.%s", file->names.blocks.items[i].name->symbol->text,
                                 name->symbol->text);
    return name->symbol->text;
}

// The name is the keyword if the statement has none.
static void read_statement(CoqFile *file, const Lexeme *name) {
    const bool is_named = name != file->keyword;
    Stated *stated = &file->open_statement;
    *stated = (Stated){.name = is_named ? listed_name(file, name)
                                        : string_printf(file->reader->context, "%s_%u",
                                                        name->symbol->text, name->position.line),
                       .position = name->position,
                       .doc = file->doc};
    ScannedDeclaration declaration = {.file = file};
    const Lexeme *first = file->cursor.next;
    stated->reason = attempt(&file->reader->solver, elaborate_statement, &declaration);
    stated->is_unread = !file->reader->solver.is_outside || mentions_any(first, file->end, "== ~");
    stated->proposition = declaration.value;
}

// A lemma may be a term or data as well, so its name hides others.
static void open_statement(CoqFile *file) {
    const bool is_named = !lexeme_is(file->keyword, "Goal") &&
                          file->cursor.next->kind == LEXEME_WORD && file->cursor.next != file->end;
    const Lexeme *name = is_named ? file->cursor.next++ : file->keyword;
    if (file->is_input)
        read_statement(file, name);
    if (is_named)
        bind_unread(file, name, stand_in(file), "that is given by a proof");
}

// Whether the cursor is at `with name binders :`, and not at the `with` of a notation or `match`.
static bool at_next_statement(LexemeCursor cursor) {
    if (!cursor_takes(&cursor, "with"))
        return false;
    while (cursor.next->kind == LEXEME_WORD || lexeme_among(cursor.next, "( { `"))
        cursor_skip(&cursor);
    return lexeme_is(cursor.next, ":");
}

// `Lemma a : A with b : B.` has two statements.
void command_lemma(CoqFile *file) {
    const Lexeme *end = file->end;
    for (LexemeCursor ahead = file->cursor; ahead.next != end; cursor_skip(&ahead)) {
        if (!at_next_statement(ahead))
            continue;
        file->end = ahead.next;
        open_statement(file);
        close_statement(file);
        file->cursor = (LexemeCursor){&file->names, ahead.next + 1, false};
    }
    file->end = end;
    open_statement(file);
}

void command_definition(CoqFile *file) {
    const Lexeme *name = file->cursor.next;
    const Lexeme *assignment = find_assignment(file);
    if (name->kind != LEXEME_WORD || (file->declares_terms && is_library_name(file, name) &&
                                      mentions_any(assignment, file->end, "tpure pl_tpure match")))
        return;
    if (lexeme_among(name, "Fixpoint CoFixpoint")) { // after `Let`
        command_unread(file);
        return;
    }
    file->is_in_proof |= assignment == file->end;
    const LexemeCursor start = file->cursor;
    ScannedDeclaration declaration = {.file = file, .name = file->cursor.next++};
    HoleSolver *solver = &file->reader->solver;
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

// With `:=` it is a definition too. A statement that needs the coercion is ill-typed to the reader.
void command_coercion(CoqFile *file) {
    cursor_takes(&file->cursor, "Structure");
    if (mentions_any(file->cursor.next, file->end, ":="))
        command_definition(file);
}
