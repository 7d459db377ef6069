/* The member's stiffness and primary forces, by the force method with a simple beam as the released
 * structure.
 *
 * 1. Virtual work gives the simple beam's flexibilities. With ξ = x/l:
 *
 *        δ1 = ∫ dx/EA            α_ab = ∫ (1 - ξ)²/EI dx + s       β = ∫ ξ (1 - ξ)/EI dx - s
 *        s = ∫ dx/(G As l²)      α_ba = ∫ ξ²/EI dx + s
 *
 * 2. In each plane of bending, the end moments M = (Ma, Mb) turn the ends from the chord by
 *
 *        θ = F M + θ0,    F = | α_ab   -β   |
 *                             |  -β    α_ba |
 *
 *    where θ0 is what the loads do (beam_load.c). A semi-rigid joint adds 1/kφ to its end's α.
 *
 * 3. So M = k (θ - θ0). Without releases k = F⁻¹; with them, F is inverted over the end moments that
 *    are still possible. θ = A r* follows from the nodes' displacements, which gives k* = Aᵀ k A.
 *    Holding the nodes, θ = 0, gives the primary forces.
 *
 * Stretching and twisting are the same with one force each: k = 1/δ1, and δ0 + δ1 Xb = 0.
 *
 * With rigid zones the simple beam spans between their faces, which move by w + sign φ x from their nodes. A
 * plane with a bed has no simple beam, and is left to bed.c.
 *
 * Source: the textbook's "Plane members" (docs/method.md), whose Tables 8.1 and 8.3 are the prismatic case.
 * Shear deformation, semi-rigid joints and sliding ends are added here. */
#include "element/member/beam.h"

#include "element/gauss.h"
#include "element/member/bed.h"
#include "element/member/compliance.h"

#include <assert.h>
#include <float.h>
#include <math.h>
#include <string.h>

/* Unit end moments cause moments of 1 - ξ and ξ. These are the mean values of their products over a slice. */
typedef struct {
    double aa, bb, ab; /* (1 - ξ)², ξ², ξ (1 - ξ) */
} moment_products;

/* Adds a length dx of the section at x. */
static void add_slice(const fs_beam *beam, double x, double dx, moment_products mean, fs_flexibility *f)
{
    fs_compliance c = fs_beam_compliance_at(beam, x);
    double l = fs_beam_clear_length(beam);
    f->delta1 += dx * c.per_force[FS_U];
    f->twist += dx * c.per_force[FS_PHI_X];
    for (int plane = 0; plane < 2; plane++) {
        fs_bending b = fs_bending_about(plane);
        double bending = dx * c.per_force[b.phi];
        double shear = dx * c.per_force[b.w] / (l * l);
        f->bending[plane].alpha_ab += bending * mean.aa + shear;
        f->bending[plane].alpha_ba += bending * mean.bb + shear;
        f->bending[plane].beta += bending * mean.ab - shear;
    }
}

fs_flexibility fs_beam_flexibility(const fs_beam *beam)
{
    fs_flexibility f = {0};
    double l = fs_beam_clear_length(beam);
    if (!beam->profile) { /* prismatic: the whole member is one slice */
        add_slice(beam, 0, l, (moment_products){.aa = 1.0 / 3, .bb = 1.0 / 3, .ab = 1.0 / 6}, &f);
        return f;
    }
    fs_gauss_rule rule = fs_gauss(FS_TAPER_POINTS);
    for (double from = fs_beam_face(beam, 0), to; from < fs_beam_face(beam, 1); from = to) {
        to = fs_beam_smooth_until(beam, from);
        for (int i = 0; i < rule.count; i++) {
            double x = from + rule.t[i] * (to - from);
            double xi = (x - beam->rigid[0]) / l;
            moment_products here = {.aa = (1 - xi) * (1 - xi), .bb = xi * xi, .ab = xi * (1 - xi)};
            add_slice(beam, x, rule.weight[i] * (to - from), here, &f);
        }
    }
    return f;
}

/* The simple beam in one plane of bending. */
typedef struct {
    double F[2][2]; /* θ = F M, with the joints' flexibility */
    double k[2][2]; /* M = k θ, over the moments that the releases allow */
} simple_beam;

/* k = F⁻¹, arranged so that no product of two flexibilities can overflow. */
static void invert_flexibility(simple_beam *simple)
{
    double alpha_ab = simple->F[0][0], alpha_ba = simple->F[1][1], beta = -simple->F[0][1];
    double carry_over_ab = beta / alpha_ba; /* Mb / Ma while the end is held: 1/2 if prismatic */
    double carry_over_ba = beta / alpha_ab;
    simple->k[0][0] = 1 / (alpha_ab - beta * carry_over_ab);
    simple->k[1][1] = 1 / (alpha_ba - beta * carry_over_ba);
    simple->k[0][1] = simple->k[1][0] = simple->k[0][0] * carry_over_ab;
}

/* One release leaves one pattern z of end moments, and k = z zᵀ / (zᵀ F z). A hinge makes its own moment
 * zero. A sliding end allows no shear force, so that Ma = -Mb. */
static void invert_over_one_pattern(simple_beam *simple, bool hinge_at_start, bool hinge_at_end)
{
    double alpha_ab = simple->F[0][0], alpha_ba = simple->F[1][1], beta = -simple->F[0][1];
    double z[2] = {hinge_at_start ? 0 : 1, hinge_at_end ? 0 : -1};
    double flexibility = z[0] * z[0] * alpha_ab + z[1] * z[1] * alpha_ba - 2 * z[0] * z[1] * beta;
    for (int i = 0; i < 2; i++)
        for (int j = 0; j < 2; j++)
            simple->k[i][j] = z[i] * z[j] / flexibility;
}

static simple_beam simple_beam_of(const fs_beam *beam, const fs_flexibility *f, int plane)
{
    fs_bending b = fs_bending_about(plane);
    double beta = f->bending[plane].beta;
    simple_beam simple = {.F = {{f->bending[plane].alpha_ab, -beta}, {-beta, f->bending[plane].alpha_ba}}};
    for (int end = 0; end < 2; end++)
        if (beam->joint[end][plane] > 0)
            simple.F[end][end] += 1 / beam->joint[end][plane];

    int releases = fs_beam_release_count(beam, b.w) + fs_beam_release_count(beam, b.phi);
    if (releases == 0)
        invert_flexibility(&simple);
    else if (releases == 1)
        invert_over_one_pattern(&simple, FS_HAS(beam->released[0], b.phi), FS_HAS(beam->released[1], b.phi));
    return simple; /* two releases leave the member statically determinate, and k = 0 */
}

/* Stretching (d is FS_U) or twisting (FS_PHI_X). */
static void add_lengthwise_stiffness(const fs_beam *beam, int d, double flexibility, double k[12][12])
{
    if (!FS_HAS(beam->directions, d) || FS_HAS(beam->idle, d) || fs_beam_release_count(beam, d) > 0)
        return;
    k[d][d] = k[FS_AT_END(d)][FS_AT_END(d)] = 1 / flexibility;
    k[d][FS_AT_END(d)] = k[FS_AT_END(d)][d] = -1 / flexibility;
}

/* k* = Aᵀ k A. A takes (wa, φa, wb, φb) to θ: each end's rotation less that of the chord. */
static void add_bending_stiffness(const fs_beam *beam, const fs_flexibility *flexibility, int plane,
                                  double k[12][12])
{
    fs_bending b = fs_bending_about(plane);
    simple_beam simple = simple_beam_of(beam, flexibility, plane);
    double l = fs_beam_clear_length(beam), chord = b.sign / l;
    double start = beam->rigid[0] / l,
           end = beam->rigid[1] / l; /* how far a node's rotation turns the chord back */
    double A[2][4] = {{chord, 1 + start, -chord, end}, {chord, start, -chord, 1 + end}};
    int index[4] = {b.w, b.phi, FS_AT_END(b.w), FS_AT_END(b.phi)};
    for (int j = 0; j < 4; j++) {
        /* The end moments under a unit displacement j. */
        double Ma = simple.k[0][0] * A[0][j] + simple.k[0][1] * A[1][j];
        double Mb = simple.k[1][0] * A[0][j] + simple.k[1][1] * A[1][j];
        for (int i = 0; i <= j; i++) {
            double entry = A[0][i] * Ma + A[1][i] * Mb + 0.0; /* -0 + 0 is 0 */
            k[index[i]][index[j]] = k[index[j]][index[i]] = entry;
        }
    }
}

static void add_bedded_stiffness(const fs_beam *beam, int plane, double k[12][12])
{
    fs_bending b = fs_bending_about(plane);
    int index[4] = {b.w, b.phi, FS_AT_END(b.w), FS_AT_END(b.phi)};
    for (int j = 0; j < 4; j++) {
        double r[12] = {0}, R[12];
        r[index[j]] = 1;
        fs_bed_end_forces(&(fs_bedded_plane){beam, plane, NULL, 0}, r, R);
        for (int i = 0; i <= j; i++)
            k[index[i]][index[j]] = k[index[j]][index[i]] = R[index[i]];
    }
}

void fs_beam_stiffness(const fs_beam *beam, const fs_flexibility *flexibility, double k[12][12])
{
    assert(!fs_beam_loose(beam));
    memset(k, 0, sizeof(double[12][12]));
    if (!beam->keeps_length)
        add_lengthwise_stiffness(beam, FS_U, flexibility->delta1, k);
    add_lengthwise_stiffness(beam, FS_PHI_X, flexibility->twist, k);
    for (int plane = 0; plane < 2; plane++)
        if (beam->bed[plane] > 0)
            add_bedded_stiffness(beam, plane, k);
        else if (FS_HAS(beam->directions, fs_bending_about(plane).phi))
            add_bending_stiffness(beam, flexibility, plane, k);
}

void fs_add_secondary(double k[12][12], const double r[12], double R[12])
{
    for (int i = 0; i < 12; i++)
        for (int j = 0; j < 12; j++)
            R[i] += k[i][j] * r[j];
}

/* A sum of terms of about that size, or 0 if it is within a few roundings of it: where the exact force is
 * zero, as at a released end, no trace may be left. */
static double without_round_off(double sum, double size)
{
    return fabs(sum) < 8 * DBL_EPSILON * size ? 0 : sum + 0.0;
}

/* The simple beam is held along x* at its start alone. Adds the redundant force Xb at its end, and the
 * reaction to it, to the simple beam's end forces R. */
static void add_lengthwise_redundant(const fs_beam *beam, int d, double delta1, double delta0, double R[12])
{
    if (!FS_HAS(beam->directions, d))
        return;
    double Xb = 0;
    if (FS_HAS(beam->released[0], d))
        Xb = R[d]; /* the end takes all that the start took */
    else if (!FS_HAS(beam->released[1], d) && delta1 > 0)
        Xb = -delta0 / delta1; /* δ0 + δ1 Xb = 0 */
    double size = fabs(R[d]) + fabs(Xb);
    R[d] = without_round_off(R[d] - Xb, size);
    R[FS_AT_END(d)] = without_round_off(R[FS_AT_END(d)] + Xb, size);
}

/* An end that slides cannot take the simple beam's reaction, Za or Zb. M0 is a moment at an unhinged end
 * whose couple takes that reaction away. It is zero if neither end slides. */
static void moments_that_free_a_sliding_end(const fs_beam *beam, fs_bending b, double Za, double Zb,
                                            double M0[2])
{
    M0[0] = M0[1] = 0;
    if (fs_beam_release_count(beam, b.w) == 0)
        return;
    int unhinged_end = FS_HAS(beam->released[0], b.phi) ? 1 : 0;
    double shear = FS_HAS(beam->released[0], b.w) ? -Za : Zb;
    M0[unhinged_end] = b.sign * fs_beam_clear_length(beam) * shear;
}

/* Adds the end moments that bring θ back to zero, and the shear forces that balance them, to the simple
 * beam's end forces R: M = M0 - k (θ0 + F M0). */
static void add_bending_redundants(const fs_beam *beam, const fs_flexibility *flexibility, int plane,
                                   const double theta0[2], double R[12])
{
    fs_bending b = fs_bending_about(plane);
    simple_beam simple = simple_beam_of(beam, flexibility, plane);
    double l = fs_beam_clear_length(beam), Za = R[b.w], Zb = R[FS_AT_END(b.w)];

    double M0[2], theta[2], M[2];
    moments_that_free_a_sliding_end(beam, b, Za, Zb, M0);
    for (int i = 0; i < 2; i++)
        theta[i] = theta0[i] + simple.F[i][0] * M0[0] + simple.F[i][1] * M0[1];
    for (int i = 0; i < 2; i++)
        M[i] = M0[i] - (simple.k[i][0] * theta[0] + simple.k[i][1] * theta[1]);

    double shear = b.sign * (M[0] + M[1]) / l;
    double force_size = fmax(fabs(Za) + fabs(Zb), (fabs(M[0]) + fabs(M[1])) / l);
    R[b.w] = without_round_off(Za + shear, force_size);
    R[FS_AT_END(b.w)] = without_round_off(Zb - shear, force_size);
    R[b.phi] = without_round_off(M[0], force_size * l);
    R[FS_AT_END(b.phi)] = without_round_off(M[1], force_size * l);
}

/* Moves the forces R from the faces to the nodes, and adds those that hold the zones' own loads. */
static void cross_rigid_zones(const fs_beam *beam, const fs_load_terms *terms, double R[12])
{
    for (int plane = 0; plane < 2; plane++) {
        fs_bending b = fs_bending_about(plane);
        R[b.phi] += b.sign * beam->rigid[0] * R[b.w];
        R[FS_AT_END(b.phi)] -= b.sign * beam->rigid[1] * R[FS_AT_END(b.w)];
    }
    for (int i = 0; i < 12; i++)
        R[i] += terms->R_zones[i];
}

void fs_beam_primary_from_terms(const fs_beam *beam, const fs_flexibility *flexibility,
                                const fs_load_terms *terms, double R[12])
{
    memcpy(R, terms->R0, sizeof terms->R0);
    add_lengthwise_redundant(beam, FS_U, flexibility->delta1, terms->delta0, R);
    add_lengthwise_redundant(beam, FS_PHI_X, flexibility->twist, terms->twist0, R);
    for (int plane = 0; plane < 2; plane++)
        if (FS_HAS(beam->directions, fs_bending_about(plane).phi))
            add_bending_redundants(beam, flexibility, plane, terms->theta0[plane], R);
    if (fs_beam_has_rigid_zones(beam))
        cross_rigid_zones(beam, terms, R);
}

void fs_beam_primary(const fs_beam *beam, const fs_flexibility *flexibility, const fs_beam_load *loads,
                     int count, double R[12])
{
    fs_load_terms terms = {0};
    for (int i = 0; i < count; i++)
        fs_beam_add_load(beam, &loads[i], &terms);
    fs_beam_primary_from_terms(beam, flexibility, &terms, R);
    if (count > 0)
        fs_beds_end_forces(beam, loads, count, (double[12]){0}, R);
}
