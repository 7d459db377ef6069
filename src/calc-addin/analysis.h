/* Cells read and solved by the core: what the cell functions and the menu both start from. */
#ifndef ADDIN_ANALYSIS_H
#define ADDIN_ANALYSIS_H

#include "input/input.h"
#include "report/page.h"
#include "solve/solution.h"

/* Start from {0} and fill the book. */
typedef struct {
    fs_book book;
    fs_log log;
    fs_input *input;
    fs_solution *solution; /* NULL unless the status is FS_OK */
    fs_status status;
} analysis;

void analysis_run(analysis *a);
/* Of a solved model. The caller clears the page, also on failure. */
fs_status analysis_summary(const analysis *a, fs_page *page);
void analysis_clear(analysis *a);

#endif
