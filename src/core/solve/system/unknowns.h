/* The unknowns: numbered from 0, node by node in the order of the model. */
#ifndef FS_SOLVE_UNKNOWNS_H
#define FS_SOLVE_UNKNOWNS_H

#include "model/model.h"

/* What a direction is, if not an unknown. */
enum {
    FS_HELD = -1,
    FS_UNRESISTED = -2 /* outside the space, a rotation that nothing resists, or a node that nothing uses */
};

typedef struct {
    int count;
    int (*code)[FS_DIRECTIONS]; /* by node, along the node's own axes */
    /* By node, the axes of its translations and of its rotations; NULL where they are global. They are the
     * support's, but for rotations turned further where that sets an unresisted one apart. */
    const fs_axes *(*axes)[2];
    unsigned char *undefined; /* by node: the global directions that an unresisted one has a part in */
} fs_unknowns;

/* `slack` is by member, or NULL. */
fs_status fs_number_unknowns(const fs_model *model, const bool *slack, fs_arena *arena,
                             fs_unknowns *unknowns);

/* True for a member released in torsion at one end, whose other node is free to spin with it. */
bool fs_spins_freely(const fs_member *member, const unsigned char *undefined);

/* Between global axes and the node's own, in place. */
void fs_to_node_axes(const fs_unknowns *unknowns, int node, double vector[FS_DIRECTIONS]);
void fs_from_node_axes(const fs_unknowns *unknowns, int node, double vector[FS_DIRECTIONS]);

/* Between vectors by node, global, and a vector of the unknowns. `nodal` gets 0 in other directions. */
void fs_gather_unknowns(const fs_unknowns *unknowns, int node_count, double (*nodal)[FS_DIRECTIONS],
                        double *x);
void fs_scatter_unknowns(const fs_unknowns *unknowns, int node_count, const double *x,
                         double (*nodal)[FS_DIRECTIONS]);

#endif
