/* The equations K r = F of a structure in one state. */
#ifndef FS_SOLVE_SYSTEM_H
#define FS_SOLVE_SYSTEM_H

#include "solve/system/factor.h"
#include "solve/system/loading.h"

/* Start from {0}. */
typedef struct fs_system {
    fs_structure structure;
    fs_unknowns unknowns;
    fs_graph graph;
    fs_matrix matrix;
    fs_factor factor;
    double (*nodal)[FS_DIRECTIONS]; /* by node: where the loads are summed */
    /* By node: how the loading moves the structure while every unknown is 0. It counts if `is_moved`. */
    double (*imposed)[FS_DIRECTIONS];
    bool is_moved;
    /* The members that keep their length, as a truss, factorised; NULL without any. See system.c. */
    struct fs_system *lengths;
    double *r; /* of that truss: room for its unknowns */
    fs_arena arena;
} fs_system;

/* Numbers the unknowns and plans the factorisation. Clears the system first. The plan holds for any change
 * of the structure but that of its hinges, or of the supports that are let go. FS_BAD_INPUT if the members
 * that keep their length are too much to solve. */
fs_status fs_system_plan(fs_system *system, fs_structure structure, fs_solver solver);
void fs_system_assemble(fs_system *system);
void fs_system_clear(fs_system *system);

/* Sets `imposed`, which the functions below need of each loading and each plan. */
fs_status fs_system_impose(fs_system *system, const fs_loading *loading);
/* How much longer than `imposed` makes it the loading would have a member that keeps its length. */
double fs_length_misfit(const fs_system *system, const fs_loading *loading, int member);

/* A member's R̄*, as it acts. */
void fs_local_primary(const fs_structure *structure, const fs_loading *loading, int member, double R[12]);

/* F = S - R̄, with the forces that hold the imposed movement in R̄. */
void fs_system_load(fs_system *system, const fs_loading *loading, double *F);
/* The same without those. */
void fs_system_applied_load(fs_system *system, const fs_loading *loading, double *F);
/* The nodes' displacements from the unknowns r, and the reverse. */
void fs_system_displacements(const fs_system *system, const double *r, double (*displacement)[FS_DIRECTIONS]);
void fs_system_unknowns(fs_system *system, double (*displacement)[FS_DIRECTIONS], double *r);

/* Under those displacements: sets `nodal` to the forces that the nodes need from their links and from the
 * supports that hold them, and kept_axial[m] to the tension that keeps member m's length, beyond its R̄*. That
 * may be NULL without `lengths`. */
fs_status fs_system_constraint_forces(fs_system *system, const fs_loading *loading,
                                      double (*displacement)[FS_DIRECTIONS], double *kept_axial);

/* With the factor in hand: the unknowns r and the displacements under a loading. */
fs_status fs_system_solve(fs_system *system, const fs_loading *loading, double *r,
                          double (*displacement)[FS_DIRECTIONS]);
/* Likewise under forces on the nodes alone. `displacement` may be `forces`. */
fs_status fs_system_respond(fs_system *system, double (*forces)[FS_DIRECTIONS], double *r,
                            double (*displacement)[FS_DIRECTIONS]);
/* Adds the displacements under what those leave unbalanced. It wins back the digits that a short bed costs.
 */
fs_status fs_system_refine(fs_system *system, const fs_loading *loading, double *r,
                           double (*displacement)[FS_DIRECTIONS]);

#endif
