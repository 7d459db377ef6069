/* Small helpers for UTF-8 text. Like the whole core, they expect the "C" numeric locale. */
#ifndef FS_BASE_TEXT_H
#define FS_BASE_TEXT_H

#include "base/memory.h"

/* Appends to a terminated buffer. What does not fit is cut at a whole character. */
void fs_append(char *buffer, size_t size, const char *format, ...) FS_PRINTF(3, 4);
void fs_vappend(char *buffer, size_t size, const char *format, va_list arguments) FS_PRINTF(3, 0);

/* The same, after ", " unless the buffer is empty. */
void fs_append_item(char *buffer, size_t size, const char *format, ...) FS_PRINTF(3, 4);

/* "a, b, c and 4 more", appended to a terminated buffer. Start from {.text, .size, .most}. */
typedef struct {
    char *text;
    size_t size;
    int most;  /* names that are written; the rest are only counted */
    int count; /* names that were added */
} fs_name_list;

void fs_name_list_add(fs_name_list *list, const char *name);
/* Call it once, after the last name. Returns the text. */
const char *fs_name_list_finish(fs_name_list *list);

typedef struct {
    char text[32];
} fs_number_text;

/* The shortest of 15, 16 and 17 digits that reads back as the same number. */
fs_number_text fs_format_number(double value);

/* For people: that many significant digits, but a number with up to `whole_digits` before the point keeps
 * them all. So (123456.7, 4, 6) gives 123457. */
fs_number_text fs_format_significant(double value, int digits, int whole_digits);

/* For labels: four significant digits, or up to six before the point, and a short exponent: 1.5e7. */
fs_number_text fs_format_rounded(double value);

/* Writes up to 10 digits and the terminator. */
void fs_put_digits(unsigned number, char *out);

/* Equal but for ASCII letter case, with '-' and '_' standing for a space. */
bool fs_same_name(const char *a, const char *b);

#endif
