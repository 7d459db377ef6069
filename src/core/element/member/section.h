/* Cross-sections: their properties, and how they change along a member. */
#ifndef FS_ELEMENT_SECTION_H
#define FS_ELEMENT_SECTION_H

#include <stdbool.h>

/* Zero means "not given": no shear deformation without a shear area, no bending stiffness without I. */
typedef struct {
    double A, Iy, Iz, J;
    double Asy, Asz; /* the areas that are effective in shear along y* and z* */
    double hy, hz;   /* the size along y* and z*, over which a temperature gradient acts */
} fs_section;

typedef enum { FS_RECTANGLE, FS_CIRCLE, FS_TUBE, FS_BOX, FS_I_SHAPE, FS_T_SHAPE } fs_section_shape;

/* `depth` is a circle's or tube's diameter; `tw` a web's or tube's wall; `tf` a flange. */
typedef struct {
    fs_section_shape shape;
    double width, depth, tw, tf;
} fs_dimensions;

/* NULL if the dimensions make that shape. Otherwise what is wrong, with *column set to "width", "depth",
 * "tw" or "tf". */
const char *fs_dimensions_fault(const fs_dimensions *dimensions, const char **column);

/* The properties about the centroid, with the depth along z*. The shear areas stay zero. */
fs_section fs_section_of(const fs_dimensions *dimensions);
/* The same section with y* and z* exchanged: the x-y plane has the depth along y*. */
fs_section fs_section_turned(fs_section section);

/* A tapered or haunched member. Width and depth run straight from `start` to `width2` and `depth2`; within
 * haunch[e] of end e the depth runs straight from there to haunch_depth[e] instead. */
typedef struct {
    fs_dimensions start;
    double width2, depth2; /* always set */
    double haunch[2], haunch_depth[2];
    bool turned; /* see fs_section_turned */
} fs_profile;

fs_dimensions fs_profile_at(const fs_profile *profile, double length, double x);
/* The first point past x where a haunch ends or begins; else the length. */
double fs_profile_next_kink(const fs_profile *profile, double length, double x);

#endif
