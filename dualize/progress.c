// Shows the progress of a long run. Progress is one line on standard error, only on a terminal, and
// only once a run has become long. It is wiped when a count is complete, so that no output lands
// behind it.
#include "command.h"

#include <time.h>

enum { FIRST_DELAY_MS = 500, REDRAW_MS = 100 };

static int64_t next_drawing; // 0 before the first call
static bool is_drawn;

static int64_t milliseconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

void progress_clear(void) {
    if (is_drawn) {
        fputs("\r\033[K", stderr);
        fflush(stderr);
    }
    is_drawn = false;
}

void progress_show(const char *unit, size_t done, size_t total) {
    const int64_t now = milliseconds();
    if (next_drawing == 0)
        next_drawing = now + FIRST_DELAY_MS;
    const bool is_complete = total > 0 && done == total;
    if (is_complete)
        progress_clear();
    if (is_complete || now < next_drawing)
        return;
    next_drawing = now + REDRAW_MS;
    if (!is_terminal(stderr))
        return;
    fprintf(stderr, "\r\033[Kchecked %zu", done);
    if (total > 0)
        fprintf(stderr, " of %zu", total);
    fprintf(stderr, " %s", unit);
    fflush(stderr);
    is_drawn = true;
}

static void show_work(void *data, size_t done, size_t total) {
    (void)data;
    if (total == 0)
        progress_show("MB", done / 1000000, 0);
    else
        progress_show("theorems", done, total);
}

void progress_watch(DualizeTheory *theory) {
    if (!is_terminal(stderr))
        return;
    progress_show("theorems", 0, 0); // starts the clock
    dualize_on_progress(theory, show_work, NULL);
}
