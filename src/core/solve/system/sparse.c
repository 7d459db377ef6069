/* The sparse factorisation is CHOLMOD's supernodal Cholesky (Chen, Davis, Hager and Rajamanickam, ACM TOMS
 * Algorithm 887). The order that keeps its fill-in low is found on the graph of nodes, by approximate minimum
 * degree (AMD) or by nested dissection. */
#include "solve/system/sparse.h"

#ifdef FRAMESHEET_CHOLMOD

#include <cblas.h>
#include <cholmod.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>

/* Nested dissection takes about as long as this many operations for each edge of the graph. */
#define DISSECTION_WORK 5e4

/* From OpenMP, whose header not every compiler and linter has. */
int omp_get_max_active_levels(void);
void omp_set_max_active_levels(int levels);

struct fs_sparse {
    cholmod_common common;
    cholmod_factor *L;
    cholmod_dense *X, *Y, *E; /* the result and the workspace of a solve, kept for the next */
    pthread_t populator;
    bool populating;
};

/* Faults the factor's pages in, which changes none of its bytes, while assembly keeps another core busy. */
static void *populate(void *factor)
{
    const cholmod_factor *L = factor;
    fs_populate_pages(L->x, sizeof(double) * L->xsize);
    return NULL;
}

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
                            .sorted = 0,
                            .packed = 1};
}

static cholmod_factor *analyse_nodes(cholmod_sparse *nodes, int ordering, cholmod_common *common)
{
    common->nmethods = 1;
    common->method[0].ordering = ordering;
    common->supernodal = CHOLMOD_SIMPLICIAL;
    return cholmod_analyze(nodes, common);
}

/* Ordering nodes is several times quicker than ordering unknowns. AMD is nearly free. Nested dissection, by
 * METIS's separators, is tried where the factorisation that AMD leaves would take longer than that. */
static bool order_unknowns(const fs_graph *graph, cholmod_common *common, fs_arena *scratch, int *position)
{
    fs_graph sorted;
    int *vertex;
    if (!fs_graph_by_place(graph, scratch, &sorted, &vertex))
        return false;
    cholmod_sparse nodes = symmetric(sorted.count, sorted.first, sorted.neighbour, NULL);
    cholmod_factor *best = analyse_nodes(&nodes, CHOLMOD_AMD, common);
    double block = (double)graph->first_unknown[graph->count] / graph->count, work = common->fl;
    if (best && work * block * block * block > DISSECTION_WORK * (double)nodes.nzmax) {
        cholmod_factor *dissected = analyse_nodes(&nodes, CHOLMOD_NESDIS, common);
        if (dissected && common->fl < work) {
            cholmod_free_factor(&best, common);
            best = dissected;
        } else {
            cholmod_free_factor(&dissected, common);
        }
    }
    if (!best)
        return false;
    int *order = best->Perm;
    for (int i = 0; i < graph->count; i++)
        order[i] = vertex[order[i]];
    fs_graph_positions(graph, order, position);
    cholmod_free_factor(&best, common);
    return true;
}

fs_status fs_sparse_order(const fs_graph *graph, int *position, fs_sparse **out)
{
    fs_sparse *sparse = *out = calloc(1, sizeof *sparse);
    if (!sparse)
        return FS_NO_MEMORY;
    cholmod_start(&sparse->common);
    sparse->common.print = 0;
    sparse->common.quick_return_if_not_posdef = 1;
    fs_arena scratch = {0};
    bool ordered = order_unknowns(graph, &sparse->common, &scratch, position);
    fs_arena_clear(&scratch);
    return ordered ? FS_OK : FS_NO_MEMORY;
}

/* Enough of K's upper triangle to give the same factor: the first row of each block, from which fill-in
 * brings the rest. */
static bool outline_upper(const fs_graph *graph, const fs_matrix *matrix, fs_arena *scratch,
                          cholmod_sparse *upper)
{
    int n = matrix->size, *first, *row, *vertex_at, count = 0;
    if (!FS_NEW(scratch, first, n + 1) || !FS_NEW(scratch, vertex_at, n) ||
        !FS_NEW(scratch, row, (size_t)graph->first[graph->count] * FS_DIRECTIONS))
        return false;
    for (int v = 0; v < graph->count; v++)
        for (int u = graph->first_unknown[v]; u < graph->first_unknown[v + 1]; u++)
            vertex_at[matrix->position[u]] = v;
    for (int column = 0; column < n; column++) {
        int v = vertex_at[column];
        for (int i = graph->first[v]; i < graph->first[v + 1]; i++) {
            int start = matrix->position[graph->first_unknown[graph->neighbour[i]]];
            if (start <= column)
                row[count++] = start;
        }
        first[column + 1] = count;
    }
    *upper = symmetric(n, first, row, NULL);
    upper->stype = 1;
    return true;
}

/* The steps of cholmod_analyze and cholmod_factorize are taken one by one, as those two spend a third of
 * their time permuting and transposing a matrix that is in order already. */
static bool analyse(fs_sparse *sparse, const fs_graph *graph, const fs_matrix *matrix, fs_arena *scratch)
{
    cholmod_common *common = &sparse->common;
    cholmod_sparse lower = symmetric(matrix->size, matrix->first, matrix->row, NULL), upper;
    int n = matrix->size, *parent, *postorder, *work;
    cholmod_factor *L = sparse->L = cholmod_allocate_factor((size_t)n, common);
    if (!L || !FS_NEW(scratch, parent, n) || !FS_NEW(scratch, postorder, n) ||
        !FS_NEW(scratch, work, 2 * (size_t)n) || !outline_upper(graph, matrix, scratch, &upper))
        return false;
    L->ordering = CHOLMOD_GIVEN;
    for (int u = 0; u < n; u++)
        ((int *)L->Perm)[matrix->position[u]] = u;
    return cholmod_etree(&upper, parent, common) &&
           cholmod_postorder(parent, n, NULL, postorder, common) == n &&
           cholmod_rowcolcounts(&lower, NULL, 0, parent, postorder, NULL, L->ColCount, work, work + n,
                                common) &&
           cholmod_super_symbolic(&upper, NULL, parent, L, common);
}

fs_status fs_sparse_plan(fs_sparse *sparse, const fs_graph *graph, const fs_matrix *matrix)
{
    fs_arena scratch = {0};
    bool analysed = analyse(sparse, graph, matrix, &scratch);
    fs_arena_clear(&scratch);
    if (!analysed || !cholmod_change_factor(CHOLMOD_REAL, true, true, true, true, sparse->L, &sparse->common))
        return FS_NO_MEMORY;
    fs_prefer_huge_pages(sparse->L->x, sizeof(double) * sparse->L->xsize);
    if (openblas_get_num_threads() > 1)
        sparse->populating = pthread_create(&sparse->populator, NULL, populate, sparse->L) == 0;
    return FS_OK;
}

fs_status fs_sparse_compute(fs_sparse *sparse, const fs_matrix *matrix)
{
    cholmod_sparse K = symmetric(matrix->size, matrix->first, matrix->row, matrix->value);
    int levels = omp_get_max_active_levels();
    omp_set_max_active_levels(0); /* CHOLMOD's own threads would only fight OpenBLAS's */
    cholmod_super_numeric(&K, NULL, (double[2]){0, 0}, sparse->L, &sparse->common);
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
    if (sparse->populating)
        pthread_join(sparse->populator, NULL);
    cholmod_free_dense(&sparse->X, &sparse->common);
    cholmod_free_dense(&sparse->Y, &sparse->common);
    cholmod_free_dense(&sparse->E, &sparse->common);
    cholmod_free_factor(&sparse->L, &sparse->common);
    cholmod_finish(&sparse->common);
    free(sparse);
}

#else /* Without CHOLMOD no plan is made, so the band serves every size. */

fs_status fs_sparse_order(const fs_graph *graph, int *position, fs_sparse **out)
{
    (void)graph, (void)position;
    *out = NULL;
    return FS_OK;
}

fs_status fs_sparse_plan(fs_sparse *sparse, const fs_graph *graph, const fs_matrix *matrix)
{
    (void)sparse, (void)graph, (void)matrix;
    return FS_NO_MEMORY;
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
