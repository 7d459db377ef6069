/* Directions, vectors and local axes. A plane frame is a subset of the space frame's six directions. */
#ifndef FS_ELEMENT_AXES_H
#define FS_ELEMENT_AXES_H

#include <stdbool.h>

enum { FS_U, FS_V, FS_W, FS_PHI_X, FS_PHI_Y, FS_PHI_Z, FS_DIRECTIONS };

/* Sets of directions are bit masks. */
#define FS_BIT(direction) (1u << (direction))
#define FS_HAS(set, direction) (((set) >> (direction)) & 1u)
enum { FS_TRANSLATIONS = 0x07, FS_ROTATIONS = 0x38, FS_ALL_DIRECTIONS = 0x3F };

typedef enum {
    FS_PLANE_XZ, /* u, w, φy: x right, z down */
    FS_PLANE_XY, /* u, v, φz: x right, y up */
    FS_SPACE
} fs_space;

unsigned fs_space_directions(fs_space space);
/* Lists them in order and returns how many: 3 or 6. */
int fs_space_direction_list(fs_space space, int list[FS_DIRECTIONS]);
/* "u", "w", "φ" in a plane; "φx" and so on in space. */
const char *fs_direction_name(fs_space space, int direction);

double fs_dot(const double a[3], const double b[3]);
double fs_norm(const double a[3]);
void fs_cross(const double a[3], const double b[3], double out[3]);
/* Exact at multiples of 90 degrees. */
void fs_cos_sin(double degrees, double *c, double *s);

/* Row i is local axis i in global components, so local = R global. */
typedef struct {
    double R[3][3];
} fs_axes;

fs_axes fs_global_axes(void);
/* In a plane: x* = (c, s) in the plane's two coordinates, the transverse axis (-s, c). */
fs_axes fs_plane_axes(fs_space space, double c, double s);
/* In space: y* = Z × x* (global Y within 1e-6 rad of Z), then rolled about x*. `along` is not zero. */
fs_axes fs_rolled_axes(const double along[3], double roll_degrees);
/* The same, or with y up those of the model turned about x: y* = Y × x* (global -Z along Y). */
fs_axes fs_default_axes(const double along[3], double roll_degrees, bool y_is_up);
/* In space: `side` lies in the x*y* plane, on the +y* side. False if either is zero or they are within
 * 1e-6 rad of one line. */
bool fs_axes_from_vectors(const double along[3], const double side[3], fs_axes *axes);

/* Turn `count` numbers, three at a time. `in` may be `out`. */
void fs_to_local(const fs_axes *axes, const double *in, double *out, int count);
void fs_to_global(const fs_axes *axes, const double *in, double *out, int count);

/* k = Tᵀ k* T, in place. */
void fs_matrix_to_global(const fs_axes *axes, double k[12][12]);
/* The same for the matrix of one node, which need not be symmetric. */
void fs_node_matrix_to_global(const fs_axes *axes, double k[6][6]);
/* T, with r* = T r. */
void fs_transformation(const fs_axes *axes, double T[12][12]);

#endif
