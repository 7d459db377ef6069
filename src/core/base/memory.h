/* Arenas, which free everything at once, and arrays that grow. */
#ifndef FS_BASE_MEMORY_H
#define FS_BASE_MEMORY_H

#include "base/platform.h"

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>

#define FS_COUNT(array) ((int)(sizeof(array) / sizeof((array)[0])))

/* Start from {0}. `failed` stays set once an allocation has failed, so a run of them needs one check. */
typedef struct {
    struct fs_arena_block *blocks;
    bool failed;
} fs_arena;

/* Zeroed memory for `count` items (0 is allowed), or NULL. */
void *fs_arena_alloc(fs_arena *arena, size_t count, size_t size);
#define FS_NEW(arena, pointer, count) ((pointer) = fs_arena_alloc(arena, (size_t)(count), sizeof *(pointer)))

/* Terminated copies, or NULL. */
char *fs_arena_text(fs_arena *arena, const char *text, size_t length);
char *fs_arena_print(fs_arena *arena, const char *format, ...) FS_PRINTF(2, 3);
char *fs_arena_vprint(fs_arena *arena, const char *format, va_list arguments) FS_PRINTF(2, 0);

void fs_arena_clear(fs_arena *arena);

/* Makes room for `needed` items in a malloc'ed array, given the address of its pointer. New items are not
 * zeroed. On failure the array is as it was. */
bool fs_reserve(void *array_address, int *capacity, int needed, size_t size);
#define FS_RESERVE(array, capacity, needed) fs_reserve(&(array), &(capacity), needed, sizeof *(array))

#endif
