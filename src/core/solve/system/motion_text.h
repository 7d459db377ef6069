/* A structure's motion in words. */
#ifndef FS_SOLVE_MOTION_TEXT_H
#define FS_SOLVE_MOTION_TEXT_H

#include "model/model.h"

/* Writes "node b (w, φ), node a (φ)", and returns the cell of the first. A rotation counts as the movement
 * that it gives at a distance of `lever`. */
fs_place fs_name_motion(const fs_model *model, double (*u)[FS_DIRECTIONS], double lever, char *text,
                        size_t size);

/* Writes "spring s; supports a, b", of those that `slack` marks as in fs_member_states; or "". */
void fs_name_slack_supports(const fs_model *model, const bool *slack, char *text, size_t size);

/* An order of ids that owes nothing to their rows: the shorter first, so that 9 comes before 10. */
int fs_compare_ids(const char *a, const char *b);

#endif
