// The libraries have no `fork`, which is a pair without its second result; and their value types
// are abstract, so a declared name's operations are carried along a proof that `Val x = T`.
#include "coq/coqeffects/dialect.h"

#include "base/text.h"
#include "coq/text.h"

#include <string.h>

static const Dialect STATES = {
    .library = "STATES",
    .first_file = "Memory",
    .last_file = "Derived_Products",
    .name_type = "Loc",
    .decide = "Loc_dec",
    .unit = "unit",
    .levels = {"PURE", "RO"},
    .fork = "fork",
    .fork_effect = "fork_effect",
    .effect = "effect",
    .observe = "local_global",
    .pair_left = "w_lpair_eq",
    .pair_right = "s_lpair_eq",
    .pair_unique = "lpair_ueq",
    .lookup_update = "ax1",
    .lookup_other = "ax2",
    .helpers[HELPER_DECLARED_NAMES] =
        " (* lookup and update at a location whose value type is known. *)\n"
        " Definition lookup_as {i V} (e : Val i = V) : term V unit :=\n"
        "   match e in _ = V return term V unit with eq_refl => lookup i end.\n"
        " Definition update_as {i V} (e : Val i = V) : term unit V :=\n"
        "   match e in _ = V return term unit V with eq_refl => update i end.\n"
        " Lemma level_as {i V} (e : Val i = V) : is ro (lookup_as e).\n"
        " Proof. destruct e. apply is_lookup. Qed.\n"
        " Lemma ax1_as {i V} (e : Val i = V) : lookup_as e o update_as e ~ id.\n"
        " Proof. destruct e. apply ax1. Qed.\n"
        " Lemma ax2_as {i j V W} (r : Val j = W) (w : Val i = V) :\n"
        "   i <> j -> lookup_as r o update_as w ~ lookup_as r o forget.\n"
        " Proof. destruct r, w. apply ax2. Qed.\n"
        " Lemma observe_as {i V X} {f g : term unit X} (e : Val i = V) :\n"
        "   lookup_as e o f ~ lookup_as e o g -> lookup i o f ~ lookup i o g.\n"
        " Proof. destruct e. exact (fun same => same). Qed.\n",
    .helpers[HELPER_LEVELS] = "apply is_comp | apply is_pair | apply is_tpure | apply is_lookup\n"
                              "   | assumption | apply is_pure_ro",
    .helpers[HELPER_FORK] =
        " (* The result of g, with the effect of k. *)\n"
        " Definition fork {X Y} (g : term X Y) (k : term unit Y) : term X Y := pi1 o pair g k.\n"
        " Lemma fork_effect {X Y} {g : term X Y} (k : term unit Y) :\n"
        "   RO g -> forget o fork g k == k.\n"
        " Proof.\n"
        "   intro reads. refine (trans (assoc _ _ _) (trans _ (s_lpair_eq k reads))).\n"
        "   apply replsubs; [apply wtos; [by_level | by_level | apply w_unit] | apply refl].\n"
        " Qed.\n",
};

static const Dialect EXCEPTIONS = {
    .library = "EXCEPTIONS",
    .first_file = "Prerequistes",
    .last_file = "Derived_CoProducts",
    .name_type = "EName",
    .decide = "Exc_dec",
    .unit = "Empty_set",
    .levels = {"EPURE", "PPG"},
    .fork = "cases",
    .fork_effect = "cases_effect",
    .effect = "eeffect",
    .observe = "elocal_global",
    .pair_left = "w_lcopair_eq",
    .pair_right = "s_lcopair_eq",
    .pair_unique = "lcopair_ueq",
    .lookup_update = "eax1",
    .lookup_other = "eax2",
    .helpers[HELPER_DECLARED_NAMES] =
        " (* tag and untag at an exception whose value type is known. *)\n"
        " Definition tag_as {t V} (e : Val t = V) : term Empty_set V :=\n"
        "   match e in _ = V return term Empty_set V with eq_refl => tag t end.\n"
        " Definition untag_as {t V} (e : Val t = V) : term V Empty_set :=\n"
        "   match e in _ = V return term V Empty_set with eq_refl => untag t end.\n"
        " Lemma level_as {t V} (e : Val t = V) : is ppg (tag_as e).\n"
        " Proof. destruct e. apply is_tag. Qed.\n"
        " Lemma eax1_as {t V} (e : Val t = V) : untag_as e o tag_as e ~ id.\n"
        " Proof. destruct e. apply eax1. Qed.\n"
        " Lemma eax2_as {s t V W} (r : Val s = W) (w : Val t = V) :\n"
        "   s <> t -> untag_as w o tag_as r ~ empty V o tag_as r.\n"
        " Proof. destruct r, w. apply eax2. Qed.\n"
        " Lemma observe_as {t V X} {f g : term X Empty_set} (e : Val t = V) :\n"
        "   f o tag_as e ~ g o tag_as e -> f o tag t ~ g o tag t.\n"
        " Proof. destruct e. exact (fun same => same). Qed.\n",
    .helpers[HELPER_LEVELS] =
        "apply is_comp | apply is_copair | apply is_tpure | apply is_tag | apply is_downcast\n"
        "   | assumption | apply is_epure_ppg",
    .helpers[HELPER_FORK] =
        " (* g on ordinary values, and k on exceptions. *)\n"
        " Definition cases {X Y} (g : term Y X) (k : term Y Empty_set) : term Y X :=\n"
        "   copair g k o in1.\n"
        " Lemma cases_effect {X Y} {g : term Y X} (k : term Y Empty_set) :\n"
        "   PPG g -> cases g k o empty X == k.\n"
        " Proof.\n"
        "   intro raises. refine (trans (sym (assoc _ _ _)) (trans _ (s_lcopair_eq k raises))).\n"
        "   apply replsubs; [apply refl | apply wtos; [by_level | by_level |]].\n"
        "   exact (wtrans (w_empty _) (wsym (w_empty _))).\n"
        " Qed.\n",
};

static const struct {
    const char *outline;
    const char *names[2];
} DEFINITIONS[] = {
    {"p21", {"permut", "permut"}},         {"pi!", {"inv_pi1", NULL}},
    {"op21pBA", {"rpair", "rcopair"}},     {"poA1oB2", {"lprod", "lcoprod"}},
    {"op21poB2oA1", {"rprod", "rcoprod"}},
};

static const char NEEDED[] =
    "Admitted M Make Theory o O Loc EName Val Loc_dec Exc_dec unit Empty_set term comp tpure id"
    " forget empty pi1 pi2 in1 in2 pair copair lookup update tag untag downcast permut inv_pi1"
    " rpair rcopair lprod rprod lcoprod rcoprod is pure ro rw epure ppg ctc PURE RO EPURE PPG"
    " is_tpure is_comp is_pair is_copair is_lookup is_tag is_downcast is_pure_ro is_epure_ppg"
    " strong weak refl sym trans wsym wtrans assoc ids idt replsubs wsubs pwrepl wrepl pwsubs stow"
    " wtos w_unit w_empty w_downcast effect eeffect local_global elocal_global w_lpair_eq"
    " s_lpair_eq lpair_ueq w_lcopair_eq s_lcopair_eq lcopair_ueq ax1 ax2 eax1 eax2 eq_refl conj"
    " not_eq_sym False other fork cases fork_effect cases_effect lookup_as update_as tag_as"
    " untag_as level_as ax1_as ax2_as eax1_as eax2_as observe_as by_level no_other_name";

const Dialect *dialect_of(Effect effect) {
    return effect == EFFECT_STATE ? &STATES : &EXCEPTIONS;
}

const char *library_definition(Effect effect, const char *outline) {
    for (size_t i = 0; i < COUNT_OF(DEFINITIONS); i++)
        if (strcmp(DEFINITIONS[i].outline, outline) == 0)
            return DEFINITIONS[i].names[effect];
    return NULL;
}

// `step3`, `term3` and `level3` label the parts of a proof.
static bool is_label(const char *text) {
    const size_t letters = strcspn(text, "0123456789");
    return text[letters] != '\0' &&
           (strncmp(text, "step", letters) == 0 || strncmp(text, "term", letters) == 0 ||
            strncmp(text, "level", letters) == 0) &&
           letters >= 4;
}

const Symbol *stem_in_coq(Context *context, const char *text) {
    const char *stem = coq_identifier(context, text);
    const bool is_needed = is_label(stem) || coq_is_listed(NEEDED, stem);
    return symbol_of(context, is_needed ? string_printf(context, "%s'", stem) : stem);
}
