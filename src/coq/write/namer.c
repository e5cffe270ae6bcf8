// Coq has one namespace where a theory has four, and a name hides any older one. So no identifier
// is given twice, and none that the certificate's own text uses.
#include "coq/write/namer.h"

#include "base/symbol.h"
#include "base/text.h"
#include "coq/text.h"
#include "coq/write/published.h"

#include <string.h>

static const char OWN_WORDS[] =
    "Ax Dualize I Mem Model None Ops Some absent absent_at absent_cons accessor apart apart_sym"
    " assign assoc axioms below_refl below_trans bool bundle bundled case case_effect case_value"
    " cast cast_compose cast_id catch catcher clause combine compose compose_is contract"
    " contract_both contract_effect contract_value copair copair_is copair_left copair_right"
    " copair_unique cotuple cotuple_tag cotuple_unlisted cover cover_nothing derivable derivation"
    " downcast downcast_value effect empty empty_unique eq_refl every_listed_name every_name"
    " exception expand expand_both expand_effect expand_value forget forget_unique fork"
    " fork_effect fork_value fst functions get holds id id_left id_right in1 in2 inl inr is joined"
    " leaf listed_here listed_later location lookup lookup_below lookup_other lookup_tuple"
    " lookup_unlisted lookup_update memory model modifier name narrow neutral no_clause no_name o"
    " observe observed of_function one_more only only_below operations other other_absent pair"
    " pair_is pair_left pair_right pair_unique payload peek peek_value pi1 pi2 propagator pure"
    " pure_is_accessor pure_is_propagator raise raised read refl repl snd sort state strengthen"
    " strong subst sym tag term throw trans true truths tt tuple type unlisted_cons"
    " unlisted_nil untag untag_below untag_other untag_tag update val_other values view"
    " view_compose view_id weak weak_repl weak_subst weaken widen write";

// For the published libraries `step1`, `term1` and `level1` are reserved too, with any number.
static bool is_reserved_in_coq(const Namer *namer, const char *name) {
    if (!namer->is_for_published)
        return coq_is_listed(OWN_WORDS, name);
    const size_t letters = strcspn(name, "0123456789");
    return coq_is_listed(PUBLISHED_WORDS, name) ||
           (name[letters] != '\0' &&
            coq_is_listed("step term level", string_copy(namer->context, name, letters)));
}

void coq_namer_next_statement(Namer *namer) {
    namer->statement++;
}

// A name for the file may be declared above earlier statements, so it avoids their names too.
static const char *take(Namer *namer, Extent extent, const char *name) {
    const Symbol *symbol = symbol_of(namer->context, name);
    size_t owner = 0;
    if (table_get_index(&namer->owners, symbol->id, &owner) &&
        (extent == EXTENT_FILE || owner == SIZE_MAX || owner == namer->statement))
        return NULL;
    table_put_index(namer->context, &namer->owners, symbol->id,
                    extent == EXTENT_FILE ? SIZE_MAX : namer->statement);
    return symbol->text;
}

const char *coq_numbered_name(Namer *namer, Extent extent, const char *stem) {
    Context *context = namer->context;
    const uint32_t statement = extent == EXTENT_FILE ? UINT32_MAX : namer->statement;
    const uint64_t key = key_of_pair(statement, symbol_of(context, stem)->id);
    size_t number = 0;
    table_get_index(&namer->counters, key, &number);
    Text text = {.context = context};
    const char *name = NULL;
    while (!name) {
        text.length = 0;
        text_printf(&text, "%s%zu", stem, ++number);
        if (!is_reserved_in_coq(namer, text_string(&text)))
            name = take(namer, extent, text_string(&text));
    }
    table_put_index(context, &namer->counters, key, number);
    text_release(&text);
    return name;
}

const char *coq_name(Namer *namer, Extent extent, const char *wish) {
    Text text = {.context = namer->context};
    text_append(&text, coq_identifier(namer->context, wish));
    if (is_reserved_in_coq(namer, text_string(&text)))
        text_append_char(&text, namer->is_for_published ? '\'' : '_');
    const char *name = take(namer, extent, text_string(&text));
    if (!name) {
        text_append_char(&text, '_');
        name = coq_numbered_name(namer, extent, text_string(&text));
    }
    text_release(&text);
    return name;
}
