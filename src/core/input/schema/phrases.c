#include "input/schema/phrases.h"

#include <string.h>

/* No name is longer, and the search for the words of a long one could take a while. */
enum { MOST_WORDS = 7 };

static bool all_given(const char *pattern, unsigned used)
{
    for (unsigned group = 1; *pattern; group <<= 1) {
        if (*pattern != '?' && !(used & group))
            return false;
        pattern += strcspn(pattern, " ");
        pattern += *pattern == ' ';
    }
    return true;
}

/* `used` has a bit for each group that has given its one word. */
static bool rest_fits(const char *rest, const char *pattern, unsigned used, int words)
{
    if (!*rest)
        return words > 0 && all_given(pattern, used);
    if (words == MOST_WORDS)
        return false;
    unsigned group = 1;
    bool is_optional = false;
    for (const char *word = pattern; *word;) {
        if (*word == '?') {
            is_optional = true;
            word++;
        }
        size_t length = strcspn(word, "| ");
        bool is_open = is_optional || !(used & group);
        if (is_open && *word == *rest && strncmp(word, rest, length) == 0 &&
            rest_fits(rest + length, pattern, used | group, words + 1))
            return true;
        word += length;
        if (*word == ' ') {
            group <<= 1;
            is_optional = false;
        }
        word += *word != '\0';
    }
    return false;
}

bool fs_key_fits(const fs_key *key, const char *pattern)
{
    return rest_fits(key->text, pattern, 0, 0);
}
