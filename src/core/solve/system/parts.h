/* Everything that has stiffness, in one shape: members, then springs, then elements, then links, then each
 * node's ground springs. */
#ifndef FS_SOLVE_PARTS_H
#define FS_SOLVE_PARTS_H

#include "element/member/beam_column.h"
#include "solve/system/arms.h"

/* The model in the state whose stiffness is wanted. Only the first two fields are needed. */
typedef struct {
    const fs_model *model;
    const fs_flexibility *flexibility;
    fs_member_states states;
    double slack_share;  /* of its axial stiffness that a slack member or spring keeps */
    double contact;      /* the stiffness with which a support that is let go bears */
    double lent_tension; /* a force in every member and spring, which only stiffens it against sway */
    const fs_beam_column_terms *geometric; /* second order: by member */
    const double *axial;                   /* second order: see solve/system/arms.h */
    /* If not zero, every part is about equally stiff, with this length to compare rotations and
     * translations. The result has the real structure's mechanisms, but none of its bad conditioning. */
    double unit_length;
    bool only_lengths; /* nothing has stiffness but the members that keep their length, and they only EA/l */
} fs_structure;

typedef struct {
    int node_count;
    int nodes[FS_MAX_SOLID_NODES];
    int stride;                                      /* directions per node: 3 or 6 */
    int size;                                        /* node_count × stride */
    double k[FS_MAX_SOLID_SIZE * FS_MAX_SOLID_SIZE]; /* global, `size` to a row */
} fs_part;

int fs_part_count(const fs_model *model);
/* The index of a node's ground springs. */
int fs_ground_part(const fs_model *model, int node);
/* Sets all but k. A node without ground springs gives a part without nodes. */
void fs_part_nodes(const fs_model *model, int index, fs_part *part);
/* Sets k, after fs_part_nodes. */
void fs_part_stiffness(const fs_structure *structure, int index, fs_part *part);

/* A member's k*, as it acts. */
void fs_local_stiffness(const fs_structure *structure, int member, double k[12][12]);

/* A node's ground springs, in its support's axes. */
void fs_ground_springs(const fs_structure *structure, int node, double h[FS_DIRECTIONS]);

/* force += factor × what the node's ground springs need of it, as it moves by u and its support by `settled`.
 */
void fs_add_ground_forces(const fs_structure *structure, int node, const double u[FS_DIRECTIONS],
                          const double settled[FS_DIRECTIONS], double factor, double force[FS_DIRECTIONS]);

/* True if any of the part's nodes has a vector that is not zero. */
bool fs_part_touches(const fs_part *part, double (*nodal)[FS_DIRECTIONS]);
/* f = k u, in the part's own order. */
void fs_part_forces(const fs_part *part, double (*u)[FS_DIRECTIONS], double f[FS_MAX_SOLID_SIZE]);
/* nodal += factor k u */
void fs_part_add_forces(const fs_part *part, double (*u)[FS_DIRECTIONS], double factor,
                        double (*nodal)[FS_DIRECTIONS]);

/* How far a spring is stretched and turned; and its force and moment. */
void fs_spring_stretch(const fs_spring *spring, double (*u)[FS_DIRECTIONS], double stretch[2]);
void fs_spring_forces(const fs_model *model, fs_member_states states, int spring, double (*u)[FS_DIRECTIONS],
                      double forces[2]);
/* The stiffness across a spring that a force along it gives: N/l, or 0 unless it lies between its nodes. */
double fs_spring_sway_stiffness(const fs_model *model, const fs_spring *spring, double force);

#endif
