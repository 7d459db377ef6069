/* What the core needs beyond standard C. A port to another system or compiler starts here. */
#ifndef FS_BASE_PLATFORM_H
#define FS_BASE_PLATFORM_H

#include <stdbool.h>
#include <stddef.h>

/* Has the compiler check a function's arguments as it checks printf's. */
#ifdef __GNUC__
#define FS_PRINTF(format_index, first_argument) __attribute__((format(printf, format_index, first_argument)))
#else
#define FS_PRINTF(format_index, first_argument)
#endif

/* Defined under AddressSanitizer, which gcc and clang announce differently. */
#if defined(__SANITIZE_ADDRESS__)
#define FS_ADDRESS_SANITIZER
#elif defined(__has_feature)
#if __has_feature(address_sanitizer)
#define FS_ADDRESS_SANITIZER
#endif
#endif

/* Asks for huge pages under a large, untouched block. Faulting in small ones can take as long as a
 * factorisation does. */
void fs_prefer_huge_pages(void *block, size_t bytes);

/* Faults in the pages of a large block ahead of their use. It changes no byte, so another thread may be
 * writing there. Does nothing where the system cannot. */
void fs_populate_pages(void *block, size_t bytes);

/* qsort, with a context for the comparison. */
void fs_sort_with(void *items, size_t count, size_t size, int (*compare)(const void *, const void *, void *),
                  void *context);

#endif
