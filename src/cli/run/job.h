/* A command's work on one input. Jobs run on several threads at once, so a job prints nothing itself: its
 * messages go to the log, its table to `print` and its closing words to job_say. */
#ifndef CLI_RUN_JOB_H
#define CLI_RUN_JOB_H

#include "call/call.h"
#include "job/job.h"

#include <stdio.h>

typedef struct cli_progress cli_progress;

typedef struct {
    const char *name;
    double seconds;
} cli_stage;

enum { CLI_STAGES = 48 };

struct cli_job {
    const cli_call *call;
    const char *input;
    const char *output; /* known not to be an input; NULL if --print stands in for it */
    fs_job core;        /* the warnings and errors of its log are printed when the job ends */
    FILE *print;        /* where --print writes: see formats/csv/csv_output.h */
    int threads;        /* that the solver may use */
    bool in_table;      /* its governing values will stand in the table of a batch */
    bool has_governing; /* the command has asked for them, by job_find_governing */
    bool differs;       /* set by `check`, for exit status 1 */

    char said[8192];
    cli_progress *progress;
    cli_stage stages[CLI_STAGES];
    int stage_count, stage;
    double stage_began, done;
};

/* Reads the file, then the model. `wanted` picks the sheets to read: fs_is_input_sheet, or more. */
fs_status job_read(cli_job *job, bool (*wanted)(const char *sheet));
fs_status job_solve(cli_job *job);
fs_status job_find_governing(cli_job *job);

/* The case or combination that --case names, or -1 without that option. */
fs_status job_chosen_case(cli_job *job, int *load_case);

/* Begins a stage, for the progress bar and --timing; NULL ends the last. `done` is the rough share of the job
 * behind it. */
void job_stage(cli_job *job, const char *stage, double done);

/* Adds a line to what is said when the job has succeeded. A batch's table shows the first line. */
void job_say(cli_job *job, const char *format, ...) FS_PRINTF(2, 3);

#endif
