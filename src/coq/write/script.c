// A written proof as a script. Each step is an `assert` under its label, each link of a chain a
// `transitivity`, and each comment stands where it stood. What a justification becomes depends on
// the library, and is left to own_tactics.c and published_tactics.c.
#include "coq/write/proving.h"

#include <string.h>

// Nobody reads more, and Coq is quicker on the kernel's steps.
enum { MOST_LINKS = 1000, MOST_PREMISES = 24, LONGEST_SIDE = 400 };

bool coq_deserves_script(const TheoremReport *report) {
    bool is_small = report->links.count > 0 && report->links.count <= MOST_LINKS;
    for (size_t i = 0; is_small && i < report->links.count; i++) {
        const Equation goal = report->links.items[i].goal;
        const Justification *justification = report->links.items[i].justification;
        is_small =
            (justification->kind == BY_AUTO || justification->premise_count <= MOST_PREMISES) &&
            goal.left->size <= LONGEST_SIDE && goal.right->size <= LONGEST_SIDE &&
            coq_is_readable(goal);
    }
    for (size_t i = 0; is_small && i <= report->statement.assumption_count; i++)
        is_small = coq_is_readable(coq_stated_equation(&report->statement, i));
    return is_small;
}

static void add_line(Script *script, const char *line) {
    if (script->opens_block)
        coq_append_lines(&script->lines, script->indent - 2, "{ %s", line);
    else
        coq_append_lines(&script->lines, script->indent, "%s", line);
    script->opens_block = false;
}

// A comment above the first line of a block stands before the block.
static void add_comment(Script *script, const char *comment) {
    coq_append_comment(&script->lines, script->indent - (script->opens_block ? 2 : 0), comment);
}

static void add_comments(Script *script, const Comments *comments) {
    for (; comments; comments = comments->next) {
        add_comment(script, comments->above);
        add_comment(script, comments->beside);
    }
}

// Ends the last line with this, or begins another where that one is full.
static void add_to_last_line(Script *script, const char *text) {
    Text *lines = &script->lines;
    size_t start = lines->length - 1;
    while (start > 0 && lines->bytes[start - 1] != '\n')
        start--;
    if (lines->length - start + strlen(text) > COQ_PAGE_WIDTH) {
        add_line(script, text);
        return;
    }
    lines->length--;
    text_printf(lines, " %s\n", text);
}

static const char *tactics_for(Script *script, const ScriptSide sides[2], Strength strength,
                               const JustificationUse *use) {
    const Equation goal = {sides[0].side.term, sides[1].side.term, strength};
    Text text = {.context = script->context};
    if (use->rule == RULE_REFL && goal.left == goal.right)
        text_append(&text, "reflexivity");
    else if (script->exporter->published)
        coq_append_published_tactics(script, &text, goal, sides[0].folded | sides[1].folded, use);
    else
        coq_append_own_tactics(script, &text, goal, use);
    text_append_char(&text, '.');
    return text_finish(&text);
}

// NULL if the link has no script, or needs what the theorem does not take.
static const char *tactics_of_link(Script *script, const ScriptSide sides[2], Strength strength,
                                   const LinkReport *link) {
    JustificationUse use;
    if (!script->speller) {
        coq_proof(script->exporter, link->step);
        coq_term(script->exporter, link->goal.left);
        coq_term(script->exporter, link->goal.right);
    }
    if (script->exporter->lacks_global || !coq_find_use(script, link, &use))
        return NULL;
    return tactics_for(script, sides, strength, &use);
}

// Proves the goal between these sides by the links of a chain, which goes from the first of them.
// The last link needs no `transitivity` if its term is the goal's.
static bool add_chain(Script *script, const WrittenStep *step, const LinkReport *reports,
                      const ScriptSide goal[2], Strength strength) {
    ScriptSide sides[] = {goal[0], goal[0]};
    add_comments(script, step->first_comments);
    for (size_t i = 0; i < step->link_count; i++) {
        sides[0] = sides[1];
        sides[1] = step->is_chain
                       ? coq_step_side(script, step->links[i].term, reports[i].goal.right)
                       : goal[1];
        const bool ends_at_goal =
            i + 1 == step->link_count && sides[1].side.term == goal[1].side.term;
        sides[1] = ends_at_goal ? goal[1] : sides[1];
        const char *tactics = tactics_of_link(script, sides, strength, &reports[i]);
        if (!tactics)
            return false;
        add_comments(script, step->links[i].comments);
        if (ends_at_goal) {
            add_line(script, tactics);
            return true;
        }
        Text line = {.context = script->context};
        text_append(&line, "transitivity ");
        coq_append_side(script->exporter, &line, sides[1].side);
        text_append_char(&line, '.');
        add_line(script, text_string(&line));
        text_release(&line);
        add_to_last_line(script, string_printf(script->context, "{ %s }", tactics));
    }
    add_line(script, tactics_for(script, (ScriptSide[]){sides[1], goal[1]}, strength,
                                 &(JustificationUse){.rule = RULE_REFL}));
    return true;
}

static ScriptLabel *add_label(Script *script, const Symbol *symbol, const char *name,
                              const ScriptSide sides[2], Strength strength) {
    ScriptLabel *label = NEW(script->context, ScriptLabel);
    const Equation stated = {sides[0].side.term, sides[1].side.term, strength};
    *label = (ScriptLabel){name, coq_normal_equation(script, stated), stated,
                           sides[0].folded | sides[1].folded, false};
    table_put(script->context, &script->labels, symbol->id, label);
    return label;
}

// A step that nothing cites may mention what the theorem does not take, and is then left out.
static const ScriptLabel *add_step(Script *script, const WrittenStep *step,
                                   const LinkReport *links) {
    Exporter *exporter = script->exporter;
    const size_t start = script->lines.length;
    const size_t count = step->link_count;
    const Symbol *symbol = step->header.name.symbol;
    Strength strength = STRONG;
    for (size_t i = 0; i < count; i++)
        strength = links[i].goal.strength == WEAK ? WEAK : strength;
    const ScriptSide sides[] = {
        coq_step_side(script, step->first, links[0].goal.left),
        coq_step_side(script, step->links[count - 1].term, links[count - 1].goal.right)};
    const char *name = coq_name(&exporter->namer, EXTENT_STATEMENT, symbol->text);
    Text line = {.context = script->context};
    Text names = {.context = script->context};
    text_printf(&line, "assert (%s : ", name);
    coq_append_step_quantifier(script, links, count, &line, &names);
    coq_append_sides(exporter, &line, sides[0].side, sides[1].side, strength);
    text_append(&line, ").");
    add_comments(script, step->header.comments);
    coq_append_doc(&script->lines, script->indent, step->header.doc);
    add_line(script, text_string(&line));
    text_release(&line);

    script->indent += 2;
    script->opens_block = true;
    if (names.length > 0)
        add_line(script, string_printf(script->context, "intros%s.", text_string(&names)));
    const bool is_written =
        add_chain(script, step, links, sides, strength) && !exporter->lacks_global;
    script->indent -= 2;
    script->opens_block = false;
    add_to_last_line(script, "}");
    if (!is_written) {
        script->lines.length = start;
        coq_append_comment(
            &script->lines, script->indent,
            string_printf(script->context,
                          "The step [%s] is left out. The proof does not use it, and it would need "
                          "hypotheses that the theorem does not have.",
                          name));
        exporter->lacks_global = false;
        coq_clear_expressions(exporter);
    }
    ScriptLabel *label = add_label(script, symbol, is_written ? name : NULL, sides, strength);
    label->is_quantified = names.length > 0;
    text_release(&names);
    return label;
}

static bool add_steps(Script *script, const TheoremReport *report, const ScriptSide claim[2]) {
    const Proof *proof = &report->written->proof;
    const Strength strength = report->statement.claim.strength;
    const LinkReport *links = report->links.items;
    const ScriptLabel *last = NULL;
    for (size_t i = 0; i < proof->step_count; links += proof->steps[i++].link_count) {
        if (proof->steps[i].link_count == 0)
            return false;
        last = add_step(script, &proof->steps[i], links);
    }
    if (!last || !last->name)
        return false;
    const Equation goal = {claim[0].side.term, claim[1].side.term, strength};
    const bool is_exact = has_same_sides(last->stated, goal) && last->stated.strength == strength;
    const JustificationUse use = {.rule = RULE_ASSUMPTION, .instance = last->normal, .label = last};
    add_line(script, is_exact ? string_printf(script->context, "exact %s.", last->name)
                              : tactics_for(script, claim, strength, &use));
    return true;
}

static bool add_proof(Script *script, const TheoremReport *report, const ScriptSide claim[2]) {
    const Proof *proof = &report->written->proof;
    const Strength strength = report->statement.claim.strength;
    if (proof->kind == PROOF_STEPS)
        return add_steps(script, report, claim);
    if (proof->kind == PROOF_JUSTIFICATION)
        return add_chain(script, &(WrittenStep){.links = &(Link){0}, .link_count = 1},
                         report->links.items, claim, strength);
    const bool is_turned =
        normal_form(script->prover, claim[0].side.term) != report->links.items[0].goal.left;
    if (is_turned)
        add_line(script, "symmetry.");
    return add_chain(script, proof->steps, report->links.items,
                     (ScriptSide[]){claim[is_turned], claim[!is_turned]}, strength);
}

// The user's file may have definitions of its own, which the published libraries' proofs undo.
static void add_change(Script *script, const ScriptSide sides[2], Strength strength,
                       const char *hypothesis) {
    Text line = {.context = script->context};
    text_append(&line, "change (");
    coq_append_sides(script->exporter, &line, sides[0].side, sides[1].side, strength);
    text_printf(&line, hypothesis ? ") in %s." : ").%s", hypothesis ? hypothesis : "");
    add_line(script, text_string(&line));
    text_release(&line);
}

bool coq_append_written_proof(Exporter *exporter, Text *text, const ExportedFact *fact,
                              const CoqSpeller *speller, size_t indent) {
    Context *context = exporter->context;
    const Statement *statement = &fact->report->statement;
    if (!exporter->prover)
        exporter->prover = prover_new(exporter->checked->kernel);
    Script script = {exporter,         context, exporter->signature,
                     exporter->prover, speller, .lines.context = context,
                     .indent = indent};
    ScriptSide sides[2];
    for (uint32_t i = 0; i <= statement->assumption_count; i++) {
        const Strength strength = coq_stated_equation(statement, i).strength;
        const char *name =
            i < statement->assumption_count ? coq_spelling(exporter, KEY_ASSUMPTION, i) : NULL;
        sides[0] = coq_script_side(&script, coq_stated_side(exporter, fact, statement, i, false));
        sides[1] = coq_script_side(&script, coq_stated_side(exporter, fact, statement, i, true));
        if (name)
            add_label(&script, statement->assumptions[i].label, name, sides, strength);
        if (speller && exporter->published && exporter->checked->theory->definitions.count > 0)
            add_change(&script, sides, strength, name);
    }
    const bool is_written = add_proof(&script, fact->report, sides) && !exporter->lacks_global;
    if (is_written)
        text_append(text, text_string(&script.lines));
    exporter->lacks_global = false;
    coq_clear_expressions(exporter);
    prover_reset(script.prover);
    text_release(&script.lines);
    table_release(context, &script.labels);
    table_release(context, &script.searched);
    return is_written;
}
