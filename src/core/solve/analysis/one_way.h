/* Finding which one-way members of a case are slack. */
#ifndef FS_SOLVE_ONE_WAY_H
#define FS_SOLVE_ONE_WAY_H

#include "solve/analysis/analysis.h"
#include "solve/analysis/line_search.h"

/* The caller sets the first three fields. */
typedef struct {
    fs_solver_run *run;         /* with the case's loading, and a system that is planned with `slack` */
    bool *slack;                /* by part, here and below: see solve/analysis/contact.h */
    double (*u)[FS_DIRECTIONS]; /* the displacements in hand */
    bool placed;                /* false: `u` is not set yet, and no member is slack */
    bool *leaned_on;            /* it stopped a motion whose direction the loads left open */
    int digits;                 /* that the last stable K leaves */

    /* Workspace. By unknown: the position x, the direction p, K p, the unbalanced forces, and K⁻¹ of them. */
    double *x, *p, *Kp, *unbalanced, *correction, *work;
    double (*motion)[FS_DIRECTIONS]; /* by node */
    double *gaps;
    bool *was_slack;
    fs_switch_point *switches;
} fs_one_way_search;

/* False when out of memory. */
bool fs_one_way_reserve(fs_one_way_search *search, fs_arena *arena);

/* Moves `u` to stable equilibrium under the system's axial forces, and sets `slack` to match. FS_UNSTABLE if
 * the structure collapses. Without one-way members it is one solution. */
fs_status fs_settle(fs_one_way_search *search);

/* How far a one-way part is from carrying anything; negative if it is strained the way it resists, and
 * exactly 0 within round-off of that. By part; the others get 0. */
void fs_find_gaps(const fs_one_way_search *search, double *gaps);

#endif
