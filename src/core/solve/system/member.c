/* With T the rotation into a member's axes, its end displacements are r* = T r and its end forces act on the
 * nodes as Tᵀ R*. Gather and scatter are the solver's only use of T on vectors. */
#include "solve/system/member.h"

#include <math.h>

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

bool fs_holds_a_moment(const fs_beam *beam)
{
    return fs_beam_needs(beam, FS_PHI_X) || fs_beam_needs(beam, FS_PHI_Y) || fs_beam_needs(beam, FS_PHI_Z);
}

double fs_axial_stiffness(const fs_beam *beam, const fs_flexibility *flexibility)
{
    return FS_HAS(beam->released[0] | beam->released[1], FS_U) ? 0 : 1 / flexibility->delta1;
}

void fs_member_gather(const fs_member *member, double (*u)[FS_DIRECTIONS], double r[12])
{
    for (int end = 0; end < 2; end++)
        fs_to_local(&member->axes, u[member->node[end]], r + FS_DIRECTIONS * end, FS_DIRECTIONS);
}

void fs_member_scatter(const fs_member *member, const double R[12], double factor,
                       double (*nodal)[FS_DIRECTIONS])
{
    double global[12];
    fs_to_global(&member->axes, R, global, 12);
    for (int end = 0; end < 2; end++)
        for (int d = 0; d < FS_DIRECTIONS; d++)
            nodal[member->node[end]][d] += factor * global[FS_DIRECTIONS * end + d];
}

double fs_chord_elongation(const fs_member *member, double (*u)[FS_DIRECTIONS])
{
    return fs_dot(member->axes.R[0], u[member->node[1]]) - fs_dot(member->axes.R[0], u[member->node[0]]);
}

double fs_chord_rotation(const fs_member *member, double (*u)[FS_DIRECTIONS])
{
    double r[12];
    fs_member_gather(member, u, r);
    return hypot(r[FS_V + 6] - r[FS_V], r[FS_W + 6] - r[FS_W]) / member->beam.length;
}
