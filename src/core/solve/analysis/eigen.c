/* The largest eigenvalues of a symmetric operator A. A small one is written out as a matrix, column by
 * column, for LAPACK's dsyevr. A large one goes to ARPACK's implicitly restarted Lanczos method (Lehoucq,
 * Sorensen and Yang, ARPACK Users' Guide), which needs only products A x. */
#include "solve/analysis/eigen.h"

#include "solve/system/stability.h"

#include <arpack/arpack.h>
#include <cblas.h>
#include <lapacke.h>
#include <pthread.h>
#include <string.h>

#define ZERO 1e-12      /* of the operator's norm */
#define TOLERANCE 1e-12 /* of ARPACK, on each eigenvalue */
#define EQUAL 1e-9      /* an eigenvalue within this of the last one kept does not replace it */
#define NORM_MARGIN 10  /* a few steps of the power method underestimate the norm */
enum {
    SMALL = 400,                 /* up to this size the matrix is quicker */
    DENSE_SIZE_PER_PAIR = 8,     /* and up to this many times the pairs wanted, */
    DENSE_AS_LAST_RESORT = 4000, /* as long as it takes no more than 128 MB */
    SPARE_VECTORS = 24,          /* in Lanczos's basis, beyond twice the pairs wanted */
    MOST_RESTARTS = 1000,
    POWER_STEPS = 4,
    WORK_PER_ROW = 40, /* dsyevr asks for at least 26 */
    INTEGERS_PER_ROW = 10
};

/* ARPACK keeps its state in static variables, so one iteration may run at a time in a process. */
static pthread_mutex_t arpack_lock = PTHREAD_MUTEX_INITIALIZER;

/* Keeps the pair if it is among the largest so far. */
static bool offer(fs_eigenpairs *pairs, size_t n, double value, const double *vector, double norm)
{
    bool full = pairs->count == pairs->wanted;
    if (!(value > ZERO * norm) || (full && value <= pairs->values[pairs->count - 1] * (1 + EQUAL)))
        return false;
    int at = full ? pairs->count - 1 : pairs->count++;
    for (; at > 0 && pairs->values[at - 1] < value; at--) {
        pairs->values[at] = pairs->values[at - 1];
        memcpy(pairs->vectors + at * n, pairs->vectors + (at - 1) * n, n * sizeof(double));
    }
    pairs->values[at] = value;
    memcpy(pairs->vectors + at * n, vector, n * sizeof(double));
    return true;
}

static fs_status dense(const fs_operator *A, fs_eigenpairs *pairs, fs_arena *scratch)
{
    int n = A->size, wanted = pairs->wanted < n ? pairs->wanted : n, found, *support, *integers;
    double *matrix, *values, *vectors, *work, norm = 0;
    if (!FS_NEW(scratch, matrix, (size_t)n * n) || !FS_NEW(scratch, values, n) ||
        !FS_NEW(scratch, vectors, (size_t)n * wanted) || !FS_NEW(scratch, support, 2 * n) ||
        !FS_NEW(scratch, work, WORK_PER_ROW * n) || !FS_NEW(scratch, integers, INTEGERS_PER_ROW * n))
        return FS_NO_MEMORY;
    for (int j = 0; j < n; j++) {
        work[j] = 1;
        fs_status status = A->apply(A->context, work, matrix + (size_t)j * n);
        if (status != FS_OK)
            return status;
        work[j] = 0;
        double length = cblas_dnrm2(n, matrix + (size_t)j * n, 1);
        if (!isfinite(length))
            return FS_UNSTABLE;
        norm = fmax(norm, length);
    }
    if (LAPACKE_dsyevr_work(LAPACK_COL_MAJOR, 'V', 'I', 'L', n, matrix, n, 0, 0, n - wanted + 1, n, 0, &found,
                            values, vectors, n, support, work, WORK_PER_ROW * n, integers,
                            INTEGERS_PER_ROW * n) != 0)
        return FS_UNSTABLE;
    pairs->count = 0;
    for (int i = found - 1; i >= 0; i--)
        offer(pairs, (size_t)n, values[i], vectors + (size_t)i * n, norm);
    return FS_OK;
}

typedef struct {
    const fs_operator *A;
    fs_eigenpairs *pairs;
    double norm;
    int basis_size, *select;
    double *residual, *basis, *work, *small_work, *projected;
} lanczos;

/* Takes the pairs already found out of x. */
static void project(const lanczos *l, double *x)
{
    int n = l->A->size;
    for (int i = 0; i < l->pairs->count; i++) {
        const double *known = l->pairs->vectors + (size_t)i * n;
        cblas_daxpy(n, -cblas_ddot(n, known, 1, x, 1), known, 1, x, 1);
    }
}

/* y = (A/norm + I) x, without the pairs already found. ARPACK's tolerance is relative to each eigenvalue;
 * adding I lets it converge on those near zero too. */
static fs_status apply_deflated(const lanczos *l, const double *x, double *y)
{
    int n = l->A->size;
    memcpy(l->projected, x, sizeof(double) * (size_t)n);
    project(l, l->projected);
    fs_status status = l->A->apply(l->A->context, l->projected, y);
    for (int i = 0; i < n; i++)
        y[i] = y[i] / l->norm + l->projected[i];
    project(l, y);
    return status;
}

/* ARPACK returns the `count` vectors at the start of its basis. */
static fs_status run_arpack(lanczos *l, int count, unsigned seed, double *values)
{
    int n = l->A->size, m = l->basis_size, request = 0, info = 1, pointers[14] = {0};
    enum { EXACT_SHIFTS = 0, RESTARTS = 2, CONVERGED = 4, MODE = 6 }; /* in ARPACK's IPARAM */
    int settings[11] = {[EXACT_SHIFTS] = 1, [RESTARTS] = MOST_RESTARTS, [MODE] = 1};
    fs_scramble(l->residual, n, seed);
    for (;;) {
        dsaupd_c(&request, "I", n, "LA", count, TOLERANCE, l->residual, m, l->basis, n, settings, pointers,
                 l->work, l->small_work, m * (m + 8), &info);
        if (request != 1 && request != -1)
            break;
        fs_status status = apply_deflated(l, l->work + pointers[0] - 1, l->work + pointers[1] - 1);
        if (status != FS_OK)
            return status;
    }
    if (info == 0)
        dseupd_c(1, "A", l->select, values, l->basis, n, 0, "I", n, "LA", count, TOLERANCE, l->residual, m,
                 l->basis, n, settings, pointers, l->work, l->small_work, m * (m + 8), &info);
    return info == 0 && settings[CONVERGED] >= count ? FS_OK : FS_UNSTABLE;
}

static fs_status estimate_norm(lanczos *l)
{
    int n = l->A->size;
    fs_scramble(l->residual, n, 1);
    for (int step = 0; step < POWER_STEPS; step++) {
        double length = cblas_dnrm2(n, l->residual, 1);
        for (int i = 0; i < n; i++)
            l->projected[i] = length > 0 ? l->residual[i] / length : 0;
        fs_status status = l->A->apply(l->A->context, l->projected, l->residual);
        if (status != FS_OK)
            return status;
    }
    l->norm = cblas_dnrm2(n, l->residual, 1);
    return isfinite(l->norm) ? FS_OK : FS_UNSTABLE;
}

/* Lanczos sees one vector of a repeated eigenvalue at a time, so it runs again, from another start and
 * without what it has found, until it finds nothing that belongs among the largest. */
static fs_status iterative(const fs_operator *A, fs_eigenpairs *pairs, fs_arena *scratch)
{
    size_t n = (size_t)A->size;
    lanczos l = {.A = A, .pairs = pairs, .basis_size = 2 * pairs->wanted + SPARE_VECTORS};
    FS_NEW(scratch, l.select, l.basis_size);
    FS_NEW(scratch, l.residual, n);
    FS_NEW(scratch, l.projected, n);
    FS_NEW(scratch, l.basis, n * (size_t)l.basis_size);
    FS_NEW(scratch, l.work, 3 * n);
    FS_NEW(scratch, l.small_work, l.basis_size * (l.basis_size + 8));
    double *values;
    FS_NEW(scratch, values, l.basis_size);
    fs_status status = scratch->failed ? FS_NO_MEMORY : estimate_norm(&l);
    bool more = l.norm > 0;
    for (unsigned round = 0; more && status == FS_OK; round++) {
        int count = round == 0 ? pairs->wanted : 1;
        pthread_mutex_lock(&arpack_lock);
        status = run_arpack(&l, count, round + 2, values);
        pthread_mutex_unlock(&arpack_lock);
        more = false;
        for (int i = count - 1; i >= 0 && status == FS_OK; i--)
            more |= offer(pairs, n, (values[i] - 1) * l.norm, l.basis + i * n, NORM_MARGIN * l.norm);
    }
    return status;
}

fs_status fs_largest_eigenpairs(const fs_operator *A, fs_eigenpairs *pairs)
{
    pairs->count = 0;
    if (A->size == 0)
        return FS_OK;
    fs_arena scratch = {0};
    bool small = A->size <= SMALL || A->size <= 4 * pairs->wanted + SPARE_VECTORS ||
                 (A->size <= DENSE_SIZE_PER_PAIR * pairs->wanted && A->size <= DENSE_AS_LAST_RESORT);
    fs_status status = small ? dense(A, pairs, &scratch) : iterative(A, pairs, &scratch);
    if (!small && status == FS_UNSTABLE && A->size <= DENSE_AS_LAST_RESORT)
        status = dense(A, pairs, &scratch);
    fs_arena_clear(&scratch);
    return status;
}
