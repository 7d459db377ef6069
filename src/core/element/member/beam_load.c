/* What a load does to the simple beam, by statics and virtual work. */
#include "element/member/beam.h"

#include "element/member/compliance.h"
#include "element/polynomial.h"

#include <math.h>

int fs_beam_weight(const fs_beam *beam, const double g[3], fs_beam_load loads[3])
{
    int count = 0;
    for (double from = 0, to; from < beam->length && count < 3; from = to) {
        to = beam->profile ? fs_profile_next_kink(beam->profile, beam->length, from) : beam->length;
        /* Between kinks every shape's area is at most quadratic in x, so three values give it exactly. */
        double A1 = fs_beam_section_at(beam, from).A, A2 = fs_beam_section_at(beam, to).A;
        double bow = fs_beam_section_at(beam, (from + to) / 2).A - (A1 + A2) / 2;
        fs_beam_load *load = &loads[count++];
        *load = (fs_beam_load){.kind = FS_LINE, .from = from, .to = to};
        for (int d = 0; d < 3; d++) {
            load->q[d] = beam->density * A1 * g[d];
            load->q2[d] = beam->density * A2 * g[d];
            load->bow[d] = beam->density * bow * g[d];
        }
    }
    return count;
}

void fs_line_load_terms(const fs_beam_load *load, int direction, double c[3])
{
    double bow = direction < 3 ? 4 * load->bow[direction] : 0;
    c[0] = load->q[direction];
    c[1] = load->q2[direction] - load->q[direction] + bow;
    c[2] = -bow;
}

void fs_beam_load_resultant(const fs_beam_load *load, double x, double S[FS_DIRECTIONS])
{
    double lever[3] = {0}; /* Σ F (x - ξ) */
    for (int d = 0; d < FS_DIRECTIONS; d++)
        S[d] = 0;
    if (load->kind == FS_HEAT || x < load->from)
        return;
    if (load->kind == FS_POINT) {
        for (int d = 0; d < FS_DIRECTIONS; d++)
            S[d] = load->q[d];
        for (int d = FS_V; d <= FS_W; d++)
            lever[d] = S[d] * (x - load->from);
    } else if (load->to > load->from) {
        double s = (x < load->to ? x : load->to) - load->from, t = s / (load->to - load->from);
        for (int d = 0; d < FS_DIRECTIONS; d++) {
            double c[3];
            fs_line_load_terms(load, d, c);
            S[d] = s * (c[0] + t * (c[1] / 2 + t * c[2] * (1.0 / 3)));
            if (d == FS_V || d == FS_W)
                lever[d] = S[d] * (x - load->from - s) + s * s * (c[0] / 2 + t * (c[1] + t * c[2] / 2) / 6);
        }
    }
    S[FS_PHI_Y] += lever[FS_W];
    S[FS_PHI_Z] -= lever[FS_V];
}

static void simple_beam_forces(const fs_beam *beam, const fs_beam_load *load, double R0[12])
{
    double total[FS_DIRECTIONS];
    fs_beam_load_resultant(load, beam->length, total);
    R0[FS_U] = -total[FS_U];
    R0[FS_PHI_X] = -total[FS_PHI_X];
    for (int plane = 0; plane < 2; plane++) {
        fs_bending b = fs_bending_about(plane);
        R0[b.w] = b.sign * total[b.phi] / beam->length;
        R0[b.w + 6] = -total[b.w] - R0[b.w];
    }
}

/* Virtual work of a length dx at x: its strains against the forces that unit end forces cause there. */
static void add_work(const fs_beam *beam, const fs_beam_load *load, const double R0[12],
                     const fs_compliance *c, double x, double dx, fs_load_terms *terms)
{
    double left[FS_DIRECTIONS], strain[FS_DIRECTIONS];
    fs_beam_load_resultant(load, x, left);
    left[FS_PHI_Y] += R0[FS_W] * x;
    left[FS_PHI_Z] -= R0[FS_V] * x;
    for (int d = 0; d < FS_DIRECTIONS; d++)
        strain[d] = load->kind == FS_HEAT ? fs_heat_for(load, d) * c->per_degree[d]
                                          : -(left[d] + R0[d]) * c->per_force[d];
    if (load->kind != FS_HEAT || !FS_HAS(beam->idle, FS_U)) /* a slack member is free to grow */
        terms->delta0 += dx * strain[FS_U];
    terms->twist0 += dx * strain[FS_PHI_X];
    double xi = x / beam->length;
    for (int plane = 0; plane < 2; plane++) {
        fs_bending b = fs_bending_about(plane);
        double shear = -b.sign * strain[b.w] / beam->length;
        terms->theta0[plane][0] += dx * (shear - (1 - xi) * strain[b.phi]);
        terms->theta0[plane][1] += dx * (shear + xi * strain[b.phi]);
    }
}

double fs_beam_load_next_edge(const fs_beam_load *load, double x, double limit)
{
    if (load->kind != FS_HEAT && load->from > x)
        return load->from < limit ? load->from : limit;
    return load->kind == FS_LINE && load->to > x && load->to < limit ? load->to : limit;
}

void fs_beam_add_load(const fs_beam *beam, const fs_beam_load *load, fs_load_terms *terms)
{
    double R0[12] = {0};
    simple_beam_forces(beam, load, R0);
    for (int i = 0; i < 12; i++)
        terms->R0[i] += R0[i];

    /* A prismatic member's integrands are polynomials, for which three points are exact. */
    fs_gauss_rule rule = fs_gauss(beam->profile ? FS_TAPER_POINTS : 3);
    fs_compliance c = fs_beam_compliance_at(beam, 0);
    for (double from = 0, to; from < beam->length; from = to) {
        to = fs_beam_load_next_edge(load, from, fs_beam_smooth_until(beam, from));
        for (int i = 0; i < rule.count; i++) {
            double x = from + rule.t[i] * (to - from);
            if (beam->profile)
                c = fs_beam_compliance_at(beam, x);
            add_work(beam, load, R0, &c, x, rule.weight[i] * (to - from), terms);
        }
    }
}
