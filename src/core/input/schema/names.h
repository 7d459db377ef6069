/* Names as people type them: in any case, with or without accents, and with stray or typeset characters. */
#ifndef FS_INPUT_NAMES_H
#define FS_INPUT_NAMES_H

#include "base/memory.h"

/* Returns the character at *text and steps past it; 0 at the end. Every kind of space comes back as ' ' and
 * every dash or minus as '-'. Invisible marks are skipped, and a byte that is not UTF-8 reads as U+FFFD. */
unsigned fs_next_character(const char **text);

/* Copies text with plain spaces and dashes, no space at either end and none doubled. The copy is never longer
 * than the text. False if it does not fit. */
bool fs_tidy(const char *text, char *out, size_t size);
/* True for nothing but spaces, or a lone dash: both mean "not given". */
bool fs_is_blank(const char *text);

/* What is left of a name in lower case without accents, spaces and punctuation, and with Greek letters
 * spelled out: "kφ_Start" gives "kphistart". A long name is cut, and then equals none of ours. */
typedef struct {
    char text[48];
} fs_key;

fs_key fs_key_of(const char *name);
/* The key of a heading up to its bracketed unit. */
fs_key fs_heading_key(const char *heading);
/* The key of the first of `*names`, which have '|' between them. Steps to the next, or to NULL. */
fs_key fs_next_key(const char **names);
bool fs_key_among(const fs_key *key, const char *names);
/* True if one of the stems is a part of the key. */
bool fs_key_mentions(const fs_key *key, const char *stems);

/* True for "note", "Comments" and the like, which are left alone. */
bool fs_is_note(const fs_key *key);

/* True if `typed` looks like a slip of the fingers for `known`. Short names are so alike that only an added
 * or swapped letter counts. */
bool fs_is_near_miss(const fs_key *typed, const fs_key *known);

#endif
