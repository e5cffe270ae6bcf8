// What is left to prove when the facts do not prove a goal, for the message.
#ifndef DUALIZE_EXPLAIN_GOAL_LEFT_H
#define DUALIZE_EXPLAIN_GOAL_LEFT_H

#include "decide/equational.h"
#include "typing/environment.h"

// The innermost equation that the goal comes down to. Where it can, it uses the definitions of the
// environment, which may be NULL. The text lasts as long as the context.
const char *show_goal_left(EquationalSearch *search, const Environment *environment);

#endif
