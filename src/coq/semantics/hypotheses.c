// The theorem wants derivations, where the corollary has propositions, and gives one. The library
// converts: `assumed` leads from its own statement of an equation to a derivation, and `stated`
// back.
//
// That statement and the proposition are convertible. The proof has `Qed` check so with Coq's
// virtual machine, which is several times faster at it than ordinary conversion.
#include "coq/semantics/hypotheses.h"

#include "coq/semantics/aspect.h"

static const char *const ASPECTS[] = {[ASPECT_PURE] = "PlainMemory.Purely",
                                      [ASPECT_RESULT] = "PlainMemory.Results",
                                      [ASPECT_EFFECT] = "PlainMemory.Effects",
                                      [ASPECT_WHOLE] = "PlainMemory.Wholly"};

void specialiser_bind_function(Specialiser *specialiser, const Operation *operation) {
    text_printf(&specialiser->binders, " (%s : %s)",
                cells_identifier(&specialiser->cells, KEY_OPERATION, operation->id),
                specialiser->dialect->function_type(&specialiser->cells, operation));
}

static Proposition proposition_of(Specialiser *specialiser, Equation equation, bool is_hypothesis) {
    const Proposition proposition =
        specialiser->dialect->proposition(&specialiser->cells, equation, is_hypothesis);
    if (proposition.text)
        return proposition;
    specialiser->obstacle = "an equation is too long to write out";
    return (Proposition){"", "", "", ""};
}

void specialiser_conclude(Specialiser *specialiser, Text *text, Text *proof, Equation equation,
                          const char *derivation) {
    const Proposition proposition = proposition_of(specialiser, equation, false);
    text_append(text, proposition.text);
    text_printf(proof, proposition.variables[0] ? "(fun%s => " : "(%s", proposition.variables);
    text_printf(proof, "ltac:(vm_cast_no_check (%s.stated %s %s eq_refl%s)))",
                specialiser->dialect->library, ASPECTS[aspect_of(equation)], derivation,
                proposition.arguments);
}

// Ends a hypothesis with its proposition, and its tactics with the derivation from `proof` of that.
static void suppose(Specialiser *specialiser, Equation equation, const char *proof) {
    const Proposition proposition = proposition_of(specialiser, equation, true);
    for (const char *at = proposition.text; *at != '\0'; at++) {
        text_append_char(&specialiser->binders, *at);
        text_append(&specialiser->binders, *at == '\n' ? "    " : "");
    }
    text_append_char(&specialiser->binders, ')');
    text_printf(&specialiser->arguments, "apply (%s.assumed %s); [reflexivity |];",
                specialiser->dialect->library, ASPECTS[aspect_of(equation)]);
    if (proposition.patterns[0])
        text_printf(&specialiser->arguments, " intros%s;", proposition.patterns);
    text_printf(&specialiser->arguments, " vm_cast_no_check (%s%s))", proof, proposition.variables);
}

static const char *label_of(const Specialiser *specialiser, const Assumption *assumption) {
    return cells_fresh(&specialiser->cells,
                       assumption->label ? assumption->label->text : "assumed");
}

// The theorem wants the axiom for all types and terms of the calculus. Each of those stands for an
// ordinary type or function, to which `proof` is applied.
static void take_axiom_variables(Specialiser *specialiser, const Declarations *variables,
                                 Text *proof) {
    Cells *cells = &specialiser->cells;
    const char *library = specialiser->dialect->library;
    Text *tactics = &specialiser->arguments;
    for (size_t i = 0; i < variables->types.count; i++) {
        const char *type = cells_type(cells, variables->types.items[i]);
        text_printf(&specialiser->binders, "forall %s : Type, ", type);
        text_printf(tactics, "intro %s; ", type);
        text_printf(proof, " (%s.plain %s)", library, type);
    }
    for (size_t i = 0; i < variables->operations.count; i++)
        text_printf(tactics, "intro %s; ",
                    cells_identifier(cells, KEY_OPERATION, variables->operations.items[i]->id));
    for (size_t i = 0; i < variables->operations.count; i++) {
        const Operation *variable = variables->operations.items[i];
        const char *function = cells_fresh(&specialiser->cells, "h");
        const char *level =
            variable->level == LEVEL_MODIFIER ? NULL : cells_fresh(&specialiser->cells, "level");
        text_append(&specialiser->binders, "forall");
        specialiser_bind_function(specialiser, variable);
        text_append(&specialiser->binders, ", ");
        if (level)
            text_printf(tactics, "intro %s; ", level);
        text_printf(tactics, "destruct (%s.as_function %s %s %s) as [%s %s]; ", library,
                    level_name(cells->exporter->effect, variable->level),
                    cells_identifier(cells, KEY_OPERATION, variable->id), level ? level : "eq_refl",
                    function, cells_fresh(cells, "same"));
        text_printf(proof, " %s", specialiser->dialect->from_library(cells, variable, function));
    }
}

void specialiser_take_axiom(Specialiser *specialiser, const char *name, const Statement *axiom) {
    const char *library = specialiser->dialect->library;
    const Declarations *variables = &axiom->scope->variables;
    Text proof = {.context = specialiser->binders.context};
    specialiser->cells.axiom_scope = axiom->scope;
    cells_bind_variables(&specialiser->cells, variables);
    text_printf(&specialiser->binders, "\n    (%s : ", name);
    text_append(&specialiser->arguments, "\n    ltac:(");
    text_append(&proof, name);
    take_axiom_variables(specialiser, variables, &proof);
    for (size_t i = 0; i < axiom->assumption_count; i++) {
        const char *label = label_of(specialiser, &axiom->assumptions[i]);
        text_printf(&specialiser->arguments, "intro %s; ", label);
        if (variables->operations.count > 0)
            text_printf(&specialiser->arguments, "%s.to_functions_in %s; ", library, label);
        text_append_char(&specialiser->binders, '(');
        text_append_char(&proof, ' ');
        specialiser_conclude(specialiser, &specialiser->binders, &proof,
                             axiom->assumptions[i].equation, label);
        text_append(&specialiser->binders, ") -> ");
    }
    if (variables->operations.count > 0)
        text_printf(&specialiser->arguments, "%s.to_functions; ", library);
    suppose(specialiser, axiom->claim, text_string(&proof));
    specialiser->cells.axiom_scope = NULL;
    text_release(&proof);
}

void specialiser_take_assumption(Specialiser *specialiser, const Assumption *assumption) {
    const char *label = label_of(specialiser, assumption);
    text_printf(&specialiser->binders, "\n    (%s : ", label);
    text_append(&specialiser->arguments, "\n    ltac:(");
    suppose(specialiser, assumption->equation, label);
}
