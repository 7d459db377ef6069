/* Help text, wrapped for a terminal. */
#ifndef CLI_CALL_LISTING_H
#define CLI_CALL_LISTING_H

#include <stdio.h>

/* The line so far is `indent` long. */
void print_wrapped(FILE *stream, const char *text, int indent);
/* A term, with its meaning in a column beside it. */
void print_entry(FILE *stream, const char *term, const char *meaning);

#endif
