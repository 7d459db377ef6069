/* The governing values, which Summary lists and front ends also show in a line or two. */
#ifndef FS_REPORT_GOVERNING_H
#define FS_REPORT_GOVERNING_H

#include "report/governing_values.h"
#include "solve/solution.h"

/* Over the combinations and their patterns, or over the cases if there are no combinations. `values` starts
 * empty. */
fs_status fs_find_governing(const fs_solution *solution, fs_governing_values *values);
void fs_governing_clear(fs_governing_values *values);

typedef struct {
    char text[96];
} fs_title;

/* For an index of `of_set`: "Governing values of ULS", or for the last "Governing values". */
fs_title fs_governing_title(const fs_model *model, int set);

#endif
