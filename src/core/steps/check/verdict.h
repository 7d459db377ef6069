/* The verdict on one value worked by hand, and the slips that can be told from the number alone. */
#ifndef FS_STEPS_VERDICT_H
#define FS_STEPS_VERDICT_H

#include <stdbool.h>

#define FS_DEFAULT_TOLERANCE 5e-4

typedef enum { FS_VERDICT_OK, FS_VERDICT_FOLLOWS, FS_VERDICT_WRONG } fs_verdict;

/* Of all the values of a check. */
typedef struct {
    int count[FS_VERDICT_WRONG + 1];
    char tally[128];       /* "30 values: 27 ok, 2 follow, 1 wrong" */
    char first_wrong[768]; /* "Check!E7: first wrong cell: ..."; "" if none is */
} fs_check_outcome;

/* "ok", "follows" or "wrong". */
const char *fs_verdict_name(fs_verdict verdict);

/* True if `mine` is within the relative tolerance of `exact`, or is `exact` rounded to the three or more
 * digits that `mine` has. `size` is the largest magnitude in the matrix or vector that `exact` belongs to: a
 * zero, or round-off in its place, is judged against that. */
bool fs_agrees(double mine, double exact, double size, double tolerance);

typedef enum { FS_NO_SLIP, FS_SIGN, FS_POWER_OF_TEN, FS_SWAPPED_DIGITS, FS_EARLY_ROUNDING } fs_slip;

/* The likeliest slip behind a value that does not agree. */
fs_slip fs_find_slip(double mine, double exact, double tolerance);
/* In a few words; "" for none. */
const char *fs_slip_hint(fs_slip slip);

#endif
