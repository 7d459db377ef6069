/* Cells read and solved by the core: what the cell functions and the menu both start from. */
#ifndef ADDIN_ANALYSIS_H
#define ADDIN_ANALYSIS_H

#include "job/job.h"

/* Reads and solves the job's book, and leaves the outcome in its status. */
void analysis_run(fs_job *job);
/* Of a solved job. The caller clears the page, also on failure. */
fs_status analysis_summary(const fs_job *job, fs_page *page);

#endif
