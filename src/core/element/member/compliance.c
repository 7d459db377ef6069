/* The section's law, for a beam whose plane sections stay plane (Timoshenko's; Euler and Bernoulli's if no
 * shear area is given):
 *
 *     du/dx = N/EA + α dT       γ = V/GAs       dφx/dx = T/GJ       dφ/dx = M/EI ± α ΔT/h
 *
 * where ΔT is the difference in temperature across the depth h. Along a taper 1/EI is no polynomial, but it
 * is close to one over any stretch in which the dimensions change little. */
#include "element/member/compliance.h"

#include <math.h>

/* The share by which a dimension may change over one stretch. 1/EI has its pole where a dimension would reach
 * zero, and this keeps that ten stretches away. */
static const double GREATEST_CHANGE = 0.1;
/* Of the member's length. It keeps a walk along the member moving where a dimension is next to nothing. */
static const double SHORTEST_STRETCH = 1e-12;

/* A stiffness that is not given leaves the section rigid in that direction. */
static double reciprocal(double stiffness)
{
    return stiffness > 0 ? 1 / stiffness : 0;
}

fs_compliance fs_beam_compliance_at(const fs_beam *beam, double x)
{
    fs_section s = fs_beam_section_at(beam, x);
    double E = beam->E, G = beam->G;
    return (fs_compliance){
        .per_force = {[FS_U] = reciprocal(s.A > 0 ? E * s.A : beam->assumed_EA),
                      [FS_V] = reciprocal(G * s.Asy),
                      [FS_W] = reciprocal(G * s.Asz),
                      [FS_PHI_X] = reciprocal(G * s.J),
                      [FS_PHI_Y] = reciprocal(E * s.Iy),
                      [FS_PHI_Z] = reciprocal(E * s.Iz)},
        /* A fibre's strain is z dφy/dx - y dφz/dx. */
        .per_degree = {[FS_U] = beam->alpha,
                       [FS_PHI_Y] = beam->alpha * reciprocal(s.hz),
                       [FS_PHI_Z] = -beam->alpha * reciprocal(s.hy)},
    };
}

/* The roots of s⁴ - (k/G As) s² + k/EI = 0. */
double fs_bed_wave_number(const fs_beam *beam, double x)
{
    if (!fs_beam_has_bed(beam))
        return 0;
    fs_compliance c = fs_beam_compliance_at(beam, x);
    double square = 0;
    for (int plane = 0; plane < 2; plane++) {
        fs_bending b = fs_bending_about(plane);
        double k = beam->bed[plane];
        square = fmax(square, fmax(sqrt(k * c.per_force[b.phi]), k * c.per_force[b.w]));
    }
    return sqrt(square);
}

static double taper_is_smooth_until(const fs_beam *beam, double x)
{
    double kink = fs_profile_next_kink(beam->profile, beam->length, x);
    fs_dimensions here = fs_profile_at(beam->profile, beam->length, x);
    fs_dimensions there = fs_profile_at(beam->profile, beam->length, kink);
    double change = fabs(there.depth / here.depth - 1);
    if (here.width > 0)
        change = fmax(change, fabs(there.width / here.width - 1));
    if (!(change > GREATEST_CHANGE))
        return kink;
    /* Up to the kink the dimensions are linear in x. */
    double stretch = fmax((kink - x) * GREATEST_CHANGE / change, SHORTEST_STRETCH * beam->length);
    return fmin(kink, x + stretch);
}

double fs_beam_smooth_until(const fs_beam *beam, double x)
{
    double until = beam->profile ? taper_is_smooth_until(beam, x) : beam->length;
    for (int end = 0; end < 2; end++)
        if (fs_beam_face(beam, end) > x)
            until = fmin(until, fs_beam_face(beam, end));
    return until;
}
