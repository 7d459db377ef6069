/* CHOLMOD's supernodal Cholesky, ordered on the graph of nodes. See solve/system/factor.h. */
#ifndef FS_SOLVE_SPARSE_H
#define FS_SOLVE_SPARSE_H

#include "solve/system/matrix.h"

typedef enum {
    FS_FORWARD = 1,  /* x = L⁻¹ P x */
    FS_BACKWARD = 2, /* x = Pᵀ L⁻ᵀ x */
    FS_BOTH = 3      /* x = K⁻¹ x */
} fs_substitution;

typedef struct fs_sparse fs_sparse;

/* Sets each unknown's position. In a build without CHOLMOD it does nothing, and *out stays NULL. The caller
 * frees *out, also on failure. */
fs_status fs_sparse_order(const fs_graph *graph, int *position, fs_sparse **out);
/* For the matrix in that order. */
fs_status fs_sparse_plan(fs_sparse *sparse, const fs_graph *graph, const fs_matrix *matrix);
fs_status fs_sparse_compute(fs_sparse *sparse, const fs_matrix *matrix);
fs_status fs_sparse_solve(fs_sparse *sparse, fs_substitution how, double *x, int columns);
void fs_sparse_free(fs_sparse *sparse);

#endif
