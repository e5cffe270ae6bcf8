// The last chain of each outline takes the place of its `auto`, between the terms that the user
// wrote; the other chains become steps of their own before it, under labels that the theorem does
// not use for anything else. All that the user wrote stays as it is.
#include "check/prove.h"

#include "auto/outline.h"
#include "base/text.h"
#include "syntax/print.h"
#include "typing/reify.h"

enum { SYMBOLS_ON_ONE_LINE = 16 };

typedef VECTOR(Link) LinkList;

typedef struct {
    Context *context;
    Signature *signature;
    const TheoremReport *report;
    size_t next_report; // of a link
    VECTOR(WrittenStep) steps;
    Table taken;   // the symbols that are labels already, or are cited
    Table counts;  // by the stem of a label: its last number
    Table trivial; // by text: the labels of the steps by `forget-unique`
} Scribe;

static void take(Scribe *scribe, const Symbol *symbol) {
    if (symbol)
        table_add(scribe->context, &scribe->taken, symbol->id);
}

static void take_header(Scribe *scribe, const Header *header) {
    take(scribe, header->name.symbol);
    take(scribe, header->dual);
}

static void take_labels(Scribe *scribe, const Theorem *theorem) {
    for (size_t i = 0; i < theorem->assumption_count; i++)
        take_header(scribe, &theorem->assumptions[i].header);
    for (size_t i = 0; i < theorem->proof.step_count; i++)
        take_header(scribe, &theorem->proof.steps[i].header);
    for (size_t i = 0; i < scribe->report->links.count; i++) {
        const Justification *justification = scribe->report->links.items[i].justification;
        take(scribe, justification->kind == BY_FACT ? justification->fact : NULL);
        for (size_t j = 0; j < justification->premise_count; j++)
            take(scribe, justification->premises[j].symbol);
    }
}

// `stem`, or failing that `stem_2`, `stem_3`, …
static const Symbol *fresh_label(Scribe *scribe, const char *stem) {
    Context *context = scribe->context;
    const Symbol *first = symbol_of(context, stem);
    const Symbol *label = first;
    size_t count = 1;
    table_get_index(&scribe->counts, first->id, &count);
    while (!table_add(context, &scribe->taken, label->id))
        label = symbol_of(context, string_printf(context, "%s_%zu", stem, ++count));
    table_put_index(context, &scribe->counts, first->id, count);
    return label;
}

static const Symbol *label_for(Scribe *scribe, const OutlineChain *chain) {
    if (!chain->name)
        return fresh_label(scribe, chain->role);
    return fresh_label(
        scribe, string_printf(scribe->context, "%s_%s", chain->role, chain->name->symbol->text));
}

// An outline that is being written out, and the labels of its chains so far.
typedef struct {
    const Symbol **labels;
    Position position; // of the `auto`
} Draft;

static const Symbol *resolve(const Draft *draft, Reference reference) {
    return reference.label ? reference.label : draft->labels[reference.chain];
}

static Justification justification_of(Scribe *scribe, const Draft *draft, const OutlineLink *link) {
    Identifier *premises = NEW_ARRAY(scribe->context, Identifier, link->premise_count);
    for (size_t i = 0; i < link->premise_count; i++)
        premises[i] = (Identifier){resolve(draft, link->premises[i]), draft->position};
    const bool cites = link->rule == RULE_LEMMA;
    return (Justification){.kind = cites ? BY_FACT : BY_RULE,
                           .rule = cites ? RULE_REFL : link->rule,
                           .fact = cites ? resolve(draft, link->cited) : NULL,
                           .position = draft->position,
                           .premise_count = (uint32_t)link->premise_count,
                           .premises = premises};
}

// Appends the links of a chain. The last has the term, strength and comments of `last`.
static void add_links(Scribe *scribe, const Draft *draft, const OutlineChain *chain, Link last,
                      LinkList *links) {
    for (size_t i = 0; i < chain->link_count; i++) {
        const OutlineLink *given = &chain->links[i];
        Link link = last;
        if (i + 1 < chain->link_count)
            link = (Link){.strength = given->strength,
                          .position = draft->position,
                          .term = reify_term(scribe->signature, given->term)};
        link.justification = justification_of(scribe, draft, given);
        PUSH(scribe->context, links, link);
    }
}

static Equation equation_of(const OutlineChain *chain) {
    const OutlineLink *last = &chain->links[chain->link_count - 1];
    return (Equation){chain->first, last->term, last->strength};
}

static const Symbol *add_step(Scribe *scribe, const Draft *draft, const OutlineChain *chain,
                              WrittenEquation sides, const Symbol *label) {
    const Equation equation = equation_of(chain);
    const Link last = {
        .strength = equation.strength, .position = draft->position, .term = sides.right};
    LinkList links = {0};
    add_links(scribe, draft, chain, last, &links);
    const bool is_long = (uint64_t)equation.left->size + equation.right->size > SYMBOLS_ON_ONE_LINE;
    PUSH(scribe->context, &scribe->steps,
         (WrittenStep){.header.name = {label, draft->position},
                       .is_chain = links.count > 1 || is_long,
                       .first = sides.left,
                       .links = links.items,
                       .link_count = links.count});
    return label;
}

static uint64_t key_of_text(Scribe *scribe, const Expr *expr) {
    Text text = {.context = scribe->context};
    print_expr(&text, signature_effect(scribe->signature), expr);
    const uint32_t id = symbol_of(scribe->context, text_string(&text))->id;
    text_release(&text);
    return id;
}

// Such a step holds at whatever types its text allows, so one serves for all that read the same.
static bool holds_at_any_type(const OutlineChain *chain) {
    return chain->link_count == 1 && chain->links[0].rule == RULE_FORGET_UNIQUE &&
           (list_head(chain->first)->kind == TERM_FORGET ||
            list_head(chain->links[0].term)->kind == TERM_FORGET);
}

// A step is read at the claim's type if need be, so only another type has to be pinned.
static WrittenEquation sides_of(const Scribe *scribe, Equation equation, bool at_any_type) {
    if (!at_any_type && equation.left->source != scribe->report->statement.claim.left->source)
        return reify_equation(scribe->signature, equation);
    return (WrittenEquation){.left = reify_term(scribe->signature, equation.left),
                             .right = reify_term(scribe->signature, equation.right)};
}

static const Symbol *write_chain(Scribe *scribe, const Draft *draft, const OutlineChain *chain) {
    const WrittenEquation sides = sides_of(scribe, equation_of(chain), holds_at_any_type(chain));
    if (!holds_at_any_type(chain))
        return add_step(scribe, draft, chain, sides, label_for(scribe, chain));
    const uint64_t left = key_of_text(scribe, sides.left);
    const uint64_t right = key_of_text(scribe, sides.right);
    const uint64_t key = left < right ? left << 32U | right : right << 32U | left;
    const Symbol *label = table_get(&scribe->trivial, key);
    if (!label) {
        label = add_step(scribe, draft, chain, sides, label_for(scribe, chain));
        table_put(scribe->context, &scribe->trivial, key, label);
    }
    return label;
}

// Appends what stands for one link, and the steps that it needs.
static void write_link(Scribe *scribe, const WrittenStep *step, Link link, LinkList *links) {
    const LinkReport *report = &scribe->report->links.items[scribe->next_report++];
    const Outline *outline = report->outline;
    if (!outline) {
        PUSH(scribe->context, links, link);
        return;
    }
    const Draft draft = {NEW_ARRAY(scribe->context, const Symbol *, outline->chain_count),
                         link.justification.position};
    const OutlineChain *last = &outline->chains[outline->chain_count - 1];
    for (size_t i = 0; i + 1 < outline->chain_count; i++)
        draft.labels[i] = write_chain(scribe, &draft, &outline->chains[i]);
    // Within a longer chain, `other` may not come and go.
    if (step->link_count == 1 || last->link_count == 1 || !mentions_other(report->goal)) {
        add_links(scribe, &draft, last, link, links);
        return;
    }
    link.justification = (Justification){
        .kind = BY_FACT,
        .fact = add_step(scribe, &draft, last, reify_equation(scribe->signature, report->goal),
                         fresh_label(scribe, "lemma")),
        .position = draft.position};
    PUSH(scribe->context, links, link);
}

static void write_step(Scribe *scribe, WrittenStep step) {
    LinkList links = {0};
    for (size_t i = 0; i < step.link_count; i++)
        write_link(scribe, &step, step.links[i], &links);
    step.is_chain = step.is_chain || links.count > 1;
    step.links = links.items;
    step.link_count = links.count;
    PUSH(scribe->context, &scribe->steps, step);
}

// The plainest kind of proof that the steps allow.
static Proof proof_from_steps(Scribe *scribe, const Proof *given) {
    Proof proof = {.kind = PROOF_STEPS,
                   .position = given->position,
                   .steps = scribe->steps.items,
                   .step_count = scribe->steps.count};
    WrittenStep *last = &LAST(&scribe->steps);
    if (given->kind == PROOF_STEPS)
        return proof;
    if (proof.step_count > 1)
        last->header.name = (Identifier){fresh_label(scribe, "done"), given->position};
    else if (last->is_chain)
        proof.kind = PROOF_CHAIN;
    else
        proof = (Proof){.kind = PROOF_JUSTIFICATION,
                        .position = given->position,
                        .justification = last->links[0].justification};
    return proof;
}

static Proof written_proof(Scribe *scribe) {
    const Theorem *theorem = scribe->report->written;
    const Proof *given = &theorem->proof;
    take_labels(scribe, theorem);
    if (given->kind == PROOF_JUSTIFICATION) {
        const Link link = {.strength = theorem->claim.strength,
                           .position = given->position,
                           .term = theorem->claim.right,
                           .justification = given->justification};
        write_step(scribe,
                   (WrittenStep){.first = theorem->claim.left, .links = &link, .link_count = 1});
    }
    for (size_t i = 0; i < given->step_count; i++)
        write_step(scribe, given->steps[i]);
    const Proof proof = proof_from_steps(scribe, given);
    table_release(scribe->context, &scribe->taken);
    table_release(scribe->context, &scribe->counts);
    table_release(scribe->context, &scribe->trivial);
    return proof;
}

static size_t link_count(const Proof *proof) {
    size_t count = proof->kind == PROOF_JUSTIFICATION ? 1 : 0;
    for (size_t i = 0; i < proof->step_count; i++)
        count += proof->steps[i].link_count;
    return count;
}

static bool has_outline(const TheoremReport *report) {
    for (size_t i = 0; i < report->links.count; i++)
        if (report->links.items[i].outline)
            return report->links.count == link_count(&report->written->proof);
    return false;
}

const Theory *theory_with_written_proofs(Context *context, const Checked *checked) {
    const Theory *given = checked->theory;
    Theorem *theorems = NEW_ARRAY(context, Theorem, given->theorems.count);
    for (size_t i = 0; i < given->theorems.count; i++)
        theorems[i] = given->theorems.items[i];
    for (size_t i = 0; i < checked->reports.count; i++) {
        const TheoremReport *report = &checked->reports.items[i];
        Scribe scribe = {.context = context, .signature = checked->signature, .report = report};
        if (report->is_imported || !has_outline(report))
            continue;
        focus_on(context, report->written->header.name.position);
        theorems[report->written - given->theorems.items].proof = written_proof(&scribe);
    }
    Theory *theory = NEW(context, Theory);
    *theory = *given;
    theory->theorems.items = theorems;
    theory->theorems.capacity = given->theorems.count;
    return theory;
}
