/* Sections with fillets and rounded corners, and the points of any section that lie furthest out. */
#ifndef FS_ELEMENT_ROLLED_H
#define FS_ELEMENT_ROLLED_H

#include "element/member/outline.h"
#include "element/member/shape.h"

/* Of a box, I, T, channel or angle. */
fs_section fs_rolled_section(const fs_dimensions *dimensions);

/* The angle from an angle's y toward its z, in radians, at which its major principal axis lies. */
double fs_principal_angle(const fs_dimensions *dimensions);

enum { FS_MOST_FIBRES = 6 };

/* The corners of the section's convex hull, from its centroid. Rounded ones are taken as sharp, and a round
 * section as the square around it. Returns how many. */
int fs_outer_corners(const fs_dimensions *dimensions, fs_corner corners[FS_MOST_FIBRES]);

#endif
