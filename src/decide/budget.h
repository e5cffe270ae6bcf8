// Every budget of `auto`, in one table. Budgets count work and never time, so that an answer is the
// same on every machine. docs/auto.md states them for users.
#ifndef DUALIZE_DECIDE_BUDGET_H
#define DUALIZE_DECIDE_BUDGET_H

enum {
    // Normalising and building a proof. A unit is one node or one atom that is made or visited.
    BUDGET_WORK = 3000000,
    BUDGET_PROOF_SYMBOLS = 2000000, // that `prove` puts together, or writes

    // Completion. A step is one first-order term that is made or visited.
    BUDGET_SHORT_SEARCH = 1500000,   // before a counterexample is looked for
    BUDGET_LONG_SEARCH = 60000000,   // after none was found
    BUDGET_PREMISES = 16,            // an assumption of a lemma gets one part in so many of these
    BUDGET_ADVICE = 20000000,        // all the searches for facts that were not cited
    BUDGET_ADVICE_FACTS = 64,        // how many such facts are tried
    BUDGET_FILE_IN_VAIN = 500000000, // once failures have taken so many, all searches are short
    BUDGET_INSTANCES = 100,          // of a lemma with variables, by each of the two methods
    BUDGET_MATCHING = 200000,        // atoms compared to find those instances
    BUDGET_VIEW_LAWS = 500,          // up to so many, every law of views is treated as a fact
    BUDGET_GOAL_TERMS = 100,         // the subterms of a goal that get a name

    // Counterexamples.
    BUDGET_INHABITED_MODEL = 1000000, // symbols that are run to find a model of the axioms alone
    BUDGET_MODEL_SYMBOLS = 4000000,   // symbols that are run in models
    BUDGET_DOMAIN_SIZE = 24,          // up to this size, every size is tried
    BUDGET_SEARCHED_SIZE = 4,         // up to this size, all rows are searched for
    BUDGET_SET_CHOICES = 8,           // of the sets for such a search
    BUDGET_UNLAWFUL_SIZES = 3,        // from there on, sizes at which the laws may fail
    BUDGET_NAME_CHOICES = 192,        // for name variables: in order, and again at random
};

#endif
