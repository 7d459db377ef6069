/* The equations K r = F of a structure in one state. */
#ifndef FS_SOLVE_SYSTEM_H
#define FS_SOLVE_SYSTEM_H

#include "solve/system/factor.h"
#include "solve/system/loading.h"

/* Start from {0}. */
typedef struct {
    fs_structure structure;
    const fs_solve_options *options;
    fs_unknowns unknowns;
    fs_graph graph;
    fs_matrix matrix;
    fs_factor factor;
    double (*nodal)[FS_DIRECTIONS]; /* workspace, by node */
    fs_arena arena;
} fs_system;

/* Numbers the unknowns and plans the factorisation. Clears the system first. */
fs_status fs_system_plan(fs_system *system, fs_structure structure, const fs_solve_options *options);
void fs_system_assemble(fs_system *system);
void fs_system_clear(fs_system *system);

/* F = S - R̄, with the forces that hold the settlements in R̄. It is left in `nodal` too, by node. */
void fs_system_load(fs_system *system, const fs_loading *loading, double *F);
/* The nodes' displacements from the unknowns r, with the settlements if there is a loading. */
void fs_system_displacements(const fs_system *system, const fs_loading *loading, const double *r,
                             double (*displacement)[FS_DIRECTIONS]);

/* All of that for one case, with the factor in hand. `r` is workspace. */
fs_status fs_system_solve(fs_system *system, const fs_loading *loading, double *r,
                          double (*displacement)[FS_DIRECTIONS]);

void fs_report_progress(const fs_solve_options *options, const char *stage, double done);

#endif
