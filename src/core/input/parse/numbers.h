/* Numbers and ids from cells, however they were typed. */
#ifndef FS_INPUT_NUMBERS_H
#define FS_INPUT_NUMBERS_H

#include "base/cells.h"

typedef enum { FS_NOT_A_NUMBER, FS_READ_NUMBER, FS_AMBIGUOUS_NUMBER } fs_reading;

enum { FS_EITHER_MARK = '?' };

/* Reads "0,6", "10 000", "−1.2E-05" and "1,234.5". `decimal_mark` is '.' or ',' where the file tells, and
 * otherwise 0, which leaves "1,500" ambiguous, or FS_EITHER_MARK, which leaves "1.500" so too. */
fs_reading fs_read_number(const char *text, char decimal_mark, double *number);

/* Reads "50%" as 0.5. */
bool fs_read_percentage(const char *text, char decimal_mark, double *share);
/* Reads "0.5%", "5‰" and "1/200" as 0.005. */
bool fs_read_ratio(const char *text, char decimal_mark, double *ratio);
/* Reads 1, TRUE, "yes" or "x", and 0, FALSE or "no". */
bool fs_read_yes_or_no(fs_value value, bool *yes);

typedef struct {
    char text[256];
} fs_id_text;

/* The id that a number or a text stands for: 1, "1" and " 1.0" all give "1". False for any other kind of
 * value, and for a text that is too long. */
bool fs_read_id(fs_value value, fs_id_text *id);
/* A cell's value for a message: tidied, and cut if it is long. */
fs_id_text fs_quote(fs_value value);
/* The next of the ids in a list, which have spaces, commas or semicolons between them. False at the end. */
bool fs_next_id(const char **list, fs_id_text *id);
/* The same for names that may hold spaces. */
bool fs_next_name(const char **list, fs_id_text *name);

#endif
