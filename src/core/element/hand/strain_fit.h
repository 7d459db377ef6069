/* Strains from measured displacements: u and v are each fitted with a full quadratic in x
 * and y, which passes through six points and is the least-squares fit to more. */
#ifndef FS_ELEMENT_STRAIN_FIT_H
#define FS_ELEMENT_STRAIN_FIT_H

#include "base/status.h"
#include "element/solid/hooke.h"

enum { FS_FIT_TERMS = 6 };

typedef struct {
    double x, y, u, v;
} fs_measured_point;

/* The terms are 1, ξ, η, ξ², ξη, η², with ξ and η the coordinates from `centre`, over `scale`. */
typedef struct {
    double centre[2], scale[2];
    double coefficients[2][FS_FIT_TERMS]; /* of u and of v */
} fs_strain_fit;

/* The values must be finite. On FS_BAD_INPUT *fault says why the points do not fix a quadratic. */
fs_status fs_fit_strains(const fs_measured_point *points, int count, fs_strain_fit *fit, const char **fault);

/* εx, εy and γxy there; the other components are zero. fs_hooke_stress takes it from here. */
void fs_fitted_strain(const fs_strain_fit *fit, double x, double y, double strain[FS_COMPONENTS]);

#endif
