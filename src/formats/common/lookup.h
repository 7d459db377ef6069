/* A dictionary that is filled first, then sorted, then searched. */
#ifndef FORMATS_COMMON_LOOKUP_H
#define FORMATS_COMMON_LOOKUP_H

#include "base/memory.h"

typedef struct {
    const char *key;
    const char *text;
    int number;
} lookup_entry;

/* Start from {0}. */
typedef struct {
    lookup_entry *entries;
    int count, capacity;
    fs_arena arena;
} lookup;

/* Copies the key and the text, which may be NULL. False when out of memory. */
bool lookup_add(lookup *table, const char *key, const char *text, int number);
void lookup_sort(lookup *table);
/* NULL if there is none. */
const lookup_entry *lookup_find(const lookup *table, const char *key);
void lookup_clear(lookup *table);

#endif
