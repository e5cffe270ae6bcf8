// Declaring types, names and operations: either in the signature, for a whole theory, or in a
// scope, as the variables of one theorem.
#include "core/store.h"

static Name *new_name(Signature *signature, NameKind kind, const Scope *scope,
                      const Symbol *symbol) {
    static const NameVector NONE = {0};
    Name *name = NEW(signature->context, Name);
    *name = (Name){.kind = kind,
                   .id = signature->name_count++,
                   .symbol = symbol,
                   .scope = scope,
                   .parents = &NONE,
                   .children = &NONE};
    return name;
}

static const Type *own_value_type(Signature *signature, const Name *name) {
    const Mentions mentions = {.other = name->kind == NAME_OTHER};
    const Type shape = {
        .kind = TYPE_VALUE, .size = 1, .mentions = mentions, .scope = name->scope, .name = name};
    return intern_type(signature, &shape);
}

Signature *signature_new(Context *context, SignatureOptions options) {
    Signature *signature = NEW(context, Signature);
    signature->context = context;
    signature->options = options;
    signature->lasting.arena.context = context;
    signature->scratch.arena.context = context;
    signature->unit = intern_type(signature, &(Type){.kind = TYPE_UNIT, .size = 1});
    const Symbol *word = symbol_of(context, word_text(options.effect, WORD_OTHER));
    Name *other = new_name(signature, NAME_OTHER, NULL, word);
    other->value = own_value_type(signature, other);
    signature->other = other;
    return signature;
}

Context *signature_context(const Signature *signature) {
    return signature->context;
}

Effect signature_effect(const Signature *signature) {
    return signature->options.effect;
}

bool signature_is_closed(const Signature *signature) {
    return signature->options.closed;
}

bool signature_is_erased(const Signature *signature) {
    return signature->options.erased;
}

const Declarations *signature_declarations(const Signature *signature) {
    return &signature->declarations;
}

const Name *signature_other(const Signature *signature) {
    return signature->other;
}

Flaw signature_flaw(const Signature *signature) {
    return signature->flaw;
}

void signature_seal(Signature *signature) {
    signature->sealed = true;
}

Scope *scope_new(Signature *signature) {
    return NEW(signature->context, Scope);
}

// Where a declaration goes; NULL once that is sealed.
static Declarations *open_declarations(Signature *signature, Scope *scope) {
    REQUIRE(!(scope ? scope->sealed : signature->sealed), FLAW_SEALED);
    return scope ? &scope->variables : &signature->declarations;
}

static bool is_meaningful_in(const Scope *scope, const Type *type) {
    return (!type->scope || type->scope == scope) && !type->mentions.other &&
           !type->mentions.generic;
}

const Type *declare_type(Signature *signature, Scope *scope, const Symbol *symbol) {
    Declarations *declarations = open_declarations(signature, scope);
    if (!declarations)
        return NULL;
    const Type shape = {.kind = scope ? TYPE_VARIABLE : TYPE_BASE,
                        .size = 1,
                        .index = (uint32_t)declarations->types.count,
                        .scope = scope,
                        .symbol = symbol};
    const Type *type = intern_type(signature, &shape);
    PUSH(signature->context, &declarations->types, type);
    return type;
}

const Operation *declare_operation(Signature *signature, Scope *scope, const Symbol *symbol,
                                   Level level, const Type *source, const Type *target) {
    Declarations *declarations = open_declarations(signature, scope);
    if (!declarations || !source || !target)
        return NULL;
    REQUIRE(is_meaningful_in(scope, source) && is_meaningful_in(scope, target), FLAW_SCOPE);
    Operation *operation = NEW(signature->context, Operation);
    *operation = (Operation){.id = signature->operation_count++,
                             .index = (uint32_t)declarations->operations.count,
                             .level = level,
                             .symbol = symbol,
                             .source = source,
                             .target = target,
                             .scope = scope};
    PUSH(signature->context, &declarations->operations, operation);
    return operation;
}

static Name *add_name(Signature *signature, Scope *scope, const Symbol *symbol) {
    Declarations *declarations = open_declarations(signature, scope);
    if (!declarations)
        return NULL;
    Name *name = new_name(signature, scope ? NAME_VARIABLE : NAME_DECLARED, scope, symbol);
    name->index = (uint32_t)declarations->names.count;
    PUSH(signature->context, &declarations->names, name);
    return name;
}

const Name *declare_typed_name(Signature *signature, Scope *scope, const Symbol *symbol,
                               const Type *value) {
    if (!value)
        return NULL;
    REQUIRE(is_meaningful_in(scope, value), FLAW_SCOPE);
    Name *name = add_name(signature, scope, symbol);
    if (name)
        name->value = value;
    return name;
}

const Name *declare_name(Signature *signature, const Symbol *symbol, const Type *value) {
    return declare_typed_name(signature, NULL, symbol, value);
}

const Name *declare_name_variable(Signature *signature, Scope *scope, const Symbol *symbol) {
    Name *name = add_name(signature, scope, symbol);
    if (name)
        name->value = own_value_type(signature, name);
    return name;
}
