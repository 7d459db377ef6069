/* Numbers and dates as programs write them into files. Each function reads the whole text or fails. */
#ifndef FORMATS_COMMON_LITERALS_H
#define FORMATS_COMMON_LITERALS_H

#include <stdbool.h>

/* Digits alone, up to INT_MAX; otherwise, and for NULL, -1. */
int parse_count(const char *text);

/* "1" or "true"; NULL is false. */
bool parse_flag(const char *text);

/* A finite decimal number with a point, perhaps with white space around it. */
bool parse_number(const char *text, double *number);

/* ISO 8601: a date, a time, both, or a duration such as PT10H30M00S. In days since 1899-12-30. */
bool parse_date(const char *text, double *days);

#endif
