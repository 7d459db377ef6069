/* Warnings that a result is beyond what its theory, or the arithmetic, can vouch for. */
#ifndef FS_SOLVE_DOUBTS_H
#define FS_SOLVE_DOUBTS_H

#include "solve/analysis/analysis.h"

/* For a case just solved in second order, with its tangent stiffness still factorised. */
fs_status fs_warn_of_large_movement(fs_solver_run *run, int load_case);

/* From the cases that stand, if any: such a hinge may also be why the structure does not. */
fs_status fs_warn_of_kinked_hinges(fs_solver_run *run);

/* Once everything is solved. */
void fs_warn_of_kinked_lengths(const fs_solver_run *run);
void fs_warn_of_straight_struts(const fs_solver_run *run);
fs_status fs_warn_of_round_off(fs_solver_run *run);

#endif
