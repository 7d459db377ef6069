/* How the caller wants a model solved. */
#ifndef FS_SOLVE_OPTIONS_H
#define FS_SOLVE_OPTIONS_H

typedef enum { FS_SOLVER_AUTOMATIC, FS_SOLVER_BAND, FS_SOLVER_SPARSE } fs_solver;

typedef struct {
    fs_solver solver;
    /* May be NULL. Called as each stage begins, and during a long one, with a rough share of the work done
     * so far. */
    void (*progress)(void *context, const char *stage, double done);
    void *context;
} fs_solve_options;

static inline void fs_report_progress(const fs_solve_options *options, const char *stage, double done)
{
    if (options->progress)
        options->progress(options->context, stage, done);
}

#endif
