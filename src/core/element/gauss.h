/* Gauss-Legendre quadrature on 0 <= t <= 1: ∫ f dt ≈ Σ weight[i] f(t[i]). */
#ifndef FS_ELEMENT_GAUSS_H
#define FS_ELEMENT_GAUSS_H

typedef struct {
    int count;
    const double *t, *weight; /* t ascends */
} fs_gauss_rule;

/* The rule with 2, 3, 6 or 10 points. */
fs_gauss_rule fs_gauss_exactly(int points);

/* The smallest of the rules with 3, 6 and 10 points that has at least that many; past 10, the last. */
fs_gauss_rule fs_gauss(int points);

#endif
