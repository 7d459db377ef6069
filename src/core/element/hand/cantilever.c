#include "element/hand/cantilever.h"

#include "element/member/compliance.h"

#include <string.h>

/* By virtual work. At x from the tip the load causes a force f(x) and, across the bar, a moment g(x);
 * the arguments are ∫f, ∫f x, ∫g and ∫g x over the length. */
static void tip_flexibility(const fs_beam *beam, const fs_axes *axes, double f, double fx, double g,
                            double gx, double out[6][6])
{
    fs_compliance c = fs_beam_compliance_at(beam, 0);
    memset(out, 0, sizeof(double[6][6]));
    for (int d = 0; d < FS_DIRECTIONS; d++)
        out[d][d] = f * c.per_force[d];
    for (int plane = 0; plane < 2; plane++) {
        fs_bending b = fs_bending_about(plane);
        out[b.w][b.w] += gx * c.per_force[b.phi];
        out[b.w][b.phi] = -b.sign * fx * c.per_force[b.phi];
        out[b.phi][b.w] = -b.sign * g * c.per_force[b.phi];
    }
    fs_node_matrix_to_global(axes, out);
}

void fs_cantilever_B(const fs_beam *beam, const fs_axes *axes, double B[6][6])
{
    double l = beam->length; /* f = 1, g = x */
    tip_flexibility(beam, axes, l, l * l / 2, l * l / 2, l * l * l / 3, B);
}

void fs_cantilever_C(const fs_beam *beam, const fs_axes *axes, double C[6][6])
{
    double l = beam->length; /* f = x, g = x²/2 */
    tip_flexibility(beam, axes, l * l / 2, l * l * l / 3, l * l * l / 6, l * l * l * l / 8, C);
}

void fs_transfer_matrix(const double span[3], double T[6][6])
{
    memset(T, 0, sizeof(double[6][6]));
    for (int d = 0; d < FS_DIRECTIONS; d++)
        T[d][d] = 1;
    for (int i = 0; i < 3; i++) { /* u_m = u_n + span × φ */
        int j = (i + 1) % 3, k = (i + 2) % 3;
        T[i][3 + k] = span[j];
        T[i][3 + j] = 0 - span[k];
    }
}
