/* One model on its way from cells to results: the road that the library, the command line and the add-in
 * all take. */
#ifndef FS_JOB_JOB_H
#define FS_JOB_JOB_H

#include "input/input.h"
#include "report/summary.h"
#include "report/table.h"

/* Start from {0} and fill the book. The job owns all that it holds. */
typedef struct {
    fs_book book;
    fs_log log;
    fs_status status;      /* of reading, and then of solving */
    fs_input *input;       /* NULL until it is read, */
    const fs_model *model; /* and so is this */
    fs_solution *solution; /* NULL until it is solved */
    fs_governing_values governing;
    bool has_governing;
} fs_job;

/* Reads the model from the book, and takes a second look at it. */
fs_status fs_job_read(fs_job *job);
/* Solves the model that was read, and takes a second look at the results. `options` may be NULL. */
fs_status fs_job_solve(fs_job *job, const fs_solve_options *options);

/* These two are for a solved job. The governing values are found once, however often they are asked for. */
fs_status fs_job_find_governing(fs_job *job);
/* `advice` says where this front end shows the hand calculation. The caller clears the page, also on
 * failure. */
fs_status fs_job_summary(const fs_job *job, const char *advice, fs_page *page);

void fs_job_clear(fs_job *job);

#endif
