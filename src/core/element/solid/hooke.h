/* Hooke's law of an isotropic material, and the invariants of a stress. */
#ifndef FS_ELEMENT_HOOKE_H
#define FS_ELEMENT_HOOKE_H

typedef enum { FS_PLANE_STRESS, FS_PLANE_STRAIN, FS_AXISYMMETRIC, FS_THREE_DIMENSIONAL } fs_stress_state;

/* The components of a stress or strain. Shear strains are the angles γ. In the three plane states z is out
 * of the plane: the hoop direction of an axisymmetric body. */
enum { FS_XX, FS_YY, FS_ZZ, FS_XY, FS_YZ, FS_ZX, FS_COMPONENTS };

/* NULL if the law holds for these constants; otherwise what is wrong with them. */
const char *fs_hooke_fault(fs_stress_state state, double E, double nu);

/* σ = λ (the sum of the normal strains) + 2μ ε − β α ΔT. Plane stress has its own λ and β, and leaves εz
 * out of the sum. */
typedef struct {
    double lambda, mu, beta;
} fs_lame;

fs_lame fs_lame_constants(fs_stress_state state, double E, double nu);

/* The textbook's E, row by row. Returns its size: 3 (x, y, xy) in plane stress and plane strain,
 * 4 (x, y, hoop, xy) in axisymmetry, 6 in space. */
int fs_hooke_matrix(fs_stress_state state, double E, double nu, double matrix[36]);

/* The stress from the total strain, of which `thermal` = α ΔT causes none. In plane stress it also sets
 * the strain's εz. */
void fs_hooke_stress(fs_stress_state state, double E, double nu, double thermal, double strain[FS_COMPONENTS],
                     double stress[FS_COMPONENTS]);

double fs_von_mises(const double stress[FS_COMPONENTS]);
/* σ1 >= σ2 >= σ3. */
void fs_principal_stresses(const double stress[FS_COMPONENTS], double principal[3]);
/* σᵀ E⁻¹ σ / 2: the strain energy per volume. */
double fs_energy_density(double E, double nu, const double stress[FS_COMPONENTS]);

#endif
