/* What the analyses share while a model is being solved. */
#ifndef FS_SOLVE_ANALYSIS_H
#define FS_SOLVE_ANALYSIS_H

#include "solve/system/stability.h"

typedef struct {
    const fs_model *model;
    const fs_solve_options *options;
    fs_solution *solution;
    fs_log *log;
    fs_system system; /* factorised, with no member slack, but after fs_iterate_case */
    fs_loading loading;
    fs_fault fault; /* set by a step that returns FS_UNSTABLE or FS_BAD_INPUT */
} fs_solver_run;

/* Plans, assembles and factorises the linear system with those members slack (NULL for none). */
fs_status fs_prepare_system(fs_solver_run *run, const bool *slack);

/* Solves a case whole, with one-way members or in second order. Leaves its last state in run->system. */
fs_status fs_iterate_case(fs_solver_run *run, int load_case);

/* These add to the solution from the system in hand. */
fs_status fs_find_buckling_modes(fs_solver_run *run, int load_case);
fs_status fs_find_vibration_modes(fs_solver_run *run);
fs_status fs_find_influence_lines(fs_solver_run *run);

#endif
