// The kernel through its own interface: the cases of kernel_cases.c, and then the conditions that
// no certificate can break, since it has no way to name what belongs to another proof or kernel.
#include "kernel/kernel_cases.h"
#include "kernel/script.h"
#include "support/suite.h"

static void assert_outcome(const KernelCase *given) {
    const char *script = kernel_case_script(test_context(), given);
    for (Effect effect = EFFECT_STATE; effect <= EFFECT_EXCEPTIONS; effect++) {
        const ScriptOutcome outcome = script_run(
            test_context(), script, (SignatureOptions){.effect = effect, .closed = given->closed});
        ck_assert_msg(outcome.flaw == given->flaw && outcome.refusal == given->refusal &&
                          outcome.steps_left == 0,
                      "flaw %d and refusal %d, with %zu steps left, in %s", outcome.flaw,
                      outcome.refusal, outcome.steps_left, strstr(script, "(theorem"));
    }
}

START_TEST(each_case_stops_where_it_should) {
    for (size_t i = 0; i < kernel_case_count(); i++)
        assert_outcome(kernel_case_at(i));
}
END_TEST

// A kernel over one type and one location, and a statement id[V] == id[V] with a variable of each
// sort.
typedef struct {
    Signature *signature;
    Kernel *kernel;
    const Type *type;
    const Name *name;
    const Term *id;
} World;

typedef struct {
    Statement statement;
    const Type *type;
    const Name *name;
    const Term *term;
} Goal;

static const Symbol *word(const char *text) {
    return symbol_of(test_context(), text);
}

static World new_world(void) {
    World world = {.signature = signature_new(test_context(), (SignatureOptions){0})};
    world.type = declare_type(world.signature, NULL, word("V"));
    world.name = declare_name(world.signature, word("x"), world.type);
    world.id = term_id(world.signature, world.type);
    world.kernel = kernel_new(world.signature, KEEP_STEPS);
    return world;
}

static Goal new_goal(const World *world) {
    Signature *signature = world->signature;
    Scope *scope = scope_new(signature);
    return (Goal){
        {.name = word("t"), .scope = scope, .claim = {world->id, world->id, STRONG}},
        declare_type(signature, scope, word("X")),
        declare_name_variable(signature, scope, word("i")),
        term_operation(signature, declare_operation(signature, scope, word("f"), LEVEL_PURE,
                                                    world->type, world->type))};
}

static Goal begun(const World *world) {
    const Goal goal = new_goal(world);
    ck_assert(kernel_begin(world->kernel, &goal.statement));
    return goal;
}

static const Step *use(const World *world, const Fact *fact, Goal values) {
    return rule_lemma(world->kernel, fact, (Instance){&values.type, &values.name, &values.term},
                      NULL, 0);
}

static void assert_refused(const World *world, const void *result, RefusalReason reason) {
    ck_assert_ptr_null(result);
    ck_assert_int_eq(kernel_refusal(world->kernel).reason, reason);
}

static void assert_flawed(const World *world, const void *result, Flaw flaw) {
    ck_assert_ptr_null(result);
    ck_assert_int_eq(signature_flaw(world->signature), flaw);
}

START_TEST(nothing_is_granted_outside_a_proof) {
    const World world = new_world();
    const Goal lemma = new_goal(&world);
    const Fact *fact = kernel_axiom(world.kernel, &lemma.statement);
    Goal goal = new_goal(&world);
    const Assumption assumption = {word("h"), goal.statement.claim};
    goal.statement.assumptions = &assumption;
    goal.statement.assumption_count = 1;
    ck_assert(kernel_begin(world.kernel, &goal.statement));
    const Step *step = rule_assumption(world.kernel, 0);
    assert_refused(&world, rule_assumption(world.kernel, 1), REFUSED_FOREIGN);
    kernel_abandon(world.kernel);
    assert_refused(&world, rule_refl(world.kernel, world.id), REFUSED_PROTOCOL);
    assert_refused(&world, rule_assumption(world.kernel, 0), REFUSED_FOREIGN);
    assert_refused(&world, use(&world, fact, lemma), REFUSED_PROTOCOL);
    assert_refused(&world, kernel_conclude(world.kernel, step), REFUSED_PROTOCOL);
}
END_TEST

START_TEST(nothing_is_stated_within_a_proof) {
    const World world = new_world();
    begun(&world);
    const Goal second = new_goal(&world);
    assert_refused(&world, kernel_axiom(world.kernel, &second.statement), REFUSED_PROTOCOL);
    ck_assert(!kernel_begin(world.kernel, &second.statement));
}
END_TEST

START_TEST(a_scope_serves_one_statement) {
    const World world = new_world();
    const Goal goal = begun(&world);
    assert_flawed(&world, declare_type(world.signature, goal.statement.scope, word("Y")),
                  FLAW_SEALED);
    kernel_abandon(world.kernel);
    assert_refused(&world, kernel_axiom(world.kernel, &goal.statement), REFUSED_PROTOCOL);
}
END_TEST

START_TEST(steps_and_variables_stay_in_their_proof) {
    const World world = new_world();
    const Goal earlier = begun(&world);
    const Step *step = rule_refl(world.kernel, world.id);
    ck_assert_ptr_nonnull(kernel_conclude(world.kernel, step));
    begun(&world);
    assert_refused(&world, rule_sym(world.kernel, step), REFUSED_FOREIGN);
    assert_refused(&world, rule_refl(world.kernel, earlier.term), REFUSED_FOREIGN);
    assert_refused(&world, kernel_conclude(world.kernel, step), REFUSED_FOREIGN);
}
END_TEST

START_TEST(variables_of_two_theorems_never_meet) {
    const World world = new_world();
    const Goal first = new_goal(&world);
    const Goal second = new_goal(&world);
    Signature *signature = world.signature;
    assert_flawed(&world, type_product(signature, first.type, second.type), FLAW_SCOPE);
    assert_flawed(&world, term_compose(signature, first.term, second.term), FLAW_SCOPE);
    assert_flawed(&world,
                  declare_operation(signature, first.statement.scope, word("g"), LEVEL_PURE,
                                    second.type, world.type),
                  FLAW_SCOPE);
}
END_TEST

START_TEST(an_instance_is_whole_and_of_this_proof) {
    const World world = new_world();
    const Goal lemma = new_goal(&world);
    const Fact *fact = kernel_axiom(world.kernel, &lemma.statement);
    const Goal own = begun(&world);
    ck_assert_ptr_nonnull(use(&world, fact, own));
    const Goal foreign[] = {{.type = lemma.type, .name = own.name, .term = own.term},
                            {.type = own.type, .name = lemma.name, .term = own.term},
                            {.type = own.type, .name = own.name, .term = lemma.term}};
    const Goal partial[] = {{.name = own.name, .term = own.term},
                            {.type = own.type, .term = own.term},
                            {.type = own.type, .name = own.name}};
    for (size_t i = 0; i < COUNT_OF(foreign); i++) {
        assert_refused(&world, use(&world, fact, foreign[i]), REFUSED_FOREIGN);
        assert_refused(&world, use(&world, fact, partial[i]), REFUSED_ILL_FORMED);
    }
}
END_TEST

START_TEST(a_statement_has_both_sides) {
    const World world = new_world();
    Goal goal = new_goal(&world);
    goal.statement.claim = (Equation){NULL, world.id, STRONG};
    assert_refused(&world, kernel_axiom(world.kernel, &goal.statement), REFUSED_ILL_FORMED);
    goal.statement.claim = (Equation){world.id, NULL, STRONG};
    assert_refused(&world, kernel_axiom(world.kernel, &goal.statement), REFUSED_ILL_FORMED);
}
END_TEST

START_TEST(facts_stay_in_their_kernel) {
    const World world = new_world();
    World neighbour = world;
    neighbour.kernel = kernel_new(world.signature, KEEP_STEPS);
    const Goal lemma = new_goal(&world);
    const Fact *fact = kernel_axiom(neighbour.kernel, &lemma.statement);
    assert_refused(&world, use(&world, fact, begun(&world)), REFUSED_FOREIGN);
    ck_assert_ptr_nonnull(kernel_conclude(world.kernel, rule_refl(world.kernel, world.id)));
    assert_refused(&world, use(&world, fact, begun(&world)), REFUSED_FOREIGN);
}
END_TEST

int main(void) {
    return RUN_TESTS(each_case_stops_where_it_should, nothing_is_granted_outside_a_proof,
                     nothing_is_stated_within_a_proof, a_scope_serves_one_statement,
                     steps_and_variables_stay_in_their_proof, variables_of_two_theorems_never_meet,
                     an_instance_is_whole_and_of_this_proof, a_statement_has_both_sides,
                     facts_stay_in_their_kernel);
}
