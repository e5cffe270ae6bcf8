// Statements for STATES and EXCEPTIONS, in the form that their authors use:
//
//     forall (X : Type) (i j : Loc) (f : term (Val i) X), i <> j -> RO f -> assumption -> claim
//
// The value type of a name is abstract there. So a lemma about name variables has a second form,
// for names whose type is known, in which each variable comes with a proof of `Val i = V_i`.
#include "coq/write/published_facts.h"

typedef struct {
    Exporter *exporter;
    const Declarations *variables;
    Text binders;
    Text *names;
} PublishedBinders;

static const char *bound(PublishedBinders *binding, const char *name) {
    if (binding->names)
        text_printf(binding->names, " %s", name);
    return name;
}

static const char *name_at(const PublishedBinders *binding, size_t index) {
    return coq_spelling(binding->exporter, KEY_NAME, binding->variables->names.items[index]->id);
}

static void bind_types_and_names(PublishedBinders *binding, const uint32_t *equal_to) {
    Exporter *exporter = binding->exporter;
    const Declarations *variables = binding->variables;
    Text *text = &binding->binders;
    for (size_t i = 0; i < variables->types.count; i++)
        text_printf(
            text, i == 0 ? " (%s" : " %s",
            bound(binding, coq_spelling(exporter, KEY_TYPE, variables->types.items[i]->id)));
    text_append(text, variables->types.count > 0 ? " : Type)" : "");
    for (size_t i = 0; i < variables->names.count; i++) {
        if (equal_to && equal_to[i] != i)
            table_put(exporter->context, &exporter->locals,
                      key_of_pair(KEY_NAME, variables->names.items[i]->id),
                      name_at(binding, equal_to[i]));
        else
            text_printf(text, i == 0 ? " (%s" : " %s", bound(binding, name_at(binding, i)));
    }
    if (variables->names.count > 0)
        text_printf(text, " : %s)", exporter->published->name_type);
}

// First those that are given no type, since the type of another may mention theirs.
static void bind_value_types(PublishedBinders *binding, bool are_given) {
    Exporter *exporter = binding->exporter;
    Context *context = exporter->context;
    for (size_t i = 0; i < binding->variables->names.count; i++) {
        const Name *name = binding->variables->names.items[i];
        if (name_has_given_type(name) != are_given)
            continue;
        if (!are_given)
            text_printf(
                &binding->binders, " (%s : Type)",
                bound(binding, coq_name_local(exporter, KEY_TYPE, name->value->id,
                                              string_printf(context, "V_%s", name->symbol->text))));
        text_printf(
            &binding->binders, " (%s : Val %s = ",
            bound(binding, coq_name_local(exporter, KEY_TYPING, name->id,
                                          string_printf(context, "%s_type", name->symbol->text))),
            name_at(binding, i));
        coq_append_type(exporter, &binding->binders, name->value);
        text_append(&binding->binders, name->value->kind == TYPE_PRODUCT ? "%type :> Type)" : ")");
    }
}

static void bind_terms(PublishedBinders *binding) {
    Exporter *exporter = binding->exporter;
    const OperationVector *terms = &binding->variables->operations;
    for (size_t i = 0, first = 0; i < terms->count; i++) {
        const Operation *term = terms->items[i];
        text_printf(&binding->binders, i == first ? " (%s" : " %s",
                    bound(binding, coq_spelling(exporter, KEY_OPERATION, term->id)));
        if (i + 1 < terms->count && terms->items[i + 1]->source == term->source &&
            terms->items[i + 1]->target == term->target)
            continue;
        text_append(&binding->binders, " : ");
        coq_append_arrow(exporter, &binding->binders, term, false);
        text_append_char(&binding->binders, ')');
        first = i + 1;
    }
}

static void append_conditions(PublishedBinders *binding, Text *text, const Table *may_be_equal) {
    Exporter *exporter = binding->exporter;
    Context *context = exporter->context;
    const NameVector *names = &binding->variables->names;
    for (uint32_t i = 0; i < names->count; i++) {
        for (uint32_t j = i + 1; j < names->count; j++) {
            if (may_be_equal && table_has(may_be_equal, key_of_pair(i, j)))
                continue;
            const char *wish =
                string_printf(context, "%s_ne_%s", name_at(binding, i), name_at(binding, j));
            table_put(context, &exporter->apart,
                      key_of_pair(names->items[i]->id, names->items[j]->id),
                      bound(binding, coq_name(&exporter->namer, EXTENT_STATEMENT, wish)));
            text_printf(text, "%s <> %s -> ", name_at(binding, i), name_at(binding, j));
        }
    }
    for (size_t i = 0; i < binding->variables->operations.count; i++) {
        const Operation *term = binding->variables->operations.items[i];
        if (term->level == LEVEL_MODIFIER)
            continue;
        const char *name = coq_spelling(exporter, KEY_OPERATION, term->id);
        bound(binding, coq_name_local(exporter, KEY_LEVEL, term->id,
                                      string_printf(context, "%s_level", name)));
        text_printf(text, "%s %s -> ", exporter->published->levels[term->level], name);
    }
}

void coq_append_proposition(Exporter *exporter, Text *text, const Statement *statement,
                            StatementForm form, Text *variables, Text *hypotheses) {
    PublishedBinders binding = {
        exporter, &statement->scope->variables, {.context = exporter->context}, variables};
    coq_begin_statement(exporter, statement);
    bind_types_and_names(&binding, form.equal_to);
    if (form.is_at_known_types)
        bind_value_types(&binding, false);
    bind_value_types(&binding, true);
    bind_terms(&binding);
    text_printf(text, binding.binders.length > 0 ? " forall%s,\n  " : "%s\n  ",
                text_string(&binding.binders));
    text_release(&binding.binders);
    binding.names = hypotheses;
    append_conditions(&binding, text, form.may_be_equal);
    for (uint32_t i = 0; i < statement->assumption_count; i++) {
        bound(&binding, coq_spelling(exporter, KEY_ASSUMPTION, i));
        coq_append_equation(exporter, text, statement->assumptions[i].equation);
        text_append(text, " -> ");
    }
    coq_append_equation(exporter, text, statement->claim);
}

bool coq_needs_known_types(const Exporter *exporter, Inference inference) {
    const NameVector *names = &fact_statement(inference.fact)->scope->variables.names;
    for (size_t i = 0; i < names->count; i++) {
        const Name *name = inference.instance.names[i];
        if (!name_has_given_type(names->items[i]) && !exporter->is_in_users_file &&
            (name->kind == NAME_DECLARED || name_has_given_type(name)))
            return true;
    }
    return false;
}

static Expression *type_argument(Exporter *exporter, const Type *type, bool is_explicit) {
    if (is_explicit)
        return coq_type(exporter, type);
    Text text = {.context = exporter->context};
    coq_append_type(exporter, &text, type);
    return coq_atom(&exporter->graph, text_finish(&text));
}

static Expression *term_argument(Exporter *exporter, const Term *term, bool is_explicit) {
    if (is_explicit)
        return coq_term(exporter, term);
    Text text = {.context = exporter->context};
    coq_append_side(exporter, &text,
                    (CoqSide){.term = coq_without_forks(exporter->signature, term)});
    return coq_atom(&exporter->graph, text_finish(&text));
}

Expression *coq_published_instance(Exporter *exporter, Inference inference, bool is_explicit) {
    Context *context = exporter->context;
    const ExportedFact *fact = coq_fact(exporter, inference.fact);
    const Declarations *variables = &fact_statement(inference.fact)->scope->variables;
    const Instance instance = inference.instance;
    const bool is_known = coq_needs_known_types(exporter, inference);
    if (fact_is_axiom(inference.fact))
        coq_need(exporter, fact->global);
    for (size_t i = 0; i < fact->global->needs.count; i++)
        coq_need(exporter, fact->global->needs.items[i]);
    ExpressionVector parts = {0};
    PUSH(context, &parts,
         coq_atom(&exporter->graph, is_known ? fact->at_known_types : fact->global->name));
    for (size_t i = 0; i < variables->types.count; i++)
        PUSH(context, &parts, type_argument(exporter, instance.types[i], is_explicit));
    for (size_t i = 0; i < variables->names.count; i++)
        PUSH(context, &parts, coq_name_of(exporter, instance.names[i]));
    for (size_t round = !is_known; round < 2; round++) {
        for (size_t i = 0; i < variables->names.count; i++) {
            if (name_has_given_type(variables->names.items[i]) != (round == 1))
                continue;
            if (round == 0)
                PUSH(context, &parts, coq_atom(&exporter->graph, "_"));
            PUSH(context, &parts,
                 coq_atom(&exporter->graph, coq_typing(exporter, instance.names[i])));
        }
    }
    for (size_t i = 0; i < variables->operations.count; i++)
        PUSH(context, &parts, term_argument(exporter, instance.terms[i], is_explicit));
    Expression *applied =
        parts.count == 1 ? parts.items[0]
                         : coq_expression(&exporter->graph, "h", "$1", parts.items, parts.count);
    RELEASE(context, &parts);
    return applied;
}

// The libraries' own tactic does not know `lookup_as`.
const char *coq_level_tactic(Exporter *exporter) {
    bool has_known_types = signature_declarations(exporter->signature)->names.count > 0;
    const NameVector *names = &exporter->statement->scope->variables.names;
    for (size_t i = 0; i < names->count; i++)
        has_known_types |= name_has_given_type(names->items[i]);
    if (!has_known_types || exporter->is_in_users_file)
        return exporter->published->decorate;
    exporter->modules[MODULE_NAMES] = true;
    return "by_level";
}
