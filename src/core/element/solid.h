/* Plane, axisymmetric and solid isoparametric elements. Vectors run node by node, with 2 or 3 components
 * each. Nothing here allocates. */
#ifndef FS_SOLID_H
#define FS_SOLID_H

#include <stdbool.h>

typedef enum {
    FS_T3,
    FS_T6,
    FS_Q4,
    FS_Q8,
    FS_TET4,
    FS_TET10,
    FS_HEX8,
    FS_HEX20,
    FS_SOLID_TYPES
} fs_solid_type;
typedef enum { FS_PLANE_STRESS, FS_PLANE_STRAIN, FS_AXISYMMETRIC, FS_THREE_DIMENSIONAL } fs_stress_state;
enum { FS_MAX_SOLID_NODES = 20, FS_MAX_SOLID_SIZE = 3 * FS_MAX_SOLID_NODES };

const char *fs_solid_type_name(fs_solid_type type);
int fs_solid_node_count(fs_solid_type type);
int fs_solid_dimension(fs_solid_type type);
/* The edge or face whose corners are these of the element's nodes (from 0, in any order), or -1. */
int fs_solid_find_face(fs_solid_type type, const int *corners, int count);

typedef struct {
    fs_solid_type type;
    fs_stress_state state;
    double x[FS_MAX_SOLID_NODES][3]; /* in VTK's order; a plane element uses the first two coordinates */
    double E, nu, alpha, density, thickness;
} fs_solid;

/* NULL if the element is sound; otherwise what is wrong with it ("is folded ...", "is flat ..."). */
const char *fs_solid_fault(const fs_solid *solid);

/* k, row by row, with as many rows as the element has components. */
void fs_solid_stiffness(const fs_solid *solid, double *k);

/* Each adds its consistent nodal forces to F. */
void fs_solid_add_weight(const fs_solid *solid, const double g[3], double *F);
void fs_solid_add_heat(const fs_solid *solid, double dT, double *F);
void fs_solid_add_face_load(const fs_solid *solid, int face, const double traction[3], double pressure,
                            double *F);

#endif
