/* Internal forces and displacements along a member, once its end forces R* and its nodes' displacements r*
 * are known. The beam's differential equations are integrated from the start to the end, in four steps:
 *
 * 1. Divide the member into pieces, as piece.c says.
 * 2. Statics. Starting from -R* at the start, under forces q and moments m per length,
 *
 *        dN/dx = -qx       dV/dx = -q       dT/dx = -mx       dM/dx = -sign V - m
 *
 *    and each point load makes a step. `sign` is that of the plane of bending (fs_bending).
 * 3. Deformation, as if the start were clamped. With the strains of compliance.c,
 *
 *        du/dx = ε       dφ/dx = κ       dw/dx = sign φ + γ
 *
 * 4. Add the rigid motion that brings the member to its nodes. An end that is released, or has a
 *    semi-rigid joint, thereby gets its own displacement, which is no unknown of the structure.
 *    Steps 3 and 4 are for the part between the faces of any rigid zones, which move with their nodes.
 *
 * On each piece every quantity is a polynomial in t = (x - from) / h, where h is the piece's length, so that
 * ∫ dx = h ∫ dt. This is exact for a prismatic member. On a taper the compliance is interpolated.
 * On a bed the load depends on the deflection, so that plane comes whole from bed.c. */
#include "element/member/field.h"

#include "base/memory.h"
#include "element/member/bed.h"
#include "element/member/compliance.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

/* Step 1: the pieces. */

static bool divide_into_pieces(fs_field *field, const fs_beam *beam, const fs_beam_load *loads, int count)
{
    field->count = 0;
    for (double from = 0, to; from < beam->length; from = to) {
        to = fs_piece_end(beam, loads, count, from);
        if (!FS_RESERVE(field->pieces, field->capacity, field->count + 1))
            return false;
        fs_piece *piece = &field->pieces[field->count++];
        piece->from = from;
        piece->to = to;
    }
    return true;
}

/* Turns a rate of change along a piece into the quantity itself: *running + factor ∫ rate dt. `running` comes
 * as the quantity's value at the piece's start, and leaves as that at its end. */
static void integrate_along(fs_polynomial *rate, double factor, double *running)
{
    fs_polynomial_integrate(rate, factor, *running);
    *running = fs_polynomial_at(rate, 1);
}

/* Step 2: statics. */

/* In the deflected position the tilted N carries N dw/dx of the transverse force, and V is the rest. */
static void take_tilted_axial_force_from_shear(fs_piece *piece, fs_bending b)
{
    double h = piece->to - piece->from;
    fs_polynomial dw_dt;
    fs_polynomial_derivative(&piece->of[FS_MOVE(b.w)], &dw_dt);
    fs_polynomial_add_product(&piece->of[FS_FORCE(b.w)], -1 / h, &piece->of[FS_FORCE(FS_U)], &dw_dt);
}

typedef enum { UNDEFLECTED, DEFLECTED } position;

static void integrate_forces(fs_field *field, const fs_beam *beam, const fs_beam_load *loads, int count,
                             const double R[12], position equilibrium_in)
{
    double S[FS_DIRECTIONS]; /* the internal forces at the point that has been reached */
    for (int d = 0; d < FS_DIRECTIONS; d++)
        S[d] = -R[d];
    for (int p = 0; p < field->count; p++) {
        fs_piece *piece = &field->pieces[p];
        double h = piece->to - piece->from;
        bool has_point_load = fs_pass_point_loads(loads, count, piece->from, S);
        piece->jump = has_point_load && piece->from > 0;

        /* Each force starts as the load in its direction, and is integrated where it stands. */
        fs_polynomial *force = &piece->of[FS_FORCE(0)];
        fs_sum_line_loads(loads, count, piece->from, piece->to, force);
        for (int plane = 0; plane < 2 && equilibrium_in == DEFLECTED; plane++) {
            int w = fs_bending_about(plane).w;
            fs_polynomial_add(&force[w], -beam->bed[plane], &piece->of[FS_MOVE(w)]);
        }
        for (int d = FS_U; d <= FS_PHI_X; d++) /* N, Vy, Vz and T */
            integrate_along(&force[d], -h, &S[d]);
        for (int plane = 0; plane < 2; plane++) { /* M = -∫ (m + sign V) dx */
            fs_bending b = fs_bending_about(plane);
            if (equilibrium_in == DEFLECTED)
                take_tilted_axial_force_from_shear(piece, b);
            fs_polynomial_add(&force[b.phi], b.sign, &force[b.w]);
            integrate_along(&force[b.phi], -h, &S[b.phi]);
        }
    }
}

/* Step 3: deformation. */

static void find_strains(const fs_piece *piece, const fs_beam *beam, const fs_beam_load *loads, int count,
                         fs_polynomial strain[FS_DIRECTIONS])
{
    fs_piece_law law;
    fs_find_piece_law(beam, loads, count, piece->from, piece->to, &law);
    for (int d = 0; d < FS_DIRECTIONS; d++) {
        strain[d].terms = 0;
        fs_polynomial_add(&strain[d], 1, &law.free_strain[d]);
        fs_polynomial_add_product(&strain[d], 1, &piece->of[FS_FORCE(d)], &law.compliance[d]);
    }
}

/* Integrates the strains as if the start were clamped. `tip` is where that brings the end. */
static void integrate_strains(fs_field *field, const fs_beam *beam, const fs_beam_load *loads, int count,
                              double tip[FS_DIRECTIONS])
{
    for (int d = 0; d < FS_DIRECTIONS; d++)
        tip[d] = 0;
    for (int p = 0; p < field->count; p++) {
        fs_piece *piece = &field->pieces[p];
        double h = piece->to - piece->from;

        /* Each displacement starts as the strain in its direction, and is integrated where it stands. */
        fs_polynomial *move = &piece->of[FS_MOVE(0)];
        find_strains(piece, beam, loads, count, move);
        integrate_along(&move[FS_U], h, &tip[FS_U]);
        integrate_along(&move[FS_PHI_X], h, &tip[FS_PHI_X]);
        for (int plane = 0; plane < 2; plane++) { /* φ = ∫ κ dx, then w = ∫ (γ + sign φ) dx */
            fs_bending b = fs_bending_about(plane);
            integrate_along(&move[b.phi], h, &tip[b.phi]);
            fs_polynomial_add(&move[b.w], b.sign, &move[b.phi]);
            integrate_along(&move[b.w], h, &tip[b.w]);
        }
    }
}

/* Step 4: the rigid motion. */

void fs_field_add_line(fs_field *field, int direction, double at_start, double slope)
{
    for (int p = 0; p < field->count; p++) {
        fs_piece *piece = &field->pieces[p];
        fs_polynomial *move = &piece->of[FS_MOVE(direction)];
        fs_polynomial_add_term(move, 0, at_start + slope * piece->from);
        fs_polynomial_add_term(move, 1, slope * (piece->to - piece->from));
    }
}

/* Along x* (d is FS_U) or about it (FS_PHI_X). */
static void attach_lengthwise(fs_field *field, const fs_beam *beam, int d, const double tip[FS_DIRECTIONS],
                              const double r[12])
{
    double start = r[d], end = r[FS_AT_END(d)];
    if (FS_HAS(beam->idle, d) || (d == FS_U && beam->keeps_length)) {
        /* No stiffness keeps the two ends together: spread their difference evenly. */
        double slope = (end - start - tip[d]) / fs_beam_clear_length(beam);
        fs_field_add_line(field, d, start - slope * beam->rigid[0], slope);
    } else if (FS_HAS(beam->released[0], d)) {
        fs_field_add_line(field, d, end - tip[d], 0);
    } else {
        fs_field_add_line(field, d, start, 0);
    }
}

/* The rotation of the member's own start, which behind a hinge or a semi-rigid joint is not the node's. */
static double start_rotation(const fs_beam *beam, int plane, const double tip[FS_DIRECTIONS],
                             const double r[12], const double R[12])
{
    fs_bending b = fs_bending_about(plane);
    if (fs_beam_release_count(beam, b.w) == 0) /* turn the member until its end meets the node */
        return b.sign * (r[FS_AT_END(b.w)] - r[b.w] - tip[b.w]) / fs_beam_clear_length(beam);

    /* An end slides, so the nodes fix no chord. An unhinged end turns with its node, less what its joint
     * gives. */
    int unhinged_end = FS_HAS(beam->released[0], b.phi) ? 1 : 0;
    int index = unhinged_end == 1 ? FS_AT_END(b.phi) : b.phi;
    double rotation = r[index];
    double joint_stiffness = beam->joint[unhinged_end][plane];
    if (joint_stiffness > 0)
        rotation -= R[index] / joint_stiffness;
    return unhinged_end == 1 ? rotation - tip[b.phi] : rotation;
}

static void attach_in_bending(fs_field *field, const fs_beam *beam, int plane,
                              const double tip[FS_DIRECTIONS], const double r[12], const double R[12])
{
    fs_bending b = fs_bending_about(plane);
    double phi = start_rotation(beam, plane, tip, r, R);
    double w = r[b.w];
    if (FS_HAS(beam->released[0], b.w)) /* the start slides: work back from the end */
        w = r[FS_AT_END(b.w)] - tip[b.w] - b.sign * phi * fs_beam_clear_length(beam);
    fs_field_add_line(field, b.phi, phi, 0);
    fs_field_add_line(field, b.w, w - b.sign * phi * beam->rigid[0], b.sign * phi);
}

/* Moves the pieces of one end's rigid zone with their node. Turns that end's r* and R* into those of the
 * face. */
static void attach_zone(fs_field *zone, const fs_beam *beam, int end, double r[FS_DIRECTIONS],
                        double R[FS_DIRECTIONS])
{
    if (zone->count == 0)
        return;
    const fs_piece *at_face = &zone->pieces[end == 0 ? zone->count - 1 : 0];
    for (int d = 0; d < FS_DIRECTIONS; d++) {
        for (int p = 0; p < zone->count; p++)
            zone->pieces[p].of[FS_MOVE(d)].terms = 0;
        fs_field_add_line(zone, d, r[d], 0);
        const fs_polynomial *force = &at_face->of[FS_FORCE(d)];
        R[d] = end == 0 ? -fs_polynomial_at(force, 1) : fs_polynomial_at(force, 0);
    }
    double node_x = end * beam->length;
    for (int plane = 0; plane < 2; plane++) {
        fs_bending b = fs_bending_about(plane);
        double slope = b.sign * r[b.phi];
        fs_field_add_line(zone, b.w, -slope * node_x, slope);
        r[b.w] += slope * (fs_beam_face(beam, end) - node_x);
    }
}

/* The pieces from `from` to `to`, as a field that owns nothing. */
static fs_field part_of(const fs_field *field, double from, double to)
{
    fs_field part = {.pieces = field->pieces};
    for (int p = 0; p < field->count; p++) {
        part.pieces += field->pieces[p].from < from;
        part.count += field->pieces[p].from >= from && field->pieces[p].from < to;
    }
    return part;
}

/* Steps 3 and 4. */
static void deform(fs_field *field, const fs_beam *beam, const fs_beam_load *loads, int count,
                   const double r_nodes[12], const double R_nodes[12])
{
    double a = fs_beam_face(beam, 0), b = fs_beam_face(beam, 1);
    fs_field zones[2] = {part_of(field, 0, a), part_of(field, b, beam->length)},
             between = part_of(field, a, b);
    double r[12], R[12], tip[FS_DIRECTIONS];
    memcpy(r, r_nodes, sizeof r);
    memcpy(R, R_nodes, sizeof R);
    for (int end = 0; end < 2; end++)
        attach_zone(&zones[end], beam, end, r + FS_DIRECTIONS * end, R + FS_DIRECTIONS * end);
    integrate_strains(&between, beam, loads, count, tip);
    attach_lengthwise(&between, beam, FS_U, tip, r);
    attach_lengthwise(&between, beam, FS_PHI_X, tip, r);
    for (int plane = 0; plane < 2; plane++)
        attach_in_bending(&between, beam, plane, tip, r, R);
}

bool fs_field_fill(fs_field *field, const fs_beam *beam, const fs_beam_load *loads, int count,
                   const double r[12], const double R[12])
{
    if (!divide_into_pieces(field, beam, loads, count))
        return false;
    integrate_forces(field, beam, loads, count, R, UNDEFLECTED);
    deform(field, beam, loads, count, r, R);
    for (int plane = 0; plane < 2; plane++)
        if (beam->bed[plane] > 0 &&
            !fs_bed_fill(&(fs_bedded_plane){beam, plane, loads, count}, r, field->pieces, field->count))
            return false;
    field->unknown = fs_field_unknown(beam, loads, count);
    return true;
}

void fs_field_balance_deflected(fs_field *field, const fs_beam *beam, const fs_beam_load *loads, int count,
                                const double R[12])
{
    integrate_forces(field, beam, loads, count, R, DEFLECTED);
}

static bool acts_in(const fs_beam_load *load, int direction)
{
    return load->q[direction] != 0 || load->q2[direction] != 0;
}

/* A force at an end goes straight into the node. */
static bool bends(const fs_beam *beam, const fs_beam_load *load, fs_bending b)
{
    bool at_an_end = load->kind == FS_POINT && (load->from == 0 || load->from == beam->length);
    return (acts_in(load, b.w) && !at_an_end) || acts_in(load, b.phi);
}

unsigned fs_field_unknown(const fs_beam *beam, const fs_beam_load *loads, int count)
{
    fs_compliance c = fs_beam_compliance_at(beam, 0); /* zero where J or I is not given */
    unsigned unknown = beam->idle & FS_BIT(FS_PHI_X);
    for (int i = 0; i < count; i++) {
        const fs_beam_load *load = &loads[i];
        if (load->kind == FS_HEAT)
            continue;
        if (c.per_force[FS_PHI_X] == 0 && acts_in(load, FS_PHI_X))
            unknown |= FS_BIT(FS_PHI_X);
        for (int plane = 0; plane < 2; plane++) {
            fs_bending b = fs_bending_about(plane);
            if (c.per_force[b.phi] == 0 && bends(beam, load, b))
                unknown |= FS_BIT(b.w) | FS_BIT(b.phi);
        }
    }
    return (unknown & beam->directions)
           << FS_MOVE(0); /* from directions to the quantities that move in them */
}

void fs_field_clear(fs_field *field)
{
    free(field->pieces);
    *field = (fs_field){0};
}

const fs_piece *fs_field_piece(const fs_field *field, double x, fs_side side)
{
    assert(field->count > 0); /* it has been filled */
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

void fs_bed_resultant(const fs_field *field, const fs_beam *beam, double S[FS_DIRECTIONS])
{
    memset(S, 0, sizeof(double[FS_DIRECTIONS]));
    for (int plane = 0; plane < 2; plane++) {
        fs_bending b = fs_bending_about(plane);
        for (const fs_piece *piece = field->pieces; piece < field->pieces + field->count; piece++) {
            const fs_polynomial *w = &piece->of[FS_MOVE(b.w)];
            double h = piece->to - piece->from;
            for (int n = 0; n < w->terms; n++) { /* ∫ tⁿ dt and ∫ x tⁿ dt */
                double force = -beam->bed[plane] * w->c[n] * h;
                S[b.w] += force / (n + 1);
                S[b.phi] += b.sign * force * (piece->from / (n + 1) + h / (n + 2));
            }
        }
    }
}

fs_extremes fs_field_extremes(const fs_field *field, int quantity, double tie)
{
    fs_extremes extremes = FS_NO_EXTREMES;
    for (const fs_piece *piece = field->pieces; piece < field->pieces + field->count; piece++)
        fs_extremes_add_polynomial(&extremes, &piece->of[quantity], piece->from, piece->to, tie);
    return extremes;
}
