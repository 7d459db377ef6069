/* The one map between the nodes' directions and the unknowns, which are numbered from 0, node by node in the
 * order of the model. */
#ifndef FS_SOLVE_UNKNOWNS_H
#define FS_SOLVE_UNKNOWNS_H

#include "solve/system/elimination.h"
#include "solve/system/member.h"

/* What a direction is, if not an unknown. */
enum {
    FS_HELD = -1,
    FS_UNRESISTED = -2, /* outside the space, a rotation that nothing resists, or a node that nothing uses */
    FS_DEPENDENT = -3   /* a constraint makes it a sum of unknowns, which may be empty */
};

/* A kink of up to 2 degrees between the axes about which a node is held is taken for rounding. */
#define FS_STRAIGHT_ENOUGH 0.035

typedef struct {
    int count, node_count;
    int (*code)[FS_DIRECTIONS]; /* only for solve/system: use the functions below */
    /* By node, the axes of its translations and of its rotations; NULL where they are global. They are the
     * support's, but for rotations turned further where that sets an unresisted one apart. */
    const fs_axes *(*axes)[2];
    unsigned char *undefined; /* by node: the global directions that an unresisted one has a part in */
    /* By node: the angle between the axes about which it is held, where they are close to one line or one
     * plane but not exactly so; otherwise 0. */
    double *kink;

    /* NULL without constraints. See solve/system/constraints.h. */
    int *first_share; /* by node and direction */
    fs_share *shares;
    int *node_of;        /* by unknown */
    double *length_kink; /* by member that keeps its length: up to FS_IN_LINE, it is redundant */
} fs_unknowns;

/* As if there were no constraints. */
fs_status fs_number_unknowns(const fs_model *model, fs_member_states states, fs_arena *arena,
                             fs_unknowns *unknowns);

/* The unknown that is that direction of the node's own axes, or one of the codes above. For showing the
 * code numbers of a hand calculation; to move values, use gather and scatter. */
int fs_code_number(const fs_unknowns *unknowns, int node, int direction);
int fs_unknowns_at_node(const fs_unknowns *unknowns, int node);

typedef struct {
    const fs_share *of;
    int count;
} fs_shares;

/* With constraints: that direction of the node's own axes as a sum of unknowns; and the shares of all its
 * directions. */
static inline fs_shares fs_direction_shares(const fs_unknowns *unknowns, int node, int direction)
{
    const int *first = unknowns->first_share + (size_t)node * FS_DIRECTIONS + direction;
    return (fs_shares){unknowns->shares + first[0], first[1] - first[0]};
}

static inline fs_shares fs_node_shares(const fs_unknowns *unknowns, int node)
{
    const int *first = unknowns->first_share + (size_t)node * FS_DIRECTIONS;
    return (fs_shares){unknowns->shares + first[0], first[FS_DIRECTIONS] - first[0]};
}

/* True if a direction of the node is FS_DEPENDENT. */
bool fs_is_dependent(const fs_unknowns *unknowns, int node);

/* Turns a global vector into the node's own axes. */
void fs_to_node_axes(const fs_unknowns *unknowns, int node, double vector[FS_DIRECTIONS]);

/* Between vectors by node, global, and a vector of the unknowns. Gather is for forces, and scatter for
 * displacements, which get 0 where they are held. Pick undoes scatter. */
void fs_pick_unknowns(const fs_unknowns *unknowns, double (*nodal)[FS_DIRECTIONS], double *x);
void fs_gather_unknowns(const fs_unknowns *unknowns, double (*nodal)[FS_DIRECTIONS], double *x);
void fs_scatter_unknowns(const fs_unknowns *unknowns, const double *x, double (*nodal)[FS_DIRECTIONS]);
/* Gives each unknown a value of its node's: the first for a translation, the second for a rotation. */
void fs_gather_scales(const fs_unknowns *unknowns, double (*scales)[2], double *x);

/* The node's own directions in which nothing resists a part of that global vector. */
unsigned fs_unresisted_part(const fs_unknowns *unknowns, int node, const double vector[FS_DIRECTIONS]);

/* True for a member released in torsion at one end, whose other node is free to spin with it. */
bool fs_spins_freely(const fs_member *member, const unsigned char *undefined);

#endif
