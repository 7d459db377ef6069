/* What describes a cross-section: its properties, and the dimensions that they may come from. */
#ifndef FS_ELEMENT_SHAPE_H
#define FS_ELEMENT_SHAPE_H

#include <stdbool.h>

/* Zero means "not given": no shear deformation without a shear area, no bending stiffness without I. */
typedef struct {
    double A, Iy, Iz, J;
    double Asy, Asz; /* the areas that are effective in shear along y* and z* */
    double hy, hz;   /* the size along y* and z*, over which a temperature gradient acts */
} fs_section;

/* With y to the right and z up, each stands as its letter does: a T's flange is on top, a channel is a C and
 * an angle an L. The last two come only from the catalogue. */
typedef enum {
    FS_RECTANGLE,
    FS_CIRCLE,
    FS_TUBE,
    FS_BOX,
    FS_I_SHAPE,
    FS_T_SHAPE,
    FS_CHANNEL,
    FS_ANGLE
} fs_section_shape;

static inline bool fs_is_round(fs_section_shape shape)
{
    return shape == FS_CIRCLE || shape == FS_TUBE;
}

/* True for those with a web and a flange, between which there may be a fillet. */
static inline bool fs_is_flanged(fs_section_shape shape)
{
    return shape >= FS_BOX;
}

/* `depth` is a circle's or tube's diameter; `tw` a web's or tube's wall; `tf` a flange. */
typedef struct {
    fs_section_shape shape;
    double width, depth, tw, tf;
    double r;               /* the root radius, or that of a box's inner corners */
    double r2;              /* the toe radius of a channel or an angle, or that of a box's outer corners */
    double slope;           /* of the inner faces of a channel's flanges; tf is then their mean thickness */
    bool in_principal_axes; /* an angle's y and z are these, and do not lie along its legs */
} fs_dimensions;

#endif
