// What is left to prove when the facts do not prove a goal, for the message.
#ifndef DUALIZE_EXPLAIN_GOAL_LEFT_H
#define DUALIZE_EXPLAIN_GOAL_LEFT_H

#include "decide/equational.h"

// The innermost equation that the goal comes down to. The text lasts as long as the context.
const char *show_goal_left(EquationalSearch *search);

#endif
