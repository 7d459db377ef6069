/* K r = F by Cholesky's method: P K Pᵀ = L Lᵀ, then r = Pᵀ L⁻ᵀ L⁻¹ P F. A narrow matrix is factorised as a
 * band of half width kd by LAPACK's dpbtrf, in the order of graph.c; a wide one by sparse.c. */
#include "solve/system/factor.h"

#include <assert.h>
#include <cblas.h>
#include <lapacke.h>
#include <string.h>

/* The band costs n kd² operations; measured, the sparse factor wins from between 4e7 and 2e8. */
#define BAND_WORK_LIMIT 1e8

static int half_bandwidth(const fs_graph *graph, const int *position)
{
    int widest = 0;
    for (int v = 0; v < graph->count; v++)
        for (int i = graph->first[v]; i < graph->first[v + 1]; i++) {
            int last = graph->first_unknown[graph->neighbour[i] + 1] - 1;
            int width = position[last] - position[graph->first_unknown[v]];
            widest = width > widest ? width : widest;
        }
    return widest;
}

static void keep_order(fs_factor *factor)
{
    for (int i = 0; i < factor->size; i++)
        factor->position[i] = i;
}

static fs_status renumber(fs_factor *factor, const fs_graph *graph, int *order)
{
    keep_order(factor);
    factor->half_bandwidth_before = half_bandwidth(graph, factor->position);
    fs_status status = fs_graph_renumber(graph, order);
    if (status != FS_OK)
        return status;
    fs_graph_positions(graph, order, factor->position);
    factor->half_bandwidth = half_bandwidth(graph, factor->position);
    if (factor->half_bandwidth >= factor->half_bandwidth_before) {
        factor->half_bandwidth = factor->half_bandwidth_before;
        keep_order(factor);
    }
    return FS_OK;
}

fs_status fs_factor_plan(fs_factor *factor, const fs_graph *graph, int node_count, fs_solver solver,
                         fs_matrix *matrix)
{
    int *order, n = factor->size = graph->first_unknown[graph->count];
    if (!FS_NEW(&factor->arena, factor->position, n) || !FS_NEW(&factor->arena, order, graph->count))
        return FS_NO_MEMORY;
    fs_status status = renumber(factor, graph, order);
    double kd = factor->half_bandwidth;
    bool sparse = solver == FS_SOLVER_SPARSE;
    if (solver == FS_SOLVER_AUTOMATIC)
        sparse = n * kd * kd > BAND_WORK_LIMIT;
    if (status == FS_OK && sparse && n > 0)
        status = fs_sparse_order(graph, factor->position, &factor->sparse);
    if (status == FS_OK)
        status = fs_matrix_plan(graph, factor->position, node_count, &factor->arena, matrix);
    if (status != FS_OK)
        return status;
    if (factor->sparse)
        return fs_sparse_plan(factor->sparse, graph, matrix);
    FS_NEW(&factor->arena, factor->band, (size_t)n * ((size_t)factor->half_bandwidth + 1));
    FS_NEW(&factor->arena, factor->work, n);
    return factor->arena.failed ? FS_NO_MEMORY : FS_OK;
}

fs_status fs_factor_compute(fs_factor *factor, const fs_matrix *matrix)
{
    assert(matrix->size == factor->size);
    if (factor->sparse)
        return fs_sparse_compute(factor->sparse, matrix);
    int kd = factor->half_bandwidth;
    size_t rows = (size_t)kd + 1;
    memset(factor->band, 0, sizeof(double) * rows * (size_t)factor->size);
    for (int column = 0; column < matrix->size; column++)
        for (int at = matrix->first[column]; at < matrix->first[column + 1]; at++)
            factor->band[column * rows + (size_t)(matrix->row[at] - column)] = matrix->value[at];
    int failed = LAPACKE_dpbtrf_work(LAPACK_COL_MAJOR, 'L', factor->size, kd, factor->band, kd + 1);
    return failed ? FS_UNSTABLE : FS_OK;
}

static void substitute(const fs_factor *factor, enum CBLAS_TRANSPOSE transposed, double *x)
{
    int kd = factor->half_bandwidth;
    cblas_dtbsv(CblasColMajor, CblasLower, transposed, CblasNonUnit, factor->size, kd, factor->band, kd + 1,
                x, 1);
}

fs_status fs_factor_solve(fs_factor *factor, fs_substitution how, double *x, int columns)
{
    if (factor->sparse)
        return fs_sparse_solve(factor->sparse, how, x, columns);
    int n = factor->size;
    for (int column = 0; column < columns && n > 0; column++, x += n) {
        for (int i = 0; i < n; i++)
            factor->work[how & FS_FORWARD ? factor->position[i] : i] = x[i];
        if (how & FS_FORWARD)
            substitute(factor, CblasNoTrans, factor->work);
        if (how & FS_BACKWARD)
            substitute(factor, CblasTrans, factor->work);
        for (int i = 0; i < n; i++)
            x[i] = factor->work[how & FS_BACKWARD ? factor->position[i] : i];
    }
    return FS_OK;
}

void fs_factor_clear(fs_factor *factor)
{
    fs_sparse_free(factor->sparse);
    fs_arena_clear(&factor->arena);
    *factor = (fs_factor){0};
}
