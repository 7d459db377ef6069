/* What a load does to the simple beam.
 *
 * Statics gives the reactions R0 and, at each x, the internal forces of the part to the left. The section's
 * compliance turns those into strains: ε = N/EA, γ = V/GAs, κ = M/EI. Heat gives its strains directly.
 * Virtual work against unit end forces then gives the end movements. With ξ = x/l:
 *
 *     δ0 = ∫ ε dx       θ0a = ∫ (-(1 - ξ) κ - sign γ/l) dx       θ0b = ∫ (ξ κ - sign γ/l) dx
 *
 * and the twist as δ0. They are integrated by Gauss's rule between the points where the load or the section
 * has a kink, so one route serves every load and every taper. With rigid zones, x and l are those of the part
 * between their faces, and what stands on a zone goes straight to its node.
 *
 * Source: δ0, φ_ab and φ_ba of the textbook's "Plane members" (docs/method.md). */
#include "element/member/beam_load.h"

#include "element/gauss.h"
#include "element/member/compliance.h"

#include <math.h>

/* On a prismatic member M is at most a quartic, under a parabolic load. Times ξ that is of degree 5, for
 * which three points are exact. */
enum { PRISMATIC_POINTS = 3 };

int fs_beam_weight(const fs_beam *beam, const double g[3], fs_beam_load loads[3])
{
    int count = 0; /* a load for each haunch, and one between them */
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
    /* q (1 - t) + q2 t + 4 bow t (1 - t). Only forces have a bow. */
    double parabola = direction <= FS_W ? 4 * load->bow[direction] : 0;
    c[0] = load->q[direction];
    c[1] = load->q2[direction] - load->q[direction] + parabola;
    c[2] = -parabola;
}

double fs_heat_for(const fs_beam_load *load, int direction)
{
    switch (direction) {
    case FS_U:
        return load->q[FS_U];
    case FS_PHI_Y: /* a difference across z* bends about y* */
        return load->q[FS_W];
    case FS_PHI_Z:
        return load->q[FS_V];
    default:
        return 0;
    }
}

double fs_free_elongation(const fs_beam *beam, const fs_beam_load *loads, int count)
{
    double strain = 0;
    for (int i = 0; i < count; i++)
        if (loads[i].kind == FS_HEAT)
            strain += beam->alpha * loads[i].q[FS_U] + loads[i].strain;
    return strain * fs_beam_clear_length(beam);
}

double fs_beam_load_next_edge(const fs_beam_load *load, double x, double limit)
{
    double edge = limit;
    if (load->kind != FS_HEAT && load->from > x)
        edge = load->from;
    else if (load->kind == FS_LINE && load->to > x)
        edge = load->to;
    return edge < limit ? edge : limit;
}

/* Of the part of a line load on [0, x]: S = ∫ q ds, and across the member first_moment = ∫ q (x - s) ds. */
static void integrate_line_load(const fs_beam_load *load, double x, double S[FS_DIRECTIONS],
                                double first_moment[3])
{
    double covered = (x < load->to ? x : load->to) - load->from;
    double beyond = x - load->from - covered; /* from the end of that part to x */
    double t = covered / (load->to - load->from);
    for (int d = 0; d < FS_DIRECTIONS; d++) {
        double c[3];
        fs_line_load_terms(load, d, c);
        /* covered (c0 + c1 t/2 + c2 t²/3) */
        S[d] = covered * (c[0] + t * (c[1] / 2 + t * c[2] * (1.0 / 3)));
        if (d == FS_V || d == FS_W) {
            /* covered² (c0/2 + c1 t/6 + c2 t²/12) */
            double about_its_end = covered * covered * (c[0] / 2 + t * (c[1] + t * c[2] / 2) / 6);
            first_moment[d] = S[d] * beyond + about_its_end;
        }
    }
}

void fs_beam_load_resultant(const fs_beam_load *load, double x, double S[FS_DIRECTIONS])
{
    for (int d = 0; d < FS_DIRECTIONS; d++)
        S[d] = 0;
    if (load->kind == FS_HEAT || x < load->from)
        return;
    double first_moment[3] = {0}; /* each force times its distance from x */
    if (load->kind == FS_POINT) {
        for (int d = 0; d < FS_DIRECTIONS; d++)
            S[d] = load->q[d];
        for (int d = FS_V; d <= FS_W; d++)
            first_moment[d] = S[d] * (x - load->from);
    } else if (load->to > load->from) {
        integrate_line_load(load, x, S, first_moment);
    }
    S[FS_PHI_Y] += first_moment[FS_W];
    S[FS_PHI_Z] -= first_moment[FS_V];
}

/* Moments about the end give the start's reaction, and the sum of forces gives the end's. */
static void simple_beam_forces(const fs_beam *beam, const fs_beam_load *load, double R0[12])
{
    double total[FS_DIRECTIONS];
    fs_beam_load_resultant(load, fs_beam_face(beam, 1), total);
    R0[FS_U] = -total[FS_U];
    R0[FS_PHI_X] = -total[FS_PHI_X];
    for (int plane = 0; plane < 2; plane++) {
        fs_bending b = fs_bending_about(plane);
        R0[b.w] = b.sign * total[b.phi] / fs_beam_clear_length(beam);
        R0[FS_AT_END(b.w)] = -total[b.w] - R0[b.w];
    }
}

/* The simple beam's strains at x, where its compliance is c and its reactions are R0. */
static void strains_at(const fs_beam *beam, const fs_beam_load *load, const double R0[12],
                       const fs_compliance *c, double x, double strain[FS_DIRECTIONS])
{
    if (load->kind == FS_HEAT) {
        for (int d = 0; d < FS_DIRECTIONS; d++)
            strain[d] = fs_heat_for(load, d) * c->per_degree[d];
        strain[FS_U] += load->strain;
        return;
    }
    /* The internal forces balance what acts to the left of x: the load there, and the start's reaction. */
    double left[FS_DIRECTIONS];
    fs_beam_load_resultant(load, x, left);
    left[FS_PHI_Y] += R0[FS_W] * (x - beam->rigid[0]);
    left[FS_PHI_Z] -= R0[FS_V] * (x - beam->rigid[0]);
    for (int d = 0; d < FS_DIRECTIONS; d++)
        strain[d] = -(left[d] + R0[d]) * c->per_force[d];
}

/* Virtual work of a length dx at x: its strains against the forces that unit end forces cause there. */
static void add_virtual_work(const fs_beam *beam, const fs_beam_load *load,
                             const double strain[FS_DIRECTIONS], double x, double dx, fs_load_terms *terms)
{
    /* A slack member is free to grow. One that keeps its length moves its nodes apart instead. */
    if (load->kind != FS_HEAT || !(FS_HAS(beam->idle, FS_U) || beam->keeps_length))
        terms->delta0 += dx * strain[FS_U];
    terms->twist0 += dx * strain[FS_PHI_X];
    double l = fs_beam_clear_length(beam), xi = (x - beam->rigid[0]) / l;
    for (int plane = 0; plane < 2; plane++) {
        fs_bending b = fs_bending_about(plane);
        double shear = -b.sign * strain[b.w] / l;
        terms->theta0[plane][0] += dx * (shear - (1 - xi) * strain[b.phi]);
        terms->theta0[plane][1] += dx * (shear + xi * strain[b.phi]);
    }
}

static void load_simple_beam(const fs_beam *beam, const fs_beam_load *load, fs_load_terms *terms)
{
    double R0[12] = {0};
    simple_beam_forces(beam, load, R0);
    for (int i = 0; i < 12; i++)
        terms->R0[i] += R0[i];

    fs_gauss_rule rule = fs_gauss(beam->profile ? FS_TAPER_POINTS : PRISMATIC_POINTS);
    fs_compliance c = fs_beam_compliance_at(beam, 0);
    for (double from = fs_beam_face(beam, 0), to; from < fs_beam_face(beam, 1); from = to) {
        to = fs_beam_load_next_edge(load, from, fs_beam_smooth_until(beam, from));
        for (int i = 0; i < rule.count; i++) {
            double x = from + rule.t[i] * (to - from);
            if (beam->profile)
                c = fs_beam_compliance_at(beam, x);
            double strain[FS_DIRECTIONS];
            strains_at(beam, load, R0, &c, x, strain);
            add_virtual_work(beam, load, strain, x, rule.weight[i] * (to - from), terms);
        }
    }
}

/* The part of a line load between two places; it has no length if it lies outside them. */
static fs_beam_load part_between(const fs_beam_load *load, double from, double to)
{
    fs_beam_load part = *load;
    part.from = fmax(load->from, from);
    part.to = fmin(load->to, to);
    double stretch = load->to - load->from;
    double t1 = (part.from - load->from) / stretch, t2 = (part.to - load->from) / stretch;
    for (int d = 0; d < FS_DIRECTIONS; d++) {
        double c[3];
        fs_line_load_terms(load, d, c);
        part.q[d] = c[0] + t1 * (c[1] + t1 * c[2]);
        part.q2[d] = c[0] + t2 * (c[1] + t2 * c[2]);
        if (d <= FS_W)
            part.bow[d] *= (t2 - t1) * (t2 - t1);
    }
    return part;
}

static void load_zone(const fs_beam *beam, const fs_beam_load *load, int end, fs_load_terms *terms)
{
    double S[FS_DIRECTIONS], x = end == 0 ? beam->rigid[0] : beam->length;
    fs_beam_load_resultant(load, x, S);
    for (int plane = 0; plane < 2 && end == 0; plane++) { /* from the face back to the node */
        fs_bending b = fs_bending_about(plane);
        S[b.phi] += b.sign * x * S[b.w];
    }
    for (int d = 0; d < FS_DIRECTIONS; d++)
        terms->R_zones[FS_DIRECTIONS * end + d] -= S[d];
}

void fs_beam_add_load(const fs_beam *beam, const fs_beam_load *load, fs_load_terms *terms)
{
    double a = fs_beam_face(beam, 0), b = fs_beam_face(beam, 1);
    if (load->kind == FS_LINE && (load->from < a || load->to > b)) {
        fs_beam_load on_start = part_between(load, 0, a), on_end = part_between(load, b, beam->length);
        fs_beam_load between = part_between(load, a, b);
        load_zone(beam, &on_start, 0, terms);
        load_zone(beam, &on_end, 1, terms);
        load_simple_beam(beam, &between, terms);
    } else if (load->kind == FS_POINT && (load->from < a || load->from > b)) {
        load_zone(beam, load, load->from > b, terms);
    } else {
        load_simple_beam(beam, load, terms);
    }
}
