/* The eigenproblem of buckling or of vibration, as one symmetric operator. */
#ifndef FS_SOLVE_PENCIL_H
#define FS_SOLVE_PENCIL_H

#include "solve/analysis/eigen.h"
#include "solve/solution.h"
#include "solve/system/system.h"

typedef struct {
    fs_trial_loads trial;
    fs_action_shapes action[FS_ACTIONS]; /* without their samples */
    double *B[FS_ACTIONS];               /* over the action's end and inner shapes; NULL for none */
    int first[FS_ACTIONS];               /* the index of its first inner shape */
} fs_pencil_member;

typedef struct {
    fs_system *system;
    fs_inner_shapes_purpose purpose;
    const double *tensions;            /* for buckling: see solve/system/arms.h */
    void (*on_product)(void *context); /* may be NULL */
    void *context;
    fs_pencil_member *members;
    int size;
    double (*u)[FS_DIRECTIONS], (*f)[FS_DIRECTIONS]; /* workspace, by node: φ and B φ */
    fs_arena arena;
} fs_pencil;

/* The caller clears the arena, also on failure. */
fs_status fs_pencil_start(fs_pencil *pencil, fs_system *system, fs_inner_shapes_purpose purpose);
fs_status fs_pencil_add_member(fs_pencil *pencil, int m, const fs_loaded_beam *member,
                               const fs_divisions *divisions);
fs_operator fs_pencil_operator(fs_pencil *pencil);

/* For a unit translation ι of the whole structure along that axis: y, whose product with an eigenvector
 * x is φᵀ M ι, and the total mass. */
fs_status fs_pencil_inertia(fs_pencil *pencil, int axis, double *y, double *mass);

/* The nodes' displacements of an eigenvector, for which φᵀ K φ = 1. Spoils x. */
fs_status fs_pencil_displacements(fs_pencil *pencil, double *x, double (*u)[FS_DIRECTIONS]);
/* The nodes' displacements and the members' inner shapes of an eigenvector, in the arena. Spoils x. */
fs_status fs_pencil_shape(fs_pencil *pencil, double *x, fs_arena *arena, fs_mode *mode);

#endif
