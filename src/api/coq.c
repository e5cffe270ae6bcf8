// The public functions that set up coqc, and the warning that goes with the axioms that it reads.
#include "dualize/coq.h"

#include "api/handle.h"

#include <string.h>

typedef struct {
    const char *words[3]; // for coqc; those that are not NULL
    const char *project;
    const char *effect;
} CoqRequest;

static DualizeStatus set_up(DualizeTheory *handle, void *argument) {
    const CoqRequest *request = argument;
    CoqSetup *setup = &handle->coq;
    if (handle->path != NULL)
        API_FAIL(handle, "Coq must be set up before the theory is read");
    for (size_t i = 0; i < COUNT_OF(request->words) && request->words[i] != NULL; i++)
        coq_setup_add_argument(handle->context, setup, request->words[i]);
    if (request->project != NULL)
        coq_setup_add_project(handle->context, setup, request->project);
    if (request->effect == NULL)
        return DUALIZE_OK;
    const bool is_state = strcmp(request->effect, word_text(EFFECT_STATE, WORD_EFFECT)) == 0;
    if (!is_state && strcmp(request->effect, word_text(EFFECT_EXCEPTIONS, WORD_EFFECT)) != 0)
        API_FAIL(handle, "the effect is `state` or `exceptions`, not `%s`", request->effect);
    setup->has_effect = true;
    setup->effect = is_state ? EFFECT_STATE : EFFECT_EXCEPTIONS;
    return DUALIZE_OK;
}

// A call that fails leaves the setup as it was.
static DualizeStatus request(DualizeTheory *theory, CoqRequest wanted) {
    const size_t arguments = theory->coq.arguments.count;
    const DualizeStatus status = api_run(theory, set_up, &wanted);
    if (status != DUALIZE_OK)
        theory->coq.arguments.count = arguments;
    return status;
}

DualizeStatus dualize_coq_load_path(DualizeTheory *theory, DualizeCoqMapping mapping,
                                    const char *folder, const char *name) {
    return request(theory,
                   (CoqRequest){.words = {mapping == DUALIZE_COQ_R ? "-R" : "-Q", folder, name}});
}

DualizeStatus dualize_coq_project(DualizeTheory *theory, const char *path) {
    return request(theory, (CoqRequest){.project = path});
}

DualizeStatus dualize_coq_argument(DualizeTheory *theory, const char *argument) {
    return request(theory, (CoqRequest){.words = {argument}});
}

DualizeStatus dualize_coq_effect(DualizeTheory *theory, const char *effect) {
    return request(theory, (CoqRequest){.effect = effect});
}

static bool has_declared_operation(const Term *term) {
    if (term->kind == TERM_COMPOSE)
        return has_declared_operation(term->outer) || has_declared_operation(term->inner);
    bool has = term->kind == TERM_OPERATION && term->operation->scope == NULL;
    for (size_t i = 0; !has && i < term_part_count(term); i++)
        has = has_declared_operation(term_part(term, i));
    return has;
}

// An axiom about a declared operation only says which operation is meant.
static bool is_a_law(const Statement *statement) {
    for (size_t i = 0; i <= statement->assumption_count; i++) {
        const Equation equation =
            i < statement->assumption_count ? statement->assumptions[i].equation : statement->claim;
        if (has_declared_operation(equation.left) || has_declared_operation(equation.right))
            return false;
    }
    return true;
}

void api_warn_of_false_axioms(DualizeTheory *handle) {
    Context *context = handle->context;
    const Theory *dual = handle->theory;
    if (handle->listing == NULL || dual->axioms.count == 0)
        return;
    Theory *claimed = NEW(context, Theory);
    *claimed = *dual;
    memset(&claimed->axioms, 0, sizeof claimed->axioms);
    memset(&claimed->theorems, 0, sizeof claimed->theorems);
    for (size_t i = 0; i < dual->axioms.count; i++) {
        if (!is_a_law(&handle->checked->reports.items[i].statement))
            continue;
        Theorem axiom = dual->axioms.items[i];
        const Position position = axiom.header.name.position;
        axiom.proof = (Proof){.kind = PROOF_JUSTIFICATION,
                              .position = position,
                              .justification = {.kind = BY_AUTO, .position = position}};
        PUSH(context, &claimed->theorems, axiom);
    }
    const size_t said = diagnostic_count(context);
    const Checked *checked = check_theory(context, claimed, (CheckOptions){0});
    diagnostics_truncate(context, said);
    for (size_t i = 0; i < checked->reports.count; i++) {
        const TheoremReport *tried = &checked->reports.items[i];
        if (tried->status == STATUS_REFUTED)
            report(
                context, SEVERITY_WARNING, tried->written->header.name.position,
                "the dual of the axiom `%s` is false in sets, and the theorems that rest on it may "
                "be too: %s",
                tried->written->header.name.symbol->text, tried->failure);
    }
}
