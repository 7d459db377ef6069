/* The least and the greatest value of a quantity along a line, and where they are. */
#ifndef FS_ELEMENT_EXTREMES_H
#define FS_ELEMENT_EXTREMES_H

#include "element/polynomial.h"

#include <math.h>

typedef struct {
    double min, min_at, max, max_at;
} fs_extremes;

#define FS_NO_EXTREMES ((fs_extremes){INFINITY, 0, -INFINITY, 0})

/* A value takes an extreme's place only if it passes it by more than `tie`. */
void fs_extremes_add(fs_extremes *extremes, double value, double at, double tie);
/* Adds the values of p, whose t runs from 0 at `from` to 1 at `to`. */
void fs_extremes_add_polynomial(fs_extremes *extremes, const fs_polynomial *p, double from, double to,
                                double tie);

#endif
