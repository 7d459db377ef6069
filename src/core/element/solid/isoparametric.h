/* From natural coordinates to an element's own: Gauss points, and what the mapping gives at a point. */
#ifndef FS_ELEMENT_ISOPARAMETRIC_H
#define FS_ELEMENT_ISOPARAMETRIC_H

#include "element/solid/solid_properties.h"

enum { FS_MAX_GAUSS_POINTS = 27 }; /* 3 × 3 × 3, in a HEX20 */

typedef struct {
    int count;
    double xi[FS_MAX_GAUSS_POINTS][3], weight[FS_MAX_GAUSS_POINTS];
} fs_solid_quadrature;

/* The rule that is exact for the stiffness of an undistorted element. `fine` takes a triangle to degree 5,
 * for an integrand that also holds the radius or N². */
void fs_shape_rule(const fs_solid_shape *shape, bool fine, fs_solid_quadrature *rule);
void fs_solid_rule(const fs_solid *solid, fs_solid_quadrature *rule);

typedef struct {
    double N[FS_MAX_SOLID_NODES];
    double dN[FS_MAX_SOLID_NODES][3]; /* ∂N/∂x; meaningless where det J is zero */
    double det_J;                     /* negative all over a clockwise plane element */
    double radius;                    /* x, in axisymmetry alone */
    double volume;                    /* per unit of natural volume */
} fs_mapping;

void fs_solid_map(const fs_solid *solid, const double xi[3], fs_mapping *at);

#endif
