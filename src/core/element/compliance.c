#include "element/compliance.h"

#include <math.h>

static double reciprocal(double stiffness)
{
    return stiffness > 0 ? 1 / stiffness : 0;
}

fs_compliance fs_bar_compliance_at(const fs_bar *bar, double x)
{
    fs_section s = fs_bar_section_at(bar, x);
    double E = bar->E, G = bar->G;
    return (fs_compliance){
        .per_force = {reciprocal(E * s.A), reciprocal(G * s.Asy), reciprocal(G * s.Asz), reciprocal(G * s.J),
                      reciprocal(E * s.Iy), reciprocal(E * s.Iz)},
        /* A fibre's strain is z dφy/dx - y dφz/dx. */
        .per_degree = {[FS_U] = bar->alpha,
                       [FS_PHI_Y] = bar->alpha * reciprocal(s.hz),
                       [FS_PHI_Z] = -bar->alpha * reciprocal(s.hy)},
    };
}

double fs_heat_for(const fs_bar_load *load, int direction)
{
    if (direction == FS_U)
        return load->q[FS_U];
    if (direction == FS_PHI_Y)
        return load->q[FS_W];
    return direction == FS_PHI_Z ? load->q[FS_V] : 0;
}

double fs_bar_smooth_until(const fs_bar *bar, double x)
{
    if (!bar->profile)
        return bar->length;
    double kink = fs_profile_next_kink(bar->profile, bar->length, x);
    fs_dimensions here = fs_profile_at(bar->profile, bar->length, x);
    fs_dimensions there = fs_profile_at(bar->profile, bar->length, kink);
    double change = fabs(there.depth / here.depth - 1);
    if (here.width > 0)
        change = fmax(change, fabs(there.width / here.width - 1));
    if (!(change > 0.1))
        return kink;
    return fmin(kink, x + fmax((kink - x) * 0.1 / change, 1e-12 * bar->length));
}
