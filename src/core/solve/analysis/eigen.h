/* The largest eigenvalues of a symmetric operator: by LAPACK if it is small, else by ARPACK. */
#ifndef FS_SOLVE_EIGEN_H
#define FS_SOLVE_EIGEN_H

#include "base/status.h"

typedef struct {
    int size;
    fs_status (*apply)(void *context, const double *x, double *y); /* y = A x */
    void *context;
} fs_operator;

/* The caller provides room for `wanted` values and as many vectors, one after another. */
typedef struct {
    int wanted, count;
    double *values, *vectors;
} fs_eigenpairs;

/* Finds the largest positive ones, in falling order and with every repetition; there may be fewer than
 * wanted. The vectors are orthonormal. FS_UNSTABLE if the iteration does not converge. */
fs_status fs_largest_eigenpairs(const fs_operator *A, fs_eigenpairs *pairs);

#endif
