/* The equations K r = F of a structure in one state. */
#ifndef FS_SOLVE_SYSTEM_H
#define FS_SOLVE_SYSTEM_H

#include "solve/system/factor.h"
#include "solve/system/loading.h"

/* Start from {0}. */
typedef struct {
    fs_structure structure;
    fs_unknowns unknowns;
    fs_graph graph;
    fs_matrix matrix;
    fs_factor factor;
    double (*nodal)[FS_DIRECTIONS]; /* by node: where fs_system_load sums the loads */
    fs_arena arena;
} fs_system;

/* Numbers the unknowns and plans the factorisation. Clears the system first. The plan holds for any change
 * of the structure but that of its hinges. */
fs_status fs_system_plan(fs_system *system, fs_structure structure, fs_solver solver);
void fs_system_assemble(fs_system *system);
void fs_system_clear(fs_system *system);

/* F = S - R̄, with the forces that hold the settlements in R̄. */
void fs_system_load(fs_system *system, const fs_loading *loading, double *F);
/* The nodes' displacements from the unknowns r and the loading's settlements. */
void fs_system_displacements(const fs_system *system, const fs_loading *loading, const double *r,
                             double (*displacement)[FS_DIRECTIONS]);

/* With the factor in hand: the unknowns r and the displacements under a loading. */
fs_status fs_system_solve(fs_system *system, const fs_loading *loading, double *r,
                          double (*displacement)[FS_DIRECTIONS]);
/* Likewise under forces on the nodes alone. `displacement` may be `forces`. */
fs_status fs_system_respond(fs_system *system, double (*forces)[FS_DIRECTIONS], double *r,
                            double (*displacement)[FS_DIRECTIONS]);

#endif
