// Blocks every signal whose effect would be to end the process. Systems differ in which signals
// they have, so each number is tried, and only the few that do not end a process are listed.
#include "io/held_signals.h"

#include "base/context.h"

enum { HIGHEST_SIGNAL = 128 };

static bool can_be_held(int number) {
    static const int OTHERS[] = {
        SIGKILL, SIGSTOP, SIGTSTP, SIGTTIN, SIGTTOU, SIGCONT, SIGCHLD, SIGURG, SIGWINCH,
#ifdef __APPLE__
        SIGINFO, SIGIO,
#endif
#ifndef __linux__ // which delivers a real fault even if its signal is blocked; others may not
        SIGSEGV, SIGBUS,  SIGFPE,  SIGILL,
#endif
    };
    for (size_t i = 0; i < COUNT_OF(OTHERS); i++)
        if (OTHERS[i] == number)
            return false;
    struct sigaction action;
    return sigaction(number, NULL, &action) == 0 && action.sa_handler == SIG_DFL;
}

void signals_hold(HeldSignals *held) {
    sigset_t blocked;
    pthread_sigmask(SIG_BLOCK, NULL, &blocked);
    sigemptyset(&held->set);
    for (int number = 1; number <= HIGHEST_SIGNAL; number++) {
        if (can_be_held(number) && !sigismember(&blocked, number)) {
            sigaddset(&held->set, number);
            held->last = number;
        }
    }
    pthread_sigmask(SIG_BLOCK, &held->set, NULL);
}

bool signals_are_pending(const HeldSignals *held) {
    sigset_t pending;
    sigpending(&pending);
    for (int number = 1; number <= held->last; number++)
        if (sigismember(&pending, number) == 1 && sigismember(&held->set, number) == 1)
            return true;
    return false;
}

void signals_release(HeldSignals *held) {
    if (held->last > 0)
        pthread_sigmask(SIG_UNBLOCK, &held->set, NULL);
    held->last = 0;
}
