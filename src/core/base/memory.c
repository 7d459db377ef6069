#include "base/memory.h"

#include <limits.h>
#include <stdalign.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Under AddressSanitizer every allocation is a block of its own, so that overruns are seen. */
#ifdef FS_ADDRESS_SANITIZER
enum { BLOCK_SIZE = 0 };
#else
enum { BLOCK_SIZE = 32768 };
#endif

struct fs_arena_block {
    struct fs_arena_block *next;
    size_t used, size;
    alignas(max_align_t) unsigned char data[];
};

static void *take(fs_arena *arena, size_t bytes, size_t alignment)
{
    struct fs_arena_block *current = arena->blocks;
    size_t start = current ? (current->used + alignment - 1) & ~(alignment - 1) : 0;
    if (current && start + bytes <= current->size) {
        current->used = start + bytes;
        return current->data + start;
    }
    bool alone = bytes > BLOCK_SIZE / 4;
    size_t size = alone ? bytes : BLOCK_SIZE;
    struct fs_arena_block *block = calloc(1, sizeof *block + size);
    if (!block) {
        arena->failed = true;
        return NULL;
    }
    fs_prefer_huge_pages(block, sizeof *block + size);
    /* A large item goes behind the current block, whose free space stays in use. */
    struct fs_arena_block **link = alone && current ? &current->next : &arena->blocks;
    block->next = *link;
    block->used = bytes;
    block->size = size;
    *link = block;
    return block->data;
}

void *fs_arena_alloc(fs_arena *arena, size_t count, size_t size)
{
    if (size && count > SIZE_MAX / 4 / size) {
        arena->failed = true;
        return NULL;
    }
    return take(arena, count * size, alignof(max_align_t));
}

char *fs_arena_text(fs_arena *arena, const char *text, size_t length)
{
    char *copy = take(arena, length + 1, 1);
    if (copy && length)
        memcpy(copy, text, length);
    return copy;
}

char *fs_arena_vprint(fs_arena *arena, const char *format, va_list arguments)
{
    va_list again;
    va_copy(again, arguments);
    int length = vsnprintf(NULL, 0, format, arguments);
    char *text = length >= 0 ? take(arena, (size_t)length + 1, 1) : NULL;
    if (text)
        vsnprintf(text, (size_t)length + 1, format, again);
    else
        arena->failed = true;
    va_end(again);
    return text;
}

char *fs_arena_print(fs_arena *arena, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *text = fs_arena_vprint(arena, format, arguments);
    va_end(arguments);
    return text;
}

void fs_arena_clear(fs_arena *arena)
{
    for (struct fs_arena_block *block = arena->blocks, *next; block; block = next) {
        next = block->next;
        free(block);
    }
    *arena = (fs_arena){0};
}

bool fs_reserve(void *array_address, int *capacity, int needed, size_t size)
{
    if (needed <= *capacity)
        return true;
    if (needed > INT_MAX / 2)
        return false;
    int grown = needed + needed / 2 + 4;
    void *array;
    memcpy(&array, array_address, sizeof array);
    array = realloc(array, (size_t)grown * size);
    if (!array)
        return false;
    fs_prefer_huge_pages(array, (size_t)grown * size);
    memcpy(array_address, &array, sizeof array);
    *capacity = grown;
    return true;
}
