// Sets up a DualizeMachine, which runs a theory's terms on a C program's own values. A machine is
// an interpretation whose operations are a program's callbacks.
//
// Each public function catches its own escapes, so none jumps over a callback's frames. A callback
// gets a frame of its own, with the state of the run; what it stores there are its writes.
#include "api/machine.h"

#include "base/unicode.h"
#include "syntax/parse.h"
#include "syntax/show.h"

#include <string.h>

typedef struct {
    DualizeCallback *callback;
    void *data;
    const char *name;
} Callback;

typedef struct {
    DualizeMachine *machine;
    MachineBody *body;
    const void *argument;
    const void *result;
} MachineCall;

static DualizeStatus enter(DualizeTheory *handle, void *argument) {
    MachineCall *entry = argument;
    (void)handle;
    entry->result = entry->body(entry->machine, entry->argument);
    return DUALIZE_OK;
}

const void *machine_call(DualizeMachine *machine, MachineBody *body, const void *argument) {
    MachineCall entry = {machine, body, argument, NULL};
    return machine && api_run(machine->handle, enter, &entry) == DUALIZE_OK ? entry.result : NULL;
}

DualizeStatus machine_status(DualizeMachine *machine, MachineBody *body, const void *argument) {
    MachineCall entry = {machine, body, argument, NULL};
    return machine ? api_run(machine->handle, enter, &entry) : DUALIZE_ERROR;
}

static const void *find(DualizeMachine *machine, const Table *table, const char *what,
                        const char *text) {
    const size_t length = text ? strlen(text) : 0;
    if (length == 0 || utf8_valid_length(text, length) != length)
        API_FAIL(machine->handle, "the name of the %s is missing, or is not UTF-8", what);
    const void *found =
        table_get(table, symbol_normalized(machine->meaning.context, text, length)->id);
    if (!found)
        API_FAIL(machine->handle, "the theory has no %s `%s`", what, text);
    return found;
}

const Name *machine_name(DualizeMachine *machine, const char *text) {
    return find(machine, &machine->names, word_text(machine->meaning.effect, WORD_LOCATION), text);
}

// ---- Calling back ----

const DualizeValue *value_of_datum(DualizeMachine *machine, Datum datum) {
    if (!datum.raised)
        return public_value(datum.value);
    Raised *raised = ARENA_NEW(&machine->values, Raised);
    *raised = (Raised){{{.kind = VALUE_ANY}}, datum.raised, datum.value};
    return &raised->header;
}

Datum datum_of_value(DualizeMachine *machine, const DualizeValue *value, const Type *type,
                     const char *what, const char *whose) {
    const Raised *raised = as_raised(value);
    if (raised)
        return (Datum){.value = raised->payload, .raised = raised->name};
    if (!value_fits(machine->meaning.effect, &value->value, type))
        API_FAIL(machine->handle, "%s `%s` does not have the form of its type, `%s`", what, whose,
                 show_type(machine->checked->signature, type));
    return (Datum){.value = &value->value};
}

static uint64_t key_of_operation(const Operation *operation) {
    return key_of_pair(UINT32_MAX, operation->id);
}

// `type` is that of the result, as written.
static Datum call_back(DualizeMachine *machine, const Callback *callback, Level level,
                       const Type *type, Datum argument) {
    const DualizeValue *given = value_of_datum(machine, argument);
    const CallFrame caller = machine->frame;
    machine->frame =
        (CallFrame){.callback = callback->name, .level = level, .state = argument.state};
    const DualizeValue *value = callback->callback(machine, given, callback->data);
    const CallFrame own = machine->frame;
    machine->frame = caller;
    if (own.has_breached || context_is_exhausted(machine->meaning.context))
        context_escape(machine->meaning.context);
    if (!value)
        API_FAIL(machine->handle, "the callback for `%s` failed", callback->name);
    Datum result = datum_of_value(machine, value, type, "the result of", callback->name);
    if (result.raised && level == LEVEL_PURE)
        API_FAIL(machine->handle, "`%s` is pure, but its callback raised `%s`", callback->name,
                 result.raised->symbol->text);
    result.state = own.writes;
    return result;
}

static Datum apply(Interpretation *meaning, Arena *arena, const Operation *operation,
                   Datum argument) {
    DualizeMachine *machine = (DualizeMachine *)meaning;
    (void)arena;
    const Callback *callback = table_get(&machine->callbacks, key_of_operation(operation));
    if (!callback)
        API_FAIL(machine->handle, "the operation `%s` has no callback", operation->symbol->text);
    const Type *type = meaning->effect == EFFECT_STATE ? operation->target : operation->source;
    return call_back(machine, callback, operation->level, type, argument);
}

static const char *conversion_name(const DualizeMachine *machine, const Name *lower,
                                   const Name *upper) {
    return string_printf(machine->meaning.context, "%s(%s, %s)",
                         word_text(machine->meaning.effect, WORD_VIEW), lower->symbol->text,
                         upper->symbol->text);
}

static const Value *convert(Interpretation *meaning, Arena *arena, const Name *lower,
                            const Name *upper, const Value *value) {
    DualizeMachine *machine = (DualizeMachine *)meaning;
    (void)arena;
    const Callback *callback = table_get(&machine->callbacks, key_of_pair(lower->id, upper->id));
    if (!callback && lower->value == upper->value)
        return value;
    if (!callback)
        API_FAIL(machine->handle, "`%s` has no callback", conversion_name(machine, lower, upper));
    const Type *type = meaning->effect == EFFECT_STATE ? lower->value : upper->value;
    return call_back(machine, callback, LEVEL_PURE, type, (Datum){.value = value}).value;
}

// ---- Setting up ----

static DualizeStatus make_machine(DualizeTheory *handle, void *argument) {
    const Checked *checked = api_statements(handle);
    Context *context = handle->context;
    const Declarations *declared = signature_declarations(checked->signature);
    DualizeMachine *machine = NEW(context, DualizeMachine);
    machine->meaning = (Interpretation){.context = context,
                                        .effect = signature_effect(checked->signature),
                                        .apply = apply,
                                        .convert = convert};
    machine->handle = handle;
    machine->checked = checked;
    machine->values.context = machine->spare.context = context;
    machine->frame.level = LEVEL_MODIFIER;
    for (size_t i = 0; i < declared->names.count; i++) {
        const Name *name = declared->names.items[i];
        interpretation_add_name(&machine->meaning, name);
        table_put(context, &machine->names, name->symbol->id, name);
    }
    for (size_t i = 0; i < declared->operations.count; i++)
        table_put(context, &machine->operations, declared->operations.items[i]->symbol->id,
                  declared->operations.items[i]);
    *(DualizeMachine **)argument = machine;
    return DUALIZE_OK;
}

DualizeMachine *dualize_machine(DualizeTheory *theory) {
    DualizeMachine *machine = NULL;
    return theory && api_run(theory, make_machine, &machine) == DUALIZE_OK ? machine : NULL;
}

static void set_callback(DualizeMachine *machine, uint64_t key, Callback callback) {
    if (!callback.callback)
        API_FAIL(machine->handle, "the callback for `%s` is NULL", callback.name);
    Callback *kept = NEW(machine->meaning.context, Callback);
    *kept = callback;
    table_put(machine->meaning.context, &machine->callbacks, key, kept);
}

static const void *define(DualizeMachine *machine, const void *argument) {
    Callback callback = *(const Callback *)argument;
    const Operation *operation = find(machine, &machine->operations, "operation", callback.name);
    callback.name = operation->symbol->text;
    set_callback(machine, key_of_operation(operation), callback);
    return machine;
}

DualizeStatus dualize_define(DualizeMachine *machine, const char *operation,
                             DualizeCallback *callback, void *data) {
    return machine_status(machine, define, &(Callback){callback, data, operation});
}

typedef struct {
    Callback callback;
    const char *lower;
    const char *upper;
} CastCallback;

static const void *define_cast(DualizeMachine *machine, const void *argument) {
    CastCallback cast = *(const CastCallback *)argument;
    const Name *lower = machine_name(machine, cast.lower);
    const Name *upper = machine_name(machine, cast.upper);
    if (!ordering_is_declared(lower, upper))
        API_FAIL(machine->handle, "the hierarchy does not list `%s <= %s`", cast.lower, cast.upper);
    cast.callback.name = conversion_name(machine, lower, upper);
    set_callback(machine, key_of_pair(lower->id, upper->id), cast.callback);
    return machine;
}

DualizeStatus dualize_define_cast(DualizeMachine *machine, const char *lower, const char *upper,
                                  DualizeCallback *callback, void *data) {
    return machine_status(machine, define_cast,
                          &(CastCallback){{callback, data, NULL}, lower, upper});
}

static const void *compile(DualizeMachine *machine, const void *argument) {
    Context *context = machine->meaning.context;
    if (!argument)
        API_FAIL(machine->handle, "the term is NULL");
    DualizeProgram *program = NEW(context, DualizeProgram);
    program->machine = machine;
    program->text = string_copy(context, argument, strlen(argument));
    const Expr *expr = parse_term(parser_new(context, machine->meaning.effect),
                                  phrase_of(context, "<term>", program->text));
    program->term = check_term(machine->checked, NULL, expr, NULL);
    return program;
}

const DualizeProgram *dualize_compile(DualizeMachine *machine, const char *term) {
    return machine_call(machine, compile, term);
}
