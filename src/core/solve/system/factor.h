/* Cholesky's factorisation P K Pᵀ = L Lᵀ: banded after renumbering, or sparse where that pays. */
#ifndef FS_SOLVE_FACTOR_H
#define FS_SOLVE_FACTOR_H

#include "solve/system/matrix.h"
#include "solve/system/options.h"
#include "solve/system/sparse.h"

/* Start from {0}. */
typedef struct {
    int size;
    int half_bandwidth_before, half_bandwidth;
    int *position; /* by unknown: its place in the order of elimination */
    double *band, *work;
    fs_sparse *sparse; /* NULL on the band path */
    fs_arena arena;
} fs_factor;

/* Chooses the method and the order, lays the matrix out in that order, and does the symbolic work, which
 * holds for any values in it. The matrix lives in the factor's arena. */
fs_status fs_factor_plan(fs_factor *factor, const fs_graph *graph, int node_count, fs_solver solver,
                         fs_matrix *matrix);
/* FS_UNSTABLE if the matrix is not positive definite. */
fs_status fs_factor_compute(fs_factor *factor, const fs_matrix *matrix);
/* In place, on `columns` vectors that follow one another. */
fs_status fs_factor_solve(fs_factor *factor, fs_substitution how, double *x, int columns);
void fs_factor_clear(fs_factor *factor);

#endif
