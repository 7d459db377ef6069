#include "element/fineness.h"

#include "element/compliance.h"

#define RADIANS_PER_DIVISION 1.2 /* of the wave along the member */
#define TAUT 10.0                /* l √(N/EI) past which a member in tension bends only near its ends */
enum { MOST_GRADED = 48 };

bool fs_axial_range(const fs_loaded_bar *member, fs_field *work, fs_extremes *range)
{
    if (!fs_field_fill(work, &member->bar, member->loads, member->load_count, (double[12]){0},
                       (double[12]){member->X}))
        return false;
    *range = fs_field_extremes(work, FS_FORCE(FS_U), 0);
    return true;
}

/* The wave number that solves EI k⁴ = m ω² (1 + k² EI/G As). */
static double bending_wave(double m_omega2, double per_moment, double per_shear)
{
    double half = m_omega2 * per_shear / 2;
    return sqrt(half + sqrt(half * half + m_omega2 * per_moment));
}

static int divisions_for(const fs_bar *bar, double radians)
{
    double divisions = ceil(radians / RADIANS_PER_DIVISION) + (bar->profile ? 4 : 0);
    return divisions <= FS_MAX_DIVISIONS ? (int)fmax(divisions, 1) : FS_MAX_DIVISIONS + 1;
}

static int section_count(const fs_bar *bar)
{
    return bar->profile ? 9 : 1;
}

fs_fineness fs_fineness_under(const fs_bar *bar, fs_extremes axial, double factor)
{
    double weakest = 0; /* 1/EI */
    for (int i = 0; i < section_count(bar); i++) {
        fs_compliance c = fs_bar_compliance_at(bar, bar->length * i / 8);
        for (int d = FS_PHI_Y; d <= FS_PHI_Z; d++)
            weakest = FS_HAS(bar->directions, d) ? fmax(weakest, c.per_force[d]) : weakest;
    }
    if (weakest == 0 || (axial.min == 0 && axial.max == 0))
        return (fs_fineness){0};
    double pushed = bar->length * sqrt(factor * fmax(-axial.min, 0) * weakest);
    double pulled = bar->length * sqrt(factor * fmax(axial.max, 0) * weakest);
    int divisions = divisions_for(bar, fmax(pushed, fmin(pulled, TAUT)) + RADIANS_PER_DIVISION);
    if (!(pulled > TAUT))
        return (fs_fineness){divisions, false};
    return (fs_fineness){(int)fmax(divisions, fmin(4 * sqrt(pulled), MOST_GRADED)), true};
}

fs_fineness fs_fineness_at(const fs_bar *bar, double omega)
{
    if (bar->density == 0)
        return (fs_fineness){0};
    double wave = 0, inertia = bar->density * omega * omega;
    for (int i = 0; i < section_count(bar); i++) {
        double x = bar->length * i / 8;
        fs_compliance c = fs_bar_compliance_at(bar, x);
        fs_section s = fs_bar_section_at(bar, x);
        wave = fmax(wave, sqrt(inertia * s.A * c.per_force[FS_U]));
        if (FS_HAS(bar->directions & ~bar->idle, FS_PHI_X))
            wave = fmax(wave, sqrt(inertia * (s.Iy + s.Iz) * c.per_force[FS_PHI_X]));
        for (int plane = 0; plane < 2; plane++) {
            fs_bending b = fs_bending_about(plane);
            if (FS_HAS(bar->directions, b.phi) && c.per_force[b.phi] > 0)
                wave = fmax(wave, bending_wave(inertia * s.A, c.per_force[b.phi], c.per_force[b.w]));
        }
    }
    return (fs_fineness){divisions_for(bar, wave * bar->length), false};
}
