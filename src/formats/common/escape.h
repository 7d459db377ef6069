/* Text inside XML. Bytes that are not UTF-8, and characters beyond ASCII that XML bars, become U+FFFD. */
#ifndef FORMATS_COMMON_ESCAPE_H
#define FORMATS_COMMON_ESCAPE_H

#include <stdio.h>

typedef enum {
    ESCAPE_PLAIN,  /* content or an attribute's value; a control character becomes a space */
    ESCAPE_CELL,   /* a workbook's content, where a control character is written as _x0001_ */
    ESCAPE_COMMENT /* the same, for libxlsxwriter, which escapes < > & itself */
} escape_style;

typedef struct {
    char text[8];
    size_t length;
} escaped_character;

/* Steps past the character at *text, which is not the terminator. */
escaped_character escape_next(const char **text, escape_style style);

/* In the plain style. */
void write_escaped(FILE *xml, const char *text);

#endif
