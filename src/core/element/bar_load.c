/* What a load does to the simple beam, by statics and virtual work. */
#include "element/bar.h"

#include "element/compliance.h"
#include "element/polynomial.h"

#include <math.h>

int fs_bar_weight(const fs_bar *bar, const double g[3], fs_bar_load loads[3])
{
    int count = 0;
    for (double from = 0, to; from < bar->length && count < 3; from = to) {
        to = bar->profile ? fs_profile_next_kink(bar->profile, bar->length, from) : bar->length;
        /* Between kinks every shape's area is at most quadratic in x, so three values give it exactly. */
        double A1 = fs_bar_section_at(bar, from).A, A2 = fs_bar_section_at(bar, to).A;
        double bow = fs_bar_section_at(bar, (from + to) / 2).A - (A1 + A2) / 2;
        fs_bar_load *load = &loads[count++];
        *load = (fs_bar_load){.kind = FS_LINE, .from = from, .to = to};
        for (int d = 0; d < 3; d++) {
            load->q[d] = bar->density * A1 * g[d];
            load->q2[d] = bar->density * A2 * g[d];
            load->bow[d] = bar->density * bow * g[d];
        }
    }
    return count;
}

void fs_line_load_terms(const fs_bar_load *load, int direction, double c[3])
{
    double bow = direction < 3 ? 4 * load->bow[direction] : 0;
    c[0] = load->q[direction];
    c[1] = load->q2[direction] - load->q[direction] + bow;
    c[2] = -bow;
}

void fs_bar_load_resultant(const fs_bar_load *load, double x, double S[FS_DIRECTIONS])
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

static void simple_beam_forces(const fs_bar *bar, const fs_bar_load *load, double R0[12])
{
    double total[FS_DIRECTIONS];
    fs_bar_load_resultant(load, bar->length, total);
    R0[FS_U] = -total[FS_U];
    R0[FS_PHI_X] = -total[FS_PHI_X];
    for (int plane = 0; plane < 2; plane++) {
        fs_bending b = fs_bending_about(plane);
        R0[b.w] = b.sign * total[b.phi] / bar->length;
        R0[b.w + 6] = -total[b.w] - R0[b.w];
    }
}

/* Virtual work of a length dx at x: its strains against the forces that unit end forces cause there. */
static void add_work(const fs_bar *bar, const fs_bar_load *load, const double R0[12], const fs_compliance *c,
                     double x, double dx, fs_load_terms *terms)
{
    double left[FS_DIRECTIONS], strain[FS_DIRECTIONS];
    fs_bar_load_resultant(load, x, left);
    left[FS_PHI_Y] += R0[FS_W] * x;
    left[FS_PHI_Z] -= R0[FS_V] * x;
    for (int d = 0; d < FS_DIRECTIONS; d++)
        strain[d] = load->kind == FS_HEAT ? fs_heat_for(load, d) * c->per_degree[d]
                                          : -(left[d] + R0[d]) * c->per_force[d];
    if (load->kind != FS_HEAT || !FS_HAS(bar->idle, FS_U)) /* a slack member is free to grow */
        terms->delta0 += dx * strain[FS_U];
    terms->twist0 += dx * strain[FS_PHI_X];
    double xi = x / bar->length;
    for (int plane = 0; plane < 2; plane++) {
        fs_bending b = fs_bending_about(plane);
        double shear = -b.sign * strain[b.w] / bar->length;
        terms->theta0[plane][0] += dx * (shear - (1 - xi) * strain[b.phi]);
        terms->theta0[plane][1] += dx * (shear + xi * strain[b.phi]);
    }
}

double fs_bar_load_next_edge(const fs_bar_load *load, double x, double limit)
{
    if (load->kind != FS_HEAT && load->from > x)
        return load->from < limit ? load->from : limit;
    return load->kind == FS_LINE && load->to > x && load->to < limit ? load->to : limit;
}

void fs_bar_add_load(const fs_bar *bar, const fs_bar_load *load, fs_load_terms *terms)
{
    double R0[12] = {0};
    simple_beam_forces(bar, load, R0);
    for (int i = 0; i < 12; i++)
        terms->R0[i] += R0[i];

    /* A prismatic member's integrands are polynomials, for which three points are exact. */
    fs_gauss_rule rule = fs_gauss(bar->profile ? FS_TAPER_POINTS : 3);
    fs_compliance c = fs_bar_compliance_at(bar, 0);
    for (double from = 0, to; from < bar->length; from = to) {
        to = fs_bar_load_next_edge(load, from, fs_bar_smooth_until(bar, from));
        for (int i = 0; i < rule.count; i++) {
            double x = from + rule.t[i] * (to - from);
            if (bar->profile)
                c = fs_bar_compliance_at(bar, x);
            add_work(bar, load, R0, &c, x, rule.weight[i] * (to - from), terms);
        }
    }
}
