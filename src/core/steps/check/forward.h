/* Works a calculation forward from a person's own values, with the steps they left out worked the same way.
 */
#ifndef FS_STEPS_FORWARD_H
#define FS_STEPS_FORWARD_H

#include "steps/check/answers.h"

/* What the person may have carried on with, of a value that they wrote down. */
typedef enum {
    FS_CARRY_AS_TYPED,
    FS_CARRY_ALL_DIGITS, /* where what they wrote is a rounding of it */
    FS_CARRY_ONLY_WRONG  /* to see what a suspected slip alone would lead to */
} fs_carrying;

typedef struct {
    const fs_check *check;
    const fs_working *working;
    /* All by expression. */
    double *worked;  /* the result: what a cell should be, given the cells before it */
    double *imposed; /* NaN, or what a cell is taken to work out as */
    double *carried;
    int *answer_at; /* the last answer for that cell, counted from 1; negative if it is for its mirror */
    double *LU;
    int *pivots;
} fs_forward;

/* False when out of memory. */
bool fs_forward_begin(fs_forward *forward, const fs_check *check, const fs_working *working, fs_arena *arena);
void fs_forward_impose_nothing(fs_forward *forward);
/* With `mirrored`, an entry of a symmetric matrix that was left out is what the person wrote opposite it. */
void fs_work_forward(fs_forward *forward, fs_carrying carrying, bool mirrored);

/* hints.c: tries the slips that mechanics invites on each member and load, and gives the wrong answers that
 * one of them explains their hint. */
void fs_try_slips(fs_check *check, fs_forward *forward);

#endif
