/* The moments of a plane figure whose corners may be rounded. */
#ifndef FS_ELEMENT_OUTLINE_H
#define FS_ELEMENT_OUTLINE_H

typedef struct {
    double y, z;
    double radius; /* 0 for a sharp one */
} fs_corner;

/* The integrals of 1, y, z, y², z² and yz over the figure. Start from {0}. */
typedef struct {
    double A, y, z, yy, zz, yz;
} fs_moments;

/* Adds the figure inside the corners if they run from y toward z, and takes it away if they run back. */
void fs_add_outline(fs_moments *moments, const fs_corner *corners, int count);

/* The same figure's, with y and z then the centroid and the second moments about it. */
fs_moments fs_about_centroid(fs_moments moments);

#endif
