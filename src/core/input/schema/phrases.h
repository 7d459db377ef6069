/* Names that are made of several words, in any order: "Start Joint", "node_start", "JOINTSTART". */
#ifndef FS_INPUT_PHRASES_H
#define FS_INPUT_PHRASES_H

#include "input/schema/names.h"

/* A pattern is groups of words with spaces between, and a group is words with '|' between, spelt as keys are.
 * The key fits if it consists of one word of each group and of nothing else. A group that begins with '?' may
 * give any number of words, or none: "start|from node|joint ?id|no". */
bool fs_key_fits(const fs_key *key, const char *pattern);

#endif
