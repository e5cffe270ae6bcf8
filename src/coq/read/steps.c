// In Coq each rewrite is wrapped in uses of symmetry, transitivity and congruence. In a theory it
// is one link of a chain, which applies in either direction and at any place. So those three rules
// only arrange rewrites here: they reverse them, join them and put them in context.
#include "coq/read/steps.h"

typedef enum { REWRITES_ONE, REWRITES_BOTH, REWRITES_REVERSED, REWRITES_INSIDE } RewritesKind;

struct Rewrites {
    RewritesKind kind;
    bool is_weak;
    size_t count;
    const Rewrites *first;
    const Rewrites *second;
    Assertion says;         // ONE
    const Warrant *by;      // ONE
    const Morphism *around; // INSIDE: `first` rewrites its part number `index`
    size_t index;
};

static Arena *scratch_of(const ProofSheet *sheet) {
    return &machine_of(sheet->reader)->globals.scratch;
}

static const Rewrites *kept(const ProofSheet *sheet, Rewrites rewrites) {
    Rewrites *copy = ARENA_NEW(scratch_of(sheet), Rewrites);
    *copy = rewrites;
    return copy;
}

const Rewrites *rewrite_by(ProofSheet *sheet, Assertion says, Warrant warrant) {
    Warrant *by = ARENA_NEW(scratch_of(sheet), Warrant);
    *by = warrant;
    return kept(sheet, (Rewrites){REWRITES_ONE, says.strength == WEAK, 1, .says = says, .by = by});
}

const Rewrites *rewrite_by_line(ProofSheet *sheet, SheetLine *line) {
    return rewrite_by(sheet, line->says, (Warrant){.kind = BY_FACT, .line = line});
}

static const Rewrites *both(const ProofSheet *sheet, const Rewrites *first,
                            const Rewrites *second) {
    if (!first || !second)
        return first ? first : second;
    return kept(sheet, (Rewrites){REWRITES_BOTH, first->is_weak || second->is_weak,
                                  first->count + second->count, .first = first, .second = second});
}

static const Rewrites *reversed(const ProofSheet *sheet, const Rewrites *rewrites) {
    if (!rewrites || rewrites->kind == REWRITES_REVERSED)
        return rewrites ? rewrites->first : NULL;
    return kept(sheet, (Rewrites){REWRITES_REVERSED, rewrites->is_weak, rewrites->count,
                                  .first = rewrites});
}

// There only the part's result counts, so a weak equation gives a strong one.
static bool hides_effect(const Morphism *around, size_t index) {
    return around->kind != EXPR_COMPOSE && index == 0;
}

static const Rewrites *inside(const ProofSheet *sheet, const Morphism *around, size_t index,
                              const Rewrites *rewrites) {
    if (!rewrites)
        return NULL;
    return kept(sheet,
                (Rewrites){REWRITES_INSIDE, rewrites->is_weak && !hides_effect(around, index),
                           rewrites->count, .first = rewrites, .around = around, .index = index});
}

// ---- Structure ----

typedef struct {
    ProofSheet *sheet;
    const Established *premises;
    size_t count;
} Arranging;

// The other side of the premise, if it has this one.
static const Morphism *follow(const Arranging *task, size_t index, const Morphism *from,
                              const Rewrites **rewrites) {
    const Established *premise = &task->premises[index];
    const bool is_forward = same_morphism(premise->says.left, from);
    if (!is_forward && !same_morphism(premise->says.right, from))
        return NULL;
    *rewrites = is_forward ? premise->rewrites : reversed(task->sheet, premise->rewrites);
    return is_forward ? premise->says.right : premise->says.left;
}

static bool arrange(const Arranging *task, const Morphism *left, const Morphism *right,
                    const Rewrites **rewrites) {
    *rewrites = NULL;
    if (same_morphism(left, right))
        return true;
    const Rewrites *halves[2] = {NULL, NULL};
    for (size_t i = 0; i < task->count; i++) {
        const Morphism *middle = follow(task, i, left, &halves[0]);
        for (size_t k = 0; middle && k < task->count; k++) {
            const Morphism *end = k == i ? middle : follow(task, k, middle, &halves[1]);
            if (end && same_morphism(end, right)) {
                *rewrites = both(task->sheet, halves[0], k == i ? NULL : halves[1]);
                return true;
            }
        }
    }
    left = without_definitions(left);
    right = without_definitions(right);
    if (left->kind != right->kind || left->part_count == 0 || left->kind == EXPR_TUPLE)
        return false;
    halves[1] = NULL;
    for (size_t i = 0; i < left->part_count; i++)
        if (!arrange(task, left->parts[i], right->parts[i], &halves[i]))
            return false;
    const Morphism *between =
        morphism_new(task->sheet->reader, left->kind, right->parts[0], left->parts[1]);
    *rewrites = both(task->sheet, inside(task->sheet, left, 0, halves[0]),
                     inside(task->sheet, between, 1, halves[1]));
    return true;
}

bool rewrite_by_structure(ProofSheet *sheet, Assertion goal, const Established *premises,
                          size_t count, const Rewrites **rewrites) {
    if (!arrange(&(Arranging){sheet, premises, count}, goal.left, goal.right, rewrites))
        return false;
    if (goal.strength == WEAK || !*rewrites || !(*rewrites)->is_weak)
        return true;
    Established weakly = {goal, *rewrites};
    weakly.says.strength = WEAK;
    SheetLine **premise = ARENA_NEW(scratch_of(sheet), SheetLine *);
    *premise = sheet_line(sheet, weakly, "weakly");
    *rewrites = rewrite_by(
        sheet, goal,
        (Warrant){
            .kind = BY_RULE, .rule = RULE_STRENGTHEN, .premise_count = 1, .premises = premise});
    return true;
}

// ---- Lines ----

typedef struct Surrounding Surrounding;
struct Surrounding {
    const Rewrites *inside;
    const Surrounding *outer;
};

static void add_hop(ProofSheet *sheet, SheetLine *line, const Rewrites *one, bool is_reversed,
                    const Surrounding *context) {
    Hop hop = {is_reversed ? one->says.left : one->says.right, one->says.strength, one->by};
    // A rule with several premises is about whole sides, and so needs a step of its own.
    if (context && one->by->kind != BY_FACT &&
        (one->by->kind == BY_AUTO || one->by->rule == RULE_OBSERVE || one->by->premise_count > 1))
        hop.by = rewrite_by_line(sheet, sheet_line(sheet, (Established){one->says, one}, NULL))->by;
    for (; context; context = context->outer) {
        const Morphism *around = context->inside->around;
        const size_t index = context->inside->index;
        hop.term =
            morphism_new(sheet->reader, around->kind, index == 0 ? hop.term : around->parts[0],
                         index == 1 ? hop.term : around->parts[1]);
        hop.strength = hides_effect(around, index) ? STRONG : hop.strength;
    }
    line->hops[line->hop_count++] = hop;
}

static void add_hops(ProofSheet *sheet, SheetLine *line, const Rewrites *rewrites, bool is_reversed,
                     const Surrounding *context) {
    cic_descend(machine_of(sheet->reader));
    if (rewrites->kind == REWRITES_ONE)
        add_hop(sheet, line, rewrites, is_reversed, context);
    else if (rewrites->kind == REWRITES_REVERSED)
        add_hops(sheet, line, rewrites->first, !is_reversed, context);
    else if (rewrites->kind == REWRITES_INSIDE)
        add_hops(sheet, line, rewrites->first, is_reversed, &(Surrounding){rewrites, context});
    else {
        add_hops(sheet, line, is_reversed ? rewrites->second : rewrites->first, is_reversed,
                 context);
        add_hops(sheet, line, is_reversed ? rewrites->first : rewrites->second, is_reversed,
                 context);
    }
    cic_ascend(machine_of(sheet->reader));
}

static void fill_line(ProofSheet *sheet, SheetLine *line, const Rewrites *rewrites) {
    if (!rewrites) {
        Assertion trivial = line->says;
        trivial.strength = STRONG;
        rewrites = rewrite_by(sheet, trivial, (Warrant){.kind = BY_RULE, .rule = RULE_REFL});
    }
    if (rewrites->count > LIMIT_COQ_WORK)
        cic_give_up(machine_of(sheet->reader), "its proof has more rewrites than the limit");
    line->hops = ARENA_ARRAY(scratch_of(sheet), Hop, rewrites->count);
    line->hop_count = 0;
    add_hops(sheet, line, rewrites, false, NULL);
    line->hops[line->hop_count - 1].term = line->says.right;
}

// The same for both directions.
static uint64_t key_of(Assertion says) {
    const uint64_t sides =
        hash_mix(says.left->hash, says.left->scale) + hash_mix(says.right->hash, says.right->scale);
    return hash_mix(hash_mix(sides, says.source->hash), says.strength);
}

SheetLine *sheet_find(const ProofSheet *sheet, Assertion says) {
    return (SheetLine *)table_get(&sheet->by_assertion, key_of(says));
}

static SheetLine *add_line(ProofSheet *sheet, SheetLineVector *lines, Assertion says) {
    Context *context = sheet->reader->development->context;
    SheetLine *line = ARENA_NEW(scratch_of(sheet), SheetLine);
    line->says = says;
    line->is_assumption = lines == &sheet->assumptions;
    PUSH(context, lines, line);
    return line;
}

static SheetLine *indexed(ProofSheet *sheet, SheetLine *line) {
    table_put(sheet->reader->development->context, &sheet->by_assertion, key_of(line->says), line);
    return line;
}

SheetLine *sheet_assume(ProofSheet *sheet, Assertion says) {
    return indexed(sheet, add_line(sheet, &sheet->assumptions, says));
}

SheetLine *sheet_line(ProofSheet *sheet, Established equation, const char *label) {
    const Rewrites *bare = equation.rewrites;
    bare = bare && bare->kind == REWRITES_REVERSED ? bare->first : bare;
    if (bare && bare->kind == REWRITES_ONE && bare->by->line && !bare->by->line->is_observation)
        return bare->by->line;
    if (!equation.rewrites || !equation.rewrites->is_weak)
        equation.says.strength = STRONG;
    SheetLine *line = sheet_find(sheet, equation.says);
    if (line)
        return line;
    line = add_line(sheet, &sheet->steps, equation.says);
    line->label = label;
    fill_line(sheet, line, equation.rewrites);
    return indexed(sheet, line);
}

// A claim that only cites a step takes over that step's chain.
void sheet_conclude(ProofSheet *sheet, const Rewrites *rewrites) {
    SheetLine *claim = &sheet->claim;
    fill_line(sheet, claim, rewrites);
    const SheetLine *cited = claim->hop_count == 1 ? claim->hops[0].by->line : NULL;
    if (cited && !cited->is_assumption && same_morphism(cited->says.left, claim->says.left) &&
        same_morphism(cited->says.right, claim->says.right)) {
        claim->hops = cited->hops;
        claim->hop_count = cited->hop_count;
    }
}

void sheet_restart(ProofSheet *sheet, size_t assumption_count) {
    table_clear(sheet->reader->development->context, &sheet->by_assertion);
    sheet->steps.count = 0;
    sheet->claim.hop_count = 0;
    sheet->assumptions.count = assumption_count;
    for (size_t i = 0; i < assumption_count; i++)
        indexed(sheet, sheet->assumptions.items[i]);
}

void sheet_release(ProofSheet *sheet) {
    Context *context = sheet->reader->development->context;
    RELEASE(context, &sheet->assumptions);
    RELEASE(context, &sheet->steps);
    RELEASE(context, &sheet->open_types);
    table_release(context, &sheet->by_assertion);
}
