/* A model worked as a hand calculation: blocks of cells, each cell with its expression, the solver's value
 * and a place on the sheet. The Steps sheet prints it, and checking works it forward. */
#ifndef FS_STEPS_WORKING_H
#define FS_STEPS_WORKING_H

#include "steps/work/worked.h"

/* The model must have Steps. The caller clears the working, also on failure. */
fs_status fs_working_build(fs_working *w, const fs_input *input, const fs_solution *solution,
                           const fs_other_code *other_codes, int other_code_count);
void fs_working_clear(fs_working *w);

/* NULL if that step was not worked. */
const fs_block *fs_find_block(const fs_working *w, fs_topic topic);

#endif
