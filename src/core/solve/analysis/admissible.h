/* What the solver must refuse rather than drop: loads that nothing can carry, and analyses that the model
 * does not support. */
#ifndef FS_SOLVE_ADMISSIBLE_H
#define FS_SOLVE_ADMISSIBLE_H

#include "solve/system/unknowns.h"

/* NULL if the load can be carried; otherwise why not. `slack` may be NULL. */
const char *fs_load_fault(const fs_model *model, const fs_unknowns *unknowns, const bool *slack,
                          const fs_load *load);

/* Logs every fault. */
fs_status fs_check_admissible(const fs_model *model, const fs_unknowns *unknowns, fs_log *log);

#endif
