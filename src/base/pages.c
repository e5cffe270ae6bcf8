// Asks the system for huge pages for very large blocks, where it has them. A new block begins at a
// huge page. One that grows stays where `realloc` puts it.
#define _GNU_SOURCE // for madvise
#include "base/pages.h"

#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>

enum { PAGE = 4096, VERY_LARGE = 8 * HUGE_PAGE };

static void *prefer_huge_pages(void *memory, size_t bytes) {
#ifdef MADV_HUGEPAGE
    const size_t offset = (uintptr_t)memory % PAGE;
    if (memory) // whole pages, so that the block stays one mapping and can be moved
        (void)madvise((char *)memory - offset, offset + bytes, MADV_HUGEPAGE);
#else
    (void)bytes;
#endif
    return memory;
}

void *pages_resize(void *memory, size_t bytes, bool can_spare) {
    if (bytes < (can_spare ? HUGE_PAGE : VERY_LARGE))
        return realloc(memory, bytes);
    if (!memory)
        return posix_memalign(&memory, HUGE_PAGE, bytes) == 0 ? prefer_huge_pages(memory, bytes)
                                                              : NULL;
    return prefer_huge_pages(realloc(memory, bytes), bytes);
}
