// Lets a subcommand work on several files at once, and still report on them in the order given.
#ifndef DUALIZE_PARALLEL_H
#define DUALIZE_PARALLEL_H

#include "command.h"

// Each operand gets a new theory. `work` runs on any thread; `report` runs for one operand at a
// time, in their order, and gives that operand's final status. It gets NULL if there was no memory
// for a theory.
typedef struct {
    DualizeStatus (*work)(DualizeTheory *theory, const Arguments *arguments, size_t index);
    DualizeStatus (*report)(DualizeTheory *theory, const Arguments *arguments, size_t index,
                            DualizeStatus status);
} Task;

// Gives the worst status.
DualizeStatus for_each_operand(const Arguments *arguments, Task task);

#endif
