/* Hooke's law in Lamé's form, which serves all four states of stress:
 *
 *     σx = λ (εx + εy + εz) + 2μ εx - β α ΔT       τxy = μ γxy
 *     μ = G = E / 2(1 + ν)       λ = β ν / (1 + ν)       β = E / (1 - 2ν)
 *
 * In plane stress σz = 0 eliminates εz, which leaves the same form with β = E / (1 - ν).
 *
 * Source: section 1.4 of the textbook's "Finite elements", which writes μ for Poisson's ratio. The diagonal
 * of its (1.34) is misprinted; see docs/method.md. */
#include "element/solid/hooke.h"

#include <lapacke.h>
#include <math.h>
#include <stddef.h>

const char *fs_hooke_fault(fs_stress_state state, double E, double nu)
{
    if (!(E > 0))
        return "E must be positive";
    if (state == FS_PLANE_STRESS) /* only here is β finite for an incompressible material */
        return nu > -1 && nu <= 0.5 ? NULL : "nu must be above -1 and at most 0.5";
    return nu > -1 && nu < 0.5 ? NULL : "nu must be above -1 and below 0.5";
}

fs_lame fs_lame_constants(fs_stress_state state, double E, double nu)
{
    double beta = state == FS_PLANE_STRESS ? E / (1 - nu) : E / (1 - 2 * nu);
    return (fs_lame){.lambda = beta * nu / (1 + nu), .mu = E / (2 * (1 + nu)), .beta = beta};
}

int fs_hooke_matrix(fs_stress_state state, double E, double nu, double matrix[36])
{
    fs_lame lame = fs_lame_constants(state, E, nu);
    int normal_count = state == FS_PLANE_STRESS || state == FS_PLANE_STRAIN ? 2 : 3;
    int shear_count = state == FS_THREE_DIMENSIONAL ? 3 : 1;
    int size = normal_count + shear_count;
    for (int i = 0; i < size * size; i++)
        matrix[i] = 0;
    for (int i = 0; i < normal_count; i++) {
        for (int j = 0; j < normal_count; j++)
            matrix[i * size + j] = lame.lambda;
        matrix[i * size + i] += 2 * lame.mu;
    }
    for (int i = normal_count; i < size; i++)
        matrix[i * size + i] = lame.mu;
    return size;
}

void fs_hooke_stress(fs_stress_state state, double E, double nu, double thermal, double strain[FS_COMPONENTS],
                     double stress[FS_COMPONENTS])
{
    fs_lame lame = fs_lame_constants(state, E, nu);
    double sum = strain[FS_XX] + strain[FS_YY] + (state == FS_PLANE_STRESS ? 0 : strain[FS_ZZ]);
    for (int i = 0; i < 3; i++) {
        stress[FS_XX + i] = lame.lambda * sum + 2 * lame.mu * strain[FS_XX + i] - lame.beta * thermal;
        stress[FS_XY + i] = lame.mu * strain[FS_XY + i];
    }
    if (state == FS_PLANE_STRESS) {
        stress[FS_ZZ] = 0;
        strain[FS_ZZ] = thermal - nu * (stress[FS_XX] + stress[FS_YY]) / E;
    }
}

/* σ² = ((σx - σy)² + (σy - σz)² + (σz - σx)²) / 2 + 3 (τxy² + τyz² + τzx²) */
double fs_von_mises(const double stress[FS_COMPONENTS])
{
    double sum = 0;
    for (int i = 0; i < 3; i++) {
        double difference = stress[i] - stress[(i + 1) % 3];
        sum += difference * difference / 2 + 3 * stress[FS_XY + i] * stress[FS_XY + i];
    }
    return sqrt(sum);
}

/* The eigenvalues of the stress tensor. The cubic's closed form would lose half the digits of two equal
 * roots, as in plain tension. */
void fs_principal_stresses(const double stress[FS_COMPONENTS], double principal[3])
{
    double tensor[3][3] = {{stress[FS_XX], stress[FS_XY], stress[FS_ZX]},
                           {stress[FS_XY], stress[FS_YY], stress[FS_YZ]},
                           {stress[FS_ZX], stress[FS_YZ], stress[FS_ZZ]}};
    enum { WORK = 8 }; /* dsyev needs 3n - 1 */
    double ascending[3], work[WORK];
    int failed = !isfinite(fs_von_mises(stress)) ||
                 LAPACKE_dsyev_work(LAPACK_COL_MAJOR, 'N', 'L', 3, tensor[0], 3, ascending, work, WORK);
    for (int i = 0; i < 3; i++)
        principal[i] = failed ? NAN : ascending[2 - i];
}

/* The energy of the change of volume, and that of the change of shape. */
double fs_energy_density(double E, double nu, const double stress[FS_COMPONENTS])
{
    double sum = stress[FS_XX] + stress[FS_YY] + stress[FS_ZZ];
    double mises = fs_von_mises(stress);
    return ((1 - 2 * nu) * sum * sum / 6 + (1 + nu) * mises * mises / 3) / E;
}
