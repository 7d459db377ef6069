/* Plane, axisymmetric and solid isoparametric elements. Vectors run node by node, with 2 or 3 components
 * each. An axisymmetric element is the whole ring. Nothing here allocates. */
#ifndef FS_ELEMENT_SOLID_H
#define FS_ELEMENT_SOLID_H

#include "element/solid/solid_properties.h"

enum { FS_MAX_SOLID_SIZE = 3 * FS_MAX_SOLID_NODES };

/* NULL if the element's shape is sound; otherwise what is wrong with it ("is folded ...", "is flat ...").
 * Everything below needs a sound element. */
const char *fs_solid_fault(const fs_solid *solid);

/* Area / perimeter² of the corners' outline; of a solid, the least among its faces and, for a
 * tetrahedron, its views along each edge. 0.048 for an equilateral triangle, 0.0625 for a square. */
double fs_solid_shape_ratio(const fs_solid *solid);

/* k, row by row, with as many rows as the element has components. */
void fs_solid_stiffness(const fs_solid *solid, double *k);

/* Each adds its consistent nodal forces to F. */
void fs_solid_add_weight(const fs_solid *solid, const double g[3], double *F);
void fs_solid_add_heat(const fs_solid *solid, double dT, double *F);
void fs_solid_add_face_load(const fs_solid *solid, int face, const double traction[3], double pressure,
                            double *F);

/* The total strain and the stress at a node (from 0) or at FS_CENTROID, from the nodes' displacements r and
 * a uniform warming dT. The components are those of hooke.h, in the element's own coordinates. */
void fs_solid_stress(const fs_solid *solid, const double *r, double dT, int node,
                     double strain[FS_COMPONENTS], double stress[FS_COMPONENTS]);

/* The strain energy of the stress that the shape functions spread from these values at the nodes. */
double fs_solid_energy(const fs_solid *solid, double (*stresses)[FS_COMPONENTS]);

#endif
