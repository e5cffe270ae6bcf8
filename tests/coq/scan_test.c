// What the Coq reader makes of single statements, shown in the term language.
#include "coq/scan/read.h"

#include "check/check.h"
#include "support/suite.h"
#include "syntax/print.h"

typedef struct {
    const char *text;
    ListedTheory read;
} Reading;

static const char STATE[] = "Require Memory. Set Implicit Arguments. ";
static const char EXCEPTIONS[] = "Require Prerequistes. ";

// The file after its opening, and the theorems that it gives.
static const char *const TRANSLATIONS[][3] = {
    // `term Y X` goes from X to Y, and a term is a modifier unless a hypothesis bounds it.
    {STATE, "Goal forall X Y (f: term Y X), f ~ f.", "X Y f:modifier X -> Y |- f ~ f"},
    {EXCEPTIONS, "Goal forall X Y (f: term Y X) k, is k f -> f ~ f.",
     "X Y f:catcher X -> Y |- f ~ f"},
    {STATE, "Goal forall X (f g: term X X), RO (pair f (g o id)) -> PURE g -> f == g.",
     "X f:accessor X -> X g:pure X -> X |- f == g"},
    {EXCEPTIONS, "Goal forall X (f: term X X), PPG (downcast f) -> f == f.",
     "X f:catcher X -> X |- f == f"},
    // Types are pinned only where they would be lost.
    {STATE, "Goal forall A B, @pi2 A B ~ pi2.", "|- pi2 ~ pi2"},
    {STATE, "Goal forall A, @pi2 A A ~ pi2.", "A |- pi2 o id[A * A] ~ pi2"},
    {STATE, "Goal forall i, @id (Val i) == id.", "i |- id == id[val(i)]"},
    {EXCEPTIONS, "Goal empty nat == empty _.", "|- id[nat] o empty == empty"},
    {STATE, "Goal forall A, @pi1 A A == pi2 -> @pi1 A A ~ pi2.",
     "A [pi1 o id[A * A] == pi2] |- pi1 o id[A * A] ~ pi2"},
    // Names may be equal unless they are said to differ, even where only a type has them.
    {STATE, "Goal forall i j, forget o lookup i == forget o lookup j.",
     "i j |- forget o lookup(i) == forget o lookup(j); i |- forget o lookup(i) == forget o "
     "lookup(i)"},
    {STATE, "Goal forall i j k : Loc, ~ i = j /\\ j = k -> update i ~ forget.",
     "i |- update(i) ~ forget"},
    {STATE, "Goal forall i j, (i = j -> False) -> lookup j o update i ~ lookup j o forget.",
     "i j |- lookup(j) o update(i) ~ lookup(j) o forget"},
    // Data.
    {STATE, "Goal forall X Y (f: X -> Y) c, constant (f c, tt) == constant (f c, tt).",
     "X Y f:pure X -> Y c:pure 1 -> X |- pair(f o c, forget) == pair(f o c, forget)"},
    {STATE, "Goal constant 1 == constant 2.", "n1:pure 1 -> nat n2:pure 1 -> nat |- n1 == n2"},
    {STATE, "Definition d n := constant (S (n + n)). Goal d 1 == d 2.",
     "S:pure nat -> nat c:pure 1 -> nat c2:pure 1 -> nat |- S o c == S o c2"},
    {STATE,
     "Section A. Variable n: nat. Fixpoint g m := n. Definition d := constant (g n). End A. "
     "Goal forall a b, d a o @id unit == (d b : term nat unit).",
     "c:pure 1 -> nat c2:pure 1 -> nat |- c o id == c2"},
    {EXCEPTIONS, "Goal forall X (f g: X -> X), tpure (compose g f) == tpure (fun x => x).",
     "X f:pure X -> X g:pure X -> X |- g o f == id"},
    // A user's own words hide the library's.
    {STATE, "Definition pi1 {X} := @pi2 X X. Goal forall X, @pi1 X == pi2.",
     "X |- pi1_ o id[X * X] == pi2"},
    {STATE, "Goal forall X (forget: term X X), forget == id.",
     "X forget_:modifier X -> X |- forget_ == id"},
    {STATE, "Notation \"a == b\" := (weak a b). Goal forall i, update i == forget.",
     "i |- update(i) ~ forget"},
    {STATE,
     "Module A. Notation \"a == b\" := (weak a b). End A. Goal forall i, update i == forget.",
     "i |- update(i) == forget"},
    {STATE,
     "Notation \"<< a , b >>\" := (pair b a). Infix \"*\" := lprod. Notation r i := (lookup i). "
     "Goal forall i, << r i, id >> == (id * r i) o (inv_pi1 : term (unit * unit) unit).",
     "i |- pair(id, lookup(i)) == lprod(id, lookup(i)) o inv_pi1"},
    {STATE,
     "Definition same X (f g: term X X) := f == g. Arguments same : clear implicits. "
     "Goal forall i, let w := update i in same unit (w o lookup i) id.",
     "i |- update(i) o lookup(i) == id"},
    // A scope that is not open hides nothing, and serves where nothing else does.
    {STATE,
     "Notation \"a == b\" := (weak a b) : s. Infix \";\" := comp (at level 60) : s. Goal forall i, "
     "id ; update i == forget.",
     "i |- id o update(i) == forget"},
    {STATE,
     "Module A. Notation \"a == b\" := (weak a b) : s. Open Scope s. End A. Import A. Goal forall "
     "i, update i == forget.",
     "i |- update(i) ~ forget"},
    {STATE,
     "Module A. Parameter n : nat. Notation \"a == b\" := (weak a b) : s. Open Scope s. Close "
     "Scope s. End A. "
     "Include A. Include A. Goal forall i, update i == forget.",
     "i |- update(i) == forget"},
    {STATE,
     "Section A. Implicit Type f : term unit unit. End A. Goal forall X (g : term X X) f, f ~ g.",
     "X g:modifier X -> X f:modifier X -> X |- f ~ g"},
    // A section's hypotheses are assumed where they bear on the claim.
    {STATE,
     "Section A. Variables (X: Type) (f g h u: term X X). Hypotheses (a: g == h) (b: f == g) (c: u "
     "== id). "
     "Goal f == f o f.",
     "X f:modifier X -> X g:modifier X -> X h:modifier X -> X [g == h] [f == g] |- f == f o f"},
    {STATE, "Section A. Hypothesis a: @id nat ~ id. End A. Goal @id nat == id.",
     "|- id == id[nat]"},
    {STATE, "Parameter f: term unit unit. Axiom a: RO f. Goal f == id.",
     "f:modifier 1 -> 1 |- f == id"},
};

// The same, and part of the reason why the last statement is outside the logic.
static const char *const OUTSIDE[][3] = {
    {STATE, "Goal forall i, pair (update i) id == pair (update i) id.", "may be a modifier"},
    {STATE, "Goal forall i, RO (update i) -> update i == forget.", "can never hold"},
    {STATE, "Goal forall i, i <> i -> update i == forget.", "contradict"},
    {STATE, "Goal forall X (f g: term X X), f = g -> f == g.", "own `=`"},
    {STATE, "Goal forall X (f g: term X X), f == g \\/ f ~ g -> f ~ g.", "disjunction"},
    {STATE, "Goal forall i, ~ (update i == forget).", "negation"},
    {STATE, "Goal forall (f g: term unit unit), (forall i, lookup i o f ~ lookup i o g) -> f == g.",
     "`forall`"},
    {STATE, "Goal forall X (f: term X X) (H: nice f), f == id.", "`nice`"},
    {STATE, "Goal forall X (f: term X X), exists g, f == g.", "`exists`"},
    {STATE, "Goal forall X (f: nat -> term X X), f 0 == f 1.", "nothing like `f 0`"},
    {STATE, "Goal forall (next: Loc -> Loc) i, update (next i) ~ forget.", "is no variable"},
    {STATE, "Goal forall i, lookup i == update i.", "the type that its place needs"},
    {STATE, "Fixpoint lprod n := id. Goal forall X, lprod 3 == @id X.", "Fixpoint"},
    {STATE, "Definition d : term unit unit. exact id. Defined. Goal d == id.", "tactics"},
    {STATE, "Inductive near : Prop := any where \"a == b\" := (near a b). Goal @id nat == id.",
     "`near`"},
    {STATE, "Section A. Hypothesis H : forall i, update i == forget.", "not assumed"},
    {STATE, "Section A. Context (f : term unit unit) (H : nice f) (z : Z).", "`nice`"},
    {STATE,
     "Module Type P. Parameter f : term unit unit. End P. Module F (A B : P). Goal A.f == B.f.",
     "second instance"},
    {EXCEPTIONS, "Goal forall X e, translate _ _ (@throw X e) == empty X o tag e.",
     "another term language"},
};

// What comes first, what is repeated, how often, what comes last; and part of the error.
static const struct {
    const char *opening;
    const char *repeated;
    size_t count;
    const char *closing;
    const char *error;
} REFUSALS[] = {
    {"(* (* *)", "", 0, "", "1:41: error: this comment never ends"},
    {"(* \" *)", "", 0, "", "this string never ends"},
    {"Goal id == id", "", 0, "", "is its period missing?"},
    {"End A.", "", 0, "", "closes no module"},
    {"Goal ", "(", 100000, ".", "nested deeper than the limit"},
    {"Goal ", "a ", 1000001, ".", "more words and signs than the limit"},
    {"Goal let a := @id nat in ", "let a := a o a in ", 60, "a == a.", "limit on unfolding"},
    {"Definition d := @id nat. ", "Definition d := d o d. ", 60, "Goal d == d.",
     "limit on unfolding"},
    {"Definition T := nat. ", "Definition T := (T * T)%type. ", 60, "Goal @id T == id.",
     "limit on unfolding"},
    {"Goal forall a b c d e f g h (t: term (Val a * Val b * Val c * Val d) (Val e * Val f * Val g "
     "* Val h)), t == t.",
     "", 0, "", "more ways than the limit"},
};

static void read_now(void *argument) {
    Reading *reading = argument;
    const Source source = {"nowhere/Test.v", reading->text, strlen(reading->text)};
    reading->read = coq_scan(test_context(), source_add(test_context(), source));
}

// It has no theory when the file is refused.
static ListedTheory read_coq(const char *opening, const char *text) {
    Reading reading = {string_printf(test_context(), "%s%s", opening, text), {0}};
    context_try(test_context(), read_now, &reading);
    return reading.read;
}

static ListedTheory read_well_formed(const char *opening, const char *text) {
    const ListedTheory read = read_coq(opening, text);
    const Theory *theory = read.theory;
    ck_assert_msg(theory != NULL, "%s", diagnostics_text(test_context()));
    const Checked *checked =
        check_theory(test_context(), theory, (CheckOptions){.statements_only = true});
    ck_assert_msg(checked->outcome != OUTCOME_MALFORMED, "%s", diagnostics_text(test_context()));
    return read;
}

static void show_theorem(Text *text, Effect effect, const Theorem *theorem) {
    for (size_t i = 0; i < theorem->variable_count; i++) {
        text_append(text, theorem->variables[i].header.name.symbol->text);
        if (theorem->variables[i].kind == VARIABLE_TERM) {
            text_append_char(text, ':');
            print_arrow(text, effect, &theorem->variables[i].arrow);
        }
        text_append_char(text, ' ');
    }
    for (size_t i = 0; i < theorem->assumption_count; i++) {
        text_append_char(text, '[');
        print_equation(text, effect, &theorem->assumptions[i].equation);
        text_append(text, "] ");
    }
    text_append(text, "|- ");
    print_equation(text, effect, &theorem->claim);
}

static const char *repeated(const char *opening, const char *part, size_t count,
                            const char *closing) {
    Text text = {.context = test_context()};
    text_append(&text, opening);
    for (size_t i = 0; i < count; i++)
        text_append(&text, part);
    text_append(&text, closing);
    return text_finish(&text);
}

START_TEST(a_statement_keeps_its_meaning) {
    const ListedTheory read = read_well_formed(TRANSLATIONS[_i][0], TRANSLATIONS[_i][1]);
    const char *reason = LAST(&read.listing->statements).reason;
    ck_assert_msg(reason == NULL, "%s", reason);
    Text text = {.context = test_context()};
    for (size_t i = 0; i < read.theory->theorems.count; i++) {
        text_append(&text, i ? "; " : "");
        show_theorem(&text, read.theory->effect, &read.theory->theorems.items[i]);
    }
    ck_assert_str_eq(text_string(&text), TRANSLATIONS[_i][2]);
    ck_assert_uint_eq(read.theory->axioms.count, 0);
}
END_TEST

START_TEST(what_is_not_understood_is_listed_with_its_reason) {
    const ListedTheory read = read_well_formed(OUTSIDE[_i][0], OUTSIDE[_i][1]);
    ck_assert_uint_eq(read.theory->theorems.count, 0);
    ASSERT_CONTAINS(LAST(&read.listing->statements).reason, OUTSIDE[_i][2]);
}
END_TEST

START_TEST(bad_files_and_bombs_are_refused) {
    ck_assert_ptr_null(read_coq(STATE, repeated(REFUSALS[_i].opening, REFUSALS[_i].repeated,
                                                REFUSALS[_i].count, REFUSALS[_i].closing))
                           .theory);
    ASSERT_CONTAINS(diagnostics_text(test_context()), REFUSALS[_i].error);
}
END_TEST

START_TEST(a_composite_may_be_long) {
    const ListedTheory read = read_well_formed(
        STATE, repeated("Goal forall i, ", "update i o lookup i o ", 50000, "id == id."));
    ck_assert_uint_eq(read.theory->theorems.items[0].claim.left->part_count, 100001);
}
END_TEST

START_TEST(a_section_may_have_many_hypotheses) {
    const char *lemma = "Variable f : term unit unit. Hypothesis h : RO f. Goal f == id. ";
    const ListedTheory read = read_well_formed(STATE, repeated("Section A. ", lemma, 2000, ""));
    ck_assert_int_eq(LAST(&read.theory->theorems).variables[0].arrow.level, LEVEL_ACCESSOR);
}
END_TEST

START_TEST(every_way_to_identify_four_names_is_a_case) {
    const ListedTheory read = read_well_formed(
        STATE, "Lemma l a b c d (t: term (Val a * Val b) (Val c * Val d)) : t == t.");
    ck_assert_uint_eq(read.listing->statements.items[0].theorem_count, 15);
    ck_assert_str_eq(LAST(&read.theory->theorems).header.name.symbol->text,
                     "l_a_eq_b_a_eq_c_a_eq_d");
}
END_TEST

START_TEST(a_conjunct_outside_the_logic_is_listed_apart) {
    const CoqListing *listing =
        read_well_formed(STATE, "Lemma l i : RO (lookup i) /\\ lookup i ~ lookup i.").listing;
    ck_assert_uint_eq(listing->statements.count, 2);
    ASSERT_CONTAINS(listing->statements.items[0].reason, "levels");
    ck_assert_str_eq(listing->statements.items[1].name, "l_2");
}
END_TEST

START_TEST(a_note_tells_what_was_not_taken_over) {
    const CoqListing *listing =
        read_well_formed(STATE, "Axiom a : False. Goal constant 1 == tpure S o constant 0. "
                                "Proof. destruct a. Qed.")
            .listing;
    ck_assert(listing->statements.items[0].is_axiom);
    ASSERT_CONTAINS(listing->statements.items[1].note, "`S` is taken to be any function");
    ASSERT_CONTAINS(listing->statements.items[1].note, "the axiom `a`");
}
END_TEST

START_TEST(every_statement_is_listed_under_a_name_of_its_own) {
    const CoqListing *listing =
        read_well_formed(STATE, "Parameter f : term unit unit. Axiom reads : RO f. Module B. Lemma "
                                "a : f == id with b : f ~ id. End B. Module C. Lemma b : f ~ f.")
            .listing;
    ck_assert_uint_eq(listing->statements.count, 4);
    ASSERT_CONTAINS(listing->statements.items[1].note, "`reads` is not taken on trust");
    ck_assert_str_eq(listing->statements.items[2].name, "b");
    ck_assert_uint_eq(listing->statements.items[2].theorem_count, 1);
    ck_assert_str_eq(listing->statements.items[3].name, "C.b");
}
END_TEST

int main(void) {
    return RUN_TESTS(
        LOOP(a_statement_keeps_its_meaning, COUNT_OF(TRANSLATIONS)),
        LOOP(what_is_not_understood_is_listed_with_its_reason, COUNT_OF(OUTSIDE)),
        LOOP(bad_files_and_bombs_are_refused, COUNT_OF(REFUSALS)), a_composite_may_be_long,
        a_section_may_have_many_hypotheses, every_way_to_identify_four_names_is_a_case,
        a_conjunct_outside_the_logic_is_listed_apart, a_note_tells_what_was_not_taken_over,
        every_statement_is_listed_under_a_name_of_its_own);
}
