/* Cholesky's factorisation P K Pᵀ = L Lᵀ: banded after renumbering, or sparse where that pays. */
#ifndef FS_FACTOR_H
#define FS_FACTOR_H

#include "solve/matrix.h"
#include "solve/solution.h"
#include "solve/sparse.h"

/* Start from {0}. */
typedef struct {
    int size;
    int half_bandwidth_before, half_bandwidth;
    int *position; /* by unknown: its place in the band */
    double *band, *work;
    fs_sparse *sparse; /* NULL on the band path */
    fs_arena arena;
} fs_factor;

/* The symbolic part, which holds for any values in the matrix. */
fs_status fs_factor_plan(fs_factor *factor, const fs_graph *graph, const fs_matrix *matrix, fs_solver solver);
/* FS_UNSTABLE if the matrix is not positive definite. */
fs_status fs_factor_compute(fs_factor *factor, const fs_matrix *matrix);
/* In place, on `columns` vectors that follow one another. */
fs_status fs_factor_solve(fs_factor *factor, fs_substitution how, double *x, int columns);
void fs_factor_clear(fs_factor *factor);

#endif
