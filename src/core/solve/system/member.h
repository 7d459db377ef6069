/* A member within the structure: the state in which it acts, and the way between its ends and its nodes. */
#ifndef FS_SOLVE_MEMBER_H
#define FS_SOLVE_MEMBER_H

#include "model/model.h"

/* What has become of the one-way members. Both are by member, or NULL for none. */
typedef struct {
    const bool *slack;  /* it has no axial stiffness */
    const bool *hinged; /* it acts as if hinged at both ends, though it was not typed so */
} fs_member_states;

#define FS_AS_TYPED ((fs_member_states){NULL, NULL})

fs_beam fs_acting_beam(const fs_model *model, fs_member_states states, int member);

/* True if the member passes a moment to a node. */
bool fs_holds_a_moment(const fs_beam *beam);

/* EA/l of the member while it acts; 0 if an end slides along it. */
double fs_axial_stiffness(const fs_beam *beam, const fs_flexibility *flexibility);

/* r* = T r: the member's end displacements in its own axes, from the nodes' global ones. */
void fs_member_gather(const fs_member *member, double (*u)[FS_DIRECTIONS], double r[12]);
/* nodal += factor Tᵀ R*: the reverse, for its end forces. */
void fs_member_scatter(const fs_member *member, const double R[12], double factor,
                       double (*nodal)[FS_DIRECTIONS]);

double fs_chord_elongation(const fs_member *member, double (*u)[FS_DIRECTIONS]);
/* The angle through which the line between its nodes has turned, without a sign. */
double fs_chord_rotation(const fs_member *member, double (*u)[FS_DIRECTIONS]);

#endif
