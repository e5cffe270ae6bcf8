// Lays out a proof. The steps that the author labelled come first, in the author's order, and every
// step comes after those that it cites. A step that nothing cites is left out.
#include "coq/read/theorem.h"

#include "coq/read/spelling.h"

#include <stdlib.h>

typedef struct {
    TermSpeller speller;
    Development *development;
    bool pins_all;
    Spellings labels;
    Table symbols; // by line
    Table cited;   // the same
    VECTOR(WrittenStep) steps;
} TheoremWriter;

static Identifier label_of(TheoremWriter *writer, const SheetLine *line, const char *otherwise) {
    Development *development = writer->development;
    const Symbol *symbol = table_get(&writer->symbols, (uintptr_t)line);
    if (!symbol) {
        const char *wanted =
            line->named && line->named->name ? line->named->name->text : line->label;
        symbol = spell_locally(development->context, &development->facts, &writer->labels,
                               wanted ? wanted : otherwise);
        table_put(development->context, &writer->symbols, (uintptr_t)line, symbol);
    }
    return (Identifier){symbol, development->position};
}

static WrittenEquation write_equation(TheoremWriter *writer, const SheetLine *line,
                                      bool is_stated) {
    TermSpeller *speller = &writer->speller;
    WrittenEquation equation = {.left = spell_morphism(speller, line->says.left, is_stated),
                                .strength = line->says.strength,
                                .position = writer->development->position};
    equation.right = spell_morphism(speller, line->says.right, is_stated);
    if (writer->pins_all || (is_stated && line->needs_pin))
        pin_source(writer->development->context, speller->reader->effect, &equation,
                   spell_object(speller, line->says.source));
    return equation;
}

static Identifier cite_piece(TheoremWriter *writer, Piece *fact) {
    piece_note_use(writer->development->context, &writer->speller.piece->cites, fact);
    return (Identifier){piece_name(fact), writer->development->position};
}

static Justification write_justification(TheoremWriter *writer, const Warrant *by) {
    const size_t count = by->premise_count + by->facts.count;
    Identifier *premises = NEW_ARRAY(writer->development->context, Identifier, count);
    for (size_t i = 0; i < count; i++)
        premises[i] = i < by->premise_count
                          ? label_of(writer, by->premises[i], "step")
                          : cite_piece(writer, by->facts.items[i - by->premise_count]);
    Justification justification = {by->kind,        by->rule, NULL, writer->development->position,
                                   (uint32_t)count, premises};
    if (by->kind == BY_FACT)
        justification.fact =
            (by->fact ? cite_piece(writer, by->fact) : label_of(writer, by->line, "step")).symbol;
    return justification;
}

static WrittenStep write_chain(TheoremWriter *writer, const SheetLine *line) {
    const WrittenEquation ends = write_equation(writer, line, false);
    Link *links = NEW_ARRAY(writer->development->context, Link, line->hop_count);
    for (size_t i = 0; i < line->hop_count; i++) {
        const Hop *hop = &line->hops[i];
        links[i] = (Link){.strength = hop->strength, .position = ends.position, .term = ends.right};
        if (i + 1 < line->hop_count)
            links[i].term = spell_morphism(&writer->speller, hop->term, false);
        links[i].justification = write_justification(writer, hop->by);
    }
    return (WrittenStep){.is_chain = line->hop_count > 1,
                         .first = ends.left,
                         .links = links,
                         .link_count = line->hop_count};
}

typedef void LineVisitor(TheoremWriter *writer, const SheetLine *line);

static void visit_cited(TheoremWriter *writer, const SheetLine *line, LineVisitor *visit) {
    for (size_t i = 0; i < line->hop_count; i++) {
        const Warrant *by = line->hops[i].by;
        if (by->line)
            visit(writer, by->line);
        for (size_t k = 0; k < by->premise_count; k++)
            visit(writer, by->premises[k]);
    }
}

static void mark_cited(TheoremWriter *writer, const SheetLine *line) {
    if (table_add(writer->development->context, &writer->cited, (uintptr_t)line))
        visit_cited(writer, line, mark_cited);
}

static void write_step(TheoremWriter *writer, const SheetLine *line) {
    if (table_has(&writer->symbols, (uintptr_t)line))
        return;
    visit_cited(writer, line, write_step);
    WrittenStep step = write_chain(writer, line);
    step.header.name = label_of(writer, line, "step");
    PUSH(writer->development->context, &writer->steps, step);
}

static int by_author_s_order(const void *left, const void *right) {
    const SheetLine *const both[] = {*(SheetLine *const *)left, *(SheetLine *const *)right};
    const uint32_t ranks[] = {both[0]->named ? both[0]->named->id : UINT32_MAX,
                              both[1]->named ? both[1]->named->id : UINT32_MAX};
    return (ranks[0] > ranks[1]) - (ranks[0] < ranks[1]);
}

static Proof write_proof(TheoremWriter *writer, const ProofSheet *sheet) {
    Development *development = writer->development;
    const size_t count = sheet->steps.count;
    SheetLine **labelled = ARENA_ARRAY(&development->machine.globals.scratch, SheetLine *, count);
    size_t labelled_count = 0;
    mark_cited(writer, &sheet->claim);
    for (size_t i = 0; i < count; i++)
        if (sheet->steps.items[i]->named &&
            table_has(&writer->cited, (uintptr_t)sheet->steps.items[i]))
            labelled[labelled_count++] = sheet->steps.items[i];
    qsort(labelled, labelled_count, sizeof(SheetLine *), by_author_s_order);
    for (size_t i = 0; i < labelled_count; i++)
        write_step(writer, labelled[i]);
    for (size_t i = 0; i < count; i++)
        if (sheet->steps.items[i]->is_required)
            write_step(writer, sheet->steps.items[i]);
    visit_cited(writer, &sheet->claim, write_step);
    Proof proof = {.kind = writer->steps.count ? PROOF_STEPS : PROOF_CHAIN,
                   .position = development->position};
    if (proof.kind == PROOF_CHAIN && sheet->claim.hop_count == 1) {
        proof.kind = PROOF_JUSTIFICATION;
        proof.justification = write_justification(writer, sheet->claim.hops[0].by);
        return proof;
    }
    WrittenStep last = write_chain(writer, &sheet->claim);
    if (proof.kind == PROOF_STEPS)
        last.header.name = label_of(writer, &sheet->claim, "done");
    PUSH(development->context, &writer->steps, last);
    proof.steps = writer->steps.items;
    proof.step_count = writer->steps.count;
    return proof;
}

// A script must match Coq's brackets, so an `id` for the pin goes outside all of them.
static bool add_identity(MorphismReader *reader, Assertion *says) {
    const size_t end = reader->effect == EFFECT_STATE;
    for (size_t i = 0; i < 2; i++) {
        const Morphism *side = i == 0 ? says->left : says->right;
        if ((side->kind == EXPR_COMPOSE ? side->parts[end] : side)->kind == EXPR_ID)
            return false;
    }
    const Morphism *parts[] = {morphism_new(reader, EXPR_ID, NULL, NULL), says->left};
    says->left = morphism_new(reader, EXPR_COMPOSE, parts[end], parts[!end]);
    return true;
}

static TheoremWriter write_statement(ProofSheet *sheet, bool pins_all) {
    Development *development = sheet->reader->development;
    Context *context = development->context;
    TheoremWriter writer = {
        .speller = {.reader = sheet->reader, .piece = piece_new(development, PIECE_THEOREM)},
        .development = development,
        .pins_all = pins_all};
    Theorem *theorem = &writer.speller.piece->theorem;
    theorem->header.name = (Identifier){symbol_of(context, "the lemma"), development->position};
    WrittenAssumption *assumptions =
        NEW_ARRAY(context, WrittenAssumption, sheet->assumptions.count);
    for (size_t i = 0; i < sheet->assumptions.count; i++) {
        const SheetLine *line = sheet->assumptions.items[i];
        assumptions[i].header.name = label_of(&writer, line, "H");
        assumptions[i].equation = write_equation(&writer, line, true);
        if (development->is_for_filling && line->named && line->named->name)
            note_origin(development, writer.speller.piece, SPACE_FACT,
                        assumptions[i].header.name.symbol, line->named->name->text);
    }
    theorem->assumptions = assumptions;
    theorem->assumption_count = sheet->assumptions.count;
    SheetLine claim = sheet->claim;
    if (development->is_for_filling && claim.needs_pin)
        writer.speller.piece->has_added_identity = add_identity(sheet->reader, &claim.says);
    theorem->claim = write_equation(&writer, &claim, true);
    return writer;
}

static void release_writer(TheoremWriter *writer) {
    Context *context = writer->development->context;
    term_speller_release(&writer->speller);
    spellings_release(context, &writer->labels);
    table_release(context, &writer->symbols);
    table_release(context, &writer->cited);
}

Piece *theorem_of_sheet(ProofSheet *sheet, bool pins_all) {
    TheoremWriter writer = write_statement(sheet, pins_all);
    Piece *piece = writer.speller.piece;
    Development *development = writer.development;
    for (size_t i = 0;
         development->is_for_filling && !sheet->claim.needs_pin && i < sheet->open_types.count; i++)
        note_origin(development, piece, SPACE_TYPE, sheet->open_types.items[i].letter,
                    cic_text(&development->machine, sheet->open_types.items[i].type, true));
    if (sheet->claim.hop_count > 0)
        piece->theorem.proof = write_proof(&writer, sheet);
    spell_theorem_variables(&writer.speller, &piece->theorem);
    release_writer(&writer);
    return piece;
}

typedef struct {
    TheoremWriter *writer;
    ProofSheet *sheet;
    size_t written_types; // the checker's type variables from here on were left open
    Table partners;       // the open type that stands for a variable of Coq's
    bool may_be_open;
} TypeComparison;

// Whether the inferred type is Coq's. In a claim an open type will do for a variable of Coq's that
// the theorem has nowhere else.
static bool is_as_in_coq(TypeComparison *comparison, const Type *inferred, const Object *actual) {
    actual = resolved_object(actual);
    if (inferred->left && actual->left)
        return is_as_in_coq(comparison, inferred->left, actual->left) &&
               is_as_in_coq(comparison, inferred->right, actual->right);
    if (inferred->kind != TYPE_VARIABLE || inferred->index < comparison->written_types)
        return true;
    const Atom *atom = actual->atom;
    if (!comparison->may_be_open || !atom || !atom->is_variable || atom->name ||
        is_spelt(&comparison->writer->speller, atom))
        return false;
    PUSH(comparison->writer->development->context, &comparison->sheet->open_types,
         (OpenType){inferred->symbol, atom->value});
    const Type *partner = table_get(&comparison->partners, atom->hash);
    table_put(comparison->writer->development->context, &comparison->partners, atom->hash,
              inferred);
    return !partner || partner == inferred;
}

const char *pin_statement(ProofSheet *sheet) {
    Development *development = sheet->reader->development;
    TheoremWriter writer = write_statement(sheet, false);
    Theorem *theorem = &writer.speller.piece->theorem;
    spell_theorem_variables(&writer.speller, theorem);
    const TheoremReport *report = development_try(development, writer.speller.piece, true);
    TypeComparison comparison = {.writer = &writer, .sheet = sheet, .may_be_open = true};
    for (size_t i = 0; i < theorem->variable_count; i++)
        comparison.written_types += theorem->variables[i].kind == VARIABLE_TYPE;
    for (size_t i = 0; !report->failure && i <= sheet->assumptions.count; i++) {
        const bool is_claim = i == sheet->assumptions.count;
        SheetLine *line = is_claim ? &sheet->claim : sheet->assumptions.items[i];
        const Equation inferred =
            is_claim ? report->statement.claim : report->statement.assumptions[i].equation;
        TypeComparison own = comparison;
        own.may_be_open &= is_claim;
        line->needs_pin |= !is_as_in_coq(&own, inferred.left->source, line->says.source);
        comparison.may_be_open &= !line->needs_pin;
        table_release(development->context, &own.partners);
    }
    release_writer(&writer);
    return report->failure;
}
