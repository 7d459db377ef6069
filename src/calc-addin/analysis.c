#include "analysis.h"

#include "report/summary.h"
#include "steps/steps.h"

#include <cblas.h>
#include <dlfcn.h>
#include <signal.h>
#include <string.h>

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
static fs_status solve_as_a_guest(analysis *a)
{
    struct sigaction on_abort, on_terminate;
    sigaction(SIGABRT, NULL, &on_abort);
    sigaction(SIGTERM, NULL, &on_terminate);
    int threads = openblas_get_num_threads(), depth = exchange_openmp_depth(0);
    openblas_set_num_threads(1);

    fs_status status = fs_solve(fs_input_model(a->input), NULL, &a->solution, &a->log);

    openblas_set_num_threads(threads);
    exchange_openmp_depth(depth);
    sigaction(SIGABRT, &on_abort, NULL);
    sigaction(SIGTERM, &on_terminate, NULL);
    return status;
}

void analysis_run(analysis *a)
{
    a->status = fs_input_read(&a->book, &a->input, &a->log);
    if (a->status == FS_OK)
        a->status = solve_as_a_guest(a);
    if (a->log.arena.failed) { /* a warning may have been lost */
        fs_solution_free(a->solution);
        a->solution = NULL;
        a->status = FS_NO_MEMORY;
    }
}

fs_status analysis_summary(const analysis *a, fs_page *page)
{
    fs_governing governing[FS_GOVERNING_VALUES];
    fs_status status = fs_find_governing(a->solution, governing);
    if (status == FS_OK)
        status = fs_summary_page(a->solution, governing, &a->log, page);
    /* In Calc there is no sheet Steps to point to. */
    const char *advice = fs_steps_advice(a->solution->model);
    for (int i = 0; status == FS_OK && i < page->count; i++)
        if (page->cells[i].value.kind == FS_TEXT && strcmp(page->cells[i].value.text, advice) == 0)
            page->cells[i].value = fs_text("FRAME_STEP gives the steps of a hand calculation.");
    return status;
}

void analysis_clear(analysis *a)
{
    fs_solution_free(a->solution);
    fs_input_free(a->input);
    fs_log_clear(&a->log);
    fs_book_clear(&a->book);
    *a = (analysis){0};
}
