/* Text inside XML. */
#ifndef FORMATS_COMMON_ESCAPE_H
#define FORMATS_COMMON_ESCAPE_H

#include <stdio.h>

/* As content or as an attribute's value. */
void write_escaped(FILE *xml, const char *text);

#endif
