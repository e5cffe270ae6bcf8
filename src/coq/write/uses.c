// Recovering how a justification was used. The checker found an instance of it and a place for that
// instance, and buried both in kernel steps that regroup and descend. The step that matters is the
// one by the justification's rule whose equation is what the two sides of the goal differ by.
#include "coq/write/proving.h"

Equation coq_normal_equation(const Script *script, Equation equation) {
    return (Equation){normal_form(script->prover, equation.left),
                      normal_form(script->prover, equation.right), equation.strength};
}

static bool bind_generics(const Type *open, const Type *given, const Type **generics) {
    if (open->kind == TYPE_GENERIC && !generics[open->index])
        generics[open->index] = given;
    if (open->kind == TYPE_GENERIC)
        return generics[open->index] == given;
    if (!open->mentions.generic || given->kind != TYPE_PRODUCT)
        return open == given;
    return bind_generics(open->left, given->left, generics) &&
           bind_generics(open->right, given->right, generics);
}

Equation coq_at_source(const Script *script, Equation equation, const Type *source) {
    const uint32_t count = generic_count(equation.left->source);
    const Type **generics = ARENA_ARRAY(&script->prover->scratch, const Type *, count + 1);
    if (!bind_generics(equation.left->source, source, generics))
        return (Equation){0};
    Substitution substitution = {
        .signature = script->signature, .generics = generics, .generic_count = count};
    equation = substitute_equation(&substitution, equation);
    substitution_release(&substitution);
    return equation;
}

// Whether the instance, in this direction, stands at the front of both sides before one rest.
static bool fits_front(const Script *script, Equation sides, Equation *instance, size_t *after) {
    Signature *signature = script->signature;
    const size_t lengths[] = {list_length(instance->left), list_length(instance->right)};
    if (list_length(sides.left) < lengths[0] || list_length(sides.right) < lengths[1])
        return false;
    const Term *rest = list_drop(signature, sides.left, lengths[0]);
    if (rest != list_drop(signature, sides.right, lengths[1]))
        return false;
    const Equation fitted = coq_at_source(script, *instance, rest->target);
    if (fitted.left != list_take(signature, sides.left, lengths[0]) ||
        fitted.right != list_take(signature, sides.right, lengths[1]))
        return false;
    *instance = fitted;
    *after = list_length(rest);
    return true;
}

static bool fits_inside(const Script *script, Equation sides, Equation *instance,
                        RewriteSite *site) {
    if (list_is_empty(sides.left) || list_is_empty(sides.right))
        return false;
    const Term *left = list_head(sides.left);
    const Term *right = list_head(sides.right);
    const Term *rest = list_tail(script->signature, sides.left);
    if (left->kind != right->kind || term_part_count(left) != term_part_count(right) ||
        rest != list_tail(script->signature, sides.right))
        return false;
    site->is_inside = true;
    site->after = list_length(rest);
    for (site->part = 0; site->part < term_part_count(left); site->part++) {
        const Equation parts = {term_part(left, site->part), term_part(right, site->part), WEAK};
        if (parts.left != parts.right)
            return coq_find_site(script, parts, instance, &(RewriteSite){0});
    }
    return false;
}

// The outermost site is taken, since a weak equation is allowed there if it is anywhere.
bool coq_find_site(const Script *script, Equation goal, Equation *instance, RewriteSite *site) {
    for (*site = (RewriteSite){0};; site->before++) {
        if (fits_front(script, goal, instance, &site->after) ||
            fits_front(script, turned(goal), instance, &site->after))
            return true;
        if (list_is_empty(goal.left) || list_is_empty(goal.right) ||
            list_head(goal.left) != list_head(goal.right))
            return fits_inside(script, goal, instance, site);
        goal.left = list_tail(script->signature, goal.left);
        goal.right = list_tail(script->signature, goal.right);
    }
}

// One justification that is looked for in a derivation.
typedef struct {
    Script *script;
    const Justification *justification;
    StepVector steps; // of the derivation, but for those of earlier links
} UseSearch;

static void collect_steps(UseSearch *search, const Step *last) {
    Script *script = search->script;
    PUSH(script->context, &search->steps, last);
    for (size_t i = 0; i < search->steps.count; i++) {
        const Inference inference = step_inference(search->steps.items[i]);
        for (size_t j = 0; j < inference.premise_count; j++)
            if (table_add(script->context, &script->searched, step_id(inference.premises[j])))
                PUSH(script->context, &search->steps, inference.premises[j]);
    }
}

// A premise must be the whole of its equation, and anything else may be a part of it.
static bool fits(const Script *script, Equation goal, bool is_premise, Equation *instance) {
    RewriteSite site;
    return coq_find_site(script, goal, instance, &site) &&
           !(is_premise && (site.before + site.after > 0 || site.is_inside));
}

static bool find_citation(const UseSearch *search, const Symbol *cited, Equation goal,
                          bool is_premise, JustificationUse *use);

static bool find_premises(const UseSearch *search, JustificationUse *use) {
    Script *script = search->script;
    const Justification *justification = search->justification;
    const Inference inference = step_inference(use->step);
    JustificationUse *premises =
        ARENA_ARRAY(&script->prover->scratch, JustificationUse, inference.premise_count + 1);
    use->premises = premises;
    use->premise_count = inference.premise_count;
    for (size_t i = 0; i < inference.premise_count; i++) {
        const Equation needed = coq_normal_equation(script, step_equation(inference.premises[i]));
        bool is_found = needed.left == needed.right;
        premises[i] = (JustificationUse){.rule = RULE_REFL, .instance = needed};
        for (size_t j = 0; !is_found && j < justification->premise_count; j++) {
            const Symbol *cited =
                justification->premises[(i + j) % justification->premise_count].symbol;
            is_found = find_citation(search, cited, needed, true, &premises[i]) &&
                       (needed.strength == WEAK || premises[i].instance.strength == STRONG);
        }
        if (!is_found)
            return false;
    }
    return true;
}

// `cited` is the name of a fact, for RULE_LEMMA.
static bool find_step(const UseSearch *search, Rule rule, const Symbol *cited, Equation goal,
                      bool is_premise, JustificationUse *use) {
    for (size_t i = search->steps.count; i-- > 0;) {
        const Step *step = search->steps.items[i];
        const Inference inference = step_inference(step);
        if (inference.rule != rule || (cited && fact_statement(inference.fact)->name != cited) ||
            (is_premise && inference.premise_count > 0))
            continue;
        const Equation instance = coq_normal_equation(search->script, step_equation(step));
        *use = (JustificationUse){.rule = rule, .instance = instance, .step = step};
        if (fits(search->script, goal, is_premise, &use->instance) &&
            has_same_sides(use->instance, instance) && find_premises(search, use))
            return true;
    }
    return false;
}

static bool find_citation(const UseSearch *search, const Symbol *cited, Equation goal,
                          bool is_premise, JustificationUse *use) {
    const ScriptLabel *label = table_get(&search->script->labels, cited->id);
    if (!label)
        return find_step(search, RULE_LEMMA, cited, goal, is_premise, use);
    *use = (JustificationUse){.rule = RULE_ASSUMPTION, .instance = label->normal, .label = label};
    return label->name && fits(search->script, goal, is_premise, &use->instance);
}

// `lookup(x) o update(x)` may also be said to give `view(x, x)`, which takes the kernel two steps.
static bool find_own_view(const UseSearch *search, Equation goal, JustificationUse *use) {
    for (size_t i = 0; i < search->steps.count; i++) {
        *use = (JustificationUse){
            .rule = RULE_LOOKUP_UPDATE, .instance = goal, .step = search->steps.items[i]};
        if (step_inference(use->step).rule == RULE_VIEW_ID)
            return true;
    }
    return false;
}

bool coq_find_use(Script *script, const LinkReport *link, JustificationUse *use) {
    const Justification *justification = link->justification;
    const Rule rule = justification->rule;
    *use = (JustificationUse){.rule = RULE_REFL, .instance = link->goal};
    if (link->goal.left == link->goal.right)
        return true;
    UseSearch search = {script, justification, {0}};
    collect_steps(&search, link->step);
    bool is_found = false;
    if (justification->kind == BY_FACT) {
        is_found = find_citation(&search, justification->fact, link->goal, false, use);
    } else if (justification->kind == BY_RULE && RULE_TABLE[rule].premise_count == 1) {
        is_found =
            find_citation(&search, justification->premises[0].symbol, link->goal, false, use);
        use->strengthens = rule == RULE_STRENGTHEN && use->instance.strength == WEAK;
    } else if (justification->kind == BY_RULE) {
        is_found = find_step(&search, rule, NULL, link->goal, false, use) ||
                   (rule == RULE_LOOKUP_UPDATE && find_own_view(&search, link->goal, use));
    }
    RELEASE(script->context, &search.steps);
    return is_found;
}
