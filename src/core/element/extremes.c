/* A polynomial's extremes lie at its ends or where its slope changes sign, so they are found exactly, not by
 * sampling. A NaN takes over both extremes, so that an overflow cannot go unseen. */
#include "element/extremes.h"

/* Where a curve ends level, as M does at a free end, round-off moves the root of its slope a little way in. A
 * root past this t whose value ties with the end's is taken to be the end. */
static const double NEAR_THE_END = 0.99;

void fs_extremes_add(fs_extremes *extremes, double value, double at, double tie)
{
    if (value < extremes->min - tie)
        extremes->min_at = at;
    if (value > extremes->max + tie)
        extremes->max_at = at;
    if (value < extremes->min || isnan(value))
        extremes->min = value;
    if (value > extremes->max || isnan(value))
        extremes->max = value;
}

void fs_extremes_add_polynomial(fs_extremes *extremes, const fs_polynomial *p, double from, double to,
                                double tie)
{
    fs_polynomial slope;
    double roots[FS_MAX_TERMS];
    fs_polynomial_derivative(p, &slope);
    int count = fs_polynomial_roots(&slope, roots);
    double at_end = fs_polynomial_at(p, 1);
    fs_extremes_add(extremes, fs_polynomial_at(p, 0), from, tie);
    for (int i = 0; i < count; i++) {
        double value = fs_polynomial_at(p, roots[i]);
        if (roots[i] < NEAR_THE_END || fabs(value - at_end) > tie)
            fs_extremes_add(extremes, value, from + roots[i] * (to - from), tie);
    }
    fs_extremes_add(extremes, at_end, to, tie);
}
