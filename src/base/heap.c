// The first touch of a page costs more than all that slrc then does with it, above all in a virtual
// machine. So memory that one stage frees is kept for the next, and comes in huge pages.
#include "base/heap.h"

#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

#if defined(__GLIBC__) && defined(MADV_HUGEPAGE) && !defined(SLRC_SANITIZED)

#include <malloc.h>

enum {
    SMALL_PAGE = 4 << 10,
    HUGE_PAGE = 2 << 20,
    RESERVE = 256 << 20,
    OWN_MAPPING_FROM = 32 << 20, // the most that glibc allows
    MAPPING_LIMIT = 65536,       // its default
};

static size_t gap_to_huge_page(const void *address) {
    return (HUGE_PAGE - (uintptr_t)address % HUGE_PAGE) % HUGE_PAGE;
}

void tune_heap(void) {
    // malloc writes a header where the heap grows, which must not spoil the first huge page.
    sbrk((intptr_t)gap_to_huge_page(sbrk(0)) + HUGE_PAGE - SMALL_PAGE);

    // Grow the heap by addresses that are not touched yet, mark them, and hand them back to malloc.
    mallopt(M_TRIM_THRESHOLD, -1);
    mallopt(M_MMAP_THRESHOLD, OWN_MAPPING_FROM);
    mallopt(M_MMAP_MAX, 0);
    char *reserve = malloc(RESERVE);
    if (reserve)
        madvise(reserve + gap_to_huge_page(reserve), RESERVE - HUGE_PAGE, MADV_HUGEPAGE);
    free(reserve);
    mallopt(M_MMAP_MAX, MAPPING_LIMIT);
}

#else

void tune_heap(void) {
}

#endif
