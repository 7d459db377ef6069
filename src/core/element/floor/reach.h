/* How far into the panel one bearer reaches, given the others near it. */
#ifndef FS_ELEMENT_FLOOR_REACH_H
#define FS_ELEMENT_FLOOR_REACH_H

#include "element/floor/bearers.h"
#include "element/floor/lowest.h"

typedef struct {
    const fs_bearers *all;
    const fs_bearer *own;
    const int *near; /* the indexes of all bearers within `radius` of it, and perhaps of others */
    int near_count;
    double radius;
} fs_neighbourhood;

/* The width of floor that the bearer carries on its left (side 1) or right (-1), by the distance from its
 * first end. `span` is as for fs_bearers_close, and not along the bearer. False if the radius is too small to
 * tell. */
bool fs_find_widths(const fs_neighbourhood *around, const fs_uv *span, int side, fs_lowest *widths);

/* The area that is nearest to that very end, or the bearer's share of it if several end there. False if the
 * radius is too small to tell. */
bool fs_find_area_at_end(const fs_neighbourhood *around, int end, fs_lowest *work, double *area);

#endif
