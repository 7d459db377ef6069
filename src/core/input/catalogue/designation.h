/* The name of a steel section, taken apart so that its spellings compare equal. */
#ifndef FS_INPUT_DESIGNATION_H
#define FS_INPUT_DESIGNATION_H

#include <stdbool.h>

typedef struct {
    char text[48];
} fs_compact_name;

/* In lower case, without spaces and hyphens, with x for × and a point for a comma. A whole number and its
 * fraction keep a hyphen between them: "L 3 1/2 × 3" gives "l3-1/2x3". "" if it is too long. */
fs_compact_name fs_compact(const char *name);

typedef struct {
    char series[12]; /* all its letters: "hea" of both HEA 300 and HE 300 A */
    double numbers[3];
    int count;
} fs_designation;

/* False if it is not letters and up to three numbers with x between. */
bool fs_read_designation(const char *name, fs_designation *designation);
bool fs_same_designation(const fs_designation *a, const fs_designation *b);

#endif
