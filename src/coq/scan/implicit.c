// Which parameters are implicit: `Set Implicit Arguments` and `Arguments`.
#include "coq/scan/reader.h"

// Whether a value of this type tells what the variable is.
static bool determines(HoleSolver *solver, Gallina *type, const Gallina *variable) {
    type = reduced(solver, type);
    if (type->form == FORM_CALL)
        return false;
    descend(solver);
    bool found = type == variable ||
                 (type->form == FORM_FORALL && determines(solver, type->parts[0]->type, variable));
    for (uint32_t i = 0; i < type->count && !found; i++)
        found = determines(solver, type->parts[i], variable);
    ascend(solver);
    return found;
}

void infer_implicit_parameters(HoleSolver *solver, ScannedGlobal *global) {
    GlobalParameter *parameters = global->parameters.items;
    for (size_t i = 0; i < global->parameters.count; i++) {
        const Gallina *variable = parameters[i].variable;
        for (size_t later = i + 1; later < global->parameters.count && !parameters[i].implicit;
             later++)
            parameters[i].implicit = determines(solver, parameters[later].variable->type, variable);
        for (Gallina *rest = resolved(global->type);
             rest->form == FORM_FORALL && !parameters[i].implicit; rest = resolved(rest->parts[1]))
            parameters[i].implicit = determines(solver, rest->parts[0]->type, variable);
    }
}

static bool is_passed_silently(const GlobalParameter *parameter) {
    return parameter->is_open || (parameter->captured && parameter->variable->is_ambient);
}

static void mark_parameter(ScannedGlobal *global, size_t index, bool implicit) {
    GlobalParameter *parameter = &global->parameters.items[index];
    global->gained_implicits |= implicit && !parameter->implicit;
    global->lost_implicits |= parameter->implicit && !implicit;
    parameter->implicit = implicit;
}

// `{X Y} _ [Z] f%scope`, up to the colon.
static void mark_parameters(CoqFile *file, ScannedGlobal *global, const Lexeme *after) {
    const GlobalParameter *parameters = global->parameters.items;
    size_t next = 0;
    bool implicit = false;
    for (const Lexeme *at = file->cursor.next; at < after; at++) {
        if (lexeme_among(at, "{ [ } ]"))
            implicit = lexeme_among(at, "{ [");
        if (at->kind != LEXEME_WORD || lexeme_is(at - 1, "%"))
            continue;
        while (next < global->parameters.count && is_passed_silently(&parameters[next]))
            next++;
        if (next < global->parameters.count)
            mark_parameter(global, next++, implicit);
    }
    for (; next < global->parameters.count; next++)
        if (!is_passed_silently(&parameters[next]))
            mark_parameter(global, next, false);
}

void command_arguments(CoqFile *file) {
    const Entity *entity = names_find(&file->names, SPACE_TERMS, file->cursor.next->symbol);
    if (!entity || !entity->global)
        return;
    cursor_skip(&file->cursor);
    const Lexeme *after = file->cursor.next;
    bool has_braces = false;
    for (; after < file->end && !lexeme_among(after, ": ,"); after++)
        has_braces |= lexeme_among(after, "{ [");
    const bool is_default = after < file->end && lexeme_is(after + 1, "default");
    const bool is_cleared =
        after < file->end && lexeme_is(after + 1, "clear") && lexeme_is(after + 2, "implicits");
    entity->global->is_renamed |= mentions_any(after, file->end, "rename");
    spend(&file->reader->solver, entity->global->parameters.count);
    if (has_braces || is_default || is_cleared)
        mark_parameters(file, entity->global, after);
    if (is_default)
        infer_implicit_parameters(&file->reader->solver, entity->global);
}

void command_set(CoqFile *file) {
    if (lexeme_is(file->keyword, "Set") && cursor_takes(&file->cursor, "Program") &&
        cursor_takes(&file->cursor, "Mode"))
        file->reader->common.doubt = "`Program Mode` may leave part of it to an obligation";
    if (cursor_takes(&file->cursor, "Implicit") && cursor_takes(&file->cursor, "Arguments"))
        file->names.implicit_arguments = lexeme_is(file->keyword, "Set");
}
