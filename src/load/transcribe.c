// Writes a certificate's kernel steps as the steps of a theory. A written justification applies up
// to associativity, identities, symmetry and weakening, so a kernel step that does no more than
// that is left out: its premise stands for it. A justification also applies inside a composite, so
// a run of `subst` and `repl` becomes one step.
#include "load/transcribe.h"

#include "base/limits.h"
#include "base/text.h"
#include "files/written_size.h"
#include "syntax/reify.h"
#include "tactic/derive.h"

// A written step spells out terms and types that the certificate shares, so there is a limit: so
// many symbols, and so many more for each kernel step.
enum { LIMIT_TRANSCRIBED_SYMBOLS = 3000000, LIMIT_SYMBOLS_PER_STEP = 16 };

// What becomes of one kernel step.
typedef struct ProofLine ProofLine;
struct ProofLine {
    const Step *step;
    bool is_trivial; // its sides have one normal form
    bool is_needed;
    ProofLine *stand_in; // itself, or an earlier line that says as much
    ProofLine *inside;   // for `subst` and `repl`: the line that they put into a composite
    const Symbol *label;
};

typedef struct {
    Context *context;
    Signature *signature;
    Prover *prover;
    Table facts;         // their symbols
    Table labels;        // those of the theorem at hand
    Table lines;         // the ids of its steps -> lines
    size_t symbols_left; // of the terms that are looked at
    size_t room_left;    // of the terms and types that are written
} Transcriber;

static Header header_of(const Symbol *symbol, const char *doc) {
    return (Header){.name = {.symbol = symbol}, .doc = doc};
}

// Labels share a namespace with facts, which a certificate does not require of them.
static const Symbol *fresh_label(Transcriber *self, const Symbol *label) {
    while (table_has(&self->facts, label->id) ||
           !table_add(self->context, &self->labels, label->id))
        label = symbol_of(self->context, string_printf(self->context, "%s'", label->text));
    return label;
}

static Equation counted(Transcriber *self, Equation equation) {
    const size_t size = (size_t)equation.left->size + equation.right->size;
    if (size > self->symbols_left || equation.left->size > LIMIT_UNFOLDED_SIZE ||
        equation.right->size > LIMIT_UNFOLDED_SIZE)
        fail_fatally(self->context,
                     "written out as a theory, this certificate is past the limit of %d symbols a "
                     "term, or of %d in all and %d more for each step",
                     LIMIT_UNFOLDED_SIZE, LIMIT_TRANSCRIBED_SYMBOLS, LIMIT_SYMBOLS_PER_STEP);
    self->symbols_left -= size;
    return equation;
}

// For what has just been written, with its types and its long identifiers.
static void charge(Transcriber *self, size_t size) {
    if (size > self->room_left)
        fail_fatally(
            self->context,
            "written out as a theory, the terms and types of this certificate are past the "
            "limit of %d symbols and %d more for each step; `dualize verify` has no such limit",
            LIMIT_TRANSCRIBED_SYMBOLS, LIMIT_SYMBOLS_PER_STEP);
    self->room_left -= size;
}

static const TypeExpr *written_type(Transcriber *self, const Type *type) {
    const TypeExpr *written = reify_type(self->signature, type);
    charge(self, written_type_size(written));
    return written;
}

static Arrow written_arrow(Transcriber *self, const Operation *operation) {
    const Arrow arrow = reify_arrow(self->signature, operation);
    charge(self, written_type_size(arrow.source) + written_type_size(arrow.target));
    return arrow;
}

static WrittenEquation written_equation(Transcriber *self, Equation equation) {
    const WrittenEquation written = reify_equation(self->signature, equation);
    charge(self, written_term_size(written.left) + written_term_size(written.right));
    return written;
}

// Any type will do for a generic one, provided that it is the same throughout; `reify_type` takes
// the unit.
static WrittenEquation pinned_equation(Transcriber *self, Equation equation) {
    WrittenEquation written = written_equation(self, equation);
    if (!equation.left->source->mentions.generic)
        return written;
    const size_t pin_at = signature_effect(self->signature) == EFFECT_STATE ? 1 : 0;
    Expr *pinned = NEW(self->context, Expr);
    pinned->kind = EXPR_COMPOSE;
    Expr *parts = expr_new_parts(self->context, pinned, 2);
    parts[pin_at] = (Expr){.kind = EXPR_ID, .type = written_type(self, equation.left->source)};
    parts[1 - pin_at] = *written.left;
    written.left = pinned;
    return written;
}

static ProofLine *line_of(const Transcriber *self, const Step *step) {
    return (ProofLine *)table_get(&self->lines, step_id(step));
}

static Equation normal_equation(Transcriber *self, const Step *step) {
    Equation equation = counted(self, step_equation(step));
    equation.left = normal_form(self->prover, equation.left);
    equation.right = normal_form(self->prover, equation.right);
    return equation;
}

// For the rules of equations and composition, which need no look at the terms.
static void classify_by_rule(const Transcriber *self, ProofLine *line, const Inference *inference) {
    ProofLine *telling = NULL; // a premise that is not trivial
    size_t count = 0;
    for (size_t i = 0; i < inference->premise_count; i++) {
        ProofLine *premise = line_of(self, inference->premises[i])->stand_in;
        if (!premise->is_trivial) {
            telling = premise;
            count++;
        }
    }
    line->is_trivial = count == 0;
    if (count != 1 || inference->rule == RULE_STRENGTHEN)
        return;
    if (inference->terms[0] && inference->terms[0]->kind != TERM_ID)
        line->inside = telling->inside ? telling->inside : telling;
    else
        line->stand_in = telling;
}

static void classify(Transcriber *self, ProofLine *line, const Theorem *theorem) {
    const Inference inference = step_inference(line->step);
    table_put(self->context, &self->lines, step_id(line->step), line);
    line->stand_in = line;
    if (inference.rule <= RULE_STRENGTHEN) {
        classify_by_rule(self, line, &inference);
        return;
    }
    const Equation equation = normal_equation(self, line->step);
    line->is_trivial = equation.left == equation.right;
    if (inference.rule == RULE_ASSUMPTION)
        line->label = theorem->assumptions[inference.assumption].header.name.symbol;
}

static void mark_needed(const Transcriber *self, ProofLine *lines, size_t count) {
    lines[count - 1].stand_in->is_needed = true;
    for (size_t i = count; i-- > 0;) {
        if (!lines[i].is_needed || lines[i].is_trivial)
            continue;
        const Inference inference = step_inference(lines[i].step);
        if (lines[i].inside)
            lines[i].inside->is_needed = true;
        for (size_t j = 0; !lines[i].inside && j < inference.premise_count; j++)
            line_of(self, inference.premises[j])->stand_in->is_needed = true;
    }
}

static Justification citing(const Symbol *label) {
    return (Justification){.kind = BY_FACT, .fact = label};
}

static Justification justification_of(const Transcriber *self, const ProofLine *line) {
    const Inference inference = step_inference(line->step);
    if (line->is_trivial)
        return (Justification){.kind = BY_RULE, .rule = RULE_REFL};
    if (line->inside || inference.rule == RULE_ASSUMPTION)
        return citing(line->inside ? line->inside->label : line->label);
    Justification by = inference.rule == RULE_LEMMA
                           ? citing(fact_statement(inference.fact)->name)
                           : (Justification){.kind = BY_RULE, .rule = inference.rule};
    Identifier *premises = NEW_ARRAY(self->context, Identifier, inference.premise_count);
    for (size_t i = 0; i < inference.premise_count; i++)
        premises[i].symbol = line_of(self, inference.premises[i])->stand_in->label;
    by.premises = premises;
    by.premise_count = (uint32_t)inference.premise_count;
    return by;
}

typedef VECTOR(WrittenStep) WrittenSteps;

static const Symbol *add_step(Transcriber *self, WrittenSteps *steps, WrittenEquation equation,
                              Justification by) {
    const char *number = string_printf(self->context, "s%zu", steps->count + 1);
    const Symbol *label = fresh_label(self, symbol_of(self->context, number));
    Link *link = NEW(self->context, Link);
    *link = (Link){.strength = equation.strength, .term = equation.right, .justification = by};
    PUSH(self->context, steps,
         (WrittenStep){.header = header_of(label, NULL),
                       .first = equation.left,
                       .links = link,
                       .link_count = 1});
    return label;
}

// The last line stands for the claim, and is written as the claim is.
static Proof write_lines(Transcriber *self, ProofLine *lines, const ProofLine *last,
                         const Theorem *theorem) {
    WrittenSteps steps = {0};
    for (ProofLine *line = lines; line < last; line++)
        if (line->is_needed && !line->label)
            line->label =
                add_step(self, &steps, pinned_equation(self, normal_equation(self, line->step)),
                         justification_of(self, line));
    const Justification by = justification_of(self, last);
    if (steps.count == 0)
        return (Proof){.kind = PROOF_JUSTIFICATION, .justification = by};
    add_step(self, &steps, theorem->claim, by);
    return (Proof){.kind = PROOF_STEPS, .steps = steps.items, .step_count = steps.count};
}

static Proof transcribe_proof(Transcriber *self, const Step *last, const Theorem *theorem) {
    StepVector steps = {0};
    step_derivation(self->context, last, &steps);
    self->symbols_left += LIMIT_SYMBOLS_PER_STEP * steps.count;
    self->room_left += LIMIT_SYMBOLS_PER_STEP * steps.count;
    ProofLine *lines = context_resize(self->context, NULL, steps.count, sizeof(ProofLine));
    for (size_t i = 0; i < steps.count; i++) {
        lines[i] = (ProofLine){.step = steps.items[i]};
        classify(self, &lines[i], theorem);
    }
    mark_needed(self, lines, steps.count);
    const Proof proof = write_lines(self, lines, lines[steps.count - 1].stand_in, theorem);
    context_release(self->context, lines);
    RELEASE(self->context, &steps);
    table_clear(self->context, &self->lines);
    prover_reset(self->prover);
    return proof;
}

static void transcribe_variables(Transcriber *self, const Declarations *all, Theorem *theorem) {
    theorem->variable_count = all->types.count + all->names.count + all->operations.count;
    Variable *next = NEW_ARRAY(self->context, Variable, theorem->variable_count);
    theorem->variables = next;
    for (size_t i = 0; i < all->types.count; i++)
        *next++ = (Variable){.header = header_of(all->types.items[i]->symbol, NULL),
                             .kind = VARIABLE_TYPE};
    for (size_t i = 0; i < all->names.count; i++) {
        const Name *name = all->names.items[i];
        *next++ =
            (Variable){header_of(name->symbol, NULL), VARIABLE_NAME,
                       .value = name_has_given_type(name) ? written_type(self, name->value) : NULL};
    }
    for (size_t i = 0; i < all->operations.count; i++)
        *next++ = (Variable){header_of(all->operations.items[i]->symbol, NULL), VARIABLE_TERM,
                             .arrow = written_arrow(self, all->operations.items[i])};
}

static Theorem transcribe_fact(Transcriber *self, CertifiedFact certified) {
    const Statement *statement = fact_statement(certified.fact);
    Theorem theorem = {.header = header_of(statement->name, certified.doc),
                       .assumption_count = statement->assumption_count,
                       .claim = written_equation(self, counted(self, statement->claim))};
    transcribe_variables(self, &statement->scope->variables, &theorem);
    table_clear(self->context, &self->labels);
    WrittenAssumption *assumptions =
        NEW_ARRAY(self->context, WrittenAssumption, statement->assumption_count);
    for (size_t i = 0; i < statement->assumption_count; i++) {
        const Assumption *given = &statement->assumptions[i];
        assumptions[i] =
            (WrittenAssumption){header_of(fresh_label(self, given->label), NULL),
                                written_equation(self, counted(self, given->equation))};
    }
    theorem.assumptions = assumptions;
    if (!fact_is_axiom(certified.fact))
        theorem.proof = transcribe_proof(self, fact_proof(certified.fact), &theorem);
    return theorem;
}

static void transcribe_declarations(Transcriber *self, Theory *theory) {
    Context *context = self->context;
    const Declarations *all = signature_declarations(self->signature);
    for (size_t i = 0; i < all->types.count; i++)
        PUSH(context, &theory->types, header_of(all->types.items[i]->symbol, NULL));
    for (size_t i = 0; i < all->names.count; i++) {
        const Name *name = all->names.items[i];
        PUSH(context, &theory->names,
             (NameDeclaration){header_of(name->symbol, NULL), written_type(self, name->value)});
        for (size_t j = 0; j < name->parents->count; j++)
            PUSH(context, &theory->hierarchy,
                 (Ordering){.lower.symbol = name->symbol,
                            .upper.symbol = name->parents->items[j]->symbol});
    }
    for (size_t i = 0; i < all->operations.count; i++)
        PUSH(context, &theory->operations,
             (OperationDeclaration){header_of(all->operations.items[i]->symbol, NULL),
                                    written_arrow(self, all->operations.items[i])});
}

Theory *theory_of_certificate(Context *context, const Certificate *certificate) {
    Signature *signature = certificate->signature;
    Transcriber self = {.context = context,
                        .signature = signature,
                        .prover = prover_new(kernel_new(signature, KEEP_STEPS)),
                        .symbols_left = LIMIT_TRANSCRIBED_SYMBOLS,
                        .room_left = LIMIT_TRANSCRIBED_SYMBOLS};
    Theory *theory = NEW(context, Theory);
    theory->header = header_of(certificate->name, certificate->doc);
    theory->effect = signature_effect(signature);
    theory->closed = signature_is_closed(signature);
    transcribe_declarations(&self, theory);
    for (size_t i = 0; i < certificate->facts.count; i++)
        table_add(context, &self.facts, fact_statement(certificate->facts.items[i].fact)->name->id);
    for (size_t i = 0; i < certificate->facts.count; i++) {
        const Theorem theorem = transcribe_fact(&self, certificate->facts.items[i]);
        if (fact_is_axiom(certificate->facts.items[i].fact))
            PUSH(context, &theory->axioms, theorem);
        else
            PUSH(context, &theory->theorems, theorem);
    }
    return theory;
}
