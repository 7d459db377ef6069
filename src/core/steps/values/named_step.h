/* The steps of a hand calculation by name: one vocabulary for the Steps sheet, FRAME_STEP and checking. */
#ifndef FS_STEPS_NAMED_STEP_H
#define FS_STEPS_NAMED_STEP_H

#include "steps/values/solver_values.h"

/* One step as the solver worked it, in a model of any size. `of` is the id of a member or a node, and
 * `load_case` that of a case or combination; either may be NULL or empty where it is not needed. A member's
 * matrix has all its directions (6 or 12), also for a truss bar. The values are in the arena.
 * FS_BAD_INPUT, with the words in the log, if there is no such step, member, node or case. */
fs_status fs_step_matrix(const fs_solution *solution, const char *step, const char *of, const char *load_case,
                         fs_arena *arena, fs_step_values *out, fs_log *log);

#endif
