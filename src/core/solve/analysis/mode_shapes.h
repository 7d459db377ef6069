/* Eigenpairs -> modes: their scaled shapes and participating masses. */
#ifndef FS_SOLVE_MODE_SHAPES_H
#define FS_SOLVE_MODE_SHAPES_H

#include "solve/analysis/modes.h"

/* Adds the search's modes to the solution. Spoils its vectors. */
fs_status fs_keep_modes(fs_mode_search *search);

#endif
