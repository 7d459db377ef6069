/* Shares a panel's area among the members that bear it. The shares have the panel's area and centroid. */
#ifndef FS_ELEMENT_FLOOR_TRIBUTARY_H
#define FS_ELEMENT_FLOOR_TRIBUTARY_H

#include "base/status.h"
#include "element/floor/bearers.h"

/* A width of floor that varies linearly along a member; or where from == to, an area at a point. */
typedef struct {
    const fs_floor_member *on;
    double from, to; /* from the member's start */
    double size[2];  /* the width at each; or the area, twice */
} fs_tributary;

/* Start from {0}; free `items`. */
typedef struct {
    fs_tributary *items;
    int count, capacity;
} fs_tributaries;

/* For bearers that fs_bearers_close has accepted with that span. FS_BAD_INPUT if members lie so close to one
 * another that the rounding of their coordinates decides the shares. */
fs_status fs_share_panel(const fs_bearers *bearers, const fs_uv *span, fs_tributaries *shares);

#endif
