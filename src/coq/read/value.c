// Evaluation goes in small steps, each remembered in the value that it starts from. Arguments are
// delayed, so the many parts of a proof that are only about types and levels are never evaluated.
// A `match` on a record is never stuck: it binds the fields of whatever the record may be.
#include "coq/read/value.h"

#include "base/text.h"

#include <assert.h>

const char *cic_try(CicMachine *machine, void (*body)(void *), void *argument) {
    const size_t depth = machine->depth;
    CicOracle *oracle = machine->oracle;
    machine->reason = NULL;
    if (context_try(machine->context, body, argument))
        return NULL;
    if (!machine->reason)
        context_escape(machine->context);
    machine->depth = depth;
    machine->replaced = NULL;
    cic_set_oracle(machine, oracle);
    return machine->reason;
}

void cic_give_up(CicMachine *machine, const char *format, ...) {
    Text text = {.context = machine->context};
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&text, format, arguments);
    va_end(arguments);
    machine->reason = text_finish(&text);
    context_escape(machine->context);
}

static void count_work(CicMachine *machine, size_t units) {
    enum { UNITS_PER_VALUE = 16 };
    machine->work += units ? units : UNITS_PER_VALUE;
    if (machine->work > (size_t)LIMIT_COQ_WORK * UNITS_PER_VALUE)
        cic_give_up(machine, "it is past the limit on evaluating Coq's terms");
}

void cic_descend(CicMachine *machine) {
    count_work(machine, 1);
    if (++machine->depth > LIMIT_COQ_DEPTH)
        cic_give_up(machine, "it is nested deeper than the limit of %d", LIMIT_COQ_DEPTH);
}

void cic_ascend(CicMachine *machine) {
    machine->depth--;
}

void cic_set_oracle(CicMachine *machine, CicOracle *oracle) {
    machine->oracle = oracle;
    machine->generation++;
}

static CicValue *new_value(CicMachine *machine, CicValueKind kind) {
    count_work(machine, 0);
    CicValue *value = ARENA_NEW(&machine->globals.scratch, CicValue);
    value->kind = kind;
    value->id = ++machine->last_id;
    return value;
}

static CicValue *in_scope(CicMachine *machine, CicValueKind kind, const CicExpr *expr,
                          const CicScope *scope) {
    CicValue *value = new_value(machine, kind);
    value->expr = expr;
    value->scope = scope;
    return value;
}

static const CicScope *extended(CicMachine *machine, const CicScope *outer, CicValue *value) {
    CicScope *scope = ARENA_NEW(&machine->globals.scratch, CicScope);
    *scope = (CicScope){value, outer};
    return scope;
}

static CicGlobal *resolve(CicMachine *machine, const Symbol *name) {
    CicGlobal *global = global_named(&machine->globals, name);
    if (!global)
        cic_give_up(machine, "Coq does not tell what `%s` is", name->text);
    return global;
}

CicValue *cic_delay(CicMachine *machine, const CicExpr *expr, const CicScope *scope) {
    if (!expr)
        cic_give_up(machine, "what Coq prints of it is too deep, or is not understood");
    if (expr->form != CIC_LOCAL)
        return in_scope(machine, VALUE_DELAYED, expr, scope);
    for (uint32_t i = 0; scope && i < expr->number; i++)
        scope = scope->outer;
    assert(scope); // the parser has seen its binder
    return scope->value;
}

CicValue *cic_global(CicMachine *machine, CicGlobal *global) {
    CicValue *value = new_value(machine, VALUE_GLOBAL);
    value->global = global;
    return value;
}

CicValue *cic_variable(CicMachine *machine, const Symbol *name, CicValue *type) {
    CicValue *value = new_value(machine, VALUE_VARIABLE);
    value->name = name;
    value->left = type;
    return value;
}

void cic_solve(CicMachine *machine, CicValue *variable, CicValue *solution) {
    assert(variable->kind == VALUE_VARIABLE);
    variable->right = solution;
    machine->generation++;
}

CicValue *cic_call(CicMachine *machine, CicValue *function, CicValue *argument) {
    CicValue *value = new_value(machine, VALUE_CALL);
    value->count = (uint32_t)cic_argument_count(function) + 1;
    value->head = cic_head(function);
    value->left = function;
    value->right = argument;
    return value;
}

CicValue *cic_field(CicMachine *machine, CicValue *record, CicGlobal *constructor, size_t index) {
    CicValue *value = new_value(machine, VALUE_FIELD);
    value->global = constructor;
    value->count = (uint32_t)index;
    value->left = record;
    return value;
}

CicValue *cic_enter(CicMachine *machine, const CicValue *closure, CicValue *argument) {
    if (argument->kind == VALUE_VARIABLE && !argument->name && closure->expr->is_label)
        argument->name = closure->expr->symbol;
    return cic_delay(machine, closure->expr->right, extended(machine, closure->scope, argument));
}

CicValue *cic_enter_fix(CicMachine *machine, const CicValue *fix, const CicExpr *part) {
    const CicScope *scope = fix->scope;
    for (size_t i = 0; i < fix->expr->group_size; i++)
        scope = extended(
            machine, scope,
            in_scope(machine, VALUE_CLOSURE, fix->expr - fix->expr->place + i, fix->scope));
    return cic_delay(machine, part, scope);
}

CicValue *cic_domain(CicMachine *machine, const CicValue *closure) {
    return cic_delay(machine, closure->expr->left, closure->scope);
}

CicValue *cic_prefix(CicValue *call, size_t count) {
    while (cic_argument_count(call) > count)
        call = call->left;
    return call;
}

CicValue *cic_argument(CicValue *call, size_t index) {
    assert(index < cic_argument_count(call));
    return cic_prefix(call, index + 1)->right;
}

CicValue *cic_last_argument(CicValue *call, size_t before) {
    return cic_argument(call, cic_argument_count(call) - 1 - before);
}

static CicValue *labelled(CicValue *value, const CicExpr *binder) {
    if (binder && binder->is_label) {
        value->name = value->kind == VALUE_VARIABLE && value->name ? value->name : binder->symbol;
        value->is_step = true;
    }
    return value;
}

// `assert` and `cut` leave `(fun H => …) proof`. `*binder` becomes the `fun` that the next argument
// would be for, if there is one.
static CicValue *evaluate_call(CicMachine *machine, const CicExpr *expr, const CicScope *scope,
                               const CicExpr **binder) {
    if (expr->form != CIC_APPLY) {
        *binder = expr->form == CIC_FUN ? expr : NULL;
        return cic_delay(machine, expr, scope);
    }
    cic_descend(machine);
    CicValue *function = evaluate_call(machine, expr->left, scope, binder);
    cic_ascend(machine);
    CicValue *argument = labelled(cic_delay(machine, expr->right, scope), *binder);
    *binder = *binder && (*binder)->right->form == CIC_FUN ? (*binder)->right : NULL;
    return cic_call(machine, function, argument);
}

static CicValue *evaluate(CicMachine *machine, const CicExpr *expr, const CicScope *scope) {
    const CicExpr *binder = NULL;
    switch (expr->form) {
    case CIC_NAME:
        return cic_global(machine, resolve(machine, expr->symbol));
    case CIC_APPLY:
        return evaluate_call(machine, expr, scope, &binder);
    case CIC_LET: {
        CicValue *bound = labelled(cic_delay(machine, expr->left, scope), expr);
        return cic_delay(machine, expr->right, extended(machine, scope, bound));
    }
    case CIC_MATCH: {
        CicValue *match = in_scope(machine, VALUE_MATCH, expr, scope);
        match->left = cic_delay(machine, expr->left, scope);
        return match;
    }
    case CIC_UNREAD:
        cic_give_up(machine, "it has a function by corecursion");
    default:
        return in_scope(machine, VALUE_CLOSURE, expr, scope);
    }
}

static CicValue *with_arguments(CicMachine *machine, CicValue *head, CicValue *call) {
    if (call->kind != VALUE_CALL)
        return head;
    return cic_call(machine, with_arguments(machine, head, call->left), call->right);
}

static CicValue *step_call(CicMachine *machine, CicValue *call) {
    CicValue *function = cic_settle(machine, call->left);
    if (cic_is(function, CIC_FUN))
        return cic_enter(machine, function, call->right);
    if (function != call->left)
        return cic_call(machine, function, call->right);
    CicValue *head = call->head;
    if (!cic_is(head, CIC_FIX) || call->count != head->expr->number + 1 ||
        !cic_head_global(cic_force(machine, call->right), GLOBAL_CONSTRUCTOR))
        return NULL;
    return with_arguments(machine, cic_enter_fix(machine, head, head->expr->left), call);
}

// How many parameters and fields a constructor has, and whether its type has indices.
typedef struct {
    size_t parameters;
    size_t fields;
    bool has_indices;
} ConstructorLayout;

static ConstructorLayout layout_of(CicMachine *machine, CicGlobal *constructor) {
    CicValue *type =
        cic_force(machine, cic_delay(machine, global_type(&machine->globals, constructor), NULL));
    size_t arity = 0;
    for (; cic_is(type, CIC_FORALL); arity++)
        type = cic_force(machine, cic_enter(machine, type, cic_variable(machine, NULL, NULL)));
    CicGlobal *inductive = cic_head_global(type, GLOBAL_INDUCTIVE);
    if (!inductive || global_inductive(&machine->globals, inductive)->block.count == 0)
        cic_give_up(machine, "what Coq prints of the type of `%s` is not understood",
                    constructor->name);
    return (ConstructorLayout){inductive->parameter_count, arity - inductive->parameter_count,
                               cic_argument_count(type) > inductive->parameter_count};
}

// The only branch of a `match`, entered without a look at the subject; NULL if that will not do.
static CicValue *enter_only_branch(CicMachine *machine, CicValue *match) {
    const CicExpr *branch = match->expr->right;
    CicGlobal *constructor = resolve(machine, branch->symbol);
    const ConstructorLayout layout = layout_of(machine, constructor);
    if (layout.has_indices && (!machine->oracle || layout.fields > 0 ||
                               !machine->oracle->decide(machine->oracle, match->left)))
        return NULL;
    const CicScope *scope = match->scope;
    for (size_t left = branch->number; left > 0; left--)
        scope = extended(machine, scope,
                         left > layout.fields
                             ? cic_variable(machine, NULL, NULL)
                             : cic_field(machine, match->left, constructor, layout.fields - left));
    return cic_delay(machine, branch->left, scope);
}

static CicValue *step_match(CicMachine *machine, CicValue *match) {
    const CicExpr *branch = match->expr->right;
    CicValue *entered = branch && !branch->right ? enter_only_branch(machine, match) : NULL;
    if (entered || !branch)
        return entered;
    CicValue *subject =
        machine->oracle ? machine->oracle->decide(machine->oracle, match->left) : NULL;
    subject = subject ? subject : cic_force(machine, match->left);
    const CicGlobal *constructor = cic_head_global(subject, GLOBAL_CONSTRUCTOR);
    while (constructor && branch && resolve(machine, branch->symbol) != constructor)
        branch = branch->right;
    if (!constructor || !branch || branch->number > cic_argument_count(subject))
        return NULL;
    const CicScope *scope = match->scope;
    for (size_t left = branch->number; left > 0; left--)
        scope = extended(machine, scope, cic_last_argument(subject, left - 1));
    return cic_delay(machine, branch->left, scope);
}

static CicValue *step_field(CicMachine *machine, const CicValue *field) {
    CicValue *record = cic_force(machine, field->left);
    if (cic_head_global(record, GLOBAL_CONSTRUCTOR) != field->global)
        return NULL;
    return cic_argument(record, layout_of(machine, field->global).parameters + field->count);
}

CicValue *cic_step(CicMachine *machine, CicValue *value) {
    if (value->kind == VALUE_VARIABLE)
        return value->right;
    if (value->kind == VALUE_CLOSURE || value->kind == VALUE_GLOBAL)
        return value->kind == VALUE_GLOBAL && value->global == machine->replaced
                   ? machine->replacement
                   : NULL;
    if (value->kind == VALUE_DELAYED ? value->next != NULL
                                     : value->generation == machine->generation)
        return value->next;
    cic_descend(machine);
    const uint32_t generation = machine->generation;
    value->next = value->kind == VALUE_DELAYED ? evaluate(machine, value->expr, value->scope)
                  : value->kind == VALUE_CALL  ? step_call(machine, value)
                  : value->kind == VALUE_MATCH ? step_match(machine, value)
                                               : step_field(machine, value);
    value->generation = generation;
    value->unfolded = NULL;
    cic_ascend(machine);
    return value->next;
}

CicValue *cic_settle(CicMachine *machine, CicValue *value) {
    for (CicValue *next = NULL; (next = cic_step(machine, value)); value = next)
        count_work(machine, 1);
    return value;
}

CicValue *cic_unfold(CicMachine *machine, CicValue *value) {
    if (value->unfolded)
        return value->unfolded;
    CicValue *head = cic_head(value);
    CicValue *opened = NULL;
    if (head->kind == VALUE_GLOBAL) {
        const CicExpr *body = global_body(&machine->globals, head->global);
        opened = body ? cic_delay(machine, body, NULL) : NULL;
    } else if (head->kind == VALUE_FIELD || head->kind == VALUE_MATCH) {
        cic_descend(machine);
        CicValue *subject = cic_unfold(machine, cic_force(machine, head->left));
        cic_ascend(machine);
        if (subject && head->kind == VALUE_FIELD)
            opened = cic_field(machine, subject, head->global, head->count);
        else if (subject)
            (opened = in_scope(machine, VALUE_MATCH, head->expr, head->scope))->left = subject;
    }
    return value->unfolded = opened ? with_arguments(machine, opened, value) : NULL;
}

CicValue *cic_force(CicMachine *machine, CicValue *value) {
    for (CicValue *next = value; next;) {
        value = cic_settle(machine, next);
        next = cic_head_global(value, GLOBAL_TRANSPARENT) ? cic_unfold(machine, value) : NULL;
    }
    return value;
}

CicValue *cic_root(CicMachine *machine, CicValue *value) {
    for (value = cic_head(value); value->kind == VALUE_FIELD || value->kind == VALUE_MATCH;)
        value = cic_head(cic_force(machine, value->left));
    return value;
}
