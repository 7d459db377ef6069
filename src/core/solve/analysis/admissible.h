/* What the solver must refuse rather than drop: loads that nothing can carry, analyses that the model does
 * not support, and work that nobody could wait for. */
#ifndef FS_SOLVE_ADMISSIBLE_H
#define FS_SOLVE_ADMISSIBLE_H

#include "solve/system/unknowns.h"

/* NULL if the load can be carried; otherwise why not. */
const char *fs_load_fault(const fs_model *model, const fs_unknowns *unknowns, fs_member_states states,
                          const fs_load *load);

/* How many lines a row of Influence gives, at most. */
int fs_influence_line_count(const fs_model *model, const fs_influence *influence);

/* Logs every fault. */
fs_status fs_check_admissible(const fs_model *model, const fs_unknowns *unknowns, fs_log *log);

#endif
