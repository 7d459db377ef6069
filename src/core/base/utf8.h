/* Stepping through UTF-8. Text comes from files, so it may be broken; none of these reads past its
 * terminator. */
#ifndef FS_BASE_UTF8_H
#define FS_BASE_UTF8_H

#include <stdbool.h>
#include <stddef.h>

enum { FS_REPLACEMENT_CHARACTER = 0xFFFD };

/* True for every byte of a character but its first. */
static inline bool fs_utf8_continues(char byte)
{
    return ((unsigned char)byte & 0xC0) == 0x80;
}

/* The bytes of the character that starts with this one: 1 to 4. */
int fs_utf8_width(char first_byte);

/* Returns the character at *text and steps past it; at the terminator it returns 0 and stays. A broken
 * sequence reads as FS_REPLACEMENT_CHARACTER. */
unsigned fs_utf8_next(const char **text);

/* The number of characters. */
int fs_utf8_length(const char *text);

/* The bytes of the first `characters` characters, or of the whole text if it has no more. */
size_t fs_utf8_prefix(const char *text, int characters);

/* Writes the 1 to 4 bytes of a character, with no terminator. Returns their end. */
char *fs_utf8_put(char *out, unsigned code);

#endif
