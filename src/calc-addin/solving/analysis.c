#include "solving/analysis.h"

#include <cblas.h>
#include <dlfcn.h>
#include <signal.h>

/* Sets how deep OpenMP may nest teams of threads, and returns the old depth. OpenMP is there only if CHOLMOD
 * has brought it. */
static int exchange_openmp_depth(int depth)
{
    int (*get)(void) = (int (*)(void))dlsym(RTLD_DEFAULT, "omp_get_max_active_levels");
    void (*set)(int) = (void (*)(int))dlsym(RTLD_DEFAULT, "omp_set_max_active_levels");
    if (!get || !set)
        return 0;
    int old = get();
    set(depth);
    return old;
}

/* The process is Calc's. It has a thread of its own for each core, with which those of BLAS and OpenMP would
 * fight, and signal handlers, which METIS replaces. All is put back as it was. */
static void solve_as_a_guest(fs_job *job)
{
    struct sigaction on_abort, on_terminate;
    sigaction(SIGABRT, NULL, &on_abort);
    sigaction(SIGTERM, NULL, &on_terminate);
    int threads = openblas_get_num_threads(), depth = exchange_openmp_depth(0);
    openblas_set_num_threads(1);

    fs_job_solve(job, NULL);

    openblas_set_num_threads(threads);
    exchange_openmp_depth(depth);
    sigaction(SIGABRT, &on_abort, NULL);
    sigaction(SIGTERM, &on_terminate, NULL);
}

void analysis_run(fs_job *job)
{
    if (fs_job_read(job) == FS_OK)
        solve_as_a_guest(job);
}

fs_status analysis_summary(const fs_job *job, fs_page *page)
{
    return fs_job_summary(job, "FRAME_STEP gives the steps of a hand calculation.", page);
}
