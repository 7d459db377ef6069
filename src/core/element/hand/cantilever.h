/* The textbook's space member: a prismatic cantilever, free at its start m and clamped at its end n. Vectors
 * run u v w φx φy φz, in the axes in which `axes` gives the member's own. */
#ifndef FS_ELEMENT_CANTILEVER_H
#define FS_ELEMENT_CANTILEVER_H

#include "element/member/beam.h"

/* u_m = B F_m, for forces and moments at m. */
void fs_cantilever_B(const fs_beam *beam, const fs_axes *axes, double B[6][6]);
/* u_m = C q, for uniform forces and moments per length. C is not symmetric. */
void fs_cantilever_C(const fs_beam *beam, const fs_axes *axes, double C[6][6]);
/* u_m = T u_n for a rigid motion, where `span` runs from m to n. Its transpose carries forces from m to n. */
void fs_transfer_matrix(const double span[3], double T[6][6]);

#endif
