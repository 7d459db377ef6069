/* Which one-way members act as the structure buckles. */
#ifndef FS_SOLVE_BUCKLING_STATE_H
#define FS_SOLVE_BUCKLING_STATE_H

#include "solve/analysis/modes.h"

/* As fs_search_modes, with the members that act in the lowest mode. The system must be planned as the case
 * left it, and ends in the state of the modes. */
fs_status fs_search_one_way_buckling(fs_mode_search *search);

#endif
