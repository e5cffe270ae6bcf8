// The last chain of each outline takes the place of its `auto`, between the terms that the user
// wrote; the other chains become steps of their own before it, under labels that the theorem does
// not use for anything else. All that the user wrote stays as it is.
#include "check/prove.h"

#include "base/text.h"
#include "explain/outline.h"
#include "syntax/print.h"
#include "syntax/reify.h"

#include <assert.h>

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
} ProofPrinter;

static void take(ProofPrinter *printer, const Symbol *symbol) {
    if (symbol)
        table_add(printer->context, &printer->taken, symbol->id);
}

static void take_header(ProofPrinter *printer, const Header *header) {
    take(printer, header->name.symbol);
    take(printer, header->dual);
}

static void take_labels(ProofPrinter *printer, const Theorem *theorem) {
    for (size_t i = 0; i < theorem->assumption_count; i++)
        take_header(printer, &theorem->assumptions[i].header);
    for (size_t i = 0; i < theorem->proof.step_count; i++)
        take_header(printer, &theorem->proof.steps[i].header);
    for (size_t i = 0; i < printer->report->links.count; i++) {
        const Justification *justification = printer->report->links.items[i].justification;
        take(printer, justification->kind == BY_FACT ? justification->fact : NULL);
        for (size_t j = 0; j < justification->premise_count; j++)
            take(printer, justification->premises[j].symbol);
    }
}

// `stem`, or failing that `stem_2`, `stem_3`, …
static const Symbol *fresh_label(ProofPrinter *printer, const char *stem) {
    Context *context = printer->context;
    const Symbol *first = symbol_of(context, stem);
    const Symbol *label = first;
    size_t count = 1;
    table_get_index(&printer->counts, first->id, &count);
    while (!table_add(context, &printer->taken, label->id))
        label = symbol_of(context, string_printf(context, "%s_%zu", stem, ++count));
    table_put_index(context, &printer->counts, first->id, count);
    return label;
}

static const Symbol *label_for(ProofPrinter *printer, const OutlineChain *chain) {
    if (!chain->name)
        return fresh_label(printer, chain->role);
    return fresh_label(
        printer, string_printf(printer->context, "%s_%s", chain->role, chain->name->symbol->text));
}

// An outline that is being written out, and the labels of its chains so far.
typedef struct {
    const Symbol **labels;
    Position position; // of the `auto`
} OutlineLabels;

static const Symbol *resolve(const OutlineLabels *labelled, Reference reference) {
    return reference.label ? reference.label : labelled->labels[reference.chain];
}

static Justification justification_of(ProofPrinter *printer, const OutlineLabels *labelled,
                                      const OutlineLink *link) {
    Identifier *premises = NEW_ARRAY(printer->context, Identifier, link->premise_count);
    for (size_t i = 0; i < link->premise_count; i++)
        premises[i] = (Identifier){resolve(labelled, link->premises[i]), labelled->position};
    const bool cites = link->rule == RULE_LEMMA;
    return (Justification){.kind = cites ? BY_FACT : BY_RULE,
                           .rule = cites ? RULE_REFL : link->rule,
                           .fact = cites ? resolve(labelled, link->cited) : NULL,
                           .position = labelled->position,
                           .premise_count = (uint32_t)link->premise_count,
                           .premises = premises};
}

// Appends the links of a chain. The last has the term, strength and comments of `last`.
static void add_links(ProofPrinter *printer, const OutlineLabels *labelled,
                      const OutlineChain *chain, Link last, LinkList *links) {
    for (size_t i = 0; i < chain->link_count; i++) {
        const OutlineLink *given = &chain->links[i];
        Link link = last;
        if (i + 1 < chain->link_count)
            link = (Link){.strength = given->strength,
                          .position = labelled->position,
                          .term = reify_term(printer->signature, given->term)};
        link.justification = justification_of(printer, labelled, given);
        PUSH(printer->context, links, link);
    }
}

static Equation equation_of(const OutlineChain *chain) {
    const OutlineLink *last = &chain->links[chain->link_count - 1];
    return (Equation){chain->first, last->term, last->strength};
}

static const Symbol *add_step(ProofPrinter *printer, const OutlineLabels *labelled,
                              const OutlineChain *chain, WrittenEquation sides,
                              const Symbol *label) {
    const Equation equation = equation_of(chain);
    const Link last = {
        .strength = equation.strength, .position = labelled->position, .term = sides.right};
    LinkList links = {0};
    add_links(printer, labelled, chain, last, &links);
    const bool is_long = (uint64_t)equation.left->size + equation.right->size > SYMBOLS_ON_ONE_LINE;
    PUSH(printer->context, &printer->steps,
         (WrittenStep){.header.name = {label, labelled->position},
                       .is_chain = links.count > 1 || is_long,
                       .first = sides.left,
                       .links = links.items,
                       .link_count = links.count});
    return label;
}

static uint64_t key_of_text(ProofPrinter *printer, const Expr *expr) {
    Text text = {.context = printer->context};
    print_expr(&text, signature_effect(printer->signature), expr);
    const uint32_t id = symbol_of(printer->context, text_string(&text))->id;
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
static WrittenEquation sides_of(const ProofPrinter *printer, Equation equation, bool at_any_type) {
    if (!at_any_type && equation.left->source != printer->report->statement.claim.left->source)
        return reify_equation(printer->signature, equation);
    return (WrittenEquation){.left = reify_term(printer->signature, equation.left),
                             .right = reify_term(printer->signature, equation.right)};
}

static const Symbol *write_chain(ProofPrinter *printer, const OutlineLabels *labelled,
                                 const OutlineChain *chain) {
    const WrittenEquation sides = sides_of(printer, equation_of(chain), holds_at_any_type(chain));
    if (!holds_at_any_type(chain))
        return add_step(printer, labelled, chain, sides, label_for(printer, chain));
    const uint64_t left = key_of_text(printer, sides.left);
    const uint64_t right = key_of_text(printer, sides.right);
    const uint64_t key = left < right ? left << 32U | right : right << 32U | left;
    const Symbol *label = table_get(&printer->trivial, key);
    if (!label) {
        label = add_step(printer, labelled, chain, sides, label_for(printer, chain));
        table_put(printer->context, &printer->trivial, key, label);
    }
    return label;
}

// Appends what stands for one link, and the steps that it needs.
static void write_link(ProofPrinter *printer, const WrittenStep *step, Link link, LinkList *links) {
    const LinkReport *report = &printer->report->links.items[printer->next_report++];
    const Outline *outline = report->outline;
    if (!outline) {
        PUSH(printer->context, links, link);
        return;
    }
    const OutlineLabels labelled = {
        NEW_ARRAY(printer->context, const Symbol *, outline->chain_count),
        link.justification.position};
    const OutlineChain *last = &outline->chains[outline->chain_count - 1];
    for (size_t i = 0; i + 1 < outline->chain_count; i++)
        labelled.labels[i] = write_chain(printer, &labelled, &outline->chains[i]);
    // Within a longer chain, `other` may not come and go.
    if (step->link_count == 1 || last->link_count == 1 || !mentions_other(report->goal)) {
        add_links(printer, &labelled, last, link, links);
        return;
    }
    link.justification = (Justification){
        .kind = BY_FACT,
        .fact = add_step(printer, &labelled, last, reify_equation(printer->signature, report->goal),
                         fresh_label(printer, "lemma")),
        .position = labelled.position};
    PUSH(printer->context, links, link);
}

static void write_step(ProofPrinter *printer, WrittenStep step) {
    LinkList links = {0};
    for (size_t i = 0; i < step.link_count; i++)
        write_link(printer, &step, step.links[i], &links);
    step.is_chain = step.is_chain || links.count > 1;
    step.links = links.items;
    step.link_count = links.count;
    PUSH(printer->context, &printer->steps, step);
}

// The plainest kind of proof that the steps allow.
static Proof proof_from_steps(ProofPrinter *printer, const Proof *given) {
    Proof proof = {.kind = PROOF_STEPS,
                   .position = given->position,
                   .steps = printer->steps.items,
                   .step_count = printer->steps.count};
    assert(printer->steps.count > 0);
    WrittenStep *last = &LAST(&printer->steps);
    if (given->kind == PROOF_STEPS)
        return proof;
    if (proof.step_count > 1)
        last->header.name = (Identifier){fresh_label(printer, "done"), given->position};
    else if (last->is_chain)
        proof.kind = PROOF_CHAIN;
    else
        proof = (Proof){.kind = PROOF_JUSTIFICATION,
                        .position = given->position,
                        .justification = last->links[0].justification};
    return proof;
}

static Proof written_proof(ProofPrinter *printer) {
    const Theorem *theorem = printer->report->written;
    const Proof *given = &theorem->proof;
    take_labels(printer, theorem);
    if (given->kind == PROOF_JUSTIFICATION) {
        const Link link = {.strength = theorem->claim.strength,
                           .position = given->position,
                           .term = theorem->claim.right,
                           .justification = given->justification};
        write_step(printer,
                   (WrittenStep){.first = theorem->claim.left, .links = &link, .link_count = 1});
    }
    for (size_t i = 0; i < given->step_count; i++)
        write_step(printer, given->steps[i]);
    const Proof proof = proof_from_steps(printer, given);
    table_release(printer->context, &printer->taken);
    table_release(printer->context, &printer->counts);
    table_release(printer->context, &printer->trivial);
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

Proof proof_written_out(Context *context, const Checked *checked, const TheoremReport *report) {
    if (!has_outline(report))
        return report->written->proof;
    ProofPrinter printer = {.context = context, .signature = checked->signature, .report = report};
    focus_on(context, report->written->header.name.position);
    return written_proof(&printer);
}

const Theory *theory_with_written_proofs(Context *context, const Checked *checked) {
    const Theory *given = checked->theory;
    Theorem *theorems = NEW_ARRAY(context, Theorem, given->theorems.count);
    for (size_t i = 0; i < given->theorems.count; i++)
        theorems[i] = given->theorems.items[i];
    for (size_t i = 0; i < checked->reports.count; i++) {
        const TheoremReport *report = &checked->reports.items[i];
        if (!report->is_imported && !report->is_axiom)
            theorems[report->written - given->theorems.items].proof =
                proof_written_out(context, checked, report);
    }
    Theory *theory = NEW(context, Theory);
    *theory = *given;
    theory->theorems.items = theorems;
    theory->theorems.capacity = given->theorems.count;
    return theory;
}
