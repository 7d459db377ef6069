/* Displacements too large for the theory. */
#ifndef FS_REVIEW_MOVEMENT_H
#define FS_REVIEW_MOVEMENT_H

#include "report/governing.h"

/* A bound that needs no member's forces, and clears most models without the exact search. */
fs_status fs_may_move_far(const fs_solution *solution, bool *may);
void fs_review_movement(const fs_model *model, const fs_governing *largest, fs_log *log);

#endif
