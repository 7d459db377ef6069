/* How many inner shapes a member needs. */
#ifndef FS_FINENESS_H
#define FS_FINENESS_H

#include "element/shapes.h"

/* The extremes of N along the member. False when out of memory. */
bool fs_axial_range(const fs_loaded_bar *member, fs_field *work, fs_extremes *range);

/* How finely the member must be divided under `factor` times axial forces in that range, and at the
 * circular frequency ω. Errors then stay near 1e-5. */
fs_fineness fs_fineness_under(const fs_bar *bar, fs_extremes axial, double factor);
fs_fineness fs_fineness_at(const fs_bar *bar, double omega);
enum { FS_MAX_DIVISIONS = 200 }; /* those two return one more where this is too few */

#endif
