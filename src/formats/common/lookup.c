#include "formats/common/lookup.h"

#include <stdlib.h>
#include <string.h>

bool lookup_add(lookup *table, const char *key, const char *text, int number)
{
    lookup_entry entry = {
        .key = fs_arena_text(&table->arena, key, strlen(key)),
        .text = text ? fs_arena_text(&table->arena, text, strlen(text)) : NULL,
        .number = number,
    };
    if (table->arena.failed || !FS_RESERVE(table->entries, table->capacity, table->count + 1))
        return false;
    table->entries[table->count++] = entry;
    return true;
}

static int compare_keys(const void *left, const void *right)
{
    const lookup_entry *a = left, *b = right;
    return strcmp(a->key, b->key);
}

void lookup_sort(lookup *table)
{
    if (table->count > 0)
        qsort(table->entries, (size_t)table->count, sizeof *table->entries, compare_keys);
}

const lookup_entry *lookup_find(const lookup *table, const char *key)
{
    if (table->count == 0)
        return NULL;
    lookup_entry wanted = {.key = key};
    return bsearch(&wanted, table->entries, (size_t)table->count, sizeof wanted, compare_keys);
}

void lookup_clear(lookup *table)
{
    free(table->entries);
    fs_arena_clear(&table->arena);
    *table = (lookup){0};
}
