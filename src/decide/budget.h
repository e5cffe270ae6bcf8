// Every budget and tuning constant of `auto`, in one table. Budgets count work and never time, so
// that an answer is the same on every machine. docs/auto.md states the main ones for users.
#ifndef DUALIZE_DECIDE_BUDGET_H
#define DUALIZE_DECIDE_BUDGET_H

enum {
    // Normalising, and building a proof. A unit of work is one node or atom that is made or
    // visited.
    BUDGET_WORK = 3000000,
    COST_OF_NODE = 2,
    COST_OF_INFERENCE = 8,
    TUNE_POLLING = 4096, // units between two looks at the budget and the cancellation
    TUNE_WINDOW = 8,     // atoms on each side of an equation that is proved by itself

    // Writing proofs out, in symbols.
    BUDGET_PROOF_SYMBOLS = 2000000, // of one proof
    BUDGET_FILE_SYMBOLS = 4000000,  // of all, beyond the share that each brings
    BUDGET_SYMBOL_SHARE = 20000,
    TUNE_FOLDED_LINKS = 8,  // that one lemma may stand for
    TUNE_LEAST_SAVING = 64, // that is worth a lemma

    // Completion. A step is one first-order term that is made or visited.
    BUDGET_SHORT_SEARCH = 2000000,   // before a counterexample is looked for
    BUDGET_LONG_SEARCH = 80000000,   // after none was found
    BUDGET_ADVICE = 20000000,        // all the searches with facts that were not cited
    BUDGET_FILE_IN_VAIN = 500000000, // once failures have taken so many, all searches are short
    BUDGET_ADVICE_FACTS = 64,        // how many facts that were not cited are tried
    BUDGET_INSTANCES = 100,          // of a lemma with variables, by each of two methods
    BUDGET_MATCHING = 200000,        // atoms that are compared to find them
    BUDGET_PREMISES = 16,            // a lemma's assumption gets one part in so many of a search
    BUDGET_VIEW_LAWS = 500,          // up to so many, every law of views is treated as a fact
    BUDGET_GOAL_TERMS = 100,         // subterms of the goal that get a name
    BUDGET_PASSES = 8,               // of replacing facts in place, when completion runs out
    COST_OF_UNIT = 4,                // steps that take about as long as a unit of work
    TUNE_OLDEST_EVERY = 20,          // turns, after which the oldest passive equation is taken
    TUNE_INDEX_DEPTH = 32,           // symbols of a rule that the index holds
    TUNE_LARGE_TERM = 1024,          // symbols, past which a term is not walked as a tree

    // Models. The unit is one symbol of a term that is run.
    BUDGET_MODEL_SYMBOLS = 8000000,   // for a counterexample
    BUDGET_INHABITED_MODEL = 1000000, // for a model of the axioms alone
    BUDGET_DOMAIN_SIZE = 24,          // up to this size, a model is read off at every size
    BUDGET_SEARCHED_SIZE = 4,         // up to this size, all rows are searched for as well
    BUDGET_UNLAWFUL_SIZES = 3,        // from there on, the sizes at which the laws may fail
    BUDGET_SET_CHOICES = 8,           // of the sets, for a search at one size
    BUDGET_NUMBERINGS = 4,            // random ones, when a model with state is read off
    BUDGET_NAME_CHOICES = 192,        // of the names in play: in order, and again at random
    BUDGET_MISFITS = 64,              // unrelated clusters of axioms that are taken in at a time
    COST_OF_CHECK = 100,
    COST_OF_SCHEMA = 2000,
};

#endif
