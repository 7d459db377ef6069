/* The tip's movement by virtual work. At x from the tip, a unit load along a local axis causes a force f(x)
 * and, if it acts across the member, a moment g(x). A unit moment causes the moment f(x). So, in local axes:
 *
 *              under a force                     under a moment
 *     u, φx    ∫ f dx / EA                       ∫ f dx / GJ
 *     w        ∫ f dx / GAs + ∫ g x dx / EI      -sign ∫ f x dx / EI
 *     φ        -sign ∫ g dx / EI                 ∫ f dx / EI
 *
 * Source: the textbook's "Finite elements" (docs/method.md): B in section 5.5, C in 5.6 and T in 5.7.1. Its
 * (5.35) prints C as symmetric, but under a uniform load ∫ f x dx is twice ∫ g dx. */
#include "element/hand/cantilever.h"

#include "element/member/compliance.h"

#include <string.h>

/* ∫ f dx, ∫ f x dx, ∫ g dx and ∫ g x dx over the length. */
typedef struct {
    double f, fx, g, gx;
} integrals;

static void tip_flexibility(const fs_beam *beam, const fs_axes *axes, integrals of, double out[6][6])
{
    fs_compliance c = fs_beam_compliance_at(beam, 0);
    memset(out, 0, sizeof(double[6][6]));
    for (int d = 0; d < FS_DIRECTIONS; d++)
        out[d][d] = of.f * c.per_force[d];
    for (int plane = 0; plane < 2; plane++) {
        fs_bending b = fs_bending_about(plane);
        out[b.w][b.w] += of.gx * c.per_force[b.phi];
        out[b.w][b.phi] = -b.sign * of.fx * c.per_force[b.phi];
        out[b.phi][b.w] = -b.sign * of.g * c.per_force[b.phi];
    }
    fs_node_matrix_to_global(axes, out);
}

void fs_cantilever_B(const fs_beam *beam, const fs_axes *axes, double B[6][6])
{
    double l = beam->length; /* f = 1, g = x */
    tip_flexibility(beam, axes, (integrals){.f = l, .fx = l * l / 2, .g = l * l / 2, .gx = l * l * l / 3}, B);
}

void fs_cantilever_C(const fs_beam *beam, const fs_axes *axes, double C[6][6])
{
    double l = beam->length; /* f = x, g = x²/2 */
    tip_flexibility(
        beam, axes,
        (integrals){.f = l * l / 2, .fx = l * l * l / 3, .g = l * l * l / 6, .gx = l * l * l * l / 8}, C);
}

void fs_transfer_matrix(const double span[3], double T[6][6])
{
    memset(T, 0, sizeof(double[6][6]));
    for (int d = 0; d < FS_DIRECTIONS; d++)
        T[d][d] = 1;
    for (int i = 0; i < 3; i++) { /* u_m = u_n + span × φ */
        int j = (i + 1) % 3, k = (i + 2) % 3;
        T[i][FS_PHI_X + k] = span[j];
        T[i][FS_PHI_X + j] = 0 - span[k]; /* 0 - 0 is 0, not -0 */
    }
}
