// In Coq two names may be equal unless a premise says otherwise, while a theory's name variables
// all differ. So a lemma `L` that is read from Coq becomes the theorems `L_distinct`, `L_i_eq_j`
// and so on. When each of them is written and says what its name promises, `L` is stated whole
// again, and proved by deciding which of its names are equal.
#include "coq/write/theorem.h"

#include "coq/write/published_facts.h"

#include <string.h>

static const char DISTINCT[] = "_distinct";

typedef struct {
    Exporter *exporter;
    const FactsByName *facts;
    const ExportedFact *distinct;
    const char *stem;
    const NameVector *names;
    const char **spellings; // of those names
    uint32_t *equal_to;     // for each name so far, the first that it equals
    Table may_be_equal;
    Text script;
} CaseMerger;

static const char *identification(const CaseMerger *merger, uint32_t earlier, uint32_t later) {
    return string_printf(merger->exporter->context, "_%s_eq_%s",
                         merger->names->items[earlier]->symbol->text,
                         merger->names->items[later]->symbol->text);
}

static const ExportedFact *case_at_hand(const CaseMerger *merger) {
    Context *context = merger->exporter->context;
    Text name = {.context = context};
    text_append(&name, merger->stem);
    for (uint32_t i = 0; i < merger->names->count; i++)
        if (merger->equal_to[i] != i)
            text_append(&name, identification(merger, merger->equal_to[i], i));
    if (name.length == strlen(merger->stem))
        text_append(&name, DISTINCT);
    return table_get(merger->facts, symbol_of(context, text_finish(&name))->id);
}

// The statement without its premises about names, and with every source in full: so equal texts
// are equal propositions. `variables` becomes what it binds.
static const char *as_text(const CaseMerger *merger, const ExportedFact *fact, Text *variables) {
    Exporter *exporter = merger->exporter;
    const Statement *statement = coq_enter_fact(exporter, fact, false);
    const uint32_t count = (uint32_t)statement->scope->variables.names.count;
    Table all = {0};
    for (uint32_t i = 0; i < count * count; i++)
        table_add(exporter->context, &all, key_of_pair(i / count, i % count));
    Text text = {.context = exporter->context};
    const StatementForm form = {.may_be_equal = &all,
                                .equal_to = fact == merger->distinct ? merger->equal_to : NULL};
    variables->length = 0;
    coq_append_proposition(exporter, &text, statement, form, variables, NULL);
    for (size_t i = 0; i <= statement->assumption_count; i++) {
        coq_append_type(exporter, &text, coq_stated_equation(statement, i).left->source);
        text_printf(&text, " %zu %zu", fact->factors[i][0], fact->factors[i][1]);
    }
    table_release(exporter->context, &all);
    return text_finish(&text);
}

static bool apply_case(CaseMerger *merger, size_t indent) {
    const ExportedFact *found = case_at_hand(merger);
    if (!found || !found->factors)
        return false;
    Text variables = {.context = merger->exporter->context};
    const char *given = as_text(merger, found, &variables);
    const bool is_the_case = strcmp(given, as_text(merger, merger->distinct, &variables)) == 0;
    coq_append_lines(&merger->script, indent, "apply (%s%s); assumption.", found->global->name,
                     text_string(&variables));
    text_release(&variables);
    return is_the_case;
}

static bool may_join(const CaseMerger *merger, uint32_t name, uint32_t first) {
    for (uint32_t i = 0; i < name; i++)
        if (merger->equal_to[i] == first && !table_has(&merger->may_be_equal, key_of_pair(i, name)))
            return false;
    return merger->equal_to[first] == first;
}

// The script that decides the names from number `next` on.
static bool decide_from(CaseMerger *merger, uint32_t next, size_t indent) {
    if (next == merger->names->count)
        return apply_case(merger, indent);
    for (uint32_t first = 0; first < next; first++) {
        if (!may_join(merger, next, first))
            continue;
        coq_append_lines(&merger->script, indent, "destruct (%s %s %s) as [<- | ?]. {",
                         merger->exporter->published->decide, merger->spellings[first],
                         merger->spellings[next]);
        merger->equal_to[next] = first;
        if (!decide_from(merger, next + 1, indent + 2))
            return false;
        coq_append_lines(&merger->script, indent, "}");
    }
    merger->equal_to[next] = next;
    return decide_from(merger, next + 1, indent);
}

const char *coq_stem_of_cases(Context *context, const ExportedFact *fact) {
    const Symbol *name = fact_statement(fact->certified.fact)->name;
    if (name->length <= strlen(DISTINCT))
        return NULL;
    const size_t length = name->length - strlen(DISTINCT);
    return strcmp(name->text + length, DISTINCT) == 0 ? string_copy(context, name->text, length)
                                                      : NULL;
}

// Two proofs of `Val i = T` need not be equal, so names of given types are not identified.
static void find_possible_equalities(CaseMerger *merger) {
    Context *context = merger->exporter->context;
    for (uint32_t later = 0; later < merger->names->count; later++) {
        const Name *name = merger->names->items[later];
        merger->spellings[later] = coq_spelling(merger->exporter, KEY_NAME, name->id);
        for (uint32_t earlier = 0; earlier < later && !name_has_given_type(name); earlier++) {
            const char *theorem = string_printf(context, "%s%s", merger->stem,
                                                identification(merger, earlier, later));
            if (table_has(merger->facts, symbol_of(context, theorem)->id))
                table_add(context, &merger->may_be_equal, key_of_pair(earlier, later));
        }
    }
}

void coq_append_whole_lemma(Exporter *exporter, Text *text, const FactsByName *facts,
                            const ExportedFact *distinct) {
    Context *context = exporter->context;
    const Statement *statement = coq_enter_fact(exporter, distinct, false);
    const size_t count = statement->scope->variables.names.count;
    CaseMerger merger = {exporter,
                         facts,
                         distinct,
                         coq_stem_of_cases(context, distinct),
                         &statement->scope->variables.names,
                         NEW_ARRAY(context, const char *, count),
                         NEW_ARRAY(context, uint32_t, count),
                         .script.context = context};
    exporter->current = NULL;
    coq_begin_statement(exporter, statement);
    find_possible_equalities(&merger);
    if (merger.may_be_equal.count == 0 || !decide_from(&merger, 0, 3))
        return;
    const char *name = coq_name(&exporter->namer, EXTENT_FILE, merger.stem);
    Text claim = {.context = context};
    Text variables = {.context = context};
    coq_append_proposition(exporter, &claim, coq_enter_fact(exporter, distinct, true),
                           (StatementForm){.may_be_equal = &merger.may_be_equal}, &variables, NULL);
    text_append_char(text, '\n');
    coq_append_doc(text, 1, distinct->certified.doc);
    coq_append_lines(text, 1, "Theorem %s :%s.\nProof.\n  intros%s; intros.", name,
                     text_finish(&claim), text_finish(&variables));
    text_printf(text, "%s Qed.\n", text_finish(&merger.script));
}
