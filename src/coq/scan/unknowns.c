// Types, and the variables that stand for what the logic cannot look into.
#include "coq/scan/translate.h"

#include "base/limits.h"
#include "base/unicode.h"

#include <string.h>

enum { LONGEST_BORROWED_NAME = 24, LONGEST_DESCRIPTION = 200 };

static void describe(HoleSolver *solver, Text *text, Gallina *value, bool is_part);

static void describe_parts(HoleSolver *solver, Text *text, const Gallina *value) {
    if (value->form == FORM_FORALL) {
        describe(solver, text, value->parts[0]->type, true);
        text_append(text, " -> ");
    } else if (value->form == FORM_FUN) {
        text_append(text, "fun ");
        describe(solver, text, value->parts[0], true);
        text_append(text, " => ");
    } else if (value->form == FORM_CALL) {
        describe(solver, text, value->parts[0], resolved(value->parts[0])->form != FORM_CALL);
        text_append_char(text, ' ');
    }
    describe(solver, text, value->parts[1], value->form == FORM_CALL);
}

// Roughly as Coq would show it.
static void describe(HoleSolver *solver, Text *text, Gallina *value, bool is_part) {
    value = resolved(value);
    if (text->length > LONGEST_DESCRIPTION)
        return;
    descend(solver);
    const bool bracketed =
        is_part && (value->form == FORM_OPAQUE
                        ? value->symbol->text[0] != '(' && strchr(value->symbol->text, ' ')
                        : value->count > 0);
    text_append(text, bracketed ? "(" : "");
    if (value->form == FORM_FORALL || value->form == FORM_FUN || value->form == FORM_CALL) {
        describe_parts(solver, text, value);
    } else if (value->form == FORM_GLOBAL && value->global) {
        text_append(text, value->global->header.name.symbol->text);
        for (uint32_t i = 0; i < value->count; i++) {
            const GlobalParameter *parameter = &value->global->parameters.items[i];
            if (parameter->implicit || parameter->captured)
                continue;
            text_append_char(text, ' ');
            describe(solver, text, value->parts[i], true);
        }
    } else {
        text_append(text, value->symbol ? value->symbol->text : "_");
    }
    text_append(text, bracketed ? ")" : "");
    ascend(solver);
}

static const char *description(HoleSolver *solver, Gallina *value) {
    Text text = {.context = solver->context};
    describe(solver, &text, value, false);
    spend(solver, text.length / 8);
    return text_finish(&text);
}

const char *why_opaque(Builder *builder, Gallina *value) {
    HoleSolver *solver = builder->solver;
    value = resolved(value);
    const Gallina *head = value;
    while (head->form == FORM_CALL)
        head = reduced(solver, head->parts[0]);
    if (head->form == FORM_OPAQUE && head->reason)
        return head->reason;
    if (head->form == FORM_HOLE)
        return "the reader cannot infer what a `_` in it stands for";
    return string_printf(solver->context, "the logic has nothing like %s",
                         quoted(solver->context, description(solver, value)));
}

Gallina *name_variable(Builder *builder, Gallina *name) {
    name = reduced(builder->solver, name);
    if (name->form != FORM_VARIABLE)
        not_understood(builder->solver, "%s is no variable, and only a variable can be a%s %s",
                       quoted(builder->solver->context, description(builder->solver, name)),
                       builder->theory->effect == EFFECT_STATE ? "" : "n",
                       word_text(builder->theory->effect, WORD_LOCATION));
    return name;
}

static uint64_t key_of_head(const Unknown *unknown) {
    const Gallina *value = unknown->value;
    uint32_t head = value->count;
    if (value->form == FORM_VARIABLE || value->form == FORM_HOLE)
        head = value->id;
    else if (value->form == FORM_OPAQUE)
        head = value->symbol->id;
    else if (value->form == FORM_GLOBAL && value->global)
        head = value->global->header.name.symbol->id;
    return key_of_pair((uint32_t)unknown->role << 8U | (uint32_t)value->form, head);
}

Unknown *find_unknown(HoleSolver *solver, const Unknowns *unknowns, const Unknown *like) {
    size_t index;
    if (!table_get_index(&unknowns->by_head, key_of_head(like), &index))
        return NULL;
    Unknown *known = unknowns->all.items[index];
    while (known &&
           !((like->source ? identical_values : same_value)(solver, known->value, like->value) &&
             (!like->source || (same_value(solver, known->source, like->source) &&
                                same_value(solver, known->target, like->target)))))
        known = known->similar;
    return known;
}

static Unknown *add_unknown(HoleSolver *solver, Unknowns *unknowns, Unknown like) {
    spend(solver, 32);
    Unknown *unknown = NEW(solver->context, Unknown);
    *unknown = like;
    size_t index;
    if (table_get_index(&unknowns->by_head, key_of_head(unknown), &index))
        unknown->similar = unknowns->all.items[index];
    table_put_index(solver->context, &unknowns->by_head, key_of_head(unknown), unknowns->all.count);
    PUSH(solver->context, &unknowns->all, unknown);
    if (like.value->form != FORM_VARIABLE && like.value->form != FORM_HOLE && !like.text)
        unknown->text = description(solver, like.value);
    return unknown;
}

static const char *wanted_name(const Unknown *unknown) {
    const char *text = unknown->text            ? unknown->text
                       : unknown->value->symbol ? unknown->value->symbol->text
                                                : NULL;
    if (text && (!unknown->text || is_identifier(text, strlen(text)) ||
                 (unknown->role == ROLE_TYPE && strlen(text) <= LONGEST_BORROWED_NAME)))
        return text;
    static const char *const DEFAULTS[] = {[ROLE_TYPE] = "X",
                                           [ROLE_NAME] = "i",
                                           [ROLE_TERM] = "f",
                                           [ROLE_VALUE] = "c",
                                           [ROLE_FUNCTION] = "p"};
    return DEFAULTS[unknown->role];
}

static bool is_parameter(const ScannedGlobal *definition, const Gallina *value) {
    for (size_t i = 0; i < definition->parameters.count; i++)
        if (definition->parameters.items[i].variable == value)
            return true;
    return false;
}

const Unknown *unknown_for(TermTranslation *translation, Unknown like) {
    Builder *builder = translation->builder;
    HoleSolver *solver = builder->solver;
    Unknown *unknown = find_unknown(solver, &translation->unknowns, &like);
    if (unknown)
        return unknown;
    if (translation->definition && !is_parameter(translation->definition, like.value))
        not_understood(solver, "a definition can speak only of its parameters");
    unknown = add_unknown(solver, &translation->unknowns, like);
    unknown->symbol = spell_locally(solver->context, &builder->terms, &translation->spellings,
                                    wanted_name(unknown));
    return unknown;
}

static bool is_closed(HoleSolver *solver, Gallina *value) {
    value = resolved(value);
    descend(solver);
    bool closed = value->form != FORM_VARIABLE && value->form != FORM_HOLE;
    for (uint32_t i = 0; i < value->count && closed; i++)
        closed = is_closed(solver, i == 0 && value->form == FORM_FORALL ? value->parts[0]->type
                                                                        : value->parts[i]);
    ascend(solver);
    return closed;
}

static const Symbol *declared_type(TermTranslation *translation, Unknown like) {
    Builder *builder = translation->builder;
    Context *context = builder->solver->context;
    Unknown *type = find_unknown(builder->solver, &builder->types, &like);
    if (!type) {
        type = add_unknown(builder->solver, &builder->types, like);
        type->symbol = spell_globally(context, &builder->terms, wanted_name(type));
    }
    if (!type->is_written)
        PUSH(context, &translation->declared_types, type);
    return type->symbol;
}

const TypeExpr *translate_type(TermTranslation *translation, Gallina *type) {
    HoleSolver *solver = translation->builder->solver;
    spend(solver, 8);
    if (++translation->nesting > LIMIT_WRITTEN_NESTING)
        fail_fatally(solver->context, "a type here is nested deeper than the limit of %d",
                     LIMIT_WRITTEN_NESTING);
    type = reduced(solver, type);
    TypeExpr *written = NEW(solver->context, TypeExpr);
    *written = (TypeExpr){.kind = TYPE_EXPR_NAMED, .position = translation->position};
    const Unknown like = {.value = type, .role = ROLE_TYPE};
    if (type->primitive == PRIMITIVE_UNIT) {
        written->kind = TYPE_EXPR_UNIT;
    } else if (type->primitive == PRIMITIVE_PRODUCT) {
        written->kind = TYPE_EXPR_PRODUCT;
        written->left = translate_type(translation, type->parts[0]);
        written->right = translate_type(translation, type->parts[1]);
    } else if (type->primitive == PRIMITIVE_VAL) {
        Gallina *name = name_variable(translation->builder, type->parts[0]);
        written->kind = TYPE_EXPR_VALUE;
        written->symbol =
            unknown_for(translation, (Unknown){.value = name, .role = ROLE_NAME})->symbol;
    } else {
        written->symbol = is_closed(solver, type) ? declared_type(translation, like)
                                                  : unknown_for(translation, like)->symbol;
    }
    translation->nesting--;
    return written;
}
