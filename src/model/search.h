// Looking for a failing case within a budget. Private to src/model.
#ifndef DUALIZE_MODEL_SEARCH_H
#define DUALIZE_MODEL_SEARCH_H

#include "model/choose.h"
#include "model/satisfy.h"

// Tries one case, and spends what that cost. An implementation embeds this as its first member.
typedef struct CaseTrial CaseTrial;
struct CaseTrial {
    Truth (*make)(CaseTrial *attempt, Chooser *chooser, Effort *effort);
};

static inline void spend(Effort *effort, uint64_t cost) {
    effort->budget -= cost < effort->budget ? cost : effort->budget;
}

Truth search(Context *context, CaseTrial *attempt, Effort *effort);

#endif
