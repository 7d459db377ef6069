/* One-way members: how a motion strains them, and which of them work against each other. */
#ifndef FS_SOLVE_BRACING_H
#define FS_SOLVE_BRACING_H

#include "solve/analysis/analysis.h"

static inline bool fs_is_one_way(const fs_model *model, int member)
{
    return model->members[member].only != FS_BOTH_WAYS;
}

/* True for a one-way member that is not hinged at both ends. */
bool fs_is_jointed_one_way(const fs_model *model, int member);

/* The change of length that the member does not resist: shortening for a rod, lengthening for a strut. */
double fs_slackening(const fs_member *member, double (*u)[FS_DIRECTIONS]);

/* EA/l while it acts. */
double fs_one_way_stiffness(const fs_solver_run *run, int member);

/* Forces on every node, mostly along +x, in a pattern that no symmetry shares. They decide between equal
 * choices, and depend on the nodes' places alone. */
void fs_fill_nudge(const fs_model *model, double (*forces)[FS_DIRECTIONS]);

/* With the factor in hand: each member's slackening under the nudge. */
fs_status fs_find_lean(fs_solver_run *run, double *lean);

/* Sets run->crossing: for each of a crossed pair of rods, or of struts, the other one; else -1. */
fs_status fs_find_crossings(fs_solver_run *run);
/* Which of m and the member that it crosses is the softer; of equal ones, that which the nudge tightens. */
int fs_softer_of_pair(const fs_solver_run *run, const double *lean, int m);

/* With the factor in hand: does tightening m tighten the members `among`? Then a sway that
 * tightens them slackens m, as with the single diagonals of two bays, or two opposite guys. */
fs_status fs_is_opposed(fs_solver_run *run, int m, const bool *among, bool *opposed);

#endif
