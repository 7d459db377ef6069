#include "element/member/compliance.h"

#include <math.h>

static double reciprocal(double stiffness)
{
    return stiffness > 0 ? 1 / stiffness : 0;
}

fs_compliance fs_beam_compliance_at(const fs_beam *beam, double x)
{
    fs_section s = fs_beam_section_at(beam, x);
    double E = beam->E, G = beam->G;
    return (fs_compliance){
        .per_force = {reciprocal(E * s.A), reciprocal(G * s.Asy), reciprocal(G * s.Asz), reciprocal(G * s.J),
                      reciprocal(E * s.Iy), reciprocal(E * s.Iz)},
        /* A fibre's strain is z dφy/dx - y dφz/dx. */
        .per_degree = {[FS_U] = beam->alpha,
                       [FS_PHI_Y] = beam->alpha * reciprocal(s.hz),
                       [FS_PHI_Z] = -beam->alpha * reciprocal(s.hy)},
    };
}

double fs_heat_for(const fs_beam_load *load, int direction)
{
    if (direction == FS_U)
        return load->q[FS_U];
    if (direction == FS_PHI_Y)
        return load->q[FS_W];
    return direction == FS_PHI_Z ? load->q[FS_V] : 0;
}

double fs_beam_smooth_until(const fs_beam *beam, double x)
{
    if (!beam->profile)
        return beam->length;
    double kink = fs_profile_next_kink(beam->profile, beam->length, x);
    fs_dimensions here = fs_profile_at(beam->profile, beam->length, x);
    fs_dimensions there = fs_profile_at(beam->profile, beam->length, kink);
    double change = fabs(there.depth / here.depth - 1);
    if (here.width > 0)
        change = fmax(change, fabs(there.width / here.width - 1));
    if (!(change > 0.1))
        return kink;
    return fmin(kink, x + fmax((kink - x) * 0.1 / change, 1e-12 * beam->length));
}
