// The reader splits a lemma whose names may be equal into `L_distinct`, `L_i_eq_j` and so on. When
// each case is written and says what its name promises, `L` is stated whole and proved by deciding
// the equality of its names.
#include "coq/coqeffects/writer.h"

#include <string.h>

static const char DISTINCT[] = "_distinct";

typedef struct {
    Writer *writer;
    const Written *distinct;
    const char *stem;
    const NameVector *names;
    uint32_t *equal_to; // for each name so far, the first that it equals
    Table may_be_equal;
    Text script;
} Merger;

static const char *identification(const Merger *merger, uint32_t earlier, uint32_t later) {
    return string_printf(merger->writer->context, "_%s_eq_%s",
                         merger->names->items[earlier]->symbol->text,
                         merger->names->items[later]->symbol->text);
}

static const Written *case_at_hand(const Merger *merger) {
    Writer *writer = merger->writer;
    Text name = {.context = writer->context};
    text_append(&name, merger->stem);
    for (uint32_t i = 0; i < merger->names->count; i++)
        if (merger->equal_to[i] != i)
            text_append(&name, identification(merger, merger->equal_to[i], i));
    if (name.length == strlen(merger->stem))
        text_append(&name, DISTINCT);
    const Fact *fact =
        table_get(&writer->facts_by_name, symbol_of(writer->context, text_finish(&name))->id);
    return fact ? written_of(writer, fact) : NULL;
}

// The fact's variables, then its statement: with the names identified, if it is the first case.
static const char *as_text(const Merger *merger, const Written *written, const char **variables) {
    Writer *writer = merger->writer;
    const Scope *scope = fact_statement(written->fact)->scope;
    begin_locals(writer, written);
    for (uint32_t i = 0; written == merger->distinct && i < merger->names->count; i++)
        if (merger->equal_to[i] != i)
            spell_name_as(writer, merger->names->items[i], "");
    Text text = {.context = writer->context};
    write_variables(writer, &text, scope);
    Text words = {.context = writer->context};
    for (const char *at = text_finish(&text); *at; at++)
        if (*at != ' ' || (at[1] != ' ' && at[1] != '\0'))
            text_append_char(&words, *at);
    *variables = text_finish(&words);
    for (uint32_t i = 0; written == merger->distinct && i < merger->names->count; i++)
        spell_name_as(writer, merger->names->items[i],
                      name_word(writer, merger->names->items[merger->equal_to[i]], WORD_OF_NAME));
    text_append(&text, *variables);
    for (size_t i = 0; i < scope->variables.operations.count; i++)
        write_arrow(writer, &text, scope->variables.operations.items[i]->source,
                    scope->variables.operations.items[i]->target);
    write_sequent(writer, &text, written, true);
    end_locals(writer);
    return text_finish(&text);
}

static bool apply_case(Merger *merger, size_t indent) {
    const Written *found = case_at_hand(merger);
    const char *variables = NULL;
    if (!found || !found->factors)
        return false;
    const char *given = as_text(merger, found, &variables);
    if (strcmp(given, as_text(merger, merger->distinct, &variables)) != 0)
        return false;
    text_printf(&merger->script, "%*sapply (@%s%s); assumption.\n", (int)indent, "", found->name,
                variables);
    return true;
}

static bool may_join(const Merger *merger, uint32_t name, uint32_t first) {
    for (uint32_t i = 0; i < name; i++)
        if (merger->equal_to[i] == first && !table_has(&merger->may_be_equal, key_of_pair(i, name)))
            return false;
    return merger->equal_to[first] == first;
}

// The script that decides the names from number `next` on.
static bool decide_from(Merger *merger, const char *const *words, uint32_t next, size_t indent) {
    if (next == merger->names->count)
        return apply_case(merger, indent);
    for (uint32_t first = 0; first < next; first++) {
        if (!may_join(merger, next, first))
            continue;
        text_printf(&merger->script, "%*sdestruct (%s %s %s) as [<- | ?]. {\n", (int)indent, "",
                    merger->writer->dialect->decide, words[first], words[next]);
        merger->equal_to[next] = first;
        if (!decide_from(merger, words, next + 1, indent + 2))
            return false;
        text_printf(&merger->script, "%*s}\n", (int)indent, "");
    }
    merger->equal_to[next] = next;
    return decide_from(merger, words, next + 1, indent);
}

const char *stem_of_cases(Context *context, const Written *written) {
    const Symbol *name = fact_statement(written->fact)->name;
    if (name->length <= strlen(DISTINCT))
        return NULL;
    const size_t length = name->length - strlen(DISTINCT);
    return strcmp(name->text + length, DISTINCT) == 0 ? string_copy(context, name->text, length)
                                                      : NULL;
}

void write_whole_lemma(Writer *writer, const Written *distinct) {
    Context *context = writer->context;
    const Scope *scope = fact_statement(distinct->fact)->scope;
    Merger merger = {writer, distinct, stem_of_cases(context, distinct), &scope->variables.names,
                     .script.context = context};
    const size_t count = merger.names->count;
    merger.equal_to = NEW_ARRAY(context, uint32_t, count);
    const char **words = NEW_ARRAY(context, const char *, count);
    begin_locals(writer, distinct);
    for (uint32_t later = 0; later < count; later++) {
        words[later] = name_word(writer, merger.names->items[later], WORD_OF_NAME);
        for (uint32_t earlier = 0; earlier < later; earlier++) {
            const char *name = string_printf(context, "%s%s", merger.stem,
                                             identification(&merger, earlier, later));
            if (table_has(&writer->stated, symbol_of(context, name)->id))
                table_add(context, &merger.may_be_equal, key_of_pair(earlier, later));
        }
    }
    end_locals(writer);
    if (merger.may_be_equal.count == 0 || !decide_from(&merger, words, 0, 3))
        return;
    Written whole = *distinct;
    whole.name = spell_globally(context, &writer->spellings, merger.stem)->text;
    begin_locals(writer, &whole);
    write_statement(writer, "Theorem", &whole, &merger.may_be_equal);
    text_append(&writer->body, " Proof.\n   intros");
    write_variables(writer, &writer->body, scope);
    text_printf(&writer->body, "; intros.\n%s Qed.\n", text_finish(&merger.script));
    end_locals(writer);
}
