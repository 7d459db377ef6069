/* Everything that acts one way, seen alike: members, springs and supports that lift off. A part is known by
 * its place in fs_member_states.slack. */
#ifndef FS_SOLVE_CONTACT_H
#define FS_SOLVE_CONTACT_H

#include "solve/analysis/analysis.h"

/* True if the part acts one way in the system as it is planned. A support that is held does not. */
bool fs_may_slacken(const fs_solver_run *run, int part);

/* The rest are for such parts. How far the displacements u open it; and how far the run's loading does alone.
 */
double fs_opening(const fs_model *model, int part, double (*u)[FS_DIRECTIONS]);
double fs_free_opening(const fs_solver_run *run, int part);
double fs_closed_stiffness(const fs_solver_run *run, int part);

/* True if the node's support lifts off, and is no spring. */
bool fs_lifts_from_hold(const fs_node *node);
/* The part of a global vector that points up along a support that lifts off. */
double fs_upward_part(const fs_node *node, const double vector[3]);

/* For fs_structure.contact, from the assembled system. */
double fs_contact_stiffness(const fs_system *system);

#endif
