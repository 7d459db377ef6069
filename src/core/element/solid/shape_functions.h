/* The table of element shapes, in natural coordinates: nodes, faces and shape functions. Nodes are in
 * VTK's order: the corners, then the middle of each edge. */
#ifndef FS_ELEMENT_SHAPE_FUNCTIONS_H
#define FS_ELEMENT_SHAPE_FUNCTIONS_H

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

enum { FS_MAX_SOLID_NODES = 20, FS_MAX_FACE_NODES = 8 };

/* What the linear and the quadratic element of one outline share. The faces of a plane element are its
 * edges. A face's corners run counter-clockwise seen from outside. */
typedef struct {
    int dimension;
    bool simplex; /* natural coordinates run from 0 to 1 in a simplex, otherwise from -1 to 1 */
    int corner_count, edge_count, face_count;
    signed char corners[8][3];  /* natural coordinates */
    unsigned char edges[12][2]; /* edges and faces list their corners */
    unsigned char faces[6][4];
} fs_outline;

typedef struct fs_solid_shape {
    const char *name;
    const fs_outline *outline;
    int node_count;
    const struct fs_solid_shape *face;
} fs_solid_shape;

const fs_solid_shape *fs_solid_shape_of(fs_solid_type type);
bool fs_shape_is_quadratic(const fs_solid_shape *shape);

const char *fs_solid_type_name(fs_solid_type type);
int fs_solid_node_count(fs_solid_type type);
int fs_solid_corner_count(fs_solid_type type);
int fs_solid_dimension(fs_solid_type type);

int fs_solid_face_count(fs_solid_type type);
int fs_solid_face_corner_count(fs_solid_type type);
/* Which of the element's nodes (from 0) make that edge or face: its corners, then its mid-side nodes, the
 * first of them between the first two corners. Returns how many. */
int fs_solid_face_nodes(fs_solid_type type, int face, int nodes[FS_MAX_FACE_NODES]);
/* The edge or face whose corners are these of the element's nodes (from 0, in any order), or -1. */
int fs_solid_find_face(fs_solid_type type, const int *corners, int count);

enum { FS_CENTROID = -1 };

/* The natural coordinates of a node, or of FS_CENTROID. */
void fs_shape_point(const fs_solid_shape *shape, int node, double xi[3]);
/* N and ∂N/∂ξ of every node. Derivatives past the shape's dimension are zero. */
void fs_shape_functions(const fs_solid_shape *shape, const double xi[3], double *N, double (*dN)[3]);

#endif
