/* A rigid arm d that turns by φ draws its tip in by |d| φ²/2, where φ is the part across it. With a tension T
 * that is the stiffness T |d| (I - d dᵀ/|d|²), just as in a very stiff member. */
#include "solve/system/arms.h"

#include "solve/system/links.h"

void fs_arm_tensions(const fs_member *member, const double R[12], double tension[2])
{
    const double *e = member->eccentricity;
    for (int end = 0; end < 2; end++)
        tension[end] = -fs_dot(R + FS_DIRECTIONS * end, e) / fs_norm(e);
}

static void turning_stiffness(const double d[3], double tension, unsigned directions, double k[3][3])
{
    double length = fs_norm(d);
    for (int i = 0; i < 3; i++)
        for (int j = 0; j < 3; j++) {
            bool turns = length > 0 && FS_HAS(directions, FS_PHI_X + i) && FS_HAS(directions, FS_PHI_X + j);
            k[i][j] = turns ? tension * ((i == j ? length : 0) - d[i] * d[j] / length) : 0;
        }
}

void fs_link_turning_stiffness(const fs_model *model, const fs_link *link, double tension, double k[3][3])
{
    double d[3];
    fs_link_arm(model, link, d);
    turning_stiffness(d, tension, link->directions, k);
}

void fs_arm_turning_stiffness(const fs_member *member, double tension, double k[3][3])
{
    double d[3];
    fs_to_global(&member->axes, member->eccentricity, d, 3);
    turning_stiffness(d, tension, member->beam.directions, k);
}

static void add_moment(double k[3][3], const double u[FS_DIRECTIONS], double nodal[FS_DIRECTIONS])
{
    for (int i = 0; i < 3; i++)
        nodal[FS_PHI_X + i] += fs_dot(k[i], u + FS_PHI_X);
}

void fs_add_eccentric_moments(const fs_model *model, const double *axial, int m, double (*u)[FS_DIRECTIONS],
                              double factor, double (*nodal)[FS_DIRECTIONS])
{
    const fs_member *member = &model->members[m];
    for (int end = 0; end < 2 && fs_is_eccentric(member); end++) {
        double k[3][3];
        fs_arm_turning_stiffness(member, factor * axial[fs_arm_axial(model, m, end)], k);
        add_moment(k, u[member->node[end]], nodal[member->node[end]]);
    }
}

void fs_add_arm_moments(const fs_model *model, const double *axial, double (*u)[FS_DIRECTIONS], double factor,
                        double (*nodal)[FS_DIRECTIONS])
{
    double k[3][3];
    for (int l = 0; l < model->link_count; l++) {
        const fs_link *link = &model->links[l];
        fs_link_turning_stiffness(model, link, factor * axial[fs_link_axial(model, l)], k);
        add_moment(k, u[link->master], nodal[link->master]);
    }
    for (int m = 0; m < model->member_count; m++)
        fs_add_eccentric_moments(model, axial, m, u, factor, nodal);
}
