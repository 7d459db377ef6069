/* A piece ends wherever a load or a rigid zone begins or ends, and where a taper or a bed needs it. On each,
 * loads and compliances are polynomials in t = (x - from) / (to - from). A prismatic member's compliance is a
 * constant; a taper's is the polynomial through its values at the Gauss points. */
#include "element/member/piece.h"

#include "element/member/compliance.h"

#include <math.h>

#define BED_STEP 0.5 /* s h: the series of bed.c then reach round-off */

double fs_piece_end(const fs_beam *beam, const fs_beam_load *loads, int count, double x)
{
    double end = fs_beam_smooth_until(beam, x);
    for (int i = 0; i < count; i++)
        end = fs_beam_load_next_edge(&loads[i], x, end);
    if (!fs_beam_has_bed(beam) || fs_piece_is_rigid(beam, x))
        return end;
    double pieces = ceil((end - x) * fs_bed_wave_number(beam, x) / BED_STEP);
    return pieces > 1 ? x + (end - x) / pieces : end;
}

bool fs_piece_is_rigid(const fs_beam *beam, double x)
{
    return x < fs_beam_face(beam, 0) || x >= fs_beam_face(beam, 1);
}

bool fs_pass_point_loads(const fs_beam_load *loads, int count, double x, double S[FS_DIRECTIONS])
{
    bool any = false;
    for (int i = 0; i < count; i++) {
        const fs_beam_load *load = &loads[i];
        if (load->kind != FS_POINT || load->from != x)
            continue;
        for (int d = 0; d < FS_DIRECTIONS; d++) {
            S[d] -= load->q[d];
            any |= load->q[d] != 0;
        }
    }
    return any;
}

/* A load covers a piece wholly or not at all. */
void fs_sum_line_loads(const fs_beam_load *loads, int count, double from, double to,
                       fs_polynomial q[FS_DIRECTIONS])
{
    for (int d = 0; d < FS_DIRECTIONS; d++)
        q[d].terms = 0;
    for (int i = 0; i < count; i++) {
        const fs_beam_load *load = &loads[i];
        if (load->kind != FS_LINE || load->from > from || load->to < to)
            continue;
        /* The load is c0 + c1 s + c2 s² over its own stretch, and on this piece s = s0 + share t. */
        double stretch = load->to - load->from;
        double s0 = (from - load->from) / stretch;
        double share = (to - from) / stretch;
        for (int d = 0; d < FS_DIRECTIONS; d++) {
            double c[3];
            fs_line_load_terms(load, d, c);
            fs_polynomial_add_term(&q[d], 0, c[0] + s0 * (c[1] + s0 * c[2]));
            fs_polynomial_add_term(&q[d], 1, share * (c[1] + 2 * s0 * c[2]));
            fs_polynomial_add_term(&q[d], 2, share * share * c[2]);
        }
    }
}

/* The temperatures that strain the member, by direction. Returns the free strain beside them. */
static double sum_heat(const fs_beam_load *loads, int count, double heat[FS_DIRECTIONS])
{
    double strain = 0;
    for (int d = 0; d < FS_DIRECTIONS; d++)
        heat[d] = 0;
    for (int i = 0; i < count; i++) {
        if (loads[i].kind != FS_HEAT)
            continue;
        strain += loads[i].strain;
        for (int d = 0; d < FS_DIRECTIONS; d++)
            heat[d] += fs_heat_for(&loads[i], d);
    }
    return strain;
}

void fs_find_piece_law(const fs_beam *beam, const fs_beam_load *loads, int count, double from, double to,
                       fs_piece_law *law)
{
    int points = beam->profile ? FS_TAPER_POINTS : 1;
    if (fs_piece_is_rigid(beam, from))
        points = 0;
    const double *t = fs_gauss(FS_TAPER_POINTS).t;
    double heat[FS_DIRECTIONS], strain = sum_heat(loads, count, heat);
    double per_force[FS_DIRECTIONS][FS_TAPER_POINTS], free_strain[FS_DIRECTIONS][FS_TAPER_POINTS];
    for (int i = 0; i < points; i++) {
        fs_compliance c = fs_beam_compliance_at(beam, from + t[i] * (to - from));
        for (int d = 0; d < FS_DIRECTIONS; d++) {
            per_force[d][i] = d == FS_U && beam->keeps_length ? 0 : c.per_force[d];
            free_strain[d][i] = c.per_degree[d] * heat[d];
        }
        free_strain[FS_U][i] += strain;
    }
    for (int d = 0; d < FS_DIRECTIONS; d++) {
        fs_polynomial_through(t, per_force[d], points, &law->compliance[d]);
        fs_polynomial_through(t, free_strain[d], points, &law->free_strain[d]);
    }
}
