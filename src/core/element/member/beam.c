/* The member's section, flexibility and stiffness, and its primary forces from the load terms. */
#include "element/member/beam.h"

#include "element/member/compliance.h"
#include "element/polynomial.h"

#include <float.h>
#include <math.h>
#include <string.h>

void fs_beam_hinge(fs_beam *beam, bool start, bool end)
{
    unsigned bending = beam->directions & (FS_BIT(FS_PHI_Y) | FS_BIT(FS_PHI_Z));
    beam->released[0] |= start ? bending : 0;
    beam->released[1] |= end ? bending : 0;
    beam->idle |= start && end ? beam->directions & FS_BIT(FS_PHI_X) : 0;
}

static int release_count(const fs_beam *beam, int direction)
{
    return (int)(FS_HAS(beam->released[0], direction) + FS_HAS(beam->released[1], direction));
}

unsigned fs_beam_loose(const fs_beam *beam)
{
    unsigned loose = beam->released[0] & beam->released[1] & (FS_TRANSLATIONS | FS_BIT(FS_PHI_X));
    for (int plane = 0; plane < 2; plane++) {
        fs_bending b = fs_bending_about(plane);
        if (release_count(beam, b.w) == 1 && release_count(beam, b.phi) == 2)
            loose |= FS_BIT(b.phi);
    }
    return loose & beam->directions;
}

bool fs_beam_needs(const fs_beam *beam, int direction)
{
    if (!FS_HAS(beam->directions, direction))
        return false;
    if (direction == FS_PHI_X)
        return !FS_HAS(beam->idle, direction) && release_count(beam, direction) == 0;
    return direction == FS_U || (direction > FS_PHI_X && release_count(beam, direction) < 2);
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

/* Adds a length dx of one section. Unit end moments cause moments of 1 - ξ and ξ; `means` holds the mean
 * values of (1 - ξ)², ξ² and ξ (1 - ξ) over that length. */
static void add_slice(const fs_beam *beam, double x, double dx, const double means[3], fs_flexibility *f)
{
    fs_compliance c = fs_beam_compliance_at(beam, x);
    f->delta1 += dx * c.per_force[FS_U];
    f->twist += dx * c.per_force[FS_PHI_X];
    for (int plane = 0; plane < 2; plane++) {
        fs_bending b = fs_bending_about(plane);
        double bending = dx * c.per_force[b.phi];
        double shear = dx * c.per_force[b.w] / (beam->length * beam->length);
        f->bending[plane].alpha_ab += bending * means[0] + shear;
        f->bending[plane].alpha_ba += bending * means[1] + shear;
        f->bending[plane].beta += bending * means[2] - shear;
    }
}

fs_flexibility fs_beam_flexibility(const fs_beam *beam)
{
    fs_flexibility f = {0};
    if (!beam->profile) {
        add_slice(beam, 0, beam->length, (double[]){1.0 / 3, 1.0 / 3, 1.0 / 6}, &f);
        return f;
    }
    fs_gauss_rule rule = fs_gauss(FS_TAPER_POINTS);
    for (double from = 0, to; from < beam->length; from = to) {
        to = fs_beam_smooth_until(beam, from);
        for (int i = 0; i < rule.count; i++) {
            double x = from + rule.t[i] * (to - from), xi = x / beam->length;
            double means[3] = {(1 - xi) * (1 - xi), xi * xi, xi * (1 - xi)};
            add_slice(beam, x, rule.weight[i] * (to - from), means, &f);
        }
    }
    return f;
}

/* The simple beam in one plane: its end rotations θ = F M + θ0 under the end moments M. */
typedef struct {
    double F[2][2]; /* with the joints' flexibility */
    double k[2][2]; /* M = k θ, over the moments that the releases allow */
} simple_beam;

static simple_beam simple_beam_of(const fs_beam *beam, const fs_flexibility *f, int plane)
{
    fs_bending b = fs_bending_about(plane);
    double beta = f->bending[plane].beta;
    simple_beam simple = {.F = {{f->bending[plane].alpha_ab, -beta}, {-beta, f->bending[plane].alpha_ba}}};
    for (int end = 0; end < 2; end++)
        if (beam->joint[end][plane] > 0)
            simple.F[end][end] += 1 / beam->joint[end][plane];

    int releases = release_count(beam, b.w) + release_count(beam, b.phi);
    if (releases == 0) {
        /* F⁻¹, arranged so that no product of two flexibilities can overflow */
        double carry_over = beta / simple.F[1][1];
        simple.k[0][0] = 1 / (simple.F[0][0] - beta * carry_over);
        simple.k[1][1] = 1 / (simple.F[1][1] - beta * (beta / simple.F[0][0]));
        simple.k[0][1] = simple.k[1][0] = simple.k[0][0] * carry_over;
    } else if (releases == 1) {
        /* One pattern z of end moments is left: k = z zᵀ / zᵀ F z. Without shear it is Ma = -Mb. */
        double z[2] = {!FS_HAS(beam->released[0], b.phi), FS_HAS(beam->released[1], b.phi) ? 0 : -1};
        double flexibility =
            z[0] * z[0] * simple.F[0][0] + z[1] * z[1] * simple.F[1][1] - 2 * z[0] * z[1] * beta;
        for (int i = 0; i < 2; i++)
            for (int j = 0; j < 2; j++)
                simple.k[i][j] = z[i] * z[j] / flexibility;
    }
    return simple;
}

/* Stretching and twisting are alike: one force, one flexibility. */
static void add_lengthwise_stiffness(const fs_beam *beam, int d, double flexibility, double k[12][12])
{
    if (!FS_HAS(beam->directions & ~beam->idle, d) || release_count(beam, d) > 0)
        return;
    k[d][d] = k[d + 6][d + 6] = 1 / flexibility;
    k[d][d + 6] = k[d + 6][d] = -1 / flexibility;
}

void fs_beam_stiffness(const fs_beam *beam, const fs_flexibility *flexibility, double k[12][12])
{
    memset(k, 0, sizeof(double[12][12]));
    add_lengthwise_stiffness(beam, FS_U, flexibility->delta1, k);
    add_lengthwise_stiffness(beam, FS_PHI_X, flexibility->twist, k);
    for (int plane = 0; plane < 2; plane++) {
        fs_bending b = fs_bending_about(plane);
        if (!FS_HAS(beam->directions, b.phi))
            continue;
        /* θ = A r: the end rotations less the chord's. Then k* = Aᵀ k A. */
        simple_beam simple = simple_beam_of(beam, flexibility, plane);
        double chord = b.sign / beam->length;
        double A[2][4] = {{chord, 1, -chord, 0}, {chord, 0, -chord, 1}};
        int at[4] = {b.w, b.phi, b.w + 6, b.phi + 6};
        for (int j = 0; j < 4; j++) {
            double Ma = simple.k[0][0] * A[0][j] + simple.k[0][1] * A[1][j];
            double Mb = simple.k[1][0] * A[0][j] + simple.k[1][1] * A[1][j];
            for (int i = 0; i <= j; i++)
                k[at[i]][at[j]] = k[at[j]][at[i]] = A[0][i] * Ma + A[1][i] * Mb + 0.0;
        }
    }
}

/* Rounding must not leave a trace where the exact value is zero. */
static double cleaned(double value, double size)
{
    return fabs(value) < 8 * DBL_EPSILON * size ? 0 : value + 0.0;
}

static void lengthwise_primary(const fs_beam *beam, int d, double flexibility, double movement, double R[12])
{
    if (!FS_HAS(beam->directions, d))
        return;
    double Xb = 0; /* δ0 + δ1 Xb = 0, unless an end is free */
    if (FS_HAS(beam->released[0], d))
        Xb = R[d];
    else if (!FS_HAS(beam->released[1], d) && flexibility > 0)
        Xb = -movement / flexibility;
    double size = fabs(R[d]) + fabs(Xb);
    R[d] = cleaned(R[d] - Xb, size);
    R[d + 6] = cleaned(R[d + 6] + Xb, size);
}

static void bending_primary(const fs_beam *beam, const fs_flexibility *flexibility, int plane,
                            const double theta0[2], double R[12])
{
    fs_bending b = fs_bending_about(plane);
    double l = beam->length, Za = R[b.w], Zb = R[b.w + 6];

    /* An end that slides needs end moments that take its shear away: any that the hinges allow will do. */
    double M0[2] = {0, 0};
    if (release_count(beam, b.w) > 0)
        M0[FS_HAS(beam->released[0], b.phi)] = b.sign * l * (FS_HAS(beam->released[0], b.w) ? -Za : Zb);

    simple_beam simple = simple_beam_of(beam, flexibility, plane);
    double theta[2], M[2];
    for (int i = 0; i < 2; i++)
        theta[i] = theta0[i] + simple.F[i][0] * M0[0] + simple.F[i][1] * M0[1];
    for (int i = 0; i < 2; i++)
        M[i] = M0[i] - (simple.k[i][0] * theta[0] + simple.k[i][1] * theta[1]);

    double shear = b.sign * (M[0] + M[1]) / l;
    double size = fmax(fabs(Za) + fabs(Zb), (fabs(M[0]) + fabs(M[1])) / l);
    R[b.w] = cleaned(Za + shear, size);
    R[b.w + 6] = cleaned(Zb - shear, size);
    R[b.phi] = cleaned(M[0], size * l);
    R[b.phi + 6] = cleaned(M[1], size * l);
}

void fs_beam_primary_from_terms(const fs_beam *beam, const fs_flexibility *flexibility,
                                const fs_load_terms *terms, double R[12])
{
    memcpy(R, terms->R0, sizeof terms->R0);
    lengthwise_primary(beam, FS_U, flexibility->delta1, terms->delta0, R);
    lengthwise_primary(beam, FS_PHI_X, flexibility->twist, terms->twist0, R);
    for (int plane = 0; plane < 2; plane++)
        if (FS_HAS(beam->directions, fs_bending_about(plane).phi))
            bending_primary(beam, flexibility, plane, terms->theta0[plane], R);
}

void fs_beam_primary(const fs_beam *beam, const fs_flexibility *flexibility, const fs_beam_load *loads,
                     int count, double R[12])
{
    fs_load_terms terms = {0};
    for (int i = 0; i < count; i++)
        fs_beam_add_load(beam, &loads[i], &terms);
    fs_beam_primary_from_terms(beam, flexibility, &terms, R);
}
