/* The least and the greatest value of a result over a set of combinations, and what gives them. */
#ifndef FS_SOLVE_BOUNDS_H
#define FS_SOLVE_BOUNDS_H

#include "element/member/field.h"

enum { FS_LEAST, FS_GREATEST };

typedef struct {
    bool is_found;
    double value;
    int load_case;
    double at; /* along a member */
    fs_side side;
} fs_bound;

/* Start from {0}. */
typedef struct {
    fs_bound of[2];
    double noise;    /* the largest of the combinations' */
    bool is_unknown; /* in one of them the model does not determine the result */
} fs_bounds;

/* -1 for the least, +1 for the greatest: the factor that makes either a search for the highest. */
static inline double fs_sense_of(int which)
{
    return which == FS_GREATEST ? 1 : -1;
}

/* A value takes a bound's place only if it passes it by more than the noise, or is a NaN. */
static inline void fs_widen(fs_bounds *bounds, int which, double value, int load_case, double at)
{
    fs_bound *bound = &bounds->of[which];
    if (!bound->is_found || !(fs_sense_of(which) * (value - bound->value) <= bounds->noise))
        *bound = (fs_bound){true, value, load_case, at, FS_AFTER};
}

#endif
