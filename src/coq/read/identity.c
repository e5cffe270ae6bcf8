// A value's key is its normal form, hash-consed: each pair of numbers that has occurred gets a
// number of its own. So keys are exact, and they outlive the values.
#include "coq/read/identity.h"

#include "base/text.h"
#include "base/unicode.h"

enum { TAG_GLOBAL = CIC_UNREAD + 1, TAG_VARIABLE, TAG_BOUND, TAG_FIELD, FIRST_KEY };
enum { LONGEST_TEXT = 200, LONGEST_CODE = 20000, LONGEST_NICKNAME = 24 };

static CicKey joined(CicMachine *machine, CicKey first, CicKey second) {
    const uint64_t pair = key_of_pair(first.id, second.id);
    size_t id = FIRST_KEY + machine->keys.count;
    if (!table_get_index(&machine->keys, pair, &id))
        table_put_index(machine->context, &machine->keys, pair, id);
    return (CicKey){(uint32_t)id, first.newest > second.newest ? first.newest : second.newest};
}

static CicKey leaf(CicMachine *machine, uint32_t tag, uint32_t number) {
    return joined(machine, (CicKey){tag, 0}, (CicKey){number, 0});
}

static CicKey key_at(CicMachine *machine, CicValue *value, uint32_t depth);

// Of a term as it is written, under `bound` binders of its own.
static CicKey written_key(CicMachine *machine, const CicExpr *expr, const CicScope *scope,
                          uint32_t bound, uint32_t depth) {
    if (!expr)
        return leaf(machine, CIC_UNREAD, 0);
    if (expr->form == CIC_LOCAL && expr->number >= bound) {
        const CicExpr outer = {.form = CIC_LOCAL, .number = expr->number - bound};
        return key_at(machine, cic_delay(machine, &outer, scope), depth);
    }
    if (expr->form == CIC_UNREAD)
        cic_give_up(machine, "it has a function by corecursion");
    CicKey key = leaf(machine, expr->form, expr->number);
    if (expr->form == CIC_NAME || expr->form == CIC_BRANCH) {
        const CicGlobal *global = global_named(&machine->globals, expr->symbol);
        key = joined(machine, key,
                     leaf(machine, TAG_GLOBAL, (global ? global->path : expr->symbol)->id));
    } else if (expr->form == CIC_LITERAL)
        key = leaf(machine, CIC_LITERAL, expr->symbol->id);
    if (!expr->left)
        return key;
    const bool binds_right =
        expr->form == CIC_FUN || expr->form == CIC_FORALL || expr->form == CIC_LET;
    const uint32_t binds_left = expr->form == CIC_BRANCH ? expr->number : 0;
    cic_descend(machine);
    if (expr->form == CIC_FIX) {
        key = joined(machine, key, leaf(machine, CIC_FIX, expr->place));
        for (size_t i = 0; i < expr->group_size; i++)
            key = joined(machine, key,
                         written_key(machine, (expr - expr->place)[i].left, scope,
                                     bound + expr->group_size, depth));
    } else {
        key = joined(machine, key,
                     written_key(machine, expr->left, scope, bound + binds_left, depth));
        key = joined(machine, key,
                     written_key(machine, expr->right, scope, bound + binds_right, depth));
    }
    cic_ascend(machine);
    return key;
}

static CicKey forced_key(CicMachine *machine, CicValue *value, uint32_t depth) {
    switch (value->kind) {
    case VALUE_VARIABLE: // a bound one has a `count`
        return value->count ? leaf(machine, TAG_BOUND, value->count)
                            : (CicKey){leaf(machine, TAG_VARIABLE, value->id).id, value->id};
    case VALUE_GLOBAL:
        return leaf(machine, TAG_GLOBAL, value->global->path->id);
    case VALUE_CALL: {
        const CicKey function = key_at(machine, value->left, depth);
        return joined(machine, function, key_at(machine, value->right, depth));
    }
    case VALUE_FIELD:
        return joined(machine, leaf(machine, TAG_FIELD, value->count),
                      key_at(machine, value->left, depth));
    case VALUE_MATCH: {
        const CicKey branches = written_key(machine, value->expr->right, value->scope, 0, depth);
        return joined(machine, branches, key_at(machine, value->left, depth));
    }
    default:
        break;
    }
    if (!cic_is(value, CIC_FUN) && !cic_is(value, CIC_FORALL))
        return written_key(machine, value->expr, value->scope, 0, depth);
    CicValue *variable = cic_variable(machine, NULL, cic_domain(machine, value));
    variable->count = depth + 1;
    const CicKey binder = joined(machine, leaf(machine, value->expr->form, 0),
                                 key_at(machine, variable->left, depth));
    return joined(machine, binder, key_at(machine, cic_enter(machine, value, variable), depth + 1));
}

// Under a binder a key depends on the depth, and so is not remembered.
static CicKey key_at(CicMachine *machine, CicValue *value, uint32_t depth) {
    if (machine->keys_generation != machine->generation)
        table_clear(machine->context, &machine->known_keys);
    machine->keys_generation = machine->generation;
    size_t known[2] = {0, 0};
    if (depth == 0 && table_get_index(&machine->known_keys, key_of_pair(value->id, 0), known) &&
        table_get_index(&machine->known_keys, key_of_pair(value->id, 1), known + 1))
        return (CicKey){(uint32_t)known[0], (uint32_t)known[1]};
    cic_descend(machine);
    const CicKey key = forced_key(machine, cic_force(machine, value), depth);
    cic_ascend(machine);
    if (depth == 0) {
        table_put_index(machine->context, &machine->known_keys, key_of_pair(value->id, 0), key.id);
        table_put_index(machine->context, &machine->known_keys, key_of_pair(value->id, 1),
                        key.newest);
    }
    return key;
}

CicKey cic_key(CicMachine *machine, CicValue *value) {
    return key_at(machine, value, 0);
}

CicValue *cic_force_refolding(CicMachine *machine, CicValue *value) {
    for (value = cic_settle(machine, value); cic_head_global(value, GLOBAL_TRANSPARENT);) {
        CicValue *next = cic_unfold(machine, value);
        if (!next)
            break;
        next = cic_settle(machine, next);
        if (cic_head(next)->kind == VALUE_MATCH || cic_is(cic_head(next), CIC_FIX))
            break;
        value = next;
    }
    return value;
}

static bool is_type(CicMachine *machine, CicValue *call, size_t index) {
    const CicValue *type = cic_type_of(machine, cic_prefix(call, index));
    return type && cic_is(type, CIC_FORALL) && type->expr->symbol &&
           cic_is(cic_force(machine, cic_domain(machine, type)), CIC_SORT);
}

static const char *head_name(const CicValue *head) {
    if (head->kind == VALUE_GLOBAL)
        return head->global->name;
    if (head->kind == VALUE_VARIABLE)
        return head->name ? head->name->text : NULL;
    const bool has_symbol =
        cic_is(head, CIC_FIX) || cic_is(head, CIC_SORT) || cic_is(head, CIC_LITERAL);
    return has_symbol ? head->expr->symbol->text : NULL;
}

static void append_value(CicMachine *machine, Text *text, CicValue *value, bool is_for_coq,
                         bool is_part);

static void append_binder(CicMachine *machine, Text *text, CicValue *value, bool is_for_coq) {
    const Symbol *name = value->expr->symbol;
    CicValue *variable = cic_variable(machine, name, cic_domain(machine, value));
    text_printf(text, "%s %s : ", cic_is(value, CIC_FUN) ? "fun" : "forall",
                name ? name->text : "_");
    append_value(machine, text, variable->left, is_for_coq, cic_is(value, CIC_FORALL));
    text_append(text, cic_is(value, CIC_FUN) ? " => " : ", ");
    append_value(machine, text, cic_enter(machine, value, variable), is_for_coq, false);
}

// People are spared the arguments that are types, except those of a type.
static void append_call(CicMachine *machine, Text *text, CicValue *value, bool is_for_coq) {
    const CicValue *head = cic_head(value);
    const char *name = head_name(head);
    if (is_for_coq && name && (head->kind == VALUE_GLOBAL || cic_is(head, CIC_FIX)))
        text_printf(text, "@%s", head->kind == VALUE_GLOBAL ? head->global->short_name : name);
    else
        text_append(text, name ? name : is_for_coq ? "_" : "…");
    for (size_t i = 0; (name || !is_for_coq) && i < cic_argument_count(value); i++)
        if (is_for_coq || cic_head_global(value, GLOBAL_INDUCTIVE) || !is_type(machine, value, i)) {
            text_append_char(text, ' ');
            append_value(machine, text, cic_argument(value, i), is_for_coq, true);
        }
}

static void append_value(CicMachine *machine, Text *text, CicValue *value, bool is_for_coq,
                         bool is_part) {
    if (text->length > (is_for_coq ? LONGEST_CODE : LONGEST_TEXT)) {
        text_append_char(text, '_');
        return;
    }
    value = cic_settle(machine, value);
    if (is_for_coq && value->kind == VALUE_GLOBAL &&
        !cic_is(cic_type_of(machine, value), CIC_FORALL)) {
        text_append(text, value->global->short_name);
        return;
    }
    const bool is_binder = cic_is(value, CIC_FUN) || cic_is(value, CIC_FORALL);
    const bool is_bracketed = is_part && (is_binder || value->kind == VALUE_CALL ||
                                          (is_for_coq && value->kind == VALUE_GLOBAL));
    cic_descend(machine);
    text_append(text, is_bracketed ? "(" : "");
    (is_binder ? append_binder : append_call)(machine, text, value, is_for_coq);
    text_append(text, is_bracketed ? ")" : "");
    cic_ascend(machine);
}

const char *cic_text(CicMachine *machine, CicValue *value, bool is_for_coq) {
    Text text = {.context = machine->context};
    append_value(machine, &text, value, is_for_coq, is_for_coq);
    if (!is_for_coq)
        utf8_shorten(&text, LONGEST_TEXT);
    return text_finish(&text);
}

const char *cic_nickname(CicMachine *machine, CicValue *value) {
    value = cic_settle(machine, value);
    const char *head = head_name(cic_head(value));
    if (!head || value->kind != VALUE_CALL)
        return head;
    Text text = {.context = machine->context};
    text_append(&text, head);
    for (size_t i = 0; i < cic_argument_count(value); i++) {
        const CicValue *argument = cic_settle(machine, cic_argument(value, i));
        if (head_name(argument) &&
            (cic_head_global(value, GLOBAL_INDUCTIVE) || !is_type(machine, value, i)))
            text_printf(&text, "_%s", head_name(argument));
    }
    const bool is_short = text.length <= LONGEST_NICKNAME;
    const char *name = text_finish(&text);
    return is_short ? name : head;
}
