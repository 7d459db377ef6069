/* Elastic supports. */
#ifndef FS_ELEMENT_SPRING_H
#define FS_ELEMENT_SPRING_H

#include "element/axes.h"

/* The global stiffness Rᵀ diag(h) R of springs h along and about the support's axes. */
void fs_skew_spring(const fs_axes *axes, const double h[FS_DIRECTIONS], double k[6][6]);

#endif
