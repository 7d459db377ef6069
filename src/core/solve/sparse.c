#include "solve/sparse.h"

#ifdef FRAMESHEET_CHOLMOD

#include <cholmod.h>
#include <stdlib.h>
#include <string.h>

/* From OpenMP, whose header not every compiler and linter has. */
int omp_get_max_active_levels(void);
void omp_set_max_active_levels(int levels);

struct fs_sparse {
    cholmod_common common;
    cholmod_factor *L;
    cholmod_dense *X, *Y, *E; /* the result and the workspace of a solve, kept for the next */
};

static cholmod_sparse symmetric(int size, int *first, int *row, double *value)
{
    return (cholmod_sparse){.nrow = (size_t)size,
                            .ncol = (size_t)size,
                            .nzmax = (size_t)first[size],
                            .p = first,
                            .i = row,
                            .x = value,
                            .stype = -1,
                            .itype = CHOLMOD_INT,
                            .xtype = value ? CHOLMOD_REAL : CHOLMOD_PATTERN,
                            .dtype = CHOLMOD_DOUBLE,
                            .sorted = 1,
                            .packed = 1};
}

static cholmod_factor *analyse_nodes(cholmod_sparse *nodes, int ordering, cholmod_common *common)
{
    common->nmethods = 1;
    common->method[0].ordering = ordering;
    common->supernodal = CHOLMOD_SIMPLICIAL;
    return cholmod_analyze(nodes, common);
}

/* Ordering nodes is several times quicker than ordering unknowns. AMD is nearly free; METIS is tried where
 * the factorisation that AMD leaves would take longer than METIS itself. */
static bool order_unknowns(const fs_graph *graph, cholmod_common *common, int *permutation)
{
    cholmod_sparse nodes = symmetric(graph->count, graph->first, graph->neighbour, NULL);
    cholmod_factor *best = analyse_nodes(&nodes, CHOLMOD_AMD, common);
    double block = (double)graph->first_unknown[graph->count] / graph->count, work = common->fl;
    if (best && work * block * block * block > 5e4 * (double)nodes.nzmax) {
        cholmod_factor *dissected = analyse_nodes(&nodes, CHOLMOD_METIS, common);
        bool better = dissected && common->fl < work;
        cholmod_free_factor(better ? &best : &dissected, common);
        best = better ? dissected : best;
    }
    if (!best)
        return false;
    fs_graph_permutation(graph, best->Perm, permutation);
    cholmod_free_factor(&best, common);
    return true;
}

fs_status fs_sparse_plan(const fs_graph *graph, const fs_matrix *matrix, fs_sparse **out)
{
    fs_sparse *sparse = *out = calloc(1, sizeof *sparse);
    if (!sparse)
        return FS_NO_MEMORY;
    cholmod_common *common = &sparse->common;
    cholmod_start(common);
    common->print = 0;
    common->quick_return_if_not_posdef = 1;

    int *permutation = malloc(sizeof(int) * (size_t)matrix->size);
    if (permutation && order_unknowns(graph, common, permutation)) {
        cholmod_sparse K = symmetric(matrix->size, matrix->first, matrix->row, NULL);
        common->method[0].ordering = CHOLMOD_GIVEN;
        common->supernodal = CHOLMOD_SUPERNODAL;
        sparse->L = cholmod_analyze_p(&K, permutation, NULL, 0, common);
    }
    free(permutation);
    return sparse->L ? FS_OK : FS_NO_MEMORY;
}

fs_status fs_sparse_compute(fs_sparse *sparse, const fs_matrix *matrix)
{
    cholmod_sparse K = symmetric(matrix->size, matrix->first, matrix->row, matrix->value);
    int levels = omp_get_max_active_levels();
    omp_set_max_active_levels(0); /* CHOLMOD's own threads would only fight OpenBLAS's */
    cholmod_factorize(&K, sparse->L, &sparse->common);
    omp_set_max_active_levels(levels);
    if (sparse->common.status < CHOLMOD_OK)
        return FS_NO_MEMORY;
    return sparse->L->minor < sparse->L->n ? FS_UNSTABLE : FS_OK;
}

static bool apply(fs_sparse *sparse, int system, double *x, int columns)
{
    size_t n = sparse->L->n, count = n * (size_t)columns;
    cholmod_dense b = {n, (size_t)columns, count, n, x, NULL, CHOLMOD_REAL, CHOLMOD_DOUBLE};
    if (!cholmod_solve2(system, sparse->L, &b, NULL, &sparse->X, NULL, &sparse->Y, &sparse->E,
                        &sparse->common))
        return false;
    memcpy(x, sparse->X->x, count * sizeof *x);
    return true;
}

fs_status fs_sparse_solve(fs_sparse *sparse, fs_substitution how, double *x, int columns)
{
    bool done;
    if (how == FS_FORWARD)
        done = apply(sparse, CHOLMOD_P, x, columns) && apply(sparse, CHOLMOD_L, x, columns);
    else if (how == FS_BACKWARD)
        done = apply(sparse, CHOLMOD_Lt, x, columns) && apply(sparse, CHOLMOD_Pt, x, columns);
    else
        done = apply(sparse, CHOLMOD_A, x, columns);
    return done ? FS_OK : FS_NO_MEMORY;
}

void fs_sparse_free(fs_sparse *sparse)
{
    if (!sparse)
        return;
    cholmod_free_dense(&sparse->X, &sparse->common);
    cholmod_free_dense(&sparse->Y, &sparse->common);
    cholmod_free_dense(&sparse->E, &sparse->common);
    cholmod_free_factor(&sparse->L, &sparse->common);
    cholmod_finish(&sparse->common);
    free(sparse);
}

#else /* Without CHOLMOD no plan is made, so the band serves every size. */

fs_status fs_sparse_plan(const fs_graph *graph, const fs_matrix *matrix, fs_sparse **out)
{
    (void)graph, (void)matrix;
    *out = NULL;
    return FS_OK;
}

fs_status fs_sparse_compute(fs_sparse *sparse, const fs_matrix *matrix)
{
    (void)sparse, (void)matrix;
    return FS_NO_MEMORY;
}

fs_status fs_sparse_solve(fs_sparse *sparse, fs_substitution how, double *x, int columns)
{
    (void)sparse, (void)how, (void)x, (void)columns;
    return FS_NO_MEMORY;
}

void fs_sparse_free(fs_sparse *sparse)
{
    (void)sparse;
}

#endif
