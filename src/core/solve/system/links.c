/* A node at d from its master moves by u + φ × d and turns by φ, of which a link keeps its own directions.
 * Forces go back by the transpose. The model's links stand in order, so one pass serves any chain. */
#include "solve/system/links.h"

#include <string.h>

static void from_master(const fs_model *model, const fs_link *link, double d[3])
{
    for (int i = 0; i < 3; i++)
        d[i] = model->nodes[link->node].x[i] - model->nodes[link->master].x[i];
}

void fs_link_arm(const fs_model *model, const fs_link *link, double arm[3])
{
    from_master(model, link, arm);
    bool swings = link->type != FS_EQUAL_MOVEMENT && (link->directions & FS_ROTATIONS);
    for (int i = 0; i < 3; i++)
        if (!swings || !FS_HAS(link->directions, i))
            arm[i] = 0;
}

void fs_link_row(const fs_model *model, const fs_link *link, int direction, double row[FS_DIRECTIONS])
{
    memset(row, 0, sizeof(double[FS_DIRECTIONS]));
    row[direction] = 1;
    if (direction >= FS_PHI_X)
        return;
    double arm[3], lever[3];
    fs_link_arm(model, link, arm);
    fs_cross(arm, row, lever); /* e · (φ × d) = φ · (d × e) */
    for (int i = 0; i < 3; i++)
        row[FS_PHI_X + i] = FS_HAS(link->directions, FS_PHI_X + i) ? lever[i] : 0;
}

void fs_follow_links(const fs_model *model, double (*u)[FS_DIRECTIONS])
{
    for (int l = 0; l < model->link_count; l++) {
        const fs_link *link = &model->links[l];
        for (int d = 0; d < FS_DIRECTIONS; d++) {
            if (!FS_HAS(link->directions, d))
                continue;
            double row[FS_DIRECTIONS];
            fs_link_row(model, link, d, row);
            u[link->node][d] =
                fs_dot(row, u[link->master]) + fs_dot(row + FS_PHI_X, u[link->master] + FS_PHI_X);
        }
    }
}

/* `given` is what the link gives its node, and `passed` what it takes from its master. */
static void add_couple(const fs_model *model, const fs_link *link, const double given[FS_DIRECTIONS],
                       const double passed[FS_DIRECTIONS], double couple[3])
{
    double d[3], moment[3];
    from_master(model, link, d);
    fs_cross(d, given, moment);
    for (int i = 0; i < 3; i++)
        couple[i] += moment[i] + given[FS_PHI_X + i] - passed[FS_PHI_X + i];
}

void fs_carry_through_links(const fs_model *model, double (*needed)[FS_DIRECTIONS], double *tension,
                            double couple[3])
{
    for (int l = model->link_count - 1; l >= 0; l--) {
        const fs_link *link = &model->links[l];
        double given[FS_DIRECTIONS] = {0}, passed[FS_DIRECTIONS] = {0}, row[FS_DIRECTIONS], arm[3];
        for (int d = 0; d < FS_DIRECTIONS; d++) {
            if (!FS_HAS(link->directions, d))
                continue;
            given[d] = needed[link->node][d];
            needed[link->node][d] = 0;
            fs_link_row(model, link, d, row);
            for (int j = 0; j < FS_DIRECTIONS; j++)
                passed[j] += row[j] * given[d];
        }
        for (int d = 0; d < FS_DIRECTIONS; d++)
            needed[link->master][d] += passed[d];
        fs_link_arm(model, link, arm);
        tension[l] = fs_norm(arm) > 0 ? -fs_dot(given, arm) / fs_norm(arm) : 0;
        if (couple && link->type != FS_RIGID_LINK)
            add_couple(model, link, given, passed, couple);
    }
}
