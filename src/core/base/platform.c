/* For Linux with the GNU C library. The two calls about pages are only advice, and a port may leave them
 * empty. */
#include "base/platform.h"

#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>

enum { PAGE = 4096, LARGE_BLOCK = 4 << 20 };

void fs_prefer_huge_pages(void *block, size_t bytes)
{
    size_t before = (uintptr_t)block % PAGE;
    if (bytes >= LARGE_BLOCK)
        (void)madvise((char *)block - before, before + bytes, MADV_HUGEPAGE);
}

void fs_populate_pages(void *block, size_t bytes)
{
    /* Piece by piece, as the kernel holds a lock on the address space during each call. */
    char *first_page = (char *)block + (PAGE - (uintptr_t)block % PAGE);
    for (size_t done = 0; done + LARGE_BLOCK + PAGE <= bytes; done += LARGE_BLOCK)
        if (madvise(first_page + done, LARGE_BLOCK, MADV_POPULATE_WRITE) != 0)
            break;
}

void fs_sort_with(void *items, size_t count, size_t size, int (*compare)(const void *, const void *, void *),
                  void *context)
{
    qsort_r(items, count, size, compare, context);
}
