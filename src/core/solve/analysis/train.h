/* A train of loads and a lane load on an influence line. */
#ifndef FS_SOLVE_TRAIN_H
#define FS_SOLVE_TRAIN_H

#include "element/member/field.h"
#include "model/model.h"

/* The line in t from 0 at `from` to 1 at `to`: distances along the path, in either order. */
typedef struct {
    double from, to;
    fs_polynomial value;
} fs_stretch;

typedef struct {
    const fs_stretch *stretches; /* along the path */
    int count;
    double length, noise;
} fs_curve;

/* The exact extremes of the train's effect, with the distance of its head. False when out of memory. */
bool fs_run_train(const fs_curve *line, const fs_train *train, fs_extremes *extremes);
/* Adds the exact effects of a load per length that acts wherever it is adverse. */
void fs_add_lane(const fs_curve *line, double load, fs_extremes *extremes);

/* The train that runs over that row's lines, or NULL. The worst section under no load is that for a unit
 * load. */
const fs_train *fs_train_of(const fs_model *model, const fs_influence *influence);

#endif
