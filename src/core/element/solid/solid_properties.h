/* What a plane, axisymmetric or solid element is: its type, nodes and material. */
#ifndef FS_ELEMENT_SOLID_PROPERTIES_H
#define FS_ELEMENT_SOLID_PROPERTIES_H

#include "element/solid/hooke.h"
#include "element/solid/shape_functions.h"

typedef struct {
    fs_solid_type type;
    fs_stress_state state;           /* FS_THREE_DIMENSIONAL for the four solid types, and only for them */
    double x[FS_MAX_SOLID_NODES][3]; /* in VTK's order; a plane element uses the first two coordinates */
    double E, nu, alpha, density, thickness;
} fs_solid;

/* The longest side of the box around the nodes. */
double fs_solid_extent(const fs_solid *solid);

/* What turns an area into a volume: the thickness, the ring's circumference, or 1 in space. */
double fs_solid_breadth(const fs_solid *solid, double radius);
/* True for a radius that only rounding keeps off the axis. */
bool fs_solid_is_on_axis(const fs_solid *solid, double radius);

#endif
