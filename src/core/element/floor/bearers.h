/* The stretches of members that lie in a panel, and so bear it. */
#ifndef FS_ELEMENT_FLOOR_BEARERS_H
#define FS_ELEMENT_FLOOR_BEARERS_H

#include "element/floor/polygon.h"

/* A whole member, in the panel's plane. */
typedef struct {
    int member; /* the caller's number for it */
    fs_uv end[2];
    double length; /* its true one */
} fs_floor_member;

enum { FS_FREE_EDGE = -1, FS_INSIDE = -1 };

typedef struct {
    fs_floor_member of; /* its `member` is FS_FREE_EDGE for a stretch of an edge that has none */
    fs_uv end[2];       /* on an edge: exactly on it, with the panel to the left */
    double share[2];    /* of the member's length, from its start to either end */
    int edge;           /* or FS_INSIDE */
} fs_bearer;

/* Start from {outline}. */
typedef struct {
    const fs_polygon *outline;
    fs_bearer *items;
    int count, capacity;
    bool failed; /* for want of memory */
} fs_bearers;

/* Adds what lies of the member along the edges or inside. */
void fs_bearers_add(fs_bearers *bearers, const fs_floor_member *member);
/* After the last member: adds the free stretches of the edges. Returns the index of the first on which load
 * would rest, or -1. `span` is a unit vector, or NULL for a panel that spans every way. */
int fs_bearers_close(fs_bearers *bearers, const fs_uv *span);
void fs_bearers_clear(fs_bearers *bearers);

#endif
