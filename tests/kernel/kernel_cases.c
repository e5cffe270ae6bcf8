// The cases, in the order of the rules. A case with neither a refusal nor a flaw must be granted.
#include "kernel/kernel_cases.h"

#include "base/text.h"

#define TRIVIAL "(== (id unit) (id unit))"

static const char DECLARATIONS[] =
    "(declare_type V) (declare_type W) (declare_location x V) (declare_location y V)"
    "(declare_location low V) (declare_location lowest V) (<= low x) (<= lowest low)"
    "(declare_operation p (pure (-> V V))) (declare_operation q (pure (-> V V)))"
    "(declare_operation a (accessor (-> V V))) (declare_operation m (modifier (-> V V)))"
    "(declare_operation vw (pure (-> V W))) (declare_operation wv (pure (-> W V)))"
    "(declare_operation k (modifier (-> V unit))) (declare_operation l (modifier (-> V unit)))";

// Their claims do not use their variables, so only the conditions on instances can refuse one.
static const char AXIOMS[] =
    "(axiom 'any_type (forall ((X type)) " TRIVIAL "))"
    "(axiom 'any_name (forall ((i location)) " TRIVIAL "))"
    "(axiom 'two_names (forall ((i location) (j location)) " TRIVIAL "))"
    "(axiom 'name_of_V (forall ((i (location_of V))) " TRIVIAL "))"
    "(axiom 'alike (forall ((X type) (i (location_of X)) (j (location_of X))) " TRIVIAL "))"
    "(axiom 'any_reader (forall ((f (accessor (-> V V)))) " TRIVIAL "))"
    "(axiom 'given (forall () (implies (and (label 'h (== p q))) " TRIVIAL ")))"
    // These give any premise that a case needs.
    "(axiom 'strong (forall ((X type) (Y type) (f (modifier (-> X Y))) (g (modifier (-> X Y))))"
    "  (== f g)))"
    "(axiom 'weak (forall ((X type) (Y type) (f (modifier (-> X Y))) (g (modifier (-> X Y))))"
    "  (~ f g)))";

// Steps that give an equation between two terms from V to `target`.
#define STRONGLY(target, left, right) "(@lemma 'strong (list V " target " " left " " right "))"
#define WEAKLY(target, left, right) "(@lemma 'weak (list V " target " " left " " right "))"
#define EFFECT_OF(term) "(o (forget V) " term ")"
#define FIRST(term) "(o (pi1 (* V V)) " term ")"
#define SECOND(term) "(o (pi2 (* V V)) " term ")"
#define PP "(pair p p)"
#define QQ "(pair q q)"
#define PQ "(pair p q)"
#define READ(name, term) "(o (lookup " name ") " term ")"
#define AGREE_AT(name) WEAKLY("(val " name ")", READ(name, "k"), READ(name, "l"))
#define READS_OTHER "(pi1 (* V (val other)))"
#define THROUGH_OTHER "(o " READS_OTHER " (pair p (o (lookup other) (forget V))))"

// Steps 1 to 3: lookup(other) o write ~ lookup(other) o write, by a detour that assumes `other` not
// to be written.
#define APART(rule, write) "(" rule " " READ("other", write) ") (@sym 1) (@trans 1 2)"
#define SAME_AT(name, write) WEAKLY("V", READ(name, write), READ(name, write))
#define WRITE_X "(update x)"
#define WRITE_XY "(tuple x p y q)"

static const KernelCase CASES[] = {
    // Declarations.
    {.flaw = FLAW_CYCLE, .declarations = "(<= x lowest)"},
    {.flaw = FLAW_SCOPE, .declarations = "(<= other x)"},
    {.flaw = FLAW_SCOPE, .declarations = "(<= x other)"},
    {.flaw = FLAW_SCOPE, .declarations = "(declare_location z (val other))"},
    {.flaw = FLAW_SCOPE, .declarations = "(declare_location z (generic 0))"},
    {.flaw = FLAW_SCOPE, .declarations = "(declare_operation z (pure (-> (val other) V)))"},
    {.flaw = FLAW_SCOPE, .declarations = "(declare_operation z (pure (-> V (generic 0))))"},
    {.flaw = FLAW_SCOPE, .variables = "(z (pure (-> V (val other))))"},
    {.flaw = FLAW_SEALED, .afterwards = "(<= y x)"},
    {.flaw = FLAW_SEALED, .afterwards = "(declare_location z V)", .closed = true},
    {.declarations = "(<= x x)"},

    // Terms.
    {.flaw = FLAW_TYPE, .steps = "(@refl (pi1 V))"},
    {.flaw = FLAW_TYPE, .steps = "(@refl (pi2 unit))"},
    {.flaw = FLAW_TYPE, .steps = "(@refl (o p vw))"},
    {.flaw = FLAW_OTHER, .steps = "(@refl (update other))"},
    {.flaw = FLAW_TYPE, .steps = "(@refl (pair p wv))"},
    {.flaw = FLAW_LEVEL, .steps = "(@refl (pair m p))"},
    {.flaw = FLAW_TYPE, .steps = "(@refl (fork wv k))"},
    {.flaw = FLAW_LEVEL, .steps = "(@refl (fork m k))"},
    {.flaw = FLAW_TYPE, .steps = "(@refl (fork p m))"},
    {.flaw = FLAW_NO_CLAUSE, .steps = "(@refl (tuple))"},
    {.flaw = FLAW_REPEATED_NAME, .steps = "(@refl (tuple x p y p x q))"},
    {.flaw = FLAW_OTHER, .steps = "(@refl (tuple other (lookup other)))"},
    {.flaw = FLAW_TYPE, .steps = "(@refl (tuple x p y wv))"},
    {.flaw = FLAW_TYPE, .steps = "(@refl (tuple x p y vw))"},
    {.flaw = FLAW_LEVEL, .steps = "(@refl (tuple x p y m))"},
    {.flaw = FLAW_OTHER, .steps = "(@refl (view other other))"},
    {.flaw = FLAW_NOT_BELOW, .steps = "(@refl (view x low))"},
    {.flaw = FLAW_NOT_BELOW, .steps = "(@refl (view y x))"},

    // The level of each constructor, seen through the rules that ask for it.
    {REFUSED_NOT_PURE, .steps = "(@forget-unique k l) (@repl (lookup x) 1)"},
    {REFUSED_NOT_PURE, .steps = WEAKLY("V", "p", "q") "(@repl (peek p) 1)"},
    {REFUSED_NOT_PURE, .steps = WEAKLY("V", "p", "q") "(@repl (pair a p) 1)"},
    {REFUSED_NOT_PURE, .steps = WEAKLY("V", "p", "q") "(@repl (o a p) 1)"},
    {REFUSED_MODIFIER, .steps = "(@forget-unique (update x) (forget V)) (@strengthen 1)"},
    {REFUSED_MODIFIER, .steps = "(@forget-unique (tuple x p) (forget V)) (@strengthen 1)"},
    {REFUSED_MODIFIER, .steps = "(@fork-value (fork p k)) (@strengthen 1)"},
    {REFUSED_MODIFIER, .steps = "(@pair-left " FIRST("(pair p m)") ") (@strengthen 1)"},

    // Statements.
    {REFUSED_ILL_FORMED, .claim = "(== p wv)"},
    {REFUSED_ILL_FORMED, .claim = "(== p vw)"},
    {REFUSED_OTHER_STATED, .claim = "(== " THROUGH_OTHER " p)"},
    {REFUSED_OTHER_STATED, .claim = "(== p " THROUGH_OTHER ")"},
    {REFUSED_OTHER_STATED,
     .claim = "(implies (and (label 'h (== (lookup other) (lookup other)))) " TRIVIAL ")"},
    {REFUSED_OTHER_STATED, .afterwards = "(axiom 'z (forall () (== p " THROUGH_OTHER ")))"},
    {REFUSED_FOREIGN, .claim = "(== (id (generic 0)) (id (generic 0)))"},
    {REFUSED_DECLARED_NAME, .claim = "(== (update x) k)", .variables = "(i location)"},
    {REFUSED_DECLARED_NAME, .claim = "(== k (update x))", .variables = "(i location)"},
    {REFUSED_DECLARED_NAME, .steps = "(@refl (lookup x))", .variables = "(i location)"},
    {REFUSED_NOT_THE_CLAIM, .steps = "(@refl p)", .claim = "(== p q)"},
    {REFUSED_NOT_THE_CLAIM, .steps = "(@refl q)", .claim = "(== p q)"},
    {REFUSED_NOT_THE_CLAIM, .steps = "(@forget-unique k l)", .claim = "(== k l)"},
    {REFUSED_PREMISE_COUNT, .steps = "(@refl p) (@sym 1 1)"},
    {REFUSED_PREMISE_COUNT, .steps = "(@refl p) (@trans 1)"},
    {REFUSED_PREMISE_COUNT, .steps = "(@refl p) (@refl p 1)"},

    // Equations and composition.
    {.steps = "(@refl m)", .claim = "(== m m)"},
    {.steps = WEAKLY("V", "p", "m") "(@sym 1)", .claim = "(~ m p)"},
    {.steps = WEAKLY("V", "p", "a") WEAKLY("V", "a", "m") "(@trans 1 2)", .claim = "(~ p m)"},
    {REFUSED_STRENGTH, .steps = "(@refl p)" WEAKLY("V", "p", "m") "(@trans 1 2)"},
    {REFUSED_SHAPE, .steps = "(@refl p) (@refl q) (@trans 1 2)"},
    {.steps = "(@assoc (o (o p a) m))", .claim = "(== (o (o p a) m) (o p (o a m)))"},
    {REFUSED_SHAPE, .steps = "(@assoc (o (fork p k) m))"},
    {REFUSED_SHAPE, .steps = "(@assoc (pair (o p q) m))"},
    {.steps = "(@id-left (o (id V) m))", .claim = "(== (o (id V) m) m)"},
    {REFUSED_SHAPE, .steps = "(@id-left (o p m))"},
    {REFUSED_SHAPE, .steps = "(@id-left (fork (id unit) (id unit)))"},
    {.steps = "(@id-right (o m (id V)))", .claim = "(== (o m (id V)) m)"},
    {REFUSED_SHAPE, .steps = "(@id-right (o m p))"},
    {REFUSED_SHAPE, .steps = "(@id-right (fork (id unit) (id unit)))"},
    {.steps = WEAKLY("V", "p", "a") "(@subst m 1)", .claim = "(~ (o p m) (o a m))"},
    {REFUSED_ILL_FORMED, .steps = "(@refl p) (@subst vw 1)"},
    {.steps = STRONGLY("V", "p", "a") "(@repl m 1)", .claim = "(== (o m p) (o m a))"},
    {.steps = WEAKLY("V", "m", "a") "(@repl p 1)", .claim = "(~ (o p m) (o p a))"},
    {REFUSED_NOT_PURE, .steps = WEAKLY("V", "m", "p") "(@repl a 1)"},
    {REFUSED_ILL_FORMED, .steps = "(@refl p) (@repl wv 1)"},

    // Strong and weak.
    {.steps = "(@refl m) (@weaken 1)", .claim = "(~ m m)"},
    {REFUSED_STRENGTH, .steps = "(@forget-unique k l) (@weaken 1)"},
    {.steps = WEAKLY("V", "p", "a") "(@strengthen 1)", .claim = "(== p a)"},
    {REFUSED_STRENGTH, .steps = "(@refl p) (@strengthen 1)"},
    {REFUSED_MODIFIER, .steps = "(@forget-unique k (forget V)) (@strengthen 1)"},
    {REFUSED_MODIFIER, .steps = "(@forget-unique (forget V) k) (@strengthen 1)"},

    // Results and effects.
    {.steps = "(@forget-unique k l)", .claim = "(~ k l)"},
    {REFUSED_SHAPE, .steps = "(@forget-unique p q)"},
    {REFUSED_ILL_FORMED, .steps = "(@forget-unique k q)"},
    {REFUSED_ILL_FORMED, .steps = "(@forget-unique k (forget W))"},
    {.steps = "(@fork-value (fork a k))", .claim = "(~ (fork a k) a)"},
    {REFUSED_SHAPE, .steps = "(@fork-value (o p q))"},
    {.steps = "(@fork-effect " EFFECT_OF("(fork a k)") ")",
     .claim = "(== " EFFECT_OF("(fork a k)") " k)"},
    {REFUSED_SHAPE, .steps = "(@fork-effect (o l (fork a k)))"},
    {REFUSED_SHAPE, .steps = "(@fork-effect (o (forget unit) (o (id unit) k)))"},
    {.steps =
         WEAKLY("V", "m", "p") STRONGLY("unit", EFFECT_OF("m"), EFFECT_OF("p")) "(@effect 1 2)",
     .claim = "(== m p)"},
    {REFUSED_STRENGTH, .steps = "(@refl m) (@refl " EFFECT_OF("m") ") (@effect 1 2)"},
    {REFUSED_STRENGTH,
     .steps = WEAKLY("V", "m", "p") WEAKLY("unit", EFFECT_OF("m"), EFFECT_OF("p")) "(@effect 1 2)"},
    {REFUSED_SHAPE,
     .steps = WEAKLY("V", "m", "p") STRONGLY("unit", "(o k m)", EFFECT_OF("p")) "(@effect 1 2)"},
    {REFUSED_SHAPE,
     .steps = WEAKLY("V", "m", "p") STRONGLY("unit", EFFECT_OF("m"), "(o k p)") "(@effect 1 2)"},
    {REFUSED_SHAPE, .steps = WEAKLY("V", "m", "p") "(@refl " EFFECT_OF("p") ") (@effect 1 2)"},
    {REFUSED_SHAPE, .steps = WEAKLY("V", "m", "p") "(@refl " EFFECT_OF("m") ") (@effect 1 2)"},
    {.steps = "(@peek (peek m)) ", .claim = "(~ (peek m) m)"},
    {REFUSED_SHAPE, .steps = "(@peek (o p q))"},

    // Reading after writing.
    {.steps = "(@lookup-tuple " READ("y", WRITE_XY) ")", .claim = "(~ " READ("y", WRITE_XY) " q)"},
    {.steps = "(@lookup-tuple " READ("low", WRITE_XY) ")",
     .claim = "(~ " READ("low", WRITE_XY) READ("low", "(forget V)") ")"},
    {REFUSED_SHAPE, .steps = "(@lookup-tuple " READ("x", WRITE_X) ")"},
    {REFUSED_SHAPE, .steps = "(@lookup-tuple (o (id unit) " WRITE_XY "))"},
    {.steps = "(@lookup-update " READ("x", WRITE_X) ")",
     .claim = "(~ " READ("x", WRITE_X) " (id V))"},
    {.steps = "(@lookup-update " READ("lowest", WRITE_X) ")",
     .claim = "(~ " READ("lowest", WRITE_X) " (view lowest x))"},
    {REFUSED_SHAPE, .steps = "(@lookup-update " READ("x", "k") ")"},
    {REFUSED_SHAPE, .steps = "(@lookup-update (o (update x) (lookup x)))"},
    {REFUSED_NOT_BELOW, .steps = "(@lookup-update " READ("y", WRITE_X) ")"},
    {REFUSED_NOT_BELOW, .steps = "(@lookup-update " READ("x", "(update low)") ")"},
    {REFUSED_NOT_BELOW, .steps = "(@lookup-update " READ("other", WRITE_X) ")"},
    {.steps = "(@lookup-other " READ("x", "(update low)") ")",
     .claim = "(~ " READ("x", "(update low)") READ("x", "(forget V)") ")"},
    {REFUSED_SHAPE, .steps = "(@lookup-other " READ("x", "k") ")"},
    {REFUSED_SHAPE, .steps = "(@lookup-other (o (id unit) (update x)))"},
    {REFUSED_BELOW, .steps = "(@lookup-other " READ("x", WRITE_X) ")"},
    {REFUSED_BELOW, .steps = "(@lookup-other " READ("lowest", WRITE_X) ")"},
    {REFUSED_BELOW, .steps = "(@lookup-other " READ("i", "(update i)") ")",
     .variables = "(i location)"},

    // Pairs.
    {.steps = "(@pair-left " FIRST("(pair a m)") ")", .claim = "(~ " FIRST("(pair a m)") " a)"},
    {REFUSED_SHAPE, .steps = "(@pair-left " SECOND(PQ) ")"},
    {REFUSED_SHAPE, .steps = "(@pair-left " FIRST("(o " PQ " p)") ")"},
    {.steps = "(@pair-right " SECOND("(pair a m)") ")", .claim = "(== " SECOND("(pair a m)") " m)"},
    {REFUSED_SHAPE, .steps = "(@pair-right " FIRST(PQ) ")"},
    {REFUSED_SHAPE, .steps = "(@pair-right " SECOND("(o " PQ " p)") ")"},
#define FIRSTS WEAKLY("V", FIRST(PP), FIRST(QQ))
#define SECONDS WEAKLY("V", SECOND(PP), SECOND(QQ))
#define UNIQUE "(@pair-unique 1 2)"
    {.steps = FIRSTS SECONDS UNIQUE, .claim = "(~ " PP QQ ")"},
    {REFUSED_STRENGTH, .steps = STRONGLY("V", FIRST(PP), FIRST(QQ)) SECONDS UNIQUE},
    {REFUSED_STRENGTH, .steps = FIRSTS STRONGLY("V", SECOND(PP), SECOND(QQ)) UNIQUE},
    {REFUSED_SHAPE, .steps = WEAKLY("V", SECOND(PP), FIRST(QQ)) SECONDS UNIQUE},
    {REFUSED_SHAPE, .steps = WEAKLY("V", FIRST(PP), SECOND(QQ)) SECONDS UNIQUE},
    {REFUSED_SHAPE, .steps = FIRSTS WEAKLY("V", FIRST(PP), SECOND(QQ)) UNIQUE},
    {REFUSED_SHAPE, .steps = FIRSTS WEAKLY("V", SECOND(PP), FIRST(QQ)) UNIQUE},
    {REFUSED_SHAPE, .steps = FIRSTS WEAKLY("V", SECOND(PQ), SECOND(QQ)) UNIQUE},
    {REFUSED_SHAPE, .steps = FIRSTS WEAKLY("V", SECOND(PP), SECOND(PQ)) UNIQUE},

    // Views.
    {.steps = "(@view-id (view x x))", .claim = "(== (view x x) (id V))"},
    {REFUSED_SHAPE, .steps = "(@view-id (o p p))"},
    {REFUSED_SHAPE, .steps = "(@view-id (view low x))"},
    {.steps = "(@view-compose (o (view lowest low) (view low x)))",
     .claim = "(== (o (view lowest low) (view low x)) (view lowest x))"},
    {REFUSED_SHAPE, .steps = "(@view-compose (o (view low x) (lookup x)))"},
    {REFUSED_SHAPE, .steps = "(@view-compose (o p (view low x)))"},
    {REFUSED_SHAPE, .steps = "(@view-compose (o (view lowest x) (view low x)))"},

    // Every name, in finitely many premises.
    {.steps = AGREE_AT("other") "(@observe k l 1)", .claim = "(== k l)"},
    {REFUSED_SHAPE, .steps = "(@observe p q)"},
    {REFUSED_OTHER_STATED, .steps = "(@observe (o k " THROUGH_OTHER ") l)"},
    {REFUSED_STRENGTH,
     .steps = STRONGLY("(val other)", READ("other", "k"), READ("other", "l")) "(@observe k l 1)"},
    {REFUSED_SHAPE,
     .steps = AGREE_AT("other") WEAKLY("V", "(o p q)", "(o p q)") "(@observe k l 1 2)"},
    {REFUSED_SHAPE, .steps = AGREE_AT("other") "(@observe (update x) l 1)"},
    {REFUSED_SHAPE, .steps = AGREE_AT("other") "(@observe k (update x) 1)"},
    {REFUSED_SHAPE,
     .steps = AGREE_AT("other") WEAKLY("V", READ("x", "k"), READ("y", "l")) "(@observe k l 1 2)"},
    {REFUSED_NAME_MISSING, .steps = "(@observe k l)"},
#define ALL_BUT_LOWEST AGREE_AT("x") AGREE_AT("y") AGREE_AT("low")
    {REFUSED_NAME_MISSING, .steps = ALL_BUT_LOWEST AGREE_AT("lowest") "(@observe k l 1 2 3 4)"},
    {.steps = ALL_BUT_LOWEST AGREE_AT("lowest") "(@observe k l 1 2 3 4)",
     .claim = "(== k l)",
     .closed = true},
    {REFUSED_NAME_MISSING, .steps = ALL_BUT_LOWEST "(@observe k l 1 2 3)", .closed = true},
#define X_APART                                                                                    \
    APART("@lookup-other", WRITE_X)                                                                \
    SAME_AT("x", WRITE_X) SAME_AT("low", WRITE_X) SAME_AT("lowest", WRITE_X)
    {.steps = X_APART "(@observe " WRITE_X WRITE_X " 6 3 4 5)",
     .claim = "(== " WRITE_X WRITE_X ")"},
    {REFUSED_NAME_MISSING, .steps = X_APART "(@observe " WRITE_X WRITE_X " 3 5 6)"},
    {REFUSED_NAME_MISSING, .steps = X_APART "(@observe " WRITE_X WRITE_X " 3 4 5)"},
#define XY_APART APART("@lookup-tuple", WRITE_XY) SAME_AT("x", WRITE_XY) SAME_AT("y", WRITE_XY)
    {.steps = XY_APART "(@observe " WRITE_XY WRITE_XY " 3 4 5)",
     .claim = "(== " WRITE_XY WRITE_XY ")"},
    {REFUSED_NAME_MISSING, .steps = XY_APART "(@observe " WRITE_XY WRITE_XY " 3 4)"},
    {REFUSED_OTHER_ESCAPES,
     .steps = WEAKLY("V", "p", THROUGH_OTHER) WEAKLY("V", THROUGH_OTHER, "q") "(@trans 1 2)"},

    // Assumptions and lemmas.
    {.steps = "(@assumption 'h) (@lemma 'given (list) 1)",
     .claim = "(implies (and (label 'h (== p q))) " TRIVIAL ")"},
    {REFUSED_PREMISE_COUNT, .steps = "(@lemma 'given (list))"},
    {REFUSED_PREMISE_COUNT, .steps = "(@refl p) (@lemma 'any_type (list V) 1)"},
    {REFUSED_SHAPE, .steps = "(@refl p) (@lemma 'given (list) 1)"},
    {REFUSED_SHAPE, .steps = "(@refl q) (@lemma 'given (list) 1)"},
    {REFUSED_SHAPE, .steps = WEAKLY("V", "p", "q") "(@lemma 'given (list) 1)"},
    {.steps = "(@lemma 'two_names (list y lowest))"},
    {REFUSED_INSTANCE_NAME, .steps = "(@lemma 'any_name (list other))"},
    {REFUSED_INSTANCE_NAME, .steps = "(@lemma 'any_name (list low))"},
    {REFUSED_INSTANCE_MERGE, .steps = "(@lemma 'two_names (list y y))"},
    {REFUSED_INSTANCE_MERGE, .steps = "(@lemma 'two_names (list n n))",
     .variables = "(n location)"},
    {REFUSED_DECLARED_NAME, .steps = "(@lemma 'any_name (list y))", .variables = "(n location)"},
    {REFUSED_DECLARED_NAME, .steps = "(@lemma 'any_reader (list (view low x)))",
     .variables = "(n location)"},
    {.steps = "(@lemma 'name_of_V (list y))"},
    {.steps = "(@lemma 'name_of_V (list n))", .variables = "(n (location_of V))"},
    {REFUSED_INSTANCE_TYPE, .steps = "(@lemma 'name_of_V (list n))", .variables = "(n location)"},
    {REFUSED_INSTANCE_TYPE, .steps = "(@lemma 'name_of_V (list n))",
     .variables = "(n (location_of W))"},
    {.steps = "(@lemma 'alike (list V y lowest))"},
    {REFUSED_INSTANCE_TYPE, .steps = "(@lemma 'alike (list W y lowest))"},
    {REFUSED_INSTANCE_TYPE, .steps = "(@lemma 'alike (list V n n2))",
     .variables = "(n (location_of V)) (n2 (location_of W))"},
    {.flaw = FLAW_SCOPE, .variables = "(n (location_of (val other)))"},
    {.steps = "(@lemma 'any_reader (list p))"},
    {REFUSED_INSTANCE_TYPE, .steps = "(@lemma 'any_reader (list wv))"},
    {REFUSED_INSTANCE_TYPE, .steps = "(@lemma 'any_reader (list vw))"},
    {REFUSED_INSTANCE_LEVEL, .steps = "(@lemma 'any_reader (list m))"},
    {REFUSED_OTHER_ESCAPES, .steps = "(@lemma 'any_type (list (val other)))"},
    {REFUSED_OTHER_ESCAPES, .steps = "(@lemma 'any_reader (list " THROUGH_OTHER "))"},
};

size_t kernel_case_count(void) {
    return COUNT_OF(CASES);
}

const KernelCase *kernel_case_at(size_t index) {
    return &CASES[index];
}

static const char *or_else(const char *text, const char *usual) {
    return text ? text : usual;
}

const char *kernel_case_script(Context *context, const KernelCase *kernel_case) {
    return string_printf(context, "%s %s %s (theorem 't (forall (%s) (derived %s %s))) %s",
                         DECLARATIONS, or_else(kernel_case->declarations, ""), AXIOMS,
                         or_else(kernel_case->variables, ""), or_else(kernel_case->claim, TRIVIAL),
                         or_else(kernel_case->steps, "(@refl (id unit))"),
                         or_else(kernel_case->afterwards, ""));
}
