// Memory from the system, in huge pages where that pays: on a large theory, faulting small pages in
// one by one takes as long as all the checking.
#ifndef DUALIZE_BASE_PAGES_H
#define DUALIZE_BASE_PAGES_H

#include <stdbool.h>
#include <stddef.h>

enum { HUGE_PAGE = 2 * 1024 * 1024 };

// As `realloc`; `free` gives the memory back. A huge page counts as used once any of it is, so only
// very large blocks get them, unless one here and there can be spared.
void *pages_resize(void *memory, size_t bytes, bool can_spare);

#endif
