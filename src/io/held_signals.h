// Holding back the signals that would end the process, so that it can first remove a temporary
// file. The work asks now and then whether one is pending; if so it cleans up and releases them,
// and the signal takes its course. No handler is installed, so a host program keeps its own.
#ifndef DUALIZE_IO_HELD_SIGNALS_H
#define DUALIZE_IO_HELD_SIGNALS_H

#include <signal.h>
#include <stdbool.h>

// All zero: none is held.
typedef struct {
    sigset_t set;
    int last; // the highest number in the set
} HeldSignals;

// For the calling thread. A signal that is handled, ignored or blocked already is left alone.
void signals_hold(HeldSignals *held);
bool signals_are_pending(const HeldSignals *held);
void signals_release(HeldSignals *held);

#endif
