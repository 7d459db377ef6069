/* Small helpers for arithmetic. */
#ifndef FS_BASE_NUMERIC_H
#define FS_BASE_NUMERIC_H

#include <limits.h>
#include <math.h>
#include <stdbool.h>

/* The value, or 0 if it is no larger than the noise that rounding leaves. A NaN stays a NaN. */
static inline double fs_without_noise(double value, double noise)
{
    return fabs(value) <= noise ? 0 : value;
}

/* The greatest |value|; 0 of none. */
static inline double fs_max_magnitude(const double *values, int count)
{
    double largest = 0;
    for (int i = 0; i < count; i++)
        largest = fmax(largest, fabs(values[i]));
    return largest;
}

/* For qsort, of doubles. */
static inline int fs_compare_numbers(const void *left, const void *right)
{
    double a = *(const double *)left, b = *(const double *)right;
    return (a > b) - (a < b);
}

/* Adds to a count; neither is negative. False, with the count as it was, if the sum does not fit an int. */
static inline bool fs_add_to_count(int *count, int more)
{
    if (more > INT_MAX - *count)
        return false;
    *count += more;
    return true;
}

#endif
