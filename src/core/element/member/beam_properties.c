/* Which stiffnesses a member has, given its releases. Stretching and twisting each carry one force, so one
 * release leaves no stiffness and two let the member slide or spin. A plane of bending carries two end
 * moments, so two releases leave no stiffness, and a third, or two of the shear force, make a mechanism. */
#include "element/member/beam_properties.h"

void fs_beam_hinge(fs_beam *beam, bool start, bool end)
{
    unsigned bending = beam->directions & (FS_BIT(FS_PHI_Y) | FS_BIT(FS_PHI_Z));
    if (start)
        beam->released[0] |= bending;
    if (end)
        beam->released[1] |= bending;
    if (start && end) /* a truss bar, which takes no torque */
        beam->idle |= beam->directions & FS_BIT(FS_PHI_X);
}

int fs_beam_release_count(const fs_beam *beam, int direction)
{
    return (int)(FS_HAS(beam->released[0], direction) + FS_HAS(beam->released[1], direction));
}

unsigned fs_beam_loose(const fs_beam *beam)
{
    unsigned loose = beam->released[0] & beam->released[1] & (FS_TRANSLATIONS | FS_BIT(FS_PHI_X));
    for (int plane = 0; plane < 2; plane++) {
        fs_bending b = fs_bending_about(plane);
        bool swings = fs_beam_release_count(beam, b.w) == 1 && fs_beam_release_count(beam, b.phi) == 2;
        if (swings)
            loose |= FS_BIT(b.phi);
    }
    return loose & beam->directions;
}

bool fs_beam_needs(const fs_beam *beam, int direction)
{
    if (!FS_HAS(beam->directions, direction))
        return false;
    switch (direction) {
    case FS_U:
        return true;
    case FS_PHI_X:
        return !FS_HAS(beam->idle, direction) && fs_beam_release_count(beam, direction) == 0;
    case FS_PHI_Y:
    case FS_PHI_Z:
        return fs_beam_release_count(beam, direction) < 2;
    default: /* a shear area is never needed */
        return false;
    }
}

static double given_or(double given, double derived)
{
    return given > 0 ? given : derived;
}

fs_section fs_beam_section_at(const fs_beam *beam, double x)
{
    fs_section s = beam->section;
    if (!beam->profile)
        return s;
    fs_dimensions dimensions = fs_profile_at(beam->profile, beam->length, x);
    fs_section shape = fs_section_of(&dimensions);
    if (beam->profile->turned)
        shape = fs_section_turned(shape);
    s.A = given_or(s.A, shape.A);
    s.Iy = given_or(s.Iy, shape.Iy);
    s.Iz = given_or(s.Iz, shape.Iz);
    s.J = given_or(s.J, shape.J);
    s.hy = shape.hy;
    s.hz = shape.hz;
    return s;
}

static double next_kink(const fs_beam *beam, double x)
{
    return beam->profile ? fs_profile_next_kink(beam->profile, beam->length, x) : beam->length;
}

fs_section fs_beam_least_section(const fs_beam *beam)
{
    fs_section least = fs_beam_section_at(beam, 0);
    for (double x = 0; x < beam->length;) {
        x = next_kink(beam, x);
        fs_section here = fs_beam_section_at(beam, x);
        least = here.A < least.A ? here : least;
    }
    return least;
}

/* Between kinks the area is at most quadratic in x, so Simpson's rule is exact. */
double fs_beam_volume(const fs_beam *beam)
{
    double volume = 0;
    for (double from = 0, to; from < beam->length; from = to) {
        to = next_kink(beam, from);
        double ends = fs_beam_section_at(beam, from).A + fs_beam_section_at(beam, to).A;
        volume += (to - from) * (ends + 4 * fs_beam_section_at(beam, (from + to) / 2).A) / 6;
    }
    return volume;
}
