/* With T the rotation into a member's axes, its end displacements are r* = T r and its end forces act on the
 * nodes as Tᵀ R*. An eccentric axis hangs on two rigid arms e, which are part of T: its ends move by u + φ ×
 * e, and a force F there has the moment e × F. This file is the solver's only use of T. */
#include "solve/system/member.h"

#include <math.h>
#include <string.h>

fs_beam fs_acting_beam(const fs_model *model, fs_member_states states, int member)
{
    fs_beam beam = model->members[member].beam;
    if (states.hinged && states.hinged[member]) {
        beam.released[0] &= FS_BIT(FS_U);
        beam.released[1] &= FS_BIT(FS_U);
        fs_beam_hinge(&beam, true, true);
    }
    if (states.slack && states.slack[member])
        beam.idle |= FS_BIT(FS_U);
    return beam;
}

unsigned fs_held_directions(const fs_model *model, fs_member_states states, int node)
{
    const fs_node *support = &model->nodes[node];
    bool is_let_go = states.let_go && states.let_go[node];
    return is_let_go ? support->held & ~FS_BIT(support->lift_direction) : support->held;
}

bool fs_holds_a_moment(const fs_beam *beam)
{
    return fs_beam_needs(beam, FS_PHI_X) || fs_beam_needs(beam, FS_PHI_Y) || fs_beam_needs(beam, FS_PHI_Z);
}

double fs_axial_stiffness(const fs_beam *beam, const fs_flexibility *flexibility)
{
    return FS_HAS(beam->released[0] | beam->released[1], FS_U) ? 0 : 1 / flexibility->delta1;
}

/* sum += a × b */
static void add_cross(const double a[3], const double b[3], double sum[3])
{
    double product[3];
    fs_cross(a, b, product);
    for (int i = 0; i < 3; i++)
        sum[i] += product[i];
}

void fs_member_gather(const fs_member *member, double (*u)[FS_DIRECTIONS], double r[12])
{
    for (int end = 0; end < 2; end++) {
        double *at_end = r + FS_DIRECTIONS * end;
        fs_to_local(&member->axes, u[member->node[end]], at_end, FS_DIRECTIONS);
        if (fs_is_eccentric(member))
            add_cross(at_end + FS_PHI_X, member->eccentricity, at_end);
    }
}

static void move_to_nodes(const fs_member *member, double R[12])
{
    for (int first = 0; first < 12; first += FS_DIRECTIONS)
        add_cross(member->eccentricity, R + first, R + first + FS_PHI_X);
}

void fs_forces_at_nodes(const fs_member *member, const double R[12], double global[12])
{
    memmove(global, R, sizeof(double[12]));
    if (fs_is_eccentric(member))
        move_to_nodes(member, global);
    fs_to_global(&member->axes, global, global, 12);
}

void fs_member_scatter(const fs_member *member, const double R[12], double factor,
                       double (*nodal)[FS_DIRECTIONS])
{
    double global[12];
    fs_forces_at_nodes(member, R, global);
    for (int end = 0; end < 2; end++)
        for (int d = 0; d < FS_DIRECTIONS; d++)
            nodal[member->node[end]][d] += factor * global[FS_DIRECTIONS * end + d];
}

void fs_stiffness_at_nodes(const fs_member *member, double k[12][12])
{
    if (fs_is_eccentric(member)) {
        double columns[12][12];
        for (int i = 0; i < 12; i++) {
            move_to_nodes(member, k[i]);
            for (int j = 0; j < 12; j++)
                columns[j][i] = k[i][j];
        }
        for (int j = 0; j < 12; j++)
            move_to_nodes(member, columns[j]);
        memcpy(k, columns, sizeof columns); /* it is symmetric */
    }
    fs_matrix_to_global(&member->axes, k);
}

void fs_pull_nodes(const fs_member *member, double N, double (*nodal)[FS_DIRECTIONS])
{
    const double pull[12] = {[FS_U] = 1, [FS_AT_END(FS_U)] = -1};
    fs_member_scatter(member, pull, N, nodal);
}

double fs_chord_elongation(const fs_member *member, double (*u)[FS_DIRECTIONS])
{
    if (!fs_is_eccentric(member))
        return fs_dot(member->axes.R[0], u[member->node[1]]) - fs_dot(member->axes.R[0], u[member->node[0]]);
    double r[12];
    fs_member_gather(member, u, r);
    return r[FS_AT_END(FS_U)] - r[FS_U];
}

double fs_chord_rotation(const fs_member *member, double (*u)[FS_DIRECTIONS])
{
    double r[12];
    fs_member_gather(member, u, r);
    return hypot(r[FS_V + 6] - r[FS_V], r[FS_W + 6] - r[FS_W]) / member->beam.length;
}
