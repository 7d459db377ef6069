/* What links, and members that keep their length, mean to a hand calculation. */
#ifndef FS_STEPS_CONSTRAINT_VALUES_H
#define FS_STEPS_CONSTRAINT_VALUES_H

#include "solve/solution.h"

/* True if that direction of the node moves, but not as any one unknown does. */
bool fs_is_combined(const fs_unknowns *unknowns, int node, int direction);

/* The code number as a person writes it: from 1, the same for directions that move alike, and 0 for one that
 * no unknown moves. The combined directions are numbered on after the last unknown. */
int fs_written_code(const fs_unknowns *unknowns, int node, int direction);

/* A factor that is a whole number but for round-off, as that number. */
double fs_tidy_factor(double factor);

typedef double (*fs_nodal_factors)[FS_DIRECTIONS]; /* by node, global */

/* By member, NULL unless it keeps its length: its tension under a unit force left over at a node. By
 * reciprocity that is also how far the node moves if the member grows by 1. NULL when out of memory. */
fs_nodal_factors *fs_tension_factors(const fs_solution *solution, fs_arena *arena);

#endif
