// The libraries have no `fork`, which is a pair without its second result. Their value types are
// abstract, so a name whose type is known has its operations carried along a proof of `Val x = T`.
#include "coq/write/published.h"

#include "base/context.h"

#include <string.h>

static const Published STATES = {
    .name = "STATES",
    .first_file = "Memory",
    .last_file = "Derived_Products",
    .name_type = "Loc",
    .decide = "Loc_dec",
    .unit = "unit",
    .product = "Datatypes.prod",
    .levels = {"PURE", "RO"},
    .kinds = {"pure", "ro"},
    .decorate = "decorate",
    .rules = {[RULE_EFFECT] = "effect",
              [RULE_OBSERVE] = "local_global",
              [RULE_PAIR_LEFT] = "w_lpair_eq",
              [RULE_FORK_VALUE] = "w_lpair_eq",
              [RULE_PAIR_RIGHT] = "s_lpair_eq",
              [RULE_PAIR_UNIQUE] = "lpair_ueq",
              [RULE_LOOKUP_UPDATE] = "ax1",
              [RULE_LOOKUP_OTHER] = "ax2"},
    .folded = {"rprod", "lprod", "rpair", "permut", "inv_pi1", "fork"},
    .known_types = "(* lookup and update at a location whose value type is known. *)\n"
                   "Definition lookup_as {i V} (e : Val i = V) : term V unit :=\n"
                   "  match e with eq_refl => lookup i end.\n"
                   "Definition update_as {i V} (e : Val i = V) : term unit V :=\n"
                   "  match e with eq_refl => update i end.",
    .known_level = "Lemma level_as {i V} (e : Val i = V) : is ro (lookup_as e).\n"
                   "Proof. destruct e. apply is_lookup. Qed.",
    .known_rules = {{"ax1_as",
                     "Lemma ax1_as {i V} (e : Val i = V) : lookup_as e o update_as e ~ id.\n"
                     "Proof. destruct e. apply ax1. Qed."},
                    {"ax2_as", "Lemma ax2_as {i j V W} (r : Val j = W) (w : Val i = V) :\n"
                               "  i <> j -> lookup_as r o update_as w ~ lookup_as r o forget.\n"
                               "Proof. destruct r, w. apply ax2. Qed."},
                    {"observe_as",
                     "Lemma observe_as {i V X} {f g : term unit X} (e : Val i = V) :\n"
                     "  lookup_as e o f ~ lookup_as e o g -> lookup i o f ~ lookup i o g.\n"
                     "Proof. destruct e. exact (fun same => same). Qed."}},
    .fork = "(* The result of g, with the effect of k. *)\n"
            "Definition fork {X Y} (g : term X Y) (k : term unit Y) : term X Y := pi1 o pair g k.",
    .helpers[HELPER_PAIR_STRONG] =
        {"pair_strong",
         "forall X Y Z (f f' : term Y X) (g g' : term Z X),\n"
         "  RO f -> RO f' -> f ~ f' -> g == g' -> pair f g == pair f' g'",
         "intros X Y Z f f' g g' F F' first second. apply effect.\n"
         "- assert (E : forget == forget o @pi2 Y Z) by (apply wtos, w_unit; decorate).\n"
         "  rewrite E, <- !assoc, !s_lpair_eq, second by assumption. reflexivity.\n"
         "- apply lpair_ueq; rewrite ?w_lpair_eq, ?s_lpair_eq; auto using stow."},
    .helpers[HELPER_PAIR_WEAK] =
        {"pair_weak",
         "forall X Y Z (f f' : term Y X) (g g' : term Z X),\n"
         "  RO f -> RO f' -> f ~ f' -> g ~ g' -> pair f g ~ pair f' g'",
         "intros. apply lpair_ueq; rewrite ?w_lpair_eq, ?s_lpair_eq; assumption."},
    .helpers[HELPER_FORK_EFFECT] =
        {"fork_effect",
         "forall X Y (g : term X Y) (k : term unit Y), RO g -> forget o pi1 o pair g k == k",
         "intros X Y g k G. rewrite <- (s_lpair_eq k G) at 2.\n"
         "apply replsubs; [apply wtos, w_unit; decorate | reflexivity]."},
    .helpers[HELPER_LOOKUP_OTHER] = {"ax2_at",
                                     "forall i j V (w : Val i = V),\n"
                                     "  i <> j -> lookup j o update_as w ~ lookup j o forget",
                                     "intros i j V []. apply ax2."},
    .helpers[HELPER_ONE_CASE] =
        {"one_case",
         "forall (P Q : Loc -> Prop) x,\n"
         "  P x -> (forall y, y <> x /\\ Q y -> P y) -> forall y, Q y -> P y",
         "intros P Q x here rest y. destruct (Loc_dec y x) as [-> | ?]; auto."},
};

static const Published EXCEPTIONS = {
    .name = "EXCEPTIONS",
    .first_file = "Prerequistes",
    .last_file = "Derived_CoProducts",
    .name_type = "EName",
    .decide = "Exc_dec",
    .unit = "Empty_set",
    .product = "Datatypes.sum",
    .levels = {"EPURE", "PPG"},
    .kinds = {"epure", "ppg"},
    .decorate = "edecorate",
    .rules = {[RULE_EFFECT] = "eeffect",
              [RULE_OBSERVE] = "elocal_global",
              [RULE_PAIR_LEFT] = "w_lcopair_eq",
              [RULE_FORK_VALUE] = "w_lcopair_eq",
              [RULE_PAIR_RIGHT] = "s_lcopair_eq",
              [RULE_PAIR_UNIQUE] = "lcopair_ueq",
              [RULE_LOOKUP_UPDATE] = "eax1",
              [RULE_LOOKUP_OTHER] = "eax2",
              [RULE_PEEK] = "w_downcast"},
    .folded = {"rcoprod", "lcoprod", "rcopair", "permut", NULL, "cases"},
    .known_types = "(* tag and untag at an exception whose value type is known. *)\n"
                   "Definition tag_as {t V} (e : Val t = V) : term Empty_set V :=\n"
                   "  match e with eq_refl => tag t end.\n"
                   "Definition untag_as {t V} (e : Val t = V) : term V Empty_set :=\n"
                   "  match e with eq_refl => untag t end.",
    .known_level = "Lemma level_as {t V} (e : Val t = V) : is ppg (tag_as e).\n"
                   "Proof. destruct e. apply is_tag. Qed.",
    .known_rules = {{"eax1_as",
                     "Lemma eax1_as {t V} (e : Val t = V) : untag_as e o tag_as e ~ id.\n"
                     "Proof. destruct e. apply eax1. Qed."},
                    {"eax2_as", "Lemma eax2_as {s t V W} (r : Val s = W) (w : Val t = V) :\n"
                                "  s <> t -> untag_as w o tag_as r ~ empty V o tag_as r.\n"
                                "Proof. destruct r, w. apply eax2. Qed."},
                    {"observe_as",
                     "Lemma observe_as {t V X} {f g : term X Empty_set} (e : Val t = V) :\n"
                     "  f o tag_as e ~ g o tag_as e -> f o tag t ~ g o tag t.\n"
                     "Proof. destruct e. exact (fun same => same). Qed."}},
    .fork = "(* g on ordinary values, and k on exceptions. *)\n"
            "Definition cases {X Y} (g : term Y X) (k : term Y Empty_set) := copair g k o in1.",
    .helpers[HELPER_PAIR_STRONG] =
        {"copair_strong",
         "forall X Y Z (f f' : term X Y) (g g' : term X Z),\n"
         "  PPG f -> PPG f' -> f ~ f' -> g == g' -> copair f g == copair f' g'",
         "intros X Y Z f f' g g' F F' first second. apply eeffect.\n"
         "- assert (E : @in2 Y Z o empty Z == empty _) by (apply wtos, w_empty; edecorate).\n"
         "  rewrite <- E, !assoc, !s_lcopair_eq, second by assumption. reflexivity.\n"
         "- apply lcopair_ueq; rewrite ?w_lcopair_eq, ?s_lcopair_eq; auto using stow."},
    .helpers[HELPER_PAIR_WEAK] =
        {"copair_weak",
         "forall X Y Z (f f' : term X Y) (g g' : term X Z),\n"
         "  PPG f -> PPG f' -> f ~ f' -> g ~ g' -> copair f g ~ copair f' g'",
         "intros. apply lcopair_ueq; rewrite ?w_lcopair_eq, ?s_lcopair_eq; assumption."},
    .helpers[HELPER_PEEK] =
        {"downcast_strong", "forall X Y (f g : term X Y), f ~ g -> downcast f == downcast g",
         "intros. apply wtos; [edecorate | edecorate | rewrite <- !w_downcast; assumption]."},
    .helpers[HELPER_FORK_EFFECT] =
        {"cases_effect",
         "forall X Y (g : term Y X) (k : term Y Empty_set),\n"
         "  PPG g -> copair g k o in1 o empty X == k",
         "intros X Y g k G. rewrite <- assoc. rewrite <- (s_lcopair_eq k G) at 2.\n"
         "apply replsubs; [reflexivity | apply wtos; [edecorate | edecorate |]].\n"
         "exact (wtrans (w_empty _) (wsym (w_empty _)))."},
    .helpers[HELPER_PURE_CONTEXT] =
        {"pure_context",
         "forall X Y (f : term X Y), EPURE f -> Morphisms.ProperProxy (@pure_id X Y) f",
         "split; [assumption | reflexivity]."},
    .helpers[HELPER_LOOKUP_OTHER] = {"eax2_at",
                                     "forall s t V (w : Val t = V),\n"
                                     "  s <> t -> untag_as w o tag s ~ empty V o tag s",
                                     "intros s t V []. apply eax2."},
    .helpers[HELPER_ONE_CASE] =
        {"one_case",
         "forall (P Q : EName -> Prop) x,\n"
         "  P x -> (forall y, y <> x /\\ Q y -> P y) -> forall y, Q y -> P y",
         "intros P Q x here rest y. destruct (Exc_dec y x) as [-> | ?]; auto."},
};

const char PUBLISHED_WORDS[] =
    "Admitted M Make Theory o O Loc EName Val Loc_dec Exc_dec unit Empty_set term comp tpure id"
    " forget empty pi1 pi2 in1 in2 pair copair lookup update tag untag downcast permut inv_pi1"
    " rpair rcopair lprod rprod lcoprod rcoprod is pure ro rw epure ppg ctc PURE RO EPURE PPG"
    " is_tpure is_comp is_pair is_copair is_lookup is_tag is_downcast is_pure_ro is_epure_ppg"
    " strong weak refl sym trans wsym wtrans assoc ids idt replsubs wsubs pwrepl wrepl pwsubs stow"
    " wtos w_unit w_empty w_downcast effect eeffect local_global elocal_global w_lpair_eq"
    " s_lpair_eq lpair_ueq w_lcopair_eq s_lcopair_eq lcopair_ueq ax1 ax2 eax1 eax2 eq_refl conj"
    " not_eq_sym False other fork cases fork_effect cases_effect lookup_as update_as tag_as"
    " untag_as level_as ax1_as ax2_as eax1_as eax2_as observe_as by_level no_other_name";

const Published *published_library(Effect effect) {
    return effect == EFFECT_STATE ? &STATES : &EXCEPTIONS;
}

FoldedSet published_definition(const Published *library, const char *shape, const char **name) {
    static const struct {
        const char *shape;
        FoldedSet uses;
    } DEFINITIONS[] = {
        [FOLDED_RPROD] = {"op21poB2oA1", 1U << FOLDED_RPAIR | 1U << FOLDED_PERMUT},
        [FOLDED_LPROD] = {"poA1oB2", 0},
        [FOLDED_RPAIR] = {"op21pBA", 1U << FOLDED_PERMUT},
        [FOLDED_PERMUT] = {"p21", 0},
        [FOLDED_INV_PI1] = {"pi!", 0},
    };
    for (size_t i = 0; i < COUNT_OF(DEFINITIONS); i++) {
        if (library->folded[i] && strcmp(DEFINITIONS[i].shape, shape) == 0) {
            *name = library->folded[i];
            return 1U << i | DEFINITIONS[i].uses;
        }
    }
    return 0;
}
