/* The axial forces that stiffen or soften a structure, and what they do in its rigid arms: the links, and the
 * two that hold an eccentric member. */
#ifndef FS_SOLVE_ARMS_H
#define FS_SOLVE_ARMS_H

#include "solve/system/member.h"

/* An array of axial forces holds each member's X* at its start, and then the tension of each spring, each
 * link and each member's two arms. These give the places in it, and its length. */
static inline int fs_spring_axial(const fs_model *model, int spring)
{
    return model->member_count + spring;
}

static inline int fs_link_axial(const fs_model *model, int link)
{
    return fs_spring_axial(model, model->spring_count) + link;
}

static inline int fs_arm_axial(const fs_model *model, int member, int end)
{
    return fs_link_axial(model, model->link_count) + 2 * member + end;
}

static inline int fs_axial_count(const fs_model *model)
{
    return fs_arm_axial(model, model->member_count, 0);
}

/* The tensions of an eccentric member's arms, from its end forces R*. */
void fs_arm_tensions(const fs_member *member, const double R[12], double tension[2]);

/* What that tension adds to the stiffness of the rotations of the link's master, or of the arm's node.
 * Global.
 */
void fs_link_turning_stiffness(const fs_model *model, const fs_link *link, double tension, double k[3][3]);
void fs_arm_turning_stiffness(const fs_member *member, double tension, double k[3][3]);

/* nodal += factor × the moments that those give under the rotations in u: of one member's arms, or of all
 * arms and links. */
void fs_add_eccentric_moments(const fs_model *model, const double *axial, int m, double (*u)[FS_DIRECTIONS],
                              double factor, double (*nodal)[FS_DIRECTIONS]);
void fs_add_arm_moments(const fs_model *model, const double *axial, double (*u)[FS_DIRECTIONS], double factor,
                        double (*nodal)[FS_DIRECTIONS]);

#endif
