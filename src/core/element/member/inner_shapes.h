/* The shapes in which a member buckles, vibrates or bends under an axial force. */
#ifndef FS_ELEMENT_INNER_SHAPES_H
#define FS_ELEMENT_INNER_SHAPES_H

#include "base/memory.h"
#include "element/member/subdivision.h"

/* A member deforms in four independent ways, known by the direction that moves: u, v, w and φx. */
enum { FS_ACTIONS = 4, FS_END_SHAPES = 4 };

/* An action's end shapes belong to these entries of a 12-vector; -1 for the two that u and φx lack. */
void fs_action_entries(int action, int entries[FS_END_SHAPES]);

/* Where the trial loads stand: the peaks of `triangles`, from end to end, then `points` single forces. */
typedef struct {
    int triangles, points;
    const double *x;
} fs_trial_loads;

/* A deflection between fixed nodes, as the size of each trial load in each action. */
typedef struct {
    fs_trial_loads trial;
    double (*size)[FS_ACTIONS];
} fs_inner_shape;

typedef struct {
    int count;       /* of inner shapes */
    double *samples; /* [shape][point]: the end shapes, the inner ones, then the real loads' deflection */
    double *recipe;  /* [inner shape][trial load] */
    /* For a mass matrix on a bed, whose end shapes die away: by inner shape, how much of it they lack of a
     * unit translation. Else NULL. */
    double *in_translation;
} fs_action_shapes;

/* For a mass matrix the samples are displacements, and the weights mass. For a geometric stiffness they
 * are slopes, and the weights N dx. */
typedef struct {
    fs_trial_loads trial;
    int points;
    double *weight[FS_ACTIONS];
    int floor_action;                    /* see fs_carried_masses */
    double floor_mass[2][2];             /* of that action, between its two end displacements */
    fs_action_shapes action[FS_ACTIONS]; /* without samples if it has no part in this matrix */
} fs_inner_shapes;

/* Everything lives in the arena. False when out of memory. */
bool fs_inner_shapes_build(const fs_loaded_beam *member, fs_inner_shapes_purpose purpose,
                           const fs_divisions *divisions, fs_arena *arena, fs_inner_shapes *shapes);

/* The weighted integral of the product of two of an action's shapes: one entry of the matrix. */
double fs_inner_shapes_product(const fs_inner_shapes *shapes, int action, int i, int j);

/* Sets that action's column of `size` from the amplitudes of its inner shapes. */
void fs_inner_shapes_combine(const fs_action_shapes *shapes, int action, const double *amplitude,
                             fs_inner_shape *inner);

/* The field under the real loads, the end displacements r* and the inner shape. Its displacements are the
 * member's; its forces include the trial loads. False when out of memory. */
bool fs_inner_shapes_field(const fs_loaded_beam *member, const fs_inner_shape *inner, const double r[12],
                           fs_field *field);

#endif
