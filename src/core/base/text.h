/* Small helpers for UTF-8 text. Like the whole core, they expect the "C" numeric locale. */
#ifndef FS_BASE_TEXT_H
#define FS_BASE_TEXT_H

#include "base/memory.h"

/* Appends to a terminated buffer. What does not fit is cut at a whole character. */
void fs_append(char *buffer, size_t size, const char *format, ...) FS_PRINTF(3, 4);
void fs_vappend(char *buffer, size_t size, const char *format, va_list arguments) FS_PRINTF(3, 0);

typedef struct {
    char text[32];
} fs_number_text;

/* The shortest of 15, 16 and 17 digits that reads back as the same number. */
fs_number_text fs_format_number(double value);

/* Writes up to 10 digits and the terminator. */
void fs_put_digits(unsigned number, char *out);

/* Equal but for ASCII letter case, with '-' and '_' standing for a space. */
bool fs_same_name(const char *a, const char *b);

#endif
