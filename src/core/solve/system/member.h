/* A member within the structure: the state in which it acts, and the way between its ends and its nodes. */
#ifndef FS_SOLVE_MEMBER_H
#define FS_SOLVE_MEMBER_H

#include "model/model.h"

/* What has become of the one-way members, springs and supports. Each may be NULL for none. */
typedef struct {
    /* By member, then by spring, then by node: it has no stiffness in its own direction, or it has lifted. */
    const bool *slack;
    const bool *hinged; /* by member: it acts as if hinged at both ends, though it was not typed so */
    const bool *let_go; /* by node: its support is not held upward, and at most bears as a spring */
} fs_member_states;

#define FS_AS_TYPED ((fs_member_states){NULL, NULL, NULL})

/* Where a spring, and a node's support, stand in `slack`; and its length. */
static inline int fs_spring_state(const fs_model *model, int spring)
{
    return model->member_count + spring;
}

static inline int fs_support_state(const fs_model *model, int node)
{
    return fs_spring_state(model, model->spring_count) + node;
}

static inline int fs_state_count(const fs_model *model)
{
    return fs_support_state(model, model->node_count);
}

static inline bool fs_is_slack(fs_member_states states, int index)
{
    return states.slack && states.slack[index];
}

/* The directions that the node's support holds in those states. */
unsigned fs_held_directions(const fs_model *model, fs_member_states states, int node);

fs_beam fs_acting_beam(const fs_model *model, fs_member_states states, int member);

/* True if the member passes a moment to a node. */
bool fs_holds_a_moment(const fs_beam *beam);

/* EA/l of the member while it acts; 0 if an end slides along it. */
double fs_axial_stiffness(const fs_beam *beam, const fs_flexibility *flexibility);

/* r* = T r: the displacements of the ends of the member's axis, in its own axes, from the nodes' global ones.
 */
void fs_member_gather(const fs_member *member, double (*u)[FS_DIRECTIONS], double r[12]);
/* nodal += factor Tᵀ R*: the reverse, for its end forces. */
void fs_member_scatter(const fs_member *member, const double R[12], double factor,
                       double (*nodal)[FS_DIRECTIONS]);

/* Tᵀ R* itself: what the two nodes do, in global axes. `global` may be R. */
void fs_forces_at_nodes(const fs_member *member, const double R[12], double global[12]);
/* k = Tᵀ k* T, in place. */
void fs_stiffness_at_nodes(const fs_member *member, double k[12][12]);
/* nodal += the forces of a tension N in the member, on its nodes. */
void fs_pull_nodes(const fs_member *member, double N, double (*nodal)[FS_DIRECTIONS]);

double fs_chord_elongation(const fs_member *member, double (*u)[FS_DIRECTIONS]);
/* The angle through which the line between its nodes has turned, without a sign. */
double fs_chord_rotation(const fs_member *member, double (*u)[FS_DIRECTIONS]);

#endif
