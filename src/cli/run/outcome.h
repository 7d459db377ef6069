/* How each job of a batch ended, and the table of them all. */
#ifndef CLI_RUN_OUTCOME_H
#define CLI_RUN_OUTCOME_H

#include "report/quantity.h"
#include "run/job.h"

typedef struct {
    const char *label; /* NULL if the model has no such value */
    double value;
    char unit[32];
} cli_amount;

typedef struct {
    const char *file;
    cli_exit exit;
    const char *status; /* in words */
    cli_amount governing[FS_GOVERNING_VALUES];
    fs_unit_text units;
    char message[512];
} cli_outcome;

void record_outcome(cli_outcome *outcome, const cli_job *job, fs_status status);

void print_outcomes(FILE *stream, const cli_outcome *outcomes, int count);
/* As CSV or XLSX, by the path's extension. */
fs_status write_outcomes(const char *path, const cli_outcome *outcomes, int count, fs_log *log);

#endif
