/* Pattern loading of a result that is one vector, such as a reaction. */
#ifndef FS_SOLVE_VECTOR_PATTERNS_H
#define FS_SOLVE_VECTOR_PATTERNS_H

#include "model/storeys.h"
#include "solve/recover/bounds.h"
#include "solve/solution.h"

/* The portions' parts in a number of results. Without patterns it holds nothing, and changes no result. */
typedef struct {
    const fs_solution *solution;
    /* By result and patterned case: in each direction, the sums of the negative and of the positive parts. */
    double (*sums)[FS_DIRECTIONS][2];
    struct {
        double (*of_portion)[3]; /* NULL if the result's length is not wanted */
    } * vectors;                 /* by result */
} fs_vector_patterns;

/* Each is false when out of memory. The first two have a result for each node, and keep the vectors of
 * supported nodes, and of nodes that no member's end moves with. */
bool fs_pattern_reactions(fs_vector_patterns *patterns, const fs_solution *solution, fs_arena *arena);
bool fs_pattern_displacements(fs_vector_patterns *patterns, const fs_solution *solution, fs_arena *arena);
/* For each column, the displacement of its head less that of its foot. */
bool fs_pattern_drifts(fs_vector_patterns *patterns, const fs_solution *solution, fs_storeys storeys,
                       fs_arena *arena);

/* The least or the greatest (`which`) of each direction over all patterns, from the result `full` of the
 * combination when it is fully loaded. */
void fs_worst_components(const fs_vector_patterns *patterns, int result, int load_case, int which,
                         const double full[FS_DIRECTIONS], double worst[FS_DIRECTIONS]);
/* The greatest length of the first three directions; `floor` if it does not pass that, or no vectors were
 * kept. */
double fs_worst_length(const fs_vector_patterns *patterns, int result, int load_case,
                       const double full[FS_DIRECTIONS], double floor);

#endif
