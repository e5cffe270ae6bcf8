// Starts a check. The types, names, hierarchy, operations and definitions of a theory and of all
// its imports go into one signature, one kind after the other. Every fault of one kind is reported,
// and then the work stops, since later kinds would only repeat those faults.
#include "check/checker.h"

typedef struct {
    Checker *checker;
    Environment *environment;
    const Theory *theory;
    size_t index;
} Item;

static void declare_type_item(void *argument) {
    const Item *item = argument;
    const Header *header = &item->theory->types.items[item->index];
    const Type *type = declare_type(item->environment->signature, NULL, header->name.symbol);
    environment_declare(item->environment, SPACE_TYPE, (Declaration){&header->name, .type = type});
    if (header->dual)
        table_put(item->checker->context, &item->checker->dual_types, header->dual->id,
                  item->theory);
}

static void declare_name_item(void *argument) {
    const Item *item = argument;
    const NameDeclaration *declaration = &item->theory->names.items[item->index];
    const Identifier *name = &declaration->header.name;
    const Type *value = resolve_type(item->environment, declaration->value);
    const Name *location = declare_name(item->environment->signature, name->symbol, value);
    environment_declare(item->environment, SPACE_NAME, (Declaration){name, .location = location});
}

static void declare_ordering_item(void *argument) {
    const Item *item = argument;
    const Ordering *ordering = &item->theory->hierarchy.items[item->index];
    const Name *lower = environment_require_name(item->environment, ordering->lower, false, false);
    const Name *upper = environment_require_name(item->environment, ordering->upper, false, false);
    if (!declare_below(item->environment->signature, lower, upper))
        fail(item->checker->context, ordering->lower.position,
             "`%s <= %s` makes a cycle in the hierarchy: `%s` is below `%s` already",
             lower->symbol->text, upper->symbol->text, upper->symbol->text, lower->symbol->text);
}

static void declare_operation_item(void *argument) {
    const Item *item = argument;
    const OperationDeclaration *declaration = &item->theory->operations.items[item->index];
    const Identifier *name = &declaration->header.name;
    const Operation *operation =
        resolve_arrow(item->environment, NULL, name->symbol, &declaration->arrow);
    environment_declare(item->environment, SPACE_TERM, (Declaration){name, .operation = operation});
}

static void declare_definition_item(void *argument) {
    const Item *item = argument;
    Macro *macro = NEW(item->checker->context, Macro);
    macro->definition = &item->theory->definitions.items[item->index];
    environment_declare(item->environment, SPACE_TERM,
                        (Declaration){&macro->definition->header.name, .macro = macro});
}

static void resolve_definition_item(void *argument) {
    const Item *item = argument;
    const Symbol *symbol = item->theory->definitions.items[item->index].header.name.symbol;
    resolve_definition(item->environment,
                       environment_find(item->environment, SPACE_TERM, symbol, false)->macro);
}

typedef enum {
    PASS_TYPES,
    PASS_NAMES,
    PASS_HIERARCHY,
    PASS_OPERATIONS,
    PASS_DEFINITIONS,
    PASS_BODIES,
    PASS_COUNT,
} DeclarationPass;

static bool run_pass(Checker *checker, const Theory *theory, DeclarationPass pass) {
    const struct {
        void (*declare)(void *);
        size_t count;
    } passes[PASS_COUNT] = {
        [PASS_TYPES] = {declare_type_item, theory->types.count},
        [PASS_NAMES] = {declare_name_item, theory->names.count},
        [PASS_HIERARCHY] = {declare_ordering_item, theory->hierarchy.count},
        [PASS_OPERATIONS] = {declare_operation_item, theory->operations.count},
        [PASS_DEFINITIONS] = {declare_definition_item, theory->definitions.count},
        [PASS_BODIES] = {resolve_definition_item, theory->definitions.count},
    };
    environment_enter(checker->environment, theory);
    bool is_well_formed = true;
    for (Item item = {checker, checker->environment, theory, 0}; item.index < passes[pass].count;
         item.index++)
        is_well_formed &= context_try(checker->context, passes[pass].declare, &item);
    return is_well_formed;
}

static bool declare_theories(Checker *checker) {
    bool is_well_formed = true;
    for (DeclarationPass pass = PASS_TYPES; is_well_formed && pass < PASS_COUNT; pass++)
        for (size_t i = 0; i < checker->theories.count; i++)
            is_well_formed &= run_pass(checker, checker->theories.items[i], pass);
    return is_well_formed;
}

static void list_facts(Checker *checker, bool axioms) {
    for (size_t i = 0; i < checker->theories.count; i++) {
        const Theory *theory = checker->theories.items[i];
        const size_t count = axioms ? theory->axioms.count : theory->theorems.count;
        for (size_t j = 0; j < count; j++) {
            const TheoremReport entry = {.written = axioms ? &theory->axioms.items[j]
                                                           : &theory->theorems.items[j],
                                         .home = theory,
                                         .is_axiom = axioms,
                                         .is_imported = i + 1 < checker->theories.count,
                                         .status = STATUS_UNKNOWN};
            const Symbol *name = entry.written->header.name.symbol;
            size_t place = checker->checked->reports.count;
            if (!symbol_map_get(&checker->facts, name, &place))
                symbol_map_put(checker->context, &checker->facts, name, place);
            PUSH(checker->context, &checker->checked->reports, entry);
        }
    }
}

bool checker_start(Checker *checker, Context *context, const Theory *theory, CheckOptions options) {
    Checked *checked = NEW(context, Checked);
    *checker = (Checker){.context = context, .options = options, .checked = checked};
    checked->theory = theory;
    checked->signature =
        signature_new(context, (SignatureOptions){theory->effect, theory->closed, options.erase});
    checked->environment = checker->environment = environment_new(checked->signature);
    theory_closure(context, theory, &checker->theories);
    if (!declare_theories(checker))
        return false;
    checked->kernel =
        kernel_new(checked->signature, options.keep_proofs ? KEEP_STEPS : DISCARD_STEPS);
    checker->prover = prover_new(checked->kernel);
    checker->signature_cache = signature_cache_new(checked->kernel);
    checker->axiom_lists = axiom_lists_new(checked->kernel);
    list_facts(checker, true);
    signature_cache_limit_axioms(checker->signature_cache, checked->reports.count);
    list_facts(checker, false);
    return true;
}
