// Packs a theorem's kernel steps into the two attributes that unfolding.h describes, so that the
// page can show them on demand. Terms and derivations may be very deep, so both are walked with a
// stack of their own.
#include "render/html/unfolding.h"

#include "syntax/show.h"

static Context *context_of(const Unfolding *unfolding) {
    return unfolding->terms.context;
}

Unfolding unfolding_new(const TheoryView *view, const TheoryView *dual) {
    Context *context = view->lexicon.context;
    Unfolding unfolding = {
        .view = view, .dual = dual, .terms.context = context, .steps.context = context};
    for (size_t i = 0; i < view->checked->reports.count; i++) {
        const Fact *fact = view->checked->reports.items[i].fact;
        if (fact)
            table_put(context, &unfolding.dual_facts, fact_id(fact),
                      dual->checked->reports.items[i].written->header.name.symbol);
    }
    return unfolding;
}

static void put_identifier(Text *text, const Symbol *symbol, const Symbol *dual) {
    text_printf(text, ",:%s", symbol->text);
    if (dual && dual != symbol)
        text_printf(text, "/%s", dual->text);
}

static void put_place(Text *text, const Table *places, uint32_t id) {
    size_t place = 0;
    table_get_index(places, id, &place);
    text_printf(text, ",%zu", place);
}

// The dual's declarations are in the same order as the theory's.
static const Declarations *dual_declarations(const Unfolding *unfolding, const Scope *scope) {
    return scope ? &unfolding->dual->report->statement.scope->variables
                 : signature_declarations(unfolding->dual->checked->signature);
}

static void put_name(Unfolding *unfolding, const Name *name) {
    const Name *dual = name->kind == NAME_OTHER
                           ? name
                           : dual_declarations(unfolding, name->scope)->names.items[name->index];
    put_identifier(&unfolding->terms, name->symbol, dual->symbol);
}

static void put_operation(Unfolding *unfolding, const Operation *operation) {
    const Declarations *dual = dual_declarations(unfolding, operation->scope);
    put_identifier(&unfolding->terms, operation->symbol,
                   dual->operations.items[operation->index]->symbol);
}

// A term variable has the kind after the last, so that it can be set in italics.
static void put_term(Unfolding *unfolding, const Term *term) {
    Text *text = &unfolding->terms;
    const bool is_variable = term->kind == TERM_OPERATION && term->operation->scope;
    text_printf(text, "%s%d,%d", text->length > 0 ? " " : "", (int)term->kind + is_variable,
                (int)term->level);
    if (term->kind == TERM_OPERATION)
        put_operation(unfolding, term->operation);
    if (term->kind == TERM_LOOKUP || term->kind == TERM_UPDATE || term->kind == TERM_VIEW)
        put_name(unfolding, term->name);
    if (term->kind == TERM_VIEW)
        put_name(unfolding, term->above);
    for (size_t i = 0; i < term_part_count(term); i++) {
        if (term->kind == TERM_TUPLE)
            put_name(unfolding, term->clauses[i].name);
        put_place(text, &unfolding->term_places, term_part(term, i)->id);
    }
    table_put_index(context_of(unfolding), &unfolding->term_places, term->id,
                    unfolding->term_places.count);
}

static void pack_term(Unfolding *unfolding, const Term *root) {
    if (table_has(&unfolding->term_places, root->id))
        return;
    Context *context = context_of(unfolding);
    TermVector pending = {0};
    PUSH(context, &pending, root);
    while (pending.count > 0) {
        const Term *term = LAST(&pending);
        const size_t count = pending.count;
        for (size_t i = 0; i < term_part_count(term); i++)
            if (!table_has(&unfolding->term_places, term_part(term, i)->id))
                PUSH(context, &pending, term_part(term, i));
        if (pending.count > count)
            continue;
        pending.count--;
        if (!table_has(&unfolding->term_places, term->id))
            put_term(unfolding, term);
    }
    RELEASE(context, &pending);
}

static void put_citation(Unfolding *unfolding, const Inference *inference) {
    if (inference->rule == RULE_LEMMA)
        put_identifier(&unfolding->steps, fact_statement(inference->fact)->name,
                       table_get(&unfolding->dual_facts, fact_id(inference->fact)));
    if (inference->rule == RULE_ASSUMPTION)
        put_identifier(&unfolding->steps,
                       unfolding->view->report->statement.assumptions[inference->assumption].label,
                       unfolding->dual->report->statement.assumptions[inference->assumption].label);
}

static void put_step(Unfolding *unfolding, const Step *step) {
    Text *text = &unfolding->steps;
    const Inference inference = step_inference(step);
    const Equation equation = step_equation(step);
    pack_term(unfolding, equation.left);
    pack_term(unfolding, equation.right);
    text_printf(text, "%s%d,%d", text->length > 0 ? " " : "", (int)inference.rule,
                equation.strength == WEAK);
    put_place(text, &unfolding->term_places, equation.left->id);
    put_place(text, &unfolding->term_places, equation.right->id);
    put_citation(unfolding, &inference);
    for (size_t i = 0; i < inference.premise_count; i++)
        put_place(text, &unfolding->step_places, step_id(inference.premises[i]));
    table_put_index(context_of(unfolding), &unfolding->step_places, step_id(step),
                    unfolding->step_places.count);
}

// Stops early when the theorem is past the limit.
static void pack_derivation(Unfolding *unfolding, const Step *root) {
    Context *context = context_of(unfolding);
    StepVector pending = {0};
    PUSH(context, &pending, root);
    while (pending.count > 0 && unfolding->step_places.count <= LIMIT_UNFOLDED_STEPS) {
        const Step *step = LAST(&pending);
        const Inference inference = step_inference(step);
        const size_t count = pending.count;
        for (size_t i = inference.premise_count; i-- > 0;)
            if (!table_has(&unfolding->step_places, step_id(inference.premises[i])))
                PUSH(context, &pending, inference.premises[i]);
        if (pending.count > count)
            continue;
        pending.count--;
        if (!table_has(&unfolding->step_places, step_id(step)))
            put_step(unfolding, step);
    }
    RELEASE(context, &pending);
}

// `closing` is the proof's conclusion for the last link, which takes what is left; otherwise NULL.
static StepRange pack_link(Unfolding *unfolding, const Link *link, const Step *closing) {
    const LinkReport *report = view_link(unfolding->view, link);
    if (!report || !report->step)
        return (StepRange){0};
    StepRange range = {.first = unfolding->step_places.count};
    pack_derivation(unfolding, report->step);
    if (closing)
        pack_derivation(unfolding, closing);
    range.count = unfolding->step_places.count - range.first;
    if (range.count == 0)
        range.count = table_get_index(&unfolding->step_places, step_id(report->step), &range.first);
    return range;
}

void unfolding_pack(Unfolding *unfolding) {
    Context *context = context_of(unfolding);
    const TheoryView *view = unfolding->view;
    const Step *conclusion = view->report->fact ? fact_proof(view->report->fact) : NULL;
    unfolding->terms.length = unfolding->steps.length = unfolding->ranges.count = 0;
    table_clear(context, &unfolding->term_places);
    table_clear(context, &unfolding->step_places);
    for (size_t i = 0; i < view->step_count; i++) {
        const WrittenStep *step = &view->steps[i];
        for (size_t j = 0; j < step->link_count; j++) {
            const bool is_last = i + 1 == view->step_count && j + 1 == step->link_count;
            const StepRange range =
                pack_link(unfolding, &step->links[j], is_last ? conclusion : NULL);
            PUSH(context, &unfolding->ranges, range);
        }
    }
    if (unfolding->step_places.count <= LIMIT_UNFOLDED_STEPS)
        return;
    unfolding->terms.length = unfolding->steps.length = 0;
    for (size_t i = 0; i < unfolding->ranges.count; i++)
        unfolding->ranges.items[i].count = 0;
}

const char *unfolding_words(Context *context, Effect effect) {
    Text text = {.context = context};
    for (TermKind kind = 0; kind < (TermKind)TERM_OPERATION; kind++)
        text_printf(
            &text, "%s%s/%s", kind > 0 ? " " : "",
            word_text(effect, CONSTRUCTOR_TABLE[constructor_of_term(kind)].word),
            word_text(effect_dual(effect), CONSTRUCTOR_TABLE[constructor_of_term(kind)].word));
    return text_finish(&text);
}

const char *unfolding_rules(Context *context, Effect effect) {
    Text text = {.context = context};
    for (Rule rule = 0; rule < RULE_COUNT; rule++)
        text_printf(&text, "%s%s/%s", rule > 0 ? " " : "", rule_name(effect, rule),
                    rule_name(effect_dual(effect), rule));
    return text_finish(&text);
}
