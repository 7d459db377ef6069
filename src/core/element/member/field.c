#include "element/member/field.h"

#include "base/memory.h"
#include "element/member/compliance.h"

#include <math.h>
#include <stdlib.h>

static bool divide(fs_field *field, const fs_beam *beam, const fs_beam_load *loads, int count)
{
    field->count = 0;
    for (double from = 0, to; from < beam->length; from = to) {
        to = fs_beam_smooth_until(beam, from);
        for (int i = 0; i < count; i++)
            to = fs_beam_load_next_edge(&loads[i], from, to);
        if (!FS_RESERVE(field->pieces, field->capacity, field->count + 1))
            return false;
        fs_piece *piece = &field->pieces[field->count++];
        piece->from = from;
        piece->to = to;
    }
    return true;
}

/* Takes the point loads at the piece's start from S, and leaves the line loads in its force polynomials. */
static void load_piece(fs_piece *piece, const fs_beam_load *loads, int count, double S[FS_DIRECTIONS])
{
    piece->jump = false;
    for (int d = 0; d < FS_DIRECTIONS; d++)
        piece->of[FS_FORCE(d)].terms = 0;
    for (int i = 0; i < count; i++) {
        const fs_beam_load *load = &loads[i];
        if (load->kind == FS_POINT && load->from == piece->from) {
            for (int d = 0; d < FS_DIRECTIONS; d++) {
                S[d] -= load->q[d];
                piece->jump |= piece->from > 0 && load->q[d] != 0;
            }
        } else if (load->kind == FS_LINE && load->from <= piece->from && load->to >= piece->to) {
            /* The load's own parameter is t0 + h t. */
            double stretch = load->to - load->from;
            double t0 = (piece->from - load->from) / stretch, h = (piece->to - piece->from) / stretch;
            for (int d = 0; d < FS_DIRECTIONS; d++) {
                double c[3];
                fs_line_load_terms(load, d, c);
                fs_polynomial *q = &piece->of[FS_FORCE(d)];
                fs_polynomial_add_term(q, 0, c[0] + t0 * (c[1] + t0 * c[2]));
                fs_polynomial_add_term(q, 1, h * (c[1] + 2 * t0 * c[2]));
                fs_polynomial_add_term(q, 2, h * h * c[2]);
            }
        }
    }
}

/* Statics, from the start: dS/dx = -q, and dM/dx = -sign V - m. */
static void balance(fs_field *field, const fs_beam_load *loads, int count, const double R[12], bool deflected)
{
    double S[FS_DIRECTIONS];
    for (int d = 0; d < FS_DIRECTIONS; d++)
        S[d] = -R[d];
    for (fs_piece *piece = field->pieces; piece < field->pieces + field->count; piece++) {
        double h = piece->to - piece->from;
        load_piece(piece, loads, count, S);
        for (int d = FS_U; d <= FS_PHI_X; d++) {
            fs_polynomial_integrate(&piece->of[FS_FORCE(d)], -h, S[d]);
            S[d] = fs_polynomial_at(&piece->of[FS_FORCE(d)], 1);
        }
        for (int plane = 0; plane < 2; plane++) {
            fs_bending b = fs_bending_about(plane);
            fs_polynomial *V = &piece->of[FS_FORCE(b.w)], *M = &piece->of[FS_FORCE(b.phi)];
            if (deflected) { /* the tilted N carries N dw/dx of the transverse force */
                fs_polynomial slope;
                fs_polynomial_derivative(&piece->of[FS_MOVE(b.w)], &slope);
                fs_polynomial_add_product(V, -1 / h, &piece->of[FS_FORCE(FS_U)], &slope);
            }
            fs_polynomial_add(M, b.sign, V);
            fs_polynomial_integrate(M, -h, S[b.phi]);
            S[b.phi] = fs_polynomial_at(M, 1);
        }
    }
}

/* Leaves the strains in the piece's displacement polynomials. */
static void strain_piece(fs_piece *piece, const fs_beam *beam, const double heat[FS_DIRECTIONS])
{
    int points = beam->profile ? FS_TAPER_POINTS : 1;
    const double *t = fs_gauss(FS_TAPER_POINTS).t;
    double per_force[FS_DIRECTIONS][FS_TAPER_POINTS], thermal[FS_DIRECTIONS][FS_TAPER_POINTS];
    for (int i = 0; i < points; i++) {
        fs_compliance c = fs_beam_compliance_at(beam, piece->from + t[i] * (piece->to - piece->from));
        for (int d = 0; d < FS_DIRECTIONS; d++) {
            per_force[d][i] = c.per_force[d];
            thermal[d][i] = c.per_degree[d] * heat[d];
        }
    }
    for (int d = 0; d < FS_DIRECTIONS; d++) {
        fs_polynomial compliance, *strain = &piece->of[FS_MOVE(d)];
        fs_polynomial_through(t, per_force[d], points, &compliance);
        fs_polynomial_through(t, thermal[d], points, strain);
        fs_polynomial_add_product(strain, 1, &piece->of[FS_FORCE(d)], &compliance);
    }
}

/* Integrates the strains as if the start were clamped; `tip` is where that brings the end. */
static void deform(fs_field *field, const fs_beam *beam, const fs_beam_load *loads, int count,
                   double tip[FS_DIRECTIONS])
{
    double heat[FS_DIRECTIONS] = {0};
    for (int i = 0; i < count; i++)
        for (int d = 0; d < FS_DIRECTIONS && loads[i].kind == FS_HEAT; d++)
            heat[d] += fs_heat_for(&loads[i], d);

    for (fs_piece *piece = field->pieces; piece < field->pieces + field->count; piece++) {
        strain_piece(piece, beam, heat);
        for (int d = FS_PHI_Z; d >= FS_U; d--) { /* rotations first: dw/dx = sign φ + shear strain */
            fs_polynomial *move = &piece->of[FS_MOVE(d)];
            if (d == FS_V || d == FS_W) {
                fs_bending b = fs_bending_about(d == FS_W ? FS_ABOUT_Y : FS_ABOUT_Z);
                fs_polynomial_add(move, b.sign, &piece->of[FS_MOVE(b.phi)]);
            }
            fs_polynomial_integrate(move, piece->to - piece->from, tip[d]);
            tip[d] = fs_polynomial_at(move, 1);
        }
    }
}

static void add_straight(fs_field *field, int direction, double start, double slope)
{
    for (fs_piece *piece = field->pieces; piece < field->pieces + field->count; piece++) {
        fs_polynomial_add_term(&piece->of[FS_MOVE(direction)], 0, start + slope * piece->from);
        fs_polynomial_add_term(&piece->of[FS_MOVE(direction)], 1, slope * (piece->to - piece->from));
    }
}

/* Adds the rigid motion that brings the deformed member to its nodes wherever it is joined to them. */
static void attach(fs_field *field, const fs_beam *beam, const double tip[FS_DIRECTIONS], const double r[12],
                   const double R[12])
{
    double l = beam->length;
    for (int d = FS_U; d <= FS_PHI_X; d += FS_PHI_X) {
        if (FS_HAS(beam->idle, d))
            add_straight(field, d, r[d], (r[d + 6] - r[d] - tip[d]) / l);
        else
            add_straight(field, d, FS_HAS(beam->released[0], d) ? r[d + 6] - tip[d] : r[d], 0);
    }
    for (int plane = 0; plane < 2; plane++) {
        fs_bending b = fs_bending_about(plane);
        double phi = b.sign * (r[b.w + 6] - r[b.w] - tip[b.w]) / l;
        if (FS_HAS(beam->released[0] | beam->released[1],
                   b.w)) { /* no chord: a joined end gives the rotation */
            int end = (int)FS_HAS(beam->released[0], b.phi), at = 6 * end + b.phi;
            double joint = beam->joint[end][plane];
            phi = r[at] - (joint > 0 ? R[at] / joint : 0) - end * tip[b.phi];
        }
        double w = FS_HAS(beam->released[0], b.w) ? r[b.w + 6] - tip[b.w] - b.sign * phi * l : r[b.w];
        add_straight(field, b.phi, phi, 0);
        add_straight(field, b.w, w, b.sign * phi);
    }
}

static bool bends(const fs_beam *beam, const fs_beam_load *load, fs_bending b)
{
    bool at_an_end = load->kind == FS_POINT && (load->from == 0 || load->from == beam->length);
    bool force = load->q[b.w] != 0 || load->q2[b.w] != 0;
    return (force && !at_an_end) || load->q[b.phi] != 0 || load->q2[b.phi] != 0;
}

unsigned fs_field_unknown(const fs_beam *beam, const fs_beam_load *loads, int count)
{
    fs_compliance c = fs_beam_compliance_at(beam, 0);
    unsigned unknown = beam->idle & FS_BIT(FS_PHI_X);
    for (int i = 0; i < count; i++) {
        const fs_beam_load *load = &loads[i];
        if (load->kind == FS_HEAT)
            continue;
        if (c.per_force[FS_PHI_X] == 0 && (load->q[FS_PHI_X] != 0 || load->q2[FS_PHI_X] != 0))
            unknown |= FS_BIT(FS_PHI_X);
        for (int plane = 0; plane < 2; plane++) {
            fs_bending b = fs_bending_about(plane);
            if (c.per_force[b.phi] == 0 && bends(beam, load, b))
                unknown |= FS_BIT(b.w) | FS_BIT(b.phi);
        }
    }
    return (unknown & beam->directions) << FS_MOVE(0);
}

bool fs_field_fill(fs_field *field, const fs_beam *beam, const fs_beam_load *loads, int count,
                   const double r[12], const double R[12])
{
    if (!divide(field, beam, loads, count))
        return false;
    double tip[FS_DIRECTIONS] = {0};
    balance(field, loads, count, R, false);
    deform(field, beam, loads, count, tip);
    attach(field, beam, tip, r, R);
    field->unknown = fs_field_unknown(beam, loads, count);
    return true;
}

void fs_field_balance_deflected(fs_field *field, const fs_beam_load *loads, int count, const double R[12])
{
    balance(field, loads, count, R, true);
}

void fs_field_clear(fs_field *field)
{
    free(field->pieces);
    *field = (fs_field){0};
}

const fs_piece *fs_field_piece(const fs_field *field, double x, fs_side side)
{
    int low = 0, high = field->count - 1;
    while (low < high) {
        int middle = (low + high) / 2;
        double to = field->pieces[middle].to;
        if (x < to || (x == to && side == FS_BEFORE))
            high = middle;
        else
            low = middle + 1;
    }
    return &field->pieces[low];
}

void fs_field_at(const fs_field *field, double x, fs_side side, double values[FS_QUANTITIES])
{
    const fs_piece *piece = fs_field_piece(field, x, side);
    double t = (x - piece->from) / (piece->to - piece->from);
    for (int i = 0; i < FS_QUANTITIES; i++)
        values[i] = fs_polynomial_at(&piece->of[i], t);
}

void fs_extremes_add(fs_extremes *extremes, double value, double at, double tie)
{
    if (value < extremes->min - tie)
        extremes->min_at = at;
    if (value > extremes->max + tie)
        extremes->max_at = at;
    if (value < extremes->min || isnan(value))
        extremes->min = value;
    if (value > extremes->max || isnan(value))
        extremes->max = value;
}

void fs_extremes_add_polynomial(fs_extremes *extremes, const fs_polynomial *p, double from, double to,
                                double tie)
{
    fs_polynomial slope;
    double roots[FS_MAX_TERMS];
    fs_polynomial_derivative(p, &slope);
    int count = fs_polynomial_roots(&slope, roots);
    double at_end = fs_polynomial_at(p, 1);
    fs_extremes_add(extremes, fs_polynomial_at(p, 0), from, tie);
    for (int i = 0; i < count; i++) {
        /* Round-off moves a level end's root a little way in. */
        double value = fs_polynomial_at(p, roots[i]);
        if (roots[i] < 0.99 || fabs(value - at_end) > tie)
            fs_extremes_add(extremes, value, from + roots[i] * (to - from), tie);
    }
    fs_extremes_add(extremes, at_end, to, tie);
}

fs_extremes fs_field_extremes(const fs_field *field, int quantity, double tie)
{
    fs_extremes extremes = FS_NO_EXTREMES;
    for (const fs_piece *piece = field->pieces; piece < field->pieces + field->count; piece++)
        fs_extremes_add_polynomial(&extremes, &piece->of[quantity], piece->from, piece->to, tie);
    return extremes;
}
