/* Eigenpairs -> modes: their scaled shapes and participating masses. */
#ifndef FS_SOLVE_MODE_SHAPES_H
#define FS_SOLVE_MODE_SHAPES_H

#include "solve/analysis/pencil.h"

/* Adds them to the solution; `load_case` is -1 for vibration. Spoils the vectors. */
fs_status fs_keep_modes(fs_solution *solution, int load_case, fs_pencil *pencil, fs_eigenpairs *pairs);

#endif
