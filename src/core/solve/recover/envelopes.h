/* Bounds over each set of combinations, and over the patterns of each combination. */
#ifndef FS_SOLVE_ENVELOPES_H
#define FS_SOLVE_ENVELOPES_H

#include "solve/recover/bounds.h"
#include "solve/solution.h"

/* The nodes or members from `first` to before `end`. */
typedef struct {
    int first, end;
} fs_item_range;

/* Sections of each member: the stations, or the one at `position` if that is not negative. */
int fs_section_count(const fs_model *model, double position);
double fs_section_position(const fs_model *model, int member, double position, int section);

/* Each fills bounds that start from {0}. With i counted from `first`, and S sets, their order is */

/* [i][S][FS_DIRECTIONS] */
fs_status fs_bound_reactions(const fs_solution *solution, fs_item_range nodes, fs_bounds *bounds);
/* [i][S][FS_QUANTITIES]: anywhere along the member. */
fs_status fs_bound_members(const fs_solution *solution, fs_item_range members, fs_bounds *bounds);
/* [i][section][S][FS_DIRECTIONS]: the internal forces, on both sides of a jump. */
fs_status fs_bound_sections(const fs_solution *solution, fs_item_range members, double position,
                            fs_bounds *bounds);

#endif
