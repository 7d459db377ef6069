/* The highest point of a polynomial to which each of many others may be added or not. */
#ifndef FS_ELEMENT_OPTIONAL_TERMS_H
#define FS_ELEMENT_OPTIONAL_TERMS_H

#include "element/polynomial.h"

#include <stdbool.h>

typedef struct {
    const fs_polynomial *p;
    double factor;
} fs_optional_term;

typedef struct {
    double value, t;
} fs_peak;

/* Moves `peak` to the highest point of base + Σ max(0, factor p) on 0 <= t <= 1, if that is higher by more
 * than `tie`, and says whether it did. No polynomial has more than `size` terms. It reorders `terms`. */
bool fs_raise_peak(const fs_polynomial *base, fs_optional_term *terms, int count, int size, double tie,
                   fs_peak *peak);

#endif
