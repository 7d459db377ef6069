/* Text and numbers for people to read. */
#ifndef FORMATS_COMMON_WORDS_H
#define FORMATS_COMMON_WORDS_H

#include "base/text.h"

#include <stdio.h>

/* In characters. */
int text_width(const char *text);
/* As a spreadsheet counts: a character beyond U+FFFF is two. */
int utf16_length(const char *text);

/* Five digits or so, with an exponent only far from 1. */
fs_number_text brief_number(double value);

/* Control characters become spaces, so that a cell's text can neither break a line nor command a terminal. */
void print_plainly(FILE *stream, const char *text, size_t length);

#endif
