/* The highest points of polynomials to which each of many others may be added or not. */
#ifndef FS_ELEMENT_OPTIONAL_TERMS_H
#define FS_ELEMENT_OPTIONAL_TERMS_H

#include "element/polynomial.h"

typedef struct {
    fs_polynomial p;
    int group;
} fs_optional_term;

/* The highest point so far of the sums that compete for it. */
typedef struct {
    double value, t;
    double tie; /* a sum must pass the value by more than this */
    int sum;    /* that holds it; as it came, if none has passed it */
} fs_peak;

/* base + Σ max(0, factors[group] p), over all the terms. */
typedef struct {
    fs_polynomial base;
    const double *factors;
    fs_peak *peak;
} fs_optional_sum;

/* For one group on one stretch: [0] is of the terms' negative parts, and [1] of their positive ones. */
typedef struct {
    fs_polynomial decided[2];
    double bound[2][FS_MAX_TERMS];
} fs_group_sums;

enum { FS_MOST_HALVINGS = 40 };

typedef struct {
    const fs_optional_term *terms;
    const fs_optional_sum *sums;
    int term_count, sum_count, group_count;
    int size; /* no polynomial has more terms */
    /* Room to work in: */
    int *term_order, *sum_order; /* one for each */
    fs_group_sums *groups;       /* group_count × (FS_MOST_HALVINGS + 1) */
} fs_peak_search;

/* Moves each peak to the highest point on 0 <= t <= 1 of the sums that compete for it, if that is higher. */
void fs_raise_peaks(const fs_peak_search *search);

#endif
